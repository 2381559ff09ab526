//! Lays out text for a terminal.

const WIDTH: usize = 80;

/// "1 test", "2 tests".
pub fn counted(count: u64, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// One paragraph, broken between words.
pub fn wrapped(paragraph: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in paragraph.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines.join("\n")
}

pub fn indented(text: &str) -> String {
    let lines: Vec<String> = text.lines().map(|line| format!("    {line}").trim_end().to_owned()).collect();
    lines.join("\n")
}

/// Indented, and with no more than `most` lines: the first and the last, since a stack trace ends on its point.
pub fn excerpt(text: &str, most: usize) -> String {
    const LONGEST_LINE: usize = 200;
    let shortened = |line: &str| match line.char_indices().nth(LONGEST_LINE) {
        Some((end, _)) => format!("{} ...", &line[..end]),
        None => line.to_owned(),
    };
    let mut lines: Vec<String> = text.lines().map(shortened).collect();
    if lines.len() > most {
        let left_out = most / 2..lines.len() - most / 2;
        let gap = format!("... {} ...", counted(left_out.len() as u64, "more line"));
        lines.splice(left_out, [gap]);
    }
    indented(&lines.join("\n"))
}
