//! Chooses among the possible interpretations of a text. Start with `policy`, which lists them in order.

mod cleanup;
mod fit;
mod interpretation;
mod policy;
mod rules;
mod series;

pub use interpretation::{Accepted, Interpretation};
pub use policy::interpret;
