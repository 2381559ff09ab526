//! Errors and warnings: as facts first, and only at the end as sentences with a line and a column.

mod diagnostic;
mod fault;
mod note;
mod quote;
mod warnings;
mod wording;

pub use diagnostic::{Diagnostic, InputError, Messages, Repair};
pub use fault::{Aside, Counted, Fault, RoutesGiven, WordIs};
pub use note::{Fix, Note};
pub use quote::Quote;
pub use warnings::Warnings;
