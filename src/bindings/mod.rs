//! The WebAssembly exports. `www/core` wraps them in the public interface.

mod engine;
mod values;
