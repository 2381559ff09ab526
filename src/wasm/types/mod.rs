//! Types that exist only to be passed to or from TypeScript, and the writer of all TypeScript declarations.

mod edit;
mod outline;
#[cfg(any(target_arch = "wasm32", feature = "typescript"))]
mod test_file;
#[cfg(feature = "typescript")]
pub mod typescript;

pub use edit::EditRequest;
pub use outline::packed_outline;
#[cfg(target_arch = "wasm32")]
pub use test_file::TestFile;
