//! Draws the flow network, from the bottom layer to the top.

mod arc_labels;
mod arcs;
mod arrow;
mod cut;
mod nodes;
mod role;
mod view;

pub use cut::find_line;
pub use view::{NetworkLayout, NetworkView};

use super::cut_line::CutLine;
use super::labels::Labels;
use super::numbers::{bold_width, grouped};
use super::polyline::Polyline;
use super::shapes::{Font, Ink, Scene};
use crate::view::geometry::{Rect, point};

/// `line` is the line of the diagram's cut, if it has one.
pub fn draw(network: &NetworkView, line: Option<&CutLine>, scene: &mut Scene) {
    let (mut labels, line_opacity) = (Labels::new(scene), network.map.showing.verdict);
    network.nodes().for_each(|node| labels.never_touch(network.disc(node)));
    scene.fade = network.arcs_shown();
    line.iter().for_each(|line| line.tint(network.camera, scene, line_opacity));
    nodes::draw_islands(network, scene);
    line.iter().for_each(|line| line.draw(network.camera, scene, line_opacity));
    let arcs = arcs::plot(network, scene);
    arcs::draw(network, scene, &mut labels, &arcs, line);
    nodes::draw(network, scene, &mut labels);

    scene.fade = network.arcs_shown();
    let heading_end = write_heading(network, line, scene, &mut labels);
    line.iter().for_each(|line| cut::label(network, line, heading_end, scene, &mut labels));
    arc_labels::place(
        scene,
        &mut labels,
        arcs.iter().filter_map(|arc| Some((arc.arrow, arc.label.as_ref()?))).collect(),
        network.shows_residual,
    );
    labels.draw(scene);
}

/// Names V, once the network depends on it, and says so if this is only a part of the network.
/// Returns the x at which the words end.
fn write_heading(
    network: &NetworkView,
    line: Option<&CutLine>,
    scene: &mut Scene,
    labels: &mut Labels,
) -> f32 {
    const LEFT: f32 = 13.0;
    const PAIRS_STEP: u8 = 4;
    let (map, diagram) = (network.map, network.diagram);
    let all_nodes =
        2 * map.data.places.islands + map.data.sources.iter().filter(|source| !source.is_special).count() + 2;
    let part = map.words.excerpt.replacen('#', &diagram.nodes.len().to_string(), 1);
    let part = part.replacen('#', &grouped(all_nodes as u64), 1);
    let lines = [
        (diagram.is_built(PAIRS_STEP), super::heading::threshold(map), Font::bold(13.5), Ink::Text),
        (diagram.is_excerpt, part, Font::regular(12.0), Ink::Muted),
    ];
    let lines: Vec<_> = lines.into_iter().filter(|line| line.0).collect();
    let width = lines.iter().map(|(_, text, font, _)| bold_width(text, font.size)).fold(0.0, f32::max);
    // If the cut's line would run through the words, they start after it.
    let across = Polyline::straight(point(0.0, 23.0), point(LEFT + width, 23.0));
    let struck_at = line.and_then(|line| line.crossing(network.camera, &across));
    let x = struck_at.filter(|x| x + LEFT + width < map.size.x).unwrap_or(0.0) + LEFT;
    for (rank, (_, text, font, ink)) in lines.into_iter().enumerate() {
        let at = point(x, 15.0 + 16.0 * rank as f32);
        scene.write(at, &text, font.haloed().anchored(1.0), ink, 1.0);
        labels.avoid_box(Rect::from_corners(
            at - point(0.0, 8.0),
            at + point(bold_width(&text, font.size), 8.0),
        ));
    }
    x + width
}
