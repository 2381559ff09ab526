//! The flow network view. Each island splits where it lies, so the reader keeps their bearings.

use super::arrows::{Arrow, Router, width_for};
use super::camera::{Camera, View};
use super::context::MapContext;
use super::glyphs::{self, Glyph};
use super::labels::{Labels, Tag, short};
use super::shapes::{Ink, Path, Scene, Style};
use crate::geometry::{Centroid, Curve, Point, Rect, between, least, point};
use crate::picture::{Diagram, DiagramArc, DiagramNode, Half};
use crate::places::PlaceId;

/// The network need not follow K, so it may be stretched to fill the canvas.
const MOST_STRETCH: f32 = 1.6;
/// With more empty arcs between islands than this, only those of the island pointed at are labelled.
const MOST_EMPTY_LABELS: usize = 14;

pub struct NetworkView<'a> {
    map: &'a MapContext<'a>,
    diagram: &'a Diagram,
    morph: f32,
    /// By node, on the canvas.
    at: Vec<Point>,
    radius: f32,
}

impl<'a> NetworkView<'a> {
    pub fn new(map: &'a MapContext<'a>, diagram: &'a Diagram, view: View, morph: f32) -> Self {
        let spacing = diagram.excerpt_spacing.unwrap_or(map.data.spacing);
        let mut world: Vec<Point> = diagram
            .nodes
            .iter()
            .map(|node| node.moves_to.unwrap_or(map.data.positions[node.place]))
            .collect();
        let others = Rect::around(&world[1..]);
        let sources = diagram.nodes.iter().zip(&world).filter(|(node, _)| node.half == Half::Source);
        let level = Centroid::of(&mut sources.map(|(_, &at)| at)).unwrap_or(others.centre).y;
        world[0] = point(others.centre.x - others.half.x - 0.75 * spacing, level);

        let camera = Camera::new(Rect::around(&world), map.size, point(36.0, 48.0), MOST_STRETCH, view);
        let full_radius = between(0.135 * spacing * camera.scale.x, 7.5, 17.0);
        let eased = morph * morph * (3.0 - 2.0 * morph);
        let radius = map.island_radius + (full_radius - map.island_radius) * eased;
        let positions = diagram.nodes.iter().zip(world).map(|(node, world)| {
            let (start, end) = (map.at[node.place], camera.to_screen(world));
            let parting = point(radius * (0.42 + 1.38 * eased), 0.0);
            match node.half {
                Half::Supply => end,
                Half::In => start.towards(end, eased) - parting,
                Half::Out => start.towards(end, eased) + parting,
                Half::Source | Half::Base => start.towards(end, eased),
            }
        });
        Self { map, diagram, morph, at: positions.collect(), radius }
    }

    fn disc(&self, node: usize) -> (Point, f32) {
        let is_terminal = matches!(self.diagram.nodes[node].half, Half::Supply | Half::Base);
        (
            self.at[node],
            if is_terminal { between(1.55 * self.radius, 21.0, 30.0) } else { 1.12 * self.radius },
        )
    }

    pub fn discs(&self) -> Vec<(PlaceId, Point, f32)> {
        (1..self.at.len())
            .filter(|&node| self.is_shown(node))
            .map(|node| (self.diagram.nodes[node].place, self.at[node], self.disc(node).1))
            .collect()
    }

    pub fn draw(&self, scene: &mut Scene, shows_residual: bool) {
        let mut labels = Labels::default();
        (0..self.at.len()).for_each(|node| labels.avoid_disc(self.at[node], self.disc(node).1 + 1.0));
        labels.avoid_buttons(scene);
        let late = between(2.5 * self.morph - 1.5, 0.0, 1.0);
        scene.fade = late;
        self.shade_cut(scene);
        self.draw_arcs(scene, &mut labels, shows_residual);
        for (index, node) in self.diagram.nodes.iter().enumerate().filter(|&(index, _)| self.is_shown(index))
        {
            scene.fade = if node.half == Half::Supply { late } else { least(5.0 * self.morph, 1.0) };
            self.draw_node(scene, index, node);
            if let Some(level) = node.level {
                let text = self.map.words.level.replace('#', &level.to_string());
                labels.beside(scene, self.disc(index), text, Tag::Quiet(Ink::Path), 1.0);
            }
        }
        scene.fade = late;
        labels.draw(scene);
    }

    fn is_inside(&self, node: usize) -> bool {
        self.map.frame.explains && self.diagram.nodes[node].is_supply_side && self.is_shown(node)
    }

    fn shade_cut(&self, scene: &mut Scene) {
        let mut path = Path::default();
        (0..self.at.len())
            .filter(|&node| self.is_inside(node))
            .for_each(|node| _ = path.circle(self.at[node], self.disc(node).1 + 12.0));
        for &DiagramArc { ends: [from, to], .. } in &self.diagram.arcs {
            if self.is_inside(from) && self.is_inside(to) {
                path.band(self.at[from], self.at[to], self.radius + 4.0);
            }
        }
        scene.draw(&mut path, Style::fill(Ink::Fail).faded(0.15));
    }

    fn draw_arcs(&self, scene: &mut Scene, labels: &mut Labels, shows_residual: bool) {
        let (frame, nodes, arcs) = (self.map.frame, &self.diagram.nodes, &self.diagram.arcs);
        let mut router = Router::new(scene);
        router.discs.extend((0..self.at.len()).map(|node| self.disc(node)));
        let largest = arcs.iter().map(|arc| arc.flow).max().unwrap_or(0) as f32;
        let is_idle_pair =
            |arc: &DiagramArc| arc.flow == 0 && arc.ends.map(|end| nodes[end].half) == [Half::Out, Half::In];
        let idle_pairs = arcs.iter().filter(|arc| is_idle_pair(arc)).count();
        let mut arrows: Vec<(Arrow, String, Tag)> = Vec::new();
        // Arcs with flow choose their way and their label's spot first, and are drawn last.
        for arc in [true, false]
            .into_iter()
            .flat_map(|is_busy| arcs.iter().filter(move |arc| is_busy == (arc.flow > 0)))
        {
            let [from, to] = arc.ends;
            let is_storage = nodes[from].half == Half::In;
            let strength = self.map.line_strength(arc.ends.map(|end| nodes[end].place));
            let crosses_cut = self.is_inside(from) && !self.is_inside(to);
            let ink = match arc {
                DiagramArc { is_on_path: true, .. } => Ink::Path,
                _ if crosses_cut => Ink::Fail,
                DiagramArc { flow: 0, .. } => Ink::Route,
                _ => Ink::Cargo,
            };
            let curve = if is_storage {
                Curve::bent(self.at[from], self.at[to], 0.0).trimmed(0.72 * self.radius, 0.72 * self.radius)
            } else {
                router.route(self.disc(from), self.disc(to), false)
            };
            let is_background = is_idle_pair(arc)
                && idle_pairs > MOST_EMPTY_LABELS
                && (frame.lit.is_empty() || strength < 1.0);
            let width = if arc.flow == 0 {
                1.0
            } else {
                width_for(arc.flow as f32, largest, 2.1, between(0.3 * self.radius, 3.0, 5.0))
            };
            let text = if is_background {
                String::new()
            } else {
                format!("{}/{}", short(arc.flow), short(arc.capacity))
            };
            let tag = if crosses_cut {
                Tag::Solid(ink)
            } else if arc.flow == 0 {
                Tag::Quiet(Ink::Muted)
            } else {
                Tag::Rimmed(ink)
            };
            arrows.push((
                Arrow::new(curve, width, ink, strength * if is_background { 0.4 } else { 1.0 }),
                text,
                tag,
            ));
            if arc.is_undone || (shows_residual && arc.flow > 0) {
                let (ink, width, text, tag) = match arc.is_undone {
                    true => (Ink::Path, 2.6, self.map.words.undo.clone(), Tag::Solid(Ink::Path)),
                    false => (Ink::Open, 1.3, short(arc.flow), Tag::Quiet(Ink::Open)),
                };
                let curve = if is_storage {
                    Curve::bent(self.at[to], self.at[from], 1.45 * self.radius)
                        .trimmed(self.radius, self.radius)
                } else {
                    router.route(self.disc(to), self.disc(from), false)
                };
                arrows.push((
                    Arrow { is_dashed: true, ..Arrow::new(curve, width, ink, strength) },
                    text,
                    tag,
                ));
            }
        }
        arrows.extend(self.stubs());
        for (arrow, ..) in arrows.iter().rev() {
            let moves = arrow.width > 2.0 && !arrow.is_dashed;
            arrow.draw(scene, 1.0, moves.then_some(self.map.motion.clock));
            if arrow.width > 1.0 {
                labels.avoid_curve(arrow.curve, arrow.width);
            }
        }
        for (Arrow { curve, opacity, .. }, text, tag) in
            arrows.into_iter().filter(|(_, text, _)| !text.is_empty())
        {
            // The arc inside an island is too short for its label, which goes over the island instead.
            let is_short = curve.from.y == curve.to.y
                && curve.control.y == curve.to.y
                && curve.from.distance(curve.to) < 3.0 * self.radius;
            if is_short {
                labels.over(scene, (curve.at(0.5), self.radius + 1.0), text, tag, opacity);
            } else {
                labels.along(scene, curve, text, tag, opacity);
            }
        }
    }

    /// In an excerpt, short arrows for the flow that comes from or goes to the rest of the network.
    fn stubs(&self) -> Vec<(Arrow, String, Tag)> {
        let mut surplus = vec![0i64; self.at.len()];
        for &DiagramArc { ends: [from, to], flow, .. } in &self.diagram.arcs {
            surplus[from] -= flow as i64;
            surplus[to] += flow as i64;
        }
        let inner = (1..self.at.len() - 1).filter(|&node| surplus[node] != 0);
        let stub = |node: usize| {
            let ((at, radius), leaves) = (self.disc(node), surplus[node] > 0);
            let [near, far] = [radius, radius + 44.0]
                .map(|reach| at + point(if leaves { 0.5 } else { -0.5 }, 0.87) * reach);
            let curve = if leaves { Curve::bent(near, far, 0.0) } else { Curve::bent(far, near, 0.0) };
            let text = short(surplus[node].unsigned_abs());
            (
                Arrow { is_dashed: true, ..Arrow::new(curve, 1.8, Ink::Cargo, 0.9) },
                text,
                Tag::Quiet(Ink::Text),
            )
        };
        inner.map(stub).collect()
    }

    /// An excerpt may touch neither the supply nor the base.
    fn is_shown(&self, node: usize) -> bool {
        self.diagram.excerpt_spacing.is_none() || self.diagram.arcs.iter().any(|arc| arc.ends.contains(&node))
    }

    fn draw_node(&self, scene: &mut Scene, index: usize, node: &DiagramNode) {
        let (map, words, (at, reach)) = (self.map, self.map.words, self.disc(index));
        let strength = if node.half == Half::Supply { 1.0 } else { map.strength(node.place) };
        let ((fill, edge), mut path) = (map.glyph(node.place).inks(), Path::default());
        let (name, ink) = match node.half {
            Half::Supply => {
                path.circle(at, reach - 1.0);
                (words.supply.clone(), Ink::Paper)
            }
            Half::Base => {
                Glyph::Base.outline(&mut path, at, reach - 1.0, 0);
                (words.base.clone(), Ink::Paper)
            }
            Half::Source => {
                Glyph::Source.outline(&mut path, at, reach, 0);
                (format!("S{}", node.place.index() - map.data.places.islands + 1), Ink::Text)
            }
            Half::In | Half::Out => {
                // A half disc, its flat side towards the other half.
                let outward = if node.half == Half::In { -1.0 } else { 1.0 };
                let flat = -0.42 - 0.28 * self.morph;
                let corners =
                    [(flat, -1.0), (flat, -1.0), (0.82, -1.0), (0.82, 1.0), (flat, 1.0), (flat, 1.0)];
                path.rounded(
                    &corners.map(|(x, y)| at + point(x * outward, y) * self.radius),
                    1.1 * self.radius,
                );
                ((node.place.index() + 1).to_string(), Ink::Text)
            }
        };
        scene.draw(&mut path.clone(), Style::fill(Ink::Sea));
        scene.draw(&mut path, Style::fill(fill).edged(edge, 1.3).faded(strength));
        let half = match node.half {
            Half::In => words.inward.as_str(),
            Half::Out => words.outward.as_str(),
            _ => "",
        };
        if half.is_empty() || self.radius < 13.0 {
            glyphs::inscribe(
                scene,
                (at, if half.is_empty() { 0.92 * reach } else { 0.85 * self.radius + 1.0 }),
                &name,
                "",
                ink,
                strength,
            );
        } else {
            glyphs::inscribe(scene, (at - point(0.0, 5.0), 0.8 * self.radius), &name, "", ink, strength);
            scene.write(at + point(0.0, 6.5), half, 9.0, false, ink, strength * self.morph);
        }
    }
}
