//! Places islands so that distance on the map follows K, by stochastic descent on the stress: pair after
//! pair is moved towards its right distance, in ever smaller steps. The pairs are a seeded sample.

use super::input::LayoutInput;
use crate::order;
use crate::view::dice::Dice;
use crate::view::geometry::{Point, least, most, point};

const EPOCHS: usize = 40;
/// Random partners for each island in an epoch.
const PARTNERS: usize = 24;
/// Large maps take fewer partners, to stay near this many moves an epoch.
const MOVES_AN_EPOCH: usize = 24_000;
/// Drawing a sample takes longer than moving it, so from this many islands on one serves several epochs.
const SAMPLES_REUSED_FROM: usize = 100;
const EPOCHS_A_SAMPLE: usize = 4;
/// The step's share that is kept from one epoch to the next.
const COOLING: f32 = 0.78;
/// The unit of the layout, its usual reach, is the distance that this share of all pairs are within.
const USUAL_SHARE: f32 = 0.85;
/// Distances are true up to the first of these and squeezed below the second, so that one far island
/// cannot shrink the rest.
const TRUE_REACH: f32 = 1.7;
const FARTHEST: f32 = 2.0;
/// How far apart islands with no path are put.
const UNJOINED: f32 = 1.3;
const SAMPLES: usize = 600;

/// The distance to aim for between two islands, about 1 for a far pair.
pub struct Targets<'a> {
    input: &'a LayoutInput<'a>,
    usual_reach: f32,
    nearest: f32,
}

impl<'a> Targets<'a> {
    pub fn new(input: &'a LayoutInput<'a>) -> Self {
        let pairs: Vec<_> = sample_pairs(input.islands).chain(input.routes.iter().copied().take(1)).collect();
        let lengths: Vec<f32> =
            (input.distances)(&pairs).into_iter().flatten().filter(|&k| k > 0).map(|k| k as f32).collect();
        let ranked = order::ascending(&mut lengths.iter().copied());
        let usual_reach =
            ranked.get((ranked.len() as f32 * USUAL_SHARE) as usize).map_or(1.0, |&place| lengths[place]);
        Self { input, usual_reach, nearest: 0.25 / (input.islands as f32 + 1.0).sqrt() }
    }

    pub fn between(&self, a: usize, b: usize) -> f32 {
        self.of((self.input.distances)(&[[a, b]])[0])
    }

    fn of(&self, k: Option<u64>) -> f32 {
        let Some(k) = k else { return UNJOINED };
        let reach = k as f32 / self.usual_reach;
        let beyond = most(reach - TRUE_REACH, 0.0);
        most(least(reach, TRUE_REACH) + beyond / (1.0 + beyond / (FARTHEST - TRUE_REACH)), self.nearest)
    }

    /// The mean relative error of `places`: small for a real map, large where no plane can hold the distances.
    pub fn error(&self, places: &[Point]) -> f32 {
        let errors = sample_pairs(places.len())
            .map(|[a, b]| (places[a].distance(places[b]) / self.between(a, b) - 1.0).abs());
        errors.sum::<f32>() / SAMPLES as f32
    }
}

fn sample_pairs(islands: usize) -> impl Iterator<Item = [usize; 2]> {
    let mut dice = Dice::new(0);
    let count = if islands > 1 { SAMPLES } else { 0 };
    (0..count).map(move |_| random_pair(islands, &mut dice))
}

fn random_pair(islands: usize, dice: &mut Dice) -> [usize; 2] {
    let first = dice.below(islands);
    [first, (first + 1 + dice.below(islands - 1)) % islands]
}

pub fn place_islands(targets: &Targets, dice: &mut Dice) -> Vec<Point> {
    let mut places: Vec<Point> =
        (0..targets.input.islands).map(|_| point(dice.share(), dice.share())).collect();
    if places.len() < 2 {
        return places;
    }
    let (mut step, mut sample) = (FARTHEST * FARTHEST, Vec::new());
    for epoch in 0..EPOCHS {
        if places.len() < SAMPLES_REUSED_FROM || epoch % EPOCHS_A_SAMPLE == 0 {
            sample = draw_sample(targets, dice);
        }
        run_epoch(&sample, &mut places, step);
        step *= COOLING;
    }
    places
}

/// Pairs of islands, each with the distance to aim for.
#[inline(never)]
fn draw_sample(targets: &Targets, dice: &mut Dice) -> Vec<([usize; 2], f32)> {
    let LayoutInput { islands, routes, .. } = targets.input;
    let mut pairs: Vec<[usize; 2]> =
        (0..(islands * PARTNERS).min(MOVES_AN_EPOCH)).map(|_| random_pair(*islands, dice)).collect();
    // A sample of all pairs has few near ones, and those are what the eye checks.
    pairs.extend((0..routes.len().min(2 * islands)).map(|_| routes[dice.below(routes.len())]));
    let lengths = (targets.input.distances)(&pairs);
    pairs.into_iter().zip(lengths).map(|(pair, k)| (pair, targets.of(k))).collect()
}

/// Out of line, so that a wasm engine can optimise it between one epoch and the next.
#[inline(never)]
fn run_epoch(sample: &[([usize; 2], f32)], places: &mut [Point], step: f32) {
    for &([a, b], target) in sample {
        let apart = places[b] - places[a];
        let shift = apart.unit() * ((apart.length() - target) / 2.0 * least(step / (target * target), 1.0));
        places[a] = places[a] + shift;
        places[b] = places[b] - shift;
    }
}
