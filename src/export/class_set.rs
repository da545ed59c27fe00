//! The files for a class: each variant's scene, a sheet for each student, and one key for the marker.

use super::{Export, Options, export};
use crate::{Error, Scene};

/// Hands each file's name and contents to `keep`, as it is made.
pub fn class_set(
    scenes: &[Scene],
    stem: &str,
    sheets: Option<&Options>,
    progress: &dyn Fn(f32),
    mut keep: impl FnMut(String, Export) -> Result<(), Error>,
) -> Result<(), Error> {
    for (index, scene) in scenes.iter().enumerate() {
        let name = |extension: &str| format!("{stem}-{:03}.{extension}", index + 1);
        keep(name("ron"), Export { bytes: scene.to_ron().into_bytes(), warnings: Vec::new() })?;
        if let Some(options) = sheets {
            let sheet =
                export(std::slice::from_ref(scene), &Options { blank: true, ..options.clone() }, &|_| {})?;
            keep(name(options.format.extension()), sheet)?;
        }
        progress((index + 1) as f32 / scenes.len() as f32 * if sheets.is_some() { 0.6 } else { 1.0 });
    }
    let Some(options) = sheets else { return Ok(()) };
    let key =
        export(scenes, &Options { blank: false, ..options.clone() }, &|share| progress(0.6 + 0.4 * share))?;
    keep(format!("{stem}-key.{}", options.format.extension()), key)
}
