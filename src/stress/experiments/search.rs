//! Tests the search, by changing the candidates without the network, and the network without the candidates.

use super::evidence::Evidence;
use super::runner::{Observation, Runner};
use super::template::{AMPLE, Template};
use crate::model::Format;
use crate::stress::case::{Case, Island, Route};
use crate::stress::random_case::with_random_cargo;
use crate::stress::trial::{Program, Reply};

/// Each failing input is compared with this many others that have the same routes and the same answer.
const VARIANTS_PER_FAILURE: usize = 4;
const TRIES_PER_FAILURE: usize = 300;
const MIN_COMPARISONS: usize = 12;
const MIN_FIXED: usize = 6;

/// The effect of an unused route that costs exactly the answer.
pub struct AddedCandidate {
    /// The failing inputs that stay wrong, or that an unused route of another cost fixes too.
    pub unexplained: Vec<Observation>,
    pub evidence: Option<Evidence>,
}

pub fn add_answer_as_candidate<P: Program>(
    runner: &mut Runner<P>,
    failures: &[Observation],
) -> Result<AddedCandidate, P::Error> {
    let (mut unexplained, mut fixes_all) = (Vec::new(), true);
    for failure in failures {
        // A missing candidate can only make the output too high.
        let answer = if failure.is_too_high() { failure.expected as u64 } else { 0 };
        let is_fixed = answer > 0 && runner.passes(with_unused_route(&failure.case, answer))?;
        fixes_all &= is_fixed;
        if !is_fixed || runner.passes(with_unused_route(&failure.case, answer - 1))? {
            unexplained.push(failure.clone());
        }
    }
    let (fixed, tried) = (failures.len() - unexplained.len(), failures.len());
    let is_clear = fixes_all && fixed >= MIN_FIXED.max(tried.div_ceil(2));
    Ok(AddedCandidate {
        unexplained,
        evidence: is_clear.then_some(Evidence::MissingCandidate { fixed, tried }),
    })
}

/// Checks that the output depends only on the routes and on the right answer. That is true of every bug in the
/// search, because the cargo and the limits reach the search only through which candidates are feasible.
pub fn ignores_cargo_and_limits<P: Program>(
    runner: &mut Runner<P>,
    failures: &[Observation],
) -> Result<bool, P::Error> {
    let mut comparisons = 0;
    for failure in failures {
        let variants: Vec<Case> = (0..TRIES_PER_FAILURE)
            .map(|_| with_random_cargo(&mut runner.random, &failure.case))
            .filter(|variant| variant.answer() == Some(failure.expected))
            .take(VARIANTS_PER_FAILURE)
            .collect();
        for seen in runner.observe_all(variants)? {
            if !have_same_output(&seen, failure) {
                return Ok(false);
            }
            comparisons += 1;
        }
    }
    for group in rare_groups(runner.format) {
        if !runner.observe_all(group)?.windows(2).all(|pair| have_same_output(&pair[0], &pair[1])) {
            return Ok(false);
        }
    }
    Ok(comparisons >= MIN_COMPARISONS)
}

/// Where the answer is -1, a search may read past the end of its candidates, so all wrong outputs count as the same.
fn have_same_output(one: &Observation, other: &Observation) -> bool {
    one.printed == other.printed || (one.expected == -1 && !one.is_right() && !other.is_right())
}

/// Lists groups of inputs with the same routes and the same answer, which random variants seldom cover.
fn rare_groups(format: Format) -> [Vec<Case>; 3] {
    // The answer is 0 with or without a shipment. A network that opens pairs at K < V tells these apart.
    let free_route = |exit| Template::new(2, AMPLE, AMPLE).source(1, &[0]).exits(&[exit]).route(0, 1, 0);
    // The answer is -1 because no path leads to the exit, or because half or nearly none of the cargo fits.
    let impossible =
        |island, cargo| Template::new(3, 1, 1).source(cargo, &[island]).exits(&[1]).route(0, 1, 5);
    // Both routes cost the same. A loop that misses the first or the last island tells them apart.
    let tie = |(from, to)| Template::new(4, 1, 1).source(1, &[from]).exits(&[to]).path(&[0, 1]).path(&[2, 3]);
    let groups = [
        [(0, 1), (1, 0), (2, 3), (3, 2)].map(tie).into(),
        vec![free_route(0), free_route(1)],
        vec![impossible(2, 1), impossible(0, 2), impossible(1, 2), impossible(0, AMPLE)],
    ];
    groups.map(|group| group.iter().map(|template| template.case(format)).collect())
}

/// Looks for something that only the search can cause. Ignoring the cargo is not enough: a program that doubles every
/// distance ignores it too, and so does one whose flow is always 0.
pub fn find_evidence<P: Program>(
    runner: &mut Runner<P>,
    failures: &[Observation],
) -> Result<Option<Evidence>, P::Error> {
    let format = runner.format;
    let one_route = |cost| Template::new(2, 1, 1).source(1, &[0]).exits(&[1]).route(0, 1, cost).case(format);
    let by_cost = runner.observe_all((1..=16).map(one_route))?;
    // A bug in any stage can make a program print nothing but 0 and -1.
    if runner.trials.history.iter().all(|trial| !matches!(trial.run.reply, Reply::Answer(1..))) {
        return Ok(None);
    }
    for failure in failures {
        let answer = failure.expected.max(1) as u64;
        let costs = [0, answer - 1, answer + 1, failure.case.total_cost() + 2];
        let seen = runner.observe_all(costs.map(|cost| with_unused_route(&failure.case, cost)))?;
        if failure.expected != -1 && seen.windows(2).any(|pair| pair[0].printed != pair[1].printed) {
            return Ok(Some(Evidence::DependsOnOtherCandidates));
        }
    }
    if let Some(failure) = failures.iter().find(|failure| failure.expected <= 0) {
        return Ok(Some(Evidence::WrongAtEnd(failure.expected)));
    }
    if runner.renumbering_fixes_most(failures)? {
        return Ok(Some(Evidence::DependsOnIslandOrder));
    }
    let right = by_cost.iter().filter(|seen| seen.is_right()).count();
    // A program that takes each route's cost for 1 is right for one cost, but its bug is in the distances.
    Ok((2..by_cost.len()).contains(&right).then_some(Evidence::DependsOnCost))
}

/// Adds two islands that are joined only to each other. That adds `cost` to the candidates, and changes no flow.
fn with_unused_route(case: &Case, cost: u64) -> Case {
    let mut case = case.clone();
    let first = case.islands.len();
    let island = Island { sources: Vec::new(), is_exit: true, ..case.islands[0] };
    case.islands.extend([island.clone(), island]);
    case.routes.push(Route { from: first, to: first + 1, cost });
    case
}
