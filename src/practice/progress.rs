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

impl Score {
    fn plus(self, other: Self) -> Self {
        Self { right: self.right.saturating_add(other.right), asked: self.asked.saturating_add(other.asked) }
    }

    fn minus(self, other: Self) -> Self {
        Self { right: self.right.saturating_sub(other.right), asked: self.asked.saturating_sub(other.asked) }
    }
}

impl Progress {
    pub fn add(&mut self, topic: &str, score: Score) {
        self.add_record(topic, Record { exercises: 1, total: score, latest: score });
    }

    /// Adds what was done elsewhere between `before` and `after`, or follows a reset made there.
    pub fn follow(&mut self, before: &Self, after: &Self) {
        if before.0.keys().any(|topic| !after.0.contains_key(topic)) {
            return *self = after.clone();
        }
        for (topic, now) in after.0.iter().filter(|(topic, now)| before.0.get(*topic) != Some(now)) {
            let then = before.0.get(topic).copied().unwrap_or_default();
            let exercises = now.exercises.saturating_sub(then.exercises);
            self.add_record(topic, Record { exercises, total: now.total.minus(then.total), ..*now });
        }
    }

    fn add_record(&mut self, topic: &str, more: Record) {
        let Record { exercises, total, latest } = self.0.entry(topic.to_owned()).or_default();
        *exercises = exercises.saturating_add(more.exercises);
        *total = total.plus(more.total);
        *latest = more.latest;
    }
}
