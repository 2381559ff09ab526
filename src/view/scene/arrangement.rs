//! What an author has done to a map, as numbers for a link or an attribute. docs/embedding.md has their order.
//!
//! It holds every position, so that it opens the same whatever the layout would do, now or in a later release.

use super::camera::View;
use crate::view::geometry::{Point, Rect, point};

const VERSION: f32 = 1.0;
/// No number is further from 0. A dashed line to a place far beyond would take the painter minutes.
pub const LARGEST: f32 = 1e6;
const PERCENT: f32 = 100.0;

pub struct Arrangement {
    /// Of the map and of the network, each panned in a unit that does not depend on the canvas.
    pub views: [View; 2],
    pub bounds: Rect,
    pub spacing: f32,
    pub positions: Vec<Point>,
}

impl Arrangement {
    pub fn to_numbers(&self) -> Vec<f32> {
        let [map, network] = self.views;
        let pairs = [
            point(VERSION, self.spacing),
            point(PERCENT * map.zoom, PERCENT * network.zoom),
            map.pan,
            network.pan,
            self.bounds.centre,
            self.bounds.half,
            // Version 1 has a pair here that nothing uses. It is written as zeros and skipped when read.
            Point::default(),
        ];
        let mut numbers = Vec::new();
        for pair in pairs.iter().chain(&self.positions) {
            numbers.extend([pair.x, pair.y]);
        }
        numbers
    }

    /// Nothing for numbers that are damaged, or of another version.
    pub fn from_numbers(numbers: &[f32]) -> Option<Self> {
        let pairs: Vec<Point> = numbers.as_chunks().0.iter().map(|&[x, y]| point(x, y)).collect();
        let (&[first, zooms, map_pan, network_pan, centre, half, _], positions) =
            pairs.split_first_chunk()?;
        let is_sound =
            first.x == VERSION && first.y > 0.0 && numbers.iter().all(|number| number.abs() <= LARGEST);
        is_sound.then(|| Self {
            views: [View::new(zooms.x / PERCENT, map_pan), View::new(zooms.y / PERCENT, network_pan)],
            bounds: Rect { centre, half },
            spacing: first.y,
            positions: positions.to_vec(),
        })
    }
}
