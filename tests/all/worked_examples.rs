//! The textbook exercises, and the cases that trip up an implementation.

use cliplab::Format;
use serde_json::{Value, json};

use crate::support::*;

fn first_result(name: &str) -> Value {
    json(&built_in(name))["results"][0].clone()
}

fn cuts(result: &Value) -> Vec<&str> {
    list(&result["cuts"]).iter().map(|cut| cut["boundary"].as_str().unwrap()).collect()
}

fn lists(result: &Value) -> Vec<String> {
    let names = |pass: &Value| {
        list(&pass["vertices"])
            .iter()
            .map(|vertex| vertex["name"].as_str().unwrap())
            .collect::<Vec<_>>()
            .join(" ")
    };
    list(&result["passes"]).iter().map(names).collect()
}

#[test]
fn the_segments() {
    let cases: [(&str, [&str; 2], &[&str], Value); 7] = [
        ("reject-left", ["1001", "0101"], &[], json!([])),
        ("one-cut", ["0000", "1010"], &["right"], json!([[["0", "90"], ["100", "170"]]])),
        ("reject-below", ["0100", "0110"], &[], json!([])),
        ("accept", ["0000", "0000"], &[], json!([[["-90", "10"], ["90", "190"]]])),
        ("cut-then-reject", ["0100", "0010"], &["right"], json!([])),
        ("three-cuts", ["0100", "1001"], &["left", "bottom", "top"], json!([[["0", "0"], ["-80", "200"]]])),
        (
            "four-cuts",
            ["1001", "0110"],
            &["left", "right", "bottom", "top"],
            json!([[["-75/2", "200"], ["75/2", "0"]]]),
        ),
    ];
    let together = json(&built_in("five-segments"));
    for (index, (name, codes, boundaries, pieces)) in cases.into_iter().enumerate() {
        let result = first_result(name);
        assert_eq!(
            (&result["outcodes"], &cuts(&result)[..], &result["pieces"]),
            (&json!(codes), boundaries, &pieces),
            "{name}"
        );
        assert!(index >= 5 || together["results"][index] == result, "{name}");
    }
    assert_eq!(first_result("cut-then-reject")["cuts"][0]["at"], json!(["100", "-45"]));
    assert_contains(
        &text(&built_in("three-cuts"), Format::Markdown),
        &["P2′ (−100, 250)", "P1′ (0, 0)", "P2″ (−80, 200)"],
    );
}

#[test]
fn the_triangles() {
    assert_eq!(lists(&first_result("triangle")), ["2' 3 3'", "3 3' 2'", "3' 2' 3", "3'' 2' 3 3'''"]);
    assert_eq!(
        lists(&first_result("small-triangle")),
        ["2 2' 3' 1", "2' 3' 1 2", "2'' 1' 2 2'", "1' 2 2' 2''"]
    );
    assert_eq!(
        json(&built_in("triangle"))["tables"][4],
        json!({"title": "Top, y ≤ 200", "columns": ["Edge", "Case", "Crossing", "Output"], "rows": [
            ["3′ → 2′", "OUT-IN", "3″ (−100, 200)", "3″, 2′"],
            ["2′ → 3", "IN-IN", "", "3"],
            ["3 → 3′", "IN-OUT", "3‴ (−75, 200)", "3‴"],
        ]})
    );
    for (name, sides) in [("three-sides", 3), ("four-sides", 4), ("five-sides", 5), ("seven-sides", 7)] {
        assert_eq!(pieces(&first_result(name))[0].len(), sides, "{name}");
    }
}

#[test]
fn a_polygon_around_the_window_fills_it() {
    let mut ring = pieces(&first_result("around-the-window")).remove(0);
    ring.sort();
    assert_eq!(ring, [(-100, 0), (-100, 200), (100, 0), (100, 200)].map(whole));
}

#[test]
fn points_on_a_boundary_are_inside() {
    let scene =
        format!("Scene(lesson: Points(window: {SMALL_WINDOW}, points: [(1, 1), (6, 4), (7, 4), (-1, 5)]))");
    assert_eq!(
        json(&parse(&scene))["results"],
        json!([
            {"location": "inside", "outcode": "0000"}, {"location": "boundary", "outcode": "0000"},
            {"location": "outside", "outcode": "0010"}, {"location": "outside", "outcode": "1001"},
        ])
    );
}

#[test]
fn awkward_segments() {
    let cases = [
        ("vertical", ((2, -3), (2, 9)), Some([(2, 0), (2, 4)])),
        ("no length, inside", ((2, 2), (2, 2)), Some([(2, 2), (2, 2)])),
        ("no length, outside", ((9, 2), (9, 2)), None),
        ("along a boundary", ((9, 4), (-2, 4)), Some([(6, 4), (0, 4)])),
        ("touching a corner", ((4, 6), (8, 2)), Some([(6, 4), (6, 4)])),
        ("through two corners", ((-3, -2), (9, 6)), Some([(0, 0), (6, 4)])),
    ];
    for (name, segment, want) in cases {
        let want: Vec<Vec<Exact>> = want.into_iter().map(|ends| ends.map(whole).into()).collect();
        assert_eq!(pieces(&result(&lines("CohenSutherland", SMALL_WINDOW, &[segment], ""))), want, "{name}");
    }
}

#[test]
fn each_convention_changes_the_steps_as_documented() {
    let clipped =
        |conventions| result(&lines("CohenSutherland", SMALL_WINDOW, &[((2, 6), (8, -3))], conventions));
    assert_eq!(cuts(&clipped("")), ["right", "top"]);
    assert_eq!(cuts(&clipped("boundary_order: [Bottom, Top, Left, Right]")), ["bottom", "top"]);
    assert_eq!(cuts(&clipped("cut_first: FirstEndpoint")), ["top", "right"]);
    assert_eq!(
        cuts(&clipped("cut_first: LargerOutcode, outcode_bits: [Right, Left, Top, Bottom]")),
        ["right", "top"]
    );
    assert_eq!(clipped("y_axis: Down")["outcodes"], json!(["0100", "1010"]));

    let triangle = |conventions| {
        lists(&result(&polygons("SutherlandHodgman", SMALL_WINDOW, &[(2, 1), (2, 3), (-2, 2)], conventions)))
    };
    assert_eq!(triangle("first_edge: LastToFirst")[0], "3' 1 2 2'");
    assert_eq!(triangle("new_names: Numbered")[0], "2 I1 I2 1");
}

#[test]
fn a_crossing_on_a_vertex_is_not_repeated_and_the_row_says_so() {
    let scene = polygons("SutherlandHodgman", SMALL_WINDOW, &[(0, 1), (-2, 2), (0, 3), (3, 2)], "");
    assert_eq!(lists(&result(&scene))[0], "3 4 1");
    assert_contains(
        &text(&parse(&scene), Format::Markdown),
        &["1 itself, not repeated", "3 itself, not repeated"],
    );
}

#[test]
fn no_pass_runs_when_the_bounding_box_decides() {
    for (polygon, piece_count) in [([(0, 0), (6, 0), (3, 4)], 1), ([(7, 0), (9, 0), (8, 9)], 0)] {
        let result = result(&polygons("SutherlandHodgman", SMALL_WINDOW, &polygon, ""));
        assert_eq!((lists(&result).len(), pieces(&result).len()), (0, piece_count));
    }
}
