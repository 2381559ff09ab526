//! Parses the command line.

use clap::{Args, FromArgMatches, Parser, Subcommand, value_parser};
use sealift::{Format, Threshold, ThresholdError, limits};
use std::ffi::OsString;
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::time::Duration;

const HELP: &str = "\
Prints the least V at which all cargo reaches the base, or -1 if there is none.

Usage: sealift [OPTIONS] [FILE]
       sealift COMMAND ...

Reads FILE, or standard input, in the standard format or the Luogu P3652 format.

Options:
      --probe V  Test one threshold: what arrives, and by which shipments
      --steps    Show the working: the table of K, the candidates and each probe
      --json     Print the whole result, with its proof, as JSON
  -h, --help     Print this help
  -V, --version  Print the version

Commands, each with a --help of its own:
  stress PROGRAM  Find a small input that your program gets wrong, and say why
  generate        Print a random input
  check FILE...   Check that test files are well formed, and their answers right

Warnings go to standard error. The exit status is 0 for a result, 1 for bad input,
2 for bad usage or an unreadable file, and 3 for a wrong program or answer.
";

pub enum Request {
    /// Print this text, which is the help or the version.
    Print(String),
    Answer(Answer),
    Command(Command),
}

#[derive(Parser)]
#[command(name = "sealift", version, override_help = HELP, args_override_self = true)]
pub struct Answer {
    pub file: Option<PathBuf>,
    #[arg(long, value_name = "V", value_parser = threshold, allow_hyphen_values = true)]
    pub probe: Option<Threshold>,
    #[arg(long, conflicts_with_all = ["probe", "json"])]
    pub steps: bool,
    #[arg(long)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find a small input that your program gets wrong, and say why
    #[command(
        after_help = "Put options before the program. Anything after it is passed to the program.\n\nExamples:\n  sealift stress mine.cpp\n  sealift stress ./mine\n  sealift stress --luogu python3 mine.py"
    )]
    Stress(Stress),
    /// Print a random input
    Generate(Generate),
    /// Check that inputs follow the format strictly, and compare each with its answer file, such as 1.out or 01.a
    Check(Check),
}

/// The options that choose the generated inputs.
#[derive(Args)]
pub struct Inputs {
    /// Use the Luogu P3652 format
    #[arg(long)]
    luogu: bool,
    /// The same seed gives the same inputs [default: a new one]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
}

#[derive(Args)]
pub struct Stress {
    #[command(flatten)]
    pub inputs: Inputs,
    /// How many tests to pass
    #[arg(long, value_name = "N", default_value_t = 2500, value_parser = value_parser!(u64).range(1..))]
    pub tests: u64,
    /// Use no input with more islands, to test a slow program [default: 300]
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(1..))]
    pub max_islands: Option<u64>,
    /// For each run of the program
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds)]
    pub time_limit: Duration,
    /// The address of Sealift's page, to print a whole link to the failing input
    #[arg(long, value_name = "URL")]
    pub page: Option<String>,
    /// Print the result as JSON
    #[arg(long)]
    pub json: bool,
    /// A source file (.cpp, .c, .py, .java, .rs), or a command with its arguments. It reads standard input and prints one integer
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true)]
    pub command: Vec<OsString>,
}

#[derive(Args)]
pub struct Generate {
    #[command(flatten)]
    pub inputs: Inputs,
    /// How many islands
    #[arg(long, value_name = "N", default_value_t = 6, value_parser = value_parser!(u64).range(1..=limits::ISLANDS))]
    pub islands: u64,
}

#[derive(Args)]
pub struct Check {
    /// Confirm this answer, or show why it is wrong
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub answer: Option<i128>,
    /// Inputs, folders of tests, or patterns such as *.in; - is standard input
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
}

impl Inputs {
    pub fn format(&self) -> Format {
        if self.luogu { Format::Luogu } else { Format::Standard }
    }

    /// A new seed has at most six digits, because people type it in to repeat a run.
    pub fn seed_or_new(&self) -> u64 {
        self.seed.unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000)
    }
}

pub fn parse() -> Result<Request, clap::Error> {
    let words: Vec<OsString> = std::env::args_os().collect();
    let as_answer = Answer::try_parse_from(&words);
    // If a file is named `check`, then `sealift check` solves that file instead of running the subcommand.
    let names_file = as_answer
        .as_ref()
        .is_ok_and(|as_answer| as_answer.file.as_ref().is_some_and(|file| file.exists() && !file.is_dir()));
    let first = words.get(1).and_then(|word| word.to_str());
    if first == Some("help") && words.len() == 2 && !names_file {
        return Ok(Request::Print(HELP.to_owned()));
    }
    let names_command = first.is_some_and(|word| word == "help" || Command::has_subcommand(word));
    let request = if names_command && !names_file {
        let parser = Command::augment_subcommands(clap::Command::new("sealift"));
        parser
            .try_get_matches_from(&words)
            .and_then(|found| Command::from_arg_matches(&found))
            .map(Request::Command)
    } else {
        as_answer.map(Request::Answer)
    };
    request
        .or_else(|error| if error.use_stderr() { Err(error) } else { Ok(Request::Print(error.to_string())) })
}

fn threshold(word: &str) -> Result<Threshold, ThresholdError> {
    Threshold::new(word.parse().unwrap_or(f64::NAN))
}

fn seconds(word: &str) -> Result<Duration, &'static str> {
    let limit = word.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    limit.filter(|limit| !limit.is_zero()).ok_or("it must be a number of seconds above 0")
}
