//! Places the sources of a map that is too large to draw them all.
//!
//! Key sources stand at the left edge. Any other source is drawn only on request, and waits beside its first island.

use super::input::{Layout, LayoutInput};
use crate::view::geometry::{Point, Rect, centroid, point, separate};
use ordered_float::OrderedFloat;

const KEY_SOURCE_HEIGHT: f32 = 60.0;
/// The distance from its island, as a share of the spacing.
const ORBIT: f32 = 0.46;
/// Turning by the golden angle each time spreads any number of sources evenly round an island.
const GOLDEN_TURN: f32 = 0.381_966;
const BASE_ORBIT: f32 = 44.0;

pub fn arrange(input: &LayoutInput, size: Point, layout: &mut Layout) {
    let mut counts = vec![0.0; input.base() + 1];
    // A source that is not drawn must not make the fitted map any smaller.
    let drawn: Vec<Point> =
        layout.places[..input.islands].iter().chain(layout.places.last()).copied().collect();
    let extent = Rect::around(&drawn).grown(ORBIT * layout.spacing / 3.0);
    let mut key_sources: Vec<(f32, usize)> = Vec::new();
    for (source, islands) in input.sources.iter().enumerate() {
        let place = input.islands + source;
        if input.is_key(place) {
            let centre = centroid(islands.iter().map(|&island| layout.places[island]));
            key_sources.push((centre.unwrap_or_default().y, place));
            continue;
        }
        let own_side = islands.iter().find(|&&island| input.side(island) == input.side(place));
        let (anchor, orbit) = match own_side.or(islands.first()) {
            Some(&island) => (island, ORBIT * layout.spacing),
            None => (input.base(), BASE_ORBIT),
        };
        let has_nowhere_to_go = islands.is_empty() && source < input.first_direct_source;
        let centre =
            if has_nowhere_to_go { point(BASE_ORBIT - size.x / 2.0, 0.0) } else { layout.places[anchor] };
        layout.places[place] =
            extent.nearest(centre + Point::heading(0.55 + GOLDEN_TURN * counts[anchor]) * orbit);
        counts[anchor] += 1.0;
    }
    key_sources.sort_by_cached_key(|&(y, _)| OrderedFloat(y));
    let centres: Vec<f32> = key_sources.iter().map(|&(y, _)| y).collect();
    let heights = vec![KEY_SOURCE_HEIGHT; centres.len()];
    for (&(_, place), y) in
        key_sources.iter().zip(separate(&centres, &heights, (-size.y / 2.0, size.y / 2.0)))
    {
        layout.places[place] = point(-size.x / 2.0, y);
    }
}
