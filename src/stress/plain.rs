//! The textbook solution (Floyd and Warshall, then Dinic), with a switch for each mistake.
//! It takes O(m³) time before its first flow, and is meant for small cases.

use super::case::Case;
use super::mistake::Mistake::{self, *};
use super::mistake::Switch;
use super::plain_flow::{BASE, Network, SUPPLY};
use super::trial::Reply;
use crate::model::{Format, UNLIMITED};

/// The distance between islands that no path joins. Twice this still fits.
const FAR: u64 = 1 << 62;
/// No program's infinity is below this.
pub const SMALLEST_INFINITY: u64 = 9_999;

/// What a program would print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prediction {
    Exactly(i64),
    /// Its own number for infinity.
    Huge,
    /// It searches an empty list, which may end in any way.
    Anything,
}

impl Prediction {
    /// Whether a program that was predicted to print this for `case` may have given `reply`.
    pub fn allows(self, case: &Case, reply: &Reply) -> bool {
        match (self, reply) {
            (Self::Anything, _) => true,
            (Self::Exactly(predicted), &Reply::Answer(answer)) => answer == predicted.into(),
            (Self::Huge, &Reply::Answer(answer)) => answer >= least_huge(case).into(),
            // Python and JavaScript have a true infinity, and `1e18` is a float there.
            (Self::Huge, Reply::Unreadable(output)) => {
                output.trim().parse::<f64>().is_ok_and(|answer| answer >= least_huge(case) as f64)
            }
            _ => false,
        }
    }
}

fn least_huge(case: &Case) -> u64 {
    SMALLEST_INFINITY.max(case.total_cost() + 1)
}

pub fn predict(case: &Case, switches: &[Switch]) -> Prediction {
    Plain { case, switches }.solve(None)
}

/// Whether the prediction is `claim`, at the price of two flows and not a whole search.
pub fn predicts(case: &Case, switch: Switch, claim: i64) -> bool {
    let near = u64::try_from(claim).unwrap_or(u64::MAX);
    match (Plain { case, switches: &[switch] }).solve(Some(near)) {
        Prediction::Exactly(predicted) => predicted == claim,
        Prediction::Huge => claim > 0 && near >= least_huge(case),
        Prediction::Anything => false,
    }
}

struct Plain<'a> {
    case: &'a Case,
    switches: &'a [Switch],
}

impl Plain<'_> {
    fn has(&self, switch: Switch) -> bool {
        self.switches.contains(&switch)
    }

    fn makes(&self, mistake: Mistake) -> bool {
        self.has(Switch::Makes(mistake))
    }

    fn searches_integers(&self) -> bool {
        self.has(Switch::StrictOverIntegers) || self.has(Switch::StrictUpToLongest)
    }

    /// With `near`, it searches only the candidates on either side of that number.
    fn solve(&self, near: Option<u64>) -> Prediction {
        let distances = self.distances();
        let mut candidates = self.candidates(&distances);
        if candidates.is_empty() {
            return Prediction::Anything;
        }
        if let Some(near) = near.map(|near| near.min(FAR)) {
            let below = candidates.iter().copied().filter(|&v| v < near).max();
            let above = candidates.iter().copied().filter(|&v| v >= near).min();
            candidates.retain(|&v| Some(v) == below || Some(v) == above);
        }
        let margin = u64::from(self.makes(Strict) || self.searches_integers());
        let mut prediction = Prediction::Exactly(-1);
        // They are not sorted, which spares the page a sort's weight: any one of them splits the rest.
        while let Some(&v) = candidates.get(candidates.len() / 2) {
            let is_open = |from: usize, to: usize| from != to && distances[from][to] + margin <= v;
            let is_enough = self.special_cargo_arrives(is_open) && self.standard_cargo_arrives(is_open);
            if is_enough {
                prediction = if v >= FAR { Prediction::Huge } else { Prediction::Exactly(v as i64) };
            }
            candidates.retain(|&other| if is_enough { other < v } else { other > v });
        }
        prediction
    }

    fn route_costs(&self) -> Vec<Vec<u64>> {
        let count = self.case.islands.len();
        let mut costs = vec![vec![FAR; count]; count];
        let adds_up = self.case.format == Format::Luogu && !self.makes(CheapestRouteWins);
        for route in self.case.routes.iter().filter(|route| route.cost > 0 || !self.makes(ZeroIsNoRoute)) {
            let known = costs[route.from][route.to];
            let is_empty = known == FAR || (known == 0 && self.has(Switch::ZeroIsEmptyCell));
            let cost = if is_empty || self.makes(LastRouteWins) {
                route.cost
            } else if adds_up {
                known + route.cost
            } else {
                known.min(route.cost)
            };
            costs[route.from][route.to] = cost;
            if !self.makes(OneWay) && !self.has(Switch::OneWayHalfCandidates) {
                costs[route.to][route.from] = cost;
            }
        }
        if self.has(Switch::ZeroErasesPair) || self.has(Switch::ZeroIsEmptyCell) {
            costs.iter_mut().flatten().filter(|cost| **cost == 0).for_each(|cost| *cost = FAR);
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
                let is_read = to > from || (to < from && !self.has(Switch::OneWayHalfCandidates));
                if is_read && (k < FAR || self.makes(InfinityIsACandidate)) {
                    candidates.push(k + step);
                }
            }
        }
        if self.has(Switch::StrictUpToLongest) {
            let longest = candidates.iter().copied().max();
            candidates.retain(|&v| v == 0 || Some(v) != longest);
        }
        candidates
    }

    fn standard_cargo_arrives(&self, is_open: impl Fn(usize, usize) -> bool) -> bool {
        let Case { cargo, special, .. } = self.case;
        let demands_special = self.makes(SpecialInDemand) || self.has(Switch::SpecialIsShipped);
        let demand = cargo.iter().sum::<u64>() + if demands_special { special.iter().sum() } else { 0 };
        self.network(is_open).maximum_flow() == demand
    }

    fn special_cargo_arrives(&self, is_open: impl Fn(usize, usize) -> bool) -> bool {
        let Case { format, cargo, special, islands, .. } = self.case;
        if *format == Format::Standard || self.makes(SpecialIgnored) {
            return true;
        }
        let mut leads_out: Vec<bool> = islands.iter().map(|island| island.is_exit).collect();
        let mut waiting = self.case.exits();
        while let Some(to) = waiting.pop() {
            for (from, leads_out) in leads_out.iter_mut().enumerate() {
                if is_open(from, to) && !std::mem::replace(leads_out, true) && !self.makes(SpecialByWholePath)
                {
                    waiting.push(from);
                }
            }
        }
        let arrives =
            |source| islands.iter().zip(&leads_out).any(|(i, &out)| out && i.sources.contains(&source));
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
            Network::new(source_node(cargo.len() + special.len()), !self.has(Switch::NoUndoing));
        let shipped = cargo.iter().chain(special.iter().filter(|_| self.has(Switch::SpecialIsShipped)));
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
