//! How the binary ends.

use crate::output::tell;
use sealift::InputError;
use std::fmt;
use std::io;

/// The exit status. Of several, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Fine = 0,
    BadInput = 1,
    BadUsage = 2,
    /// The program under test, or a claimed answer.
    Wrong = 3,
    /// As a shell has it for Ctrl+C.
    Interrupted = 130,
}

pub enum Failure {
    Usage(clap::Error),
    /// What could not be done, and why.
    Io(String, io::Error),
    Input(InputError),
    /// The input's name, and what kind of file it is.
    Binary(String, &'static str),
    Interrupted,
}

impl Failure {
    pub fn status(&self) -> Status {
        match self {
            Self::Input(_) | Self::Binary(..) => Status::BadInput,
            Self::Usage(_) | Self::Io(..) => Status::BadUsage,
            Self::Interrupted => Status::Interrupted,
        }
    }

    pub fn report(self) -> Status {
        tell(&format!("error: {self}"));
        self.status()
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Usage(error) => f.write_str(error.to_string().trim_start_matches("error: ").trim_end()),
            Self::Io(what, error) => write!(f, "cannot {what}: {error}"),
            Self::Input(error) => error.fmt(f),
            Self::Binary(name, kind) => {
                write!(f, "{name} is a binary file ({kind}). An input is plain text.")
            }
            Self::Interrupted => f.write_str("interrupted"),
        }
    }
}
