//! Which reading of a text wins. The two tables here are the whole policy, and in each the first row
//! that decides is final: `READINGS` says which numbers to read, and `RULES` what to make of them.

use super::choice::Judged;
use super::fit::Fit;
use super::rules::{self, Evidence, Rule};
use super::salvage::{self, Salvage};
use super::series::opens_like_an_input;
use crate::input::grammar::Verdict;
use crate::input::lex::MAX_NUMBERS;
use crate::input::report::{Fault, Note};
use crate::input::scan::{Scan, scan};
use crate::input::span::Span;

/// The numbers to try, and what they must show to win. The more a reading could fit by chance, the later
/// it comes or the more it must show. Where none wins, the error is that of all the numbers.
const READINGS: [(Numbers, Demand); 12] = [
    (Numbers::All, Demand::Tidy(Fit::WithOutput)),
    (Numbers::Without(salvage::second_copy), Demand::Fits(Fit::WithOutput)),
    (Numbers::Without(salvage::all_but_the_first_of_whole_tests), Demand::Fits(Fit::WithOutput)),
    (Numbers::All, Demand::Fits(Fit::Exact)),
    (Numbers::Without(salvage::heading_number), Demand::Fits(Fit::Exact)),
    (Numbers::All, Demand::Fits(Fit::ShortOfRoutes)),
    (Numbers::Without(salvage::heading_number), Demand::Fits(Fit::WithOutput)),
    (Numbers::Without(salvage::line_numbers), Demand::Fits(Fit::WithOutput)),
    (Numbers::Without(salvage::output_column), Demand::Tidy(Fit::Exact)),
    (Numbers::Without(salvage::all_but_the_first_test), Demand::Nothing),
    (Numbers::Without(salvage::all_before_a_heading), Demand::WholeOrOpensLikeAnInput),
    (Numbers::Without(salvage::all_before_a_header), Demand::Tidy(Fit::WithOutput)),
];

/// How the numbers of each reading are judged. Where no rule decides, they are refused.
const RULES: [Rule; 12] = [
    rules::refuse_cut_off,
    rules::accept_tidy,
    rules::refuse_slip_that_also_fits,
    rules::refuse_located_slip,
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

#[derive(Clone, Copy)]
enum Demand {
    /// The rules accept the numbers, which fit at least so well.
    Fits(Fit),
    /// That, and each line is one record.
    Tidy(Fit),
    /// A sample that has a mistake wins too, so that the error is its own.
    WholeOrOpensLikeAnInput,
    Nothing,
}

impl Demand {
    fn is_met(self, Judged { scan, verdict }: &Judged) -> bool {
        let fits = |least| verdict.as_ref().is_ok_and(|parse| Fit::of(scan, parse) <= least);
        match self {
            Self::Fits(least) => fits(least),
            Self::Tidy(least) => {
                fits(least) && verdict.as_ref().is_ok_and(|parse| parse.follows_rows(&scan.tokens))
            }
            Self::WholeOrOpensLikeAnInput => fits(Fit::WithOutput) || opens_like_an_input(&scan.tokens),
            Self::Nothing => true,
        }
    }
}

/// The reading of `text` that wins. It fails only where the text is past a limit and was not read at all.
pub fn winner(text: &str) -> Result<Judged<'_>, Note<'_>> {
    let all = judge(scan(text, 0, MAX_NUMBERS)?);
    for (numbers, demand) in READINGS {
        match numbers {
            Numbers::All if demand.is_met(&all) => break,
            Numbers::Without(salvage) if salvage::is_possible(&all.scan) => {
                if let Some(rest) =
                    salvage(&all.scan, &|rest| Some(judge(rest)).filter(|rest| demand.is_met(rest)))
                {
                    return Ok(rest);
                }
            }
            _ => {}
        }
    }
    Ok(all)
}

fn judge(scan: Scan<'_>) -> Judged<'_> {
    let verdict: Verdict = if scan.tokens.len() == 0 {
        Err(Note::new(Fault::Empty, Span::default()))
    } else {
        let evidence = Evidence::gather(&scan);
        RULES.iter().find_map(|rule| rule(&evidence)).unwrap_or_else(|| Err(evidence.refusal()))
    };
    Judged { scan, verdict }
}
