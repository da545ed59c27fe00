//! The choices on which courses differ. They change the steps, never the result.

use serde::{Deserialize, Serialize};

use crate::algorithms::lines::cohen_sutherland::CutFirst;
use crate::algorithms::polygons::sutherland_hodgman::FirstEdge;
use crate::geometry::{Axis, AxisBoundary, Keep, Rect, Scalar};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Conventions {
    /// As printed, from left to right.
    #[serde(skip_serializing_if = "SideOrder::is_usual_for_bits")]
    pub outcode_bits: SideOrder,
    #[serde(skip_serializing_if = "SideOrder::is_usual_for_boundaries")]
    pub boundary_order: SideOrder,
    #[serde(skip_serializing_if = "super::is_default")]
    pub cut_first: CutFirst,
    #[serde(skip_serializing_if = "super::is_default")]
    pub first_edge: FirstEdge,
    #[serde(skip_serializing_if = "super::is_default")]
    pub new_names: NewNames,
    #[serde(skip_serializing_if = "super::is_default")]
    pub normals: Normals,
    #[serde(skip_serializing_if = "super::is_default")]
    pub y_axis: YAxis,
    #[serde(skip_serializing_if = "super::is_default")]
    pub numbers: Numbers,
}

impl Default for Conventions {
    fn default() -> Self {
        Self {
            outcode_bits: SideOrder::BITS,
            boundary_order: SideOrder::BOUNDARIES,
            cut_first: CutFirst::default(),
            first_edge: FirstEdge::default(),
            new_names: NewNames::default(),
            normals: Normals::default(),
            y_axis: YAxis::default(),
            numbers: Numbers::default(),
        }
    }
}

/// Names a field of [`Conventions`], so that a lesson can say which ones bear on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convention {
    OutcodeBits,
    BoundaryOrder,
    CutFirst,
    FirstEdge,
    NewNames,
    Normals,
}

impl Conventions {
    /// The sentence that tells a handout's reader which conventions to follow.
    pub fn statement(&self, in_use: &[Convention]) -> String {
        let mut clauses: Vec<String> = in_use.iter().map(|&convention| self.clause(convention)).collect();
        if self.y_axis == YAxis::Down {
            clauses.push("y grows downward, so top is the smaller y".into());
        }
        match self.numbers {
            Numbers::Decimals(1) => clauses.push("numbers are rounded to 1 place".into()),
            Numbers::Decimals(places) => clauses.push(format!("numbers are rounded to {places} places")),
            Numbers::Both(_) | Numbers::Fractions => {}
        }
        clauses.push("a point on a boundary is inside".into());
        format!("Conventions: {}.", clauses.join("; "))
    }

    fn clause(&self, convention: Convention) -> String {
        match convention {
            Convention::OutcodeBits => return format!("outcodes read {}", self.outcode_bits),
            Convention::BoundaryOrder => return format!("boundaries go {}", self.boundary_order),
            Convention::CutFirst => match self.cut_first {
                CutFirst::Boundary => "cut at the first boundary that either end is outside",
                CutFirst::FirstEndpoint => "cut the first end until it is inside",
                CutFirst::LargerOutcode => "cut the end with the larger outcode",
            },
            Convention::FirstEdge => match self.first_edge {
                FirstEdge::FirstToSecond => "a pass starts with the edge from the first vertex to the second",
                FirstEdge::LastToFirst => "a pass starts with the edge from the last vertex to the first",
            },
            Convention::NewNames => match self.new_names {
                NewNames::Primes => "new points are named with primes",
                NewNames::Numbered => "new points are I1, I2, …",
            },
            Convention::Normals => match self.normals {
                Normals::Inward => "normals point inward",
                Normals::Outward => "normals point outward",
            },
        }
        .to_owned()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Left,
    Right,
    Bottom,
    Top,
}

impl Side {
    pub fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
            Self::Bottom => "bottom",
            Self::Top => "top",
        }
    }

    pub fn of<N: Scalar>(self, rect: &Rect<N>, y_axis: YAxis) -> AxisBoundary<N> {
        match (self, y_axis) {
            (Self::Left, _) => rect.boundary(Axis::X, Keep::AtLeast),
            (Self::Right, _) => rect.boundary(Axis::X, Keep::AtMost),
            (Self::Bottom, YAxis::Up) | (Self::Top, YAxis::Down) => rect.boundary(Axis::Y, Keep::AtLeast),
            (Self::Top, YAxis::Up) | (Self::Bottom, YAxis::Down) => rect.boundary(Axis::Y, Keep::AtMost),
        }
    }
}

/// The four sides, each once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<Side>", into = "Vec<Side>")]
pub struct SideOrder([Side; 4]);

impl SideOrder {
    const BITS: Self = Self([Side::Top, Side::Bottom, Side::Right, Side::Left]);
    const BOUNDARIES: Self = Self([Side::Left, Side::Right, Side::Bottom, Side::Top]);

    pub fn sides(self) -> [Side; 4] {
        self.0
    }

    /// Moves `side` to `place`, and what stood there to where `side` was.
    pub fn put(&mut self, side: Side, place: usize) {
        let from = self.place_of(side);
        self.0.swap(from, place);
    }

    pub fn place_of(self, side: Side) -> usize {
        self.0.iter().position(|&other| other == side).expect("every side is listed")
    }

    fn is_usual_for_bits(&self) -> bool {
        *self == Self::BITS
    }

    fn is_usual_for_boundaries(&self) -> bool {
        *self == Self::BOUNDARIES
    }
}

impl TryFrom<Vec<Side>> for SideOrder {
    type Error = String;

    fn try_from(sides: Vec<Side>) -> Result<Self, String> {
        let hint = "List Left, Right, Bottom and Top once each, in any order.";
        if let Some(missing) = Self::BOUNDARIES.0.iter().find(|side| !sides.contains(side)) {
            return Err(format!("this order leaves out {missing:?}\n{hint}"));
        }
        sides.try_into().map(Self).map_err(|_| format!("this order lists a side twice\n{hint}"))
    }
}

impl From<SideOrder> for Vec<Side> {
    fn from(order: SideOrder) -> Self {
        order.0.to_vec()
    }
}

impl std::fmt::Display for SideOrder {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0.map(Side::name).join(", "))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum NewNames {
    #[default]
    Primes,
    Numbered,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Normals {
    #[default]
    Inward,
    Outward,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum YAxis {
    #[default]
    Up,
    Down,
}

/// How answers are written. The number is a count of decimal places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Numbers {
    Both(u8),
    Fractions,
    Decimals(u8),
}

impl Numbers {
    pub const MAX_PLACES: u8 = 20;

    pub fn places(self) -> Option<u8> {
        match self {
            Self::Both(places) | Self::Decimals(places) => Some(places),
            Self::Fractions => None,
        }
    }
}

impl Default for Numbers {
    fn default() -> Self {
        Self::Both(2)
    }
}
