//! Makes a failing input smaller for as long as the program fails in the same way.

use super::case::{Case, Route};
use super::trial::{Activity, Program, Reply, Timeout, Trial, Trials};
use crate::model::Format;

/// The total cost that shrinking may spend. One run on a tiny input costs 1.
const BUDGET: usize = 5000;
/// A run that times out is by far the slowest kind, so the budget allows only 12 of them.
const COST_OF_TIME_OUT: usize = BUDGET / 12;
/// The cost of a run grows by 1 for every this many islands.
const ISLANDS_PER_COST_UNIT: usize = 10;

/// Removes islands, sources and routes, then lowers the numbers, and repeats until nothing changes.
pub fn shrink<P: Program>(trials: &mut Trials<P>, failure: Trial) -> Result<Trial, P::Error> {
    let mut shrinker = Shrinker { trials, best: failure, budget: BUDGET };
    loop {
        let before = shrinker.best.case.clone();
        shrinker.remove_chunks(|case| case.islands.len(), |case, keep| case.with_islands(keep))?;
        shrinker.try_each(|case| case.islands.len(), bypass_island)?;
        shrinker.try_each(|case| 2 * case.routes.len(), contract_route)?;
        shrinker.remove_chunks(
            |case| case.cargo.len() + case.special.len(),
            |case, keep| case.with_sources(keep),
        )?;
        shrinker.remove_chunks(|case| case.routes.len(), |case, keep| case.with_routes(keep))?;
        shrinker
            .try_each(|case| case.islands.iter().map(|island| island.sources.len()).sum(), unlist_source)?;
        shrinker.try_each(|case| case.islands.len(), remove_exit)?;
        shrinker.lower_numbers()?;
        if shrinker.best.case == before {
            return Ok(shrinker.best);
        }
    }
}

struct Shrinker<'a, 'p, P> {
    trials: &'a mut Trials<'p, P>,
    best: Trial,
    budget: usize,
}

impl<P: Program> Shrinker<'_, '_, P> {
    /// Runs `case`. If the program fails in the same way, the case becomes the new best and this returns true.
    fn attempt(&mut self, case: Case) -> Result<bool, P::Error> {
        // A judge would not give an input with no source, with no exit, or with routes but only one island.
        let has_needless_routes = case.islands.len() == 1 && !case.routes.is_empty();
        let is_realistic = !case.cargo.is_empty() && !case.exits().is_empty() && !has_needless_routes;
        if self.budget == 0 || !is_realistic || case == self.best.case {
            return Ok(false);
        }
        self.trials.program.begin(Activity::Shrinking { islands: self.best.case.islands.len() });
        let timeout = if self.best.run.reply == Reply::TimedOut { Timeout::Short } else { Timeout::Full };
        let Some(trial) = self.trials.run_with(case, timeout)? else { return Ok(false) };
        let by_size = 1 + trial.case.islands.len() / ISLANDS_PER_COST_UNIT;
        let cost = by_size * if trial.run.reply == Reply::TimedOut { COST_OF_TIME_OUT } else { 1 };
        self.budget = self.budget.saturating_sub(cost);
        let fails = trial.fails_like(&self.best);
        if fails {
            self.best = trial;
        }
        Ok(fails)
    }

    /// Tries to remove half of the items at a time, then a quarter, and so on down to single items.
    fn remove_chunks(
        &mut self,
        count: fn(&Case) -> usize,
        keeping: fn(Case, &dyn Fn(usize) -> bool) -> Case,
    ) -> Result<(), P::Error> {
        let mut length = count(&self.best.case).div_ceil(2);
        while length > 0 {
            let mut start = 0;
            while start < count(&self.best.case) {
                let dropped = start..start + length;
                if !self.attempt(keeping(self.best.case.clone(), &|index| !dropped.contains(&index)))? {
                    start += length;
                }
            }
            length /= 2;
        }
        Ok(())
    }

    fn try_each(
        &mut self,
        count: fn(&Case) -> usize,
        change: fn(Case, usize) -> Case,
    ) -> Result<(), P::Error> {
        for index in (0..count(&self.best.case)).rev() {
            if index < count(&self.best.case) {
                self.attempt(change(self.best.case.clone(), index))?;
            }
        }
        Ok(())
    }

    /// Divides all numbers together first, which preserves ties and tight limits. Then it lowers them one by one.
    fn lower_numbers(&mut self) -> Result<(), P::Error> {
        let case = self.best.case.clone();
        let common = case.routes.iter().map(|route| route.cost).fold(0, gcd).max(1);
        self.attempt(case.with_costs(|cost| cost / common))?;
        let common = self.best.case.amounts().fold(0, gcd).max(1);
        self.attempt(self.best.case.clone().with_amounts(|amount| amount / common))?;
        // Both roundings are needed. With w = 19 and d = 10, two full shipments do not fit in an island. Dividing by 5
        // and rounding up gives 4 and 2, where they do fit; rounding down gives 3 and 2.
        let roundings: [fn(u64, u64) -> u64; 2] = [u64::div_ceil, |n, divisor| (n / divisor).max(n.min(1))];
        for divisor in [1000, 10, 5, 3, 2] {
            for divide in roundings {
                while self.attempt(self.best.case.clone().with_costs(|cost| divide(cost, divisor)))? {}
                while self.attempt(self.best.case.clone().with_amounts(|amount| divide(amount, divisor)))? {}
            }
        }
        for number in Number::all(&self.best.case) {
            while self.lower(number)? {}
        }
        Ok(())
    }

    fn lower(&mut self, number: Number) -> Result<bool, P::Error> {
        let value = *number.value_mut(&mut self.best.case);
        for lower in lower_values(value) {
            if self.attempt(number.set(self.best.case.clone(), lower))? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Lists round numbers below `value`, lowest first: 7,345 gives 1, 3,000, 6,000 and 7,000. It never offers 0, because
/// programs often mishandle 0 for reasons unrelated to the failure being shrunk.
fn lower_values(value: u64) -> Vec<u64> {
    let round = |value: u64| value - value % 10_u64.pow(value.checked_ilog10().unwrap_or(0));
    let just_below = round(round(value).saturating_sub(1));
    let mut values = vec![1, round(value / 2), just_below, round(value)];
    values.retain(|lower| (1..value).contains(lower));
    values.dedup();
    values
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

#[derive(Clone, Copy)]
enum Number {
    Cargo(usize),
    Special(usize),
    Storage(usize),
    ShipmentLimit(usize),
    Cost(usize),
}

impl Number {
    fn all(case: &Case) -> Vec<Self> {
        let own_limits = if case.format == Format::Luogu { case.islands.len() } else { 1 };
        (0..case.cargo.len())
            .map(Self::Cargo)
            .chain((0..case.special.len()).map(Self::Special))
            .chain((0..own_limits).flat_map(|island| [Self::Storage(island), Self::ShipmentLimit(island)]))
            .chain((0..case.routes.len()).map(Self::Cost))
            .collect()
    }

    fn value_mut(self, case: &mut Case) -> &mut u64 {
        match self {
            Self::Cargo(source) => &mut case.cargo[source],
            Self::Special(source) => &mut case.special[source],
            Self::Storage(island) => &mut case.islands[island].storage,
            Self::ShipmentLimit(island) => &mut case.islands[island].shipment_limit,
            Self::Cost(route) => &mut case.routes[route].cost,
        }
    }

    fn set(self, mut case: Case, value: u64) -> Case {
        *self.value_mut(&mut case) = value;
        if case.format == Format::Standard {
            let shared = (case.islands[0].storage, case.islands[0].shipment_limit);
            case.islands.iter_mut().for_each(|island| (island.storage, island.shipment_limit) = shared);
        }
        case
    }
}

/// Removes an island that has exactly two routes, and replaces them with one route of the same total cost.
fn bypass_island(mut case: Case, island: usize) -> Case {
    let touching: Vec<Route> =
        case.routes.iter().copied().filter(|route| (route.from == island) != (route.to == island)).collect();
    let [first, second] = touching[..] else { return case };
    let far_end = |route: Route| route.from + route.to - island;
    case.routes.push(Route { from: far_end(first), to: far_end(second), cost: first.cost + second.cost });
    case.with_islands(|index| index != island)
}

/// Merges one end of a route into the other end. `end` is twice the route's index, plus 0 or 1 to select the end.
fn contract_route(mut case: Case, end: usize) -> Case {
    let Route { from, to, .. } = case.routes[end / 2];
    let (gone, kept) = if end.is_multiple_of(2) { (from, to) } else { (to, from) };
    if gone == kept {
        return case;
    }
    case.routes.remove(end / 2);
    let ends = case.routes.iter_mut().flat_map(|route| [&mut route.from, &mut route.to]);
    ends.filter(|end| **end == gone).for_each(|end| *end = kept);
    let old = case.islands[gone].clone();
    let island = &mut case.islands[kept];
    island.is_exit |= old.is_exit;
    island.sources.retain(|source| !old.sources.contains(source));
    island.sources.extend(old.sources);
    case.with_islands(|index| index != gone)
}

/// Removes one source from one island's list. `entry` is an index into all the lists joined together.
fn unlist_source(mut case: Case, entry: usize) -> Case {
    let mut entries = 0..;
    case.islands.iter_mut().for_each(|island| island.sources.retain(|_| entries.next() != Some(entry)));
    case
}

fn remove_exit(mut case: Case, exit: usize) -> Case {
    case.islands[exit].is_exit = false;
    case
}
