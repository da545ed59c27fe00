//! What the parametric clippers share: the range t₀..t₁ of the segment that may still be visible.

use crate::geometry::{Exact, Point, Scalar, Segment};

/// What one boundary does to the range.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect<N = Exact> {
    /// The segment does not cross it, and is inside.
    Inside,
    /// The segment does not cross it, and is outside.
    Outside,
    Enters(N),
    Leaves(N),
}

/// One boundary's row: the two values that decided it, what they meant, and the range after it.
#[derive(Clone, Debug)]
pub struct Narrowing<N = Exact> {
    pub values: [N; 2],
    pub effect: Effect<N>,
    pub interval: Interval<N>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Interval<N = Exact> {
    pub t0: N,
    pub t1: N,
}

impl<N: Scalar> Interval<N> {
    pub const WHOLE: Self = Self { t0: N::ZERO, t1: N::ONE };

    /// t₀ only rises, and t₁ only falls.
    pub fn narrow(&mut self, effect: &Effect<N>) {
        match effect {
            Effect::Enters(t) if *t > self.t0 => self.t0 = t.clone(),
            Effect::Leaves(t) if *t < self.t1 => self.t1 = t.clone(),
            _ => {}
        }
    }

    pub fn is_empty(&self) -> bool {
        self.t0 > self.t1
    }

    /// The part of `segment` in the range. An end that has not moved needs no arithmetic.
    pub fn part_of(&self, segment: &Segment<Point<N>>) -> Segment<Point<N>> {
        let start = if self.t0 > N::ZERO { segment.at(&self.t0) } else { segment.start.clone() };
        let end = if self.t1 < N::ONE { segment.at(&self.t1) } else { segment.end.clone() };
        Segment { start, end }
    }
}
