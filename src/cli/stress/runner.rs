//! Runs the tested program on behalf of the library, shows a progress bar, and stops at Ctrl+C.

use super::child;
use crate::arguments::Stress;
use crate::exit::Failure;
use crate::words::counted;
use indicatif::{ProgressBar, ProgressStyle};
use sealift::internal::{Activity, Program, Reply, Run, Timeout};
use std::io;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// The short timeout is this many times the slowest finished run, and at least `MIN_SHORT_TIMEOUT`.
const SHORT_TIMEOUT_FACTOR: u32 = 10;
const MIN_SHORT_TIMEOUT: Duration = Duration::from_millis(250);

/// The program runs in its own process group, so the terminal's Ctrl+C reaches only Sealift, which must kill it.
static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub struct Runner<'a> {
    options: &'a Stress,
    /// The bar is drawn on standard error, and only if that is a terminal.
    bar: ProgressBar,
    /// The longest time taken by a run that did not time out.
    slowest: Duration,
}

impl<'a> Runner<'a> {
    pub fn new(options: &'a Stress) -> Result<Self, Failure> {
        ctrlc::set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed))
            .map_err(|error| Failure::Io("listen for Ctrl+C".into(), io::Error::other(error)))?;
        let style = ProgressStyle::with_template("{spinner} {bar:30} {pos}/{len} {wide_msg}");
        let bar = ProgressBar::new(options.tests)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        bar.enable_steady_tick(Duration::from_millis(100));
        Ok(Self { options, bar, slowest: Duration::ZERO })
    }

    /// Clears the bar, and returns the time of the slowest run.
    pub fn finish(self) -> Duration {
        self.bar.finish_and_clear();
        self.slowest
    }

    fn cannot_run(&self, error: io::Error) -> Failure {
        let program = Path::new(&self.options.command[0]);
        let name = program.display();
        let hint = match error.kind() {
            io::ErrorKind::NotFound if program.is_file() && program.components().count() == 1 => {
                format!(" (for the file in this folder, write ./{name})")
            }
            io::ErrorKind::PermissionDenied if program.is_file() => {
                " (compile it first, or put its interpreter before it)".to_owned()
            }
            _ => String::new(),
        };
        Failure::Io(format!("run {name}{hint}"), error)
    }
}

impl Program for Runner<'_> {
    type Error = Failure;

    fn run(&mut self, input: &str, timeout: Timeout) -> Result<Run, Failure> {
        let Stress { command, time_limit, .. } = self.options;
        let wait = match timeout {
            Timeout::Full => *time_limit,
            Timeout::Short => (self.slowest * SHORT_TIMEOUT_FACTOR).max(MIN_SHORT_TIMEOUT).min(*time_limit),
        };
        let start = Instant::now();
        let run =
            child::run(command, input, wait, &IS_INTERRUPTED).map_err(|error| self.cannot_run(error))?;
        let run = run.ok_or(Failure::Interrupted)?;
        if run.reply != Reply::TimedOut {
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
