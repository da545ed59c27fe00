//! Clipping segments, by any of several algorithms.

mod cohen_sutherland;

use serde::{Deserialize, Serialize};

use super::controls::Takes;
use super::{Choice, Controls, Teach};
use crate::model::{Conventions, Problem, Shape, ShapeKind, Vertex, Window};
use crate::walkthrough::Walkthrough;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lines {
    algorithm: Algorithm,
    window: Window,
    segments: Vec<[Vertex; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Algorithm {
    CohenSutherland,
}

impl Algorithm {
    const ALL: [Self; 1] = [Self::CohenSutherland];

    fn name(self) -> &'static str {
        match self {
            Self::CohenSutherland => "Cohen–Sutherland",
        }
    }

    fn takes(self) -> Takes {
        match self {
            Self::CohenSutherland => Takes::Rectangles,
        }
    }
}

impl Teach for Lines {
    fn method(&self) -> &'static str {
        self.algorithm.name()
    }

    fn shapes(&self) -> Vec<Shape> {
        [self.window.shape()].into_iter().chain(Shape::segments(&self.segments)).collect()
    }

    fn set_shapes(&mut self, shapes: &[Shape]) {
        self.window = Window::among(shapes);
        self.segments = Shape::listed(shapes, ShapeKind::Segment);
    }

    fn addable(&self) -> Option<ShapeKind> {
        Some(ShapeKind::Segment)
    }

    fn controls(&mut self, controls: &mut dyn Controls) {
        controls.choose("Algorithm", &mut self.algorithm, &Algorithm::ALL, |algorithm| Choice {
            label: algorithm.name(),
            obstacle: algorithm.takes().obstacle(algorithm.name(), &self.window),
        });
    }

    fn check(&self) -> Result<(), Problem> {
        self.algorithm.takes().check(
            self.algorithm.name(),
            &self.window,
            "Write the window as Rect(min: …, max: …).",
        )
    }

    fn walkthrough(&self, conventions: &Conventions) -> Walkthrough {
        let walkthrough = Walkthrough::new(self.method(), self.shapes(), conventions);
        match self.algorithm {
            Algorithm::CohenSutherland => cohen_sutherland::teach(walkthrough, &self.window),
        }
    }
}
