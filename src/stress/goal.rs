//! A property that a generated test should have. Random cases are drawn until one has it.

use super::case::Case;
use super::mistake::{Mistake, Mutation};
use super::random_case::random_case;
use super::textbook::{Prediction, needs_reverse_arcs, predict};
use crate::model::Format;
use crate::random::Random;
use std::ops::RangeInclusive;

#[derive(Clone, Copy)]
pub enum Goal {
    /// This mutation changes the answer.
    Exposes(Mutation),
    /// Every mutation that makes this mistake changes the answer.
    ExposesEveryForm(Mistake),
    /// The decisive shipment's shortest path has at least this many routes.
    MinRoutes(usize),
    /// The maximum flow at the answer takes at least this many phases of Dinic's algorithm.
    MinPhases(u32),
    /// A flow that never undoes a shipment gets the wrong answer.
    NeedsReverseArcs,
    Answer(i64),
}

impl Goal {
    /// Odd-numbered tests each target a known mistake. Even-numbered tests look for bugs of any kind.
    pub fn for_test(format: Format, index: u64) -> Self {
        use Goal::*;
        let general = [
            MinRoutes(1),
            MinRoutes(3),
            NeedsReverseArcs,
            Answer(0),
            MinRoutes(2),
            MinRoutes(4),
            MinPhases(3),
            Answer(-1),
            MinPhases(4),
        ];
        let known = Mutation::targeted(format);
        let of = |count: usize| (index / 2 % count as u64) as usize;
        if index.is_multiple_of(2) { general[of(general.len())] } else { Exposes(known[of(known.len())]) }
    }

    pub fn is_met_by(self, case: &Case) -> bool {
        let exposes =
            |mutation| ![Prediction::Anything, predict(case, &[])].contains(&predict(case, &[mutation]));
        match self {
            Self::Exposes(mutation) => exposes(mutation),
            Self::ExposesEveryForm(mistake) => Mutation::all(case.format)
                .into_iter()
                .all(|mutation| mutation.mistake() != Some(mistake) || exposes(mutation)),
            Self::MinRoutes(routes) => {
                let decisive = case.solver().and_then(|solver| solver.solve().decisive);
                decisive.is_some_and(|decisive| decisive.way.len() > routes)
            }
            Self::MinPhases(phases) => case.solver().is_some_and(|solver| {
                let trace = solver.solve().answer.map(|answer| solver.trace(answer.into()));
                trace.is_some_and(|trace| trace.steps.last().is_some_and(|step| step.phase >= phases))
            }),
            Self::NeedsReverseArcs => needs_reverse_arcs(case),
            Self::Answer(answer) => case.answer() == Some(answer),
        }
    }

    /// Returns the last case tried if none meets the goal. With two islands, for example, no path has three routes.
    pub fn generate(self, random: &mut Random, format: Format, islands: RangeInclusive<usize>) -> Case {
        let mut tries_left = (20_000 / islands.end().pow(2)).clamp(6, 300);
        loop {
            let count = random.usize_between(*islands.start(), *islands.end());
            let case = random_case(random, format, count);
            tries_left -= 1;
            if tries_left == 0 || self.is_met_by(&case) {
                return case;
            }
        }
    }
}
