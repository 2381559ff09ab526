//! Shows the progress of a long solve on standard error, if that is a terminal.

use indicatif::{ProgressBar, ProgressStyle};
use sealift::internal::SolveStage;
use std::time::{Duration, Instant};

/// A solve that ends sooner shows no bar.
const DELAY: Duration = Duration::from_millis(500);

/// Returns a progress callback for the solver. Dropping it removes the bar.
pub fn reporter() -> impl FnMut(SolveStage, f32) {
    let (start, mut bar) = (Instant::now(), None);
    move |stage, done| {
        if start.elapsed() < DELAY {
            return;
        }
        let bar = bar.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {msg} (Ctrl+C cancels)");
            ProgressBar::new(100).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        });
        bar.set_position((100.0 * done) as u64);
        bar.set_message(match stage {
            SolveStage::Distances => "measuring distances",
            SolveStage::Search => "searching",
        });
    }
}
