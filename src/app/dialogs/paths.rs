//! Asking for a file: with the system's dialog, or by a typed path where there is none.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use egui::{Context, Margin, TextEdit};

use super::{Dialog, ExportDialog, buttons, modal};
use crate::app::App;
use crate::app::filing::Departure;

/// The system's dialog gives the same answer when cancelled and when missing, but no one cancels
/// this quickly.
const TOO_QUICK_FOR_A_PERSON: Duration = Duration::from_millis(400);

pub enum Purpose {
    Open,
    Save { then: Option<Departure> },
    Export(Box<ExportDialog>),
    AddToSheet(Box<ExportDialog>),
}

impl Purpose {
    fn writes(&self) -> bool {
        matches!(self, Self::Save { .. } | Self::Export(_))
    }

    fn title_and_verb(&self) -> (&'static str, &'static str) {
        match self {
            Self::Open => ("Open a scene", "Open"),
            Self::Save { .. } => ("Save the scene as", "Save"),
            Self::Export(_) => ("Export to", "Export"),
            Self::AddToSheet(_) => ("Add a scene", "Add"),
        }
    }
}

pub struct TypedPath {
    purpose: Purpose,
    text: String,
    is_new: bool,
    /// Whether the user has been told that the file exists.
    is_warned: bool,
}

impl App {
    fn extension(&self, purpose: &Purpose) -> &'static str {
        if matches!(purpose, Purpose::Export(_)) { self.settings.export.format.extension() } else { "ron" }
    }

    pub(in crate::app) fn ask_for_path(&mut self, purpose: Purpose, ctx: &Context) {
        let (extension, is_worksheet) =
            (self.extension(&purpose), matches!(purpose, Purpose::Export(_)) && self.settings.export.blank);
        let suggestion =
            self.document.suggested_path(if is_worksheet { "-worksheet" } else { "" }, extension);
        let folder = suggestion.parent().unwrap_or(Path::new(""));

        if self.has_system_dialogs {
            let dialog = rfd::FileDialog::new()
                .set_title(purpose.title_and_verb().0)
                .set_directory(folder)
                .add_filter(extension, &[extension]);
            let asked = Instant::now();
            let paths = match purpose {
                Purpose::Open => dialog.add_filter("obj", &["obj", "OBJ"]).pick_file().map(|path| vec![path]),
                Purpose::AddToSheet(_) => dialog.pick_files(),
                _ => dialog
                    .set_file_name(suggestion.file_name().unwrap_or_default().to_string_lossy())
                    .save_file()
                    .map(|path| vec![path]),
            };
            self.has_system_dialogs = paths.is_some() || asked.elapsed() > TOO_QUICK_FOR_A_PERSON;
            if self.has_system_dialogs {
                return self.use_paths(purpose, &paths.unwrap_or_default(), ctx);
            }
        }
        let text = if purpose.writes() { suggestion.clone() } else { folder.join("") }.display().to_string();
        self.dialog = Some(Dialog::Path(TypedPath { purpose, text, is_new: true, is_warned: false }));
    }

    pub(super) fn show_typed_path(&mut self, mut dialog: TypedPath, ctx: &Context) {
        let (title, verb) = dialog.purpose.title_and_verb();
        let answer = modal(ctx, title, 560.0, |ui| {
            let field = TextEdit::singleline(&mut dialog.text)
                .desired_width(f32::INFINITY)
                .margin(Margin::symmetric(8, 6));
            let field = ui.add(field).accessible_name("Path");
            dialog.is_warned &= !field.changed();
            if dialog.is_warned {
                ui.colored_label(ui.visuals().error_fg_color, "This file exists. Replace it?");
            }
            if dialog.is_new && !ui.is_sizing_pass() {
                dialog.is_new = false;
                field.request_focus();
            }
            buttons(ui, &[if dialog.is_warned { "Replace" } else { verb }, "Cancel"])
        });
        if matches!(answer, None | Some(Some(1))) {
            return self.use_paths(dialog.purpose, &[], ctx);
        }
        if answer == Some(Some(0)) {
            let mut path = typed_path(&dialog.text);
            if dialog.purpose.writes() && path.extension().is_none() && !path.is_dir() {
                path.set_extension(self.extension(&dialog.purpose));
            }
            if dialog.is_warned || !dialog.purpose.writes() || !path.is_file() {
                return self.use_paths(dialog.purpose, &[path], ctx);
            }
            dialog.is_warned = true;
        }
        self.dialog = Some(Dialog::Path(dialog));
    }

    /// No paths means that the user cancelled.
    fn use_paths(&mut self, purpose: Purpose, paths: &[PathBuf], ctx: &Context) {
        ctx.request_repaint();
        match (purpose, paths.first()) {
            (Purpose::Open, Some(path)) => self.open(path, ctx),
            (Purpose::Save { then }, Some(path)) => self.save_to(path, then, ctx),
            (Purpose::Export(dialog), Some(path)) => {
                self.dialog = Some(dialog.writing_to(path, &self.settings.export, ctx))
            }
            (Purpose::Export(dialog) | Purpose::AddToSheet(dialog), _) => {
                self.dialog = Some(dialog.with_files(paths))
            }
            (_, None) => {}
        }
    }
}

/// As a shell would read it: without quotes, and with `~` for the home folder.
pub fn typed_path(text: &str) -> PathBuf {
    let path = Path::new(text.trim().trim_matches('"'));
    match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => path.to_owned(),
    }
}
