//! Clipping a torus to a frustum, beside the plain way; and dragging the near plane through it.

use std::fmt::Write;
use std::hint::black_box;

use cliplab::Scene;
use cliplab::internal::{Fate, Mesh, clip_mesh};
use egui::vec2;
use glam::{DVec3, DVec4, dvec4};

use crate::frame::{dragging, report};
use crate::measure::race;

const PLANES: [DVec4; 6] = [
    dvec4(2.0, 0.0, -1.5, 0.0),
    dvec4(-2.0, 0.0, -1.5, 0.0),
    dvec4(0.0, 2.0, -1.0, 0.0),
    dvec4(0.0, -2.0, -1.0, 0.0),
    dvec4(0.0, 0.0, -1.0, -2.0),
    dvec4(0.0, 0.0, 1.0, 7.0),
];

fn torus(triangles: u32) -> Mesh {
    let mut mesh = Mesh::torus(triangles / 200, 100);
    let [min, max] = Mesh::extent(&mesh.vertices);
    let scale = 6.0 / (max - min).max_element();
    mesh.vertices.iter_mut().for_each(|vertex| *vertex = *vertex * scale + DVec3::new(0.5, 0.3, -4.2));
    mesh
}

/// Both return how many corners are left.
fn ours(mesh: &Mesh) -> usize {
    let mut corners = 0;
    clip_mesh(&mesh.vertices, &mesh.triangles, &PLANES, |_, fate| match fate {
        Fate::Kept => corners += 3,
        Fate::Cut(ring) => corners += ring.len(),
        Fate::Dropped => {}
    });
    corners
}

/// Six passes over every triangle, with a new `Vec` for each.
fn plain(mesh: &Mesh) -> usize {
    let pass = |ring: Vec<DVec3>, plane: &DVec4| {
        let mut kept = Vec::new();
        for (index, &to) in ring.iter().enumerate() {
            let from = ring[(index + ring.len() - 1) % ring.len()];
            let [before, after] = [from, to].map(|point| plane.dot(point.extend(1.0)));
            if before * after < 0.0 {
                kept.push(from.lerp(to, before / (before - after)));
            }
            if after >= 0.0 {
                kept.push(to);
            }
        }
        kept
    };
    let triangle = |corners: &[u32; 3]| corners.map(|corner| mesh.vertices[corner as usize]).to_vec();
    mesh.triangles.iter().map(|corners| PLANES.iter().fold(triangle(corners), pass).len()).sum()
}

fn scene_of(mesh: &Mesh) -> Scene {
    let (folder, mut obj) = (tempfile::tempdir().expect("a folder"), String::new());
    for DVec3 { x, y, z } in &mesh.vertices {
        writeln!(obj, "v {x} {y} {z}").expect("a string");
    }
    for [a, b, c] in &mesh.triangles {
        writeln!(obj, "f {} {} {}", a + 1, b + 1, c + 1).expect("a string");
    }
    let scene = r#"Scene(lesson: Frustum(
        volume: Perspective(left: -1.5, right: 1.5, bottom: -1, top: 1, near: 3.5, far: 7),
        looks_along: MinusZ,
        meshes: [File("torus.obj")],
    ))"#;
    for (name, text) in [("torus.obj", &*obj), ("scene.ron", scene)] {
        std::fs::write(folder.path().join(name), text).expect("a writable folder");
    }
    Scene::open(folder.path().join("scene.ron")).expect("a valid scene")
}

pub fn run() {
    for count in [10_000, 30_000, 100_000] {
        let mesh = torus(count);
        assert_eq!(ours(&mesh), plain(&mesh));
        let [ours, plain] = race(
            40,
            [&mut || _ = black_box(ours(black_box(&mesh))), &mut || _ = black_box(plain(black_box(&mesh)))],
        );
        let each = |seconds: f64| seconds * 1e9 / mesh.triangles.len() as f64;
        println!(
            "  {count:>7} triangles: {:5.1} ns each, plain {:5.1} ns: {:.1}× the speed",
            each(ours),
            each(plain),
            plain / ours
        );
    }
    let to_and_fro = |frame: f32| vec2(if frame % 2.0 < 1.0 { 15.0 } else { 45.0 }, 0.0);
    let drag = dragging(&scene_of(&torus(100_000)), usize::MAX, "View volume, near", to_and_fro);
    report("dragging the near plane", 100, drag);
}
