//! Turns a frame's shipments into the ribbons that are drawn.
//!
//! On a large map that follows the distances, shipments are summed along their routes, like rivers. A shipment
//! across the cut always has a ribbon of its own, so that the reader can count what is full.

use super::layout_input::layout_kind;
use super::special::Relay;
use super::stuck::Stuck;
use crate::explain::Side;
use crate::model::{IslandId, PlaceId, Places};
use crate::solver::distances::RouteGraph;
use crate::solver::search::Solver;
use crate::view::frame::{Cargo, Frame, Leg, LegKind, Span, Voyage};
use crate::view::layout::LayoutKind;
use std::collections::BTreeMap;

/// A plan can have millions of shipments. Beyond this many, an even sample of them is drawn.
const MAX_SHIPMENTS: usize = 20_000;

pub struct Legs<'a> {
    solver: &'a Solver,
    frame: &'a Frame,
    places: Places,
    /// Present only where shipments are summed along routes.
    routes: Option<RouteGraph<'a>>,
    /// By whether the cargo is special, and then by the ends.
    legs: BTreeMap<(bool, [PlaceId; 2]), Leg>,
}

impl<'a> Legs<'a> {
    pub fn new(solver: &'a Solver, frame: &'a Frame) -> Self {
        // An augmenting path is drawn shipment by shipment, so the flow under it must be too.
        let has_rivers = frame.is_final && layout_kind(solver) == LayoutKind::Rivers;
        let routes = has_rivers.then(|| RouteGraph::new(solver.problem()));
        Self { solver, frame, places: Places::of(solver.problem()), routes, legs: BTreeMap::new() }
    }

    pub fn finish(self) -> Vec<Leg> {
        self.legs.into_values().collect()
    }

    /// Only the shortest are drawn on the map. The crossing diagram lists a few more.
    pub fn add_closed_crossings(&mut self) {
        let Some(cut) = self.frame.cut.as_ref().filter(|cut| !cut.is_crossed) else { return };
        for pair in cut.closed.iter().filter(|pair| pair.k == cut.closed[0].k) {
            self.leg(pair.ends, !cut.is_minimum_cut).kind = LegKind::Closed;
        }
    }

    pub fn add_shipments(&mut self) {
        let frame = self.frame;
        let stride = frame.shipments.len().div_ceil(MAX_SHIPMENTS);
        let decisive = frame.decisive_way().map(|way| way.ends());
        for (index, &cargo) in frame.shipments.iter().enumerate() {
            if index % stride != 0 && Some(cargo.ends) != decisive {
                continue;
            }
            let (kind, span) = (self.kind_of(cargo), frame.voyage.span(cargo.ends[0]));
            let stops = if kind == LegKind::Inner { self.stops(cargo.ends) } else { cargo.ends.to_vec() };
            for (rank, ends) in stops.windows(2).enumerate() {
                let (leg, span) = (self.leg([ends[0], ends[1]], false), span.part(rank, stops.len() - 1));
                if leg.amount == 0 || span.start < leg.span.start {
                    leg.span = span;
                }
                (leg.kind, leg.amount) = (kind, leg.amount + cargo.amount);
            }
        }
    }

    /// Adds the way that stuck cargo goes, and then queues each pile on a leg that leads across the line.
    pub fn add_stuck(&mut self, Stuck { moves, piles }: &Stuck) {
        let mut ways_across = self.places.filled(None);
        for leg in self.legs.values().filter(|leg| leg.kind != LegKind::Inner && !leg.is_special) {
            let best = &mut ways_across[leg.ends[0]];
            if best.is_none_or(|(_, kind)| kind != LegKind::Closed && leg.kind == LegKind::Closed) {
                *best = Some((leg.ends, leg.kind));
            }
        }
        let queues = piles
            .iter()
            .filter_map(|pile| Some(Cargo { ends: ways_across[pile.place]?.0, amount: pile.amount }));
        let all: Vec<Cargo> = moves.iter().copied().chain(queues).collect();
        let voyage = Voyage::new(self.places, &all);
        for (index, cargo) in all.iter().enumerate().step_by(all.len().div_ceil(MAX_SHIPMENTS).max(1)) {
            let stops = if index < moves.len() { self.stops(cargo.ends) } else { cargo.ends.to_vec() };
            for (rank, ends) in stops.windows(2).enumerate() {
                let leg = self.leg([ends[0], ends[1]], false);
                let span = voyage.span(cargo.ends[0]).part(rank, stops.len() - 1);
                if leg.stuck == 0 || span.start < leg.stuck_span.start {
                    leg.stuck_span = span;
                }
                leg.stuck += cargo.amount;
            }
        }
    }

    pub fn add_special(&mut self, Relay { stops, amount, is_stranded }: &Relay) {
        let cut = self.frame.cut.as_ref().filter(|cut| !cut.is_minimum_cut);
        let freeing = cut.and_then(|cut| cut.way.as_ref()).map(|way| way.ends());
        for (rank, ends) in stops.windows(2).enumerate() {
            let (ends, span) = ([ends[0], ends[1]], Span::WHOLE.part(rank, stops.len() - 1));
            let leg = self.leg(ends, true);
            if *is_stranded {
                (leg.stuck, leg.stuck_span) = (leg.stuck + amount, span);
            } else {
                (leg.amount, leg.span) = (leg.amount + amount, span);
                leg.kind = if freeing == Some(ends) { LegKind::Decisive } else { LegKind::Inner };
            }
        }
    }

    fn leg(&mut self, ends: [PlaceId; 2], is_special: bool) -> &mut Leg {
        let (span, stuck_span) = (Span::WHOLE, Span::WHOLE);
        let empty = Leg { ends, kind: LegKind::Inner, is_special, amount: 0, span, stuck: 0, stuck_span };
        self.legs.entry((is_special, ends)).or_insert(empty)
    }

    fn kind_of(&self, Cargo { ends: [from, to], amount }: Cargo) -> LegKind {
        let (frame, problem) = (self.frame, self.solver.problem());
        if frame.side(from) != Side::Supply || frame.side(to) != Side::Base {
            return LegKind::Inner;
        }
        let is_island = self.places.is_island(from);
        let limit =
            if is_island { problem.island(from.as_island()).shipment_limit } else { problem.loading_limit };
        let is_as_long_as_v = self.places.are_islands([from, to])
            && self.solver.distances.between(from.as_island(), to.as_island()) == Some(frame.v);
        match frame.decisive_way() {
            Some(_) if is_as_long_as_v => LegKind::Decisive,
            _ if amount == limit => LegKind::Full,
            _ => LegKind::Crossing,
        }
    }

    /// The places that a shipment's ribbon joins. A river skips the islands of the shortest path that are not on
    /// the shipment's own side, or it would seem to cross the line.
    fn stops(&self, ends @ [from, to]: [PlaceId; 2]) -> Vec<PlaceId> {
        let Some(routes) = self.routes.as_ref().filter(|_| self.places.are_islands(ends)) else {
            return ends.to_vec();
        };
        let side = if self.frame.side(from) == Side::Supply { Side::Supply } else { Side::Base };
        let passed =
            std::iter::successors(Some(from.as_island()), |&at| self.next_hop(routes, at, to.as_island()));
        let on_side = passed.skip(1).map(PlaceId::from).filter(|&at| at != to && self.frame.side(at) == side);
        [from].into_iter().chain(on_side).chain([to]).collect()
    }

    /// The neighbour of `at` that is on a shortest path to `goal`. Routes that cost 0 are not followed, since they
    /// could lead in a circle.
    fn next_hop(&self, routes: &RouteGraph, at: IslandId, goal: IslandId) -> Option<IslandId> {
        let distance = |island| self.solver.distances.between(goal, island);
        let left = distance(at)?;
        let is_on_path =
            |&(next, cost): &(IslandId, u64)| cost > 0 && cost <= left && distance(next) == Some(left - cost);
        routes.neighbours(at).find(is_on_path).map(|(next, _)| next)
    }
}
