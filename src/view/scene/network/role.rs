//! Why an arrow of the flow network is drawn. That decides how it and its label look.

/// From the least to the most important.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    UnusedPair,
    Unused,
    /// Flow that comes from or goes to the rest of a large network.
    Elsewhere,
    /// An arc of the residual graph that takes flow back.
    Reverse,
    /// An arc of the residual graph that has room, or an arc that the construction added earlier.
    Plain,
    Flow,
    /// It has just been added by the construction.
    New,
    Cut,
    Decisive,
    Path,
    Bottleneck,
}
