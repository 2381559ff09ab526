//! The textbook solution (Floyd-Warshall, then Dinic's algorithm), which mutations can make wrong on purpose. It
//! predicts what a buggy program prints. It takes O(m³) time for the distances, so it suits small cases.

use super::case::Case;
use super::mistake::Mistake::{self, *};
use super::mistake::Mutation;
use super::textbook_flow::{BASE, Network, ReverseArcs, SUPPLY};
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

/// Checks whether the mutation prints `claim`, given the right `answer`. This takes two maximum flows instead of a
/// whole search, because only the candidates on either side of one number have to be probed.
pub fn predicts(case: &Case, mutation: Mutation, claim: i64, answer: i64) -> bool {
    // These mistakes leave the probes right, so the first feasible candidate is the answer and not the claim.
    let has_right_probes = matches!(mutation.mistake(), Some(SearchSkipsAnswer | NoMinusOne | PrintsIndex));
    let near = u64::try_from(if has_right_probes { answer } else { claim }).unwrap_or(u64::MAX);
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

/// Returns K for every pair, or `None` where no path joins them.
pub fn shortest_paths(case: &Case) -> Vec<Vec<Option<u64>>> {
    let finite = |row: Vec<u64>| row.into_iter().map(|k| (k < UNREACHABLE).then_some(k)).collect();
    TextbookSolver { case, mutations: &[] }.distances().into_iter().map(finite).collect()
}

/// Runs a binary search that sets `high = middle - 1` at a feasible candidate, and returns its final `low`.
fn search_skipping_answer(mut high: usize, first_feasible: usize) -> usize {
    let mut low = 0;
    while low < high {
        let middle = (low + high) / 2;
        if middle >= first_feasible {
            high = middle.saturating_sub(1);
        } else {
            low = middle + 1;
        }
    }
    low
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

    /// If `near` is given, only the candidate just below it and the first one at or above it are probed.
    fn solve(&self, near: Option<u64>) -> Prediction {
        let distances = self.distances();
        let mut candidates = self.candidates(&distances);
        candidates.sort_unstable();
        candidates.dedup();
        if candidates.is_empty() {
            return Prediction::Anything;
        }
        let (mut low, mut high) = (0, candidates.len());
        if let Some(near) = near.map(|near| near.min(UNREACHABLE)) {
            let below = candidates.partition_point(|&v| v < near);
            (low, high) = (below.saturating_sub(1), high.min(below + 1));
        }
        let end = high;
        while low < high {
            let middle = (low + high) / 2;
            if self.is_feasible(&distances, candidates[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        self.output(&candidates, if low == end { candidates.len() } else { low })
    }

    /// Returns what is printed, given the index of the first feasible candidate, or their count if there is none.
    fn output(&self, candidates: &[u64], first_feasible: usize) -> Prediction {
        let count = candidates.len();
        let mut index = first_feasible;
        if self.makes(SearchSkipsAnswer) {
            index = search_skipping_answer(count, first_feasible);
        } else if self.has(Mutation::SkipsAnswerFromLast) && first_feasible < count {
            index = search_skipping_answer(count - 1, first_feasible);
        }
        if self.makes(NoMinusOne) {
            index = index.min(count - 1);
        }
        match candidates.get(index) {
            None => Prediction::Exactly(if self.has(Mutation::ZeroForImpossible) { 0 } else { -1 }),
            Some(_) if self.makes(PrintsIndex) => Prediction::Exactly(index as i64),
            Some(_) if self.has(Mutation::PrintsIndexFromOne) => Prediction::Exactly(index as i64 + 1),
            Some(&v) if v >= UNREACHABLE => Prediction::Huge,
            Some(&v) => Prediction::Exactly(v as i64),
        }
    }

    fn is_feasible(&self, distances: &[Vec<u64>], v: u64) -> bool {
        let margin = u64::from(self.makes(Strict) || self.searches_integers());
        let (ships_up, ships_down) = (!self.has(Mutation::ShipsDownwards), !self.makes(OneWayShipments));
        let is_open = |from: usize, to: usize| {
            ((from < to && ships_up) || (from > to && ships_down)) && distances[from][to] + margin <= v
        };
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
        if self.mutations.iter().any(|mutation| mutation.mistake() == Some(FloydLoopOrder)) {
            return self.misordered_floyd(distances);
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

    fn misordered_floyd(&self, mut distances: Vec<Vec<u64>>) -> Vec<Vec<u64>> {
        let count = distances.len();
        let is_via_innermost = self.makes(FloydLoopOrder) || self.has(Mutation::FloydHalfCandidates);
        for from in 0..count {
            for middle in 0..count {
                for inner in 0..count {
                    let (to, via) = if is_via_innermost { (middle, inner) } else { (inner, middle) };
                    distances[from][to] = distances[from][to].min(distances[from][via] + distances[via][to]);
                }
            }
        }
        distances
    }

    fn candidates(&self, distances: &[Vec<u64>]) -> Vec<u64> {
        let mut candidates = if self.makes(NoZeroCandidate) { vec![] } else { vec![0] };
        let reads_half = self.has(Mutation::OneWayHalfCandidates)
            || self.has(Mutation::FloydHalfCandidates)
            || self.has(Mutation::FloydMiddleLoopHalfCandidates);
        let step = u64::from(self.searches_integers());
        for (from, row) in distances.iter().enumerate() {
            for (to, &k) in row.iter().enumerate() {
                let is_read = to > from || (to < from && !reads_half);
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
        let reverse_arcs = if self.has(Mutation::NoReverseArcs) {
            ReverseArcs::NeverUpdated
        } else if self.makes(ReverseArcHasCapacity) {
            ReverseArcs::StartFull
        } else {
            ReverseArcs::Correct
        };
        let mut network = Network::new(source_node(cargo.len() + special.len()), reverse_arcs);
        let shipped =
            if self.has(Mutation::SpecialIsShipped) { [&cargo[..], special].concat() } else { cargo.clone() };
        for (source, &amount) in shipped.iter().enumerate() {
            network.add(SUPPLY, source_node(source), amount);
        }
        for (index, island) in islands.iter().enumerate() {
            let d = island.shipment_limit;
            for &source in island.sources.iter().filter(|&&source| source < shipped.len()) {
                let loading = unless(*format == Format::Luogu || self.makes(NoDOnLoading), d);
                network.add(source_node(source), island_in(index), loading);
            }
            network.add(island_in(index), island_out(index), unless(self.makes(NoSplit), island.storage));
            if island.is_exit {
                let sender = if self.makes(ExitSkipsStorage) { island_in(index) } else { island_out(index) };
                network.add(sender, BASE, unless(self.makes(NoDOnExits), d));
            }
            for to in (0..islands.len()).filter(|&to| is_open(index, to)) {
                network.add(island_out(index), island_in(to), unless(self.makes(NoDBetweenIslands), d));
            }
        }
        network
    }
}
