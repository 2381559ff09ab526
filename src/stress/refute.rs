//! Proves that a claimed answer is wrong, with facts that can be checked by hand.

use crate::solver::results::{Cut, Place, Probe, Shipment, Solution};
use crate::solver::search::Solver;
use std::collections::BTreeMap;

/// The proof that a claim is wrong.
#[derive(Clone, Debug, PartialEq)]
pub enum Refutation {
    /// The claim is below -1, which is never an answer.
    Negative,
    /// The probe at the claimed V is infeasible. `full` lists the arcs of its minimum cut, and is empty if the only
    /// problem is stranded special cargo.
    TooLow { probe: Probe, full: Vec<FullArc> },
    /// The answer is -1. `probe` has every pair open, and `full` is as in `TooLow`.
    Impossible { probe: Probe, full: Vec<FullArc> },
    /// The claim is above the answer, or is -1 although a plan exists. `plan` is the plan at the answer.
    TooHigh { plan: Probe },
}

/// One arc of a cut, with its capacity as `amount`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FullArc {
    /// A source that has sent all that it holds.
    Cargo { source: u32, amount: u64 },
    /// An island that already carries `w` units.
    Storage { island: u32, amount: u64 },
    /// A shipment that already carries `d` units.
    Shipment(Shipment),
}

/// Returns the proof against `claim`, or `None` if the claim is right. `solution` must come from `solver`.
pub fn refute(solver: &Solver, solution: &Solution, claim: i128) -> Option<Refutation> {
    let answer = i128::from(solution.judge_answer());
    let failure_at = |v: u64| {
        let probe = solver.probe(v.into());
        let full = probe.cut.as_ref().map_or_else(Vec::new, |cut| full_arcs(cut, &probe.shipments));
        (probe, full)
    };
    match &solution.plan {
        _ if claim == answer => None,
        _ if claim < -1 => Some(Refutation::Negative),
        Some(plan) if claim == -1 || claim > answer => Some(Refutation::TooHigh { plan: plan.clone() }),
        Some(_) => {
            let (probe, full) = failure_at(claim as u64);
            Some(Refutation::TooLow { probe, full })
        }
        None => {
            let (probe, full) = failure_at(u64::MAX);
            Some(Refutation::Impossible { probe, full })
        }
    }
}

/// A maximum flow saturates every arc of a minimum cut, so each arc's capacity equals the flow on it.
fn full_arcs(cut: &Cut, shipments: &[Shipment]) -> Vec<FullArc> {
    let has = |side: &[u32], number: u32| side.binary_search(&number).is_ok();
    let mut sent = BTreeMap::new();
    shipments.iter().for_each(|shipment| *sent.entry(shipment.from).or_default() += shipment.amount);
    let places = sent.into_iter().filter_map(|(place, amount)| match place {
        Place::Source(source) if !has(&cut.sources, source) => Some(FullArc::Cargo { source, amount }),
        Place::Island(island) if has(&cut.islands_in, island) && !has(&cut.islands_out, island) => {
            Some(FullArc::Storage { island, amount })
        }
        _ => None,
    });
    let crosses = |shipment: &&Shipment| {
        let starts_inside = match shipment.from {
            Place::Source(source) => has(&cut.sources, source),
            Place::Island(island) => has(&cut.islands_out, island),
            Place::Base => false,
        };
        starts_inside && !matches!(shipment.to, Place::Island(island) if has(&cut.islands_in, island))
    };
    places.chain(shipments.iter().filter(crosses).copied().map(FullArc::Shipment)).collect()
}
