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
        return integer(word);
    }
    if !word.bytes().any(|byte| byte.is_ascii_digit()) {
        return Err(Flaw::NotANumber);
    }
    if let Some(magnitude) = word.strip_prefix('-') {
        return match parse_unsigned(magnitude) {
            same @ (Ok(0) | Err(Flaw::NotANumber)) => same,
            _ => Err(Flaw::Negative),
        };
    }
    parse_unsigned(word.strip_prefix('+').unwrap_or(word))
}

fn parse_unsigned(word: &str) -> Result<u64, Flaw> {
    if let Some((base, power)) = word.split_once('^') {
        let (base, power) = (integer(base)?, integer(power)?);
        return u32::try_from(power).ok().and_then(|power| base.checked_pow(power)).ok_or(Flaw::TooLarge);
    }
    let (mantissa, exponent) = match word.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, signed_exponent(exponent)?),
        None => (word, 0),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = ungroup(whole) + fraction;
    if !all_digits(&digits) {
        return Err(Flaw::NotANumber);
    }
    let significant = digits.trim_end_matches('0');
    if significant.is_empty() {
        return Ok(0);
    }
    let zeros = exponent + (digits.len() - significant.len()) as i64 - fraction.len() as i64;
    let scale = 10u64.checked_pow(u32::try_from(zeros).map_err(|_| Flaw::Fraction)?);
    scale.and_then(|scale| integer(significant).ok()?.checked_mul(scale)).ok_or(Flaw::TooLarge)
}

/// Drops the `_` or `'` of `1_000_000`, but only from between groups of three.
fn ungroup(whole: &str) -> String {
    let groups = || whole.split(['_', '\'']);
    let regular = groups().skip(1).all(|group| group.len() == 3) && !whole.starts_with(['_', '\'']);
    if regular { groups().collect() } else { whole.to_owned() }
}

fn signed_exponent(text: &str) -> Result<i64, Flaw> {
    const BEYOND_ANY_WORD: u64 = 1 << 30;
    let size = integer(text.strip_prefix(['+', '-']).unwrap_or(text))?.min(BEYOND_ANY_WORD) as i64;
    Ok(if text.starts_with('-') { -size } else { size })
}

fn integer(digits: &str) -> Result<u64, Flaw> {
    if !all_digits(digits) {
        return Err(Flaw::NotANumber);
    }
    digits.parse().map_err(|_| Flaw::TooLarge)
}

pub fn all_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `30.000` is thirty in English and thirty thousand in German.
pub fn point_may_group(word: &str) -> bool {
    word.strip_suffix(".000").is_some_and(|whole| whole.len() <= 3 && !whole.starts_with('0'))
}
