//! Islands, sources and the base, and what is said beside them.

use super::bundles::Cells;
use super::context::MapContext;
use super::glyphs::{self, Glyph};
use super::labels::{Labels, Tag, brief, rounded, short};
use super::shapes::{Ink, Path, Scene, Style};
use crate::geometry::{between, point};
use crate::order;
use crate::picture::Side;
use crate::places::{PlaceId, Role};

/// On a large map, how many cells say how much is waiting in them.
const LABELLED_CELLS: usize = 4;
/// A rasteriser slows down on one path of thousands of figures.
const FIGURES_A_PATH: usize = 24;

pub fn draw(map: &MapContext, scene: &mut Scene) {
    let visible: Vec<PlaceId> = map.visible().collect();
    let mut is_entry = map.data.places.filled(false);
    if map.source_radius == 0.0 {
        map.data
            .sources
            .iter()
            .flat_map(|source| &source.islands)
            .for_each(|&island| is_entry[island] = true);
    }
    // While sources are too small to show, the islands that load them take their shape.
    let glyph = |place: PlaceId| {
        if is_entry[place] && map.glyph(place) == Glyph::Island { Glyph::Source } else { map.glyph(place) }
    };
    let (cut_shown, mut path) = (map.motion.part(0.7, 1.0), Path::default());
    let is_tinted = |place: &PlaceId| {
        !map.is_detailed() && map.side(*place) != Side::Base && map.data.places.is_island(*place)
    };
    for chunk in visible.iter().copied().filter(is_tinted).collect::<Vec<_>>().chunks(FIGURES_A_PATH) {
        chunk.iter().for_each(|&place| _ = path.circle(map.at[place], 2.0 * map.island_radius + 1.5));
        scene.draw(&mut path, Style::fill(Ink::Fail).faded(0.2 * cut_shown));
    }
    for kind in Glyph::ALL {
        for is_lit in [false, true] {
            let members: Vec<PlaceId> = visible
                .iter()
                .copied()
                .filter(|&place| glyph(place) == kind && is_lit == (map.strength(place) == 1.0))
                .collect();
            for chunk in members.chunks(FIGURES_A_PATH) {
                chunk.iter().for_each(|&place| {
                    kind.outline(&mut path, map.at[place], map.radius(place), place.index())
                });
                let ((fill, edge), radius) = (kind.inks(), map.radius(chunk[0]));
                if !is_lit && map.is_detailed() {
                    scene.draw(&mut path.clone(), Style::fill(Ink::Sea));
                }
                let style = if radius < 2.5 {
                    Style::fill(edge)
                } else {
                    Style::fill(fill).edged(edge, between(0.1 * radius, 0.8, 1.4))
                };
                scene.draw(&mut path, style.faded(map.strength(chunk[0])));
            }
        }
    }
    visible
        .into_iter()
        .filter(|&place| map.radius(place) >= 3.0)
        .for_each(|place| decorate(map, scene, place));
}

fn decorate(map: &MapContext, scene: &mut Scene, place: PlaceId) {
    let (at, radius, strength, handled) =
        (map.at[place], map.radius(place), map.strength(place), map.handled(place));
    match map.data.places.role(place) {
        Role::Island(island) => {
            let (storage, is_split) = (map.data.storage[place], map.side(place) == Side::Split);
            if is_split || (handled > 0 && map.is_detailed()) {
                let share = if storage == 0 { 1.0 } else { handled as f32 / storage as f32 };
                let ink = if is_split { Ink::Fail } else { Ink::Cargo };
                glyphs::gauge(
                    scene,
                    (at, 1.2 * radius + 1.0),
                    share * map.motion.part(0.4, 1.0),
                    ink,
                    strength,
                );
            }
            // Judged on a wide figure, so that islands of one size all have the figure or all go without.
            let fits = glyphs::fits_detail(radius, &format!("{}/{}", storage.min(999), rounded(storage)));
            let load =
                if fits { format!("{}/{}", rounded(handled), rounded(storage)) } else { String::new() };
            glyphs::inscribe(scene, (at, radius), &island.number().to_string(), &load, Ink::Text, strength);
        }
        Role::Source(source) => {
            let (name, cargo) = (format!("S{}", source.number()), brief(map.data.source(source).cargo));
            if unsent(map, place) > 0 || map.frame.stranded.binary_search(&place).is_ok() {
                let mut path = Path::default();
                map.glyph(place).outline(&mut path, at, radius, place.index());
                scene.draw(
                    &mut path,
                    Style::stroke(Ink::Fail, 2.2).faded(strength * map.motion.part(0.7, 1.0)),
                );
            }
            glyphs::inscribe(scene, (at, 0.92 * radius), &name, &cargo, Ink::Text, strength);
        }
        Role::Base => {
            let arrived = if map.frame.has_flow { brief(handled) } else { String::new() };
            glyphs::inscribe(
                scene,
                (at + point(0.0, 1.0), 0.85 * radius),
                &map.words.base,
                &arrived,
                Ink::Paper,
                strength,
            );
        }
    }
}

/// The standard cargo that a finished probe leaves at a source.
fn unsent(map: &MapContext, place: PlaceId) -> u64 {
    match map.data.places.role(place) {
        Role::Source(source) if map.frame.is_final && !map.data.source(source).is_special => {
            map.data.source(source).cargo - map.handled(place)
        }
        _ => 0,
    }
}

/// Cargo left behind, stranded sources, and islands whose storage is the bottleneck.
pub fn label_troubles(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    let (words, shown) = (map.words, map.motion.part(0.75, 1.0));
    let mut cells = Cells::new(map);
    let mut waiting: Vec<u64> = Vec::new();
    for place in map.at.places().filter(|&place| map.window.contains(map.at[place])) {
        let is_legible = map.data.is_small || map.radius(place) >= 9.0;
        let text = match unsent(map, place) {
            0 if map.frame.stranded.binary_search(&place).is_ok() => words.stranded.clone(),
            0 if map.side(place) == Side::Split && is_legible => {
                words.full.replace('#', &short(map.handled(place)))
            }
            0 => continue,
            left if is_legible => words.left.replace('#', &short(left)),
            left => {
                let cell = cells.add(place, left as f32);
                waiting.resize(cells.centroids.len(), 0);
                waiting[cell] += left;
                continue;
            }
        };
        if is_legible || scene.labels_left_out == 0 {
            labels.beside(
                scene,
                (map.at[place], map.reach(place)),
                text,
                Tag::Solid(Ink::Fail),
                shown * map.strength(place),
            );
        }
    }
    for cell in
        order::descending(&mut waiting.iter().map(|&left| left as f32)).into_iter().take(LABELLED_CELLS)
    {
        let text = words.left.replace('#', &rounded(waiting[cell]));
        labels.beside(
            scene,
            (cells.centroids[cell].at(), if map.is_detailed() { 2.4 * map.island_radius } else { 4.0 }),
            text,
            Tag::Solid(Ink::Fail),
            shown,
        );
    }
}

/// Levels during a phase, special cargo that arrives, and cargo before a probe.
pub fn label_details(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    for place in map.visible().filter(|&place| map.data.is_small || map.radius(place) >= 9.0) {
        let (text, tag) = match (map.frame.levels.get(place), map.data.places.role(place)) {
            (Some(&level @ 1..), _) => {
                (map.words.level.replace('#', &level.to_string()), Tag::Quiet(Ink::Path))
            }
            (_, Role::Source(source))
                if map.data.source(source).is_special
                    && map.data.source(source).cargo > 0
                    && map.frame.has_flow
                    && map.frame.stranded.binary_search(&place).is_err() =>
            {
                (map.words.by_itself.clone(), Tag::Quiet(Ink::SourceEdge))
            }
            // With no arrows yet, nothing else would tell a small source's cargo.
            (_, Role::Source(source))
                if !map.frame.has_flow
                    && !glyphs::fits_detail(
                        0.92 * map.radius(place),
                        &brief(map.data.source(source).cargo),
                    ) =>
            {
                (brief(map.data.source(source).cargo), Tag::Quiet(Ink::SourceEdge))
            }
            _ => continue,
        };
        labels.beside(scene, (map.at[place], map.reach(place)), text, tag, map.strength(place));
    }
}
