//! Records a probe's augmenting paths by observing Dinic's algorithm.

use super::threshold::Threshold;
use crate::solver::distances::Distances;
use crate::solver::flow::{self, Flow, Levels, Network, Node, Observer, Reach, Residual};
use crate::solver::results::{NetworkNode, Trace, TraceStep};

/// The maximum number of nodes in all paths of a trace together. A longer trace is cut short.
pub const TRACE_NODE_LIMIT: usize = 200_000;

/// Stops Dinic's algorithm where a trace would be cut short.
#[derive(Default)]
pub struct NodeLimit {
    nodes: usize,
}

impl NodeLimit {
    pub fn is_exceeded(&self) -> bool {
        self.nodes > TRACE_NODE_LIMIT
    }
}

impl Observer for NodeLimit {
    fn phase(&mut self, _: &Levels) -> bool {
        true
    }

    fn path(&mut self, nodes: &mut dyn Iterator<Item = Node>, _: u64) -> bool {
        self.nodes += nodes.count();
        !self.is_exceeded()
    }
}

struct Recorder<'a> {
    distances: &'a Distances,
    trace: Trace,
    phase: u32,
    nodes: usize,
}

impl Observer for Recorder<'_> {
    fn phase(&mut self, _: &Levels) -> bool {
        self.phase += 1;
        true
    }

    fn path(&mut self, nodes: &mut dyn Iterator<Item = Node>, amount: u64) -> bool {
        let path: Vec<_> = nodes.map(|node| name(self.distances, node)).collect();
        self.nodes += path.len();
        self.trace.complete = self.nodes <= TRACE_NODE_LIMIT;
        if self.trace.complete {
            self.trace.steps.push(TraceStep { phase: self.phase, path, amount });
        }
        self.trace.complete
    }
}

pub fn record(network: &Network, distances: &Distances, v: Threshold) -> Trace {
    let open = distances.open_pairs(v.floor(), None, None);
    let mut recorder =
        Recorder { distances, trace: Trace { steps: vec![], complete: true }, phase: 0, nodes: 0 };
    let mut residual = Residual::new(network, &open, Flow::empty(network));
    flow::maximise(&mut residual, Reach::NearestExits, Some(&mut recorder));
    recorder.trace
}

fn name(distances: &Distances, node: Node) -> NetworkNode {
    let number = |row: u32| distances.islands()[row as usize].number();
    match node {
        Node::Supply => NetworkNode::Supply,
        Node::Source(index) => NetworkNode::Source(index + 1),
        Node::In(row) => NetworkNode::In(number(row)),
        Node::Out(row) => NetworkNode::Out(number(row)),
        Node::Base => NetworkNode::Base,
    }
}
