//! Instants of Play's story.

use crate::canvas::{TOUR, WIDE, at_rest, canvas, empty_canvas, frame, result, sea_chart, texts};
use crate::instance::Instance;
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{self, Beat, Chapter, FrameRequest, MapState, Mark, PlaceId, point};

/// One step, with the frames that the page asks for to play it.
fn played(solver: &Solver, step: usize) -> (Chapter, MapState) {
    let solution = solver.solve();
    let probes = solution.steps.len();
    let v_of = |step: usize| match step {
        0 => 0,
        _ if step > probes => solution.answer.unwrap_or(solution.steps[probes - 1].v),
        _ => solution.steps[step - 1].v,
    };
    let has_decisive = solution.decisive.is_some();
    let is_result = step > probes && has_decisive;
    let since =
        if is_result { solution.proof.as_ref().unwrap().v as u64 } else { v_of(step.saturating_sub(1)) };
    let example =
        if step == 0 { internal::example_way(solver, solution.answer).map(|way| way.ends()) } else { None };
    let request = FrameRequest {
        hides_flow: step == 0,
        is_result,
        example,
        since: Some(since as f64),
        ..FrameRequest::default()
    };
    let before = frame(solver, since, FrameRequest { hides_flow: !is_result, ..FrameRequest::default() });
    let has_special = internal::summary(solver).has_routed_special;
    let mut state = empty_canvas(solver, WIDE);
    state.show(frame(solver, v_of(step), request), Some(before));
    (Chapter { step, probes, has_decisive, has_special, is_still: false }, state)
}

fn for_instants(
    (chapter, mut state): (Chapter, MapState),
    count: usize,
    mut check: impl FnMut(Beat, &MapState),
) {
    for rank in 0..=count {
        let instant = chapter.at(chapter.seconds() * rank as f32 / count as f32);
        state.instant = Some(instant);
        check(instant.beat, &state);
    }
}

fn solvers() -> impl Iterator<Item = Solver> {
    let random = (0..25).map(|seed| Instance::random(&mut Rng::with_seed(seed), 9).text());
    let texts = [TOUR.to_owned(), sea_chart(&mut Rng::with_seed(1), 120).text()].into_iter().chain(random);
    texts.map(|text| Solver::new(&text).unwrap())
}

#[test]
fn nothing_leaves_an_island_before_it_has_arrived_there() {
    let mut seen_at_sea = 0;
    for solver in solvers() {
        let islands = internal::summary(&solver).islands;
        for (step, probe) in (1..).zip(solver.solve().steps) {
            let mut delivered = 0;
            for_instants(played(&solver, step), 60, |_, state| {
                let showing = state.showing();
                let mut stock = vec![0i64; showing.handled.len()];
                for cargo in &showing.frame.shipments {
                    let (sailed, [from, to]) =
                        (showing.progress_of_sender(cargo.ends[0]), cargo.ends.map(PlaceId::index));
                    stock[from] -= if sailed > 0.0 { cargo.amount as i64 } else { 0 };
                    stock[to] += if sailed >= 1.0 { cargo.amount as i64 } else { 0 };
                    seen_at_sea += usize::from(sailed > 0.0 && sailed < 1.0);
                }
                assert!(stock[..islands].iter().all(|&held| held >= 0));
                assert!(state.delivered() as i64 == stock[stock.len() - 1] && state.delivered() >= delivered);
                delivered = state.delivered();
            });
            assert_eq!(delivered, probe.flow);
        }
    }
    assert!(seen_at_sea > 1000);
}

#[test]
fn no_verdict_shows_before_the_last_cargo_lands() {
    let mut verdicts = 0;
    for solver in solvers() {
        for (step, probe) in (1..).zip(solver.solve().steps) {
            for_instants(played(&solver, step), 20, |beat, state| {
                let scene = at_rest(state);
                let is_judged = texts(&scene)
                    .iter()
                    .any(|text| ["stuck", "full", "stranded"].iter().any(|word| text.contains(word)));
                if is_judged || beat == Beat::Verdict {
                    let showing = state.showing();
                    assert!(
                        showing.frame.legs.iter().all(|leg| showing.progress(leg) == 1.0)
                            && showing.stuck == 1.0
                    );
                    assert_eq!((beat, state.delivered()), (Beat::Verdict, probe.flow));
                    verdicts += usize::from(is_judged);
                }
            });
        }
    }
    assert!(verdicts > 100);
}

#[test]
fn a_step_ends_on_the_picture_that_stepping_gives() {
    let solver = Solver::new(TOUR).unwrap();
    let steps = solver.solve().steps;
    let probe = |rank: usize| at_rest(&canvas(&solver, steps[rank].v, FrameRequest::default())).shapes;
    for step in 2..=steps.len() + 1 {
        let (chapter, mut state) = played(&solver, step);
        state.instant = Some(chapter.at(chapter.seconds()));
        let expected =
            if step > steps.len() { at_rest(&result(&solver, WIDE)).shapes } else { probe(step - 1) };
        assert!(at_rest(&state).shapes == expected, "the end of step {step}");
    }
}

#[test]
fn the_ending_goes_from_the_failure_to_the_plan() {
    let mut seen = Vec::new();
    for_instants(played(&Solver::new(TOUR).unwrap(), 5), 65, |beat, state| {
        let scene = at_rest(state);
        let has_decisive = scene.marks.contains(&Mark::Decisive);
        seen.push((beat, state.delivered(), has_decisive, texts(&scene).contains(&"2 stuck")));
    });
    seen.dedup();
    let wanted = [
        (Beat::Failure, 10, false, true),
        (Beat::Opening, 10, false, true),
        (Beat::Through, 10, true, false),
        (Beat::Answer, 12, true, false),
    ];
    let ranks = wanted.map(|moment| seen.iter().position(|&other| other == moment));
    assert!(ranks[0].is_some() && ranks.is_sorted(), "{seen:?}");
}

#[test]
fn the_introduction_measures_a_way_without_giving_the_answer_away() {
    let mut sums = Vec::new();
    for_instants(played(&Solver::new(TOUR).unwrap(), 0), 80, |_, state| {
        sums.extend(texts(&at_rest(state)).into_iter().filter(|text| text.contains('=')).map(str::to_owned));
    });
    sums.dedup();
    assert_eq!(sums, ["K = 9 + 5 = 14"]);
}

#[test]
fn at_every_instant_the_map_names_the_v_of_the_question() {
    let solver = Solver::new(TOUR).unwrap();
    let names = |state: &MapState| -> Vec<String> {
        texts(&at_rest(state)).into_iter().filter(|text| text.starts_with("V =")).map(str::to_owned).collect()
    };
    for (step, probe) in (1..).zip(solver.solve().steps) {
        for_instants(played(&solver, step), 20, |beat, state| {
            assert_eq!(names(state), [format!("V = {}", probe.v)]);
            assert!(
                beat != Beat::Pick
                    || at_rest(state).marks.iter().all(|mark| ![Mark::Cargo, Mark::Amount].contains(mark)),
                "the last plan is gone"
            );
        });
    }
    for_instants(played(&solver, 5), 30, |beat, state| {
        assert_eq!(names(state), [if beat == Beat::Failure { "V = 9" } else { "V = 11" }]);
    });
}

#[test]
fn the_introduction_sets_the_reader_s_zoom_aside() {
    let solver = Solver::new(TOUR).unwrap();
    for (step, shows_all) in [(0, true), (1, false)] {
        let (chapter, mut state) = played(&solver, step);
        let (frame, before) =
            (frame(&solver, 0, FrameRequest::default()), frame(&solver, 0, FrameRequest::default()));
        state.show(frame, None);
        state.zoom(6.0, point(10.0, 10.0));
        state.show(crate::canvas::frame(&solver, 0, FrameRequest::default()), Some(before));
        state.instant = Some(chapter.at(1.0));
        let canvas = at_rest(&state).viewport();
        assert_eq!(state.discs().iter().all(|disc| canvas.contains(disc.at)), shows_all);
    }
}

#[test]
fn special_cargo_that_sets_the_answer_is_introduced_and_moves() {
    let text = "2 6 1 6\n4 3 5\n6 4 7 2 5 5\n4 3 4 2 4 4\n1 1 0\n1 2 0\n0 0\n1 3 0\n0 1\n0 1\n1 3 4\n2 3 5\n3 5 4\n3 6 5\n5 6 6\n4 6 8\n";
    let (solver, mut is_introduced, mut progress) = (Solver::new(text).unwrap(), false, Vec::new());
    for_instants(played(&solver, 0), 30, |_, state| {
        is_introduced |= texts(&at_rest(state)).contains(&"needs an exit")
    });
    for_instants(played(&solver, solver.solve().steps.len() + 1), 60, |_, state| {
        let showing = state.showing();
        let last_leg = showing.frame.legs.iter().find(|leg| leg.is_special && leg.ends[1].index() == 9);
        progress.extend(last_leg.map(|leg| showing.progress(leg)));
    });
    assert!(
        is_introduced
            && progress.iter().any(|&done| done > 0.0 && done < 1.0)
            && progress.last() == Some(&1.0)
    );
}

#[test]
fn later_probes_go_faster_but_every_verdict_stands_long_enough_to_read() {
    for (probes, lengths) in [(4, 35.0..40.0), (16, 55.0..60.0), (24, 65.0..72.0)] {
        let chapter =
            |step| Chapter { step, probes, has_decisive: true, has_special: false, is_still: false };
        let seconds: Vec<f32> = (0..=probes + 1).map(|step| chapter(step).seconds()).collect();
        assert!(lengths.contains(&seconds.iter().sum::<f32>()), "{seconds:?}");
        assert!(
            (1..=probes).all(|step| chapter(step)
                .beats()
                .contains(&(Beat::Verdict, if step <= 2 { 2.6 } else { 1.5 })))
        );
        assert!(seconds[1..=probes].is_sorted_by(|a, b| a >= b) && seconds[1] > seconds[probes]);
    }
}

#[test]
fn stills_tell_the_same_story_without_moving() {
    let mut beats = Vec::new();
    for step in [0, 1, 2] {
        let chapter = Chapter { step, probes: 1, has_decisive: true, has_special: false, is_still: true };
        let mut instants: Vec<_> =
            (0..200).map(|rank| chapter.at(chapter.seconds() * rank as f32 / 200.0)).collect();
        instants.dedup();
        beats.extend(instants.iter().map(|instant| instant.beat));
    }
    use Beat::*;
    assert_eq!(beats, [Task, Limits, Measure, Candidates, Pairs, Verdict, Failure, Opening, Through, Answer]);
}

#[test]
fn any_instant_of_any_problem_can_be_drawn() {
    let odd = [
        "0 0 0 0 0 0\n0\n",
        "1 0 0 5 5 1\n1\n1\n0\n",
        "0 1 0 5 5 0\n0\n0\n",
        "1 3 2 5 5 0\n1\n1 1\n0\n0\n1 3\n1 2 0\n2 3 0\n",
    ];
    for solver in odd.into_iter().map(|text| Solver::new(text).unwrap()).chain(solvers()) {
        for step in [0, 1, solver.solve().steps.len() + 1] {
            for_instants(played(&solver, step), 9, |_, state| {
                let shapes = format!("{:?}", at_rest(state).shapes);
                assert!(!shapes.contains("NaN") && !shapes.contains("inf"));
            });
        }
    }
}
