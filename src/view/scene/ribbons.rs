//! Draws cargo as ribbons whose width is their amount.

use super::context::MapContext;
use super::labels::Labels;
use super::numbers::amount;
use super::polyline::Polyline;
use super::ribbon_paths::{Detail, Ribbon};
use super::shapes::{FIGURES_PER_PATH, Ink, Mark, Path, Scene, Style};
use super::tags::Tag;
use crate::view::frame::LegKind;
use crate::view::layout::LayoutKind;
use std::collections::BTreeMap;

const CARGO_OPACITY: f32 = 0.62;
/// On any map but a small one, cargo that does not touch the line is paler, so that the crossing stands out.
const BACKGROUND_OPACITY: f32 = 0.36;
const RIVER_OPACITY: f32 = 0.46;
const COLUMN_THREAD_OPACITY: f32 = 0.28;
const BACKING_OPACITY: f32 = 0.85;
const FAINT_OPACITY: f32 = 0.13;
const MAX_FAINT_WIDTH: f32 = 3.0;
/// Threads may be this long in all, for each square pixel of the canvas. Beyond that an even sample is drawn.
const MAX_THREAD_LENGTH_PER_AREA: f32 = 0.11;
/// More threads of stuck cargo than this are faded, or they would hide the line. A small V on a large map has hundreds.
const MAX_OPAQUE_STUCK_THREADS: f32 = 8.0;
const MIN_STUCK_OPACITY: f32 = 0.3;
/// Stuck cargo stops this far short of the line.
const GAP_TO_THE_LINE: f32 = 3.5;
/// In greyscale, amber is as light as the other cargo, so it has a dark edge.
const DECISIVE: Style = Style::fill(Ink::Decisive).edged(Ink::DecisiveText, 0.8);
/// Special cargo is hollow, since it takes no room.
const SPECIAL_EDGE: f32 = 1.3;

/// The outline of a ribbon along `path`. Unless it is blunt, it ends in an arrowhead.
pub fn outline(path: &Polyline, width: f32, is_blunt: bool) -> Path {
    let length = path.length();
    let head_length = if is_blunt { 0.0 } else { (6.0 + 0.6 * width).min(0.8 * length) };
    let shaft = path.slice(0.0, length - head_length);
    let mut corners = shaft.offset(width / 2.0).0;
    if !is_blunt {
        let barb = (path.end() - shaft.end()).unit().left() * (0.6 * width + 2.6);
        corners.extend([shaft.end() + barb, path.end(), shaft.end() - barb]);
    }
    corners.extend(shaft.offset(-width / 2.0).0.into_iter().rev());
    let mut outline = Path::default();
    outline.polygon(&corners);
    outline
}

fn cargo_mark(map: &MapContext) -> Mark {
    if map.data.layout == LayoutKind::Rivers && map.frame.is_final { Mark::River } else { Mark::Cargo }
}

fn touches_the_line(map: &MapContext, ribbon: &Ribbon) -> bool {
    ribbon.leg.kind != LegKind::Inner || ribbon.leg.ends.iter().any(|&end| map.is_full(end))
}

/// Draws all that is not an arrow. There may be thousands, so those of one width share a path.
pub fn draw_threads(map: &MapContext, scene: &mut Scene, ribbons: &[Ribbon]) {
    let threads: Vec<&Ribbon> = ribbons.iter().filter(|ribbon| ribbon.detail != Detail::Arrow).collect();
    let length: f32 = threads.iter().map(|ribbon| ribbon.path.start().distance(ribbon.path.end())).sum();
    let stride = (length / (MAX_THREAD_LENGTH_PER_AREA * map.size.x * map.size.y).max(1.0)) as usize + 1;
    let usual_opacity =
        if map.data.layout == LayoutKind::Columns { COLUMN_THREAD_OPACITY } else { RIVER_OPACITY };
    let stuck_threads = threads.iter().filter(|ribbon| ribbon.leg.stuck > 0).count();
    let stuck_opacity =
        (MAX_OPAQUE_STUCK_THREADS / stuck_threads as f32).sqrt().clamp(MIN_STUCK_OPACITY, 1.0);
    // By whether it is stuck, its opacity in percent, and its width in half pixels.
    let mut groups: BTreeMap<(bool, u32, u32), Vec<Polyline>> = BTreeMap::new();
    let mut add = |ribbon: &Ribbon, is_stuck: bool, width: f32, progress: f32| {
        if width > 0.0 && progress > 0.0 {
            let is_faint = ribbon.detail == Detail::Faint;
            let width = if is_faint { width.min(MAX_FAINT_WIDTH) } else { width };
            let path = ribbon.path.slice(0.0, progress * ribbon.path.length());
            let side = map.frame.side(ribbon.leg.ends[0]);
            let opacity = match () {
                () if is_stuck => stuck_opacity,
                () if is_faint => FAINT_OPACITY * map.context_strength(side),
                () if touches_the_line(map, ribbon) => usual_opacity.max(RIVER_OPACITY),
                () => usual_opacity * map.context_strength(side),
            };
            groups
                .entry((is_stuck, (100.0 * opacity) as u32, (2.0 * width).round() as u32))
                .or_default()
                .push(path);
        }
    };
    let (mut cargo_count, mut stuck_count) = (0, 0);
    for ribbon in threads {
        let leg = ribbon.leg;
        if leg.amount > 0 && (cargo_count % stride == 0 || map.is_pointed_at(leg.ends)) {
            let progress = if map.showing.amount_before(leg) > 0 { 1.0 } else { map.showing.progress(leg) };
            add(ribbon, false, ribbon.cargo_width(), progress);
        }
        if leg.stuck > 0 && stuck_count % stride == 0 {
            add(ribbon, true, ribbon.stuck_width(), leg.stuck_span.progress(map.showing.stuck));
        }
        cargo_count += usize::from(leg.amount > 0);
        stuck_count += usize::from(leg.stuck > 0);
    }
    for ((is_stuck, percent, half_pixels), paths) in groups {
        let (ink, opacity) = (if is_stuck { Ink::Decisive } else { Ink::Cargo }, percent as f32 / 100.0);
        let style = Style::stroke(ink, half_pixels as f32 / 2.0).faded(opacity * map.background_strength());
        // Separate paths let the overlaps of long threads show. Rivers meet end to end, where overlaps would be blots.
        for chunk in
            paths.chunks(if map.data.layout == LayoutKind::Columns { FIGURES_PER_PATH } else { usize::MAX })
        {
            let mut path = Path::default();
            chunk.iter().for_each(|line| _ = path.polyline(&line.0));
            scene.draw(&mut path, style);
        }
        scene.mark(if is_stuck { Mark::Stuck } else { cargo_mark(map) });
    }
}

/// Draws the arrows that `is_wanted`.
pub fn draw_arrows(
    map: &MapContext,
    scene: &mut Scene,
    ribbons: &[Ribbon],
    is_wanted: impl Fn(&Ribbon) -> bool,
) {
    for ribbon in ribbons.iter().rev().filter(|ribbon| ribbon.detail == Detail::Arrow && is_wanted(ribbon)) {
        draw_cargo(map, scene, ribbon);
        draw_stuck(map, scene, ribbon);
    }
}

fn draw_cargo(map: &MapContext, scene: &mut Scene, ribbon: &Ribbon) {
    let (leg, width, strength) = (ribbon.leg, ribbon.cargo_width(), map.line_strength(ribbon.leg.ends));
    let (path, progress) = (ribbon.path.offset(ribbon.stuck_width() / 2.0), map.showing.progress(leg));
    let is_decisive = leg.kind == LegKind::Decisive;
    let is_background = !map.is_small() && map.showing.line > 0.0 && !touches_the_line(map, ribbon);
    let (style, mark) = match (is_decisive, leg.is_special) {
        _ if leg.amount == 0 => return,
        (true, _) => (DECISIVE, Mark::Decisive),
        (false, true) => (Style::fill(Ink::Paper).edged(Ink::Cargo, SPECIAL_EDGE), Mark::Special),
        // Inside a probe, the augmenting path must stand out from the flow that was there before.
        (false, false) if !map.frame.path.is_empty() || is_background => {
            (Style::fill(Ink::Cargo).faded(BACKGROUND_OPACITY), cargo_mark(map))
        }
        (false, false) => (Style::fill(Ink::Cargo).faded(CARGO_OPACITY), cargo_mark(map)),
    };
    let mut paint = |mut shape: Path| {
        // The backing hides the route underneath, and sets crossing ribbons apart.
        scene.draw(
            &mut shape.clone(),
            Style::fill(Ink::Paper).edged(Ink::Paper, 1.0).faded(BACKING_OPACITY * strength),
        );
        scene.draw(&mut shape, style.faded(strength));
    };
    let old_width = ribbon.width(map.showing.amount_before(leg), false);
    if old_width > 0.0 {
        let width = old_width + (width - old_width) * progress;
        paint(outline(&path, width, false));
    } else if progress > 0.0 || (is_decisive && map.showing.is_draining()) {
        let start = ribbon.gate.filter(|_| is_decisive && map.showing.is_draining()).unwrap_or(0.0);
        let grown = path.slice(0.0, start + progress * (path.length() - start));
        paint(outline(&grown, width, false));
    } else {
        return;
    }
    scene.mark(mark);
}

/// Stuck cargo is a stripe beside the cargo that gets through. On a leg across the line, it ends at the line.
fn draw_stuck(map: &MapContext, scene: &mut Scene, ribbon: &Ribbon) {
    let progress = ribbon.leg.stuck_span.progress(map.showing.stuck);
    if ribbon.leg.stuck == 0 || progress == 0.0 {
        return;
    }
    let end = ribbon.gate.map_or(ribbon.path.length(), |gate| gate - GAP_TO_THE_LINE);
    let path = ribbon.path.slice(0.0, progress * end).offset(-ribbon.cargo_width() / 2.0);
    let style = DECISIVE.faded(map.line_strength(ribbon.leg.ends));
    scene.draw(&mut outline(&path, ribbon.stuck_width(), ribbon.gate.is_some()), style);
    scene.mark(Mark::Stuck);
}

/// The part of a ribbon that its sender does not cover.
pub fn visible_part(map: &MapContext, ribbon: &Ribbon) -> Polyline {
    ribbon.path.trimmed(map.reach(ribbon.leg.ends[0]), 0.0)
}

pub fn keep_clear(map: &MapContext, labels: &mut Labels, ribbons: &[Ribbon]) {
    for ribbon in ribbons.iter().filter(|ribbon| ribbon.detail == Detail::Arrow) {
        labels.avoid_line(&visible_part(map, ribbon), ribbon.full_width());
    }
}

/// Writes the amounts on the ribbons that `crossings` does not label. A river has none, since it is a sum.
pub fn label(map: &MapContext, scene: &mut Scene, labels: &mut Labels, ribbons: &[Ribbon]) {
    for ribbon in
        ribbons.iter().filter(|ribbon| ribbon.leg.amount > 0 && ribbon.leg.kind != LegKind::Decisive)
    {
        let leg = ribbon.leg;
        let is_river = map.is_river(leg);
        let is_asked_for = map.sizes.has_amounts || (map.is_pointed_at(leg.ends) && map.sizes.is_numbered);
        // A source says how much it holds, so a ribbon that takes all of it needs no label.
        let is_whole_source = map.source(leg.ends[0]).is_some_and(|source| source.cargo == leg.amount);
        let has_gate_label = leg.kind == LegKind::Full
            && map.showing.verdict > 0.0
            && leg.ends.iter().all(|&end| map.is_key(end));
        if is_asked_for
            && !is_river
            && !is_whole_source
            && !has_gate_label
            && !leg.is_special
            && map.showing.progress(leg) >= 1.0
        {
            let tag = Tag::Solid(Ink::Cargo);
            // One entry of the legend explains both the ribbon and its number.
            scene.marks.remove(&Mark::Cargo);
            scene.mark(Mark::Amount);
            labels.on_line(
                scene,
                &visible_part(map, ribbon),
                amount(leg.amount),
                tag,
                map.line_strength(leg.ends),
            );
        }
    }
}
