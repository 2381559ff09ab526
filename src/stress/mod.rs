//! Finds the bug in someone's solution. The caller runs the program, and turns the results into sentences.
//!
//! `random_case` and `geometric` generate inputs, `goal` selects the useful ones, and `schedule` orders them.
//! `run` tries them on a `Program`. After a failure, `shrink` makes the input small, `diagnose` compares the
//! program with mutations of the `textbook` solver, and `refute` proves that its answer is wrong. If no known
//! mistake fits, `experiments` finds the stage at fault, and `clues` looks for causes outside the algorithm.
//!
//! The page uses only `examples`, `pack` and `hints`.

mod case;
mod clues;
mod diagnose;
mod examples;
mod experiments;
mod geometric;
mod goal;
mod hints;
mod mistake;
mod pack;
mod random_case;
mod refute;
mod run;
mod schedule;
mod shrink;
mod stage;
mod textbook;
mod textbook_flow;
mod trial;
mod working;

pub use case::Case;
pub use clues::Clue;
pub use diagnose::PartialMatch;
pub use examples::{contest_example, generate_case, random_example};
pub use experiments::{Evidence, NetworkArc};
pub use hints::{Hints, hints};
pub use mistake::Mistake;
pub use pack::{PackedTest, test_pack};
pub use refute::{FullArc, Refutation, refute};
pub use run::{Diagnosis, Finding, StressOutcome, StressSettings, stress};
pub use schedule::TestKind;
pub use stage::Stage;
pub use trial::{Activity, Program, Reply, Run, Timeout};
pub use working::Working;
