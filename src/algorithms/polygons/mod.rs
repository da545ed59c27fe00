//! Clipping polygons.

pub mod bounding_box;
pub mod pipeline;
pub mod sutherland_hodgman;
pub mod triangles;
pub mod weiler_atherton;
