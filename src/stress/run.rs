//! A whole stress run: it tests until the first failure, shrinks that input, and looks for the cause.

use super::case::Case;
use super::clues::{self, Clue, SMALL_NUMBERS};
use super::diagnose::{PartialMatch, diagnose, partial_matches};
use super::experiments::{Evidence, locate};
use super::mistake::Mistake;
use super::schedule::{MAX_TINY_ISLANDS, TestKind, medium_test, tests, tiny_test};
use super::shrink::shrink;
use super::stage::Stage;
use super::trial::{Activity, Program, Reply, Run, Trial, Trials};
use crate::model::Format;

/// A failing input with at most this many islands can be worked through by hand.
const SMALL_ENOUGH: usize = 6;
/// A very long run keeps only its latest tests, so that memory stays bounded.
const MAX_HISTORY: usize = 50_000;

/// The settings of a run. The same settings always give the same tests.
#[derive(Clone, Copy, Debug)]
pub struct StressSettings {
    pub format: Format,
    pub seed: u64,
    pub tests: u64,
    /// No input will have more islands than this, which must be at least 1.
    pub max_islands: usize,
}

/// The result of a stress run.
#[derive(Clone, Debug)]
pub struct StressOutcome {
    /// The number of tests that ran, including the first failure.
    pub tests: u64,
    pub finding: Option<Finding>,
}

/// The smallest failure found.
#[derive(Clone, Debug)]
pub struct Finding {
    /// The kind of test on which the program first failed.
    pub test_kind: TestKind,
    pub case: Case,
    pub expected: i64,
    pub run: Run,
    pub diagnosis: Diagnosis,
    /// The total number of times that the program was run.
    pub runs: usize,
}

/// What is known about the cause of a failure. Every part may be empty.
#[derive(Clone, Debug, Default)]
pub struct Diagnosis {
    /// The known mistakes that together predict every run.
    pub mistakes: Vec<Mistake>,
    /// If `mistakes` is empty, these are the mistakes that predict at least the shrunk case.
    pub partial_matches: Vec<PartialMatch>,
    /// The result of the experiments, which are skipped if the known mistakes already give the stage.
    pub evidence: Option<Evidence>,
    pub clue: Option<Clue>,
}

impl Diagnosis {
    /// Returns the stage at fault, unless that is unknown or the mistakes lie in different stages.
    pub fn stage(&self) -> Option<Stage> {
        let first = self.mistakes.first().and_then(|mistake| mistake.stage());
        let shared = first.filter(|_| self.mistakes.iter().all(|mistake| mistake.stage() == first));
        shared.or(self.evidence.map(Evidence::stage))
    }
}

/// Tests `program`.
///
/// # Errors
/// Returns any error from `Program::run`.
pub fn stress<P: Program>(program: &mut P, settings: StressSettings) -> Result<StressOutcome, P::Error> {
    let StressSettings { format, seed, tests: count, max_islands } = settings;
    let mut trials = Trials { program, history: Vec::new(), max_islands };
    for (passed, (test_kind, case)) in (0..).zip(tests(format, seed, count, max_islands)) {
        trials.program.begin(Activity::Testing { passed, islands: case.islands.len() });
        let mut trial = trials.run(case)?;
        // A first start can be slow, as when a virus scanner reads the program, so a time-out gets a second try.
        if let Some(slow) = trial.take_if(|trial| trial.run.reply == Reply::TimedOut) {
            trials.history.pop();
            trial = trials.run(slow.case)?;
        }
        if let Some(failure) = trial.filter(|trial| !trial.is_right()) {
            let finding = investigate(&mut trials, failure, test_kind, settings)?;
            return Ok(StressOutcome { tests: passed + 1, finding: Some(finding) });
        }
        if trials.history.len() == MAX_HISTORY {
            trials.history.drain(..MAX_HISTORY / 2);
        }
    }
    Ok(StressOutcome { tests: settings.tests, finding: None })
}

fn investigate<P: Program>(
    trials: &mut Trials<P>,
    first: Trial,
    test_kind: TestKind,
    settings: StressSettings,
) -> Result<Finding, P::Error> {
    let mut failure = shrink_with_restarts(trials, first.clone(), settings)?;
    trials.program.begin(Activity::Diagnosing);
    let mut is_repeatable = fails_again(trials, &failure)?;
    if !is_repeatable && first.run.reply == Reply::TimedOut {
        // Shrinking uses a short timeout, so it may have mistaken a slow run for an endless one.
        is_repeatable = fails_again(trials, &first)?;
        failure = first;
    }
    let diagnosis = if is_repeatable {
        find_cause(trials, &failure, settings.seed)?
    } else {
        // A program that reads nothing works on uninitialised variables, so it often does not repeat itself.
        let clue = clues::unusable(trials, &failure, settings.seed)?.or(Some(Clue::NotRepeatable));
        Diagnosis { clue, ..Diagnosis::default() }
    };
    let Trial { case, expected, run } = failure;
    Ok(Finding { test_kind, case, expected, run, diagnosis, runs: trials.history.len() })
}

fn find_cause<P: Program>(trials: &mut Trials<P>, failure: &Trial, seed: u64) -> Result<Diagnosis, P::Error> {
    let mut diagnosis = Diagnosis { mistakes: diagnose(trials, failure, seed)?, ..Diagnosis::default() };
    let overflows = diagnosis.mistakes == [Mistake::Overflow];
    if diagnosis.mistakes.is_empty() {
        diagnosis.clue = clues::unusable(trials, failure, seed)?;
        if diagnosis.clue.is_some() {
            return Ok(diagnosis);
        }
        let is_small = failure.case.islands.len() <= SMALL_ENOUGH;
        if is_small && clues::needs_numbers_above(trials, failure, SMALL_NUMBERS)? {
            diagnosis.clue = Some(Clue::LargeNumbers);
        } else if !matches!(failure.run.reply, Reply::Answer(_))
            && clues::trips_on_blank_line(trials, failure)?
        {
            diagnosis.clue = Some(Clue::BlankLine);
        }
    }
    if diagnosis.mistakes.is_empty() || overflows {
        let needs_large_numbers = overflows || diagnosis.clue == Some(Clue::LargeNumbers);
        diagnosis.evidence = locate(trials, failure, seed, needs_large_numbers)?;
    }
    if diagnosis.stage().is_none()
        && diagnosis.mistakes.is_empty()
        && diagnosis.clue.is_none()
        && clues::needs_special_cargo(trials, failure)?
    {
        diagnosis.clue = Some(Clue::SpecialCargo);
    }
    if diagnosis.mistakes.is_empty() {
        diagnosis.partial_matches = partial_matches(&trials.history, failure);
    }
    Ok(diagnosis)
}

fn fails_again<P: Program>(trials: &mut Trials<P>, failure: &Trial) -> Result<bool, P::Error> {
    Ok(trials.run(failure.case.clone())?.is_some_and(|again| again.fails_like(failure)))
}

/// Shrinking can reach a local minimum, although a smaller failing input with another shape exists. If a wrong answer's
/// input stays large, this looks for a few other failures and shrinks those too.
fn shrink_with_restarts<P: Program>(
    trials: &mut Trials<P>,
    first: Trial,
    settings: StressSettings,
) -> Result<Trial, P::Error> {
    /// After this many runs, shrinking included, an input with up to 8 islands is accepted.
    const RUNS_FOR_SMALLEST: usize = 600;
    /// The limit while the best input still has more than 8 islands. Rare bugs in a flow need this many tests.
    const MAX_FURTHER_TESTS: u64 = 3000;
    const MAX_RESTARTS: u32 = 5;
    let (format, seed) = (settings.format, settings.seed.wrapping_add(1));
    let mut best = shrink(trials, first)?;
    let runs_before = trials.history.len();
    let mut restarts_left = if matches!(best.run.reply, Reply::Answer(_)) { MAX_RESTARTS } else { 0 };
    for index in 0..MAX_FURTHER_TESTS {
        let runs = trials.history.len() - runs_before;
        let small_enough = if runs < RUNS_FOR_SMALLEST { SMALL_ENOUGH } else { MAX_TINY_ISLANDS };
        if best.case.islands.len() <= small_enough || restarts_left == 0 {
            break;
        }
        let fresh = match index % 3 {
            0 => tiny_test(format, seed, index),
            1 => scaled_to_match(tiny_test(format, seed, index), &best.case),
            _ => medium_test(format, seed, index),
        };
        let Some(trial) = trials.run(fresh)? else { continue };
        if trial.run.reply == Reply::TimedOut {
            restarts_left -= 1;
        } else if trial.fails_like(&best) {
            restarts_left -= 1;
            let other = shrink(trials, trial)?;
            best = std::cmp::min_by_key(best, other, |trial| trial.case.islands.len());
        }
    }
    Ok(best)
}

/// Scales the numbers of `case` up to those of `model`. Some bugs, such as an infinity of 9,999, need long distances
/// rather than many islands.
fn scaled_to_match(case: Case, model: &Case) -> Case {
    let factor = |size: fn(&Case) -> u64| (2 * size(model) / size(&case).max(1)).max(1);
    let (cost_factor, amount_factor) = (factor(Case::total_cost), factor(Case::largest_amount));
    case.scaled(cost_factor, amount_factor)
}
