//! A bar on the terminal, for work that lasts long enough to want one.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(doing: &str) -> Self {
        let style = ProgressStyle::with_template(&format!("{doing} {{wide_bar}} {{percent:>3}}%"))
            .expect("a valid template");
        Self(ProgressBar::new(1000).with_style(style))
    }

    pub fn show(&self, share: f32) {
        if self.0.elapsed() > Duration::from_millis(200) {
            self.0.set_position((share * 1000.0) as u64);
        }
    }

    /// Takes the bar down while something else is printed.
    pub fn aside<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.suspend(print)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
