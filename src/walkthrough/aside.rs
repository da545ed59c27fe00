//! What stands under a figure: a diagram, a chart, or small figures.

use glam::DVec2;

use super::{Figure, Marks, Role};

#[derive(Clone, Debug)]
pub enum Aside {
    /// Marks whose x runs from 0 to 1 across the width, and whose y runs down to `height`, in the
    /// units that text is sized in.
    Diagram {
        marks: Marks,
        height: f32,
    },
    Chart(Chart),
    /// Side by side, each with its caption.
    Figures(Vec<(String, Figure)>),
}

impl Aside {
    pub fn height(&self) -> f32 {
        match self {
            Self::Diagram { height, .. } => *height,
            Self::Chart(_) => 250.0,
            Self::Figures(_) => 170.0,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Chart {
    pub x_label: String,
    pub y_label: String,
    pub series: Vec<Series>,
    /// The x of the scene as it stands.
    pub here: f64,
}

#[derive(Clone, Debug)]
pub struct Series {
    pub name: String,
    pub points: Vec<DVec2>,
    /// Whether this step is about it.
    pub is_active: bool,
}

impl Series {
    /// The colour and dash length of the series at `index`. No two neighbours share either.
    pub fn style(index: usize) -> (Role, Option<f32>) {
        [
            (Role::Window, Some(2.5)),
            (Role::Given, None),
            (Role::Kept, Some(9.0)),
            (Role::Active, None),
            (Role::Fault, Some(5.0)),
        ][index % 5]
    }
}
