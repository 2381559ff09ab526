//! Recognises a binary file, so that its bytes are not reported as mistyped numbers.

/// The first bytes of some common kinds of file, and what to call each kind.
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

const SAMPLE_CHARACTERS: usize = 4096;

/// Names the kind of a binary file, or returns `None` for a text file.
///
/// `text` is `bytes` after decoding, which is needed because UTF-16 text is full of zero bytes. Only the
/// first 4,096 characters matter, so a caller may pass just the start of each.
pub fn binary_kind(bytes: &[u8], text: &str) -> Option<&'static str> {
    let known = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature));
    known.map(|&(_, kind)| kind).or(has_many_controls(text).then_some("of an unknown kind"))
}

/// About a tenth of random bytes are control characters. A text has almost none, apart from whitespace and
/// the escape character that starts a colour code.
fn has_many_controls(text: &str) -> bool {
    const MIN_CONTROLS: usize = 8;
    let start: String = text.chars().take(SAMPLE_CHARACTERS).collect();
    // A program that writes out a whole fixed-size buffer leaves zeros after a valid text.
    let sample = Some(start.trim_end_matches('\0')).filter(|rest| !rest.is_empty()).unwrap_or(&start);
    let is_control = |c: &char| (c.is_control() && !c.is_whitespace() && *c != '\u{1b}') || *c == '\u{fffd}';
    sample.chars().filter(is_control).count() >= MIN_CONTROLS.max(sample.chars().count() / 20)
}
