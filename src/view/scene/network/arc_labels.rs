//! What is written on an arc: its capacity while it is built, then its flow, or its room in the residual graph.

use super::arrow::Arrow;
use super::role::Role;
use super::view::NetworkView;
use crate::model::limits;
use crate::view::frame::{DiagramArc, NodeKind};
use crate::view::scene::labels::Labels;
use crate::view::scene::numbers::{amount, brief};
use crate::view::scene::shapes::{Ink, Scene};
use crate::view::scene::tags::Tag;
use crate::view::scene::words::with_number;

pub struct ArcLabel {
    pub text: String,
    pub tag: Tag,
    /// The arc inside an island is too short for its label, which stands this far above or below it instead.
    pub clearance: Option<f32>,
}

pub fn of(
    network: &NetworkView,
    arc: &DiagramArc,
    role: Role,
    is_reverse: bool,
    is_residual: bool,
) -> ArcLabel {
    let number = if network.is_roomy { amount } else { brief };
    let sender = network.diagram.nodes[arc.ends[0]].kind;
    let name = match sender {
        NodeKind::Supply => "",
        NodeKind::In => "w",
        // In the Luogu format, loading has no limit.
        NodeKind::Source if arc.capacity > limits::CARGO => "",
        _ => "d",
    };
    let text = match () {
        () if !network.map.frame.has_flow && name.is_empty() => number(arc.capacity),
        () if !network.map.frame.has_flow && network.is_roomy => format!("{name} = {}", number(arc.capacity)),
        () if !network.map.frame.has_flow => format!("{name}={}", number(arc.capacity)),
        () if is_residual => number(if is_reverse { arc.flow } else { arc.capacity - arc.flow }),
        () if is_reverse && network.diagram.pending_path_length.is_none() => network.map.words.undo.clone(),
        () if is_reverse => with_number(&network.map.words.undo_up_to, &number(arc.flow)),
        () => format!("{}/{}", number(arc.flow), number(arc.capacity)),
    };
    let tag = match role {
        Role::UnusedPair | Role::Unused | Role::Elsewhere => Tag::Quiet(Ink::Muted),
        Role::Plain => Tag::Quiet(if is_residual { Ink::Text } else { Ink::Muted }),
        Role::Reverse => Tag::Note(Ink::Open),
        Role::Flow => Tag::Quiet(Ink::Text),
        Role::New => Tag::Note(Ink::Text),
        Role::Cut => Tag::Solid(Ink::Fail),
        Role::Decisive => Tag::Solid(Ink::Decisive),
        Role::Path => Tag::Note(Ink::Path),
        Role::Bottleneck => Tag::Solid(Ink::Path),
    };
    let clearance = (sender == NodeKind::In).then_some(network.radius + 1.0);
    ArcLabel { text, tag, clearance: clearance.map(|distance| if is_reverse { -distance } else { distance }) }
}

/// The labels of the islands have fixed spots, so they go first. The arc that sets the answer is next.
pub fn place(
    scene: &mut Scene,
    labels: &mut Labels,
    mut labelled: Vec<(Arrow, &ArcLabel)>,
    is_residual: bool,
) {
    labelled.sort_by_cached_key(|(_, label)| {
        (label.clearance.is_none(), !matches!(label.tag, Tag::Solid(Ink::Decisive)))
    });
    for (arrow, &ArcLabel { ref text, tag, clearance }) in labelled {
        let opacity = (2.0 * arrow.opacity).min(1.0);
        match clearance {
            Some(distance) => {
                let middle = arrow.curve.from.towards(arrow.curve.to, 0.5);
                // In the residual graph, each side of an island belongs to one of its two arrows.
                let sides: &[f32] = if is_residual { &[distance] } else { &[distance, -distance] };
                labels.over(scene, middle, sides, text.clone(), tag, opacity);
            }
            None if matches!(tag, Tag::Solid(Ink::Decisive)) => {
                labels.by_line(scene, &arrow.curve.into(), arrow.width - 3.0, text.clone(), tag, opacity)
            }
            None => {
                labels.beside_line(scene, &arrow.curve.into(), arrow.width - 3.0, text.clone(), tag, opacity)
            }
        }
    }
}
