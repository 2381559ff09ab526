//! The flow network's arcs, each with its flow over its capacity, and its cut.

use super::arrows::{Arrow, width_for};
use super::labels::Labels;
use super::network::NetworkView;
use super::numbers::amount;
use super::router::Router;
use super::shapes::{Ink, Mark, Path, Scene, Style};
use super::tags::Tag;
use crate::view::frame::{DiagramArc, NodeKind};
use crate::view::geometry::{Curve, Point, point};

/// With more empty arcs between islands than this, only those of the island pointed at are labelled.
const MAX_EMPTY_LABELS: usize = 14;
const BACKGROUND_OPACITY: f32 = 0.4;
const EMPTY_WIDTH: f32 = 1.0;
/// A busy arc's width: the thinnest, and the thickest in radii and within bounds.
const THINNEST: f32 = 2.1;
const THICKEST_IN_RADII: f32 = 0.3;
const THICKEST: (f32, f32) = (3.0, 5.0);
const UNDONE_WIDTH: f32 = 2.6;
const RESIDUAL_WIDTH: f32 = 1.3;
/// In radii: where the arc inside an island starts, and how far its reverse bends out.
const STORAGE_INSET: f32 = 0.72;
const STORAGE_BEND: f32 = 1.45;
/// How far the cut's shading reaches past a node, and to each side of an arc beyond a radius.
const SHADE_MARGIN: (f32, f32) = (12.0, 4.0);
const SHADE_OPACITY: f32 = 0.15;
/// An arrow to or from the rest of the network.
const STUB_LENGTH: f32 = 44.0;
const STUB_HEADING: Point = point(0.5, 0.87);
const STUB_WIDTH: f32 = 1.8;

struct Labelled {
    arrow: Arrow,
    text: String,
    tag: Tag,
    /// The arc inside an island is too short for its label, which goes over the island instead.
    is_storage: bool,
}

fn is_inside(network: &NetworkView, node: usize) -> bool {
    network.map.showing.verdict > 0.0 && network.diagram.nodes[node].is_supply_side
}

pub fn shade_cut(network: &NetworkView, scene: &mut Scene) {
    let mut path = Path::default();
    for (at, reach) in network.nodes().filter(|&node| is_inside(network, node)).map(|node| network.disc(node))
    {
        path.circle(at, reach + SHADE_MARGIN.0);
    }
    for &DiagramArc { ends: [from, to], .. } in &network.diagram.arcs {
        if is_inside(network, from) && is_inside(network, to) {
            path.band(network.at[from], network.at[to], network.radius + SHADE_MARGIN.1);
        }
    }
    scene.mark_if(!path.0.is_empty(), Mark::SupplySide);
    scene.draw(&mut path, Style::fill(Ink::Fail).faded(SHADE_OPACITY * network.map.showing.verdict));
}

/// During Play, an arc fills once the cargo has got that far.
fn arcs_so_far(network: &NetworkView) -> Vec<DiagramArc> {
    let (showing, nodes) = (&network.map.showing, &network.diagram.nodes);
    let so_far = |arc: &DiagramArc| {
        let [from, to] = arc.ends.map(|end| &nodes[end]);
        let flow = match from.kind {
            NodeKind::Supply | NodeKind::In => network.map.handled(to.place).min(arc.flow),
            _ if showing.progress_of_sender(from.place) >= 1.0 || showing.is_draining() => arc.flow,
            _ => 0,
        };
        DiagramArc { flow, ..*arc }
    };
    network.diagram.arcs.iter().map(so_far).collect()
}

pub fn draw(network: &NetworkView, scene: &mut Scene, labels: &mut Labels, shows_residual: bool) {
    let (map, nodes, arcs) = (network.map, &network.diagram.nodes, arcs_so_far(network));
    let mut router = Router::new(scene);
    router.discs.extend(network.nodes().map(|node| network.disc(node)));
    let largest = network.diagram.arcs.iter().map(|arc| arc.flow).max().unwrap_or(0) as f32;
    let thickest = f32::clamp(THICKEST_IN_RADII * network.radius, THICKEST.0, THICKEST.1);
    let is_idle_pair = |arc: &DiagramArc| {
        arc.flow == 0 && arc.ends.map(|end| nodes[end].kind) == [NodeKind::Out, NodeKind::In]
    };
    let is_crowded = arcs.iter().filter(|arc| is_idle_pair(arc)).count() > MAX_EMPTY_LABELS;
    let decisive = map.frame.decisive_way().map(|way| way.ends());
    let mut arrows = Vec::new();
    // Arcs that end up with flow choose their way and their label's spot first, and are drawn last.
    let is_busy = |index: &usize| network.diagram.arcs[*index].flow > 0;
    let (busy, empty): (Vec<usize>, Vec<usize>) = (0..arcs.len()).partition(is_busy);
    for arc in busy.into_iter().chain(empty).map(|index| &arcs[index]) {
        let ([from, to], places) = (arc.ends, arc.ends.map(|end| nodes[end].place));
        let (is_storage, strength) = (nodes[from].kind == NodeKind::In, map.line_strength(places));
        let (ink, tag): (_, fn(Ink) -> Tag) = match arc {
            DiagramArc { is_on_path: true, .. } => (Ink::Path, Tag::Rimmed),
            _ if is_inside(network, from) && !is_inside(network, to) => (Ink::Fail, Tag::Solid),
            _ if Some(places) == decisive => (Ink::Decisive, Tag::Solid),
            DiagramArc { flow: 0, .. } => (Ink::Route, |_| Tag::Quiet(Ink::Muted)),
            _ => (Ink::Cargo, Tag::Rimmed),
        };
        let mut curve = |from: usize, to: usize, bend: f32, inset: f32| match is_storage {
            true => Curve::bent(network.at[from], network.at[to], bend * network.radius)
                .trimmed(inset * network.radius, inset * network.radius),
            false => router.route(network.disc(from), network.disc(to), false),
        };
        let is_background = is_crowded && is_idle_pair(arc) && !map.is_pointed_at(places);
        let width =
            if arc.flow == 0 { EMPTY_WIDTH } else { width_for(arc.flow as f32, largest, THINNEST, thickest) };
        let opacity = strength * if is_background { BACKGROUND_OPACITY } else { 1.0 };
        let text = if is_background {
            String::new()
        } else {
            format!("{}/{}", amount(arc.flow), amount(arc.capacity))
        };
        let arrow = Arrow::new(curve(from, to, 0.0, STORAGE_INSET), width, ink, opacity);
        arrows.push(Labelled { arrow, text, tag: tag(ink), is_storage });
        if arc.is_undone || (shows_residual && arc.flow > 0) {
            let (ink, width, text, tag) = match arc.is_undone {
                true => (Ink::Path, UNDONE_WIDTH, map.words.undo.clone(), Tag::Solid(Ink::Path)),
                false => (Ink::Open, RESIDUAL_WIDTH, amount(arc.flow), Tag::Quiet(Ink::Open)),
            };
            let arrow = Arrow::new(curve(to, from, STORAGE_BEND, 1.0), width, ink, strength).dashed();
            arrows.push(Labelled { arrow, text, tag, is_storage: false });
        }
    }
    if network.diagram.excerpt_spacing.is_some() && map.showing.verdict > 0.0 {
        arrows.extend(stubs(network));
    }
    for Labelled { arrow, .. } in arrows.iter().rev() {
        scene.mark(match arrow.ink {
            Ink::Path => Mark::Path,
            Ink::Open => Mark::Residual,
            Ink::Decisive => Mark::Decisive,
            _ => Mark::Arc,
        });
        arrow.draw(scene, 1.0, (!arrow.is_dashed).then_some(map.clock));
        if arrow.width > EMPTY_WIDTH {
            labels.avoid_line(&arrow.curve.into(), arrow.width);
        }
    }
    for Labelled { arrow, text, tag, is_storage } in arrows.into_iter().filter(|arc| !arc.text.is_empty()) {
        if is_storage {
            labels.over(scene, (arrow.curve.at(0.5), network.radius + 1.0), text, tag, arrow.opacity);
        } else {
            labels.on_line(scene, &arrow.curve.into(), text, tag, arrow.opacity);
        }
    }
}

/// In an excerpt, short arrows for the flow that comes from or goes to the rest of the network.
fn stubs(network: &NetworkView) -> Vec<Labelled> {
    let mut surplus = vec![0i64; network.at.len()];
    for &DiagramArc { ends: [from, to], flow, .. } in &network.diagram.arcs {
        surplus[from] -= flow as i64;
        surplus[to] += flow as i64;
    }
    let stub = |node: usize| {
        let ((at, radius), leaves) = (network.disc(node), surplus[node] > 0);
        let heading = if leaves { STUB_HEADING } else { point(-STUB_HEADING.x, STUB_HEADING.y) };
        let [near, far] = [radius, radius + STUB_LENGTH].map(|reach| at + heading * reach);
        let curve = if leaves { Curve::bent(near, far, 0.0) } else { Curve::bent(far, near, 0.0) };
        let arrow = Arrow::new(curve, STUB_WIDTH, Ink::Cargo, 1.0).dashed();
        Labelled {
            arrow,
            text: amount(surplus[node].unsigned_abs()),
            tag: Tag::Quiet(Ink::Text),
            is_storage: false,
        }
    };
    (1..network.at.len() - 1).filter(|&node| surplus[node] != 0).map(stub).collect()
}
