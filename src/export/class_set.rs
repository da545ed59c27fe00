//! The files for a class: each variant's scene, a sheet for each student, and one key for the marker.

use std::collections::HashSet;
use std::path::Path;

use super::{Export, Options, export};
use crate::lessons::counted;
use crate::practice::generate::{Request, variants};
use crate::{Error, Scene, files};

/// Generates `count` variants, and writes each file as it is made, as there may be thousands. Returns
/// any warnings.
pub fn write_class_set(
    request: &Request,
    seed: u64,
    count: usize,
    folder: &Path,
    sheets: Option<&Options>,
    progress: &dyn Fn(f32),
) -> Result<Vec<String>, Error> {
    let (scenes, stem) =
        (variants(request, seed, count, &|share| progress(share * 0.3))?, request.kind.name());
    let progress = |share: f32| progress(0.3 + 0.7 * share);
    files::make_folder(folder)?;
    let (mut written, mut warnings) = (HashSet::new(), Vec::new());
    let mut write = |name: String, made: Export| {
        warnings.extend(made.warnings);
        files::write(&folder.join(&name), &made.bytes).map(|()| written.insert(name))
    };
    for (index, scene) in scenes.iter().enumerate() {
        let name = |extension: &str| format!("{stem}-{:03}.{extension}", index + 1);
        write(name("ron"), Export { bytes: scene.to_ron().into_bytes(), warnings: Vec::new() })?;
        if let Some(options) = sheets {
            write(name(options.format.extension()), sheet(scene, options)?)?;
        }
        progress((index + 1) as f32 / scenes.len() as f32 * if sheets.is_some() { 0.6 } else { 1.0 });
    }
    if let Some(options) = sheets {
        let key = export(&scenes, &Options { blank: false, ..options.clone() }, &|share| {
            progress(0.6 + 0.4 * share)
        })?;
        write(format!("{stem}-key.{}", options.format.extension()), key)?;
    }

    warnings.dedup();
    let names = std::fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .filter_map(|entry| entry.file_name().into_string().ok());
    let older: Vec<String> =
        names.filter(|name| name.starts_with(&stem) && !written.contains(name)).collect();
    warnings.extend(older.iter().min().map(|first| {
        let count = counted(older.len(), "older file", "older files");
        format!("The folder also has {count} of this kind, such as {first}, which may not match these.")
    }));
    Ok(warnings)
}

/// The title shares the variant's line, so that it does not cost a page.
fn sheet(scene: &Scene, options: &Options) -> Result<Export, Error> {
    let mut scene = scene.clone();
    if !options.title.trim().is_empty() {
        scene.0.title = format!("{}: {}", options.title.trim(), scene.0.title);
    }
    export(&[scene], &Options { blank: true, title: String::new(), ..options.clone() }, &|_| {})
}
