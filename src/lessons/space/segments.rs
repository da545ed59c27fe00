//! A segment against a volume: parametrically, and by Cohen–Sutherland.

use std::sync::Arc;

use super::{Clipper, Member, apex_remark};
use crate::algorithms::lines::cohen_sutherland::{self, Round, Verdict};
use crate::algorithms::lines::interval::{Effect, Interval, Narrowing};
use crate::algorithms::lines::parametric;
use crate::geometry::{Exact, Vector};
use crate::lessons::guides;
use crate::lessons::named::{Named, places};
use crate::lessons::words::listed;
use crate::model::{Namer, Numbers};
use crate::walkthrough::{
    Chip, Column, Guide, Marks, Mistake, Outcome, OutcomeCut, Phase, Role, Run, Slip, Step, Table, Value,
    exact_coordinates,
};

type Ends<const D: usize> = [Named<Vector<D>>; 2];

/// A segment as given, and what is left of it.
pub struct Clipped<const D: usize> {
    pub title: String,
    pub ends: Ends<D>,
    pub pieces: Vec<Ends<D>>,
}

impl<const D: usize> Clipped<D> {
    pub fn new(member: &Member<D>, visible: &[Interval], conventions: &crate::model::Conventions) -> Self {
        let ends: Ends<D> = [0, 1].map(|end| member.vertices[end].clone());
        let mut namer = Namer::new(conventions.new_names, &ends.each_ref().map(|end| end.name.clone()));
        let mut end_at = |t: &Exact, replaced: &Named<Vector<D>>| match ends[0].at.towards(&ends[1].at, t) {
            at if at == replaced.at => replaced.clone(),
            at => Named::new(namer.after(&replaced.name), at),
        };
        let pieces =
            visible.iter().map(|range| [end_at(&range.t0, &ends[0]), end_at(&range.t1, &ends[1])]).collect();
        Self { title: member.short_name.clone(), pieces, ends }
    }

    pub fn at(&self, t: &Exact) -> Vector<D> {
        self.ends[0].at.towards(&self.ends[1].at, t)
    }

    /// The whole segment, dashed.
    pub fn ghost(&self, marks: &mut Marks) {
        marks.wire(&places(&self.ends), false, Role::Dropped);
        self.ends.iter().for_each(|end| end.mark(marks, Role::Dropped));
    }

    pub fn step(&self, sentence: String, line: usize, numbers: Numbers) -> Step {
        let mut marks = Marks::default();
        marks.wire(&places(&self.ends), false, Role::Dropped);
        self.ends
            .iter()
            .filter(|end| !self.pieces.iter().flatten().any(|kept| kept == *end))
            .for_each(|end| end.mark(&mut marks, Role::Dropped));
        for piece in &self.pieces {
            marks.wire(&places(piece), false, Role::Kept);
            piece.iter().for_each(|end| end.mark_with_coordinates(&mut marks, numbers, Role::Kept));
        }
        let (badge, role) =
            if self.pieces.is_empty() { ("REJECT", Role::Dropped) } else { ("DONE", Role::Kept) };
        let sentence = sentence + apex_remark(self.pieces.iter().flatten().map(|end| &end.at));
        Step::new(badge, role, sentence, line, marks)
            .working(self.pieces.iter().flatten().take(2).map(|end| end.spoken(numbers)))
    }

    pub fn result(&self) -> Value {
        let piece = |ends: &Ends<D>| Value::joined(ends.iter().map(|end| end.value()), " to ");
        if self.pieces.is_empty() {
            "nothing is visible".into()
        } else {
            Value::joined(self.pieces.iter().map(piece), "; ")
        }
    }

    pub fn summary(&self, step: usize) -> Table {
        Table::new("Segments", [Column::given("Segment"), Column::long("Visible part")])
            .with_row(step, [self.title.as_str().into(), self.result()])
    }

    pub fn outcome(&self) -> Outcome {
        Outcome::spatial_pieces(self.pieces.iter().map(places))
    }
}

pub struct Narrowed<const D: usize> {
    clipper: Arc<Clipper<D>>,
    clipped: Clipped<D>,
    rows: Vec<Narrowing>,
}

impl<const D: usize> Narrowed<D> {
    pub fn trace(clipper: Arc<Clipper<D>>, member: &Member<D>) -> Self {
        let (segment, mut rows) = (member.segment(), Vec::new());
        let visible = parametric::clip(&segment, &clipper.planes(), &mut rows);
        Self { clipped: Clipped::new(member, visible.as_slice(), &clipper.conventions), clipper, rows }
    }

    /// The case, its line of pseudocode, and its t.
    fn case(row: &Narrowing) -> (&'static str, usize, Option<&Exact>) {
        match &row.effect {
            Effect::Inside => ("inside", 1, None),
            Effect::Outside => ("outside", 2, None),
            Effect::Enters(t) => ("entering", 3, Some(t)),
            Effect::Leaves(t) => ("leaving", 4, Some(t)),
        }
    }

    fn plane_step(&self, side: usize) -> Step {
        let (clipper, row, [start, end], numbers) =
            (&self.clipper, &self.rows[side], &self.clipped.ends, self.clipper.numbers());
        let (case, line, t) = Self::case(row);
        let mut marks = clipper.lit(side, &[&start.at, &end.at]);
        self.clipped.ghost(&mut marks);
        if !row.interval.is_empty() && row.effect != Effect::Outside {
            let kept = [&row.interval.t0, &row.interval.t1].map(|t| self.clipped.at(t));
            marks.directed_wire(&kept[0], &kept[1], Role::Given);
            marks.wire(&kept, false, Role::Kept);
        }
        t.into_iter().for_each(|t| {
            marks.spot(&self.clipped.at(t), format!("t = {}", numbers.operand(t)), None, Role::New)
        });
        let consequence = match &row.effect {
            Effect::Inside => "nothing changes".to_owned(),
            Effect::Outside => "reject it".to_owned(),
            Effect::Enters(_) => format!("it enters, and t₀ = {}", numbers.operand(&row.interval.t0)),
            Effect::Leaves(_) => format!("it leaves, and t₁ = {}", numbers.operand(&row.interval.t1)),
        };
        let sentence = format!(
            "At the {} plane, {} and {}: {consequence}.",
            clipper.sides[side].name,
            clipper.placing(side, start),
            clipper.placing(side, end)
        );
        let distances =
            [clipper.distance_working(side, "d₀", &start.at), clipper.distance_working(side, "d₁", &end.at)];
        let parameter = t.map(|_| {
            let [parameter, _point] = clipper.crossing_working(side, &start.at, &end.at);
            parameter
        });
        Step::new(case.to_uppercase(), Role::Active, sentence, line, marks)
            .working(distances.into_iter().chain(parameter))
    }
}

impl<const D: usize> Run for Narrowed<D> {
    fn pseudocode(&self) -> Option<&'static [&'static str]> {
        Some(&[
            "for each plane, d₀ = H·P₁, d₁ = H·P₂:",
            "  both inside:  no change",
            "  both outside: reject",
            "  entering: t₀ = max(t₀, t)",
            "  leaving:  t₁ = min(t₁, t)",
            "t₀ > t₁: reject",
            "keep P(t₀) to P(t₁)",
        ])
    }

    fn phases(&self) -> Vec<Phase> {
        self.clipper
            .sides
            .iter()
            .take(self.rows.len())
            .map(|side| Phase::new(&side.name, 1))
            .chain([Phase::new("done", 1)])
            .collect()
    }

    fn step(&self, index: usize) -> Step {
        let (row, numbers) = (&self.rows[index.min(self.rows.len() - 1)], self.clipper.numbers());
        let [t0, t1] = [&row.interval.t0, &row.interval.t1].map(|t| numbers.operand(t));
        let step = match row.effect {
            _ if index < self.rows.len() => self.plane_step(index),
            Effect::Outside => self.clipped.step(
                "Both ends are outside one plane, so nothing is visible.".to_owned(),
                2,
                numbers,
            ),
            _ if row.interval.is_empty() => self.clipped.step(
                format!("t₀ = {t0} > t₁ = {t1}, so the segment misses the volume."),
                5,
                numbers,
            ),
            _ => self.clipped.step(
                format!("The part from t = {t0} to {t1} is inside every plane."),
                6,
                numbers,
            ),
        };
        step.tally(
            "Range",
            [format!("t₀ = {t0}"), format!("t₁ = {t1}")].map(|text| Chip::new(text, Role::Given)),
        )
    }

    fn tables(&self) -> Vec<Table> {
        let mut table = Table::open_ended(
            "Plane by plane",
            ["Plane", "d₀", "d₁", "t", "Case"].map(Column::answer),
            self.clipper.sides.len(),
        );
        for (step, (row, side)) in self.rows.iter().zip(&self.clipper.sides).enumerate() {
            let (case, _, t) = Self::case(row);
            table.push(
                step,
                [
                    side.name.as_str().into(),
                    (&row.values[0]).into(),
                    (&row.values[1]).into(),
                    t.into(),
                    case.into(),
                ],
            );
        }
        vec![table]
    }

    fn summary(&self) -> Table {
        self.clipped.summary(self.rows.len())
    }

    fn result(&self) -> Value {
        self.clipped.result()
    }

    fn outcome(&self) -> Outcome {
        self.clipped.outcome()
    }

    fn guides(&self) -> &'static [Guide] {
        const { &[guides::DISTANCES[0], guides::DISTANCES[1], guides::PARAMETER, guides::CROSSING_CASE] }
    }

    fn slips(&self) -> Vec<Slip> {
        self.rows
            .iter()
            .enumerate()
            .flat_map(|(step, row)| guides::narrowing_slips(step, row, ["d₀", "d₁", "t"]))
            .collect()
    }
}

pub struct Coded<const D: usize> {
    clipper: Arc<Clipper<D>>,
    clipped: Clipped<D>,
    /// Each round's ends, and its verdict.
    rounds: Vec<(Ends<D>, Verdict)>,
}

impl<const D: usize> Coded<D> {
    pub fn trace(clipper: Arc<Clipper<D>>, member: &Member<D>) -> Self {
        let mut clipped = Clipped::new(member, &[], &clipper.conventions);
        let (mut ends, mut events) = (clipped.ends.clone(), Vec::<Round<Exact, Vector<D>>>::new());

        let visible = cohen_sutherland::clip(
            member.segment(),
            &clipper.coded(),
            clipper.conventions.cut_first,
            &mut events,
        )
        .expect("exact cuts settle");
        let (mut namer, mut rounds) = (
            Namer::new(clipper.conventions.new_names, &ends.each_ref().map(|end| end.name.clone())),
            Vec::new(),
        );
        for Round { verdict, crossing, .. } in events {
            rounds.push((ends.clone(), verdict));
            if let (Verdict::Cut { end, .. }, Some(crossing)) = (verdict, crossing) {
                ends[end] = Named::new(namer.after(&ends[end].name), crossing.at);
            }
        }
        clipped.pieces.extend(visible.map(|_| ends));
        Self { clipper, clipped, rounds }
    }

    fn codes(&self, round: usize) -> [String; 2] {
        self.rounds[round].0.each_ref().map(|end| self.clipper.code(&end.at))
    }

    /// The round's cut: the side, and the new end.
    fn cut(&self, round: usize) -> Option<(usize, &Named<Vector<D>>)> {
        let Verdict::Cut { end, boundary } = self.rounds[round].1 else { return None };
        Some((boundary, &self.rounds[round + 1].0[end]))
    }
}

impl<const D: usize> Run for Coded<D> {
    fn pseudocode(&self) -> Option<&'static [&'static str]> {
        Some(&[
            "find the outcode of each end",
            "repeat:",
            "  OR = 0:   accept",
            "  AND ≠ 0:  reject",
            "  else cut an outside end at a plane",
        ])
    }

    fn phases(&self) -> Vec<Phase> {
        (0..self.rounds.len())
            .map(|round| {
                Phase::new(self.cut(round).map_or("done", |(side, _)| &self.clipper.sides[side].name), 1)
            })
            .collect()
    }

    fn step(&self, round: usize) -> Step {
        let (clipper, (ends, verdict), [a, b]) = (&self.clipper, &self.rounds[round], self.codes(round));
        let codes = format!("{} has {a} and {} has {b}", ends[0].name, ends[1].name);
        let step = match self.cut(round) {
            Some((side, new)) => {
                let mut marks = clipper.lit(side, &[&ends[0].at, &ends[1].at]);
                self.clipped.ghost(&mut marks);
                marks.wire(&places(&self.rounds[round + 1].0), false, Role::Kept);
                new.mark_with_coordinates(&mut marks, clipper.numbers(), Role::New);
                let sentence = format!(
                    "{codes}: neither test decides. Cut at the {} plane; {} has {}.",
                    clipper.sides[side].name,
                    new.name,
                    clipper.code(&new.at)
                );
                Step::new("CUT", Role::Active, sentence, 4, marks).working(clipper.crossing_working(
                    side,
                    &ends[0].at,
                    &ends[1].at,
                ))
            }
            None if *verdict == Verdict::Accept => {
                self.clipped.step(format!("{codes}. OR is 0, so both ends are inside."), 2, clipper.numbers())
            }
            None => {
                let shared =
                    clipper.bits.iter().zip(a.chars().zip(b.chars())).filter(|(_, bits)| *bits == ('1', '1'));
                let sides: Vec<&str> = shared.map(|(&side, _)| clipper.sides[side].name.as_str()).collect();
                self.clipped.step(
                    format!("{codes}. AND is not 0: both are outside {}.", listed(&sides)),
                    3,
                    clipper.numbers(),
                )
            }
        };
        step.tally(
            "Ends",
            ends.iter()
                .zip([a, b])
                .map(|(end, code)| Chip::new(format!("{}  {code}", end.name), Role::Given)),
        )
    }

    fn tables(&self) -> Vec<Table> {
        let columns = [
            Column::answer("Ends"),
            Column::answer("Codes"),
            Column::answer("Verdict"),
            Column::long("New end"),
        ];
        let mut table = Table::open_ended("Rounds", columns, self.clipper.sides.len() + 1);
        for (round, (ends, verdict)) in self.rounds.iter().enumerate() {
            let cut = self.cut(round);
            let settled = if *verdict == Verdict::Accept { "accept" } else { "reject" };
            let verdict =
                cut.map_or(settled.to_owned(), |(side, _)| format!("cut {}", self.clipper.sides[side].name));
            let codes = Value::joined(self.codes(round).map(Value::Code), ", ");
            table.push(
                round,
                [
                    format!("{}–{}", ends[0].name, ends[1].name).into(),
                    codes,
                    verdict.into(),
                    cut.map(|(_, new)| new.value()).into(),
                ],
            );
        }
        vec![table]
    }

    fn summary(&self) -> Table {
        self.clipped.summary(self.rounds.len() - 1)
    }

    fn result(&self) -> Value {
        self.clipped.result()
    }

    fn outcome(&self) -> Outcome {
        let cuts = (0..self.rounds.len()).filter_map(|round| self.cut(round));
        let cuts = cuts.map(|(side, new)| OutcomeCut {
            boundary: self.clipper.sides[side].name.clone(),
            at: exact_coordinates(&new.at),
        });
        Outcome { outcodes: Some(self.codes(0)), cuts: Some(cuts.collect()), ..self.clipped.outcome() }
    }

    fn guides(&self) -> &'static [Guide] {
        const VERDICTS: &[&str] = &[
            "accept",
            "reject",
            "cut left",
            "cut right",
            "cut bottom",
            "cut top",
            "cut near",
            "cut far",
            "cut extra 1",
            "cut extra 2",
        ];
        const fn with_extra(planes: usize) -> [Guide; 2] {
            let hint =
                "OR = 0 accepts, and AND ≠ 0 rejects. Otherwise the conventions pick a plane from XOR.";
            [
                Guide { heading: "Codes", ..guides::CODE },
                Guide::choice("Verdict", VERDICTS.split_at(8 + planes).0, hint),
            ]
        }
        static GUIDES: [[Guide; 2]; 3] = [with_extra(0), with_extra(1), with_extra(2)];
        &GUIDES[self.clipper.sides.len() - 6]
    }

    fn slips(&self) -> Vec<Slip> {
        let wanted =
            self.clipper.conventions.outcode_bits.walls(true).map(crate::model::Wall::name).join(", ");
        let backwards = |round: usize| {
            let codes = self.codes(round).map(|code| Value::Code(code.chars().rev().collect()));
            Mistake::BitOrder { used: "backwards".to_owned(), wanted: wanted.clone() }.giving(
                round,
                "Codes",
                Value::joined(codes, ", "),
            )
        };
        (0..self.rounds.len()).map(backwards).collect()
    }
}
