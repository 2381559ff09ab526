//! The shipments. Those between islands carry the picture, and the nearer to V in length, the stronger they are.

use super::arrows::{Arrow, boats, width_for};
use super::context::MapContext;
use super::figures::short;
use super::labels::{Caption, Labels};
use super::router::Router;
use super::shapes::{Ink, Scene};
use super::tags::Tag;
use super::threads;
use super::words::with_number;
use crate::model::Role;
use crate::view::frame::{Cargo, PathLeg, Side};
use crate::view::geometry::{between, part};

/// With more shipments in view than this, they are threads.
const MAX_ARROWS: usize = 110;
/// The width of an arrow between islands: the thinnest, and the thickest in radii.
const THINNEST: f32 = 1.5;
const THICKEST_IN_RADII: f32 = 0.17;
const THICKEST: (f32, f32) = (1.8, 4.0);
/// The share of its width and opacity that a shipment of no length keeps.
const FAR_FROM_V: f32 = 0.5;
/// A leg that V does not limit.
const QUIET_WIDTH: f32 = 1.3;
const QUIET_OPACITY: f32 = 0.75;
/// What is left of the other shipments beside the decisive one, or beside an augmenting path.
const BESIDE_DECISIVE: f32 = 0.8;
const BESIDE_PATH: f32 = 0.55;
const ON_PATH_WIDTH: f32 = 3.5;
/// An amount is written from this share of its shipment's way on.
const AMOUNT_FROM: f32 = 0.7;

pub fn draw(map: &MapContext, scene: &mut Scene, router: &mut Router, labels: &mut Labels) -> Vec<Caption> {
    let (frame, places) = (map.frame, map.data.places);
    let decisive = map.showing.reason.map(|reason| reason.decisive.way.ends());
    let is_asked_for = |cargo: &Cargo| map.is_pointed_at(cargo.ends) || is_on_path(map, cargo);
    let is_shown = |cargo: &Cargo| {
        let is_in_view = map.data.shore.is_none() || cargo.ends.iter().any(|&end| map.is_in_view(end));
        let has_hairline = map.data.shore.is_some() && !places.are_islands(cargo.ends);
        is_in_view && Some(cargo.ends) != decisive && (!has_hairline || is_asked_for(cargo))
    };
    let mut shown: Vec<usize> =
        (0..frame.shipments.len()).filter(|&index| is_shown(&frame.shipments[index])).collect();
    let opacity = map.showing.cargo * if decisive.is_some() { BESIDE_DECISIVE } else { 1.0 };
    if !map.sizes.is_numbered || shown.len() > MAX_ARROWS {
        let between_islands: Vec<usize> =
            shown.iter().copied().filter(|&index| places.are_islands(frame.shipments[index].ends)).collect();
        let beside_path = if frame.path.is_empty() { 1.0 } else { BESIDE_PATH };
        threads::draw(map, scene, &between_islands, opacity * beside_path * map.background_strength());
        shown.retain(|&index| is_asked_for(&frame.shipments[index]));
        shown.truncate(MAX_ARROWS);
    }
    let largest = shown.iter().map(|&index| frame.shipments[index].amount).max().unwrap_or(0);
    let (mut captions, mut at_sea) = (Vec::new(), Vec::new());
    for index in shown {
        let (cargo, sailed) = (frame.shipments[index], map.showing.sailed(index));
        let curve =
            router.route(map.disc(cargo.ends[0]), map.disc(cargo.ends[1]), places.are_islands(cargo.ends));
        let (ink, width, strength) = look(map, cargo, largest);
        let arrow = Arrow::new(curve, width, ink, strength * opacity * map.line_strength(cargo.ends));
        let grown = if map.showing.is_old(index) { 1.0 } else { sailed };
        arrow.draw(scene, grown, (sailed >= 1.0).then_some(map.clock));
        labels.avoid_curve(curve, width);
        if sailed > 0.0 && sailed < 1.0 {
            at_sea.push(curve.at(sailed));
        }
        if map.is_pointed_at(cargo.ends) || (map.sizes.has_figures && map.sizes.is_numbered) {
            let (text, tag) = match ink {
                Ink::Fail if frame.explains => {
                    (with_number(&map.words.full, &short(cargo.amount)), Tag::Solid(ink))
                }
                Ink::SourceEdge | Ink::ExitEdge => (short(cargo.amount), Tag::Quiet(ink)),
                _ => (short(cargo.amount), Tag::Rimmed(ink)),
            };
            let opacity = map.showing.cargo * map.line_strength(cargo.ends) * part(sailed, AMOUNT_FROM, 1.0);
            captions.push(Caption { curve, text, tag, opacity });
        }
    }
    boats(scene, &at_sea, map.sizes.island, Ink::Cargo);
    special_cargo(map, scene, router);
    captions
}

fn is_on_path(map: &MapContext, cargo: &Cargo) -> bool {
    map.frame.path.contains(&PathLeg { ends: cargo.ends, undoes: false })
}

/// An arrow's ink, width and opacity.
fn look(map: &MapContext, cargo: Cargo, largest: u64) -> (Ink, f32, f32) {
    let [from, to] = cargo.ends;
    if is_on_path(map, &cargo) {
        return (Ink::Path, ON_PATH_WIDTH, 1.0);
    }
    let (ink, width, strength) = if map.data.places.are_islands(cargo.ends) {
        let thickest = between(THICKEST_IN_RADII * map.sizes.island, THICKEST.0, THICKEST.1);
        let weight = FAR_FROM_V + (1.0 - FAR_FROM_V) * cargo.nearness * cargo.nearness;
        (Ink::Cargo, width_for(cargo.amount as f32 * weight, largest as f32, THINNEST, thickest), weight)
    } else {
        (if map.is_island(from) { Ink::ExitEdge } else { Ink::SourceEdge }, QUIET_WIDTH, QUIET_OPACITY)
    };
    if map.side(from) == Side::Supply && map.side(to) == Side::Base {
        (Ink::Fail, width.max(THICKEST.0), 1.0)
    } else {
        (ink, width, if map.frame.path.is_empty() { strength } else { strength * BESIDE_PATH })
    }
}

/// A dashed arrow from each source that needs no island. On a map with a shore they stand by the base instead.
fn special_cargo(map: &MapContext, scene: &mut Scene, router: &mut Router) {
    if !map.frame.has_flow || map.data.shore.is_some() {
        return;
    }
    for place in map.data.places.all_sources() {
        if matches!(map.data.places.role(place), Role::Source(source) if map.data.source(source).is_direct) {
            let curve = router.route(map.disc(place), map.disc(map.data.places.base()), false);
            let opacity = QUIET_OPACITY * map.showing.cargo * map.strength(place);
            Arrow::new(curve, QUIET_WIDTH, Ink::SourceEdge, opacity).dashed().draw(
                scene,
                map.showing.sailed_from(place),
                None,
            );
        }
    }
}
