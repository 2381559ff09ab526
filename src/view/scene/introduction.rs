//! Play's story before the first probe: the cargo and the base, the limits, what K is, and the distances.

use super::context::MapContext;
use super::glyphs::{Glyph, inscribe};
use super::labels::Labels;
use super::numbers::{amount, sum};
use super::polyline::Polyline;
use super::ribbons::outline;
use super::shapes::{Ink, Path, Scene, Style};
use super::tags::{self, Tag};
use super::words::with_number;
use crate::explain::ShortestPath;
use crate::model::PlaceId;
use crate::view::frame::Measuring;
use crate::view::geometry::{centroid, eased, point, ramp};
use crate::view::timeline::Introduction;

/// The share of a beat that a fade takes.
const FADE: f32 = 0.12;
/// The task and the limits have two halves each. The second comes in after this share of the beat.
const SECOND_HALF: f32 = 0.4;
const RING_GAP: f32 = 3.0;
const RING: Style = Style::stroke(Ink::Cargo, 2.5);
const MAX_RINGS: usize = 40;
const HEADLINE: Tag = Tag::Headline(Ink::Cargo);
const LINE_WIDTH: f32 = 4.0;
/// A longer path has only its sum, because the cost of every route would hide the map.
const MAX_LABELLED_ROUTES: usize = 8;
/// The distances start to drop after this share of their beat, and each takes this share of it to fall.
const FIRST_DROP: f32 = 0.1;
const FALL: f32 = 0.25;

pub fn draw(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    match (map.showing.introduction, map.frame.measuring.as_ref()) {
        (Introduction::Task(progress), _) => task(map, scene, labels, progress),
        (Introduction::Special(progress), _) => special(map, scene, labels, progress),
        (Introduction::Limits(progress), Some(measuring)) => {
            limits(map, scene, labels, &measuring.example, progress)
        }
        (Introduction::Measure(progress), Some(measuring)) => {
            measure(map, scene, labels, &measuring.example, ramp(progress, 0.15, 0.7), 1.0)
        }
        (Introduction::Candidates(progress), Some(measuring)) if progress < 1.0 => {
            measure(map, scene, labels, &measuring.example, 1.0, 1.0 - ramp(progress, 0.0, FADE));
            drop_distances(map, scene, measuring, progress);
        }
        _ => {}
    }
}

fn ring(map: &MapContext, scene: &mut Scene, place: PlaceId, opacity: f32) {
    let reach = if map.source(place).is_some() { 1.4 * map.reach(place) } else { map.reach(place) };
    scene.draw(Path::default().circle(map.at[place], reach + RING_GAP), RING.faded(opacity));
}

fn task(map: &MapContext, scene: &mut Scene, labels: &mut Labels, progress: f32) {
    let places = map.data.places;
    let starts: Vec<PlaceId> = match map.is_small() {
        true => places
            .all_sources()
            .filter(|&place| map.source(place).is_some_and(|source| !source.is_special))
            .collect(),
        false => places.all_islands().filter(|&island| map.data.is_entry[island]).collect(),
    };
    let [first, second] = [0.0, SECOND_HALF].map(|start| ramp(progress, start, start + FADE));
    starts.iter().filter(|_| starts.len() <= MAX_RINGS).for_each(|&place| ring(map, scene, place, first));
    if let Some(centre) = centroid(starts.iter().map(|&place| map.at[place])) {
        let text = with_number(&map.words.units_in_all, &map.words.units(map.frame.demand));
        labels.near(scene, (centre, map.sizes.source + RING_GAP), text, HEADLINE, first);
    }
    ring(map, scene, places.base(), second);
    labels.near(scene, map.disc(places.base()), map.words.must_arrive.clone(), HEADLINE, second);
}

fn special(map: &MapContext, scene: &mut Scene, labels: &mut Labels, progress: f32) {
    if let Some(source) = map.special_source() {
        let opacity = ramp(progress, 0.0, FADE);
        ring(map, scene, source, opacity);
        labels.near(
            scene,
            (map.at[source], 1.6 * map.reach(source)),
            map.words.needs_an_exit.clone(),
            HEADLINE,
            opacity,
        );
    }
}

/// The limits are shown on the example's first island and route.
fn limits(map: &MapContext, scene: &mut Scene, labels: &mut Labels, example: &ShortestPath, progress: f32) {
    let (from, route) = (example.islands[0], map.shore_to_shore([example.islands[0], example.islands[1]]));
    let [first, second] = [0.0, SECOND_HALF].map(|start| ramp(progress, start, start + FADE));
    let (at, reach) = map.disc(from);
    let storage = Style::stroke(Ink::Cargo, LINE_WIDTH).faded(first);
    scene.draw(Path::default().arc(at, reach, eased(progress / SECOND_HALF)), storage);
    let shipment = route.slice(0.0, route.length() * ramp(progress, SECOND_HALF, SECOND_HALF + 2.0 * FADE));
    scene.draw(&mut outline(&shipment, 2.0 * LINE_WIDTH, false), Style::fill(Ink::Cargo).faded(second));
    labels.avoid_line(&route, 2.0 * LINE_WIDTH);
    let limit = |words: &str, limit: u64| with_number(words, &amount(limit));
    labels.near(scene, (at, reach), limit(&map.words.storage, map.data.storage[from]), HEADLINE, first);
    let text = limit(&map.words.shipment_limit, map.data.shipment_limit[from]);
    labels.near(scene, (route.at(route.length() / 2.0), 2.0 * LINE_WIDTH), text, HEADLINE, second);
}

/// Traces the first `traced` share of a shortest path, and then gives its sum.
fn measure(
    map: &MapContext,
    scene: &mut Scene,
    labels: &mut Labels,
    way: &ShortestPath,
    traced: f32,
    opacity: f32,
) {
    let opacity = opacity * map.background_strength();
    for (rank, (ends, &cost)) in way.islands.windows(2).zip(&way.costs).enumerate() {
        let (ends, done) = ([ends[0], ends[1]], (traced * way.costs.len() as f32 - rank as f32).min(1.0));
        let route = map.shore_to_shore(ends);
        if done > 0.0 {
            let line = route.slice(0.0, done * route.length());
            scene
                .draw(Path::default().polyline(&line.0), Style::stroke(Ink::Open, LINE_WIDTH).faded(opacity));
            labels.avoid_line(&route, LINE_WIDTH);
        }
        if done > 0.0 && way.costs.len() <= MAX_LABELLED_ROUTES {
            labels.beside_line(scene, &route, LINE_WIDTH, amount(cost), Tag::KeyLength(Ink::Open), opacity);
            labels.note_length_of(ends);
        }
    }
    for end in way.ends() {
        let (disc, mut path) = ((map.at[end], map.sizes.key), Path::default());
        Glyph::Island.outline(&mut path, disc.0, disc.1, end.index());
        scene.draw(&mut path, Style::fill(Ink::Open).edged(Ink::Paper, 1.5).faded(opacity));
        if !map.sizes.is_numbered || opacity > 0.5 {
            inscribe(scene, disc, &map.data.places.number(end).to_string(), Ink::Paper, opacity);
        }
        labels.never_touch(disc);
    }
    if traced >= 1.0 {
        let text = format!("K = {}", sum(&way.costs));
        labels.near(
            scene,
            (map.at[way.ends()[1]], map.sizes.key + RING_GAP),
            text,
            Tag::KeyLength(Ink::Open),
            opacity,
        );
    }
}

/// Each pair lights up in turn, and its K falls to the foot of the canvas, towards the strip.
fn drop_distances(map: &MapContext, scene: &mut Scene, measuring: &Measuring, progress: f32) {
    let count = measuring.pairs.len() as f32;
    for (rank, pair) in measuring.pairs.iter().enumerate() {
        let start = FIRST_DROP + (1.0 - FIRST_DROP - FALL) * rank as f32 / count;
        let fallen = ramp(progress, start, start + FALL);
        if fallen > 0.0 && fallen < 1.0 {
            let line = Polyline::straight(map.at[pair.ends[0]], map.at[pair.ends[1]]);
            scene.draw(
                Path::default().polyline(&line.0),
                Style::stroke(Ink::Open, 2.5).faded(1.0 - ramp(fallen, 0.2, 0.7)),
            );
            // The strip's first cell is 0, which is not a distance.
            let foot = point(scene.size.x * (rank as f32 + 1.5) / (count + 1.0), scene.size.y + RING_GAP);
            let at = line.at(line.length() / 2.0).towards(foot, eased(ramp(fallen, 0.3, 1.0)));
            tags::write(scene, at, &amount(pair.k), Tag::KeyLength(Ink::Open), 1.0);
        }
    }
}
