//! Lays out text for a terminal.

const WIDTH: usize = 80;

/// Writes a count with its noun, such as "1 test" or "2 tests".
pub fn counted(count: u64, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// Wraps one paragraph to the width of a terminal.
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

/// Indents the text and limits it to `max_lines` by leaving out the middle. The end is kept because a stack trace often
/// ends with the error message.
pub fn excerpt(text: &str, max_lines: usize) -> String {
    const MAX_LINE_LENGTH: usize = 200;
    let shortened = |line: &str| match line.char_indices().nth(MAX_LINE_LENGTH) {
        Some((end, _)) => format!("{} ...", &line[..end]),
        None => line.to_owned(),
    };
    let mut lines: Vec<String> = text.lines().map(shortened).collect();
    if lines.len() > max_lines {
        let left_out = max_lines / 2..lines.len() - max_lines / 2;
        let gap = format!("... {} ...", counted(left_out.len() as u64, "more line"));
        lines.splice(left_out, [gap]);
    }
    indented(&lines.join("\n"))
}
