//! The decisive shipment, against the literal solver, and what the opening picture shows of it.

use crate::canvas::{PHONE, TOUR, WIDE, at_rest, frame, opening, sea_chart, texts};
use crate::solved;
use crate::solving::for_random_instances;
use fastrand::Rng;
use sealift::internal::{self, FrameRequest, Ink, PlaceId, Segment, Shape, Side, point};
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
    let scene = at_rest(&opening(&Solver::new(text).unwrap(), WIDE));
    assert!(
        ["stranded at 2", "K = 5"].iter().all(|text| texts(&scene).contains(text)),
        "{:?}",
        texts(&scene)
    );
}

#[test]
fn the_first_example_shows_its_sum_and_what_was_full() {
    assert_eq!(solved(TOUR).decisive, Some(Decisive { from: 3, to: 7, way: vec![3, 5, 7] }));
    for size in [WIDE, PHONE] {
        let scene = at_rest(&opening(&Solver::new(TOUR).unwrap(), size));
        let shown = texts(&scene);
        assert!(["4 + 7 = 11", "full at 9"].iter().all(|text| shown.contains(text)), "{shown:?}");
        assert!(!shown.iter().any(|text| text.starts_with("K =")), "no other pair is named");
    }
}

#[test]
fn ties_are_counted() {
    let solver = Solver::new("2 4 2 5 5 0\n1 1\n1 1\n1 2\n0\n0\n2 3 4\n1 3 7\n2 4 7\n").unwrap();
    let scene = at_rest(&opening(&solver, WIDE));
    assert!(
        ["K = 7", "1 more", "cut off at 0"].iter().all(|text| texts(&scene).contains(text)),
        "{:?}",
        texts(&scene)
    );
}

#[test]
fn at_any_size_the_opening_picture_names_the_shipment_its_sum_and_the_obstacle() {
    for (seed, islands) in (0..).zip([6, 10, 12, 16, 20, 30, 40, 80, 300].repeat(3)) {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(seed), islands).text()).unwrap();
        let solution = solver.solve();
        let (answer, below) = (solution.answer.unwrap(), solution.proof.unwrap().v as u64);
        let reason = internal::reason(
            &solver,
            &solver.run_afresh(below.into()),
            Some(&solver.run_afresh(answer.into())),
        );
        let ends = reason.decisive.unwrap().way.ends().map(|end| (end.index() + 1).to_string());
        for size in [WIDE, PHONE] {
            let scene = at_rest(&opening(&solver, size));
            let shown = texts(&scene);
            let has = |wanted: &dyn Fn(&str) -> bool| shown.iter().any(|text| wanted(text));
            assert!(ends.iter().all(|end| has(&|text| text == end)), "seed {seed}: {shown:?}");
            assert!(has(&|text| text.ends_with(&format!("= {answer}"))), "seed {seed}: {shown:?}");
            assert!(has(&|text| text.contains(&format!(" at {below}"))), "seed {seed}: {shown:?}");
            let widest = |ink: Ink| {
                let widths = scene.shapes.iter().filter_map(|shape| match shape {
                    Shape::Path(_, style) if style.stroke == Some(ink) && style.opacity > 0.5 => {
                        Some(style.width)
                    }
                    _ => None,
                });
                widths.fold(0.0, f32::max)
            };
            assert!(
                [Ink::Cargo, Ink::ExitEdge, Ink::SourceEdge]
                    .iter()
                    .all(|&ink| widest(ink) < widest(Ink::Decisive))
            );
        }
    }
}

#[test]
fn the_lens_takes_the_view_to_the_decisive_shipment() {
    let solver = Solver::new(&sea_chart(&mut Rng::with_seed(1), 600).text()).unwrap();
    let mut state = opening(&solver, WIDE);
    let corners = [point(880.0, 350.0), point(880.0, 80.0), point(30.0, 350.0), point(30.0, 30.0)];
    let on_lens: Vec<_> = corners.into_iter().filter(|&at| state.is_on_lens(at)).collect();
    assert!(on_lens.len() == 1 && state.pick(on_lens[0], 500.0).is_none());
    state.approach_decisive(1.0);
    assert!(
        !state.is_on_lens(on_lens[0]) && texts(&at_rest(&state)).len() > 20,
        "the islands have their numbers"
    );
}

#[test]
fn no_line_of_cargo_is_longer_than_a_shipment() {
    let solver = Solver::new(&sea_chart(&mut Rng::with_seed(2), 400).text()).unwrap();
    let state = opening(&solver, WIDE);
    let (discs, shipments) = (state.discs(), &state.showing().frame.shipments);
    let between_islands = shipments.iter().filter(|cargo| cargo.ends.iter().all(|end| end.index() < 400));
    let longest = between_islands
        .map(|cargo| discs[cargo.ends[0].index()].at.distance(discs[cargo.ends[1].index()].at))
        .fold(0.0, f32::max);
    let mut lines = 0;
    for shape in at_rest(&state).shapes {
        let Shape::Path(path, style) = shape else { continue };
        for piece in path
            .0
            .windows(2)
            .filter(|piece| style.stroke == Some(Ink::Cargo) && matches!(piece[0], Segment::Move(_)))
        {
            if let [Segment::Move(from), Segment::Line(to) | Segment::Curve { to, .. }] = *piece {
                assert!(from.distance(to) <= longest);
                lines += 1;
            }
        }
    }
    assert!(lines > 50);
}

#[test]
fn stuck_cargo_is_all_that_does_not_arrive_and_never_crosses_the_cut() {
    let mut moved_on = 0;
    for_random_instances(1500, 12, |literal, solver, rng| {
        let v = rng.choice(literal.candidates()).unwrap();
        let (probe, frame) = (solver.probe(v.into()), frame(solver, v, FrameRequest::default()));
        assert_eq!(frame.stuck.piles.iter().map(|pile| pile.amount).sum::<u64>(), probe.demand - probe.flow);
        assert!(frame.stuck.piles.iter().all(|pile| frame.blockage.side(pile.place) != Side::Base));
        for [from, to] in frame.stuck.moves.iter().map(|cargo| cargo.ends.map(PlaceId::index)) {
            if from < literal.k.len() {
                assert!(literal.k[from][to].is_some_and(|k| k <= v));
                moved_on += 1;
            }
        }
    });
    assert!(moved_on > 100);
    let piles = frame(&Solver::new(TOUR).unwrap(), 9, FrameRequest::default()).stuck.piles;
    assert_eq!(piles.iter().map(|pile| (pile.place.index() + 1, pile.amount)).collect::<Vec<_>>(), [(5, 2)]);
}

#[test]
fn no_label_of_the_opening_picture_hides_an_island_s_number() {
    let mut hidden = Vec::new();
    for (seed, islands) in (0..).zip([8, 12, 16, 20, 30, 40].repeat(10)) {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(seed), islands).text()).unwrap();
        for size in [WIDE, PHONE] {
            let state = opening(&solver, size);
            let (labels, discs) = (at_rest(&state).labels, state.discs());
            let is_hidden = |&island: &usize| labels.iter().any(|label| label.contains(discs[island].at));
            hidden.extend((0..islands).filter(is_hidden).map(|island| (seed, size.x, island + 1)));
        }
    }
    assert_eq!(hidden, []);
}
