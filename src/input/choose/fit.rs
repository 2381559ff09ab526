//! How well a scan's numbers fill a format.

use crate::input::grammar::{Ending, Parse};
use crate::input::lex::Tokens;
use crate::input::scan::{Expected, Scan};
use crate::model::Format;

/// The variants are ordered from the best fit to the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Exact,
    /// One number is left over, and can be the expected output.
    WithOutput,
    ShortOfRoutes,
    None,
}

impl Fit {
    pub fn of(scan: &Scan, parse: &Parse) -> Self {
        match parse.ending {
            Ending::Exact => Self::Exact,
            _ if scan.outputs.is_empty() && trailing_output(&scan.tokens, parse).is_some() => {
                Self::WithOutput
            }
            _ if parse.routes_before_end().is_some() => Self::ShortOfRoutes,
            _ => Self::None,
        }
    }
}

/// Returns the expected output, if exactly one number follows a complete input.
pub fn trailing_output(tokens: &Tokens, parse: &Parse) -> Option<Expected> {
    let is_alone = matches!(parse.ending, Ending::Leftover) && parse.end() + 1 == tokens.len();
    if is_alone { Expected::at(tokens, parse.end()) } else { None }
}

/// Parses the numbers in the other format, and returns the result if they fit it exactly.
pub fn exact_in_other_format(tokens: &Tokens, format: Format) -> Option<Parse> {
    let other = if format == Format::Luogu { Format::Standard } else { Format::Luogu };
    Parse::new(tokens, other).ok().filter(|parse| matches!(parse.ending, Ending::Exact))
}
