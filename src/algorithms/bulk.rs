//! Clipping in `f64`, tuned for speed and with no trace. The tests hold it to the exact algorithms.
//!
//! On scattered shapes the time goes on mispredicted branches, so the inner loops compute both
//! outcomes and choose without branching.

use std::hint::select_unpredictable;

use crate::geometry::Rect;

pub type Pair = [f64; 2];

fn corners(window: &Rect<f64>) -> (Pair, Pair) {
    ([window.min.x, window.min.y], [window.max.x, window.max.y])
}

// One instruction each, where `f64::min` and `f64::max` spend more on NaN.
#[inline(always)]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// Liang–Barsky, with both sides of an axis at once. The ends mean nothing unless it is visible.
#[inline(always)]
fn slabs(min: Pair, max: Pair, [start, end]: [Pair; 2]) -> (bool, [Pair; 2]) {
    let delta = [0, 1].map(|axis| end[axis] - start[axis]);
    let at_min = [0, 1].map(|axis| (min[axis] - start[axis]) / delta[axis]);
    let at_max = [0, 1].map(|axis| (max[axis] - start[axis]) / delta[axis]);
    let mut enters = [0, 1].map(|axis| lesser(at_min[axis], at_max[axis]));
    let mut leaves = [0, 1].map(|axis| greater(at_min[axis], at_max[axis]));

    // Parallel to a side, or not a number.
    let area = (delta[0] * delta[1]).abs();
    if !(area > 0.0 && area < f64::INFINITY) {
        std::hint::cold_path();
        for axis in [0, 1].into_iter().filter(|&axis| delta[axis] == 0.0 || !delta[axis].is_finite()) {
            let is_between = delta[axis] == 0.0 && (min[axis]..=max[axis]).contains(&start[axis]);
            (enters[axis], leaves[axis]) = if is_between { (0.0, 1.0) } else { (2.0, -1.0) };
        }
    }
    let t0 = greater(greater(enters[0], enters[1]), 0.0);
    let t1 = lesser(lesser(leaves[0], leaves[1]), 1.0);

    // Each end is moved from its own side, so one that is inside comes back unchanged.
    let clamped = |value: f64, axis: usize| lesser(greater(value, min[axis]), max[axis]);
    let first = [0, 1].map(|axis| clamped(start[axis] + t0 * delta[axis], axis));
    let last = [0, 1].map(|axis| clamped(end[axis] + (t1 - 1.0) * delta[axis], axis));
    (t0 <= t1, [first, last])
}

pub fn segment(window: &Rect<f64>, segment: [Pair; 2]) -> Option<[Pair; 2]> {
    let (min, max) = corners(window);
    let (is_visible, ends) = slabs(min, max, segment);
    is_visible.then_some(ends)
}

/// Calls `visible` with the index and the visible part of each segment that has one.
#[inline]
pub fn segments(window: &Rect<f64>, segments: &[[Pair; 2]], mut visible: impl FnMut(usize, [Pair; 2])) {
    const BATCH: usize = 128;
    let (min, max) = corners(window);
    let mut found = [(0, [[0.0; 2]; 2]); BATCH];
    for (batch, first) in segments.chunks(BATCH).zip((0..).step_by(BATCH)) {
        // Every result is written, and only a visible one is kept from being written over.
        let mut count = 0;
        for (offset, &segment) in batch.iter().enumerate() {
            let (is_visible, ends) = slabs(min, max, segment);
            found[count % BATCH] = (first + offset, ends);
            count += usize::from(is_visible);
        }
        found[..count].iter().for_each(|&(index, ends)| visible(index, ends));
    }
}

/// Sutherland–Hodgman, with passes only for the sides that some vertex is outside. Calls `visible`
/// with the index and the ring of each polygon that keeps three vertices or more.
#[inline]
pub fn polygons<P: AsRef<[Pair]>>(
    window: &Rect<f64>,
    polygons: impl IntoIterator<Item = P>,
    mut visible: impl FnMut(usize, &[Pair]),
) {
    let (min, max) = corners(window);
    let outcode = |[x, y]: Pair| {
        u8::from(x < min[0])
            | u8::from(x > max[0]) << 1
            | u8::from(y < min[1]) << 2
            | u8::from(y > max[1]) << 3
    };
    let (mut ring, mut spare) = (Vec::new(), Vec::new());

    for (index, polygon) in polygons.into_iter().enumerate() {
        let polygon = polygon.as_ref();
        let (mut any, all) = polygon
            .iter()
            .fold((0, 0b1111), |(any, all), &vertex| (any | outcode(vertex), all & outcode(vertex)));
        if all != 0 {
            continue;
        }
        let mut current = polygon;
        while any != 0 && current.len() >= 3 {
            let side = any.trailing_zeros() as usize;
            any &= any - 1;
            let (axis, sign) = (side / 2, [1.0, -1.0][side % 2]);
            let count = pass(current, &mut spare, axis, sign, [min, max][side % 2][axis]);
            std::mem::swap(&mut ring, &mut spare);
            current = &ring[..count];
        }
        if current.len() >= 3 {
            visible(index, current);
        }
    }
}

/// Keeps what has sign · (coordinate − limit) ≥ 0, and returns how many vertices that is.
#[inline(always)]
fn pass(input: &[Pair], output: &mut Vec<Pair>, axis: usize, sign: f64, limit: f64) -> usize {
    if output.len() <= 2 * input.len() {
        output.resize(2 * input.len() + 1, [0.0; 2]);
    }
    let distance = |point: &Pair| sign * (point[axis & 1] - limit);
    let (mut s, mut count) = (&input[input.len() - 1], 0);
    let mut ds = distance(s);
    for p in input {
        let dp = distance(p);
        let t = ds / (ds - dp);
        output[count] =
            [0, 1].map(|each| select_unpredictable(each == axis, limit, s[each] + t * (p[each] - s[each])));
        // Strictly, so that an end on the boundary is not output twice.
        count += usize::from((lesser(ds, dp) < 0.0) & (greater(ds, dp) > 0.0));
        output[count] = *p;
        count += usize::from(dp >= 0.0);
        (s, ds) = (p, dp);
    }
    count
}
