//! The least threshold V at which all cargo can cross a set of islands to a base, with a proof.
//!
//! Cargo waits at sources and moves from island to island, but only between islands whose shortest
//! path is at most V long. [`solve`] runs a binary search over the distinct distances, and [`probe`]
//! tests one V by a maximum flow. Both read the standard format and the Luogu P3652 format.

#![forbid(unsafe_code)]
// The reader and the solver have helpers that only the rest of the crate calls.
#![cfg_attr(not(feature = "full"), allow(dead_code, unused_imports))]

#[cfg(feature = "full")]
mod explain;
mod input;
mod model;
mod random;
mod solver;
#[cfg(feature = "full")]
mod stress;
#[cfg(feature = "full")]
mod view;
mod wasm;

/// Internals that the command line and the tests need. They may change in any release.
#[cfg(feature = "full")]
#[doc(hidden)]
pub mod internal {
    pub use crate::explain::{
        ArcKind, Bottleneck, CurvePoint, DistanceTable, Neighbours, PlaceFacts, ProblemSummary, Reason, Side,
        answer_without_split, bottleneck, candidate, candidate_index, curve, distance_table, example_way,
        neighbours, open_pair_count, path_between, place_facts, reason, ships_between_islands, summary,
    };
    pub use crate::input::{
        Edit, FileRole, Meaning, NamedNumber, OutlineEntry, Record, Test, TestFiles, binary_kind, edit,
        file_role, folder_role, header_limits, name_number, outline, pair_files, records_only, split_tests,
        text_too_long,
    };
    pub use crate::model::PlaceId;
    pub use crate::solver::progress::SolveStage;
    pub use crate::stress::{
        Activity, Case, Clue, Diagnosis, Evidence, Finding, FullArc, Hints, Mistake, NetworkArc, PackedTest,
        PartialMatch, Program, Refutation, Reply, Run, Stage, StressOutcome, StressSettings, TestKind,
        Timeout, Working, contest_example, generate_case, hints, random_example, refute, stress, test_pack,
    };
    pub use crate::view::build::{frame, map_data};
    pub use crate::view::frame::{Diagram, Frame, FrameRequest, LegKind, MapData, NodeKind};
    pub use crate::view::geometry::{Point, Rect, point};
    pub use crate::view::layout::{CanvasShape, LayoutKind};
    pub use crate::view::paint::{Palette, svg};
    pub use crate::view::scene::{
        Disc, EditMarks, INK_NAMES, Ink, Item, MapState, MapWords, Mark, Motion, PlaceKind, Placement, Scene,
        Segment, Shape, ShownItem,
    };
    pub use crate::view::timeline::{Beat, Chapter, Instant};
    #[cfg(feature = "typescript")]
    pub use crate::wasm::types::typescript::declarations;
    pub use crate::wasm::types::{EditRequest, packed_outline};
}

pub use input::{Diagnostic, InputError, Messages, Repair};
pub use model::{Format, limits};
pub use solver::results::{
    Cut, Decisive, NetworkNode, Place, Probe, Shipment, Solution, Step, Trace, TraceStep,
};
pub use solver::search::{IslandError, Solver, TRACE_NODE_LIMIT, Threshold, ThresholdError};

use std::fmt;

/// Finds the answer, with the plan that reaches it and the cut that rules out the candidate below.
///
/// ```
/// // Five units go from island 1 to the exit, island 3, along routes that cost 4 and 6.
/// let solution = sealift::solve("1 3 2 5 5 0\n5\n1 1\n0\n0\n1 3\n1 2 4\n2 3 6\n")?;
/// assert_eq!(solution.answer, Some(6));
/// assert_eq!(solution.plan.unwrap().flow, 5);
/// assert_eq!(solution.proof.unwrap().cut.unwrap().islands_out, [1, 2]);
/// # Ok::<(), sealift::InputError>(())
/// ```
///
/// # Errors
/// If the text is not a valid input. The error names the line of the mistake.
///
/// ```
/// let sealift::InputError(mistake) = sealift::solve("1 1 0 5 5 0\n5\n2 1\n1 1\n").unwrap_err();
/// assert_eq!((mistake.line, mistake.code), (3, "wrong-count"));
/// ```
pub fn solve(text: &str) -> Result<Solution, InputError> {
    Ok(Solver::new(text)?.solve())
}

/// Finds a maximum flow at threshold `v`, which need not be a candidate. To try many, keep a [`Solver`].
///
/// ```
/// let probe = sealift::probe("1 3 2 5 5 0\n5\n1 1\n0\n0\n1 3\n1 2 4\n2 3 6\n", 5.5)?;
/// assert_eq!((probe.feasible, probe.flow, probe.demand), (false, 0, 5));
/// # Ok::<(), sealift::Error>(())
/// ```
///
/// # Errors
/// If `v` is negative or NaN, or the text is not a valid input.
pub fn probe(text: &str, v: f64) -> Result<Probe, Error> {
    let v = Threshold::new(v)?;
    Ok(Solver::new(text)?.probe(v))
}

/// Records the augmenting paths by which [`probe`] finds its flow.
///
/// ```
/// let trace = sealift::trace("1 1 0 5 5 0\n5\n1 1\n1 1\n", 0.0)?;
/// let path: Vec<String> = trace.steps[0].path.iter().map(ToString::to_string).collect();
/// assert_eq!(path, ["supply", "S1", "I1.in", "I1.out", "base"]);
/// # Ok::<(), sealift::Error>(())
/// ```
///
/// # Errors
/// As for [`probe`].
pub fn trace(text: &str, v: f64) -> Result<Trace, Error> {
    let v = Threshold::new(v)?;
    Ok(Solver::new(text)?.trace(v))
}

/// K from `island` to each of the islands 1 to m, or `None` where no path joins the two. For many islands, keep
/// a [`Solver`].
///
/// ```
/// // Routes join island 1 to 2 and 2 to 3. Island 4 has none.
/// let text = "1 4 2 5 5 0\n5\n1 1\n0\n0\n0\n1 3\n1 2 4\n2 3 6\n";
/// assert_eq!(sealift::distances_from(text, 1)?, [Some(0), Some(4), Some(10), None]);
/// # Ok::<(), sealift::DistancesError>(())
/// ```
///
/// # Errors
/// If the text is not a valid input, or has no such island.
pub fn distances_from(text: &str, island: u32) -> Result<Vec<Option<u64>>, DistancesError> {
    let solver = Solver::new(text).map_err(DistancesError::Input)?;
    solver.distances_from(island).map_err(DistancesError::Island)
}

/// The reasons for which [`distances_from`] can fail.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DistancesError {
    /// The text is not a valid input.
    Input(InputError),
    /// The input has no such island.
    Island(IslandError),
}

impl fmt::Display for DistancesError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Input(error) => error.fmt(f),
            Self::Island(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for DistancesError {}

/// The reasons for which [`probe`] and [`trace`] can fail.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// The text is not a valid input.
    Input(InputError),
    /// V is negative or NaN.
    Threshold(ThresholdError),
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

impl From<ThresholdError> for Error {
    fn from(error: ThresholdError) -> Self {
        Self::Threshold(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Input(error) => error.fmt(f),
            Self::Threshold(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Error {}
