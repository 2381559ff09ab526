//! Builds the flow network's diagram: all of it, or an excerpt.

use super::excerpt::Excerpt;
use super::nodes::place_of;
use crate::explain::{self, FlowSnapshot};
use crate::model::Places;
use crate::solver::flow::{Node, UNREACHED};
use crate::solver::search::{ProbeState, Solver};
use crate::view::frame::{Diagram, DiagramArc, DiagramNode, Frame, NodeKind};
use crate::view::layout::CanvasShape;

pub fn diagram(
    solver: &Solver,
    probe: &ProbeState,
    snapshot: &FlowSnapshot,
    frame: &Frame,
    shape: CanvasShape,
) -> Diagram {
    let places = Places::of(solver.problem());
    let is_whole = explain::is_network_small(places);
    let excerpt = if is_whole { Excerpt::whole(solver.problem()) } else { Excerpt::choose(solver, frame) };
    let rows = excerpt.islands.iter().map(|&island| solver.distances.row_of(island) as u32);
    let mut nodes = vec![Node::Supply];
    nodes.extend(excerpt.sources.iter().map(|source| Node::Source(source.index() as u32)));
    nodes.extend(rows.flat_map(|row| [Node::In(row), Node::Out(row)]));
    nodes.push(Node::Base);

    let layout = (!is_whole).then(|| excerpt.lay_out(solver, frame, shape));
    let describe = |&node: &Node| {
        let (place, level) = (place_of(solver, node), snapshot.levels.of(node));
        let has_level = level != UNREACHED && !frame.levels.is_empty();
        DiagramNode {
            kind: match node {
                Node::Supply => NodeKind::Supply,
                Node::Source(_) => NodeKind::Source,
                Node::In(_) => NodeKind::In,
                Node::Out(_) => NodeKind::Out,
                Node::Base => NodeKind::Base,
            },
            place,
            level: has_level.then_some(level),
            is_supply_side: frame.cut.as_ref().is_some_and(|cut| cut.is_minimum_cut && !cut.is_crossed)
                && probe.levels.of(node) != UNREACHED,
            moves_to: layout.as_ref().map(|layout| layout.places[excerpt.slot(places.role(place))]),
        }
    };
    Diagram {
        nodes: nodes.iter().map(describe).collect(),
        arcs: arcs_among(solver, probe, snapshot, &nodes),
        excerpt_spacing: layout.as_ref().map(|layout| layout.spacing),
    }
}

fn arcs_among(
    solver: &Solver,
    probe: &ProbeState,
    snapshot: &FlowSnapshot,
    nodes: &[Node],
) -> Vec<DiagramArc> {
    let takes = |leg: [Node; 2]| snapshot.path.windows(2).any(|pair| pair == leg);
    let mut arcs = Vec::new();
    for ends in (0..nodes.len()).flat_map(|from| (0..nodes.len()).map(move |to| [from, to])) {
        let [from, to] = ends.map(|end| nodes[end]);
        if let Some((flow, capacity)) = arc(solver, probe, snapshot, from, to) {
            arcs.push(DiagramArc {
                ends,
                flow,
                capacity,
                is_on_path: takes([from, to]),
                is_undone: takes([to, from]),
            });
        }
    }
    arcs
}

/// The flow and the capacity of the arc between two nodes, if there is one.
fn arc(
    solver: &Solver,
    probe: &ProbeState,
    snapshot: &FlowSnapshot,
    from: Node,
    to: Node,
) -> Option<(u64, u64)> {
    let (network, flow) = (&solver.network, &snapshot.flow);
    match (from, to) {
        (Node::Supply, Node::Source(source)) => {
            Some((flow.sent[source as usize], network.cargo[source as usize]))
        }
        (Node::Source(source), Node::In(row)) => {
            let link = network.links_from(source as usize).find(|&link| network.links[link].island == row)?;
            Some((flow.loaded[link], network.loading_limit))
        }
        (Node::In(a), Node::Out(b)) if a == b => {
            Some((flow.through[a as usize], network.islands[a as usize].storage))
        }
        (Node::Out(a), Node::In(b)) if probe.open.contains(a as usize, b as usize) => {
            Some((flow.shipment(a as usize, b as usize), network.islands[a as usize].shipment_limit))
        }
        (Node::Out(a), Node::Base) if network.islands[a as usize].is_exit => {
            Some((flow.delivered[a as usize], network.islands[a as usize].shipment_limit))
        }
        _ => None,
    }
}
