//! Checks for causes that lie outside the four stages. Each clue is reported only if a further run confirms it.

use super::case::Case;
use super::schedule::tiny_test;
use super::trial::{Program, Reply, Timeout, Trial, Trials};
use crate::model::Format;

/// The number of tests in each format that are compared.
const FORMAT_TESTS: u64 = 12;
const MAX_FORMAT_FAILURES: usize = 3;
/// No integer type, infinity or search bound is too small for numbers up to this.
pub const SMALL_NUMBERS: u64 = 1000;

/// A cause that a run has confirmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clue {
    /// The program did something else when it was given the same input again.
    NotRepeatable,
    /// The program did not read its standard input in any run.
    NeverReads,
    /// The program read its input, but printed nothing in any run.
    NeverPrints,
    /// The program fails most tests in the chosen format, and passes most in the other one.
    OtherFormat,
    /// The program passes once the blank line for special cargo has a number on it.
    BlankLine,
    /// The program passes the same case without its special cargo, and has never failed on a case that has none.
    SpecialCargo,
    /// The program passes the same case with smaller numbers, and has never failed with small ones.
    LargeNumbers,
}

/// Looks for a reason why the program cannot be tested at all, which makes a diagnosis pointless.
pub fn unusable<P: Program>(
    trials: &mut Trials<P>,
    failure: &Trial,
    seed: u64,
) -> Result<Option<Clue>, P::Error> {
    let is_silent =
        |trial: &Trial| matches!(&trial.run.reply, Reply::Unreadable(output) if output.trim().is_empty());
    Ok(if trials.history.iter().all(|trial| !trial.run.has_read_input) {
        Some(Clue::NeverReads)
    } else if trials.history.iter().all(is_silent) {
        Some(Clue::NeverPrints)
    } else {
        reads_other_format(trials, failure.case.format, seed)?.then_some(Clue::OtherFormat)
    })
}

fn reads_other_format<P: Program>(
    trials: &mut Trials<P>,
    format: Format,
    seed: u64,
) -> Result<bool, P::Error> {
    // Misreading the input can give 0 or -1 by chance, but hardly ever a positive answer.
    if trials.history.iter().filter(|trial| trial.expected > 0 && trial.is_right()).count() >= 3 {
        return Ok(false);
    }
    let other = if format == Format::Luogu { Format::Standard } else { Format::Luogu };
    let mut failures = 0;
    for case in (0..FORMAT_TESTS).map(|index| tiny_test(other, seed, index)) {
        // These runs stay out of the history, since a known mistake need not predict them.
        let trial = trials.run_unrecorded(case, Timeout::Short)?;
        failures += usize::from(!trial.is_some_and(|trial| trial.is_right()));
        if failures > MAX_FORMAT_FAILURES {
            return Ok(false);
        }
    }
    Ok(true)
}

pub fn trips_on_blank_line<P: Program>(trials: &mut Trials<P>, failure: &Trial) -> Result<bool, P::Error> {
    let case = &failure.case;
    let has_blank_line = |case: &Case| case.format == Format::Standard && case.special.is_empty();
    if !has_blank_line(case)
        || trials.history.iter().any(|trial| !trial.is_right() && !has_blank_line(&trial.case))
    {
        return Ok(false);
    }
    Ok(trials.run(Case { special: vec![1], ..case.clone() })?.is_some_and(|trial| trial.is_right()))
}

pub fn needs_special_cargo<P: Program>(trials: &mut Trials<P>, failure: &Trial) -> Result<bool, P::Error> {
    if trials.history.iter().any(|trial| !trial.is_right() && trial.case.special.is_empty()) {
        return Ok(false);
    }
    let mut case = Case { special: Vec::new(), ..failure.case.clone() };
    for island in &mut case.islands {
        island.sources.retain(|&source| source < case.cargo.len());
    }
    Ok(trials.run(case)?.is_some_and(|trial| trial.is_right()))
}

/// Checks that the program has failed only with numbers above `threshold`, and passes this case scaled down.
pub fn needs_numbers_above<P: Program>(
    trials: &mut Trials<P>,
    failure: &Trial,
    threshold: u64,
) -> Result<bool, P::Error> {
    if trials.history.iter().any(|trial| !trial.is_right() && trial.case.magnitude() <= threshold) {
        return Ok(false);
    }
    Ok(passes_scaled_down(trials, &failure.case, threshold)?
        && passes_scaled_down(trials, &failure.case, SMALL_NUMBERS / 10)?)
}

fn passes_scaled_down<P: Program>(
    trials: &mut Trials<P>,
    case: &Case,
    ceiling: u64,
) -> Result<bool, P::Error> {
    let [cost_factor, amount_factor] =
        [case.total_cost(), case.largest_amount()].map(|n| n.div_ceil(ceiling).max(1));
    let scaled_down = case
        .clone()
        .with_costs(|cost| (cost / cost_factor).max(1))
        .with_amounts(|amount| (amount / amount_factor).max(1));
    Ok(trials.run(scaled_down)?.is_some_and(|trial| trial.is_right()))
}
