//! Goes through a text row by row. It skips prose, and passes the other rows to `Sections`.

use super::budget::Budget;
use super::commas::Commas;
use super::fast_path::{read_plain_row, skip_plain_row};
use super::prose::{Position, drop_code, drop_lead_in, drop_owner_of_output, is_prose, span_of};
use super::result::Scan;
use super::sections::Sections;
use crate::input::grammar::{Header, header_on_row};
use crate::input::lex::{Kind, Label, RowReader, Word};
use crate::input::record::Record;
use crate::input::report::{Fault, Issue, Quote};
use crate::input::span::Span;
use crate::model::limits;

struct Scanner<'t> {
    scan: Scan<'t>,
    sections: Sections,
    commas: Commas,
    /// The prose skipped since the last row of data, and whether it has a digit. It gets a warning if it has
    /// a digit or more data follows. So `routes` between two rows gets one, and a final `That is all` does
    /// not.
    pending_prose: Option<(Span, bool)>,
    /// The text has Python's `>>>`, so `...` before a row's numbers is a prompt too.
    is_python_session: bool,
}

/// Scans `text` from byte `start`. It fails only when a limit is passed, and then stops at once.
pub fn scan(text: &str, start: usize, max_numbers: usize) -> Result<Scan<'_>, Issue<'_>> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Issue::new(Fault::TextTooLong, Span::default()));
    }
    let mut scanner = Scanner {
        scan: Scan::new(text, start, max_numbers),
        sections: Sections::default(),
        commas: Commas::default(),
        pending_prose: None,
        is_python_session: text.trim_ascii_start().starts_with(">>>"),
    };
    let (mut reader, mut budget) = (RowReader::new(text, start), Budget::default());
    while reader.at < text.len() {
        let (row_start, before) = (reader.at, scanner.scan.tokens.len());
        let is_plain = scanner.row(&mut reader);
        if scanner.scan.tokens.overflowed {
            return Err(Issue::new(
                Fault::TooManyNumbers(max_numbers as u64),
                Span::new(row_start, row_start),
            ));
        }
        if !is_plain && !budget.spend(reader.at - row_start, &scanner.scan.tokens) {
            return Err(Issue::new(Fault::NotAnInput, Span::new(start, start)));
        }
        if scanner.scan.tokens.len() > before {
            if before == 0 {
                Header::refuse_past_limits(&scanner.scan.tokens)?;
            }
            if let Some((span, _)) =
                scanner.pending_prose.take_if(|(span, _)| (span.start as usize) < row_start)
            {
                scanner.scan.warnings.skip_among_data(skipped(span, text));
            }
        }
    }
    let Scanner { mut scan, sections, pending_prose, .. } = scanner;
    if let Some((span, true)) = pending_prose {
        scan.warnings.skip(skipped(span, text));
    }
    sections.finish(&mut scan);
    scan.tokens.shrink();
    Ok(scan)
}

fn has_digit(text: &str) -> bool {
    text.chars().any(char::is_numeric)
}

fn skipped(span: Span, text: &str) -> Issue<'_> {
    Issue::new(Fault::SkippedProse(Quote(span.of(text))), span)
}

impl Scanner<'_> {
    fn position(&self) -> Position {
        self.sections.position(&self.scan)
    }

    /// Reads a row, or a piece of a very long one, and says whether it was plain digits and blanks.
    fn row(&mut self, reader: &mut RowReader) -> bool {
        let after_plain_row = match self.position() {
            _ if reader.is_mid_row => None,
            Position::Before | Position::Within => read_plain_row(&mut self.scan.tokens, reader.at),
            _ if self.sections.ignores_numbers(&self.scan) => {
                skip_plain_row(self.scan.tokens.text, reader.at)
            }
            Position::After => None,
        };
        if let Some(next) = after_plain_row {
            reader.at = next;
        } else {
            reader.read();
            self.untidy_row(&mut reader.words, reader.at);
        }
        if !reader.is_mid_row {
            self.scan.tokens.end_row();
        }
        after_plain_row.is_some()
    }

    /// `next` is where the row after this one starts.
    fn untidy_row(&mut self, words: &mut Vec<Word>, next: usize) {
        if self.is_python_session && words.first().is_some_and(|word| word.kind == Kind::Ellipsis) {
            words.remove(0);
        }
        if self.is_stray_label(words, next) {
            return self.skip_prose(span_of(words));
        }
        let Some(index) = words.iter().position(|word| word.kind == Kind::Prompt) else {
            return self.words(words);
        };
        let (mut command, prompt) = (words[index + 1..].to_vec(), words[index]);
        words.truncate(index);
        self.words(words);
        if self.is_past_input() {
            return self.sections.take_prompt(&self.scan, &prompt);
        }
        // The numbers in a command such as `./gen 5 10 3` are not data, but those in `echo "1 3 2 5 5 0` are.
        drop_code(&mut command, self.scan.tokens.text, self.position());
        if command.first().is_some_and(Word::is_number) {
            self.words(&mut command);
        }
    }

    fn words(&mut self, words: &mut Vec<Word>) {
        let (text, position) = (self.scan.tokens.text, self.position());
        if words.iter().all(|word| matches!(word.kind, Kind::Rule | Kind::Colon)) {
            return;
        }
        if !words.iter().all(Word::is_number) {
            let code = drop_code(words, text, position).filter(|span| has_digit(span.of(text)));
            if let Some(span) = code.or_else(|| drop_lead_in(words, position)) {
                self.scan.warnings.skip(skipped(span, text));
            }
            if self.is_past_input() {
                drop_owner_of_output(words);
            }
            if is_prose(words, position) {
                return self.skip_prose(span_of(words));
            }
        }
        let warnings = &mut self.scan.warnings;
        self.commas.resolve(words, position == Position::Before, |joined| {
            if position != Position::After {
                warnings.push(Issue::new(Fault::CommasGroup(Quote(joined.span.of(text))), joined.span));
            }
        });
        self.sections.take(&mut self.scan, words);
    }

    /// Whether a heading has ended the input, or it has as many rows as its header has records.
    fn is_past_input(&self) -> bool {
        let tokens = &self.scan.tokens;
        self.position() == Position::After
            || header_on_row(tokens, 0).is_some_and(|header| tokens.row_count() >= header.records().len())
    }

    /// A heading such as `Note` or `Output` normally ends the input. Returns true if the next record of the
    /// input follows it, so that the heading should be skipped as prose.
    fn is_stray_label(&self, words: &[Word], next: usize) -> bool {
        /// Blank rows and more prose may come between the heading and that record.
        const MAX_ROWS_AHEAD: usize = 6;
        let ends_input = |word: &Word| matches!(word.kind, Kind::Label(label) if !matches!(label, Label::Title | Label::Filler));
        let is_bare = |word: &Word| matches!(word.kind, Kind::Label(_) | Kind::Colon | Kind::Rule);
        if self.position() != Position::Within || !words.iter().any(ends_input) || !words.iter().all(is_bare)
        {
            return false;
        }
        let Some(header) = header_on_row(&self.scan.tokens, 0) else { return false };
        let Some(record) = header.records().get(self.scan.tokens.row_count()) else { return false };
        // If the input's line of exits is missing, the `0` in `Output⏎0` must not be read as that line.
        let could_be_output = record == Record::Exits && header.routes == 0;
        let mut ahead = RowReader::new(self.scan.tokens.text, next);
        for _ in 0..MAX_ROWS_AHEAD {
            ahead.read();
            if let Some(&Word { kind: Kind::Number(first), .. }) = ahead.words.first() {
                let length = ahead.words.len();
                return header.length(record, first) == length as u64 && !(could_be_output && length == 1);
            }
        }
        false
    }

    fn skip_prose(&mut self, span: Span) {
        let text = self.scan.tokens.text;
        let has_digit = has_digit(span.of(text));
        if self.position() == Position::Within {
            self.scan.skipped.get_or_insert(span);
            if self.pending_prose.is_none_or(|(_, had_digit)| has_digit && !had_digit) {
                self.pending_prose = Some((span, has_digit));
                return;
            }
        }
        // Prose in a later test is reported only when that test is read.
        if has_digit && self.scan.tests.len() == 1 {
            self.scan.warnings.skip(skipped(span, text));
        }
    }
}
