//! Looks up one arc of the flow network. The solver never lists the arcs, since there may be millions.

use crate::solver::flow::{Flow, Node};
use crate::solver::search::{ProbeState, Solver};

pub struct Arc {
    pub flow: u64,
    pub capacity: u64,
    /// The step of the construction that adds it.
    pub build_step: u8,
}

/// The arc between two nodes in the network of `probe`, if there is one, with what `flow` sends along it.
pub fn arc(solver: &Solver, probe: &ProbeState, flow: &Flow, [from, to]: [Node; 2]) -> Option<Arc> {
    let network = &solver.network;
    let island = |row: u32| network.islands[row as usize];
    let (flow, capacity, build_step) = match (from, to) {
        (Node::Supply, Node::Source(source)) => {
            (flow.sent[source as usize], network.cargo[source as usize], 1)
        }
        (Node::In(a), Node::Out(b)) if a == b => (flow.through[a as usize], island(a).storage, 2),
        (Node::Source(source), Node::In(row)) => {
            let link = network.links_from(source as usize).find(|&link| network.links[link].island == row)?;
            (flow.loaded[link], network.loading_limit, 3)
        }
        (Node::Out(a), Node::In(b)) if probe.open.contains(a as usize, b as usize) => {
            (flow.shipment(a as usize, b as usize), island(a).shipment_limit, 4)
        }
        (Node::Out(a), Node::Base) if island(a).is_exit => {
            (flow.delivered[a as usize], island(a).shipment_limit, 5)
        }
        _ => return None,
    };
    Some(Arc { flow, capacity, build_step })
}
