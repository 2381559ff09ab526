//! Builds the data of `frame` by asking a solver.

mod arc;
mod cut;
mod diagram;
mod excerpt;
mod frame;
mod layout_input;
mod legs;
mod map_data;
mod network_graph;
mod nodes;
mod pairs;
mod pointing;
mod special;
mod stuck;

pub use frame::frame;
pub use map_data::map_data;
