//! A run's tables as questions.

use super::Answer;
use crate::walkthrough::{Asked, Guide, Run, Table, Value};

/// One cell, or the list that a table comes to.
#[derive(Clone, Debug)]
pub struct Question {
    pub table: usize,
    pub row: usize,
    /// None for the list.
    pub column: Option<usize>,
    pub heading: String,
    /// The step that works its row out.
    pub step: usize,
    /// The first step that would give it away.
    pub told_at: usize,
    pub answer: Answer,
    pub hint: &'static str,
}

/// A run's tables, and their questions in the order of working.
pub struct Paper {
    pub tables: Vec<Table>,
    pub questions: Vec<Question>,
    guides: &'static [Guide],
}

impl Paper {
    pub fn of(run: &dyn Run) -> Self {
        let mut paper = Self { tables: run.tables(), questions: Vec::new(), guides: run.guides() };
        paper.tables.retain(|table| !table.is_reference && !table.rows.is_empty());
        for (index, table) in paper.tables.iter().enumerate() {
            let columns: Vec<Option<Answer>> =
                table.columns.iter().map(|column| paper.example_under(&column.heading)).collect();
            for (row, column) in
                (0..table.rows.len()).flat_map(|row| (0..columns.len()).map(move |column| (row, column)))
            {
                let (heading, cell) = (&table.columns[column].heading, &table.rows[row].cells[column]);
                let answer = columns[column]
                    .as_ref()
                    .filter(|_| !table.columns[column].is_given)
                    .and_then(|example| example.like(cell));
                paper
                    .questions
                    .extend(answer.map(|answer| paper.question(index, row, Some(column), heading, answer)));
            }
            if let (Some(gist), Some(_)) = (&table.gist, paper.guide(Guide::LIST)) {
                let ring = Answer::Names { names: Vec::new(), is_ring: true }.like(gist);
                paper.questions.extend(
                    ring.map(|ring| paper.question(index, table.rows.len() - 1, None, Guide::LIST, ring)),
                );
            }
        }
        paper.questions.sort_by_key(|question| (question.told_at, question.step));
        paper
    }

    fn guide(&self, heading: &str) -> Option<&Guide> {
        self.guides.iter().find(|guide| guide.heading == heading)
    }

    fn is_working(&self, heading: &str) -> bool {
        self.guide(heading).is_some_and(|guide| guide.asked == Asked::Never)
    }

    /// What kind of answer the columns with this heading take, if any.
    fn example_under(&self, heading: &str) -> Option<Answer> {
        let choices = self.guide(heading).map_or(&[][..], |guide| guide.choices);
        let cells = self.tables.iter().filter(|_| !self.is_working(heading)).filter_map(|table| {
            let column = table.columns.iter().position(|column| column.heading == heading)?;
            Some(table.rows.iter().map(move |row| &row.cells[column]))
        });
        cells.flatten().find_map(|cell| Answer::of(cell, choices))
    }

    fn question(
        &self,
        table: usize,
        row: usize,
        column: Option<usize>,
        heading: &str,
        answer: Answer,
    ) -> Question {
        let (guide, step) = (self.guide(heading), self.tables[table].rows[row].step);
        let is_early = guide.is_some_and(|guide| guide.asked == Asked::AStepEarly);
        let (heading, hint) = (heading.to_owned(), guide.map_or("", |guide| guide.hint));
        Question {
            table,
            row,
            column,
            heading,
            step,
            told_at: step.saturating_sub(is_early.into()),
            answer,
            hint,
        }
    }

    pub fn solution(&self, question: &Question) -> Value {
        let table = &self.tables[question.table];
        let value = question
            .column
            .map_or(table.gist.clone(), |column| Some(table.rows[question.row].cells[column].clone()));
        value
            .filter(|value| !value.as_answer(Default::default()).to_string().is_empty())
            .unwrap_or("none".into())
    }

    fn asks(&self, table: usize, row: usize, column: usize) -> bool {
        self.questions
            .iter()
            .any(|question| (question.table, question.row, question.column) == (table, row, Some(column)))
    }

    /// What the question's row is about, such as its edge: its first cell, unless that is asked for.
    pub fn lead(&self, question: &Question) -> Option<&Value> {
        let lead = &self.tables[question.table].rows[question.row].cells[0];
        (question.column.is_some() && !self.asks(question.table, question.row, 0)).then_some(lead)
    }

    /// The tables as far as they are worked when `next` is asked, with a mark in its place.
    pub fn so_far(&self, next: usize) -> Vec<Table> {
        let (now, waiting) = (&self.questions[next], &self.questions[next..]);
        let mut tables = self.tables.clone();
        for (index, table) in tables.iter_mut().enumerate() {
            let is_here = |row: usize| (index, row) == (now.table, now.row);
            let reached =
                (0..table.rows.len()).rfind(|&row| is_here(row) || table.rows[row].step <= now.told_at);
            table.rows.truncate(reached.map_or(0, |row| row + 1));
            let own = || waiting.iter().filter(|question| question.table == index);
            for (row, cells) in table.rows.iter_mut().enumerate().filter(|(_, row)| row.step >= now.told_at) {
                let Some(first) =
                    own().filter(|question| question.row == row).find_map(|question| question.column)
                else {
                    continue;
                };
                for (column, (cell, about)) in cells.cells.iter_mut().zip(&table.columns).enumerate() {
                    if is_here(row) && now.column == Some(column) {
                        *cell = "?".into();
                    } else if !about.is_given
                        && (column >= first || (column > 0 && !self.asks(index, row, column)))
                    {
                        *cell = Value::Empty;
                    }
                }
            }
            table.gist.take_if(|_| own().next().is_some());
        }
        tables.retain(|table| !table.rows.is_empty());
        tables
    }
}
