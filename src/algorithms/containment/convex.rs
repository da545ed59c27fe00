//! Whether a polygon is convex, and whether a point is inside a convex one.

use super::Location;
use crate::algorithms::Observer;
use crate::geometry::polygon::edges;
use crate::geometry::{Boundary, Exact, HalfPlane, Point};

/// A polygon's vertices, by the side of one edge's line that they are on.
#[derive(Clone, Debug, Default)]
pub struct Sides {
    pub positive: Vec<usize>,
    pub negative: Vec<usize>,
    /// On the line, and so no evidence either way. The edge's own ends are left out.
    pub zero: Vec<usize>,
}

impl Sides {
    /// A polygon is convex if no edge's line cuts it.
    pub fn is_cut(&self) -> bool {
        !self.positive.is_empty() && !self.negative.is_empty()
    }
}

pub fn sides_of_edge(polygon: &[Point], edge: usize) -> Sides {
    let next = (edge + 1) % polygon.len();
    let line = HalfPlane::left_of(&polygon[edge], &polygon[next]);
    let mut sides = Sides::default();
    for (index, vertex) in polygon.iter().enumerate().filter(|(index, _)| *index != edge && *index != next) {
        match line.distance(vertex) {
            f if f.is_positive() => sides.positive.push(index),
            f if f.is_negative() => sides.negative.push(index),
            _ => sides.zero.push(index),
        }
    }
    sides
}

/// One edge's F, which is zero along its line, at a vertex of the polygon and at the point.
#[derive(Clone, Debug)]
pub struct FaceTest {
    pub line: HalfPlane,
    pub known_vertex: usize,
    pub at_vertex: Exact,
    pub at_point: Exact,
}

impl FaceTest {
    pub fn excludes_point(&self) -> bool {
        (&self.at_vertex * &self.at_point).is_negative()
    }
}

/// A point is inside a convex polygon if it is on the polygon's side of every edge.
pub fn locate(point: &Point, polygon: &[Point], observer: &mut impl Observer<FaceTest>) -> Location {
    let mut location = Location::Inside;
    for (edge, (a, b)) in edges(polygon).enumerate() {
        let line = HalfPlane::left_of(a, b);
        // Any vertex that is off the line shows which side the polygon is on.
        let mut others = (edge + 2..edge + polygon.len()).map(|index| index % polygon.len());
        let known_vertex =
            others.find(|&index| !line.distance(&polygon[index]).is_zero()).expect("the polygon has area");
        let test = FaceTest {
            at_vertex: line.distance(&polygon[known_vertex]),
            at_point: line.distance(point),
            line,
            known_vertex,
        };
        observer.see(|| test.clone());
        if test.excludes_point() {
            return Location::Outside;
        }
        if test.at_point.is_zero() {
            location = Location::Boundary;
        }
    }
    location
}
