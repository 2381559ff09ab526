//! Where a mistake was made, and what it was. Whether a text is refused is for `choose` to say.

mod facts;
mod mend;
mod refusal;
mod rows;
mod slip;

pub use facts::{routes_dropped, spaced_digits};
pub use refusal::{by_numbers, refusal};
pub use rows::{Blame, by_rows};
pub use slip::{Likelihood, Slip, slip};
