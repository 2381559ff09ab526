//! Why a probe fails: what is full, what is cut off, and which crossings are still closed.

use super::crossing::{ClosedCrossings, closed_crossings};
use super::cut::{ArcKind, CutArc, for_each_cut_arc};
use super::sides::{Side, sides};
use crate::model::{Places, SourceId};
use crate::solver::distances::{RouteGraph, UNREACHED};
use crate::solver::search::{ProbeState, Search, Solver};
use serde::Serialize;

/// How many members of a list are named before the rest are only counted.
const NAMED: usize = 4;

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
    /// Special sources with no way to an exit.
    pub stranded: Sample,
    /// The special cargo of the stranded sources.
    pub stranded_cargo: f64,
    pub closed: ClosedCrossings,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct CutPart {
    pub kind: ArcKind,
    pub count: usize,
    pub total: u64,
    /// Whether all the arcs have the same capacity.
    pub is_uniform: bool,
    /// The first few arcs, each as its sender's number, its receiver's number and its capacity. Numbers count
    /// from 1, and the base is 0. An island's storage has the island's number twice.
    pub arcs: Vec<[u64; 3]>,
}

/// The size of a list, and the numbers of its first few members.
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

pub fn bottleneck(solver: &Solver, search: &Search, probe: &ProbeState) -> Bottleneck {
    let problem = solver.problem();
    let to_exit = RouteGraph::new(problem).relay_thresholds(&problem.exits().collect::<Vec<_>>());
    let [mut unlisted, mut cut_off, mut stranded, mut held_at] = [(); 4].map(|()| Sample::default());
    for (index, source) in
        problem.standard_sources().iter().enumerate().filter(|(_, source)| source.cargo > 0)
    {
        if source.islands.iter().all(|island| to_exit[island.index()] == UNREACHED) {
            let sample = if source.islands.is_empty() { &mut unlisted } else { &mut cut_off };
            sample.add(SourceId::new(index).number());
        }
    }
    probe.stranded.iter().for_each(|&source| stranded.add(source.number()));
    let sides = sides(solver, probe);
    if let Some(sides) = &sides {
        problem
            .island_ids()
            .filter(|&id| sides[id.into()] != Side::Base)
            .for_each(|id| held_at.add(id.number()));
    }
    Bottleneck {
        held_at,
        parts: cut_parts(solver, probe),
        stranded_cargo: probe
            .stranded
            .iter()
            .map(|source| problem.sources[source.index()].cargo as f64)
            .sum(),
        closed: sides.map(|sides| closed_crossings(solver, search, probe, &sides)).unwrap_or_default(),
        unlisted,
        cut_off,
        stranded,
    }
}

fn cut_parts(solver: &Solver, probe: &ProbeState) -> Vec<CutPart> {
    use ArcKind::*;
    let places = Places::of(solver.problem());
    let mut parts = [Loading, Storage, Shipment, Delivery, Cargo].map(|kind| CutPart {
        kind,
        count: 0,
        total: 0,
        is_uniform: true,
        arcs: vec![],
    });
    for_each_cut_arc(solver, probe, |CutArc { kind, ends, capacity }| {
        let (part, [from, to]) = (&mut parts[kind as usize], ends.map(|end| places.number(end).into()));
        if part.count < NAMED {
            part.arcs.push([from, to, capacity]);
        }
        part.is_uniform &= capacity == part.arcs[0][2];
        part.count += 1;
        part.total += capacity;
    });
    parts.into_iter().filter(|part| part.count > 0).collect()
}
