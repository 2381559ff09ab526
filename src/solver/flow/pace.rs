//! Decides when Dinic's algorithm should give way to push-relabel. The choice affects only the time and which
//! maximum flow is found.

use super::residual::Residual;

/// The rate of progress is measured over this many phases at a time.
const PHASES_PER_CHECK: u64 = 3;

#[derive(Default)]
pub struct Pace {
    phases: u64,
    total_at_last_check: Option<u64>,
    was_fast: bool,
}

impl Pace {
    /// Call this before each phase. Returns whether the remaining cargo would take too many more of them.
    pub fn is_too_slow(&mut self, residual: &Residual) -> bool {
        self.phases += 1;
        // Measuring starts after the first phase, which often delivers far more than the others.
        if self.phases % PHASES_PER_CHECK != 2 {
            return false;
        }
        let (network, total) = (residual.network, residual.flow.total);
        let Some(before) = self.total_at_last_check.replace(total) else { return false };
        // On a larger map, push-relabel has further to move the cargo, so Dinic stays ahead for more phases.
        let max_phases = 6 + network.islands.len() as u64 / 30;
        let is_slow = (network.demand - total) * PHASES_PER_CHECK > (total - before) * max_phases;
        // A probe that fails slows down just before its end, with much cargo left. So one slow check that
        // follows a fast one is not enough.
        let was_fast = std::mem::replace(&mut self.was_fast, !is_slow);
        is_slow && !was_fast
    }
}
