//! The shapes in which things cross to and from TypeScript, where they differ from the core's own.

mod edit;
mod outline;
#[cfg(feature = "typescript")]
pub mod typescript;

pub use edit::EditRequest;
pub use outline::packed_outline;
