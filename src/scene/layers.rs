//! The order in which the map is drawn.

use super::context::MapContext;
use super::labels::Labels;
use super::shapes::Scene;
use super::{backdrop, bundles, cargo, places, routes};

pub fn draw(map: &MapContext, scene: &mut Scene) {
    let mut labels = Labels::default();
    map.visible()
        .filter(|&place| map.radius(place) > 6.0)
        .for_each(|place| labels.avoid_disc(map.at[place], map.reach(place)));
    labels.avoid_buttons(scene);
    backdrop::compass_rose(scene, &map.at);
    routes::shallows(map, scene);
    routes::cut(map, scene);
    let drawn_routes = routes::draw(map, scene);
    routes::links(map, scene);
    routes::pointed_at(map, scene);
    let shipments = cargo::visible(map);
    let legs = if shipments.len() <= cargo::MOST_ARROWS * if map.is_detailed() { 3 } else { 1 } {
        let legs = cargo::arrows(map, scene, &mut labels, &shipments);
        places::draw(map, scene);
        legs
    } else {
        bundles::threads(map, scene, &shipments);
        // Bundles may cover mere dots, but not islands with numbers on them.
        if map.is_detailed() {
            bundles::draw(map, scene, &mut labels, &shipments);
            places::draw(map, scene);
        } else {
            places::draw(map, scene);
            bundles::draw(map, scene, &mut labels, &shipments);
        }
        cargo::arrows(map, scene, &mut labels, &cargo::of_focus(map))
    };
    // The labels that matter most choose their spots first.
    cargo::label(scene, &mut labels, legs);
    places::label_troubles(map, scene, &mut labels);
    routes::label_costs(map, scene, &mut labels, &drawn_routes);
    places::label_details(map, scene, &mut labels);
    routes::label_newly_open(map, scene, &mut labels);
    labels.draw(scene);
}
