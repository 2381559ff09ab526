//! The shipment that sets the answer.

use super::probe_state::ProbeState;
use crate::model::{IslandId, Problem, SourceId};
use crate::solver::distances::{Distances, RouteGraph};
use crate::solver::flow::{Flow, UNREACHED};
use crate::solver::results::Decisive;
use std::collections::VecDeque;

/// All pairs that qualify as the decisive shipment, sorted by sender and receiver. There is at least one.
///
/// `proof` is the probe at the candidate below `answer`, and `plan` is an acyclic flow at `answer`. The pairs
/// that were open before cannot carry the demand across the proof's cut, so the plan must use one that has
/// just opened.
pub fn decisive_pairs(
    problem: &Problem,
    distances: &Distances,
    proof: &ProbeState,
    plan: &Flow,
    answer: u64,
) -> Vec<[IslandId; 2]> {
    if proof.flow.total == plan.total {
        return Vec::from_iter(
            proof.stranded.first().and_then(|&source| freeing_hop(problem, source, answer)),
        );
    }
    let mut pairs = Vec::new();
    for from in problem.island_ids().filter(|&id| proof.levels.outs[distances.row_of(id)] != UNREACHED) {
        let across = plan.shipped[distances.row_of(from)]
            .iter()
            .filter(|load| proof.levels.ins[load.to as usize] == UNREACHED);
        for to in across.map(|load| distances.islands()[load.to as usize]) {
            if distances.between(from, to) == Some(answer) {
                pairs.push([from, to]);
            }
        }
    }
    pairs.sort_unstable();
    pairs
}

pub fn with_way(problem: &Problem, [from, to]: [IslandId; 2]) -> Decisive {
    let way = RouteGraph::new(problem).shortest_path(from, to);
    Decisive { from: from.number(), to: to.number(), way: way.into_iter().map(IslandId::number).collect() }
}

/// The route that frees a stranded source: the first on which its cargo reaches an island that could already
/// reach an exit below `answer`. Its cost equals K, because with a shorter path the source would not have
/// been stranded.
fn freeing_hop(problem: &Problem, source: SourceId, answer: u64) -> Option<[IslandId; 2]> {
    let graph = RouteGraph::new(problem);
    let thresholds = graph.relay_thresholds(&problem.exits().collect::<Vec<_>>());
    let mut is_seen = vec![false; problem.islands.len()];
    let mut queue = VecDeque::from(problem.sources[source.index()].islands.clone());
    while let Some(from) = queue.pop_front() {
        for (to, _) in graph.neighbours(from).filter(|&(_, cost)| cost <= answer) {
            if thresholds[to.index()] < answer {
                return Some([from, to]);
            }
            if !std::mem::replace(&mut is_seen[to.index()], true) {
                queue.push_back(to);
            }
        }
    }
    None
}
