//! All output goes through this module, which escapes control characters. Text from a file or from a tested program
//! therefore cannot send commands to the terminal.

use crate::exit::Failure;
use sealift::Diagnostic;
use std::io::{self, Write};

/// Writes to standard output. A closed pipe, as in `sealift generate | head`, is not an error.
pub fn print(text: &str) -> Result<(), Failure> {
    match io::stdout().write_all(printable(text).as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Io("write the result".into(), error))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that stream is closed.
pub fn print_stderr(message: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(message));
}

pub fn warn(warning: &Diagnostic) {
    print_stderr(&format!(
        "{}: {warning}",
        if warning.code == "expected-agrees" { "note" } else { "warning" }
    ));
}

pub fn json(result: &impl serde::Serialize) -> Result<String, Failure> {
    serde_json::to_string(result).map_err(|error| Failure::Io("write the result".into(), error.into()))
}

/// Escapes control characters, zero-width ones and bidirectional overrides as `\uXXXX`, which keeps JSON output valid.
fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        let reorders = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        let is_invisible = matches!(c, '\u{feff}' | '\u{200b}');
        if reorders || is_invisible || (c.is_control() && c != '\n' && c != '\t') {
            shown += &format!("\\u{:04x}", u32::from(c));
        } else {
            shown.push(c);
        }
    }
    shown
}
