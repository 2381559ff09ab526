//! The binary search over the candidates.

use super::decisive::{self, decisive_pairs};
use super::probe_state::ProbeState;
use super::special::SpecialSources;
use super::threshold::Threshold;
use super::trace::{self, NodeLimit};
use crate::input::{self, InputError, ParsedInput};
use crate::model::Problem;
use crate::solver::bits::BitRows;
use crate::solver::distances::{Distances, RouteGraph};
use crate::solver::flow::{self, Flow, Levels, Network, Reach, Residual};
use crate::solver::progress::{Progress, SolveStage};
use crate::solver::results::{Probe, Solution, Step, Trace, or_minus_one};

/// An input with all its distances computed. Keep one to probe many thresholds without computing them again.
///
/// ```
/// let solver = sealift::Solver::new("1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 7\n")?;
/// assert_eq!(solver.probe(6.into()).flow, 0);
/// assert_eq!(solver.probe(7.into()).flow, 5);
/// # Ok::<(), sealift::InputError>(())
/// ```
pub struct Solver {
    pub(super) parsed: ParsedInput,
    pub(crate) distances: Distances,
    pub(crate) network: Network,
    pub(crate) special: SpecialSources,
}

/// A finished binary search. The flows of its two probes have no cycles.
pub struct Search {
    steps: Vec<Step>,
    /// The probe at the answer. Its flow is grown from the proof's.
    pub plan: Option<ProbeState>,
    /// The probe at the candidate below the answer, or at the last candidate if there is no answer.
    pub proof: Option<ProbeState>,
}

impl Search {
    /// The plan or the proof, if one of them is at `v`.
    pub fn probe_at(&self, v: Threshold) -> Option<&ProbeState> {
        self.plan.iter().chain(&self.proof).find(|state| state.v == v)
    }
}

impl Solver {
    /// Reads `text` and works out all distances: O(m²) memory, and O(m²) time on map-like routes.
    ///
    /// # Errors
    /// If the text is not a valid input in either format.
    pub fn new(text: &str) -> Result<Self, InputError> {
        Self::with_progress(text, &mut |_, _| {})
    }

    #[doc(hidden)]
    pub fn with_progress(text: &str, progress: Progress) -> Result<Self, InputError> {
        Ok(Self::measure(Self::read(text)?, progress))
    }

    /// Reads `text`. A text that ends before its last route is accepted only if it needs no routes.
    pub(crate) fn read(text: &str) -> Result<ParsedInput, InputError> {
        Self::check_missing_routes(input::read(text, |repaired| {
            Self::check_missing_routes(repaired).is_ok()
        })?)
    }

    fn check_missing_routes(mut parsed: ParsedInput) -> Result<ParsedInput, InputError> {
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

    /// As [`solve`](Self::solve), but leaves `plan` and `proof` empty. They can have millions of shipments.
    pub fn solve_without_probes(&self) -> Solution {
        self.solution_without_probes(&self.search(&mut |_, _| {}))
    }

    #[doc(hidden)]
    pub fn search(&self, progress: Progress) -> Search {
        let candidates = &self.distances.candidates;
        let (mut low, mut high) = (0, candidates.count());
        let (mut failed, mut passed, mut steps) = (None, None, Vec::new());
        while low < high {
            progress(SolveStage::Search, steps.len() as f32 / (candidates.count().ilog2() + 1) as f32);
            let middle = (low + high) / 2;
            let v = candidates.get(middle);
            let state = self.run(v.into(), Reach::EnoughExits, failed.as_ref(), passed.as_ref());
            steps.push(Step { low, high, v, flow: state.flow.total, feasible: state.feasible });
            if state.feasible {
                (high, passed) = (middle, Some(state));
            } else {
                (low, failed) = (middle + 1, Some(state));
            }
        }
        failed.iter_mut().for_each(|proof| proof.flow.cancel_cycles());
        let plan = passed.map(|passed| self.plan(passed, failed.as_ref()));
        if let (Some(plan), Some(proof)) = (&plan, &mut failed) {
            self.align_with_plan(proof, plan);
        }
        Search { steps, plan, proof: failed }
    }

    /// Replaces the proof's flow by the plan less its new shipments, if that is a maximum flow too. It is not if
    /// the plan also uses a newly opened pair that does not cross the cut.
    fn align_with_plan(&self, proof: &mut ProbeState, plan: &ProbeState) {
        if flow::amount_on_closed_pairs(&plan.flow, &proof.open) == plan.flow.total - proof.flow.total {
            proof.flow.clone_from(&plan.flow);
            flow::withdraw(&self.network, &proof.open, &mut proof.flow);
        }
    }

    /// Replaces the flow of the probe at the answer by one that is grown from the proof's flow.
    fn plan(&self, mut passed: ProbeState, proof: Option<&ProbeState>) -> ProbeState {
        if let Some(proof) = proof {
            drop(passed.flow);
            passed.flow = if proof.flow.total == self.network.demand {
                // Only stranded special cargo made the proof fail.
                proof.flow.clone()
            } else {
                flow::grow_across_cut(
                    &self.network,
                    &passed.open,
                    &proof.flow,
                    &proof.levels,
                    proof.suits_push_relabel,
                )
            };
        }
        passed.flow.cancel_cycles();
        passed
    }

    #[doc(hidden)]
    pub fn solution(&self, search: &Search) -> Solution {
        let [plan, proof] = [&search.plan, &search.proof].map(|state| Some(self.report(state.as_ref()?)));
        Solution { plan, proof, ..self.solution_without_probes(search) }
    }

    #[doc(hidden)]
    pub fn solution_without_probes(&self, Search { steps, plan, proof }: &Search) -> Solution {
        let answer = plan.as_ref().map(|state| state.v.floor());
        let decisive = plan.as_ref().zip(proof.as_ref()).and_then(|(plan, proof)| {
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

    /// The probe that `probe` reports. Its flow has no cycles.
    #[doc(hidden)]
    pub fn run_afresh(&self, v: Threshold) -> ProbeState {
        let open = self.distances.open_pairs(v.floor(), None, None);
        let mut residual = Residual::new(&self.network, &open, Flow::empty(&self.network));
        // Textbook Dinic is needed only as far as a trace can show it. The faster variant does the rest.
        let mut limit = NodeLimit::default();
        let mut levels = flow::maximise(&mut residual, Reach::NearestExits, Some(&mut limit));
        if limit.is_exceeded() {
            levels = flow::maximise(&mut residual, Reach::EnoughExits, None);
        }
        residual.flow.cancel_cycles();
        self.probe_state(v, open, residual.flow, levels, residual.suits_push_relabel)
    }

    /// Runs one probe. `below` and `above` are earlier probes at a smaller and a larger V. They limit the
    /// pairs that must be looked up, and give a flow to start from: that of `above` if all its pairs are
    /// still open, and otherwise that of `below`.
    pub(crate) fn run(
        &self,
        v: Threshold,
        reach: Reach,
        below: Option<&ProbeState>,
        above: Option<&ProbeState>,
    ) -> ProbeState {
        let open = self.distances.open_pairs(v.floor(), below.map(|o| &o.open), above.map(|o| &o.open));
        let warm_start = above.filter(|state| state.flow.uses_only(&open)).or(below);
        let start = warm_start.map_or_else(|| Flow::empty(&self.network), |state| state.flow.clone());
        let suits_push_relabel = below.iter().chain(&above).any(|state| state.suits_push_relabel);
        if start.total == self.network.demand {
            return self.probe_state(v, open, start, Levels::new(&self.network), suits_push_relabel);
        }
        let mut residual = Residual::new(&self.network, &open, start);
        residual.suits_push_relabel = suits_push_relabel;
        let levels = flow::maximise(&mut residual, reach, None);
        self.probe_state(v, open, residual.flow, levels, residual.suits_push_relabel)
    }

    fn probe_state(
        &self,
        v: Threshold,
        open: BitRows,
        flow: Flow,
        levels: Levels,
        suits_push_relabel: bool,
    ) -> ProbeState {
        let stranded = self.special.stranded_at(v);
        let feasible = flow.total == self.network.demand && stranded.is_empty();
        ProbeState { v, open, flow, levels, stranded, feasible, suits_push_relabel }
    }
}
