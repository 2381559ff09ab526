//! `sealift FILE`: reads an input and prints its answer, or the result of one probe.

use crate::arguments::Answer;
use crate::exit::{Failure, Status};
use crate::output::{json, print, print_stderr, warn};
use crate::progress;
use crate::read::read_text;
use crate::stress::Language;
use crate::words::working;
use sealift::{Probe, Solver};
use std::path::Path;

pub fn run(options: &Answer) -> Result<Status, Failure> {
    answer(options).inspect_err(|_| options.file.iter().for_each(|file| suggest_command(file)))
}

/// A folder or a source file was probably meant for one of the commands.
fn suggest_command(file: &Path) {
    if file.is_dir() {
        print_stderr(&format!("note: to check a folder of tests, run: sealift check {}", file.display()));
    } else if Language::of(file).is_some() {
        print_stderr(&format!("note: to test a program, run: sealift stress {}", file.display()));
    }
}

fn answer(options: &Answer) -> Result<Status, Failure> {
    let text = read_text(options.file.as_deref())?;
    let solver = Solver::with_progress(&text, &mut progress::reporter()).map_err(Failure::Input)?;
    let (output, warnings) = match options.probe {
        Some(v) => {
            let probe = solver.probe(v);
            (if options.json { json(&probe)? } else { describe(&probe) }, probe.warnings)
        }
        None => {
            let search = solver.search(&mut progress::reporter());
            if options.json {
                let solution = solver.solution(&search);
                (json(&solution)?, solution.warnings)
            } else {
                let solution = solver.solution_without_probes(&search);
                let output = if options.steps {
                    working(&solver, &solution)
                } else {
                    solution.judge_answer().to_string()
                };
                (output, solution.warnings)
            }
        }
    };
    warnings.iter().for_each(warn);
    print(&(output + "\n"))?;
    Ok(Status::Fine)
}

fn describe(probe: &Probe) -> String {
    let verdict = if probe.feasible { "feasible" } else { "infeasible" };
    let mut lines = vec![format!("{verdict}: V = {} delivers {} of {}", probe.v, probe.flow, probe.demand)];
    lines.extend(probe.shipments.iter().map(|shipment| {
        let distance = shipment.distance.map_or_else(String::new, |k| format!(" (K = {k})"));
        format!("{} -> {}: {}{distance}", shipment.from, shipment.to, shipment.amount)
    }));
    if let Some(cut) = &probe.cut {
        let sources = cut.sources.iter().map(|number| format!(" S{number}"));
        let ins = cut.islands_in.iter().map(|number| format!(" I{number}.in"));
        let outs = cut.islands_out.iter().map(|number| format!(" I{number}.out"));
        lines.push(format!(
            "cut of capacity {}: supply{}",
            cut.capacity,
            sources.chain(ins).chain(outs).collect::<String>()
        ));
    }
    lines.extend(probe.stranded.iter().map(|number| format!("stranded: S{number}")));
    lines.join("\n")
}
