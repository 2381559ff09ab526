//! The sea, its waves, and the shallows round the islands.

use super::context::MapContext;
use super::glyphs::Glyph;
use super::shapes::{Ink, Path, Scene, Style};
use crate::random::Random;
use crate::view::geometry::{Curve, point};

/// There is at most one wave in each square of this size.
const WAVE_CELL: f32 = 88.0;
const WAVE_LENGTH: f32 = 8.0;
const WAVE_CLEARANCE: f32 = 22.0;
const WAVE: Style = Style::stroke(Ink::Grid, 1.2);
const SHALLOWS_IN_RADII: f32 = 1.5;
const SHALLOWS: Style = Style::fill(Ink::Shallows).faded(0.6);

pub fn sea(scene: &mut Scene) {
    scene.draw(Path::default().rounded_box(scene.viewport().grown(1.0), 0.0), Style::fill(Ink::Sea));
}

/// Waves go only on open water, far from every place.
pub fn waves(map: &MapContext, scene: &mut Scene) {
    let (mut path, mut random) = (Path::default(), Random::new(0, 0));
    let places: Vec<_> = map.visible().map(|place| map.disc(place)).collect();
    for row in 0..(map.size.y / WAVE_CELL) as usize + 1 {
        for column in 0..(map.size.x / WAVE_CELL) as usize + 1 {
            let at = point(column as f32 + 0.7 * random.fraction(), row as f32 + 0.7 * random.fraction())
                * WAVE_CELL;
            if (row + column) % 2 == 0
                && places.iter().all(|&(centre, radius)| centre.distance(at) > radius + WAVE_CLEARANCE)
            {
                for start in [at - point(WAVE_LENGTH, 0.0), at] {
                    path.curve(Curve::bent(start, start + point(WAVE_LENGTH, 0.0), -2.2));
                }
            }
        }
    }
    scene.draw(&mut path, WAVE);
}

pub fn shallows(map: &MapContext, scene: &mut Scene) {
    let mut path = Path::default();
    let islands =
        map.visible().filter(|&place| map.is_island(place) && (map.sizes.is_numbered || map.is_key(place)));
    for island in islands {
        Glyph::Island.outline(
            &mut path,
            map.at[island],
            SHALLOWS_IN_RADII * map.radius[island],
            island.index() + 1,
        );
    }
    scene.draw(&mut path, SHALLOWS);
}
