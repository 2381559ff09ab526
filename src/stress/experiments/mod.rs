//! Finds the stage that a bug is in, by running the program on inputs that separate the stages.
//!
//! Each stage sees only a part of the input, so changing the other parts cannot affect it:
//!
//! - Only the distances see the routes. If other routes with the same K fix the output, the bug is there (`routes`).
//! - The search sees only the candidates and which of them are feasible. If the wrong output is the same for all
//!   inputs with the same routes and the same answer, the bug is there (`search`).
//! - A flow algorithm sees the shape of the network, but not what each arc stands for. A failure that follows one
//!   kind of arc is in the network, and one that follows a shape is in the flow (`patterns` and `rules`).
//!
//! `locate` runs these in order. Every conclusion needs a control that passes, and otherwise there is none.

mod carry_over;
mod evidence;
mod locate;
mod patterns;
mod routes;
mod rules;
mod runner;
mod search;
mod template;

pub use evidence::{Evidence, NetworkArc};
pub use locate::locate;
