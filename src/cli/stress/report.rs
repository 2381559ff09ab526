//! Writes the result of a stress run as text.

use super::causes::causes;
use crate::arguments::Stress;
use crate::words::{counted, excerpt, refutation, wrapped};
use sealift::internal::Clue::{NeverPrints, NeverReads, OtherFormat};
use sealift::internal::{Finding, Refutation, Reply, StressSettings};
use std::time::Duration;

/// A longer input is not worth reading in a terminal, so the report refers to its file.
const MAX_INPUT_LINES: usize = 30;
const MAX_OUTPUT_LINES: usize = 20;
/// A longer link would bury the rest of the report.
const MAX_LINK_LENGTH: usize = 2000;

/// A failure, with the facts that the report needs.
pub struct Report<'a> {
    pub finding: &'a Finding,
    pub input: String,
    /// The wrong answer, and the proof against it.
    pub refutation: Option<(i128, Refutation)>,
    /// The file that holds the input.
    pub saved: Option<String>,
    pub link: String,
    /// The tables of what a correct program computes, if the input is small enough to show them.
    pub working: Option<String>,
}

pub fn success(settings: StressSettings, slowest: Duration) -> String {
    let (tests, seconds) = (counted(settings.tests, "test"), slowest.as_secs_f64());
    format!("Passed {tests} with seed {}. The slowest took {seconds:.2} s.", settings.seed)
}

/// `test` is the number of the first test that failed.
pub fn failure(report: &Report, test: u64, settings: StressSettings, options: &Stress) -> String {
    let Report { finding, input, .. } = report;
    let verdict = match finding.run.reply {
        Reply::Answer(_) => "Wrong answer",
        Reply::Unreadable(_) => "Unreadable output",
        Reply::Crashed(_) => "Crashed",
        Reply::TimedOut => "Timed out",
    };
    let islands = counted(finding.case.island_count() as u64, "island");
    let headline = format!(
        "{verdict} on test {test} with seed {}. The smallest case found has {islands}",
        settings.seed
    );
    let mut paragraphs = match &report.saved {
        Some(name) if !is_short(input) => vec![wrapped(&format!("{headline}, and is in {name}."))],
        _ => vec![format!("{headline}:"), excerpt(input, MAX_INPUT_LINES)],
    };
    paragraphs.push(what_happened(finding, options.time_limit));
    if !finding.run.standard_error.trim().is_empty() {
        let errors = excerpt(&finding.run.standard_error, MAX_OUTPUT_LINES);
        paragraphs.push(format!("Its standard error:\n\n{errors}"));
    }
    let is_about_the_algorithm =
        !matches!(finding.diagnosis.clue, Some(NeverReads | NeverPrints | OtherFormat));
    if is_about_the_algorithm && is_short(input) {
        paragraphs.extend(report.refutation.iter().map(|(claim, proof)| refutation(*claim, proof)));
    }
    paragraphs.extend(causes(finding, settings.format));
    if is_about_the_algorithm && !matches!(finding.run.reply, Reply::Unreadable(_)) {
        match (&report.working, &report.saved) {
            (Some(working), _) => {
                paragraphs.push(
                    "To see where your program departs, print its values and compare them with these.".into(),
                );
                paragraphs.push(working.clone());
            }
            (None, Some(name)) => {
                paragraphs.push(format!("For K, the candidates and the probes, run: sealift --steps {name}"))
            }
            (None, None) => {}
        }
    }
    paragraphs.push(files_and_link(report, options.page.is_some()));
    paragraphs.join("\n\n")
}

pub fn is_short(input: &str) -> bool {
    input.lines().count() <= MAX_INPUT_LINES
}

fn what_happened(finding: &Finding, time_limit: Duration) -> String {
    let action = match &finding.run.reply {
        Reply::Answer(answer) => format!("printed {answer}."),
        Reply::Unreadable(output) if output.trim().is_empty() => "printed nothing.".to_owned(),
        Reply::Unreadable(output) if output.starts_with('\u{feff}') => format!(
            "printed a byte order mark (U+FEFF) first.\nA terminal hides it, but a judge does not ignore it. Write plain UTF-8 or ASCII.\n\n{}",
            excerpt(output, MAX_OUTPUT_LINES)
        ),
        Reply::Unreadable(output) => {
            format!("must print just that, but printed:\n\n{}", excerpt(output, MAX_OUTPUT_LINES))
        }
        Reply::Crashed(status) => format!("ended with {status}."),
        Reply::TimedOut => format!("was still running after {} s.", time_limit.as_secs_f64()),
    };
    format!("The answer is {}. Your program {action}", finding.expected)
}

fn files_and_link(Report { saved, link, .. }: &Report, is_whole_link: bool) -> String {
    let files = saved
        .iter()
        .map(|name| format!("Saved as {name}, with its answer in {}.", name.replace(".in", ".out")));
    let map = if link.len() > MAX_LINK_LENGTH && saved.is_some() {
        "To see it on the map, drop that file on Sealift's page.".to_owned()
    } else if is_whole_link {
        format!("See it on the map:\n{link}")
    } else {
        format!("To see it on the map, add this to the address of Sealift's page:\n{link}")
    };
    files.chain([map]).collect::<Vec<_>>().join("\n")
}
