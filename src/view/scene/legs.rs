//! On a map with a shore, the legs that V does not limit: a hairline into each island that loads, and one from
//! each exit that delivers.

use super::arrows::boats;
use super::context::MapContext;
use super::shapes::{Ink, Path, Scene, Style};
use crate::view::frame::Cargo;
use crate::view::geometry::{Centroid, Curve, Point, between, least, point};

/// Of more lines than this on either side, an even sample is drawn.
const MAX_LINES: usize = 30;
/// Up to this many lines have full strength; more are fainter, so that together they weigh about the same.
const FEW_LINES: f32 = 8.0;
const OPACITY: (f32, f32) = (0.22, 0.6);
const WIDTH: f32 = 1.0;

/// A line, how far along it the cargo is, and whether it was there before.
struct Leg {
    line: Curve,
    sailed: f32,
    is_old: bool,
}

pub fn draw(map: &MapContext, scene: &mut Scene) {
    let Some(shore) = map.data.shore else { return };
    let (places, showing) = (map.data.places, &map.showing);
    let mut loads = places.filled((Centroid::default(), 1.0, false));
    let mut deliveries = Vec::new();
    for (index, &Cargo { ends: [from, to], amount, .. }) in map.frame.shipments.iter().enumerate() {
        if to == places.base() {
            let line = map.shore_to_shore([from, to]);
            deliveries.push(Leg { line, sailed: showing.sailed(index), is_old: showing.is_old(index) });
        } else if !places.is_island(from) {
            let (senders, sailed, is_old) = &mut loads[to];
            senders.add(map.at[from], amount as f32);
            (*sailed, *is_old) = (least(*sailed, showing.sailed(index)), *is_old || showing.is_old(index));
        }
    }
    let coast = map.camera.to_screen(point(shore.coast, 0.0)).x;
    let loadings = places.all_islands().filter(|&island| loads[island].0.weight > 0.0).map(|island| {
        let (senders, sailed, is_old) = loads[island];
        let line =
            Curve::bent(point(coast, senders.at().y), map.at[island], 0.0).trimmed(0.0, map.reach(island));
        Leg { line, sailed, is_old }
    });
    draw_side(map, scene, &loadings.collect::<Vec<_>>(), Ink::SourceEdge);
    draw_side(map, scene, &deliveries, Ink::ExitEdge);
}

fn draw_side(map: &MapContext, scene: &mut Scene, legs: &[Leg], ink: Ink) {
    let (mut path, mut at_sea): (_, Vec<Point>) = (Path::default(), Vec::new());
    for &Leg { line, sailed, is_old } in legs.iter().step_by(legs.len().div_ceil(MAX_LINES).max(1)) {
        if is_old || sailed > 0.0 {
            path.line(line.from, if is_old { line.to } else { line.at(sailed) });
        }
        if sailed > 0.0 && sailed < 1.0 {
            at_sea.push(line.at(sailed));
        }
    }
    let opacity = between(OPACITY.1 * FEW_LINES / legs.len() as f32, OPACITY.0, OPACITY.1);
    scene.draw(
        &mut path,
        Style::stroke(ink, WIDTH).faded(opacity * map.showing.cargo * map.background_strength()),
    );
    boats(scene, &at_sea, map.sizes.island, Ink::Cargo);
}
