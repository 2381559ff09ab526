//! The arcs of a minimum cut.

use crate::model::{IslandId, PlaceId, Places, SourceId};
use crate::solver::bits::{self, WORD};
use crate::solver::flow::{Node, UNREACHED};
use crate::solver::search::{ProbeState, Solver};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum ArcKind {
    /// Source to island.
    Loading,
    /// An island's in half to its out half.
    Storage,
    /// Island to island.
    Shipment,
    /// Exit to base.
    Delivery,
    /// Supply to a source, all of whose cargo gets through.
    Cargo,
}

#[derive(Clone, Copy)]
pub struct CutArc {
    pub kind: ArcKind,
    /// An island's storage and a source's cargo have the same place at both ends.
    pub ends: [PlaceId; 2],
    pub capacity: u64,
}

/// Visits each arc that leaves the supply's side. All are full. There are none where all cargo arrives.
pub fn for_each_cut_arc(solver: &Solver, probe: &ProbeState, mut visit: impl FnMut(CutArc)) {
    use ArcKind::*;
    if probe.flow.total == solver.network.demand {
        return;
    }
    let (problem, rows) = (solver.problem(), solver.distances.islands());
    let places = Places::of(problem);
    let row = |island: IslandId| solver.distances.row_of(island) as u32;
    let is_inside = |node: Node| probe.levels.of(node) != UNREACHED;
    let mut add = |kind, from, to, capacity| visit(CutArc { kind, ends: [from, to], capacity });
    for (index, source) in
        problem.standard_sources().iter().enumerate().filter(|(_, source)| source.cargo > 0)
    {
        let place = places.source(SourceId::new(index));
        if !is_inside(Node::Source(index as u32)) {
            add(Cargo, place, place, source.cargo);
            continue;
        }
        for &island in source.islands.iter().filter(|&&island| !is_inside(Node::In(row(island)))) {
            add(Loading, place, island.into(), problem.loading_limit);
        }
    }
    let mut outside = bits::empty_row(rows.len());
    (0..rows.len()).for_each(|to| bits::add_if(&mut outside, to, !is_inside(Node::In(to as u32))));
    for id in problem.island_ids().filter(|&id| is_inside(Node::In(row(id)))) {
        let (island, place) = (problem.island(id), id.into());
        if !is_inside(Node::Out(row(id))) {
            add(Storage, place, place, island.storage);
            continue;
        }
        for (word, (open, outside)) in probe.open.row(row(id) as usize).iter().zip(&outside).enumerate() {
            for bit in bits::ones_in(open & outside) {
                add(Shipment, place, rows[word * WORD + bit].into(), island.shipment_limit);
            }
        }
        if island.is_exit {
            add(Delivery, place, places.base(), island.shipment_limit);
        }
    }
}
