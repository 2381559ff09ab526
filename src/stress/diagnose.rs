//! Finds the known mistakes that predict the program's output on every input, including extra inputs that are chosen to
//! disprove them.

use super::case::Case;
use super::clues::needs_numbers_above;
use super::mistake::{Mistake, Mutation};
use super::random_case::random_case;
use super::schedule::{MAX_MEDIUM_ISLANDS, SAFE_IN_32_BITS, tiny_test};
use super::textbook::{Prediction, SMALLEST_INFINITY, predict};
use super::trial::{Program, Trial, Trials};
use crate::model::Format;
use crate::random::Random;
use std::collections::{BTreeMap, BTreeSet};

/// The number of random cases that are searched for inputs on which two hypotheses disagree.
const POOL_SIZE: usize = 6000;
/// A mistake is confirmed on this many cases where it changes the answer. A few would not do: a program that doubles
/// `w` prints the same as `no-split` on most such cases.
const CONFIRMING_CASES: usize = 40;
const MIN_CONFIRMING_CASES: usize = 8;
/// The number of ordinary tests that a hypothesis must also predict. For example, a search that skips the first
/// candidate looks like `no-zero-candidate` until a test has a route that costs 0.
const CONTROL_CASES: u64 = 100;

/// A mistake that predicts the output for the shrunk case, but could not be confirmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PartialMatch {
    pub mistake: Mistake,
    /// The number of other runs that it does not predict. Runs on more than 40 islands are not counted.
    pub misses: usize,
}

/// A guess at what the program does wrong, as one or two mutations of the textbook solver.
type Hypothesis = Vec<Mutation>;

/// Returns the mistakes that together predict every run of the program. The list is often empty.
pub fn diagnose<P: Program>(
    trials: &mut Trials<P>,
    failure: &Trial,
    seed: u64,
) -> Result<Vec<Mistake>, P::Error> {
    if needs_numbers_above(trials, failure, SAFE_IN_32_BITS)? {
        return Ok(vec![Mistake::Overflow]);
    }
    let format = failure.case.format;
    // Small failures are checked first. They rule out most hypotheses, which saves solving the large cases.
    let mut evidence: Vec<&Trial> = trials.history.iter().collect();
    evidence.sort_by_cached_key(|trial| (trial.is_right(), trial.case.islands.len()));
    let mut hypotheses = all_hypotheses(format);
    hypotheses.retain(|hypothesis| evidence.iter().all(|trial| predicts_trial(hypothesis, trial)));
    if hypotheses.is_empty() {
        return Ok(Vec::new());
    }
    let pool = Pool {
        format,
        max_islands: trials.max_islands,
        random: Random::new(seed, u64::MAX),
        cases: Vec::new(),
    };
    let mut tester = HypothesisTester { trials, hypotheses, pool };
    for index in 0..CONTROL_CASES {
        tester.test(tiny_test(format, !seed, index))?;
    }
    while let Some(simplest) = tester.hypotheses.first().cloned() {
        if tester.confirms(&simplest)? {
            // Other hypotheses may have survived too. The mistakes are named only if all of those include them.
            let named = mistakes(&simplest);
            let is_sure = tester.hypotheses.iter().all(|rival| mistakes(rival).is_superset(&named));
            return Ok(named.into_iter().filter(|_| is_sure).collect());
        }
        tester.hypotheses.retain(|hypothesis| *hypothesis != simplest);
    }
    Ok(Vec::new())
}

/// Lists the mistakes that predict the program's output on `failure`, and that it may have besides another bug.
pub fn partial_matches(history: &[Trial], failure: &Trial) -> Vec<PartialMatch> {
    let small_runs: Vec<&Trial> =
        history.iter().filter(|trial| trial.case.islands.len() <= MAX_MEDIUM_ISLANDS).collect();
    let mut best = BTreeMap::new();
    for mutation in Mutation::all(failure.case.format) {
        let prediction = predict(&failure.case, &[mutation]);
        if let Some(mistake) = mutation.mistake()
            && prediction != Prediction::Anything
            && prediction.allows(&failure.case, &failure.run.reply)
            && !is_ruled_out(mutation, &small_runs)
        {
            let misses = small_runs.iter().filter(|trial| !predicts_trial(&[mutation], trial)).count();
            best.entry(mistake).and_modify(|known: &mut usize| *known = misses.min(*known)).or_insert(misses);
        }
    }
    let mut matches: Vec<_> =
        best.into_iter().map(|(mistake, misses)| PartialMatch { mistake, misses }).collect();
    matches.sort_by_cached_key(|found| found.misses);
    matches
}

/// On a tiny case, many mistakes give the same output by chance. A program that really makes one is also wrong
/// wherever that mistake matters, except in the few runs where its second bug cancels the first.
fn is_ruled_out(mutation: Mutation, runs: &[&Trial]) -> bool {
    let matters = |trial: &&&Trial| predict(&trial.case, &[mutation]) != Prediction::Exactly(trial.expected);
    let (right, wrong): (Vec<&Trial>, Vec<_>) =
        runs.iter().filter(matters).partition(|trial| trial.is_right());
    4 * right.len() > wrong.len()
}

/// Single mutations come before pairs, so that the simplest explanation is tried first.
fn all_hypotheses(format: Format) -> Vec<Hypothesis> {
    let mutations = Mutation::all(format);
    let mut hypotheses: Vec<Hypothesis> = mutations.iter().map(|&mutation| vec![mutation]).collect();
    for (index, &first) in mutations.iter().enumerate() {
        let others = mutations[..index].iter().filter(|other| other.mistake() != first.mistake());
        hypotheses.extend(others.map(|&second| vec![first, second]));
    }
    hypotheses
}

fn mistakes(mutations: &[Mutation]) -> BTreeSet<Mistake> {
    mutations.iter().filter_map(|mutation| mutation.mistake()).collect()
}

fn predicts_trial(hypothesis: &[Mutation], trial: &Trial) -> bool {
    predict(&trial.case, hypothesis).allows(&trial.case, &trial.run.reply)
}

/// A list of random cases, which are generated on first use.
struct Pool {
    format: Format,
    max_islands: usize,
    random: Random,
    cases: Vec<Case>,
}

impl Pool {
    /// Most cases are tiny. Some have 12 islands, to catch a bug that matches a hypothesis only on short paths.
    fn get(&mut self, index: usize) -> &Case {
        while self.cases.len() <= index {
            let islands = self.random.choose(&[2, 3, 4, 5, 6, 7, 8, 12]).min(self.max_islands);
            let case = random_case(&mut self.random, self.format, islands);
            // Long distances are avoided, because they would also trigger a separate bug: a small infinity such as
            // 9,999.
            if case.total_cost() < SMALLEST_INFINITY {
                self.cases.push(case);
            }
        }
        &self.cases[index]
    }

    /// Returns up to `max` cases on which the two hypotheses predict different outputs.
    fn distinguishing_cases(&mut self, one: &[Mutation], other: &[Mutation], max: usize) -> Vec<Case> {
        let if_distinguishing = |index| {
            let case = self.get(index);
            let predictions = [one, other].map(|hypothesis| predict(case, hypothesis));
            (predictions[0] != predictions[1] && !predictions.contains(&Prediction::Anything))
                .then(|| case.clone())
        };
        (0..POOL_SIZE).filter_map(if_distinguishing).take(max).collect()
    }
}

struct HypothesisTester<'a, 'p, P> {
    trials: &'a mut Trials<'p, P>,
    /// The hypotheses that have predicted every run so far.
    hypotheses: Vec<Hypothesis>,
    pool: Pool,
}

impl<P: Program> HypothesisTester<'_, '_, P> {
    fn test(&mut self, case: Case) -> Result<(), P::Error> {
        if !self.hypotheses.is_empty()
            && let Some(trial) = self.trials.run(case)?
        {
            self.hypotheses.retain(|hypothesis| predicts_trial(hypothesis, &trial));
        }
        Ok(())
    }

    /// Runs cases on which each of the hypothesis's mutations changes the answer, then one case against each rival.
    fn confirms(&mut self, simplest: &Hypothesis) -> Result<bool, P::Error> {
        for mutation in simplest {
            let without: Hypothesis = simplest.iter().copied().filter(|other| other != mutation).collect();
            let confirming = self.pool.distinguishing_cases(simplest, &without, CONFIRMING_CASES);
            if confirming.len() < MIN_CONFIRMING_CASES || !self.survives(simplest, confirming)? {
                return Ok(false);
            }
        }
        for rival in self.hypotheses.clone() {
            if rival == *simplest || !self.hypotheses.contains(&rival) {
                continue;
            }
            let decider = self.pool.distinguishing_cases(simplest, &rival, 1);
            if !self.survives(simplest, decider)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn survives(&mut self, simplest: &Hypothesis, cases: Vec<Case>) -> Result<bool, P::Error> {
        for case in cases {
            self.test(case)?;
            if !self.hypotheses.contains(simplest) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
