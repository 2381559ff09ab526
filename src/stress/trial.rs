//! The program under test, and the record of all that it did.

use super::case::Case;
use std::cmp::Ordering;

/// Whatever answers inputs: a process, for the command line.
pub trait Program {
    /// Why a run cannot go on, such as a program that does not start.
    type Stop;

    /// Gives it one input.
    fn run(&mut self, input: &str, patience: Patience) -> Result<Run, Self::Stop>;

    /// Is told what the next runs are for.
    fn begin(&mut self, _activity: Activity) {}
}

/// How long to wait for a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Patience {
    /// The time limit.
    Full,
    /// Only long enough to guess that it hangs. The guess is checked with full patience in the end.
    Short,
}

/// What a run is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    Testing { passed: u64, islands: usize },
    Shrinking { islands: usize },
    Diagnosing,
}

/// All that came of one run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub reply: Reply,
    pub standard_error: String,
}

/// How one run ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// It printed one integer.
    Answer(i128),
    /// It printed this instead.
    Unreadable(String),
    /// It failed, with this status.
    Crashed(String),
    TimedOut,
}

impl Reply {
    /// Reads an output as a judge does: blanks and line ends are free, but `+7`, `07` and `7.0` are not 7.
    pub fn from_output(output: &str) -> Self {
        let word = output.trim_ascii();
        let answer = word.parse::<i128>().ok().filter(|answer| answer.to_string() == word);
        answer.map_or_else(|| Self::Unreadable(output.to_owned()), Self::Answer)
    }
}

/// One run, with its input.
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

    /// Keeps shrinking from drifting to another bug.
    pub fn fails_like(&self, other: &Self) -> bool {
        match (&self.run.reply, &other.run.reply) {
            (Reply::Answer(_), Reply::Answer(_)) => self.direction() == other.direction(),
            (Reply::Unreadable(_), Reply::Unreadable(_)) => true,
            (own, other) => own == other,
        }
    }

    /// Whether the answer is too low or too high, where -1 is the highest. `None` for a lower number.
    fn direction(&self) -> Option<Ordering> {
        let Reply::Answer(answer @ -1..) = self.run.reply else { return None };
        let rank = |answer: i128| (answer == -1, answer);
        Some(rank(answer).cmp(&rank(self.expected.into())))
    }
}

/// Runs the program, and keeps a record: a diagnosis must account for every run.
pub struct Trials<'a, P> {
    pub program: &'a mut P,
    pub record: Vec<Trial>,
}

impl<P: Program> Trials<'_, P> {
    /// `None` if the case is past a limit, and so was not run.
    pub fn run(&mut self, case: Case) -> Result<Option<Trial>, P::Stop> {
        self.run_with(case, Patience::Full)
    }

    pub fn run_with(&mut self, case: Case, patience: Patience) -> Result<Option<Trial>, P::Stop> {
        let Some(expected) = case.answer() else { return Ok(None) };
        let run = self.program.run(&case.text(), patience)?;
        // A program that logs its work would fill the memory over a long run.
        let kept = Run { reply: run.reply.clone(), standard_error: String::new() };
        self.record.push(Trial { case: case.clone(), expected, run: kept });
        Ok(Some(Trial { case, expected, run }))
    }
}
