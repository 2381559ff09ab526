//! The sea: its graticule and its compass rose.

use super::camera::Camera;
use super::shapes::{Ink, Path, Scene, Style};
use crate::geometry::{Point, point};

const GRID_PIXELS: f32 = 72.0;
const ROSE_RADIUS: f32 = 22.0;

pub fn sea(scene: &mut Scene, camera: Camera) {
    let (size, mut path) = (scene.size, Path::default());
    scene.draw(path.rounded_box(scene.viewport().grown(1.0), 0.0), Style::fill(Ink::Sea));
    let step = snapped(GRID_PIXELS / camera.scale.x) * camera.scale.x;
    let origin = camera.to_screen(Point::default());
    let lines = |origin: f32, length: f32| {
        let first = origin - (origin / step).floor() * step;
        (0..=(length / step) as usize).map(move |index| (first + index as f32 * step).floor() + 0.5)
    };
    lines(origin.x, size.x).for_each(|x| _ = path.line(point(x, 0.0), point(x, size.y)));
    lines(origin.y, size.y).for_each(|y| _ = path.line(point(0.0, y), point(size.x, y)));
    scene.draw(&mut path, Style::stroke(Ink::Grid, 1.0));
}

/// The next power of two, so that what is laid out on it holds still while the map zooms a little.
pub fn snapped(length: f32) -> f32 {
    f32::from_bits((length.to_bits() & 0x7f80_0000) + 0x0080_0000)
}

/// Drawn in the first corner that no place comes near.
pub fn compass_rose(scene: &mut Scene, places: &[Point]) {
    let (size, inset) = (scene.size, ROSE_RADIUS + 16.0);
    let corners = [point(size.x - inset, size.y - inset), point(inset, size.y - inset), point(inset, inset)];
    let is_clear = |corner: &Point| places.iter().all(|place| place.distance(*corner) > 3.6 * ROSE_RADIUS);
    let Some(centre) = corners.into_iter().find(is_clear) else { return };
    let (mut outline, mut shaded) = (Path::default(), Path::default());
    outline.circle(centre, 0.72 * ROSE_RADIUS);
    for point_of_compass in 0..8 {
        let turn = point_of_compass as f32 / 8.0;
        let reach = if point_of_compass % 2 == 0 { ROSE_RADIUS } else { 0.56 * ROSE_RADIUS };
        let [left, tip, right] = [(-0.125, 0.22), (0.0, 1.0), (0.125, 0.22)]
            .map(|(aside, share)| centre + Point::heading(turn + aside) * (share * reach));
        outline.polygon(&[centre, left, tip, right]);
        shaded.polygon(&[centre, tip, right]);
    }
    scene.draw(&mut outline, Style::stroke(Ink::Route, 0.8).faded(0.55));
    scene.draw(&mut shaded, Style::fill(Ink::Route).faded(0.55));
}
