//! Meshes and solids. Their faces are clipped by the same Sutherland–Hodgman as any polygon.

pub mod mesh;
pub mod ray;
pub mod splitting;

use crate::geometry::polygon::edges;
use crate::geometry::{Plane, Vector};

/// A flat face of a solid, in either winding.
#[derive(Clone, Debug)]
pub struct Face {
    pub ring: Vec<Vector>,
    /// Its normal is the cross product of `spanning`, and may point in or out.
    pub plane: Plane,
    /// Two edges from the first vertex, or diagonals where the edges are in line.
    pub spanning: [Vector; 2],
}

impl Face {
    /// Unless all of the ring is in one line.
    pub fn new(ring: Vec<Vector>) -> Option<Self> {
        let arms: Vec<Vector> = ring[1..].iter().map(|vertex| vertex - &ring[0]).collect();
        let (first, second) = edges(&arms).find(|(a, b)| a.cross(b) != Vector::ZERO)?;
        Some(Self {
            plane: Plane::through(&ring[0], first.cross(second)),
            spanning: [first.clone(), second.clone()],
            ring,
        })
    }
}
