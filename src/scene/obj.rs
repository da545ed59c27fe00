//! Reading Wavefront OBJ: vertices, faces and loose lines. Everything else in the file is passed over.
//! The crates that read OBJ do not say on which line a file is broken.

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;

use glam::DVec3;

use super::syntax::is_space;
use super::{decode, plain_minus};
use crate::model::{Mesh, MeshFile};
use crate::{Error, files};

const MAX_MEGABYTES: u64 = 200;
const MAX_COORDINATE: f64 = 1e15;
/// Cutting a face into triangles can take the square of this.
const MOST_CORNERS: usize = 5000;

impl MeshFile {
    pub(crate) fn open(path: &Path) -> Result<Self, Error> {
        let name = path.display().to_string();
        let text = decode::text(files::read(path, MAX_MEGABYTES)?, &name)?;
        let (mesh, fingerprint) = (parse(&text, &name)?, super::fingerprint(&text));
        let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        Ok(Self { path: path.display().to_string(), found: Some((path, Arc::new(mesh))), fingerprint })
    }

    /// Rewrites the path for a scene that is saved in `folder`.
    pub(crate) fn rebase(&mut self, folder: &Path) {
        let folder = folder.canonicalize().unwrap_or_default();
        if let Some((found, _)) = self.found.as_ref().filter(|(found, _)| {
            folder.join(&self.path).canonicalize().ok().as_ref() != Some(found)
                || Path::new(&self.path).is_absolute()
        }) {
            self.path = portable_path(found, &folder).unwrap_or(found.display().to_string());
        }
    }
}

/// The way from `folder` to `file`, unless they share nothing but the root of the disk.
fn portable_path(file: &Path, folder: &Path) -> Option<String> {
    folder.ancestors().find(|shared| shared.parent().is_some() && file.starts_with(shared))?;
    let way = pathdiff::diff_paths(file, folder)?;
    Some(way.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/"))
}

fn number<T: std::str::FromStr>(word: &str) -> Option<T> {
    word.parse().ok().or_else(|| word.chars().map(plain_minus).collect::<String>().parse().ok())
}

/// A backslash joins two lines, unless it ends a comment. Spaces take its place, so that offsets stay as
/// they are.
fn with_lines_joined(source: &str) -> Cow<'_, str> {
    if !source.contains("\\\n") {
        return source.into();
    }
    let pieces = source.split_inclusive('\n').flat_map(|line| match line.strip_suffix("\\\n") {
        Some(start) if !start.contains('#') => [start, "  "],
        _ => [line, ""],
    });
    pieces.collect()
}

fn parse(source: &str, origin: &str) -> Result<Mesh, Error> {
    let joined = with_lines_joined(source);
    let fail = |word: &str, cause: String, hint: &str| {
        Error::in_source(origin, source, word.as_ptr() as usize - joined.as_ptr() as usize, cause).hint(hint)
    };
    let (mut vertices, mut faces, mut lines) = (Vec::new(), Vec::new(), Vec::new());
    let mut triangles = 0;
    // A face may name a vertex that comes later, so the highest index is checked at the end.
    let mut highest: Option<(u32, &str)> = None;

    for line in joined.lines() {
        let mut words =
            line.split('#').next().unwrap_or_default().split(is_space).filter(|word| !word.is_empty());
        match words.next() {
            Some(record @ ("v" | "V")) => {
                let mut coordinate = || {
                    let word = words.next().ok_or_else(|| {
                        fail(record, "this vertex needs three coordinates".into(), "Write `v x y z`.")
                    })?;
                    let value = number(word).filter(|value: &f64| value.abs() <= MAX_COORDINATE);
                    value.ok_or_else(|| {
                        fail(
                            word,
                            "this is not a usable number".into(),
                            "Decimals take a point, not a comma, and stay within ±1e15.",
                        )
                    })
                };
                vertices.push(DVec3::new(coordinate()?, coordinate()?, coordinate()?));
            }
            Some(record @ ("f" | "F" | "l" | "L")) => {
                let mut corners = Vec::new();
                for word in words.take(Mesh::MOST_TRIANGLES + 3) {
                    let number: Option<i64> =
                        word.split('/').next().and_then(number).filter(|number| *number != 0);
                    let index = number.and_then(|number| {
                        u32::try_from(if number < 0 { vertices.len() as i64 + number } else { number - 1 })
                            .ok()
                    });
                    let index = index.ok_or_else(|| {
                        fail(
                            word,
                            "this names no vertex".into(),
                            "Vertices count from 1, or back from the latest as -1.",
                        )
                    })?;
                    highest = highest.max(Some((index, word)));
                    corners.push(index);
                }
                triangles += corners.len().max(3) - 2;
                match (record, corners.len()) {
                    ("l" | "L", _) => lines.extend(corners.windows(2).map(|pair| [pair[0], pair[1]])),
                    (_, 3..=MOST_CORNERS) => faces.push(corners),
                    (_, count) => {
                        return Err(fail(
                            record,
                            format!("this face has {count} corners"),
                            &format!("A face has 3 to {MOST_CORNERS}."),
                        ));
                    }
                }
            }
            _ => {}
        }
        if triangles > Mesh::MOST_TRIANGLES || vertices.len() > 2 * Mesh::MOST_TRIANGLES {
            let cause =
                format!("the mesh has over {} triangles, or twice as many vertices", Mesh::MOST_TRIANGLES);
            return Err(fail(line, cause, "Simplify it in a modelling program."));
        }
    }
    match highest {
        None => Err(Error::about(origin, "there are no faces or lines in this file")
            .hint("cliplab reads Wavefront OBJ, with `v` and `f` lines.")),
        Some((index, word)) if index as usize >= vertices.len() => Err(fail(
            word,
            format!("there is no vertex {}", u64::from(index) + 1),
            &format!("The file has {}.", vertices.len()),
        )),
        Some(_) => Ok(Mesh::new(vertices, faces, lines)),
    }
}
