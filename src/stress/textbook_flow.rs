//! A simple version of Dinic's algorithm, for the textbook solver.

use crate::model::UNLIMITED;
use std::collections::VecDeque;

pub const SUPPLY: usize = 0;
pub const BASE: usize = 1;

/// How the reverse arcs are handled, correctly or with one of two bugs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ReverseArcs {
    Correct,
    NeverUpdated,
    /// Each starts with the capacity of its forward arc instead of 0.
    StartFull,
}

struct Arc {
    to: usize,
    residual: u64,
}

/// A residual graph. Each forward arc has an even index, and its reverse arc has the next index.
pub struct Network {
    arcs: Vec<Arc>,
    leaving: Vec<Vec<usize>>,
    reverse_arcs: ReverseArcs,
}

impl Network {
    pub fn new(nodes: usize, reverse_arcs: ReverseArcs) -> Self {
        Self { arcs: Vec::new(), leaving: vec![Vec::new(); nodes], reverse_arcs }
    }

    pub fn add(&mut self, from: usize, to: usize, residual: u64) {
        self.leaving[from].push(self.arcs.len());
        self.leaving[to].push(self.arcs.len() + 1);
        let reverse = if self.reverse_arcs == ReverseArcs::StartFull { residual } else { 0 };
        self.arcs.extend([Arc { to, residual }, Arc { to: from, residual: reverse }]);
    }

    pub fn maximum_flow(mut self) -> u64 {
        let mut flow = 0;
        loop {
            let levels = self.levels();
            if levels[BASE] == 0 {
                return flow;
            }
            flow += self.send(SUPPLY, UNLIMITED, &levels, &mut vec![0; levels.len()]);
        }
    }

    /// Runs a breadth-first search in the residual graph. The supply has level 1, and unreachable nodes have 0.
    fn levels(&self) -> Vec<usize> {
        let mut levels = vec![0; self.leaving.len()];
        levels[SUPPLY] = 1;
        let mut queue = VecDeque::from([SUPPLY]);
        while let Some(node) = queue.pop_front() {
            for &arc in &self.leaving[node] {
                let Arc { to, residual } = self.arcs[arc];
                if residual > 0 && levels[to] == 0 {
                    levels[to] = levels[node] + 1;
                    queue.push_back(to);
                }
            }
        }
        levels
    }

    /// Pushes up to `limit` units from `node` through the level graph, and returns how many reached the base.
    fn send(&mut self, node: usize, limit: u64, levels: &[usize], current_arc: &mut [usize]) -> u64 {
        if node == BASE {
            return limit;
        }
        let mut left = limit;
        while let Some(&arc) = self.leaving[node].get(current_arc[node]) {
            let Arc { to, residual } = self.arcs[arc];
            if residual > 0 && levels[to] == levels[node] + 1 {
                let sent = self.send(to, left.min(residual), levels, current_arc);
                self.arcs[arc].residual -= sent;
                if self.reverse_arcs != ReverseArcs::NeverUpdated {
                    self.arcs[arc ^ 1].residual = self.arcs[arc ^ 1].residual.saturating_add(sent);
                }
                left -= sent;
                if left == 0 {
                    break;
                }
            }
            current_arc[node] += 1;
        }
        limit - left
    }
}
