//! An error names the line where the mistake was made, in the problem's words.

use crate::instance::{Instance, write_rows};
use crate::{LUOGU_SAMPLE, SAMPLE, refused, solved, with_line};
use fastrand::Rng;

#[track_caller]
fn assert_error_on(text: &str, line: u32, words: &str) {
    let error = refused(text);
    assert!(error.line == line && error.message.contains(words), "{error}");
}

#[test]
fn each_kind_of_mistake_is_explained_on_its_line() {
    for (line, replacement, words) in [
        (1, "2 5 5 10 4", "The header has 5 numbers"),
        (1, "2 5 5 10 4 1 1", "The header has 7 numbers"),
        (1, "2 5 5 ten 4 1", "found “ten”"),
        (1, "2 5 5 10\u{202f}000 4 1", "“10 000” looks like one number"),
        (1, "2 5 5 #N/A 4 1", "found “#N/A”"),
        (2, "4", "calls for 2 numbers as the cargo amounts, but this line has 1"),
        (2, "4 3 7", "but this line has 3"),
        (3, "9 9", "calls for 1 number as the special amounts"),
        (4, "2 1", "Island 1 lists 2 sources, but 1 follows"),
        (4, "1 1 2", "Island 1 lists 1 source, but 2 follow"),
        (5, "1 0", "Sources count from 1"),
        (5, "1 3", "special cargo is not listed"),
        (6, "O", "Was a letter typed for a digit?"),
        (6, "none", "“none” is not a line of numbers"),
        (9, "3 4 5", "lists 3 exits, but 2 follow"),
        (10, "0 3 5", "Islands count from 1"),
        (10, "1 6 5", "There is no island 6 for route 1: the header says 5 islands"),
        (11, "2 3", "Route 2 needs 3 numbers"),
        (12, "3 4 -7", "negative"),
        (12, "3 4 7.5", "whole"),
        (12, "3 4 7 km", "found “km”"),
        (14, "1 5 30 2", "Route 5 needs 3 numbers"),
        (14, "1 5 30 km", "found “km”"),
    ] {
        assert_error_on(&with_line(SAMPLE, line, replacement), line as u32, words);
    }
    assert_error_on(&format!("{SAMPLE}1 4 1\n"), 15, "The header says 5 routes; this is a sixth");
    assert_error_on(&format!("{SAMPLE}9\n9\n"), 15, "leaves 2 numbers over");
    assert_error_on(&with_line(SAMPLE, 14, ""), 13, "ends after 4 of them");
    assert_error_on(&SAMPLE.replacen("\n0\n", "\n", 1), 8, "A line is missing here or above");
    assert_error_on(&with_line(SAMPLE, 6, ""), 6, "Write 0 for an island with no sources");
    assert_error_on(&with_line(SAMPLE, 6, "0\n0"), 7, "the line too many could be another");
    assert_error_on(
        &with_line(&with_line(SAMPLE, 8, "2 1 2\n0"), 7, "1 1"),
        15,
        "“2 4 5” was read as route 1, and could be either",
    );
    assert_error_on(&with_line(SAMPLE, 1, ""), 2, "The header seems to be missing");
    assert_error_on(&with_line(SAMPLE, 1, "2 5"), 1, "The header has 2 numbers");
    assert_error_on(&with_line(SAMPLE, 1, "2 5 5 10 4 1 (n m e w d x)"), 1, "found “n”");
    assert_error_on(
        &with_line(LUOGU_SAMPLE, 1, "2 4 1 1"),
        3,
        "calls for 4 numbers as the values of w, but this line has 3",
    );
    assert_error_on(&with_line(LUOGU_SAMPLE, 1, "2 2 1 1"), 3, "calls for 2 numbers as the values of w");
    // A faulty sample is not passed over for the next one.
    assert_error_on(&format!("{}Input 2\n{SAMPLE}", with_line(SAMPLE, 11, "2 3")), 11, "Route 2");
    assert_error_on(&with_line(SAMPLE, 4, "5 5 5 5\n1 1"), 4, "a line too many");
    assert_error_on(&with_line(LUOGU_SAMPLE, 5, "1 1"), 5, "needs its exit flag");
    assert_error_on(&with_line(LUOGU_SAMPLE, 5, "1 1 2"), 5, "1 for an exit or 0");
    assert_error_on("2 5 5 10 4 1\n4 3\n9\n1 1\n", 4, "ends before island 2's sources");
}

#[test]
fn a_mistake_is_found_past_harmless_line_breaks() {
    assert_error_on(&with_line(&with_line(SAMPLE, 11, "2 3"), 2, "4\n3"), 12, "Route 2 needs 3 numbers");
    assert_error_on(&with_line(&with_line(SAMPLE, 12, "3 9 7"), 2, "4\n3"), 13, "no island 9");
    assert_error_on(&with_line(SAMPLE, 12, "3 9 7").replace(' ', "\n"), 27, "no island 9");
}

#[test]
fn a_number_lost_or_added_is_reported_on_its_own_line() {
    let (mut tried, mut elsewhere) = (0, Vec::new());
    for seed in 0..4000 {
        let mut rng = Rng::with_seed(seed);
        let mut rows = Instance::random(&mut rng, 8).rows();
        let line = rng.usize(1..rows.len() - 1);
        let place = rng.usize(0..rows[line].len());
        if rng.bool() {
            rows[line].insert(place, rng.u64(1..4))
        } else {
            _ = rows[line].remove(place)
        }
        let output = if rng.bool() { "7\n" } else { "" };
        let text = write_rows(&rows) + output;
        match sealift::solve(&text) {
            _ if rows[line].is_empty() => continue,
            Ok(solution) => {
                assert!(place == 0 || !solution.warnings.is_empty(), "silently answered {text:?}");
                elsewhere.push(text);
            }
            Err(error) if error.0.line as usize != line + 1 => elsewhere.push(text),
            Err(_) => {}
        }
        tried += 1;
    }
    // A changed count can make a line valid as it stands, and then nothing marks it.
    assert!(elsewhere.len() * 50 < tried, "{} of {tried}, as {:?}", elsewhere.len(), &elsewhere[..8]);
}

#[test]
fn a_short_input_is_answered_only_if_no_route_could_matter() {
    let warning = &solved("2 2 1 10 10 1\n5 5\n3\n1 1\n2 1 2\n1 2 4\n").warnings[0];
    assert_eq!((warning.code, warning.line), ("routes-missing", 6));
    assert!(warning.message.contains("the answer is 0 if only routes are missing"));
    assert!(warning.message.contains("“1 2” was read as the exits, and “4” as the start of a route"));
    assert_eq!(solved("1 2 3 5 5 0\n5\n1 1\n0\n1 1\n1 2 4\n2 1").answer, Some(0));
    // A route of cost 0 would give the answer 0 here too, but it is a route.
    assert_error_on("1 2 2 5 5 0\n5\n1 1\n0\n1 2\n1 2 0\n", 6, "could change the answer");
    assert_error_on("1 2 1 1\n1 1\n5 5\n5 5\n1 1 1\n1 2 0\n", 6, "could change the answer");
}

#[test]
fn a_text_that_fits_both_formats_is_refused() {
    assert_eq!(refused("0 1 0 0 0 0 0 0").code, "ambiguous-format");
}

#[test]
fn positions_count_every_kind_of_line_end_and_utf16_columns() {
    let error = refused("2 5 5 10 4 1\r\n4 3\r9\u{2028}\n𝟏 1x\n");
    assert_eq!((error.line, error.column, error.length), (5, 4, 2));
}

#[test]
fn quoted_text_is_shortened_and_has_no_control_characters() {
    let error = refused(&with_line(SAMPLE, 14, &format!("1 5 3\u{1b}[2J{}", "{0}x".repeat(9000))));
    assert!(error.message.len() < 200 && !error.message.contains('\u{1b}'), "{error}");
    let error = refused(&with_line(SAMPLE, 14, &format!("1 5 3\u{202e}{}", "x".repeat(9000))));
    assert!(error.message.contains("“3\u{fffd}xxx") && error.message.contains("x…”"), "{error}");
}

#[test]
fn a_diagnostic_is_serialised_in_every_language() {
    let error = serde_json::to_value(refused(&with_line(SAMPLE, 12, "3 4 -7"))).unwrap();
    assert_eq!(error["messages"], serde_json::json!({ "en": error["message"], "zh": error["messageZh"] }));
    assert!(error["messages"]["zh"].as_str().unwrap().contains("负数"));
}
