//! The binary search over the candidates.

use super::decisive::{self, decisive_pairs};
use super::probe_state::ProbeState;
use super::special::SpecialSources;
use super::threshold::Threshold;
use super::{report, trace};
use crate::input::{self, InputError, ParsedInput};
use crate::model::Problem;
use crate::solver::distances::{Distances, RouteGraph};
use crate::solver::flow::{self, Flow, Network, Reach, Residual};
use crate::solver::progress::{Progress, SolveStage};
use crate::solver::results::{Probe, Solution, Step, Trace, or_minus_one};

/// A text that has been read and measured. Keep one to probe many thresholds for the price of the flows.
///
/// ```
/// let solver = sealift::Solver::new("1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 7\n")?;
/// assert_eq!(solver.probe(6.into()).flow, 0);
/// assert_eq!(solver.probe(7.into()).flow, 5);
/// # Ok::<(), sealift::InputError>(())
/// ```
pub struct Solver {
    parsed: ParsedInput,
    pub(crate) distances: Distances,
    pub(crate) network: Network,
    pub(crate) special: SpecialSources,
}

/// A finished search. The flows of its two probes have no cycle.
pub struct Search {
    steps: Vec<Step>,
    /// The last probe that passed.
    passed: Option<ProbeState>,
    /// The last probe that failed.
    pub failed: Option<ProbeState>,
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
    pub(crate) fn read(text: &str) -> Result<ParsedInput, InputError> {
        let mut parsed = input::read(text)?;
        let Some(error) = parsed.missing_routes_error.take() else { return Ok(parsed) };
        let routes = std::mem::take(&mut parsed.problem.routes);
        let without_routes = Self::measure(parsed, &mut |_, _| {});
        if !without_routes.run_afresh(0.into()).feasible {
            return Err(error);
        }
        let parsed = without_routes.parsed;
        Ok(ParsedInput { problem: Problem { routes, ..parsed.problem }, ..parsed })
    }

    pub(crate) fn measure(parsed: ParsedInput, progress: Progress) -> Self {
        let problem = &parsed.problem;
        let graph = RouteGraph::new(problem);
        let distances = Distances::new(problem, &graph, progress);
        Self {
            network: Network::new(problem, &distances),
            special: SpecialSources::new(problem, &graph),
            distances,
            parsed,
        }
    }

    pub(crate) fn problem(&self) -> &Problem {
        &self.parsed.problem
    }

    /// Finds the answer and its proof, in about log₂(candidates) probes.
    pub fn solve(&self) -> Solution {
        self.solution(&self.search(&mut |_, _| {}))
    }

    pub(crate) fn search(&self, progress: Progress) -> Search {
        let candidates = &self.distances.candidates;
        let (mut low, mut high) = (0, candidates.count());
        let (mut failed, mut passed, mut steps) = (None, None, Vec::new());
        while low < high {
            progress(SolveStage::Search, steps.len() as f32 / (candidates.count().ilog2() + 1) as f32);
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
        passed.iter_mut().chain(&mut failed).for_each(|outcome| outcome.flow.cancel_cycles());
        Search { steps, passed, failed }
    }

    pub(crate) fn solution(&self, search: &Search) -> Solution {
        let [plan, proof] = [&search.passed, &search.failed].map(|outcome| {
            let outcome = outcome.as_ref()?;
            Some(report::probe(&self.parsed, &self.distances, &self.network, outcome, &outcome.flow))
        });
        Solution { plan, proof, ..self.solution_without_probes(search) }
    }

    pub(crate) fn solution_without_probes(&self, Search { steps, passed, failed }: &Search) -> Solution {
        let answer = passed.as_ref().map(|outcome| outcome.v.floor());
        let decisive = passed.as_ref().zip(failed.as_ref()).and_then(|(plan, proof)| {
            let pairs = decisive_pairs(self.problem(), &self.distances, proof, &plan.flow, plan.v.floor());
            Some(decisive::with_way(self.problem(), *pairs.first()?))
        });
        let mut warnings = self.parsed.warnings.clone();
        warnings.extend(self.parsed.expected.iter().map(|expected| expected.compare(or_minus_one(answer))));
        Solution {
            answer,
            format: self.problem().format,
            candidate_count: self.distances.candidates.count(),
            steps: steps.clone(),
            plan: None,
            proof: None,
            decisive,
            expected: self.parsed.expected.as_ref().map(|expected| expected.answer),
            warnings,
        }
    }

    /// A maximum flow at `v`, found from an empty one.
    pub fn probe(&self, v: Threshold) -> Probe {
        self.report(&self.run_afresh(v))
    }

    /// The augmenting paths of `probe(v)`, up to [`TRACE_NODE_LIMIT`](crate::TRACE_NODE_LIMIT) nodes.
    pub fn trace(&self, v: Threshold) -> Trace {
        trace::record(&self.network, &self.distances, v)
    }

    #[doc(hidden)]
    pub fn run_afresh(&self, v: Threshold) -> ProbeState {
        self.run(v, Reach::NearestExits, None, None)
    }

    /// One probe. Its neighbours narrow the pairs to check, and one lends its flow as a start: the one
    /// `above` if none of its shipments has closed, and otherwise the one `below`.
    pub(crate) fn run(
        &self,
        v: Threshold,
        reach: Reach,
        below: Option<&ProbeState>,
        above: Option<&ProbeState>,
    ) -> ProbeState {
        let open = self.distances.open_pairs(v.floor(), below.map(|o| &o.open), above.map(|o| &o.open));
        let lender = above.filter(|outcome| outcome.flow.keeps_to(&open)).or(below);
        let start = lender.map_or_else(|| Flow::empty(&self.network), |outcome| outcome.flow.clone());
        let mut residual = Residual::new(&self.network, &open, start);
        let levels = flow::maximise(&mut residual, reach, None);
        let stranded = self.special.stranded_at(v);
        let feasible = residual.flow.total == self.network.demand && stranded.is_empty();
        ProbeState { v, open, flow: residual.flow, levels, stranded, feasible }
    }

    pub(crate) fn report(&self, outcome: &ProbeState) -> Probe {
        report::probe(&self.parsed, &self.distances, &self.network, outcome, &outcome.acyclic_flow())
    }
}
