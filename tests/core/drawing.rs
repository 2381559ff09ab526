//! Layout and scene, checked as data.

use crate::SAMPLE;
use crate::canvas::{PHONE, WIDE, at_rest, canvas, frame, opening, sea_chart, texts};
use crate::instance::Instance;
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{
    self, CanvasShape, Disc, FrameRequest, INK_NAMES, Ink, Motion, Palette, PlaceId, Point, Rect, Scene,
    Segment, Shape, point, svg,
};

fn scene(text: &str, v: u64) -> Scene {
    at_rest(&canvas(&Solver::new(text).unwrap(), v, FrameRequest::default()))
}

#[test]
fn the_same_text_gives_the_same_picture() {
    for islands in [8, 200] {
        let text = sea_chart(&mut Rng::with_seed(1), islands).text();
        assert_eq!(scene(&text, 20).shapes, scene(&text, 20).shapes);
    }
}

#[test]
fn up_to_twenty_islands_nothing_overlaps_and_numbers_find_room() {
    let (mut placed, mut left_out) = (0, 0);
    for seed in 0..34 {
        let islands = 4 + seed as usize / 2;
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(seed), islands).text()).unwrap();
        let state = canvas(&solver, solver.solve().answer.unwrap(), FrameRequest::default());
        let (scene, discs) = (at_rest(&state), state.discs());
        for (index, &Disc { at, radius, .. }) in discs.iter().enumerate() {
            let is_ashore = islands >= 12 && (islands..discs.len() - 1).contains(&index);
            assert!(
                (radius >= 12.0 || is_ashore) && scene.viewport().grown(-radius).contains(at),
                "seed {seed}"
            );
            assert!(
                discs[..index].iter().all(|other| other.at.distance(at) > 1.25 * (radius + other.radius)),
                "seed {seed}"
            );
            assert!(scene.labels.iter().all(|label| label.nearest(at).distance(at) > radius), "seed {seed}");
        }
        assert!(
            scene
                .labels
                .iter()
                .enumerate()
                .all(|(index, a)| scene.labels[..index].iter().all(|b| !a.overlaps(*b)))
        );
        (placed, left_out) = (placed + scene.labels.len(), left_out + scene.labels_left_out);
    }
    assert!(left_out * 100 < placed, "{left_out} labels were left out and {placed} placed");
}

#[test]
fn on_a_narrow_canvas_no_place_touches_a_side() {
    for (islands, size) in
        [3, 5, 8, 300].into_iter().flat_map(|m| [(m, point(372.0, 364.0)), (m, point(280.0, 200.0))])
    {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(1), islands).text()).unwrap();
        let mut state = canvas(&solver, 0, FrameRequest::default());
        state.resize(size);
        for Disc { place, at, radius } in state.discs() {
            assert!(at.x.min(size.x - at.x) - radius > 3.5, "{place:?} of {islands} islands in {size:?}");
        }
    }
}

#[test]
fn the_map_follows_k_and_cargo_runs_left_to_right() {
    for islands in [10, 20, 300] {
        let instance = sea_chart(&mut Rng::with_seed(7), islands);
        let places = internal::map_data(&Solver::new(&instance.text()).unwrap(), CanvasShape::Wide, &[], &[])
            .positions
            .to_vec();
        let k = crate::literal::Literal::new(&instance).k;
        let pairs: Vec<(f32, f32)> = (0..islands)
            .flat_map(|a| (0..a).map(move |b| (a, b)))
            .map(|(a, b)| (k[a][b].unwrap() as f32, places[a].distance(places[b])))
            .collect();
        let mean = |of: &dyn Fn(f32, f32) -> f32| {
            pairs.iter().map(|&(k, shown)| of(k, shown)).sum::<f32>() / pairs.len() as f32
        };
        let (mean_k, mean_shown) = (mean(&|k, _| k), mean(&|_, shown| shown));
        let spread =
            (mean(&|k, _| (k - mean_k).powi(2)) * mean(&|_, shown| (shown - mean_shown).powi(2))).sqrt();
        let correlation = mean(&|k, shown| (k - mean_k) * (shown - mean_shown)) / spread;
        assert!(correlation > 0.88, "{islands} islands: {correlation}");
        assert!(places[0].x < places[islands - 1].x && places[islands - 1].x < places[places.len() - 1].x);
    }
}

#[test]
fn pinned_places_stay_and_a_new_island_finds_room() {
    let before =
        internal::map_data(&Solver::new(SAMPLE).unwrap(), CanvasShape::Wide, &[], &[]).positions.to_vec();
    let mut pins: Vec<_> = before.iter().copied().map(Some).collect();
    pins.insert(5, None);
    let text = internal::edit(SAMPLE, internal::Edit::AddIsland).unwrap();
    let mut after =
        internal::map_data(&Solver::new(&text).unwrap(), CanvasShape::Wide, &pins, &[]).positions.to_vec();
    let added = after.remove(5);
    assert_eq!(after, before);
    assert!(before.iter().all(|at| at.distance(added) > 80.0));
}

#[test]
fn the_map_says_what_is_stuck_and_what_is_stranded() {
    let failed = scene(SAMPLE, 7);
    assert!(
        ["S1", "30", "by itself"].iter().all(|text| texts(&failed).contains(text)),
        "{:?}",
        texts(&failed)
    );
    let left = |scene: &Scene| {
        texts(scene).iter().filter_map(|text| text.strip_suffix(" stuck")?.parse::<u64>().ok()).sum::<u64>()
    };
    assert_eq!((left(&failed), left(&scene(SAMPLE, 9))), (3, 0));
    let special = "1 2 1 1\n1 1\n1 1\n1 1\n1 1 1\n1 2 0\n1 2 4\n";
    assert!(
        texts(&scene(special, 3)).contains(&"stranded") && texts(&scene(special, 4)).contains(&"by itself")
    );
}

#[test]
fn opposite_shipments_do_not_cover_each_other() {
    let solver = Solver::new("1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 7\n").unwrap();
    let mut frame = frame(&solver, 7, FrameRequest::default());
    frame.shipments.retain(|cargo| cargo.ends == [0, 1].map(PlaceId::new));
    frame.shipments.push(frame.shipments[0]);
    frame.shipments[1].ends = [1, 0].map(PlaceId::new);
    let mut state = canvas(&solver, 7, FrameRequest::default());
    state.show(frame, None);
    let bends: Vec<Point> = (at_rest(&state).shapes.iter())
        .filter_map(|shape| match shape {
            Shape::Path(path, style) if style.stroke == Some(Ink::Cargo) => match path.0[..] {
                [_, Segment::Curve { control, .. }] => Some(control),
                _ => None,
            },
            _ => None,
        })
        .collect();
    assert!(bends.len() == 2 && bends[0].distance(bends[1]) > 30.0, "{bends:?}");
}

#[test]
fn a_large_map_stays_light_and_gains_labels_as_it_is_zoomed() {
    let solver = Solver::new(&sea_chart(&mut Rng::with_seed(3), 1500).text()).unwrap();
    let mut state = canvas(&solver, u64::MAX, FrameRequest::default());
    let far = at_rest(&state);
    let segments: usize =
        far.shapes.iter().map(|shape| if let Shape::Path(path, _) = shape { path.0.len() } else { 0 }).sum();
    assert!(segments < 20_000 && texts(&far).len() < 15, "{segments} segments, with a million pairs open");
    state.zoom(9.0, state.discs()[0].at);
    let near = at_rest(&state);
    assert!(
        texts(&near).contains(&"1") && state.discs()[1500].place.index() == 1500,
        "island 1 has its number, and its source shows"
    );
}

#[test]
fn any_problem_can_be_drawn_in_any_state() {
    let odd = ["0 0 0 0 0 0\n0\n", "1 0 0 5 5 1\n1\n1\n0\n", "0 1 0 5 5 0\n0\n0\n"].map(str::to_owned);
    let random = (0..60).map(|seed| Instance::random(&mut Rng::with_seed(seed), 4 + seed as usize).text());
    for (seed, text) in (0..).zip(odd.into_iter().chain(random)) {
        let (mut rng, solver) = (Rng::with_seed(seed), Solver::new(&text).unwrap());
        let mut place = || rng.bool().then(|| rng.usize(..40));
        let (event, focus, pair) =
            (place(), place().map(PlaceId::new), place().map(|from| [from, from / 2].map(PlaceId::new)));
        let request = FrameRequest {
            event,
            focus,
            pair,
            explains: true,
            diagram: Some(CanvasShape::Square),
            ..FrameRequest::default()
        };
        let mut state = canvas(&solver, internal::candidate(&solver, rng.usize(..30)), request);
        state.shows_residual = true;
        for (morph, size) in [(0.0, WIDE), (0.5, WIDE), (1.0, WIDE), (0.2, point(0.0, 0.0))] {
            state.resize(size);
            let shapes = format!("{:?}", state.compose(Motion { morph, clock: 1.0 }).shapes);
            assert!(!shapes.contains("NaN") && !shapes.contains("inf"), "{text}");
        }
    }
}

#[test]
fn svg_has_every_shape_and_keeps_text_as_text() {
    let scene = scene(SAMPLE, 9);
    let palette = Palette { colours: vec!["red\"><x".into(); INK_NAMES.len()], font: "\"A B\"".into() };
    let document = svg::write(&scene, &palette);
    assert_eq!(document.matches("<path ").count() + document.matches("<text ").count(), scene.shapes.len());
    assert!(document.contains("red&quot;>&lt;x") && !document.contains("<x"));
}

#[test]
fn from_a_dozen_islands_sources_keep_to_the_shore_and_figures_wait() {
    for islands in [12, 20, 40] {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(4), islands).text()).unwrap();
        let mut state = canvas(&solver, u64::MAX, FrameRequest::default());
        let discs = state.discs();
        let west = discs[..islands].iter().map(|disc| disc.at.x - disc.radius).fold(f32::MAX, f32::min);
        assert!(discs[islands..discs.len() - 1].iter().all(|source| source.at.x + source.radius < west));
        assert!(at_rest(&state).labels.is_empty(), "no cost and no amount");
        let pointed = canvas(
            &solver,
            u64::MAX,
            FrameRequest { focus: Some(PlaceId::new(5)), ..FrameRequest::default() },
        );
        state.zoom(2.0, discs[5].at);
        assert!(at_rest(&pointed).labels.len() >= 2 && at_rest(&state).labels.len() >= 4);
    }
}

#[test]
fn a_map_of_any_size_fills_its_canvas() {
    for (islands, size) in [16, 20, 40, 300].into_iter().flat_map(|m| [(m, WIDE), (m, PHONE)]) {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(5), islands).text()).unwrap();
        let centres: Vec<Point> =
            opening(&solver, size).discs()[..islands].iter().map(|disc| disc.at).collect();
        let extent = Rect::around(&centres).half * 2.0;
        assert!(
            extent.x > 0.55 * size.x && extent.y > 0.6 * size.y,
            "{islands} islands take {extent:?} of {size:?}"
        );
    }
}
