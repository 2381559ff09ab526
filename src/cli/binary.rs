//! Tells a file that is no text at all, so that its bytes are not blamed as mistyped numbers.

/// How some files start, and what to call them.
const SIGNATURES: [(&[u8], &str); 9] = [
    (b"PK\x03\x04", "a zip archive or an Office document"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"7z\xbc\xaf", "a 7z archive"),
    (b"Rar!\x1a", "a RAR archive"),
    (b"%PDF-", "a PDF"),
    (b"\x89PNG", "an image"),
    (b"\xff\xd8\xff", "an image"),
    (b"\x7fELF", "a program"),
    (b"MZ\x90\0", "a program"),
];

/// What the file is, if it is binary. `text` is its decoding: UTF-16 has many zero bytes, and is text.
pub fn binary_kind(bytes: &[u8], text: &str) -> Option<&'static str> {
    let named = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature));
    named.map(|&(_, kind)| kind).or(is_full_of_controls(text).then_some("of an unknown kind"))
}

/// A tenth of random bytes are control characters. A text has hardly any but blanks and colour codes.
fn is_full_of_controls(text: &str) -> bool {
    const SAMPLE_LENGTH: usize = 4096;
    const FEWEST: usize = 8;
    // A fixed-size buffer that was written out whole leaves zeros after a good text.
    let unpadded = Some(text.trim_end_matches('\0')).filter(|rest| !rest.is_empty()).unwrap_or(text);
    let sample = || unpadded.chars().take(SAMPLE_LENGTH);
    let is_odd = |c: &char| (c.is_control() && !c.is_whitespace() && *c != '\u{1b}') || *c == '\u{fffd}';
    sample().filter(is_odd).count() >= FEWEST.max(sample().count() / 20)
}
