//! Builds the frame of one probe.

use super::blockage::blockage;
use super::diagram::diagram;
use super::nodes::place_of;
use super::pairs;
use super::pointing::add_lights;
use super::stuck::stuck;
use crate::explain::{self, FlowSnapshot};
use crate::model::{ByPlace, PlaceId, Places};
use crate::solver::flow::{Flow, Node, UNREACHED};
use crate::solver::search::{ProbeState, Solver};
use crate::view::frame::{Cargo, Frame, FrameReason, FrameRequest, Measuring, PathLeg, ShortestPath};

/// `proof` is the probe at `request.fails_at`.
pub fn frame(
    solver: &Solver,
    outcome: &ProbeState,
    proof: Option<&ProbeState>,
    request: FrameRequest,
) -> Frame {
    let snapshot =
        explain::snapshot(solver, outcome, if request.hides_flow { Some(0) } else { request.event });
    let mut frame = Frame {
        v: outcome.v.floor(),
        has_flow: !request.hides_flow,
        explains: request.explains,
        open_pairs: pairs::open_pairs(solver, outcome),
        ..Frame::default()
    };
    add_cargo(solver, &snapshot.flow, &mut frame);
    if frame.has_flow && snapshot.is_final {
        add_verdict(solver, outcome, proof, &snapshot.flow, &mut frame);
    } else if frame.has_flow {
        frame.levels = levels(solver, &snapshot);
        frame.path = path(solver, &snapshot);
    }
    add_story(solver, outcome, request, &mut frame);
    add_lights(solver, outcome, request, &mut frame);
    frame.diagram = request.diagram.map(|shape| diagram(solver, outcome, &snapshot, &frame, shape));
    frame
}

fn add_verdict(
    solver: &Solver,
    outcome: &ProbeState,
    proof: Option<&ProbeState>,
    flow: &Flow,
    frame: &mut Frame,
) {
    frame.blockage = blockage(solver, outcome);
    if flow.total < solver.network.demand {
        frame.stuck = stuck(solver, outcome, flow);
        if frame.explains {
            frame.next_pairs = pairs::next_pairs(solver, outcome);
        }
    }
    frame.reason = proof.and_then(|proof| {
        Some(FrameReason {
            decisive: explain::decisive_shipment(solver, proof, outcome)?,
            below: blockage(solver, proof),
        })
    });
}

fn add_story(solver: &Solver, outcome: &ProbeState, request: FrameRequest, frame: &mut Frame) {
    let way = |pair: Option<[PlaceId; 2]>| -> Option<ShortestPath> {
        let ends = pair.filter(|&ends| Places::of(solver.problem()).are_islands(ends))?;
        Some(explain::way(solver, ends.map(PlaceId::as_island))).filter(|way| !way.costs.is_empty())
    };
    frame.measuring =
        way(request.example).map(|example| Measuring { example, pairs: pairs::measured_pairs(solver) });
    frame.close_up = way(request.close_up).map(|way| way.islands).unwrap_or_default();
    if let Some(earlier) = request.since {
        frame.changed_pairs = pairs::changed_pairs(solver, outcome, earlier as u64);
    }
}

fn add_cargo(solver: &Solver, flow: &Flow, frame: &mut Frame) {
    let places = Places::of(solver.problem());
    frame.handled = places.filled(0);
    frame.handled[places.base()] = flow.total;
    let mut add = |from: Node, to: Node, amount: u64| {
        if amount > 0 {
            let ends = [from, to].map(|node| place_of(solver, node));
            let k = if places.are_islands(ends) {
                solver.distances.between(ends[0].as_island(), ends[1].as_island())
            } else {
                None
            };
            let nearness = k.map_or(0.0, |k| if k == frame.v { 1.0 } else { k as f32 / frame.v as f32 });
            frame.shipments.push(Cargo { ends, amount, nearness });
            frame.handled[ends[0]] += amount;
        }
    };
    for (link, &amount) in solver.network.links.iter().zip(&flow.loaded) {
        add(Node::Source(link.source), Node::In(link.island), amount);
    }
    for (row, loads) in (0..).zip(&flow.shipped) {
        loads.iter().for_each(|load| add(Node::Out(row), Node::In(load.to), load.amount));
        add(Node::Out(row), Node::Base, flow.delivered[row as usize]);
    }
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

/// Without its first arc, from the supply, and those inside an island.
fn path(solver: &Solver, snapshot: &FlowSnapshot) -> Vec<PathLeg> {
    let legs = snapshot.path.windows(2).skip(1).map(|arc| PathLeg {
        ends: [place_of(solver, arc[0]), place_of(solver, arc[1])],
        undoes: matches!(arc[0], Node::In(_)),
    });
    legs.filter(|leg| leg.ends[0] != leg.ends[1]).collect()
}
