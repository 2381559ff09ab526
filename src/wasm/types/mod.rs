//! Types that exist only to be passed to or from TypeScript, and the writer of all TypeScript declarations.

mod edit;
mod outline;
#[cfg(feature = "typescript")]
pub mod typescript;

pub use edit::EditRequest;
pub use outline::packed_outline;
