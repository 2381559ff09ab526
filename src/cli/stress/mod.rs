//! `sealift stress`.

mod capture;
mod causes;
mod child;
mod java;
mod link;
mod report;
mod runner;
mod save;
mod signals;
mod source;
mod start_error;

pub use source::Language;

use crate::arguments::Stress;
use crate::exit::{Failure, Status};
use crate::output::{json, print, print_stderr};
use crate::words::working;
use clap::Args;
use report::Report;
use runner::Runner;
use sealift::Solver;
use sealift::internal::{Finding, Refutation, Reply, Stage, StressSettings, refute, stress};
use serde::Serialize;
use signals::Signals;
use std::ffi::OsString;
use std::path::Path;

/// The report shows the working for a case with up to this many islands.
const MAX_ISLANDS_WORKED: usize = 10;

/// What `--json` prints.
#[derive(Serialize)]
struct StressResult<'a> {
    verdict: &'static str,
    seed: u64,
    tests: u64,
    #[serde(flatten)]
    failure: Option<FailingCase<'a>>,
    mistakes: Vec<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stage: Option<&'static str>,
}

#[derive(Serialize)]
struct FailingCase<'a> {
    input: &'a str,
    expected: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    got: Option<String>,
    /// The exit status or signal of a program that crashed.
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<&'a str>,
    stderr: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    saved: Option<&'a str>,
    link: &'a str,
}

pub fn run(options: &Stress) -> Result<Status, Failure> {
    let settings = StressSettings {
        format: options.inputs.format(),
        seed: options.inputs.seed_or_new(),
        tests: options.tests,
        max_islands: options.max_islands.and_then(|max| max.try_into().ok()).unwrap_or(usize::MAX),
    };
    note_misplaced_options(&options.command[1..]);
    let signals = Signals::listen().map_err(|error| Failure::Io("listen for Ctrl+C".into(), error))?;
    let executable = source::prepare(&options.command, &signals)?;
    start_error::check_shebang(Path::new(&executable.command[0]))?;
    child::allow_large_stack();
    let mut runner = Runner::new(&executable.command, options, &signals);
    let outcome = stress(&mut runner, settings);
    let slowest = runner.finish();
    let outcome = outcome?;
    let report = outcome.finding.as_ref().map(|finding| gather(finding, options)).transpose()?;
    let text = match &report {
        _ if options.json => json(&result(settings.seed, outcome.tests, report.as_ref()))?,
        Some(report) => report::failure(report, outcome.tests, settings, options),
        None => report::success(settings, slowest),
    };
    print(&(text + "\n"))?;
    Ok(if report.is_some() { Status::Wrong } else { Status::Fine })
}

/// `stress mine.cpp --luogu` tests the standard format, which its user hardly expects.
fn note_misplaced_options(program_arguments: &[OsString]) {
    let command = Stress::augment_args(clap::Command::new("stress"));
    for name in command.get_arguments().filter_map(clap::Arg::get_long) {
        let option = format!("--{name}");
        if program_arguments.iter().any(|word| word.to_string_lossy().split('=').next() == Some(&option)) {
            print_stderr(&format!(
                "note: {option} is passed to your program. If it is meant for Sealift, put it before the program."
            ));
        }
    }
}

/// Saves the failing case, and collects the facts that the report needs.
fn gather<'a>(finding: &'a Finding, options: &Stress) -> Result<Report<'a>, Failure> {
    let input = finding.case.text();
    let solver = Solver::new(&input).map_err(Failure::Input)?;
    let solution = solver.solve();
    let refutation = match finding.run.reply {
        Reply::Answer(claim) => refute(&solver, &solution, claim).map(|proof| (claim, proof)),
        _ => None,
    };
    let is_refuted_by_cut =
        matches!(refutation, Some((_, Refutation::TooLow { .. } | Refutation::Impossible { .. })));
    let is_small = finding.case.island_count() <= MAX_ISLANDS_WORKED && report::is_short(&input);
    let working = is_small.then(|| working(&solver, &solution));
    let saved = save::save(&input, finding.expected)
        .inspect_err(|error| {
            print_stderr(&format!("warning: cannot save the failing input in this folder: {error}"))
        })
        .ok();
    let link = link::link(options.page.as_deref(), &input, finding, is_refuted_by_cut);
    Ok(Report { finding, input, refutation, saved, link, working })
}

fn result<'a>(seed: u64, tests: u64, report: Option<&'a Report>) -> StressResult<'a> {
    let Some(Report { finding, input, saved, link, .. }) = report else {
        return StressResult {
            verdict: "passed",
            seed,
            tests,
            failure: None,
            mistakes: Vec::new(),
            stage: None,
        };
    };
    let (verdict, got, status) = match &finding.run.reply {
        Reply::Answer(answer) => ("wrong-answer", Some(answer.to_string()), None),
        Reply::Unreadable(output) => ("unreadable-output", Some(output.trim_ascii().to_owned()), None),
        Reply::Crashed(status) => ("crashed", None, Some(status.as_str())),
        Reply::TimedOut => ("timed-out", None, None),
    };
    let (expected, stderr) = (finding.expected, finding.run.standard_error.as_str());
    let failure = FailingCase { input, expected, got, status, stderr, saved: saved.as_deref(), link };
    let mistakes = finding.diagnosis.mistakes.iter().map(|mistake| mistake.name()).collect();
    let stage = finding.diagnosis.stage().map(Stage::name);
    StressResult { verdict, seed, tests, failure: Some(failure), mistakes, stage }
}
