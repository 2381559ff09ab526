//! Reading and solving. These run in the worker, or wherever the public interface is called.

use super::values::{diagnostic_to_js, probe_to_js, solution_to_js, to_js};
use crate::input;
use crate::model::limits;
use crate::solver::progress::SolveStage;
use crate::solver::search::{ProbeState, Solver, Threshold};
use js_sys::{Array, Function, RangeError};
use wasm_bindgen::prelude::*;

/// A valid input whose distances have not been computed yet.
///
/// Reading and measuring are two calls so that the caller can free its previous `Engine` between them. That
/// engine then survives a bad text, and two distance matrices are never in memory at once.
#[wasm_bindgen]
pub struct ParsedInput(input::ParsedInput);

/// Throws a `Diagnostic` for bad text.
#[wasm_bindgen]
pub fn read(text: &str) -> Result<ParsedInput, JsValue> {
    Solver::read(text).map(ParsedInput).map_err(diagnostic_to_js)
}

/// Throws a `Diagnostic` if a text of this length is over the limit. Call it before copying the text into wasm.
#[wasm_bindgen(js_name = checkLength)]
pub fn check_length(characters: f64) -> Result<(), JsValue> {
    if characters > limits::TEXT_BYTES as f64 {
        Err(diagnostic_to_js(input::text_too_long()))
    } else {
        Ok(())
    }
}

#[wasm_bindgen]
impl ParsedInput {
    /// Computes the distances between all islands.
    pub fn measure(self, on_progress: Option<Function>) -> Engine {
        Engine {
            solver: Solver::measure(self.0, &mut progress_reporter(on_progress)),
            recent: Vec::new(),
            proof: None,
        }
    }
}

fn progress_reporter(callback: Option<Function>) -> impl FnMut(SolveStage, f32) {
    move |stage, done| {
        if let Some(callback) = &callback
            && let Ok(stage) = to_js(&stage)
        {
            // The solve goes on even if the listener throws.
            let _ = callback.call2(&JsValue::NULL, &stage, &done.into());
        }
    }
}

/// The solver for one input, with a cache of its latest probes.
#[wasm_bindgen]
pub struct Engine {
    pub(super) solver: Solver,
    /// The last two probes, latest first. The page asks several questions in a row about the same probe.
    recent: Vec<ProbeState>,
    /// The search's last failed probe. Its flow may differ from a fresh probe's, but its minimum cut is the same.
    proof: Option<ProbeState>,
}

impl Engine {
    pub(super) fn probe_at(&mut self, v: f64) -> Result<(&Solver, &ProbeState), JsValue> {
        self.cache_probe(v)?;
        Ok((&self.solver, &self.recent[0]))
    }

    /// The probe at `v`, and the failed probe at `fails_at`. Use only the cut of the second, not its flow.
    pub(super) fn probe_with_proof(
        &mut self,
        v: f64,
        fails_at: f64,
    ) -> Result<(&Solver, &ProbeState, &ProbeState), JsValue> {
        self.cache_probe(v)?;
        let fails_at = threshold(fails_at)?;
        let known = self.proof.take().filter(|proof| proof.v == fails_at);
        let proof = self.proof.insert(known.unwrap_or_else(|| self.solver.run_afresh(fails_at)));
        Ok((&self.solver, &self.recent[0], proof))
    }

    /// Puts the probe at `v` first in `recent`, and runs it only if it is not there yet.
    fn cache_probe(&mut self, v: f64) -> Result<(), JsValue> {
        let v = threshold(v)?;
        let known = self.recent.iter().position(|state| state.v == v).map(|rank| self.recent.remove(rank));
        self.recent.truncate(1);
        self.recent.insert(0, known.unwrap_or_else(|| self.solver.run_afresh(v)));
        Ok(())
    }
}

fn threshold(v: f64) -> Result<Threshold, JsValue> {
    Threshold::new(v).map_err(|error| RangeError::new(&error.to_string()).into())
}

#[wasm_bindgen]
impl Engine {
    /// Without `with_probes`, the plan and the proof are null, which saves copying thousands of shipments.
    #[wasm_bindgen(unchecked_return_type = "Types.Solution")]
    pub fn solve(&mut self, with_probes: bool, on_progress: Option<Function>) -> Result<JsValue, JsValue> {
        let (solver, search) = (&self.solver, self.solver.search(&mut progress_reporter(on_progress)));
        let solution =
            if with_probes { solver.solution(&search) } else { solver.solution_without_probes(&search) };
        self.proof = search.failed;
        solution_to_js(solution)
    }

    /// Returns the probe, cut down to `max_shipments` if that is given, and its full number of shipments.
    #[wasm_bindgen(unchecked_return_type = "[Types.Probe, number]")]
    pub fn probe(&mut self, v: f64, max_shipments: Option<usize>) -> Result<JsValue, JsValue> {
        let (solver, state) = self.probe_at(v)?;
        let mut probe = solver.report(state);
        let count = probe.shipments.len();
        probe.shipments.truncate(max_shipments.unwrap_or(count));
        Ok(Array::of2(&probe_to_js(probe)?, &count.into()).into())
    }

    #[wasm_bindgen(unchecked_return_type = "Types.Trace")]
    pub fn trace(&self, v: f64) -> Result<JsValue, JsValue> {
        to_js(&self.solver.trace(threshold(v)?))
    }
}
