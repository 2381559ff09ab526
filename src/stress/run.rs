//! A whole stress run: it tests until the first failure, shrinks that input, and looks for the cause.

use super::case::Case;
use super::diagnose::{depends_on_magnitude, diagnose};
use super::mistake::Mistake;
use super::schedule::{MAX_TINY_ISLANDS, TestKind, medium_test, tests, tiny_test};
use super::shrink::shrink;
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
    /// True if the program failed in the same way when it was given the case again.
    pub is_repeatable: bool,
    /// True if the program passes the same case with smaller numbers.
    pub depends_on_magnitude: bool,
    /// The known mistakes that together predict every run.
    pub mistakes: Vec<Mistake>,
    /// The total number of times that the program was run.
    pub runs: usize,
}

/// Tests `program`.
///
/// # Errors
/// Returns any error from `Program::run`.
pub fn stress<P: Program>(program: &mut P, settings: StressSettings) -> Result<StressOutcome, P::Error> {
    let mut trials = Trials { program, history: Vec::new() };
    for (passed, (test_kind, case)) in (0..).zip(tests(settings.format, settings.seed, settings.tests)) {
        trials.program.begin(Activity::Testing { passed, islands: case.islands.len() });
        if let Some(failure) = trials.run(case)?.filter(|trial| !trial.is_right()) {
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
    let mistakes = if is_repeatable { diagnose(trials, &failure, settings.seed)? } else { Vec::new() };
    let may_depend_on_magnitude =
        is_repeatable && mistakes.is_empty() && failure.case.islands.len() <= SMALL_ENOUGH;
    let depends_on_magnitude = may_depend_on_magnitude && depends_on_magnitude(trials, &failure)?;
    let Trial { case, expected, run } = failure;
    Ok(Finding {
        test_kind,
        case,
        expected,
        run,
        is_repeatable,
        depends_on_magnitude,
        mistakes,
        runs: trials.history.len(),
    })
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
    const FURTHER_TESTS: u64 = 600;
    /// The limit while the best input still has more than 8 islands. Rare bugs in a flow need this many tests.
    const MAX_FURTHER_TESTS: u64 = 3000;
    const MAX_RESTARTS: u32 = 5;
    let (format, seed) = (settings.format, settings.seed.wrapping_add(1));
    let mut best = shrink(trials, first)?;
    let mut restarts_left = if matches!(best.run.reply, Reply::Answer(_)) { MAX_RESTARTS } else { 0 };
    for index in 0..MAX_FURTHER_TESTS {
        let small_enough = if index < FURTHER_TESTS { SMALL_ENOUGH } else { MAX_TINY_ISLANDS };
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
