//! Writes the result of a stress run as text.

use crate::arguments::Stress;
use crate::words::{advice, counted, excerpt, refutation, wrapped};
use sealift::Format;
use sealift::internal::{Finding, Refutation, Reply, StressSettings, TestKind};
use std::time::Duration;

const MAX_INPUT_LINES: usize = 50;
const MAX_OUTPUT_LINES: usize = 20;
/// A longer link would bury the rest of the report.
const MAX_LINK_LENGTH: usize = 2000;
/// A program that reads the other input format fails within this many tests.
const EARLY_TESTS: u64 = 3;

/// A failure, with the facts that the report needs.
pub struct Evidence<'a> {
    pub finding: &'a Finding,
    pub input: String,
    /// The wrong answer, and the proof against it.
    pub refutation: Option<(i128, Refutation)>,
    /// The file that holds the input.
    pub saved: Option<String>,
    pub link: String,
}

pub fn success(settings: StressSettings, slowest: Duration) -> String {
    let (tests, seconds) = (counted(settings.tests, "test"), slowest.as_secs_f64());
    format!("Passed {tests} with seed {}. The slowest took {seconds:.2} s.", settings.seed)
}

/// `test` is the number of the first test that failed.
pub fn failure(evidence: &Evidence, test: u64, settings: StressSettings, options: &Stress) -> String {
    let Evidence { finding, input, .. } = evidence;
    let verdict = match finding.run.reply {
        Reply::Answer(_) => "Wrong answer",
        Reply::Unreadable(_) => "Unreadable output",
        Reply::Crashed(_) => "Crashed",
        Reply::TimedOut => "Timed out",
    };
    let islands = counted(finding.case.island_count() as u64, "island");
    let mut paragraphs = vec![
        format!(
            "{verdict} on test {test} with seed {}. The smallest case found has {islands}:",
            settings.seed
        ),
        excerpt(input, MAX_INPUT_LINES),
        what_happened(finding, options.time_limit),
    ];
    if !finding.run.standard_error.trim().is_empty() {
        paragraphs.push(format!(
            "Its standard error:\n\n{}",
            excerpt(&finding.run.standard_error, MAX_OUTPUT_LINES)
        ));
    }
    paragraphs.extend(evidence.refutation.iter().map(|(claim, proof)| refutation(*claim, proof)));
    paragraphs.extend(diagnosis(finding, settings.format));
    paragraphs.extend(notes(evidence, test, settings.format).into_iter().map(wrapped));
    paragraphs.push(files_and_link(evidence, options.page.is_some()));
    paragraphs.join("\n\n")
}

fn what_happened(finding: &Finding, time_limit: Duration) -> String {
    let action = match &finding.run.reply {
        Reply::Answer(answer) => format!("printed {answer}."),
        Reply::Unreadable(output) if output.trim().is_empty() => "printed nothing.".to_owned(),
        Reply::Unreadable(output) => {
            format!("must print just that, but printed:\n\n{}", excerpt(output, MAX_OUTPUT_LINES))
        }
        Reply::Crashed(status) => format!("ended with {status}."),
        Reply::TimedOut => format!("was still running after {} s.", time_limit.as_secs_f64()),
    };
    format!("The answer is {}. Your program {action}", finding.expected)
}

fn diagnosis(finding: &Finding, format: Format) -> Vec<String> {
    let runs = finding.runs;
    let summary = match finding.mistakes.len() {
        0 if finding.is_repeatable && matches!(finding.run.reply, Reply::Answer(_)) => {
            "No usual mistake accounts for all that it printed.".to_owned()
        }
        0 => return Vec::new(),
        1 => format!("One mistake accounts for what it printed in all {runs} runs."),
        count => format!("Together, {count} mistakes account for what it printed in all {runs} runs."),
    };
    [summary].into_iter().chain(finding.mistakes.iter().map(|&mistake| advice(mistake, format))).collect()
}

/// Lists further observations that may point to the cause.
fn notes(Evidence { finding, input, .. }: &Evidence, test: u64, format: Format) -> Vec<&'static str> {
    let reply = &finding.run.reply;
    let is_unexplained = finding.mistakes.is_empty();
    let is_large = matches!(finding.test_kind, TestKind::Medium | TestKind::ContestSize);
    let (timed_out, is_wrong_answer) = (*reply == Reply::TimedOut, matches!(reply, Reply::Answer(_)));
    // Real bugs also give wrong answers early, so a wrong answer suggests the wrong format only on test 1.
    let fails_at_once = is_unexplained && test <= if is_wrong_answer { 1 } else { EARLY_TESTS };
    let notes = [
        (
            !finding.is_repeatable,
            "Given this input again, it did something else. Look for memory that is read before it is set, or \
             for an index out of bounds.",
        ),
        (
            finding.depends_on_magnitude,
            "It gets this input right with smaller numbers. Look for an infinity or a bound that is too small.",
        ),
        (
            is_unexplained
                && is_wrong_answer
                && finding.test_kind == TestKind::Tiny
                && !finding.depends_on_magnitude,
            "Check that every arc of the flow has its reverse, and that Floyd-Warshall's middle island is the \
             outermost loop.",
        ),
        (
            finding.test_kind == TestKind::LargeNumbers,
            "It passed the tests with small numbers. The statement gives no bounds on amounts or costs, so the \
             judge's tests may not be this large.",
        ),
        (
            is_large && !timed_out && finding.case.island_count() > 8,
            "It passed all the tiny tests. Check the sizes of its arrays: m islands make up to m * (m - 1) arcs \
             between them, and each has one that undoes it.",
        ),
        (is_large && timed_out, "It passed all the tiny tests. If it is only slow, raise --time-limit."),
        (
            matches!(reply, Reply::Unreadable(output) if output.trim().is_empty()),
            "It must use standard input and output: take out any freopen.",
        ),
        (
            matches!(reply, Reply::Crashed(_)) && is_unexplained && input.contains("\n\n"),
            "Line 3 is blank, as there is no special cargo. A program that reads line by line must expect that.",
        ),
        (fails_at_once && format == Format::Standard, "If it reads the Luogu format, add --luogu."),
        (fails_at_once && format == Format::Luogu, "If it reads the standard format, leave out --luogu."),
    ];
    notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect()
}

fn files_and_link(Evidence { saved, link, .. }: &Evidence, is_whole_link: bool) -> String {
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
