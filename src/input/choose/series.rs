//! Finds several tests that follow each other with no heading between them.

use crate::input::grammar::{header_on_row, implied_headers, is_input_on_one_row, rows_that_follow};
use crate::input::lex::Tokens;
use crate::input::record::HeaderLayout;
use crate::input::report::{Fault, Issue};
use crate::input::scan::{Expected, Scan, TestSpan};

/// The limit on tests. Any text after this many becomes part of the last test.
const MAX_TESTS: usize = 100_000;

/// The shortest test has four rows: a header, the cargo, one island and the exits.
const MIN_ROWS: usize = 4;

/// The rows of one test, as far as they fit its header.
#[derive(Clone, Copy)]
struct TestRows {
    start: usize,
    end: usize,
    is_whole: bool,
}

pub struct Series {
    /// There is always at least one.
    tests: Vec<TestRows>,
    /// The first row is the number of tests.
    is_counted: bool,
}

/// Returns the test that starts on `row`. It must be a header followed by at least one valid record, or a
/// whole input on one line.
fn test_from(tokens: &Tokens, row: usize) -> Option<TestRows> {
    let Some(header) = header_on_row(tokens, row) else {
        return is_input_on_one_row(tokens, row).then_some(TestRows {
            start: row,
            end: row + 1,
            is_whole: true,
        });
    };
    let body = rows_that_follow(tokens, &header, row + 1..tokens.row_count());
    (body > 0).then(|| TestRows {
        start: row,
        end: row + 1 + body,
        is_whole: 1 + body == header.records().len(),
    })
}

pub fn starts_like_an_input(tokens: &Tokens) -> bool {
    test_from(tokens, 0).is_some()
}

/// Whether the rows before `row` may be skipped as stray numbers. They may not if they look like an input
/// with a mistake, which must be reported. For example, `2 5 5 10 4` is a header that lacks a number, and
/// `5⏎1 1⏎1 2⏎1 2 4` is an input that lacks its header.
pub fn may_skip_to(tokens: &Tokens, row: usize) -> bool {
    let is_header = tokens.row(0).len() >= HeaderLayout::SHORTEST && tokens.are_numbers(tokens.row(0));
    let is_body = |start| implied_headers(tokens, start..row).iter().any(|header| header.routes > 0);
    row == 0 || !(is_header || is_body(0) || is_body(1))
}

impl Series {
    /// Finds two or more tests, or a count of 1 followed by one test. It takes linear time.
    pub fn find(tokens: &Tokens) -> Option<Self> {
        let (mut tests, mut row) = (Vec::<TestRows>::new(), 0);
        while row < tokens.row_count() && tests.len() < MAX_TESTS {
            let test = test_from(tokens, row);
            // Two rows inside an invalid test can look like the start of another by chance. So an incomplete
            // test counts only if it is the first, or directly follows a complete test and its output.
            let is_due = tests.last().is_none_or(|last| last.is_whole && row <= last.end + 1);
            tests.extend(test.filter(|test| test.is_whole || is_due));
            row = test.map_or(row + 1, |test| test.end);
        }
        let (first, is_whole) = tests.first().map(|test| (test.start, test.is_whole))?;

        // The rows before the first test that was found may be a test with a broken header. They are if the
        // count of tests is one too high, or if they look like an input.
        let has_room = first >= MIN_ROWS;
        let is_one_short = has_room && tokens.row_values(0) == [tests.len() as u64 + 1];
        if is_one_short || !may_skip_to(tokens, first) {
            if !is_whole || !has_room {
                return None;
            }
            let start = usize::from(is_one_short);
            tests.insert(0, TestRows { start, end: start, is_whole: false });
        }
        let is_counted = tests[0].start == 1 && tokens.row_values(0) == [tests.len() as u64];
        (is_counted || tests.len() > 1).then_some(Self { tests, is_counted })
    }

    /// Whether the first two tests are both valid, which is very unlikely to happen by chance.
    pub fn first_two_are_whole(&self) -> bool {
        self.tests.iter().take(2).all(|test| test.is_whole)
    }

    /// Returns a scan of the first test, with the positions of all the tests in its `tests`.
    pub fn first_test<'t>(&self, whole: &Scan<'t>) -> Scan<'t> {
        let tokens = &whole.tokens;
        let start_of = |test: &TestRows| tokens.row(test.start).start;
        let first = start_of(&self.tests[0])..self.tests.get(1).map_or(tokens.len(), start_of);
        let mut scan = whole.without(|token| !first.contains(&token));
        // The warning about several tests already explains the count before them. Any other skipped numbers
        // need their own warning.
        if first.start > 0 && !(self.is_counted && self.tests.len() > 1) {
            let skipped = 0..first.start;
            let issue =
                Issue::new(Fault::SkippedPrefix(tokens.quote(skipped.clone())), tokens.span_of(skipped));
            scan.warnings.skip(issue);
        }
        if self.tests.len() == 1 {
            return scan;
        }
        let under_headings = scan.tests.split_off(1);
        scan.tests[0].span.start = tokens.span(first.start).start;
        for test in &self.tests[1..] {
            scan.start_test(tokens.span(start_of(test)).start);
        }
        scan.outputs.clear();
        if let Some(outputs) = self.listed_outputs(whole) {
            let last = self.tests.len() - 1;
            scan.tests[last].span.end = tokens.span(tokens.row(self.tests[last].end).start - 1).end;
            for (TestSpan { output, .. }, Expected { span, .. }) in scan.tests.iter_mut().zip(&outputs) {
                *output = Some(*span);
            }
            scan.outputs.push(outputs[0]);
        }
        scan.tests.extend(under_headings);
        scan
    }

    /// Returns the expected outputs if there is one for each test after the last, such as `6⏎125` after two
    /// tests.
    fn listed_outputs(&self, whole: &Scan) -> Option<Vec<Expected>> {
        let (tokens, last) = (&whole.tokens, self.tests[self.tests.len() - 1]);
        let rest = tokens.row(last.end).start..tokens.len();
        if !last.is_whole || rest.len() + whole.outputs.len() != self.tests.len() {
            return None;
        }
        rest.map(|token| Expected::at(tokens, token)).chain(whole.outputs.iter().copied().map(Some)).collect()
    }
}
