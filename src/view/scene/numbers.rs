//! Numbers as the map writes them, and the room that text takes.

use crate::model::limits;

/// An estimate for the system fonts, since the scene cannot measure text. DejaVu Sans is the widest of them.
pub fn text_width(text: &str, size: f32) -> f32 {
    let ems = text.chars().map(|c| match c {
        ' ' | '.' | ',' | ':' | '/' | 'i' | 'l' => 0.34,
        't' | 'f' | 'r' => 0.42,
        '+' | '=' | 'm' | 'w' => 0.86,
        '\0'..='\x7f' | '×' => 0.64,
        _ => 1.0,
    });
    size * ems.sum::<f32>()
}

pub fn bold_width(text: &str, size: f32) -> f32 {
    1.1 * text_width(text, size)
}

/// "1,234,567".
pub fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// Exact up to seven digits. A longer number is rounded, as in "12.3M".
pub fn amount(number: u64) -> String {
    if number < 10_000_000 { grouped(number) } else { rounded(number) }
}

/// Exact up to four digits.
pub fn brief(number: u64) -> String {
    if number < 10_000 { grouped(number) } else { rounded(number) }
}

/// Rounds down to three digits and a unit. A limit that no cargo could reach is written as infinite.
pub fn rounded(number: u64) -> String {
    if number > limits::CARGO {
        return "∞".to_owned();
    }
    let (mut hundredths, mut unit) = (number * 100, "");
    for larger in ["k", "M", "G", "T", "P"] {
        if hundredths >= 100_000 {
            (hundredths, unit) = (hundredths / 1000, larger);
        }
    }
    match (hundredths / 100, hundredths / 10 % 10) {
        (whole @ ..100, tenth @ 1..) => format!("{whole}.{tenth}{unit}"),
        (whole, _) => format!("{whole}{unit}"),
    }
}

/// "4 + 7 = 11", or the total alone if the sum has one term or would be hard to take in at a glance.
pub fn sum(costs: &[u64]) -> String {
    const MAX_CHARACTERS: usize = 16;
    let total = grouped(costs.iter().sum());
    let terms: Vec<String> = costs.iter().copied().map(grouped).collect();
    let written = format!("{} = {total}", terms.join(" + "));
    if costs.len() > 1 && written.len() <= MAX_CHARACTERS { written } else { total }
}
