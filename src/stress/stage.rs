//! The four stages of a solution.

/// A part of a solution in which a bug can lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// From the routes to K.
    Distances,
    /// Which arcs a probe has, and their capacities.
    Network,
    /// The maximum flow in that network.
    Flow,
    /// The candidates, the binary search, and what is printed.
    Search,
}

impl Stage {
    pub const ALL: [Self; 4] = [Self::Distances, Self::Network, Self::Flow, Self::Search];

    /// The name used in reports, JSON and links. It must not change.
    pub fn name(self) -> &'static str {
        match self {
            Self::Distances => "distances",
            Self::Network => "network",
            Self::Flow => "flow",
            Self::Search => "search",
        }
    }
}
