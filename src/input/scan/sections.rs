//! Follows a text's headings, and puts each number where it belongs: input, output, or another test.

use super::prose::{Position, span_of};
use super::result::{Expected, Scan};
use crate::input::lex::{Flaw, Kind, Label, Word};
use crate::input::record::{HeaderLayout, format_with_header_of};
use crate::input::report::{Fault, Issue, Quote};

/// The limit on headings to try as the real start of the sample. Each try scans the text again.
const MAX_LATER_HEADINGS: usize = 8;
/// The limit on expected outputs. A long series of tests has one for each test.
const MAX_OUTPUTS: usize = 100_000;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Section {
    #[default]
    Input,
    Output,
    /// The output of the user's own program, which is ignored.
    OwnOutput,
    /// Everything after the first sample.
    Beyond,
}

#[derive(Default)]
pub struct Sections {
    section: Section,
    /// An output heading was seen, and its number has not come yet.
    awaits_output: bool,
    /// The last numbers were an output.
    follows_output: bool,
    /// A heading such as "Expected" was seen, so a plain "Output" means the user's own output.
    has_answer_heading: bool,
    /// The number in a heading such as "Sample Input 1".
    sample_number: Option<u64>,
    /// The number in a heading such as "Output 9". It is the expected output if no other number follows.
    on_output_heading: Option<Expected>,
    /// The byte offset of a heading such as "Input 2" that no numbers have followed yet.
    test_heading: Option<u32>,
}

impl Sections {
    pub fn position(&self, scan: &Scan) -> Position {
        match self.section {
            Section::Input if scan.tokens.len() == 0 => Position::Before,
            Section::Input => Position::Within,
            _ => Position::After,
        }
    }

    /// Whether a row of numbers here would have no effect on the result, so that it can be skipped unread.
    pub fn ignores_numbers(&self, scan: &Scan) -> bool {
        let has_warning = scan.after_sample.is_some() || scan.tests.len() > 1;
        let may_start_test = self.test_heading.is_some() || self.awaits_output || self.follows_output;
        !may_start_test
            && (self.section == Section::OwnOutput || (self.section == Section::Beyond && has_warning))
    }

    /// Adds a row that is not prose to the current section, or to the section that its heading starts.
    pub fn take(&mut self, scan: &mut Scan, mut words: &[Word]) {
        while !words.is_empty() {
            let (data, rest) =
                words.split_at(words.iter().take_while(|word| !matches!(word.kind, Kind::Label(_))).count());
            words = match self.section {
                _ if data.is_empty() => self.heading(scan, rest),
                Section::Input => {
                    data.iter().for_each(|word| add_to_input(scan, word));
                    rest
                }
                _ => {
                    self.after_input(scan, data);
                    rest
                }
            };
        }
    }

    /// Handles a shell prompt after a complete input. What the next command prints is an output or another
    /// test.
    pub fn take_prompt(&mut self, scan: &Scan, prompt: &Word) {
        self.test_heading = Some(prompt.span.start);
        self.enter(scan, Label::Output);
    }

    pub fn finish(self, scan: &mut Scan) {
        if scan.outputs.is_empty() {
            scan.outputs.extend(self.on_output_heading);
        }
    }

    /// Handles the heading that `words` starts with, including its number, and returns the remaining words.
    fn heading<'w>(&mut self, scan: &mut Scan, words: &'w [Word]) -> &'w [Word] {
        let has_data = scan.tokens.len() > 0;
        // In `312⏎Sample⏎2 5 5 10 4 1`, the numbers under "Sample" joined the first input, so that heading
        // starts no new test.
        self.test_heading.take_if(|heading| *heading < scan.tokens.span(scan.tokens.len() - 1).start);
        let (mut meaning, mut rest) = (Label::Filler, words);
        while let [Word { kind: Kind::Label(label), .. }, after @ ..] = rest {
            scan.has_output_column |= !has_data && meaning == Label::Input && label.is_output();
            (meaning, rest) = (meaning.then(*label), after);
        }
        if let [Word { kind: Kind::Number(number), span, .. }, after @ ..] = rest {
            let stands_alone =
                !matches!(after.first().map(|word| word.kind), Some(Kind::Number(_) | Kind::Flawed(_)));
            // The 1 belongs to the heading in `Sample Input 1`, but may be data in `Input 1 2 5 10 4 1`.
            let numbers_the_heading = match meaning {
                Label::Filler | Label::Own => false,
                Label::Output | Label::Answer => true,
                _ => {
                    scan.heading_runs_on |= !stands_alone && !has_data;
                    stands_alone
                }
            };
            if numbers_the_heading {
                // `Output 9` gives the output, unless the input stood under `Input 9`.
                let is_first_output = meaning.is_output()
                    && has_data
                    && self.section != Section::Beyond
                    && (self.on_output_heading.is_none() || meaning == Label::Answer);
                if is_first_output && self.sample_number != Some(*number) {
                    self.on_output_heading = Some(Expected::of(*number, *span));
                }
                self.sample_number.get_or_insert(*number);
                rest = after;
            }
        }
        if has_data && matches!(meaning, Label::Input | Label::Title) {
            self.test_heading.get_or_insert(words[0].span.start);
            if scan.later_headings.len() < MAX_LATER_HEADINGS {
                scan.later_headings.push(words[0].span.start as usize);
            }
        } else if meaning != Label::Filler {
            self.test_heading = None;
        }
        self.enter(scan, meaning);
        let closers = rest.iter().take_while(|word| matches!(word.kind, Kind::Colon | Kind::Rule)).count();
        &rest[closers..]
    }

    fn enter(&mut self, scan: &Scan, heading: Label) {
        if scan.tokens.len() == 0 || matches!(heading, Label::Title | Label::Filler) {
            return;
        }
        // In `Output 77 Answer 9`, the 9 is the expected output, so each new heading waits for its own
        // number.
        (self.awaits_output, self.follows_output) = (heading.is_output(), false);
        self.section = match (self.section, heading) {
            (Section::Beyond, _) | (_, Label::Input | Label::Remarks) => Section::Beyond,
            (_, Label::Own) => Section::OwnOutput,
            (_, Label::Output) if self.has_answer_heading && !scan.outputs.is_empty() => Section::OwnOutput,
            _ => Section::Output,
        };
        self.has_answer_heading |= heading == Label::Answer;
    }

    fn after_input(&mut self, scan: &mut Scan, words: &[Word]) {
        let numbers = words.iter().take_while(|word| word.is_number()).count();
        let is_first_output = output(&words[0]).is_some() && std::mem::take(&mut self.awaits_output);
        // A test starts under its heading, or with a header right after the output of the one before.
        let start = match self.test_heading.take() {
            Some(heading) if numbers >= HeaderLayout::SHORTEST => Some(heading),
            _ if self.follows_output && format_with_header_of(numbers).is_some() => {
                Some(span_of(words).start)
            }
            _ => None,
        };
        self.follows_output =
            start.is_none() && (is_first_output || (self.follows_output && self.section == Section::Output));
        if let Some(start) = start {
            self.section = Section::Beyond;
            return scan.start_test(start);
        }
        if is_first_output && self.section == Section::Output {
            scan.outputs.clear();
        }
        for word in words {
            match (self.section, output(word)) {
                (Section::OwnOutput, _) => {}
                (Section::Output, Some(output)) if scan.outputs.len() < MAX_OUTPUTS => {
                    scan.outputs.push(output)
                }
                _ if scan.tests.len() == 1 => _ = scan.after_sample.get_or_insert(word.span),
                _ => {}
            }
        }
        if scan.outputs.len() == MAX_OUTPUTS {
            self.section = Section::Beyond;
        }
    }
}

fn output(word: &Word) -> Option<Expected> {
    match word.kind {
        Kind::Number(value) => Some(Expected::of(value, word.span)),
        Kind::Flawed(Flaw::Negative | Flaw::TooLarge) => {
            Some(Expected { answer: word.is_minus_one.then_some(-1), span: word.span })
        }
        _ => None,
    }
}

fn add_to_input(Scan { tokens, warnings, .. }: &mut Scan, word: &Word) {
    match word.kind {
        Kind::Number(value) => {
            if word.point_may_group {
                let fault = Fault::PointMayGroup { word: Quote(word.span.of(tokens.text)), value };
                warnings.push(Issue::new(fault, word.span));
            }
            tokens.push(value, word.span);
        }
        Kind::Flawed(flaw) => tokens.push_flawed(flaw, word.span),
        Kind::Ellipsis => tokens.push_flawed(Flaw::CutOff, word.span),
        _ => tokens.push_flawed(Flaw::NotANumber, word.span),
    }
}
