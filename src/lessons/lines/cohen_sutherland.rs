//! Cohen–Sutherland, told step by step.

use super::segment::segment_of;
use crate::algorithms::lines::cohen_sutherland::{CutFirst, Round, Verdict, clip};
use crate::algorithms::outcode::Outcode;
use crate::geometry::{Crossing, Segment};
use crate::lessons::boundaries::Wording;
use crate::lessons::named::Named;
use crate::lessons::regions::{Regions, code_value, digits};
use crate::lessons::words::counted;
use crate::model::{Convention, Namer, Numbers, Shape, ShapeKind, Side, Window, WindowBoundary};
use crate::walkthrough::{
    Chip, Column, Guide, Marks, Outcome, OutcomeCut, Phase, Role, Run, Slip, Step, Table, Value, Walkthrough,
    exact_pair,
};

const CODES: usize = 0;
const ACCEPT: usize = 2;
const REJECT: usize = 3;
const CHOOSE: usize = 4;
const CUT: usize = 5;

/// A segment is cut at each boundary once at most.
const MOST_CUTS: usize = 4;

pub fn teach(walkthrough: Walkthrough, window: &Window) -> Walkthrough {
    let regions = Regions::new(window.rect().expect("checked"), &walkthrough.conventions);
    let choice = match regions.conventions.cut_first {
        CutFirst::Boundary => "  take the first boundary in XOR",
        CutFirst::FirstEndpoint => "  take the first end that is outside",
        CutFirst::LargerOutcode => "  take the end with the larger code",
    };
    walkthrough
        .task("Give the outcodes of both ends, then clip with Cohen–Sutherland.")
        .pseudocode(&[
            "find the outcode of each end",
            "repeat:",
            "  OR = 0:   accept",
            "  AND ≠ 0:  reject",
            choice,
            "  cut, and find the new outcode",
        ])
        .using(&[
            Convention::OutcodeBits,
            Convention::BoundaryOrder,
            Convention::CutFirst,
            Convention::CutParameter,
            Convention::NewNames,
        ])
        .scenery(regions.scenery())
        .for_each(ShapeKind::Segment, |shape| CohenSutherland::trace(shape, &regions))
}

/// The two ends as they stand, and what the codes say of them.
pub struct Test {
    pub ends: [Named; 2],
    pub codes: [Outcode; 2],
    verdict: Verdict,
}

impl Test {
    pub fn or_and_xor(&self) -> [Outcode; 3] {
        let [a, b] = self.codes;
        [a | b, a & b, a ^ b]
    }

    fn span(&self) -> String {
        format!("{}–{}", self.ends[0].name, self.ends[1].name)
    }
}

pub struct Cut {
    pub end: usize,
    pub side: Side,
    pub crossing: Crossing,
}

/// Cut i leads from test i to test i + 1.
pub struct CohenSutherland {
    title: String,
    pub regions: Regions,
    pub tests: Vec<Test>,
    pub cuts: Vec<Cut>,
}

pub const fn step_of_test(test: usize) -> usize {
    2 + 2 * test
}

impl CohenSutherland {
    fn trace(shape: &Shape, regions: &Regions) -> Self {
        let conventions = &regions.conventions;
        let segment = segment_of(shape);
        let mut rounds: Vec<Round> = Vec::new();
        clip(segment, &regions.boundaries(), conventions.cut_first, &mut rounds).expect("exact cuts settle");

        let mut ends = Named::ends(shape);
        let mut namer = Namer::new(conventions.new_names, &shape.names());
        let (mut tests, mut cuts) = (Vec::new(), Vec::new());
        for Round { codes, verdict, crossing, .. } in rounds {
            tests.push(Test { ends: ends.clone(), codes, verdict });
            if let (Verdict::Cut { end, boundary }, Some(crossing)) = (verdict, crossing) {
                ends[end] = Named::new(namer.after(&ends[end].name), crossing.at.clone());
                cuts.push(Cut { end, side: conventions.boundary_order.sides()[boundary], crossing });
            }
        }
        let title = shape.short_name();
        Self { title, regions: regions.clone(), tests, cuts }
    }

    fn numbers(&self) -> Numbers {
        self.regions.conventions.numbers
    }

    fn last(&self) -> &Test {
        &self.tests[self.cuts.len()]
    }

    fn visible(&self) -> Option<&[Named; 2]> {
        (self.last().verdict == Verdict::Accept).then_some(&self.last().ends)
    }

    /// The parts that the first `cuts` cuts have dropped.
    fn dropped(&self, cuts: usize) -> Marks {
        let mut marks = Marks::default();
        for (cut, test) in self.cuts.iter().zip(&self.tests).take(cuts) {
            let old = &test.ends[cut.end];
            marks.segment(&old.at, &cut.crossing.at, Role::Dropped);
            old.mark(&mut marks, Role::Dropped);
        }
        marks
    }

    fn code_step(&self, end: usize) -> Step {
        let ends = &self.tests[0].ends;
        let point = &ends[end];
        let mut marks = Marks::default();
        self.regions.mark_region(&mut marks, &point.at, Role::Active);
        marks.segment(&ends[0].at, &ends[1].at, Role::Given);
        ends[1 - end].mark(&mut marks, Role::Given);
        point.mark_with_coordinates(&mut marks, self.numbers(), Role::Active);
        let bits = self.regions.printed_sides().map(|side| self.regions.bit_chip(side, &point.at));
        Step::new("OUTCODE", Role::Active, self.regions.code_sentence(point), CODES, marks)
            .working(self.regions.code_working(&point.at))
            .tally(format!("Outcode of {}", point.name), bits)
    }

    fn test_step(&self, index: usize) -> Step {
        let test = &self.tests[index];
        let [or, and, xor] = test.or_and_xor();
        let (badge, role, line, sentence) = match test.verdict {
            Verdict::Accept => {
                let [a, b] = test.ends.each_ref().map(|end| end.spoken(self.numbers()));
                (
                    "ACCEPT",
                    Role::Kept,
                    ACCEPT,
                    format!("OR is 0000, so both ends are inside: keep {a} to {b}."),
                )
            }
            Verdict::Reject => {
                let sides = self.regions.sides_in(and);
                let sentence =
                    format!("AND is {}: both ends are outside {sides}, so nothing is visible.", digits(and));
                ("REJECT", Role::Dropped, REJECT, sentence)
            }
            Verdict::Cut { .. } => {
                let sides = self.regions.sides_in(xor);
                let sentence = format!(
                    "Neither test decides. XOR says that {sides} may need a cut. {}",
                    self.choice(index)
                );
                ("UNDECIDED", Role::Active, CHOOSE, sentence)
            }
        };
        let mut marks = self.dropped(index);
        marks.segment(&test.ends[0].at, &test.ends[1].at, role);
        for (place, (end, code)) in test.ends.iter().zip(test.codes).enumerate() {
            let is_shaded_already = place == 1 && code == test.codes[0];
            if role != Role::Kept && !is_shaded_already {
                self.regions.mark_region(&mut marks, &end.at, Role::Given);
            }
            let detail = if role == Role::Kept {
                end.coordinates(self.numbers())
            } else {
                format!("[{}]", digits(code))
            };
            marks.point(&end.at, &end.name, Some(detail), role);
        }
        let [a, b] = test.codes.map(digits);
        let working = [("OR ", or), ("AND", and), ("XOR", xor)]
            .map(|(name, code)| format!("{a} {name} {b} = {}", digits(code)));
        Step::new(badge, role, sentence, line, marks)
            .working(working)
            .tally("Ends", self.end_chips(index, None))
    }

    /// Why the conventions pick the cut that follows this test.
    fn choice(&self, index: usize) -> String {
        let cut = &self.cuts[index];
        let (end, side) = (&self.tests[index].ends[cut.end].name, cut.side.name());
        match self.regions.conventions.cut_first {
            CutFirst::Boundary => format!("Take {side}, which {end} is outside."),
            CutFirst::FirstEndpoint => format!("{end} is the first end outside: take it, at {side}."),
            CutFirst::LargerOutcode => format!("{end} has the larger code: take it, at {side}."),
        }
    }

    fn cut_step(&self, index: usize) -> Step {
        let (cut, before, after) = (&self.cuts[index], &self.tests[index], &self.tests[index + 1]);
        let (old, new, other) = (&before.ends[cut.end], &after.ends[cut.end], &after.ends[1 - cut.end]);
        let boundary = WindowBoundary::Side(cut.side, self.regions.boundary(cut.side));
        let wording = Wording::new(&boundary, &self.regions.conventions);

        let mut marks = self.dropped(index + 1);
        wording.mark(&mut marks);
        marks.segment(&new.at, &other.at, Role::Active);
        other.mark(&mut marks, Role::Given);
        new.mark_with_coordinates(&mut marks, self.numbers(), Role::New);

        let sentence = format!(
            "{}: cut at the {} and drop that part. The new end {} {} has outcode {}.",
            wording.placing(old),
            wording.noun(),
            new.name,
            self.numbers().point(&new.at),
            digits(after.codes[cut.end]),
        );
        let edge = Segment::new(&before.ends[0].at, &before.ends[1].at);
        Step::new("CUT", Role::Active, sentence, CUT, marks)
            .working(wording.crossing_working(edge, &cut.crossing))
            .tally("Ends", self.end_chips(index + 1, Some(cut.end)))
    }

    fn end_chips(&self, test: usize, new_end: Option<usize>) -> [Chip; 2] {
        let Test { ends, codes, .. } = &self.tests[test];
        [0, 1].map(|end| {
            let settled = if codes[end] == Outcode::INSIDE { Role::Kept } else { Role::Given };
            let role = if new_end == Some(end) { Role::New } else { settled };
            Chip::new(format!("{}  {}", ends[end].name, digits(codes[end])), role)
        })
    }

    fn verdict_word(test: &Test) -> Value {
        match test.verdict {
            Verdict::Accept => "accept",
            Verdict::Reject => "reject",
            Verdict::Cut { .. } => "cut",
        }
        .into()
    }

    fn visible_part(&self) -> Option<Value> {
        self.visible().map(|ends| Value::joined(ends.iter().map(<Named>::value), " to "))
    }
}

impl Run for CohenSutherland {
    fn phases(&self) -> Vec<Phase> {
        let cuts = self.cuts.iter().map(|cut| Phase::new(cut.side.name(), 2));
        [Phase::new("codes", 2)].into_iter().chain(cuts).chain([Phase::new("done", 1)]).collect()
    }

    fn step(&self, index: usize) -> Step {
        match index.checked_sub(step_of_test(0)) {
            None => self.code_step(index),
            Some(later) if later % 2 == 0 => self.test_step(later / 2),
            Some(later) => self.cut_step(later / 2),
        }
    }

    fn tables(&self) -> Vec<Table> {
        let mut codes = self.regions.code_table();
        for (step, end) in self.tests[0].ends.iter().enumerate() {
            codes.push(step, self.regions.code_cells(end));
        }
        let mut tests = Table::open_ended(
            "Tests",
            ["Ends", "OR", "AND", "XOR", "Verdict"].map(Column::answer),
            MOST_CUTS + 1,
        );
        for (index, test) in self.tests.iter().enumerate() {
            let [or, and, xor] = test.or_and_xor().map(code_value);
            tests.push(step_of_test(index), [test.span().into(), or, and, xor, Self::verdict_word(test)]);
        }
        let columns = [
            Column::answer("Boundary"),
            Column::answer("t"),
            Column::long("New end"),
            Column::answer("Code"),
        ];
        let mut cuts = Table::open_ended("Cuts", columns, MOST_CUTS);
        for (index, (cut, after)) in self.cuts.iter().zip(&self.tests[1..]).enumerate() {
            let (new, code) = (after.ends[cut.end].value(), code_value(after.codes[cut.end]));
            cuts.push(step_of_test(index) + 1, [cut.side.name().into(), (&cut.crossing.t).into(), new, code]);
        }
        vec![codes, tests, cuts]
    }

    fn summary(&self) -> Table {
        let first = &self.tests[0];
        let answers = [Column::long("Codes")]
            .into_iter()
            .chain(["OR", "AND", "XOR"].map(Column::answer))
            .chain(["New ends", "Visible part"].map(Column::long));

        let [or, and, xor] = first.or_and_xor().map(code_value);
        let cut = |(cut, after): (&Cut, &Test)| {
            Value::joined([after.ends[cut.end].value(), code_value(after.codes[cut.end])], " ")
        };
        let cuts: Vec<Value> = self.cuts.iter().zip(&self.tests[1..]).map(cut).collect();
        let visible = self.visible().map(|ends| Value::joined(ends.iter().map(Named::position), " to "));
        Table::new("Segments", [Column::given("Segment")].into_iter().chain(answers)).with_row(
            self.step_count() - 1,
            [
                self.title.as_str().into(),
                Value::joined(first.codes.map(code_value), ", "),
                or,
                and,
                xor,
                if cuts.is_empty() { "none".into() } else { Value::joined(cuts, "; ") },
                visible.unwrap_or("nothing".into()),
            ],
        )
    }

    fn result(&self) -> Value {
        let after = match self.cuts.len() {
            0 => "at once".to_owned(),
            cuts => format!("after {}", counted(cuts, "cut", "cuts")),
        };
        match self.visible_part() {
            Some(part) => Value::Phrase(vec![part, format!(", accepted {after}").into()]),
            None => format!("nothing is visible, rejected {after}").into(),
        }
    }

    fn outcome(&self) -> Outcome {
        let cut =
            |cut: &Cut| OutcomeCut { boundary: cut.side.name().to_owned(), at: exact_pair(&cut.crossing.at) };
        Outcome {
            outcodes: Some(self.tests[0].codes.map(digits)),
            cuts: Some(self.cuts.iter().map(cut).collect()),
            ..Outcome::pieces(self.visible().map(|ends| ends.clone().map(|end| end.at)))
        }
    }

    fn guides(&self) -> &'static [Guide] {
        &super::slips::BY_OUTCODES
    }

    fn slips(&self) -> Vec<Slip> {
        self.mistaken()
    }
}
