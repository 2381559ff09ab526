//! The decisive shipment, against the literal solver, and what the result shows of it.

use crate::canvas::{PHONE, TOUR, WIDE, at_rest, empty_canvas, frame, result, sea_chart, texts};
use crate::solved;
use crate::solving::for_random_instances;
use fastrand::Rng;
use sealift::internal::{self, FrameRequest, LegKind, PlaceId, Shape, Side, point};
use sealift::{Decisive, Place, Solver};

#[test]
fn the_decisive_shipment_is_as_long_as_the_answer_and_crosses_the_cut() {
    let (mut across_cuts, mut freeing) = (0, 0);
    for_random_instances(4000, 9, |literal, solver, _| {
        let solution = solver.solve();
        assert_eq!(solution.decisive.is_some(), solution.answer > Some(0));
        let Some(Decisive { from, to, way }) = solution.decisive else { return };
        let k = |a: u32, b: u32| literal.k[a as usize - 1][b as usize - 1];
        let cost = |leg: &[u32]| {
            let routes = internal::neighbours(solver, PlaceId::new(leg[0] as usize - 1)).routes;
            routes.iter().find(|route| route[0] == u64::from(leg[1])).unwrap()[1]
        };
        assert_eq!((way[0], way[way.len() - 1]), (from, to));
        assert_eq!([k(from, to), Some(way.windows(2).map(cost).sum())], [solution.answer; 2]);
        if let Some(cut) = solution.proof.unwrap().cut {
            assert!(cut.islands_out.contains(&from) && !cut.islands_in.contains(&to));
            let shipments = solution.plan.unwrap().shipments;
            assert!(shipments.iter().any(|s| (s.from, s.to) == (Place::Island(from), Place::Island(to))));
            across_cuts += 1;
        } else {
            freeing += 1;
        }
    });
    assert!(across_cuts > 300 && freeing > 20, "{across_cuts} across a cut, {freeing} that free a source");
}

#[test]
fn a_stranded_source_is_freed_by_the_hop_towards_the_exit() {
    // The special source loads at island 2. Island 3 is as far from it as the exit, but leads nowhere.
    let text = "1 4 1 3\n1 1\n1 1 1 1\n1 1 1 1\n1 1 1\n1 2 0\n0 0\n0 0\n2 3 5\n2 4 2\n4 1 5\n";
    assert_eq!(solved(text).decisive, Some(Decisive { from: 4, to: 1, way: vec![4, 1] }));
    let scene = at_rest(&result(&Solver::new(text).unwrap(), WIDE));
    assert!(
        ["must cross", "length 5", "1 unit"].iter().all(|text| texts(&scene).contains(text)),
        "{:?}",
        texts(&scene)
    );
}

#[test]
fn the_first_example_shows_its_sum_and_what_is_full() {
    assert_eq!(solved(TOUR).decisive, Some(Decisive { from: 3, to: 7, way: vec![3, 5, 7] }));
    for (size, length) in [(WIDE, "length 4 + 7 = 11"), (PHONE, "length 11")] {
        let scene = at_rest(&result(&Solver::new(TOUR).unwrap(), size));
        let shown = texts(&scene);
        assert!(
            [length, "2 units", "full: 10", "12 units", "V = 11"].iter().all(|text| shown.contains(text)),
            "{shown:?}"
        );
        assert_eq!(shown.iter().filter(|text| text.contains("V =")).count(), 1, "one picture shows one V");
    }
}

#[test]
fn tied_shipments_share_the_stuck_cargo() {
    let solver = Solver::new("2 4 2 5 5 0\n1 2\n1 1\n1 2\n0\n0\n2 3 4\n1 3 7\n2 4 7\n").unwrap();
    let decisive = internal::reason(&solver, &solver.search(&mut |_, _| {})).unwrap().decisive.unwrap();
    assert_eq!((decisive.amount, decisive.ties, decisive.tied_amount), (1, 1, 2));
    let queues =
        frame(&solver, 0, FrameRequest::default()).legs.into_iter().filter(|leg| leg.kind == LegKind::Closed);
    assert_eq!(queues.map(|leg| leg.stuck).collect::<Vec<_>>(), [1, 2]);
}

#[test]
fn at_any_size_the_result_names_the_decisive_shipment_and_its_length() {
    for (seed, islands) in (0..).zip([6, 10, 12, 16, 20, 30, 40, 80, 300].repeat(3)) {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(seed), islands).text()).unwrap();
        let solution = solver.solve();
        let (answer, Decisive { from, to, .. }) = (solution.answer.unwrap(), solution.decisive.unwrap());
        for size in [WIDE, PHONE] {
            let scene = at_rest(&result(&solver, size));
            let shown = texts(&scene);
            assert!(
                [from, to].iter().all(|end| shown.contains(&&*end.to_string())),
                "seed {seed}: {shown:?}"
            );
            // On a phone, only the heading may have room for the length.
            let is_its_length = |text: &&str| {
                (text.starts_with("length") || size == PHONE) && text.ends_with(&format!(" {answer}"))
            };
            assert!(shown.iter().any(is_its_length), "seed {seed}: {shown:?}");
        }
    }
}

#[test]
fn what_the_plan_s_map_marks_on_the_line_adds_up_to_what_must_cross() {
    let mut checked = 0;
    for_random_instances(3000, 9, |_, solver, _| {
        let Some(answer) = solver.solve().answer.filter(|&answer| answer > 0) else { return };
        let plan = frame(solver, answer, FrameRequest { is_result: true, ..FrameRequest::default() });
        let cut = plan.cut.as_ref().unwrap();
        let decisive = plan.legs.iter().filter(|leg| leg.kind == LegKind::Decisive);
        assert!(decisive.map(|leg| leg.ends).any(|ends| ends == cut.way.as_ref().unwrap().ends()));
        let goes_back = plan
            .shipments
            .iter()
            .any(|cargo| plan.side(cargo.ends[0]) != Side::Supply && plan.side(cargo.ends[1]) != Side::Base);
        if cut.is_minimum_cut && !goes_back {
            let through_islands = plan
                .handled
                .places()
                .filter(|&place| plan.side(place) == Side::Split)
                .map(|place| plan.handled[place]);
            let across = plan.legs.iter().filter(|leg| leg.kind != LegKind::Inner).map(|leg| leg.amount);
            assert_eq!(through_islands.chain(across).sum::<u64>(), cut.to_cross);
            checked += 1;
        }
    });
    assert!(checked > 200);
}

#[test]
fn the_zoom_key_takes_the_view_to_the_decisive_shipment() {
    let mut state = result(&Solver::new(&sea_chart(&mut Rng::with_seed(1), 600).text()).unwrap(), WIDE);
    let ends = state.showing().frame.decisive_way().unwrap().ends();
    let spots = |state: &internal::MapState| ends.map(|end| state.discs()[end.index()].at);
    let [from, to] = spots(&state);
    state.approach_decisive(1.0);
    let [near_from, near_to] = spots(&state);
    assert!(near_from.distance(near_to) > 2.0 * from.distance(to));
    assert!(near_from.towards(near_to, 0.5).distance(WIDE * 0.5) < 1.0);
}

#[test]
fn stuck_cargo_is_all_that_does_not_arrive_and_never_crosses_the_cut() {
    let mut moved_on = 0;
    for_random_instances(1500, 12, |literal, solver, rng| {
        let v = rng.choice(literal.candidates()).unwrap();
        let (probe, frame) = (solver.probe(v.into()), frame(solver, v, FrameRequest::default()));
        assert_eq!(frame.piles.iter().map(|pile| pile.amount).sum::<u64>(), probe.demand - probe.flow);
        assert!(frame.piles.iter().all(|pile| frame.side(pile.place) != Side::Base));
        let moves =
            frame.legs.iter().filter(|leg| leg.stuck > 0 && leg.kind == LegKind::Inner && !leg.is_special);
        for [from, to] in moves.map(|leg| leg.ends.map(PlaceId::index)) {
            assert_ne!(frame.side(PlaceId::new(to)), Side::Base);
            if from < literal.k.len() {
                assert!(literal.k[from][to].is_some_and(|k| k <= v));
                moved_on += 1;
            }
        }
    });
    assert!(moved_on > 100);
    let piles = frame(&Solver::new(TOUR).unwrap(), 9, FrameRequest::default()).piles;
    assert_eq!(piles.iter().map(|pile| (pile.place.index() + 1, pile.amount)).collect::<Vec<_>>(), [(3, 2)]);
}

#[test]
fn no_label_of_the_result_hides_an_island_s_number() {
    let mut hidden = Vec::new();
    for (seed, islands) in (0..).zip([8, 12, 16, 20, 30, 40].repeat(10)) {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(seed), islands).text()).unwrap();
        for size in [WIDE, PHONE] {
            let state = result(&solver, size);
            let (labels, discs) = (at_rest(&state).labels, state.discs());
            let is_hidden = |&island: &usize| labels.iter().any(|label| label.contains(discs[island].at));
            hidden.extend(
                (0..islands)
                    .filter(|&island| discs[island].radius > 7.0)
                    .filter(is_hidden)
                    .map(|island| (seed, size.x, island + 1)),
            );
        }
    }
    assert!(hidden.is_empty(), "{hidden:?}");
}

#[test]
fn on_a_narrow_phone_the_length_of_the_closed_crossing_stays_by_it() {
    let solver = Solver::new(TOUR).unwrap();
    let mut state = empty_canvas(&solver, point(341.0, 326.0));
    state.show(frame(&solver, 9, FrameRequest::default()), None);
    let (scene, full_island) = (at_rest(&state), state.discs()[4].at);
    let is_above = |shape: &Shape| matches!(shape, Shape::Text(text) if text.text.ends_with("11") && text.at.y < full_island.y);
    assert!(scene.shapes.iter().any(is_above), "{:?}", texts(&scene));
}
