//! The Rust tests, in one binary so that they share their helpers and link once.

mod arranging;
mod canvas;
mod cases;
mod command_line;
mod crossing;
mod cut_line;
mod debugging;
mod distance_table;
mod drawing;
mod editing;
mod editing_map;
mod explaining;
mod hard_shapes;
mod instance;
mod limits;
mod literal;
mod mistakes;
mod naming;
mod network;
mod pairing;
mod pasting;
mod plan;
mod reason;
mod records_only;
mod several;
mod showing;
mod solving;
mod structure;
mod timeline;
mod typos;

/// Five islands; the answer is 9. Most tests of reading change this text.
const SAMPLE: &str = "2 5 5 10 4 1\n4 3\n9\n1 1\n1 2\n0\n0\n0\n2 4 5\n1 3 5\n2 3 6\n3 4 7\n4 5 2\n1 5 30\n";
/// The answer is 4.
const LUOGU_SAMPLE: &str = "2 3 1 1\n2 2 2\n4 4 4\n2 1 1\n1 1 1\n1 2 1\n1 3 1\n2 3 4\n";

fn solved(text: &str) -> sealift::Solution {
    sealift::solve(text).unwrap_or_else(|error| panic!("{error}\nin {text:?}"))
}

fn refused(text: &str) -> sealift::Diagnostic {
    match sealift::solve(text) {
        Ok(solution) => panic!("answered {:?} with {:?}\nfor {text:?}", solution.answer, solution.warnings),
        Err(sealift::InputError(diagnostic)) => diagnostic,
    }
}

/// `text` with its `line`, counted from 1, replaced.
fn with_line(text: &str, line: usize, replacement: &str) -> String {
    let mut lines: Vec<&str> = text.lines().collect();
    lines[line - 1] = replacement;
    lines.join("\n") + "\n"
}
