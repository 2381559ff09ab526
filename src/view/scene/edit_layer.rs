//! The map while it is edited. It draws the input in full strength, over a faint picture of the cargo and the cut.

use super::context::MapContext;
use super::cut_line::CutLine;
use super::edit_items::{EditItems, Item, LIMIT_SIZE, NUMBER_SIZE, ShownItem};
use super::glyphs::{Glyph, inscribe};
use super::placement::PlaceKind;
use super::shapes::{FIGURES_PER_PATH, Font, Ink, Path, Scene, Style};
use super::{backdrop, ribbon_paths, ribbons};
use crate::model::PlaceId;
use crate::view::geometry::{Point, point};
use serde::Deserialize;

const CARGO_OPACITY: f32 = 0.3;
const CUT_OPACITY: f32 = 0.4;
const ROUTE: Style = Style::stroke(Ink::Route, 1.8);
const LINK: Style = Style::stroke(Ink::SourceEdge, 1.4);
const EXIT: Style = Style::stroke(Ink::Base, 1.4).faded(0.8);
/// On a map whose islands are too small for numbers, lines are this much thinner and paler.
const FINE_LINE_SHARE: f32 = 0.45;
const ARROWHEAD: Point = point(9.0, 4.0);
const EDGE_WIDTH: f32 = 1.3;
const SELECTED: Style = Style::stroke(Ink::Path, 2.5);
const HOVERED: Style = Style::stroke(Ink::Path, 2.5).faded(0.35);
/// How far the ring round a selected place is from it.
const RING_GAP: f32 = 5.0;
const PREVIEW_OPACITY: f32 = 0.6;
const NAME: Font = Font::bold(11.5);

/// What the author is doing.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct EditMarks {
    /// It may be a line that is about to be added.
    pub selected: Option<Item>,
    pub hovered: Option<Item>,
    pub preview: Option<Preview>,
}

/// A pale place where one is about to be moved or added.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Preview {
    pub kind: PlaceKind,
    /// In the layout's units.
    pub at: Point,
    /// The place that a dashed line joins it to.
    pub from: Option<Item>,
}

pub fn draw(
    mut map: MapContext,
    cut: Option<&CutLine>,
    items: &EditItems,
    marks: &EditMarks,
    scene: &mut Scene,
) {
    map.radius = items.places.iter().map(|place| place.half.y).collect();
    backdrop::waves(&map, scene);
    draw_result(&map, cut, scene);
    draw_lines(&map, items, scene);
    let marked = [(marks.hovered, HOVERED), (marks.selected, SELECTED)]
        .map(|(item, style)| item.and_then(|item| items.find(item)).map(|shown| (shown, style)));
    for (shown, style) in marked.iter().flatten() {
        shown.line.iter().for_each(|&[from, to]| scene.draw(Path::default().line(from, to), *style));
    }
    if let Some(preview) = marks.preview {
        draw_preview(&map, items, preview, scene);
    }
    draw_places(&map, items, cut.is_some(), scene);
    items.lines.iter().chain(&items.limits).for_each(|shown| draw_number(shown, scene));
    marked.iter().flatten().for_each(|(shown, style)| draw_ring(shown, *style, scene));
}

fn draw_result(map: &MapContext, cut: Option<&CutLine>, scene: &mut Scene) {
    // Until its last route is drawn, nearly every new input is impossible. Only the line of such a result is shown.
    if !map.frame.is_impossible {
        cut.iter().for_each(|cut| cut.tint(map.camera, scene, 1.0));
        scene.fade = CARGO_OPACITY;
        let ribbons = ribbon_paths::plot(map, scene, cut);
        ribbons::draw_threads(map, scene, &ribbons);
        ribbons::draw_arrows(map, scene, &ribbons, |_| true);
    }
    scene.fade = 1.0;
    cut.iter().for_each(|cut| cut.draw(map.camera, scene, CUT_OPACITY));
}

fn draw_lines(map: &MapContext, items: &EditItems, scene: &mut Scene) {
    let base = &items.places[map.data.places.base().index()];
    let is_same_kind = |a: &ShownItem, b: &ShownItem| line_style(a.item) == line_style(b.item);
    for lines in items.lines.chunk_by(is_same_kind).flat_map(|lines| lines.chunks(FIGURES_PER_PATH)) {
        let (style, mut path, mut heads) = (line_style(lines[0].item), Path::default(), Path::default());
        for (item, [from, to]) in lines.iter().filter_map(|shown| Some((shown.item, shown.line?))) {
            path.line(from, to);
            match item {
                Item::Link { .. } => add_arrowhead(&mut heads, [from, to], items.radius),
                Item::Exit { .. } => add_arrowhead(&mut heads, [from, to], base.half.x),
                _ => {}
            }
        }
        if items.is_numbered {
            scene.draw(&mut path, style);
            scene.draw(&mut heads, Style { fill: style.stroke, stroke: None, ..style });
        } else {
            scene.draw(
                &mut path,
                Style { width: FINE_LINE_SHARE * style.width, ..style }.faded(FINE_LINE_SHARE),
            );
        }
    }
    // In the standard format special cargo arrives by itself. That cannot be edited, so its line is only dotted.
    let mut path = Path::default();
    let direct = map.data.places.all_sources().zip(&map.data.sources).filter(|(_, source)| source.is_direct);
    for (place, _) in direct.take(FIGURES_PER_PATH) {
        path.line(items.places[place.index()].at, base.at);
    }
    scene.draw(&mut path, LINK.dashed(1.0, 5.0).faded(0.6));
}

fn line_style(item: Item) -> Style {
    match item {
        Item::Link { .. } => LINK,
        Item::Exit { .. } => EXIT,
        _ => ROUTE,
    }
}

/// The tip touches the place of this `radius` at the line's end.
fn add_arrowhead(path: &mut Path, [from, to]: [Point; 2], radius: f32) {
    let forward = (to - from).unit();
    path.arrowhead(to - forward * (radius + 2.0), forward, ARROWHEAD);
}

fn glyph_of(kind: PlaceKind) -> Glyph {
    match kind {
        PlaceKind::Island => Glyph::Island,
        PlaceKind::Source => Glyph::Source,
        PlaceKind::Special => Glyph::Special,
        PlaceKind::Base => Glyph::Base,
    }
}

fn glyph_style(glyph: Glyph) -> Style {
    let (fill, edge) = match glyph {
        Glyph::Island => (Ink::Land, Ink::Coast),
        Glyph::Source | Glyph::Special => (Ink::Source, Ink::SourceEdge),
        Glyph::Base => (Ink::Base, Ink::Base),
    };
    Style::fill(fill).edged(edge, EDGE_WIDTH)
}

fn draw_preview(map: &MapContext, items: &EditItems, preview: Preview, scene: &mut Scene) {
    let (at, glyph, mut path) = (map.camera.to_screen(preview.at), glyph_of(preview.kind), Path::default());
    if let Some(from) = preview.from.and_then(|item| items.find(item)) {
        scene.draw(path.line(from.at, at), Style { width: 1.5, ..SELECTED.dashed(4.0, 5.0) });
    }
    glyph.outline(&mut path, at, items.radius, 0);
    scene.draw(&mut path, glyph_style(glyph).faded(PREVIEW_OPACITY));
}

fn draw_places(map: &MapContext, items: &EditItems, shows_full: bool, scene: &mut Scene) {
    let mut path = Path::default();
    for (index, shown) in items.places.iter().enumerate().filter(|(_, shown)| items.is_in_view(shown.at)) {
        let (place, at, radius) = (PlaceId::new(index), shown.at, shown.half.y);
        let glyph = glyph_of(PlaceKind::of(map.data, place));
        match glyph {
            Glyph::Source if !shown.label.is_empty() => _ = path.rounded_box(shown.area(), 6.0),
            Glyph::Special if !shown.label.is_empty() => glyph.outline(&mut path, at, 1.15 * shown.half.x, 0),
            _ => glyph.outline(&mut path, at, radius, index),
        }
        let is_full = shows_full && map.is_island(place) && map.is_full(place);
        let style = glyph_style(glyph);
        scene.draw(&mut path, if is_full { style.edged(Ink::Fail, 2.0 * EDGE_WIDTH) } else { style });
        match shown.item {
            Item::Island { island } => {
                inscribe(scene, (at, radius), &island.to_string(), Ink::Text, 1.0);
                if map.data.is_exit[place] {
                    Glyph::Base.outline(
                        &mut path,
                        at + point(0.86, -0.8) * radius,
                        (0.36 * radius).max(2.5),
                        0,
                    );
                    scene.draw(&mut path, Style::fill(Ink::Base).edged(Ink::Paper, 1.0));
                }
            }
            Item::Source { source } if !shown.label.is_empty() => {
                scene.write(at - point(0.0, 7.5), &format!("S{source}"), Font::regular(10.5), Ink::Text, 1.0);
                scene.write(at + point(0.0, 6.5), &shown.label, Font::bold(NUMBER_SIZE), Ink::Text, 1.0);
            }
            Item::Base => scene.write(at + point(0.0, 3.0), &map.words.base, NAME, Ink::Paper, 1.0),
            _ => {}
        }
    }
}

/// A number stands in a small box, like a field, to show that it can be changed.
fn draw_number(shown: &ShownItem, scene: &mut Scene) {
    if shown.label.is_empty() {
        return;
    }
    let (font, edge) = match shown.item {
        Item::Route { .. } => (Font::regular(NUMBER_SIZE).italic(), Ink::Route),
        _ => (Font::regular(LIMIT_SIZE), Ink::Coast),
    };
    scene.draw(Path::default().rounded_box(shown.area(), 5.0), Style::fill(Ink::Paper).edged(edge, 0.8));
    scene.write(shown.at, &shown.label, font, Ink::Text, 1.0);
}

fn draw_ring(shown: &ShownItem, style: Style, scene: &mut Scene) {
    let mut path = Path::default();
    match shown.item {
        Item::Island { .. } => path.circle(shown.at, shown.half.x + RING_GAP),
        Item::Source { .. } => path.rounded_box(shown.area().grown(RING_GAP), 10.0),
        Item::Base => path.circle(shown.at, shown.half.x + 2.0 * RING_GAP),
        _ if shown.label.is_empty() => return,
        _ => path.rounded_box(shown.area(), 5.0),
    };
    scene.draw(&mut path, style);
}
