//! Generates an input that looks like a real map. Islands are random points in a rectangle, each joined to its nearest
//! neighbours. The sources load in the west and the exits are in the east.

use super::case::{Case, Island, Route};
use crate::model::Format;
use crate::random::Random;

#[derive(Clone, Copy)]
pub struct GeometricGenerator {
    pub islands: usize,
    pub sources: usize,
    pub exits: usize,
    /// Each island gets a route to this many of its nearest neighbours.
    pub neighbours: usize,
    /// The height of the rectangle, in units of cost. Its width is twice this.
    pub height: u64,
    pub storage: u64,
    pub shipment_limit: u64,
}

impl GeometricGenerator {
    /// The contest's maximum numbers of sources and islands, with close to its maximum number of routes.
    pub const CONTEST: Self = Self {
        islands: 300,
        sources: 300,
        exits: 45,
        neighbours: 5,
        height: 5000,
        storage: 1000,
        shipment_limit: 400,
    };

    pub fn generate(&self, random: &mut Random, format: Format) -> Case {
        let Self { sources, exits, storage, shipment_limit, .. } = *self;
        let routes = self.routes(random);
        let mut islands =
            vec![Island { storage, shipment_limit, sources: Vec::new(), is_exit: false }; self.islands];
        let loading_islands = self.islands.div_ceil(4);
        for source in 0..sources {
            islands[source * loading_islands / sources].sources.push(source);
        }
        islands.iter_mut().rev().take(exits).for_each(|island| island.is_exit = true);
        // The total cargo is nearly all that the exits can ship, so a plan has to use every exit.
        let share = (exits as u64 * shipment_limit / sources as u64).min(shipment_limit);
        let cargo = (0..sources).map(|_| share + 1 - random.u64_between(1, share.div_ceil(4))).collect();
        Case { format, cargo, special: Vec::new(), islands, routes }
    }

    fn routes(&self, random: &mut Random) -> Vec<Route> {
        let spacing = 2.0 * self.height as f64 / self.islands as f64;
        let mut points = Vec::new();
        for island in 0..self.islands {
            let x = (island as f64 + random.u64_between(0, 99) as f64 / 100.0) * spacing;
            points.push([x, random.u64_between(0, self.height - 1) as f64]);
        }
        let mut routes = Vec::new();
        for (from, [x, y]) in points.iter().enumerate() {
            let cost = |to: usize| {
                let [across, down] = [x - points[to][0], y - points[to][1]];
                (1.5 + (across * across + down * down).sqrt()) as u64
            };
            let mut ends: Vec<usize> = (0..points.len()).filter(|&to| to != from).collect();
            ends.sort_by_cached_key(|&to| cost(to));
            ends.truncate(self.neighbours);
            // A route to the nearest island on the west keeps the graph connected.
            ends.extend((0..from).min_by_key(|&to| cost(to)));
            for to in ends {
                let route = Route { from: from.min(to), to: from.max(to), cost: cost(to) };
                if !routes.contains(&route) {
                    routes.push(route);
                }
            }
        }
        routes
    }
}
