//! The rules that accept a scan's numbers in some format, or refuse them. `policy` gives their order.

use super::fit::{Fit, exact_in_other_format};
use crate::input::grammar::{Parse, ParseResult, declared_format, header_length};
use crate::input::lex::{Flaw, Tokens};
use crate::input::locate::{self, Likelihood, RowMismatch, Typo};
use crate::input::record::{FORMATS, HeaderLayout, is_one_off_a_header};
use crate::input::report::{Fault, Hint, Issue, Quote};
use crate::input::scan::Scan;
use crate::model::Format;

/// A rule returns `None` to leave the decision to the next rule.
pub type Rule = for<'t> fn(&Evidence<'_, 't>) -> Option<ParseResult<'t>>;

/// The facts about a scan that the rules use.
pub struct Evidence<'a, 't> {
    scan: &'a Scan<'t>,
    tokens: &'a Tokens<'t>,
    /// The format implied by the length of the first row.
    declared: Option<Format>,
    /// The result of parsing with line breaks ignored, in the declared format or else in the one that fits
    /// best.
    parse: ParseResult<'t>,
    fit: Fit,
    /// The first row implies no format, and both formats fit equally well.
    is_tied: bool,
    /// The mistake found by aligning rows with records.
    mismatch: Option<RowMismatch<'t>>,
    /// A single typo that explains why the lines do not hold one record each.
    typo: Option<Typo<'t>>,
    has_record_per_line: bool,
}

impl<'a, 't> Evidence<'a, 't> {
    /// `scan` must have at least one token.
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
                let reach = |parse: &ParseResult| parse.as_ref().map_or(0, Parse::end);
                let is_tied = standard.0 == luogu.0;
                let luogu_is_better =
                    if is_tied { reach(&luogu.1) > reach(&standard.1) } else { luogu.0 < standard.0 };
                (if luogu_is_better { luogu } else { standard }, is_tied)
            }
        };
        let has_record_per_line =
            fit <= Fit::WithOutput && parse.as_ref().is_ok_and(|parse| parse.follows_rows(tokens));
        let typo = if has_record_per_line { None } else { locate::single_typo(tokens) };
        let mismatch = match &parse {
            Ok(parse) if declared.is_some() && !has_record_per_line => locate::by_rows(tokens, parse),
            _ => None,
        };
        Self { scan, tokens, declared, parse, fit, is_tied, mismatch, typo, has_record_per_line }
    }

    fn parse(&self) -> Option<&Parse> {
        self.parse.as_ref().ok()
    }

    /// Returns the records if the numbers fit either format with line breaks ignored.
    fn parse_that_fits(&self) -> Option<Parse> {
        let in_other_format = self.declared.and_then(|format| exact_in_other_format(self.tokens, format));
        match self.fit {
            Fit::Exact | Fit::WithOutput => self.parse().cloned(),
            Fit::ShortOfRoutes => in_other_format.or_else(|| self.parse().cloned()),
            Fit::None => in_other_format,
        }
    }

    fn accept_if(&self, condition: bool) -> Option<ParseResult<'t>> {
        condition.then(|| self.parse.clone())
    }

    /// The error to report if no rule applies.
    pub fn best_error(&self) -> Issue<'t> {
        match &self.parse {
            Err(issue) => issue.clone(),
            Ok(parse) if self.declared.is_some() => locate::best_error(self.scan, parse),
            Ok(parse) => locate::by_numbers(self.tokens, parse)
                .with(Some(Hint::NeitherFormatFits { read_in: parse.header.format })),
        }
    }
}

/// Refuses a text that a judge cut short, however well it fits, since `1 2 12...` may have been `1 2 125`.
pub fn refuse_cut_off<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    let mark = evidence.tokens.first_with(Flaw::CutOff)?;
    Some(Err(Issue::new(Fault::CutOff(Quote(evidence.tokens.word(mark))), evidence.tokens.span(mark))))
}

/// Accepts the usual case, in which each line holds one record.
pub fn accept_record_per_line<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    evidence.accept_if(evidence.has_record_per_line)
}

/// Refuses a text that has two plausible meanings. For example, the header `2 2 1 2 0 3 2` may be
/// `2 2 1 20 3 2` with a stray space, while the same numbers, with line breaks ignored, form another valid
/// problem. The error describes both.
pub fn refuse_ambiguous_typo<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    let (typo, parse) = (evidence.typo.as_ref()?, evidence.parse_that_fits()?);
    let (read_as, range) = parse.first_out_of_line(evidence.tokens)?;
    let is_short = parse.routes_before_end().is_some();
    let is_likelier_than_moved_breaks = match typo.likelihood {
        // The statement's sample lacks a line, and its last line is read as the exits and the start of a
        // route. It must still be accepted.
        _ if is_short && range.end == parse.end() && !typo.is_located => false,
        Likelihood::High => true,
        Likelihood::Fair => !parse.is_only_rewrapped(evidence.tokens),
        Likelihood::Low => is_short && !parse.is_only_rewrapped(evidence.tokens),
    };
    if !is_likelier_than_moved_breaks {
        return None;
    }
    let other =
        Hint::AlsoFits { numbers: evidence.tokens.quote(range), read_as, format: parse.header.format };
    Some(Err(typo.issue.clone().with(Some(other))))
}

/// Reports a typo on its own line. If the route `1 2 4` appears twice and there is one route too many, the
/// error points at the copy, and not at the last route, where parsing fails.
pub fn refuse_located_typo<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    let typo = evidence.typo.as_ref().filter(|typo| typo.is_located)?;
    evidence.parse_that_fits().is_none().then(|| Err(typo.issue.clone()))
}

/// Refuses a first line such as `2 5 5 10 4`. A missing number is far more likely than an extra line break.
pub fn refuse_miscounted_header<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    let header = evidence.tokens.row(0);
    let is_miscounted = is_one_off_a_header(header.len()) && evidence.tokens.are_numbers(header);
    (is_miscounted && evidence.fit != Fit::Exact).then(|| Err(header_length(evidence.tokens)))
}

/// Refuses a text such as `0 1 0 0 0 0 0 0`, which is a whole input in either format.
pub fn refuse_both_formats<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    let issue = Issue::new(Fault::BothFormatsFit, evidence.tokens.span_of(evidence.tokens.row(0)));
    (evidence.is_tied && evidence.fit != Fit::None).then_some(Err(issue))
}

/// Refuses a line with a wrong count when all other lines are valid. If an island's `1 1` is typed as `2 1`,
/// parsing would otherwise take a source from the next line.
pub fn refuse_miscounted_line<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    let mismatch = evidence.mismatch.as_ref().filter(|mismatch| mismatch.is_only_a_wrong_count)?;
    // If the numbers fit exactly and no record borrows from the next row, the cause may be only a lost line
    // break, so the text is not refused.
    let nothing_shifted =
        evidence.fit == Fit::Exact && !evidence.parse()?.splits_a_record_before_the_last(evidence.tokens);
    (!nothing_shifted).then(|| Err(mismatch.issue.clone()))
}

/// Refuses a last line such as `1 5 30 2`. It is a route with an extra number, not a route and an output.
pub fn refuse_output_on_a_records_line<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    let mismatch = evidence.mismatch.as_ref()?;
    let shares_row =
        evidence.fit == Fit::WithOutput && evidence.tokens.row_starting_at(evidence.parse()?.end()).is_none();
    shares_row.then(|| Err(mismatch.issue.clone()))
}

/// Accepts numbers that form a whole input once line breaks are ignored.
pub fn accept_whole<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    evidence.accept_if(evidence.fit <= Fit::WithOutput)
}

/// Accepts the other format if it fits exactly. In `2 5 5 10⏎4 1`, a misplaced line break makes a standard
/// header look like a Luogu one.
pub fn accept_other_format<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    if evidence.mismatch.as_ref().is_some_and(|mismatch| mismatch.is_only_mistake) {
        return None;
    }
    exact_in_other_format(evidence.tokens, evidence.declared?).map(Ok)
}

/// Accepts a text that ends before its last route, as the statement's sample does. The solver then checks
/// that the missing routes could not change the answer.
pub fn accept_short_of_routes<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    evidence.accept_if(evidence.fit == Fit::ShortOfRoutes)
}

/// Reports a first line such as `2 5` as a short header, if the routes below it have one line each.
pub fn refuse_short_header<'t>(evidence: &Evidence<'_, 't>) -> Option<ParseResult<'t>> {
    let (tokens, rows) = (evidence.tokens, evidence.tokens.row_count());
    let is_short =
        tokens.row(0).len() < HeaderLayout::SHORTEST && rows > 2 && tokens.row(rows - 2).len() == 3;
    is_short.then(|| Err(header_length(tokens)))
}
