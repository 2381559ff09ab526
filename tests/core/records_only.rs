//! An exercise's link holds the input's records, and nothing that came with them.

use crate::{LUOGU_SAMPLE, SAMPLE, solved};
use sealift::internal::records_only;

#[test]
fn outputs_prose_and_further_tests_are_left_out() {
    for input in [SAMPLE, LUOGU_SAMPLE] {
        let records = records_only(input).unwrap();
        assert!(records.split_whitespace().eq(input.split_whitespace()));
        assert_eq!(solved(&records).answer, solved(input).answer);
        for text in [
            format!("{input}\n777\n"),
            format!("Sample Input\n```\n{input}\n```\nSample Output\n777\n"),
            format!("The answer is 777.\n{input}"),
            format!("{input}\n{input}"),
            format!("{} 777", input.replace('\n', " ")),
        ] {
            assert_eq!(records_only(&text).as_ref(), Some(&records), "{text}");
        }
    }
}

#[test]
fn a_text_with_a_mistake_has_no_records() {
    assert_eq!(records_only("1 2 x"), None);
}
