//! From a dozen islands on, sources would crowd the sea. They stand in rows on a shore in the west instead.

use super::input::{Layout, LayoutInput, Shore};
use crate::order;
use crate::view::geometry::{Centroid, Point, Rect, between, least, most, point};

/// The rows of sources are no wider than this, in the layout's pixels.
const MAX_WIDTH: f32 = 44.0;
/// A few sources stand no further apart than this.
const MAX_SOURCE_SPACING: f32 = 34.0;
/// A flat map still gets a shore this long.
const MIN_LENGTH: f32 = 220.0;
/// The open water between the coast and the first island is a spacing wide, within these bounds.
const STRAIT: (f32, f32) = (26.0, 56.0);
/// The beach between the sources and the water.
const COAST_GAP: f32 = 6.0;
/// Sources that need no island wait this far south of the base.
const BELOW_BASE: f32 = 46.0;
const MAX_DIRECT_SPACING: f32 = 16.0;

/// `layout` has the islands and then the base. This puts the sources between them.
pub fn add_sources(input: &LayoutInput, mut layout: Layout) -> Layout {
    let base = layout.places.pop().unwrap_or_default();
    let bounds = Rect::around(&layout.places);
    let loading = input.first_direct_source.min(input.sources.len());
    let length = most(2.0 * bounds.half.y, MIN_LENGTH);
    let count = loading.max(1);
    let columns = ((MAX_WIDTH * count as f32 / length).sqrt() as usize).max(1);
    let rows = count.div_ceil(columns);
    let spacing = least(length / rows as f32, MAX_SOURCE_SPACING);
    let coast = bounds.centre.x - bounds.half.x - between(layout.spacing, STRAIT.0, STRAIT.1);

    // Each stands level with its islands, as far as the others let it.
    let latitude = |own: &Vec<usize>| {
        let centre = Centroid::of(&mut own.iter().map(|&island| layout.places[island]));
        centre.map_or(length, |at| most(at.y - bounds.centre.y + bounds.half.y, 0.0))
    };
    let mut sources = vec![Point::default(); loading];
    for (rank, source) in
        order::ascending(&mut input.sources[..loading].iter().map(latitude)).into_iter().enumerate()
    {
        let (row, column) = ((rank / columns) as f32, (rank % columns) as f32);
        sources[source] = point(
            coast - COAST_GAP - (column + 0.5) * spacing,
            bounds.centre.y + (row + 0.5 - rows as f32 / 2.0) * spacing,
        );
    }
    let direct = input.sources.len() - loading;
    let side = (direct as f32).sqrt().ceil();
    let apart = least(MAX_WIDTH / most(side, 1.0), MAX_DIRECT_SPACING);
    sources.extend((0..direct).map(|rank| {
        let (row, column) = ((rank as f32 / side).floor(), (rank % side as usize) as f32);
        base + point((column + 0.5 - side / 2.0) * apart, BELOW_BASE + row * apart)
    }));
    layout.places.extend(sources.into_iter().chain([base]));
    Layout { shore: Some(Shore { coast, source_spacing: spacing, direct_spacing: apart }), ..layout }
}
