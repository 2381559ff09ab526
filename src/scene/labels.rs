//! Finds room for numbers and words, so that none covers another or a place.

use super::shapes::{Ink, Path, Scene, Style};
use crate::geometry::{Curve, Point, Rect, point};
use crate::model::limits;

/// More labels than this cannot be read at once, and placing them would cost a frame.
const MOST_LABELS: usize = 220;

/// How a label looks.
#[derive(Clone, Copy)]
pub enum Tag {
    /// Small figures set in the sea.
    Quiet(Ink),
    /// Bold, on paper with a coloured rim.
    Rimmed(Ink),
    /// Bold, on colour.
    Solid(Ink),
}

struct Label {
    text: String,
    tag: Tag,
    opacity: f32,
    area: Rect,
}

#[derive(Default)]
pub struct Labels {
    /// Discs that no label may touch.
    solids: Vec<(Point, f32)>,
    /// Discs along the arrows, each with the arrow's start, that a label would rather not touch.
    trails: Vec<(Point, f32, Point)>,
    placed: Vec<Label>,
}

impl Tag {
    fn size(self) -> f32 {
        if matches!(self, Self::Quiet(_)) { 11.5 } else { 12.0 }
    }
}

/// An estimate that is generous for the system fonts, since the scene cannot measure text.
pub fn text_width(text: &str, size: f32) -> f32 {
    let ems = text.chars().map(|c| match c {
        ' ' | '.' | '/' | 'i' | 'l' | 't' | 'f' => 0.38,
        '\0'..='\x7f' => 0.64,
        _ => 1.0,
    });
    size * ems.sum::<f32>()
}

/// Exact up to six digits, then three digits and a unit.
pub fn short(number: u64) -> String {
    if number < 1_000_000 { number.to_string() } else { rounded(number) }
}

/// Exact up to four digits.
pub fn brief(number: u64) -> String {
    if number < 10_000 { number.to_string() } else { rounded(number) }
}

pub fn rounded(number: u64) -> String {
    if number > limits::CARGO {
        return "∞".to_owned();
    }
    let (mut hundredths, mut unit) = (number * 100, "");
    for larger in ["k", "M", "G", "T", "P"] {
        if hundredths >= 100_000 {
            (hundredths, unit) = (hundredths / 1000, larger);
        }
    }
    match (hundredths / 100, hundredths / 10 % 10) {
        (whole @ ..100, tenth @ 1..) => format!("{whole}.{tenth}{unit}"),
        (whole, _) => format!("{whole}{unit}"),
    }
}

impl Labels {
    pub fn avoid_disc(&mut self, centre: Point, radius: f32) {
        self.solids.push((centre, radius));
    }

    /// The page puts its zoom buttons over the top right corner.
    pub fn avoid_buttons(&mut self, scene: &Scene) {
        // For a finger there is one, and it is larger.
        self.avoid_disc(point(scene.size.x - 30.0, 30.0), 29.0);
        [22.0, 54.0, 86.0]
            .into_iter()
            .for_each(|inset| self.avoid_disc(point(scene.size.x - inset, 22.0), 18.0));
    }

    pub fn avoid_curve(&mut self, curve: Curve, width: f32) {
        let count = (curve.from.distance(curve.to) / 12.0) as usize + 2;
        let count = count.min(24);
        self.trails.extend(
            (0..=count).map(|step| (curve.at(step as f32 / count as f32), width / 2.0 + 1.0, curve.from)),
        );
    }

    /// On the curve, as near its middle as there is room; failing that, just beside it.
    pub fn along(&mut self, scene: &mut Scene, curve: Curve, text: String, tag: Tag, opacity: f32) {
        const STOPS: [f32; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
        let spot = |attempt: usize, half: Point| {
            let would_hide_arrow =
                !matches!(tag, Tag::Quiet(_)) && curve.from.distance(curve.to) < 2.0 * half.x + 14.0;
            let sides = if would_hide_arrow { [1.0, -1.0, 0.0] } else { [0.0, 1.0, -1.0] };
            let (t, side) = (STOPS[attempt % STOPS.len()], sides[attempt / STOPS.len()]);
            let normal = curve.direction(t).left() * side;
            curve.at(t) + point(normal.x * (half.x + 2.0), normal.y * (half.y + 2.0))
        };
        self.place(
            scene,
            Label { text, tag, opacity, area: Rect::default() },
            3 * STOPS.len(),
            &spot,
            curve.from,
        );
    }

    /// Beside a disc: below or above it if there is room.
    pub fn beside(&mut self, scene: &mut Scene, disc: (Point, f32), text: String, tag: Tag, opacity: f32) {
        const TURNS: [f32; 12] = [3.0, 9.0, 4.0, 2.0, 8.0, 10.0, 5.0, 7.0, 1.0, 11.0, 6.0, 0.0];
        let spot = |attempt: usize, half: Point| {
            let heading = Point::heading(TURNS[attempt] / 12.0);
            let corner = Rect { centre: Point::default(), half }
                .nearest(point(heading.x * half.x, heading.y * half.y) * 2.0);
            disc.0 + heading * (disc.1 + 2.0) + corner
        };
        self.place(scene, Label { text, tag, opacity, area: Rect::default() }, TURNS.len(), &spot, disc.0);
    }

    /// Straight above a disc, or else straight below it.
    pub fn over(&mut self, scene: &mut Scene, disc: (Point, f32), text: String, tag: Tag, opacity: f32) {
        let spot =
            |attempt: usize, half: Point| disc.0 + point(0.0, (disc.1 + half.y + 2.0) * [-1.0, 1.0][attempt]);
        self.place(scene, Label { text, tag, opacity, area: Rect::default() }, 2, &spot, disc.0);
    }

    /// Takes the free spot that covers the fewest arrows, other than the one that starts at `owner`.
    fn place(
        &mut self,
        scene: &mut Scene,
        label: Label,
        attempts: usize,
        spot: &dyn Fn(usize, Point) -> Point,
        owner: Point,
    ) {
        let padding = if matches!(label.tag, Tag::Quiet(_)) { point(2.5, 0.5) } else { point(5.0, 2.5) };
        let half = point(text_width(&label.text, label.tag.size()), label.tag.size()) * 0.5 + padding;
        let room = Rect { half: scene.size * 0.5 - half, ..scene.viewport() };
        if !room.grown(half.x + half.y).contains(spot(0, half)) {
            return;
        }
        if self.placed.len() >= MOST_LABELS {
            scene.labels_left_out += 1;
            return;
        }
        let mut best: Option<(usize, Rect)> = None;
        for attempt in 0..attempts {
            let area = Rect { centre: spot(attempt, half), half };
            let touches = |centre: Point, radius: f32| {
                let gap = area.nearest(centre) - centre;
                gap.dot(gap) < radius * radius
            };
            if best.is_some_and(|(least, _)| least <= attempt)
                || !room.contains(area.centre)
                || self.solids.iter().any(|&(centre, radius)| touches(centre, radius))
                || self.placed.iter().any(|other| other.area.overlaps(area.grown(1.0)))
            {
                continue;
            }
            let covered = self
                .trails
                .iter()
                .filter(|&&(centre, radius, start)| start != owner && touches(centre, radius));
            let cost = attempt + 12 * covered.count();
            if best.is_none_or(|(least, _)| cost < least) {
                best = Some((cost, area));
            }
        }
        match best {
            Some((_, area)) => self.placed.push(Label { area, ..label }),
            None => scene.labels_left_out += 1,
        }
    }

    /// Labels go on last, over everything.
    pub fn draw(self, scene: &mut Scene) {
        for Label { text, tag, opacity, area } in self.placed {
            let (style, ink, is_bold) = match tag {
                Tag::Quiet(ink) => (Style::fill(Ink::Sea).faded(0.85), ink, false),
                Tag::Rimmed(ink) => (Style::fill(Ink::Paper).edged(ink, 1.3), Ink::Text, true),
                Tag::Solid(ink) => (Style::fill(ink), Ink::Paper, true),
            };
            scene.draw(Path::default().rounded_box(area, 7.0), style.faded(opacity));
            scene.write(area.centre, &text, tag.size(), is_bold, ink, opacity);
            scene.labels.push(area);
        }
    }
}
