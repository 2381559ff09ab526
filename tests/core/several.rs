//! In a text with several tests, the first is answered, and each of the others can be extracted.

use crate::instance::Instance;
use crate::{LUOGU_SAMPLE, SAMPLE, refused, solved, with_line};
use fastrand::Rng;
use sealift::internal::split_tests;

/// Each layout is a prefix, a template for each test, and a suffix. `#` stands for a number, `$` for an input
/// and `@` for an output.
const LAYOUTS: [(&str, &str, &str); 13] = [
    ("", "$", ""),
    ("#\n", "$", ""),
    ("#\n", "\n$", "@"),
    ("#\n", "$", "Output\n@"),
    ("", "$@", ""),
    ("", "$-----\n", ""),
    ("21:03\n", "$", ""),
    ("", "Case #:\n$", ""),
    ("", "$Output\n@", ""),
    ("", "Test #\n$Answer: @", ""),
    ("Accepted\n312\n", "Sample Input #\n$Sample Output #\n@", "Note\nIt takes 2 shipments.\n"),
    ("", "输入 ##\n$输出 ##\n@", ""),
    ("", "u@pc:~$ cat #.in\n$u@pc:~$ cat #.out\n@", ""),
];

fn fill(layout: &str, number: usize, input: &str, output: &str) -> String {
    // A prompt has a `$` and an `@` of its own.
    let parts = layout.split("u@pc:~$").map(|part| {
        let numbered = part.replace("##", "＃#").replace('#', &number.to_string());
        numbered.replace('$', input).replace('@', output)
    });
    parts.collect::<Vec<_>>().join("u@pc:~$")
}

#[test]
fn each_test_of_a_text_is_found_with_its_output() {
    for seed in 0..2000 {
        let mut rng = Rng::with_seed(seed);
        let (prefix, each, suffix) = LAYOUTS[seed as usize % LAYOUTS.len()];
        let inputs: Vec<String> =
            (0..rng.usize(2..5)).map(|_| Instance::random(&mut rng, 5).text()).collect();
        let answers: Vec<i64> = inputs.iter().map(|input| solved(input).judge_answer()).collect();
        let outputs: Vec<String> = answers.iter().map(|answer| format!("{answer}\n")).collect();
        let tests = (0..inputs.len()).map(|test| fill(each, test + 1, &inputs[test], &outputs[test]));
        let text = fill(prefix, inputs.len(), "", "")
            + &tests.collect::<String>()
            + &fill(suffix, 0, "", &outputs.concat());
        let has_outputs = each.ends_with('@') || suffix.ends_with('@');
        let meant: Vec<_> = answers.iter().map(|&answer| (answer, has_outputs.then_some(answer))).collect();

        let first = solved(&text);
        assert_eq!((first.judge_answer(), first.expected), meant[0], "{text}");
        let told = format!("holds {} tests", inputs.len());
        assert!(first.warnings.iter().any(|warning| warning.message.contains(&told)), "{text}");
        let alone = split_tests(&text).into_iter().map(|test| solved(&test.text));
        assert_eq!(
            alone.map(|test| (test.judge_answer(), test.expected)).collect::<Vec<_>>(),
            meant,
            "{text}"
        );
    }
}

#[test]
fn tests_may_have_a_line_each() {
    let text = [SAMPLE, LUOGU_SAMPLE].map(|test| test.replace('\n', " ")).join("\n");
    assert_eq!(
        split_tests(&text).iter().map(|test| solved(&test.text).judge_answer()).collect::<Vec<_>>(),
        [9, 4]
    );
}

#[test]
fn a_faulty_first_test_is_not_passed_over() {
    for (line, replacement) in [(11, "2 3"), (1, "2 5 5 10 4"), (2, "4")] {
        let faulty = with_line(SAMPLE, line, replacement);
        for prefix in ["", "2\n"] {
            let text = format!("{prefix}{faulty}{LUOGU_SAMPLE}");
            assert_eq!(refused(&text).line as usize, line + prefix.lines().count(), "{text}");
        }
    }
    let faulty = with_line(SAMPLE, 11, "2 3");
    assert_eq!(split_tests(&format!("2\n{faulty}{LUOGU_SAMPLE}"))[1].text, LUOGU_SAMPLE);
    assert_eq!(refused(&format!("312\nInput 1\n{faulty}Input 2\n{LUOGU_SAMPLE}")).line, 13);
    assert_eq!(refused(&format!("{}{LUOGU_SAMPLE}", with_line(SAMPLE, 1, ""))).line, 2);
}

#[test]
fn a_mistake_in_a_later_test_is_reported_only_for_that_test() {
    let text = format!("{LUOGU_SAMPLE}{}{SAMPLE}", with_line(SAMPLE, 11, "2 3"));
    assert_eq!(solved(&text).answer, Some(4));
    let tests = split_tests(&text);
    assert_eq!(tests.iter().map(|test| test.line).collect::<Vec<_>>(), [1, 9, 23]);
    assert_eq!(refused(&tests[1].text).line, 11);
}

#[test]
fn any_other_text_is_its_own_one_test() {
    for text in [
        "",
        "no numbers",
        SAMPLE,
        &SAMPLE.repeat(2),
        &format!("{SAMPLE}Output\n9\nExplanation\n1 -> 3 -> 4 -> 5"),
    ] {
        assert_eq!(split_tests(text).into_iter().map(|test| test.text).collect::<Vec<_>>(), [text]);
    }
}

#[test]
fn a_title_above_the_first_test_starts_no_other() {
    let tests = split_tests(&format!("1\nSample\n{SAMPLE}Input\n{LUOGU_SAMPLE}"));
    assert_eq!(tests.iter().map(|test| solved(&test.text).judge_answer()).collect::<Vec<_>>(), [9, 4]);
}
