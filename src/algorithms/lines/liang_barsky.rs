//! Liang–Barsky: each side of a rectangle asks that p·t ≤ q.

use super::interval::{Effect, Interval, Narrowing};
use crate::algorithms::Observer;
use crate::geometry::{AxisBoundary, Keep, Point, Scalar, Segment};

pub fn clip<N: Scalar>(
    segment: &Segment<Point<N>>,
    window: &[AxisBoundary<N>],
    observer: &mut impl Observer<Narrowing<N>>,
) -> Option<Interval<N>> {
    let (start, delta) = (&segment.start, segment.delta());
    let mut interval = Interval::WHOLE;

    for AxisBoundary { axis, keep, limit } in window {
        let (p, q) = match keep {
            Keep::AtLeast => (-delta[*axis].clone(), start[*axis].clone() - limit),
            Keep::AtMost => (delta[*axis].clone(), limit.clone() - &start[*axis]),
        };
        let effect = if p < N::ZERO {
            Effect::Enters(q.clone() / &p)
        } else if p > N::ZERO {
            Effect::Leaves(q.clone() / &p)
        } else if q < N::ZERO {
            Effect::Outside
        } else {
            Effect::Inside
        };
        interval.narrow(&effect);
        observer.see(|| Narrowing { values: [p, q], effect: effect.clone(), interval: interval.clone() });
        if matches!(effect, Effect::Outside) {
            return None;
        }
    }
    (!interval.is_empty()).then_some(interval)
}
