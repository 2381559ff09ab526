//! Listens to the flow code at work, to record a probe's augmenting paths.

use super::{Solver, Threshold};
use crate::flow::{self, Flow, Levels, Node, Observer, Reach, Residual};
use crate::results::{NetworkNode, Trace, TraceStep};

/// A trace ends before the path that would take it past this many nodes in all.
pub const TRACE_NODE_LIMIT: usize = 200_000;

struct Recorder<'a> {
    solver: &'a Solver,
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
        let path: Vec<_> = nodes.map(|node| self.solver.name(node)).collect();
        self.nodes += path.len();
        self.trace.complete = self.nodes <= TRACE_NODE_LIMIT;
        if self.trace.complete {
            self.trace.steps.push(TraceStep { phase: self.phase, path, amount });
        }
        self.trace.complete
    }
}

impl Solver {
    /// The augmenting paths of `probe(v)`, up to [`TRACE_NODE_LIMIT`] nodes.
    pub fn trace(&self, v: Threshold) -> Trace {
        let open = self.distances.open_pairs(v.floor(), None, None);
        let mut recorder =
            Recorder { solver: self, trace: Trace { steps: vec![], complete: true }, phase: 0, nodes: 0 };
        flow::maximise(
            &mut Residual::new(&self.network, &open, Flow::empty(&self.network)),
            Reach::NearestExits,
            Some(&mut recorder),
        );
        recorder.trace
    }

    fn name(&self, node: Node) -> NetworkNode {
        let number = |row: u32| self.distances.islands()[row as usize].number();
        match node {
            Node::Supply => NetworkNode::Supply,
            Node::Source(index) => NetworkNode::Source(index + 1),
            Node::In(row) => NetworkNode::In(number(row)),
            Node::Out(row) => NetworkNode::Out(number(row)),
            Node::Base => NetworkNode::Base,
        }
    }
}
