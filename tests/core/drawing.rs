//! Layout and scene, checked as data.

use crate::SAMPLE;
use crate::instance::Instance;
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{
    self, CanvasShape, Disc, FrameRequest, INK_NAMES, Ink, MapState, MapWords, Motion, Palette, PlaceId,
    Point, Scene, Segment, Shape, point, svg,
};

fn state(solver: &Solver, v: u64, request: FrameRequest) -> MapState {
    let mut state = MapState::default();
    state.size = point(916.0, 410.0);
    state.words = MapWords {
        left: "# left".into(),
        stranded: "stranded".into(),
        by_itself: "by itself".into(),
        ..MapWords::default()
    };
    state.load(internal::map_data(solver, CanvasShape::Wide, &[]), false);
    state.show(internal::frame(solver, &solver.run_afresh(v.into()), request));
    state
}

fn scene(text: &str, v: u64) -> Scene {
    state(&Solver::new(text).unwrap(), v, FrameRequest::default()).compose(Motion::AT_REST)
}

fn texts(scene: &Scene) -> Vec<&str> {
    scene
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Text(text) = shape { Some(text.text.as_str()) } else { None })
        .collect()
}

/// Islands scattered on a plane and joined to their nearest, with sources in the west and exits in the east.
fn sea_chart(rng: &mut Rng, islands: usize) -> Instance {
    let at: Vec<Point> = (0..islands)
        .map(|index| point((index as f32 + rng.f32()) * 90.0 / islands as f32, rng.f32() * 40.0))
        .collect();
    let mut routes = Vec::new();
    for from in 1..islands {
        let mut earlier: Vec<usize> = (0..from).collect();
        earlier.sort_by(|&a, &b| at[from].distance(at[a]).total_cmp(&at[from].distance(at[b])));
        routes.extend(earlier.iter().take(2).map(|&to| (from, to, 1 + at[from].distance(at[to]) as u64)));
    }
    let sources = 2 + islands / 10;
    Instance {
        luogu: false,
        cargo: (0..sources).map(|_| rng.u64(2..6)).collect(),
        special: vec![],
        w: vec![9; islands],
        d: vec![6; islands],
        shared: (9, 6),
        lists: (0..islands).map(|island| Vec::from_iter((island < sources).then_some(island))).collect(),
        exits: (islands - sources..islands).collect(),
        routes,
    }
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
        let solver =
            Solver::new(&sea_chart(&mut Rng::with_seed(seed), 4 + seed as usize / 2).text()).unwrap();
        let state = state(&solver, solver.solve().answer.unwrap(), FrameRequest::default());
        let (scene, discs) = (state.compose(Motion::AT_REST), state.discs());
        for (index, &Disc { at, radius, .. }) in discs.iter().enumerate() {
            assert!(radius >= 12.0 && scene.viewport().grown(-radius).contains(at), "seed {seed}");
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
        let mut state = state(&solver, 0, FrameRequest::default());
        state.size = size;
        for Disc { place, at, radius } in state.discs() {
            assert!(at.x.min(size.x - at.x) - radius > 3.5, "{place:?} of {islands} islands in {size:?}");
        }
    }
}

#[test]
fn the_map_follows_k_and_cargo_runs_left_to_right() {
    for islands in [10, 20, 300] {
        let instance = sea_chart(&mut Rng::with_seed(7), islands);
        let places = internal::map_data(&Solver::new(&instance.text()).unwrap(), CanvasShape::Wide, &[])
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
    let before = internal::map_data(&Solver::new(SAMPLE).unwrap(), CanvasShape::Wide, &[]).positions.to_vec();
    let mut pins: Vec<_> = before.iter().copied().map(Some).collect();
    pins.insert(5, None);
    let text = internal::edit(SAMPLE, internal::Edit::AddIsland).unwrap();
    let mut after =
        internal::map_data(&Solver::new(&text).unwrap(), CanvasShape::Wide, &pins).positions.to_vec();
    let added = after.remove(5);
    assert_eq!(after, before);
    assert!(before.iter().all(|at| at.distance(added) > 80.0));
}

#[test]
fn the_map_says_what_is_left_behind_and_what_is_stranded() {
    let failed = scene(SAMPLE, 7);
    assert!(
        ["S1", "30", "by itself"].iter().all(|text| texts(&failed).contains(text)),
        "{:?}",
        texts(&failed)
    );
    let left = |scene: &Scene| {
        texts(scene).iter().filter_map(|text| text.strip_suffix(" left")?.parse::<u64>().ok()).sum::<u64>()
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
    let mut frame = internal::frame(&solver, &solver.run_afresh(7.into()), FrameRequest::default());
    frame.shipments.retain(|cargo| cargo.ends == [0, 1].map(PlaceId::new));
    frame.shipments.push(frame.shipments[0]);
    frame.shipments[1].ends = [1, 0].map(PlaceId::new);
    let mut state = state(&solver, 7, FrameRequest::default());
    state.show(frame);
    let bends: Vec<Point> = (state.compose(Motion::AT_REST).shapes.iter())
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
    let mut state = state(&solver, u64::MAX, FrameRequest::default());
    let far = state.compose(Motion::AT_REST);
    let segments: usize =
        far.shapes.iter().map(|shape| if let Shape::Path(path, _) = shape { path.0.len() } else { 0 }).sum();
    assert!(segments < 20_000 && texts(&far).len() < 15, "{segments} segments, with a million pairs open");
    state.zoom(9.0, state.discs()[0].at);
    let near = state.compose(Motion::AT_REST);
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
        let mut state = state(&solver, internal::candidate(&solver, rng.usize(..30)), request);
        state.shows_residual = true;
        for (morph, size) in [(0.0, state.size), (0.5, state.size), (1.0, state.size), (0.2, point(0.0, 0.0))]
        {
            state.size = size;
            let shapes =
                format!("{:?}", state.compose(Motion { morph, reveal: rng.f32(), clock: 1.0 }).shapes);
            assert!(!shapes.contains("NaN") && !shapes.contains("inf"), "{text}");
        }
    }
}

#[test]
fn svg_has_every_shape_and_keeps_text_as_text() {
    let scene = scene(SAMPLE, 9);
    let palette = Palette { colours: vec!["red\"><x".into(); INK_NAMES.len()], font: "\"A B\"".into() };
    let document = svg::write(&scene, &palette, "<b>&");
    assert_eq!(document.matches("<path ").count() + document.matches("<text ").count(), scene.shapes.len());
    assert!(document.contains("<title>&lt;b>&amp;</title>") && !document.contains("<x"));
}
