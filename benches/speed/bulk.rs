//! Untraced `f64` clipping, beside other crates. Points are uniform over a square three windows
//! wide. Each contender gets its input in its own form, and its output is used.

use std::hint::black_box;

use cliplab::clip::Window;
use clipper2_rust::{Point64, Rect64, rect_clip_64};
use line_clipping::{LineSegment, Point, Polygon, cohen_sutherland, sutherland_hodgman};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::measure::race;

const COUNT: usize = 100_000;
const THEIR_WINDOW: line_clipping::Window = line_clipping::Window::new(1.0, 2.0, 1.0, 2.0);

fn shapes<const N: usize>() -> Vec<[[f64; 2]; N]> {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    (0..COUNT)
        .map(|_| [(); N].map(|()| [(); 2].map(|()| 3.0 * f64::from(random.next_u32()) / f64::from(u32::MAX))))
        .collect()
}

fn report(ours: f64, peers: &[(&str, f64)]) {
    let each = |seconds: f64| seconds * 1e9 / COUNT as f64;
    println!("  {:<14} {:6.1} ns", "cliplab", each(ours));
    for (name, theirs) in peers {
        println!("  {name:<14} {:6.1} ns: cliplab is {:.1}× as fast", each(*theirs), theirs / ours);
    }
}

pub fn segments() {
    let (segments, window) = (shapes::<2>(), black_box(Window::new([1.0, 1.0], [2.0, 2.0])));
    let theirs: Vec<_> = segments
        .iter()
        .map(|[a, b]| LineSegment::new(Point::new(a[0], a[1]), Point::new(b[0], b[1])))
        .collect();
    let (mut our_count, mut their_count) = (0, 0);
    let [ours, peer] = race(
        41,
        [
            &mut || {
                window.segments(black_box(&segments), |_, ends| {
                    black_box(ends);
                    our_count += 1;
                });
            },
            &mut || {
                let window = black_box(THEIR_WINDOW);
                their_count += black_box(&theirs)
                    .iter()
                    .filter_map(|&segment| cohen_sutherland::clip_line(segment, window))
                    .map(black_box)
                    .count();
            },
        ],
    );
    assert_eq!(our_count, their_count);
    report(ours, &[("line-clipping", peer)]);
}

pub fn triangles() {
    let (triangles, window) = (shapes::<3>(), black_box(Window::new([1.0, 1.0], [2.0, 2.0])));
    let polygons: Vec<Polygon> =
        triangles.iter().map(|corners| Polygon::new(&corners.map(|[x, y]| Point::new(x, y)))).collect();
    // Clipper2 is at its fastest on integers.
    let whole = |value: f64| (value * 1e6) as i64;
    let paths: Vec<Vec<Point64>> = triangles
        .iter()
        .map(|corners| corners.map(|[x, y]| Point64::new(whole(x), whole(y))).into())
        .collect();
    let rect = Rect64::new(whole(1.0), whole(1.0), whole(2.0), whole(2.0));
    let [ours, line_clipping, clipper] = race(
        21,
        [
            &mut || window.polygons(black_box(&triangles), |_, ring| _ = black_box(ring)),
            &mut || {
                black_box(&polygons).iter().for_each(|polygon| {
                    _ = black_box(sutherland_hodgman::clip_polygon(polygon, THEIR_WINDOW))
                })
            },
            &mut || _ = black_box(rect_clip_64(&rect, black_box(&paths))),
        ],
    );
    report(ours, &[("line-clipping", line_clipping), ("clipper2-rust", clipper)]);
}
