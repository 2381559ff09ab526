//! The method: a binary search over the candidates, each probed by a maximum flow.

mod bottleneck;
mod figures;
mod moment;
mod report;
mod trace;

pub use bottleneck::ArcKind;
pub use moment::Moment;
pub use trace::TRACE_NODE_LIMIT;

use crate::bits::BitRows;
use crate::distances::{Distances, Sea, UNREACHED};
use crate::flow::{self, Flow, Levels, Network, Reach, Residual};
use crate::input::{self, InputError, Reading};
use crate::model::{Format, Problem, SourceId};
use crate::progress::{Progress, Stage};
use crate::results::{Probe, Solution, Step, or_minus_one};
use std::fmt;

/// A threshold V: any number from 0 up, infinity included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Threshold(f64);

/// A threshold was negative or NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThresholdError;

impl fmt::Display for ThresholdError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("V must be 0 or more")
    }
}

impl std::error::Error for ThresholdError {}

impl Threshold {
    /// Checks `v`.
    ///
    /// # Errors
    /// If it is negative or NaN.
    pub fn new(v: f64) -> Result<Self, ThresholdError> {
        if v >= 0.0 { Ok(Self(v)) } else { Err(ThresholdError) }
    }

    /// Distances are whole, so only the whole part of V matters.
    pub(crate) fn floor(self) -> u64 {
        self.0 as u64
    }
}

impl From<u64> for Threshold {
    fn from(v: u64) -> Self {
        Self(v as f64)
    }
}

/// A text that has been read and measured. Keep one to probe many thresholds for the price of the flows.
///
/// ```
/// let solver = sealift::Solver::new("1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 7\n")?;
/// assert_eq!(solver.probe(6.into()).flow, 0);
/// assert_eq!(solver.probe(7.into()).flow, 5);
/// # Ok::<(), sealift::InputError>(())
/// ```
pub struct Solver {
    pub(crate) reading: Reading,
    pub(crate) distances: Distances,
    pub(crate) network: Network,
    /// The special sources that can be stranded, each with the least V at which it is not.
    pub(crate) special_thresholds: Vec<(SourceId, u64)>,
}

/// A maximum flow at one threshold.
pub struct Outcome {
    pub v: Threshold,
    pub(crate) open: BitRows,
    pub(crate) flow: Flow,
    /// Marks the cut, where the flow falls short.
    pub(crate) levels: Levels,
    pub feasible: bool,
}

impl Solver {
    /// Reads `text` and works out all distances: O(m²) memory, and O(m²) time on map-like routes.
    ///
    /// # Errors
    /// If the text is not a valid input in either format.
    pub fn new(text: &str) -> Result<Self, InputError> {
        Ok(Self::measure(Self::read(text)?, &mut |_, _| {}))
    }

    /// Reads `text`, refusing one that ends among its routes unless they cannot matter.
    pub(crate) fn read(text: &str) -> Result<Reading, InputError> {
        let mut reading = input::read(text)?;
        let Some(error) = reading.unless_routes_are_needless.take() else { return Ok(reading) };
        let routes = std::mem::take(&mut reading.problem.routes);
        let without_routes = Self::measure(reading, &mut |_, _| {});
        if !without_routes.run_afresh(0.into()).feasible {
            return Err(error);
        }
        let reading = without_routes.reading;
        Ok(Reading { problem: Problem { routes, ..reading.problem }, ..reading })
    }

    pub(crate) fn measure(reading: Reading, progress: Progress) -> Self {
        let problem = &reading.problem;
        let sea = Sea::new(problem);
        let distances = Distances::new(problem, &sea, progress);
        Self {
            network: Network::new(problem, &distances),
            special_thresholds: special_thresholds(problem, &sea),
            distances,
            reading,
        }
    }

    pub(crate) fn problem(&self) -> &Problem {
        &self.reading.problem
    }

    /// Finds the answer and its proof, in about log₂(candidates) probes.
    pub fn solve(&self) -> Solution {
        self.solve_reporting(&mut |_, _| {})
    }

    pub(crate) fn solve_reporting(&self, progress: Progress) -> Solution {
        let candidates = &self.distances.candidates;
        let (mut low, mut high) = (0, candidates.count());
        let (mut failed, mut passed, mut steps) = (None, None, Vec::new());
        while low < high {
            progress(Stage::Search, steps.len() as f32 / (candidates.count().ilog2() + 1) as f32);
            let middle = (low + high) / 2;
            let v = candidates.get(middle);
            let outcome = self.run(v.into(), Reach::EnoughExits, failed.as_ref(), passed.as_ref());
            steps.push(Step { low, high, v, flow: outcome.flow.total, feasible: outcome.feasible });
            if outcome.feasible {
                (high, passed) = (middle, Some(outcome));
            } else {
                (low, failed) = (middle + 1, Some(outcome));
            }
        }
        let answer = passed.as_ref().map(|outcome| outcome.v.floor());
        let mut warnings = self.reading.warnings.clone();
        warnings.extend(self.reading.expected.iter().map(|expected| expected.verdict(or_minus_one(answer))));
        Solution {
            answer,
            format: self.problem().format,
            candidate_count: candidates.count(),
            steps,
            plan: passed.map(|outcome| self.report(&outcome)),
            proof: failed.map(|outcome| self.report(&outcome)),
            expected: self.reading.expected.as_ref().map(|expected| expected.answer),
            warnings,
        }
    }

    /// A maximum flow at `v`, found from an empty one.
    pub fn probe(&self, v: Threshold) -> Probe {
        self.report(&self.run_afresh(v))
    }

    #[doc(hidden)]
    pub fn run_afresh(&self, v: Threshold) -> Outcome {
        self.run(v, Reach::NearestExits, None, None)
    }

    /// One probe. An outcome `below` lends its flow as a start; both neighbours narrow the pairs to check.
    fn run(&self, v: Threshold, reach: Reach, below: Option<&Outcome>, above: Option<&Outcome>) -> Outcome {
        let open = self.distances.open_pairs(v.floor(), below.map(|o| &o.open), above.map(|o| &o.open));
        let start = below.map_or_else(|| Flow::empty(&self.network), |outcome| outcome.flow.clone());
        let mut residual = Residual::new(&self.network, &open, start);
        let levels = flow::maximise(&mut residual, reach, None);
        let feasible = residual.flow.total == self.network.demand && self.stranded(v).next().is_none();
        Outcome { v, open, flow: residual.flow, levels, feasible }
    }

    pub(crate) fn stranded(&self, v: Threshold) -> impl Iterator<Item = SourceId> {
        let is_stranded = move |least: u64| least == UNREACHED || least > v.floor();
        self.special_thresholds
            .iter()
            .filter(move |&&(_, least)| is_stranded(least))
            .map(|&(source, _)| source)
    }
}

fn special_thresholds(problem: &Problem, sea: &Sea) -> Vec<(SourceId, u64)> {
    if problem.format == Format::Standard || problem.sources.len() == problem.standard_count {
        return Vec::new();
    }
    let by_island = sea.relay_thresholds(&problem.exits().collect::<Vec<_>>());
    let special = problem.sources.iter().enumerate().skip(problem.standard_count);
    special
        .filter(|(_, source)| source.cargo > 0)
        .map(|(index, source)| {
            let least = source.islands.iter().map(|island| by_island[island.index()]).min();
            (SourceId::new(index), least.unwrap_or(UNREACHED))
        })
        .collect()
}
