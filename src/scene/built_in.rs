//! The scenes that ship inside the program, in the order of the course. This one list drives the
//! window's menu, `cliplab list` and the tests.

use std::sync::LazyLock;

use super::Scene;

pub struct BuiltIn {
    pub name: &'static str,
    pub chapter: &'static str,
    pub scene: Scene,
}

macro_rules! course {
    ($($chapter:literal: [$($name:literal),* $(,)?]),* $(,)?) => {
        vec![$($(load($chapter, $name, include_str!(concat!("../../scenes/", $name, ".ron")))),*),*]
    };
}

static ALL: LazyLock<Vec<BuiltIn>> = LazyLock::new(|| {
    course! {
        "Lines": [
            "point", "accept", "reject-left", "reject-below", "one-cut", "cut-then-reject", "three-cuts",
            "four-cuts", "through-a-corner", "five-segments",
        ],
        "Polygons": [
            "triangle", "small-triangle", "three-sides", "four-sides", "five-sides", "seven-sides",
            "around-the-window", "convex-window",
        ],
    }
});

fn load(chapter: &'static str, name: &'static str, source: &str) -> BuiltIn {
    let scene = Scene::from_bytes(source.as_bytes(), name)
        .unwrap_or_else(|error| panic!("a built-in scene is broken: {error}"));
    BuiltIn { name, chapter, scene }
}

pub fn all() -> &'static [BuiltIn] {
    &ALL
}
