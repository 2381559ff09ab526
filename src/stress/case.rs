//! An input as it is written. Unlike the model it keeps each route's direction, and the order of repeats,
//! since a mistaken program depends on both.

use crate::input::routes_as_written;
use crate::model::Format;
use crate::solver::search::Solver;
use std::fmt::Write;

/// One test. Sources and islands count from 0, and the special sources follow the standard ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    pub(super) format: Format,
    pub(super) cargo: Vec<u64>,
    pub(super) special: Vec<u64>,
    pub(super) islands: Vec<Island>,
    pub(super) routes: Vec<Route>,
}

/// In the standard format all islands have the same two limits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Island {
    pub storage: u64,
    pub shipment_limit: u64,
    pub sources: Vec<usize>,
    pub is_exit: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Route {
    pub from: usize,
    pub to: usize,
    pub cost: u64,
}

impl Case {
    /// Any input, however untidy. `solver` has read `text`.
    pub(super) fn as_written(solver: &Solver, text: &str) -> Self {
        let problem = solver.problem();
        let [mut cargo, mut special] = [Vec::new(), Vec::new()];
        let mut islands = Vec::new();
        for &crate::model::Island { storage, shipment_limit, is_exit } in &problem.islands {
            islands.push(Island { storage, shipment_limit, sources: Vec::new(), is_exit });
        }
        for (index, source) in problem.sources.iter().enumerate() {
            if index < problem.standard_count { &mut cargo } else { &mut special }.push(source.cargo);
            source.islands.iter().for_each(|island| islands[island.index()].sources.push(index));
        }
        let mut routes = Vec::new();
        for crate::model::Route { ends: [from, to], cost } in routes_as_written(text) {
            routes.push(Route { from: from.index(), to: to.index(), cost });
        }
        Self { format: problem.format, cargo, special, islands, routes }
    }

    /// How many islands it has.
    pub fn island_count(&self) -> usize {
        self.islands.len()
    }

    /// The input as a judge would give it: numbers, single spaces, and one record on each line.
    pub fn text(&self) -> String {
        let [n, x, m, e] =
            [self.cargo.len(), self.special.len(), self.islands.len(), self.routes.len()].map(|n| n as u64);
        let storage: Vec<u64> = self.islands.iter().map(|island| island.storage).collect();
        let limits: Vec<u64> = self.islands.iter().map(|island| island.shipment_limit).collect();
        let mut text = String::new();
        let mut line = |numbers: &[u64]| add_line(&mut text, numbers);
        match self.format {
            Format::Standard => {
                line(&[n, m, e, storage[0], limits[0], x]);
                line(&self.cargo);
                line(&self.special);
                self.islands.iter().for_each(|island| line(&counted(&island.sources)));
                line(&counted(&self.exits()));
            }
            Format::Luogu => {
                line(&[n, m, x, e]);
                line(&[&self.cargo[..], &self.special].concat());
                line(&storage);
                line(&limits);
                for island in &self.islands {
                    line(&[&counted(&island.sources)[..], &[island.is_exit.into()]].concat());
                }
            }
        }
        self.routes.iter().for_each(|route| line(&[route.from as u64 + 1, route.to as u64 + 1, route.cost]));
        text
    }

    /// `None` if it is past a limit.
    pub(super) fn solver(&self) -> Option<Solver> {
        Solver::new(&self.text()).ok()
    }

    /// As the judge wants it printed. `None` if it is past a limit.
    pub fn answer(&self) -> Option<i64> {
        Some(self.solver()?.solve().judge_answer())
    }

    pub(super) fn exits(&self) -> Vec<usize> {
        (0..self.islands.len()).filter(|&island| self.islands[island].is_exit).collect()
    }

    /// No distance is longer.
    pub(super) fn total_cost(&self) -> u64 {
        self.routes.iter().map(|route| route.cost).sum()
    }

    /// Each amount of cargo, `w` and `d`.
    pub(super) fn amounts(&self) -> impl Iterator<Item = u64> {
        let limits = self.islands.iter().flat_map(|island| [island.storage, island.shipment_limit]);
        self.cargo.iter().chain(&self.special).copied().chain(limits)
    }

    /// No flow and no capacity is larger.
    pub(super) fn largest_amount(&self) -> u64 {
        self.amounts().fold(self.cargo.iter().chain(&self.special).sum(), u64::max)
    }

    /// The largest number that a program must hold.
    pub(super) fn magnitude(&self) -> u64 {
        self.total_cost().max(self.largest_amount())
    }

    pub(super) fn with_costs(mut self, change: impl Fn(u64) -> u64) -> Self {
        self.routes.iter_mut().for_each(|route| route.cost = change(route.cost));
        self
    }

    /// Changes the cargo, `w` and `d` alike.
    pub(super) fn with_amounts(mut self, change: impl Fn(u64) -> u64) -> Self {
        let limits = self.islands.iter_mut().flat_map(|i| [&mut i.storage, &mut i.shipment_limit]);
        limits.chain(&mut self.cargo).chain(&mut self.special).for_each(|amount| *amount = change(*amount));
        self
    }

    /// Multiplies the costs by one factor and the amounts by another, which multiplies the answer by the first.
    pub(super) fn scaled(self, for_costs: u64, for_amounts: u64) -> Self {
        self.with_costs(|cost| cost * for_costs).with_amounts(|amount| amount * for_amounts)
    }

    /// Keeps the sources, standard or special, that `keep` picks, and numbers them afresh.
    pub(super) fn with_sources(mut self, keep: impl Fn(usize) -> bool) -> Self {
        let standard = self.cargo.len();
        let renumbered = renumbering(standard + self.special.len(), &keep);
        for island in &mut self.islands {
            island.sources = island.sources.iter().filter_map(|&source| renumbered[source]).collect();
        }
        self.cargo = kept(self.cargo, &keep);
        self.special = kept(self.special, |index| keep(standard + index));
        self
    }

    /// Keeps the islands that `keep` picks, with the routes between them, and numbers them afresh.
    pub(super) fn with_islands(mut self, keep: impl Fn(usize) -> bool) -> Self {
        let renumbered = renumbering(self.islands.len(), &keep);
        let moved =
            |r: &Route| Some(Route { from: renumbered[r.from]?, to: renumbered[r.to]?, cost: r.cost });
        self.routes = self.routes.iter().filter_map(moved).collect();
        self.islands = kept(self.islands, keep);
        self
    }

    pub(super) fn with_routes(self, keep: impl Fn(usize) -> bool) -> Self {
        Self { routes: kept(self.routes, keep), ..self }
    }
}

#[inline(never)]
fn add_line(text: &mut String, numbers: &[u64]) {
    for (place, number) in numbers.iter().enumerate() {
        let _ = write!(text, "{}{number}", if place > 0 { " " } else { "" });
    }
    text.push('\n');
}

/// A list as the formats have it: its length, then its members, counted from 1.
fn counted(members: &[usize]) -> Vec<u64> {
    [members.len() as u64].into_iter().chain(members.iter().map(|&member| member as u64 + 1)).collect()
}

fn kept<T>(items: Vec<T>, keep: impl Fn(usize) -> bool) -> Vec<T> {
    items.into_iter().enumerate().filter(|&(index, _)| keep(index)).map(|(_, item)| item).collect()
}

fn renumbering(count: usize, keep: impl Fn(usize) -> bool) -> Vec<Option<usize>> {
    let mut numbers = 0..;
    (0..count).map(|index| if keep(index) { numbers.next() } else { None }).collect()
}
