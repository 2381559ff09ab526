//! What happens at the line: gates on what is full, the crossing that is too long or that opens, and the queue.

use super::context::MapContext;
use super::cut_line::CutLine;
use super::labels::Labels;
use super::numbers::{amount, grouped, sum};
use super::polyline::Polyline;
use super::ribbon_paths::Ribbon;
use super::ribbons::visible_part;
use super::shapes::{Ink, Mark, Path, Scene, Style};
use super::tags::Tag;
use super::words::with_number;
use crate::view::frame::{LegKind, Pile};
use crate::view::geometry::{Point, point};
use crate::view::layout::LayoutKind;

/// A gate reaches this far past each side of its ribbon.
const GATE_OVERHANG: f32 = 4.5;
const GATE_WIDTH: f32 = 6.0;
/// More gates than this are drawn smaller, so that they can still be counted.
const MAX_LARGE_GATES: usize = 12;
const SMALL_GATE_WIDTH: f32 = 3.2;
const CLOSED: Style = Style::stroke(Ink::Text, 1.6).dashed(4.0, 5.0).faded(0.75);
const OPENING: Style = Style::stroke(Ink::Decisive, 2.6);
const DEAD_END: Style = Style::stroke(Ink::Route, 1.3);
/// With more piles than this, one label gives their total.
const MAX_LABELLED_PILES: usize = 3;
/// With more full things than this, an island says only that it is full, and not that its storage is.
const MAX_WORDY_LABELS: usize = 2;
const MIN_WIDTH_FOR_WORDY_LABELS: f32 = 480.0;
const MAX_LABELLED_TIES: usize = 3;
const MAX_LABELLED_STRANDED: usize = 3;

/// Draws the dashed lines, which lie under the cargo.
pub fn draw_closed(map: &MapContext, scene: &mut Scene, ribbons: &[Ribbon]) {
    for ribbon in ribbons.iter().filter(|ribbon| ribbon.leg.kind == LegKind::Closed) {
        let opacity = map.showing.line * map.line_strength(ribbon.leg.ends);
        let (length, opened) = (ribbon.path.length(), map.showing.opening);
        if opened < 1.0 {
            scene.draw(
                Path::default().polyline(&ribbon.path.slice(opened * length, length).0),
                CLOSED.faded(opacity),
            );
            scene.mark_if(opacity > 0.0, Mark::TooLong);
        }
        if opened > 0.0 {
            scene.draw(
                Path::default().polyline(&ribbon.path.slice(0.0, opened * length).0),
                OPENING.faded(opacity),
            );
        }
    }
    let has_ribbon = |ends| ribbons.iter().any(|ribbon| ribbon.leg.ends == ends);
    for &ends in map
        .frame
        .cut
        .iter()
        .flat_map(|cut| &cut.dead_ends)
        .filter(|&&ends| map.shows_line(ends) && !has_ribbon(ends))
    {
        scene.draw(
            Path::default().line(map.at[ends[0]], map.at[ends[1]]),
            DEAD_END.faded(map.showing.verdict),
        );
    }
}

/// The middle of each gate, the ribbon's direction there, and the ribbon.
fn gates<'a>(ribbons: &'a [Ribbon]) -> impl Iterator<Item = (Point, Point, &'a Ribbon<'a>)> {
    let full = ribbons.iter().filter(|ribbon| ribbon.leg.kind == LegKind::Full);
    full.filter_map(|ribbon| {
        ribbon.gate.map(|gate| (ribbon.path.at(gate), ribbon.path.direction(gate), ribbon))
    })
}

pub fn draw_gates(map: &MapContext, scene: &mut Scene, labels: &mut Labels, ribbons: &[Ribbon]) {
    let count = map.full_count();
    let is_crowded = count > MAX_LARGE_GATES;
    let width = if is_crowded { SMALL_GATE_WIDTH } else { GATE_WIDTH };
    let (mut path, opacity) = (Path::default(), map.showing.verdict);
    for (at, forward, ribbon) in gates(ribbons) {
        // Half the gate's length. Each gate keeps to its own share of the line, so that they do not merge.
        let room = (0.25 * map.size.y / count as f32 - width / 2.0).max(0.1);
        let reach = (ribbon.full_width() / 2.0
            + if is_crowded { GATE_OVERHANG / 2.0 } else { GATE_OVERHANG })
        .min(room);
        path.line(at - forward.left() * reach, at + forward.left() * reach);
        labels.never_touch((at, reach + width / 4.0));
        scene.mark_if(opacity > 0.0, Mark::Gate);
    }
    scene.draw(&mut path.clone(), Style::stroke(Ink::Paper, width + 2.5).faded(opacity));
    scene.draw(&mut path, Style::stroke(Ink::Fail, width).faded(opacity));
}

/// Gives the shortest crossing one label, beside it: its length, and in the plan its amount. It may cover the line.
pub fn label_shortest(map: &MapContext, scene: &mut Scene, labels: &mut Labels, ribbons: &[Ribbon]) {
    let opacity = map.showing.verdict * map.background_strength();
    let ribbon = ribbons.iter().find(|ribbon| map.is_shortest_crossing(ribbon.leg));
    let (Some(ribbon), Some(way)) = (ribbon, map.shortest_crossing()) else { return };
    let total = grouped(way.costs.iter().sum());
    let (text, tag) = if ribbon.leg.kind != LegKind::Closed
        && map.size.x < MIN_WIDTH_FOR_WORDY_LABELS
        && !map.is_small()
    {
        // A label of two lines would cover the crossing itself. The heading gives the length, which is V.
        (amount(ribbon.leg.amount), Tag::Solid(Ink::Decisive))
    } else if ribbon.leg.kind != LegKind::Closed {
        let has_room_for_sum = !map.passed_islands().is_empty() && map.size.x >= MIN_WIDTH_FOR_WORDY_LABELS;
        let length =
            with_number(&map.words.length, &if has_room_for_sum { sum(&way.costs) } else { total.clone() });
        (format!("{}\n{length}", map.words.units(ribbon.leg.amount)), Tag::Shipment)
    } else if map.showing.opening > 0.0 {
        (with_number(&map.words.length, &total), Tag::KeyLength(Ink::DecisiveText))
    } else {
        (with_number(&map.words.too_long, &total), Tag::KeyLength(Ink::Text))
    };
    // A closed crossing has the queue on its first part, so its length goes by the dashed part.
    let path = visible_part(map, ribbon);
    let dashed = ribbon
        .gate
        .filter(|_| ribbon.leg.stuck > 0)
        .map(|gate| ribbon.path.slice(gate, ribbon.path.length()));
    labels.never_cover(&path, ribbon.full_width());
    let (line, width) = (dashed.as_ref().unwrap_or(&path), ribbon.full_width());
    let has_room = |text: &str| labels.has_room_by_line(scene, line, width, tag.half(text));
    // On a phone, the first example has no room for "too long: 11". Further away, it would seem to be about another line.
    let is_shortened = ribbon.leg.kind == LegKind::Closed && !has_room(&text) && has_room(&total);
    labels.by_line(scene, line, width, if is_shortened { total } else { text }, tag, opacity);
    labels.note_length_of(ribbon.leg.ends);

    let ties =
        ribbons.iter().filter(|tie| tie.leg.kind == LegKind::Decisive && !map.is_shortest_crossing(tie.leg));
    for tie in ties.clone().filter(|_| ties.clone().count() <= MAX_LABELLED_TIES) {
        labels.on_line(
            scene,
            &visible_part(map, tie),
            amount(tie.leg.amount),
            Tag::Solid(Ink::Decisive),
            opacity,
        );
    }
}

/// Labels what is stuck, full, stranded or a dead end.
pub fn label_obstacles(
    map: &MapContext,
    scene: &mut Scene,
    labels: &mut Labels,
    ribbons: &[Ribbon],
    line: Option<&CutLine>,
) {
    let opacity = map.showing.verdict * map.background_strength();
    line.iter().for_each(|line| label_piles(map, scene, labels, ribbons, line, opacity));
    label_full(map, scene, labels, ribbons, opacity);
    for &source in
        map.frame.stranded.iter().take(MAX_LABELLED_STRANDED).filter(|&&source| map.radius[source] > 0.0)
    {
        labels.near(
            scene,
            map.disc(source),
            map.words.stranded.clone(),
            Tag::Note(Ink::DecisiveText),
            opacity,
        );
    }
    // A map that draws its routes shows by itself why an island is a dead end.
    let has_routes = matches!(map.data.layout, LayoutKind::Small | LayoutKind::Plane);
    for &[_, island] in map.frame.cut.iter().flat_map(|cut| &cut.dead_ends).filter(|_| !has_routes) {
        labels.beside(scene, map.disc(island), map.words.dead_end.clone(), Tag::Quiet(Ink::Muted), opacity);
    }
}

/// A label that has no room beside its own mark is left out, since further off it would seem to mean another.
fn label_full(map: &MapContext, scene: &mut Scene, labels: &mut Labels, ribbons: &[Ribbon], opacity: f32) {
    let key_places = map.frame.cut.iter().flat_map(|cut| &cut.key_places);
    let islands: Vec<_> = key_places.filter(|&&place| map.is_full(place)).collect();
    let gates: Vec<_> =
        gates(ribbons).filter(|(.., ribbon)| ribbon.leg.ends.iter().all(|&end| map.is_key(end))).collect();
    if islands.len() + gates.len() < map.full_count() {
        // A label on only some of them would suggest that the rest do not count.
        return;
    }
    let has_room =
        map.size.x >= MIN_WIDTH_FOR_WORDY_LABELS && islands.len() + gates.len() <= MAX_WORDY_LABELS;
    for &island in islands {
        let words = if has_room || map.is_small() { &map.words.storage_full } else { &map.words.full };
        let text = with_number(words, &amount(map.data.storage[island]));
        labels.beside_the_line(
            scene,
            map.at[island],
            point(map.reach(island), map.reach(island)),
            text,
            opacity,
        );
    }
    for (at, _, ribbon) in gates {
        let text = with_number(&map.words.full, &amount(ribbon.leg.amount));
        labels.beside_the_line(scene, at, point(GATE_WIDTH, ribbon.full_width() / 2.0 + 1.0), text, opacity);
    }
}

fn label_piles(
    map: &MapContext,
    scene: &mut Scene,
    labels: &mut Labels,
    ribbons: &[Ribbon],
    line: &CutLine,
    opacity: f32,
) {
    let piles = &map.frame.piles;
    let queue_of = |pile: &Pile| -> Option<Polyline> {
        let ribbon = ribbons.iter().find(|ribbon| {
            ribbon.leg.ends[0] == pile.place && ribbon.leg.stuck > 0 && ribbon.gate.is_some()
        })?;
        Some(ribbon.path.slice(map.reach(pile.place), ribbon.gate?).offset(-ribbon.cargo_width() / 2.0))
    };
    let mut write = |pile: &Pile, text: String| {
        let (queue, tag) = (queue_of(pile), Tag::Solid(Ink::Decisive));
        // Beyond the line, the label would say that this cargo had got across.
        let is_before_the_line = |at: Point| line.is_on_supply_side(map.camera, at);
        match queue {
            Some(queue) => labels.near_where(
                scene,
                (queue.at(0.55 * queue.length()), 4.0),
                text,
                tag,
                opacity,
                is_before_the_line,
            ),
            None if map.is_full(pile.place) => {
                labels.left_of(scene, map.disc(pile.place), text, tag, opacity)
            }
            None => labels.near_where(scene, map.disc(pile.place), text, tag, opacity, is_before_the_line),
        }
    };
    if piles.len() > MAX_LABELLED_PILES {
        write(
            &piles[0],
            with_number(&map.words.stuck_in_all, &amount(piles.iter().map(|pile| pile.amount).sum())),
        );
    } else {
        piles.iter().for_each(|pile| write(pile, with_number(&map.words.stuck, &amount(pile.amount))));
    }
}
