//! Tests of the generator, the refutations and the hints. The tests in tests/node run real programs.

use crate::solved;
use sealift::internal::{
    FullArc, Mistake, Program, Refutation, Reply, Run, StressSettings, Timeout, contest_example,
    generate_case, hints, random_example, refute, stress, test_pack,
};
use sealift::{Format, Solver};
use std::collections::BTreeSet;
use std::convert::Infallible;

const FORMATS: [Format; 2] = [Format::Standard, Format::Luogu];

/// A fake program that computes its reply from the right answer, and records each input.
struct Recorder<F> {
    reply: F,
    inputs: Vec<String>,
}

impl<F: Fn(i64) -> Reply> Program for Recorder<F> {
    type Error = Infallible;

    fn run(&mut self, input: &str, _: Timeout) -> Result<Run, Infallible> {
        self.inputs.push(input.to_owned());
        Ok(Run {
            reply: (self.reply)(solved(input).judge_answer()),
            standard_error: String::new(),
            has_read_input: true,
        })
    }
}

#[test]
fn a_run_goes_from_tiny_inputs_to_contest_size_to_large_numbers() {
    for format in FORMATS {
        let mut right = Recorder { reply: |answer: i64| Reply::Answer(answer.into()), inputs: Vec::new() };
        let Ok(outcome) =
            stress(&mut right, StressSettings { format, seed: 5, tests: 500, max_islands: usize::MAX });
        assert!(outcome.finding.is_none() && right.inputs.len() == 500);
        let numbers = |text: &String| text.split_whitespace().map(|word| word.parse().unwrap()).collect();
        let inputs: Vec<Vec<u64>> = right.inputs.iter().map(numbers).collect();
        let first = |is_such: fn(&Vec<u64>) -> bool| inputs.iter().position(is_such).unwrap();
        let (past_tiny, fullest) = (first(|input| input[1] > 8), first(|input| input[..2] == [300, 300]));
        assert!(300 < past_tiny && past_tiny < fullest);
        assert!(fullest < first(|input| input.iter().any(|&number| number > 10_000_000)));
        let routes = if format == Format::Luogu { 3 } else { 2 };
        assert!(inputs.iter().all(|input| input[0] <= 300 && input[1] <= 300 && input[routes] <= 1000));
        let answers: Vec<i64> = right.inputs.iter().map(|text| solved(text).judge_answer()).collect();
        let count = |sign| answers.iter().filter(|answer| answer.signum() == sign).count();
        assert!(count(-1) >= 20 && count(0) >= 20 && count(1) >= 250, "{:?}", [-1, 0, 1].map(count));
    }
}

#[test]
fn no_input_exceeds_max_islands_even_during_a_diagnosis() {
    for (max_islands, bug) in [(1, 0), (3, 1), (5, 1), (20, 0)] {
        let reply = |answer: i64| Reply::Answer((answer + bug * (answer % 5 / 4)).into());
        let mut program = Recorder { reply, inputs: Vec::new() };
        let Ok(outcome) = stress(
            &mut program,
            StressSettings { format: Format::Standard, seed: 1, tests: 100, max_islands },
        );
        assert_eq!(outcome.finding.is_some(), bug == 1);
        let islands = program.inputs.iter().map(|text| text.split(' ').nth(1).unwrap().parse().unwrap());
        assert_eq!(islands.max(), Some(max_islands));
    }
}

#[test]
fn hints_know_the_mistakes_of_the_search() {
    // The candidates are 0, 4, 6 and 10. With five units of cargo the answer is 6, and with six it is -1.
    let named = |cargo, claim| {
        let text = format!("1 3 2 5 5 0\n{cargo}\n1 1\n0\n0\n1 3\n1 2 4\n2 3 6\n");
        hints(&Solver::new(&text).unwrap(), &text, claim).unwrap().mistakes
    };
    assert_eq!(named(5, 2), [Mistake::PrintsIndex]);
    assert_eq!(named(6, 10), [Mistake::NoMinusOne]);
    assert_eq!(named(5, 8), []);
}

#[test]
fn printing_infinity_for_every_minus_one_is_not_blamed_on_unjoined_islands() {
    let reply =
        |answer: i64| if answer < 0 { Reply::from_output("inf") } else { Reply::Answer(answer.into()) };
    let settings = StressSettings { format: Format::Standard, seed: 1, tests: 100, max_islands: usize::MAX };
    let Ok(outcome) = stress(&mut Recorder { reply, inputs: Vec::new() }, settings);
    let finding = outcome.finding.unwrap();
    assert_eq!((finding.expected, finding.diagnosis.mistakes), (-1, vec![]));
}

#[test]
fn the_limits_of_a_refutation_add_up_to_the_flow() {
    let mut kinds = BTreeSet::new();
    for (format, seed) in FORMATS.into_iter().flat_map(|format| (0..150).map(move |seed| (format, seed))) {
        let solver = Solver::new(&generate_case(format, seed, 7).text()).unwrap();
        let solution = solver.solve();
        assert_eq!(refute(&solver, &solution, solution.judge_answer().into()), None);
        let Some(below) = &solution.proof else { continue };
        let (probe, full) = match (solution.answer, refute(&solver, &solution, below.v as i128)) {
            (Some(_), Some(Refutation::TooLow { probe, full }))
            | (None, Some(Refutation::Impossible { probe, full })) => (probe, full),
            _ => panic!("{format:?} {seed}"),
        };
        let mut total = 0;
        for arc in full {
            let (kind, amount) = match arc {
                FullArc::Cargo { amount, .. } => ("cargo", amount),
                FullArc::Storage { amount, .. } => ("storage", amount),
                FullArc::Shipment(shipment) => ("shipment", shipment.amount),
            };
            kinds.insert(kind);
            total += amount;
        }
        assert!(!probe.feasible);
        assert_eq!(total, probe.cut.map_or(0, |cut| cut.capacity), "{format:?} {seed}");
    }
    assert_eq!(kinds.len(), 3);
}

#[test]
fn hints_read_the_direction_and_order_of_routes_from_an_untidy_text() {
    let text = "# mine\n1 2 2 5 5 0\n5\n1 1\n0\n1 2\n2 1 4\n2, 1, 7\n";
    let named = |claim| hints(&Solver::new(text).unwrap(), text, claim).unwrap().mistakes;
    assert_eq!(named(7), [Mistake::LastRouteWins]);
    assert_eq!(named(5), [Mistake::Strict]);
    assert_eq!(named(-1), [Mistake::OneWay, Mistake::Strict, Mistake::OneWayShipments]);
    assert_eq!(named(6), []);
}

#[test]
fn hints_bear_the_largest_numbers_and_decline_the_largest_inputs() {
    let text = format!("1 2 0 {0} {0} 0\n{1}\n1 1\n0\n1 2\n", u64::MAX, sealift::limits::CARGO);
    for claim in [1_000_000_000, i64::MAX] {
        let found = hints(&Solver::new(&text).unwrap(), &text, claim).unwrap();
        assert!(found.mistakes == [Mistake::InfinityIsACandidate] && found.may_overflow);
    }
    let text = generate_case(Format::Standard, 1, 401).text();
    assert_eq!(hints(&Solver::new(&text).unwrap(), &text, 1), None);
}

#[test]
fn the_pack_has_a_small_test_for_each_mistake_and_some_of_contest_size() {
    for (format, mistakes) in [(Format::Standard, 20), (Format::Luogu, 23)] {
        let (small, large): (Vec<_>, Vec<_>) =
            test_pack(format).into_iter().partition(|test| test.mistake.is_some());
        assert_eq!(small.iter().map(|test| test.mistake).collect::<BTreeSet<_>>().len(), mistakes);
        assert!(small.iter().all(|test| test.case.island_count() <= 4));
        assert!(large.iter().filter(|test| test.case.island_count() == 300).count() >= 3);
    }
}

#[test]
fn the_menus_examples_differ_repeat_by_seed_and_have_an_answer() {
    let mut texts: Vec<String> = (1..=200).map(|seed| random_example(seed).text()).collect();
    assert_eq!(texts.iter().collect::<BTreeSet<_>>().len(), 200);
    assert_eq!(random_example(7).text(), texts[6]);
    texts.push(contest_example().text());
    assert!(texts[200].starts_with("300 300 "));
    for text in texts {
        let solution = solved(&text);
        assert!(solution.answer > Some(0) && solution.warnings.is_empty(), "{text}");
    }
}
