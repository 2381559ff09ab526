//! Dinic's algorithm as a textbook has it, for the plain solver.

use crate::model::UNLIMITED;

pub const SUPPLY: usize = 0;
pub const BASE: usize = 1;

struct Arc {
    to: usize,
    room: u64,
}

/// Each arc has an even index, and the one that undoes it comes next.
pub struct Network {
    arcs: Vec<Arc>,
    leaving: Vec<Vec<usize>>,
    may_undo: bool,
}

impl Network {
    pub fn new(nodes: usize, may_undo: bool) -> Self {
        Self { arcs: Vec::new(), leaving: vec![Vec::new(); nodes], may_undo }
    }

    pub fn add(&mut self, from: usize, to: usize, room: u64) {
        self.leaving[from].push(self.arcs.len());
        self.leaving[to].push(self.arcs.len() + 1);
        self.arcs.extend([Arc { to, room }, Arc { to: from, room: 0 }]);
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

    /// From 1 at the supply. A node that no path with room reaches has 0.
    fn levels(&self) -> Vec<usize> {
        let mut levels = vec![0; self.leaving.len()];
        levels[SUPPLY] = 1;
        let (mut reached, mut visited) = (vec![SUPPLY], 0);
        while let Some(&node) = reached.get(visited) {
            visited += 1;
            for &arc in &self.leaving[node] {
                let Arc { to, room } = self.arcs[arc];
                if room > 0 && levels[to] == 0 {
                    levels[to] = levels[node] + 1;
                    reached.push(to);
                }
            }
        }
        levels
    }

    /// Sends up to `most` from `node` along the levels. `spent` counts each node's arcs that can take no more.
    fn send(&mut self, node: usize, most: u64, levels: &[usize], spent: &mut [usize]) -> u64 {
        if node == BASE {
            return most;
        }
        let mut left = most;
        while let Some(&arc) = self.leaving[node].get(spent[node]) {
            let Arc { to, room } = self.arcs[arc];
            if room > 0 && levels[to] == levels[node] + 1 {
                let sent = self.send(to, left.min(room), levels, spent);
                self.arcs[arc].room -= sent;
                self.arcs[arc ^ 1].room += if self.may_undo { sent } else { 0 };
                left -= sent;
                if left == 0 {
                    break;
                }
            }
            spent[node] += 1;
        }
        most - left
    }
}
