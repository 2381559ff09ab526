//! Finds where a mistake was made and what it was. `choose` decides whether the text is refused.

mod alignment;
mod error;
mod issues;
mod repair;
mod typo;

pub use alignment::{RowMismatch, by_rows};
pub use error::{best_error, by_numbers};
pub use issues::{routes_dropped, spaced_digits};
pub use typo::{Likelihood, Typo, single_typo};
