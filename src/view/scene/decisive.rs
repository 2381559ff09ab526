//! A way traced along its routes, with its sum: the decisive shipment, or the example that shows what K is.

use super::context::MapContext;
use super::figures::{short, sum};
use super::glyphs;
use super::labels::Labels;
use super::router::Router;
use super::shapes::{Ink, Path, Scene, Style};
use super::tags::Tag;
use super::track::Track;
use super::words::with_number;
use crate::view::frame::ShortestPath;
use crate::view::geometry::{between, part};

/// The line's width in radii, within bounds.
const WIDTH_IN_RADII: f32 = 0.3;
const WIDTH: (f32, f32) = (3.6, 6.0);
/// Open water between the line and an island that it passes, besides half its width.
const CLEARANCE: f32 = 5.0;
const MAX_BENDS: usize = 4;
const ROUTE_WIDTH: f32 = 1.4;
/// This much of the line must show beside a cost that is written on it.
const BESIDE_A_COST: f32 = 34.0;
/// The sum takes no more than this share of the canvas's width, and no more than this.
const SUM_SHARE: f32 = 0.72;
const MAX_SUM_WIDTH: f32 = 300.0;
/// As shares of the tracing: the ends and routes have come in by the first, and the sum starts to at the second.
const BEGUN_BY: f32 = 0.15;
const SUM_FROM: f32 = 0.85;
/// A cost comes in over this part of its own route.
const COST_DURING: (f32, f32) = (0.5, 0.9);
const END_EDGE: f32 = 1.2;

pub struct TracedWay<'a> {
    way: &'a ShortestPath,
    track: Track,
    ink: Ink,
    width: f32,
    /// How much of it is drawn.
    traced: f32,
    opacity: f32,
    /// A second line for the sum's label.
    note: String,
}

/// Makes arrows and labels keep off the decisive shipment, which is drawn after them.
pub fn plot<'a>(map: &MapContext<'a>, router: &mut Router, labels: &mut Labels) -> Option<TracedWay<'a>> {
    let decisive = &map.showing.reason?.decisive;
    let opacity = map.line_strength(decisive.way.ends());
    let mut way = TracedWay::new(map, &decisive.way, Ink::Decisive, map.showing.decisive, opacity);
    if decisive.ties > 0 {
        way.note = with_number(&map.words.ties, &decisive.ties.to_string());
    } else if map.sizes.has_figures
        && map.frame.reason.is_some()
        && let Some(cargo) = map.frame.shipments.iter().find(|cargo| cargo.ends == decisive.way.ends())
    {
        way.note = with_number(&map.words.carries, &short(cargo.amount));
    }
    router.avoid(&way.track.points);
    way.keep_clear(labels);
    Some(way)
}

impl<'a> TracedWay<'a> {
    pub fn new(map: &MapContext, way: &'a ShortestPath, ink: Ink, traced: f32, opacity: f32) -> Self {
        let width = between(WIDTH_IN_RADII * map.sizes.island, WIDTH.0, WIDTH.1);
        // Among dots, a line that turned at each of many would be a scribble.
        let stride = if map.sizes.is_numbered { 1 } else { way.costs.len().div_ceil(MAX_BENDS) };
        let passed = way.islands[..way.costs.len()].iter().step_by(stride).chain(way.islands.last());
        let discs: Vec<_> = passed.map(|&island| map.disc(island)).collect();
        let clearance = width / 2.0 + if map.sizes.is_numbered { CLEARANCE } else { 0.0 };
        Self { track: Track::past(&discs, clearance), way, ink, width, traced, opacity, note: String::new() }
    }

    pub fn keep_clear(&self, labels: &mut Labels) {
        labels.avoid_line(&self.track.points, self.width);
    }

    /// The lens has the sum where there is one: `has_sum` is then false.
    pub fn draw(&self, map: &MapContext, scene: &mut Scene, labels: &mut Labels, has_sum: bool) {
        let (way, begun) = (self.way, self.opacity * part(self.traced, 0.0, BEGUN_BY));
        let legs = way.islands.windows(2).map(|leg| [leg[0], leg[1]]);
        let mut routes = Path::default();
        legs.map(|ends| map.shore_to_shore(ends)).for_each(|line| _ = routes.line(line.from, line.to));
        scene.draw(&mut routes, Style::stroke(self.ink, ROUTE_WIDTH).faded(begun));
        if self.traced > 0.0 {
            self.track.first(self.traced).draw(scene, self.ink, self.width, self.opacity);
        }
        for end in way.ends() {
            let name = map.data.places.number(end).to_string();
            if self.opacity < 1.0 && map.sizes.is_numbered {
                // Dimmed, it would only stain the island.
                continue;
            }
            if map.sizes.is_numbered {
                glyphs::highlight(
                    scene,
                    map.glyph(end),
                    (map.at[end], map.sizes.island),
                    end.index(),
                    &name,
                    self.ink,
                    begun,
                );
            } else {
                scene.draw(
                    Path::default().circle(map.at[end], self.width),
                    Style::fill(self.ink).edged(Ink::Paper, END_EDGE).faded(begun),
                );
                labels.near(scene, (map.at[end], self.width), name, Tag::Rimmed(self.ink), begun);
            }
        }
        self.label_costs(map, scene, labels);
        if has_sum {
            let text = sum(&way.costs, (SUM_SHARE * scene.size.x).min(MAX_SUM_WIDTH));
            let ended = self.opacity * part(self.traced, SUM_FROM, 1.0);
            let label =
                labels.near(scene, (self.track.at(0.5), self.width), text, Tag::Headline(self.ink), ended);
            if let Some(area) = label
                && !self.note.is_empty()
            {
                labels.over(
                    scene,
                    (area.centre, area.half.y),
                    self.note.clone(),
                    Tag::Noted(self.ink),
                    ended,
                );
            }
        }
    }

    /// On the line if each route's stretch of it has room, and otherwise beside the routes, on a map with figures.
    fn label_costs(&self, map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
        // Solid like their sum, since a figure with a rim is an amount of cargo.
        let (costs, tag) = (&self.way.costs, Tag::Solid(self.ink));
        let legs = || self.way.islands.windows(2).map(|leg| [leg[0], leg[1]]);
        legs().for_each(|ends| labels.note_cost_of(ends));
        let has_room = |(ends, &cost): (_, &u64)| {
            let line = map.shore_to_shore(ends);
            line.from.distance(line.to) > 2.0 * tag.half(&short(cost)).x + BESIDE_A_COST
        };
        let fits_on_line = legs().zip(costs).all(has_room);
        if costs.len() < 2 || !(fits_on_line || map.sizes.has_figures) {
            return;
        }
        for (rank, (ends, &cost)) in legs().zip(costs).enumerate() {
            let passed = part(self.traced * costs.len() as f32 - rank as f32, COST_DURING.0, COST_DURING.1);
            let (middle, opacity) = (map.shore_to_shore(ends).at(0.5), self.opacity * passed);
            if fits_on_line {
                labels.at(self.track.nearest(middle), short(cost), tag, opacity);
            } else {
                labels.near(scene, (middle, 0.0), short(cost), Tag::Noted(self.ink), opacity);
            }
        }
    }
}
