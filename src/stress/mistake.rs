//! The mistakes that Sealift can name, and the mutations that make the textbook solver imitate them.

use super::stage::Stage;
use crate::model::Format;

/// A common mistake. docs/debugging.md describes each one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mistake {
    NoSplit,
    SingleRoutes,
    NoZeroCandidate,
    NoDOnLoading,
    NoDOnExits,
    SpecialInDemand,
    OneWay,
    LastRouteWins,
    ZeroIsNoRoute,
    Strict,
    InfinityIsACandidate,
    Overflow,
    CheapestRouteWins,
    SpecialIgnored,
    SpecialByWholePath,
    EmptySpecialMustArrive,
    FloydLoopOrder,
    ReverseArcHasCapacity,
    NoDBetweenIslands,
    ExitSkipsStorage,
    OneWayShipments,
    SearchSkipsAnswer,
    NoMinusOne,
    PrintsIndex,
}

impl Mistake {
    /// Every mistake, in the order of declaration, so `ALL[mistake as usize] == mistake`.
    pub const ALL: [Self; 24] = [
        Self::NoSplit,
        Self::SingleRoutes,
        Self::NoZeroCandidate,
        Self::NoDOnLoading,
        Self::NoDOnExits,
        Self::SpecialInDemand,
        Self::OneWay,
        Self::LastRouteWins,
        Self::ZeroIsNoRoute,
        Self::Strict,
        Self::InfinityIsACandidate,
        Self::Overflow,
        Self::CheapestRouteWins,
        Self::SpecialIgnored,
        Self::SpecialByWholePath,
        Self::EmptySpecialMustArrive,
        Self::FloydLoopOrder,
        Self::ReverseArcHasCapacity,
        Self::NoDBetweenIslands,
        Self::ExitSkipsStorage,
        Self::OneWayShipments,
        Self::SearchSkipsAnswer,
        Self::NoMinusOne,
        Self::PrintsIndex,
    ];

    /// Some mistakes exist in only one format. For example, the Luogu format has no `d` on loading to forget.
    pub fn applies_to(self, format: Format) -> bool {
        match self {
            Self::NoDOnLoading => format == Format::Standard,
            Self::CheapestRouteWins | Self::SpecialIgnored => format == Format::Luogu,
            Self::SpecialByWholePath | Self::EmptySpecialMustArrive => format == Format::Luogu,
            _ => true,
        }
    }

    /// The name used in reports, JSON and the test pack's file names. It must not change.
    pub fn name(self) -> &'static str {
        match self {
            Self::NoSplit => "no-split",
            Self::SingleRoutes => "single-routes",
            Self::NoZeroCandidate => "no-zero-candidate",
            Self::NoDOnLoading => "no-d-on-loading",
            Self::NoDOnExits => "no-d-on-exits",
            Self::SpecialInDemand => "special-in-demand",
            Self::OneWay => "one-way",
            Self::LastRouteWins => "last-route-wins",
            Self::ZeroIsNoRoute => "zero-is-no-route",
            Self::Strict => "strict",
            Self::InfinityIsACandidate => "infinity-is-a-candidate",
            Self::Overflow => "overflow",
            Self::CheapestRouteWins => "cheapest-route-wins",
            Self::SpecialIgnored => "special-ignored",
            Self::SpecialByWholePath => "special-by-whole-path",
            Self::EmptySpecialMustArrive => "empty-special-must-arrive",
            Self::FloydLoopOrder => "floyd-loop-order",
            Self::ReverseArcHasCapacity => "reverse-arc-has-capacity",
            Self::NoDBetweenIslands => "no-d-between-islands",
            Self::ExitSkipsStorage => "exit-skips-storage",
            Self::OneWayShipments => "one-way-shipments",
            Self::SearchSkipsAnswer => "search-skips-answer",
            Self::NoMinusOne => "no-minus-one",
            Self::PrintsIndex => "prints-index",
        }
    }

    /// Returns `None` for an overflow, which can happen in any stage.
    pub fn stage(self) -> Option<Stage> {
        use Mistake::*;
        Some(match self {
            SingleRoutes | OneWay | LastRouteWins | ZeroIsNoRoute | CheapestRouteWins | FloydLoopOrder => {
                Stage::Distances
            }
            NoSplit
            | NoDOnLoading
            | NoDOnExits
            | NoDBetweenIslands
            | ExitSkipsStorage
            | OneWayShipments
            | Strict
            | SpecialInDemand
            | SpecialIgnored
            | SpecialByWholePath
            | EmptySpecialMustArrive => Stage::Network,
            ReverseArcHasCapacity => Stage::Flow,
            NoZeroCandidate | InfinityIsACandidate | SearchSkipsAnswer | NoMinusOne | PrintsIndex => {
                Stage::Search
            }
            Overflow => return None,
        })
    }

    /// Whether some solutions that Luogu accepts behave so too.
    pub fn is_accepted_on_luogu(self) -> bool {
        matches!(self, Self::ZeroIsNoRoute | Self::SpecialByWholePath | Self::EmptySpecialMustArrive)
    }
}

/// One exact change to the textbook solver. A mistake that can be made in several ways has a mutation for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mutation {
    /// The most common form of the mistake.
    Basic(Mistake),
    /// Uses `K < V` and searches over all integers, so it prints the answer plus one instead of the next candidate.
    StrictOverIntegers,
    /// Like `StrictOverIntegers`, but the search stops at the longest K. It prints -1 when that K is the answer.
    StrictUpToLongest,
    /// Stores routes one way, and takes its candidates only from `K(i, j)` with `i < j`.
    OneWayHalfCandidates,
    /// Adds special cargo to the demand, and also ships it through the network under `w` and `d`.
    SpecialIsShipped,
    /// Merges repeated routes first and then treats 0 as no route. Routes that cost 0 and 5 leave no route.
    ZeroErasesPair,
    /// Treats 0 as an empty matrix cell while reading. Costs 0 then 5 leave 5, but 5 then 0 leave no route.
    ZeroIsEmptyCell,
    /// Nests Floyd-Warshall's loops as i, k, j. The basic mistake nests them as i, j, k.
    FloydMiddleLoop,
    /// Misordered loops make K asymmetric, so it matters if the candidates come only from `K(i, j)` with `i < j`.
    FloydHalfCandidates,
    /// Combines the two changes above.
    FloydMiddleLoopHalfCandidates,
    /// Ships only to islands with a lower number. The basic mistake ships only to higher ones.
    ShipsDownwards,
    /// Checks the last candidate first, and starts with `high = count - 1`. The basic mistake starts at `count`.
    SkipsAnswerFromLast,
    /// Prints 0 in place of -1. The basic mistake prints the largest candidate.
    ZeroForImpossible,
    /// Prints the answer's index counted from 1. The basic mistake counts from 0.
    PrintsIndexFromOne,
    /// Never updates reverse arcs. The result depends on the order in which arcs are tried, so this mutation is used
    /// only to choose tests and never to name a mistake.
    NoReverseArcs,
}

impl Mutation {
    /// Lists the mutations that imitate a named mistake in this format.
    pub fn all(format: Format) -> Vec<Self> {
        let basic = Mistake::ALL.into_iter().filter(|&m| m != Mistake::Overflow && m.applies_to(format));
        let mut all: Vec<Self> = basic.map(Self::Basic).collect();
        all.extend([Self::StrictOverIntegers, Self::StrictUpToLongest, Self::OneWayHalfCandidates]);
        match format {
            Format::Standard => all.extend([Self::ZeroErasesPair, Self::ZeroIsEmptyCell]),
            Format::Luogu => all.push(Self::SpecialIsShipped),
        }
        all.extend([Self::FloydMiddleLoop, Self::FloydHalfCandidates, Self::FloydMiddleLoopHalfCandidates]);
        all.extend([Self::ShipsDownwards, Self::SkipsAnswerFromLast]);
        all.extend([Self::ZeroForImpossible, Self::PrintsIndexFromOne]);
        all
    }

    /// Lists the mutations that get tests of their own. The general tests find the others quickly, and adding to this
    /// list would change the input that each seed generates.
    pub fn targeted(format: Format) -> Vec<Self> {
        let mut targeted = Self::all(format);
        targeted.retain(|mutation| mutation.mistake() <= Some(Mistake::EmptySpecialMustArrive));
        targeted
    }

    pub fn mistake(self) -> Option<Mistake> {
        match self {
            Self::Basic(mistake) => Some(mistake),
            Self::StrictOverIntegers | Self::StrictUpToLongest => Some(Mistake::Strict),
            Self::OneWayHalfCandidates => Some(Mistake::OneWay),
            Self::SpecialIsShipped => Some(Mistake::SpecialInDemand),
            Self::ZeroErasesPair | Self::ZeroIsEmptyCell => Some(Mistake::ZeroIsNoRoute),
            Self::FloydMiddleLoop | Self::FloydHalfCandidates | Self::FloydMiddleLoopHalfCandidates => {
                Some(Mistake::FloydLoopOrder)
            }
            Self::ShipsDownwards => Some(Mistake::OneWayShipments),
            Self::SkipsAnswerFromLast => Some(Mistake::SearchSkipsAnswer),
            Self::ZeroForImpossible => Some(Mistake::NoMinusOne),
            Self::PrintsIndexFromOne => Some(Mistake::PrintsIndex),
            Self::NoReverseArcs => None,
        }
    }
}
