//! Ranges of numbers, with both their ends.

use super::Scalar;

/// Joins the ranges that overlap or touch. They must be in the order of their lower `ends`.
pub fn join_overlapping<R, N: Scalar>(ranges: &mut Vec<R>, ends: impl Fn(&mut R) -> [&mut N; 2]) {
    ranges.dedup_by(|later, earlier| {
        let ([start, end], [_, end_so_far]) = (ends(later), ends(earlier));
        let is_joined = start <= end_so_far;
        if is_joined && end > end_so_far {
            *end_so_far = end.clone();
        }
        is_joined
    });
}
