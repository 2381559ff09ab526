//! One typo must not change the answer, and the advice about it must not damage the input.

use crate::instance::Instance;
use crate::{SAMPLE, refused, solved, with_line};
use fastrand::Rng;
use sealift::{Diagnostic, Repair};

type Rows = Vec<Vec<String>>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Typo {
    LineLost(usize),
    LineDoubled(usize),
    Number(usize),
}

fn rows_of(instance: &Instance) -> Rows {
    instance.rows().iter().map(|row| row.iter().map(u64::to_string).collect()).collect()
}

fn write(rows: &Rows) -> String {
    rows.iter().map(|row| row.join(" ") + "\n").collect()
}

/// Lists every text with one typo: a line lost or doubled, or a number lost, doubled, split or joined to the
/// next.
fn every_typo(rows: &Rows) -> Vec<(Typo, String)> {
    let mut texts = Vec::new();
    for (line, row) in rows.iter().enumerate() {
        let mut add = |typo, lines: &[Vec<String>]| {
            texts.push((typo, write(&[&rows[..line], lines, &rows[line + 1..]].concat())));
        };
        add(Typo::LineLost(line), &[]);
        add(Typo::LineDoubled(line), &[row.clone(), row.clone()]);
        for (place, word) in row.iter().enumerate() {
            let mut replace = |count: usize, words: &[&str]| {
                let mut changed = row.clone();
                changed.splice(place..place + count, words.iter().map(|&word| word.to_owned()));
                add(Typo::Number(line), &[changed]);
            };
            replace(1, &[]);
            replace(1, &[word, word]);
            for (left, right) in (1..word.len()).map(|middle| word.split_at(middle)) {
                replace(1, &[left, right]);
            }
            if let Some(next) = row.get(place + 1) {
                replace(2, &[&format!("{word}{next}")]);
            }
        }
    }
    texts
}

/// A small input with small numbers, like those typed by hand. A typo in these is the most likely to go
/// unnoticed.
fn typed_instance(seed: u64) -> Instance {
    let mut rng = Rng::with_seed(seed);
    let mut instance = Instance::random(&mut rng, 2 + seed as usize % 4);
    let max_cost = rng.choice([3, 10, 50]).unwrap();
    instance.routes.truncate(rng.usize(1..8));
    instance.routes.iter_mut().for_each(|route| route.2 %= max_cost);
    instance
}

fn repaired(text: &str, error: &Diagnostic) -> Option<String> {
    let Repair { start, end, text: replacement } = error.repair.as_deref()?;
    let mut units: Vec<u16> = text.encode_utf16().collect();
    units.splice(*start as usize..*end as usize, replacement.encode_utf16());
    Some(String::from_utf16(&units).unwrap())
}

/// Whether the text is still a valid input, line by line. Such a typo, like `1 2` for `2 1 2`, cannot be
/// detected.
fn is_well_formed(text: &str) -> bool {
    let rows: Vec<Vec<u64>> = text
        .lines()
        .filter(|line| !line.is_empty())
        .map(|line| line.split(' ').map(|word| word.parse().unwrap()).collect())
        .collect();
    let (fixed, lists, flags, routes) = match rows[0][..] {
        [n, m, e, _, _, x] => (vec![n, x], m + 1, 0, e),
        [n, m, x, e] => (vec![n + x, m, m], m, 1, e),
        _ => return false,
    };
    let mut rest = rows[1..].iter();
    let mut next_has =
        |length: &dyn Fn(u64) -> u64| rest.next().is_some_and(|row| row.len() as u64 == length(row[0]));
    fixed.iter().all(|&length| length == 0 || next_has(&|_| length))
        && (0..lists).all(|_| next_has(&|count| 1 + count + flags))
        && (0..routes).all(|_| next_has(&|_| 3))
        && rest.next().is_none()
}

#[test]
fn at_most_one_typo_in_two_thousand_changes_the_answer() {
    let (mut tried, mut changed) = (0, Vec::new());
    for seed in 0..1000 {
        let mut instance = Instance::random(&mut Rng::with_seed(seed), 7);
        instance.routes.iter_mut().for_each(|route| route.2 %= 50);
        let answer = solved(&instance.text()).answer;
        for (_, text) in every_typo(&rows_of(&instance)).into_iter().filter(|(_, text)| !is_well_formed(text))
        {
            tried += 1;
            if sealift::solve(&text).is_ok_and(|solution| solution.answer != answer) {
                changed.push(text);
            }
        }
    }
    println!("{} of {tried} typos changed the answer", changed.len());
    assert!(changed.len() * 2000 <= tried, "{} of {tried}, as {:#?}", changed.len(), &changed[..5]);
}

#[test]
fn a_repair_gives_back_the_text_as_it_was_meant() {
    let (mut offered, mut damaging) = (0, Vec::new());
    for seed in 0..500 {
        let instance = typed_instance(seed);
        for (_, text) in every_typo(&rows_of(&instance)) {
            let Some(fixed) = sealift::solve(&text).err().and_then(|error| repaired(&text, &error.0)) else {
                continue;
            };
            offered += 1;
            if fixed != instance.text() {
                damaging.push((text, fixed));
            }
        }
    }
    println!("{} of {offered} repairs gave another text", damaging.len());
    assert!(
        offered > 10_000 && damaging.is_empty(),
        "{} of {offered}: {:#?}",
        damaging.len(),
        &damaging[..damaging.len().min(5)]
    );
}

#[test]
fn a_doubled_line_is_reported_on_its_copy_and_a_lost_header_on_line_1() {
    let (mut doubled, mut lost) = (Vec::new(), Vec::new());
    for seed in 0..1500 {
        let rows = rows_of(&typed_instance(seed));
        let has_equal_neighbours = rows.windows(2).any(|pair| pair[0] == pair[1]);
        for (typo, text) in every_typo(&rows) {
            let is_reported_on =
                |line: usize| sealift::solve(&text).is_err_and(|error| error.0.line as usize == line);
            match typo {
                Typo::LineDoubled(line) if !has_equal_neighbours => {
                    doubled.push((is_reported_on(line + 2), text))
                }
                Typo::LineLost(0) => lost.push((is_reported_on(1), text)),
                _ => {}
            }
        }
    }
    for (name, texts) in [("doubled lines", doubled), ("lost headers", lost)] {
        let missed: Vec<_> = texts.iter().filter(|(is_right, _)| !is_right).map(|(_, text)| text).collect();
        println!("{} of {} {name} were reported elsewhere", missed.len(), texts.len());
        assert!(
            missed.len() * 50 <= texts.len(),
            "{} of {}, as {:#?}",
            missed.len(),
            texts.len(),
            &missed[..5]
        );
    }
}

/// A lost or added line break is taken for a typo only where the very same text is a typo of another input.
#[test]
fn one_moved_line_break_is_hardly_ever_taken_for_a_typo() {
    let (mut tried, mut mistaken) = (0, 0);
    for seed in 0..1000 {
        let clean = typed_instance(seed).text();
        let answer = solved(&clean).answer;
        for (at, gap) in clean.trim_end().match_indices([' ', '\n']) {
            let text = format!("{}{}{}", &clean[..at], if gap == " " { '\n' } else { ' ' }, &clean[at + 1..]);
            tried += 1;
            match sealift::solve(&text) {
                Ok(solution)
                    if solution.warnings.iter().any(|warning| warning.message.contains("both formats")) => {}
                Ok(solution) => assert_eq!(solution.answer, answer, "{text:?}"),
                Err(_) => mistaken += 1,
            }
        }
    }
    println!("{mistaken} of {tried} moved line breaks were refused");
    assert!(mistaken * 100 < tried, "{mistaken} of {tried}");
}

#[test]
fn an_ambiguous_typo_is_refused_with_both_readings() {
    let error = refused("2 2 1 2 0 3 2\n1 1\n9 4\n2 1 2\n0\n1 2\n1 2 1\n");
    assert!(error.message.contains("“20” in place of “2 0”"), "{error}");
    assert!(
        error.message.contains("another problem, in the standard format, with “2 2 1 2 0 3” as the header"),
        "{error}"
    );
    // Without its line of special cargo, this text happens to fit number by number.
    let error = refused("2 2 1 9 9 1\n4 3\n2 1 2\n0\n1 2\n1 2 5\n");
    assert!(error.code == "missing-line" && error.message.contains("“2” as the special amounts"), "{error}");
}

#[test]
fn a_repair_is_offered_only_where_just_one_fits() {
    for (line, typed, meant) in [
        (1, "2 5 10 4 1", Some("2 5 5 10 4 1")),
        (1, "25 5 10 4 1", Some("2 5 5 10 4 1")),
        (1, "2 5 5 4 1", None),
        (2, "4 3\n4 3", Some("4 3")),
        (4, "1 1\n1 1", None),
        (4, "1 1 2", None),
        (6, "", Some("0")),
        (6, "0\n0", None),
        (11, "2 3 6 # 𝟏\r\n2 3 6", Some("2 3 6")),
        (12, "3 47", None),
        (14, "1 5 3O", Some("1 5 30")),
        (14, "1 5 30 000", Some("1 5 30000")),
        (14, "1 5O 30", None),
    ] {
        let text = format!("# 𝟏 样例\n{}", with_line(SAMPLE, line, typed));
        let meant = meant.map(|meant| format!("# 𝟏 样例\n{}", with_line(SAMPLE, line, meant)));
        assert_eq!(repaired(&text, &refused(&text)), meant, "{typed}");
    }
}

#[test]
fn letters_typed_for_digits_are_repaired_in_any_text_that_can_then_be_answered() {
    const STATEMENT_SAMPLE: &str = "2 2 1 10 10 1\n5 5\n3\n1 1\n2 1 2\n1 2 4\n";
    for meant in [STATEMENT_SAMPLE, SAMPLE, &SAMPLE.replace('\n', " ")] {
        let with_letters = |digits: &str| digits.replace('0', "O").replace('1', "l");
        let singles = meant
            .match_indices(['0', '1'])
            .map(|(at, digit)| format!("{}{}{}", &meant[..at], with_letters(digit), &meant[at + 1..]));
        for text in singles.chain([meant.replace("10", "1O"), meant.replace('0', "O")]) {
            assert_eq!(repaired(&text, &refused(&text)).as_deref(), Some(meant), "{text}");
        }
    }
    // This text would still be refused, because its missing route could change the answer.
    assert_eq!(refused(&with_line(&with_line(SAMPLE, 14, ""), 1, "2 5 5 1O 4 1")).repair, None);
}
