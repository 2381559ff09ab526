//! Describes each known mistake and how to fix it.

use super::prose::wrapped;
use sealift::Format;
use sealift::internal::Mistake::{self, *};

/// Returns one paragraph, which starts with the mistake's name.
pub fn advice(mistake: Mistake, format: Format) -> String {
    let leniency = if mistake.is_accepted_on_luogu() {
        " Some solutions that Luogu accepts do the same, so this may not be why a judge rejects yours."
    } else {
        ""
    };
    wrapped(&format!("{}: {}{leniency}", mistake.name(), cause_and_fix(mistake, format)))
}

fn cause_and_fix(mistake: Mistake, format: Format) -> &'static str {
    match (mistake, format) {
        (NoSplit, _) => {
            "w limits nothing. Split each island into an in node and an out node, joined by one arc of \
             capacity w. Shipments arrive at the in node and leave from the out node."
        }
        (SingleRoutes, _) => {
            "K is taken as the cost of one route. It is the length of the shortest path: work that out for \
             all pairs first, as with Floyd-Warshall."
        }
        (NoZeroCandidate, _) => {
            "0 is never tried. The cargo may need no shipment between islands, so add 0 to the candidates."
        }
        (NoDOnLoading, _) => {
            "A source's shipments have no limit. Give each arc from a source to an island capacity d."
        }
        (NoDOnExits, _) => {
            "Shipments to the base have no limit. Give each arc from an exit to the base capacity d."
        }
        (SpecialInDemand, Format::Standard) => {
            "Special cargo counts in the demand. It arrives by itself: read those amounts, and leave them out."
        }
        (SpecialInDemand, Format::Luogu) => {
            "Special cargo counts in the demand. It ignores w and d: leave it out of the flow, and only check \
             that it can reach an exit."
        }
        (OneWay, _) => "A route leads only from its first island to its second. Store it in both directions.",
        (LastRouteWins, Format::Standard) => "A repeated route overwrites the one before. Keep the cheapest.",
        (LastRouteWins, Format::Luogu) => "A repeated route overwrites the one before. Add their costs up.",
        (ZeroIsNoRoute, _) => {
            "A route that costs 0 is taken as absent. Mark unjoined pairs with infinity, not 0."
        }
        (Strict, _) => "A pair opens only at K < V. It opens at K <= V.",
        (InfinityIsACandidate, _) => {
            "Unjoined islands count as very far apart, so a huge number stands in for -1. Keep infinity out of \
             the candidates, and never open such a pair."
        }
        (Overflow, _) => {
            "It is right until the same input is scaled up. Use 64-bit integers for costs, distances, cargo \
             and flows, with an infinity and a search bound above every sum of them."
        }
        (CheapestRouteWins, _) => {
            "Of repeated routes the cheapest counts. In the Luogu format their costs add up."
        }
        (SpecialIgnored, _) => {
            "Special cargo is ignored. In the Luogu format it must reach an exit by shipments with K <= V: \
             search from the exits in each probe."
        }
        (SpecialByWholePath, _) => {
            "Special cargo must reach an exit in one shipment. It may change ships, so only each hop needs K <= V."
        }
        (FloydLoopOrder, _) => {
            "Floyd-Warshall's loops are in the wrong order. The loop over the middle island must be the outermost."
        }
        (ReverseArcHasCapacity, _) => {
            "Each reverse arc starts with the capacity of its forward arc, so cargo can move backwards. Start it at 0."
        }
        (NoDBetweenIslands, _) => {
            "Shipments between islands have no limit. Give each arc from one island to another capacity d."
        }
        (ExitSkipsStorage, _) => {
            "Cargo that leaves for the base does not count against w. Join the base to an exit's out node, not to \
             its in node."
        }
        (OneWayShipments, _) => {
            "Of two islands, only one can ship to the other. Fill in K and add an arc for both (i, j) and (j, i)."
        }
        (SearchSkipsAnswer, _) => {
            "The search drops a feasible candidate, which may be the answer. In a loop on low < high, set high = \
             middle, not middle - 1."
        }
        (NoMinusOne, _) => {
            "It never prints -1. Check that the candidate on which the search ends is feasible."
        }
        (PrintsIndex, _) => "It prints the answer's index among the candidates. Print the candidate itself.",
        (EmptySpecialMustArrive, _) => {
            "A special source with no cargo must reach an exit. Skip those that hold 0."
        }
    }
}
