//! What both painters need to turn inks and text into CSS values.

use crate::view::scene::{Font, Ink};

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

/// The font of lengths. Each of these has digits of even height.
pub const ITALIC_FAMILY: &str = "'Palatino Linotype', Palatino, 'Times New Roman', serif";
pub const HALO_WIDTH: f32 = 3.0;
pub const HALO_OPACITY: f32 = 0.7;

/// Only the two usual weights are used, since some SVG renderers know no others.
pub fn weight(font: Font) -> &'static str {
    if font.is_bold { "700" } else { "400" }
}
