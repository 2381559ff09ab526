//! An input like a sea chart: islands scattered over a wide sea and joined to their neighbours, with
//! sources in the west and exits in the east.

use super::case::{Case, Island, Route};
use crate::model::Format;
use crate::random::Random;

#[derive(Clone, Copy)]
pub struct Chart {
    pub islands: usize,
    pub sources: usize,
    pub exits: usize,
    /// The routes from each island to its nearest.
    pub neighbours: usize,
    /// The sea's height, in units of cost. It is twice as wide.
    pub height: u64,
    pub storage: u64,
    pub shipment_limit: u64,
}

impl Chart {
    /// As large as the contest allows, in sources and islands, and nearly so in routes.
    pub const CONTEST: Self = Self {
        islands: 300,
        sources: 300,
        exits: 45,
        neighbours: 5,
        height: 5000,
        storage: 1000,
        shipment_limit: 400,
    };

    pub fn draw(&self, random: &mut Random, format: Format) -> Case {
        let Self { sources, exits, storage, shipment_limit, .. } = *self;
        let routes = self.routes(random);
        let mut islands =
            vec![Island { storage, shipment_limit, sources: Vec::new(), is_exit: false }; self.islands];
        let ports = self.islands.div_ceil(4);
        for source in 0..sources {
            islands[source * ports / sources].sources.push(source);
        }
        islands.iter_mut().rev().take(exits).for_each(|island| island.is_exit = true);
        // Nearly all that the exits can take, so that the cargo must spread to every one of them.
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
            let mut ends = Vec::new();
            for _ in 0..self.neighbours {
                let nearest = (0..points.len())
                    .filter(|to| *to != from && !ends.contains(to))
                    .min_by_key(|&to| cost(to));
                ends.extend(nearest);
            }
            // The nearest to the west keeps the map in one piece.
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
