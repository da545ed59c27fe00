//! Cohen–Sutherland: accept or reject a segment by its ends' outcodes, and cut it until one of
//! the two is possible.

use serde::{Deserialize, Serialize};

use crate::algorithms::Observer;
use crate::algorithms::outcode::{CodedBoundary, Outcode, outcode};
use crate::geometry::{Boundary, Crossing, Exact, Point, Segment};

/// Which end to cut when both are outside. Courses differ; the result does not.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum CutFirst {
    /// The end outside the first boundary that either lies outside.
    #[default]
    Boundary,
    /// The first end, until it is inside.
    FirstEndpoint,
    /// The end whose printed code is the larger number.
    LargerOutcode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Accept,
    Reject,
    /// Move end 0 or 1 to the boundary with this index.
    Cut {
        end: usize,
        boundary: usize,
    },
}

/// One turn of the loop.
#[derive(Clone, Debug)]
pub struct Round<N = Exact, P = Point> {
    pub ends: [P; 2],
    pub codes: [Outcode; 2],
    pub verdict: Verdict,
    pub crossing: Option<Crossing<N, P>>,
}

/// Exact arithmetic cuts at each boundary once at most. Round-off can push an end back and forth
/// across a corner for ever, so the loop gives up after this many cuts for each boundary.
const PATIENCE: usize = 3;

/// The loop was still cutting when it gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NeverSettles;

/// The part of `segment` inside `window`, whose boundaries are in the order of cutting.
pub fn clip<B: Boundary>(
    segment: Segment<B::Point>,
    window: &[CodedBoundary<B>],
    cut_first: CutFirst,
    observer: &mut impl Observer<Round<B::Scalar, B::Point>>,
) -> Result<Option<Segment<B::Point>>, NeverSettles> {
    let mut ends = [segment.start, segment.end];
    let mut codes = [outcode(&ends[0], window), outcode(&ends[1], window)];

    for _ in 0..=PATIENCE * window.len() {
        let verdict = if codes[0] | codes[1] == Outcode::INSIDE {
            Verdict::Accept
        } else if codes[0] & codes[1] != Outcode::INSIDE {
            Verdict::Reject
        } else {
            choose_cut(codes, window, cut_first)
        };

        let Verdict::Cut { end, boundary } = verdict else {
            observer.see(|| Round { ends: ends.clone(), codes, verdict, crossing: None });
            let [start, end] = ends;
            return Ok((verdict == Verdict::Accept).then_some(Segment { start, end }));
        };

        // Move the outside end to the boundary, and give it a new code.
        let crossing = window[boundary].boundary.crossing(&ends[0], &ends[1]);
        observer.see(|| Round { ends: ends.clone(), codes, verdict, crossing: Some(crossing.clone()) });
        ends[end] = crossing.at;
        codes[end] = outcode(&ends[end], window);
    }
    Err(NeverSettles)
}

fn choose_cut<B>(codes: [Outcode; 2], window: &[CodedBoundary<B>], cut_first: CutFirst) -> Verdict {
    let candidates = match cut_first {
        CutFirst::Boundary => codes[0] | codes[1],
        CutFirst::FirstEndpoint if codes[0] != Outcode::INSIDE => codes[0],
        CutFirst::FirstEndpoint => codes[1],
        CutFirst::LargerOutcode => codes[0].max(codes[1]),
    };
    let boundary = window.iter().position(|side| candidates.has(side.bit)).expect("an end is outside");
    // The codes share no bit, so exactly one end is outside this boundary.
    let end = if codes[0].has(window[boundary].bit) { 0 } else { 1 };
    Verdict::Cut { end, boundary }
}
