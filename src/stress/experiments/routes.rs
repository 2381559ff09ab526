//! Tests the distances, by giving the program different routes with exactly the same K.

use super::evidence::Evidence;
use super::runner::{Observation, Runner};
use crate::stress::case::{Case, Route};
use crate::stress::random_case::random_case;
use crate::stress::textbook::shortest_paths;
use crate::stress::trial::Program;

const CONTROL_CASES: usize = 12;

/// What happened to the failing inputs when their routes were rewritten.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RouteEffect {
    /// The program printed the same as before.
    None,
    /// Some outputs changed, but too few became right.
    Unclear,
    Fixes(Evidence),
}

pub fn rewrite_routes<P: Program>(
    runner: &mut Runner<P>,
    failures: &[Observation],
) -> Result<RouteEffect, P::Error> {
    let (mut fixed_by_direct, mut fixed_by_order, mut has_changed) = (0, 0, false);
    for failure in failures {
        let case = &failure.case;
        let direct = runner.observe(with_direct_routes(case))?;
        let reordered = runner.observe_all([with_routes_flipped(case), with_routes_reversed(case)])?;
        fixed_by_direct += usize::from(direct.as_ref().is_some_and(Observation::is_right));
        fixed_by_order += usize::from(reordered.iter().any(Observation::is_right));
        has_changed |= direct.iter().chain(&reordered).any(|seen| seen.printed != failure.printed);
    }
    let tried = failures.len();
    let enough = tried.div_ceil(4).max(1);
    let evidence = if fixed_by_direct >= enough {
        Some(Evidence::DirectRoutes { fixed: fixed_by_direct, tried })
    } else {
        (fixed_by_order >= enough).then_some(Evidence::RouteOrder { fixed: fixed_by_order, tried })
    };
    Ok(match evidence {
        Some(evidence) if passes_without_routes(runner)? => RouteEffect::Fixes(evidence),
        _ if has_changed => RouteEffect::Unclear,
        _ => RouteEffect::None,
    })
}

/// This is the control. A program that skips a line of the input takes other numbers for its routes, so rewriting the
/// routes changes its output too. Such a program also fails with a single island.
fn passes_without_routes<P: Program>(runner: &mut Runner<P>) -> Result<bool, P::Error> {
    let cases: Vec<Case> =
        (0..CONTROL_CASES).map(|_| random_case(&mut runner.random, runner.format, 1)).collect();
    Ok(runner.observe_all(cases)?.iter().all(Observation::is_right))
}

fn with_direct_routes(case: &Case) -> Case {
    let mut routes = Vec::new();
    for (from, row) in shortest_paths(case).into_iter().enumerate() {
        let later = row.into_iter().enumerate().skip(from + 1);
        routes.extend(later.filter_map(|(to, distance)| Some(Route { from, to, cost: distance? })));
    }
    Case { routes, ..case.clone() }
}

fn with_routes_flipped(case: &Case) -> Case {
    let routes = case.routes.iter().map(|route| Route { from: route.to, to: route.from, cost: route.cost });
    Case { routes: routes.collect(), ..case.clone() }
}

fn with_routes_reversed(case: &Case) -> Case {
    Case { routes: case.routes.iter().rev().copied().collect(), ..case.clone() }
}
