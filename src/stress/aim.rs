//! What a test should show. Cases are drawn until one does.

use super::case::Case;
use super::mistake::{Mistake, Switch};
use super::plain::{Prediction, predict};
use super::tangle::tangle;
use crate::model::Format;
use crate::random::Random;
use std::ops::RangeInclusive;

#[derive(Clone, Copy)]
pub enum Aim {
    /// This switch changes the answer.
    Exposes(Switch),
    /// So does each way of making this mistake.
    ExposesEvery(Mistake),
    /// The shipment that sets the answer follows at least this many routes.
    ShortestPath(usize),
    /// The flow at the answer takes at least this many phases, so its paths undo each other.
    Phases(u32),
    Answer(i64),
}

impl Aim {
    /// Every other turn is for a known mistake, and the rest for bugs of any kind.
    pub fn in_turn(format: Format, turn: u64) -> Self {
        use Aim::*;
        let undoing = Exposes(Switch::NoUndoing);
        let general = [
            ShortestPath(1),
            ShortestPath(3),
            undoing,
            Answer(0),
            ShortestPath(2),
            ShortestPath(4),
            Phases(3),
            Answer(-1),
            Phases(4),
        ];
        let known = Switch::all(format);
        let of = |count: usize| (turn / 2 % count as u64) as usize;
        if turn.is_multiple_of(2) { general[of(general.len())] } else { Exposes(known[of(known.len())]) }
    }

    pub fn is_met_by(self, case: &Case) -> bool {
        let exposes =
            |switch| ![Prediction::Anything, predict(case, &[])].contains(&predict(case, &[switch]));
        match self {
            Self::Exposes(switch) => exposes(switch),
            Self::ExposesEvery(mistake) => Switch::all(case.format)
                .into_iter()
                .all(|switch| switch.mistake() != Some(mistake) || exposes(switch)),
            Self::ShortestPath(routes) => {
                let decisive = case.solver().and_then(|solver| solver.solve().decisive);
                decisive.is_some_and(|decisive| decisive.way.len() > routes)
            }
            Self::Phases(phases) => case.solver().is_some_and(|solver| {
                let trace = solver.solve().answer.map(|answer| solver.trace(answer.into()));
                trace.is_some_and(|trace| trace.steps.last().is_some_and(|step| step.phase >= phases))
            }),
            Self::Answer(answer) => case.answer() == Some(answer),
        }
    }

    /// Settles for any case in the end, since a small one may be unable to meet the aim.
    pub fn draw(self, random: &mut Random, format: Format, islands: RangeInclusive<usize>) -> Case {
        let mut tries_left = (20_000 / islands.end().pow(2)).clamp(6, 300);
        loop {
            let count = random.usize_between(*islands.start(), *islands.end());
            let case = tangle(random, format, count);
            tries_left -= 1;
            if tries_left == 0 || self.is_met_by(&case) {
                return case;
            }
        }
    }
}
