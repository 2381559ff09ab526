//! Where islands are too small to number, an inset shows the decisive shipment with the places that it joins.
//!
//! It is a diagram and no magnification: on a map of random routes, a shipment's islands lie far apart.

use super::arrows::Arrow;
use super::context::MapContext;
use super::figures::{short, sum};
use super::glyphs::{self, Glyph};
use super::shapes::{Ink, Path, Scene, Style};
use super::tags::{self, Tag};
use super::track::Track;
use super::words::with_number;
use crate::model::PlaceId;
use crate::view::frame::{FrameReason, Side};
use crate::view::geometry::{Curve, Point, Rect, least, most, point};

const HEIGHT: f32 = 104.0;
/// Its width with a way of one route, and what each further island adds.
const WIDTH: f32 = 204.0;
const WIDTH_AN_ISLAND: f32 = 40.0;
const MAX_SUM_WIDTH: f32 = 270.0;
const TIES_HEIGHT: f32 = 12.0;
const INSET: f32 = 8.0;
/// The zoom buttons take this much of the top right corner's height.
const BUTTONS: f32 = 44.0;
/// Of a longer way, the middle is left out.
const MAX_ISLANDS: usize = 4;
const MAX_PARTNERS: usize = 2;
const ISLAND_RADIUS: f32 = 14.0;
const PARTNER_RADIUS: f32 = 12.0;
/// A source or the base, whose names are longer.
const WORDED_RADIUS: f32 = 16.0;
const BASE_WORD_SIZE: f32 = 9.0;
/// From the side to the partners' centres, and on to those of the way's ends.
const PARTNER_INSET: f32 = 21.0;
const PARTNER_GAP: f32 = 42.0;
/// From the top to the middle of the sum, and to the way.
const SUM_DROP: f32 = 17.0;
const WAY_DROP: f32 = 66.0;
const PARTNER_SPREAD: f32 = 32.0;
const TRACK_WIDTH: f32 = 4.0;
/// The ring that marks the spot on the map is at least this large, and is left out round a longer way.
const RING_RADIUS: (f32, f32) = (17.0, 28.0);
const BEAM_HALF: f32 = 22.0;
const BEAM_OPACITY: f32 = 0.16;
/// Covering the decisive shipment or the base is as bad as covering this many islands.
const VITAL: usize = 10_000;
const CORNER_RADIUS: f32 = 10.0;
/// The frame, the rings, the routes and the partners' arrows.
const LINE_WIDTH: f32 = 1.6;
/// Between a place and its ring, or an arrow.
const GAP: f32 = 2.0;
const TIES_SIZE: f32 = 11.5;
const COST_SIZE: f32 = 10.5;
const COST_DROP: f32 = 21.0;
const ELIDED_DOT_GAP: f32 = 4.0;
/// The room for a source's name and for an island's number, in radii.
const NAME_ROOM: (f32, f32) = (0.85, 1.1);

pub struct Lens<'a> {
    reason: &'a FrameReason,
    pub area: Rect,
}

impl<'a> Lens<'a> {
    /// In the corner where it hides least.
    pub fn of(map: &MapContext<'a>) -> Option<Self> {
        let reason = map.frame.reason.as_ref()?;
        let islands = &reason.decisive.way.islands;
        let width = WIDTH + WIDTH_AN_ISLAND * (islands.len().min(MAX_ISLANDS) - 2) as f32;
        let headline = Tag::Headline(Ink::Decisive).half(&sum(&reason.decisive.way.costs, MAX_SUM_WIDTH));
        let width = least(most(width, 2.0 * (headline.x + INSET)), map.size.x - 2.0 * INSET);
        let half = point(width, HEIGHT + if reason.decisive.ties > 0 { TIES_HEIGHT } else { 0.0 }) * 0.5;
        if map.sizes.is_numbered
            || map.showing.settled <= 0.0
            || map.size.y < 2.0 * HEIGHT
            || 2.0 * half.x < WIDTH
        {
            return None;
        }
        let (low, high) = (half + point(INSET, INSET), map.size - half - point(INSET, INSET));
        let corners = [high, point(high.x, low.y + BUTTONS), point(low.x, high.y), low];
        let hidden = |area: &Rect| {
            let covers = |place: &PlaceId| area.grown(map.reach(*place)).contains(map.at[*place]);
            let vital =
                islands.iter().filter(|&&island| area.grown(RING_RADIUS.0).contains(map.at[island])).count()
                    + usize::from(covers(&map.data.places.base()));
            map.data.places.all_islands().filter(covers).count() + VITAL * vital
        };
        let area = corners.into_iter().map(|centre| Rect { centre, half }).min_by_key(hidden)?;
        Some(Self { reason, area })
    }

    pub fn draw(&self, map: &MapContext, scene: &mut Scene) {
        let fade = scene.fade;
        scene.fade = fade * map.showing.settled * map.background_strength();
        scene.draw(
            Path::default().rounded_box(self.area, CORNER_RADIUS),
            Style::fill(Ink::Paper).edged(Ink::Decisive, LINE_WIDTH),
        );
        let (decisive, corner) = (&self.reason.decisive, self.area.centre - self.area.half);
        let room = least(2.0 * (self.area.half.x - INSET), MAX_SUM_WIDTH);
        let text = sum(&decisive.way.costs, room);
        tags::write(
            scene,
            point(self.area.centre.x, corner.y + SUM_DROP),
            &text,
            Tag::Headline(Ink::Decisive),
            1.0,
        );
        if decisive.ties > 0 {
            let ties = with_number(&map.words.ties, &decisive.ties.to_string());
            scene.write(
                point(self.area.centre.x, corner.y + HEIGHT),
                &ties,
                TIES_SIZE,
                true,
                Ink::Decisive,
                1.0,
            );
        }
        let [start, end] = self.draw_way(map, scene, corner.y + WAY_DROP);
        self.draw_partners(map, scene, start, true);
        self.draw_partners(map, scene, end, false);
        scene.fade = fade;
    }

    /// Apart from the inset itself, since labels go over this.
    pub fn point_at_the_spot(&self, map: &MapContext, scene: &mut Scene) {
        let opacity = map.showing.settled * map.background_strength();
        let points: Vec<Point> =
            self.reason.decisive.way.islands.iter().map(|&island| map.at[island]).collect();
        let bounds = Rect::around(&points);
        let radius = bounds.half.length() + RING_RADIUS.0 / 2.0;
        let (spot, radius) = if radius > RING_RADIUS.1 {
            let nearest = points.iter().min_by_key(|at| at.distance(self.area.centre) as u32);
            (*nearest.unwrap_or(&bounds.centre), TRACK_WIDTH)
        } else {
            let radius = most(radius, RING_RADIUS.0);
            scene.draw(
                Path::default().circle(bounds.centre, radius),
                Style::stroke(Ink::Decisive, LINE_WIDTH).faded(opacity),
            );
            (bounds.centre, radius)
        };
        // A beam, which cannot be taken for a route.
        let edge = self.area.grown(-BEAM_HALF).nearest(spot);
        let (forward, mut beam) = ((edge - spot).unit(), Path::default());
        beam.polygon(&[
            spot + forward * radius,
            edge + forward.left() * BEAM_HALF,
            edge - forward.left() * BEAM_HALF,
        ]);
        scene.draw(&mut beam, Style::fill(Ink::Decisive).faded(BEAM_OPACITY * opacity));
    }

    /// Returns where its ends are.
    fn draw_way(&self, map: &MapContext, scene: &mut Scene, y: f32) -> [Point; 2] {
        let way = &self.reason.decisive.way;
        let (count, shown) = (way.islands.len(), way.islands.len().min(MAX_ISLANDS));
        let reach = self.area.half.x - PARTNER_INSET - PARTNER_GAP;
        let at = |slot: usize| {
            point(self.area.centre.x + reach * (2.0 * slot as f32 / (shown - 1) as f32 - 1.0), y)
        };
        let rank = |slot: usize| if slot < shown / 2 { slot } else { count - shown + slot };
        for slot in 1..shown {
            let is_elided = rank(slot) - rank(slot - 1) > 1;
            let style = Style::stroke(Ink::Decisive, LINE_WIDTH);
            scene.draw(
                Path::default().line(at(slot - 1), at(slot)),
                if is_elided { style.dotted(ELIDED_DOT_GAP) } else { style },
            );
            if shown > 2 {
                let text = if is_elided { "…".to_owned() } else { short(way.costs[rank(slot) - 1]) };
                scene.write(
                    at(slot - 1).towards(at(slot), 0.5) + point(0.0, COST_DROP),
                    &text,
                    COST_SIZE,
                    false,
                    Ink::Decisive,
                    1.0,
                );
            }
        }
        let discs: Vec<_> = (0..shown).map(|slot| (at(slot), ISLAND_RADIUS + GAP)).collect();
        Track::past(&discs, TRACK_WIDTH + 1.0).draw(scene, Ink::Decisive, TRACK_WIDTH, 1.0);
        for slot in 0..shown {
            let (island, disc) = (way.islands[rank(slot)], (at(slot), ISLAND_RADIUS));
            if slot == 0 || slot == shown - 1 {
                let name = map.data.places.number(island).to_string();
                glyphs::highlight(scene, map.glyph(island), disc, island.index(), &name, Ink::Decisive, 1.0);
            } else {
                self.draw_place(map, scene, island, disc);
            }
        }
        [at(0), at(shown - 1)]
    }

    /// The largest senders to the way's start, or the largest receivers from its end.
    fn draw_partners(&self, map: &MapContext, scene: &mut Scene, anchor: Point, is_start: bool) {
        let (own, other) = if is_start { (1, 0) } else { (0, 1) };
        let island = self.reason.decisive.way.ends()[other];
        let mut trade: Vec<_> =
            map.frame.shipments.iter().filter(|cargo| cargo.ends[own] == island).collect();
        let mut partners = Vec::new();
        while partners.len() < MAX_PARTNERS
            && let Some(largest) = (0..trade.len()).max_by_key(|&rank| trade[rank].amount)
        {
            partners.push(trade.swap_remove(largest).ends[other]);
        }
        for (row, &partner) in partners.iter().enumerate() {
            let drop = PARTNER_SPREAD * (row as f32 - (partners.len() - 1) as f32 / 2.0);
            let at = anchor + point(if is_start { -PARTNER_GAP } else { PARTNER_GAP }, drop);
            let (ends, radii) = if is_start {
                ([at, anchor], [PARTNER_RADIUS, ISLAND_RADIUS])
            } else {
                ([anchor, at], [ISLAND_RADIUS, PARTNER_RADIUS])
            };
            let curve = Curve::bent(ends[0], ends[1], 0.0).trimmed(radii[0] + GAP, radii[1] + GAP);
            Arrow::new(curve, LINE_WIDTH, Ink::Cargo, 1.0).draw(scene, 1.0, None);
            self.draw_place(map, scene, partner, (at, PARTNER_RADIUS));
        }
    }

    fn draw_place(&self, map: &MapContext, scene: &mut Scene, place: PlaceId, (at, radius): (Point, f32)) {
        let (glyph, mut path) = (map.glyph(place), Path::default());
        let (fill, edge) = glyph.inks();
        let radius = if glyph == Glyph::Island || glyph == Glyph::Exit { radius } else { WORDED_RADIUS };
        glyph.outline(&mut path, at, radius, place.index());
        scene.draw(&mut path, Style::fill(fill).edged(edge, 1.0));
        if self.reason.below.side(place) == Side::Split {
            scene.draw(path.circle(at, radius + GAP), Style::stroke(Ink::Fail, LINE_WIDTH));
        }
        let number = map.data.places.number(place);
        match glyph {
            Glyph::Base => {
                scene.write(at + point(0.0, 1.0), &map.words.base, BASE_WORD_SIZE, true, Ink::Paper, 1.0)
            }
            Glyph::Source | Glyph::Special => {
                glyphs::inscribe(scene, (at, NAME_ROOM.0 * radius), &format!("S{number}"), "", Ink::Text, 1.0)
            }
            Glyph::Island | Glyph::Exit => {
                glyphs::inscribe(scene, (at, NAME_ROOM.1 * radius), &number.to_string(), "", Ink::Text, 1.0)
            }
        }
    }
}
