//! What both painters need to turn inks and text into CSS values.

use crate::view::scene::Ink;

/// CSS values: a colour for each ink, in the order of `INK_NAMES`, and a font family.
#[derive(Default)]
pub struct Palette {
    pub colours: Vec<String>,
    pub font: String,
}

impl Palette {
    pub(super) fn colour(&self, ink: Ink) -> &str {
        self.colours.get(ink as usize).map_or("gray", String::as_str)
    }
}

/// Puts the middle of digits and capitals, not their baseline, at a text's position.
pub const BASELINE_DROP: f32 = 0.355;

/// One decimal place, without the kilobytes that formatting a float adds to the module.
pub fn decimal(value: f32) -> String {
    let tenths = (value.abs() * 10.0 + 0.5) as u64;
    format!("{}{}.{}", if value < 0.0 { "-" } else { "" }, tenths / 10, tenths % 10)
}

pub fn weight(is_bold: bool) -> &'static str {
    if is_bold { "650" } else { "450" }
}
