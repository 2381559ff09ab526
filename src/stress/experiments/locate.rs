//! Runs the experiments in order, and stops at the first conclusion.

use super::evidence::Evidence;
use super::routes::{self, RouteEffect};
use super::runner::{Observation, Runner};
use super::{carry_over, rules, search};
use crate::random::Random;
use crate::stress::diagnose::partial_matches;
use crate::stress::schedule::{MAX_MEDIUM_ISLANDS, tiny_test};
use crate::stress::stage::Stage;
use crate::stress::trial::{Program, Trial, Trials};

/// The experiments compare this many failing inputs, if so many can be found.
const FAILURES_WANTED: usize = 12;
/// The number of new tests that are tried in search of them.
const MAX_NEW_TESTS: u64 = 200;

/// Returns the evidence against one stage, or `None` if the experiments do not agree.
///
/// `needs_large_numbers` says that the program passes with small numbers. An overflow can imitate a bug in any later
/// stage, so only the distances are then examined.
pub fn locate<P: Program>(
    trials: &mut Trials<P>,
    failure: &Trial,
    seed: u64,
    needs_large_numbers: bool,
) -> Result<Option<Evidence>, P::Error> {
    // With more islands, a route for every pair would exceed the 1,000 routes that programs expect.
    let is_small = |seen: &Observation| seen.case.islands.len() <= MAX_MEDIUM_ISLANDS;
    let Some(shrunk) = Observation::of(failure).filter(is_small) else { return Ok(None) };
    let runner = &mut Runner::new(trials, failure.case.format, Random::new(seed, u64::MAX - 1));
    let failures = collect_failures(runner, shrunk, seed)?;

    let added = search::add_answer_as_candidate(runner, &failures)?;
    if added.evidence.is_some() {
        return Ok(added.evidence);
    }
    // Direct routes also help a search that takes its candidates from the routes. So the inputs that one more
    // candidate fixes say nothing about the distances.
    let route_effect = routes::rewrite_routes(runner, &added.unexplained)?;
    if let RouteEffect::Fixes(evidence) = route_effect {
        return Ok((!shows_another_bug(runner, failure, &failures[0])?).then_some(evidence));
    }
    if needs_large_numbers {
        return Ok(None);
    }
    if let Some(evidence) = carry_over::between_probes(runner)? {
        return Ok(Some(evidence));
    }
    let ignores_cargo = search::ignores_cargo_and_limits(runner, &failures)?;
    if ignores_cargo && let Some(evidence) = search::find_evidence(runner, &failures)? {
        return Ok(Some(evidence));
    }
    // A bug in the network or the flow depends on the cargo or the limits, and does not depend on the routes.
    let may_be_in_probe = !ignores_cargo && route_effect == RouteEffect::None;
    let evidence = rules::apply(runner, &failures)?;
    Ok(evidence.filter(|evidence| may_be_in_probe || evidence.stage() == Stage::Distances))
}

/// A program may have a bug in its distances and also, say, not split its islands. If the shrunk case shows the second
/// bug, blaming the distances would send the user to the wrong place for that case.
fn shows_another_bug<P: Program>(
    runner: &mut Runner<P>,
    failure: &Trial,
    shrunk: &Observation,
) -> Result<bool, P::Error> {
    let matches = partial_matches(&runner.trials.history, failure);
    let is_elsewhere = matches.iter().all(|found| found.mistake.stage() != Some(Stage::Distances));
    Ok(!matches.is_empty()
        && is_elsewhere
        && routes::rewrite_routes(runner, std::slice::from_ref(shrunk))? == RouteEffect::None)
}

/// New failures are preferred to those met while shrinking, which are nearly copies of each other.
fn collect_failures<P: Program>(
    runner: &mut Runner<P>,
    shrunk: Observation,
    seed: u64,
) -> Result<Vec<Observation>, P::Error> {
    let mut failures = vec![shrunk];
    for index in 0..MAX_NEW_TESTS {
        if failures.len() == FAILURES_WANTED {
            break;
        }
        let case = tiny_test(runner.format, seed.wrapping_add(2), index);
        failures.extend(runner.observe(case)?.filter(|seen| !seen.is_right()));
    }
    let earlier = runner.trials.history.iter().rev().filter(|trial| !trial.is_right());
    for seen in earlier.filter_map(Observation::of) {
        let is_new = failures.iter().all(|known| known.case != seen.case);
        if failures.len() < FAILURES_WANTED && is_new && seen.case.islands.len() <= MAX_MEDIUM_ISLANDS {
            failures.push(seen);
        }
    }
    Ok(failures)
}
