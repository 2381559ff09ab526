//! What the map is made of, from the bottom layer to the top.

use super::context::MapContext;
use super::cut_line::CutLine;
use super::heading::Heading;
use super::labels::Labels;
use super::ribbon_paths::{self, Ribbon};
use super::shapes::Scene;
use super::{backdrop, crossings, introduction, places, pointing, ribbons, routes};
use crate::view::frame::LegKind;

/// `line` is the line of the frame's cut, if it has one.
pub fn draw(map: &MapContext, line: Option<&CutLine>, scene: &mut Scene) {
    let ribbons = ribbon_paths::plot(map, scene, line);
    let mut labels = Labels::new(scene);
    let heading = Heading::new(map, line, &mut labels);
    places::keep_clear(map, &mut labels);
    ribbons::keep_clear(map, &mut labels, &ribbons);
    // What is about to cross, or has just been allowed to, is drawn over the line.
    let is_over_the_line = |ribbon: &Ribbon| matches!(ribbon.leg.kind, LegKind::Decisive | LegKind::Closed);

    backdrop::waves(map, scene);
    line.iter().for_each(|line| line.tint(map.camera, scene, map.showing.line));
    backdrop::shallows(map, scene);
    routes::pairs(map, scene);
    let labelled_routes = routes::draw(map, scene);
    pointing::links(map, scene, &ribbons);
    pointing::draw(map, scene);
    ribbons::draw_threads(map, scene, &ribbons);
    ribbons::draw_arrows(map, scene, &ribbons, |ribbon| !is_over_the_line(ribbon));
    line.iter().for_each(|line| line.draw(map.camera, scene, map.showing.line));
    crossings::draw_closed(map, scene, &ribbons);
    ribbons::draw_arrows(map, scene, &ribbons, is_over_the_line);
    crossings::draw_gates(map, scene, &mut labels, &ribbons);
    pointing::augmenting_path(map, scene, &mut labels, &ribbons);
    places::draw(map, scene, &ribbons);

    // The labels that matter most choose their spots first.
    introduction::draw(map, scene, &mut labels);
    crossings::label_shortest(map, scene, &mut labels, &ribbons);
    line.iter()
        .filter(|_| map.showing.line > 0.0)
        .for_each(|line| line.keep_clear(map.camera, map.size, &mut labels));
    crossings::label_obstacles(map, scene, &mut labels, &ribbons, line);
    ribbons::label(map, scene, &mut labels, &ribbons);
    routes::label(map, scene, &mut labels, &labelled_routes, &ribbons);
    places::label(map, scene, &mut labels);
    labels.draw(scene);
    heading.iter().for_each(|heading| heading.draw(scene));
}
