//! The flow network's nodes, with their names and levels.

use super::view::NetworkView;
use crate::view::frame::NodeKind;
use crate::view::geometry::{Rect, point, ramp};
use crate::view::scene::glyphs::inscribe;
use crate::view::scene::labels::Labels;
use crate::view::scene::shapes::{Font, Ink, Mark, Path, Scene, Style};

/// The nodes have come in by this share of the change from the map, or of a step of the construction.
const NODES_BY: f32 = 0.25;
const EDGE_WIDTH: f32 = 1.3;
/// A smaller node has room for its number, but not for the word "in", "out" or "source".
const MIN_WORDED_RADIUS: f32 = 12.0;
const NUMBER: Font = Font::bold(12.0);
const WORD: Font = Font::regular(9.0);
const SOURCE_HALF_WIDTH_PER_RADIUS: f32 = 1.2;
const ISLAND_MARGIN: f32 = 3.5;
const LEVEL_RADIUS: f32 = 7.5;

fn opacity(network: &NetworkView, node: usize) -> f32 {
    let node = &network.diagram.nodes[node];
    let is_new = network.diagram.build == Some(node.kind.build_step());
    let strength =
        if node.kind == NodeKind::Supply { network.arcs_shown() } else { network.map.strength(node.place) };
    strength * if is_new { ramp(network.motion.growth, 0.0, NODES_BY) } else { 1.0 }
}

/// Draws land under the two halves of each island, to show that they belong together.
pub fn draw_islands(network: &NetworkView, scene: &mut Scene) {
    for node in network.nodes().filter(|&node| network.diagram.nodes[node].kind == NodeKind::In) {
        let land =
            Style::stroke(Ink::Land, 2.0 * (network.radius + ISLAND_MARGIN)).faded(opacity(network, node));
        scene.draw(Path::default().line(network.at[node], network.at[node + 1]), land);
    }
}

pub fn draw(network: &NetworkView, scene: &mut Scene, labels: &mut Labels) {
    scene.fade = ramp(network.motion.morph, 0.0, NODES_BY);
    network.nodes().for_each(|node| draw_node(network, scene, node));
    for node in network.nodes() {
        let Some(level) = network.diagram.nodes[node].level else { continue };
        let (at, radius) = network.disc(node);
        let badge = at + point(0.0, radius + 0.7 * LEVEL_RADIUS);
        scene
            .draw(Path::default().circle(badge, LEVEL_RADIUS), Style::fill(Ink::Path).edged(Ink::Paper, 1.0));
        scene.write(
            badge,
            &level.to_string(),
            Font::bold(if level < 10 { 10.5 } else { 8.5 }),
            Ink::Paper,
            1.0,
        );
        labels.never_touch((badge, LEVEL_RADIUS));
        scene.mark(Mark::Level);
    }
}

fn draw_node(network: &NetworkView, scene: &mut Scene, index: usize) {
    let (node, (at, radius), words) = (&network.diagram.nodes[index], network.disc(index), network.map.words);
    let (opacity, mut outline) = (opacity(network, index), Path::default());
    let is_worded = network.radius >= MIN_WORDED_RADIUS;
    match node.kind {
        NodeKind::Source => {
            let half =
                point(radius * if is_worded { SOURCE_HALF_WIDTH_PER_RADIUS } else { 0.9 }, 0.9 * radius);
            outline.rounded_box(Rect { centre: at, half }, 5.0)
        }
        _ => outline.circle(at, radius),
    };
    let style = match node.kind {
        NodeKind::Supply | NodeKind::Base => Style::fill(Ink::Base),
        NodeKind::Source => Style::fill(Ink::Source).edged(Ink::SourceEdge, EDGE_WIDTH),
        NodeKind::In | NodeKind::Out => Style::fill(Ink::Paper).edged(Ink::Coast, EDGE_WIDTH),
    };
    scene.draw(&mut outline, style.faded(opacity));

    let number = network.map.data.places.number(node.place).to_string();
    let (word, number_y, word_y) = match node.kind {
        NodeKind::Supply | NodeKind::Base => {
            let name = if node.kind == NodeKind::Supply { "S" } else { "T" };
            return scene.write(at, name, Font::bold(1.05 * radius), Ink::Paper, opacity);
        }
        _ if !is_worded => {
            scene.mark(if node.kind == NodeKind::Source { Mark::SourceNode } else { Mark::Halves });
            return inscribe(scene, (at, radius), &number, Ink::Text, opacity);
        }
        NodeKind::Source => (&words.source, 5.5, -6.5),
        NodeKind::In => (&words.inward, -4.5, 7.0),
        NodeKind::Out => (&words.outward, -4.5, 7.0),
    };
    let font = Font { size: NUMBER.size.min(2.6 * radius / (number.len() as f32 + 0.6)), ..NUMBER };
    scene.write(at + point(0.0, number_y), &number, font, Ink::Text, opacity);
    scene.write(at + point(0.0, word_y), word, WORD, Ink::Muted, opacity);
}
