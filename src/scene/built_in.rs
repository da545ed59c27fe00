//! The scenes that ship inside the program, in the order of the course. This one list drives the
//! window's menu, `cliplab list` and the tests.

use std::sync::LazyLock;

use super::Scene;

pub struct BuiltIn {
    pub name: &'static str,
    pub chapter: &'static str,
    pub opens: Opens,
    pub scene: Scene,
}

/// An exercise keeps its answer back; a demonstration shows its point at a glance.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Opens {
    AtStep(usize),
    AtResult,
}

macro_rules! course {
    ($($chapter:literal: [$($name:literal $(=> $opens:expr)?),* $(,)?]),* $(,)?) => {
        vec![$($(load(
            $chapter,
            $name,
            [$($opens,)? AtStep(0)][0],
            include_str!(concat!("../../scenes/", $name, ".ron")),
        )),*),*]
    };
}

static ALL: LazyLock<Vec<BuiltIn>> = LazyLock::new(|| {
    use Opens::{AtResult, AtStep};
    course! {
        "First steps": ["why-clip" => AtStep(2), "point", "half-plane" => AtStep(2), "naive", "vertical"],
        "Cohen–Sutherland": [
            "accept", "reject-left", "reject-below", "one-cut", "cut-then-reject", "three-cuts",
            "four-cuts", "through-a-corner", "five-segments",
        ],
        "Parametric lines": [
            "parametric", "corner-miss" => AtResult, "liang-barsky", "cyrus-beck", "cost" => AtResult,
        ],
        "Polygons": [
            "open-pieces" => AtResult, "no-edge-left" => AtResult, "triangle", "small-triangle",
            "around-the-window", "pipeline", "convex-window", "three-sides", "four-sides", "five-sides",
            "seven-sides", "triangle-mesh" => AtResult,
        ],
        "Concave polygons": [
            "false-edges" => AtResult, "two-pieces" => AtResult, "three-pieces" => AtResult,
            "concave-window" => AtResult, "shared-edges" => AtResult,
        ],
        "Inside or outside": [
            "convexity", "signs", "normals", "ray-test", "ray-through-vertex" => AtResult,
            "spans" => AtResult, "grazing" => AtResult, "splitting" => AtResult,
        ],
        "Three dimensions": [
            "homogeneous" => AtStep(3), "one-plane" => AtStep(2), "view-volume", "outcodes-3d",
            "frustum-segment", "behind-the-eye" => AtResult, "mesh" => AtResult, "extra-plane" => AtResult,
            "clip-space", "inset" => AtResult, "when-to-clip" => AtStep(2), "eye-plane" => AtStep(2),
        ],
        "Solids": ["face-test", "ray-test-3d", "solid-spans" => AtResult, "solid-parts" => AtResult],
        "Real machines": [
            "doubled-vertex" => AtResult, "sliver" => AtResult, "never-settles" => AtResult,
            "epsilon" => AtResult, "scissoring" => AtResult, "round-window" => AtResult,
        ],
        "Aliasing": [
            "staircases", "thin-shapes", "chequerboard", "zone-plate", "few-sides", "snapped", "banding",
            "wagon-wheel", "worming", "jumping", "undersampled" => AtResult, "at-the-limit" => AtResult,
            "filter-first" => AtResult,
        ],
        "Antialiasing": [
            "thin-line" => AtResult, "wide-line" => AtResult, "mask" => AtResult, "wide-mask" => AtResult,
            "exact-area" => AtResult, "line-area" => AtResult, "cone-filter" => AtResult,
            "line-brightness" => AtResult, "scan-lines" => AtResult, "shifted-pixels" => AtResult,
            "pitteway-watkinson" => AtResult, "three-remedies", "sample-patterns", "linear-light",
        ],
    }
});

fn load(chapter: &'static str, name: &'static str, opens: Opens, source: &str) -> BuiltIn {
    let scene = Scene::from_bytes(source.as_bytes(), name)
        .unwrap_or_else(|error| panic!("a built-in scene is broken: {error}"));
    BuiltIn { name, chapter, opens, scene }
}

pub fn all() -> &'static [BuiltIn] {
    &ALL
}

pub fn position(name: &str) -> Option<usize> {
    ALL.iter().position(|entry| entry.name.eq_ignore_ascii_case(name))
}
