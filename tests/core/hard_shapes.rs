//! Inputs on which the solver changes its method: push-relabel for Dinic, and Dijkstra for elimination.

use crate::instance::Instance;
use crate::literal::Literal;
use fastrand::Rng;
use sealift::internal::{SolveStage, candidate};
use sealift::{Place, Solver, TRACE_NODE_LIMIT};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const NO_LIMIT: u64 = 1_000_000;

/// A chain with one unit of cargo on each island and an exit at its end. Each unit's path has its own length.
fn relay(islands: usize, rng: &mut Rng) -> Instance {
    Instance {
        luogu: true,
        cargo: vec![1; islands],
        special: Vec::new(),
        w: vec![NO_LIMIT; islands],
        d: vec![NO_LIMIT; islands],
        shared: (0, 0),
        lists: (0..islands).map(|island| vec![island]).collect(),
        exits: vec![islands - 1],
        routes: (1..islands).map(|island| (island - 1, island, rng.u64(90..=100))).collect(),
    }
}

/// Narrow places make push-relabel turn cargo back, and second ports make it unload.
#[test]
fn relays_with_narrow_places_are_proved_by_their_plans_and_cuts() {
    for seed in 0..40 {
        println!("seed {seed}");
        let rng = &mut Rng::with_seed(seed);
        let islands = rng.usize(60..110);
        let mut instance = relay(islands, rng);
        for _ in 0..rng.usize(0..12) {
            let island = rng.usize(0..islands);
            match rng.u8(0..5) {
                0 => instance.w[island] = rng.u64(0..80),
                1 => instance.d[island] = rng.u64(0..80),
                2 => instance.cargo[island] = rng.u64(0..9),
                3 if !instance.exits.contains(&island) => {
                    instance.exits.push(island);
                    instance.d[island] = rng.u64(1..9);
                }
                _ => instance.lists[island] = vec![island, (island + 3) % islands],
            }
        }
        Literal::new(&instance).check_solver(&Solver::new(&instance.text()).unwrap());
    }
}

#[test]
fn a_probe_goes_on_to_the_maximum_after_its_trace_is_cut_short() {
    let solver = Solver::new(&relay(600, &mut Rng::with_seed(1)).text()).unwrap();
    let (trace, probe) = (solver.trace(100.into()), solver.probe(100.into()));
    assert!(
        !trace.complete && trace.steps.iter().map(|step| step.path.len()).sum::<usize>() <= TRACE_NODE_LIMIT
    );
    // Up to there it is textbook Dinic, with one unit in each phase.
    assert!(trace.steps.iter().zip(1..).all(|(step, phase)| (step.phase, step.amount) == (phase, 1)));
    assert_eq!((probe.flow, probe.feasible, probe.shipments.len()), (600, true, 1200));
}

/// Random routes that cost from `min_cost` to twice that, but for a few cheap ones. Some islands lie far out or
/// are not joined at all.
fn level(islands: usize, min_cost: u64, rng: &mut Rng) -> Instance {
    let core = islands - 6;
    let mut routes = Vec::new();
    for (a, b) in (0..core).flat_map(|a| (0..a).map(move |b| (a, b))) {
        if rng.usize(0..islands) < 16 {
            let is_light = rng.u8(0..100) == 0;
            routes.push((
                a,
                b,
                if is_light { rng.u64(0..min_cost / 2) } else { rng.u64(min_cost..=2 * min_cost) },
            ));
        }
    }
    routes.extend([(0, core, 9 * min_cost), (core, core + 1, 1), (core + 2, core + 3, 5)]);
    Instance { routes, ..relay(islands, rng) }
}

/// Textbook Dijkstra, because the literal solver's Floyd–Warshall is too slow at this size.
fn distances_from(start: usize, neighbours: &[Vec<(usize, u64)>]) -> Vec<Option<u64>> {
    let mut best = vec![u64::MAX; neighbours.len()];
    let mut queue = BinaryHeap::from([Reverse((0, start))]);
    best[start] = 0;
    while let Some(Reverse((k, island))) = queue.pop() {
        for &(next, cost) in if k == best[island] { &neighbours[island][..] } else { &[] } {
            if k + cost < best[next] {
                best[next] = k + cost;
                queue.push(Reverse((k + cost, next)));
            }
        }
    }
    best.into_iter().map(|k| (k != u64::MAX).then_some(k)).collect()
}

/// The sizes are large enough for Dijkstra to take over from elimination, with 32-bit and with 64-bit lengths.
#[test]
fn distances_over_routes_of_similar_cost_are_exact() {
    for (islands, min_cost) in [(2000, 10_000_000), (800, 100_000_000_000)] {
        let mut instance = level(islands, min_cost, &mut Rng::with_seed(1));
        instance.exits = (0..islands).step_by(50).collect();
        let mut neighbours = vec![Vec::new(); islands];
        for &(a, b, cost) in &instance.routes {
            neighbours[a].push((b, cost));
            neighbours[b].push((a, cost));
        }
        let k: Vec<_> = (0..islands).map(|island| distances_from(island, &neighbours)).collect();
        let mut expected: Vec<u64> = (0..islands).flat_map(|a| &k[a][..=a]).flatten().copied().collect();
        expected.sort_unstable();
        expected.dedup();

        let solver = Solver::new(&instance.text()).unwrap();
        assert_eq!(solver.solve_without_probes().candidate_count, expected.len());
        assert!(expected.iter().enumerate().all(|(index, &v)| candidate(&solver, index) == v));
        for shipment in solver.probe((4 * min_cost).into()).shipments {
            if let (Place::Island(from), Place::Island(to)) = (shipment.from, shipment.to) {
                assert_eq!(shipment.distance, k[from as usize - 1][to as usize - 1]);
            }
        }
    }
}

#[test]
fn progress_only_rises_and_has_no_long_gaps() {
    let text = level(800, 100_000_000_000, &mut Rng::with_seed(1)).text();
    let mut reports = Vec::new();
    let mut record = |stage, done| reports.push((stage, done));
    Solver::with_progress(&text, &mut record).unwrap().search(&mut record);
    for stage in [SolveStage::Distances, SolveStage::Search] {
        let reported = reports.iter().filter(|report| report.0 == stage).map(|report| report.1);
        let fractions: Vec<f32> = [0.0].into_iter().chain(reported).chain([1.0]).collect();
        assert!(
            fractions.windows(2).all(|pair| (-1e-6..0.35).contains(&(pair[1] - pair[0]))),
            "{fractions:?}"
        );
    }
}
