//! How a label looks, wherever it stands.

use super::figures::{HEADLINE_SIZE, bold_width, text_width};
use super::shapes::{Ink, Path, Scene, Style};
use crate::view::geometry::{Point, Rect, point};

const CORNER_RADIUS: f32 = 7.0;
const RIM_WIDTH: f32 = 1.4;
/// A label with no rim lets a little of what is under it show.
const SEE_THROUGH: f32 = 0.88;

#[derive(Clone, Copy)]
pub enum Tag {
    /// Small figures set in the sea.
    Quiet(Ink),
    /// Small and bold, in colour on paper.
    Noted(Ink),
    /// Bold, on paper with a coloured rim.
    Rimmed(Ink),
    /// Bold, on colour.
    Solid(Ink),
    /// Large and bold, on colour.
    Headline(Ink),
}

impl Tag {
    fn size(self) -> f32 {
        match self {
            Self::Quiet(_) | Self::Noted(_) => 11.5,
            Self::Rimmed(_) | Self::Solid(_) => 12.0,
            Self::Headline(_) => HEADLINE_SIZE,
        }
    }

    fn padding(self) -> Point {
        match self {
            Self::Quiet(_) => point(2.5, 0.5),
            Self::Noted(_) => point(3.5, 2.0),
            Self::Rimmed(_) | Self::Solid(_) => point(5.0, 2.5),
            Self::Headline(_) => point(6.0, 4.0),
        }
    }

    pub fn ink(self) -> Ink {
        let (Self::Quiet(ink)
        | Self::Noted(ink)
        | Self::Rimmed(ink)
        | Self::Solid(ink)
        | Self::Headline(ink)) = self;
        ink
    }

    /// Half the width and half the height of a label with `text`.
    pub fn half(self, text: &str) -> Point {
        let width = if matches!(self, Self::Quiet(_)) { text_width } else { bold_width };
        point(width(text, self.size()), self.size()) * 0.5 + self.padding()
    }
}

/// Draws a label centred on `at`, whatever is there.
pub fn write(scene: &mut Scene, at: Point, text: &str, tag: Tag, opacity: f32) {
    let (style, ink) = match tag {
        Tag::Quiet(ink) => (Style::fill(Ink::Sea).faded(SEE_THROUGH), ink),
        Tag::Noted(ink) => (Style::fill(Ink::Paper).faded(SEE_THROUGH), ink),
        Tag::Rimmed(ink) => (Style::fill(Ink::Paper).edged(ink, RIM_WIDTH), Ink::Text),
        Tag::Solid(ink) => (Style::fill(ink), Ink::Paper),
        Tag::Headline(ink) => (Style::fill(ink).edged(Ink::Paper, RIM_WIDTH), Ink::Paper),
    };
    scene.draw(
        Path::default().rounded_box(Rect { centre: at, half: tag.half(text) }, CORNER_RADIUS),
        style.faded(opacity),
    );
    scene.write(at, text, tag.size(), !matches!(tag, Tag::Quiet(_)), ink, opacity);
}
