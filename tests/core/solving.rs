//! Seeded properties of the solver, against the literal one.

use crate::instance::Instance;
use crate::literal::Literal;
use crate::{SAMPLE, solved};
use fastrand::Rng;
use sealift::{Error, Solver, Threshold, ThresholdError};

pub fn for_random_instances(
    count: u64,
    most_islands: usize,
    mut check: impl FnMut(&Literal, &Solver, &mut Rng),
) {
    for seed in 0..count {
        let mut rng = Rng::with_seed(seed);
        let instance = Instance::random(&mut rng, most_islands);
        // Shown only on failure, where the last line names the seed.
        println!("seed {seed}");
        check(&Literal::new(&instance), &Solver::new(&instance.text()).unwrap(), &mut rng);
    }
}

#[test]
fn small_answers_match_trying_every_candidate() {
    let mut kinds = [0; 3];
    for_random_instances(2500, 7, |literal, solver, _| {
        let answer = literal.check_solver(solver);
        assert_eq!(answer, literal.answer());
        kinds[answer.map_or(0, |v| 1 + usize::from(v > 0))] += 1;
    });
    assert!(kinds.iter().all(|&count| count > 150), "impossible, zero and positive answers: {kinds:?}");
}

/// Past 64 islands a set takes several words, and elimination reaches its dense stage.
#[test]
fn larger_answers_are_proved_by_their_plans_and_cuts() {
    for_random_instances(40, 140, |literal, solver, _| _ = literal.check_solver(solver));
}

#[test]
fn any_threshold_can_be_probed() {
    for_random_instances(400, 10, |literal, solver, rng| {
        let candidate = rng.choice(literal.candidates()).unwrap() as f64;
        for v in [candidate + 0.5, (candidate - 0.5).max(0.0), 1e300, f64::INFINITY] {
            let probe = solver.probe(Threshold::new(v).unwrap());
            literal.check_probe(&probe);
            assert_eq!((probe.v, probe.flow), (v, literal.max_flow(v)));
        }
    });
}

#[test]
fn a_trace_replays_to_its_probe() {
    let mut undoing = 0;
    for_random_instances(1200, 14, |literal, solver, rng| {
        let v = rng.choice(literal.candidates()).unwrap().into();
        let trace = solver.trace(v);
        literal.check_trace(&trace, &solver.probe(v));
        let arcs = literal.arcs(f64::INFINITY);
        let goes_back = |arc: &[_]| !arcs.contains_key(&(arc[0], arc[1]));
        undoing += trace.steps.iter().filter(|step| step.path.windows(2).any(goes_back)).count();
    });
    assert!(undoing > 50, "only {undoing} paths undid anything");
}

#[test]
fn a_negative_or_nan_threshold_is_refused() {
    for v in [-1.0, f64::NAN, f64::NEG_INFINITY] {
        assert_eq!(sealift::probe(SAMPLE, v), Err(Error::Threshold(ThresholdError)));
        assert_eq!(sealift::trace(SAMPLE, v), Err(Error::Threshold(ThresholdError)));
    }
}

#[test]
fn distances_round_the_32_bit_boundary_are_exact() {
    for total in (1u64 << 31) - 3..(1 << 31) + 2 {
        let text = format!("1 4 2 5 5 0\n5\n1 1\n0\n0\n0\n1 3\n1 2 {}\n2 3 7\n", total - 7);
        let probe = sealift::probe(&text, f64::INFINITY).unwrap();
        assert_eq!(probe.shipments[1].distance, Some(total));
        assert_eq!(solved(&text).candidate_count, 4);
    }
}
