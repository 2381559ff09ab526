//! The few islands and sources that stand for a network too large to read whole.

use super::nodes::shipments;
use crate::explain::{self, ArcKind, CutArc};
use crate::model::{IslandId, PlaceId, Places, Problem, Role, SourceId};
use crate::solver::flow::Node;
use crate::solver::search::{ProbeState, Solver};
use crate::view::frame::{Cargo, Frame};

const MAX_ISLANDS: usize = 6;
const MAX_SOURCES: usize = 3;
/// For each island, this many senders and this many receivers. A busy one would otherwise fill the excerpt.
const MAX_PARTNERS: usize = 2;
/// An island that trades with fewer places than this is shown with its nearest islands too.
const MIN_PLACES: usize = 4;
/// How many legs of a path are shown before the first that undoes a shipment.
const LEAD_IN: usize = 2;

#[derive(Default)]
pub struct Excerpt {
    pub islands: Vec<IslandId>,
    pub sources: Vec<SourceId>,
}

impl Excerpt {
    pub fn whole(problem: &Problem) -> Self {
        Self {
            islands: problem.island_ids().collect(),
            sources: (0..problem.standard_count).map(SourceId::new).collect(),
        }
    }

    /// Chooses the current augmenting path if there is one. Otherwise it chooses the area round the selected place,
    /// the decisive shipment, the cut or the largest shipment, in that order.
    pub fn choose(solver: &Solver, probe: &ProbeState, frame: &Frame) -> Self {
        let (problem, mut excerpt) = (solver.problem(), Self::default());
        if frame.path.is_empty() {
            // The probe's final flow decides, so that the construction shows the same part as the result.
            let trade = shipments(solver, &probe.flow);
            let chosen =
                frame.chosen.filter(|&place| place != Places::of(problem).base()).map(|place| [place; 2]);
            let largest = || trade.iter().max_by_key(|cargo| cargo.amount).map(|cargo| cargo.ends);
            let ends = (chosen.or(frame.decisive_way().map(|way| way.ends())))
                .or_else(|| place_on_the_cut(solver, probe))
                .or_else(largest)
                .unwrap_or([PlaceId::new(0); 2]);
            excerpt.keep_round(solver, &trade, ends);
        } else {
            let undoing = frame.path.iter().position(|leg| leg.undoes).unwrap_or(0);
            let start = undoing.saturating_sub(LEAD_IN).min(frame.path.len().saturating_sub(MAX_ISLANDS + 1));
            for place in frame.path[start..].iter().flat_map(|leg| leg.ends) {
                excerpt.keep(problem, place);
            }
        }
        excerpt
    }

    /// Keeps `ends`, those they trade with, those that these trade with, and so on while there is room.
    fn keep_round(&mut self, solver: &Solver, shipments: &[Cargo], ends: [PlaceId; 2]) {
        let problem = solver.problem();
        let mut queue: Vec<PlaceId> = ends.into_iter().filter(|&end| self.keep(problem, end)).collect();
        for turn in 0..MAX_ISLANDS + MAX_SOURCES {
            let Some(&place) = queue.get(turn) else { break };
            for side in [0, 1] {
                let trade = shipments.iter().filter(|cargo| cargo.ends[side] == place).take(MAX_PARTNERS);
                queue.extend(
                    trade.map(|cargo| cargo.ends[1 - side]).filter(|&partner| self.keep(problem, partner)),
                );
            }
        }
        if queue.len() < MIN_PLACES
            && let Some(&first) = self.islands.first()
        {
            let mut nearest: Vec<IslandId> = problem.island_ids().collect();
            nearest.sort_by_cached_key(|&other| solver.distances.between(first, other).unwrap_or(u64::MAX));
            for &near in nearest.iter().take(MIN_PLACES) {
                self.keep(problem, near.into());
            }
        }
    }

    /// Returns whether `place` is a node that is new here and found room.
    fn keep(&mut self, problem: &Problem, place: PlaceId) -> bool {
        fn add<T: PartialEq>(list: &mut Vec<T>, member: T, max: usize) -> bool {
            let is_added = list.len() < max && !list.contains(&member);
            if is_added {
                list.push(member);
            }
            is_added
        }
        match Places::of(problem).role(place) {
            Role::Island(island) => add(&mut self.islands, island, MAX_ISLANDS),
            Role::Source(source) if source.index() < problem.standard_count => {
                add(&mut self.sources, source, MAX_SOURCES)
            }
            _ => false,
        }
    }

    /// In the order of `Diagram::nodes`.
    pub fn nodes(&self, solver: &Solver) -> Vec<Node> {
        let sources = self.sources.iter().map(|source| Node::Source(source.index() as u32));
        let rows = self.islands.iter().map(|&island| solver.distances.row_of(island) as u32);
        let halves = rows.flat_map(|row| [Node::In(row), Node::Out(row)]);
        [Node::Supply].into_iter().chain(sources).chain(halves).chain([Node::Base]).collect()
    }
}

fn place_on_the_cut(solver: &Solver, probe: &ProbeState) -> Option<[PlaceId; 2]> {
    let mut first = None;
    if probe.flow.total < solver.network.demand {
        explain::for_each_cut_arc(solver, probe, |CutArc { kind, ends, .. }| {
            first = first.or((kind != ArcKind::Cargo).then_some(ends));
        });
    }
    // Where nothing is full, the cut lies round some cargo that has no way out.
    let stuck = (0..solver.network.cargo.len())
        .find(|&source| probe.flow.sent[source] < solver.network.cargo[source]);
    first.or(stuck.map(SourceId::new).map(|source| {
        let place = Places::of(solver.problem()).source(source);
        [
            place,
            solver.problem().sources[source.index()].islands.first().map_or(place, |&island| island.into()),
        ]
    }))
}
