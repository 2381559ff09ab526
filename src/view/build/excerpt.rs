//! The few islands and sources that stand for a network too large to read whole.

use crate::explain::Side;
use crate::model::{IslandId, PlaceId, Places, Problem, Role, SourceId};
use crate::solver::search::Solver;
use crate::view::frame::Frame;
use crate::view::layout::{self, CanvasShape, Layout, LayoutInput};

const MAX_ISLANDS: usize = 6;
const MAX_SOURCES: usize = 3;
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
    /// the decisive shipment or the busiest island, in that order.
    pub fn choose(solver: &Solver, frame: &Frame) -> Self {
        let (problem, mut excerpt) = (solver.problem(), Self::default());
        let places = Places::of(problem);
        if frame.path.is_empty() {
            let importance = |&island: &PlaceId| (frame.side(island) == Side::Split, frame.handled[island]);
            let chosen = frame.chosen.filter(|&place| place != places.base());
            let decisive = frame.decisive_way().map(|way| way.ends());
            if let (None, Some(ends)) = (chosen, decisive) {
                excerpt.keep(problem, ends[1]);
                excerpt.keep_round(solver, frame, ends[0]);
            } else if let Some(centre) = chosen.or(places.all_islands().max_by_key(importance)) {
                excerpt.keep_round(solver, frame, centre);
            }
        } else {
            let undoing = frame.path.iter().position(|leg| leg.undoes).unwrap_or(0);
            let start = undoing.saturating_sub(LEAD_IN).min(frame.path.len().saturating_sub(MAX_ISLANDS + 1));
            for place in frame.path[start..].iter().flat_map(|leg| leg.ends) {
                excerpt.keep(problem, place);
            }
        }
        excerpt
    }

    /// Keeps `centre`, those it trades with, those they trade with, and so on while there is room.
    fn keep_round(&mut self, solver: &Solver, frame: &Frame, centre: PlaceId) {
        let problem = solver.problem();
        self.keep(problem, centre);
        let mut queue = vec![centre];
        for turn in 0..MAX_ISLANDS + MAX_SOURCES {
            let Some(&place) = queue.get(turn) else { break };
            let trade = frame.shipments.iter().filter(|cargo| cargo.ends.contains(&place));
            queue.extend(trade.flat_map(|cargo| cargo.ends).filter(|&partner| self.keep(problem, partner)));
        }
        if queue.len() < MIN_PLACES
            && let Some(&first) = self.islands.first()
        {
            let mut nearest: Vec<IslandId> = problem.island_ids().collect();
            nearest.sort_by_key(|&other| solver.distances.between(first, other).unwrap_or(u64::MAX));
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

    /// Where a place comes in the excerpt's own layout.
    pub fn slot(&self, role: Role) -> usize {
        let found = match role {
            Role::Island(island) => self.islands.iter().position(|&kept| kept == island),
            Role::Source(source) => {
                self.sources.iter().position(|&kept| kept == source).map(|slot| self.islands.len() + slot)
            }
            Role::Base => None,
        };
        found.unwrap_or(self.islands.len() + self.sources.len())
    }

    pub fn lay_out(&self, solver: &Solver, frame: &Frame, shape: CanvasShape) -> Layout {
        let problem = solver.problem();
        let slot = |place: PlaceId| self.islands.iter().position(|&kept| PlaceId::from(kept) == place);
        let legs =
            frame.shipments.iter().map(|cargo| cargo.ends).chain(frame.path.iter().map(|leg| leg.ends));
        let own = |source: &SourceId| {
            problem.sources[source.index()].islands.iter().filter_map(|&id| slot(id.into())).collect()
        };
        let input = LayoutInput {
            islands: self.islands.len(),
            distances: &|pairs| {
                solver
                    .distances
                    .between_each(&mut pairs.iter().map(|&[a, b]| [self.islands[a], self.islands[b]]))
            },
            routes: legs.filter_map(|[a, b]| Some([slot(a)?, slot(b)?])).collect(),
            sources: self.sources.iter().map(own).collect(),
            shipments: Vec::new(),
            cut: None,
            is_planar: true,
            first_direct_source: usize::MAX,
            exits: problem.exits().filter_map(|exit| slot(exit.into())).collect(),
        };
        layout::arrange(&input, shape, &[])
    }
}
