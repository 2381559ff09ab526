//! The rules by which a scan's numbers are accepted in some format, or refused. `policy` orders them.

use super::fit::{Fit, exact_in_other_format};
use crate::input::blame::{self, Blame};
use crate::input::grammar::{Parse, declared_format, header_length};
use crate::input::lex::Tokens;
use crate::input::record::{FORMATS, HeaderLayout, is_one_off_a_header};
use crate::input::report::{Aside, Fault, Note};
use crate::input::scan::Scan;
use crate::model::Format;

pub type Verdict<'t> = Result<Parse, Note<'t>>;

/// `None` leaves the decision to the next rule.
pub type Rule = for<'t> fn(&Evidence<'_, 't>) -> Option<Verdict<'t>>;

/// What the rules go by.
pub struct Evidence<'a, 't> {
    scan: &'a Scan<'t>,
    tokens: &'a Tokens<'t>,
    /// The format that the length of the first row picks.
    declared: Option<Format>,
    /// The numbers as they come: in the declared format, or else in the one that they fit best.
    parse: Verdict<'t>,
    fit: Fit,
    /// No format is declared, and the other fits just as well.
    is_tied: bool,
    /// The mistake that the rows point to.
    blame: Option<Blame<'t>>,
}

impl<'a, 't> Evidence<'a, 't> {
    /// The scan has at least one token.
    pub fn gather(scan: &'a Scan<'t>) -> Self {
        let (tokens, declared) = (&scan.tokens, declared_format(&scan.tokens));
        let read_in = |format| {
            let parse = Parse::new(tokens, format);
            (parse.as_ref().map_or(Fit::None, |parse| Fit::of(scan, parse)), parse)
        };
        let ((fit, parse), is_tied) = match declared {
            Some(format) => (read_in(format), false),
            None => {
                let [standard, luogu] = FORMATS.map(read_in);
                let reach = |parse: &Verdict| parse.as_ref().map_or(0, Parse::end);
                let is_tied = standard.0 == luogu.0;
                let luogu_is_better =
                    if is_tied { reach(&luogu.1) > reach(&standard.1) } else { luogu.0 < standard.0 };
                (if luogu_is_better { luogu } else { standard }, is_tied)
            }
        };
        let blame = match &parse {
            Ok(parse) if declared.is_some() => blame::by_rows(tokens, parse),
            _ => None,
        };
        Self { scan, tokens, declared, parse, fit, is_tied, blame }
    }

    fn parse(&self) -> Option<&Parse> {
        self.parse.as_ref().ok()
    }

    fn accept_if(&self, condition: bool) -> Option<Verdict<'t>> {
        condition.then(|| self.parse.clone())
    }

    /// The error where no rule decides.
    pub fn refusal(&self) -> Note<'t> {
        match &self.parse {
            Err(note) => note.clone(),
            Ok(parse) if self.declared.is_some() => blame::refusal(self.scan, parse),
            Ok(parse) => blame::by_numbers(self.tokens, parse)
                .with(Some(Aside::NeitherFormatFits { read_in: parse.header.format })),
        }
    }
}

/// Nearly every input: each line is one record.
pub fn accept_tidy<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    text.accept_if(text.fit == Fit::Exact && text.parse()?.follows_rows(text.tokens))
}

/// `2 5 5 10 4` on a line of its own is far likelier a slip than a lost line break.
pub fn refuse_miscounted_header<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let mut header = text.tokens.row(0);
    let is_miscounted =
        is_one_off_a_header(header.len()) && header.all(|token| text.tokens.flaw(token).is_none());
    (is_miscounted && text.fit != Fit::Exact).then(|| Err(header_length(text.tokens)))
}

/// `0 1 0 0 0 0 0 0` is a whole input in either format.
pub fn refuse_both_formats<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let note = Note::new(Fault::BothFormatsFit, text.tokens.span_of(text.tokens.row(0)));
    (text.is_tied && text.fit != Fit::None).then_some(Err(note))
}

/// `2 1` for an island's `1 1`, with every other line a record: the count takes a number from the next line.
pub fn refuse_miscounted_line<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let blame = text.blame.as_ref().filter(|blame| blame.is_sole_miscount)?;
    // Joined rows, or a split last record, explain an exact fit as well as a miscount does.
    let nothing_shifted =
        text.fit == Fit::Exact && !text.parse()?.splits_a_record_before_the_last(text.tokens);
    (!nothing_shifted).then(|| Err(blame.note.clone()))
}

/// A last line of `1 5 30 2` is a route with a number too many, not a route and an output.
pub fn refuse_output_on_a_records_line<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let blame = text.blame.as_ref()?;
    let shares_row =
        text.fit == Fit::WithOutput && text.tokens.row_starting_at(text.parse()?.end()).is_none();
    shares_row.then(|| Err(blame.note.clone()))
}

/// The numbers fit as they come, wherever the lines break.
pub fn accept_whole<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    text.accept_if(text.fit <= Fit::WithOutput)
}

/// `2 5 5 10⏎4 1`: a line break in the wrong place makes a header look like the other format's.
pub fn accept_other_format<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    if text.blame.as_ref().is_some_and(|blame| blame.is_sole) {
        return None;
    }
    exact_in_other_format(text.tokens, text.declared?).map(Ok)
}

/// The statement's own sample ends inside its only route. The solver then checks that no route could matter.
pub fn accept_short_of_routes<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    text.accept_if(text.fit == Fit::ShortOfRoutes)
}

/// `2 5` above routes that have a line each: the first line was meant to be a whole header too.
pub fn refuse_short_header<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let (tokens, rows) = (text.tokens, text.tokens.row_count());
    let is_short =
        tokens.row(0).len() < HeaderLayout::SHORTEST && rows > 2 && tokens.row(rows - 2).len() == 3;
    is_short.then(|| Err(header_length(tokens)))
}
