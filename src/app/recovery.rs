//! A copy of unsaved work, which outlives a killed process.
//!
//! Each window has a scene file of its own here, and holds a lock beside it. The system lets go of a
//! dead process's locks, so a copy whose lock can be taken has been left behind.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::document::{Document, Origin};
use crate::{Error, Scene, files};

/// Starts the copy if the scene came from a file. That file's fingerprint and path follow.
const ORIGIN_LINE: &str = "// Unsaved changes to version ";

pub struct Recovery {
    copy: Locked,
    /// What the copy holds, or last failed to.
    kept: Option<Scene>,
}

struct Locked {
    path: PathBuf,
    lock: Option<File>,
}

impl Locked {
    fn take(path: PathBuf) -> Option<Self> {
        let lock = File::create(path.with_extension("lock")).ok()?;
        lock.try_lock().ok().map(|()| Self { path, lock: Some(lock) })
    }

    fn remove(&mut self) {
        // There is nothing to be done about a copy that will not go.
        let _ = fs::remove_file(&self.path);
        if self.lock.take().is_some() {
            let _ = fs::remove_file(self.path.with_extension("lock"));
        }
    }
}

/// What an earlier run left behind. It stays on disk until it is forgotten.
pub struct Leftover {
    /// It does not open if a mesh of its own has gone, for one.
    pub document: Result<Document, Error>,
    copy: Locked,
}

impl Leftover {
    /// The newest that no running window owns. One that opens comes before one that does not.
    pub fn find(folder: &Path) -> Option<Self> {
        let mut copies: Vec<PathBuf> =
            fs::read_dir(folder).ok()?.flatten().map(|entry| entry.path()).collect();
        copies.retain(|path| path.extension().is_some_and(|extension| extension == "ron"));
        copies.sort();
        let mut broken = None;
        for copy in copies.into_iter().rev().filter_map(Locked::take) {
            let leftover = Self { document: document_from(&copy.path), copy };
            if leftover.document.is_ok() {
                return Some(leftover);
            }
            broken.get_or_insert(leftover);
        }
        broken
    }

    pub fn forget(mut self) {
        self.copy.remove();
    }

    /// Makes its copy this window's own, so that there is no moment without one.
    pub fn adopt(self, recovery: &mut Recovery) -> Option<Document> {
        let document = self.document.ok()?;
        recovery.copy.remove();
        *recovery = Recovery { copy: self.copy, kept: Some(document.scene.clone()) };
        Some(document)
    }
}

fn document_from(copy: &Path) -> Result<Document, Error> {
    let text = crate::scene::text_of(copy)?;
    let mut scene = Scene::unchecked(&text, copy)?;
    // The way from the copy means nothing elsewhere. An absolute path is made relative on saving.
    for file in scene.0.lesson.mesh_files() {
        file.path = file.found.as_ref().map_or(file.path.clone(), |(found, _)| found.display().to_string());
    }
    let origin = text.strip_prefix(ORIGIN_LINE).and_then(|rest| {
        let (line, commented) = rest.split_once('\n')?;
        Some((line.split_once(' ')?, commented))
    });
    let Some(((fingerprint, path), commented)) = origin else {
        return Ok(Document::unsaved(scene, Origin::Nowhere));
    };
    let mut document = Document::unsaved(scene, Origin::File(path.into()));
    if let Some(disk) = &mut document.disk {
        // The file may have changed or gone, but the copy has its comments.
        (disk.fingerprint, disk.text) = (fingerprint.parse().unwrap_or_default(), commented.to_owned());
    }
    Ok(document)
}

impl Recovery {
    pub fn new(folder: &Path) -> Self {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros();
        Self {
            copy: Locked { path: folder.join(format!("{now}-{}.ron", std::process::id())), lock: None },
            kept: None,
        }
    }

    /// Brings the copy up to date; a saved scene needs none. A failure is reported once for each change.
    pub fn keep(&mut self, document: &Document) -> Result<(), Error> {
        let wanted = Some(&document.scene).filter(|_| document.is_modified());
        if wanted == self.kept.as_ref() {
            return Ok(());
        }
        let Some(scene) = wanted else {
            self.clear();
            return Ok(());
        };
        self.kept = Some(scene.clone());
        let path = self.copy.path.clone();
        files::make_folder(path.parent().unwrap_or(Path::new(".")))?;
        if self.copy.lock.is_none() {
            self.copy.lock = Locked::take(path.clone()).and_then(|copy| copy.lock);
        }
        let origin = document.disk.as_ref().and_then(|disk| {
            Some(format!(
                "{ORIGIN_LINE}{} {}\n",
                disk.fingerprint,
                std::path::absolute(&disk.path).ok()?.to_str()?
            ))
        });
        let origin = origin.filter(|line| line.lines().count() == 1).unwrap_or_default();
        files::write(&path, (origin + &document.text_for(&path)).as_bytes())
    }

    pub fn clear(&mut self) {
        self.kept = None;
        self.copy.remove();
    }
}
