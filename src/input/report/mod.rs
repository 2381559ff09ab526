//! Errors and warnings: as facts first, and only at the end as sentences with a line and a column.

mod diagnostic;
mod fault;
mod note;
mod quote;
mod wording;

pub use diagnostic::{Diagnostic, InputError, Messages};
pub use fault::{Aside, Counted, Fault, RoutesGiven, WordIs};
pub use note::{Note, Warnings};
pub use quote::Quote;
