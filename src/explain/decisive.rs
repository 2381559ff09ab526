//! The shipments that the answer opens.

use super::shortest_path::{ShortestPath, way};
use super::sides::{Side, sides};
use crate::model::PlaceId;
use crate::solver::search::{self, Search, Solver};
use serde::Serialize;

/// A shipment of the plan that crosses the proof's cut and is as long as the answer.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct DecisiveShipment {
    pub way: ShortestPath,
    /// The side of the cut that each island of `way` is on.
    pub way_sides: Vec<Side>,
    /// The standard cargo that it carries.
    pub amount: u64,
    /// How many other shipments of the plan are as long and cross the same cut.
    pub ties: usize,
    /// What those others carry in all.
    pub tied_amount: u64,
}

/// An answer of 0 may still need shipments between islands, along routes that cost nothing.
pub fn ships_between_islands(search: &Search) -> bool {
    search.plan.as_ref().is_some_and(|plan| plan.flow.shipped.iter().any(|loads| !loads.is_empty()))
}

/// The ends of the decisive shipment and of its ties, in ascending order. It is empty for an answer of 0 or -1.
pub fn decisive_pairs(solver: &Solver, search: &Search) -> Vec<[PlaceId; 2]> {
    let (Some(plan), Some(proof)) = (&search.plan, &search.proof) else { return Vec::new() };
    let pairs =
        search::decisive_pairs(solver.problem(), &solver.distances, proof, &plan.flow, plan.v.floor());
    pairs.into_iter().map(|ends| ends.map(PlaceId::from)).collect()
}

pub fn decisive_shipment(solver: &Solver, search: &Search) -> Option<DecisiveShipment> {
    let (plan, sides) = (search.plan.as_ref()?, sides(solver, search.proof.as_ref()?)?);
    let pairs = decisive_pairs(solver, search);
    let (first, others) = pairs.split_first()?;
    let amount = |ends: &[PlaceId; 2]| {
        let [from, to] = ends.map(|end| solver.distances.row_of(end.as_island()));
        plan.flow.shipment(from, to)
    };
    let way = way(solver, first.map(PlaceId::as_island));
    Some(DecisiveShipment {
        way_sides: way.islands.iter().map(|&island| sides[island]).collect(),
        way,
        amount: amount(first),
        ties: others.len(),
        tied_amount: others.iter().map(amount).sum(),
    })
}
