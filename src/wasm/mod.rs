//! The interface to JavaScript: the functions that the module exports, and the types that they pass.

#[cfg(target_arch = "wasm32")]
mod exports;
#[cfg(feature = "full")]
pub mod types;
