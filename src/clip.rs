//! Plain clipping in `f64`, with no trace. A point on a boundary is inside.

use crate::algorithms::polygons::sutherland_hodgman::{self, FirstEdge};
use crate::geometry::{Point, Rect, Segment};

/// An upright rectangle to clip against.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window(Rect<f64>);

fn point([x, y]: [f64; 2]) -> Point<f64> {
    Point::new(x, y)
}

fn pair(point: Point<f64>) -> [f64; 2] {
    [point.x, point.y]
}

impl Window {
    /// The window with these opposite corners.
    pub fn new(corner: [f64; 2], opposite: [f64; 2]) -> Self {
        Self(Rect::spanning(&point(corner), &point(opposite)))
    }

    /// The visible part of a segment, in the segment's direction.
    ///
    /// ```
    /// let window = cliplab::clip::Window::new([0.0, 0.0], [4.0, 4.0]);
    /// assert_eq!(window.segment([[2.0, 1.0], [6.0, 3.0]]), Some([[2.0, 1.0], [4.0, 2.0]]));
    /// ```
    pub fn segment(&self, [start, end]: [[f64; 2]; 2]) -> Option<[[f64; 2]; 2]> {
        let visible =
            crate::algorithms::lines::clip_to_rect(Segment::new(point(start), point(end)), &self.0)?;
        Some([pair(visible.start), pair(visible.end)])
    }

    /// The visible part of a polygon, by Sutherland–Hodgman: one ring, in which the pieces of a
    /// concave polygon are joined along the boundary. It is empty if nothing is visible.
    ///
    /// ```
    /// let window = cliplab::clip::Window::new([0.0, 0.0], [4.0, 4.0]);
    /// assert_eq!(window.polygon(&[[2.0, 1.0], [6.0, 1.0], [2.0, 3.0]]).len(), 4);
    /// ```
    pub fn polygon(&self, polygon: &[[f64; 2]]) -> Vec<[f64; 2]> {
        let ring: Vec<_> = polygon.iter().copied().map(point).collect();
        sutherland_hodgman::clip(&ring, &self.0.boundaries(), FirstEdge::LastToFirst, &mut ())
            .into_iter()
            .map(pair)
            .collect()
    }
}
