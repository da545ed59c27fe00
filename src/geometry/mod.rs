//! Numbers, points, boundaries and polygons.

mod boundary;
mod exact;
mod point;
pub mod polygon;
mod rect;
mod scalar;

pub use boundary::{AxisBoundary, Boundary, Crossing, HalfPlane, Keep};
pub use exact::Exact;
pub use point::{Axis, Point, Segment};
pub use rect::Rect;
pub use scalar::Scalar;
