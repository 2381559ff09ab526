//! Lines that are not cargo: who may load where, what the reader is pointing at, and an augmenting path.

use super::context::MapContext;
use super::labels::Labels;
use super::polyline::Polyline;
use super::ribbon_paths::Ribbon;
use super::ribbons::outline;
use super::shapes::{Ink, Mark, Path, Scene, Style};
use super::tags::Tag;
use crate::model::PlaceId;
use crate::view::geometry::{Point, point};

const MAX_LINKS: usize = 600;
/// With more islands lit than this, their halos are one blur and not worth the time.
const MAX_HALOS: usize = 700;
const MAX_PATH_LEGS: usize = 200;
const LINK: Style = Style::stroke(Ink::SourceEdge, 1.1).faded(0.45);
const LINK_HEAD: Point = point(7.0, 3.0);
const HALO_OPACITY: f32 = 0.3;
/// How far a halo reaches past a place that is lit, and past the one that is pointed at or chosen.
const HALO: f32 = 2.0;
const CHOSEN_HALO: f32 = 5.0;
const CHOSEN_EDGE: f32 = 2.5;
const CHOSEN_OPACITY: f32 = 0.4;
const COURSE: Style = Style::stroke(Ink::Path, 4.5).faded(0.75);
const PATH_WIDTH: f32 = 3.5;

/// Thin lines from a source to the islands that take it, and from an exit to the base. A large map has them only
/// for the place that is pointed at, and for the sources that a zoom shows.
pub fn links(map: &MapContext, scene: &mut Scene, ribbons: &[Ribbon]) {
    let (places, base) = (map.data.places, map.data.places.base());
    if !map.is_small() && !map.sizes.is_close && map.frame.focus.is_none() {
        return;
    }
    let loadings = places.all_sources().zip(&map.data.sources).flat_map(|(place, source)| {
        source.islands.iter().copied().chain(source.is_direct.then_some(base)).map(move |to| [place, to])
    });
    let deliveries = places.all_islands().filter(|&island| map.data.is_exit[island]).map(|exit| [exit, base]);
    let is_wanted = |&ends: &[PlaceId; 2]| {
        let is_near = map.sizes.is_close && ends[1] != base && ends.iter().all(|&end| map.is_in_view(end));
        map.shows_line(ends) && (map.is_small() || is_near || map.is_pointed_at(ends))
    };
    for ends in loadings.chain(deliveries).filter(is_wanted).take(MAX_LINKS) {
        if !ribbons.iter().any(|ribbon| ribbon.leg.ends == ends && map.showing.progress(ribbon.leg) >= 1.0) {
            scene.draw(
                Path::default().line(map.at[ends[0]], map.at[ends[1]]),
                LINK.faded(map.line_strength(ends)),
            );
            // The arrowhead tells a link from a route, which runs both ways and has a length.
            let (tip, forward) = (map.shore_to_shore(ends).end(), (map.at[ends[1]] - map.at[ends[0]]).unit());
            let style = Style::fill(Ink::Cargo).faded(LINK.opacity * map.line_strength(ends));
            scene.draw(Path::default().arrowhead(tip, forward, LINK_HEAD), style);
        }
    }
}

/// The shortest path behind a K, or halos round the islands within V of the one that is pointed at.
pub fn draw(map: &MapContext, scene: &mut Scene) {
    let (frame, mut path) = (map.frame, Path::default());
    frame.course.windows(2).for_each(|leg| _ = path.line(map.at[leg[0]], map.at[leg[1]]));
    scene.draw(&mut path, COURSE);
    let halo = Style::fill(if frame.course.is_empty() { Ink::Open } else { Ink::Path }).faded(HALO_OPACITY);
    for &place in frame.lit.iter().chain(&frame.chosen).filter(|&&place| map.is_in_view(place)) {
        if [frame.focus, frame.chosen].contains(&Some(place)) {
            let style = Style { opacity: CHOSEN_OPACITY, ..halo.edged(Ink::Text, CHOSEN_EDGE) };
            scene.draw(path.circle(map.at[place], map.reach(place) + CHOSEN_HALO), style);
        } else if frame.lit.len() <= MAX_HALOS {
            scene.draw(path.circle(map.at[place], map.reach(place) + HALO), halo);
        }
    }
}

/// Each arc of the path follows its shipment's ribbon, if that is still there.
pub fn augmenting_path(map: &MapContext, scene: &mut Scene, labels: &mut Labels, ribbons: &[Ribbon]) {
    for leg in map.frame.path.iter().filter(|leg| map.shows_line(leg.ends)).take(MAX_PATH_LEGS) {
        let ribbon = ribbons.iter().find(|ribbon| ribbon.leg.ends == leg.ends);
        let path: Polyline =
            ribbon.map_or_else(|| map.shore_to_shore(leg.ends), |ribbon| ribbon.path.clone());
        scene.draw(&mut outline(&path, PATH_WIDTH, false), Style::fill(Ink::Path).edged(Ink::Paper, 0.8));
        scene.mark(Mark::Path);
        if leg.undoes {
            labels.near(
                scene,
                (path.at(path.length() / 2.0), PATH_WIDTH),
                map.words.undo.clone(),
                Tag::Note(Ink::Path),
                1.0,
            );
        }
    }
}
