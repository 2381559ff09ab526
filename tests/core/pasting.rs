//! Harmless rewritings give the clean text's result, and no text at all makes the reader panic.

use crate::instance::Instance;
use crate::{LUOGU_SAMPLE, SAMPLE, refused, solved, with_line};
use fastrand::Rng;
use sealift::{Format, Solution};

fn without_remarks(mut solution: Solution) -> Solution {
    solution.warnings.clear();
    solution.expected = None;
    solution.plan.iter_mut().chain(&mut solution.proof).for_each(|probe| probe.warnings.clear());
    solution
}

fn codes(text: &str) -> Vec<&'static str> {
    solved(text).warnings.iter().map(|warning| warning.code).collect()
}

fn spell(rng: &mut Rng, value: u64) -> String {
    let plain = value.to_string();
    match rng.u8(0..16) {
        0 => format!("+{plain}"),
        1 => format!("{plain}.0"),
        2 => format!("{:e}", value as f64),
        3 => format!("{plain}00E-2"),
        4 => plain.chars().map(|digit| char::from_u32(digit as u32 + 0xfee0).unwrap()).collect(),
        5 => plain.chars().flat_map(|digit| [digit, '\u{200b}']).collect(),
        6 => format!("\"{plain}\""),
        7 => format!("<span class=\"n-1\">{plain}</span>"),
        8 => plain.chars().map(|digit| format!("&#{};", digit as u32)).collect(),
        _ => plain,
    }
}

/// Rewrites an input with harmless noise. Returns the text, and the expected output if one was added.
fn rewrite(rng: &mut Rng, rows: &[Vec<u64>], answer: i64) -> (String, Option<i64>) {
    let gap = rng
        .choice([" ", "  ", "\t", "\u{a0}", "\u{3000}", "\u{2009}", ", ", ";", "；", "， ", "&nbsp;", " | "])
        .unwrap();
    let end = rng
        .choice([
            "\n",
            "\r\n",
            "\r",
            "\u{2028}",
            "\u{85}",
            "\n\n",
            " # 3 things\n",
            "// 7\n",
            "<br/>",
            "\n> ",
        ])
        .unwrap();
    let (before, after) = rng
        .choice([
            ("", ""),
            ("\u{feff}", ""),
            ("```text\n", "\n```\n"),
            ("<pre><code>", "</code></pre>"),
            ("Sample Input 2\nCopy\n", "\nSample Output 2\nCopy\n@"),
            ("输入 #1复制\n", "\n输出 #1复制\n@\n"),
            ("### 样例输入 #3\n", "\n### 样例输出 #3\n```\n@\n```"),
            ("**Input:** ", "\n**Output:** @"),
            ("P3652 time limit 1.00s\ninputCopy\n", "\noutputCopy\n@"),
            ("", "\n@\n"),
        ])
        .unwrap();
    let body =
        rows.iter().map(|row| row.iter().map(|&value| spell(rng, value)).collect::<Vec<_>>().join(gap) + end);
    let text = format!("{before}{}{}", body.collect::<String>(), after.replace('@', &answer.to_string()));
    (text, after.contains('@').then_some(answer))
}

#[test]
fn any_harmless_rewriting_gives_the_same_result() {
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let instance = Instance::random(&mut rng, 6);
        let clean = solved(&instance.text());
        let (text, expected) = rewrite(&mut rng, &instance.rows(), clean.judge_answer());
        let untidy = solved(&text);
        assert_eq!(untidy.expected, expected, "{text:?}");
        assert_eq!(without_remarks(untidy), without_remarks(clean), "{text:?}");
    }
}

#[test]
fn moved_line_breaks_give_the_same_result_or_say_why_not() {
    let mut unclear = 0;
    for seed in 0..4000 {
        let mut rng = Rng::with_seed(seed);
        let instance = Instance::random(&mut rng, 6);
        let (lost, extra) =
            rng.choice([(0.3, 0.0), (1.0, 0.0), (0.0, 0.2), (0.0, 1.0), (0.8, 0.15)]).unwrap();
        let mut text = String::new();
        for row in instance.rows() {
            for (place, value) in row.iter().enumerate() {
                let breaks = if place + 1 == row.len() { rng.f64() >= lost } else { rng.f64() < extra };
                text += &format!("{value}{}", if breaks { '\n' } else { ' ' });
            }
        }
        match sealift::solve(&text) {
            Ok(solution) if (solution.format == Format::Luogu) != instance.luogu => {
                assert!(
                    solution.warnings.iter().any(|warning| warning.message.contains("both formats")),
                    "{text:?}"
                );
                unclear += 1;
            }
            Ok(solution) => {
                assert_eq!(without_remarks(solution), without_remarks(solved(&instance.text())), "{text:?}")
            }
            Err(error) => {
                assert!(
                    ["ambiguous-format", "wrong-count"].contains(&error.0.code)
                        || error.0.message.contains("another problem"),
                    "{error}\n{text:?}"
                );
                unclear += 1;
            }
        }
    }
    assert!(unclear < 20, "{unclear} texts were unclear");
}

#[test]
fn no_mutation_panics_and_every_error_points_into_the_text() {
    let scraps = [
        "0",
        "1",
        "9",
        "-",
        "-1",
        ",",
        ",000",
        ".",
        "e",
        "^",
        " ",
        "\n",
        "\r",
        "#",
        "##",
        "//",
        "<",
        ">",
        "<!--",
        "&",
        "&#",
        ";",
        ":",
        "\\",
        "Output",
        "输入",
        "Copy",
        "18446744073709551615",
        "99999999999999999999",
        "\u{200b}",
        "１",
        "𝟏",
        "\0",
        "{0}",
    ];
    for seed in 0..30_000 {
        let mut rng = Rng::with_seed(seed);
        let mut characters: Vec<char> = rng.choice([SAMPLE, LUOGU_SAMPLE]).unwrap().chars().collect();
        for _ in 0..rng.u8(1..5) {
            let start = rng.usize(0..=characters.len());
            let end = characters.len().min(start + rng.choice([0, 0, 1, 2, 7, 40]).unwrap());
            let scrap = if rng.bool() { rng.choice(scraps).unwrap() } else { "" };
            characters.splice(start..end, scrap.chars());
        }
        let text: String = characters.into_iter().collect();
        if let Err(sealift::InputError(error)) = sealift::solve(&text) {
            let unix = text.replace("\r\n", "\n").replace('\r', "\n");
            let line = unix.split('\n').nth(error.line as usize - 1).unwrap();
            assert!((error.column - 1 + error.length) as usize <= line.encode_utf16().count(), "{text:?}");
            assert!(error.message.len() < 500 && !error.message_zh.is_ascii());
        }
    }
}

#[test]
fn an_expected_output_is_compared_with_the_answer() {
    for (tail, expected, code) in [
        ("9", 9, "expected-agrees"),
        ("-1\n", -1, "expected-differs"),
        ("Output: 9", 9, "expected-agrees"),
        ("Output 8", 8, "expected-differs"),
        ("Sample Output 1\n9", 9, "expected-agrees"),
        ("Output for the Sample Input 1\n-1", -1, "expected-differs"),
        ("样例输出1：9", 9, "expected-agrees"),
    ] {
        let text = format!("{SAMPLE}{tail}");
        assert_eq!((solved(&text).expected, codes(&text)), (Some(expected), vec![code]), "{tail}");
    }
    assert_eq!(solved(&format!("Sample Input 1\n{SAMPLE}Sample Output 1\n")).expected, None);
}

#[test]
fn a_whole_sample_on_one_line_keeps_its_headings_apart() {
    let flat = SAMPLE.replace('\n', " ");
    for text in [
        format!("Sample Input 1 {flat} Sample Output 1 9"),
        format!("Sample Input 1 {flat}"),
        format!("Sample Input 2 {SAMPLE}"),
        format!("Input {flat} Output 9"),
        format!("输入 #1复制{flat}输出 #1复制9"),
        format!("{SAMPLE:?}"),
    ] {
        assert_eq!(solved(&text).answer, Some(9), "{text}");
    }
}

#[test]
fn what_a_whole_page_brings_along_is_left_out_with_a_warning() {
    let numbered = |mark: &str| {
        SAMPLE
            .lines()
            .enumerate()
            .map(|(index, line)| format!("{}{mark} {line}\n", index + 1))
            .collect::<String>()
    };
    let before = [
        "提交\n1.2k\n通过\n312\n时间限制\n1.00s\n输入 #1\n",
        "Input\nA\n1\nA\n2\nOutput\nPrint it.\nSample Input 1\n",
        "测试点 n m\n1~3 10 10\n4 300 300\n样例输入\n",
        "小明 21:03:11\n",
        "[21:03] bob: ",
        "user1: ",
        "1\n",
        "1\n2\n3\n4\n5\n",
    ];
    let within = ["- 3 -", "3 / 8"].map(|page_number| with_line(SAMPLE, 5, &format!("1 2\n{page_number}")));
    let twice = format!("{}\n{SAMPLE}", SAMPLE.replace('\n', " "));
    let pages = before
        .map(|junk| format!("{junk}{SAMPLE}"))
        .into_iter()
        .chain(["", ".", ":", " |"].map(numbered))
        .chain(within)
        .chain([twice]);
    for text in pages {
        assert_eq!(without_remarks(solved(&text)), without_remarks(solved(SAMPLE)), "{text}");
        assert!(codes(&text).contains(&"skipped-text"), "{text}");
    }
}

#[test]
fn the_expected_output_is_preferred_to_the_users_own() {
    for text in [
        format!("{SAMPLE}Your output\n77\nExpected output\n9"),
        format!("{SAMPLE}正确答案\n9\n我的输出\n77"),
        format!("{SAMPLE}Output\n77\nAnswer\n9"),
        format!("{SAMPLE}-> 9"),
        format!("{SAMPLE}9\n样例解释\n1 -> 3 -> 4"),
        format!("standard input standard output\n{}", with_line(SAMPLE, 1, "2 5 5 10 4 1    9")),
        format!("| Input | Output |\n|---|---|\n| {} | 9 |", SAMPLE.trim().replace('\n', "<br>")),
    ] {
        assert_eq!((solved(&text).answer, solved(&text).expected), (Some(9), Some(9)), "{text}");
    }
}

#[test]
fn splitting_a_line_between_records_gives_a_warning() {
    assert_eq!(codes(&SAMPLE.replace("9\n1 1", "9 1 1")), ["line-breaks"]);
}

#[test]
fn what_is_skipped_and_might_be_data_gets_a_warning() {
    assert_eq!(codes(&format!("Sample Input 1\nCopy\n{SAMPLE}That is all\n")), [""; 0]);
    assert_eq!(codes(&format!("2 seconds\n{SAMPLE}")), ["skipped-text"]);
    assert_eq!(codes(&with_line(SAMPLE, 9, "2 4 5\nroutes")), ["skipped-text"]);
    assert_eq!(codes(&with_line(SAMPLE, 9, "2 4 5\nPage 1 of 2")), ["skipped-text"]);
    assert_eq!(
        codes(&format!("{SAMPLE}Output\n9\nInput\n{LUOGU_SAMPLE}")),
        ["after-sample", "expected-agrees"]
    );
    assert_eq!(codes(&with_line(SAMPLE, 14, "1 5\n9")), ["line-breaks"]);
}

#[test]
fn all_the_prose_of_a_page_gets_one_warning() {
    let prose = "Time limit: 1 second\nAt most 300 islands.\nSubtask 1 is worth 30 points\n";
    let page = |sample: &str| {
        format!("Accepted\n312\n{prose}Input 1\n{sample}Output 1\n9\nNote\n1 -> 3\n{prose}{prose}")
    };
    assert_eq!(codes(&page(SAMPLE)), ["skipped-text", "expected-agrees"]);
    assert!(solved(&page(SAMPLE)).warnings[0].message.ends_with("So were 7 other passages."));
    // Prose between lines of data may be a mistyped record, so it is the passage that is named.
    assert!(
        solved(&page(&with_line(SAMPLE, 9, "2 4 5\nroutes"))).warnings[0].message.starts_with("“routes”")
    );
}

#[test]
fn no_kind_of_warning_is_given_more_than_six_times() {
    assert_eq!(codes(&with_line(SAMPLE, 4, &format!("20{}", " 1".repeat(20)))), ["repeated-source"; 6]);
}

#[test]
fn an_impossible_expected_output_gives_a_warning_and_is_dropped() {
    for output in [
        "9007199254740993",
        "1e18",
        "18446744073709551615",
        "99999999999999999999999",
        "Output\n-2147483648",
        "Answer: 1e18",
    ] {
        let text = format!("{SAMPLE}{output}");
        assert_eq!(
            (solved(&text).answer, solved(&text).expected, codes(&text)),
            (Some(9), None, vec!["expected-differs"])
        );
    }
}

#[test]
fn grouped_digits_are_never_two_numbers() {
    let one_route =
        |gap: &str, cost: &str| "1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 @\n".replace(' ', gap).replace('@', cost);
    for (gap, cost, value) in [
        (" ", "30,000", 30_000),
        (" ", "1,234,567", 1_234_567),
        (" ", "３０，５００", 30_500),
        (", ", "30,500", 30_500),
        (";", "30,500", 30_500),
        (",", "\"30,500\"", 30_500),
        (",", "500", 500),
        (" ", "30_000", 30_000),
        (" ", "30'000", 30_000),
        (" ", "10<sup>9</sup>", 1_000_000_000),
    ] {
        assert_eq!(solved(&one_route(gap, cost)).answer, Some(value), "{cost}");
    }
    for (gap, cost) in [
        (",", "30,000"),
        (",", "30,500"),
        (" ", "30\u{202f}000"),
        (" ", "30 500"),
        (" ", "3,0000"),
        (" ", "7,5"),
    ] {
        assert_eq!(refused(&one_route(gap, cost)).line, 6, "{cost}");
    }
    assert_eq!(codes(&one_route(" ", "30.000")), ["grouped-digits"]);
    assert!(refused(&with_line(SAMPLE, 2, "4,300")).message.contains("“4,300” counts as one number"));
    assert_eq!(solved(&with_line(SAMPLE, 2, "4 300").replace(' ', ",")).proof.unwrap().demand, 304);
}
