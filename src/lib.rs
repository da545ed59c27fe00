//! cliplab teaches clipping. Besides the program, this library loads a scene, runs it and exports
//! it, and offers the plain clipping functions in [`clip`].
//!
//! ```
//! use cliplab::{Format, Scene};
//!
//! let scene = Scene::built_in("one-cut").expect("a built-in scene");
//! let handout = scene.export(Format::Markdown)?;
//! assert!(String::from_utf8_lossy(&handout.bytes).contains("(100, 170)"));
//! # Ok::<(), cliplab::Error>(())
//! ```

mod algorithms;
mod app;
mod cli;
pub mod clip;
mod drawing;
mod error;
mod export;
mod files;
mod geometry;
mod lessons;
mod model;
mod scene;
mod walkthrough;

pub use error::Error;
pub use export::{Export, Format};
pub use scene::Scene;

/// For this package's own program, tests and benchmarks. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::algorithms::solids::mesh::{Fate, clip as clip_mesh};
    pub use crate::app::{App, Settings};
    pub use crate::cli::main;
    pub use crate::model::Mesh;

    pub fn sheet(scenes: &[crate::Scene]) -> Result<crate::Export, crate::Error> {
        crate::export::export(scenes, &crate::export::Options::default(), &|_| {})
    }

    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        crate::scene::built_in::all().iter().map(|entry| entry.name)
    }
}
