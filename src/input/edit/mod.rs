//! Changes a problem by rewriting its text. Only the numbers that change are touched, so comments, headings and
//! the format stay as they were.

mod change;
mod document;
mod splice;

pub use change::Edit;

use super::build::build;
use super::choose::{Accepted, Interpretation, interpret};
use super::record::HeaderLayout;
use super::report::{InputError, Issue};
use crate::model::Format;
use document::Document;

fn accept(text: &str) -> Result<Accepted<'_>, Issue<'_>> {
    interpret(text).and_then(Interpretation::accept)
}

/// Returns the text after `edit`. An edit of an island or a source that does not exist changes nothing.
///
/// # Errors
/// Fails if `text` is not a valid input, or if the edit would take it past a limit.
pub fn edit(text: &str, edit: Edit) -> Result<String, InputError> {
    let Accepted { scan, parse } = accept(text).map_err(|issue| InputError::new(&issue, text))?;
    let mut document = Document::new(&scan.tokens, &parse);
    document.apply(edit);
    let spliced = splice::splice(&document, &scan.tokens, &parse);
    if reads_as(&spliced, &document) {
        return Ok(spliced);
    }
    // If the text has unusual line breaks, adding or removing numbers may change how it is read. In that case
    // the whole text is written out again, with its comments first and then one record on each line.
    let plain = splice::plain_text(&document);
    let commented = splice::comments(text) + &plain;
    if reads_as(&commented, &document) {
        return Ok(commented);
    }
    validated(&plain).map_err(|issue| InputError::new(&issue, &plain))?;
    Ok(plain)
}

fn validated(text: &str) -> Result<Accepted<'_>, Issue<'_>> {
    let mut accepted = accept(text)?;
    build(&accepted.scan.tokens, &accepted.parse, &mut accepted.scan.warnings)?;
    Ok(accepted)
}

/// Whether `text` is a valid input that has exactly the numbers of `document`.
fn reads_as(text: &str, document: &Document) -> bool {
    validated(text).is_ok_and(|Accepted { scan, parse }| {
        let meant = document.lines.iter().flat_map(|line| &line.values);
        parse.header.format == document.format
            && parse.routes_before_end().is_none()
            && meant.eq(&scan.tokens.values[..parse.end()])
    })
}

/// The `w` and `d` in the header of a valid text in the standard format. It has them even if it has no islands.
pub fn header_limits(text: &str) -> Option<[u64; 2]> {
    let Accepted { scan, parse } = accept(text).ok()?;
    (parse.header.format == Format::Standard)
        .then(|| [HeaderLayout::STORAGE, HeaderLayout::SHIPMENT_LIMIT].map(|at| scan.tokens.values[at]))
}

/// The records of the first test, one on each line, with no comment, prose or expected output.
/// Returns `None` if `text` is not a valid input.
pub fn records_only(text: &str) -> Option<String> {
    let Accepted { scan, parse } = accept(text).ok()?;
    Some(splice::plain_text(&Document::new(&scan.tokens, &parse)))
}
