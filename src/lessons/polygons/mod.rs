//! Clipping polygons, by any of several algorithms.

mod passes;
mod sutherland_hodgman;

use serde::{Deserialize, Serialize};

use super::controls::Takes;
use super::{Choice, Controls, Teach};
use crate::model::{Conventions, Problem, Shape, ShapeKind, Vertex, Window};
use crate::walkthrough::Walkthrough;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Polygons {
    algorithm: Algorithm,
    window: Window,
    polygons: Vec<Vec<Vertex>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Algorithm {
    SutherlandHodgman,
}

impl Algorithm {
    const ALL: [Self; 1] = [Self::SutherlandHodgman];

    fn name(self) -> &'static str {
        match self {
            Self::SutherlandHodgman => "Sutherland–Hodgman",
        }
    }

    fn takes(self) -> Takes {
        match self {
            Self::SutherlandHodgman => Takes::ConvexWindows,
        }
    }
}

impl Teach for Polygons {
    fn method(&self) -> &'static str {
        self.algorithm.name()
    }

    fn shapes(&self) -> Vec<Shape> {
        [self.window.shape()].into_iter().chain(Shape::polygons(&self.polygons)).collect()
    }

    fn set_shapes(&mut self, shapes: &[Shape]) {
        self.window = Window::among(shapes);
        self.polygons = Shape::listed(shapes, ShapeKind::Polygon);
    }

    fn addable(&self) -> Option<ShapeKind> {
        Some(ShapeKind::Polygon)
    }

    fn controls(&mut self, controls: &mut dyn Controls) {
        controls.choose("Algorithm", &mut self.algorithm, &Algorithm::ALL, |algorithm| Choice {
            label: algorithm.name(),
            obstacle: algorithm.takes().obstacle(algorithm.name(), &self.window),
        });
        controls.window_form(&mut self.window);
    }

    fn check(&self) -> Result<(), Problem> {
        self.algorithm.takes().check(
            self.algorithm.name(),
            &self.window,
            "Move the corner that points inward.",
        )
    }

    fn walkthrough(&self, conventions: &Conventions) -> Walkthrough {
        let walkthrough = Walkthrough::new(self.method(), self.shapes(), conventions);
        match self.algorithm {
            Algorithm::SutherlandHodgman => sutherland_hodgman::teach(walkthrough, &self.window),
        }
    }
}
