//! Draws the islands, the sources and the base.

use super::context::MapContext;
use super::glyphs::{Glyph, inscribe};
use super::labels::Labels;
use super::numbers::{amount, bold_width, brief, text_width};
use super::ribbon_paths::{Detail, Ribbon};
use super::shapes::{FIGURES_PER_PATH, Font, Ink, Mark, Path, Scene, Style};
use super::tags::Tag;
use super::words::with_number;
use crate::model::{ByPlace, PlaceId};
use crate::view::frame::{LegKind, MapSource};
use crate::view::geometry::{Point, Rect, point};
use ordered_float::OrderedFloat;

const EDGE_WIDTH: f32 = 1.2;
const ACCENT_EDGE_WIDTH: f32 = 2.6;
const IDLE_OPACITY: f32 = 0.42;
const IDLE_NAME_OPACITY: f32 = 0.6;
const BADGE_RADIUS_PER_ISLAND_RADIUS: f32 = 0.36;
const MIN_BADGE_RADIUS: f32 = 3.8;
/// A source with a smaller radius has no room for its amount.
const MIN_WORDED_SOURCE_RADIUS: f32 = 10.0;
/// One with a smaller radius than this leaves out the word "units".
const MIN_WORDY_SOURCE_RADIUS: f32 = 15.0;
const MAX_SOURCE_HALF_WIDTH: f32 = 34.0;
const NAME: Font = Font::bold(11.5);
const DETAIL: Font = Font::regular(10.5);
/// Of two lines in a place, each is this far from its centre.
const LINE_OFFSET: f32 = 6.5;
const MAX_LEVEL_LABELS: usize = 40;

/// What each island's own ribbons already show, so that it needs no badge for it.
struct Shown {
    loading: ByPlace<bool>,
    is_decisive_end: ByPlace<bool>,
}

pub fn draw(map: &MapContext, scene: &mut Scene, ribbons: &[Ribbon]) {
    let places = map.data.places;
    let mut shown = Shown { loading: places.filled(map.is_small()), is_decisive_end: places.filled(false) };
    for ribbon in ribbons.iter().filter(|ribbon| ribbon.detail == Detail::Arrow) {
        let [from, to] = ribbon.leg.ends;
        shown.loading[to] |= !map.is_island(from);
        if ribbon.leg.kind == LegKind::Decisive {
            (shown.is_decisive_end[from], shown.is_decisive_end[to]) = (true, true);
        }
    }
    let is_dot = |place: &PlaceId| {
        map.is_island(*place) && !map.sizes.is_numbered && !(map.is_key(*place) && map.showing.line > 0.0)
    };
    let (dots, mut others): (Vec<PlaceId>, Vec<PlaceId>) = map.visible().partition(is_dot);
    draw_dots(map, scene, &dots);
    others.sort_by_cached_key(|&place| map.is_key(place));
    for place in others {
        match map.source(place) {
            Some(source) => draw_source(map, scene, place, source),
            None if place == places.base() => draw_base(map, scene),
            None => draw_island(map, scene, place, &shown),
        }
    }
}

/// Islands that are too small for a number. Entries and exits take the shapes of their badges.
fn draw_dots(map: &MapContext, scene: &mut Scene, dots: &[PlaceId]) {
    let edge = (0.3 * map.sizes.island).min(1.0);
    let kinds = [
        (
            Glyph::Island,
            Style::fill(Ink::Land).edged(Ink::Route, edge).faded(IDLE_NAME_OPACITY),
            Some(Mark::Idle),
        ),
        (Glyph::Island, Style::fill(Ink::Land).edged(Ink::Coast, edge), None),
        (Glyph::Source, Style::fill(Ink::Cargo), Some(Mark::Entry)),
        (Glyph::Base, Style::fill(Ink::Base), Some(Mark::Exit)),
        (Glyph::Island, Style::fill(Ink::Fail).edged(Ink::Paper, 0.6 * edge), Some(Mark::Full)),
    ];
    let mark_of = |place: PlaceId| match () {
        () if map.is_full(place) && map.showing.verdict > 0.0 => Some(Mark::Full),
        () if map.idleness[place] > 0.5 => Some(Mark::Idle),
        () if map.data.is_exit[place] => Some(Mark::Exit),
        () if map.data.is_entry[place] => Some(Mark::Entry),
        () => None,
    };
    for (glyph, style, mark) in kinds {
        let of_kind = dots.iter().copied().filter(|&place| mark_of(place) == mark);
        let opacity_of = |place: PlaceId| {
            map.strength(place)
                * if mark == Some(Mark::Full) { 1.0 } else { map.context_strength(map.frame.side(place)) }
        };
        let mut by_opacity: Vec<(f32, PlaceId)> = of_kind.map(|place| (opacity_of(place), place)).collect();
        by_opacity.sort_by_cached_key(|&(opacity, _)| OrderedFloat(opacity));
        for chunk in by_opacity.chunk_by(|a, b| a.0 == b.0).flat_map(|alike| alike.chunks(FIGURES_PER_PATH)) {
            let mut path = Path::default();
            chunk.iter().for_each(|&(_, place)| {
                glyph.outline(&mut path, map.at[place], map.radius[place], place.index())
            });
            scene.draw(&mut path, style.faded(chunk[0].0));
            mark.into_iter().for_each(|mark| scene.mark(mark));
        }
    }
}

fn draw_island(map: &MapContext, scene: &mut Scene, place: PlaceId, shown: &Shown) {
    let (at, radius, strength, idleness) =
        (map.at[place], map.radius[place], map.strength(place), map.idleness[place]);
    let fullness = if map.is_full(place) { map.showing.verdict } else { 0.0 };
    let opacity = strength * (1.0 - (1.0 - IDLE_OPACITY) * idleness);
    let mut coast = Path::default();
    Glyph::Island.outline(&mut coast, at, radius, place.index());
    // A pale island must still hide the ends of its routes.
    scene.draw(&mut coast.clone(), Style::fill(Ink::Shallows));
    let (edge, width) = if shown.is_decisive_end[place] {
        (Ink::Decisive, ACCENT_EDGE_WIDTH)
    } else {
        (Ink::Coast, EDGE_WIDTH)
    };
    scene.draw(&mut coast.clone(), Style::fill(Ink::Land).edged(edge, width).faded(opacity));
    scene.draw(&mut coast, Style::fill(Ink::Fail).edged(Ink::Paper, 1.5).faded(fullness * strength));
    let name_opacity = strength * (1.0 - (1.0 - IDLE_NAME_OPACITY) * idleness);
    let ink = if fullness > 0.5 { Ink::Paper } else { Ink::Text };
    inscribe(scene, (at, radius), &map.data.places.number(place).to_string(), ink, name_opacity);
    scene.mark_if(fullness > 0.0, Mark::Full);
    scene.mark_if(idleness > 0.0, Mark::Idle);

    let badge_radius = (BADGE_RADIUS_PER_ISLAND_RADIUS * radius).max(MIN_BADGE_RADIUS);
    let badges = [
        (map.data.is_entry[place] && !shown.loading[place], Glyph::Source, Ink::Cargo, -1.0, Mark::Entry),
        (map.data.is_exit[place], Glyph::Base, Ink::Base, 1.0, Mark::Exit),
    ];
    for (_, glyph, ink, side, mark) in badges.into_iter().filter(|badge| badge.0) {
        glyph.outline(&mut coast, at + point(0.86 * side, -0.8) * radius, badge_radius, 0);
        scene.draw(&mut coast, Style::fill(ink).edged(Ink::Paper, 1.0).faded(opacity));
        scene.mark(mark);
    }
}

/// The box of a source that has room for its name and amount, and that amount as it is written.
fn source_box(map: &MapContext, place: PlaceId, source: &MapSource) -> Option<(Rect, String)> {
    let (radius, name) = (map.radius[place], source_name(map, place));
    let half_width = |text: &str| text_width(text, DETAIL.size).max(bold_width(&name, NAME.size)) / 2.0 + 5.0;
    let wordy = Some(map.words.units(source.cargo)).filter(|_| radius >= MIN_WORDY_SOURCE_RADIUS);
    let text =
        wordy.filter(|text| half_width(text) <= MAX_SOURCE_HALF_WIDTH).unwrap_or_else(|| brief(source.cargo));
    let half = point(half_width(&text).max(radius), radius.clamp(15.0, 17.0));
    (radius >= MIN_WORDED_SOURCE_RADIUS && !source.is_special)
        .then_some((Rect { centre: map.at[place], half }, text))
}

fn source_name(map: &MapContext, place: PlaceId) -> String {
    format!("S{}", map.data.places.number(place))
}

fn draw_source(map: &MapContext, scene: &mut Scene, place: PlaceId, source: &MapSource) {
    let (at, radius, glyph, mut path) = (map.at[place], map.radius[place], map.glyph(place), Path::default());
    let opacity =
        map.strength(place) * if source.is_direct || source.cargo == 0 { IDLE_NAME_OPACITY } else { 1.0 };
    let boxed = source_box(map, place, source);
    scene.mark_if(source.is_special, Mark::Special);
    match &boxed {
        Some((area, _)) => _ = path.rounded_box(*area, 6.0),
        None => glyph.outline(&mut path, at, if source.is_special { 0.85 * radius } else { radius }, 0),
    }
    scene.draw(&mut path.clone(), Style::fill(Ink::Shallows));
    scene.draw(&mut path, Style::fill(Ink::Source).edged(Ink::SourceEdge, EDGE_WIDTH).faded(opacity));
    match boxed {
        Some((_, cargo)) => two_lines(scene, at, [&source_name(map, place), &cargo], Ink::Text, opacity),
        None => inscribe(scene, (at, 0.8 * radius), &source_name(map, place), Ink::Text, opacity),
    }
}

fn draw_base(map: &MapContext, scene: &mut Scene) {
    let (base, mut path) = (map.data.places.base(), Path::default());
    let (at, radius, strength) = (map.at[base], map.radius[base], map.strength(base));
    Glyph::Base.outline(&mut path, at, radius, 0);
    scene.draw(&mut path, Style::fill(Ink::Base).faded(strength));
    let (exact, special) = (amount(map.handled(base)), special_cargo_at_the_base(map));
    let with_special = (special > 0).then(|| format!("{exact} + {}", amount(special)));
    let mut texts = with_special.into_iter().chain([exact]);
    let delivered = texts
        .find(|text| text_width(text, DETAIL.size) <= 1.8 * radius)
        .unwrap_or_else(|| brief(map.handled(base)));
    match map.frame.has_flow {
        true => two_lines(scene, at + point(0.0, 2.0), [&map.words.base, &delivered], Ink::Paper, strength),
        false => scene.write(at + point(0.0, 2.0), &map.words.base, NAME, Ink::Paper, strength),
    }
}

/// A small map draws special cargo on its way to the base, so there the base must account for it.
fn special_cargo_at_the_base(map: &MapContext) -> u64 {
    let sources = map.data.places.all_sources().zip(&map.data.sources);
    let arrived = sources.filter(|(place, source)| source.is_special && !map.is_stranded(*place));
    let total = arrived.map(|(_, source)| source.cargo).fold(0, u64::saturating_add);
    if map.is_small() && map.showing.verdict > 0.0 { total } else { 0 }
}

fn two_lines(scene: &mut Scene, at: Point, [name, detail]: [&str; 2], ink: Ink, opacity: f32) {
    scene.write(at - point(0.0, LINE_OFFSET), name, NAME, ink, opacity);
    scene.write(at + point(0.0, LINE_OFFSET), detail, DETAIL, ink, opacity);
}

/// Keeps labels off every place that has a name on it.
pub fn keep_clear(map: &MapContext, labels: &mut Labels) {
    const MIN_AVOIDED_RADIUS: f32 = 4.5;
    for place in map.visible().filter(|&place| map.radius[place] > MIN_AVOIDED_RADIUS) {
        let (centre, radius) = (map.at[place], map.radius[place]);
        match map.source(place).and_then(|source| source_box(map, place, source)) {
            Some((area, _)) => labels.avoid_box(area),
            None if place == map.data.places.base() => {
                labels.avoid_box(Rect { centre, half: point(radius, 0.9 * radius) })
            }
            None if radius > 1.5 * MIN_AVOIDED_RADIUS => labels.never_touch((centre, radius + 2.0)),
            None => labels.avoid_disc((centre, radius)),
        }
    }
}

/// Says what special sources hold, and gives each place its level during a phase of Dinic's algorithm.
pub fn label(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    for place in map
        .visible()
        .filter(|&place| map.radius[place] >= MIN_WORDED_SOURCE_RADIUS && !map.is_stranded(place))
    {
        if let Some(source) = map.source(place).filter(|source| source.is_special) {
            let text = map.words.units(source.cargo);
            labels.beside(scene, map.disc(place), text, Tag::Quiet(Ink::Muted), map.strength(place));
        }
    }
    let levelled = map
        .visible()
        .filter_map(|place| Some((place, *map.frame.levels.get(place).filter(|&&level| level > 0)?)));
    for (place, level) in levelled.filter(|_| map.sizes.is_numbered).take(MAX_LEVEL_LABELS) {
        let text = with_number(&map.words.level, &level.to_string());
        labels.beside(scene, map.disc(place), text, Tag::Quiet(Ink::Path), map.strength(place));
    }
}
