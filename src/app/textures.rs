//! Images on the graphics card. Each is sent once, and let go when a frame passes without it.

use std::sync::{Arc, Mutex};

use egui::{Color32, ColorImage, Context, Id, Rect, Shape, TextureHandle, TextureOptions, pos2};

use super::theme::colour;
use crate::drawing::Image;

struct Texture {
    of: Image,
    handle: TextureHandle,
    last_used: u64,
}

pub fn shape(ctx: &Context, image: &Image, rect: Rect) -> Shape {
    let kept = ctx.data_mut(|data| {
        data.get_temp_mut_or_default::<Arc<Mutex<Vec<Texture>>>>(Id::unique("textures")).clone()
    });
    let (Ok(mut kept), now) = (kept.lock(), ctx.cumulative_pass_nr()) else { return Shape::Noop };
    kept.retain(|texture| texture.last_used + 1 >= now);
    let is_same =
        |texture: &Texture| Arc::ptr_eq(&texture.of.source, &image.source) && texture.of.ramp == image.ramp;
    let index = kept.iter().position(is_same).unwrap_or_else(|| {
        kept.push(Texture { of: image.clone(), handle: upload(ctx, image), last_used: now });
        kept.len() - 1
    });
    kept[index].last_used = now;

    let [low, high] =
        [image.first, image.first + image.count].map(|corner| corner.as_vec2() / image.source.size.as_vec2());
    let (top, bottom) = if image.y_down { (low.y, high.y) } else { (high.y, low.y) };
    let part = Rect::from_min_max(pos2(low.x, top), pos2(high.x, bottom));
    Shape::image(kept[index].handle.id(), rect, part, Color32::WHITE)
}

fn upload(ctx: &Context, image: &Image) -> TextureHandle {
    let ramp = image.ramp.map(colour);
    let pixels = image.source.values.iter().map(|&byte| ramp[usize::from(byte)]).collect();
    let size = image.source.size.to_array().map(|side| side as usize);
    // Shrinking must average, or it would add aliasing of its own.
    let options = TextureOptions { magnification: egui::TextureFilter::Nearest, ..TextureOptions::LINEAR };
    let options = options.with_mipmap_mode(Some(egui::TextureFilter::Linear));
    ctx.load_texture("pixels", ColorImage::new(size, pixels), options)
}
