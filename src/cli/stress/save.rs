//! Saves a failing input and its answer in the working folder.

use std::fs::{self, File};
use std::io::{self, Write};

/// Returns the input's file name. It uses the first `failure-N` that is free or already holds the same case.
pub fn save(input: &str, expected: i64) -> io::Result<String> {
    let output = format!("{expected}\n");
    let mut number = 0;
    loop {
        number += 1;
        let files =
            [("in", input), ("out", &output)].map(|(end, text)| (format!("failure-{number}.{end}"), text));
        if files.iter().all(|(name, _)| fs::symlink_metadata(name).is_err()) {
            for (name, text) in &files {
                File::create_new(name)?.write_all(text.as_bytes())?;
            }
        } else if !files.iter().all(|(name, text)| holds(name, text)) {
            continue;
        }
        let [(name, _), _] = files;
        return Ok(name);
    }
}

fn holds(name: &str, text: &str) -> bool {
    let is_as_long = fs::metadata(name).is_ok_and(|file| file.len() == text.len() as u64);
    is_as_long && fs::read(name).is_ok_and(|bytes| bytes == text.as_bytes())
}
