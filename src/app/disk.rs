//! The open scene's file, which another program may be editing too.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::scene;

/// The file as it was when it was last opened or saved here.
pub struct OnDisk {
    pub path: PathBuf,
    pub text: String,
    /// At the last look, so that an untouched file is not read again.
    stamp: Option<(SystemTime, u64)>,
}

fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

impl OnDisk {
    pub fn read(path: &Path) -> Self {
        Self { path: path.to_owned(), stamp: stamp(path), text: scene::text_of(path).unwrap_or_default() }
    }

    /// Whether it has been written to since the last look. Editors remove it for a moment as they save.
    pub fn was_touched(&mut self) -> bool {
        let now = stamp(&self.path);
        now.is_some() && std::mem::replace(&mut self.stamp, now) != now
    }

    pub fn has_changed(&self) -> bool {
        self.path.exists() && !scene::text_of(&self.path).is_ok_and(|text| text == self.text)
    }
}
