//! How large any scene may be. Lessons whose work grows faster have lower limits of their own.

use super::Lesson;
use crate::model::{Place, Problem, Shape, ShapeKind};

const MOST_VERTICES: usize = 20_000;
const MOST_SHAPES: usize = 2_000;
/// Each is a row of a table.
const MOST_TESTS: usize = 250_000;

pub fn check(lesson: &mut Lesson) -> Result<(), Problem> {
    let shapes = lesson.shapes();
    let in_plane = shapes.iter().flat_map(|shape| std::iter::repeat_n(shape.place, shape.vertices.len()));
    let places: Vec<Place> = in_plane.chain(lesson.knobs().iter().map(|knob| knob.place)).collect();
    let too_many = |place: Place, cause: String, hint: &str| Err(Problem::new(place, cause, hint));
    // The window, or the view volume, is on top.
    if let Some(&place) = places.iter().filter(|place| place.item.is_some()).nth(MOST_VERTICES) {
        return too_many(
            place,
            format!("the scene has over {MOST_VERTICES} vertices"),
            "Simplify its shapes.",
        );
    }
    if let Some(shape) = shapes.iter().find(|shape| !shape.can_be_removed()) {
        shape.check_size(MOST_VERTICES)?;
    }
    if let Some(&[place, ..]) =
        places.chunk_by(Place::eq).filter(|run| run[0].item.is_some()).nth(MOST_SHAPES)
    {
        return too_many(
            place,
            format!("the scene has over {MOST_SHAPES} shapes"),
            "Share them among several scenes.",
        );
    }

    // Each vertex meets each edge of the window, whose corners may join each polygon.
    let Some(fixed) = shapes.iter().find(|shape| shape.kind.is_closed() && !shape.can_be_removed()) else {
        return Ok(());
    };
    let edges = fixed.vertices.len().max(4);
    let vertices =
        |shape: &Shape| shape.vertices.len() + if shape.kind == ShapeKind::Polygon { edges } else { 0 };
    match edges * shapes.iter().filter(|shape| shape.can_be_removed()).map(vertices).sum::<usize>() {
        ..=MOST_TESTS => Ok(()),
        tests => too_many(
            fixed.place,
            format!(
                "the {}'s {edges} edges could take {tests} tests, and the limit is {MOST_TESTS}",
                fixed.noun
            ),
            "Give it fewer edges, or test fewer vertices against it.",
        ),
    }
}
