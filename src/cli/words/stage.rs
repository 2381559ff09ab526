//! Describes the stage at fault: the evidence against it, and its usual causes.

use super::prose::wrapped;
use sealift::internal::Evidence::{self, *};
use sealift::internal::{NetworkArc, Stage};

pub fn stage_report(evidence: Evidence) -> String {
    let stage = evidence.stage();
    let finding = format!("The fault is in the {}. {}", stage.name(), observation(evidence));
    format!("{}\n\n{}", wrapped(&finding), wrapped(&format!("Usual causes: {}", usual_causes(stage))))
}

fn usual_causes(stage: Stage) -> &'static str {
    match stage {
        Stage::Distances => {
            "a loop of the shortest paths in the wrong order or with the wrong bound; K not starting at infinity; \
             an island settled too early; a route stored one way, or overwritten by a repeat."
        }
        Stage::Network => {
            "an arc with the wrong capacity, or at the wrong half of an island; a loop or a node number that is off \
             by one; a graph that is not cleared between probes."
        }
        Stage::Flow => {
            "a reverse arc that is not updated, or is paired with the wrong arc; a bottleneck that is not passed on \
             or not reduced; levels, current arcs or the total not reset; stopping while a path remains."
        }
        Stage::Search => {
            "candidates that are unsorted or incomplete; a bound that is off by one; printing the wrong variable; \
             no check for -1."
        }
    }
}

fn observation(evidence: Evidence) -> String {
    let sentence = match evidence {
        DirectRoutes { fixed, tried } => {
            return format!(
                "With every distance written as a direct route, it got {fixed} of {tried} failing inputs right."
            );
        }
        RouteOrder { fixed, tried } => {
            return format!(
                "With the same routes in another order, or written from the other end, it got {fixed} of {tried} \
                 failing inputs right."
            );
        }
        MissingCandidate { fixed, tried } => {
            return format!(
                "It got {fixed} of {tried} failing inputs right once an unused route cost exactly the answer, so \
                 the answer is not among the values that it tries."
            );
        }
        WrongAtEnd(answer) => {
            return format!(
                "It is wrong where the answer is {answer}, and what it prints depends only on the routes and the \
                 answer, not on the cargo or the limits."
            );
        }
        WrongArcs(kind) => return wrong_arcs(kind).to_owned(),
        PathTooShort => {
            "It keeps to w and d, but it ships over two routes at a V below the sum of their costs."
        }
        DependsOnOtherCandidates => {
            "What it prints changes with the cost of a route that no cargo can use, but not with other cargo and \
             limits that have the same answer."
        }
        DependsOnCost => {
            "With one unit of cargo and one route, it is right for some costs and wrong for others."
        }
        DependsOnIslandOrder => {
            "Renumbering the islands makes it right, but other cargo and limits with the same answer change nothing, \
             so the order in which the candidates are collected matters."
        }
        ArcsCarryOver => {
            "It uses a shipment at a V below its K, but only if that shipment has capacity to spare, so arcs are \
             left over from an earlier probe."
        }
        PathTooMany => "It delivers cargo that has no path to the base at all.",
        PathMissing => {
            "One unit of cargo, loaded at an exit, arrives or not depending on how the islands and sources are \
             numbered."
        }
        PairMissing => "An island can ship one unit over a direct route to some islands, but not to others.",
        SpecialCargo => {
            "It is wrong on simple inputs with special cargo, and right on the same ones without it."
        }
        FlowCarriesOver => {
            "It accepts a V at which half of the cargo arrives, but not one at which very little does, so the \
             flows of several probes add up."
        }
        IgnoresBottleneck => {
            "Along a single path it sends more than fits, whichever of two kinds of arc is the limit."
        }
        Backwards => {
            "It sends cargo backwards along an arc that carries nothing, so a reverse arc has capacity too early."
        }
        DeadEnd => "It finds the only path to the base, unless another branch leads to a dead end.",
        SecondPath => {
            "It is right where one path carries all the cargo, but not where two separate paths are needed."
        }
        Fork => {
            "It is right on a single path, but miscounts the cargo where an island has two ways to the base."
        }
        LaterPhase => {
            "It is right on paths of any one length, but not where paths of different lengths are needed."
        }
        Undoing => {
            "It is right where any choice of paths works, but not where a shipment may have to be undone."
        }
        DependsOnNumbering => {
            "It passes simple inputs for every kind of arc. It fails only where the flow takes several phases, and \
             renumbering the islands makes it right."
        }
    };
    sentence.to_owned()
}

fn wrong_arcs(kind: NetworkArc) -> &'static str {
    match kind {
        NetworkArc::Supply => "It lets a source send more than it holds, but keeps to the other limits.",
        NetworkArc::Loading => {
            "It is wrong on simple inputs that the arcs from a source to its islands decide, and right on similar \
             ones that other arcs decide."
        }
        NetworkArc::Storage => {
            "It is wrong on simple inputs that an island's w decides, and right on similar ones that d decides."
        }
        NetworkArc::Shipment => {
            "It is wrong on simple inputs that the arcs between islands decide, and right on similar ones that other \
             arcs decide."
        }
        NetworkArc::Exit => {
            "It is wrong on simple inputs that an exit's d decides, and right on similar ones that w or the cargo \
             decides."
        }
        NetworkArc::Limited => {
            "It is right on simple inputs while w and d are far above the cargo, and wrong where the cargo reaches them."
        }
    }
}
