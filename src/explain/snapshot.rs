//! A probe stopped part-way, by running the same flow code again up to one of its events.

use crate::solver::flow::{self, Flow, Levels, Node, Observer, Reach, Residual};
use crate::solver::search::{ProbeState, Solver};

pub struct FlowSnapshot {
    pub flow: Flow,
    /// As they were at the start of the phase; at the end of the probe, they mark the cut.
    pub levels: Levels,
    /// The path just filled, if the event was a path.
    pub path: Vec<Node>,
    pub is_final: bool,
}

struct Stopper {
    events_left: usize,
    levels: Option<Levels>,
    path: Vec<Node>,
}

impl Observer for Stopper {
    fn phase(&mut self, levels: &Levels) -> bool {
        self.levels = Some(levels.clone());
        self.events_left -= 1;
        self.events_left > 0
    }

    fn path(&mut self, path: &mut dyn Iterator<Item = Node>, _: u64) -> bool {
        self.events_left -= 1;
        if self.events_left == 0 {
            self.path.extend(path);
        }
        self.events_left > 0
    }
}

/// The state just after `event`, counted from 0. With none, or one past the last, the finished probe.
pub fn snapshot(solver: &Solver, probe: &ProbeState, event: Option<usize>) -> FlowSnapshot {
    if let Some(event) = event {
        let mut stopper = Stopper { events_left: event.saturating_add(1), levels: None, path: Vec::new() };
        let mut residual = Residual::new(&solver.network, &probe.open, Flow::empty(&solver.network));
        flow::maximise(&mut residual, Reach::NearestExits, Some(&mut stopper));
        if let Stopper { events_left: 0, levels: Some(levels), path } = stopper {
            return FlowSnapshot { flow: residual.flow, levels, path, is_final: false };
        }
    }
    FlowSnapshot {
        flow: probe.acyclic_flow(),
        levels: probe.levels.clone(),
        path: Vec::new(),
        is_final: true,
    }
}
