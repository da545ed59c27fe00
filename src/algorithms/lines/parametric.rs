//! Parametric, or alpha, clipping: the ends' signed distances from a boundary say where it cuts.

use super::interval::{Effect, Interval, Narrowing};
use crate::algorithms::Observer;
use crate::geometry::{Boundary, Scalar, Segment};

/// The range of t over which `segment` is inside the convex `window`.
pub fn clip<B: Boundary>(
    segment: &Segment<B::Point>,
    window: &[B],
    observer: &mut impl Observer<Narrowing<B::Scalar>>,
) -> Option<Interval<B::Scalar>> {
    let mut interval = Interval::WHOLE;
    for boundary in window {
        let (d0, d1) = (boundary.distance(&segment.start), boundary.distance(&segment.end));
        let t = || d0.clone() / &(d0.clone() - &d1);
        let effect = match (d0 < Scalar::ZERO, d1 < Scalar::ZERO) {
            (false, false) => Effect::Inside,
            (true, true) => Effect::Outside,
            (true, false) => Effect::Enters(t()),
            (false, true) => Effect::Leaves(t()),
        };
        interval.narrow(&effect);
        observer.see(|| Narrowing { values: [d0, d1], effect: effect.clone(), interval: interval.clone() });

        match effect {
            Effect::Outside => return None,
            // It leaves one boundary before it enters another: it misses a corner.
            Effect::Enters(_) | Effect::Leaves(_) if interval.is_empty() => return None,
            _ => {}
        }
    }
    Some(interval)
}
