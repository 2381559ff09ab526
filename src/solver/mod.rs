//! The solver. `distances` finds K and the candidates, `flow` finds one maximum flow, and `search` runs the
//! binary search.

pub mod bits;
pub mod distances;
pub mod flow;
pub mod progress;
pub mod results;
pub mod search;
