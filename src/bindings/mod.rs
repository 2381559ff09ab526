//! The WebAssembly exports. `www/core` wraps them in the public interface.

mod chart;
mod engine;
mod lesson;
mod values;
