//! The title, the task, and the lesson's own controls.

use egui::{Align, Frame, Layout, RichText, ScrollArea, TextEdit, Ui};

use crate::app::App;
use crate::app::theme::{Theme, font_id};
use crate::app::widgets::toggle;
use crate::drawing::Face;
use crate::lessons::{Choice, Controls, listed};

impl App {
    pub(super) fn header(&mut self, ui: &mut Ui) {
        let muted = Theme::of(ui).muted;
        ui.spacing_mut().item_spacing = egui::vec2(5.0, 4.0);
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if !self.is_presenting {
                    self.canvas_tools(ui);
                }
                let size = if ui.available_width() < 330.0 { 16.0 } else { 20.0 };
                let title = TextEdit::singleline(&mut self.document.scene.0.title)
                    .font(font_id(Face::Bold.at(size)))
                    .hint_text("Title");
                ui.add(title.frame(Frame::NONE).desired_width(f32::INFINITY)).accessible_name("Title");
            });
        });
        let scene = &mut self.document.scene.0;
        ScrollArea::vertical().max_height(68.0).min_scrolled_height(68.0).show(ui, |ui| {
            let task = TextEdit::multiline(&mut scene.prompt)
                .text_color(muted)
                .hint_text("Write the task here")
                .desired_rows(1);
            ui.add(task.frame(Frame::NONE).desired_width(f32::INFINITY)).accessible_name("Task");
        });
        ui.add_space(2.0);
        let refusal = ui.horizontal_wrapped(|ui| {
            let mut controls = ControlRow { ui, is_first: true, refusal: None };
            scene.lesson.controls(&mut controls);
            let refusal = controls.refusal;
            if ui.available_size_before_wrap().x > 230.0 && !self.is_presenting {
                let hint = RichText::new("Drag any point, edge or shape").size(13.0).weak();
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.label(hint));
            }
            refusal
        });
        if let Some(refusal) = refusal.inner {
            self.notify(&ui.ctx().clone(), refusal);
        }
    }
}

struct ControlRow<'a> {
    ui: &'a mut Ui,
    is_first: bool,
    /// Why a choice that was clicked cannot be had.
    refusal: Option<String>,
}

impl Controls for ControlRow<'_> {
    fn pick(&mut self, title: &str, choices: &[Choice], current: usize) -> Option<usize> {
        let ui = &mut *self.ui;
        let mut picked = None;
        let explain = |obstacle: &str| {
            let others: Vec<&str> =
                choices.iter().filter(|other| other.obstacle.is_none()).map(|other| other.label).collect();
            if others.is_empty() {
                format!("{obstacle}.")
            } else {
                format!("{obstacle}. {} can take it.", listed(&others))
            }
        };
        let mut offer = |ui: &mut Ui, button: &dyn Fn(&Ui, &str, bool) -> egui::Button<'static>| {
            for (index, choice) in choices.iter().enumerate() {
                let obstacle = choice.obstacle.as_deref().filter(|_| index != current);
                let response = match obstacle {
                    Some(obstacle) => ui
                        .add(egui::Button::new(RichText::new(choice.label).weak()).frame_when_inactive(false))
                        .on_hover_text(explain(obstacle)),
                    None => ui.add(button(ui, choice.label, index == current)),
                };
                match obstacle {
                    _ if !response.clicked() => {}
                    Some(obstacle) => self.refusal = Some(explain(obstacle)),
                    None => picked = Some(index),
                }
            }
        };
        // The lesson's main choice is laid out; the others fold into menus.
        if std::mem::take(&mut self.is_first) {
            offer(ui, &|ui, label, is_on| toggle(ui, label, is_on));
        } else {
            let label = format!("{title}: {} ▾", choices[current].label);
            ui.menu_button(label, |ui| {
                offer(ui, &|_, label, is_on| egui::Button::selectable(is_on, label.to_owned()))
            });
        }
        picked
    }
}
