//! Numbers as the map writes them, and the room that they take.

use crate::model::limits;

pub const HEADLINE_SIZE: f32 = 13.5;

/// An estimate for the system fonts, since the scene cannot measure text. DejaVu Sans is the widest of them.
pub fn text_width(text: &str, size: f32) -> f32 {
    let ems = text.chars().map(|c| match c {
        ' ' | '.' | '/' | 'i' | 'l' | 't' | 'f' => 0.36,
        '+' | '=' => 0.8,
        '\0'..='\x7f' | '×' => 0.64,
        _ => 1.0,
    });
    size * ems.sum::<f32>()
}

pub fn bold_width(text: &str, size: f32) -> f32 {
    1.07 * text_width(text, size)
}

/// Exact up to six digits, then three digits and a unit.
pub fn short(number: u64) -> String {
    if number < 1_000_000 { number.to_string() } else { rounded(number) }
}

/// Exact up to four digits.
pub fn brief(number: u64) -> String {
    if number < 10_000 { number.to_string() } else { rounded(number) }
}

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

/// "4 + 7 = 11", exactly. Terms are left out from the middle until it is no wider than `room` as a headline.
pub fn sum(costs: &[u64], room: f32) -> String {
    const MAX_TERMS: usize = 8;
    let total: u64 = costs.iter().sum();
    let with_terms = |shown: usize| {
        let mut terms: Vec<String> = costs[..shown - 1].iter().map(u64::to_string).collect();
        terms.extend((shown < costs.len()).then(|| "…".to_owned()));
        format!("{} + {} = {total}", terms.join(" + "), costs[costs.len() - 1])
    };
    let mut sums = (2..=costs.len().min(MAX_TERMS)).rev().map(with_terms);
    sums.find(|sum| bold_width(sum, HEADLINE_SIZE) <= room).unwrap_or_else(|| format!("K = {total}"))
}
