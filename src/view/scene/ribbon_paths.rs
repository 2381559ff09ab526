//! Chooses the course and the width of each ribbon.
//!
//! A ribbon is straight unless it would run through an island. `crossing_paths` places those that cross the line.

use super::context::MapContext;
use super::crossing_paths;
use super::cut_line::CutLine;
use super::polyline::Polyline;
use super::router::Router;
use super::shapes::Scene;
use crate::view::frame::{Leg, LegKind};
use crate::view::geometry::{Curve, Point, point};
use crate::view::layout::LayoutKind;

/// With more legs in view than this, those that do not cross the line are plain threads.
const MAX_DETAILED: usize = 90;
/// With more shipments to the base than this, the exits get badges and the shipments fade into the background.
const MAX_TIDY_DELIVERIES: usize = 4;
/// Beyond this many legs across the line, an even sample of them is drawn.
const MAX_CROSSINGS: usize = 150;
/// Up to this many legs across the line are drawn as wide as their enlarged islands allow.
const MAX_ENLARGED_CROSSINGS: usize = 7;
const MIN_WIDTH: f32 = 2.0;
const MIN_ACCENT_WIDTH: f32 = 5.0;
const SPECIAL_WIDTH: f32 = 5.0;
/// A ribbon of another probe may be this many times as wide as the result's widest.
const MAX_OVERSIZE: f32 = 1.5;

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// With an outline and an arrowhead.
    Arrow,
    /// A plain line.
    Thread,
    /// A pale line to the base.
    Faint,
}

pub struct Ribbon<'a> {
    pub leg: &'a Leg,
    /// From the sender's centre to the receiver's shore.
    pub path: Polyline,
    pub detail: Detail,
    /// How far along `path` it crosses the line.
    pub gate: Option<f32>,
    pixels_per_unit: f32,
}

impl Ribbon<'_> {
    /// The width of `amount` on this ribbon. It is in proportion, except that nothing is too thin to see.
    pub fn width(&self, amount: u64, is_accent: bool) -> f32 {
        let min_width = match self.detail {
            _ if amount == 0 => return 0.0,
            _ if self.leg.is_special => return SPECIAL_WIDTH,
            Detail::Arrow if is_accent => MIN_ACCENT_WIDTH,
            Detail::Arrow => MIN_WIDTH,
            Detail::Thread if is_accent => MIN_WIDTH,
            Detail::Thread | Detail::Faint => MIN_WIDTH / 2.5,
        };
        (self.pixels_per_unit * amount as f32).max(min_width)
    }

    pub fn cargo_width(&self) -> f32 {
        self.width(self.leg.amount, self.leg.kind == LegKind::Decisive)
    }

    pub fn stuck_width(&self) -> f32 {
        self.width(self.leg.stuck, true)
    }

    pub fn full_width(&self) -> f32 {
        self.cargo_width() + self.stuck_width()
    }
}

pub fn plot<'a>(map: &MapContext<'a>, scene: &Scene, line: Option<&CutLine>) -> Vec<Ribbon<'a>> {
    let in_view = map.frame.legs.iter().filter(|leg| map.shows_line(leg.ends));
    let (inner, crossing): (Vec<&Leg>, Vec<&Leg>) = in_view.partition(|leg| leg.kind == LegKind::Inner);
    let stride = crossing.len().div_ceil(MAX_CROSSINGS);
    let sampled = crossing
        .into_iter()
        .enumerate()
        .filter(|(rank, leg)| rank % stride == 0 || map.is_shortest_crossing(leg));
    let crossing: Vec<&Leg> = sampled.map(|(_, leg)| leg).collect();
    let mut ribbons = straight_ribbons(map, &crossing, &inner);

    let mut router = Router::new(scene);
    let obstacles = map.visible().filter(|&place| map.sizes.is_numbered || map.is_key(place));
    router.discs.extend(obstacles.map(|place| map.disc(place)));
    let widths: Vec<_> =
        ribbons[..crossing.len()].iter().map(|ribbon| (ribbon.leg, ribbon.full_width())).collect();
    let mut plotted = line.map_or(Vec::new(), |line| crossing_paths::plot(map, line, &widths)).into_iter();
    for ribbon in &mut ribbons {
        ribbon.path = plotted.next().flatten().unwrap_or_else(|| free_path(map, &mut router, ribbon));
        if map.is_shortest_crossing(ribbon.leg) {
            router.avoid(&ribbon.path.0);
        }
        if ribbon.detail == Detail::Arrow {
            ribbon.path = ribbon.path.trimmed(0.0, map.reach(ribbon.leg.ends[1]));
        }
        if ribbon.leg.kind != LegKind::Inner {
            ribbon.gate = line.and_then(|line| line.crossing(map.camera, &ribbon.path));
        }
    }
    ribbons
}

/// Chooses each ribbon's detail and scale. Those across the line come first.
fn straight_ribbons<'a>(map: &MapContext, crossing: &[&'a Leg], inner: &[&'a Leg]) -> Vec<Ribbon<'a>> {
    let legs = || crossing.iter().chain(inner).copied();
    let is_detailed = map.sizes.is_numbered && inner.len() <= MAX_DETAILED;
    let is_delivery = |leg: &Leg| leg.ends[1] == map.data.places.base() && !leg.is_special;
    let has_tidy_deliveries =
        map.is_small() || inner.iter().filter(|leg| is_delivery(leg)).count() <= MAX_TIDY_DELIVERIES;
    let is_close_up = |leg: &Leg| {
        let is_one_of_few = leg.kind != LegKind::Inner && crossing.len() <= MAX_ENLARGED_CROSSINGS;
        is_one_of_few || leg.ends.iter().all(|&end| map.is_key(end))
    };
    let scale_for = |width: f32, amount: u64| width / amount.max(1) as f32;
    // Ribbons between enlarged islands are enlarged too, unless they would outshine other full things on the line.
    let all_full_is_key = map.at.places().all(|place| !map.is_full(place) || map.is_key(place))
        && crossing.len() <= MAX_ENLARGED_CROSSINGS;
    let close_up_scale = (!map.sizes.is_numbered && all_full_is_key).then(|| {
        let amounts = legs().filter(|leg| is_close_up(leg)).map(|leg| leg.amount + leg.stuck);
        scale_for(0.55 * map.sizes.key, amounts.max().unwrap_or(0))
    });
    let ribbon = |leg: &'a Leg| {
        let widest = map.sizes.widest_ribbon;
        let usual_scale = scale_for(widest, map.data.widest_leg)
            .min(scale_for(MAX_OVERSIZE * widest, leg.amount + leg.stuck));
        let detail = match leg.kind {
            LegKind::Inner if is_delivery(leg) && !has_tidy_deliveries && map.is_key(leg.ends[0]) => {
                Detail::Thread
            }
            LegKind::Inner if is_delivery(leg) && !has_tidy_deliveries => Detail::Faint,
            _ if is_close_up(leg) || leg.is_special => Detail::Arrow,
            _ if is_detailed && !map.is_river(leg) => Detail::Arrow,
            _ => Detail::Thread,
        };
        let path = Polyline::straight(map.at[leg.ends[0]], map.at[leg.ends[1]]);
        let pixels_per_unit = close_up_scale.filter(|_| is_close_up(leg)).unwrap_or(usual_scale);
        Ribbon { leg, path, detail, gate: None, pixels_per_unit }
    };
    legs().map(ribbon).collect()
}

/// The course of a ribbon that does not have to pass any given point.
fn free_path(map: &MapContext, router: &mut Router, ribbon: &Ribbon) -> Polyline {
    let [from, to] = ribbon.leg.ends.map(|end| map.at[end]);
    let is_in_columns = map.data.layout == LayoutKind::Columns
        || (ribbon.detail != Detail::Arrow && ribbon.leg.ends[1] == map.data.places.base());
    let s_curve = (is_in_columns && to.x - from.x > 2.0 * map.sizes.island).then(|| s_curve(from, to));
    match (ribbon.detail, s_curve) {
        (Detail::Arrow, Some(path)) if !router.is_blocked(&path, ribbon.full_width()) => path,
        (Detail::Arrow, _) => routed(router, ribbon, from, to),
        (_, Some(path)) => path,
        (_, None) if is_in_columns => Curve::bent(from, to, (0.1 * from.distance(to)).min(14.0)).into(),
        (_, None) => Polyline::straight(from, to),
    }
}

fn routed(router: &mut Router, ribbon: &Ribbon, from: Point, to: Point) -> Polyline {
    // Special cargo often shares a route with standard cargo, and must not hide it.
    router
        .route((from, 0.0), (to, 0.0), ribbon.leg.is_special && router.routed_between(from, to).is_some())
        .into()
}

/// Leaves `from` and reaches `to` horizontally.
fn s_curve(from: Point, to: Point) -> Polyline {
    let (middle, handle) = (from.towards(to, 0.5), point(0.3 * (to.x - from.x), 0.0));
    Polyline::along(&[
        Curve { from, control: from + handle, to: middle },
        Curve { from: middle, control: to - handle, to },
    ])
}
