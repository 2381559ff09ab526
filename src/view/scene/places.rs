//! Islands, sources and the base, and what is said beside them.

use super::context::MapContext;
use super::figures::{brief, rounded};
use super::glyphs::{self, Glyph};
use super::labels::Labels;
use super::shapes::{FIGURES_A_PATH, Ink, Path, Scene, Style};
use super::tags::Tag;
use super::words::with_number;
use crate::model::{PlaceId, Role};
use crate::view::frame::{MapSource, Side};
use crate::view::geometry::{between, point};

/// A smaller place is a plain dot in the colour of its edge.
const MIN_EDGED_RADIUS: f32 = 2.5;
const EDGE_IN_RADII: f32 = 0.1;
const EDGE_WIDTH: (f32, f32) = (0.8, 1.4);
/// The room for writing in a source and in the base, in radii.
const SOURCE_ROOM: f32 = 0.92;
const BASE_ROOM: f32 = 0.85;
/// A source's name shows only if it fits in this much at its smallest.
const SOURCE_NAME_ROOM: f32 = 0.78;
/// A smaller place has nothing said beside it.
const MIN_LABELLED_RADIUS: f32 = 7.0;
const STRANDED_EDGE: f32 = 2.2;
/// On the plan the gauges are fainter, since nothing hangs on them there.
const GAUGE_ON_PLAN: f32 = 0.55;

pub fn draw(map: &MapContext, scene: &mut Scene) {
    let visible: Vec<PlaceId> = map.visible().collect();
    let mut path = Path::default();
    for kind in Glyph::ALL {
        for is_lit in [false, true] {
            let is_member =
                |&place: &PlaceId| map.glyph(place) == kind && is_lit == (map.strength(place) == 1.0);
            let members: Vec<PlaceId> = visible.iter().copied().filter(is_member).collect();
            for chunk in members.chunks(FIGURES_A_PATH) {
                chunk.iter().for_each(|&place| {
                    kind.outline(&mut path, map.at[place], map.radius(place), place.index())
                });
                let ((fill, edge), radius) = (kind.inks(), map.radius(chunk[0]));
                if !is_lit && map.sizes.is_numbered {
                    scene.draw(&mut path.clone(), Style::fill(Ink::Sea));
                }
                let style = if radius < MIN_EDGED_RADIUS {
                    Style::fill(edge)
                } else {
                    Style::fill(fill).edged(edge, between(EDGE_IN_RADII * radius, EDGE_WIDTH.0, EDGE_WIDTH.1))
                };
                scene.draw(&mut path, style.faded(map.strength(chunk[0])));
            }
        }
    }
    for place in visible {
        match map.data.places.role(place) {
            Role::Island(_) if map.sizes.is_numbered => write_on_island(map, scene, place),
            Role::Island(_) => {}
            Role::Source(source) => write_on_source(map, scene, place, map.data.source(source)),
            Role::Base => {
                let arrived = if map.frame.has_flow && map.showing.cargo >= 1.0 {
                    brief(map.handled(place))
                } else {
                    String::new()
                };
                let disc = (map.at[place] + point(0.0, 1.0), BASE_ROOM * map.sizes.base);
                glyphs::inscribe(scene, disc, &map.words.base, &arrived, Ink::Paper, map.strength(place));
            }
        }
    }
}

fn write_on_island(map: &MapContext, scene: &mut Scene, place: PlaceId) {
    let (at, radius, strength) = (map.at[place], map.sizes.island, map.strength(place));
    let (storage, handled, is_full) =
        (map.data.storage[place], map.handled(place), map.side(place) == Side::Split);
    let is_plan = map.frame.reason.is_some();
    if is_full || (handled > 0 && (map.sizes.has_figures || !is_plan)) {
        let share = if storage == 0 { 1.0 } else { handled as f32 / storage as f32 };
        let opacity = strength * map.showing.cargo * if is_plan { GAUGE_ON_PLAN } else { 1.0 };
        glyphs::gauge(
            scene,
            (at, map.reach(place) - 2.0),
            share,
            if is_full { Ink::Fail } else { Ink::Cargo },
            opacity,
        );
    }
    // Judged on a wide figure, so that islands of one size all have the figure or all go without.
    let fits = map.sizes.has_figures
        && glyphs::fits_detail(radius, &format!("{}/{}", storage.min(999), rounded(storage)));
    let load = if fits { format!("{}/{}", rounded(handled), rounded(storage)) } else { String::new() };
    glyphs::inscribe(
        scene,
        (at, radius),
        &map.data.places.number(place).to_string(),
        &load,
        Ink::Text,
        strength,
    );
}

fn is_stranded(map: &MapContext, place: PlaceId) -> bool {
    map.frame.blockage.stranded.binary_search(&place).is_ok()
}

fn write_on_source(map: &MapContext, scene: &mut Scene, place: PlaceId, source: &MapSource) {
    let (at, radius, strength) = (map.at[place], map.radius(place), map.strength(place));
    if is_stranded(map, place) {
        let mut path = Path::default();
        map.glyph(place).outline(&mut path, at, radius, place.index());
        scene.draw(&mut path, Style::stroke(Ink::Fail, STRANDED_EDGE).faded(strength * map.showing.verdict));
    }
    // Judged on the longest name, so that all sources have theirs or all go without.
    if radius >= MIN_LABELLED_RADIUS
        && glyphs::fits_name(SOURCE_NAME_ROOM * radius, &format!("S{}", map.data.places.sources))
    {
        let name = format!("S{}", map.data.places.number(place));
        glyphs::inscribe(scene, (at, SOURCE_ROOM * radius), &name, &brief(source.cargo), Ink::Text, strength);
    }
}

/// Levels during a phase, special cargo that arrives, and a source's cargo where nothing else tells it.
pub fn label_details(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    let (frame, has_shore) = (map.frame, map.data.shore.is_some());
    let mut direct =
        map.data.places.all_sources().zip(&map.data.sources).filter(|(_, source)| source.is_direct);
    if has_shore && let Some((first, _)) = direct.next() {
        labels.beside(
            scene,
            map.disc(first),
            map.words.special.clone(),
            Tag::Quiet(Ink::SourceEdge),
            map.strength(first),
        );
    }
    for place in map.visible().filter(|&place| map.radius(place) >= MIN_LABELLED_RADIUS || !has_shore) {
        let (text, ink) = match (frame.levels.get(place), map.data.places.role(place)) {
            (Some(&level @ 1..), _) => (with_number(&map.words.level, &level.to_string()), Ink::Path),
            (_, Role::Source(source)) if !has_shore || map.sizes.is_close => {
                let source = map.data.source(source);
                let is_inscribed = glyphs::fits_detail(SOURCE_ROOM * map.radius(place), &brief(source.cargo));
                let was_stranded =
                    frame.reason.as_ref().is_some_and(|reason| reason.below.stranded.contains(&place));
                let has_arrived = frame.has_flow && map.showing.verdict > 0.0 && !is_stranded(map, place);
                if !is_inscribed && (has_shore || !frame.has_flow) {
                    (brief(source.cargo), Ink::SourceEdge)
                } else if source.is_special && source.cargo > 0 && has_arrived && !was_stranded {
                    (map.words.by_itself.clone(), Ink::SourceEdge)
                } else {
                    continue;
                }
            }
            _ => continue,
        };
        labels.beside(scene, map.disc(place), text, Tag::Quiet(ink), map.strength(place));
    }
}
