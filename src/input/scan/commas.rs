//! Decides whether a comma separates two numbers (`1,2`) or groups the digits of one (`30,000`).

use crate::input::lex::{Flaw, Kind, Word};
use crate::input::record::format_with_header_of;

/// Remembers whether earlier rows used commas to separate numbers.
#[derive(Default)]
pub struct Commas {
    separate_numbers: bool,
}

impl Commas {
    /// Joins each `30,000` in a row into one word, calling `on_join` with it.
    ///
    /// `1,200,300` is a list only where it fills its row and the text is known to be comma-separated.
    pub fn resolve(&mut self, words: &mut Vec<Word>, is_first_row: bool, mut on_join: impl FnMut(&Word)) {
        let (mut start, mut kept) = (0, 0);
        while start < words.len() {
            let length = 1 + words[start + 1..].iter().take_while(|word| word.after_comma).count();
            let fills_row = length == words.len();
            let is_header = is_first_row && format_with_header_of(length).is_some();
            let run = &mut words[start..start + length];
            let padded_group = run[1..].iter().any(|word| word.leading_zero && word.digits >= 3);
            let is_list = fills_row && (self.separate_numbers || is_header) && !padded_group;
            if looks_grouped(run) && !is_list {
                words[kept] = join(run);
                on_join(&words[kept]);
                kept += 1;
            } else {
                self.separate_numbers |= length > 1;
                if padded_group && !run[0].leading_zero {
                    run[0].kind = Kind::Flawed(Flaw::UnclearComma);
                    run[0].span = run[0].span.to(run[length - 1].span);
                }
                words.copy_within(start..start + length, kept);
                kept += length;
            }
            start += length;
        }
        words.truncate(kept);
    }
}

fn looks_grouped(run: &[Word]) -> bool {
    let [first, groups @ ..] = run else { return false };
    !groups.is_empty()
        && matches!(first.kind, Kind::Number(1..1000))
        && !first.leading_zero
        && groups.iter().all(|group| group.digits == 3)
}

fn join(run: &[Word]) -> Word {
    let value = run.iter().try_fold(0u64, |total, word| match word.kind {
        Kind::Number(group) => total.checked_mul(1000)?.checked_add(group),
        _ => None,
    });
    Word {
        kind: value.map_or(Kind::Flawed(Flaw::TooLarge), Kind::Number),
        span: run[0].span.to(run[run.len() - 1].span),
        ..run[0]
    }
}
