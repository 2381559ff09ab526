//! From rows and links back to the sources and islands that people know.

use super::probe_state::ProbeState;
use crate::input::ParsedInput;
use crate::model::{IslandId, Problem};
use crate::solver::distances::Distances;
use crate::solver::flow::{Flow, Levels, Network, UNREACHED};
use crate::solver::results::{Cut, Place, Probe, Shipment};

/// `flow` is the outcome's, with no cycle.
pub fn probe(
    parsed: &ParsedInput,
    distances: &Distances,
    network: &Network,
    outcome: &ProbeState,
    flow: &Flow,
) -> Probe {
    let mut warnings = parsed.warnings.clone();
    warnings.extend(parsed.expected.iter().map(|expected| expected.warning.clone()));
    Probe {
        v: outcome.v.as_given(),
        feasible: outcome.feasible,
        flow: flow.total,
        demand: network.demand,
        shipments: shipments(&parsed.problem, distances, network, flow),
        cut: (flow.total < network.demand)
            .then(|| cut(&parsed.problem, distances, &outcome.levels, flow.total)),
        stranded: outcome.stranded.iter().map(|source| source.number()).collect(),
        warnings,
    }
}

/// From sources, then between islands, then to the base; each in order of sender and receiver.
fn shipments(problem: &Problem, distances: &Distances, network: &Network, flow: &Flow) -> Vec<Shipment> {
    let island = |id: IslandId| Place::Island(id.number());
    let mut shipments = Vec::new();
    for (link, &amount) in network.links.iter().zip(&flow.loaded).filter(|&(_, &amount)| amount > 0) {
        let to = island(distances.islands()[link.island as usize]);
        shipments.push(Shipment { from: Place::Source(link.source + 1), to, amount, distance: None });
    }
    let mut receivers = Vec::new();
    for from in problem.island_ids() {
        let row = distances.row_of(from);
        receivers.clear();
        receivers.extend(
            flow.shipped[row].iter().map(|load| distances.islands()[load.to as usize].index() as u32),
        );
        receivers.sort_unstable();
        shipments.extend(receivers.iter().map(|&index| IslandId::new(index as usize)).map(|to| Shipment {
            from: island(from),
            to: island(to),
            amount: flow.shipment(row, distances.row_of(to)),
            distance: distances.between(from, to),
        }));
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

/// Every arc that leaves the reached side is full and every arc that enters it is empty, so its
/// capacity is the flow.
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
