//! Turns, bends and scales the islands as a whole.

use super::input::LayoutInput;
use crate::view::geometry::{Centroid, Point, Rect, between, least, most, point};

/// Turns the map about its centre so that cargo runs left to right.
pub fn face_east(input: &LayoutInput, places: &mut [Point]) {
    let centre = Centroid::of(&mut places.iter().copied()).unwrap_or_default();
    let west = Centroid::of(&mut input.entries().map(|island| places[island])).unwrap_or(centre);
    let east = Centroid::of(&mut input.exits.iter().map(|&island| places[island])).unwrap_or(centre);
    // The long axis is the better guide where it roughly agrees, or where the cargo gives no direction.
    let mut axis = (east - west).unit();
    let mut spread = 0.0;
    for _ in 0..3 {
        let pulled =
            places.iter().fold(Point::default(), |sum, &at| sum + (at - centre) * (at - centre).dot(axis));
        (axis, spread) = (pulled.unit(), (pulled.length() / most(places.len() as f32, 1.0)).sqrt());
    }
    let forward = (east - west + axis * (0.6 * spread)).unit();
    for at in places.iter_mut() {
        *at = point((*at - centre).dot(forward), -(*at - centre).dot(forward.left()));
    }
    // Of a map and its mirror image, take the one whose first sources are in the north, so that other
    // canvases and small edits show it the same way up.
    let entries: Vec<f32> = input.entries().map(|island| places[island].y).collect();
    let middle = (entries.len() as f32 - 1.0) / 2.0;
    let lean: f32 = entries.iter().enumerate().map(|(rank, y)| (rank as f32 - middle) * y).sum();
    if lean < 0.0 || (lean == 0.0 && places.first().is_some_and(|first| first.y > 0.0)) {
        places.iter_mut().for_each(|at| at.y = -at.y);
    }
}

/// Lays a long, thin map along a meander, which keeps near distances and uses the canvas's height.
pub fn meander(places: &mut [Point], size: Point) {
    const THIN: f32 = 0.14;
    const FEWEST: usize = 7;
    const PIECES: usize = 96;
    let bounds = Rect::around(places);
    if places.len() < FEWEST || bounds.half.y >= THIN * bounds.half.x {
        return;
    }
    let waves = if size.x > 1.5 * size.y && places.len() > 2 * FEWEST { 1.5 } else { 1.0 };
    let swing = if places.len() > 2 * FEWEST { 0.22 } else { 0.15 };
    let heading =
        |piece: usize| Point::heading(swing * Point::heading(waves * piece as f32 / PIECES as f32).x);
    let piece_length = 2.0 * bounds.half.x / PIECES as f32;
    let mut spine = vec![Point::default()];
    (0..PIECES).for_each(|piece| spine.push(spine[piece] + heading(piece) * piece_length));
    for at in places {
        let along = (at.x - bounds.centre.x + bounds.half.x) / piece_length;
        let piece = (along as usize).min(PIECES - 1);
        *at = spine[piece].towards(spine[piece + 1], along - piece as f32)
            - heading(piece).left() * (at.y - bounds.centre.y);
    }
}

/// Centres the places on the origin and scales them into `size`, by at most `most_scale`. Returns the scale.
pub fn fit(places: &mut [Point], size: Point, most_scale: f32) -> f32 {
    let bounds = Rect::around(places);
    let scale = least(
        least(size.x / most(2.0 * bounds.half.x, 1e-6), size.y / most(2.0 * bounds.half.y, 1e-6)),
        most_scale,
    );
    places.iter_mut().for_each(|at| *at = (*at - bounds.centre) * scale);
    scale
}

/// Draws the places out to fill `size`, by at most `most_stretch` either way. Returns how much, along each axis.
pub fn stretch(places: &mut [Point], size: Point, most_stretch: Point) -> Point {
    let half = Rect::around(places).half;
    let factor = |room: f32, half: f32, limit: f32| between(room / most(2.0 * half, 1.0), 1.0, limit);
    let stretch = point(factor(size.x, half.x, most_stretch.x), factor(size.y, half.y, most_stretch.y));
    places.iter_mut().for_each(|at| *at = point(at.x * stretch.x, at.y * stretch.y));
    stretch
}
