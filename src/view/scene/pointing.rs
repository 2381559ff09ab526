//! What shows for the place, the pair or the route that is pointed at.

use super::context::MapContext;
use super::shapes::{Ink, Path, Scene, Style};
use crate::view::geometry::between;

const MAX_LINKS: usize = 600;
/// With more islands lit, their halos are one blur and not worth the time.
const MAX_HALOS: usize = 700;
const LINK_WIDTH: f32 = 1.4;
const LINK_GAP: f32 = 4.5;
const LINK_OPACITY: f32 = 0.8;
const HALO_OPACITY: f32 = 0.3;
/// How far a halo reaches past a place: any that is lit, and the one pointed at or chosen.
const HALO: f32 = 2.0;
const CHOSEN_HALO: f32 = 5.0;
const CHOSEN_EDGE: f32 = 2.5;
const CHOSEN_OPACITY: f32 = 0.4;
/// The line along a way: its width in radii, within bounds, and its opacity.
const COURSE_IN_RADII: f32 = 0.3;
const COURSE_WIDTH: (f32, f32) = (3.0, 6.0);
const COURSE_OPACITY: f32 = 0.75;

/// Dotted lines for who may load where, and who may ship to the base. A map with a shore has them only when asked.
pub fn links(map: &MapContext, scene: &mut Scene) {
    let shows_all = map.data.shore.is_none() || (map.sizes.is_close && map.data.sources.len() <= MAX_LINKS);
    if !shows_all && map.frame.focus.is_none() {
        return;
    }
    let places = map.data.places;
    let loadings = places
        .all_sources()
        .zip(&map.data.sources)
        .flat_map(|(place, source)| source.islands.iter().map(move |&island| [place, island]));
    let deliveries =
        places.all_islands().filter(|&island| map.data.is_exit[island]).map(|exit| [exit, places.base()]);
    let is_wanted = |&ends: &[_; 2]| {
        map.is_pointed_at(ends) || (shows_all && ends.iter().all(|&end| map.is_in_view(end)))
    };
    for ends in loadings.chain(deliveries).filter(is_wanted).take(MAX_LINKS) {
        let ink = if ends[1] == places.base() { Ink::ExitEdge } else { Ink::SourceEdge };
        let style =
            Style::stroke(ink, LINK_WIDTH).dotted(LINK_GAP).faded(LINK_OPACITY * map.line_strength(ends));
        scene.draw(Path::default().line(map.at[ends[0]], map.at[ends[1]]), style);
    }
}

/// The shortest path behind a K, or halos round the islands within V of the one pointed at.
pub fn draw(map: &MapContext, scene: &mut Scene) {
    let (frame, mut path) = (map.frame, Path::default());
    frame.course.windows(2).for_each(|leg| _ = path.line(map.at[leg[0]], map.at[leg[1]]));
    let width = between(COURSE_IN_RADII * map.sizes.island, COURSE_WIDTH.0, COURSE_WIDTH.1);
    scene.draw(&mut path, Style::stroke(Ink::Path, width).faded(COURSE_OPACITY));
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
