//! Builds what a map marks of a probe's failure.

use super::nodes::place_of;
use crate::explain::{self, ArcKind};
use crate::model::Places;
use crate::solver::flow::Node;
use crate::solver::search::{ProbeState, Solver};
use crate::view::frame::{Blockage, Side};

/// More full shipments than this could not be told apart.
const MAX_FULL: usize = 4_000;

pub fn blockage(solver: &Solver, outcome: &ProbeState) -> Blockage {
    let places = Places::of(solver.problem());
    let stranded = outcome.stranded.iter().map(|&source| places.source(source)).collect();
    let mut blockage = Blockage { v: outcome.v.floor(), stranded, ..Blockage::default() };
    if outcome.flow.total == solver.network.demand {
        return blockage;
    }
    blockage.sides = places.filled(Side::Base);
    for (node, _) in outcome.levels.reached() {
        blockage.sides[place_of(solver, node)] =
            if matches!(node, Node::In(_)) { Side::Split } else { Side::Supply };
    }
    explain::for_each_cut_arc(solver, outcome, &mut |arc| {
        if !matches!(arc.kind, ArcKind::Storage | ArcKind::Cargo) && blockage.full.len() < MAX_FULL {
            blockage.full.push(arc.ends);
        }
    });
    blockage
}
