//! Layout and scene, checked as data.

use crate::SAMPLE;
use crate::canvas::{PHONE, WIDE, at_rest, canvas, map_data, result, sea_chart, texts};
use crate::instance::Instance;
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{
    self, CanvasShape, Disc, FrameRequest, INK_NAMES, Mark, Motion, Palette, PlaceId, Point, Rect, Scene,
    Shape, point, svg,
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
        let state = result(&solver, WIDE);
        let (scene, discs) = (at_rest(&state), state.discs());
        for (index, &Disc { at, radius, .. }) in discs.iter().enumerate() {
            assert!(radius >= 7.0 && scene.viewport().grown(-radius).contains(at), "seed {seed}");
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
fn the_map_roughly_follows_k_and_cargo_runs_left_to_right() {
    for islands in [10, 20, 300] {
        let instance = sea_chart(&mut Rng::with_seed(7), islands);
        let places = map_data(&Solver::new(&instance.text()).unwrap(), CanvasShape::Wide).positions.to_vec();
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
        assert!(correlation > 0.75, "{islands} islands: {correlation}");
        assert!(places[0].x < places[islands - 1].x && places[islands - 1].x < places[places.len() - 1].x);
    }
}

#[test]
fn the_map_says_what_is_stuck_and_what_is_stranded() {
    let failed = scene(SAMPLE, 7);
    assert!(
        ["S1", "30", "9 units", "V = 7"].iter().all(|text| texts(&failed).contains(text)),
        "{:?}",
        texts(&failed)
    );
    let left = |scene: &Scene| {
        texts(scene).iter().filter_map(|text| text.strip_suffix(" stuck")?.parse::<u64>().ok()).sum::<u64>()
    };
    assert_eq!((left(&failed), left(&scene(SAMPLE, 9))), (3, 0));
    let special = "1 2 1 1\n1 1\n1 1\n1 1\n1 1 1\n1 2 0\n1 2 4\n";
    assert!(
        texts(&scene(special, 3)).contains(&"stranded") && scene(special, 4).marks.contains(&Mark::Special)
    );
}

#[test]
fn a_large_map_stays_light_and_gains_labels_as_it_is_zoomed() {
    let solver = Solver::new(&sea_chart(&mut Rng::with_seed(3), 1500).text()).unwrap();
    let mut state = canvas(&solver, u64::MAX, FrameRequest::default());
    let far = at_rest(&state);
    let segments: usize =
        far.shapes.iter().map(|shape| if let Shape::Path(path, _) = shape { path.0.len() } else { 0 }).sum();
    assert!(segments < 20_000 && texts(&far).len() < 15, "{segments} segments, with a million pairs open");
    state.zoom(20.0, state.discs()[0].at);
    let near = at_rest(&state);
    assert!(
        texts(&near).contains(&"1") && state.discs().iter().any(|disc| disc.place.index() == 1500),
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
        let request = FrameRequest { event, focus, pair, has_network: true, ..FrameRequest::default() };
        let mut state = canvas(&solver, internal::candidate(&solver, rng.usize(..30)), request);
        state.shows_residual = true;
        for (morph, size) in [(0.0, WIDE), (0.5, WIDE), (1.0, WIDE), (0.2, point(0.0, 0.0))] {
            state.resize(size);
            let shapes = format!("{:?}", state.compose(Motion { morph, growth: 0.5 }).shapes);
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
fn a_large_map_shows_its_sources_lengths_and_amounts_only_on_request() {
    for islands in [12, 20, 40] {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(4), islands).text()).unwrap();
        let mut state = canvas(&solver, u64::MAX, FrameRequest::default());
        let (discs, at_first) = (state.discs(), at_rest(&state).labels.len());
        assert_eq!(discs.len(), islands + 1);
        let focus = Some(PlaceId::new(0));
        let pointed = canvas(&solver, u64::MAX, FrameRequest { focus, ..FrameRequest::default() });
        state.zoom(2.5, discs[0].at);
        assert!(at_rest(&pointed).labels.len() > at_first && state.discs().len() > islands + 1);
        assert!(at_rest(&state).marks.contains(&Mark::Route));
    }
}

#[test]
fn a_small_map_shows_every_route_s_length_and_every_source() {
    for size in [WIDE, PHONE] {
        let scene = at_rest(&result(&Solver::new(crate::canvas::TOUR).unwrap(), size));
        let mut lengths: Vec<u64> = (scene.shapes.iter())
            .filter_map(|shape| {
                if let Shape::Text(text) = shape {
                    text.text.parse().ok().filter(|_| text.font.is_italic)
                } else {
                    None
                }
            })
            .collect();
        lengths.sort();
        assert_eq!(lengths, [4, 5, 5, 7, 8, 8, 9, 9, 9, 12]);
        assert!(["S1", "S2", "S3", "S4"].iter().all(|name| texts(&scene).contains(name)));
    }
}

#[test]
fn a_map_of_any_size_fills_its_canvas() {
    for (islands, size) in [16, 20, 40, 300].into_iter().flat_map(|m| [(m, WIDE), (m, PHONE)]) {
        let solver = Solver::new(&sea_chart(&mut Rng::with_seed(5), islands).text()).unwrap();
        let centres: Vec<Point> = result(&solver, size).discs().iter().map(|disc| disc.at).collect();
        let extent = Rect::around(&centres).half * 2.0;
        assert!(
            extent.x > 0.7 * size.x && extent.y > 0.55 * size.y,
            "{islands} islands take {extent:?} of {size:?}"
        );
    }
}
