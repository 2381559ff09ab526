//! The program under test, and the history of its runs.

use super::case::Case;
use std::cmp::Ordering;

/// Anything that answers an input. The command line implements this with a child process.
pub trait Program {
    /// An error that ends the stress run, such as a program that cannot be started.
    type Error;

    /// Runs the program on one input.
    fn run(&mut self, input: &str, timeout: Timeout) -> Result<Run, Self::Error>;

    /// Announces what the next runs are for, so that progress can be shown.
    fn begin(&mut self, _activity: Activity) {}
}

/// How long to wait for a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timeout {
    /// The user's time limit.
    Full,
    /// A shorter wait, for the many small inputs that are tried after a failure. It never decides the verdict.
    Short,
}

/// The purpose of the current runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    Testing { passed: u64, islands: usize },
    Shrinking { islands: usize },
    Diagnosing,
}

/// The result of running the program once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub reply: Reply,
    pub standard_error: String,
    /// False if the program took nothing at all from its standard input.
    pub has_read_input: bool,
}

/// How one run ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// The program printed one integer.
    Answer(i128),
    /// The program printed this text, which is not a single integer.
    Unreadable(String),
    /// The program failed with this exit status or signal.
    Crashed(String),
    TimedOut,
}

impl Reply {
    /// Reads an output as a judge does. Surrounding whitespace is ignored, but `+7`, `07` and `7.0` do not match 7.
    pub fn from_output(output: &str) -> Self {
        let word = output.trim_ascii();
        let answer = word.parse::<i128>().ok().filter(|answer| answer.to_string() == word);
        answer.map_or_else(|| Self::Unreadable(output.to_owned()), Self::Answer)
    }
}

/// One run of the program, with its input and the right answer.
#[derive(Clone)]
pub struct Trial {
    pub case: Case,
    pub expected: i64,
    pub run: Run,
}

impl Trial {
    pub fn is_right(&self) -> bool {
        self.run.reply == Reply::Answer(self.expected.into())
    }

    /// Checks that two runs failed in the same way, so that shrinking does not drift to a different bug.
    pub fn fails_like(&self, other: &Self) -> bool {
        match (&self.run.reply, &other.run.reply) {
            (Reply::Answer(_), Reply::Answer(_)) => self.direction() == other.direction(),
            (Reply::Unreadable(_), Reply::Unreadable(_)) => true,
            (own, other) => own == other,
        }
    }

    /// Compares the program's answer with the right one, counting -1 as infinity. Returns `None` for anything below -1.
    fn direction(&self) -> Option<Ordering> {
        let Reply::Answer(answer @ -1..) = self.run.reply else { return None };
        let rank = |answer: i128| (answer == -1, answer);
        Some(rank(answer).cmp(&rank(self.expected.into())))
    }
}

/// Runs the program and remembers each result, because a diagnosis must agree with all of them.
pub struct Trials<'a, P> {
    pub program: &'a mut P,
    pub history: Vec<Trial>,
    pub max_islands: usize,
}

impl<P: Program> Trials<'_, P> {
    /// Returns `None`, without running the program, if the case exceeds `max_islands` or a limit of the solver.
    pub fn run(&mut self, case: Case) -> Result<Option<Trial>, P::Error> {
        self.run_with(case, Timeout::Full)
    }

    pub fn run_with(&mut self, case: Case, timeout: Timeout) -> Result<Option<Trial>, P::Error> {
        let trial = self.run_unrecorded(case, timeout)?;
        if let Some(mut kept) = trial.clone() {
            // Standard error is not kept in the history, where a program's debug output could fill the memory.
            kept.run.standard_error = String::new();
            self.history.push(kept);
        }
        Ok(trial)
    }

    pub fn run_unrecorded(&mut self, case: Case, timeout: Timeout) -> Result<Option<Trial>, P::Error> {
        if case.islands.len() > self.max_islands {
            return Ok(None);
        }
        let Some(expected) = case.answer() else { return Ok(None) };
        let run = self.program.run(&case.text(), timeout)?;
        Ok(Some(Trial { case, expected, run }))
    }
}
