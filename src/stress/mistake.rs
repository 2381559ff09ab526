//! The mistakes that Sealift can name, and the mutations that make the textbook solver imitate them.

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
}

impl Mistake {
    /// Every mistake, in the order of declaration, so `ALL[mistake as usize] == mistake`.
    pub const ALL: [Self; 16] = [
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
        }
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
        all
    }

    pub fn mistake(self) -> Option<Mistake> {
        match self {
            Self::Basic(mistake) => Some(mistake),
            Self::StrictOverIntegers | Self::StrictUpToLongest => Some(Mistake::Strict),
            Self::OneWayHalfCandidates => Some(Mistake::OneWay),
            Self::SpecialIsShipped => Some(Mistake::SpecialInDemand),
            Self::ZeroErasesPair | Self::ZeroIsEmptyCell => Some(Mistake::ZeroIsNoRoute),
            Self::NoReverseArcs => None,
        }
    }
}
