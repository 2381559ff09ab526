//! Where a mistake was made, and what it was. Whether a text is refused is for `choose` to say.

mod facts;
mod refusal;
mod rows;

pub use facts::{routes_dropped, spaced_digits};
pub use refusal::{by_numbers, refusal};
pub use rows::{Blame, by_rows};
