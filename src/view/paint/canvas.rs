//! Paints a scene on a 2D canvas.

use super::style::{BASELINE_DROP, HALO_OPACITY, HALO_WIDTH, ITALIC_FAMILY, Palette, weight};
use crate::view::scene::{Font, Ink, Path, Scene, Segment, Shape, Style, Text};
use js_sys::Array;
use std::f64::consts::{FRAC_PI_2, TAU};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d as Context;

/// The context with the settings it was last given. Sending a string across costs more than drawing a figure.
struct Pen<'a> {
    context: &'a Context,
    palette: &'a Palette,
    fill: Option<Ink>,
    stroke: Option<Ink>,
    has_round_ends: Option<bool>,
    font: Option<Font>,
}

/// Notes `value` in `setting`, and says whether that was a change.
fn changes<T: PartialEq + Copy>(setting: &mut Option<T>, value: T) -> bool {
    setting.replace(value) != Some(value)
}

/// `density` is the canvas's pixels for each CSS pixel.
pub fn paint(context: &Context, scene: &Scene, palette: &Palette, density: f64) -> Result<(), JsValue> {
    context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0)?;
    // The sea may be transparent.
    context.clear_rect(0.0, 0.0, (scene.size.x + 1.0).into(), (scene.size.y + 1.0).into());
    context.set_line_join("round");
    let mut pen = Pen { context, palette, fill: None, stroke: None, has_round_ends: None, font: None };
    scene.shapes.iter().try_for_each(|shape| match shape {
        Shape::Path(path, style) => pen.draw(path, style),
        Shape::Text(text) => pen.write(text),
    })
}

impl Pen<'_> {
    fn fill_with(&mut self, ink: Ink) {
        if changes(&mut self.fill, ink) {
            self.context.set_fill_style_str(self.palette.colour(ink));
        }
    }

    fn stroke_with(&mut self, ink: Ink) {
        if changes(&mut self.stroke, ink) {
            self.context.set_stroke_style_str(self.palette.colour(ink));
        }
    }

    fn write(&mut self, &Text { at, ref text, font, ink, opacity }: &Text) -> Result<(), JsValue> {
        let context = self.context;
        if changes(&mut self.font, font) {
            let (style, family) =
                if font.is_italic { ("italic", ITALIC_FAMILY) } else { ("normal", &*self.palette.font) };
            context.set_font(&format!("{style} {} {:.1}px {family}", weight(font), font.size));
            context.set_text_align(["right", "center", "left"][(font.direction + 1.0) as usize]);
        }
        let (x, y) = (at.x.into(), (at.y + BASELINE_DROP * font.size).into());
        if font.has_halo {
            self.stroke_with(Ink::Paper);
            context.set_global_alpha((HALO_OPACITY * opacity).into());
            context.set_line_width(HALO_WIDTH.into());
            context.stroke_text(text, x, y)?;
        }
        context.set_global_alpha(opacity.into());
        self.fill_with(ink);
        context.fill_text(text, x, y)
    }

    fn draw(&mut self, path: &Path, style: &Style) -> Result<(), JsValue> {
        let context = self.context;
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
            self.fill_with(ink);
            context.fill();
        }
        style.stroke.map_or(Ok(()), |ink| self.stroke(ink, style))
    }

    fn stroke(&mut self, ink: Ink, style: &Style) -> Result<(), JsValue> {
        let context = self.context;
        self.stroke_with(ink);
        // Round ends on thousands of hairlines cost time and cannot be seen.
        if changes(&mut self.has_round_ends, style.width > 1.0) {
            context.set_line_cap(if style.width > 1.0 { "round" } else { "butt" });
        }
        context.set_line_width(style.width.into());
        let Some([dash, gap, moved]) = style.dash else {
            context.stroke();
            return Ok(());
        };
        context.set_line_dash(&Array::of2(&dash.into(), &gap.into()))?;
        context.set_line_dash_offset((-moved).into());
        context.stroke();
        context.set_line_dash(&Array::new())
    }
}
