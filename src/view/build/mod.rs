//! Builds the data of `picture` from a solver, which it borrows.

mod blockage;
mod diagram;
mod excerpt;
mod frame;
mod map_data;
mod nodes;
mod pairs;
mod pointing;
mod stuck;

pub use frame::frame;
pub use map_data::map_data;
