//! From the flow network's nodes to the map's places.

use crate::model::{PlaceId, Places, SourceId};
use crate::solver::flow::{Flow, Node};
use crate::solver::search::Solver;
use crate::view::frame::Cargo;

/// The map does not show the supply, which is given the base's place.
pub fn place_of(solver: &Solver, node: Node) -> PlaceId {
    let places = Places::of(solver.problem());
    match node {
        Node::In(row) | Node::Out(row) => solver.distances.islands()[row as usize].into(),
        Node::Source(source) => places.source(SourceId::new(source as usize)),
        Node::Supply | Node::Base => places.base(),
    }
}

/// The shipments of `flow`, between places.
pub fn shipments(solver: &Solver, flow: &Flow) -> Vec<Cargo> {
    let mut shipments = Vec::new();
    let mut add = |from: Node, to: Node, amount: u64| {
        if amount > 0 {
            shipments.push(Cargo { ends: [from, to].map(|node| place_of(solver, node)), amount });
        }
    };
    for (link, &amount) in solver.network.links.iter().zip(&flow.loaded) {
        add(Node::Source(link.source), Node::In(link.island), amount);
    }
    for (row, loads) in (0..).zip(&flow.shipped) {
        loads.iter().for_each(|load| add(Node::Out(row), Node::In(load.to), load.amount));
        add(Node::Out(row), Node::Base, flow.delivered[row as usize]);
    }
    shipments
}
