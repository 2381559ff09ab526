//! Everything that is drawn.
//!
//! In the worker, `build` asks the solver for the plain data of `frame`, with positions from `layout`. On the
//! page's thread, `timeline` and `scene` turn that data into shapes, and `paint` draws them.

pub mod build;
pub mod frame;
pub mod geometry;
pub mod layout;
pub mod paint;
pub mod scene;
pub mod timeline;
