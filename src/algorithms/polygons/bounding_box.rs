//! The cheap test that comes before any polygon clipping.

use crate::geometry::Boundary;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoxVerdict {
    Accept,
    /// The whole box is outside the boundary with this index.
    Reject {
        boundary: usize,
    },
    Clip,
}

pub fn test<B: Boundary>(corners: &[B::Point], window: &[B]) -> BoxVerdict {
    let excludes_box = |boundary: &B| corners.iter().all(|corner| !boundary.contains(corner));
    let contains_box = |boundary: &B| corners.iter().all(|corner| boundary.contains(corner));

    if let Some(boundary) = window.iter().position(excludes_box) {
        BoxVerdict::Reject { boundary }
    } else if window.iter().all(contains_box) {
        BoxVerdict::Accept
    } else {
        BoxVerdict::Clip
    }
}
