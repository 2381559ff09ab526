//! Converts a `ProbeState` into the public `Probe`, which numbers sources and islands as the input does.

use super::probe_state::ProbeState;
use super::solver::Solver;
use crate::model::{IslandId, Problem};
use crate::solver::distances::Distances;
use crate::solver::flow::{Flow, Levels, UNREACHED};
use crate::solver::results::{Cut, Place, Probe, Shipment};

impl Solver {
    /// `state` must come from `search` or `run_afresh`, so that its flow has no cycles.
    pub(crate) fn report(&self, state: &ProbeState) -> Probe {
        let mut shipments = Vec::with_capacity(state.flow.shipment_count());
        shipments.extend(self.shipments(&state.flow));
        Probe { shipments, ..self.report_without_shipments(state) }
    }

    pub(crate) fn report_without_shipments(&self, state: &ProbeState) -> Probe {
        let mut warnings = self.parsed.warnings.clone();
        warnings.extend(self.parsed.expected.iter().map(|expected| expected.warning.clone()));
        let (flow, demand) = (state.flow.total, self.network.demand);
        Probe {
            v: state.v.as_given(),
            feasible: state.feasible,
            flow,
            demand,
            shipments: Vec::new(),
            cut: (flow < demand).then(|| cut(self.problem(), &self.distances, &state.levels, flow)),
            stranded: state.stranded.iter().map(|source| source.number()).collect(),
            warnings,
        }
    }

    /// Lists the shipments from sources, then between islands, then to the base. Each group is sorted by sender
    /// and receiver. The list is lazy, because it can have millions of entries.
    pub(crate) fn shipments<'a>(&'a self, flow: &'a Flow) -> impl Iterator<Item = Shipment> + 'a {
        let (problem, distances) = (self.problem(), &self.distances);
        let island = |id: IslandId| Place::Island(id.number());
        let from_sources = self.network.links.iter().zip(&flow.loaded).map(move |(link, &amount)| {
            let to = island(distances.islands()[link.island as usize]);
            Shipment { from: Place::Source(link.source + 1), to, amount, distance: None }
        });
        let between_islands = problem.island_ids().flat_map(move |from| {
            let loads = flow.shipped[distances.row_of(from)].iter();
            let mut loads: Vec<_> =
                loads.map(|load| (distances.islands()[load.to as usize], load.amount)).collect();
            loads.sort_unstable_by_key(|&(to, _)| to);
            loads.into_iter().map(move |(to, amount)| Shipment {
                from: island(from),
                to: island(to),
                amount,
                distance: distances.between(from, to),
            })
        });
        let to_base = problem.exits().map(move |exit| {
            let amount = flow.delivered[distances.row_of(exit)];
            Shipment { from: island(exit), to: Place::Base, amount, distance: None }
        });
        from_sources.chain(between_islands).chain(to_base).filter(|shipment| shipment.amount > 0)
    }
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
