//! Converts a `ProbeState` into the public `Probe`, which numbers sources and islands as the input does.

use super::probe_state::ProbeState;
use crate::input::ParsedInput;
use crate::model::{IslandId, Problem};
use crate::solver::distances::Distances;
use crate::solver::flow::{Flow, Levels, Network, UNREACHED};
use crate::solver::results::{Cut, Place, Probe, Shipment};

/// `flow` must be the flow of `state` without its cycles.
pub fn probe(
    parsed: &ParsedInput,
    distances: &Distances,
    network: &Network,
    state: &ProbeState,
    flow: &Flow,
) -> Probe {
    let mut warnings = parsed.warnings.clone();
    warnings.extend(parsed.expected.iter().map(|expected| expected.warning.clone()));
    Probe {
        v: state.v.as_given(),
        feasible: state.feasible,
        flow: flow.total,
        demand: network.demand,
        shipments: shipments(&parsed.problem, distances, network, flow),
        cut: (flow.total < network.demand)
            .then(|| cut(&parsed.problem, distances, &state.levels, flow.total)),
        stranded: state.stranded.iter().map(|source| source.number()).collect(),
        warnings,
    }
}

/// Lists the shipments from sources, then between islands, then to the base. Each group is sorted by sender
/// and receiver.
fn shipments(problem: &Problem, distances: &Distances, network: &Network, flow: &Flow) -> Vec<Shipment> {
    let island = |id: IslandId| Place::Island(id.number());
    let mut shipments = Vec::new();
    for (link, &amount) in network.links.iter().zip(&flow.loaded).filter(|&(_, &amount)| amount > 0) {
        let to = island(distances.islands()[link.island as usize]);
        shipments.push(Shipment { from: Place::Source(link.source + 1), to, amount, distance: None });
    }
    for from in problem.island_ids() {
        let first = shipments.len();
        shipments.extend(flow.shipped[distances.row_of(from)].iter().map(|load| {
            let to = distances.islands()[load.to as usize];
            Shipment {
                from: island(from),
                to: island(to),
                amount: load.amount,
                distance: distances.between(from, to),
            }
        }));
        shipments[first..].sort_unstable_by_key(|shipment| shipment.to);
    }
    for exit in problem.exits() {
        let amount = flow.delivered[distances.row_of(exit)];
        shipments.extend((amount > 0).then_some(Shipment {
            from: island(exit),
            to: Place::Base,
            amount,
            distance: None,
        }));
    }
    shipments
}

/// The cut around the nodes that have a level. Every arc that leaves them is full and every arc that enters
/// them is empty, so the cut's capacity equals the flow.
fn cut(problem: &Problem, distances: &Distances, levels: &Levels, capacity: u64) -> Cut {
    let reached = |by_row: &[u32]| {
        let islands = problem.island_ids();
        islands.filter(|&id| by_row[distances.row_of(id)] != UNREACHED).map(IslandId::number).collect()
    };
    let sources = (1..).zip(&levels.sources).filter(|&(_, &level)| level != UNREACHED);
    Cut {
        sources: sources.map(|(number, _)| number).collect(),
        islands_in: reached(&levels.ins),
        islands_out: reached(&levels.outs),
        capacity,
    }
}
