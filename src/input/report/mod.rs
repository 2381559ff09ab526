//! Errors and warnings. They are held as data (`Issue`) while a text is read, and become sentences with a
//! line and a column (`Diagnostic`) at the end.

mod diagnostic;
mod fault;
mod issue;
mod quote;
mod warnings;
mod wording;

pub use diagnostic::{Diagnostic, InputError, Messages, Repair};
pub use fault::{Counted, Fault, Hint, RoutesGiven, WordError};
pub use issue::{Fix, Issue};
pub use quote::Quote;
pub use warnings::Warnings;
