//! How practice asks about the line clippers, and how students get Cohen–Sutherland wrong.

use super::cohen_sutherland::{CohenSutherland, step_of_test};
use crate::algorithms::outcode::Outcode;
use crate::geometry::{Boundary, Exact, Scalar};
use crate::lessons::guides::{self, CODE};
use crate::lessons::regions::code_value;
use crate::walkthrough::{Guide, Mistake, Slip, Value};

pub const BY_OUTCODES: [Guide; 12] = [
    Guide::working("Top"),
    Guide::working("Bottom"),
    Guide::working("Right"),
    Guide::working("Left"),
    CODE,
    Guide::new("OR", "Go bit by bit: 1 where either end's code has a 1."),
    Guide::new("AND", "Go bit by bit: 1 where both ends' codes have a 1."),
    Guide::new("XOR", "Go bit by bit: 1 where the two codes differ."),
    Guide::choice(
        "Verdict",
        &["accept", "reject", "cut"],
        "OR = 0 accepts, and AND ≠ 0 rejects. Otherwise it needs a cut.",
    ),
    Guide::choice(
        "Boundary",
        &["left", "right", "bottom", "top"],
        "XOR names the candidates. The conventions say which comes first.",
    )
    .early(),
    Guide::new(
        "t",
        "t = (boundary − first end) / (second end − first end), along the boundary's axis, with the ends as they now stand.",
    ),
    Guide::new("New end", "One coordinate is the boundary's. The other is first + t · (second − first)."),
];

const LOWER: Guide = Guide::new("t₀", "It is the largest of 0 and the entering values.");
const UPPER: Guide = Guide::new("t₁", "It is the smallest of 1 and the leaving values.");
const VERDICT: Guide = Guide::choice(
    "Verdict",
    &["accept", "reject"],
    "It is rejected if it is wholly outside a boundary, or if t₀ > t₁.",
);
pub const BY_DISTANCES: [Guide; 7] = [
    guides::DISTANCES[0],
    guides::DISTANCES[1],
    guides::PARAMETER,
    guides::CROSSING_CASE,
    LOWER.early(),
    UPPER.early(),
    VERDICT.early(),
];
pub const BY_DIRECTION: [Guide; 11] = [
    Guide::new("p", "It is −Δx or −Δy at a lower limit, and Δx or Δy at an upper one."),
    Guide::new("q", "It is how far the first end is inside this boundary."),
    Guide::new("q/p", "Divide q by p. There is none if p is 0."),
    Guide::new(
        "n",
        "Turn the edge's own vector by a quarter, the way the conventions say. Do not shorten it.",
    ),
    Guide::new("Num.", "n·(W − P₁), for any point W of the edge."),
    Guide::new("Den.", "n·D, where D is the second end less the first."),
    Guide::new("t", "Divide the numerator by the denominator. There is none if that is 0."),
    Guide::choice(
        "Case",
        &["entering", "leaving", "parallel, inside", "parallel, outside"],
        "Does the segment's direction lead towards this boundary's inside, away from it, or along it?",
    ),
    LOWER.early(),
    UPPER.early(),
    VERDICT.early(),
];

impl CohenSutherland {
    pub(super) fn mistaken(&self) -> Vec<Slip> {
        let mut slips: Vec<Slip> =
            (0..2).flat_map(|end| self.regions.code_slips(end, &self.tests[0].ends[end].at)).collect();
        for (index, test) in self.tests.iter().enumerate() {
            let (step, [or, and, _]) = (step_of_test(index), test.or_and_xor());
            slips.push(Mistake::AndForOr.giving(step, "OR", code_value(and)));
            slips.push(Mistake::OrForAnd.giving(step, "AND", code_value(or)));
            slips.extend(
                (and == Outcode::INSIDE).then(|| Mistake::AndForOr.giving(step, "Verdict", "accept")),
            );
            slips
                .extend((or != Outcode::INSIDE).then(|| Mistake::OrForAnd.giving(step, "Verdict", "reject")));
        }
        for (index, cut) in self.cuts.iter().enumerate() {
            let (step, before, after) = (step_of_test(index) + 1, &self.tests[index], &self.tests[index + 1]);
            let ([start, end], backwards) = (&before.ends, Exact::ONE - &cut.crossing.t);
            slips.push(Mistake::FromOtherEnd.giving(step, "t", &backwards));
            let mut misplaced = start.at.towards(&end.at, &backwards);
            slips.push(Mistake::FromOtherEnd.giving(step, "New end", &misplaced));
            let axis = self.regions.boundary(cut.side).axis;
            misplaced[axis] = cut.crossing.at[axis].clone();
            slips.push(Mistake::FromOtherEnd.giving(step, "New end", &misplaced));
            slips.extend(self.regions.code_slips(step, &cut.crossing.at));

            // The other end is cut where it is outside; or it is the one that moves to this crossing.
            for side in self.regions.conventions.boundary_order.sides() {
                let boundary = self.regions.boundary(side);
                if !boundary.contains(&before.ends[1 - cut.end].at) {
                    let point = Value::Point(boundary.crossing(&start.at, &end.at).at);
                    slips.extend(
                        [("Boundary", side.name().into()), ("New end", point)]
                            .map(|(heading, value)| Mistake::WrongEnd.giving(step, heading, value)),
                    );
                }
            }
            let (kept, new) = (before.codes[cut.end], after.codes[cut.end]);
            slips.push(Mistake::WrongEnd.giving(step + 1, "OR", code_value(kept | new)));
        }
        slips
    }
}
