//! Sorts each row of a pasted text into numbers, headings, prose and expected output.

use super::commas::Commas;
use super::found::{Expected, Scan};
use crate::input::grammar::Header;
use crate::input::lex::{Flaw, Kind, Label, Word, read_row};
use crate::input::record::HeaderLayout;
use crate::input::report::{Fault, Note, Quote};
use crate::input::span::Span;
use crate::model::limits;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Input,
    Output,
    /// What the reader's own program printed.
    OwnOutput,
    /// Past the first sample.
    Beyond,
}

struct Scanner<'t> {
    scan: Scan<'t>,
    section: Section,
    commas: Commas,
    /// An output heading has not had its number yet.
    awaits_output: bool,
    /// The 1 of "Sample Input 1".
    sample_number: Option<u64>,
    /// The 9 of "Output 9", which is the output itself if no other number follows.
    on_output_heading: Option<Expected>,
    /// Prose without digits. `routes` between two rows of data gets a warning; `That is all` at the end does not.
    doubtful: Option<Span>,
}

/// Reads from byte `start`. Fails only past a limit, so that the rest of such a text is never stored.
pub fn scan(text: &str, start: usize) -> Result<Scan<'_>, Note<'_>> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Note::new(Fault::TextTooLong, Span::default()));
    }
    let mut scanner = Scanner {
        scan: Scan::new(text),
        section: Section::Input,
        commas: Commas::default(),
        awaits_output: false,
        sample_number: None,
        on_output_heading: None,
        doubtful: None,
    };
    let (mut at, mut words) = (start, Vec::new());
    while at < text.len() {
        let before = scanner.scan.tokens.len();
        at = scanner.plain_row(at).unwrap_or_else(|| {
            let next = read_row(text, at, &mut words);
            scanner.untidy_row(&mut words);
            next
        });
        scanner.scan.tokens.end_row();
        if scanner.scan.tokens.len() > before {
            if before == 0 {
                Header::refuse_past_limits(&scanner.scan.tokens)?;
            }
            if let Some(span) = scanner.doubtful.take() {
                scanner.warn_skipped(span);
            }
        }
    }
    scanner.scan.expected = scanner.scan.expected.or(scanner.on_output_heading);
    Ok(scanner.scan)
}

impl Scanner<'_> {
    /// The fast path, for a row of ASCII digits and blanks. Returns where the next row starts.
    fn plain_row(&mut self, mut at: usize) -> Option<usize> {
        const MOST_SAFE_DIGITS: usize = 19;
        if self.section != Section::Input {
            return None;
        }
        let tokens = &mut self.scan.tokens;
        let (bytes, before) = (tokens.text.as_bytes(), tokens.len());
        loop {
            let (start, mut value) = (at, 0u64);
            while let Some(digit @ b'0'..=b'9') = bytes.get(at) {
                value = value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
                at += 1;
            }
            if at > start {
                tokens.push(value, Span::new(start, at));
            }
            match bytes.get(at) {
                _ if at - start > MOST_SAFE_DIGITS => break,
                Some(b' ' | b'\t') => at += 1,
                Some(b'\n' | b'\r') | None => return Some(at + 1),
                Some(_) => break,
            }
        }
        tokens.abandon_row(before);
        None
    }

    fn untidy_row(&mut self, words: &mut Vec<Word>) {
        self.skip_lead_in(words);
        let (Some(first), Some(last)) = (words.first(), words.last()) else { return };
        let span = first.span.to(last.span);
        if words.iter().all(|word| matches!(word.kind, Kind::Rule | Kind::Colon)) {
            return;
        }
        if self.is_prose(words) {
            return self.skip_prose(span);
        }
        let (text, warnings) = (self.scan.tokens.text, &mut self.scan.warnings);
        self.commas.resolve(words, self.scan.tokens.len() == 0, |joined| {
            warnings.push(Note::new(Fault::CommasGroup(Quote(joined.span.of(text))), joined.span));
        });
        let mut rest = &words[..];
        while let [word, after @ ..] = rest {
            rest = match word.kind {
                Kind::Label(_) => self.heading(rest),
                _ => {
                    self.datum(word);
                    after
                }
            };
        }
    }

    /// Drops the `try this:` or `routes:` from before a row of numbers.
    fn skip_lead_in(&mut self, words: &mut Vec<Word>) {
        let is_number = |word: &Word| matches!(word.kind, Kind::Number(_));
        let Some(colon) = words.iter().rposition(|word| word.kind == Kind::Colon) else { return };
        let (lead_in, data) = (&words[..colon], &words[colon + 1..]);
        // `Time limit: 1` is prose. `bob: 2 5 5 10 4 1` opens the data, and `routes: 1 3 5` goes on with it.
        let fewest = if self.scan.tokens.len() == 0 { HeaderLayout::SHORTEST } else { 2 };
        let follows_prose = lead_in.last().is_some_and(|word| word.kind == Kind::Other)
            && !lead_in.iter().take(2).all(is_number);
        if follows_prose
            && data.len() >= fewest
            && data.iter().all(is_number)
            && self.section == Section::Input
        {
            self.warn_skipped(words[0].span.to(words[colon].span));
            words.drain(..=colon);
        }
    }

    /// `Page 1 of 2` is prose, to be skipped. `3 4 7 km` and `2 5 5 10 4 1 (n m e w d x)` are data with a
    /// mistake in them: skipping those would lose a record.
    fn is_prose(&self, words: &[Word]) -> bool {
        let count = |wanted: fn(Kind) -> bool| words.iter().filter(|word| wanted(word.kind)).count();
        let numbers = count(|kind| matches!(kind, Kind::Number(_)));
        let flawed = count(|kind| matches!(kind, Kind::Flawed(_)));
        let others = count(|kind| kind == Kind::Other);
        let leading_numbers = words.iter().take_while(|word| matches!(word.kind, Kind::Number(_))).count();
        let mostly_numbers =
            (numbers >= 2 && numbers + flawed > others) || leading_numbers >= HeaderLayout::SHORTEST;
        let opens_with_number = matches!(words[0].kind, Kind::Number(_) | Kind::Flawed(_));
        // `- 3 -` or `3 / 8`.
        let is_page_number = matches!(words, [a, b, c] if matches!(
            [a.kind, b.kind, c.kind],
            [Kind::Rule, Kind::Number(_), Kind::Rule] | [Kind::Number(_), Kind::Rule, Kind::Number(_)]
        ));
        match self.section {
            _ if is_page_number => true,
            Section::Input if self.scan.tokens.len() == 0 => others + flawed > 0 && !mostly_numbers,
            Section::Input => others > 0 && !mostly_numbers && !opens_with_number,
            _ => others > 0,
        }
    }

    fn skip_prose(&mut self, span: Span) {
        let within_data = self.section == Section::Input && self.scan.tokens.len() > 0;
        if within_data {
            self.scan.skipped.get_or_insert(span);
        }
        if span.of(self.scan.tokens.text).contains(char::is_numeric) {
            self.warn_skipped(span);
        } else if within_data {
            self.doubtful.get_or_insert(span);
        }
    }

    fn warn_skipped(&mut self, span: Span) {
        let prose = Quote(span.of(self.scan.tokens.text));
        self.scan.warnings.push(Note::new(Fault::SkippedProse(prose), span));
    }

    /// Acts on the labels that `words` starts with, and returns what follows them and their number.
    fn heading<'w>(&mut self, words: &'w [Word]) -> &'w [Word] {
        let has_data = self.scan.tokens.len() > 0;
        let (mut meaning, mut rest) = (Label::Filler, words);
        while let [Word { kind: Kind::Label(label), .. }, after @ ..] = rest {
            self.scan.has_output_column |= !has_data && (meaning, *label) == (Label::Input, Label::Output);
            (meaning, rest) = (meaning.then(*label), after);
        }
        if let [word @ Word { kind: Kind::Number(number), .. }, after @ ..] = rest {
            let next = after.first().map(|word| word.kind);
            let stands_alone = !matches!(next, Some(Kind::Number(_) | Kind::Flawed(_)));
            // The 1 belongs to the heading in `Sample Input 1`, but may be data in `Input 1 2 5 10 4 1`.
            let numbers_the_heading = match meaning {
                Label::Filler | Label::Own => false,
                Label::Output => true,
                _ if stands_alone || has_data => stands_alone,
                _ => {
                    self.scan.heading_runs_on = true;
                    false
                }
            };
            if numbers_the_heading {
                // `Output 9` gives the output, unless the input stood under `Input 9`.
                let is_first_output = meaning == Label::Output && has_data && self.section == Section::Input;
                if is_first_output && self.sample_number != Some(*number) {
                    let expected = |answer| Expected { answer, span: word.span };
                    self.on_output_heading = i64::try_from(*number).ok().map(expected);
                }
                self.sample_number.get_or_insert(*number);
                rest = after;
            }
        }
        if has_data && matches!(meaning, Label::Input | Label::Title) {
            self.scan.later_headings.push(words[0].span.start as usize);
        }
        self.section = match (self.section, meaning) {
            (section, _) if !has_data => section,
            (Section::Beyond, _) | (_, Label::Input | Label::Remarks) => Section::Beyond,
            (_, Label::Own) => Section::OwnOutput,
            // In `Output 77 Answer 9` the later number is the judge's, so each heading awaits one afresh.
            (_, Label::Output) => {
                self.awaits_output = true;
                Section::Output
            }
            (section, _) => section,
        };
        let closers = rest.iter().take_while(|word| matches!(word.kind, Kind::Colon | Kind::Rule)).count();
        &rest[closers..]
    }

    fn datum(&mut self, word: &Word) {
        let Scan { tokens, warnings, expected, .. } = &mut self.scan;
        let quoted = Quote(word.span.of(tokens.text));
        let answer = match word.kind {
            Kind::Number(value) => i64::try_from(value).ok(),
            _ => word.is_minus_one.then_some(-1),
        };
        match (self.section, word.kind, answer) {
            (Section::Input, Kind::Number(value), _) => {
                if word.point_may_group {
                    warnings.push(Note::new(Fault::PointMayGroup { word: quoted, value }, word.span));
                }
                tokens.push(value, word.span);
            }
            (Section::Input, Kind::Flawed(flaw), _) => tokens.push_flawed(flaw, word.span),
            (Section::Input, ..) => tokens.push_flawed(Flaw::NotANumber, word.span),
            (Section::Output, _, Some(answer)) if std::mem::take(&mut self.awaits_output) => {
                *expected = Some(Expected { answer, span: word.span });
            }
            (Section::OwnOutput, ..) => {}
            _ => warnings.push_once(Note::new(Fault::AfterSample(quoted), word.span)),
        }
    }
}
