//! The rules by which a scan's numbers are accepted in some format, or refused. `policy` orders them.

use super::fit::{Fit, exact_in_other_format};
use crate::input::blame::{self, Blame, Likelihood, Slip};
use crate::input::grammar::{Parse, Verdict, declared_format, header_length};
use crate::input::lex::{Flaw, Tokens};
use crate::input::record::{FORMATS, HeaderLayout, is_one_off_a_header};
use crate::input::report::{Aside, Fault, Note, Quote};
use crate::input::scan::Scan;
use crate::model::Format;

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
    /// The one slip without which every line would be a record.
    slip: Option<Slip<'t>>,
    is_tidy: bool,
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
        let is_tidy = fit <= Fit::WithOutput && parse.as_ref().is_ok_and(|parse| parse.follows_rows(tokens));
        let slip = if is_tidy { None } else { blame::slip(tokens) };
        let blame = match &parse {
            Ok(parse) if declared.is_some() && !is_tidy => blame::by_rows(tokens, parse),
            _ => None,
        };
        Self { scan, tokens, declared, parse, fit, is_tied, blame, slip, is_tidy }
    }

    fn parse(&self) -> Option<&Parse> {
        self.parse.as_ref().ok()
    }

    /// The numbers as they come, if they fill either format.
    fn parse_that_fits(&self) -> Option<Parse> {
        let in_other_format = self.declared.and_then(|format| exact_in_other_format(self.tokens, format));
        match self.fit {
            Fit::Exact | Fit::WithOutput => self.parse().cloned(),
            Fit::ShortOfRoutes => in_other_format.or_else(|| self.parse().cloned()),
            Fit::None => in_other_format,
        }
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

/// `1 2 12...` may have been `1 2 125`, however well the numbers fit.
pub fn refuse_cut_off<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let mark = text.tokens.first_with(Flaw::CutOff)?;
    Some(Err(Note::new(Fault::CutOff(Quote(text.tokens.word(mark))), text.tokens.span(mark))))
}

/// Nearly every input: each line is one record.
pub fn accept_tidy<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    text.accept_if(text.is_tidy)
}

/// `2 2 1 2 0 3 2` is a header with its 20 split in two, and then every line is a record. But the numbers may
/// also fit as they come, as another problem. Then neither is answered.
pub fn refuse_slip_that_also_fits<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let (slip, parse) = (text.slip.as_ref()?, text.parse_that_fits()?);
    let (read_as, range) = parse.first_out_of_line(text.tokens)?;
    let is_short = parse.routes_before_end().is_some();
    let is_likelier_than_moved_breaks = match slip.likelihood {
        // The statement's own sample lacks a line, and its last is read as the exits and the start of a route.
        _ if is_short && range.end == parse.end() && !slip.is_located => false,
        Likelihood::High => true,
        Likelihood::Fair => !parse.is_only_rewrapped(text.tokens),
        Likelihood::Low => is_short && !parse.is_only_rewrapped(text.tokens),
    };
    if !is_likelier_than_moved_breaks {
        return None;
    }
    let other = Aside::AlsoFits { numbers: text.tokens.quote(range), read_as, format: parse.header.format };
    Some(Err(slip.note.clone().with(Some(other))))
}

/// `1 2 4⏎1 2 4` with a route too many: the copy is the mistake, not the last route, where reading fails.
pub fn refuse_located_slip<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let slip = text.slip.as_ref().filter(|slip| slip.is_located)?;
    text.parse_that_fits().is_none().then(|| Err(slip.note.clone()))
}

/// `2 5 5 10 4` on a line of its own is far likelier a slip than a lost line break.
pub fn refuse_miscounted_header<'t>(text: &Evidence<'_, 't>) -> Option<Verdict<'t>> {
    let header = text.tokens.row(0);
    let is_miscounted = is_one_off_a_header(header.len()) && text.tokens.are_numbers(header);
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
