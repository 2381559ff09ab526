//! The order in which cargo moves: a place sends only once all that is bound for it has landed.

use crate::model::{ByPlace, PlaceId, Places};
use crate::view::frame::Cargo;
use crate::view::geometry::between;

pub struct Voyage {
    /// The hop in which each place sends, from 0.
    sends_in: ByPlace<u32>,
    hops: u32,
}

impl Voyage {
    /// `legs` has no cycle. O(places + legs).
    pub fn new(places: Places, legs: &[Cargo]) -> Self {
        let (mut awaited, mut onward) = (places.filled(0), places.filled(Vec::new()));
        for &Cargo { ends: [from, to], .. } in legs {
            awaited[to] += 1;
            onward[from].push(to);
        }
        let mut sends_in = places.filled(0);
        let mut ready: Vec<PlaceId> = awaited.places().filter(|&place| awaited[place] == 0).collect();
        while let Some(from) = ready.pop() {
            for &to in &onward[from] {
                sends_in[to] = sends_in[to].max(sends_in[from] + 1);
                awaited[to] -= 1;
                if awaited[to] == 0 {
                    ready.push(to);
                }
            }
        }
        Self { hops: sends_in.iter().copied().max().unwrap_or(0).max(1), sends_in }
    }

    pub fn has_reached(&self, place: PlaceId, share: f32) -> bool {
        share * self.hops as f32 >= self.sends_in[place] as f32
    }

    /// How far the legs from `sender` have come, from 0 to 1, once `share` of the voyage has passed.
    pub fn sailed(&self, sender: PlaceId, share: f32) -> f32 {
        between(share * self.hops as f32 - self.sends_in[sender] as f32, 0.0, 1.0)
    }
}
