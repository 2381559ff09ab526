//! The story before the first probe: the cargo and the base, the limits, what K is, and the distances.

use super::arrows::Arrow;
use super::context::MapContext;
use super::decisive::TracedWay;
use super::figures::short;
use super::labels::Labels;
use super::shapes::{Ink, Path, Scene, Style};
use super::tags::{self, Tag};
use super::words::with_number;
use crate::view::frame::Measuring;
use crate::view::geometry::{Centroid, Curve, Point, eased, part, point};
use crate::view::timeline::Introduction;

/// The share of a beat that a fade takes.
const FADE: f32 = 0.12;
/// When the second half of the task and of the limits comes in.
const SECOND: f32 = 0.4;
const RING_GAP: f32 = 3.0;
const RING: Style = Style::stroke(Ink::Cargo, 2.5);
const MAX_RINGS: usize = 40;
/// The distances start to drop after this share of their beat, and each takes this share of it to fall.
const FIRST_DROP: f32 = 0.1;
const FALL: f32 = 0.25;
const PAIR_WIDTH: f32 = 2.5;
/// As shares of a fall: the pair's line fades between these, and its K lets go at the third.
const LINE_FADES: (f32, f32) = (0.2, 0.7);
const LETS_GO: f32 = 0.3;
const LIMIT_WIDTH: f32 = 3.5;

pub fn draw(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    let (introduction, measuring) = (map.showing.introduction, map.frame.measuring.as_ref());
    match (introduction, measuring) {
        (Introduction::Task(progress), _) => task(map, scene, labels, progress),
        (Introduction::Limits(progress), Some(measuring)) => limits(map, scene, labels, measuring, progress),
        (Introduction::Measure(traced), Some(measuring)) => {
            measure(map, scene, labels, measuring, traced, 1.0)
        }
        (Introduction::Candidates(progress), Some(measuring)) if progress < 1.0 => {
            measure(map, scene, labels, measuring, 1.0, 1.0 - part(progress, 0.0, FADE));
            drop_distances(map, scene, measuring, progress);
        }
        _ => {}
    }
}

fn task(map: &MapContext, scene: &mut Scene, labels: &mut Labels, progress: f32) {
    let places = map.data.places;
    let loading = places.all_sources().zip(&map.data.sources).filter(|(_, source)| !source.is_special);
    let (mut rings, mut centre, mut demand) = (Path::default(), Centroid::default(), 0);
    for (place, source) in loading {
        centre.add(map.at[place], 1.0);
        demand += source.cargo;
        if places.sources <= MAX_RINGS {
            rings.circle(map.at[place], map.reach(place) + RING_GAP);
        }
    }
    let [first, second] = [0.0, SECOND].map(|start| part(progress, start, start + FADE));
    scene.draw(&mut rings, RING.faded(first));
    let text = with_number(&map.words.units, &short(demand));
    labels.near(scene, (centre.at(), map.sizes.source + RING_GAP), text, Tag::Headline(Ink::Cargo), first);
    let base = map.disc(places.base());
    scene.draw(rings.circle(base.0, base.1 + RING_GAP), RING.faded(second));
    labels.near(scene, base, map.words.must_arrive.clone(), Tag::Headline(Ink::Cargo), second);
}

/// Shown on the example's first island and route.
fn limits(map: &MapContext, scene: &mut Scene, labels: &mut Labels, measuring: &Measuring, progress: f32) {
    let [from, to] = [0, 1].map(|rank| measuring.example.islands[rank]);
    let [first, second] = [0.0, SECOND].map(|start| part(progress, start, start + FADE));
    let (at, reach) = map.disc(from);
    scene.draw(
        Path::default().arc(at, reach, eased(progress / SECOND)),
        Style::stroke(Ink::Cargo, LIMIT_WIDTH).faded(first),
    );
    let curve = Curve::bent(at, map.at[to], 0.0).trimmed(reach, map.reach(to));
    Arrow::new(curve, LIMIT_WIDTH, Ink::Cargo, second).draw(
        scene,
        part(progress, SECOND, SECOND + 2.0 * FADE),
        None,
    );
    labels.avoid_line(&[curve.from, curve.to], LIMIT_WIDTH);
    let limit = |words: &str, limit: u64| with_number(words, &short(limit));
    labels.near(
        scene,
        (at, reach),
        limit(&map.words.storage, map.data.storage[from]),
        Tag::Headline(Ink::Cargo),
        first,
    );
    let text = limit(&map.words.shipment_limit, map.data.shipment_limit[from]);
    labels.near(scene, (curve.at(0.5), LIMIT_WIDTH), text, Tag::Headline(Ink::Cargo), second);
}

fn measure(
    map: &MapContext,
    scene: &mut Scene,
    labels: &mut Labels,
    measuring: &Measuring,
    traced: f32,
    opacity: f32,
) {
    let way = TracedWay::new(map, &measuring.example, Ink::Open, traced, opacity * map.background_strength());
    way.keep_clear(labels);
    way.draw(map, scene, labels, true);
}

/// Each pair lights up in turn, and its K falls to the canvas's foot, above its place on the strip.
fn drop_distances(map: &MapContext, scene: &mut Scene, measuring: &Measuring, progress: f32) {
    let count = measuring.pairs.len() as f32;
    for (rank, pair) in measuring.pairs.iter().enumerate() {
        let start = FIRST_DROP + (1.0 - FIRST_DROP - FALL) * rank as f32 / count;
        let fallen = part(progress, start, start + FALL);
        if fallen > 0.0 && fallen < 1.0 {
            let [from, to]: [Point; 2] = pair.ends.map(|end| map.at[end]);
            scene.draw(
                Path::default().line(from, to),
                Style::stroke(Ink::Open, PAIR_WIDTH).faded(1.0 - part(fallen, LINE_FADES.0, LINE_FADES.1)),
            );
            // The strip's first cell is 0, which is no distance.
            let foot = point(scene.size.x * (rank as f32 + 1.5) / (count + 1.0), scene.size.y + RING_GAP);
            let at = from.towards(to, 0.5).towards(foot, eased(part(fallen, LETS_GO, 1.0)));
            tags::write(scene, at, &short(pair.k), Tag::Solid(Ink::Open), 1.0);
        }
    }
}
