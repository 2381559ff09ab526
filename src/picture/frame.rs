//! One moment on the map: a probe, or a step inside it, with what the reader is pointing at.

use super::diagram::Diagram;
use crate::bits;
use crate::distances::Sea;
use crate::flow::{Node, UNREACHED};
use crate::layout::{self, Sheet};
use crate::model::IslandId;
use crate::search::{Moment, Outcome, Solver};
use serde::{Deserialize, Serialize};

/// With more open pairs than this, lines for them would hide the map; open routes stand for them.
const MOST_OPEN_PAIRS: usize = 60;

/// What to put in a frame. Places are numbered as in the atlas.
#[derive(Clone, Copy, Default)]
pub struct FrameRequest {
    /// Which event of the probe to stop at: each phase's labelling and each path is one.
    pub event: Option<usize>,
    /// Show only which pairs are open, and no cargo.
    pub hides_flow: bool,
    pub focus: Option<usize>,
    /// Two places whose way is to be lit.
    pub pair: Option<[usize; 2]>,
    /// The way is their own route, not their shortest path.
    pub is_pair_direct: bool,
    /// A place or a route that stays marked, without dimming the rest, while nothing is pointed at.
    pub chosen: Option<usize>,
    pub chosen_route: Option<[usize; 2]>,
    pub explains: bool,
    /// Add the flow network, laid out for this sheet.
    pub diagram: Option<Sheet>,
}

/// Where a place lies in a minimum cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Supply,
    /// An island whose storage is in the cut: its in half is on the supply's side.
    Split,
    Base,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Cargo {
    pub ends: [usize; 2],
    pub amount: u64,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Frame {
    pub v: u64,
    pub has_flow: bool,
    /// Whether cargo that has not left its source never will.
    pub is_final: bool,
    pub explains: bool,
    pub shipments: Vec<Cargo>,
    /// By place: what passes an island, leaves a source, or reaches the base.
    pub handled: Vec<u64>,
    /// By place; empty where there is no cut.
    pub sides: Vec<Side>,
    pub stranded: Vec<usize>,
    /// `amount` is their K.
    pub open_pairs: Vec<Cargo>,
    /// The closed pairs that would cross the cut first; `amount` is their K.
    pub next_pairs: Vec<Cargo>,
    /// The augmenting path's legs, each with whether it undoes a shipment.
    pub path: Vec<([usize; 2], bool)>,
    /// By place, the level at which it is first entered, or 0; empty outside a phase.
    pub levels: Vec<u32>,
    pub focus: Option<usize>,
    pub chosen: Option<usize>,
    /// The places to keep lit; empty if nothing is pointed at.
    pub lit: Vec<usize>,
    /// The way between the requested pair.
    pub course: Vec<usize>,
    pub diagram: Option<Diagram>,
}

impl Solver {
    pub(crate) fn place_count(&self) -> usize {
        self.problem().islands.len() + self.problem().sources.len() + 1
    }

    /// The place of any node but the supply, which the map does not show.
    pub(crate) fn place_of(&self, node: Node) -> usize {
        match node {
            Node::In(row) | Node::Out(row) => self.distances.islands()[row as usize].index(),
            Node::Source(source) => self.problem().islands.len() + source as usize,
            Node::Supply | Node::Base => self.place_count() - 1,
        }
    }

    #[doc(hidden)]
    pub fn frame(&self, outcome: &Outcome, request: FrameRequest) -> Frame {
        let moment = self.moment(outcome, if request.hides_flow { Some(0) } else { request.event });
        let shows_cut = moment.is_final && !request.hides_flow && moment.flow.total < self.network.demand;
        let mut frame = Frame {
            v: outcome.v.floor(),
            has_flow: !request.hides_flow,
            is_final: moment.is_final && !request.hides_flow,
            explains: request.explains,
            focus: request.focus.filter(|&place| place < self.place_count()),
            chosen: request.chosen.filter(|&place| place < self.place_count()),
            open_pairs: self.open_pairs(outcome),
            ..Frame::default()
        };
        self.add_cargo(&moment, &mut frame);
        if frame.has_flow {
            frame.stranded = self
                .stranded(outcome.v)
                .map(|source| self.place_of(Node::Source(source.index() as u32)))
                .collect();
        }
        if shows_cut {
            frame.sides = self.sides(outcome);
        }
        if shows_cut && request.explains {
            let opening = self.first_to_cross(outcome);
            let pairs = opening.iter().flat_map(|opening| opening.pairs.iter().map(|pair| (pair, opening.v)));
            frame.next_pairs = pairs
                .map(|(pair, amount)| Cargo { ends: pair.map(|number| number as usize - 1), amount })
                .collect();
        }
        if frame.has_flow && !moment.is_final {
            self.add_path_and_levels(&moment, &mut frame);
        }
        self.add_lights(outcome, request, &mut frame);
        frame.diagram = request.diagram.map(|sheet| self.diagram(outcome, &moment, &frame, sheet));
        frame
    }

    fn open_pairs(&self, outcome: &Outcome) -> Vec<Cargo> {
        let rows = self.distances.islands();
        let mut pairs = Vec::new();
        for row in 0..if rows.len() <= layout::SMALL { rows.len() } else { 0 } {
            let earlier = bits::ones(outcome.open.row(row)).filter(|&other| other < row);
            pairs.extend(earlier.map(|other| Cargo {
                ends: [rows[row].index(), rows[other].index()],
                amount: self.distances.between(rows[row], rows[other]).unwrap_or_default(),
            }));
        }
        if pairs.len() <= MOST_OPEN_PAIRS { pairs } else { Vec::new() }
    }

    fn add_cargo(&self, moment: &Moment, frame: &mut Frame) {
        let (flow, base) = (&moment.flow, self.place_count() - 1);
        frame.handled = vec![0; base + 1];
        frame.handled[base] = flow.total;
        let mut add = |from: Node, to: Node, amount: u64| {
            if amount > 0 {
                frame.shipments.push(Cargo { ends: [self.place_of(from), self.place_of(to)], amount });
                frame.handled[self.place_of(from)] += amount;
            }
        };
        for (link, &amount) in self.network.links.iter().zip(&flow.loaded) {
            add(Node::Source(link.source), Node::In(link.island), amount);
        }
        for (row, loads) in (0..).zip(&flow.shipped) {
            loads.iter().for_each(|load| add(Node::Out(row), Node::In(load.to), load.amount));
            add(Node::Out(row), Node::Base, flow.delivered[row as usize]);
        }
    }

    fn sides(&self, outcome: &Outcome) -> Vec<Side> {
        let mut sides = vec![Side::Base; self.place_count()];
        for (node, _) in outcome.levels.reached() {
            sides[self.place_of(node)] = if matches!(node, Node::In(_)) { Side::Split } else { Side::Supply };
        }
        sides
    }

    fn add_path_and_levels(&self, moment: &Moment, frame: &mut Frame) {
        frame.levels = vec![0; self.place_count()];
        let base = Some((Node::Base, moment.levels.of(Node::Base))).filter(|&(_, level)| level != UNREACHED);
        for (node, level) in moment.levels.reached().chain(base) {
            let first = &mut frame.levels[self.place_of(node)];
            *first = if *first == 0 { level } else { level.min(*first) };
        }
        for pair in moment.path.windows(2).skip(1) {
            let ends = [self.place_of(pair[0]), self.place_of(pair[1])];
            if ends[0] != ends[1] {
                frame.path.push((ends, matches!(pair[0], Node::In(_))));
            }
        }
    }

    fn add_lights(&self, outcome: &Outcome, request: FrameRequest, frame: &mut Frame) {
        let (problem, rows) = (self.problem(), self.distances.islands());
        let islands = problem.islands.len();
        if let Some([from, to]) =
            request.pair.filter(|pair| pair.iter().all(|&place| place < self.place_count()))
        {
            if from.max(to) < islands && !request.is_pair_direct {
                let way = Sea::new(problem).shortest_path(IslandId::new(from), IslandId::new(to));
                frame.course = way.into_iter().map(IslandId::index).collect();
            } else {
                frame.course = vec![from, to];
            }
            frame.lit = [&frame.course[..], &[from, to]].concat();
        } else if let Some(focus) = frame.focus {
            frame.lit = match focus.checked_sub(islands).map(|source| problem.sources.get(source)) {
                None => {
                    let within = outcome.open.row(self.distances.row_of(IslandId::new(focus)));
                    bits::ones(within).map(|row| rows[row].index()).collect()
                }
                Some(Some(source)) => source.islands.iter().map(|island| island.index()).collect(),
                Some(None) => problem.exits().map(IslandId::index).collect(),
            };
            frame.lit.push(focus);
        } else {
            frame.course.extend(
                request.chosen_route.into_iter().filter(|ends| ends[0].max(ends[1]) < islands).flatten(),
            );
        }
    }
}
