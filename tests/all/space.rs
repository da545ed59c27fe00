//! The lessons in three dimensions: worked examples, laws, OBJ files and the window.

use std::fs;

use cliplab::{Format, Scene};
use dashu_ratio::RBig;
use egui::{Key, vec2};
use proptest::prelude::*;
use serde_json::{Value, json};
use tempfile::tempdir;

use crate::driver::Driver;
use crate::support::{json as json_of, *};

fn number(value: &Value) -> RBig {
    value.as_str().unwrap().parse().unwrap()
}

#[test]
fn the_face_in_3x_5y_7z_1_puts_the_point_outside_by_both_methods() {
    let normals = built_in("face-test").to_ron();
    for scene in [normals.replace("Normals", "Signs"), normals] {
        assert_contains(&text(&parse(&scene), Format::Markdown), &["| −3 ", "**Result:** outside"]);
    }
    let mut driver = Driver::new();
    driver.open_lesson("face-test");
    driver.expect(&["= (3, 5, 7)", "(3, 5, 7)·(2, 2, 0) = 16", "(3, 5, 7)·(2, 1, −2) = −3"]);
}

#[test]
fn dividing_first_lands_a_point_behind_the_eye_in_the_picture() {
    let scene = built_in("when-to-clip");
    assert_contains(&text(&scene, Format::Markdown), &["(−8, −2, −10)", "(8, 2, 10)"]);
    let fault = |scene| json_of(&built_in(scene))["results"][0]["faults"]["after-divide"].clone();
    assert_eq!(
        [fault("when-to-clip"), fault("eye-plane")],
        [json!(["wrong-picture"]), json!(["divides-by-zero"])]
    );
}

/// Columns of the given heights, side by side and two deep.
fn skyline(heights: &[i64]) -> String {
    let mut outline = vec![(heights.len(), 0), (0, 0)];
    outline.extend(heights.iter().enumerate().flat_map(|(x, &height)| [(x, height), (x + 1, height)]));
    outline.dedup();
    let count = outline.len();
    let vertices: Vec<_> = [0, 2].iter().flat_map(|z| outline.iter().map(move |(x, y)| (x, y, z))).collect();
    let mut faces: Vec<Vec<usize>> = vec![(0..count).collect(), (count..2 * count).collect()];
    faces.extend((0..count).map(|a| vec![a, (a + 1) % count, (a + 1) % count + count, a + count]));
    format!("Scene(lesson: Solid(method: Splitting, vertices: {vertices:?}, faces: {faces:?}))")
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn no_result_has_a_negative_w(corners in any::<[[i8; 4]; 3]>(), from_zero: bool) {
        let [a, b, c] = corners.map(|corner| corner.map(|value| value / 20)).map(|[x, y, z, w]| (x, y, z, w));
        prop_assume!(a != b && b != c && c != a);
        let depth = if from_zero { "ZeroToOne" } else { "MinusOneToOne" };
        let scene = format!("Scene(lesson: ClipSpace(depth: {depth}, segments: [({a:?}, {b:?})], polygons: [{:?}]))", [a, b, c]);
        for result in list(&json_of(&parse(&scene))["results"]) {
            for point in list(&result["pieces"]).iter().flat_map(list) {
                let w = number(&point[3]);
                prop_assert!(w >= RBig::ZERO);
                prop_assert!((0..3).all(|axis| (-w.clone()..=w.clone()).contains(&number(&point[axis]))));
            }
        }
    }

    #[test]
    fn convex_parts_add_up_to_the_solid(heights in prop::collection::vec(1..5i64, 2..5)) {
        let exported = json_of(&parse(&skyline(&heights)));
        let parts = list(&exported["results"]).iter().find_map(|result| result["parts"].as_array()).unwrap();
        let volume = parts.iter().fold(RBig::ZERO, |sum, part| sum + number(&part["volume"]));
        prop_assert_eq!(volume, RBig::from(2 * heights.iter().sum::<i64>()));
    }
}

#[test]
fn an_open_solid_is_refused_and_its_gap_named() {
    let open = built_in("face-test")
        .to_ron()
        .replace("[1, 2, 3]", "[1, 2, 4], [2, 3, 4]")
        .replace(r#""w")]"#, r#""w"), (0, 3, 0)]"#);
    let error = Scene::parse(&open).unwrap_err().to_string();
    assert_contains(&error, &["not closed"]);
}

/// A quad inside, a concave hexagon that is cut, a triangle outside by negative indices, and a line.
const OBJ: &str = "mtllib missing.mtl\nv 0 0 -3\nv 1 0 -3\nv 1 1 -3\nv 0 1 -3\nvt 0 0\nf 1/1 2/1 3/1 4/1\n\
    v 0 0 -4\nv 9 0 -4\nv 9 1 -4\nv 1 1 -4\nv 1 2 -4\nv 0 2 -4\nf 5 6 7 8 9 10\n\
    v 0 0 5\nv 1 0 5\nv 0 1 5\nf -3 -2 -1\nl 1 11\n";

const SCENE: &str = r#"Scene(lesson: Frustum(
    volume: Orthographic(left: -3, right: 3, bottom: -3, top: 3, near: 1, far: 7),
    looks_along: MinusZ,
    meshes: [File("shape.obj")],
))"#;

#[test]
fn an_obj_file_s_own_faces_are_counted_and_its_faults_placed() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("scene.ron"), SCENE).unwrap();
    let run = || cliplab(folder.path(), "export scene.ron --format json", "");
    assert_contains(&run().stderr, &["scene.ron:4", "shape.obj"]);

    fs::write(folder.path().join("shape.obj"), OBJ).unwrap();
    let exported: Value = serde_json::from_str(&run().stdout).unwrap();
    assert_eq!(exported["results"][0]["faces"], json!({"kept": 1, "cut": 1, "dropped": 1}));

    for (good, bad, line) in
        [("f 5 6 7", "f 5 99 7", 14), ("v 1 1 -3", "v 1 one -3", 4), ("f -3", "f -30", 18)]
    {
        fs::write(folder.path().join("shape.obj"), OBJ.replace(good, bad)).unwrap();
        assert_contains(&run().stderr, &[&format!("shape.obj:{line}")]);
    }
}

#[test]
fn a_dropped_mesh_is_placed_in_view_and_saved_with_the_scene() {
    let (folder, mut driver) = (tempdir().unwrap(), Driver::new());
    fs::write(folder.path().join("shape.obj"), OBJ).unwrap();
    driver.drop_file(&folder.path().join("shape.obj"));
    driver.wait_for("kept");
    let before = json_of(&driver.scene())["results"].clone();
    assert_ne!(before[0]["faces"]["dropped"], 3);

    driver.command(Key::S);
    driver.give_path(&folder.path().join("saved.ron"));
    assert_contains(&fs::read_to_string(folder.path().join("saved.ron")).unwrap(), &[r#"File("shape.obj")"#]);
    assert_eq!(json_of(&Scene::open(folder.path().join("saved.ron")).unwrap())["results"], before);
}

#[test]
fn the_near_plane_drags_and_the_view_turns_without_changing_the_scene() {
    let mut driver = Driver::new();
    driver.open_lesson("frustum-segment");
    let (before, near) = (driver.ron(), driver.place("View volume, near"));
    driver.drag(near, near + vec2(50.0, 0.0));
    assert!(!driver.ron().contains("near: 2,") && driver.ron().contains("far: 7"));
    driver.command(Key::Z);
    assert_eq!(driver.ron(), before);

    let eye = driver.place("Camera, eye");
    driver.drag(eye - vec2(0.0, 150.0), eye - vec2(-90.0, 150.0));
    assert_ne!(driver.place("Camera, eye"), eye);
    assert_eq!(driver.ron(), before);
}

#[test]
fn a_flat_scene_lifted_into_space_keeps_its_answer() {
    let mut driver = Driver::new();
    driver.open_lesson("four-cuts");
    let flat = pieces(&json_of(&driver.scene())["results"][0]);
    // The shapes stand twice as far off as the near plane, so they are twice as large.
    let doubled: Vec<_> =
        flat[0].iter().map(|point| point.clone().map(|value| value * RBig::from(2))).collect();
    driver.key(Key::Num3);
    assert_contains(&driver.ron(), &["Frustum("]);
    assert_eq!(pieces(&json_of(&driver.scene())["results"][0]), [doubled]);
}

#[test]
fn a_click_on_a_mesh_steps_through_that_face() {
    let mut driver = Driver::new();
    driver.open_lesson("extra-plane");
    driver.click_at(driver.place("Mesh notched, at") + vec2(-25.0, 30.0));
    assert_contains(&driver.ron(), &["face: "]);
    driver.expect(&["Left, H = "]);
}

#[test]
fn end_goes_to_the_answer_and_not_to_the_planes_derived_after_it() {
    let mut driver = Driver::new();
    driver.open_lesson("frustum-segment");
    driver.key(Key::End);
    assert!(!driver.shows("A point is in view"));
    driver.expect(&["DONE"]);
}

#[test]
fn points_and_the_camera_follow_the_pointer() {
    let mut driver = Driver::new();
    driver.open_lesson("frustum-segment");
    driver.click("Side view");
    for handle in ["Segment, P2", "Camera, eye"] {
        let (before, from) = (driver.ron(), driver.place(handle));
        let to = from + vec2(-30.0, 45.0);
        driver.hold(from, to);
        assert!(driver.place(handle).distance(to) < 20.0, "{handle}");
        driver.release(to);
        assert_ne!(driver.ron(), before);
    }
}
