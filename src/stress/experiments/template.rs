//! Builds the small inputs of the experiments.

use crate::model::Format;
use crate::random::Random;
use crate::stress::case::{Case, Island, Route};

/// A limit that no experiment's cargo reaches.
pub const AMPLE: u64 = 1000;
/// The cost of each route, unless an experiment needs different ones.
pub const COST: u64 = 10;

/// An input in either format. Islands are numbered from 0.
pub struct Template(Case);

impl Template {
    pub fn new(islands: usize, w: u64, d: u64) -> Self {
        let island = Island { storage: w, shipment_limit: d, sources: Vec::new(), is_exit: false };
        let (cargo, special, routes) = Default::default();
        Self(Case { format: Format::Standard, cargo, special, islands: vec![island; islands], routes })
    }

    pub fn island_count(&self) -> usize {
        self.0.islands.len()
    }

    /// Adds a source that the given islands list. It must come before any special source.
    pub fn source(mut self, cargo: u64, islands: &[usize]) -> Self {
        self.list_next_source(islands);
        self.0.cargo.push(cargo);
        self
    }

    /// Only the Luogu format lets islands list a special source.
    pub fn special_source(mut self, cargo: u64, islands: &[usize]) -> Self {
        self.list_next_source(islands);
        self.0.special.push(cargo);
        self
    }

    fn list_next_source(&mut self, islands: &[usize]) {
        let source = self.0.cargo.len() + self.0.special.len();
        islands.iter().for_each(|&island| self.0.islands[island].sources.push(source));
    }

    pub fn exits(mut self, islands: &[usize]) -> Self {
        islands.iter().for_each(|&island| self.0.islands[island].is_exit = true);
        self
    }

    pub fn route(mut self, from: usize, to: usize, cost: u64) -> Self {
        self.0.routes.push(Route { from, to, cost });
        self
    }

    /// Joins each of these islands to the next by a route that costs `COST`.
    pub fn path(self, islands: &[usize]) -> Self {
        islands.windows(2).fold(self, |template, pair| template.route(pair[0], pair[1], COST))
    }

    /// Gives one island its own limits, which only the Luogu format allows.
    pub fn limits(mut self, island: usize, w: u64, d: u64) -> Self {
        (self.0.islands[island].storage, self.0.islands[island].shipment_limit) = (w, d);
        self
    }

    /// Adds an island with no routes and no sources.
    pub fn idle_island(mut self, is_exit: bool) -> Self {
        self.0.islands.push(Island { sources: Vec::new(), is_exit, ..self.0.islands[0] });
        self
    }

    pub fn case(&self, format: Format) -> Case {
        Case { format, ..self.0.clone() }
    }

    /// Returns the input with its islands and standard sources numbered at random.
    pub fn shuffled(&self, random: &mut Random, format: Format) -> Case {
        self.case(format).renumbered(random)
    }
}
