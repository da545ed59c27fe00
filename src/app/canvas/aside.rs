//! What stands under the figure: live charts, and diagrams whose cards may be links.

use egui::{CursorIcon, Rect, Sense, Stroke, StrokeKind, Ui, UiBuilder, WidgetInfo};
use egui_plot::{Legend, Line, LineStyle, Plot, VLine};

use crate::app::paint::{paint, to_egui, to_glam};
use crate::app::theme::{Theme, colour};
use crate::drawing::Look;
use crate::drawing::aside::{diagram_view, draw_aside};
use crate::walkthrough::{Aside, Chart, Mark, Series};

/// Returns the built-in scene whose link was clicked, if any.
pub fn show(ui: &mut Ui, aside: &Aside, rect: Rect, look: &Look) -> Option<&'static str> {
    let theme = Theme::of(ui);
    if let Aside::Chart(chart) = aside {
        ui.painter().hline(rect.x_range(), rect.top(), theme.rule);
        plot(&mut ui.new_child(UiBuilder::new().max_rect(rect.shrink(8.0))), chart, &theme);
        return None;
    }
    paint(&ui.painter_at(rect), &draw_aside(aside, to_glam(rect.size()), look), rect.min, 1.0);

    let Aside::Diagram { marks, height } = aside else { return None };
    let (view, mut followed) = (diagram_view(*height, to_glam(rect.size())), None);
    for (index, (mark, _)) in marks.iter().enumerate() {
        let Mark::Card { bounds, lines, link: Some(link) } = mark else { continue };
        let [min, max] = [bounds.min, bounds.max]
            .map(|corner| rect.min + to_egui(view.surface_from_scene(corner).as_vec2()));
        let response =
            ui.interact(Rect::from_min_max(min, max), ui.make_persistent_id(("link", index)), Sense::click());
        response.widget_info(|| {
            WidgetInfo::labeled(egui::Role::Link, true, format!("Open the lesson on: {}", lines[0]))
        });
        if response.hovered() || response.has_focus() {
            ui.painter().rect_stroke(response.rect, 2, Stroke::new(2.0, theme.accent), StrokeKind::Outside);
        }
        followed = followed.or(response.on_hover_cursor(CursorIcon::PointingHand).clicked().then_some(*link));
    }
    followed
}

fn plot(ui: &mut Ui, chart: &Chart, theme: &Theme) {
    let widest =
        chart.series.iter().flat_map(|series| &series.points).map(|point| point.x).fold(0.0, f64::max);
    let plot = Plot::new("chart")
        .legend(Legend::default().follow_insertion_order(true).text_style(egui::TextStyle::Small))
        .x_axis_label(egui::RichText::new(&chart.x_label).small())
        .y_axis_label(egui::RichText::new(&chart.y_label).small())
        .grid_color(theme.rule.color)
        .include_y(0.0)
        // Room for the legend.
        .include_x(widest * 1.36)
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false);
    let shown = plot.show(ui, |plot| {
        plot.vline(VLine::new("", chart.here).color(theme.muted));
        for (index, series) in chart.series.iter().enumerate() {
            let (role, dash) = Series::style(index);
            let line = Line::new(
                &series.name,
                series.points.iter().map(|point| point.to_array()).collect::<Vec<_>>(),
            );
            let style = dash.map_or(LineStyle::Solid, |length| LineStyle::Dashed { length });
            plot.line(line.color(colour(theme.palette.of(role))).style(style).width(if series.is_active {
                4.0
            } else {
                2.0
            }));
        }
    });
    shown.response.accessible_name(format!("Chart of {} against {}", chart.y_label, chart.x_label));
}
