//! Finds the bug in someone's solution. The caller runs the program, and turns the results into sentences.
//!
//! `random_case` and `geometric` generate inputs, `goal` selects the useful ones, and `schedule` orders them.
//! `run` tries them on a `Program`. After a failure, `shrink` makes the input small, `diagnose` compares the
//! program with mutations of the `textbook` solver, and `refute` proves that its answer is wrong.
//!
//! The page uses only `examples`, `pack` and `hints`.

mod case;
mod diagnose;
mod examples;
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
mod textbook;
mod textbook_flow;
mod trial;

pub use case::Case;
pub use examples::{contest_example, generate_case, random_example};
pub use hints::{Hints, hints};
pub use mistake::Mistake;
pub use pack::{PackedTest, test_pack};
pub use refute::{FullArc, Refutation, refute};
pub use run::{Finding, StressOutcome, StressSettings, stress};
pub use schedule::TestKind;
pub use trial::{Activity, Program, Reply, Run, Timeout};
