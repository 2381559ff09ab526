//! `sealift check` validates test files strictly, and compares each with its expected output.

mod find;
mod strict;

use crate::arguments::Check;
use crate::decode::decode;
use crate::exit::{Failure, Status};
use crate::output::{print, print_stderr};
use crate::read::{as_text, read_bytes};
use crate::words::{advice, counted, indented, refutation, wrapped};
use find::find_tests;
use sealift::internal::{Reply, hints, refute};
use sealift::{Format, InputError, Solution, Solver};
use std::path::{Path, PathBuf};

/// The limits in Luogu's statement. Solutions size their arrays by them, so a larger test gets a warning.
const LUOGU_SOURCES: u64 = 300;
const LUOGU_ROUTES: u64 = 1000;

pub fn run(Check { answer, files }: &Check) -> Result<Status, Failure> {
    let mut statuses = Vec::new();
    for found in find_tests(files) {
        let file = found.as_ref().map_or_else(|(folder, _)| folder, |test| &test.input).clone();
        let mut findings = Findings { file: &file, text: String::new(), status: Status::Fine };
        let has_no_answer = answer.is_none() && found.as_ref().is_ok_and(|test| test.answers.is_empty());
        let checked =
            found.map_err(|(_, failure)| failure).and_then(|test| findings.check(*answer, &test.answers));
        if let Err(failure) = &checked {
            findings.add(failure.status(), &failure.to_string());
        }
        print(&findings.text)?;
        if checked.is_ok() && has_no_answer {
            print_stderr(&format!(
                "{}: note: no answer file was found, so nothing was compared",
                file.display()
            ));
        }
        statuses.push((findings.status, file));
    }
    if statuses.len() > 1 {
        print(&summary(&statuses))?;
    }
    Ok(statuses.into_iter().map(|(status, _)| status).max().unwrap_or(Status::Fine))
}

/// Names the files that failed, each under its worst fault, and counts those that passed.
fn summary(statuses: &[(Status, PathBuf)]) -> String {
    let files_with = |wanted: Status| -> Vec<String> {
        let files = statuses.iter().filter(|(status, _)| *status == wanted);
        files.map(|(_, file)| file.display().to_string()).collect()
    };
    let mut text = String::new();
    for (status, fault) in [
        (Status::Wrong, "Wrong answer"),
        (Status::BadInput, "Bad format"),
        (Status::BadUsage, "Not readable"),
    ] {
        let files = files_with(status);
        if !files.is_empty() {
            text += &format!("{fault}: {}\n", files.join(", "));
        }
    }
    text + &format!(
        "{} of {} passed.\n",
        files_with(Status::Fine).len(),
        counted(statuses.len() as u64, "file")
    )
}

/// The report on one file.
struct Findings<'a> {
    file: &'a Path,
    text: String,
    status: Status,
}

impl Findings<'_> {
    fn add(&mut self, status: Status, line: &str) {
        self.text += &format!("{}: {line}\n", self.file.display());
        self.status = self.status.max(status);
    }

    /// If an input breaks the strict format but can still be read, its answers are checked too.
    fn check(&mut self, claim: Option<i128>, answer_files: &[PathBuf]) -> Result<(), Failure> {
        let bytes = read_bytes(Some(self.file))?;
        let text = as_text(Some(self.file), &bytes)?;
        let form = strict::check(&bytes);
        let solver = match (Solver::new(&text), &form) {
            (Ok(solver), _) => solver,
            (Err(InputError(error)), Err(flaw)) if flaw.line < error.line as usize => {
                self.add(Status::BadInput, &flaw.to_string());
                return Err(Failure::Input(InputError(error)));
            }
            (Err(error), _) => return Err(Failure::Input(error)),
        };
        let solution = solver.solve_without_probes();
        match form {
            Ok(counts) => self.describe(&solution, counts),
            Err(flaw) => self.add(Status::BadInput, &flaw.to_string()),
        }
        let input = Input { solver, text, solution };
        if let Some(claim) = claim {
            self.judge(&input, claim, "the claim");
        }
        for output in answer_files {
            let name = output.display().to_string();
            match Reply::from_output(decode(&read_bytes(Some(output))?).trim_start_matches('\u{feff}')) {
                Reply::Answer(claim) => self.judge(&input, claim, &name),
                _ => self.add(Status::Wrong, &format!("{name} is wrong: it must hold just one integer")),
            }
        }
        Ok(())
    }

    fn describe(&mut self, solution: &Solution, counts: strict::Counts) {
        let format =
            if solution.format == Format::Luogu { "the Luogu format" } else { "the standard format" };
        self.add(Status::Fine, &format!("valid in {format}, with the answer {}", solution.judge_answer()));
        solution.warnings.iter().for_each(|warning| self.add(Status::Fine, &format!("warning: {warning}")));
        if solution.format == Format::Luogu
            && (counts.sources > LUOGU_SOURCES || counts.routes > LUOGU_ROUTES)
        {
            self.add(
                Status::Fine,
                &format!("warning: Luogu promises n <= {LUOGU_SOURCES} and e <= {LUOGU_ROUTES}"),
            );
        }
    }

    fn judge(&mut self, Input { solver, text, solution }: &Input, claim: i128, claimant: &str) {
        let answer = solution.judge_answer();
        // Only a wrong claim needs the plan, which can have millions of shipments.
        let proof = (claim != answer.into()).then(|| refute(solver, &solver.solve(), claim));
        let Some(proof) = proof.flatten() else {
            return self.add(Status::Fine, &format!("{claimant} is right: the answer is {answer}"));
        };
        self.add(Status::Wrong, &format!("{claimant} is wrong: the answer is {answer}, not {claim}"));
        let mut paragraphs = vec![refutation(claim, &proof)];
        if let Some(hints) = hints(solver, text, claim.clamp(i64::MIN.into(), i64::MAX.into()) as i64) {
            if !hints.mistakes.is_empty() {
                paragraphs.push(wrapped(&format!(
                    "A program prints {claim} here if it makes any one of these mistakes. One input cannot tell \
                     whether yours does; `sealift stress` can."
                )));
            }
            paragraphs.extend(hints.mistakes.iter().map(|&mistake| advice(mistake, solution.format)));
            if hints.may_overflow {
                paragraphs.push(wrapped("This input's numbers, or their sums, do not fit in 32 bits."));
            }
        }
        self.text += &format!("\n{}\n\n", indented(&paragraphs.join("\n\n")));
    }
}

struct Input {
    solver: Solver,
    text: String,
    solution: Solution,
}
