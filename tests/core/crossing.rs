//! Frames and map data on their way from the worker to the page.

use crate::canvas::{TOUR, WIDE, at_rest, canvas, empty_canvas, frame, map_data};
use postcard::from_bytes;
use sealift::Solver;
use sealift::internal::{CanvasShape, Frame, FrameRequest, MapData};

fn to_bytes(value: &impl serde::Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).unwrap()
}

#[test]
fn a_frame_is_drawn_the_same_after_crossing_as_bytes() {
    let solver = Solver::new(TOUR).unwrap();
    let plain = FrameRequest::default();
    for (v, request) in [
        (11, FrameRequest { is_result: true, ..plain }),
        (9, plain),
        (11, FrameRequest { event: Some(2), has_network: true, ..plain }),
    ] {
        let bytes = to_bytes(&frame(&solver, v, request));
        let crossed: Frame = from_bytes(&bytes).unwrap();
        assert_eq!(to_bytes(&crossed), bytes);
        let mut state = empty_canvas(&solver, WIDE);
        state.show(crossed, None);
        assert_eq!(at_rest(&state).shapes, at_rest(&canvas(&solver, v, request)).shapes);
    }
}

#[test]
fn map_data_survives_crossing_and_is_refused_if_cut_short() {
    let bytes = to_bytes(&map_data(&Solver::new(TOUR).unwrap(), CanvasShape::Wide));
    assert_eq!(to_bytes(&from_bytes::<MapData>(&bytes).unwrap()), bytes);
    assert!((0..bytes.len()).all(|length| from_bytes::<MapData>(&bytes[..length]).is_err()));
}
