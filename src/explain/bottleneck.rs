//! Why a probe fails, as figures that a sentence can be made from. Numbers count from 1.

use super::cut::{ArcKind, CutArc, for_each_cut_arc};
use crate::model::Places;
use crate::model::SourceId;
use crate::solver::distances::{RouteGraph, UNREACHED as NO_WAY};
use crate::solver::flow::UNREACHED;
use crate::solver::search::{ProbeState, Solver};
use serde::Serialize;

/// How many members of a list are named before the rest are only counted.
pub(super) const NAMED: usize = 4;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Bottleneck {
    /// The arcs of the minimum cut, by kind. Their totals add up to the flow.
    pub parts: Vec<CutPart>,
    /// Sources with cargo that no island takes.
    pub unlisted: Sample,
    /// Sources with cargo whose islands have no path to an exit.
    pub cut_off: Sample,
    /// The islands on the supply's side of the cut.
    pub held_at: Sample,
    pub stranded: Sample,
    /// The least V that strands nothing, if there is one.
    pub unstranded_at: Option<u64>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CutPart {
    pub kind: ArcKind,
    pub count: usize,
    pub total: u64,
    /// The first few, each as its sender's number, its receiver's and its capacity. An arc that
    /// belongs to one place has that number twice, and the base is 0.
    pub arcs: Vec<[u64; 3]>,
}

#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Sample {
    pub count: usize,
    pub first: Vec<u32>,
}

impl Sample {
    fn add(&mut self, number: u32) {
        if self.count < NAMED {
            self.first.push(number);
        }
        self.count += 1;
    }
}

pub fn bottleneck(solver: &Solver, outcome: &ProbeState) -> Bottleneck {
    let problem = solver.problem();
    let to_exit = RouteGraph::new(problem).relay_thresholds(&problem.exits().collect::<Vec<_>>());
    let [mut unlisted, mut cut_off, mut stranded, mut held_at] = [(); 4].map(|()| Sample::default());
    for (index, source) in
        problem.standard_sources().iter().enumerate().filter(|(_, source)| source.cargo > 0)
    {
        if source.islands.iter().all(|island| to_exit[island.index()] == NO_WAY) {
            let sample = if source.islands.is_empty() { &mut unlisted } else { &mut cut_off };
            sample.add(SourceId::new(index).number());
        }
    }
    outcome.stranded.iter().for_each(|&source| stranded.add(source.number()));
    for island in
        problem.island_ids().filter(|&id| outcome.levels.ins[solver.distances.row_of(id)] != UNREACHED)
    {
        held_at.add(island.number());
    }
    Bottleneck {
        held_at,
        parts: cut_parts(solver, outcome),
        unstranded_at: solver.special.least_for_all(),
        unlisted,
        cut_off,
        stranded,
    }
}

fn cut_parts(solver: &Solver, outcome: &ProbeState) -> Vec<CutPart> {
    use ArcKind::*;
    let places = Places::of(solver.problem());
    let mut parts = [Loading, Storage, Shipment, Delivery, Cargo].map(|kind| CutPart {
        kind,
        count: 0,
        total: 0,
        arcs: vec![],
    });
    for_each_cut_arc(solver, outcome, &mut |CutArc { kind, ends, capacity }| {
        let (part, [from, to]) = (&mut parts[kind as usize], ends.map(|end| places.number(end).into()));
        if part.count < NAMED {
            part.arcs.push([from, to, capacity]);
        }
        part.count += 1;
        part.total += capacity;
    });
    parts.into_iter().filter(|part| part.count > 0).collect()
}
