//! The textbook solution (Floyd-Warshall, then Dinic's algorithm), which mutations can make wrong on purpose. It
//! predicts what a buggy program prints. It takes O(m³) time for the distances, so it suits small cases.

use super::case::Case;
use super::mistake::Mistake::{self, *};
use super::mistake::Mutation;
use super::textbook_flow::{BASE, Network, SUPPLY};
use super::trial::Reply;
use crate::model::{Format, UNLIMITED};

/// The distance between islands that no path joins. The sum of two of these still fits in a `u64`.
const UNREACHABLE: u64 = 1 << 62;
/// Sealift assumes that the number a program uses for infinity is at least this large.
pub const SMALLEST_INFINITY: u64 = 9_999;

/// What a program would print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prediction {
    Exactly(i64),
    /// The program prints the number that it uses for infinity.
    Huge,
    /// The program searches an empty list of candidates, so it may print anything or crash.
    Anything,
}

impl Prediction {
    /// Checks whether the program's actual `reply` to `case` agrees with this prediction.
    pub fn allows(self, case: &Case, reply: &Reply) -> bool {
        match (self, reply) {
            (Self::Anything, _) => true,
            (Self::Exactly(predicted), &Reply::Answer(answer)) => answer == predicted.into(),
            (Self::Huge, &Reply::Answer(answer)) => answer >= min_infinity(case).into(),
            // Python and JavaScript may print infinity as a float, such as `inf` or `1e+18`.
            (Self::Huge, Reply::Unreadable(output)) => {
                output.trim().parse::<f64>().is_ok_and(|answer| answer >= min_infinity(case) as f64)
            }
            _ => false,
        }
    }
}

fn min_infinity(case: &Case) -> u64 {
    SMALLEST_INFINITY.max(case.total_cost() + 1)
}

pub fn predict(case: &Case, mutations: &[Mutation]) -> Prediction {
    TextbookSolver { case, mutations }.solve(None)
}

/// Checks whether the mutation prints `claim`. This takes two maximum flows instead of a whole search.
pub fn predicts(case: &Case, mutation: Mutation, claim: i64) -> bool {
    let near = u64::try_from(claim).unwrap_or(u64::MAX);
    match (TextbookSolver { case, mutations: &[mutation] }).solve(Some(near)) {
        Prediction::Exactly(predicted) => predicted == claim,
        Prediction::Huge => claim > 0 && near >= min_infinity(case),
        Prediction::Anything => false,
    }
}

/// Checks whether a flow that never updates its reverse arcs gets this case wrong.
///
/// Such a flow can deliver less at a larger V, so its answer depends on which candidates are probed. They are probed
/// in a fixed order here, because changing that order would change the input that some seeds generate.
pub fn needs_reverse_arcs(case: &Case) -> bool {
    let solver = TextbookSolver { case, mutations: &[Mutation::NoReverseArcs] };
    let distances = solver.distances();
    let mut remaining = solver.candidates(&distances);
    let mut answer = -1;
    while let Some(&v) = remaining.get(remaining.len() / 2) {
        if solver.is_feasible(&distances, v) {
            answer = v as i64;
            remaining.retain(|&other| other < v);
        } else {
            remaining.retain(|&other| other > v);
        }
    }
    predict(case, &[]) != Prediction::Exactly(answer)
}

struct TextbookSolver<'a> {
    case: &'a Case,
    mutations: &'a [Mutation],
}

impl TextbookSolver<'_> {
    fn has(&self, mutation: Mutation) -> bool {
        self.mutations.contains(&mutation)
    }

    fn makes(&self, mistake: Mistake) -> bool {
        self.has(Mutation::Basic(mistake))
    }

    fn searches_integers(&self) -> bool {
        self.has(Mutation::StrictOverIntegers) || self.has(Mutation::StrictUpToLongest)
    }

    /// If `near` is given, only the candidate just below it and the first one at or above it are searched.
    fn solve(&self, near: Option<u64>) -> Prediction {
        let distances = self.distances();
        let mut candidates = self.candidates(&distances);
        candidates.sort_unstable();
        candidates.dedup();
        if candidates.is_empty() {
            return Prediction::Anything;
        }
        if let Some(near) = near.map(|near| near.min(UNREACHABLE)) {
            let below = candidates.partition_point(|&v| v < near);
            candidates.truncate(below + 1);
            candidates.drain(..below.saturating_sub(1));
        }
        let mut prediction = Prediction::Exactly(-1);
        let (mut low, mut high) = (0, candidates.len());
        while low < high {
            let middle = (low + high) / 2;
            let v = candidates[middle];
            if self.is_feasible(&distances, v) {
                prediction = if v >= UNREACHABLE { Prediction::Huge } else { Prediction::Exactly(v as i64) };
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        prediction
    }

    fn is_feasible(&self, distances: &[Vec<u64>], v: u64) -> bool {
        let margin = u64::from(self.makes(Strict) || self.searches_integers());
        let is_open = |from: usize, to: usize| from != to && distances[from][to] + margin <= v;
        self.special_cargo_arrives(is_open) && self.standard_cargo_arrives(is_open)
    }

    fn route_costs(&self) -> Vec<Vec<u64>> {
        let count = self.case.islands.len();
        let mut costs = vec![vec![UNREACHABLE; count]; count];
        let adds_up = self.case.format == Format::Luogu && !self.makes(CheapestRouteWins);
        for route in self.case.routes.iter().filter(|route| route.cost > 0 || !self.makes(ZeroIsNoRoute)) {
            let known = costs[route.from][route.to];
            let is_empty = known == UNREACHABLE || (known == 0 && self.has(Mutation::ZeroIsEmptyCell));
            let cost = if is_empty || self.makes(LastRouteWins) {
                route.cost
            } else if adds_up {
                known + route.cost
            } else {
                known.min(route.cost)
            };
            costs[route.from][route.to] = cost;
            if !self.makes(OneWay) && !self.has(Mutation::OneWayHalfCandidates) {
                costs[route.to][route.from] = cost;
            }
        }
        if self.has(Mutation::ZeroErasesPair) || self.has(Mutation::ZeroIsEmptyCell) {
            costs.iter_mut().flatten().filter(|cost| **cost == 0).for_each(|cost| *cost = UNREACHABLE);
        }
        costs
    }

    fn distances(&self) -> Vec<Vec<u64>> {
        let mut distances = self.route_costs();
        if self.makes(SingleRoutes) {
            return distances;
        }
        for via in 0..distances.len() {
            let onward = distances[via].clone();
            for row in &mut distances {
                let first_leg = row[via];
                row.iter_mut().zip(&onward).for_each(|(known, leg)| *known = (first_leg + leg).min(*known));
            }
        }
        distances
    }

    fn candidates(&self, distances: &[Vec<u64>]) -> Vec<u64> {
        let mut candidates = if self.makes(NoZeroCandidate) { vec![] } else { vec![0] };
        let step = u64::from(self.searches_integers());
        for (from, row) in distances.iter().enumerate() {
            for (to, &k) in row.iter().enumerate() {
                let is_read = to > from || (to < from && !self.has(Mutation::OneWayHalfCandidates));
                if is_read && (k < UNREACHABLE || self.makes(InfinityIsACandidate)) {
                    candidates.push(k + step);
                }
            }
        }
        if self.has(Mutation::StrictUpToLongest) {
            let longest = candidates.iter().copied().max();
            candidates.retain(|&v| v == 0 || Some(v) != longest);
        }
        candidates
    }

    fn standard_cargo_arrives(&self, is_open: impl Fn(usize, usize) -> bool) -> bool {
        let Case { cargo, special, .. } = self.case;
        let demands_special = self.makes(SpecialInDemand) || self.has(Mutation::SpecialIsShipped);
        let demand = cargo.iter().sum::<u64>() + if demands_special { special.iter().sum() } else { 0 };
        self.network(is_open).maximum_flow() == demand
    }

    fn special_cargo_arrives(&self, is_open: impl Fn(usize, usize) -> bool) -> bool {
        let Case { format, cargo, special, islands, .. } = self.case;
        if *format == Format::Standard || self.makes(SpecialIgnored) {
            return true;
        }
        let mut reaches_exit: Vec<bool> = islands.iter().map(|island| island.is_exit).collect();
        let mut waiting = self.case.exits();
        while let Some(to) = waiting.pop() {
            for (from, reaches_exit) in reaches_exit.iter_mut().enumerate() {
                if is_open(from, to)
                    && !std::mem::replace(reaches_exit, true)
                    && !self.makes(SpecialByWholePath)
                {
                    waiting.push(from);
                }
            }
        }
        let arrives =
            |source| islands.iter().zip(&reaches_exit).any(|(i, &out)| out && i.sources.contains(&source));
        let is_excused = |amount| amount == 0 && !self.makes(EmptySpecialMustArrive);
        special.iter().zip(cargo.len()..).all(|(&amount, source)| is_excused(amount) || arrives(source))
    }

    fn network(&self, is_open: impl Fn(usize, usize) -> bool) -> Network {
        let Case { format, cargo, special, islands, .. } = self.case;
        let island_in = |island| 2 + 2 * island;
        let island_out = |island| 3 + 2 * island;
        let source_node = |source| 2 + 2 * islands.len() + source;
        let unless = |is_lifted: bool, limit| if is_lifted { UNLIMITED } else { limit };
        let mut network =
            Network::new(source_node(cargo.len() + special.len()), !self.has(Mutation::NoReverseArcs));
        let shipped = cargo.iter().chain(special.iter().filter(|_| self.has(Mutation::SpecialIsShipped)));
        for (source, &amount) in shipped.enumerate() {
            network.add(SUPPLY, source_node(source), amount);
        }
        for (index, island) in islands.iter().enumerate() {
            let d = island.shipment_limit;
            for &source in &island.sources {
                let loading = unless(*format == Format::Luogu || self.makes(NoDOnLoading), d);
                network.add(source_node(source), island_in(index), loading);
            }
            network.add(island_in(index), island_out(index), unless(self.makes(NoSplit), island.storage));
            if island.is_exit {
                network.add(island_out(index), BASE, unless(self.makes(NoDOnExits), d));
            }
            for to in (0..islands.len()).filter(|&to| is_open(index, to)) {
                network.add(island_out(index), island_in(to), d);
            }
        }
        network
    }
}
