//! Grows the flow of a failed probe into a maximum flow at a larger V, without disturbing its minimum cut.
//!
//! The page explains the answer with a sum: what crossed the cut before, plus what the newly opened pairs
//! carry across it, is the demand. The sum holds if no augmenting path returns to the supply's side of the cut.
//! With several new pairs, plain Dinic may cross by one, return by undoing a full arc, and cross by another.

use super::dinic::maximise;
use super::levels::{Levels, Reach, UNREACHED};
use super::network::{Link, Network};
use super::residual::Residual;
use super::state::Flow;
use crate::solver::bits::{self, BitRows};

/// Returns a maximum flow over the `open` pairs. `start` is a maximum flow over fewer pairs, and `cut` marks
/// its minimum cut. `suits_push_relabel` affects only the choice of algorithm, as in `Residual`.
///
/// If any flow meets the demand with every arc of the cut still full and nothing going back across it, the
/// result is such a flow. Sometimes there is none, as the test `a_plan_may_have_to_recross_the_cut` shows.
pub fn grow_across_cut(
    network: &Network,
    open: &BitRows,
    start: &Flow,
    cut: &Levels,
    suits_push_relabel: bool,
) -> Flow {
    let flow = grow_without_returning(network, open, start, cut, suits_push_relabel);
    if flow.total == network.demand {
        return flow;
    }
    let mut residual = Residual::new(network, open, flow);
    maximise(&mut residual, Reach::EnoughExits, None);
    residual.flow
}

/// Takes every arc that crosses the cut out of the network with its flow, except the new pairs that lead away
/// from the supply. Dinic's algorithm then cannot go back across the cut. The arcs are put back afterwards.
fn grow_without_returning(
    network: &Network,
    open: &BitRows,
    start: &Flow,
    cut: &Levels,
    suits_push_relabel: bool,
) -> Flow {
    let [inner_ins, inner_outs] = [&cut.ins, &cut.outs].map(|levels| reached(levels));
    let is_inner_in = |row: u32| bits::contains(&inner_ins, row as usize);
    let crosses = |link: Link| (cut.sources[link.source as usize] != UNREACHED) != is_inner_in(link.island);
    let kept_links: Vec<_> = (0..network.links.len()).filter(|&link| !crosses(network.links[link])).collect();
    let split_islands: Vec<_> =
        bits::ones(&inner_ins).filter(|&row| !bits::contains(&inner_outs, row)).collect();

    let mut reduced = network.with_links(kept_links.iter().map(|&link| network.links[link]).collect());
    let mut flow = start.clone();
    flow.loaded = kept_links.iter().map(|&link| start.loaded[link]).collect();
    for &row in &split_islands {
        (reduced.islands[row].storage, flow.through[row]) = (0, 0);
    }
    let full_shipments = |from: usize| start.shipped[from].iter().filter(|load| !is_inner_in(load.to));
    bits::ones(&inner_outs).for_each(|from| flow.shipped[from].retain(|load| is_inner_in(load.to)));

    let mut residual = Residual::new(&reduced, open, flow);
    for from in bits::ones(&inner_outs) {
        full_shipments(from).for_each(|load| residual.close(from, load.to as usize));
    }
    residual.close_entering(&inner_outs, &inner_ins);
    residual.suits_push_relabel = suits_push_relabel;
    maximise(&mut residual, Reach::EnoughExits, None);

    let mut flow = residual.flow;
    let loaded = std::mem::replace(&mut flow.loaded, start.loaded.clone());
    kept_links.iter().zip(loaded).for_each(|(&link, amount)| flow.loaded[link] = amount);
    split_islands.iter().for_each(|&row| flow.through[row] = start.through[row]);
    for from in bits::ones(&inner_outs) {
        flow.shipped[from].extend(full_shipments(from).copied());
        flow.shipped[from].sort_by_cached_key(|load| load.to);
    }
    flow
}

/// The islands that have a level, as a row of bits.
fn reached(levels: &[u32]) -> Vec<u64> {
    let mut row = bits::empty_row(levels.len());
    levels.iter().enumerate().for_each(|(island, &level)| bits::add_if(&mut row, island, level != UNREACHED));
    row
}
