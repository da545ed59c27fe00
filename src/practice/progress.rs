//! What a student has done, by topic. It is saved with the settings.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Score {
    pub right: u32,
    pub asked: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    pub exercises: u32,
    pub total: Score,
    pub latest: Score,
}

/// A topic is a method's name.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Progress(pub BTreeMap<String, Record>);

impl Progress {
    pub fn add(&mut self, topic: &str, score: Score) {
        let Record { exercises, total, latest } = self.0.entry(topic.to_owned()).or_default();
        *exercises = exercises.saturating_add(1);
        *total = Score {
            right: total.right.saturating_add(score.right),
            asked: total.asked.saturating_add(score.asked),
        };
        *latest = score;
    }
}
