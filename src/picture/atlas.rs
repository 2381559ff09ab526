//! All that a map shows whatever V is.

use crate::geometry::Point;
use crate::layout::{self, Sheet, Sketch};
use crate::model::{Format, IslandId};
use crate::order;
use crate::search::Solver;
use serde::{Deserialize, Serialize};

/// More routes than this could never be seen at once; the shortest are kept.
const MOST_ROUTES: usize = 30_000;
const MOST_LINKS_OF_A_SOURCE: usize = layout::SMALL;

/// Places are numbered as in the layout: islands, then sources, then the base.
#[derive(Default, Serialize, Deserialize)]
pub struct Atlas {
    pub places: Vec<Point>,
    pub spacing: f32,
    pub is_small: bool,
    /// By island.
    pub storage: Vec<u64>,
    pub is_exit: Vec<bool>,
    pub sources: Vec<ChartedSource>,
    /// From the shortest on the map to the longest.
    pub routes: Vec<ChartedRoute>,
}

#[derive(Serialize, Deserialize)]
pub struct ChartedSource {
    pub cargo: u64,
    pub is_special: bool,
    /// Special cargo of the standard format, which needs no island.
    pub is_direct: bool,
    pub islands: Vec<usize>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct ChartedRoute {
    pub ends: [usize; 2],
    pub cost: u64,
}

/// What a place is, with its index among its own kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Island(usize),
    Source(usize),
    Base,
}

impl Atlas {
    pub fn islands(&self) -> usize {
        self.storage.len()
    }

    pub fn base(&self) -> usize {
        self.islands() + self.sources.len()
    }

    pub fn role(&self, place: usize) -> Role {
        match place.checked_sub(self.islands()) {
            None => Role::Island(place),
            Some(source) if source < self.sources.len() => Role::Source(source),
            Some(_) => Role::Base,
        }
    }
}

impl Solver {
    /// Lays the problem out. Places with a position in `pins` keep it.
    #[doc(hidden)]
    pub fn atlas(&self, sheet: Sheet, pins: &[Option<Point>]) -> Atlas {
        let problem = self.problem();
        let first_direct_source =
            if problem.format == Format::Standard { problem.standard_count } else { usize::MAX };
        let indices =
            |islands: &[IslandId]| islands.iter().take(MOST_LINKS_OF_A_SOURCE).map(|id| id.index()).collect();
        let sketch = Sketch {
            islands: problem.islands.len(),
            distance: &|a, b| self.distances.between(IslandId::new(a), IslandId::new(b)),
            routes: problem.routes.iter().map(|route| route.ends.map(IslandId::index)).collect(),
            sources: problem.sources.iter().map(|source| indices(&source.islands)).collect(),
            first_direct_source,
            exits: problem.exits().map(IslandId::index).collect(),
        };
        let layout = layout::arrange(&sketch, sheet, pins);
        let by_length = order::ascending(
            &mut sketch.routes.iter().map(|&[a, b]| layout.places[a].distance(layout.places[b])),
        );
        let charted =
            |&route: &usize| ChartedRoute { ends: sketch.routes[route], cost: problem.routes[route].cost };
        Atlas {
            routes: by_length.iter().take(MOST_ROUTES).map(charted).collect(),
            is_small: sketch.is_small(),
            places: layout.places,
            spacing: layout.spacing,
            storage: problem.islands.iter().map(|island| island.storage).collect(),
            is_exit: problem.islands.iter().map(|island| island.is_exit).collect(),
            sources: (sketch.sources.into_iter().enumerate())
                .map(|(index, islands)| ChartedSource {
                    cargo: problem.sources[index].cargo,
                    is_special: index >= problem.standard_count,
                    is_direct: index >= first_direct_source,
                    islands,
                })
                .collect(),
        }
    }
}
