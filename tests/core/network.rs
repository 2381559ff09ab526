//! The flow network's view: its construction, a path before and after it is used, the cut, and the layout.

use crate::canvas::{PHONE, TOUR, WIDE, empty_canvas, frame, sea_chart, texts};
use crate::instance::Instance;
use crate::literal::Literal;
use crate::solving::for_random_instances;
use sealift::Solver;
use sealift::internal::{self, FrameRequest, MapState, Motion, NodeKind, PlaceId, Point, Scene};

fn network() -> FrameRequest {
    FrameRequest { has_network: true, ..FrameRequest::default() }
}

fn showing(solver: &Solver, size: Point, v: u64, request: FrameRequest) -> MapState {
    let mut state = empty_canvas(solver, size);
    state.shows_network = true;
    state.show(frame(solver, v, request), None);
    state
}

fn scene(state: &MapState) -> Scene {
    state.compose(Motion { morph: 1.0, growth: 1.0 })
}

#[test]
fn the_answer_without_the_split_is_that_of_unlimited_storage() {
    let mut differences = 0;
    for seed in 0..600 {
        let instance = Instance::random(&mut fastrand::Rng::with_seed(seed), 7);
        let solver = Solver::new(&instance.text()).unwrap();
        let unlimited = Instance { w: vec![1 << 40; instance.w.len()], ..instance };
        let expected = Literal::new(&unlimited).answer();
        assert_eq!(internal::answer_without_split(&solver), expected, "seed {seed}");
        differences += usize::from(expected != solver.solve().answer);
    }
    assert!(differences > 20, "{differences}");
}

#[test]
fn each_step_of_the_construction_adds_its_own_nodes_and_capacities() {
    let solver = Solver::new(TOUR).unwrap();
    let counts = |build: u8| {
        let scene = scene(&showing(
            &solver,
            WIDE,
            0,
            FrameRequest { build: Some(build), hides_flow: true, ..network() },
        ));
        assert!(!texts(&scene).iter().any(|text| text.contains('/')), "no flow is shown");
        ["S", "w = 10", "d = 6", "T"]
            .map(|wanted| texts(&scene).iter().filter(|&&text| text == wanted).count())
    };
    // The example has 8 islands, 4 arcs from sources, no pair within 0, and 2 exits.
    assert_eq!(
        [1, 2, 3, 4, 5].map(counts),
        [[1, 0, 0, 0], [1, 8, 0, 0], [1, 8, 4, 0], [1, 8, 4, 0], [1, 8, 6, 1]]
    );
}

#[test]
fn a_pending_path_has_the_flow_before_it_and_marks_the_arcs_with_the_least_room() {
    let mut reversed_arcs = 0;
    for_random_instances(400, 8, |literal, solver, rng| {
        let v = rng.choice(literal.candidates()).unwrap();
        for (index, step) in solver.trace(v.into()).steps.iter().enumerate() {
            let event = index + step.phase as usize;
            let arcs = |event: usize, is_pending: bool| {
                frame(solver, v, FrameRequest { event: Some(event), is_pending, ..network() })
                    .diagram
                    .unwrap()
            };
            let (before, pending, after) = (arcs(event - 1, false), arcs(event, true), arcs(event, false));
            if pending.is_excerpt {
                return;
            }
            for ((before, pending), after) in before.arcs.iter().zip(&pending.arcs).zip(&after.arcs) {
                assert_eq!(pending.flow, before.flow);
                let Some(path) = pending.on_path else { continue };
                let room = if path.is_reversed { pending.flow } else { pending.capacity - pending.flow };
                assert_eq!(path.is_bottleneck, room == step.amount);
                assert_eq!(path.is_bottleneck, after.on_path.unwrap().is_bottleneck);
                reversed_arcs += usize::from(path.is_reversed);
            }
            assert!(pending.arcs.iter().any(|arc| arc.on_path.is_some_and(|path| path.is_bottleneck)));
        }
    });
    assert!(reversed_arcs > 0);
}

#[test]
fn the_arcs_out_of_the_tinted_side_are_full_and_add_up_to_the_flow() {
    let mut cuts = 0;
    for_random_instances(500, 8, |literal, solver, rng| {
        let v = rng.choice(literal.candidates()).unwrap();
        let (probe, diagram) = (solver.probe(v.into()), frame(solver, v, network()).diagram.unwrap());
        assert_eq!(diagram.has_cut(), probe.cut.is_some());
        if diagram.has_cut() && !diagram.is_excerpt {
            let leaves =
                |ends: [usize; 2]| ends.map(|end| diagram.nodes[end].is_supply_side) == [true, false];
            let leaving = diagram.arcs.iter().filter(|arc| leaves(arc.ends));
            assert!(leaving.clone().all(|arc| arc.flow == arc.capacity));
            assert_eq!(leaving.map(|arc| arc.capacity).sum::<u64>(), probe.flow);
            cuts += 1;
        }
    });
    assert!(cuts > 100, "{cuts}");
}

#[test]
fn the_residual_graph_shows_room_forwards_and_flow_backwards() {
    // 3 units pass one island, whose w is 7 and whose d is 5.
    let solver = Solver::new("1 1 0 7 5 0\n3\n1 1\n1 1\n").unwrap();
    let mut state = showing(&solver, WIDE, 0, network());
    state.shows_residual = true;
    let scene = scene(&state);
    let count = |wanted: &str| texts(&scene).iter().filter(|&&text| text == wanted).count();
    // Each of the four arcs can give 3 back. The arc from S is full, and so has no arrow forwards.
    assert_eq!(["3", "2", "4", "0"].map(count), [4, 2, 1, 0]);
}

#[test]
fn nodes_keep_apart_run_from_left_to_right_and_stay_put_from_probe_to_probe() {
    for_random_instances(60, 10, |literal, solver, rng| {
        let size = if rng.bool() { WIDE } else { PHONE };
        let [low, high] =
            [0, *literal.candidates().last().unwrap()].map(|v| showing(solver, size, v, network()).discs());
        let diagram = frame(solver, 0, network()).diagram.unwrap();
        if !diagram.is_excerpt {
            assert_eq!(format!("{low:?}"), format!("{high:?}"));
        }
        let stage = |index: usize| (diagram.nodes[index + 1].kind as usize).min(NodeKind::In as usize);
        for (index, disc) in low.iter().enumerate() {
            assert!(disc.at.x > 0.0 && disc.at.x < size.x && disc.at.y > 0.0 && disc.at.y < size.y);
            for (earlier, other) in low[..index].iter().enumerate() {
                assert!(disc.at.distance(other.at) >= disc.radius + other.radius);
                assert!(other.at.x < disc.at.x || (stage(earlier) == stage(index) && index + 1 < low.len()));
            }
        }
    });
}

#[test]
fn an_excerpt_has_the_chosen_island_and_says_that_it_is_a_part() {
    let solver = Solver::new(&sea_chart(&mut fastrand::Rng::with_seed(3), 60).text()).unwrap();
    for island in [0, 17, 59] {
        let request = FrameRequest { chosen: Some(PlaceId::new(island)), ..network() };
        let mut state = showing(&solver, WIDE, solver.solve().answer.unwrap_or(0), request);
        state.words.excerpt = "# of #".into();
        assert!(state.discs().iter().any(|disc| disc.place.index() == island));
        // 60 islands are 120 nodes, and there are 8 sources, S and T.
        let note = format!("{} of 130", state.discs().len() + 1);
        assert!(texts(&scene(&state)).contains(&note.as_str()));
    }
}
