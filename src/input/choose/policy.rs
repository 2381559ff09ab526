//! Which reading of a text wins. The two tables here are the whole policy, and in each the first row
//! that decides is final: `READINGS` says which numbers to read, and `RULES` what to make of them.

use super::choice::Choice;
use super::fit::Fit;
use super::rules::{self, Evidence, Rule, Verdict};
use super::salvage::{self, Salvage};
use crate::input::blame;
use crate::input::grammar::Parse;
use crate::input::report::{Fault, Note};
use crate::input::scan::{Scan, scan};
use crate::input::span::Span;

/// The numbers to try, how well they must fit, and whether each line must be a record. The more a
/// reading could fit by chance, the later it comes and the more it must show. Where none is accepted,
/// the error is that of all the numbers.
const READINGS: [(Numbers, Fit, Lines); 9] = [
    (Numbers::All, Fit::Exact, Lines::Any),
    (Numbers::Without(salvage::heading_number), Fit::Exact, Lines::Any),
    (Numbers::All, Fit::ShortOfRoutes, Lines::Any),
    (Numbers::Without(salvage::heading_number), Fit::WithOutput, Lines::Any),
    (Numbers::Without(salvage::line_numbers), Fit::WithOutput, Lines::Any),
    (Numbers::Without(salvage::output_column), Fit::Exact, Lines::Records),
    (Numbers::Without(salvage::second_copy), Fit::WithOutput, Lines::Any),
    (Numbers::Without(salvage::all_before_a_heading), Fit::WithOutput, Lines::Any),
    (Numbers::Without(salvage::all_before_a_header), Fit::WithOutput, Lines::Records),
];

/// How the numbers of each reading are judged. Where no rule decides, they are refused.
const RULES: [Rule; 9] = [
    rules::accept_tidy,
    rules::refuse_miscounted_header,
    rules::refuse_both_formats,
    rules::refuse_miscounted_line,
    rules::refuse_output_on_a_records_line,
    rules::accept_whole,
    rules::accept_other_format,
    rules::accept_short_of_routes,
    rules::refuse_short_header,
];

enum Numbers {
    All,
    Without(Salvage),
}

enum Lines {
    Any,
    Records,
}

/// The reading of `text` that wins, or its error.
pub fn choose(text: &str) -> Result<Choice<'_>, Note<'_>> {
    let whole = scan(text, 0)?;
    if whole.tokens.len() == 0 {
        return Err(Note::new(Fault::Empty, Span::default()));
    }
    let verdict = judge(&whole);
    for (numbers, least_fit, lines) in READINGS {
        let is_good_enough = |scan: &Scan, parse: &Parse| {
            Fit::of(scan, parse) <= least_fit
                && (matches!(lines, Lines::Any) || parse.follows_rows(&scan.tokens))
        };
        match numbers {
            Numbers::All if verdict.as_ref().is_ok_and(|parse| is_good_enough(&whole, parse)) => break,
            Numbers::All => {}
            Numbers::Without(salvage) => {
                let salvaged = salvage(&whole, &|rest, left_out| {
                    let parse = judge(&rest).ok().filter(|parse| is_good_enough(&rest, parse))?;
                    let mut choice = Choice::new(rest, parse);
                    if let Some(note) = left_out {
                        choice.scan.warnings.push(note);
                    }
                    Some(choice)
                });
                if let Some(choice) = salvaged {
                    return Ok(choice);
                }
            }
        }
    }
    match verdict {
        Ok(parse) => Ok(Choice::new(whole, parse)),
        Err(note) => Err(blame::spaced_digits(&whole.tokens).unwrap_or(note)),
    }
}

fn judge<'t>(scan: &Scan<'t>) -> Verdict<'t> {
    if scan.tokens.len() == 0 {
        return Err(Note::new(Fault::Empty, Span::default()));
    }
    let evidence = Evidence::gather(scan);
    RULES.iter().find_map(|rule| rule(&evidence)).unwrap_or_else(|| Err(evidence.refusal()))
}
