//! The mistakes that can be named, and the switches by which the plain solver makes them.

use crate::model::Format;

/// A usual mistake. docs/debugging.md says how a program with each behaves.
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
    /// In the order of their numbers.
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

    /// Whether it is a mistake in this format, and can be made there.
    pub fn applies_to(self, format: Format) -> bool {
        match self {
            Self::NoDOnLoading => format == Format::Standard,
            Self::CheapestRouteWins | Self::SpecialIgnored => format == Format::Luogu,
            Self::SpecialByWholePath | Self::EmptySpecialMustArrive => format == Format::Luogu,
            _ => true,
        }
    }

    /// Its stable name.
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

/// One exact departure from the rules. A mistake that can be made in several ways has one for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    /// The mistake in its plainest form.
    Makes(Mistake),
    /// `K < V` in a search over all integers, which prints the answer plus one, not the next candidate.
    StrictOverIntegers,
    /// The same, but it searches no further than the longest K, and so prints -1 where that is the answer.
    StrictUpToLongest,
    /// One-way routes, in a program that takes its candidates only from `K(i, j)` with `i < j`.
    OneWayHalfCandidates,
    /// Special cargo is not only demanded, but shipped under `w` and `d`.
    SpecialIsShipped,
    /// A pair is unjoined if its cost is 0 once repeats are merged: routes that cost 0 and 5 leave none.
    ZeroErasesPair,
    /// 0 marks an empty cell as routes are read: 0 then 5 leaves 5, but 5 then 0 leaves none.
    ZeroIsEmptyCell,
    /// No shipment is ever undone. What that prints hangs on the order of search, so it only picks tests.
    NoUndoing,
}

impl Switch {
    /// Those that make a mistake in this format.
    pub fn all(format: Format) -> Vec<Self> {
        let plainest = Mistake::ALL.into_iter().filter(|&m| m != Mistake::Overflow && m.applies_to(format));
        let mut all: Vec<Self> = plainest.map(Self::Makes).collect();
        all.extend([Self::StrictOverIntegers, Self::StrictUpToLongest, Self::OneWayHalfCandidates]);
        match format {
            Format::Standard => all.extend([Self::ZeroErasesPair, Self::ZeroIsEmptyCell]),
            Format::Luogu => all.push(Self::SpecialIsShipped),
        }
        all
    }

    pub fn mistake(self) -> Option<Mistake> {
        match self {
            Self::Makes(mistake) => Some(mistake),
            Self::StrictOverIntegers | Self::StrictUpToLongest => Some(Mistake::Strict),
            Self::OneWayHalfCandidates => Some(Mistake::OneWay),
            Self::SpecialIsShipped => Some(Mistake::SpecialInDemand),
            Self::ZeroErasesPair | Self::ZeroIsEmptyCell => Some(Mistake::ZeroIsNoRoute),
            Self::NoUndoing => None,
        }
    }
}
