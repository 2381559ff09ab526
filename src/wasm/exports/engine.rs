//! Reading and solving. These run in the worker, or wherever the public interface is called.

use super::values::{probe_to_js, solution_to_js, thrown, to_js};
use crate::input;
use crate::model::limits;
use crate::solver::progress::SolveStage;
use crate::solver::search::{ProbeState, Solver, Threshold};
use js_sys::{Array, Function, RangeError};
use wasm_bindgen::prelude::*;

/// Reading and measuring are two calls, so that the last text's distances can be freed in between:
/// kept if this text is bad, and never in memory beside the new ones.
#[wasm_bindgen]
pub struct ParsedInput(input::ParsedInput);

/// Throws a `Diagnostic` for bad text.
#[wasm_bindgen]
pub fn read(text: &str) -> Result<ParsedInput, JsValue> {
    Solver::read(text).map(ParsedInput).map_err(thrown)
}

/// Throws a `Diagnostic` if a text or file of this size is surely past the limit, before it is copied in.
#[wasm_bindgen(js_name = checkLength)]
pub fn check_length(characters: f64) -> Result<(), JsValue> {
    if characters > limits::TEXT_BYTES as f64 { Err(thrown(input::text_too_long())) } else { Ok(()) }
}

#[wasm_bindgen]
impl ParsedInput {
    pub fn measure(self, on_progress: Option<Function>) -> Engine {
        Engine {
            solver: Solver::measure(self.0, &mut reporter(on_progress)),
            recent: Vec::new(),
            proof: None,
        }
    }
}

fn reporter(callback: Option<Function>) -> impl FnMut(SolveStage, f32) {
    move |stage, done| {
        if let Some(callback) = &callback
            && let Ok(stage) = to_js(&stage)
        {
            // A listener's failure is no reason to lose the result.
            let _ = callback.call2(&JsValue::NULL, &stage, &done.into());
        }
    }
}

/// One text, measured.
#[wasm_bindgen]
pub struct Engine {
    pub(super) solver: Solver,
    /// The last two probes, the latest first. The page asks for several things about each in a row.
    recent: Vec<ProbeState>,
    /// The search's last failure. Its flow is not that of a fresh probe, but every maximum flow marks the same cut.
    proof: Option<ProbeState>,
}

impl Engine {
    pub(super) fn at(&mut self, v: f64) -> Result<(&Solver, &ProbeState), JsValue> {
        self.recall(v)?;
        Ok((&self.solver, &self.recent[0]))
    }

    /// The probe at `v`, and one at `fails_at` that is good for its cut alone.
    pub(super) fn at_with_proof(
        &mut self,
        v: f64,
        fails_at: f64,
    ) -> Result<(&Solver, &ProbeState, &ProbeState), JsValue> {
        self.recall(v)?;
        let fails_at = threshold(fails_at)?;
        let known = self.proof.take().filter(|proof| proof.v == fails_at);
        let proof = self.proof.insert(known.unwrap_or_else(|| self.solver.run_afresh(fails_at)));
        Ok((&self.solver, &self.recent[0], proof))
    }

    fn recall(&mut self, v: f64) -> Result<(), JsValue> {
        let v = threshold(v)?;
        let known =
            self.recent.iter().position(|outcome| outcome.v == v).map(|rank| self.recent.remove(rank));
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
    /// Without `has_probes`, the plan and the proof are null. They can have tens of thousands of shipments.
    #[wasm_bindgen(unchecked_return_type = "Types.Solution")]
    pub fn solve(&mut self, has_probes: bool, on_progress: Option<Function>) -> Result<JsValue, JsValue> {
        let (solver, search) = (&self.solver, self.solver.search(&mut reporter(on_progress)));
        let solution =
            if has_probes { solver.solution(&search) } else { solver.solution_without_probes(&search) };
        self.proof = search.failed;
        solution_to_js(solution)
    }

    /// The probe with its first `most_shipments` or all, and how many it has in all.
    #[wasm_bindgen(unchecked_return_type = "[Types.Probe, number]")]
    pub fn probe(&mut self, v: f64, most_shipments: Option<usize>) -> Result<JsValue, JsValue> {
        let (solver, outcome) = self.at(v)?;
        let mut probe = solver.report(outcome);
        let count = probe.shipments.len();
        probe.shipments.truncate(most_shipments.unwrap_or(count));
        Ok(Array::of2(&probe_to_js(probe)?, &count.into()).into())
    }

    #[wasm_bindgen(unchecked_return_type = "Types.Trace")]
    pub fn trace(&self, v: f64) -> Result<JsValue, JsValue> {
        to_js(&self.solver.trace(threshold(v)?))
    }
}
