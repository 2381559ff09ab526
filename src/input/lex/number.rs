//! One word as a whole number, exactly: `9`, `+9`, `4.0`, `1e9`, `10^9`, `1_000`.

/// Why a word cannot be used as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    NotANumber,
    Negative,
    Fraction,
    TooLarge,
    /// In `1,5,30,000` one comma may group digits while the others part numbers.
    UnclearComma,
    /// `...` where a judge left out the rest.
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

/// Whether the sign is a minus, and the rest.
fn without_sign(word: &[u8]) -> (bool, &[u8]) {
    match word {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, word),
    }
}

/// What stands before and after the first `mark`, in either case.
fn split(word: &[u8], mark: u8) -> Option<(&[u8], &[u8])> {
    let at = word.iter().position(|byte| byte.to_ascii_lowercase() == mark)?;
    Some((&word[..at], &word[at + 1..]))
}

fn parse_unsigned(word: &[u8]) -> Result<u64, Flaw> {
    const BEYOND_ANY_WORD: u64 = 1 << 30;
    if let Some((base, power)) = split(word, b'^') {
        return scaled(1, integer(base)?, integer(power)?).ok_or(Flaw::TooLarge);
    }
    let (mantissa, exponent) = split(word, b'e').unwrap_or((word, b"0"));
    let (is_negative, exponent) = without_sign(exponent);
    let exponent = integer(exponent)?.min(BEYOND_ANY_WORD) as i64 * if is_negative { -1 } else { 1 };
    let (whole, fraction) = split(mantissa, b'.').unwrap_or((mantissa, b""));
    if whole.is_empty() && fraction.is_empty() {
        return Err(Flaw::NotANumber);
    }
    // The digits are `significant` and then so many `zeros`.
    let (mut significant, mut zeros) = (Some(0), 0);
    for (place, &byte) in whole.iter().chain(fraction).enumerate() {
        match byte {
            b'0' => zeros += 1,
            b'1'..=b'9' => {
                let shifted = significant.and_then(|digits| scaled(digits, 10, zeros + 1));
                (significant, zeros) =
                    (shifted.and_then(|digits| digits.checked_add(u64::from(byte - b'0'))), 0);
            }
            _ if parts_groups(whole, place) => {}
            _ => return Err(Flaw::NotANumber),
        }
    }
    if significant == Some(0) {
        return Ok(0);
    }
    let power = u64::try_from(exponent + zeros as i64 - fraction.len() as i64).map_err(|_| Flaw::Fraction)?;
    significant.and_then(|digits| scaled(digits, 10, power)).ok_or(Flaw::TooLarge)
}

/// Whether `whole[place]` is a `_` or `'` as in `1_000_000`: after a digit, and before a group of three.
fn parts_groups(whole: &[u8], place: usize) -> bool {
    let is_before_group = matches!(
    whole.get(place..),
    Some([b'_' | b'\'', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', rest @ ..]) if !rest.first().is_some_and(u8::is_ascii_digit)
    );
    place > 0 && is_before_group
}

/// `value * base^power`, unless that overflows.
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

/// `30.000` is thirty in English and thirty thousand in German.
pub fn point_may_group(word: &str) -> bool {
    word.strip_suffix(".000").is_some_and(|whole| whole.len() <= 3 && !whole.starts_with('0'))
}
