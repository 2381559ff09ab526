//! Pictures on their way from the worker to the page.

use crate::canvas::{TOUR, WIDE, at_rest, canvas, empty_canvas, frame};
use sealift::Solver;
use sealift::internal::{CanvasShape, Frame, FrameRequest, MapData, from_bytes, map_data, to_bytes};

#[test]
fn a_frame_is_drawn_the_same_after_crossing_as_bytes() {
    let solver = Solver::new(TOUR).unwrap();
    let plain = FrameRequest::default();
    for (v, request) in [
        (11, FrameRequest { fails_at: Some(9.0), ..plain }),
        (9, FrameRequest { explains: true, ..plain }),
        (11, FrameRequest { event: Some(2), diagram: Some(CanvasShape::Wide), ..plain }),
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
fn numbers_of_every_length_cross() {
    let numbers: Vec<u64> = (0..64).flat_map(|bit| [1 << bit, u64::MAX >> bit]).chain([0]).collect();
    assert_eq!(from_bytes(&to_bytes(&numbers)), Some(numbers));
}

#[test]
fn bytes_that_end_too_soon_or_too_late_are_refused() {
    let bytes = to_bytes(&map_data(&Solver::new(TOUR).unwrap(), CanvasShape::Wide, &[], &[]));
    assert!(from_bytes::<MapData>(&bytes).is_some());
    assert!((0..bytes.len()).all(|length| from_bytes::<MapData>(&bytes[..length]).is_none()));
    assert!(from_bytes::<MapData>(&[&bytes[..], &[0]].concat()).is_none());
}
