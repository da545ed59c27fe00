//! The clip window, and its boundaries in the course's order.

use serde::{Deserialize, Serialize};

use super::{Convention, Conventions, Name, Shape, ShapeKind, Side, Vertex};
use crate::geometry::{AxisBoundary, Boundary, Crossing, Exact, HalfPlane, Point, Rect, Segment, polygon};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Window {
    Rect { min: Point, max: Point },
    Polygon(Vec<Vertex>),
}

impl Window {
    pub fn rect(&self) -> Option<Rect> {
        match self {
            Self::Rect { min, max } => Some(Rect::spanning(min, max)),
            Self::Polygon(_) => None,
        }
    }

    pub fn ring(&self) -> Vec<Point> {
        self.shape().outline()
    }

    /// A rectangle's boundaries have an order to choose, and a polygon's have normals.
    pub fn convention(&self) -> Convention {
        if self.rect().is_some() { Convention::BoundaryOrder } else { Convention::Normals }
    }

    pub fn is_convex(&self) -> bool {
        self.rect().is_some() || polygon::reflex_vertices(&self.ring()).is_empty()
    }

    pub fn shape(&self) -> Shape {
        match self {
            Self::Rect { min, max } => {
                Shape::new(ShapeKind::RectWindow, vec![min.clone().into(), max.clone().into()])
            }
            Self::Polygon(vertices) => Shape::new(ShapeKind::PolygonWindow, vertices.clone()),
        }
    }

    /// The window among `shapes`, which must hold one.
    pub fn among(shapes: &[Shape]) -> Self {
        let shape = shapes.iter().find(|shape| shape.kind.is_window()).expect("a window cannot be removed");
        match &shape.vertices[..] {
            [a, b] if shape.kind == ShapeKind::RectWindow => {
                let Rect { min, max } = Rect::spanning(&a.at, &b.at);
                Self::Rect { min, max }
            }
            vertices => Self::Polygon(vertices.to_vec()),
        }
    }

    /// A rectangle's sides in the course's order; a polygon's edges in the order given.
    pub fn boundaries(&self, conventions: &Conventions) -> Vec<WindowBoundary> {
        if let Some(rect) = self.rect() {
            let side = |side: Side| WindowBoundary::Side(side, side.of(&rect, conventions.y_axis));
            return conventions.boundary_order.sides().map(side).into();
        }
        let (ring, names) = (self.ring(), self.shape().names());
        let edges = polygon::edges(&ring).zip(polygon::edges(&names));
        (edges.zip(polygon::inner_sides(&ring)))
            .map(|(((a, b), (from, to)), inside)| WindowBoundary::Edge {
                names: Segment::new(from.clone(), to.clone()),
                edge: Segment::new(a.clone(), b.clone()),
                inside,
            })
            .collect()
    }
}

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "a window's boundaries are all of one kind")]
pub enum WindowBoundary {
    Side(Side, AxisBoundary),
    Edge { names: Segment<Name>, edge: Segment, inside: HalfPlane },
}

impl WindowBoundary {
    /// `left`, or `W1W2`.
    pub fn name(&self) -> String {
        match self {
            Self::Side(side, _) => side.name().to_owned(),
            Self::Edge { names, .. } => format!("{}{}", names.start, names.end),
        }
    }

    pub fn half_plane(&self) -> HalfPlane {
        match self {
            Self::Side(_, side) => side.half_plane(),
            Self::Edge { inside, .. } => inside.clone(),
        }
    }
}

impl Boundary for WindowBoundary {
    type Scalar = Exact;
    type Point = Point;

    fn distance(&self, point: &Point) -> Exact {
        match self {
            Self::Side(_, side) => side.distance(point),
            Self::Edge { inside, .. } => inside.distance(point),
        }
    }

    fn contains(&self, point: &Point) -> bool {
        match self {
            Self::Side(_, side) => side.contains(point),
            Self::Edge { inside, .. } => inside.contains(point),
        }
    }

    fn crossing(&self, start: &Point, end: &Point) -> Crossing {
        match self {
            Self::Side(_, side) => side.crossing(start, end),
            Self::Edge { inside, .. } => inside.crossing(start, end),
        }
    }
}
