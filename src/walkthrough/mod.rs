//! What a lesson shows, with no drawing: steps, figures and tables. The window and the exporters
//! work from these alone and know no algorithm.

mod aside;
mod cursor;
mod figure;
mod notation;
mod outcome;
mod step;
mod table;
mod value;

pub use aside::{Aside, Chart, Series};
pub use cursor::Cursor;
pub use figure::{Bounds, Figure, Mark, Marks, Role};
pub use notation::{Span, Text};
pub use outcome::{Outcome, OutcomeCut, OutcomePass, OutcomeVertex, exact_pair};
pub use step::{Chip, Phase, Snapshot, Step};
pub use table::{Column, Row, Table};
pub use value::Value;

use crate::model::{Convention, Conventions, Shape, ShapeKind, YAxis};

/// One subject's way through an algorithm. Steps are built when asked for, so that a long trace
/// stays cheap.
pub trait Run {
    /// The steps in groups, such as passes. There is at least one, and none is empty.
    fn phases(&self) -> Vec<Phase>;

    fn step(&self, index: usize) -> Step;

    /// Every test and cut. Tables that this run never reached are included, empty, so that a
    /// worksheet gives nothing away.
    fn tables(&self) -> Vec<Table>;

    /// The short form. Summaries with the same title are joined into one table.
    fn summary(&self) -> Table;

    /// The answer, to follow the subject's title.
    fn result(&self) -> Value;

    fn outcome(&self) -> Outcome;

    /// Small pictures that tell the whole story at once.
    fn snapshots(&self) -> Vec<Snapshot> {
        Vec::new()
    }

    fn step_count(&self) -> usize {
        self.phases().iter().map(|phase| phase.steps).sum()
    }

    fn last_step(&self) -> Step {
        self.step(self.step_count() - 1)
    }
}

/// A run, and the index of the shape that it is about.
pub struct Subject {
    pub shape: usize,
    pub run: Box<dyn Run>,
}

pub struct Walkthrough {
    /// The algorithm's name.
    pub method: String,
    /// What a handout asks when the scene has no prompt.
    pub task: String,
    pub pseudocode: Vec<String>,
    pub conventions: Conventions,
    pub conventions_in_use: Vec<Convention>,
    /// What is given.
    pub shapes: Vec<Shape>,
    /// What is given besides the shapes, in words and as marks.
    pub notes: Vec<String>,
    pub setting: Marks,
    /// What a fitted view shows.
    pub bounds: Bounds,
    /// Drawn behind every step, but not on a worksheet.
    pub scenery: Marks,
    pub subjects: Vec<Subject>,
}

impl Walkthrough {
    /// A walkthrough of `shapes` with no runs yet.
    pub fn new(method: &str, shapes: Vec<Shape>, conventions: &Conventions) -> Self {
        Self {
            method: method.to_owned(),
            task: String::new(),
            pseudocode: Vec::new(),
            conventions: conventions.clone(),
            conventions_in_use: Vec::new(),
            bounds: Bounds::of_shapes(&shapes),
            shapes,
            notes: Vec::new(),
            setting: Marks::default(),
            scenery: Marks::default(),
            subjects: Vec::new(),
        }
    }

    pub fn task(self, task: &str) -> Self {
        Self { task: task.to_owned(), ..self }
    }

    pub fn pseudocode(self, lines: &[&str]) -> Self {
        Self { pseudocode: lines.iter().map(|&line| line.to_owned()).collect(), ..self }
    }

    pub fn using(self, conventions: &[Convention]) -> Self {
        Self { conventions_in_use: conventions.to_vec(), ..self }
    }

    pub fn scenery(self, scenery: Marks) -> Self {
        Self { scenery, ..self }
    }

    pub fn note(mut self, note: String) -> Self {
        self.notes.push(note);
        self
    }

    pub fn setting(self, setting: Marks) -> Self {
        Self { setting, ..self }
    }

    pub fn including(self, bounds: Bounds) -> Self {
        Self { bounds: self.bounds.union(bounds), ..self }
    }

    pub fn with_run(mut self, shape: usize, run: impl Run + 'static) -> Self {
        self.subjects.push(Subject { shape, run: Box::new(run) });
        self
    }

    /// Adds a run for each shape of `kind`.
    pub fn for_each<R: Run + 'static>(mut self, kind: ShapeKind, run: impl Fn(&Shape) -> R) -> Self {
        let chosen = self.shapes.iter().enumerate().filter(|(_, shape)| shape.kind == kind);
        self.subjects
            .extend(chosen.map(|(index, shape)| Subject { shape: index, run: Box::new(run(shape)) }));
        self
    }

    /// The figure for a step of `subject`, with the other subjects in the background.
    pub fn figure(&self, subject: usize, step: &Step) -> Figure {
        let mut marks = self.backdrop();
        for (_, other) in self.subjects.iter().enumerate().filter(|(index, _)| *index != subject) {
            if self.is_listed(other.shape) {
                marks.quiet_shape(&self.shapes[other.shape]);
            }
        }
        marks.tag(&self.shapes[self.subjects[subject].shape], Role::Given);
        marks.append(step.marks.clone());
        Figure { aside: step.aside.clone(), ..self.framed(marks) }
    }

    /// What is given, and nothing that follows from it.
    pub fn task_figure(&self) -> Figure {
        let mut marks = self.setting.clone();
        self.shapes.iter().for_each(|shape| marks.given_shape(shape));
        self.framed(marks)
    }

    /// Every subject at its last step.
    pub fn answer_figure(&self) -> Figure {
        if let [only] = &self.subjects[..] {
            return self.figure(0, &only.run.last_step());
        }
        let (mut marks, mut aside) = (self.backdrop(), None);
        for Subject { shape, run } in &self.subjects {
            let last = run.last_step();
            marks.tag(&self.shapes[*shape], Role::Given);
            marks.append(last.marks.among_others());
            // The aside of a run that is about the whole scene belongs to the whole figure.
            aside = aside.or(last.aside.filter(|_| !self.is_listed(*shape)));
        }
        Figure { aside, ..self.framed(marks) }
    }

    /// One subject at its last step, with the view fitted to it.
    pub fn lone_figure(&self, subject: &Subject) -> Figure {
        let (mut marks, last) = (self.backdrop(), subject.run.last_step());
        marks.append(last.marks);
        let shown = (0..self.shapes.len()).filter(|&shape| shape == subject.shape || !self.is_listed(shape));
        let bounds = if self.is_listed(subject.shape) {
            Bounds::of_shapes(shown.map(|shape| &self.shapes[shape]))
        } else {
            self.bounds
        };
        Figure { bounds, aside: last.aside, ..self.framed(marks) }
    }

    /// Whether the shape is one of a list, and not the window or the like, which all runs share.
    fn is_listed(&self, shape: usize) -> bool {
        self.shapes[shape].can_be_removed()
    }

    pub fn snapshot_figure(&self, snapshot: &Snapshot) -> Figure {
        let mut marks = snapshot.marks.clone();
        for window in self.shapes.iter().filter(|shape| shape.kind.is_window()) {
            marks.ring(&window.outline(), Role::Window);
        }
        Figure { has_axes: false, ..self.framed(marks) }
    }

    fn backdrop(&self) -> Marks {
        let mut marks = self.scenery.clone();
        marks.append(self.setting.clone());
        let mut has_run = vec![false; self.shapes.len()];
        for subject in &self.subjects {
            has_run[subject.shape] = true;
        }
        // A window is always drawn; any other shape that has a run is drawn by its steps.
        for (shape, _) in
            self.shapes.iter().zip(has_run).filter(|(shape, has_run)| !has_run || shape.kind.is_window())
        {
            marks.given_shape(shape);
        }
        marks
    }

    fn framed(&self, marks: Marks) -> Figure {
        Figure {
            y_down: self.conventions.y_axis == YAxis::Down,
            has_axes: true,
            ..Figure::plain(marks, self.bounds)
        }
    }
}
