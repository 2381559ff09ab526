//! Builds the frame of one probe.

use super::cut::cut;
use super::diagram::diagram;
use super::legs::Legs;
use super::nodes::{place_of, shipments};
use super::pointing::add_highlights;
use super::special::special_relays;
use super::{pairs, stuck};
use crate::explain::{self, FlowSnapshot};
use crate::model::{ByPlace, PlaceId, Places};
use crate::solver::flow::{Flow, Node, UNREACHED};
use crate::solver::search::{ProbeState, Search, Solver};
use crate::view::frame::{Frame, FrameRequest, Measuring, PathLeg, Voyage};

/// `search` is the finished search of the same solver.
pub fn frame(solver: &Solver, search: &Search, probe: &ProbeState, request: FrameRequest) -> Frame {
    let places = Places::of(solver.problem());
    let event = if request.hides_flow { Some(0) } else { request.event };
    let mut snapshot = explain::snapshot(solver, probe, event);
    if let Some(event) = event.filter(|_| request.is_pending) {
        snapshot = snapshot.before_augmenting(solver, probe, event);
    }
    let mut frame = Frame {
        v: probe.v.floor(),
        given_v: probe.v.as_given(),
        is_before_search: request.is_before_search,
        demand: solver.network.demand,
        has_flow: !request.hides_flow,
        is_final: !request.hides_flow && snapshot.is_final,
        is_impossible: request.is_result && !probe.feasible,
        open_pairs: pairs::open_pairs(solver, probe),
        ..Frame::default()
    };
    add_shipments(solver, &snapshot.flow, &mut frame);
    frame.voyage = Voyage::new(places, &frame.shipments);
    if frame.is_final {
        let failure = search.proof.as_ref().filter(|_| request.is_result).unwrap_or(probe);
        frame.cut = cut(solver, search, failure, probe, request.hides_closed);
        frame.stranded = probe.stranded.iter().map(|&source| places.source(source)).collect();
    } else if frame.has_flow {
        frame.levels = levels(solver, &snapshot);
        frame.path = path(solver, &snapshot);
    }
    add_legs(solver, probe, &snapshot.flow, &mut frame);
    add_story(solver, probe, request, &mut frame);
    add_highlights(solver, probe, request, &mut frame);
    frame.diagram = request.has_network.then(|| diagram(solver, search, probe, &snapshot, &frame, request));
    frame
}

fn add_legs(solver: &Solver, probe: &ProbeState, flow: &Flow, frame: &mut Frame) {
    let stuck = match &frame.cut {
        Some(cut) if flow.total < frame.demand => stuck::push_to_the_line(solver, probe, flow, cut),
        _ => stuck::Stuck::default(),
    };
    let mut legs = Legs::new(solver, frame);
    legs.add_closed_crossings();
    legs.add_shipments();
    legs.add_stuck(&stuck);
    if frame.is_final {
        special_relays(solver, frame).iter().for_each(|relay| legs.add_special(relay));
    }
    frame.legs = legs.finish();
    frame.piles = stuck.piles;
}

fn add_story(solver: &Solver, probe: &ProbeState, request: FrameRequest, frame: &mut Frame) {
    let ends = request.example.filter(|&ends| Places::of(solver.problem()).are_islands(ends));
    let example = ends.map(|ends| explain::way(solver, ends.map(PlaceId::as_island)));
    frame.measuring = example
        .filter(|way| !way.costs.is_empty())
        .map(|example| Measuring { example, pairs: pairs::measured_pairs(solver) });
    if let Some(earlier) = request.since {
        frame.changed_pairs = pairs::changed_pairs(solver, probe, earlier as u64);
    }
}

fn add_shipments(solver: &Solver, flow: &Flow, frame: &mut Frame) {
    let places = Places::of(solver.problem());
    frame.handled = places.filled(0);
    frame.handled[places.base()] = flow.total;
    frame.shipments = shipments(solver, flow);
    frame.shipments.iter().for_each(|cargo| frame.handled[cargo.ends[0]] += cargo.amount);
}

fn levels(solver: &Solver, snapshot: &FlowSnapshot) -> ByPlace<u32> {
    let mut levels = Places::of(solver.problem()).filled(0);
    let base = Some((Node::Base, snapshot.levels.of(Node::Base))).filter(|&(_, level)| level != UNREACHED);
    for (node, level) in snapshot.levels.reached().chain(base) {
        let first = &mut levels[place_of(solver, node)];
        *first = if *first == 0 { level } else { level.min(*first) };
    }
    levels
}

/// The map has no supply and no halves, so the first arc and the arcs inside an island are left out.
fn path(solver: &Solver, snapshot: &FlowSnapshot) -> Vec<PathLeg> {
    let legs = snapshot.path.windows(2).skip(1).map(|arc| PathLeg {
        ends: [place_of(solver, arc[0]), place_of(solver, arc[1])],
        undoes: matches!(arc[0], Node::In(_)),
    });
    legs.filter(|leg| leg.ends[0] != leg.ends[1]).collect()
}
