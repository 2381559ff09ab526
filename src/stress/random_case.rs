//! Generates a random input, which may have repeated routes, routes that cost 0, self-loops and unjoined islands.
//! Uniformly random inputs nearly always have the answer 0 or -1. So the cargo starts far from the exits, and is then
//! reduced to exactly the amount that can arrive.

use super::case::{Case, Island, Route};
use crate::model::Format;
use crate::random::Random;
use crate::solver::results::Place;

/// Luogu guarantees these limits on sources and routes, and programs size their arrays by them.
const MAX_SOURCES: usize = 300;
const MAX_ROUTES: usize = 1000;
const MAX_SPECIAL: usize = 2;
const MAX_REDUNDANT_ROUTES: usize = 4;
/// Up to this many islands, the numbers are small enough to work out by hand.
const MAX_HAND_SOLVED_ISLANDS: usize = 8;

/// `islands` must be at least 1.
pub fn random_case(random: &mut Random, format: Format, islands: usize) -> Case {
    // Routes, sources and exits are placed along this shuffled order, so that island numbers follow no pattern.
    let mut order: Vec<usize> = (0..islands).collect();
    random.shuffle(&mut order);
    let routes = routes(random, &order);
    if random.one_in(3) {
        random.shuffle(&mut order);
    }
    fill_in(random, format, routes, &order)
}

/// Keeps the routes of `case`, and generates everything else anew.
pub fn with_random_cargo(random: &mut Random, case: &Case) -> Case {
    let mut order: Vec<usize> = (0..case.islands.len()).collect();
    random.shuffle(&mut order);
    fill_in(random, case.format, case.routes.clone(), &order)
}

/// Adds random limits, sources and exits to the routes. `order` lists every island.
fn fill_in(random: &mut Random, format: Format, routes: Vec<Route>, order: &[usize]) -> Case {
    let islands = order.len();
    let sources = random.usize_between(1, (islands + 1).min(MAX_SOURCES - MAX_SPECIAL));
    let unit = random
        .choose::<u16>(if islands <= MAX_HAND_SOLVED_ISLANDS {
            &[1, 1, 2, 5, 20]
        } else {
            &[1, 3, 20, 100, 1000]
        })
        .into();
    let islands = limits(random, format, islands, unit, sources as u64);
    let cargo = (0..sources).map(|_| random.u64_between(1, 3 * unit)).collect();
    let mut case = Case { format, cargo, special: Vec::new(), islands, routes };
    place_sources_and_exits(random, &mut case, order);
    if !random.one_in(10) {
        case = with_tight_cargo(random, case);
    }
    add_special_sources(random, &mut case, unit);
    case.islands.iter_mut().for_each(|island| random.shuffle(&mut island.sources));
    case
}

fn routes(random: &mut Random, order: &[usize]) -> Vec<Route> {
    let count = order.len();
    // A small range of costs gives many equal distances. A large range gives many distinct candidates.
    let max_cost = random
        .choose::<u16>(if count <= MAX_HAND_SOLVED_ISLANDS {
            &[3, 9, 9, 30, 99]
        } else {
            &[3, 30, 1000, 1000, 10_000]
        })
        .into();
    // Each island is joined to one of the `reach` islands before it. A reach of 1 gives a chain, with long paths.
    let reach = random.choose(&[1, 1, 2, count]);
    let mut pairs: Vec<_> = (1..count)
        .map(|at| (order[random.usize_between(at.saturating_sub(reach), at - 1)], order[at]))
        .collect();
    if count > 1 && random.one_in(6) {
        pairs.swap_remove(random.usize_between(0, count - 2));
    }
    let room = if count <= MAX_SOURCES { MAX_ROUTES - MAX_REDUNDANT_ROUTES - pairs.len() } else { 2 * count };
    for _ in 0..random.choose(&[0, 0, 1, count / 2, count * count / 2]).min(room) {
        let (from, to) = (random.choose(order), random.choose(order));
        if from != to && !pairs.contains(&(from, to)) && !pairs.contains(&(to, from)) {
            pairs.push((from, to));
        }
    }
    if !pairs.is_empty() && random.one_in(4) {
        for _ in 0..random.usize_between(1, MAX_REDUNDANT_ROUTES - 1) {
            pairs.push(random.choose(&pairs));
        }
    }
    if count > 1 && random.one_in(12) {
        let island = random.choose(order);
        pairs.push((island, island));
    }
    random.shuffle(&mut pairs);
    let has_zero_costs = random.one_in(4);
    let route = |(a, b)| {
        let (from, to) = if random.one_in(2) { (a, b) } else { (b, a) };
        Route {
            from,
            to,
            cost: if has_zero_costs && random.one_in(3) { 0 } else { random.u64_between(1, max_cost) },
        }
    };
    pairs.into_iter().map(route).collect()
}

fn limits(random: &mut Random, format: Format, count: usize, unit: u64, sources: u64) -> Vec<Island> {
    let mut island = || {
        let d = random.u64_between(1, unit);
        let choices = [d, random.u64_between(1, 3 * d), d * random.u64_between(2, 4), 3 * unit * sources];
        Island { storage: random.choose(&choices), shipment_limit: d, sources: Vec::new(), is_exit: false }
    };
    match format {
        Format::Standard => vec![island(); count],
        Format::Luogu => (0..count).map(|_| island()).collect(),
    }
}

/// The sources load at one end of `order`, and the exits lie at the other.
fn place_sources_and_exits(random: &mut Random, case: &mut Case, order: &[usize]) {
    let loading_islands = &order[..random.usize_between(1, order.len() / 2)];
    let longest_list = random.usize_between(0, 3).max(1);
    for source in 0..case.cargo.len() {
        list_source(random, case, source, loading_islands, longest_list);
    }
    let free = order.len() - loading_islands.len();
    let min_count = random.choose(&[1, free / 2, free]).max(1);
    for &exit in order.iter().rev().take(random.usize_between(min_count, free)) {
        case.islands[exit].is_exit = true;
    }
    if random.one_in(5) {
        case.islands[random.choose(loading_islands)].is_exit = true;
    }
}

fn list_source(random: &mut Random, case: &mut Case, source: usize, among: &[usize], max: usize) {
    for _ in 0..random.usize_between(1, max) {
        let listed = &mut case.islands[random.choose(among)].sources;
        if !listed.contains(&source) {
            listed.push(source);
        }
    }
}

/// Sets each source's cargo to what it delivers at a random V, so a flow that is one unit too small changes the answer.
/// Sometimes it adds one more unit, so that a flow one unit too large changes it.
fn with_tight_cargo(random: &mut Random, case: Case) -> Case {
    let v = if case.routes.is_empty() || random.one_in(2) {
        case.total_cost()
    } else {
        (0..random.usize_between(1, 4)).map(|_| random.choose(&case.routes).cost).sum()
    };
    let mut delivered = vec![0; case.cargo.len()];
    for shipment in case.solver().into_iter().flat_map(|solver| solver.probe(v.into()).shipments) {
        if let Place::Source(number) = shipment.from {
            delivered[number as usize - 1] += shipment.amount;
        }
    }
    if random.one_in(6) {
        delivered[random.usize_between(0, case.cargo.len() - 1)] += 1;
    }
    if delivered.iter().all(|&amount| amount == 0) {
        return case;
    }
    Case { cargo: delivered.clone(), ..case }.with_sources(|source| delivered[source] > 0)
}

fn add_special_sources(random: &mut Random, case: &mut Case, unit: u64) {
    let anywhere: Vec<usize> = (0..case.islands.len()).collect();
    for index in 0..random.usize_between(0, MAX_SPECIAL + 1).saturating_sub(1) {
        let is_luogu = case.format == Format::Luogu;
        case.special.push(if is_luogu && random.one_in(5) { 0 } else { random.u64_between(1, 3 * unit) });
        if is_luogu {
            list_source(random, case, case.cargo.len() + index, &anywhere, 2);
        }
    }
}
