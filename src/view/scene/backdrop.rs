//! The sea, the shore that the sources stand on, and the shallows round the islands.

use super::camera::Camera;
use super::context::MapContext;
use super::glyphs::Glyph;
use super::shapes::{Ink, Path, Scene, Style};
use crate::view::geometry::{Point, point};

/// The graticule's lines are at least this far apart, and at most twice as far.
const GRID_PIXELS: f32 = 72.0;
/// The coast's bays, in the layout's pixels, and how finely it is drawn, on the canvas.
const BAY_LENGTH: f32 = 130.0;
const BAY_DEPTH: f32 = 2.2;
const COAST_STEP: f32 = 12.0;
const BEACH: Style = Style::fill(Ink::Land).faded(0.55);
const COAST: Style = Style::stroke(Ink::Coast, 1.0).faded(0.6);
/// The shallows reach this many radii from an island with a number on it.
const SHALLOWS_IN_RADII: f32 = 1.6;
/// So many coves lie in a bay. It is no whole number, so that the coast does not repeat.
const COVES: f32 = 2.7;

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
fn snapped(length: f32) -> f32 {
    const EXPONENT: u32 = 0x7f80_0000;
    2.0 * f32::from_bits(length.to_bits() & EXPONENT)
}

pub fn shore(map: &MapContext, scene: &mut Scene) {
    let Some(shore) = map.data.shore else { return };
    let coast_at = |step: usize| {
        let y = map.camera.to_world(point(0.0, step as f32 * COAST_STEP)).y;
        let bays = Point::heading(y / BAY_LENGTH).y + Point::heading(y * COVES / BAY_LENGTH).y / 2.0;
        map.camera.to_screen(point(shore.coast + BAY_DEPTH * bays, y))
    };
    let mut outline: Vec<Point> = (0..=(scene.size.y / COAST_STEP) as usize + 1).map(coast_at).collect();
    if outline.iter().all(|at| at.x < 0.0) {
        return;
    }
    let mut coast = Path::default();
    coast.polyline(&outline);
    outline.extend([point(-COAST_STEP, scene.size.y), point(-COAST_STEP, 0.0)]);
    scene.draw(Path::default().polygon(&outline), BEACH);
    scene.draw(&mut coast, COAST);
}

pub fn shallows(map: &MapContext, scene: &mut Scene) {
    if !map.sizes.is_numbered {
        return;
    }
    let mut path = Path::default();
    for place in map.visible_islands() {
        Glyph::Island.outline(&mut path, map.at[place], SHALLOWS_IN_RADII * map.sizes.island, place.index());
        scene.draw(&mut path, Style::fill(Ink::Shallows));
    }
}
