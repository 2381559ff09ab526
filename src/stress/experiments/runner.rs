//! Runs the inputs of the experiments.

use crate::model::Format;
use crate::random::Random;
use crate::stress::case::Case;
use crate::stress::trial::{Program, Reply, Timeout, Trial, Trials};

/// After this many time-outs no more inputs are run, because each one keeps the user waiting.
const MAX_TIMEOUTS: u32 = 12;
const RENUMBERINGS: usize = 4;

/// An input for which the program printed an integer.
#[derive(Clone)]
pub struct Observation {
    pub case: Case,
    pub expected: i64,
    pub printed: i128,
}

impl Observation {
    pub fn of(trial: &Trial) -> Option<Self> {
        let Reply::Answer(printed) = trial.run.reply else { return None };
        Some(Self { case: trial.case.clone(), expected: trial.expected, printed })
    }

    pub fn is_right(&self) -> bool {
        self.printed == self.expected.into()
    }

    /// Here and in `is_too_low`, -1 counts as infinity.
    pub fn is_too_high(&self) -> bool {
        self.expected != -1 && (self.printed == -1 || self.printed > self.expected.into())
    }

    pub fn is_too_low(&self) -> bool {
        !self.is_right() && !self.is_too_high()
    }
}

pub struct Runner<'a, 'p, P> {
    pub trials: &'a mut Trials<'p, P>,
    pub format: Format,
    pub random: Random,
    timeouts: u32,
}

impl<'a, 'p, P: Program> Runner<'a, 'p, P> {
    pub fn new(trials: &'a mut Trials<'p, P>, format: Format, random: Random) -> Self {
        Self { trials, format, random, timeouts: 0 }
    }

    /// Returns `None` if the case was not run, or the program printed no integer. That counts as no evidence.
    pub fn observe(&mut self, case: Case) -> Result<Option<Observation>, P::Error> {
        if self.timeouts == MAX_TIMEOUTS {
            return Ok(None);
        }
        let Some(trial) = self.trials.run_with(case, Timeout::Short)? else { return Ok(None) };
        self.timeouts += u32::from(trial.run.reply == Reply::TimedOut);
        Ok(Observation::of(&trial))
    }

    pub fn observe_all(
        &mut self,
        cases: impl IntoIterator<Item = Case>,
    ) -> Result<Vec<Observation>, P::Error> {
        cases.into_iter().filter_map(|case| self.observe(case).transpose()).collect()
    }

    /// Checks whether most of the failing inputs pass under some other numbering of their islands and sources.
    pub fn renumbering_fixes_most(&mut self, failures: &[Observation]) -> Result<bool, P::Error> {
        let mut fixed = 0;
        for failure in failures {
            let cases = [(); RENUMBERINGS].map(|()| failure.case.clone().renumbered(&mut self.random));
            fixed += usize::from(self.observe_all(cases)?.iter().any(Observation::is_right));
        }
        Ok(2 * fixed > failures.len())
    }

    pub fn passes(&mut self, case: Case) -> Result<bool, P::Error> {
        Ok(self.observe(case)?.is_some_and(|seen| seen.is_right()))
    }
}
