//! The sampling theorem.

use crate::geometry::{Exact, Real};

/// The lowest frequency that gives the same samples as `frequency` does at `rate`: f − k·rate, for the
/// nearest whole k. It is negative where the wave, or the wheel, seems to run backwards.
pub fn alias(frequency: &Exact, rate: &Exact) -> Exact {
    frequency - &(Exact::from(nearest_multiple(frequency, rate)) * rate)
}

/// The k of [`alias`]. Exactly half the rate is left as it is.
pub fn nearest_multiple(frequency: &Exact, rate: &Exact) -> i64 {
    (frequency / rate - Exact::ratio(1, 2)).ceiled()
}
