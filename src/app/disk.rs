//! The open scene's file, which another program may be editing too.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::scene::{self, fingerprint};

/// The file as it was when it was last opened or saved here.
pub struct OnDisk {
    pub path: PathBuf,
    /// Saving keeps its comments.
    pub text: String,
    /// At the last look, so that an untouched file is not read again.
    stamp: Option<(SystemTime, u64)>,
    /// Of the text that the scene started from, which for recovered work may be an older one.
    pub fingerprint: u64,
}

fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

impl OnDisk {
    pub fn read(path: &Path) -> Self {
        let (stamp, text) = (stamp(path), scene::text_of(path).unwrap_or_default());
        Self { path: path.to_owned(), stamp, fingerprint: fingerprint(&text), text }
    }

    /// Whether it has been written to since the last look. Editors remove it for a moment as they save.
    pub fn was_touched(&mut self) -> bool {
        let now = stamp(&self.path);
        now.is_some() && std::mem::replace(&mut self.stamp, now) != now
    }

    pub fn has_changed(&self) -> bool {
        self.path.exists()
            && !scene::text_of(&self.path).is_ok_and(|text| fingerprint(&text) == self.fingerprint)
    }
}
