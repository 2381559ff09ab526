//! An input as it is written. Unlike the solver's model, it keeps the direction of each route and the order of repeated
//! routes, because a buggy program's output may depend on both.

use crate::input::routes_as_written;
use crate::model::Format;
use crate::random::Random;
use crate::solver::search::Solver;

/// One test input. Sources and islands are numbered from 0, and the special sources follow the standard ones.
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
    /// Builds a case from a user's text, which `solver` must already have read.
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

    /// Returns the number of islands.
    pub fn island_count(&self) -> usize {
        self.islands.len()
    }

    /// Writes the input as a judge would, with single spaces and one record on each line.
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
                self.islands.iter().for_each(|island| line(&with_length(&island.sources)));
                line(&with_length(&self.exits()));
            }
            Format::Luogu => {
                line(&[n, m, x, e]);
                line(&[&self.cargo[..], &self.special].concat());
                line(&storage);
                line(&limits);
                for island in &self.islands {
                    line(&[&with_length(&island.sources)[..], &[island.is_exit.into()]].concat());
                }
            }
        }
        self.routes.iter().for_each(|route| line(&[route.from as u64 + 1, route.to as u64 + 1, route.cost]));
        text
    }

    /// Returns `None` if the case exceeds one of the solver's limits.
    pub(super) fn solver(&self) -> Option<Solver> {
        Solver::new(&self.text()).ok()
    }

    /// Returns the answer, which is -1 if there is no plan, or `None` if the case exceeds a limit.
    pub fn answer(&self) -> Option<i64> {
        Some(self.solver()?.solve().judge_answer())
    }

    pub(super) fn exits(&self) -> Vec<usize> {
        (0..self.islands.len()).filter(|&island| self.islands[island].is_exit).collect()
    }

    /// The sum of all route costs, which is an upper bound on every distance.
    pub(super) fn total_cost(&self) -> u64 {
        self.routes.iter().map(|route| route.cost).sum()
    }

    /// Lists each source's cargo, and each island's storage and shipment limit.
    pub(super) fn amounts(&self) -> impl Iterator<Item = u64> {
        let limits = self.islands.iter().flat_map(|island| [island.storage, island.shipment_limit]);
        self.cargo.iter().chain(&self.special).copied().chain(limits)
    }

    /// An upper bound on every flow and every capacity.
    pub(super) fn largest_amount(&self) -> u64 {
        self.amounts().fold(self.cargo.iter().chain(&self.special).sum(), u64::max)
    }

    /// An upper bound on the numbers that a solution has to store.
    pub(super) fn magnitude(&self) -> u64 {
        self.total_cost().max(self.largest_amount())
    }

    pub(super) fn with_costs(mut self, change: impl Fn(u64) -> u64) -> Self {
        self.routes.iter_mut().for_each(|route| route.cost = change(route.cost));
        self
    }

    /// Applies `change` to every cargo amount, `w` and `d`.
    pub(super) fn with_amounts(mut self, change: impl Fn(u64) -> u64) -> Self {
        let limits = self.islands.iter_mut().flat_map(|i| [&mut i.storage, &mut i.shipment_limit]);
        limits.chain(&mut self.cargo).chain(&mut self.special).for_each(|amount| *amount = change(*amount));
        self
    }

    /// Multiplies the costs by one factor and the amounts by another. The answer is multiplied by the first.
    pub(super) fn scaled(self, cost_factor: u64, amount_factor: u64) -> Self {
        self.with_costs(|cost| cost * cost_factor).with_amounts(|amount| amount * amount_factor)
    }

    /// Keeps the standard and special sources for which `keep` is true, and renumbers them.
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

    /// Keeps the islands for which `keep` is true, with the routes between them, and renumbers them.
    pub(super) fn with_islands(mut self, keep: impl Fn(usize) -> bool) -> Self {
        let renumbered = renumbering(self.islands.len(), &keep);
        let moved =
            |r: &Route| Some(Route { from: renumbered[r.from]?, to: renumbered[r.to]?, cost: r.cost });
        self.routes = self.routes.iter().filter_map(moved).collect();
        self.islands = kept(self.islands, keep);
        self
    }

    /// Numbers the islands and the standard sources at random, which does not change the answer.
    pub(super) fn renumbered(self, random: &mut Random) -> Self {
        let [island_numbers, source_numbers] = [self.islands.len(), self.cargo.len()].map(|count| {
            let mut numbers: Vec<usize> = (0..count).collect();
            random.shuffle(&mut numbers);
            numbers
        });
        let mut case = self.clone();
        for (mut island, &number) in self.islands.into_iter().zip(&island_numbers) {
            island
                .sources
                .iter_mut()
                .for_each(|source| *source = *source_numbers.get(*source).unwrap_or(source));
            random.shuffle(&mut island.sources);
            case.islands[number] = island;
        }
        self.cargo.into_iter().zip(source_numbers).for_each(|(amount, number)| case.cargo[number] = amount);
        for route in &mut case.routes {
            (route.from, route.to) = (island_numbers[route.from], island_numbers[route.to]);
        }
        case
    }

    pub(super) fn with_routes(self, keep: impl Fn(usize) -> bool) -> Self {
        Self { routes: kept(self.routes, keep), ..self }
    }
}

fn add_line(text: &mut String, numbers: &[u64]) {
    let words: Vec<String> = numbers.iter().map(u64::to_string).collect();
    text.push_str(&words.join(" "));
    text.push('\n');
}

/// Returns a list as both formats write it: its length, then its members numbered from 1.
fn with_length(members: &[usize]) -> Vec<u64> {
    [members.len() as u64].into_iter().chain(members.iter().map(|&member| member as u64 + 1)).collect()
}

fn kept<T>(items: Vec<T>, keep: impl Fn(usize) -> bool) -> Vec<T> {
    items.into_iter().enumerate().filter(|&(index, _)| keep(index)).map(|(_, item)| item).collect()
}

fn renumbering(count: usize, keep: impl Fn(usize) -> bool) -> Vec<Option<usize>> {
    let mut numbers = 0..;
    (0..count).map(|index| if keep(index) { numbers.next() } else { None }).collect()
}
