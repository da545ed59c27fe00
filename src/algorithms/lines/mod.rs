//! Clipping segments.

pub mod cohen_sutherland;

use super::outcode::{CodedBoundary, Outcode};
use crate::geometry::{Point, Rect, Segment};

/// Clips for those who want the result and not the lesson.
pub fn clip_to_rect(segment: Segment<Point<f64>>, rect: &Rect<f64>) -> Option<Segment<Point<f64>>> {
    let boundaries = rect.boundaries();
    let window = [0, 1, 2, 3]
        .map(|side| CodedBoundary { boundary: boundaries[side].clone(), bit: Outcode(1 << side) });
    cohen_sutherland::clip(segment, &window, cohen_sutherland::CutFirst::Boundary, &mut ()).ok().flatten()
}
