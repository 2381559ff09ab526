//! The statement's protocol: an input in, one integer out.

mod binary;
mod decode;

use sealift::{Diagnostic, InputError, Probe, Solver, Threshold};
use std::io::{self, IsTerminal, Read, Write};
use std::path::PathBuf;
use std::process::ExitCode;

const HELP: &str = "\
Prints the least V at which all cargo reaches the base, or -1 if there is none.

Usage: sealift [OPTIONS] [FILE]

Reads FILE, or standard input, in the standard format or the Luogu P3652 format.

Options:
      --probe V  Test one threshold: what arrives, and by which shipments
      --json     Print the whole result, with its proof, as JSON
  -h, --help     Print this help
  -V, --version  Print the version

Warnings go to standard error. The exit status is 0 for a result, 1 for bad input
and 2 for bad usage or an unreadable file.
";

enum Failure {
    Usage(String),
    Io(String, io::Error),
    Input(InputError),
    /// The input's name, and what kind of file it is.
    Binary(String, &'static str),
}

#[derive(Default)]
struct Options {
    file: Option<PathBuf>,
    probe: Option<Threshold>,
    json: bool,
}

enum Command {
    Print(String),
    Run(Options),
}

fn main() -> ExitCode {
    let (message, status) = match run() {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Io(_, error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Input(error)) => (error.to_string(), 1),
        Err(Failure::Binary(name, kind)) => {
            (format!("{name} is a binary file ({kind}). An input is plain text."), 1)
        }
        Err(Failure::Usage(message)) => (format!("{message}\nTry 'sealift --help'."), 2),
        Err(Failure::Io(what, error)) => (format!("cannot {what}: {error}"), 2),
    };
    tell(&format!("error: {message}"));
    ExitCode::from(status)
}

/// `eprintln!` would panic where standard error is closed.
fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

fn run() -> Result<(), Failure> {
    let output = match parse_arguments().map_err(|error| Failure::Usage(error.to_string()))? {
        Command::Print(text) => text,
        Command::Run(options) => answer(&options)?,
    };
    io::stdout().write_all(output.as_bytes()).map_err(|error| Failure::Io("write the result".into(), error))
}

fn parse_arguments() -> Result<Command, lexopt::Error> {
    use lexopt::prelude::*;
    let (mut parser, mut options) = (lexopt::Parser::from_env(), Options::default());
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Print(HELP.into())),
            Short('V') | Long("version") => {
                return Ok(Command::Print(format!("sealift {}\n", env!("CARGO_PKG_VERSION"))));
            }
            Long("json") => options.json = true,
            Long("probe") => {
                options.probe =
                    Some(parser.value()?.parse_with(|v| Threshold::new(v.parse().unwrap_or(f64::NAN)))?);
            }
            Value(file) if options.file.is_none() => options.file = Some(file.into()),
            _ => return Err(argument.unexpected()),
        }
    }
    Ok(Command::Run(options))
}

fn answer(options: &Options) -> Result<String, Failure> {
    let solver = Solver::new(&read_text(options)?).map_err(Failure::Input)?;
    let (output, warnings) = match options.probe {
        Some(v) => {
            let probe = solver.probe(v);
            (if options.json { json(&probe)? } else { describe(&probe) }, probe.warnings)
        }
        None => {
            let solution = solver.solve();
            (
                if options.json { json(&solution)? } else { solution.judge_answer().to_string() },
                solution.warnings,
            )
        }
    };
    warnings.iter().for_each(warn);
    Ok(output + "\n")
}

fn warn(warning: &Diagnostic) {
    tell(&format!("{}: {warning}", if warning.code == "expected-agrees" { "note" } else { "warning" }));
}

fn json(result: &impl serde::Serialize) -> Result<String, Failure> {
    serde_json::to_string(result).map_err(|error| Failure::Io("write the result".into(), error.into()))
}

fn read_text(options: &Options) -> Result<String, Failure> {
    // UTF-32 takes four bytes a digit. Past that, the text is over the limit in any encoding.
    let most_bytes = 4 * (sealift::limits::TEXT_BYTES as u64 + 2);
    let mut bytes = Vec::new();
    let file = options.file.as_ref().filter(|file| file.as_os_str() != "-");
    match file {
        Some(file) => std::fs::File::open(file)
            .and_then(|opened| opened.take(most_bytes).read_to_end(&mut bytes))
            .map_err(|error| Failure::Io(format!("read {}", file.display()), error))?,
        None => {
            if io::stdin().is_terminal() {
                tell("Paste the input, then press Ctrl+D (Ctrl+Z and Enter on Windows).");
            }
            let read = io::stdin().take(most_bytes).read_to_end(&mut bytes);
            read.map_err(|error| Failure::Io("read standard input".into(), error))?
        }
    };
    let text = decode::decode(&bytes);
    let name = || file.map_or_else(|| "standard input".into(), |file| file.display().to_string());
    match binary::binary_kind(&bytes, &text) {
        Some(kind) => Err(Failure::Binary(name(), kind)),
        None => Ok(text),
    }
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
