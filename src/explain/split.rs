//! What the answer would be if the islands were not split in two.

use crate::solver::flow::{self, Flow, Reach, Residual};
use crate::solver::search::Solver;

/// An island that is a single node has nowhere to put its limit `w`, so this is the answer with no such limit.
/// It is `None` for -1.
pub fn answer_without_split(solver: &Solver) -> Option<u64> {
    let mut network = solver.network.with_links(solver.network.links.clone());
    network.islands.iter_mut().for_each(|island| island.storage = u64::MAX);
    let is_feasible = |v: u64| {
        let open = solver.distances.open_pairs(v, None, None);
        let mut residual = Residual::new(&network, &open, Flow::empty(&network));
        flow::maximise(&mut residual, Reach::EnoughExits, None);
        residual.flow.total == network.demand && solver.special.stranded_at(v.into()).is_empty()
    };
    let candidates = &solver.distances.candidates;
    let (mut low, mut high) = (0, candidates.count());
    while low < high {
        let middle = (low + high) / 2;
        if is_feasible(candidates.get(middle)) { high = middle } else { low = middle + 1 }
    }
    (low < candidates.count()).then(|| candidates.get(low))
}
