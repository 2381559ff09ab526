//! The `sealift` binary, which solves an input or tests someone else's solution.

mod answer;
mod arguments;
mod check;
mod decode;
mod exit;
mod generate;
mod output;
mod progress;
mod read;
mod stress;
mod words;

use arguments::{Command, Request};
use exit::{Failure, Status};
use std::process::ExitCode;

fn main() -> ExitCode {
    let status = run().unwrap_or_else(|failure| {
        output::print_stderr(&format!("error: {failure}"));
        failure.status()
    });
    ExitCode::from(status as u8)
}

fn run() -> Result<Status, Failure> {
    match arguments::parse().map_err(Failure::Usage)? {
        Request::Print(text) => output::print(&text).map(|()| Status::Fine),
        Request::Answer(options) => answer::run(&options),
        Request::Command(Command::Stress(options)) => stress::run(&options),
        Request::Command(Command::Generate(options)) => generate::run(&options),
        Request::Command(Command::Check(options)) => check::run(&options),
    }
}
