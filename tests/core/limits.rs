//! Inputs up to each limit work, and an input over a limit gets an error that names it.

use crate::{refused, solved};

#[test]
fn each_limit_is_named() {
    for (text, line, words) in [
        ("1 5001 0 1 1 0\n1\n", 1, "the limit is 5000 islands"),
        ("100001 1 0 1 1 0\n", 1, "the limit is 100000 sources"),
        ("60000 1 60000 0\n", 1, "120000 sources"),
        ("1 1 1000001 1 1 0\n", 1, "the limit is 1000000 routes"),
        ("1 1 0 1000001\n1\n1\n1\n1 1 1\n", 1, "the limit is 1000000 routes"),
        ("1 1 0 18446744073709551616 1 0\n1\n1 1\n1 1\n", 1, "2^64 - 1"),
        ("2 1 0 1 1 0\n9007199254740991 1\n0\n0\n", 2, "2^53 - 1"),
        ("1 2 1 1 1 0\n1\n0\n0\n0\n1 2 1000000000001\n", 6, "10^12"),
        ("0 2 0 2\n1 1\n1 1\n0 0\n0 0\n1 2 1e12\n2 1 1\n", 7, "10^12"),
        ("1 1 0 1 1 0\n1\n18446744073709551615 1\n1 1\n", 3, "lists 18446744073709551615 sources"),
    ] {
        let error = refused(text);
        assert!(error.line == line && error.message.contains(words), "{text:?}: {error}");
    }
    assert!(refused(&" ".repeat(sealift::limits::TEXT_BYTES + 1)).message.contains("32 MB"));
}

#[test]
fn the_largest_values_stay_exact() {
    let most = u64::MAX;
    let plan =
        solved(&format!("1 2 1 {most} {most} 0\n9007199254740991\n1 1\n0\n1 2\n1 2 1e12\n")).plan.unwrap();
    assert_eq!((plan.v, plan.flow), (1e12, (1 << 53) - 1));
}

#[test]
fn a_relay_of_five_thousand_hops_needs_no_stack() {
    let routes: String = (1..5000).map(|island| format!("{island} {} 1000000000000\n", island + 1)).collect();
    let text = format!("1 5000 4999 1 1 0\n1\n1 1\n{}1 5000\n{routes}", "0\n".repeat(4999));
    let on_a_small_stack = std::thread::Builder::new().stack_size(128 << 10).spawn(move || {
        let solver = sealift::Solver::new(&text).unwrap();
        (solver.solve(), solver.trace(1_000_000_000_000.into()))
    });
    let (solution, trace) = on_a_small_stack.unwrap().join().unwrap();
    assert_eq!((solution.answer, solution.candidate_count), (Some(1_000_000_000_000), 5000));
    assert_eq!((solution.plan.unwrap().shipments.len(), trace.steps[0].path.len()), (5001, 10_003));
}

#[test]
fn a_hundred_thousand_sources_are_served_and_their_trace_is_capped() {
    let list: String = (1..=100_000).map(|source| format!(" {source}")).collect();
    let text = format!("100000 1 0 1e18 1e18 0\n{}\n100000{list}\n1 1\n", "1 ".repeat(100_000));
    assert_eq!(solved(&text).plan.unwrap().flow, 100_000);
    let trace = sealift::trace(&text, 0.0).unwrap();
    assert_eq!((trace.complete, trace.steps.len()), (false, sealift::TRACE_NODE_LIMIT / 5));
}

#[test]
fn a_long_text_that_is_no_input_is_given_up() {
    for junk in ["lorem ipsum ", "a", "1,", "1e1 ", "<a>", "\\", "#\n", "1 x 2 y 3\n", "Input\n1\n"] {
        let error = refused(&junk.repeat((4 << 20) / junk.len()));
        assert!(error.code == "limit" && error.message.contains("not an input"), "{junk:?}: {error}");
    }
    assert!(refused(&"1 ".repeat(9_750_001)).message.contains("limit of 9750000 numbers"));
}

#[test]
fn a_long_input_may_be_untidy_throughout() {
    let routes: String = (0..200_000).map(|cost| format!("1 2 {}\n", 250_000 - cost)).collect();
    let clean = format!("1 2 200000 5 5 0\n5\n1 1\n0\n1 2\n{routes}");
    let numbered: String =
        clean.lines().zip(1..).map(|(line, number)| format!("{number}: {line}\n")).collect();
    let on_one_line = clean.replace(['\n', ' '], ", ").replace(" 50001", " 50,001");
    let in_a_table = clean.replace(' ', "</td><td>").replace('\n', " # 1 route</td></tr><tr><td>");
    for text in [numbered, on_one_line, in_a_table] {
        assert!(text.len() > 2 << 20);
        assert_eq!(solved(&text).answer, Some(50_001));
    }
}

#[test]
fn a_very_long_word_is_pointed_at_whole() {
    let error = refused(&format!("1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 {}\n", "0".repeat(5000)));
    assert_eq!((error.line, error.column, error.length), (6, 5, 5000));
}
