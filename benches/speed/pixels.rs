//! Filling a star with antialiasing. Every contender has one thread.

use std::f64::consts::TAU;
use std::hint::black_box;

use cliplab::internal::{area_mask, supersampled};
use glam::DVec2;
use resvg::tiny_skia::{FillRule, Mask, PathBuilder, Transform};

use crate::measure::race;

/// 200 vertices, which reach 48% and 24% of the side from the middle in turn.
fn star(side: i32) -> Vec<DVec2> {
    let vertex = |index: u8| {
        let reach = if index.is_multiple_of(2) { 0.48 } else { 0.24 };
        (DVec2::from_angle(TAU * f64::from(index) / 200.0 + 0.01) * reach + 0.5) * f64::from(side)
    };
    (0..200).map(vertex).collect()
}

fn report(ours: f64, name: &str, theirs: f64) {
    println!("  cliplab {:.2} ms, {name} {:.2} ms: {:.1}× as fast", ours * 1e3, theirs * 1e3, theirs / ours);
}

pub fn area() {
    let (ring, mut path) = (star(1024), PathBuilder::new());
    path.move_to(ring[0].x as f32, ring[0].y as f32);
    ring[1..].iter().for_each(|point| path.line_to(point.x as f32, point.y as f32));
    path.close();
    let path = path.finish().expect("a path");
    let theirs = || {
        let mut mask = Mask::new(1024, 1024).expect("a size");
        mask.fill_path(&path, FillRule::Winding, true, Transform::identity());
        mask
    };
    let ink = |bytes: &[u8]| bytes.iter().map(|&byte| f64::from(byte)).sum::<f64>();
    assert!(
        (ink(&area_mask(&ring, 1024)) / ink(theirs().data()) - 1.0).abs() < 0.01,
        "both fill the same star"
    );
    let [ours, peer] =
        race(101, [&mut || drop(black_box(area_mask(&ring, 1024))), &mut || drop(black_box(theirs()))]);
    report(ours, "tiny-skia", peer);
}

pub fn supersampling() {
    let ring = star(512);
    let is_inside = |at: DVec2| {
        let crosses = |(a, b): &(&DVec2, &DVec2)| {
            (a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) / (b.y - a.y) * (b.x - a.x)
        };
        ring.iter().zip(ring[1..].iter().chain(&ring[..1])).filter(crosses).count() % 2 == 1
    };
    let plain = || {
        let value = |pixel: i32| {
            let place = |sample: i32| {
                DVec2::new((pixel % 512 * 4 + sample % 4).into(), (pixel / 512 * 4 + sample / 4).into())
            };
            (0..16).filter(|&sample| is_inside((place(sample) + 0.5) / 4.0)).count() as f64 / 16.0
        };
        (0..512 * 512).map(value).collect::<Vec<f64>>()
    };
    assert!(supersampled(&ring, 512, 4) == plain(), "both give the same picture");
    let [ours, baseline] =
        race(3, [&mut || drop(black_box(supersampled(&ring, 512, 4))), &mut || drop(black_box(plain()))]);
    report(ours, "a test for each sample", baseline);
}
