//! Finds room for numbers and words, so that none covers another or the name of a place.

use super::polyline::Polyline;
use super::shapes::{Ink, Path, Scene, Style};
use super::tags::{self, Tag};
use crate::model::PlaceId;
use crate::view::geometry::{Point, Rect, point};

/// More labels than this cannot be read at once, and placing them would cost a frame.
const MAX_LABELS: usize = 220;
/// The page's controls lie over the bottom corners of the map: the switch between the failure and the plan on the
/// left, and the zoom buttons on the right.
const ZOOM_BUTTONS: Point = point(104.0, 36.0);
pub const RESULT_SWITCH: Point = point(185.0, 34.0);
/// A line is avoided as a row of discs this far apart, and no more than so many.
const DISC_STEP: f32 = 9.0;
const MAX_DISCS: usize = 60;
/// What a spot costs for each disc of a line and each small place that it covers. The next best spot costs 1 more.
const COVERING_A_LINE: usize = 7;
const COVERING_A_PLACE: usize = 40;
/// The open water between a label and what it stands beside.
const GAP: f32 = 2.0;
/// The spots round a disc, in twelfths of a turn clockwise from the right. Below and above come first.
const HOURS: [f32; 12] = [3.0, 9.0, 4.0, 2.0, 8.0, 10.0, 5.0, 7.0, 1.0, 11.0, 6.0, 0.0];
/// The spots along a line, as shares of its length.
const STOPS: [f32; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
/// A label that must be shown tries this many rings of spots, this far apart.
const RINGS: usize = 12;
const RING_STEP: f32 = 11.0;
const LEADER_WIDTH: f32 = 1.0;
const MAX_LEADER_GAP: f32 = 14.0;

struct Label {
    text: String,
    tag: Tag,
    opacity: f32,
    area: Rect,
    /// What it is about, if it had to stand apart from that.
    points_at: Option<Point>,
}

#[derive(Default)]
pub struct Labels {
    /// Discs and boxes that no label may touch.
    names: Vec<(Point, f32)>,
    boxes: Vec<Rect>,
    /// Discs that a label would rather not touch, each with its cost and the start of the line that it belongs to.
    obstacles: Vec<(Point, f32, usize, Option<Point>)>,
    placed: Vec<Label>,
    has_length: Vec<[PlaceId; 2]>,
}

/// The centre of a label that touches the circle round `disc` in the direction `heading`.
fn outside((centre, radius): (Point, f32), heading: Point, half: Point) -> Point {
    let corner =
        Rect { centre: Point::default(), half }.nearest(point(heading.x * half.x, heading.y * half.y) * 2.0);
    centre + heading * (radius + GAP) + corner
}

fn round(disc: (Point, f32), half: Point) -> impl Iterator<Item = Point> {
    HOURS.into_iter().map(move |hour| outside(disc, Point::heading(hour / 12.0), half))
}

/// Spots on both sides of a line that is `width` wide, the upper side first.
fn along_both_sides(line: &Polyline, width: f32, half: Point) -> impl Iterator<Item = Point> {
    STOPS.into_iter().flat_map(move |stop| {
        let distance = stop * line.length();
        let normal = line.direction(distance).left();
        let reach = width / 2.0 + GAP + normal.x.abs() * half.x + normal.y.abs() * half.y;
        [-normal.y.signum(), normal.y.signum()].map(|side| line.at(distance) + normal * (side * reach))
    })
}

/// Spots by the middle of a line that is `width` wide, the nearest first.
fn spots_by_line<'a>(
    scene: &Scene,
    line: &'a Polyline,
    width: f32,
    half: Point,
) -> impl Iterator<Item = Point> + use<'a> {
    let room = Rect { half: scene.size * 0.5 - half - point(GAP, GAP), ..scene.viewport() };
    let gaps = [4.0, 14.0, 24.0, 34.0, 44.0].into_iter();
    gaps.flat_map(move |gap| along_both_sides(line, width + gap, half).take(4))
        .map(move |spot| room.nearest(spot))
}

fn discs_along(line: &Polyline) -> impl Iterator<Item = Point> {
    let length = line.length();
    let count = ((length / DISC_STEP) as usize + 1).min(MAX_DISCS);
    (0..=count).map(move |step| line.at(length * step as f32 / count as f32))
}

impl Labels {
    pub fn new(scene: &Scene) -> Self {
        let (bottom_right, bottom_left) = (scene.size, point(0.0, scene.size.y));
        let boxes = vec![
            Rect::around(&[bottom_right, bottom_right - ZOOM_BUTTONS]),
            Rect::around(&[bottom_left, bottom_left + point(RESULT_SWITCH.x, -RESULT_SWITCH.y)]),
        ];
        Self { boxes, ..Self::default() }
    }

    /// For a disc that no label may touch, such as a place with its name on it.
    pub fn never_touch(&mut self, disc: (Point, f32)) {
        self.names.push(disc);
    }

    pub fn avoid_box(&mut self, area: Rect) {
        self.boxes.push(area);
    }

    pub fn avoid_disc(&mut self, (centre, radius): (Point, f32)) {
        self.obstacles.push((centre, radius, COVERING_A_PLACE, None));
    }

    pub fn avoid_line(&mut self, line: &Polyline, width: f32) {
        let obstacle = |centre| (centre, width / 2.0 + 1.0, COVERING_A_LINE, Some(line.start()));
        self.obstacles.extend(discs_along(line).map(obstacle));
    }

    /// Like `avoid_line`, but no label may touch this one at any cost.
    pub fn never_cover(&mut self, line: &Polyline, width: f32) {
        self.names.extend(discs_along(line).map(|centre| (centre, width / 2.0 + 1.0)));
    }

    /// Notes that the length between two islands is written already.
    pub fn note_length_of(&mut self, [a, b]: [PlaceId; 2]) {
        self.has_length.extend([[a, b], [b, a]]);
    }

    pub fn has_length_of(&self, ends: [PlaceId; 2]) -> bool {
        self.has_length.contains(&ends)
    }

    /// Puts a label on the line, as near its middle as there is room, or else beside it.
    pub fn on_line(&mut self, scene: &mut Scene, line: &Polyline, text: String, tag: Tag, opacity: f32) {
        /// This much of the line's end stays clear, for its arrowhead.
        const HEAD: f32 = 11.0;
        let (half, length) = (tag.half(&text), line.length() - HEAD);
        let forward = line.direction(length / 2.0);
        let reach = (half.x / forward.x.abs().max(1e-3)).min(half.y / forward.y.abs().max(1e-3));
        let on_it = STOPS
            .into_iter()
            .map(|stop| stop * length)
            .filter(|&distance| distance >= reach && distance + reach <= length);
        let spots = on_it.map(|distance| line.at(distance)).chain(along_both_sides(line, 4.0, half));
        self.place(scene, text, tag, opacity, Some(line.start()), spots);
    }

    /// Puts a label beside a line that is `width` wide.
    pub fn beside_line(
        &mut self,
        scene: &mut Scene,
        line: &Polyline,
        width: f32,
        text: String,
        tag: Tag,
        opacity: f32,
    ) {
        let half = tag.half(&text);
        let on_it = STOPS.into_iter().map(|stop| line.at(stop * line.length()));
        self.place(scene, text, tag, opacity, None, along_both_sides(line, width, half).chain(on_it));
    }

    /// For the one label that matters most: by the middle of a line, or else as near as there is room. It would
    /// rather cover other lines than move away from its own.
    pub fn by_line(
        &mut self,
        scene: &mut Scene,
        line: &Polyline,
        width: f32,
        text: String,
        tag: Tag,
        opacity: f32,
    ) {
        /// Each spot is listed this many times, so that moving on to the next costs as much more.
        const COST_OF_MOVING: usize = 4;
        let spots = spots_by_line(scene, line, width, tag.half(&text));
        let spots = spots.flat_map(|spot| [spot; COST_OF_MOVING]).collect();
        self.place_with_leader(
            scene,
            (line.at(line.length() / 2.0), width + RING_STEP),
            text,
            tag,
            opacity,
            spots,
        );
    }

    /// Whether `by_line` could put a label of this half size right by the line.
    pub fn has_room_by_line(&self, scene: &Scene, line: &Polyline, width: f32, half: Point) -> bool {
        spots_by_line(scene, line, width, half).any(|centre| self.is_free(Rect { centre, half }))
    }

    /// Says what is full, right beside a mark on the line that reaches `reach` from `at`.
    pub fn beside_the_line(
        &mut self,
        scene: &mut Scene,
        at: Point,
        reach: Point,
        text: String,
        opacity: f32,
    ) {
        let tag = Tag::Note(Ink::Fail);
        let half = tag.half(&text);
        let (near, far, rise) = (half.x + 9.0, half.x + reach.x + GAP, half.y + reach.y + GAP);
        let offsets = [
            (near, -rise),
            (near, rise),
            (-near, -rise),
            (-near, rise),
            (far, 0.0),
            (-far, 0.0),
            (near, -rise - half.y),
            (near, rise + half.y),
        ];
        self.place(scene, text, tag, opacity, None, offsets.into_iter().map(|(x, y)| at + point(x, y)));
    }

    /// Puts a label beside a disc, below or above it if there is room.
    pub fn beside(&mut self, scene: &mut Scene, disc: (Point, f32), text: String, tag: Tag, opacity: f32) {
        let half = tag.half(&text);
        self.place(scene, text, tag, opacity, None, round(disc, half));
    }

    /// For a label that must be shown: beside a disc, or as near as there is room, with a line back to it.
    pub fn near(&mut self, scene: &mut Scene, disc: (Point, f32), text: String, tag: Tag, opacity: f32) {
        self.place_with_leader(scene, disc, text, tag, opacity, Vec::new());
    }

    /// Like `near`, but it tries the spots that `is_preferred` first.
    pub fn near_where(
        &mut self,
        scene: &mut Scene,
        disc: (Point, f32),
        text: String,
        tag: Tag,
        opacity: f32,
        is_preferred: impl Fn(Point) -> bool,
    ) {
        const PREFERRED_RINGS: usize = 6;
        let half = tag.half(&text);
        let rings =
            (0..PREFERRED_RINGS).flat_map(|ring| round((disc.0, disc.1 + RING_STEP * ring as f32), half));
        self.place_with_leader(
            scene,
            disc,
            text,
            tag,
            opacity,
            rings.filter(|&spot| is_preferred(spot)).collect(),
        );
    }

    /// Like `near`, but it tries the left first.
    pub fn left_of(&mut self, scene: &mut Scene, disc: (Point, f32), text: String, tag: Tag, opacity: f32) {
        let on_the_left =
            [6.0, 7.0, 5.0].map(|hour| outside(disc, Point::heading(hour / 12.0), tag.half(&text)));
        self.place_with_leader(scene, disc, text, tag, opacity, on_the_left.repeat(HOURS.len()));
    }

    /// Puts a label at the first of `distances` above `centre` that is clear. A negative distance is below it.
    pub fn over(
        &mut self,
        scene: &mut Scene,
        centre: Point,
        distances: &[f32],
        text: String,
        tag: Tag,
        opacity: f32,
    ) {
        let half_height = tag.half(&text).y + GAP;
        let spots =
            distances.iter().map(|distance| centre - point(0.0, distance + distance.signum() * half_height));
        self.place(scene, text, tag, opacity, None, spots);
    }

    /// Tries the `adjacent` spots, which need no leader, and then ever wider rings round `disc`.
    fn place_with_leader(
        &mut self,
        scene: &mut Scene,
        disc: (Point, f32),
        text: String,
        tag: Tag,
        opacity: f32,
        adjacent: Vec<Point>,
    ) {
        let (half, canvas) = (tag.half(&text), scene.viewport());
        if !canvas.contains(disc.0) {
            return;
        }
        let room = Rect { half: canvas.half - half - point(GAP, GAP), ..canvas };
        let rings = (0..RINGS).flat_map(|ring| round((disc.0, disc.1 + RING_STEP * ring as f32), half));
        let spots = adjacent.iter().copied().chain(rings.map(|spot| room.nearest(spot)));
        let Some(label) = self.place(scene, text, tag, opacity, None, spots) else { return };
        let gap = label.area.nearest(disc.0) - disc.0;
        if gap.length() > disc.1 + RING_STEP {
            label.points_at = Some(disc.0 + gap.unit() * disc.1.min(MAX_LEADER_GAP));
        }
    }

    fn is_free(&self, area: Rect) -> bool {
        !self.boxes.iter().any(|other| other.overlaps(area.grown(1.0)))
            && !self.names.iter().any(|&(centre, radius)| area.touches_disc(centre, radius))
    }

    /// Takes the cheapest free spot. A label may cover the line that starts at `own_line` for nothing.
    fn place(
        &mut self,
        scene: &mut Scene,
        text: String,
        tag: Tag,
        opacity: f32,
        own_line: Option<Point>,
        spots: impl Iterator<Item = Point>,
    ) -> Option<&mut Label> {
        let half = tag.half(&text);
        let room = Rect { half: scene.size * 0.5 - half, ..scene.viewport() };
        let (mut best, mut is_in_view): (Option<(usize, Rect)>, bool) = (None, false);
        for (rank, centre) in spots.enumerate() {
            if opacity == 0.0 || self.placed.len() >= MAX_LABELS || best.is_some_and(|(cost, _)| cost <= rank)
            {
                break;
            }
            if !room.contains(centre) {
                continue;
            }
            is_in_view = true;
            let area = Rect { centre, half };
            if !self.is_free(area) {
                continue;
            }
            let covered = self.obstacles.iter().filter(|&&(centre, radius, _, line)| {
                (line.is_none() || line != own_line) && area.touches_disc(centre, radius)
            });
            let cost = rank + covered.map(|&(_, _, cost, _)| cost).sum::<usize>();
            if best.is_none_or(|(min_cost, _)| cost < min_cost) {
                best = Some((cost, area));
            }
        }
        scene.labels_left_out += usize::from(best.is_none() && is_in_view);
        let (_, area) = best?;
        self.boxes.push(area);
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
