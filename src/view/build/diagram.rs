//! Builds the flow network's diagram: all of it, or an excerpt.

use super::arc::{Arc, arc};
use super::excerpt::Excerpt;
use super::network_graph::MainArcs;
use super::nodes::place_of;
use crate::explain::FlowSnapshot;
use crate::solver::flow::{Node, UNREACHED};
use crate::solver::search::{ProbeState, Search, Solver};
use crate::view::frame::{Diagram, DiagramArc, DiagramNode, Frame, FrameRequest, NodeKind, PathArc};

/// A network with more islands or more sources than this cannot be read when all of it is drawn.
const MAX_SHOWN_WHOLE: usize = 10;
/// Nor can one with more arcs from sources to islands than this.
const MAX_LINKS_SHOWN_WHOLE: usize = 16;

pub fn diagram(
    solver: &Solver,
    search: &Search,
    probe: &ProbeState,
    snapshot: &FlowSnapshot,
    frame: &Frame,
    request: FrameRequest,
) -> Diagram {
    // As on the map, the plan shows the cut of the candidate below it.
    let failure = search.proof.as_ref().filter(|_| request.is_result).unwrap_or(probe);
    let is_excerpt = solver.problem().islands.len().max(solver.problem().standard_count) > MAX_SHOWN_WHOLE
        || solver.network.links.len() > MAX_LINKS_SHOWN_WHOLE;
    let (excerpt, main_arcs) = match is_excerpt {
        true => (Excerpt::choose(solver, probe, frame), MainArcs::of_probe(probe, failure, &snapshot.path)),
        false => (Excerpt::whole(solver.problem()), MainArcs::of_search(solver, search)),
    };
    let nodes = excerpt.nodes(solver);
    let has_cut = frame.cut.as_ref().is_some_and(|cut| cut.is_minimum_cut);
    let has_levels = !frame.levels.is_empty() && snapshot.path.is_empty();
    let describe = |&node: &Node| DiagramNode {
        kind: match node {
            Node::Supply => NodeKind::Supply,
            Node::Source(_) => NodeKind::Source,
            Node::In(_) => NodeKind::In,
            Node::Out(_) => NodeKind::Out,
            Node::Base => NodeKind::Base,
        },
        place: place_of(solver, node),
        level: Some(snapshot.levels.of(node)).filter(|&level| has_levels && level != UNREACHED),
        is_supply_side: has_cut && (node == Node::Supply || failure.levels.of(node) != UNREACHED),
    };
    let mut arcs = Vec::new();
    for ends in (0..nodes.len()).flat_map(|from| (0..nodes.len()).map(move |to| [from, to])) {
        let [from, to] = ends.map(|end| nodes[end]);
        if let Some(Arc { flow, capacity, build_step }) = arc(solver, probe, &snapshot.flow, [from, to]) {
            let is_main = main_arcs.contains(solver, [from, to]);
            let on_path = on_path(snapshot, [from, to], flow, capacity);
            arcs.push(DiagramArc { ends, flow, capacity, build_step, is_main, on_path });
        }
    }
    Diagram {
        nodes: nodes.iter().map(describe).collect(),
        arcs,
        graph: main_arcs.graph(solver, &nodes),
        is_excerpt,
        cut_v: failure.v.floor(),
        build: request.build,
        pending_path_length: snapshot.is_pending.then(|| snapshot.path.len() - 1),
    }
}

fn on_path(snapshot: &FlowSnapshot, [from, to]: [Node; 2], flow: u64, capacity: u64) -> Option<PathArc> {
    let rank = snapshot.path.windows(2).position(|arc| arc == [from, to] || arc == [to, from])?;
    let is_reversed = snapshot.path[rank] == to;
    let room = if is_reversed { flow } else { capacity - flow };
    // Once the path has been used, its bottleneck has no room left.
    let is_bottleneck = room == if snapshot.is_pending { snapshot.amount } else { 0 };
    Some(PathArc { rank, is_reversed, is_bottleneck })
}
