//! Which mistakes would print a given number for one input. One input makes them hints, not a diagnosis.

use super::case::Case;
use super::mistake::{Mistake, Switch};
use super::plain::predicts;
use crate::solver::search::Solver;

/// Past these the plain solver would keep the caller waiting.
const MAX_ISLANDS: usize = 400;
const MAX_SOURCES: usize = 1000;

/// What may have led to a wrong answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hints {
    /// Each of these alone prints that very number.
    pub mistakes: Vec<Mistake>,
    /// A number of the input, or a sum of them, is past 32 bits. An overflow may print anything.
    pub may_overflow: bool,
}

/// `solver` has read `text`, and `claim` is not its answer. `None` if the input is too large to try.
pub fn hints(solver: &Solver, text: &str, claim: i64) -> Option<Hints> {
    let problem = solver.problem();
    if problem.islands.len() > MAX_ISLANDS || problem.sources.len() > MAX_SOURCES {
        return None;
    }
    let case = Case::as_written(solver, text);
    let mut mistakes = Vec::new();
    for switch in Switch::all(case.format) {
        if let Some(mistake) = switch.mistake()
            && !mistakes.contains(&mistake)
            && predicts(&case, switch, claim)
        {
            mistakes.push(mistake);
        }
    }
    Some(Hints { mistakes, may_overflow: case.magnitude() > i32::MAX as u64 })
}
