//! A picture as plain data, in CSS pixels. The canvas and SVG painters know nothing else.

use crate::view::geometry::{Curve, Point, Rect, least, point};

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
    Route = "route",
    Open = "open",
    Land = "land",
    Coast = "coast",
    Exit = "exit",
    ExitEdge = "exit-edge",
    Source = "source",
    SourceEdge = "source-edge",
    Base = "base",
    Cargo = "cargo",
    Decisive = "decisive",
    Fail = "fail",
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

/// A dash of next to no length, which has only its round ends.
pub const DOT: f32 = 0.1;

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

    pub fn dashed(self, dash: f32, gap: f32) -> Self {
        Self { dash: Some([dash, gap, 0.0]), ..self }
    }

    pub fn dotted(self, gap: f32) -> Self {
        self.dashed(DOT, gap)
    }

    pub const fn faded(self, opacity: f32) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }
}

/// Centred on `at`.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub at: Point,
    pub text: String,
    pub size: f32,
    pub is_bold: bool,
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
pub const FIGURES_A_PATH: usize = 24;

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

    pub fn polygon(&mut self, corners: &[Point]) -> &mut Self {
        self.polyline(corners).0.push(Segment::Close);
        self
    }

    /// A polygon with each corner rounded off over `radius`, or over half a side if that is less.
    pub fn rounded(&mut self, corners: &[Point], radius: f32) -> &mut Self {
        for (index, &corner) in corners.iter().enumerate() {
            let [from, to] = [index + corners.len() - 1, index + 1].map(|other| {
                let side = corners[other % corners.len()] - corner;
                corner + side.unit() * least(radius, side.length() / 2.0)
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

    /// The band of `radius` on both sides of a line, without its round ends.
    pub fn band(&mut self, from: Point, to: Point, radius: f32) -> &mut Self {
        let side = (to - from).unit().left() * radius;
        self.polygon(&[from + side, to + side, to - side, from - side])
    }
}

#[derive(Debug, Default)]
pub struct Scene {
    pub size: Point,
    pub shapes: Vec<Shape>,
    /// Multiplies the opacity of all that is added.
    pub(super) fade: f32,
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

    pub fn write(&mut self, at: Point, text: &str, size: f32, is_bold: bool, ink: Ink, opacity: f32) {
        let opacity = opacity * self.fade;
        if opacity > VISIBLE {
            self.shapes.push(Shape::Text(Text { at, text: text.to_owned(), size, is_bold, ink, opacity }));
        }
    }

    pub fn viewport(&self) -> Rect {
        Rect { centre: self.size * 0.5, half: self.size * 0.5 }
    }
}
