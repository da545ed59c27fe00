//! Laying out what stands under a figure.

use glam::{DVec2, Vec2};

use super::chart::draw_chart;
use super::{Drawing, Face, Look, Pen, View, draw, draw_fitted};
use crate::walkthrough::{Aside, Figure};

/// The room that is left for the figure itself. `prefers_column` puts small figures beside it, where
/// they take the least from it.
pub fn room_for(figure: &Figure, prefers_column: bool, size: Vec2, look: &Look) -> Vec2 {
    let prefers_column = prefers_column || matches!(figure.aside, Some(Aside::Column(_)));
    let share = if figure.marks.screens().is_some() { 0.33 } else { 0.45 };
    match &figure.aside {
        None => size,
        _ if figure.is_all_aside() => size.with_y(0.0),
        Some(Aside::Figures(figures) | Aside::Column(figures)) if prefers_column && size.x > size.y => {
            let columns = figures.len().div_ceil(3) as f32;
            size.with_x(size.x - (size.x * (0.15 + 0.15 * columns)).min(size.y * (0.25 + 0.35 * columns)))
        }
        Some(aside) => size.with_y(size.y - (aside.height() * look.scale).min(size.y * share)),
    }
}

pub fn diagram_view(height: f32, size: Vec2) -> View {
    let scale = f64::from(size.y / height);
    View {
        size,
        centre: DVec2::new(0.5, f64::from(height) / 2.0),
        scale,
        stretch: f64::from(size.x) / scale,
        y_down: true,
    }
}

pub fn draw_aside(aside: &Aside, size: Vec2, look: &Look) -> Drawing {
    let mut drawing = match aside {
        Aside::Diagram { marks, height } => {
            let view = diagram_view(*height, size);
            let figure = Figure { y_down: true, ..Figure::plain(marks.clone(), view.visible()) };
            draw(&figure, &view, &Look { scale: view.scale as f32, ..*look })
        }
        Aside::Charts(charts) => {
            let (mut drawing, each) = (Drawing::new(size), size.with_y(size.y / charts.len() as f32));
            for (index, chart) in charts.iter().enumerate() {
                drawing.place(draw_chart(chart, each, look), Vec2::Y * each.y * index as f32);
            }
            drawing
        }
        Aside::Figures(figures) | Aside::Column(figures) => side_by_side(figures, size, look),
    };
    let edge = if size.y > size.x { size.with_x(0.0) } else { size.with_y(0.0) };
    drawing.line(Vec2::splat(0.5), edge + 0.5, Pen::solid(look.scale.min(1.0), look.palette.rule));
    drawing
}

/// In a row; or if the room is tall, in a column or two.
fn side_by_side(figures: &[(String, Figure)], size: Vec2, look: &Look) -> Drawing {
    let (mut drawing, caption_height) = (Drawing::new(size), 24.0 * look.scale);
    let columns = if size.y > size.x { figures.len().div_ceil(3) } else { figures.len() }.max(1);
    let cell = size / Vec2::new(columns as f32, figures.len().div_ceil(columns) as f32);
    for (index, (caption, figure)) in figures.iter().enumerate() {
        let corner = cell * Vec2::new((index % columns) as f32, (index / columns) as f32);
        let picture = draw_fitted(
            figure,
            (cell - Vec2::Y * caption_height).max(Vec2::ONE),
            &Look { scale: look.scale * 0.82, ..*look },
        );
        drawing.place(picture, corner + Vec2::Y * caption_height);
        let font = Face::Regular.at(13.0 * look.scale).fitting(caption, cell.x - 8.0);
        drawing.centred_text(
            corner + Vec2::new(cell.x / 2.0, caption_height * 0.55),
            caption,
            font,
            look.palette.ink,
        );
        for (is_inner, edge) in [(corner.x > 0.0, cell.with_x(0.0)), (corner.y > 0.0, cell.with_y(0.0))] {
            if is_inner {
                drawing.line(corner, corner + edge, Pen::solid(look.scale.min(1.0), look.palette.rule));
            }
        }
    }
    drawing
}
