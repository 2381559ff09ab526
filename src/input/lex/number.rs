//! Parses one word as an exact whole number. It accepts `9`, `+9`, `4.0`, `1e9`, `10^9` and `1_000`.

/// Why a word cannot be used as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    NotANumber,
    Negative,
    Fraction,
    TooLarge,
    /// In `1,5,30,000`, one comma seems to group digits while the others separate numbers.
    UnclearComma,
    /// The word is the `...` that a judge shows in place of the rest of a long test.
    CutOff,
}

/// No floating point is involved, so `1e18` and `9007199254740993.0` keep every digit.
pub fn parse(word: &str) -> Result<u64, Flaw> {
    if all_digits(word) {
        return integer(word.as_bytes());
    }
    let (is_negative, magnitude) = without_sign(word.as_bytes());
    match parse_unsigned(magnitude) {
        Ok(1..) | Err(Flaw::Fraction | Flaw::TooLarge) if is_negative => Err(Flaw::Negative),
        result => result,
    }
}

/// Strips a leading sign. Returns whether it was a minus, and the rest of the word.
fn without_sign(word: &[u8]) -> (bool, &[u8]) {
    match word {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, word),
    }
}

/// Splits `word` at the first `mark`, ignoring letter case.
fn split(word: &[u8], mark: u8) -> Option<(&[u8], &[u8])> {
    let at = word.iter().position(|byte| byte.to_ascii_lowercase() == mark)?;
    Some((&word[..at], &word[at + 1..]))
}

fn parse_unsigned(word: &[u8]) -> Result<u64, Flaw> {
    const MAX_EXPONENT: u64 = 1 << 30;
    if let Some((base, power)) = split(word, b'^') {
        return scaled(1, integer(base)?, integer(power)?).ok_or(Flaw::TooLarge);
    }
    let (mantissa, exponent) = split(word, b'e').unwrap_or((word, b"0"));
    let (is_negative, exponent) = without_sign(exponent);
    let exponent = integer(exponent)?.min(MAX_EXPONENT) as i64 * if is_negative { -1 } else { 1 };
    let (whole, fraction) = split(mantissa, b'.').unwrap_or((mantissa, b""));
    if whole.is_empty() && fraction.is_empty() {
        return Err(Flaw::NotANumber);
    }
    // Trailing zeros are counted apart from the significant digits, so that `5.000000000000000000000` does
    // not overflow.
    let (mut significant, mut zeros) = (Some(0), 0);
    for (index, &byte) in whole.iter().chain(fraction).enumerate() {
        match byte {
            b'0' => zeros += 1,
            b'1'..=b'9' => {
                let shifted = significant.and_then(|digits| scaled(digits, 10, zeros + 1));
                (significant, zeros) =
                    (shifted.and_then(|digits| digits.checked_add(u64::from(byte - b'0'))), 0);
            }
            _ if separates_groups(whole, index) => {}
            _ => return Err(Flaw::NotANumber),
        }
    }
    if significant == Some(0) {
        return Ok(0);
    }
    let power = u64::try_from(exponent + zeros as i64 - fraction.len() as i64).map_err(|_| Flaw::Fraction)?;
    significant.and_then(|digits| scaled(digits, 10, power)).ok_or(Flaw::TooLarge)
}

/// Whether `whole[index]` is a `_` or `'` between a digit and a group of three digits, as in `1_000`.
fn separates_groups(whole: &[u8], index: usize) -> bool {
    let is_before_group = matches!(
    whole.get(index..),
    Some([b'_' | b'\'', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', rest @ ..]) if !rest.first().is_some_and(u8::is_ascii_digit)
    );
    index > 0 && is_before_group
}

/// Returns `value * base^power`, or `None` if that overflows.
fn scaled(value: u64, base: u64, power: u64) -> Option<u64> {
    if value == 0 { Some(0) } else { base.checked_pow(u32::try_from(power).ok()?)?.checked_mul(value) }
}

fn integer(digits: &[u8]) -> Result<u64, Flaw> {
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
        return Err(Flaw::NotANumber);
    }
    let append = |value: u64, digit: &u8| value.checked_mul(10)?.checked_add(u64::from(digit - b'0'));
    digits.iter().try_fold(0, append).ok_or(Flaw::TooLarge)
}

pub fn all_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether the point may be a thousands separator. `30.000` is thirty in English, but thirty thousand in
/// German.
pub fn point_may_group(word: &str) -> bool {
    word.strip_suffix(".000").is_some_and(|whole| whole.len() <= 3 && !whole.starts_with('0'))
}
