//! From rows and links back to the sources and islands that people know.

use super::{Outcome, Solver};
use crate::flow::{Flow, Levels, UNREACHED};
use crate::model::{IslandId, SourceId};
use crate::results::{Cut, Place, Probe, Shipment};

impl Solver {
    pub(crate) fn report(&self, outcome: &Outcome) -> Probe {
        let mut flow = outcome.flow.clone();
        flow.cancel_cycles();
        let mut warnings = self.reading.warnings.clone();
        warnings.extend(self.reading.expected.iter().map(|expected| expected.note.clone()));
        Probe {
            v: outcome.v.0,
            feasible: outcome.feasible,
            flow: flow.total,
            demand: self.network.demand,
            shipments: self.shipments(&flow),
            cut: (flow.total < self.network.demand).then(|| self.cut(&outcome.levels, flow.total)),
            stranded: self.stranded(outcome.v).map(SourceId::number).collect(),
            warnings,
        }
    }

    /// From sources, then between islands, then to the base; each in order of sender and receiver.
    fn shipments(&self, flow: &Flow) -> Vec<Shipment> {
        let (problem, distances) = (self.problem(), &self.distances);
        let island = |id: IslandId| Place::Island(id.number());
        let mut shipments = Vec::new();
        for (link, &amount) in self.network.links.iter().zip(&flow.loaded).filter(|&(_, &amount)| amount > 0)
        {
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
            shipments.extend(receivers.iter().map(|&index| IslandId::new(index as usize)).map(|to| {
                Shipment {
                    from: island(from),
                    to: island(to),
                    amount: flow.shipment(row, distances.row_of(to)),
                    distance: distances.between(from, to),
                }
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
    fn cut(&self, levels: &Levels, capacity: u64) -> Cut {
        let reached = |by_row: &[u32]| {
            let islands = self.problem().island_ids();
            islands
                .filter(|&id| by_row[self.distances.row_of(id)] != UNREACHED)
                .map(IslandId::number)
                .collect()
        };
        let sources = (1..).zip(&levels.sources).filter(|&(_, &level)| level != UNREACHED);
        Cut {
            sources: sources.map(|(number, _)| number).collect(),
            islands_in: reached(&levels.ins),
            islands_out: reached(&levels.outs),
            capacity,
        }
    }
}
