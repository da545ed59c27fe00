//! The words and arithmetic for testing a point against a boundary, and for crossing one.

use crate::geometry::{AxisBoundary, Boundary, Crossing, Exact, HalfPlane, Keep, Point, Segment};
use crate::model::{Conventions, Name, Normals, Numbers, WindowBoundary};
use crate::walkthrough::{Marks, Role};

/// A point with the name that the tables call it by.
#[derive(Clone, Debug, PartialEq)]
pub struct Named {
    pub name: Name,
    pub at: Point,
}

impl Named {
    pub fn all(shape: &crate::model::Shape) -> Vec<Self> {
        shape.names().into_iter().zip(shape.outline()).map(|(name, at)| Self { name, at }).collect()
    }

    pub fn value(&self) -> crate::walkthrough::Value {
        crate::walkthrough::Value::named(&self.name, &self.at)
    }

    pub fn mark(&self, marks: &mut Marks, role: Role) {
        marks.point(&self.at, &self.name, None, role);
    }

    pub fn mark_with_coordinates(&self, marks: &mut Marks, numbers: Numbers, role: Role) {
        marks.point(&self.at, &self.name, Some(numbers.point(&self.at)), role);
    }
}

pub fn capitalised(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().map(|first| first.to_uppercase().chain(letters).collect()).unwrap_or_default()
}

/// `left`, `left and top`, `left, right and top`
pub fn listed(words: &[impl AsRef<str>]) -> String {
    let words: Vec<&str> = words.iter().map(AsRef::as_ref).collect();
    match &words[..] {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => words.concat(),
    }
}

/// `no cuts`, `1 cut`, `2 cuts`
pub fn counted(count: usize, one: &str, many: &str) -> String {
    match count {
        0 => format!("no {many}"),
        1 => format!("1 {one}"),
        _ => format!("{count} {many}"),
    }
}

fn relation(keep: Keep, is_inside: bool) -> &'static str {
    match (keep, is_inside) {
        (Keep::AtLeast, true) => "≥",
        (Keep::AtLeast, false) => "<",
        (Keep::AtMost, true) => "≤",
        (Keep::AtMost, false) => ">",
    }
}

impl AxisBoundary {
    /// What holds inside (`y ≤ 200`) or outside (`y > 200`).
    pub fn condition(&self, is_inside: bool, numbers: Numbers) -> String {
        format!("{} {} {}", self.axis.letter(), relation(self.keep, is_inside), numbers.operand(&self.limit))
    }

    /// What holds for this point: `220 > 200`.
    pub fn comparison(&self, point: &Point, numbers: Numbers) -> String {
        let relation = relation(self.keep, self.contains(point));
        format!("{} {relation} {}", numbers.operand(&point[self.axis]), numbers.operand(&self.limit))
    }

    pub fn crossing_working(
        &self,
        edge: Segment<&Point>,
        crossing: &Crossing,
        numbers: Numbers,
    ) -> Vec<String> {
        let (across, along) = (self.axis, self.axis.other());
        let difference = |a: &Exact, b: &Exact| format!("({} − {})", numbers.operand(a), numbers.term(b));
        let Segment { start, end } = edge;
        vec![
            format!(
                "t = {} / {} {}",
                difference(&self.limit, &start[across]),
                difference(&end[across], &start[across]),
                numbers.equals(&crossing.t)
            ),
            format!(
                "{} = {} + {} · {} {}",
                along.letter(),
                numbers.operand(&start[along]),
                numbers.term(&crossing.t),
                difference(&end[along], &start[along]),
                numbers.equals(&crossing.at[along])
            ),
        ]
    }
}

/// `(x, y) = start + t · (end − start) = …`
pub fn point_working(edge: Segment<&Point>, t: &Exact, numbers: Numbers) -> String {
    let at = edge.start.towards(edge.end, t);
    let answer = crate::walkthrough::Value::from(&at).as_answer(numbers).to_string();
    let is_rounded =
        numbers.places().is_some_and(|places| [at.x, at.y].iter().any(|v| v.as_decimal(places).is_none()));
    let sign = match numbers {
        _ if answer.starts_with('≈') => "",
        Numbers::Decimals(_) if is_rounded => "≈ ",
        _ => "= ",
    };
    let (start, delta) = (numbers.operands(edge.start), numbers.operands(&(edge.end - edge.start)));
    format!("{start} + {} · {delta} {sign}{answer}", numbers.term(t))
}

/// A window's boundary, spoken of in a course's conventions.
#[derive(Clone, Copy)]
pub struct Wording<'a> {
    pub boundary: &'a WindowBoundary,
    numbers: Numbers,
    normals: Normals,
}

impl<'a> Wording<'a> {
    pub fn new(boundary: &'a WindowBoundary, conventions: &Conventions) -> Self {
        Self { boundary, numbers: conventions.numbers, normals: conventions.normals }
    }

    /// The boundary's half-plane, with the normal that the course would draw.
    pub fn with_normal(self) -> HalfPlane {
        let half = self.boundary.half_plane();
        if self.normals == Normals::Outward { half.flipped() } else { half }
    }

    /// d = n·(P − W), whose sign tells inside from outside.
    pub fn distance(self, point: &Point) -> Exact {
        self.with_normal().distance(point)
    }

    /// `top boundary`, or `edge W1W2`.
    pub fn noun(self) -> String {
        match self.boundary {
            WindowBoundary::Side(side, _) => format!("{} boundary", side.name()),
            WindowBoundary::Edge { .. } => format!("edge {}", self.boundary.name()),
        }
    }

    /// `Top, y ≤ 200`, or `Edge W1W2, n = (0, 1)`.
    pub fn title(self) -> String {
        match self.boundary {
            WindowBoundary::Side(side, line) => {
                format!("{}, {}", capitalised(side.name()), line.condition(true, self.numbers))
            }
            WindowBoundary::Edge { .. } => {
                format!(
                    "Edge {}, n = {}",
                    self.boundary.name(),
                    self.numbers.operands(&self.with_normal().inward)
                )
            }
        }
    }

    fn distance_relation(self, is_inside: bool) -> &'static str {
        relation(if self.normals == Normals::Inward { Keep::AtLeast } else { Keep::AtMost }, is_inside)
    }

    /// `d = −3 < 0`
    pub fn distance_comparison(self, point: &Point) -> String {
        let relation = self.distance_relation(self.boundary.contains(point));
        format!("d = {} {relation} 0", self.numbers.operand(&self.distance(point)))
    }

    /// `3′ is outside (220 > 200)`
    pub fn placing(self, point: &Named) -> String {
        let comparison = match self.boundary {
            WindowBoundary::Side(_, line) => line.comparison(&point.at, self.numbers),
            WindowBoundary::Edge { .. } => self.distance_comparison(&point.at),
        };
        let side = if self.boundary.contains(&point.at) { "inside" } else { "outside" };
        format!("{} is {side} ({comparison})", point.name)
    }

    /// `t = d₀ / (d₀ − d₁) = …`
    pub fn parameter_working(self, edge: Segment<&Point>, t: &Exact) -> String {
        let (d0, d1) =
            (self.numbers.operand(&self.distance(edge.start)), self.numbers.term(&self.distance(edge.end)));
        format!("t = {d0} / ({d0} − {d1}) {}", self.numbers.equals(t))
    }

    pub fn crossing_working(self, edge: Segment<&Point>, crossing: &Crossing) -> Vec<String> {
        match self.boundary {
            WindowBoundary::Side(_, line) => line.crossing_working(edge, crossing, self.numbers),
            WindowBoundary::Edge { .. } => {
                vec![
                    self.parameter_working(edge, &crossing.t),
                    point_working(edge, &crossing.t, self.numbers),
                ]
            }
        }
    }

    /// Draws it as the active boundary.
    pub fn mark(self, marks: &mut Marks) {
        let outside = match self.boundary {
            WindowBoundary::Side(_, line) => line.condition(false, self.numbers),
            WindowBoundary::Edge { edge, .. } => {
                let middle = edge.start.towards(&edge.end, &Exact::ratio(1, 2));
                marks.pointer(&middle, &self.with_normal().inward, Role::Active);
                format!("d {} 0", self.distance_relation(false))
            }
        };
        marks.boundary(&self.boundary.half_plane(), self.noun(), format!("outside: {outside}"));
    }
}
