//! Reading and solving. These run in the worker, or wherever the public interface is called.

use super::values::{diagnostic_to_js, probe_to_js, to_js};
use crate::input;
use crate::model::limits;
use crate::solver::progress::SolveStage;
use crate::solver::search::{ProbeState, Search, Solver, Threshold};
use js_sys::{Array, Function, RangeError, Reflect};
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
            search: None,
            recent: Vec::new(),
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

/// The solver for one input, with its search and a cache of its latest probes.
#[wasm_bindgen]
pub struct Engine {
    pub(super) solver: Solver,
    /// `None` until it is first needed.
    search: Option<Search>,
    /// The last two probes from an empty flow, latest first. The page asks several questions about each in a row.
    recent: Vec<ProbeState>,
}

impl Engine {
    /// The probe that the page shows at `v`. At the answer it is the solution's plan, at the candidate below it
    /// is the proof, and at any other V it is found from an empty flow.
    pub(super) fn probe_at(&mut self, v: f64) -> Result<(&Solver, &ProbeState), JsValue> {
        let v = threshold(v)?;
        self.prepare(v);
        Ok((&self.solver, self.prepared(v)))
    }

    /// Like `probe_at`, with the finished search as well. While the reader steps through a trace, `is_traced` asks
    /// for the flow that the trace ends in, even where the page would otherwise show the plan.
    #[cfg(feature = "full")]
    pub(super) fn probe_with_search(
        &mut self,
        v: f64,
        is_traced: bool,
    ) -> Result<(&Solver, &Search, &ProbeState), JsValue> {
        let v = threshold(v)?;
        self.prepare(v);
        if is_traced {
            self.cache_fresh_probe(v);
        }
        let state = if is_traced { &self.recent[0] } else { self.prepared(v) };
        Ok((&self.solver, self.search.as_ref().expect("`prepare` ran the search"), state))
    }

    /// Runs the search if it has not been run yet.
    #[cfg(feature = "full")]
    pub(super) fn search(&mut self) -> (&Solver, &Search) {
        (&self.solver, self.search.get_or_insert_with(|| self.solver.search(&mut |_, _| {})))
    }

    /// The probe at `v` from an empty flow, which is where the trace at `v` ends.
    pub(super) fn fresh_probe_at(&mut self, v: f64) -> Result<(&Solver, &ProbeState), JsValue> {
        self.cache_fresh_probe(threshold(v)?);
        Ok((&self.solver, &self.recent[0]))
    }

    fn prepare(&mut self, v: Threshold) {
        // Figures share a worker, so an engine may have been created again for a text that was solved earlier.
        let search = self.search.get_or_insert_with(|| self.solver.search(&mut |_, _| {}));
        if search.probe_at(v).is_none() {
            self.cache_fresh_probe(v);
        }
    }

    fn prepared(&self, v: Threshold) -> &ProbeState {
        let from_search = self.search.as_ref().and_then(|search| search.probe_at(v));
        from_search
            .or_else(|| self.recent.iter().find(|state| state.v == v))
            .expect("`prepare` ran the probe")
    }

    /// Puts the probe at `v` first in `recent`, and runs it only if it is not there yet.
    fn cache_fresh_probe(&mut self, v: Threshold) {
        let known = self.recent.iter().position(|state| state.v == v).map(|rank| self.recent.remove(rank));
        self.recent.truncate(1);
        self.recent.insert(0, known.unwrap_or_else(|| self.solver.run_afresh(v)));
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
        let search = self.search.insert(self.solver.search(&mut progress_reporter(on_progress)));
        let solution = to_js(&self.solver.solution_without_probes(search))?;
        for (name, state) in [("plan", &search.plan), ("proof", &search.proof)] {
            if let Some(state) = state.as_ref().filter(|_| with_probes) {
                Reflect::set(&solution, &name.into(), &probe_to_js(&self.solver, state, None)?)?;
            }
        }
        Ok(solution)
    }

    /// Returns the probe that the page shows at `v`, cut down to `max_shipments` if that is given, and its full
    /// number of shipments.
    #[wasm_bindgen(unchecked_return_type = "[Types.Probe, number]")]
    pub fn probe(&mut self, v: f64, max_shipments: Option<usize>) -> Result<JsValue, JsValue> {
        let (solver, state) = self.probe_at(v)?;
        let probe = probe_to_js(solver, state, max_shipments)?;
        Ok(Array::of2(&probe, &state.flow.shipment_count().into()).into())
    }

    /// The public `probe`, which always starts from an empty flow.
    #[wasm_bindgen(js_name = freshProbe, unchecked_return_type = "Types.Probe")]
    pub fn fresh_probe(&mut self, v: f64) -> Result<JsValue, JsValue> {
        let (solver, state) = self.fresh_probe_at(v)?;
        probe_to_js(solver, state, None)
    }

    /// `island` counts from 1. An island that no path reaches is infinitely far.
    #[wasm_bindgen(js_name = distancesFrom)]
    pub fn distances_from(&self, island: f64) -> Result<Vec<f64>, JsValue> {
        // No island has the number 0, so a fraction is refused like any other number that is out of range.
        let number = if island.fract() == 0.0 { island as u32 } else { 0 };
        let row = self.solver.distances_from(number).map_err(|error| RangeError::new(&error.to_string()))?;
        Ok(row.into_iter().map(|k| k.map_or(f64::INFINITY, |k| k as f64)).collect())
    }

    #[wasm_bindgen(unchecked_return_type = "Types.Trace")]
    pub fn trace(&self, v: f64) -> Result<JsValue, JsValue> {
        to_js(&self.solver.trace(threshold(v)?))
    }
}
