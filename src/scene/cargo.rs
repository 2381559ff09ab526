//! Shipments one by one, with the augmenting path and the pairs that would help.

use super::arrows::{Arrow, Router, width_for};
use super::context::MapContext;
use super::labels::{Labels, Tag, short};
use super::shapes::{Ink, Scene};
use crate::geometry::{Curve, between};
use crate::picture::{Cargo, Pair, PathLeg, Side};
use crate::places::{PlaceId, Role};

/// With more shipments in view than this, they are bundled; a detailed map takes three times as many.
pub const MOST_ARROWS: usize = 45;

/// With more sources than this, the amounts they send are set quietly, and the arrows are finer.
const FEW_SOURCES: usize = 8;

/// An arrow's label, waiting until all arrows are known.
pub struct Leg {
    curve: Curve,
    text: String,
    tag: Tag,
    opacity: f32,
}

/// On a large map, the shipments with an end in view. A source lies beside its island there, so its
/// shipments wait until it is pointed at.
pub fn visible(map: &MapContext) -> Vec<Cargo> {
    let is_shown = |cargo: &&Cargo| {
        let leaves_island = map.data.places.is_island(cargo.ends[0]);
        let is_asked_for = map.radius(cargo.ends[0]) > 0.0
            && map.frame.focus.is_some_and(|focus| cargo.ends.contains(&focus));
        map.data.is_small
            || ((leaves_island || is_asked_for)
                && cargo.ends.iter().any(|&end| map.window.contains(map.at[end])))
    };
    map.frame.shipments.iter().filter(is_shown).copied().collect()
}

pub fn of_focus(map: &MapContext) -> Vec<Cargo> {
    let touches = |cargo: &Cargo| map.frame.focus.is_some_and(|focus| cargo.ends.contains(&focus));
    visible(map).into_iter().filter(touches).take(MOST_ARROWS).collect()
}

pub fn arrows(map: &MapContext, scene: &mut Scene, labels: &mut Labels, shipments: &[Cargo]) -> Vec<Leg> {
    let (frame, words, places) = (map.frame, map.words, map.data.places);
    let mut router = Router::new(scene);
    if map.is_detailed() {
        router.discs.extend(map.visible().map(|place| (map.at[place], map.reach(place))));
    }
    let mut route = |[from, to]: [PlaceId; 2]| {
        router.route(
            (map.at[from], map.reach(from) + 1.0),
            (map.at[to], map.reach(to)),
            places.are_islands([from, to]),
        )
    };
    let mut legs = Vec::new();
    let mut draw = |arrow: Arrow, grown: f32, clock: Option<f32>, text: String, tag: Tag| {
        arrow.draw(scene, grown, clock);
        labels.avoid_curve(arrow.curve, arrow.width);
        let opacity = arrow.opacity * between(3.0 * grown - 2.0, 0.0, 1.0);
        legs.extend((!text.is_empty()).then_some(Leg { curve: arrow.curve, text, tag, opacity }));
    };

    let largest = shipments.iter().map(|cargo| cargo.amount).max().unwrap_or(0) as f32;
    let thickest = between(0.32 * map.island_radius, 4.0, 7.5);
    let has_many_sources = map.data.is_small && map.data.sources.len() > FEW_SOURCES;
    let on_path = |ends: [PlaceId; 2]| frame.path.contains(&PathLeg { ends, undoes: false });
    for &Cargo { ends, amount } in shipments {
        let crosses_cut =
            frame.explains && map.side(ends[0]) == Side::Supply && map.side(ends[1]) == Side::Base;
        let ink = if on_path(ends) {
            Ink::Path
        } else if crosses_cut {
            Ink::Fail
        } else {
            Ink::Cargo
        };
        let opacity =
            map.line_strength(ends) * if frame.path.is_empty() || on_path(ends) { 1.0 } else { 0.55 };
        let is_minor = !places.is_island(ends[0]) && has_many_sources && ink == Ink::Cargo;
        let arrow = Arrow::new(
            route(ends),
            width_for(amount as f32, largest, if is_minor { 0.8 } else { 2.2 }, thickest),
            ink,
            opacity,
        );
        // Cargo sets out from the west first, so that it is seen to cross the map.
        let start = 0.25 + 0.4 * between(map.at[ends[0]].x / map.size.x, 0.0, 1.0);
        let (text, tag) = match is_minor {
            _ if crosses_cut => (words.full.replace('#', &short(amount)), Tag::Solid(ink)),
            true => (short(amount), Tag::Quiet(Ink::Text)),
            false => (short(amount), Tag::Rimmed(ink)),
        };
        draw(arrow, map.motion.part(start, start + 0.3), Some(map.motion.clock), text, tag);
    }

    let dashed =
        |curve: Curve, width: f32, ink: Ink| Arrow { is_dashed: true, ..Arrow::new(curve, width, ink, 1.0) };
    let is_drawn = |ends: [PlaceId; 2]| shipments.iter().any(|cargo| cargo.ends == ends);
    for &PathLeg { ends, undoes } in
        frame.path.iter().filter(|leg| map.shows_line(leg.ends)).take(MOST_ARROWS)
    {
        if undoes {
            draw(dashed(route(ends), 3.0, Ink::Path), 1.0, None, words.undo.clone(), Tag::Solid(Ink::Path));
        } else if !is_drawn(ends) {
            draw(
                Arrow::new(route(ends), 3.5, Ink::Path, 1.0),
                1.0,
                None,
                String::new(),
                Tag::Solid(Ink::Path),
            );
        }
    }
    for &Pair { ends, k } in &frame.next_pairs {
        let text = format!("K = {}", short(k));
        draw(
            dashed(route(ends), 2.2, Ink::Open),
            map.motion.part(0.8, 1.0),
            None,
            text,
            Tag::Solid(Ink::Open),
        );
    }
    if !(frame.has_flow && map.data.is_small) {
        return legs;
    }
    for place in map.visible() {
        if let Role::Source(source) = map.data.places.role(place)
            && map.data.source(source).is_direct
        {
            let arrow = Arrow {
                opacity: map.strength(place),
                ..dashed(route([place, map.data.places.base()]), 1.6, Ink::SourceEdge)
            };
            draw(arrow, map.motion.part(0.3, 0.8), None, String::new(), Tag::Quiet(Ink::Muted));
        }
    }
    legs
}

pub fn label(scene: &mut Scene, labels: &mut Labels, legs: Vec<Leg>) {
    legs.into_iter()
        .for_each(|Leg { curve, text, tag, opacity }| labels.along(scene, curve, text, tag, opacity));
}
