//! The order in which cargo moves during Play: a place sends only after everything bound for it has landed.

use super::leg::{Cargo, Span};
use crate::model::{ByPlace, PlaceId, Places};
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Voyage {
    /// The hop in which each place sends, from 0.
    sends_in: ByPlace<u32>,
    hops: u32,
}

impl Voyage {
    /// Finds the longest chain of shipments into each place, in topological order. O(places + shipments).
    pub fn new(places: Places, shipments: &[Cargo]) -> Self {
        let (mut awaited, mut onward) = (places.filled(0), places.filled(Vec::new()));
        for &Cargo { ends: [from, to], .. } in shipments {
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
        let last_hop = shipments.iter().map(|cargo| sends_in[cargo.ends[0]]).max().unwrap_or(0);
        Self { hops: last_hop + 1, sends_in }
    }

    /// When the shipments from `sender` are at sea.
    pub fn span(&self, sender: PlaceId) -> Span {
        Span::WHOLE.part(self.sends_in[sender] as usize, self.hops as usize)
    }
}
