//! Clipping polygons.

pub mod bounding_box;
pub mod sutherland_hodgman;
