//! The minimum cut in the flow network. It is the same line as on the map, and its arcs add up to the flow.

use super::view::NetworkView;
use crate::view::geometry::{Point, Rect, point};
use crate::view::scene::cut_line::{CutLine, OVERSCAN};
use crate::view::scene::field::Constraint;
use crate::view::scene::labels::Labels;
use crate::view::scene::numbers::{grouped, sum};
use crate::view::scene::polyline::Polyline;
use crate::view::scene::shapes::{Ink, Scene};
use crate::view::scene::tags::Tag;
use crate::view::scene::words::with_number;
use ordered_float::OrderedFloat;

const MARGIN: f32 = 5.0;
const WISHED_MARGIN: f32 = 22.0;
const RIM_POINTS: usize = 8;
const LABEL_Y: f32 = 15.0;

/// `network` must be at rest, with the fitted camera.
pub fn find_line(network: &NetworkView) -> CutLine {
    let sign = |node: usize| if network.diagram.nodes[node].is_supply_side { 1.0 } else { -1.0 };
    let mut constraints = Vec::new();
    for node in network.nodes() {
        let (at, radius) = network.disc(node);
        let rim = (0..RIM_POINTS).map(|rank| at + Point::heading(rank as f32 / RIM_POINTS as f32) * radius);
        constraints.extend(rim.chain([at]).map(|at| Constraint::new(at.x, at.y, sign(node) * MARGIN)));
        constraints.push(Constraint::wish(at, sign(node) * WISHED_MARGIN));
    }
    for arc in
        network.diagram.arcs.iter().filter(|arc| arc.flow > 0 && sign(arc.ends[0]) == sign(arc.ends[1]))
    {
        let [from, to] = arc.ends.map(|end| network.at[end]);
        constraints.extend(
            [0.2, 0.35, 0.5, 0.65, 0.8]
                .map(|share| Constraint::wish(from.towards(to, share), sign(arc.ends[0]) * MARGIN)),
        );
    }
    let x = best_vertical(network);
    for node in network.nodes().filter(|&node| (network.at[node].x < x) != (sign(node) > 0.0)) {
        constraints.extend(
            corner_behind(network, node, x)
                .into_iter()
                .map(|at| Constraint::wish(at, sign(node) * WISHED_MARGIN)),
        );
    }
    let canvas = Rect { centre: network.map.size * 0.5, half: network.map.size * 0.5 };
    CutLine::new(canvas, x, &constraints, network.camera, 0)
}

/// A node on the wrong side of the vertical at `x` takes the whole area up to the top or the bottom edge with it, if
/// that is free. Otherwise the line would curl round the node, as it does round a source whose cargo has all gone.
fn corner_behind(network: &NetworkView, node: usize, x: f32) -> Vec<Point> {
    const SAMPLES: usize = 7;
    let (at, side) = (network.at[node], network.diagram.nodes[node].is_supply_side);
    let areas = [-OVERSCAN, network.map.size.y + OVERSCAN].map(|y| Rect::around(&[at, point(x, y)]));
    let opposite = network.nodes().filter(|&other| network.diagram.nodes[other].is_supply_side != side);
    let opposite: Vec<Point> = opposite.map(|other| network.at[other]).collect();
    let is_free = |area: &&Rect| !opposite.iter().any(|&other| area.grown(network.radius).contains(other));
    let smallest = areas.iter().filter(is_free).min_by(|a, b| a.half.y.total_cmp(&b.half.y));
    let share = |index: usize| index as f32 / (SAMPLES - 1) as f32;
    let samples = |area: Rect| {
        (0..SAMPLES * SAMPLES)
            .map(move |index| area.at(point(share(index % SAMPLES), share(index / SAMPLES))))
    };
    smallest.copied().into_iter().flat_map(samples).collect()
}

/// The x of the vertical line that leaves the fewest nodes on the wrong side.
fn best_vertical(network: &NetworkView) -> f32 {
    let mut xs: Vec<f32> = network.at.iter().map(|at| at.x).collect();
    xs.sort_by_cached_key(|&x| OrderedFloat(x));
    let gaps = xs.windows(2).filter(|pair| pair[1] - pair[0] > 1.0).map(|pair| (pair[0] + pair[1]) / 2.0);
    let is_wrong =
        |node: usize, x: f32| (network.at[node].x < x) != network.diagram.nodes[node].is_supply_side;
    gaps.min_by_key(|&x| network.nodes().filter(|&node| is_wrong(node, x)).count()).unwrap_or(0.0)
}

/// Adds up the arcs that leave S's side. An excerpt does not show them all. The plan shows the cut of a smaller V,
/// and so says that instead.
pub fn label(network: &NetworkView, line: &CutLine, min_x: f32, scene: &mut Scene, labels: &mut Labels) {
    let (diagram, map) = (network.diagram, network.map);
    line.keep_clear(network.camera, map.size, labels);
    let is_earlier = diagram.cut_v != map.frame.v;
    if diagram.is_excerpt && !is_earlier {
        return;
    }
    let is_cut = |ends: [usize; 2]| ends.map(|end| diagram.nodes[end].is_supply_side) == [true, false];
    let capacities: Vec<u64> =
        diagram.arcs.iter().filter(|arc| is_cut(arc.ends)).map(|arc| arc.capacity).collect();
    let top = Polyline::straight(point(0.0, LABEL_Y), point(map.size.x, LABEL_Y));
    let x = line.crossing(network.camera, &top).unwrap_or(0.0).max(min_x);
    let tag = Tag::Note(Ink::Fail);
    let text = match is_earlier {
        true => with_number(&map.words.earlier_cut, &grouped(diagram.cut_v)),
        false => with_number(&map.words.cut_capacity, &sum(&capacities)),
    };
    let is_level = |spot: Point| (spot.y - LABEL_Y).abs() < 1.0;
    labels.near_where(scene, (point(x, LABEL_Y), 9.0), text, tag, map.showing.verdict, is_level);
}
