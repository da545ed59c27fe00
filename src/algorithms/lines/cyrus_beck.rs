//! Cyrus–Beck: for an edge through W with inward normal n, the line meets it at
//! t = n·(W − P₁) / n·(P₂ − P₁).

use super::interval::{Effect, Interval, Narrowing};
use crate::algorithms::Observer;
use crate::geometry::{HalfPlane, Point, Scalar, Segment};

pub fn clip<N: Scalar>(
    segment: &Segment<Point<N>>,
    window: &[HalfPlane<N>],
    observer: &mut impl Observer<Narrowing<N>>,
) -> Option<Interval<N>> {
    let direction = segment.delta();
    let mut interval = Interval::WHOLE;

    for HalfPlane { through, inward } in window {
        let numerator = inward.dot(&(through - &segment.start));
        let denominator = inward.dot(&direction);
        let effect = if denominator > N::ZERO {
            Effect::Enters(numerator.clone() / &denominator)
        } else if denominator < N::ZERO {
            Effect::Leaves(numerator.clone() / &denominator)
        } else if numerator > N::ZERO {
            Effect::Outside
        } else {
            Effect::Inside
        };
        interval.narrow(&effect);
        observer.see(|| Narrowing {
            values: [numerator, denominator],
            effect: effect.clone(),
            interval: interval.clone(),
        });
        if matches!(effect, Effect::Outside) {
            return None;
        }
    }
    (!interval.is_empty()).then_some(interval)
}
