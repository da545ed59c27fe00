//! The boundaries of a clip region. A point on a boundary is inside.

use super::{Axis, Exact, Point, Scalar};

/// One side of a convex region. The clippers know nothing else of the space that they work in.
pub trait Boundary {
    type Scalar: Scalar;
    type Point: Clone + PartialEq;

    /// Positive inside, zero on the boundary, and in proportion to the true distance.
    fn distance(&self, point: &Self::Point) -> Self::Scalar;

    fn contains(&self, point: &Self::Point) -> bool {
        self.distance(point) >= Self::Scalar::ZERO
    }

    /// Where the line from `start` to `end` meets the boundary. The two must not be parallel.
    fn crossing(&self, start: &Self::Point, end: &Self::Point) -> Crossing<Self::Scalar, Self::Point>;
}

/// The point `at` = start + `t` · (end − start).
#[derive(Clone, Debug, PartialEq)]
pub struct Crossing<N = Exact, P = Point> {
    pub t: N,
    pub at: P,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    AtLeast,
    AtMost,
}

/// A side of a rectangle, such as x ≥ −100.
#[derive(Clone, Debug, PartialEq)]
pub struct AxisBoundary<N = Exact> {
    pub axis: Axis,
    pub keep: Keep,
    pub limit: N,
}

impl<N: Scalar> AxisBoundary<N> {
    /// The same boundary, with a normal of length 1.
    pub fn half_plane(&self) -> HalfPlane<N> {
        let origin = Point::new(N::ZERO, N::ZERO);
        let (mut through, mut inward) = (origin.clone(), origin);
        through[self.axis] = self.limit.clone();
        inward[self.axis] = if self.keep == Keep::AtLeast { N::ONE } else { -N::ONE };
        HalfPlane { through, inward }
    }
}

impl<N: Scalar> Boundary for AxisBoundary<N> {
    type Scalar = N;
    type Point = Point<N>;

    fn distance(&self, point: &Point<N>) -> N {
        match self.keep {
            Keep::AtLeast => point[self.axis].clone() - &self.limit,
            Keep::AtMost => self.limit.clone() - &point[self.axis],
        }
    }

    fn contains(&self, point: &Point<N>) -> bool {
        match self.keep {
            Keep::AtLeast => point[self.axis] >= self.limit,
            Keep::AtMost => point[self.axis] <= self.limit,
        }
    }

    fn crossing(&self, start: &Point<N>, end: &Point<N>) -> Crossing<N, Point<N>> {
        let (across, along) = (self.axis, self.axis.other());
        let delta = end - start;
        let t = (self.limit.clone() - &start[across]) / &delta[across];
        // One coordinate is known without arithmetic, and so without round-off.
        let mut at = start.clone();
        at[across] = self.limit.clone();
        at[along] = t.clone() * &delta[along] + &start[along];
        Crossing { t, at }
    }
}

/// The side of any line to which `inward` points.
#[derive(Clone, Debug, PartialEq)]
pub struct HalfPlane<N = Exact> {
    pub through: Point<N>,
    pub inward: Point<N>,
}

impl<N: Scalar> HalfPlane<N> {
    /// What lies to the left on the way from `start` to `end`, with y up.
    pub fn left_of(start: &Point<N>, end: &Point<N>) -> Self {
        Self { through: start.clone(), inward: (end - start).turned_left() }
    }

    pub fn map<M>(&self, convert: impl Fn(&N) -> M) -> HalfPlane<M> {
        HalfPlane { through: self.through.map(&convert), inward: self.inward.map(&convert) }
    }

    /// The point of the line that is nearest to `point`.
    pub fn foot_of(&self, point: &Point<N>) -> Point<N> {
        point - &self.inward.scaled(&(self.distance(point) / &self.inward.dot(&self.inward)))
    }

    pub fn flipped(self) -> Self {
        Self { inward: -self.inward, ..self }
    }
}

impl<N: Scalar> Boundary for HalfPlane<N> {
    type Scalar = N;
    type Point = Point<N>;

    fn distance(&self, point: &Point<N>) -> N {
        self.inward.dot(&(point - &self.through))
    }

    fn crossing(&self, start: &Point<N>, end: &Point<N>) -> Crossing<N, Point<N>> {
        let (d0, d1) = (self.distance(start), self.distance(end));
        let t = d0.clone() / &(d0 - &d1);
        Crossing { at: start.towards(end, &t), t }
    }
}

/// A boundary whose inside test is Q(P) > −ε, where Q is the distance. It forgives round-off, but
/// still cuts at Q = 0. With no ε it is the plain boundary.
#[derive(Clone, Debug)]
pub struct Tolerant<B: Boundary> {
    pub boundary: B,
    pub epsilon: Option<B::Scalar>,
}

impl<B: Boundary> Boundary for Tolerant<B> {
    type Scalar = B::Scalar;
    type Point = B::Point;

    fn distance(&self, point: &B::Point) -> B::Scalar {
        self.boundary.distance(point)
    }

    fn contains(&self, point: &B::Point) -> bool {
        match &self.epsilon {
            Some(epsilon) => self.distance(point) > -epsilon.clone(),
            None => self.boundary.contains(point),
        }
    }

    fn crossing(&self, start: &B::Point, end: &B::Point) -> Crossing<B::Scalar, B::Point> {
        self.boundary.crossing(start, end)
    }
}
