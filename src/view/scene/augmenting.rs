//! Arrows that are no shipments: where an augmenting path undoes one, and the closed pairs that would help.

use super::arrows::Arrow;
use super::context::MapContext;
use super::figures::short;
use super::labels::{Caption, Labels};
use super::router::Router;
use super::shapes::{Ink, Scene};
use super::tags::Tag;
use crate::model::PlaceId;
use crate::view::frame::Pair;

const MAX_UNDOINGS: usize = 45;
const UNDOING_WIDTH: f32 = 3.0;
const NEXT_PAIR_WIDTH: f32 = 2.2;

pub fn draw(map: &MapContext, scene: &mut Scene, router: &mut Router, labels: &mut Labels) -> Vec<Caption> {
    let mut captions = Vec::new();
    let mut add = |ends: [PlaceId; 2], width: f32, ink: Ink, text: String, opacity: f32| {
        let curve = router.route(map.disc(ends[0]), map.disc(ends[1]), map.data.places.are_islands(ends));
        Arrow::new(curve, width, ink, opacity).dashed().draw(scene, 1.0, None);
        labels.avoid_curve(curve, width);
        captions.push(Caption { curve, text, tag: Tag::Solid(ink), opacity });
    };
    for leg in map.frame.path.iter().filter(|leg| leg.undoes && map.shows_line(leg.ends)).take(MAX_UNDOINGS) {
        add(leg.ends, UNDOING_WIDTH, Ink::Path, map.words.undo.clone(), 1.0);
    }
    if map.showing.reason.is_none() {
        for &Pair { ends, k } in &map.frame.next_pairs {
            add(ends, NEXT_PAIR_WIDTH, Ink::Decisive, format!("K = {}", short(k)), map.showing.verdict);
        }
    }
    captions
}
