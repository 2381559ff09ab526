//! A scene as plain data, in CSS pixels. The canvas and SVG painters know nothing else.

use crate::view::geometry::{Curve, Point, Rect, point};

use serde::Serialize;
use std::collections::BTreeSet;

macro_rules! inks {
    ($($ink:ident = $name:literal),* $(,)?) => {
        /// A colour by its role. The page's `--sealift-NAME` properties give the values.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Ink { $($ink),* }

        pub const INK_NAMES: &[&str] = &[$($name),*];
    };
}

inks!(
    Sea = "sea",
    Shallows = "shallows",
    Grid = "grid",
    SupplySide = "supply-side",
    Route = "route",
    Open = "open",
    Land = "land",
    Coast = "coast",
    Source = "source",
    SourceEdge = "source-edge",
    Base = "base",
    Cargo = "cargo",
    Decisive = "decisive",
    DecisiveText = "decisive-text",
    OnDecisive = "on-decisive",
    Fail = "fail",
    Pass = "pass",
    Path = "path",
    Text = "text",
    Muted = "muted",
    Paper = "surface",
);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    Curve {
        control: Point,
        to: Point,
    },
    /// Clockwise from the top, for `turns` of a full turn.
    Arc {
        centre: Point,
        radius: f32,
        turns: f32,
    },
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub fill: Option<Ink>,
    pub stroke: Option<Ink>,
    pub width: f32,
    /// The lengths of a dash and a gap, and how far along the dashes have moved.
    pub dash: Option<[f32; 3]>,
    pub opacity: f32,
}

impl Style {
    pub const fn fill(ink: Ink) -> Self {
        Self { fill: Some(ink), stroke: None, width: 0.0, dash: None, opacity: 1.0 }
    }

    pub const fn stroke(ink: Ink, width: f32) -> Self {
        Self { fill: None, ..Self::fill(ink).edged(ink, width) }
    }

    pub const fn edged(self, ink: Ink, width: f32) -> Self {
        Self { stroke: Some(ink), width, ..self }
    }

    pub const fn dashed(self, dash: f32, gap: f32) -> Self {
        Self { dash: Some([dash, gap, 0.0]), ..self }
    }

    pub const fn faded(self, opacity: f32) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub size: f32,
    pub is_bold: bool,
    /// Lengths are set in serif italics.
    pub is_italic: bool,
    /// A pale outline keeps text readable over lines.
    pub has_halo: bool,
    /// The text starts at its position for 1, is centred on it for 0, and ends there for -1.
    pub direction: f32,
}

impl Font {
    pub const fn regular(size: f32) -> Self {
        Self { size, is_bold: false, is_italic: false, has_halo: false, direction: 0.0 }
    }

    pub const fn bold(size: f32) -> Self {
        Self { is_bold: true, ..Self::regular(size) }
    }

    pub const fn italic(self) -> Self {
        Self { is_italic: true, ..self }
    }

    pub const fn haloed(self) -> Self {
        Self { has_halo: true, ..self }
    }

    pub const fn anchored(self, direction: f32) -> Self {
        Self { direction, ..self }
    }
}

/// A kind of mark that the legend explains, in the legend's order. A scene records which of them it contains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Mark {
    Cut,
    Full,
    Gate,
    Cargo,
    River,
    Amount,
    Decisive,
    Stuck,
    NewArc,
    MorePairs,
    FullArc,
    Path,
    Bottleneck,
    Level,
    Arc,
    Room,
    Residual,
    UnusedArc,
    Elsewhere,
    SourceNode,
    Halves,
    Open,
    Route,
    TooLong,
    Entry,
    Exit,
    Special,
    Idle,
}

/// `at` is halfway up the digits.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub at: Point,
    pub text: String,
    pub font: Font,
    pub ink: Ink,
    pub opacity: f32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Path(Path, Style),
    Text(Text),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path(pub Vec<Segment>);

/// A rasteriser slows down on one path of thousands of figures.
pub const FIGURES_PER_PATH: usize = 24;

/// Closed figures all run clockwise, so that several in one path fill as their union.
impl Path {
    pub fn line(&mut self, from: Point, to: Point) -> &mut Self {
        self.0.extend([Segment::Move(from), Segment::Line(to)]);
        self
    }

    pub fn curve(&mut self, Curve { from, control, to }: Curve) -> &mut Self {
        self.0.extend([Segment::Move(from), Segment::Curve { control, to }]);
        self
    }

    pub fn arc(&mut self, centre: Point, radius: f32, turns: f32) -> &mut Self {
        self.0.extend([Segment::Move(centre - point(0.0, radius)), Segment::Arc { centre, radius, turns }]);
        self
    }

    pub fn circle(&mut self, centre: Point, radius: f32) -> &mut Self {
        self.arc(centre, radius, 1.0)
    }

    pub fn polyline(&mut self, points: &[Point]) -> &mut Self {
        self.0.push(Segment::Move(points[0]));
        self.0.extend(points[1..].iter().map(|&at| Segment::Line(at)));
        self
    }

    /// A triangle that points along the unit vector `forward`. `size` is its length and half of its width.
    pub fn arrowhead(&mut self, tip: Point, forward: Point, size: Point) -> &mut Self {
        let (back, side) = (tip - forward * size.x, forward.left() * size.y);
        self.polygon(&[tip, back - side, back + side])
    }

    pub fn polygon(&mut self, corners: &[Point]) -> &mut Self {
        self.polyline(corners).0.push(Segment::Close);
        self
    }

    /// A polygon with each corner rounded off over `radius`, or over half a side if that is less.
    pub fn rounded(&mut self, corners: &[Point], radius: f32) -> &mut Self {
        for (index, &corner) in corners.iter().enumerate() {
            let [from, to] = [index + corners.len() - 1, index + 1].map(|other| {
                let side = corners[other % corners.len()] - corner;
                corner + side.unit() * f32::min(radius, side.length() / 2.0)
            });
            let approach = if index == 0 { Segment::Move(from) } else { Segment::Line(from) };
            self.0.extend([approach, Segment::Curve { control: corner, to }]);
        }
        self.0.push(Segment::Close);
        self
    }

    pub fn rounded_box(&mut self, Rect { centre, half }: Rect, radius: f32) -> &mut Self {
        self.rounded(
            &[centre - half, centre + point(half.x, -half.y), centre + half, centre + point(-half.x, half.y)],
            radius,
        )
    }
}

#[derive(Debug, Default)]
pub struct Scene {
    pub size: Point,
    pub shapes: Vec<Shape>,
    /// Multiplies the opacity of all that is added.
    pub(super) fade: f32,
    pub marks: BTreeSet<Mark>,
    /// The boxes of the labels placed, and how many found no room.
    pub labels: Vec<Rect>,
    pub labels_left_out: usize,
}

/// Fainter than this is not worth painting.
const VISIBLE: f32 = 0.01;

impl Scene {
    /// Adds the path and leaves it empty, ready for the next.
    pub fn draw(&mut self, path: &mut Path, style: Style) {
        let (path, style) = (std::mem::take(path), style.faded(self.fade));
        if !path.0.is_empty() && style.opacity > VISIBLE {
            self.shapes.push(Shape::Path(path, style));
        }
    }

    pub fn write(&mut self, at: Point, text: &str, font: Font, ink: Ink, opacity: f32) {
        let opacity = opacity * self.fade;
        if opacity > VISIBLE {
            self.shapes.push(Shape::Text(Text { at, text: text.to_owned(), font, ink, opacity }));
        }
    }

    pub fn mark(&mut self, mark: Mark) {
        self.mark_if(true, mark);
    }

    pub fn mark_if(&mut self, is_drawn: bool, mark: Mark) {
        if is_drawn && self.fade > VISIBLE {
            self.marks.insert(mark);
        }
    }

    pub fn viewport(&self) -> Rect {
        Rect { centre: self.size * 0.5, half: self.size * 0.5 }
    }
}
