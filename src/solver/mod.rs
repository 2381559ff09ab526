//! The method. `distances` finds K and the candidates, `flow` runs one probe, and `search` bisects.

pub mod bits;
pub mod distances;
pub mod flow;
pub mod progress;
pub mod results;
pub mod search;
