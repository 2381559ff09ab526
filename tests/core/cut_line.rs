//! The cut's line, checked on the shapes that are drawn.

use crate::canvas::{PHONE, TOUR, WIDE, at_rest, canvas, result, sea_chart};
use crate::instance::Instance;
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{
    self, FrameRequest, Ink, MapState, Mark, PlaceId, Point, Segment, Shape, Side, point,
};

/// The sides of the polygons that are tinted as the supply's side.
fn outline(state: &MapState) -> Vec<[Point; 2]> {
    let mut sides = Vec::new();
    for shape in at_rest(state).shapes {
        let Shape::Path(path, style) = shape else { continue };
        let (mut first, mut last) = (Point::default(), Point::default());
        for segment in path.0.into_iter().filter(|_| style.fill == Some(Ink::SupplySide)) {
            match segment {
                Segment::Move(to) => (first, last) = (to, to),
                Segment::Line(to) => sides.push([std::mem::replace(&mut last, to), to]),
                _ => sides.push([last, first]),
            }
        }
    }
    sides
}

/// Counts the sides that a ray to the right crosses.
fn is_tinted(outline: &[[Point; 2]], at: Point) -> bool {
    let crosses = |[a, b]: &&[Point; 2]| {
        (a.y > at.y) != (b.y > at.y) && at.x < a.x + (b.x - a.x) * (at.y - a.y) / (b.y - a.y)
    };
    outline.iter().filter(crosses).count() % 2 == 1
}

/// The islands that are not where the cut says: in the tint, on the line, or outside.
fn misplaced(state: &MapState, islands: usize) -> Vec<usize> {
    let (outline, showing) = (outline(state), state.showing());
    let is_right = |place: PlaceId, at: Point| match showing.frame.side(place) {
        Side::Split => outline.iter().any(|&[a, b]| at.distance_to_segment(a, b) < 2.5),
        side => is_tinted(&outline, at) == (side == Side::Supply),
    };
    state.discs()[..islands]
        .iter()
        .filter(|disc| !is_right(disc.place, disc.at))
        .map(|disc| disc.place.index() + 1)
        .collect()
}

#[test]
fn the_result_has_every_island_on_its_side_and_every_full_one_on_the_line() {
    for (seed, islands) in (0..).zip([6, 10, 14, 20, 40, 120, 400].repeat(3)) {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(seed), islands).text()).unwrap();
        for size in [WIDE, PHONE] {
            assert_eq!(misplaced(&result(&solver, size), islands), [0; 0], "seed {seed}");
        }
    }
}

#[test]
fn every_failed_probe_has_a_true_line_and_no_place_moves_for_it() {
    let mut failures = 0;
    for seed in 0..120 {
        let instance = Instance::random(&mut Rng::with_seed(seed), if seed % 4 == 0 { 45 } else { 10 });
        let (solver, islands) = (Solver::new(&instance.text()).unwrap(), instance.lists.len());
        let mut positions = Vec::new();
        for step in solver.solve().steps.iter().take(3) {
            let state = canvas(&solver, step.v, FrameRequest::default());
            assert_eq!(at_rest(&state).marks.contains(&Mark::Cut), !step.feasible);
            assert_eq!(misplaced(&state, islands), [0; 0], "seed {seed} at V = {}", step.v);
            positions.push(state.discs()[..islands].iter().map(|disc| disc.at).collect::<Vec<_>>());
            failures += usize::from(!step.feasible);
        }
        assert!(positions.iter().all(|at| *at == positions[0]));
    }
    assert!(failures > 100);
}

#[test]
fn a_dragged_island_takes_the_line_with_it() {
    let solver = Solver::new(TOUR).unwrap();
    let mut rng = Rng::with_seed(1);
    for _ in 0..60 {
        let mut state = result(&solver, WIDE);
        let to = point(rng.f32() * WIDE.x, rng.f32() * WIDE.y);
        if state.discs().iter().all(|disc| disc.at.distance(to) > 2.5 * disc.radius) {
            state.drag(PlaceId::new(rng.usize(..internal::summary(&solver).islands)), to);
            assert_eq!(misplaced(&state, 8), [0; 0], "dragged to {to:?}");
        }
    }
}

#[test]
fn the_legend_gets_only_the_marks_that_are_drawn() {
    use Mark::*;
    let solver = Solver::new(TOUR).unwrap();
    let marks =
        |state: MapState| at_rest(&state).marks.into_iter().filter(|mark| *mark < Open).collect::<Vec<_>>();
    assert_eq!(marks(result(&solver, WIDE)), [Cut, Full, Amount, Decisive]);
    assert_eq!(marks(canvas(&solver, 9, FrameRequest::default())), [Cut, Full, Amount, Stuck]);
    assert_eq!(marks(canvas(&solver, 13, FrameRequest::default())), [Amount]);
}
