//! Builds the frame of one probe.

use super::diagram::diagram;
use super::nodes::place_of;
use super::pointing::add_lights;
use crate::bits;
use crate::explain::{self, FlowSnapshot};
use crate::flow::{Flow, Node, UNREACHED};
use crate::layout;
use crate::model::IslandId;
use crate::picture::{Cargo, Frame, FrameRequest, Pair, PathLeg, Side};
use crate::places::{ByPlace, Places};
use crate::search::{Outcome, Solver};

/// With more open pairs than this, lines for them would hide the map; open routes stand for them.
const MOST_OPEN_PAIRS: usize = 60;

pub fn frame(solver: &Solver, outcome: &Outcome, request: FrameRequest) -> Frame {
    let places = Places::of(solver.problem());
    let snapshot =
        explain::snapshot(solver, outcome, if request.hides_flow { Some(0) } else { request.event });
    let mut frame = Frame {
        v: outcome.v.floor(),
        has_flow: !request.hides_flow,
        is_final: snapshot.is_final && !request.hides_flow,
        explains: request.explains,
        open_pairs: open_pairs(solver, outcome),
        ..Frame::default()
    };
    add_cargo(solver, &snapshot.flow, &mut frame);
    if frame.has_flow {
        frame.stranded = outcome.stranded.iter().map(|&source| places.source(source)).collect();
    }
    if frame.is_final && snapshot.flow.total < solver.network.demand {
        frame.sides = sides(solver, outcome);
        if request.explains {
            frame.next_pairs = next_pairs(solver, outcome);
        }
    }
    if frame.has_flow && !snapshot.is_final {
        frame.levels = levels(solver, &snapshot);
        frame.path = path(solver, &snapshot);
    }
    add_lights(solver, outcome, request, &mut frame);
    frame.diagram = request.diagram.map(|shape| diagram(solver, outcome, &snapshot, &frame, shape));
    frame
}

fn open_pairs(solver: &Solver, outcome: &Outcome) -> Vec<Pair> {
    let rows = solver.distances.islands();
    if rows.len() > layout::SMALL {
        return Vec::new();
    }
    let mut pairs = Vec::new();
    for row in 0..rows.len() {
        let earlier = bits::ones(outcome.open.row(row)).filter(|&other| other < row);
        pairs.extend(earlier.map(|other| Pair {
            ends: [rows[row].into(), rows[other].into()],
            k: solver.distances.between(rows[row], rows[other]).unwrap_or_default(),
        }));
    }
    if pairs.len() <= MOST_OPEN_PAIRS { pairs } else { Vec::new() }
}

fn next_pairs(solver: &Solver, outcome: &Outcome) -> Vec<Pair> {
    let Some(opening) = explain::first_to_cross(solver, outcome) else { return Vec::new() };
    let place = |number: u32| IslandId::from_number(number.into()).into();
    opening.pairs.iter().map(|numbers| Pair { ends: numbers.map(place), k: opening.v }).collect()
}

fn add_cargo(solver: &Solver, flow: &Flow, frame: &mut Frame) {
    let places = Places::of(solver.problem());
    frame.handled = places.filled(0);
    frame.handled[places.base()] = flow.total;
    let mut add = |from: Node, to: Node, amount: u64| {
        if amount > 0 {
            let ends = [from, to].map(|node| place_of(solver, node));
            frame.shipments.push(Cargo { ends, amount });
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

fn sides(solver: &Solver, outcome: &Outcome) -> ByPlace<Side> {
    let mut sides = Places::of(solver.problem()).filled(Side::Base);
    for (node, _) in outcome.levels.reached() {
        sides[place_of(solver, node)] = if matches!(node, Node::In(_)) { Side::Split } else { Side::Supply };
    }
    sides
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
