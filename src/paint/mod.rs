//! The two painters of a scene.

#[cfg(target_arch = "wasm32")]
pub mod canvas;
pub mod svg;

use crate::scene::Ink;

/// CSS values: a colour for each ink, in the order of `INK_NAMES`, and a font family.
#[derive(Default)]
pub struct Palette {
    pub colours: Vec<String>,
    pub font: String,
}

impl Palette {
    fn colour(&self, ink: Ink) -> &str {
        self.colours.get(ink as usize).map_or("gray", String::as_str)
    }
}

/// Puts the middle of digits and capitals, not their baseline, at a text's position.
const BASELINE_DROP: f32 = 0.355;

/// One decimal place, without the kilobytes that formatting a float adds to the module.
fn decimal(value: f32) -> String {
    let tenths = (value.abs() * 10.0 + 0.5) as u64;
    format!("{}{}.{}", if value < 0.0 { "-" } else { "" }, tenths / 10, tenths % 10)
}

fn weight(is_bold: bool) -> &'static str {
    if is_bold { "650" } else { "450" }
}
