//! The lessons. Each holds its part of a scene, and turns it into a walkthrough.

mod boundaries;
mod controls;
mod cost;
mod half_plane;
mod inside;
mod lines;
mod named;
mod points;
mod polygons;
mod raster;
mod regions;
mod round_off;
mod words;

pub use controls::{Choice, Controls};
pub use words::{capitalised, counted, listed};

use serde::{Deserialize, Serialize};

use crate::model::{Conventions, Problem, Shape, ShapeKind};
use crate::walkthrough::Walkthrough;

/// What the window and the exporters ask of a lesson.
pub trait Teach {
    /// The name of the algorithm or method.
    fn method(&self) -> &'static str;

    /// Everything that can be dragged.
    fn shapes(&self) -> Vec<Shape>;

    /// Takes back what `shapes` gave, edited. `self` is still as it was before the edit.
    fn set_shapes(&mut self, shapes: &[Shape]);

    /// The kind of shape that a student may add.
    fn addable(&self) -> Option<ShapeKind>;

    /// Offers the lesson's settings, such as its algorithm.
    fn controls(&mut self, _controls: &mut dyn Controls) {}

    /// What this lesson asks of its shapes, beyond [`Shape::check`].
    fn check(&self) -> Result<(), Problem> {
        Ok(())
    }

    /// Only called once the checks have passed.
    fn walkthrough(&self, conventions: &Conventions) -> Walkthrough;
}

macro_rules! lessons {
    ($($module:ident::$name:ident),* $(,)?) => {
        /// The variants' names are those of the scene format.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Lesson {
            $($name($module::$name)),*
        }

        impl std::ops::Deref for Lesson {
            type Target = dyn Teach;
            fn deref(&self) -> &Self::Target {
                match self {
                    $(Self::$name(lesson) => lesson),*
                }
            }
        }

        impl std::ops::DerefMut for Lesson {
            fn deref_mut(&mut self) -> &mut Self::Target {
                match self {
                    $(Self::$name(lesson) => lesson),*
                }
            }
        }
    };
}

lessons![
    raster::Overview,
    points::Points,
    half_plane::HalfPlane,
    lines::Lines,
    cost::Cost,
    polygons::Polygons,
    round_off::RoundOff,
    raster::Scissoring,
    inside::Convexity,
    inside::Containment,
    inside::Splitting,
];

impl Lesson {
    pub fn edit_shapes(&mut self, edit: impl FnOnce(&mut Vec<Shape>)) {
        let mut shapes = self.shapes();
        edit(&mut shapes);
        self.set_shapes(&shapes);
    }

    /// The lesson without repeated vertices, if it makes sense.
    pub fn checked(&self) -> Result<Self, Problem> {
        let mut lesson = self.clone();
        lesson.edit_shapes(|shapes| shapes.iter_mut().for_each(Shape::drop_repeats));
        lesson.shapes().iter().try_for_each(Shape::check)?;
        lesson.check()?;
        Ok(lesson)
    }
}
