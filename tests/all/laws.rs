//! What holds for every scene. The grids are small, so that coincidences are common.

use cliplab::Format;
use dashu_ratio::RBig;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

pub fn point() -> impl Strategy<Value = Pair> {
    (-3..=9i64, -3..=7i64)
}

/// It may cross itself, but no vertex repeats the one before.
pub fn polygon() -> impl Strategy<Value = Vec<Pair>> {
    prop::collection::vec(point(), 3..8)
        .prop_filter("a repeated vertex", |ring| edges(ring).all(|(a, b)| a != b))
}

pub fn conventions() -> impl Strategy<Value = String> {
    let order =
        || Just(vec!["Left", "Right", "Bottom", "Top"]).prop_shuffle().prop_map(|sides| sides.join(", "));
    let choices = (
        select(&["Boundary", "FirstEndpoint", "LargerOutcode"][..]),
        select(&["FirstToSecond", "LastToFirst"][..]),
        select(&["Primes", "Numbered"][..]),
        select(&["Inward", "Outward"][..]),
        select(&["Up", "Down"][..]),
        select(&["Both(2)", "Fractions", "Decimals(3)"][..]),
    );
    (order(), order(), choices).prop_map(|(bits, order, (cut, edge, names, normals, y, numbers))| {
        format!(
            "outcode_bits: [{bits}], boundary_order: [{order}], cut_first: {cut}, first_edge: {edge}, \
             new_names: {names}, normals: {normals}, y_axis: {y}, numbers: {numbers}"
        )
    })
}

fn is_in_window(point: &Exact) -> bool {
    let (min, max) = (whole((0, 0)), whole((6, 4)));
    (0..2).all(|axis| min[axis] <= point[axis] && point[axis] <= max[axis])
}

/// Points over the window and round it, none of which is on a line between grid points.
pub fn probes() -> impl Iterator<Item = Exact> {
    let off_grid = |whole: i64, prime: i64| RBig::from(whole) + RBig::from(prime / 2) / RBig::from(prime);
    (-1..7).flat_map(move |x| (-1..5).map(move |y| [off_grid(x, 1009), off_grid(y, 2003)]))
}

fn number() -> impl Strategy<Value = String> {
    prop_oneof![
        "-?[0-9]{1,9}",
        "-?[0-9]{1,4}\\.[0-9]{1,25}",
        "\"-?[0-9]{1,5}/[1-9][0-9]{0,8}\"",
        "[1-9]e-[1-3][0-9]"
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_clipped_segment_is_just_the_part_in_the_window(a in point(), b in point(), conventions in conventions()) {
        let visible = pieces(&result(&lines("CohenSutherland", SMALL_WINDOW, &[(a, b)], &conventions)));
        prop_assert_eq!(&visible, &pieces(&result(&lines("CohenSutherland", SMALL_WINDOW, &[(a, b)], ""))));
        let (a, b) = (whole(a), whole(b));
        for end in visible.iter().flatten() {
            prop_assert!(is_in_window(end) && is_between(end, &a, &b));
        }
        for sixtieths in 0..=60 {
            let at = [0, 1].map(|axis| &a[axis] + (&b[axis] - &a[axis]) * RBig::from(sixtieths) / RBig::from(60));
            prop_assert_eq!(is_in_window(&at), visible.iter().any(|ends| is_between(&at, &ends[0], &ends[1])));
        }
    }

    #[test]
    fn a_clipped_polygon_is_just_the_part_in_the_window(polygon in polygon(), conventions in conventions()) {
        let clipped = result(&polygons("SutherlandHodgman", SMALL_WINDOW, &polygon, &conventions));
        let usual = pieces(&result(&polygons("SutherlandHodgman", SMALL_WINDOW, &polygon, ""))).concat();
        let (ring, subject) = (pieces(&clipped).concat(), polygon.into_iter().map(whole).collect::<Vec<_>>());
        prop_assert!(ring.iter().all(is_in_window));
        prop_assert_eq!((ring.is_empty(), signed_area(&ring)), (usual.is_empty(), signed_area(&usual)));
        for probe in probes() {
            prop_assert_eq!(winding(&ring, &probe), if is_in_window(&probe) { winding(&subject, &probe) } else { 0 });
        }
        for pass in list(&clipped["passes"]).iter().map(|pass| list(&pass["vertices"])).filter(|list| list.len() > 1) {
            prop_assert!(edges(pass).all(|(a, b)| a["at"] != b["at"] && a["name"] != b["name"]));
        }
    }

    #[test]
    fn saving_and_opening_changes_nothing(
        title in any::<String>(),
        prompt in "(?s).{0,40}",
        name in "[A-Zα-ω(,\"\\\\/]{1,5}′?",
        [a, b, c, d] in [number(), number(), number(), number()],
        conventions in conventions(),
    ) {
        let [title, prompt, name] = [title, prompt, name].map(|text| ron::to_string(&text).unwrap());
        let scene = parse(&format!(
            "Scene(title: {title}, prompt: {prompt}, conventions: ({conventions}), lesson: Lines(
             algorithm: CohenSutherland, window: {SMALL_WINDOW}, segments: [(({a}, {b}, {name}), ({c}, {d}))]))"
        ));
        prop_assert_eq!(parse(&scene.to_ron()), scene);
    }

    #[test]
    fn a_damaged_scene_is_refused_or_runs(
        name in select(cliplab::internal::built_in_names().collect::<Vec<_>>()),
        place in any::<prop::sample::Index>(),
        removed in 0..4usize,
        inserted in "[-0-9(),\\[\\]\":/.eé \n]{0,3}",
    ) {
        let mut letters: Vec<char> = built_in(name).to_ron().chars().collect();
        let start = place.index(letters.len() - removed);
        letters.splice(start..start + removed, inserted.chars());
        match cliplab::Scene::parse(&String::from_iter(letters)) {
            Ok(scene) => prop_assert!(scene.export(Format::Svg).is_ok()),
            Err(error) => assert_contains(&error.to_string(), &["scene:", " | ", "hint: "]),
        }
    }
}
