//! The order in which the map and the flow network are drawn.

use super::context::MapContext;
use super::labels::Labels;
use super::lens::Lens;
use super::network::NetworkView;
use super::router::Router;
use super::shapes::Scene;
use super::{
    augmenting, backdrop, blockage, cargo, decisive, introduction, legs, network_arcs, network_nodes, places,
    pointing, routes, stuck,
};
use crate::view::geometry::{Rect, point};

/// Labels keep off places from this radius on. Smaller ones are too many to avoid.
const MIN_AVOIDED_RADIUS: f32 = 6.0;

pub fn draw(map: &MapContext, scene: &mut Scene) {
    let (mut labels, mut router, lens) = (Labels::new(scene), Router::new(scene), Lens::of(map));
    for place in map.visible().filter(|&place| map.radius(place) > MIN_AVOIDED_RADIUS) {
        labels.avoid_disc(map.disc(place));
        router.discs.push(map.disc(place));
    }
    let (base, radius) = (map.at[map.data.places.base()], map.sizes.base);
    labels.avoid_box(Rect { centre: base, half: point(radius, radius) });
    lens.iter().for_each(|lens| labels.avoid_box(lens.area));

    backdrop::shore(map, scene);
    backdrop::shallows(map, scene);
    blockage::shade(map, scene);
    routes::pairs(map, scene);
    let drawn_routes = routes::draw(map, scene);
    pointing::links(map, scene);
    pointing::draw(map, scene);
    legs::draw(map, scene);
    // An island under dots would be lost, but one with a number on it must stay on top.
    if !map.sizes.is_numbered {
        places::draw(map, scene);
    }
    let decisive = decisive::plot(map, &mut router, &mut labels);
    let mut captions = cargo::draw(map, scene, &mut router, &mut labels);
    captions.extend(augmenting::draw(map, scene, &mut router, &mut labels));
    blockage::mark(map, scene, &router);
    if map.sizes.is_numbered {
        places::draw(map, scene);
    }
    lens.iter().for_each(|lens| lens.point_at_the_spot(map, scene));
    stuck::draw(map, scene, &mut labels);

    // The labels that matter most choose their spots first.
    if let Some(decisive) = decisive {
        decisive.draw(map, scene, &mut labels, lens.is_none());
    }
    introduction::draw(map, scene, &mut labels);
    blockage::label(map, scene, &mut labels, &router);
    stuck::label(map, scene, &mut labels);
    captions.into_iter().for_each(|caption| caption.place(scene, &mut labels));
    routes::label_costs(map, scene, &mut labels, &drawn_routes);
    places::label_details(map, scene, &mut labels);
    labels.draw(scene);
    lens.iter().for_each(|lens| lens.draw(map, scene));
}

pub fn draw_network(network: &NetworkView, scene: &mut Scene, shows_residual: bool) {
    let mut labels = Labels::new(scene);
    network.nodes().for_each(|node| labels.avoid_disc(network.disc(node)));
    scene.fade = network.arcs_shown();
    network_arcs::shade_cut(network, scene);
    network_arcs::draw(network, scene, &mut labels, shows_residual);
    network_nodes::draw(network, scene, &mut labels);
    scene.fade = network.arcs_shown();
    labels.draw(scene);
}
