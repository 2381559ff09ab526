//! A canvas as the page would set it up, for tests that look at scenes.

use crate::instance::Instance;
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{
    self, CanvasShape, Frame, FrameRequest, MapData, MapState, MapWords, Motion, Point, Scene, Shape, point,
};

pub const WIDE: Point = point(690.0, 460.0);
pub const PHONE: Point = point(372.0, 364.0);
/// The page's first example. Its answer is 11, by 3 → 7 past the full island 5.
pub const TOUR: &str = "3 8 10 10 6 1\n6 4 2\n5\n2 1 2\n2 2 3\n0\n0\n0\n0\n0\n0\n2 7 8\n\
    1 2 9\n1 3 8\n2 4 5\n3 5 4\n4 5 9\n4 6 12\n5 6 8\n5 7 7\n6 8 5\n7 8 9\n";

/// As on the page, the answer shows the plan and the candidate below it shows the proof.
pub fn frame(solver: &Solver, v: u64, request: FrameRequest) -> Frame {
    let (search, fresh) = (solver.search(&mut |_, _| {}), solver.run_afresh(v.into()));
    let probe = search.probe_at(v.into()).filter(|_| request.event.is_none()).unwrap_or(&fresh);
    internal::frame(solver, &search, probe, request)
}

pub fn map_data(solver: &Solver, shape: CanvasShape) -> MapData {
    internal::map_data(solver, &solver.search(&mut |_, _| {}), shape)
}

/// With the map loaded, and no frame yet.
pub fn empty_canvas(solver: &Solver, size: Point) -> MapState {
    let mut state = MapState::default();
    state.resize(size);
    state.words = MapWords {
        one_unit: "# unit".into(),
        units: "# units".into(),
        must_cross: "must cross".into(),
        all_can: "all can".into(),
        some_can: "only # can".into(),
        none_can: "none can".into(),
        stuck: "# stuck".into(),
        stuck_in_all: "# stuck".into(),
        full: "full: #".into(),
        storage_full: "full: #".into(),
        length: "length #".into(),
        too_long: "too long: #".into(),
        dead_end: "dead end".into(),
        stranded: "stranded".into(),
        needs_an_exit: "needs an exit".into(),
        ..MapWords::default()
    };
    let shape = if size.x > 1.2 * size.y { CanvasShape::Wide } else { CanvasShape::Square };
    state.load(map_data(solver, shape), None);
    state
}

pub fn canvas(solver: &Solver, v: u64, request: FrameRequest) -> MapState {
    let mut state = empty_canvas(solver, WIDE);
    state.show(frame(solver, v, request), None);
    state
}

/// The result, which the page opens on, for a problem whose answer is above 0.
pub fn result(solver: &Solver, size: Point) -> MapState {
    let (solution, mut state) = (solver.solve(), empty_canvas(solver, size));
    let request = FrameRequest { is_result: true, ..FrameRequest::default() };
    state.show(frame(solver, solution.answer.unwrap(), request), None);
    state
}

pub fn at_rest(state: &MapState) -> Scene {
    state.compose(Motion::default())
}

pub fn texts(scene: &Scene) -> Vec<&str> {
    let shapes = scene.shapes.iter();
    shapes
        .filter_map(|shape| if let Shape::Text(text) = shape { Some(text.text.as_str()) } else { None })
        .collect()
}

/// Islands scattered on a plane and joined to their nearest, with sources in the west and exits in the east.
pub fn sea_chart(rng: &mut Rng, islands: usize) -> Instance {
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
