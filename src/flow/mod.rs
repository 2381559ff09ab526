//! Maximum flow in the network of one probe.

mod dinic;
mod levels;
mod network;
mod residual;
mod state;

pub use dinic::{Observer, maximise};
pub use levels::{Levels, UNREACHED};
pub use network::{Network, Node};
pub use residual::{Arc, Residual};
pub use state::Flow;
