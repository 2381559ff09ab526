//! All that the binary writes goes through here, so nothing from a file or a program can steer the terminal.

use crate::ending::Failure;
use sealift::Diagnostic;
use std::io::{self, Write};

/// To standard output. A reader that has left, as `head` does, is no failure.
pub fn print(text: &str) -> Result<(), Failure> {
    match io::stdout().write_all(printable(text).as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Io("write the result".into(), error))
        }
        _ => Ok(()),
    }
}

/// To standard error. `eprintln!` would panic where that is closed.
pub fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(message));
}

pub fn warn(warning: &Diagnostic) {
    tell(&format!("{}: {warning}", if warning.code == "expected-agrees" { "note" } else { "warning" }));
}

pub fn json(result: &impl serde::Serialize) -> Result<String, Failure> {
    serde_json::to_string(result).map_err(|error| Failure::Io("write the result".into(), error.into()))
}

/// Spells out control characters, and those that reorder text. The spelling is JSON's, which so stays valid.
fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        let reorders = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if reorders || (c.is_control() && c != '\n' && c != '\t') {
            shown += &format!("\\u{:04x}", u32::from(c));
        } else {
            shown.push(c);
        }
    }
    shown
}
