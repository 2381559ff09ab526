//! Maximum flow in the network of one probe.
//!
//! It relies on K being symmetric: one table of open pairs serves both as each island's receivers and as
//! its senders. One-way routes would need that table and its transpose.

mod dinic;
mod grow;
mod levels;
mod network;
mod pace;
mod push_relabel;
mod residual;
mod state;
mod withdraw;

pub use dinic::{Observer, maximise};
pub use grow::grow_across_cut;
pub use levels::{Levels, Reach, UNREACHED};
pub use network::{Network, Node};
pub use residual::Residual;
pub use state::Flow;
pub use withdraw::{amount_on_closed_pairs, withdraw};
