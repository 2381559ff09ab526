//! The flow network's arcs: their ways, and how each looks in the construction, in a probe and in the residual graph.

use super::arc_labels::{self, ArcLabel};
use super::arrow::Arrow;
use super::role::Role;
use super::view::NetworkView;
use crate::view::frame::{DiagramArc, LegKind, NodeKind};
use crate::view::geometry::{Curve, eased, point, ramp};
use crate::view::scene::cut_line::CutLine;
use crate::view::scene::labels::Labels;
use crate::view::scene::numbers::brief;
use crate::view::scene::polyline::Polyline;
use crate::view::scene::router::Router;
use crate::view::scene::shapes::{Ink, Mark, Path, Scene, Style};
use crate::view::scene::tags::Tag;

/// The open water between an arrow and a node.
const GAP: f32 = 1.5;
/// An arc and its reverse each bend this far to their own side.
const TWIN_BEND: f32 = 15.0;
/// With more unused pairs than this, they fade further, so that together they stay a background.
const MAX_PLAIN_PAIRS: usize = 12;
/// On a phone, a longer label on an ordinary arc waits until the reader points or zooms.
const MAX_CRAMPED_LABEL: usize = 6;
const GATE_REACH: f32 = 6.0;
const STUB_LENGTH: f32 = 36.0;

pub struct PlottedArc {
    pub role: Role,
    pub arrow: Arrow,
    pub label: Option<ArcLabel>,
    grown: f32,
}

/// Returns the arrows, the most important first.
pub fn plot(network: &NetworkView, scene: &Scene) -> Vec<PlottedArc> {
    let diagram = network.diagram;
    let mut router = Router::new(scene);
    router.discs.extend((0..network.at.len()).map(|node| network.disc(node)));
    let mut arcs: Vec<DiagramArc> = diagram.arcs.iter().map(|arc| so_far(network, arc)).collect();
    arcs.sort_by_cached_key(|arc| (!arc.is_main, is_pair(network, arc)));
    let unused_pairs = arcs.iter().filter(|arc| is_pair(network, arc) && arc.flow == 0).count();
    let plotter = Plotter { network, unused_pairs };
    let mut plotted = Vec::new();
    for arc in &arcs {
        let [from, to] = arc.ends.map(|end| network.at[end]);
        let is_straight = matches!(diagram.nodes[arc.ends[0]].kind, NodeKind::Supply | NodeKind::In);
        let way = if is_straight {
            Curve::bent(from, to, 0.0)
        } else {
            router.route((from, 0.0), (to, 0.0), false)
        };
        if diagram.is_built(arc.build_step) {
            plotted.extend(plotter.arrows(arc, way));
        }
    }
    if diagram.is_excerpt
        && network.map.frame.has_flow
        && !network.shows_residual
        && network.map.showing.stuck >= 1.0
    {
        plotted.extend(plotter.stubs());
    }
    plotted.sort_by_cached_key(|arc| std::cmp::Reverse(arc.role));
    plotted
}

fn is_pair(network: &NetworkView, arc: &DiagramArc) -> bool {
    arc.ends.map(|end| network.diagram.nodes[end].kind) == [NodeKind::Out, NodeKind::In]
}

/// While Play shows the search, an arc fills once the cargo has got that far.
fn so_far(network: &NetworkView, arc: &DiagramArc) -> DiagramArc {
    let (showing, [from, to]) = (&network.map.showing, arc.ends.map(|end| &network.diagram.nodes[end]));
    let flow = match from.kind {
        NodeKind::Supply | NodeKind::In => network.map.handled(to.place).min(arc.flow),
        _ if showing.progress_of_sender(from.place) >= 1.0 || showing.is_draining() => arc.flow,
        _ => 0,
    };
    DiagramArc { flow, ..*arc }
}

struct Plotter<'a> {
    network: &'a NetworkView<'a>,
    unused_pairs: usize,
}

impl Plotter<'_> {
    /// The arrow along `arc`, and the one against it, where each is shown. `way` runs from centre to centre.
    fn arrows(&self, arc: &DiagramArc, way: Curve) -> Vec<PlottedArc> {
        let is_residual = self.network.shows_residual && self.network.diagram.build.is_none();
        let has_forward = !is_residual || arc.flow < arc.capacity;
        let is_undone = arc.on_path.is_some_and(|path| path.is_reversed);
        let [from, to] = arc.ends.map(|end| self.network.diagram.nodes[end].level);
        let climbs_backwards = arc.flow > 0 && to.is_some_and(|level| from == Some(level + 1));
        let has_reverse = if is_residual { arc.flow > 0 } else { is_undone || climbs_backwards };
        let side =
            (way.to - way.from).unit().left() * if has_forward && has_reverse { TWIN_BEND } else { 0.0 };
        let forward = Curve { control: way.control + side, ..way };
        let reverse = Curve { from: way.to, control: way.control - side, to: way.from };
        let wanted = [(has_forward, forward, false), (has_reverse, reverse, true)];
        let arrows = wanted.into_iter().filter(|(is_shown, ..)| *is_shown);
        arrows.map(|(_, curve, is_reverse)| self.arrow(arc, curve, is_reverse, is_residual)).collect()
    }

    fn role(&self, arc: &DiagramArc, is_reverse: bool, is_residual: bool) -> Role {
        let (map, diagram) = (self.network.map, self.network.diagram);
        let [from, to] = arc.ends.map(|end| &diagram.nodes[end]);
        let is_pair = is_pair(self.network, arc);
        let crosses = map.showing.verdict > 0.0 && from.is_supply_side && !to.is_supply_side;
        let is_to_next_level = from.level.is_some_and(|level| to.level == Some(level + 1));
        // A path that has been used is no longer in the residual graph, since its bottleneck is gone.
        let shows_path = !is_residual || diagram.pending_path_length.is_some();
        let shows_all_pairs = is_residual && self.unused_pairs <= MAX_PLAIN_PAIRS;
        match arc.on_path.filter(|path| shows_path && path.is_reversed == is_reverse) {
            Some(path) if path.is_bottleneck => Role::Bottleneck,
            Some(_) => Role::Path,
            None if diagram.build == Some(arc.build_step) => Role::New,
            None if is_reverse => Role::Reverse,
            None if is_pair && arc.flow > 0 && self.is_decisive(arc) => Role::Decisive,
            None if crosses && arc.flow == arc.capacity => Role::Cut,
            None if is_pair && arc.flow == 0 && is_to_next_level && !is_residual => Role::Unused,
            None if is_pair && arc.flow == 0 && map.frame.has_flow && !shows_all_pairs => Role::UnusedPair,
            None if is_residual || !map.frame.has_flow => Role::Plain,
            None if arc.flow == 0 => Role::Unused,
            None => Role::Flow,
        }
    }

    /// Whether the map draws this pair as one of the shipments that set the answer.
    fn is_decisive(&self, arc: &DiagramArc) -> bool {
        let ends = arc.ends.map(|end| self.network.diagram.nodes[end].place);
        let legs = &self.network.map.frame.legs;
        legs.iter().any(|leg| leg.ends == ends && !leg.is_special && leg.kind == LegKind::Decisive)
    }

    fn arrow(&self, arc: &DiagramArc, curve: Curve, is_reverse: bool, is_residual: bool) -> PlottedArc {
        let (network, role) = (self.network, self.role(arc, is_reverse, is_residual));
        let places = arc.ends.map(|end| network.diagram.nodes[end].place);
        let is_pointed_at = network.map.is_pointed_at(places);
        // With no flow yet, all pairs are alike. If they are many, only those that will carry flow stand out.
        let is_crowded = self.unused_pairs > MAX_PLAIN_PAIRS && !arc.is_main && !network.map.frame.has_flow;
        let is_minor = !is_pointed_at && is_pair(network, arc) && (role == Role::UnusedPair || is_crowded);
        let crowding = (MAX_PLAIN_PAIRS as f32 / self.unused_pairs.max(MAX_PLAIN_PAIRS) as f32).sqrt();
        let is_behind_a_path = !network.map.frame.path.is_empty();
        let (ink, width, opacity) = match role {
            Role::UnusedPair if is_minor => (Ink::Route, 1.0, 0.4 * crowding),
            Role::New | Role::Plain if is_minor => (Ink::Muted, 1.0, 0.55 * crowding),
            Role::UnusedPair | Role::Unused => (Ink::Route, 1.1, 0.9),
            Role::Elsewhere | Role::Plain => (Ink::Muted, 1.3, 0.9),
            Role::Reverse => (Ink::Open, 1.4, 1.0),
            Role::Flow => (Ink::Cargo, 2.4, if is_behind_a_path { 0.5 } else { 0.85 }),
            Role::New if is_pair(network, arc) => (Ink::Text, 1.3, 0.9),
            Role::New => (Ink::Text, 2.0, 1.0),
            Role::Cut => (Ink::Fail, 2.6, 1.0),
            Role::Decisive => (Ink::Decisive, 3.2, 1.0),
            Role::Path => (Ink::Path, 2.8, 1.0),
            Role::Bottleneck => (Ink::Path, 4.0, 1.0),
        };
        // A source is a box, whose corners reach further than a disc.
        let gap =
            |node: usize| if network.diagram.nodes[node].kind == NodeKind::Source { 3.0 * GAP } else { GAP };
        let [start, end] = arc.ends.map(|node| network.disc(node).1 + gap(node));
        let curve = if is_reverse { curve.trimmed(end, start) } else { curve.trimmed(start, end) };
        let opacity = opacity * network.map.line_strength(places);
        let grown = match (role, arc.on_path, network.diagram.pending_path_length) {
            (Role::New, ..) => eased(ramp(network.motion.growth, 0.35, 1.0)),
            (Role::Path | Role::Bottleneck, Some(path), Some(length)) => {
                (network.motion.growth * length as f32 - path.rank as f32).clamp(0.0, 1.0)
            }
            _ => 1.0,
        };
        let is_labelled = grown >= 1.0 && !is_minor;
        let label = is_labelled.then(|| arc_labels::of(network, arc, role, is_reverse, is_residual));
        let has_room = |label: &ArcLabel| {
            network.is_roomy || is_pointed_at || role > Role::Flow || label.text.len() <= MAX_CRAMPED_LABEL
        };
        let label = label.filter(has_room);
        PlottedArc { role, arrow: Arrow { curve, width, ink, opacity, is_dashed: is_reverse }, label, grown }
    }

    /// In an excerpt, short arrows for the flow that comes from or goes to the rest of the network.
    fn stubs(&self) -> Vec<PlottedArc> {
        let network = self.network;
        let mut surplus = vec![0i64; network.at.len()];
        let total = network.map.handled(network.map.data.places.base()) as i64;
        (surplus[0], surplus[network.at.len() - 1]) = (total, -total);
        for &DiagramArc { ends: [from, to], flow, .. } in &network.diagram.arcs {
            surplus[from] -= flow as i64;
            surplus[to] += flow as i64;
        }
        let stub = |node: usize| {
            let ((at, radius), leaves) = (network.disc(node), surplus[node] > 0);
            let is_terminal = node == 0 || node == network.at.len() - 1;
            let heading =
                if is_terminal { point(0.0, 1.0) } else { point(if leaves { 0.5 } else { -0.5 }, 0.87) };
            let [near, far] = [radius + GAP, radius + STUB_LENGTH].map(|reach| at + heading * reach);
            let curve = if leaves { Curve::bent(near, far, 0.0) } else { Curve::bent(far, near, 0.0) };
            let text = brief(surplus[node].unsigned_abs());
            PlottedArc {
                role: Role::Elsewhere,
                arrow: Arrow { curve, width: 1.6, ink: Ink::Cargo, opacity: 0.6, is_dashed: true },
                label: Some(ArcLabel { text, tag: Tag::Quiet(Ink::Muted), clearance: None }),
                grown: 1.0,
            }
        };
        (0..network.at.len()).filter(|&node| surplus[node] != 0).map(stub).collect()
    }
}

pub fn draw(
    network: &NetworkView,
    scene: &mut Scene,
    labels: &mut Labels,
    arcs: &[PlottedArc],
    line: Option<&CutLine>,
) {
    for &PlottedArc { role, arrow, grown, .. } in arcs.iter().rev() {
        arrow.draw(scene, grown);
        let path: Polyline = arrow.curve.into();
        if role != Role::UnusedPair && arrow.width > 1.0 {
            labels.avoid_line(&path, arrow.width);
        }
        let gate = line.filter(|_| role == Role::Cut).and_then(|line| line.crossing(network.camera, &path));
        if let Some((at, across)) = gate.map(|distance| (path.at(distance), path.direction(distance).left()))
        {
            let mut bar = Path::default();
            bar.line(at - across * GATE_REACH, at + across * GATE_REACH);
            scene.draw(&mut bar.clone(), Style::stroke(Ink::Paper, 7.5));
            scene.draw(&mut bar, Style::stroke(Ink::Fail, 5.0));
        }
        let mark = match role {
            Role::UnusedPair => Some(Mark::UnusedArc),
            Role::New | Role::Plain if arrow.width <= 1.0 => Some(Mark::MorePairs),
            Role::New => Some(Mark::NewArc),
            Role::Elsewhere => Some(Mark::Elsewhere),
            Role::Reverse => Some(Mark::Residual),
            Role::Plain if network.map.frame.has_flow => Some(Mark::Room),
            Role::Flow => Some(Mark::Arc),
            Role::Cut => Some(Mark::FullArc),
            Role::Decisive => Some(Mark::Decisive),
            Role::Path => Some(Mark::Path),
            Role::Bottleneck => Some(Mark::Bottleneck),
            _ => None,
        };
        mark.into_iter().for_each(|mark| scene.mark(mark));
    }
}
