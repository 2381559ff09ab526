//! The binary's errors and exit statuses.

use sealift::InputError;
use std::fmt;
use std::io;

/// The exit status. When several files are checked, the highest status is returned.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Fine = 0,
    BadInput = 1,
    BadUsage = 2,
    /// The program under test, or a claimed answer, is wrong.
    Wrong = 3,
    /// Shells use this status for a command ended by Ctrl+C.
    Interrupted = 130,
}

pub enum Failure {
    Usage(clap::Error),
    /// The action that failed, such as "read a.txt", and the system's error.
    Io(String, io::Error),
    Input(InputError),
    /// The input is a binary file. The fields are its name and its file type.
    Binary(String, &'static str),
    /// The tested program cannot be compiled or started. The field is the whole message.
    Program(String),
    Interrupted,
}

impl Failure {
    pub fn status(&self) -> Status {
        match self {
            Self::Input(_) | Self::Binary(..) => Status::BadInput,
            Self::Usage(_) | Self::Io(..) | Self::Program(_) => Status::BadUsage,
            Self::Interrupted => Status::Interrupted,
        }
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
            Self::Program(message) => f.write_str(message),
            Self::Interrupted => f.write_str("interrupted"),
        }
    }
}
