//! The observations that point to a stage.

use crate::stress::stage::Stage;

/// What the experiments showed. The command line has a sentence for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// Of `tried` failing inputs, `fixed` passed with every distance written as a direct route.
    DirectRoutes { fixed: usize, tried: usize },
    /// Of `tried` failing inputs, `fixed` passed with their routes reordered or written from the other end.
    RouteOrder { fixed: usize, tried: usize },
    /// The program enforces `w` and `d`, but ships over two routes at a V below the sum of their costs.
    PathTooShort,

    /// Of `tried` failing inputs, `fixed` passed once an unused route cost exactly the answer.
    MissingCandidate { fixed: usize, tried: usize },
    /// The output depends on the cost of an unused route, but not on the cargo or the limits.
    DependsOnOtherCandidates,
    /// The program is wrong where this is the answer, which is 0 or -1, whatever the cargo and the limits are.
    WrongAtEnd(i64),
    /// With two islands and one route, the program is right for some costs and wrong for others.
    DependsOnCost,
    /// The output depends on how the islands are numbered, but not on the cargo or the limits.
    DependsOnIslandOrder,

    /// A shipment stays open in later probes, but only if it has capacity left.
    ArcsCarryOver,
    /// The program delivers cargo that has no path to the base.
    PathTooMany,
    /// The program fails to deliver one unit along the only path.
    PathMissing,
    /// Whether one shipment between islands is open depends on the islands' numbers.
    PairMissing,
    /// The program fails where one kind of arc decides the answer, and passes where the others do.
    WrongArcs(NetworkArc),
    /// The program passes inputs with no special cargo, and fails the same ones with some.
    SpecialCargo,

    /// The flows of several probes add up.
    FlowCarriesOver,
    /// On a single path, the program exceeds more than one kind of capacity.
    IgnoresBottleneck,
    /// The program gives up at a branch that does not lead to the base.
    DeadEnd,
    /// The program sends cargo backwards along an arc that carries none.
    Backwards,
    /// The program finds one augmenting path, but not two.
    SecondPath,
    /// The program sends the same cargo down both branches of a fork.
    Fork,
    /// The program finds augmenting paths of one length, but not of several.
    LaterPhase,
    /// The program fails where a shipment has to be undone.
    Undoing,
    /// The program fails only where the flow takes several phases, and renumbering the islands changes its output.
    DependsOnNumbering,
}

/// A kind of arc in the flow network.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NetworkArc {
    /// From the supply to a source.
    Supply,
    /// From a source to an island.
    Loading,
    /// From an island's in node to its out node.
    Storage,
    /// From one island to another.
    Shipment,
    /// From an exit to the base.
    Exit,
    /// An arc with capacity `w` or `d`, where the experiment does not tell which.
    Limited,
}

impl Evidence {
    pub fn stage(self) -> Stage {
        use Evidence::*;
        match self {
            DirectRoutes { .. } | RouteOrder { .. } | PathTooShort => Stage::Distances,
            MissingCandidate { .. }
            | DependsOnOtherCandidates
            | WrongAtEnd(_)
            | DependsOnCost
            | DependsOnIslandOrder => Stage::Search,
            ArcsCarryOver | PathTooMany | PathMissing | PairMissing | WrongArcs(_) | SpecialCargo => {
                Stage::Network
            }
            FlowCarriesOver | IgnoresBottleneck | DeadEnd | Backwards | SecondPath | Fork | LaterPhase
            | Undoing | DependsOnNumbering => Stage::Flow,
        }
    }
}
