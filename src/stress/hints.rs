//! Finds the mistakes that would print a given number for one input. A single input cannot prove that a program makes
//! any of them, so they are only hints.

use super::case::Case;
use super::mistake::{Mistake, Mutation};
use super::textbook::predicts;
use crate::solver::search::Solver;

/// On larger inputs the textbook solver is too slow for an interactive answer.
const MAX_ISLANDS: usize = 400;
const MAX_SOURCES: usize = 1000;

/// The possible causes of a wrong answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hints {
    /// A program with any one of these mistakes prints exactly the claimed number.
    pub mistakes: Vec<Mistake>,
    /// True if a number in the input, or a sum of them, needs more than 32 bits. An overflow can print anything.
    pub may_overflow: bool,
}

/// Returns `None` if the input is too large. `solver` must have read `text`, and `claim` must be a wrong answer.
pub fn hints(solver: &Solver, text: &str, claim: i64) -> Option<Hints> {
    let problem = solver.problem();
    if problem.islands.len() > MAX_ISLANDS || problem.sources.len() > MAX_SOURCES {
        return None;
    }
    let case = Case::as_written(solver, text);
    let answer = solver.solve().judge_answer();
    let mut mistakes = Vec::new();
    for mutation in Mutation::all(case.format) {
        if let Some(mistake) = mutation.mistake()
            && !mistakes.contains(&mistake)
            && predicts(&case, mutation, claim, answer)
        {
            mistakes.push(mistake);
        }
    }
    Some(Hints { mistakes, may_overflow: case.magnitude() > i32::MAX as u64 })
}
