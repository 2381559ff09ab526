//! Paints a scene on a 2D canvas.

use super::{BASELINE_DROP, Palette, decimal, weight};
use crate::scene::{Path, Scene, Segment, Shape, Style, Text};
use js_sys::Array;
use std::f64::consts::{FRAC_PI_2, TAU};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d as Context;

/// `density` is the canvas's pixels for each CSS pixel.
pub fn paint(context: &Context, scene: &Scene, palette: &Palette, density: f64) -> Result<(), JsValue> {
    context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0)?;
    context.set_line_join("round");
    context.set_text_align("center");
    // Setting a font is slow even when it is the same one.
    let mut font = None;
    for shape in &scene.shapes {
        match shape {
            Shape::Path(path, style) => paint_path(context, path, style, palette)?,
            Shape::Text(Text { at, text, size, is_bold, ink, opacity }) => {
                if font.replace((*size, *is_bold)) != Some((*size, *is_bold)) {
                    context.set_font(&format!("{} {}px {}", weight(*is_bold), decimal(*size), palette.font));
                }
                context.set_global_alpha((*opacity).into());
                context.set_fill_style_str(palette.colour(*ink));
                context.fill_text(text, at.x.into(), (at.y + BASELINE_DROP * size).into())?;
            }
        }
    }
    Ok(())
}

fn paint_path(context: &Context, path: &Path, style: &Style, palette: &Palette) -> Result<(), JsValue> {
    context.begin_path();
    for segment in &path.0 {
        match *segment {
            Segment::Move(to) => context.move_to(to.x.into(), to.y.into()),
            Segment::Line(to) => context.line_to(to.x.into(), to.y.into()),
            Segment::Curve { control, to } => {
                context.quadratic_curve_to(control.x.into(), control.y.into(), to.x.into(), to.y.into())
            }
            Segment::Arc { centre, radius, turns } => {
                context.arc(
                    centre.x.into(),
                    centre.y.into(),
                    radius.into(),
                    -FRAC_PI_2,
                    TAU * f64::from(turns) - FRAC_PI_2,
                )?;
            }
            Segment::Close => context.close_path(),
        }
    }
    context.set_global_alpha(style.opacity.into());
    if let Some(ink) = style.fill {
        context.set_fill_style_str(palette.colour(ink));
        context.fill();
    }
    let Some(ink) = style.stroke else { return Ok(()) };
    context.set_stroke_style_str(palette.colour(ink));
    context.set_line_width(style.width.into());
    // Round ends on thousands of hairlines cost time and cannot be seen.
    context.set_line_cap(if style.width > 1.0 { "round" } else { "butt" });
    if let Some([dash, gap, moved]) = style.dash {
        context.set_line_dash(&Array::of2(&dash.into(), &gap.into()))?;
        context.set_line_dash_offset((-moved).into());
    }
    context.stroke();
    if style.dash.is_some() {
        context.set_line_dash(&Array::new())?;
    }
    Ok(())
}
