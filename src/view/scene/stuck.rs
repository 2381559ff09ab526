//! The cargo that does not arrive: it sails as far as it can, and piles up there.

use super::arrows::boats;
use super::context::MapContext;
use super::figures::short;
use super::labels::Labels;
use super::shapes::{Ink, Path, Scene, Style};
use super::tags::Tag;
use super::words::with_number;
use crate::order;
use crate::view::frame::Pile;
use crate::view::geometry::{Point, Rect, between, point};

/// Where stuck cargo makes no more moves than this, it leaves a dotted trail back to its source.
const MAX_TRAILS: usize = 10;
const TRAIL_WIDTH: f32 = 2.2;
const TRAIL_GAP: f32 = 6.0;
const MAX_BOATS: usize = 200;
const MAX_PILES: usize = 120;
/// How many piles say what they hold, the largest first: on a map with figures, and on any other.
const MAX_LABELLED: (usize, usize) = (12, 3);
/// A crate's side, in radii and within bounds.
const CRATE_IN_RADII: f32 = 0.36;
const CRATE_SIDE: (f32, f32) = (3.0, 8.0);
/// A pile grows from the bottom row up. These are its crates' centres, in sides.
const CRATES: [(f32, f32); 6] =
    [(-0.55, 0.55), (0.55, 0.55), (0.0, -0.55), (-1.65, 0.55), (-1.1, -0.55), (-0.55, -1.65)];
/// A pile stands north-west of its place, where the cargo comes from.
const PILE_HEADING: f32 = 0.6;
/// A pile's radius, in sides.
const PILE_IN_SIDES: f32 = 1.5;
const CRATE_EDGE: f32 = 0.6;

/// Those in view that have come to rest, the largest first.
fn piles(map: &MapContext) -> Vec<Pile> {
    let is_shown = |pile: &&Pile| map.is_in_view(pile.place) && map.showing.has_piled_up(pile.place);
    let shown: Vec<&Pile> = map.frame.stuck.piles.iter().filter(is_shown).collect();
    let ranks = order::descending(&mut shown.iter().map(|pile| pile.amount as f32));
    ranks.into_iter().take(MAX_PILES).map(|rank| *shown[rank]).collect()
}

fn crate_side(map: &MapContext) -> f32 {
    between(CRATE_IN_RADII * map.sizes.island, CRATE_SIDE.0, CRATE_SIDE.1)
}

fn disc(map: &MapContext, pile: Pile) -> (Point, f32) {
    let radius = PILE_IN_SIDES * crate_side(map);
    (map.at[pile.place] + Point::heading(PILE_HEADING) * (map.reach(pile.place) + radius / 2.0), radius)
}

pub fn draw(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    if map.frame.stuck.moves.len() <= MAX_TRAILS {
        let mut trails = Path::default();
        for cargo in &map.frame.stuck.moves {
            let (line, sailed) = (map.shore_to_shore(cargo.ends), map.showing.stuck_sailed(cargo.ends[0]));
            if sailed > 0.0 {
                trails.line(line.from, line.at(sailed));
            }
        }
        scene.draw(
            &mut trails,
            Style::stroke(Ink::Fail, TRAIL_WIDTH)
                .dotted(TRAIL_GAP)
                .faded(map.showing.cargo * map.background_strength()),
        );
    }
    let at_sea = map.frame.stuck.moves.iter().filter_map(|cargo| {
        let sailed = map.showing.stuck_sailed(cargo.ends[0]);
        (sailed > 0.0 && sailed < 1.0).then(|| map.shore_to_shore(cargo.ends).at(sailed))
    });
    boats(scene, &at_sea.take(MAX_BOATS).collect::<Vec<_>>(), map.sizes.island, Ink::Fail);

    let (piles, side, mut path) = (piles(map), crate_side(map), Path::default());
    let largest = map.frame.stuck.piles.iter().map(|pile| pile.amount).max().unwrap_or(1);
    for &pile in &piles {
        // A crate a unit where that is possible, so that "2 stuck" is two crates.
        let crates = (pile.amount * largest.min(CRATES.len() as u64)).div_ceil(largest) as usize;
        for &(x, y) in &CRATES[..crates] {
            let centre = disc(map, pile).0 + point(x, y) * side;
            path.rounded_box(Rect { centre, half: point(side, side) * 0.5 }, 0.0);
        }
        scene.draw(&mut path, Style::fill(Ink::Fail).edged(Ink::Paper, CRATE_EDGE).faded(map.showing.cargo));
        if map.sizes.is_numbered {
            labels.avoid_disc(disc(map, pile));
        }
    }
}

pub fn label(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    let most = if map.sizes.has_figures { MAX_LABELLED.0 } else { MAX_LABELLED.1 };
    for pile in piles(map).into_iter().take(most) {
        let text = with_number(&map.words.stuck, &short(pile.amount));
        labels.near(
            scene,
            disc(map, pile),
            text,
            Tag::Solid(Ink::Fail),
            map.showing.verdict * map.strength(pile.place),
        );
    }
}
