//! The two painters of a scene.

#[cfg(target_arch = "wasm32")]
pub mod canvas;
mod style;
pub mod svg;

pub use style::Palette;
