//! Instants of Play's story.

use crate::canvas::{TOUR, WIDE, at_rest, canvas, empty_canvas, frame, opening, sea_chart, texts};
use crate::instance::Instance;
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{self, Beat, Chapter, FrameRequest, Ink, MapState, PlaceId, Shape};

/// One step, with the frames that the page asks for to tell it.
fn told(solver: &Solver, step: usize) -> (Chapter, MapState) {
    let solution = solver.solve();
    let probes = solution.steps.len();
    let v_of = |step: usize| match step {
        0 => 0,
        _ if step > probes => solution.answer.unwrap_or(solution.steps[probes - 1].v),
        _ => solution.steps[step - 1].v,
    };
    let has_decisive = solution.decisive.is_some();
    let fails_at =
        if step > probes && has_decisive { solution.proof.as_ref().map(|proof| proof.v) } else { None };
    let since = fails_at.map_or(v_of(step.saturating_sub(1)), |v| v as u64);
    let example =
        if step == 0 { internal::example_way(solver, solution.answer).map(|way| way.ends()) } else { None };
    let decisive = solution
        .decisive
        .as_ref()
        .map(|found| [found.from, found.to].map(|number| PlaceId::new(number as usize - 1)));
    let request = FrameRequest {
        hides_flow: step == 0,
        fails_at,
        example,
        since: Some(since as f64),
        close_up: example.or(decisive),
        ..FrameRequest::default()
    };
    let before = frame(solver, since, FrameRequest { hides_flow: step <= 1, ..FrameRequest::default() });
    let mut state = empty_canvas(solver, WIDE);
    state.show(frame(solver, v_of(step), request), Some(before));
    (Chapter { step, probes, has_decisive, is_still: false }, state)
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
            for_instants(told(&solver, step), 60, |beat, state| {
                let showing = state.showing();
                if beat == Beat::Pick {
                    return;
                }
                let mut stock = vec![0i64; showing.handled.len()];
                for (index, cargo) in showing.frame.shipments.iter().enumerate() {
                    let (sailed, [from, to]) = (showing.sailed(index), cargo.ends.map(PlaceId::index));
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
            for_instants(told(&solver, step), 20, |beat, state| {
                let scene = at_rest(state);
                let is_judged = texts(&scene)
                    .iter()
                    .any(|text| ["stuck", "full", "stranded"].iter().any(|word| text.contains(word)));
                if beat != Beat::Pick && (is_judged || beat == Beat::Verdict) {
                    let showing = state.showing();
                    assert!(
                        (0..showing.frame.shipments.len()).all(|index| showing.sailed(index) == 1.0)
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
fn a_step_starts_from_the_picture_before_and_ends_on_its_own() {
    let solver = Solver::new(TOUR).unwrap();
    let steps = solver.solve().steps;
    let probe = |rank: usize| at_rest(&canvas(&solver, steps[rank].v, FrameRequest::default())).shapes;
    for step in 2..=steps.len() + 1 {
        let (chapter, mut state) = told(&solver, step);
        state.instant = Some(chapter.at(chapter.seconds()));
        let expected =
            if step > steps.len() { at_rest(&opening(&solver, WIDE)).shapes } else { probe(step - 1) };
        assert!(at_rest(&state).shapes == expected, "the end of step {step}");
        state.instant = Some(chapter.at(0.0));
        assert!(step > steps.len() || at_rest(&state).shapes == probe(step - 2), "the start of step {step}");
    }
}

#[test]
fn the_ending_goes_from_the_failure_to_the_plan() {
    let mut seen = Vec::new();
    for_instants(told(&Solver::new(TOUR).unwrap(), 5), 65, |beat, state| {
        let scene = at_rest(state);
        let has_decisive = scene
            .shapes
            .iter()
            .any(|shape| matches!(shape, Shape::Path(_, style) if style.stroke == Some(Ink::Decisive)));
        seen.push((beat, state.delivered(), has_decisive, texts(&scene).contains(&"2 stuck")));
    });
    seen.dedup();
    let wanted = [
        (Beat::Failure, 10, false, true),
        (Beat::Opening, 10, true, true),
        (Beat::Through, 10, true, false),
        (Beat::Answer, 12, true, false),
    ];
    let ranks = wanted.map(|moment| seen.iter().position(|&other| other == moment));
    assert!(ranks[0].is_some() && ranks.is_sorted(), "{seen:?}");
}

#[test]
fn the_introduction_measures_a_way_without_giving_the_answer_away() {
    let mut sums = Vec::new();
    for_instants(told(&Solver::new(TOUR).unwrap(), 0), 80, |_, state| {
        sums.extend(texts(&at_rest(state)).into_iter().filter(|text| text.contains('=')).map(str::to_owned));
    });
    sums.dedup();
    assert_eq!(sums, ["9 + 5 = 14"]);
}

#[test]
fn the_view_closes_in_on_a_large_map_and_comes_back() {
    let solver = Solver::new(&sea_chart(&mut Rng::with_seed(1), 300).text()).unwrap();
    let probes = solver.solve().steps.len();
    let radius_after = |step: usize| {
        let (chapter, mut state) = told(&solver, step);
        state.instant = Some(chapter.at(chapter.seconds()));
        state.discs()[0].radius
    };
    assert!(radius_after(probes) > 1.4 * radius_after(1));
    assert_eq!(radius_after(probes + 1), radius_after(1));
}

#[test]
fn the_story_keeps_to_its_length_and_later_probes_go_faster() {
    for (probes, lengths) in [(4, 28.0..32.0), (16, 35.0..43.0), (24, 35.0..43.0)] {
        let chapter = |step| Chapter { step, probes, has_decisive: true, is_still: false };
        let seconds: Vec<f32> = (0..=probes + 1).map(|step| chapter(step).seconds()).collect();
        assert!(lengths.contains(&seconds.iter().sum::<f32>()), "{seconds:?}");
        assert!(seconds[1..=probes].is_sorted_by(|a, b| a >= b) && seconds[1] > seconds[probes]);
    }
}

#[test]
fn stills_tell_the_same_story_without_moving() {
    let mut beats = Vec::new();
    for step in [0, 1, 2] {
        let chapter = Chapter { step, probes: 1, has_decisive: true, is_still: true };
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
            for_instants(told(&solver, step), 9, |_, state| {
                let shapes = format!("{:?}", at_rest(state).shapes);
                assert!(!shapes.contains("NaN") && !shapes.contains("inf"));
            });
        }
    }
}
