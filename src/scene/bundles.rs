//! Too many shipments to follow: the map is cut into cells, and one arrow sums what passes between two.

use super::arrows::{Arrow, width_for};
use super::context::MapContext;
use super::labels::{Labels, Tag, rounded};
use super::shapes::{Ink, Path, Scene, Style};
use crate::geometry::{Centroid, Curve, Point, between, least, most};
use crate::order;
use crate::picture::Cargo;
use crate::places::{ByPlace, PlaceId};

const MOST_BUNDLES: usize = 22;
/// The largest bundles are labelled, one for each so many pixels of the canvas's width.
const PIXELS_A_LABEL: f32 = 90.0;
/// Single shipments are drawn as threads until they would cover this share of the canvas.
const THREAD_INK_SHARE: f32 = 0.035;
/// Cells across the canvas's shorter side, about.
const CELLS_ACROSS: f32 = 3.6;

/// Groups places by the cell they lie in. The cells are fixed in the sea, so panning does not regroup them.
pub struct Cells<'a> {
    map: &'a MapContext<'a>,
    size: f32,
    keys: Vec<(i32, i32)>,
    /// By place, its cell and where it counts as being.
    known: ByPlace<Option<(usize, Point)>>,
    pub centroids: Vec<Centroid>,
}

impl<'a> Cells<'a> {
    pub fn new(map: &'a MapContext<'a>) -> Self {
        let pixels = between(least(map.size.x, map.size.y) / CELLS_ACROSS, 70.0, 150.0);
        // Keeping two bits of the mantissa changes the size in steps as the map zooms.
        let size = f32::from_bits((pixels / map.camera.scale.x).to_bits() & 0xffe0_0000);
        Self { map, size, keys: Vec::new(), known: map.data.places.filled(None), centroids: Vec::new() }
    }

    /// Adds `weight` to the cell of `place`, and returns that cell.
    pub fn add(&mut self, place: PlaceId, weight: f32) -> usize {
        let (cell, shown) = self.known[place].unwrap_or_else(|| self.locate(place));
        self.known[place] = Some((cell, shown));
        self.centroids[cell].add(shown, weight);
        cell
    }

    /// What is out of view is put at the edge.
    fn locate(&mut self, place: PlaceId) -> (usize, Point) {
        let shown = self.map.window.grown(60.0).nearest(self.map.at[place]);
        let world = self.map.camera.to_world(shown) * (1.0 / self.size);
        let key = if place == self.map.data.places.base() {
            (i32::MAX, 0)
        } else {
            (world.x.floor() as i32, world.y.floor() as i32)
        };
        let cell = self.keys.iter().position(|&other| other == key).unwrap_or_else(|| {
            self.keys.push(key);
            self.centroids.push(Centroid::default());
            self.keys.len() - 1
        });
        (cell, shown)
    }
}

pub fn threads(map: &MapContext, scene: &mut Scene, shipments: &[Cargo]) {
    let (mut ink_left, mut path) = (THREAD_INK_SHARE * scene.size.x * scene.size.y, Path::default());
    let between_islands = shipments.iter().filter(|cargo| map.data.places.are_islands(cargo.ends));
    let length = |cargo: &Cargo| most(map.at[cargo.ends[0]].distance(map.at[cargo.ends[1]]), 8.0);
    // An even sample, since the first so many would all lie in one part of the map.
    let stride = (between_islands.clone().map(length).sum::<f32>() / ink_left) as usize + 1;
    for cargo in between_islands.step_by(stride) {
        ink_left -= length(cargo);
        if ink_left > 0.0 {
            path.line(map.at[cargo.ends[0]], map.at[cargo.ends[1]]);
        }
    }
    scene.draw(
        &mut path,
        Style::stroke(Ink::Cargo, 0.5).faded(0.8 * map.motion.part(0.25, 0.7) * quietness(map)),
    );
}

fn quietness(map: &MapContext) -> f32 {
    if map.frame.lit.is_empty() && map.frame.path.is_empty() { 1.0 } else { 0.25 }
}

pub fn draw(map: &MapContext, scene: &mut Scene, labels: &mut Labels, shipments: &[Cargo]) {
    let mut cells = Cells::new(map);
    let ends: Vec<[usize; 2]> =
        shipments.iter().map(|cargo| cargo.ends.map(|end| cells.add(end, cargo.amount as f32))).collect();
    let count = cells.centroids.len();
    let mut net = vec![0i64; count * count];
    for (&[from, to], cargo) in ends.iter().zip(shipments) {
        net[from * count + to] += cargo.amount as i64;
        net[to * count + from] -= cargo.amount as i64;
    }
    let forward: Vec<usize> = (0..net.len()).filter(|&pair| net[pair] > 0).collect();
    let ranked = order::descending(&mut forward.iter().map(|&pair| net[pair] as f32));
    let largest = ranked.first().map_or(0, |&rank| net[forward[rank]]);
    let base = map.data.places.base();
    let mut drawn = Vec::new();
    for pair in ranked.iter().take(MOST_BUNDLES).rev().map(|&rank| forward[rank]) {
        let [from, to] = [pair / count, pair % count].map(|cell| cells.centroids[cell].at());
        let stop = |end: Point| if end.distance(map.at[base]) < 1.0 { map.reach(base) } else { 6.0 };
        let curve =
            Curve::bent(from, to, 0.05 * from.distance(to) * between((from.y - to.y) / 40.0, -1.0, 1.0))
                .trimmed(6.0, stop(to));
        let arrow = Arrow::new(
            curve,
            width_for(net[pair] as f32, largest as f32, 1.6, 10.0),
            Ink::Cargo,
            quietness(map),
        );
        let start = 0.25 + 0.4 * between(from.x / scene.size.x, 0.0, 1.0);
        let grown = map.motion.part(start, start + 0.3);
        arrow.draw(scene, grown, (arrow.width > 3.0).then_some(map.motion.clock));
        labels.avoid_disc(curve.to, 7.0);
        drawn.push((curve, net[pair] as u64, grown));
    }
    if quietness(map) < 1.0 {
        return;
    }
    for &(curve, amount, grown) in drawn.iter().rev().take((scene.size.x / PIXELS_A_LABEL) as usize) {
        labels.along(
            scene,
            curve,
            rounded(amount),
            Tag::Rimmed(Ink::Cargo),
            between(3.0 * grown - 2.0, 0.0, 1.0),
        );
    }
}
