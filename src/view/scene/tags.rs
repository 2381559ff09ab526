//! How a label looks. An amount is in a coloured box and a length is in italics, so that neither looks like the
//! number of an island.

use super::numbers::{bold_width, text_width};
use super::shapes::{Font, Ink, Path, Scene, Style};
use crate::view::geometry::{Point, Rect, point};

const RIM_WIDTH: f32 = 1.2;
/// An amount has nearly square corners, like a crate, so that it does not look like a round island.
const CORNER_RADIUS: f32 = 3.5;

#[derive(Clone, Copy)]
pub enum Tag {
    /// Small plain words.
    Quiet(Ink),
    /// Bold words.
    Note(Ink),
    Length(Ink),
    /// The length that the proof is about.
    KeyLength(Ink),
    /// An amount, in a box of this colour.
    Solid(Ink),
    /// The decisive shipment's amount, and on a second line its length.
    Shipment,
    /// A large box, for Play's introduction.
    Headline(Ink),
}

impl Tag {
    fn font(self) -> Font {
        match self {
            Self::Quiet(_) => Font::regular(11.5),
            Self::Note(_) => Font::bold(12.0),
            Self::Length(_) => Font::regular(13.0).italic(),
            Self::KeyLength(_) => Font::bold(12.5).italic(),
            Self::Solid(_) | Self::Shipment => Font::bold(11.5),
            Self::Headline(_) => Font::bold(13.0),
        }
    }

    fn padding(self) -> Point {
        match self {
            Self::Solid(_) => point(4.5, 2.5),
            Self::KeyLength(_) => point(3.0, 3.0),
            Self::Headline(_) => point(8.0, 4.5),
            _ => point(1.5, 1.0),
        }
    }

    pub fn ink(self) -> Ink {
        match self {
            Self::Quiet(ink) | Self::Note(ink) | Self::Length(ink) | Self::KeyLength(ink) => ink,
            Self::Solid(ink) | Self::Headline(ink) => ink,
            Self::Shipment => Ink::Decisive,
        }
    }

    /// Half the width and half the height of a label with `text`.
    pub fn half(self, text: &str) -> Point {
        if let Some((amount, length)) = text.split_once('\n') {
            let (upper, lower) =
                (Self::Solid(Ink::Decisive).half(amount), Self::KeyLength(Ink::Text).half(length));
            return point(upper.x.max(lower.x), upper.y + lower.y);
        }
        let Font { size, is_bold, .. } = self.font();
        point(if is_bold { bold_width(text, size) } else { text_width(text, size) }, size) * 0.5
            + self.padding()
    }
}

/// Draws a label centred on `at`, whatever is there.
pub fn write(scene: &mut Scene, at: Point, text: &str, tag: Tag, opacity: f32) {
    let (background, ink) = match tag {
        Tag::Shipment => return write_shipment(scene, at, text, opacity),
        Tag::KeyLength(ink) => (Style::fill(Ink::Paper).faded(0.92), ink),
        Tag::Solid(Ink::Decisive) => {
            (Style::fill(Ink::Decisive).edged(Ink::Paper, RIM_WIDTH), Ink::OnDecisive)
        }
        Tag::Solid(ink) | Tag::Headline(ink) => (Style::fill(ink).edged(Ink::Paper, RIM_WIDTH), Ink::Paper),
        _ => return scene.write(at, text, tag.font().haloed(), tag.ink(), opacity),
    };
    let area = Rect { centre: at, half: tag.half(text) };
    scene.draw(Path::default().rounded_box(area, CORNER_RADIUS), background.faded(opacity));
    scene.write(at, text, tag.font(), ink, opacity);
}

fn write_shipment(scene: &mut Scene, at: Point, text: &str, opacity: f32) {
    let (amount, length) = text.split_once('\n').unwrap_or((text, ""));
    let whole = Rect { centre: at, half: Tag::Shipment.half(text) };
    let (top, middle) = (whole.min(), point(whole.max().x, at.y));
    let upper = Rect::from_corners(top, middle);
    let frame = Style::fill(Ink::Paper).edged(Ink::Decisive, RIM_WIDTH);
    scene.draw(Path::default().rounded_box(whole, CORNER_RADIUS), frame.faded(opacity));
    scene.draw(Path::default().rounded_box(upper, CORNER_RADIUS), Style::fill(Ink::Decisive).faded(opacity));
    scene.write(upper.centre, amount, Tag::Shipment.font(), Ink::OnDecisive, opacity);
    let font = Tag::KeyLength(Ink::DecisiveText).font();
    scene.write(at + point(0.0, upper.half.y), length, font, Ink::DecisiveText, opacity);
}
