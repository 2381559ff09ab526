//! A place is anything drawn on the map. Places are numbered from 0: first the islands, then the sources,
//! then the base.

use super::problem::{IslandId, Problem, SourceId};
use serde::{Deserialize, Serialize};
use std::ops::{Deref, Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PlaceId(u32);

impl PlaceId {
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The caller must know that this place is an island.
    pub fn as_island(self) -> IslandId {
        IslandId::new(self.index())
    }
}

impl From<IslandId> for PlaceId {
    fn from(island: IslandId) -> Self {
        Self::new(island.index())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Island(IslandId),
    Source(SourceId),
    Base,
}

/// The numbers of islands and sources, which are enough to tell what kind of place a `PlaceId` is.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Places {
    pub islands: usize,
    pub sources: usize,
}

impl Places {
    pub fn of(problem: &Problem) -> Self {
        Self { islands: problem.islands.len(), sources: problem.sources.len() }
    }

    pub fn count(self) -> usize {
        self.islands + self.sources + 1
    }

    pub fn contains(self, place: PlaceId) -> bool {
        place.index() < self.count()
    }

    pub fn source(self, source: SourceId) -> PlaceId {
        PlaceId::new(self.islands + source.index())
    }

    pub fn base(self) -> PlaceId {
        PlaceId::new(self.count() - 1)
    }

    pub fn is_island(self, place: PlaceId) -> bool {
        place.index() < self.islands
    }

    pub fn are_islands(self, ends: [PlaceId; 2]) -> bool {
        self.is_island(ends[0]) && self.is_island(ends[1])
    }

    pub fn role(self, place: PlaceId) -> Role {
        match place.index().checked_sub(self.islands) {
            None => Role::Island(IslandId::new(place.index())),
            Some(source) if source < self.sources => Role::Source(SourceId::new(source)),
            Some(_) => Role::Base,
        }
    }

    /// The number of an island or a source as the input writes it, from 1. The base gets 0.
    pub fn number(self, place: PlaceId) -> u32 {
        match self.role(place) {
            Role::Island(island) => island.number(),
            Role::Source(source) => source.number(),
            Role::Base => 0,
        }
    }

    pub fn all_islands(self) -> impl Iterator<Item = PlaceId> + Clone {
        (0..self.islands).map(PlaceId::new)
    }

    pub fn all_sources(self) -> impl Iterator<Item = PlaceId> + Clone {
        (self.islands..self.count() - 1).map(PlaceId::new)
    }

    pub fn filled<T: Clone>(self, value: T) -> ByPlace<T> {
        ByPlace(vec![value; self.count()])
    }
}

/// A list indexed by `PlaceId`. It may cover only the islands, since they come first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ByPlace<T>(Vec<T>);

impl<T> ByPlace<T> {
    pub fn get(&self, place: PlaceId) -> Option<&T> {
        self.0.get(place.index())
    }

    pub fn places(&self) -> impl Iterator<Item = PlaceId> + Clone + use<T> {
        (0..self.0.len()).map(PlaceId::new)
    }
}

impl<T> Default for ByPlace<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> From<Vec<T>> for ByPlace<T> {
    fn from(values: Vec<T>) -> Self {
        Self(values)
    }
}

impl<T> FromIterator<T> for ByPlace<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self(values.into_iter().collect())
    }
}

impl<T> Deref for ByPlace<T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> Index<PlaceId> for ByPlace<T> {
    type Output = T;
    fn index(&self, place: PlaceId) -> &T {
        &self.0[place.index()]
    }
}

impl<T> IndexMut<PlaceId> for ByPlace<T> {
    fn index_mut(&mut self, place: PlaceId) -> &mut T {
        &mut self.0[place.index()]
    }
}
