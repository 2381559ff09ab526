//! Maximum flow in the network of one probe.

mod dinic;
mod levels;
mod network;
mod residual;
mod state;

pub use dinic::{Observer, maximise};
pub use levels::{Levels, Reach, UNREACHED};
pub use network::{Network, Node};
pub use residual::Residual;
pub use state::Flow;
