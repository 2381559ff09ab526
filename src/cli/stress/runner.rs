//! Runs the tested program on behalf of the library, and shows a progress bar.

use super::signals::Signals;
use super::{child, start_error};
use crate::arguments::Stress;
use crate::exit::Failure;
use crate::words::counted;
use indicatif::{ProgressBar, ProgressStyle};
use sealift::internal::{Activity, Program, Reply, Run, Timeout};
use std::ffi::OsString;
use std::path::Path;
use std::time::{Duration, Instant};

/// The short timeout is this many times the slowest finished run, and at least `MIN_SHORT_TIMEOUT`.
const SHORT_TIMEOUT_FACTOR: u32 = 10;
const MIN_SHORT_TIMEOUT: Duration = Duration::from_millis(250);

pub struct Runner<'a> {
    command: &'a [OsString],
    time_limit: Duration,
    signals: &'a Signals,
    /// The bar is drawn on standard error, and only if that is a terminal.
    bar: ProgressBar,
    /// The longest time taken by a run that did not time out.
    slowest: Duration,
}

impl<'a> Runner<'a> {
    pub fn new(command: &'a [OsString], options: &Stress, signals: &'a Signals) -> Self {
        let style = ProgressStyle::with_template("{spinner} {bar:30} {pos}/{len} {wide_msg}");
        let bar = ProgressBar::new(options.tests)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        bar.enable_steady_tick(Duration::from_millis(100));
        Self { command, time_limit: options.time_limit, signals, bar, slowest: Duration::ZERO }
    }

    /// Clears the bar, and returns the time of the slowest run.
    pub fn finish(self) -> Duration {
        self.bar.finish_and_clear();
        self.slowest
    }
}

impl Program for Runner<'_> {
    type Error = Failure;

    fn run(&mut self, input: &str, timeout: Timeout) -> Result<Run, Failure> {
        let wait = match timeout {
            Timeout::Full => self.time_limit,
            Timeout::Short => {
                (self.slowest * SHORT_TIMEOUT_FACTOR).max(MIN_SHORT_TIMEOUT).min(self.time_limit)
            }
        };
        let start = Instant::now();
        let run = child::run(self.command, input, wait, self.signals)
            .map_err(|error| start_error::explain(Path::new(&self.command[0]), error))?;
        let run = run.ok_or(Failure::Interrupted)?;
        // A run that seems to exceed the limit and yet finished was suspended by Ctrl+Z.
        if run.reply != Reply::TimedOut && start.elapsed() <= wait {
            self.slowest = self.slowest.max(start.elapsed());
        }
        Ok(run)
    }

    fn begin(&mut self, activity: Activity) {
        let size = |islands: usize| counted(islands as u64, "island");
        self.bar.set_message(match activity {
            Activity::Testing { passed, islands } => {
                self.bar.set_position(passed);
                size(islands)
            }
            Activity::Shrinking { islands } => format!("shrinking a failure, now {}", size(islands)),
            Activity::Diagnosing => "looking for the cause".to_owned(),
        });
    }
}
