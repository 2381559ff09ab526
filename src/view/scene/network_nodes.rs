//! The flow network's nodes, with their names and levels.

use super::glyphs::{self, Glyph};
use super::labels::Labels;
use super::network::NetworkView;
use super::shapes::{Font, Ink, Path, Scene, Style};
use super::tags::Tag;
use super::words::with_number;
use crate::view::frame::NodeKind;
use crate::view::geometry::{point, ramp};

/// The nodes have come in by this share of the change from the map.
const NODES_BY: f32 = 0.2;
const EDGE_WIDTH: f32 = 1.3;
/// A smaller half has no room for "in" or "out".
const MIN_WORDED_RADIUS: f32 = 13.0;
const WORD_SIZE: f32 = 9.0;
/// With that word, the number moves up and the word lies below the centre, by so much.
const NUMBER_RISE: f32 = 5.0;
const WORD_DROP: f32 = 6.5;
/// The room for a name, in radii.
const NAME_ROOM: f32 = 0.92;

pub fn draw(network: &NetworkView, scene: &mut Scene, labels: &mut Labels) {
    for index in network.nodes() {
        let node = &network.diagram.nodes[index];
        scene.fade = if node.kind == NodeKind::Supply {
            network.arcs_shown()
        } else {
            ramp(network.morph, 0.0, NODES_BY)
        };
        draw_node(network, scene, index);
        if let Some(level) = node.level {
            let text = with_number(&network.map.words.level, &level.to_string());
            labels.beside(scene, network.disc(index), text, Tag::Quiet(Ink::Path), 1.0);
        }
    }
}

fn draw_node(network: &NetworkView, scene: &mut Scene, index: usize) {
    let (map, node, (at, reach)) = (network.map, &network.diagram.nodes[index], network.disc(index));
    let (words, number, mut path) = (map.words, map.data.places.number(node.place), Path::default());
    let (name, ink, word) = match node.kind {
        NodeKind::Supply => {
            path.circle(at, reach - 1.0);
            (words.supply.clone(), Ink::Paper, None)
        }
        NodeKind::Base => {
            Glyph::Base.outline(&mut path, at, reach - 1.0, 0);
            (words.base.clone(), Ink::Paper, None)
        }
        NodeKind::Source => {
            Glyph::Source.outline(&mut path, at, reach, 0);
            (format!("S{number}"), Ink::Text, None)
        }
        NodeKind::In | NodeKind::Out => {
            // A half disc, in radii, its flat side towards the other half. A doubled corner stays sharp.
            let (outward, word) =
                if node.kind == NodeKind::In { (-1.0, &words.inward) } else { (1.0, &words.outward) };
            let flat = -0.42 - 0.28 * network.morph;
            let corners = [(flat, -1.0), (flat, -1.0), (0.82, -1.0), (0.82, 1.0), (flat, 1.0), (flat, 1.0)];
            path.rounded(&corners.map(|(x, y)| at + point(x * outward, y) * network.radius), reach);
            (number.to_string(), Ink::Text, Some(word))
        }
    };
    let strength = if node.kind == NodeKind::Supply { 1.0 } else { map.strength(node.place) };
    let (fill, edge) = map.glyph(node.place).inks();
    scene.draw(&mut path.clone(), Style::fill(Ink::Sea));
    scene.draw(&mut path, Style::fill(fill).edged(edge, EDGE_WIDTH).faded(strength));
    match word {
        Some(word) if network.radius >= MIN_WORDED_RADIUS => {
            glyphs::inscribe(scene, (at - point(0.0, NUMBER_RISE), network.radius), &name, ink, strength);
            scene.write(
                at + point(0.0, WORD_DROP),
                word,
                Font::regular(WORD_SIZE),
                ink,
                strength * network.morph,
            );
        }
        _ => glyphs::inscribe(scene, (at, NAME_ROOM * reach), &name, ink, strength),
    }
}
