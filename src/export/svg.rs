//! Drawings as SVG.

use base64::prelude::{BASE64_STANDARD, Engine};
use glam::Vec2;
use quick_xml::escape::escape;

use crate::drawing::{Colour, Drawing, Face, Primitive, Triangle};

pub fn document(drawing: &Drawing) -> String {
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}", element(drawing))
}

pub fn element(drawing: &Drawing) -> String {
    let (width, height) = (short(drawing.size.x), short(drawing.size.y));
    let body: String = drawing.primitives.iter().map(|item| primitive(item) + "\n").collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans', Verdana, sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\" \
         fill-rule=\"evenodd\">\n{body}</svg>\n"
    )
}

/// To two places, which is finer than any printer.
pub fn short(value: f32) -> f32 {
    (value * 100.0).round() / 100.0 + 0.0
}

fn paint(attribute: &str, colour: Colour) -> String {
    let opacity = if colour.alpha < u8::MAX {
        format!(" {attribute}-opacity=\"{}\"", short(colour.opacity()))
    } else {
        String::new()
    };
    format!("{attribute}=\"#{}\"{opacity}", colour.digits())
}

fn list(points: &[Vec2]) -> String {
    points.iter().map(|point| format!("{},{}", short(point.x), short(point.y))).collect::<Vec<_>>().join(" ")
}

fn primitive(primitive: &Primitive) -> String {
    match primitive {
        Primitive::Triangles(triangles) => {
            Triangle::plain(triangles).iter().map(self::primitive).collect::<Vec<_>>().join("\n")
        }
        Primitive::Image(image) => format!(
            "<image x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" preserveAspectRatio=\"none\" \
             image-rendering=\"optimizeSpeed\" href=\"data:image/png;base64,{}\"/>",
            short(image.min.x),
            short(image.min.y),
            short(image.size.x),
            short(image.size.y),
            BASE64_STANDARD.encode(super::png::encoded(&image.sharp_colours())),
        ),
        Primitive::Fill { points, colour } => {
            format!("<polygon points=\"{}\" {}/>", list(points), paint("fill", *colour))
        }
        Primitive::Stroke { points, closed, pen } => format!(
            "<{} points=\"{}\" fill=\"none\" {} stroke-width=\"{}\"{}/>",
            if *closed { "polygon" } else { "polyline" },
            list(points),
            paint("stroke", pen.colour),
            short(pen.width),
            pen.dash.map_or(String::new(), |dash| format!(" stroke-dasharray=\"{}\"", short(dash))),
        ),
        Primitive::Disc { centre, radius, colour } => {
            format!(
                "<circle cx=\"{}\" cy=\"{}\" r=\"{}\" {}/>",
                short(centre.x),
                short(centre.y),
                short(*radius),
                paint("fill", *colour)
            )
        }
        // Anchored in the middle, a label stays in place even in another font.
        Primitive::Text { at, text, font, colour } => format!(
            "<text x=\"{}\" y=\"{}\" font-size=\"{}\" {}{}>{}</text>",
            short(at.x + font.width(text) / 2.0),
            short(at.y),
            short(font.size),
            paint("fill", *colour),
            match font.face {
                Face::Regular => "",
                Face::Bold => " font-weight=\"bold\"",
                Face::Mono => " font-family=\"'DejaVu Sans Mono', monospace\"",
            },
            escape(text),
        ),
    }
}
