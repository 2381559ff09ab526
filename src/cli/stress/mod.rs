//! `sealift stress`.

mod child;
mod link;
mod report;
mod runner;
mod save;

use crate::arguments::Stress;
use crate::exit::{Failure, Status};
use crate::output::{json, print, print_stderr};
use report::Evidence;
use runner::Runner;
use sealift::Solver;
use sealift::internal::{Finding, Refutation, Reply, StressSettings, refute, stress};
use serde::Serialize;

/// What `--json` prints.
#[derive(Serialize)]
struct StressResult<'a> {
    verdict: &'static str,
    seed: u64,
    tests: u64,
    #[serde(flatten)]
    failure: Option<FailingCase<'a>>,
    mistakes: Vec<&'static str>,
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
    };
    let mut runner = Runner::new(options)?;
    let outcome = stress(&mut runner, settings);
    let slowest = runner.finish();
    let outcome = outcome?;
    let evidence = outcome.finding.as_ref().map(|finding| gather(finding, options)).transpose()?;
    let text = match &evidence {
        _ if options.json => json(&result(settings.seed, outcome.tests, evidence.as_ref()))?,
        Some(evidence) => report::failure(evidence, outcome.tests, settings, options),
        None => report::success(settings, slowest),
    };
    print(&(text + "\n"))?;
    Ok(if evidence.is_some() { Status::Wrong } else { Status::Fine })
}

/// Saves the failing case, and collects the facts that the report needs.
fn gather<'a>(finding: &'a Finding, options: &Stress) -> Result<Evidence<'a>, Failure> {
    let input = finding.case.text();
    let solver = Solver::new(&input).map_err(Failure::Input)?;
    let refutation = match finding.run.reply {
        Reply::Answer(claim) => refute(&solver, &solver.solve(), claim).map(|proof| (claim, proof)),
        _ => None,
    };
    let fails_at = match refutation {
        Some((claim, Refutation::TooLow { .. })) => Some(claim),
        _ => None,
    };
    let saved = save::save(&input, finding.expected)
        .inspect_err(|error| {
            print_stderr(&format!("warning: cannot save the failing input in this folder: {error}"))
        })
        .ok();
    let link = link::link(options.page.as_deref(), &input, fails_at);
    Ok(Evidence { finding, input, refutation, saved, link })
}

fn result<'a>(seed: u64, tests: u64, evidence: Option<&'a Evidence>) -> StressResult<'a> {
    let Some(Evidence { finding, input, saved, link, .. }) = evidence else {
        return StressResult { verdict: "passed", seed, tests, failure: None, mistakes: Vec::new() };
    };
    let (verdict, got, status) = match &finding.run.reply {
        Reply::Answer(answer) => ("wrong-answer", Some(answer.to_string()), None),
        Reply::Unreadable(output) => ("unreadable-output", Some(output.trim_ascii().to_owned()), None),
        Reply::Crashed(status) => ("crashed", None, Some(status.as_str())),
        Reply::TimedOut => ("timed-out", None, None),
    };
    let (expected, stderr) = (finding.expected, finding.run.standard_error.as_str());
    let failure = FailingCase { input, expected, got, status, stderr, saved: saved.as_deref(), link };
    let mistakes = finding.mistakes.iter().map(|mistake| mistake.name()).collect();
    StressResult { verdict, seed, tests, failure: Some(failure), mistakes }
}
