//! Finds room for numbers and words, so that none covers another or a place.

use super::shapes::{Path, Scene, Style};
use super::tags::{self, Tag};
use crate::model::PlaceId;
use crate::view::geometry::{Curve, Point, Rect, point};

/// More labels than this cannot be read at once, and placing them would cost a frame.
const MAX_LABELS: usize = 220;
/// The page's zoom buttons over the top right corner, from that corner: three for a mouse, or one for a finger.
const BUTTONS: [(Point, f32); 4] = [
    (point(22.0, 22.0), 18.0),
    (point(54.0, 22.0), 18.0),
    (point(86.0, 22.0), 18.0),
    (point(30.0, 30.0), 29.0),
];
/// A line is avoided as discs this far apart, and no more than so many.
const DISC_STEP: f32 = 12.0;
const MAX_DISCS: usize = 24;
/// What covering one disc of an arrow costs, and covering a place or a traced way, in attempts.
const COVERING_AN_ARROW: usize = 12;
const COVERING_A_PLACE: usize = 80;
/// Covering a place's middle costs more than any far spot, or `K = 388506` hides its own island on a phone.
const HIDING_A_PLACE: usize = 1000;
/// Open water between a label and what it stands beside.
const GAP: f32 = 2.0;
/// The spots round a disc, in twelfths of a turn from the east: below or above it first.
const HOURS: [f32; 12] = [3.0, 9.0, 4.0, 2.0, 8.0, 10.0, 5.0, 7.0, 1.0, 11.0, 6.0, 0.0];
/// A label that must be shown tries this many rings of spots, this far apart.
const RINGS: usize = 7;
/// A headline is wider, so on a crowded map its room lies further off.
const HEADLINE_RINGS: usize = 14;
const RING_STEP: f32 = 13.0;
/// A label in the margin stands this far from the edge, at one of these shares of the width.
const MARGIN: f32 = 5.0;
const MARGIN_STOPS: [f32; 9] = [0.7, 0.6, 0.8, 0.5, 1.0, 0.4, 0.3, 0.15, 0.0];
const LEADER_WIDTH: f32 = 1.2;

/// An arrow's label, waiting until all arrows are known.
pub struct Caption {
    pub curve: Curve,
    pub text: String,
    pub tag: Tag,
    pub opacity: f32,
}

impl Caption {
    pub fn place(self, scene: &mut Scene, labels: &mut Labels) {
        labels.along(scene, self.curve, self.text, self.tag, self.opacity);
    }
}

struct Label {
    text: String,
    tag: Tag,
    opacity: f32,
    area: Rect,
    /// What it is about, where it had to stand apart from that.
    points_at: Option<Point>,
}

/// The spots that a label may take, from the best to the worst.
struct Spots<'a> {
    count: usize,
    /// From a spot's rank and the label's half size.
    at: &'a dyn Fn(usize, Point) -> Point,
    /// The start of the label's own arrow, which it may cover for nothing.
    owner: Point,
    need: Need,
}

#[derive(Clone, Copy, PartialEq)]
enum Need {
    /// It is left out where it would cover a place.
    Optional,
    Vital,
    /// Vital, with a line back to its `owner`.
    Tethered,
}

#[derive(Default)]
pub struct Labels {
    /// Discs that no label may touch, unless it is vital.
    solids: Vec<(Point, f32)>,
    /// Discs along the arrows, each with the arrow's start, that a label would rather not touch.
    trails: Vec<(Point, f32, Point)>,
    /// Boxes that no label may touch.
    taken: Vec<Rect>,
    placed: Vec<Label>,
    costed: Vec<[PlaceId; 2]>,
}

/// The spot at `hour` round a disc, for a label of this half size.
fn round((centre, radius): (Point, f32), hour: f32, half: Point) -> Point {
    let heading = Point::heading(hour / 12.0);
    let corner =
        Rect { centre: Point::default(), half }.nearest(point(heading.x * half.x, heading.y * half.y) * 2.0);
    centre + heading * (radius + GAP) + corner
}

impl Labels {
    pub fn new(scene: &Scene) -> Self {
        let button = |(inset, radius): (Point, f32)| Rect {
            centre: point(scene.size.x - inset.x, inset.y),
            half: point(radius, radius),
        };
        Self { taken: BUTTONS.map(button).to_vec(), ..Self::default() }
    }

    pub fn avoid_disc(&mut self, disc: (Point, f32)) {
        self.solids.push(disc);
    }

    pub fn avoid_box(&mut self, area: Rect) {
        self.taken.push(area);
    }

    /// As firmly as a place.
    pub fn avoid_line(&mut self, points: &[Point], width: f32) {
        for piece in points.windows(2) {
            let count = ((piece[0].distance(piece[1]) / DISC_STEP) as usize + 1).min(MAX_DISCS);
            let discs = (0..count).map(|step| piece[0].towards(piece[1], step as f32 / count as f32));
            for at in discs {
                if self.solids.last().is_none_or(|last| last.0.distance(at) > DISC_STEP / 2.0) {
                    self.solids.push((at, width));
                }
            }
        }
    }

    pub fn avoid_curve(&mut self, curve: Curve, width: f32) {
        let count = ((curve.from.distance(curve.to) / DISC_STEP) as usize + 2).min(MAX_DISCS);
        self.trails.extend(
            (0..=count).map(|step| (curve.at(step as f32 / count as f32), width / 2.0 + 1.0, curve.from)),
        );
    }

    /// Notes that a route's cost is written already.
    pub fn note_cost_of(&mut self, [a, b]: [PlaceId; 2]) {
        self.costed.extend([[a, b], [b, a]]);
    }

    pub fn has_cost_of(&self, ends: [PlaceId; 2]) -> bool {
        self.costed.contains(&ends)
    }

    /// On the curve, as near its middle as there is room; failing that, beside it.
    pub fn along(&mut self, scene: &mut Scene, curve: Curve, text: String, tag: Tag, opacity: f32) {
        const STOPS: [f32; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
        /// This much of an arrow should show besides its label.
        const SHOWN: f32 = 14.0;
        let would_hide_arrow =
            !matches!(tag, Tag::Quiet(_)) && curve.from.distance(curve.to) < 2.0 * tag.half(&text).x + SHOWN;
        let sides = if would_hide_arrow { [1.0, -1.0, 0.0] } else { [0.0, 1.0, -1.0] };
        let at = |rank: usize, half: Point| {
            let t = STOPS[rank % STOPS.len()];
            let normal = curve.direction(t).left() * sides[rank / STOPS.len()];
            curve.at(t) + point(normal.x * (half.x + GAP), normal.y * (half.y + GAP))
        };
        let count = STOPS.len() * sides.len();
        self.place(
            scene,
            text,
            tag,
            opacity,
            Spots { count, at: &at, owner: curve.from, need: Need::Optional },
        );
    }

    /// Beside a disc: below or above it if there is room.
    pub fn beside(&mut self, scene: &mut Scene, disc: (Point, f32), text: String, tag: Tag, opacity: f32) {
        let at = |rank: usize, half: Point| round(disc, HOURS[rank], half);
        self.place(
            scene,
            text,
            tag,
            opacity,
            Spots { count: HOURS.len(), at: &at, owner: disc.0, need: Need::Optional },
        );
    }

    /// For a label that must be shown: beside a disc, or as near as there is room, with a line back to it.
    pub fn near(
        &mut self,
        scene: &mut Scene,
        disc: (Point, f32),
        text: String,
        tag: Tag,
        opacity: f32,
    ) -> Option<Rect> {
        let room = scene.viewport();
        let at = |rank: usize, half: Point| {
            let ring = (disc.0, disc.1 + RING_STEP * (rank / HOURS.len()) as f32);
            Rect { half: room.half - half - point(GAP, GAP), ..room }.nearest(round(
                ring,
                HOURS[rank % HOURS.len()],
                half,
            ))
        };
        if !room.contains(disc.0) {
            return None;
        }
        let rings = if matches!(tag, Tag::Headline(_)) { HEADLINE_RINGS } else { RINGS };
        let spots = Spots { count: rings * HOURS.len(), at: &at, owner: disc.0, need: Need::Tethered };
        let label = self.place(scene, text, tag, opacity, spots)?;
        let gap = label.area.nearest(disc.0) - disc.0;
        if gap.length() > disc.1 + RING_STEP / 2.0 {
            label.points_at = Some(disc.0 + gap.unit() * disc.1);
        }
        Some(label.area)
    }

    /// For a label about the whole map: along its top or its foot, wherever it covers least.
    pub fn in_margin(&mut self, scene: &mut Scene, text: String, tag: Tag, opacity: f32) {
        let size = scene.size;
        let at = |rank: usize, half: Point| {
            let (inset, share) = (half + point(MARGIN, MARGIN), MARGIN_STOPS[rank / 2]);
            point(
                inset.x + share * (size.x - 2.0 * inset.x),
                if rank.is_multiple_of(2) { inset.y } else { size.y - inset.y },
            )
        };
        let spots = Spots { count: 2 * MARGIN_STOPS.len(), at: &at, owner: size, need: Need::Vital };
        self.place(scene, text, tag, opacity, spots);
    }

    /// Just there, whatever it covers.
    pub fn at(&mut self, centre: Point, text: String, tag: Tag, opacity: f32) {
        let area = Rect { centre, half: tag.half(&text) };
        self.taken.push(area);
        self.placed.push(Label { text, tag, opacity, area, points_at: None });
    }

    /// Straight above a disc, or else straight below it.
    pub fn over(&mut self, scene: &mut Scene, disc: (Point, f32), text: String, tag: Tag, opacity: f32) {
        let at = |rank: usize, half: Point| disc.0 + point(0.0, (disc.1 + half.y + GAP) * [-1.0, 1.0][rank]);
        self.place(
            scene,
            text,
            tag,
            opacity,
            Spots { count: 2, at: &at, owner: disc.0, need: Need::Optional },
        );
    }

    /// Takes the free spot that covers the fewest arrows.
    fn place(
        &mut self,
        scene: &mut Scene,
        text: String,
        tag: Tag,
        opacity: f32,
        spots: Spots,
    ) -> Option<&mut Label> {
        let (half, is_vital) = (tag.half(&text), spots.need != Need::Optional);
        let room = Rect { half: scene.size * 0.5 - half, ..scene.viewport() };
        if !room.grown(half.x + half.y).contains((spots.at)(0, half)) {
            return None;
        }
        let mut best: Option<(usize, Rect)> = None;
        for rank in 0..spots.count {
            if self.placed.len() >= MAX_LABELS || best.is_some_and(|(least, _)| least <= rank) {
                break;
            }
            let area = Rect { centre: (spots.at)(rank, half), half };
            let touches = |centre: Point, radius: f32| {
                let gap = area.nearest(centre) - centre;
                gap.dot(gap) < radius * radius
            };
            if !room.contains(area.centre) || self.taken.iter().any(|other| other.overlaps(area.grown(1.0))) {
                continue;
            }
            // The line back to a vital label's subject should not strike through a place either.
            let strikes = |centre: Point, radius: f32| {
                let is_subject = centre.distance(spots.owner) < radius + DISC_STEP;
                spots.need == Need::Tethered
                    && !is_subject
                    && centre.distance_to_segment(spots.owner, area.nearest(spots.owner)) < radius / 2.0
            };
            let places: usize = self
                .solids
                .iter()
                .filter(|&&(centre, radius)| touches(centre, radius) || strikes(centre, radius))
                .map(
                    |&(centre, radius)| {
                        if touches(centre, radius / 2.0) { HIDING_A_PLACE } else { COVERING_A_PLACE }
                    },
                )
                .sum();
            if places > 0 && !is_vital {
                continue;
            }
            let arrows = self
                .trails
                .iter()
                .filter(|&&(centre, radius, start)| start != spots.owner && touches(centre, radius))
                .count();
            // A vital label is large, and would run far from its subject to spare a few arrows.
            let cost = rank + places + if is_vital { 2 * arrows } else { COVERING_AN_ARROW * arrows };
            if best.is_none_or(|(least, _)| cost < least) {
                best = Some((cost, area));
            }
        }
        let Some((_, area)) = best else {
            scene.labels_left_out += 1;
            return None;
        };
        self.taken.push(area);
        self.placed.push(Label { text, tag, opacity, area, points_at: None });
        self.placed.last_mut()
    }

    /// Labels go on last, over everything.
    pub fn draw(self, scene: &mut Scene) {
        for label in &self.placed {
            if let Some(subject) = label.points_at {
                let style = Style::stroke(label.tag.ink(), LEADER_WIDTH).faded(label.opacity);
                scene.draw(Path::default().line(label.area.nearest(subject), subject), style);
            }
        }
        for Label { text, tag, opacity, area, .. } in self.placed {
            tags::write(scene, area.centre, &text, tag, opacity);
            scene.labels.push(area);
        }
    }
}
