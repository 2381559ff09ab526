//! From the flow network's nodes to the map's places.

use crate::model::{PlaceId, Places, SourceId};
use crate::solver::flow::Node;
use crate::solver::search::Solver;

/// The map does not show the supply, which is given the base's place.
pub fn place_of(solver: &Solver, node: Node) -> PlaceId {
    let places = Places::of(solver.problem());
    match node {
        Node::In(row) | Node::Out(row) => solver.distances.islands()[row as usize].into(),
        Node::Source(source) => places.source(SourceId::new(source as usize)),
        Node::Supply | Node::Base => places.base(),
    }
}
