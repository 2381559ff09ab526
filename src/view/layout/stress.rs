//! Places islands so that distance on the map follows K, by stochastic gradient descent on the stress: pair after
//! pair is moved towards its right distance, in ever smaller steps. The pairs are a seeded sample.

use super::input::{LayoutInput, Measure};
use crate::random::Random;
use crate::view::geometry::{Point, point};

const EPOCHS: usize = 40;
/// Each island moves with about this many random partners in an epoch.
const PARTNERS: usize = 24;
/// Large maps take fewer partners, to stay near this many moves in an epoch.
const MAX_MOVES_PER_EPOCH: usize = 24_000;
/// Looking a sample's distances up takes longer than moving it, so on a large map one sample serves several epochs.
const MIN_ISLANDS_TO_REUSE_SAMPLES: usize = 100;
const EPOCHS_PER_SAMPLE: usize = 4;
/// The share of the step that is kept from one epoch to the next.
const COOLING: f32 = 0.78;
/// The layout's unit is the distance that this share of all pairs are within.
const UNIT_QUANTILE: f32 = 0.85;
/// Distances are true up to the first of these, in units, and squeezed to stay below the second. Otherwise one
/// far island would shrink all the rest.
const MAX_TRUE_DISTANCE: f32 = 1.7;
const MAX_DISTANCE: f32 = 2.0;
/// How far apart islands with no path between them are put.
const UNJOINED_DISTANCE: f32 = 1.3;
const SAMPLED_PAIRS: usize = 600;
/// `fits_a_plane` lays out this many islands. Their mean error is below 0.09 on a road map and about 0.2 on a random graph.
const TRIAL_ISLANDS: usize = 24;
const MAX_PLANAR_ERROR: f32 = 0.12;

/// The distance to aim for between two islands. It is about 1 for a far pair.
pub struct Targets<'a> {
    islands: usize,
    distances: &'a Measure<'a>,
    routes: &'a [[usize; 2]],
    unit: f32,
    min_distance: f32,
}

impl<'a> Targets<'a> {
    pub fn new(input: &'a LayoutInput<'a>) -> Self {
        Self::of(input.islands, input.distances, &input.routes)
    }

    fn of(islands: usize, distances: &'a Measure<'a>, routes: &'a [[usize; 2]]) -> Self {
        let pairs: Vec<_> = sample_pairs(islands).chain(routes.first().copied()).collect();
        let mut lengths: Vec<u64> = distances(&pairs).into_iter().flatten().filter(|&k| k > 0).collect();
        lengths.sort_unstable();
        let unit = lengths.get((lengths.len() as f32 * UNIT_QUANTILE) as usize).map_or(1.0, |&k| k as f32);
        Self { islands, distances, routes, unit, min_distance: 0.25 / (islands as f32 + 1.0).sqrt() }
    }

    pub fn between(&self, a: usize, b: usize) -> f32 {
        self.for_distance((self.distances)(&[[a, b]])[0])
    }

    fn for_distance(&self, k: Option<u64>) -> f32 {
        let Some(k) = k else { return UNJOINED_DISTANCE };
        let units = k as f32 / self.unit;
        let excess = (units - MAX_TRUE_DISTANCE).max(0.0);
        let squeezed = excess / (1.0 + excess / (MAX_DISTANCE - MAX_TRUE_DISTANCE));
        (units.min(MAX_TRUE_DISTANCE) + squeezed).max(self.min_distance)
    }
}

/// Whether a flat map can show these distances. It lays out a sample of the islands and measures the error.
pub fn fits_a_plane(islands: usize, distances: &Measure) -> bool {
    let count = islands.min(TRIAL_ISLANDS);
    let sampled = |pairs: &[[usize; 2]]| {
        distances(&pairs.iter().map(|pair| pair.map(|rank| rank * islands / count)).collect::<Vec<_>>())
    };
    let targets = Targets::of(count, &sampled, &[]);
    let places = place_islands(&targets, &mut Random::new(0, 0));
    let errors =
        sample_pairs(count).map(|[a, b]| (places[a].distance(places[b]) / targets.between(a, b) - 1.0).abs());
    errors.sum::<f32>() / (SAMPLED_PAIRS as f32) < MAX_PLANAR_ERROR
}

fn sample_pairs(islands: usize) -> impl Iterator<Item = [usize; 2]> {
    let mut random = Random::new(0, 1);
    let count = if islands > 1 { SAMPLED_PAIRS } else { 0 };
    (0..count).map(move |_| random_pair(islands, &mut random))
}

fn random_pair(islands: usize, random: &mut Random) -> [usize; 2] {
    let first = random.index(islands);
    [first, (first + 1 + random.index(islands - 1)) % islands]
}

pub fn place_islands(targets: &Targets, random: &mut Random) -> Vec<Point> {
    let mut places: Vec<Point> =
        (0..targets.islands).map(|_| point(random.fraction(), random.fraction())).collect();
    if places.len() < 2 {
        return places;
    }
    let (mut step, mut sample) = (MAX_DISTANCE * MAX_DISTANCE, Vec::new());
    for epoch in 0..EPOCHS {
        if places.len() < MIN_ISLANDS_TO_REUSE_SAMPLES || epoch % EPOCHS_PER_SAMPLE == 0 {
            sample = draw_sample(targets, random);
        }
        run_epoch(&sample, &mut places, step);
        step *= COOLING;
    }
    places
}

/// Pairs of islands, each with the distance to aim for.
#[inline(never)]
fn draw_sample(targets: &Targets, random: &mut Random) -> Vec<([usize; 2], f32)> {
    let Targets { islands, routes, .. } = *targets;
    let mut pairs: Vec<[usize; 2]> =
        (0..(islands * PARTNERS).min(MAX_MOVES_PER_EPOCH)).map(|_| random_pair(islands, random)).collect();
    // A sample of all pairs has few near ones, and those are what the eye checks.
    pairs.extend((0..routes.len().min(2 * islands)).map(|_| random.choose(routes)));
    let lengths = (targets.distances)(&pairs);
    pairs.into_iter().zip(lengths).map(|(pair, k)| (pair, targets.for_distance(k))).collect()
}

/// This is not inlined, so that a browser can switch to optimised code for it between two epochs.
#[inline(never)]
fn run_epoch(sample: &[([usize; 2], f32)], places: &mut [Point], step: f32) {
    for &([a, b], target) in sample {
        let apart = places[b] - places[a];
        let shift = apart.unit() * ((apart.length() - target) / 2.0 * (step / (target * target)).min(1.0));
        places[a] = places[a] + shift;
        places[b] = places[b] - shift;
    }
}
