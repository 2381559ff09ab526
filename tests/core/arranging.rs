//! An author's arrangement, written as numbers and opened again.

use crate::SAMPLE;
use crate::canvas::{PHONE, TOUR, WIDE, at_rest, result, sea_chart};
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{MapState, PlaceId, Point, Shape, point};

fn arranged(solver: &Solver) -> MapState {
    let mut state = result(solver, WIDE);
    state.drag(PlaceId::new(2), point(5.0, 370.0));
    state.zoom(1.7, point(300.0, 100.0));
    state
}

fn spot(state: &MapState, place: usize) -> Point {
    state.discs()[place].at
}

#[test]
fn it_opens_as_it_was_left_over_a_layout_of_either_shape() {
    for text in [TOUR.to_owned(), sea_chart(&mut Rng::with_seed(4), 40).text()] {
        let solver = Solver::new(&text).unwrap();
        let (left, mut opened) = (arranged(&solver), result(&solver, PHONE));
        assert!(opened.arrangement().is_empty() && opened.arrange(&left.arrangement()));
        opened.resize(WIDE);
        for (was, is) in left.discs().into_iter().zip(opened.discs()) {
            assert!(was.at.distance(is.at) < 0.1 && (was.radius - is.radius).abs() < 0.01, "{was:?} {is:?}");
        }
        assert!(!opened.arrangement().is_empty());
    }
}

#[test]
fn the_heading_gives_way_to_a_place_that_is_dragged_under_it() {
    let mut state = result(&Solver::new(TOUR).unwrap(), WIDE);
    let heading = |state: &MapState| {
        let mut shapes = at_rest(state).shapes.into_iter();
        shapes.find_map(|shape| match shape {
            Shape::Text(text) if text.text == "must cross" => Some(text.at),
            _ => None,
        })
    };
    let under_it = heading(&state).unwrap() - point(20.0, 0.0);
    state.drag(PlaceId::new(2), under_it);
    assert!((heading(&state).unwrap().x - spot(&state, 2).x).abs() > 100.0);
}

#[test]
fn what_is_in_the_middle_stays_there_on_another_canvas() {
    let mut state = arranged(&Solver::new(TOUR).unwrap());
    state.pan(WIDE * 0.5 - spot(&state, 4));
    for size in [point(0.0, 0.0), PHONE] {
        state.resize(size);
    }
    assert!(spot(&state, 4).distance(PHONE * 0.5) < 0.1);
}

#[test]
fn numbers_that_are_damaged_or_for_another_input_change_nothing() {
    let solver = Solver::new(TOUR).unwrap();
    let good = arranged(&solver).arrangement();
    let with = |index: usize, value: f32| [&good[..index], &[value], &good[index + 1..]].concat();
    let other = arranged(&Solver::new(SAMPLE).unwrap()).arrangement();
    let mut state = result(&solver, WIDE);
    for numbers in [with(0, 2.0), with(1, 0.0), with(20, f32::NAN), with(20, 1e30), good[..9].to_vec(), other]
    {
        assert!(!state.arrange(&numbers) && state.arrangement().is_empty(), "{numbers:?}");
    }
}

#[test]
fn any_numbers_that_it_takes_give_a_finite_scene() {
    let mut rng = Rng::with_seed(1);
    for text in [TOUR.to_owned(), sea_chart(&mut rng, 40).text()] {
        let solver = Solver::new(&text).unwrap();
        let (good, mut state) = (arranged(&solver).arrangement(), result(&solver, WIDE));
        for _ in 0..300 {
            let mut numbers = good.clone();
            for _ in 0..4 {
                numbers[rng.usize(1..30)] = *rng.choice(&[0.0, 1e-30, -1.0, 0.1, 1e6, -1e6]).unwrap();
            }
            state.arrange(&numbers);
            let shapes = format!("{:?}", at_rest(&state).shapes);
            assert!(!shapes.contains("NaN") && !shapes.contains("inf"), "{numbers:?}");
        }
    }
}
