//! Finds the bug in someone's solution. The caller runs the program and words the facts.
//!
//! `tangle` and `chart` make inputs, `aim` picks those that show something, and `schedule` orders them.
//! `stress` tries them on a `Program`; at a failure `shrink` makes it small, `diagnose` holds the program
//! against the `plain` solver's switches, and `refute` proves its answer wrong.
//!
//! The page uses `examples`, `pack` and `hints`. What they call makes no `dyn` call, since a function in the
//! wasm's table cannot be cut from the element.

mod aim;
mod case;
mod chart;
mod diagnose;
mod examples;
mod hints;
mod mistake;
mod pack;
mod plain;
mod plain_flow;
mod refute;
mod schedule;
mod shrink;
mod stress;
mod tangle;
mod trial;

pub use case::Case;
pub use examples::{contest_example, random_example, sample};
pub use hints::{Hints, hints};
pub use mistake::Mistake;
pub use pack::{PackedTest, test_pack};
pub use refute::{FullArc, Refutation, refute};
pub use schedule::Stage;
pub use stress::{Finding, StressOutcome, StressSettings, stress};
pub use trial::{Activity, Patience, Program, Reply, Run};
