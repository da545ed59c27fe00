//! The timeline: a bar for each step, grouped by phase. It can be clicked and scrubbed.

use egui::{Align2, Rangef, Rect, Sense, Ui, WidgetInfo, pos2};

use crate::app::study::Current;
use crate::app::theme::{Theme, font_id};
use crate::drawing::Face;
use crate::walkthrough::Role;

const BAR_HEIGHT: f32 = 10.0;

/// Fills the rest of the row, and returns the step that the user has moved to.
pub fn timeline(ui: &mut Ui, current: &Current) -> Option<usize> {
    let (theme, font, count) = (Theme::of(ui), Face::Regular.at(12.0), current.step_count());
    let counter_width = font.width(&format!("{count} / {count}")) + 12.0;
    let (rect, response) =
        ui.allocate_exact_size(ui.available_size().max(egui::Vec2::ZERO), Sense::click_and_drag());
    let counter = format!("{} / {count}", current.index + 1);
    response.widget_info(|| WidgetInfo::slider(true, (current.index + 1) as f64, format!("Step {counter}")));
    let bars = Rangef::point(rect.center().y + 6.0).expand(BAR_HEIGHT / 2.0);
    let painter = ui.painter();
    painter.text(
        pos2(rect.right(), bars.center()),
        Align2::RIGHT_CENTER,
        counter,
        font_id(font),
        theme.muted,
    );

    let spans =
        phase_spans(current, Rangef::new(rect.left(), (rect.right() - counter_width).max(rect.left() + 1.0)));
    let mut first = 0;
    let mut pointed = None;
    for (phase, span) in current.phases.iter().zip(spans) {
        let here = current.index.checked_sub(first).filter(|offset| *offset < phase.steps);
        let width = span.span() / phase.steps as f32;
        let bar = |from: usize, to: usize, gap: f32| {
            Rect::from_x_y_ranges(
                span.min + from as f32 * width + gap..=span.min + to as f32 * width - gap,
                bars,
            )
        };
        let done = current.index.saturating_sub(first).min(phase.steps);
        if width >= 6.0 {
            for step in 0..phase.steps {
                painter.rect_filled(
                    bar(step, step + 1, 1.0),
                    3,
                    if step < done { theme.accent } else { theme.rule.color },
                );
            }
        } else {
            painter.rect_filled(bar(0, phase.steps, 0.0), 3, theme.rule.color);
            painter.rect_filled(bar(0, done, 0.0), 3, theme.accent);
        }
        if let Some(offset) = here {
            painter.rect_filled(
                bar(offset, offset + 1, (width / 2.0 - 2.0).min(1.0)).expand2(egui::vec2(0.0, 2.0)),
                3,
                theme.role(Role::Active),
            );
        }
        if here.is_some() || font.width(&phase.label) <= span.span() + 0.5 {
            let colour = if here.is_some() { theme.role(Role::Active) } else { theme.muted };
            painter.text(
                pos2(span.center(), bars.min - 5.0),
                Align2::CENTER_BOTTOM,
                &phase.label,
                font_id(font),
                colour,
            );
        }
        if let Some(pointer) =
            response.interact_pointer_pos().filter(|pointer| first == 0 || pointer.x >= span.min)
        {
            pointed = Some(first + (((pointer.x - span.min) / width) as usize).min(phase.steps - 1));
        }
        first += phase.steps;
    }
    if response.has_focus() {
        painter.rect_stroke(rect, 4, ui.visuals().selection.stroke, egui::StrokeKind::Inside);
    }
    pointed.filter(|step| *step != current.index)
}

/// Each phase gets room for its label if that can be had, and a share of the rest by its steps.
fn phase_spans(current: &Current, within: Rangef) -> Vec<Rangef> {
    let gap = (within.span() * 0.15 / current.phases.len() as f32).min(6.0);
    let room = within.span() - gap * (current.phases.len() - 1) as f32;
    let labels: Vec<f32> =
        current.phases.iter().map(|phase| Face::Regular.at(12.0).width(&phase.label)).collect();
    let for_labels = labels.iter().sum::<f32>().min(room * 0.9);
    let (squeeze, per_step) =
        (for_labels / labels.iter().sum::<f32>(), (room - for_labels) / current.step_count() as f32);
    let mut left = within.min;
    let span = |(phase, label): (&crate::walkthrough::Phase, &f32)| {
        let span = Rangef::new(left, left + label * squeeze + per_step * phase.steps as f32);
        left = span.max + gap;
        span
    };
    current.phases.iter().zip(&labels).map(span).collect()
}
