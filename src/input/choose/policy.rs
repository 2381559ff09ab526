//! Decides how a text is interpreted. The two tables here are the whole policy. `ATTEMPTS` says which numbers
//! to take as data, and `RULES` whether to accept them. In each, the first row that applies is final.

use super::cleanup::{self, Cleanup};
use super::fit::Fit;
use super::interpretation::Interpretation;
use super::rules::{self, Evidence, Rule};
use super::series::starts_like_an_input;
use crate::input::grammar::ParseResult;
use crate::input::lex::MAX_NUMBERS;
use crate::input::report::{Fault, Issue};
use crate::input::scan::{Scan, scan};
use crate::input::span::Span;

/// Each row gives a selection of the numbers, and what it must satisfy to be chosen. A selection that could
/// fit by chance comes later or has a stricter requirement. If none is chosen, the error for all the numbers
/// is reported.
const ATTEMPTS: [(Numbers, Requirement); 12] = [
    (Numbers::All, Requirement::FitsLineByLine(Fit::WithOutput)),
    (Numbers::Without(cleanup::second_copy), Requirement::Fits(Fit::WithOutput)),
    (Numbers::Without(cleanup::all_but_the_first_of_whole_tests), Requirement::Fits(Fit::WithOutput)),
    (Numbers::All, Requirement::Fits(Fit::Exact)),
    (Numbers::Without(cleanup::heading_number), Requirement::Fits(Fit::Exact)),
    (Numbers::All, Requirement::Fits(Fit::ShortOfRoutes)),
    (Numbers::Without(cleanup::heading_number), Requirement::Fits(Fit::WithOutput)),
    (Numbers::Without(cleanup::line_numbers), Requirement::Fits(Fit::WithOutput)),
    (Numbers::Without(cleanup::output_column), Requirement::FitsLineByLine(Fit::Exact)),
    (Numbers::Without(cleanup::all_but_the_first_test), Requirement::Nothing),
    (Numbers::Without(cleanup::all_before_a_heading), Requirement::WholeOrStartsLikeAnInput),
    (Numbers::Without(cleanup::all_before_a_header), Requirement::FitsLineByLine(Fit::WithOutput)),
];

/// These rules accept or refuse each selection of numbers. If no rule applies, it is refused.
const RULES: [Rule; 12] = [
    rules::refuse_cut_off,
    rules::accept_record_per_line,
    rules::refuse_ambiguous_typo,
    rules::refuse_located_typo,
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
    Without(Cleanup),
}

#[derive(Clone, Copy)]
enum Requirement {
    /// The rules accept the numbers, and they fit at least this well.
    Fits(Fit),
    /// As `Fits`, and each line must also hold exactly one record.
    FitsLineByLine(Fit),
    /// The numbers are a whole input, or at least start like one. A sample with a mistake is then chosen too,
    /// so that the error points into the sample and not at stray numbers before it.
    WholeOrStartsLikeAnInput,
    Nothing,
}

impl Requirement {
    fn is_met(self, Interpretation { scan, result }: &Interpretation) -> bool {
        let fits = |worst| result.as_ref().is_ok_and(|parse| Fit::of(scan, parse) <= worst);
        match self {
            Self::Fits(worst) => fits(worst),
            Self::FitsLineByLine(worst) => {
                fits(worst) && result.as_ref().is_ok_and(|parse| parse.follows_rows(&scan.tokens))
            }
            Self::WholeOrStartsLikeAnInput => fits(Fit::WithOutput) || starts_like_an_input(&scan.tokens),
            Self::Nothing => true,
        }
    }
}

/// Chooses the interpretation of `text`, which may hold an error. It fails only if scanning stopped at a
/// limit.
pub fn interpret(text: &str) -> Result<Interpretation<'_>, Issue<'_>> {
    let all = apply_rules(scan(text, 0, MAX_NUMBERS)?);
    for (numbers, requirement) in ATTEMPTS {
        match numbers {
            Numbers::All if requirement.is_met(&all) => break,
            Numbers::Without(cleanup) if cleanup::is_possible(&all.scan) => {
                if let Some(rest) = cleanup(&all.scan, &|rest| {
                    Some(apply_rules(rest)).filter(|rest| requirement.is_met(rest))
                }) {
                    return Ok(rest);
                }
            }
            _ => {}
        }
    }
    Ok(all)
}

fn apply_rules(scan: Scan<'_>) -> Interpretation<'_> {
    let result: ParseResult = if scan.tokens.len() == 0 {
        Err(Issue::new(Fault::Empty, Span::default()))
    } else {
        let evidence = Evidence::gather(&scan);
        RULES.iter().find_map(|rule| rule(&evidence)).unwrap_or_else(|| Err(evidence.best_error()))
    };
    Interpretation { scan, result }
}
