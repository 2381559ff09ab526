//! Reads an input from a file or from standard input.

use crate::decode::decode;
use crate::exit::Failure;
use crate::output::print_stderr;
use sealift::internal::binary_kind;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

/// Reads standard input if `file` is `None` or `-`.
pub fn read_text(file: Option<&Path>) -> Result<String, Failure> {
    as_text(file, &read_bytes(file)?)
}

pub fn read_bytes(file: Option<&Path>) -> Result<Vec<u8>, Failure> {
    // A larger file is over the text limit in any encoding, even UTF-32 with its four bytes for each digit.
    let max_bytes = 4 * (sealift::limits::TEXT_BYTES as u64 + 2);
    let mut bytes = Vec::new();
    match named(file) {
        Some(file) => std::fs::File::open(file)
            .and_then(|opened| opened.take(max_bytes).read_to_end(&mut bytes))
            .map_err(|error| Failure::Io(format!("read {}", file.display()), error))?,
        None => {
            if io::stdin().is_terminal() {
                print_stderr("Paste the input, then press Ctrl+D (Ctrl+Z and Enter on Windows).");
            }
            let read = io::stdin().take(max_bytes).read_to_end(&mut bytes);
            read.map_err(|error| Failure::Io("read standard input".into(), error))?
        }
    };
    Ok(bytes)
}

pub fn as_text(file: Option<&Path>, bytes: &[u8]) -> Result<String, Failure> {
    let text = decode(bytes);
    let name = || named(file).map_or_else(|| "standard input".into(), |file| file.display().to_string());
    match binary_kind(bytes, &text) {
        Some(kind) => Err(Failure::Binary(name(), kind)),
        None => Ok(text),
    }
}

fn named(file: Option<&Path>) -> Option<&Path> {
    file.filter(|file| file.as_os_str() != "-")
}
