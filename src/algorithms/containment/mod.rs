//! Inside or outside.

pub mod convex;
pub mod ray;
pub mod splitting;

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Location {
    Inside,
    Outside,
    Boundary,
}

impl Location {
    pub fn words(self) -> &'static str {
        match self {
            Self::Inside => "inside",
            Self::Outside => "outside",
            Self::Boundary => "inside, on the boundary",
        }
    }
}
