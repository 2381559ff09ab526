//! Trims ASCII marks byte by byte, which is quicker than decoding each character of every word.

pub fn trim_start<'a>(word: &'a str, marks: &[u8]) -> &'a str {
    &word[word.bytes().take_while(|byte| marks.contains(byte)).count()..]
}

pub fn trim_end<'a>(word: &'a str, marks: &[u8]) -> &'a str {
    &word[..word.len() - word.bytes().rev().take_while(|byte| marks.contains(byte)).count()]
}
