//! A flow. Of the up to 25 million arcs between islands, only those that carry cargo are stored.

use super::network::Network;
use crate::solver::bits::BitRows;
use smallvec::SmallVec;

/// The far island of a shipment, and its amount.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub to: u32,
    pub amount: u64,
}

/// No sum here can overflow: an arc never carries more than the whole flow, which is below 2^53.
pub struct Flow {
    pub total: u64,
    /// By source.
    pub sent: Vec<u64>,
    /// By link.
    pub loaded: Vec<u64>,
    /// By island, as are the rest.
    pub through: Vec<u64>,
    pub delivered: Vec<u64>,
    /// Each sender's shipments, by ascending receiver, none of them empty.
    pub shipped: Vec<SmallVec<[Load; 7]>>,
}

impl Clone for Flow {
    /// A `SmallVec` clones its items one by one, where this copies them.
    fn clone(&self) -> Self {
        Self {
            total: self.total,
            sent: self.sent.clone(),
            loaded: self.loaded.clone(),
            through: self.through.clone(),
            delivered: self.delivered.clone(),
            shipped: self.shipped.iter().map(|loads| SmallVec::from_slice(loads)).collect(),
        }
    }
}

impl Flow {
    pub fn empty(network: &Network) -> Self {
        let islands = network.islands.len();
        Self {
            total: 0,
            sent: vec![0; network.cargo.len()],
            loaded: vec![0; network.links.len()],
            through: vec![0; islands],
            delivered: vec![0; islands],
            shipped: vec![SmallVec::new(); islands],
        }
    }

    #[inline]
    pub fn shipment(&self, from: usize, to: usize) -> u64 {
        let loads = self.shipped[from].as_slice();
        loads.binary_search_by_key(&(to as u32), |load| load.to).map_or(0, |place| loads[place].amount)
    }

    /// Whether it ships only between pairs that are `open`.
    pub fn keeps_to(&self, open: &BitRows) -> bool {
        let mut senders = self.shipped.iter().enumerate();
        senders.all(|(from, loads)| loads.iter().all(|load| open.contains(from, load.to as usize)))
    }

    /// Changes a shipment by `change`, and returns its new amount.
    #[inline]
    pub fn reship(&mut self, from: usize, to: usize, change: i64) -> u64 {
        let loads = &mut self.shipped[from];
        let place = loads.binary_search_by_key(&(to as u32), |load| load.to).unwrap_or_else(|place| {
            loads.insert(place, Load { to: to as u32, amount: 0 });
            place
        });
        let amount = loads[place].amount.wrapping_add_signed(change);
        if amount == 0 {
            _ = loads.remove(place)
        } else {
            loads[place].amount = amount
        }
        amount
    }

    /// Takes out cargo that only goes round in a circle. What is delivered stays the same.
    ///
    /// A depth-first walk along shipments: meeting its own path closes a circle, which is reduced by its
    /// smallest shipment. That removes a shipment each time, so it ends after O(shipments × islands).
    pub fn cancel_cycles(&mut self) {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            Fresh,
            OnPath,
            Acyclic,
        }
        let mut marks = vec![Mark::Fresh; self.shipped.len()];
        let (mut next_load, mut path) = (vec![0; marks.len()], Vec::new());
        for root in 0..marks.len() {
            if marks[root] == Mark::Fresh {
                path.push(root);
            }
            while let Some(&island) = path.last() {
                marks[island] = Mark::OnPath;
                let Some(to) = self.shipped[island].get(next_load[island]).map(|load| load.to as usize)
                else {
                    marks[island] = Mark::Acyclic;
                    path.pop();
                    continue;
                };
                match marks[to] {
                    Mark::Acyclic => next_load[island] += 1,
                    Mark::Fresh => path.push(to),
                    Mark::OnPath => {
                        let start = path.iter().rposition(|&earlier| earlier == to).unwrap_or_default();
                        let amounts = path[start..].iter().map(|&on| self.shipped[on][next_load[on]].amount);
                        let least = amounts.min().unwrap_or_default();
                        for &on in &path[start..] {
                            self.reship(on, self.shipped[on][next_load[on]].to as usize, -(least as i64));
                            self.through[on] -= least;
                        }
                        path.drain(start + 1..).for_each(|left| marks[left] = Mark::Fresh);
                    }
                }
            }
        }
    }
}
