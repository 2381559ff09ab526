//! Takes the newly opened shipments back out of a plan, with the rest of their paths.
//!
//! A failed probe has many maximum flows. The one that is left here differs from the plan only by those paths, so
//! the map can show the stuck cargo waiting at the very pairs that the answer opens.

use super::network::Network;
use super::state::Flow;
use crate::solver::bits::{self, BitRows};

/// The amount that `flow` ships between pairs that are not `open`.
pub fn amount_on_closed_pairs(flow: &Flow, open: &BitRows) -> u64 {
    closed_shipments(flow, open).map(|(.., amount)| amount).fold(0, u64::saturating_add)
}

fn closed_shipments(flow: &Flow, open: &BitRows) -> impl Iterator<Item = (usize, usize, u64)> {
    let all = flow
        .shipped
        .iter()
        .enumerate()
        .flat_map(|(from, loads)| loads.iter().map(move |load| (from, load.to as usize, load.amount)));
    all.filter(|&(from, to, _)| !open.contains(from, to))
}

/// Removes every shipment between pairs that are not `open`. `flow` must have no cycles, and none of its paths may
/// use two such shipments.
pub fn withdraw(network: &Network, open: &BitRows, flow: &mut Flow) {
    let closed: Vec<_> = closed_shipments(flow, open).collect();
    for &(from, to, amount) in &closed {
        flow.reship(from, to, -(amount as i64));
        flow.total -= amount;
    }
    withdraw_upstream(network, open, flow, closed.iter().map(|&(from, _, amount)| (from, amount)).collect());
    withdraw_downstream(flow, closed.iter().map(|&(_, to, amount)| (to, amount)).collect());
}

/// Each island in `pending` now sends that much less, so it must receive that much less.
fn withdraw_upstream(network: &Network, open: &BitRows, flow: &mut Flow, mut pending: Vec<(usize, u64)>) {
    while let Some((island, mut amount)) = pending.pop() {
        flow.through[island] -= amount;
        for link in network.links_to(island).iter().map(|&link| link as usize) {
            let taken = amount.min(flow.loaded[link]);
            flow.loaded[link] -= taken;
            flow.sent[network.links[link].source as usize] -= taken;
            amount -= taken;
        }
        for sender in bits::ones(open.row(island)) {
            if amount == 0 {
                break;
            }
            let taken = amount.min(flow.shipment(sender, island));
            if taken > 0 {
                flow.reship(sender, island, -(taken as i64));
                pending.push((sender, taken));
                amount -= taken;
            }
        }
    }
}

/// Each island in `pending` now receives that much less, so it must send that much less.
fn withdraw_downstream(flow: &mut Flow, mut pending: Vec<(usize, u64)>) {
    while let Some((island, mut amount)) = pending.pop() {
        flow.through[island] -= amount;
        let undelivered = amount.min(flow.delivered[island]);
        flow.delivered[island] -= undelivered;
        amount -= undelivered;
        while let Some(load) = flow.shipped[island].last().copied().filter(|_| amount > 0) {
            let taken = amount.min(load.amount);
            flow.reship(island, load.to as usize, -(taken as i64));
            pending.push((load.to as usize, taken));
            amount -= taken;
        }
    }
}
