//! The flow network itself, node by node and arc by arc; for a large one, the part that matters now.

use super::frame::{Frame, Side};
use crate::flow::{Node, UNREACHED};
use crate::geometry::Point;
use crate::layout::{self, Sheet, Sketch};
use crate::model::IslandId;
use crate::order;
use crate::search::{Moment, Outcome, Solver};
use serde::{Deserialize, Serialize};

/// A network with more islands or sources than this is shown in part.
const MOST_WHOLE: usize = 10;
const EXCERPT_ISLANDS: usize = 6;
const EXCERPT_SOURCES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Half {
    Supply,
    Source,
    In,
    Out,
    Base,
}

#[derive(Serialize, Deserialize)]
pub struct DiagramNode {
    pub half: Half,
    /// The place that it comes from. The supply has none, and names the base.
    pub place: usize,
    pub level: Option<u32>,
    pub is_supply_side: bool,
    /// In an excerpt, where its place moves to.
    pub moves_to: Option<Point>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct DiagramArc {
    /// Indices of nodes.
    pub ends: [usize; 2],
    pub flow: u64,
    pub capacity: u64,
    pub is_on_path: bool,
    /// The path runs against it.
    pub is_undone: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Diagram {
    /// The supply first, and the base last.
    pub nodes: Vec<DiagramNode>,
    pub arcs: Vec<DiagramArc>,
    /// The spacing of an excerpt's own layout.
    pub excerpt_spacing: Option<f32>,
}

impl Solver {
    pub(crate) fn network_is_shown_whole(&self) -> bool {
        self.problem().islands.len().max(self.problem().sources.len()) <= MOST_WHOLE
    }

    pub(super) fn diagram(&self, outcome: &Outcome, moment: &Moment, frame: &Frame, sheet: Sheet) -> Diagram {
        let (islands, sources) = if self.network_is_shown_whole() {
            ((0..self.problem().islands.len()).collect(), (0..self.problem().standard_count).collect())
        } else {
            self.choose_excerpt(frame)
        };
        let row = |island: usize| self.distances.row_of(IslandId::new(island)) as u32;
        let mut nodes = vec![Node::Supply];
        nodes.extend(sources.iter().map(|&source| Node::Source(source as u32)));
        nodes.extend(islands.iter().flat_map(|&island| [Node::In(row(island)), Node::Out(row(island))]));
        nodes.push(Node::Base);

        let mut arcs = Vec::new();
        for ends in (0..nodes.len()).flat_map(|from| (0..nodes.len()).map(move |to| [from, to])) {
            let [from, to] = ends.map(|end| nodes[end]);
            let takes = |leg: [Node; 2]| moment.path.windows(2).any(|pair| pair == leg);
            if let Some((flow, capacity)) = self.arc(outcome, moment, from, to) {
                arcs.push(DiagramArc {
                    ends,
                    flow,
                    capacity,
                    is_on_path: takes([from, to]),
                    is_undone: takes([to, from]),
                });
            }
        }

        let excerpt =
            (!self.network_is_shown_whole()).then(|| self.lay_out_excerpt(&islands, &sources, frame, sheet));
        let island_count = self.problem().islands.len();
        let kept: Vec<usize> =
            islands.iter().copied().chain(sources.iter().map(|source| island_count + source)).collect();
        let describe = |&node: &Node| {
            let place = self.place_of(node);
            let slot = kept.iter().position(|&other| other == place).unwrap_or(kept.len());
            DiagramNode {
                half: match node {
                    Node::Supply => Half::Supply,
                    Node::Source(_) => Half::Source,
                    Node::In(_) => Half::In,
                    Node::Out(_) => Half::Out,
                    Node::Base => Half::Base,
                },
                place,
                level: Some(moment.levels.of(node))
                    .filter(|&level| level != UNREACHED && !frame.levels.is_empty()),
                is_supply_side: !frame.sides.is_empty() && outcome.levels.of(node) != UNREACHED,
                moves_to: excerpt.as_ref().map(|layout| layout.places[slot]),
            }
        };
        Diagram {
            nodes: nodes.iter().map(describe).collect(),
            arcs,
            excerpt_spacing: excerpt.as_ref().map(|layout| layout.spacing),
        }
    }

    /// The flow and the capacity of the arc between two nodes, if there is one.
    fn arc(&self, outcome: &Outcome, moment: &Moment, from: Node, to: Node) -> Option<(u64, u64)> {
        let (network, flow) = (&self.network, &moment.flow);
        match (from, to) {
            (Node::Supply, Node::Source(source)) => {
                Some((flow.sent[source as usize], network.cargo[source as usize]))
            }
            (Node::Source(source), Node::In(row)) => {
                let link =
                    network.links_from(source as usize).find(|&link| network.links[link].island == row)?;
                Some((flow.loaded[link], network.loading_limit))
            }
            (Node::In(a), Node::Out(b)) if a == b => {
                Some((flow.through[a as usize], network.islands[a as usize].storage))
            }
            (Node::Out(a), Node::In(b)) if outcome.open.contains(a as usize, b as usize) => {
                Some((flow.shipment(a as usize, b as usize), network.islands[a as usize].shipment_limit))
            }
            (Node::Out(a), Node::Base) if network.islands[a as usize].is_exit => {
                Some((flow.delivered[a as usize], network.islands[a as usize].shipment_limit))
            }
            _ => None,
        }
    }

    /// The current path, from a little before where it first undoes something; otherwise the chosen island
    /// and those it trades with, or the busiest island at the cut.
    fn choose_excerpt(&self, frame: &Frame) -> (Vec<usize>, Vec<usize>) {
        let (island_count, base) = (self.problem().islands.len(), self.place_count() - 1);
        let (mut islands, mut sources) = (Vec::new(), Vec::new());
        let mut keep = |place: usize| {
            let (list, index, most) = match place.checked_sub(island_count) {
                None => (&mut islands, place, EXCERPT_ISLANDS),
                Some(source) => (&mut sources, source, EXCERPT_SOURCES),
            };
            let is_node = place < island_count + self.problem().standard_count;
            let is_new = is_node && list.len() < most && !list.contains(&index);
            list.extend(is_new.then_some(index));
            is_new
        };
        let undoing = frame.path.iter().position(|&(_, undoes)| undoes).unwrap_or(0);
        let start = undoing.saturating_sub(2).min(frame.path.len().saturating_sub(EXCERPT_ISLANDS + 1));
        frame.path[start..].iter().flat_map(|&(ends, _)| ends).for_each(|place| _ = keep(place));
        if frame.path.is_empty() {
            let importance =
                |island: usize| (frame.sides.get(island) == Some(&Side::Split), frame.handled[island]);
            let chosen = frame
                .chosen
                .filter(|&place| place != base)
                .or((0..island_count).max_by_key(|&island| importance(island)));
            let mut queue = Vec::from_iter(chosen);
            queue.iter().for_each(|&place| _ = keep(place));
            for turn in 0..EXCERPT_ISLANDS + EXCERPT_SOURCES {
                let Some(&place) = queue.get(turn) else { break };
                let partners = frame
                    .shipments
                    .iter()
                    .filter(|cargo| cargo.ends.contains(&place))
                    .flat_map(|cargo| cargo.ends);
                queue.extend(partners.filter(|&partner| keep(partner)));
            }
            if let Some(centre) =
                queue.iter().copied().find(|&place| place < island_count).filter(|_| queue.len() < 4)
            {
                let k = |other| {
                    self.distances
                        .between(IslandId::new(centre), IslandId::new(other))
                        .map_or(f32::MAX, |k| k as f32)
                };
                order::ascending(&mut (0..island_count).map(k))
                    .into_iter()
                    .take(4)
                    .for_each(|near| _ = keep(near));
            }
        }
        (islands, sources)
    }

    fn lay_out_excerpt(
        &self,
        islands: &[usize],
        sources: &[usize],
        frame: &Frame,
        sheet: Sheet,
    ) -> layout::Layout {
        let slot = |island: usize| islands.iter().position(|&kept| kept == island);
        let legs =
            frame.shipments.iter().map(|cargo| cargo.ends).chain(frame.path.iter().map(|&(ends, _)| ends));
        let routes: Vec<[usize; 2]> = legs.filter_map(|[a, b]| Some([slot(a)?, slot(b)?])).collect();
        let own = |&source: &usize| {
            self.problem().sources[source].islands.iter().filter_map(|id| slot(id.index())).collect()
        };
        let sketch = Sketch {
            islands: islands.len(),
            distance: &|a, b| self.distances.between(IslandId::new(islands[a]), IslandId::new(islands[b])),
            routes,
            sources: sources.iter().map(own).collect(),
            first_direct_source: usize::MAX,
            exits: self.problem().exits().filter_map(|exit| slot(exit.index())).collect(),
        };
        layout::arrange(&sketch, sheet, &[])
    }
}
