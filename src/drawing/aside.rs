//! Laying out what stands under a figure.

use glam::{DVec2, Vec2};

use super::{Drawing, Face, Look, Pen, Primitive, View, draw, draw_fitted};
use crate::walkthrough::{Aside, Bounds, Chart, Figure, Series};

/// How much of a surface's height goes to the figure's aside.
pub fn height(figure: &Figure, size: Vec2, look: &Look) -> f32 {
    figure.aside.as_ref().map_or(0.0, |aside| (aside.height() * look.scale).min(size.y * 0.45))
}

/// The room on a screen that is left for the figure. The other views of a figure in space stand
/// beside it, where they take the least from it.
pub fn room_for(figure: &Figure, is_in_space: bool, size: Vec2, look: &Look) -> Vec2 {
    match &figure.aside {
        Some(Aside::Figures(figures)) if is_in_space && size.x > size.y => {
            let columns = figures.len().div_ceil(3) as f32;
            size.with_x(size.x - (size.x * (0.15 + 0.15 * columns)).min(size.y * (0.25 + 0.35 * columns)))
        }
        _ => size.with_y(size.y - height(figure, size, look)),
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
        Aside::Chart(chart) => draw_chart(chart, size, look),
        Aside::Figures(figures) => side_by_side(figures, size, look),
    };
    let edge = if size.y > size.x { size.with_x(0.0) } else { size.with_y(0.0) };
    drawing.line(Vec2::ZERO, edge, Pen::solid(look.scale.min(1.0), look.palette.rule));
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

/// For paper. The window plots the same chart with egui_plot.
fn draw_chart(chart: &Chart, size: Vec2, look: &Look) -> Drawing {
    let (scale, palette, font) = (look.scale, look.palette, Face::Regular.at(12.0 * look.scale));
    let legend_width =
        chart.series.iter().map(|series| font.width(&series.name)).fold(0.0, f32::max) + 56.0 * scale;
    let corner = Vec2::new(44.0, 28.0) * scale;
    let area = (size - corner - Vec2::new(legend_width, 42.0 * scale)).max(Vec2::ONE);
    let points = chart.series.iter().flat_map(|series| series.points.iter().copied());
    let bounds = Bounds {
        min: DVec2::ZERO,
        max: points.fold(DVec2::splat(f64::MIN_POSITIVE), DVec2::max) * DVec2::new(1.0, 1.05),
    };
    let per_unit = area.as_dvec2() / bounds.size();
    let view = View {
        size: area,
        centre: bounds.centre(),
        scale: per_unit.y,
        stretch: per_unit.x / per_unit.y,
        y_down: false,
    };
    let place = |point: DVec2| corner + view.surface_from_scene(point).as_vec2();

    let mut drawing = Drawing::new(size);
    for (axis, spacing) in [(0, 60.0), (1, 24.0)] {
        let step = View { scale: per_unit[axis], ..view }.round_step(spacing * scale);
        for tick in (0..)
            .map(|count| crate::geometry::Exact::from(count) * &step)
            .take_while(|tick| tick.to_f64() <= bounds.max[axis])
        {
            let (mut from, mut to) = (bounds.min, bounds.max);
            (from[axis], to[axis]) = (tick.to_f64(), tick.to_f64());
            drawing.line(place(from), place(to), Pen::solid(scale, palette.rule));
            let beside = if axis == 0 {
                Vec2::Y * 11.0 * scale
            } else {
                Vec2::NEG_X * (font.width(&tick.spelt()) / 2.0 + 6.0 * scale)
            };
            drawing.centred_text(place(from) + beside, &tick.spelt(), font, palette.muted);
        }
    }
    drawing.text(Vec2::new(corner.x, corner.y - 9.0 * scale), &chart.y_label, font, palette.ink);
    drawing.centred_text(
        corner + Vec2::new(area.x / 2.0, area.y + 28.0 * scale),
        &chart.x_label,
        font,
        palette.ink,
    );
    drawing.line(
        place(bounds.min.with_x(chart.here)),
        place(bounds.max.with_x(chart.here)),
        Pen::solid(1.5 * scale, palette.dropped),
    );

    for (index, series) in chart.series.iter().enumerate() {
        let (role, dash) = Series::style(index);
        let pen = Pen {
            width: scale * if series.is_active { 4.0 } else { 2.0 },
            colour: palette.of(role),
            dash: dash.map(|dash| dash * scale),
        };
        drawing.primitives.push(Primitive::Stroke {
            points: series.points.iter().copied().map(place).collect(),
            closed: false,
            pen,
        });
        let key = corner + Vec2::new(area.x + 12.0 * scale, (10.0 + 20.0 * index as f32) * scale);
        drawing.line(key, key + Vec2::X * 28.0 * scale, pen);
        drawing.text(key + Vec2::new(34.0 * scale, font.size * 0.36), &series.name, font, palette.ink);
    }
    drawing
}
