//! Chooses the arcs that the flow network's layout is made for.

use super::arc::arc;
use crate::explain::Side;
use crate::solver::flow::{self, Flow, Levels, Node, Observer, Reach, Residual, UNREACHED};
use crate::solver::search::{ProbeState, Search, Solver};
use crate::view::layout::NetworkGraph;

/// Beside an arc that carries flow, an unused arc from a source or to T matters this much.
const UNUSED_ARC_WEIGHT: f32 = 0.4;
/// An unused pair matters still less. With more open pairs than this, the layout ignores them.
const UNUSED_PAIR_WEIGHT: f32 = 0.06;
const MAX_WEIGHED_PAIRS: usize = 20;

/// The arcs that carry flow in some probes, or that an augmenting path takes.
pub struct MainArcs<'a> {
    /// The one with the largest V comes first.
    probes: Vec<&'a ProbeState>,
    failure: Option<&'a ProbeState>,
    path_arcs: PathArcs,
}

#[derive(Default)]
struct PathArcs(Vec<[Node; 2]>);

impl PathArcs {
    fn add(&mut self, path: &[Node]) {
        self.0.extend(path.windows(2).map(|arc| [arc[0], arc[1]]));
    }
}

impl Observer for PathArcs {
    fn phase(&mut self, _: &Levels) -> bool {
        true
    }

    fn path(&mut self, path: &mut dyn Iterator<Item = Node>, _: u64) -> bool {
        self.add(&path.collect::<Vec<_>>());
        true
    }
}

impl<'a> MainArcs<'a> {
    /// For a whole network, whose nodes must stay put from probe to probe.
    pub fn of_search(solver: &Solver, search: &'a Search) -> Self {
        let probes: Vec<&ProbeState> = search.plan.iter().chain(&search.proof).collect();
        let mut path_arcs = PathArcs::default();
        for probe in &probes {
            let mut residual = Residual::new(&solver.network, &probe.open, Flow::empty(&solver.network));
            flow::maximise(&mut residual, Reach::NearestExits, Some(&mut path_arcs));
        }
        Self { probes, failure: search.proof.as_ref(), path_arcs }
    }

    /// For an excerpt, which is chosen anew for each frame.
    pub fn of_probe(probe: &'a ProbeState, failure: &'a ProbeState, path: &[Node]) -> Self {
        let mut path_arcs = PathArcs::default();
        path_arcs.add(path);
        Self { probes: vec![probe], failure: Some(failure), path_arcs }
    }

    pub fn contains(&self, solver: &Solver, [from, to]: [Node; 2]) -> bool {
        let has_flow =
            |probe: &&ProbeState| arc(solver, probe, &probe.flow, [from, to]).is_some_and(|arc| arc.flow > 0);
        self.probes.iter().any(has_flow)
            || self.path_arcs.0.iter().any(|&arc| arc == [from, to] || arc == [to, from])
    }

    /// `nodes` are in the order of `Diagram::nodes`.
    pub fn graph(&self, solver: &Solver, nodes: &[Node]) -> NetworkGraph {
        let sources = nodes.iter().filter(|node| matches!(node, Node::Source(_))).count();
        let place =
            |index: usize| if index <= sources { index - 1 } else { sources + (index - sources - 1) / 2 };
        let (probe, mut arcs, mut unused_pairs) = (self.probes[0], Vec::new(), Vec::new());
        for ends in (1..nodes.len()).flat_map(|from| (1..nodes.len()).map(move |to| [from, to])) {
            let arc_nodes = ends.map(|end| nodes[end]);
            match arc_nodes {
                [Node::In(_), _] => {}
                _ if arc(solver, probe, &probe.flow, arc_nodes).is_none() => {}
                _ if self.contains(solver, arc_nodes) => arcs.push((ends.map(place), 1.0)),
                [Node::Out(_), Node::In(_)] => unused_pairs.push((ends.map(place), UNUSED_PAIR_WEIGHT)),
                _ => arcs.push((ends.map(place), UNUSED_ARC_WEIGHT)),
            }
        }
        if unused_pairs.len() <= MAX_WEIGHED_PAIRS {
            arcs.extend(unused_pairs);
        }
        let cut = self.failure.filter(|failure| failure.flow.total < solver.network.demand);
        let is_inside = |node: Node| cut.is_some_and(|failure| failure.levels.of(node) != UNREACHED);
        let side = |halves: &[Node]| match (is_inside(halves[0]), is_inside(halves[1])) {
            (true, true) => Side::Supply,
            (true, false) => Side::Split,
            (false, _) => Side::Base,
        };
        NetworkGraph {
            sources,
            islands: nodes[sources + 1..nodes.len() - 1].chunks(2).map(side).collect(),
            arcs,
        }
    }
}
