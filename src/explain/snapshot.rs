//! A probe stopped part-way, by running the same flow code again up to one of its events.

use crate::solver::flow::{self, Flow, Levels, Node, Observer, Reach, Residual};
use crate::solver::search::{ProbeState, Solver};

pub struct FlowSnapshot {
    pub flow: Flow,
    /// As they were at the start of the phase; at the end of the probe, they mark the cut.
    pub levels: Levels,
    /// The augmenting path, if the event was a path, and how much it carries.
    pub path: Vec<Node>,
    pub amount: u64,
    /// Whether `flow` is still as it was before that path was used.
    pub is_pending: bool,
    pub is_final: bool,
}

struct Stopper {
    events_left: usize,
    levels: Option<Levels>,
    path: Vec<Node>,
    amount: u64,
}

impl Observer for Stopper {
    fn phase(&mut self, levels: &Levels) -> bool {
        self.levels = Some(levels.clone());
        self.events_left -= 1;
        self.events_left > 0
    }

    fn path(&mut self, path: &mut dyn Iterator<Item = Node>, amount: u64) -> bool {
        self.events_left -= 1;
        if self.events_left == 0 {
            self.path.extend(path);
            self.amount = amount;
        }
        self.events_left > 0
    }
}

impl FlowSnapshot {
    /// If this is the snapshot of `event`, and that is a path, returns the state just before the path was used.
    pub fn before_augmenting(self, solver: &Solver, probe: &ProbeState, event: usize) -> Self {
        if self.path.is_empty() {
            return self;
        }
        // Every phase starts with its breadth-first search, so a path is never the first event.
        Self { flow: snapshot(solver, probe, Some(event - 1)).flow, is_pending: true, ..self }
    }
}

/// The state just after `event`, counted from 0. With none, or one past the last, the finished probe.
pub fn snapshot(solver: &Solver, probe: &ProbeState, event: Option<usize>) -> FlowSnapshot {
    if let Some(event) = event {
        let mut stopper =
            Stopper { events_left: event.saturating_add(1), levels: None, path: Vec::new(), amount: 0 };
        let mut residual = Residual::new(&solver.network, &probe.open, Flow::empty(&solver.network));
        flow::maximise(&mut residual, Reach::NearestExits, Some(&mut stopper));
        if let Stopper { events_left: 0, levels: Some(levels), path, amount } = stopper {
            return FlowSnapshot {
                flow: residual.flow,
                levels,
                path,
                amount,
                is_pending: false,
                is_final: false,
            };
        }
    }
    FlowSnapshot {
        flow: probe.acyclic_flow(),
        levels: probe.levels.clone(),
        path: Vec::new(),
        amount: 0,
        is_pending: false,
        is_final: true,
    }
}
