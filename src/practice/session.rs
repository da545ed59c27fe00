//! One student's way through one scene's questions.

use super::answer::Verdict;
use super::{Paper, Question, Rounding, Score};
use crate::model::Numbers;
use crate::walkthrough::{Mistake, Slip, Step, Walkthrough};

/// Questions past these would take days.
const MOST_STEPS: usize = 2000;

pub enum Feedback {
    Right(String),
    /// The answer was not marked.
    AskAgain(String),
    Wrong(String),
    Hint(String),
    /// The answer, and the step that works it out.
    Worked(String, Box<Step>),
}

/// What has been said about the question in hand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Help {
    None,
    Diagnosis,
    Hint,
}

pub struct Session {
    pub subject: usize,
    pub paper: Paper,
    slips: Vec<Slip>,
    /// The index of the question in hand.
    pub next: usize,
    help: Help,
    pub feedback: Option<Feedback>,
    /// Only a first try without help counts as right.
    pub score: Score,
    numbers: Numbers,
}

impl Session {
    /// None if the scene has nothing to ask.
    pub fn start(walkthrough: &Walkthrough) -> Option<Self> {
        let (subject, paper, slips) = Self::paper_from(0, walkthrough)?;
        let (numbers, score) = (walkthrough.conventions.numbers, Score::default());
        Some(Self { subject, paper, slips, next: 0, help: Help::None, feedback: None, score, numbers })
    }

    fn paper_from(first: usize, walkthrough: &Walkthrough) -> Option<(usize, Paper, Vec<Slip>)> {
        let runs = walkthrough.subjects.iter().map(|subject| &*subject.run).enumerate().skip(first);
        runs.filter(|(_, run)| run.step_count() <= MOST_STEPS).find_map(|(subject, run)| {
            Some(Paper::of(run))
                .filter(|paper| !paper.questions.is_empty())
                .map(|paper| (subject, paper, run.slips()))
        })
    }

    /// None once all are done.
    pub fn question(&self) -> Option<&Question> {
        self.paper.questions.get(self.next)
    }

    pub fn rounding(&self) -> Rounding {
        Rounding::of(self.numbers)
    }

    /// `Left, x ≥ 0, at 2 → 3: Case`
    pub fn prompt(&self, question: &Question) -> String {
        let lead = self.paper.lead(question).map(|lead| format!(", at {}", lead.as_given(self.numbers)));
        format!(
            "{}{}: {}",
            self.paper.tables[question.table].title,
            lead.unwrap_or_default(),
            question.heading
        )
    }

    pub fn answer(&mut self, text: &str, walkthrough: &Walkthrough) {
        let Some(question) = self.question() else { return };
        match question.answer.mark(text, self.rounding()) {
            Verdict::Unreadable(why) => self.feedback = Some(Feedback::AskAgain(why)),
            Verdict::Right => {
                self.feedback = Some(Feedback::Right(self.solved(question)));
                self.score.right += u32::from(self.help == Help::None);
                self.move_on(self.next + 1, walkthrough);
            }
            Verdict::CutOff => self.correct(Some(Mistake::CutOff.explanation()), walkthrough),
            Verdict::Wrong => {
                self.correct(self.diagnose(question, text).map(Mistake::explanation), walkthrough)
            }
        }
    }

    /// A first wrong answer gets just its diagnosis, and a later one the next help too.
    fn correct(&mut self, diagnosis: Option<String>, walkthrough: &Walkthrough) {
        if self.help == Help::None {
            let text = diagnosis.unwrap_or("That is not it. Try again.".to_owned());
            (self.help, self.feedback) = (Help::Diagnosis, Some(Feedback::Wrong(text)));
            return;
        }
        self.help(walkthrough);
        if let (Some(Feedback::Hint(hint)), Some(diagnosis)) = (&mut self.feedback, diagnosis) {
            *hint = format!("{diagnosis} {hint}");
        }
    }

    /// The mistake whose method gives what was typed.
    fn diagnose(&self, question: &Question, text: &str) -> Option<&Mistake> {
        let gives_it = |slip: &&Slip| {
            (slip.step, slip.heading) == (question.step, &question.heading)
                && question
                    .answer
                    .like(&slip.value)
                    .is_some_and(|answer| answer.mark(text, self.rounding()) == Verdict::Right)
        };
        self.slips.iter().find(gives_it).map(|slip| &slip.mistake)
    }

    pub fn has_had_hint(&self) -> bool {
        self.help == Help::Hint
    }

    /// A hint; after that, the worked step.
    pub fn help(&mut self, walkthrough: &Walkthrough) {
        let Some(question) = self.question() else { return };
        let step = walkthrough.subjects[self.subject].run.step(question.told_at);
        if self.has_had_hint() {
            // The step tells the rest of its own cells too.
            let told = self.paper.questions[self.next..]
                .iter()
                .take_while(|other| other.told_at == question.told_at)
                .count();
            self.feedback = Some(Feedback::Worked(self.solved(question), Box::new(step)));
            return self.move_on(self.next + told, walkthrough);
        }
        let hint = match question.hint {
            "" => format!(
                "This line of the method applies: {}",
                walkthrough.pseudocode_of(self.subject)[step.line].trim()
            ),
            hint => hint.to_owned(),
        };
        (self.help, self.feedback) = (Help::Hint, Some(Feedback::Hint(hint)));
    }

    fn solved(&self, question: &Question) -> String {
        format!("{}: {}", question.heading, self.paper.solution(question).as_answer(self.numbers))
    }

    fn move_on(&mut self, next: usize, walkthrough: &Walkthrough) {
        self.score.asked += (next - self.next) as u32;
        (self.next, self.help) = (next, Help::None);
        if self.question().is_none()
            && let Some(paper) = Self::paper_from(self.subject + 1, walkthrough)
        {
            (self.subject, self.paper, self.slips) = paper;
            self.next = 0;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Scene;
    use crate::practice::Answer;

    /// Gives `wrong` for the first question under `heading` after `skipped` others, and says what it is told.
    fn told(scene: &str, heading: &str, mut skipped: usize, wrong: &str) -> String {
        let walkthrough = Scene::built_in(scene).unwrap().walkthrough().unwrap();
        let mut session = Session::start(&walkthrough).unwrap();
        loop {
            let question = session.question().expect("such a question");
            if question.heading == heading && skipped == 0 {
                session.answer(wrong, &walkthrough);
                let Some(Feedback::Wrong(text)) = session.feedback else { panic!("{wrong} is not wrong") };
                return text;
            }
            skipped -= usize::from(question.heading == heading);
            session.move_on(session.next + 1, &walkthrough);
        }
    }

    #[test]
    fn each_mistake_is_diagnosed() {
        for (scene, heading, skipped, wrong, diagnosis) in [
            ("one-cut", "Code", 1, "0101", "another order"),
            ("outcodes-3d", "Codes", 0, "001000 000001", "another order"),
            ("one-cut", "OR", 0, "0000", "AND in place of OR"),
            ("one-cut", "Verdict", 0, "accept", "AND in place of OR"),
            ("one-cut", "Verdict", 0, "reject", "OR in place of AND"),
            ("three-cuts", "Boundary", 0, "bottom", "wrong end"),
            ("three-cuts", "New end", 0, "(0, 0)", "wrong end"),
            ("one-cut", "t", 0, "0,33", "other end"),
            ("one-cut", "t", 0, "0.66", "cut off"),
            ("one-cut", "t", 0, "7", "not it"),
            ("parametric", "t", 0, "4/5", "other end"),
            ("clip-space", "d₀", 0, "-3", "normal reversed"),
            ("cyrus-beck", "n", 0, "(0, -6)", "normal reversed"),
            ("liang-barsky", "Case", 0, "leaving", "normal reversed"),
            ("triangle", "Output", 1, "2', 2", "S in place of P"),
            ("triangle", "Case", 1, "in-out", "wrong way round"),
            ("triangle", "Output", 1, "3", "forgets the crossing"),
            ("triangle", "Output", 1, "3, 2'", "after P"),
            ("triangle", "Crossing", 1, "(0, 87.5)", "other end"),
            ("triangle", "The whole list", 0, "3, 2'", "closing edge"),
            ("ray-test", "Sides", 1, "+ -", "normal reversed"),
            ("wide-line", "Coverage", 0, "7/9", "does not cover"),
        ] {
            let text = told(scene, heading, skipped, wrong);
            assert!(text.contains(diagnosis), "{scene}, {heading}, {wrong}: {text}");
        }
    }

    #[test]
    fn every_built_in_answer_is_right_as_it_is_printed_and_stays_hidden_until_then() {
        let mut asked = 0;
        for entry in crate::scene::built_in::all() {
            let walkthrough = entry.scene.walkthrough().unwrap();
            let Some(mut session) = Session::start(&walkthrough) else { continue };
            while let Some(question) = session.question().cloned() {
                let tables = session.paper.so_far(session.next);
                let marks = tables
                    .iter()
                    .flat_map(|table| &table.rows)
                    .flat_map(|row| &row.cells)
                    .filter(|cell| **cell == "?".into());
                assert_eq!(marks.count(), question.column.iter().len(), "{}: {question:?}", entry.name);
                let text = match &question.answer {
                    Answer::Choice { word, .. } => (*word).to_owned(),
                    _ => session.paper.solution(&question).as_answer(session.numbers).to_string(),
                };
                session.answer(&text, &walkthrough);
                assert!(
                    matches!(session.feedback, Some(Feedback::Right(_))),
                    "{}: {text} for {question:?}",
                    entry.name
                );
            }
            assert_eq!(session.score.right, session.score.asked);
            asked += session.score.asked;
        }
        assert!(asked > 2000);
    }

    proptest::proptest! {
        #![proptest_config(proptest::test_runner::Config {
            cases: 40,
            rng_seed: proptest::test_runner::RngSeed::Fixed(1974),
            failure_persistence: None,
            ..Default::default()
        })]

        #[test]
        fn whatever_is_typed_is_marked_or_asked_for_again(
            scene in proptest::sample::select(&["three-cuts", "triangle", "clip-space", "ray-test", "cone-filter"][..]),
            typed in proptest::collection::vec(r#"[-−01-9/.,;e ()\['′″"a=≈|]{0,14}|\PC{0,6}|9{90}|1e-?[0-9]{1,12}"#, 150),
        ) {
            let walkthrough = Scene::built_in(scene).unwrap().walkthrough().unwrap();
            let mut session = Session::start(&walkthrough).unwrap();
            for text in typed {
                let before = session.score;
                session.answer(&text, &walkthrough);
                let is_unmarked = matches!(session.feedback, Some(Feedback::AskAgain(_)));
                assert!(session.score.right <= session.score.asked && (!is_unmarked || session.score == before));
            }
        }
    }
}
