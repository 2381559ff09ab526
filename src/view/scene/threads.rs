//! Too many shipments for arrows: each is a fine straight line, and those nearest to V in length stand out.
//! None is ever summed with another, so no line is longer than a shipment can be.

use super::arrows::{boats, head};
use super::context::MapContext;
use super::shapes::{Ink, Path, Scene, Style};
use crate::view::geometry::{Point, most};

struct Class {
    /// Shipments at least this near to V are in it.
    nearness: f32,
    width: f32,
    opacity: f32,
    /// Its lines may cover this share of the canvas. Past that, an even sample is drawn.
    ink_share: f32,
}

/// In the order of drawing.
const CLASSES: [Class; 3] = [
    Class { nearness: 0.0, width: 0.8, opacity: 0.45, ink_share: 0.008 },
    Class { nearness: 0.6, width: 1.0, opacity: 0.65, ink_share: 0.010 },
    Class { nearness: 0.9, width: 1.5, opacity: 0.9, ink_share: 0.010 },
];
/// However short a line is, it counts as this long, so that their number is bounded too.
const MIN_INK: f32 = 8.0;
/// A shorter line has no head.
const MIN_HEADED: f32 = 14.0;
const HEAD_LENGTH: f32 = 5.0;
const MAX_BOATS: usize = 300;

/// `shipments` are indices into the frame's.
pub fn draw(map: &MapContext, scene: &mut Scene, shipments: &[usize], opacity: f32) {
    let cargo = |index: usize| map.frame.shipments[index];
    let length =
        |&index: &usize| most(map.at[cargo(index).ends[0]].distance(map.at[cargo(index).ends[1]]), MIN_INK);
    let mut at_sea: Vec<Point> = Vec::new();
    for (rank, class) in CLASSES.iter().enumerate() {
        let is_member = |&index: &usize| {
            CLASSES.iter().rposition(|class| cargo(index).nearness >= class.nearness) == Some(rank)
        };
        let members: Vec<usize> = shipments.iter().copied().filter(is_member).collect();
        let stride = (members.iter().map(length).sum::<f32>()
            / most(class.ink_share * scene.size.x * scene.size.y, 1.0)) as usize
            + 1;
        let (mut lines, mut heads) = (Path::default(), Path::default());
        for &index in members.iter().step_by(stride) {
            let (sailed, is_old) = (map.showing.sailed(index), map.showing.is_old(index));
            let [from, to] = cargo(index).ends.map(|end| map.at[end]);
            let forward = (to - from).unit();
            let (from, to) = (from + forward * map.sizes.island, to - forward * map.sizes.island);
            if is_old || sailed > 0.0 {
                lines.line(from, if is_old { to } else { from.towards(to, sailed) });
            }
            if (is_old || sailed >= 1.0) && from.distance(to) > MIN_HEADED {
                head(&mut heads, to, forward, HEAD_LENGTH, HEAD_LENGTH / 4.0 + class.width / 2.0);
            }
            if sailed > 0.0 && sailed < 1.0 && at_sea.len() < MAX_BOATS {
                at_sea.push(from.towards(to, sailed));
            }
        }
        scene.draw(&mut lines, Style::stroke(Ink::Cargo, class.width).faded(class.opacity * opacity));
        scene.draw(&mut heads, Style::fill(Ink::Cargo).faded(class.opacity * opacity));
    }
    boats(scene, &at_sea, map.sizes.island, Ink::Cargo);
}
