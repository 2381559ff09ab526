//! Every fault in English.

use crate::input::record::{Field, Record};
use crate::input::report::fault::{Counted, Fault, Hint, RoutesGiven, WordError};
use crate::input::report::issue::Issue;
use crate::input::report::quote::Quote;
use crate::model::{Format, limits};
use std::fmt::{self, Display, Formatter};

pub fn word(issue: &Issue) -> String {
    let mut message = Say(issue.fault).to_string();
    if let Some(fix) = &issue.fix
        && !fix.old.0.is_empty()
    {
        message = format!("{message} Every line fits with {} in place of {}.", Quote(&fix.new), fix.old);
    }
    for &hint in &issue.hints {
        message = format!("{message} {}", Say(hint));
    }
    message
}

/// Shows a fact in English.
struct Say<T>(T);

impl Display for Say<Fault<'_>> {
    #[rustfmt::skip] // One sentence a line.
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        use Counted::*;
        use Fault::*;
        match self.0 {
            Empty => write!(f, "There are no numbers here. An input starts with the header “n m e w d x”, or “n m x e” in the Luogu format."),
            HeaderLength(found) => write!(f, "The header has {}. It needs 6 (n m e w d x), or 4 in the Luogu format (n m x e).", Say((found, Numbers))),
            HeaderLost(first) => write!(f, "The header seems to be missing: {first} looks like the cargo amounts, and the lines after it like the rest of an input. Put “n m e w d x” above it, or “n m x e” in the Luogu format."),
            BothFormatsFit => write!(f, "These numbers fit both formats. Put the header on a line of its own: 6 numbers for the standard format, 4 for Luogu."),

            TextTooLong => write!(f, "The text is longer than the limit of {} MB.", limits::TEXT_BYTES >> 20),
            TooManyNumbers(limit) => write!(f, "By here the text has passed the limit of {limit} numbers, which is more than any input needs."),
            NotAnInput => write!(f, "This is not an input: the text is long, and far too little of it is data. If an input is somewhere in it, paste just that part."),
            PastLimit { counted, count, limit } => write!(f, "The header asks for {}, but the limit is {}.", Say((count, counted)), Say((limit, counted))),
            TooLarge { word, limit, field, record } => write!(f, "{word} is too large for {}. The limit is {limit}.", Say((field, record))),
            TooMuchCargo => write!(f, "With this amount the total cargo passes the limit of 2^53 - 1."),

            BadWord { word, why, field, record } => write!(f, "Expected {}, but found {word}. {}", Say((field, record)), advice(why)),
            WordAmongNumbers { word, record } => write!(f, "Expected only numbers in {}, but found {word}. Remove it, or put # before a comment.", Say(record)),
            SpaceGroups(words) => write!(f, "{words} looks like one number with a space between its thousands. Remove the space."),
            IslandZero(record) => write!(f, "Islands count from 1, but there is a 0 in {}.", Say(record)),
            SourceZero(record) => write!(f, "Sources count from 1, but there is a 0 in {}.", Say(record)),
            NoSuchIsland { island, record, islands } => write!(f, "There is no island {island} for {}: the header says {}.", Say(record), Say((islands, Islands))),
            NoSuchSource { source, record, sources, is_special } => {
                let special = if is_special { ", and special cargo is not listed in this format" } else { "" };
                write!(f, "There is no source {source} for {}: the header says {}{special}.", Say(record), Say((sources, Sources)))
            }
            BadExitFlag { flag, record } => write!(f, "After {} comes 1 for an exit or 0 for none, not {flag}.", Say(record)),

            SourceCount { island, listed, follow, format: Format::Luogu } => write!(f, "Island {island} lists {} and then needs its exit flag: {} after the count, but {}.", Say((listed, Sources)), Say((listed.saturating_add(1), Numbers)), Follow(follow)),
            SourceCount { island, listed, follow, .. } => write!(f, "Island {island} lists {}, but {}. Correct the count or the list.", Say((listed, Sources)), Follow(follow)),
            ExitCount { listed, follow } => write!(f, "This line lists {}, but {}. Its first number is the count of exits.", Say((listed, Exits)), Follow(follow)),
            RouteLength { route, found } => write!(f, "Route {route} needs 3 numbers (two islands and a cost), but this line has {found}."),
            LineLength { record, needed, found } => write!(f, "The header calls for {} as {}, but this line has {found}. Correct the line or the header.", Say((needed, Numbers)), Say(record)),
            MissingLine { record, found, islands } => {
                write!(f, "A line is missing here or above: expected {}, but {found} looks like what comes next. ", Say(record))?;
                island_lines_or(f, islands, "Add it, or correct the header.")
            }
            ExtraLine { record, found, islands } => {
                write!(f, "There is a line too many here or above: expected {}, but found {found}. ", Say(record))?;
                island_lines_or(f, islands, "Find the line that is not meant, or correct the header.")
            }
            DoubledLine(line) => write!(f, "{line} repeats the line above, and the input is a line too long. Remove the copy, or correct the header if both are meant."),
            BlankLine => write!(f, "An island's line is missing, and this one is blank. Write 0 for an island with no sources."),
            ProseForLine(prose) => write!(f, "{prose} is not a line of numbers, and without it the input is a line short."),

            CutOff(mark) => write!(f, "The text was cut off at {mark}, so numbers or digits may be missing. Judges show only the start of a long test: get the whole file."),
            EndsBefore(record) => write!(f, "The input ends before {}. Paste the rest.", Say(record)),
            EndsWithin(record) => write!(f, "The input ends in the middle of {}. Paste the rest.", Say(record)),
            EndsAmongRoutes(given) => write!(f, "{} The rest could change the answer: paste it, or correct the header.", Say(given)),
            ExtraRoute { routes } => write!(f, "The header says {}; this is {}. If all are meant, raise e in the header. If not, find the one too many, which need not be the last.", Say((routes, Routes)), Ordinal(routes + 1)),
            Leftover { from, count } => write!(f, "The input is complete before {from}, which leaves {} over. Check the counts in the header, and look for a line too many above.", Say((count, Numbers))),

            RoutesMissing { given, last, read_as, unfinished } => {
                write!(f, "{} {last} was read as {}", Say(given), Say(read_as))?;
                if let Some(unfinished) = unfinished {
                    write!(f, ", and {unfinished} as the start of a route, which was dropped")?;
                }
                write!(f, ". All cargo arrives without any route, so the answer is 0 if only routes are missing. If it is another line that was lost, put it back: the answer may differ.")
            }
            RepeatedSource { island, source } => write!(f, "Island {island} lists source {source} twice. It counts once."),
            RepeatedExit(exit) => write!(f, "Exit {exit} is listed twice. It counts once."),
            RepeatedRoute { ends: [a, b], total } => {
                let limit = if total > limits::COST { " The limit is 10^12." } else { "" };
                write!(f, "Islands {a} and {b} are joined again. In the Luogu format the costs add up, here to {total}.{limit}")
            }

            OnlyFormatThatFits(format) => write!(f, "The header is not on a line of its own. The text was read in {}, which is the one that fits.", name(format)),
            FormatByFirstLine(format) => write!(f, "These numbers fit both formats. The length of this line picked {}.", name(format)),
            LineBreaks { numbers, read_as } => write!(f, "The lines do not hold one record each: {numbers} was read as {}. Check that no number or line is missing.", Say(read_as)),
            CommasGroup(word) => write!(f, "{word} was read as one number. If it is a list, put a space after each comma."),
            PointMayGroup { word, value } => write!(f, "{word} was read as {value}. If the point groups thousands, remove it."),
            SkippedProse(prose) => write!(f, "{prose} was skipped: it does not look like data."),
            SkippedHeadingNumber => write!(f, "This number was read as part of the heading."),
            SkippedLineNumbers => write!(f, "The lines are numbered. Those numbers were skipped."),
            SkippedCopy => write!(f, "The input starts again here. This copy was skipped."),
            SkippedPrefix(prefix) => write!(f, "{prefix} and all else before the sample was skipped."),
            SeveralTests(count) => write!(f, "The text holds {count} tests, and this is where the second starts. The answer is for the first."),
            AfterSample(from) => write!(f, "Only the first input is read. The numbers from {from} on were skipped."),

            ExpectedImpossible(output) => write!(f, "{output} was read as the expected output, but no input has that answer. Is it a program's “infinity”, or an overflow?"),
            ExpectedOutput { expected } => write!(f, "{expected} was read as the expected output."),
            ExpectedAgrees { expected } => write!(f, "The expected output {expected} came with the input, and the answer agrees."),
            ExpectedDiffers { expected, answer } => write!(f, "{expected} was read as the expected output, but the answer is {answer}."),
        }
    }
}

impl Display for Say<Hint<'_>> {
    #[rustfmt::skip] // One sentence a line.
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self.0 {
            Hint::CountsAsOneNumber(word) => write!(f, "{word} counts as one number."),
            Hint::ExitsOrRoute { line, read_as } => write!(f, "But count the islands' lines first: {line} was read as {}, and could be either exits or a route.", Say(read_as)),
            Hint::NeitherFormatFits { read_in } => write!(f, "(The header is not on a line of its own, and neither format fits; this is in {}.)", name(read_in)),
            Hint::AlsoFits { numbers, read_as, format } => write!(f, "That is the reading with one record on each line. Read as they come, the numbers make another problem, in {}, with {numbers} as {}. If that one is meant, move the line breaks.", name(format), Say(read_as)),
            Hint::OtherLinesCouldGo => write!(f, "But check first: the line too many could be another."),
            Hint::MoreSkipped(1) => write!(f, "So was one other passage."),
            Hint::MoreSkipped(count) => write!(f, "So were {count} other passages."),
            Hint::MoreLeftOut => write!(f, "Further warnings of this kind are left out."),
        }
    }
}

fn advice(why: WordError) -> &'static str {
    match why {
        WordError::NotANumber => "Write a number, or put # before a comment.",
        WordError::Lookalike => "Was a letter typed for a digit?",
        WordError::Negative => "No number may be negative.",
        WordError::Fraction => "Every number must be whole.",
        WordError::UnclearComma => {
            "Some of its commas seem to group digits and others to part numbers. Remove those that group."
        }
    }
}

fn island_lines_or(f: &mut Formatter, islands: Option<u64>, advice: &str) -> fmt::Result {
    let Some(islands) = islands else { return f.write_str(advice) };
    let islands = Say((islands, Counted::Islands));
    write!(f, "The header says {islands}, and each needs one line, even with no sources.")
}

fn name(format: Format) -> &'static str {
    match format {
        Format::Standard => "the standard format",
        Format::Luogu => "the Luogu format",
    }
}

impl Display for Say<Record> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(match self.0 {
            Record::Header => "the header",
            Record::Cargo => "the cargo amounts",
            Record::Special => "the special amounts",
            Record::Storage => "the values of w",
            Record::Limits => "the values of d",
            Record::Island(index) => return write!(f, "island {}'s sources", index + 1),
            Record::Exits => "the exits",
            Record::Route(index) => return write!(f, "route {}", index + 1),
        })
    }
}

impl Display for Say<(Field, Record)> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (field, record) = self.0;
        let part = match field {
            Field::HeaderNumber => "a number of",
            Field::Cost => "the cost of",
            Field::Island => "an island in",
            Field::Count => "the count of",
            Field::ExitFlag => "the exit flag after",
            Field::Amount | Field::Capacity | Field::Source => "one of",
        };
        write!(f, "{part} {}", Say(record))
    }
}

impl Display for Say<(u64, Counted)> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (count, counted) = self.0;
        let noun = match counted {
            Counted::Sources => "source",
            Counted::Islands => "island",
            Counted::Routes => "route",
            Counted::Exits => "exit",
            Counted::Numbers => "number",
        };
        write!(f, "{count} {noun}{}", if count == 1 { "" } else { "s" })
    }
}

impl Display for Say<RoutesGiven> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let RoutesGiven { promised, complete } = self.0;
        let promised = Say((promised, Counted::Routes));
        write!(f, "The header says {promised}, but the input ends after {complete} of them.")
    }
}

struct Follow(u64);

impl Display for Follow {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{} {}", self.0, if self.0 == 1 { "follows" } else { "follow" })
    }
}

struct Ordinal(u64);

impl Display for Ordinal {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        const SPELLED: [&str; 10] = [
            "a first",
            "a second",
            "a third",
            "a fourth",
            "a fifth",
            "a sixth",
            "a seventh",
            "an eighth",
            "a ninth",
            "a tenth",
        ];
        match SPELLED.get(self.0 as usize - 1) {
            Some(spelled) => f.write_str(spelled),
            None => write!(f, "number {}", self.0),
        }
    }
}
