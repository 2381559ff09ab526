//! Why a probe fails, as figures that a sentence can be made from. Numbers count from 1.

use super::cut::{ArcKind, CutArc, for_each_cut_arc};
use crate::distances::{RouteGraph, UNREACHED as NO_WAY};
use crate::flow::UNREACHED;
use crate::model::{IslandId, SourceId};
use crate::places::Places;
use crate::search::{Outcome, Solver};
use serde::Serialize;

/// How many members of a list are named before the rest are only counted.
const NAMED: usize = 4;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Bottleneck {
    /// The arcs of the minimum cut, by kind. Their totals add up to the flow.
    pub parts: Vec<CutPart>,
    /// `None` where no larger V could let more cross this cut.
    pub opening: Option<Opening>,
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

/// The closed pairs that would cross the cut first.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Opening {
    pub v: u64,
    pub count: usize,
    pub pairs: Vec<[u32; 2]>,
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

pub fn bottleneck(solver: &Solver, outcome: &Outcome) -> Bottleneck {
    let (problem, has_cut) = (solver.problem(), outcome.flow.total < solver.network.demand);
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
        opening: if has_cut { first_to_cross(solver, outcome) } else { None },
        unstranded_at: solver.special.least_for_all(),
        unlisted,
        cut_off,
        stranded,
    }
}

fn cut_parts(solver: &Solver, outcome: &Outcome) -> Vec<CutPart> {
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

pub fn first_to_cross(solver: &Solver, outcome: &Outcome) -> Option<Opening> {
    let rows = solver.distances.islands();
    let by_level = |levels: &[u32], inside: bool| -> Vec<IslandId> {
        rows.iter()
            .zip(levels)
            .filter(|&(_, &level)| (level != UNREACHED) == inside)
            .map(|(&id, _)| id)
            .collect()
    };
    let receivers = by_level(&outcome.levels.ins, false);
    let mut opening = Opening { v: u64::MAX, count: 0, pairs: Vec::new() };
    for from in by_level(&outcome.levels.outs, true)
        .into_iter()
        .filter(|&id| solver.problem().island(id).shipment_limit > 0)
    {
        for &to in &receivers {
            let Some(k) =
                solver.distances.between(from, to).filter(|&k| k > outcome.v.floor() && k <= opening.v)
            else {
                continue;
            };
            if k < opening.v {
                opening = Opening { v: k, count: 0, pairs: Vec::new() };
            }
            if opening.count < NAMED {
                opening.pairs.push([from.number(), to.number()]);
            }
            opening.count += 1;
        }
    }
    (opening.count > 0).then_some(opening)
}
