//! Tests whether one probe leaves something behind for the next. Such a bug would otherwise look like a bad search.

use super::evidence::Evidence;
use super::runner::{Observation, Runner};
use super::template::{AMPLE, Template};
use crate::stress::trial::Program;

/// Each input has this many separate routes, so that the search takes several probes.
const ROUTES: usize = 4;

pub fn between_probes<P: Program>(runner: &mut Runner<P>) -> Result<Option<Evidence>, P::Error> {
    if count_too_low(runner, 1, AMPLE)? == 0 {
        return Ok(None);
    }
    // An old arc matters only while it has capacity left, so a shipment that fills it hides the bug.
    if count_too_low(runner, 1, 1)? == 0 {
        return Ok(Some(Evidence::ArcsCarryOver));
    }
    // Two probes that each deliver half add up to the demand, but a few probes never add up to a thousand.
    let adds_up = count_too_low(runner, 2, 1)? > 0 && count_too_low(runner, AMPLE, 1)? == 0;
    Ok(adds_up.then_some(Evidence::FlowCarriesOver))
}

/// Ships `cargo` over each of the routes in turn, with `w` and `d` equal to `limit`.
fn count_too_low<P: Program>(runner: &mut Runner<P>, cargo: u64, limit: u64) -> Result<usize, P::Error> {
    let format = runner.format;
    let cases = (0..ROUTES).map(|used| {
        let template =
            Template::new(2 * ROUTES, limit, limit).source(cargo, &[2 * used]).exits(&[2 * used + 1]);
        let add_route =
            |template: Template, index| template.route(2 * index, 2 * index + 1, 10 + index as u64);
        (0..ROUTES).fold(template, add_route).case(format)
    });
    Ok(runner.observe_all(cases)?.into_iter().filter(Observation::is_too_low).count())
}
