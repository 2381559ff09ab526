//! A whole run: test until the first failure, shrink it, and look for its cause.

use super::case::Case;
use super::diagnose::{diagnose, hangs_on_size};
use super::mistake::Mistake;
use super::schedule::{MAX_TINY_ISLANDS, Stage, middling_test, tests, tiny_test};
use super::shrink::shrink;
use super::trial::{Activity, Program, Reply, Run, Trial, Trials};
use crate::model::Format;

/// A failure with no more islands than this can be worked through by hand.
const SMALL_ENOUGH: usize = 6;
/// A very long run keeps only its latest tests, so that memory stays bounded.
const MAX_REMEMBERED: usize = 50_000;

/// What to run. The same settings give the same tests.
#[derive(Clone, Copy, Debug)]
pub struct StressSettings {
    pub format: Format,
    pub seed: u64,
    pub tests: u64,
}

/// How a run ended.
#[derive(Clone, Debug)]
pub struct StressOutcome {
    /// How many tests ran, up to and with the first failure.
    pub tests: u64,
    pub finding: Option<Finding>,
}

/// The smallest failure found.
#[derive(Clone, Debug)]
pub struct Finding {
    /// The stage of the first failure.
    pub stage: Stage,
    pub case: Case,
    pub expected: i64,
    pub run: Run,
    /// Whether it failed alike when given the case again.
    pub is_repeatable: bool,
    /// Whether it gets the case right with smaller numbers.
    pub hangs_on_size: bool,
    /// Those that together account for every run.
    pub mistakes: Vec<Mistake>,
    /// How often the program ran in all.
    pub runs: usize,
}

/// Tests `program`.
///
/// # Errors
/// Only those of the program's own `run`.
pub fn stress<P: Program>(program: &mut P, settings: StressSettings) -> Result<StressOutcome, P::Stop> {
    let mut trials = Trials { program, record: Vec::new() };
    for (passed, (stage, case)) in (0..).zip(tests(settings.format, settings.seed, settings.tests)) {
        trials.program.begin(Activity::Testing { passed, islands: case.islands.len() });
        if let Some(failure) = trials.run(case)?.filter(|trial| !trial.is_right()) {
            let finding = look_into(&mut trials, failure, stage, settings)?;
            return Ok(StressOutcome { tests: passed + 1, finding: Some(finding) });
        }
        if trials.record.len() == MAX_REMEMBERED {
            trials.record.drain(..MAX_REMEMBERED / 2);
        }
    }
    Ok(StressOutcome { tests: settings.tests, finding: None })
}

fn look_into<P: Program>(
    trials: &mut Trials<P>,
    first: Trial,
    stage: Stage,
    settings: StressSettings,
) -> Result<Finding, P::Stop> {
    let mut failure = smallest_like(trials, first.clone(), settings)?;
    trials.program.begin(Activity::Diagnosing);
    let mut is_repeatable = fails_again(trials, &failure)?;
    if !is_repeatable && first.run.reply == Reply::TimedOut {
        // Shrinking was in a hurry, and took a slow run for one that hangs.
        is_repeatable = fails_again(trials, &first)?;
        failure = first;
    }
    let mistakes = if is_repeatable { diagnose(trials, &failure, settings.seed)? } else { Vec::new() };
    let may_hang_on_size = is_repeatable && mistakes.is_empty() && failure.case.islands.len() <= SMALL_ENOUGH;
    let hangs_on_size = may_hang_on_size && hangs_on_size(trials, &failure)?;
    let Trial { case, expected, run } = failure;
    Ok(Finding {
        stage,
        case,
        expected,
        run,
        is_repeatable,
        hangs_on_size,
        mistakes,
        runs: trials.record.len(),
    })
}

fn fails_again<P: Program>(trials: &mut Trials<P>, failure: &Trial) -> Result<bool, P::Stop> {
    Ok(trials.run(failure.case.clone())?.is_some_and(|again| again.fails_like(failure)))
}

/// Shrinking can stick where every island is needed, though a smaller failure of another shape exists.
/// So a wrong answer that stays large gets a few fresh starts.
fn smallest_like<P: Program>(
    trials: &mut Trials<P>,
    first: Trial,
    settings: StressSettings,
) -> Result<Trial, P::Stop> {
    const FURTHER_TESTS: u64 = 600;
    /// For a failure that is not even tiny. A rare bug, as in undoing an undoing, needs so many.
    const MAX_FURTHER_TESTS: u64 = 3000;
    const FRESH_STARTS: u32 = 5;
    let (format, seed) = (settings.format, settings.seed.wrapping_add(1));
    let mut best = shrink(trials, first)?;
    let mut starts_left = if matches!(best.run.reply, Reply::Answer(_)) { FRESH_STARTS } else { 0 };
    for index in 0..MAX_FURTHER_TESTS {
        let small_enough = if index < FURTHER_TESTS { SMALL_ENOUGH } else { MAX_TINY_ISLANDS };
        if best.case.islands.len() <= small_enough || starts_left == 0 {
            break;
        }
        let fresh = match index % 3 {
            0 => tiny_test(format, seed, index),
            1 => as_large_as(tiny_test(format, seed, index), &best.case),
            _ => middling_test(format, seed, index),
        };
        let Some(trial) = trials.run(fresh)? else { continue };
        if trial.run.reply == Reply::TimedOut {
            starts_left -= 1;
        } else if trial.fails_like(&best) {
            starts_left -= 1;
            let other = shrink(trials, trial)?;
            best = std::cmp::min_by_key(best, other, |trial| trial.case.islands.len());
        }
    }
    Ok(best)
}

/// A bug may need long ways and not many islands, as an infinity of 9,999 does.
fn as_large_as(case: Case, model: &Case) -> Case {
    let factor = |size: fn(&Case) -> u64| (2 * size(model) / size(&case).max(1)).max(1);
    let (for_costs, for_amounts) = (factor(Case::total_cost), factor(Case::largest_amount));
    case.scaled(for_costs, for_amounts)
}
