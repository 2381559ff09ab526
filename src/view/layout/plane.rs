//! A map that follows the distances. It is cut along the line, and each side is fitted into its own zone.

use super::input::{Layout, LayoutInput, LayoutKind};
use super::overlap::remove_overlaps;
use super::stress::{self, Targets};
use super::zones::{SIDES, Zone, Zones};
use crate::explain::Side;
use crate::random::Random;
use crate::view::geometry::{Point, Rect, centroid, point, ramp};
use ordered_float::OrderedFloat;
use std::f32::consts::PI;

/// A side with a smaller share of the islands says little about which way the line runs.
const MIN_TELLING_SIDE: f32 = 0.12;
/// A map whose height is less than this share of its width is a chain.
const CHAIN_ASPECT: f32 = 0.14;
/// The share of an island's coordinate that comes from its rank, so that one far island cannot squeeze the rest.
const RANK_WEIGHT: f32 = 0.5;
const CHAIN_RANK_WEIGHT: f32 = 0.85;
/// The spacing as a share of what a perfectly even spread would give. Islands that have room for their numbers
/// need an even spread, but on a map of hundreds it is better to keep the straits and coasts.
const SPREAD_OF_FEW: f32 = 0.9;
const SPREAD_OF_MANY: f32 = 0.62;
const FEW_ISLANDS: f32 = 50.0;
const MANY_ISLANDS: f32 = 200.0;
/// Islands along a chain may be closer together, since nothing has to pass between them.
const CHAIN_SPREAD: f32 = 0.62;
const MAX_SPACING: f32 = 64.0;

pub fn arrange(input: &LayoutInput, zones: &Zones) -> Layout {
    let mut random = Random::new(0, 0);
    let is_in_bulk = |island: usize| matches!(zones.of[island], Zone::Bulk(_));
    let mut places =
        fitted(input, &Targets::new(input), SIDES.map(|side| zones.bulk(side)), is_in_bulk, &mut random);
    let spread = SPREAD_OF_FEW
        + (SPREAD_OF_MANY - SPREAD_OF_FEW) * ramp(input.islands as f32, FEW_ISLANDS, MANY_ISLANDS);
    let mut spacing = MAX_SPACING;
    for side in SIDES {
        let (islands, zone) = (zones.islands_in(Zone::Bulk(side)), zones.bulk(side));
        let padded = zone.grown(MAX_SPACING / 4.0).half * 2.0;
        let own_spacing =
            (spread * (padded.x * padded.y / islands.len().max(1) as f32).sqrt()).min(MAX_SPACING);
        let mut points: Vec<Point> = islands.iter().map(|&island| places[island]).collect();
        remove_overlaps(
            &mut points,
            if is_chain(input) { CHAIN_SPREAD * own_spacing } else { own_spacing },
            zone,
            &mut random,
        );
        islands.iter().zip(points).for_each(|(&island, at)| places[island] = at);
        spacing = spacing.min(own_spacing);
    }
    places.resize(input.base() + 1, Point::default());
    Layout { kind: LayoutKind::Rivers, places, spacing }
}

fn is_chain(input: &LayoutInput) -> bool {
    input.routes.len() < input.islands && {
        let mut degrees = vec![0; input.islands];
        input.routes.iter().flatten().for_each(|&island| degrees[island] += 1);
        degrees.iter().all(|&degree| degree <= 2)
    }
}

/// Places the islands by their distances, the supply's side in `zones[0]` and the base's side in `zones[1]`.
/// Full islands go with the supply's side. `stays` says whether an island will keep the position that it gets here.
pub fn fitted(
    input: &LayoutInput,
    targets: &Targets,
    zones: [Rect; 2],
    stays: impl Fn(usize) -> bool,
    random: &mut Random,
) -> Vec<Point> {
    let mut places = stress::place_islands(targets, random);
    let (left, right): (Vec<usize>, Vec<usize>) =
        (0..input.islands).partition(|&island| input.side(island) != Side::Base);
    face_east(input, &left, &right, &mut places);
    let extent = Rect::around(&places).half;
    let is_thin = input.islands > 6 && (extent.y < CHAIN_ASPECT * extent.x || is_chain(input));
    let along = if is_thin { distances_from_west_end(input, &places) } else { Vec::new() };
    for (side, zone) in [left, right].into_iter().zip(zones) {
        // Islands that will move to the line would leave a gap at the end of a chain.
        let (islands, leaving): (Vec<usize>, Vec<usize>) =
            side.into_iter().partition(|&island| stays(island) || !is_thin);
        leaving.iter().for_each(|&island| places[island] = point(0.0, along[island].ln_1p()));
        let shares = |coordinate: &dyn Fn(usize) -> f32| {
            let rank_weight = if is_thin { CHAIN_RANK_WEIGHT } else { RANK_WEIGHT };
            evened(islands.iter().map(|&island| coordinate(island)).collect(), rank_weight)
        };
        let fitted: Vec<Point> = if is_thin {
            meander(&shares(&|island| along[island]), zone)
        } else {
            let (xs, ys) = (shares(&|island| places[island].x), shares(&|island| places[island].y));
            xs.into_iter().zip(ys).map(|(x, y)| zone.at(point(x, y))).collect()
        };
        islands.iter().zip(fitted).for_each(|(&island, at)| places[island] = at);
    }
    places
}

/// Turns the map so that cargo crosses the line from left to right.
fn face_east(input: &LayoutInput, left: &[usize], right: &[usize], places: &mut [Point]) {
    let centre = centroid(places.iter().copied()).unwrap_or_default();
    let centre_of =
        |islands: &[usize]| centroid(islands.iter().map(|&island| places[island])).unwrap_or(centre);
    let entries: Vec<usize> = input.entries().collect();
    let forward = if left.len().min(right.len()) as f32 >= MIN_TELLING_SIDE * input.islands as f32 {
        (centre_of(right) - centre_of(left)).unit()
    } else {
        (centre_of(&input.exits) - centre_of(&entries)).unit()
    };
    for at in places.iter_mut() {
        *at = point((*at - centre).dot(forward), -(*at - centre).dot(forward.left()));
    }
    // Of a map and its mirror image, take the one whose first sources are in the north. Then a small edit or
    // another canvas does not turn the map upside down.
    let middle = (entries.len() as f32 - 1.0) / 2.0;
    let lean: f32 =
        entries.iter().enumerate().map(|(rank, &island)| (rank as f32 - middle) * places[island].y).sum();
    if lean < 0.0 || (lean == 0.0 && places.first().is_some_and(|first| first.y > 0.0)) {
        places.iter_mut().for_each(|at| at.y = -at.y);
    }
}

/// The true order along a chain, which the stress layout may have folded here and there.
fn distances_from_west_end(input: &LayoutInput, places: &[Point]) -> Vec<f32> {
    let from = |start: usize| -> Vec<f32> {
        let pairs: Vec<[usize; 2]> = (0..input.islands).map(|island| [start, island]).collect();
        (input.distances)(&pairs).into_iter().map(|k| k.unwrap_or(0) as f32).collect()
    };
    let index_of_max =
        |values: &[f32]| (0..values.len()).max_by(|&a, &b| values[a].total_cmp(&values[b])).unwrap_or(0);
    let easternmost = index_of_max(&places.iter().map(|at| at.x).collect::<Vec<_>>());
    from(index_of_max(&from(easternmost)))
}

/// Scales `values` to run from 0 to 1, and moves them part of the way to an even spread.
fn evened(values: Vec<f32>, rank_weight: f32) -> Vec<f32> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by_cached_key(|&index| OrderedFloat(values[index]));
    let mut shares = vec![0.5; values.len()];
    if let [first, .., last] = order[..] {
        for (rank, &index) in order.iter().enumerate() {
            let linear = (values[index] - values[first]) / (values[last] - values[first]).max(1e-9);
            shares[index] =
                (1.0 - rank_weight) * linear + rank_weight * rank as f32 / (values.len() - 1) as f32;
        }
    }
    shares
}

/// Lays points along a winding line from the zone's left side to its right. `shares` say how far along each is.
fn meander(shares: &[f32], zone: Rect) -> Vec<Point> {
    const PIECES: usize = 400;
    /// Neighbours on the line are this share of the distance between two of its bends apart.
    const PITCH_SHARE: f32 = 0.75;
    let bends =
        (PITCH_SHARE * shares.len() as f32 * zone.half.x / zone.half.y.max(1.0)).sqrt().round().max(1.0);
    let spine: Vec<Point> = (0..=PIECES)
        .map(|piece| {
            let angle = bends * PI * piece as f32 / PIECES as f32;
            zone.at(point((angle - (2.0 * angle).sin() / 2.0) / (bends * PI), 0.5 - angle.sin() / 2.0))
        })
        .collect();
    let mut lengths = vec![0.0];
    spine.windows(2).for_each(|piece| lengths.push(lengths[lengths.len() - 1] + piece[0].distance(piece[1])));
    let at = |share: &f32| {
        let wanted = share * lengths[PIECES];
        let piece = lengths.partition_point(|&length| length <= wanted).clamp(1, PIECES) - 1;
        spine[piece].towards(
            spine[piece + 1],
            (wanted - lengths[piece]) / (lengths[piece + 1] - lengths[piece]).max(1e-6),
        )
    };
    shares.iter().map(at).collect()
}
