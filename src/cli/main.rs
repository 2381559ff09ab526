//! The `sealift` binary: it answers an input, or tests someone else's answers.

mod answer;
mod arguments;
mod binary;
mod check;
mod decode;
mod ending;
mod generate;
mod output;
mod read;
mod stress;
mod words;

use arguments::{Command, Request};
use ending::{Failure, Status};
use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(run().unwrap_or_else(Failure::report) as u8)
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
