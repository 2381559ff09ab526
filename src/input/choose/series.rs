//! Several tests one after another, with no heading between them.

use crate::input::grammar::{header_on_row, implied_headers, is_input_on_one_row, rows_that_follow};
use crate::input::lex::Tokens;
use crate::input::record::HeaderLayout;
use crate::input::report::{Fault, Note};
use crate::input::scan::{Expected, Scan, TestPlace};

/// More tests than anyone would step through. The last then holds the rest.
const MAX_TESTS: usize = 100_000;

/// A header, the cargo, an island and the exits.
const MIN_ROWS: usize = 4;

/// The rows of one test, as far as they fit its header.
#[derive(Clone, Copy)]
struct Run {
    start: usize,
    end: usize,
    is_whole: bool,
}

pub struct Series {
    /// Never empty.
    runs: Vec<Run>,
    /// The first row is the number of tests.
    is_counted: bool,
}

/// The test that starts on `row`: a header and at least the record after it, or a whole input on one line.
fn run_from(tokens: &Tokens, row: usize) -> Option<Run> {
    let Some(header) = header_on_row(tokens, row) else {
        return is_input_on_one_row(tokens, row).then_some(Run { start: row, end: row + 1, is_whole: true });
    };
    let body = rows_that_follow(tokens, &header, row + 1..tokens.row_count());
    (body > 0).then(|| Run { start: row, end: row + 1 + body, is_whole: 1 + body == header.records().len() })
}

pub fn opens_like_an_input(tokens: &Tokens) -> bool {
    run_from(tokens, 0).is_some()
}

/// Whether the rows before `row` can be a page's stray numbers. `2 5 5 10 4` is an input's faulty header, and
/// `5⏎1 1⏎1 2⏎1 2 4` an input without one. Their mistakes are not passed over for a later sample.
pub fn may_skip_to(tokens: &Tokens, row: usize) -> bool {
    let is_header = tokens.row(0).len() >= HeaderLayout::SHORTEST && tokens.are_numbers(tokens.row(0));
    let is_body = |start| implied_headers(tokens, start..row).iter().any(|header| header.routes > 0);
    row == 0 || !(is_header || is_body(0) || is_body(1))
}

impl Series {
    /// Finds two tests or more, or a 1 and then one test. In time linear in the numbers.
    pub fn find(tokens: &Tokens) -> Option<Self> {
        let (mut runs, mut row) = (Vec::<Run>::new(), 0);
        while row < tokens.row_count() && runs.len() < MAX_TESTS {
            let run = run_from(tokens, row);
            // Two rows of a faulty test can look like a start by chance, so a test that is not whole
            // counts only where one is due: first, or after a whole one and its output.
            let is_due = runs.last().is_none_or(|last| last.is_whole && row <= last.end + 1);
            runs.extend(run.filter(|run| run.is_whole || is_due));
            row = run.map_or(row + 1, |run| run.end);
        }
        let (first, is_whole) = runs.first().map(|run| (run.start, run.is_whole))?;

        // Before a whole test stands one whose very first rows are faulty: the count says so, or the rows do.
        let has_room = first >= MIN_ROWS;
        let is_one_short = has_room && tokens.row_values(0) == [runs.len() as u64 + 1];
        if is_one_short || !may_skip_to(tokens, first) {
            if !is_whole || !has_room {
                return None;
            }
            let start = usize::from(is_one_short);
            runs.insert(0, Run { start, end: start, is_whole: false });
        }
        let is_counted = runs[0].start == 1 && tokens.row_values(0) == [runs.len() as u64];
        (is_counted || runs.len() > 1).then_some(Self { runs, is_counted })
    }

    /// The first two tests have no mistake, which does not happen by chance.
    pub fn opens_whole(&self) -> bool {
        self.runs.iter().take(2).all(|run| run.is_whole)
    }

    /// The first test, which knows where the others are.
    pub fn first_test<'t>(&self, whole: &Scan<'t>) -> Scan<'t> {
        let tokens = &whole.tokens;
        let start_of = |run: &Run| tokens.row(run.start).start;
        let first = start_of(&self.runs[0])..self.runs.get(1).map_or(tokens.len(), start_of);
        let mut scan = whole.without(&|token| !first.contains(&token));
        // The warning about several tests accounts for their count. A lone test has no such warning.
        if first.start > 0 && !(self.is_counted && self.runs.len() > 1) {
            let opening = 0..first.start;
            let note =
                Note::new(Fault::SkippedOpening(tokens.quote(opening.clone())), tokens.span_of(opening));
            scan.warnings.skip(note);
        }
        if self.runs.len() == 1 {
            return scan;
        }
        let under_headings = scan.tests.split_off(1);
        scan.tests[0].span.start = tokens.span(first.start).start;
        for run in &self.runs[1..] {
            scan.start_test(tokens.span(start_of(run)).start);
        }
        scan.outputs.clear();
        if let Some(outputs) = self.listed_outputs(whole) {
            let last = self.runs.len() - 1;
            scan.tests[last].span.end = tokens.span(tokens.row(self.runs[last].end).start - 1).end;
            for (TestPlace { output, .. }, Expected { span, .. }) in scan.tests.iter_mut().zip(&outputs) {
                *output = Some(*span);
            }
            scan.outputs.push(outputs[0]);
        }
        scan.tests.extend(under_headings);
        scan
    }

    /// `6⏎125` after two tests, with or without a heading: one output for each.
    fn listed_outputs(&self, whole: &Scan) -> Option<Vec<Expected>> {
        let (tokens, last) = (&whole.tokens, self.runs[self.runs.len() - 1]);
        let rest = tokens.row(last.end).start..tokens.len();
        if !last.is_whole || rest.len() + whole.outputs.len() != self.runs.len() {
            return None;
        }
        rest.map(|token| Expected::at(tokens, token)).chain(whole.outputs.iter().copied().map(Some)).collect()
    }
}
