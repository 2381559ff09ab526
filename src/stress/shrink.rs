//! Makes a failing input smaller for as long as the program fails in the same way.

use super::case::{Case, Route};
use super::trial::{Activity, Patience, Program, Reply, Trial, Trials};
use crate::model::Format;

/// The effort to spend, in runs on a tiny input.
const BUDGET: usize = 5000;
/// A run that times out is by far the slowest, so only a few are afforded.
const COST_OF_TIME_OUT: usize = BUDGET / 12;
/// A run costs one more for each so many islands.
const ISLANDS_FOR_A_RUN: usize = 10;

/// Islands first, then sources, routes and numbers, and round again until none of them gives way.
pub fn shrink<P: Program>(trials: &mut Trials<P>, failure: Trial) -> Result<Trial, P::Stop> {
    let mut shrinker = Shrinker { trials, best: failure, budget: BUDGET };
    loop {
        let before = shrinker.best.case.clone();
        shrinker.drop_runs(|case| case.islands.len(), |case, keep| case.with_islands(keep))?;
        shrinker.try_each(|case| case.islands.len(), bypassed)?;
        shrinker.try_each(|case| 2 * case.routes.len(), merged)?;
        shrinker
            .drop_runs(|case| case.cargo.len() + case.special.len(), |case, keep| case.with_sources(keep))?;
        shrinker.drop_runs(|case| case.routes.len(), |case, keep| case.with_routes(keep))?;
        shrinker.try_each(|case| case.islands.iter().map(|island| island.sources.len()).sum(), unlisted)?;
        shrinker.try_each(|case| case.islands.len(), closed)?;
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
    /// Whether `case` fails too, and so became the best.
    fn attempt(&mut self, case: Case) -> Result<bool, P::Stop> {
        // The generator makes no input with no source, with no exit, or with routes but one island. Nor does this.
        let has_needless_routes = case.islands.len() == 1 && !case.routes.is_empty();
        let is_fair = !case.cargo.is_empty() && !case.exits().is_empty() && !has_needless_routes;
        if self.budget == 0 || !is_fair || case == self.best.case {
            return Ok(false);
        }
        self.trials.program.begin(Activity::Shrinking { islands: self.best.case.islands.len() });
        let patience = if self.best.run.reply == Reply::TimedOut { Patience::Short } else { Patience::Full };
        let Some(trial) = self.trials.run_with(case, patience)? else { return Ok(false) };
        let by_size = 1 + trial.case.islands.len() / ISLANDS_FOR_A_RUN;
        let cost = by_size * if trial.run.reply == Reply::TimedOut { COST_OF_TIME_OUT } else { 1 };
        self.budget = self.budget.saturating_sub(cost);
        let fails = trial.fails_like(&self.best);
        if fails {
            self.best = trial;
        }
        Ok(fails)
    }

    /// Drops half of the things at a time, then a quarter, down to one.
    fn drop_runs(
        &mut self,
        count: fn(&Case) -> usize,
        keeping: fn(Case, &dyn Fn(usize) -> bool) -> Case,
    ) -> Result<(), P::Stop> {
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
    ) -> Result<(), P::Stop> {
        for index in (0..count(&self.best.case)).rev() {
            if index < count(&self.best.case) {
                self.attempt(change(self.best.case.clone(), index))?;
            }
        }
        Ok(())
    }

    /// All together first, which keeps ties and tight limits as they are; then one at a time.
    fn lower_numbers(&mut self) -> Result<(), P::Stop> {
        let case = self.best.case.clone();
        let common = case.routes.iter().map(|route| route.cost).fold(0, common_divisor).max(1);
        self.attempt(case.with_costs(|cost| cost / common))?;
        let common = self.best.case.amounts().fold(0, common_divisor).max(1);
        self.attempt(self.best.case.clone().with_amounts(|amount| amount / common))?;
        // Both roundings are needed: w = 19 with d = 10 means "less than two shipments", which 4 and 2 do not.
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

    fn lower(&mut self, number: Number) -> Result<bool, P::Stop> {
        let value = *number.within(&mut self.best.case);
        for lower in lower_values(value) {
            if self.attempt(number.set(self.best.case.clone(), lower))? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Round numbers below `value`, lowest first: 7,345 gives 1, 3,000, 6,000 and 7,000. None is 0, which
/// would bring in a rule that the failure may have nothing to do with.
fn lower_values(value: u64) -> Vec<u64> {
    let round = |value: u64| value - value % 10_u64.pow(value.checked_ilog10().unwrap_or(0));
    let just_below = round(round(value).saturating_sub(1));
    let mut values = vec![1, round(value / 2), just_below, round(value)];
    values.retain(|lower| (1..value).contains(lower));
    values.dedup();
    values
}

fn common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_divisor(b, a % b) }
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

    fn within(self, case: &mut Case) -> &mut u64 {
        match self {
            Self::Cargo(source) => &mut case.cargo[source],
            Self::Special(source) => &mut case.special[source],
            Self::Storage(island) => &mut case.islands[island].storage,
            Self::ShipmentLimit(island) => &mut case.islands[island].shipment_limit,
            Self::Cost(route) => &mut case.routes[route].cost,
        }
    }

    fn set(self, mut case: Case, value: u64) -> Case {
        *self.within(&mut case) = value;
        if case.format == Format::Standard {
            let shared = (case.islands[0].storage, case.islands[0].shipment_limit);
            case.islands.iter_mut().for_each(|island| (island.storage, island.shipment_limit) = shared);
        }
        case
    }
}

/// Takes out an island that lies between two routes, and joins them into one of the same length.
fn bypassed(mut case: Case, island: usize) -> Case {
    let touching: Vec<Route> =
        case.routes.iter().copied().filter(|route| (route.from == island) != (route.to == island)).collect();
    let [first, second] = touching[..] else { return case };
    let far_end = |route: Route| route.from + route.to - island;
    case.routes.push(Route { from: far_end(first), to: far_end(second), cost: first.cost + second.cost });
    case.with_islands(|index| index != island)
}

/// Makes one island of a route's two, with the sources and routes of both. `end` counts the routes' ends.
fn merged(mut case: Case, end: usize) -> Case {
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

/// Drops one entry, counted through all the islands' lists.
fn unlisted(mut case: Case, entry: usize) -> Case {
    let mut entries = 0..;
    case.islands.iter_mut().for_each(|island| island.sources.retain(|_| entries.next() != Some(entry)));
    case
}

fn closed(mut case: Case, exit: usize) -> Case {
    case.islands[exit].is_exit = false;
    case
}
