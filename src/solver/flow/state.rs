//! The amount on each arc. There can be 25 million arcs between islands, so only those that carry cargo are
//! stored.

use super::network::Network;
use crate::solver::bits::BitRows;
use smallvec::SmallVec;

/// The receiver of a shipment, and its amount.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub to: u32,
    pub amount: u64,
}

/// Most islands have few shipments, which are then stored without an allocation.
type Loads = SmallVec<[Load; 7]>;

/// No sum here can overflow: an arc never carries more than the whole flow, which is below 2^53.
pub struct Flow {
    pub total: u64,
    /// What each source sends.
    pub sent: Vec<u64>,
    /// What each link carries from its source to its island.
    pub loaded: Vec<u64>,
    /// What passes through each island.
    pub through: Vec<u64>,
    /// What each island ships to the base.
    pub delivered: Vec<u64>,
    /// Each sender's shipments, by ascending receiver, none of them empty.
    pub shipped: Vec<Loads>,
}

impl Clone for Flow {
    /// This is faster than the derived `clone`, which would clone each `SmallVec` item by item.
    fn clone(&self) -> Self {
        let copy = |loads: &Loads| {
            grow_memory_ahead(loads.len());
            SmallVec::from_slice(loads)
        };
        Self {
            total: self.total,
            sent: self.sent.clone(),
            loaded: self.loaded.clone(),
            through: self.through.clone(),
            delivered: self.delivered.clone(),
            shipped: self.shipped.iter().map(copy).collect(),
        }
    }
}

/// Call this before allocating a list of `length` shipments.
///
/// Wasm memory grows only by what each allocation needs, and every growth costs the engine about a millisecond.
/// For a plan with thousands of long lists, that takes longer than solving. Allocating a large block and freeing
/// it at once makes the memory grow in a few large steps instead.
#[inline]
fn grow_memory_ahead(length: usize) {
    const LONG_LIST: usize = 256;
    const STEP_BYTES: usize = 4 << 20;
    if cfg!(target_arch = "wasm32") && length >= LONG_LIST {
        std::hint::black_box(Vec::<u8>::with_capacity(STEP_BYTES));
    }
}

/// The index of the shipment to `to`, or else the index at which to insert it.
#[inline(always)]
fn find(loads: &[Load], to: usize) -> Result<usize, usize> {
    // A blocking flow mostly serves receivers in ascending order. Checking the end first avoids the cache misses
    // of a binary search, which matter when every island has thousands of shipments.
    if loads.last().is_none_or(|last| (last.to as usize) < to) {
        return Err(loads.len());
    }
    loads.binary_search_by_key(&(to as u32), |load| load.to)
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
        find(loads, to).map_or(0, |place| loads[place].amount)
    }

    /// Counts the shipments from sources, between islands and to the base.
    pub fn shipment_count(&self) -> usize {
        let at_the_ends = self.loaded.iter().chain(&self.delivered).filter(|&&amount| amount > 0).count();
        at_the_ends + self.shipped.iter().map(SmallVec::len).sum::<usize>()
    }

    /// Whether it ships only between pairs that are `open`.
    pub fn uses_only(&self, open: &BitRows) -> bool {
        let mut senders = self.shipped.iter().enumerate();
        senders.all(|(from, loads)| loads.iter().all(|load| open.contains(from, load.to as usize)))
    }

    /// Changes a shipment by `change`, and returns its new amount.
    #[inline]
    pub fn reship(&mut self, from: usize, to: usize, change: i64) -> u64 {
        let loads = &mut self.shipped[from];
        let place = find(loads, to).unwrap_or_else(|place| {
            if loads.len() == loads.capacity() {
                grow_memory_ahead(loads.len());
            }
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

    /// Removes all cycles from the flow, without changing what is delivered.
    ///
    /// A depth-first search follows the shipments. When it reaches an island on its own path, it has found a
    /// cycle, and subtracts the cycle's smallest amount. Each cycle removes a shipment, so this takes
    /// O(shipments × islands) time.
    pub fn cancel_cycles(&mut self) {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            Unvisited,
            OnPath,
            Acyclic,
        }
        let mut marks = vec![Mark::Unvisited; self.shipped.len()];
        let (mut next_load, mut path) = (vec![0; marks.len()], Vec::new());
        for root in 0..marks.len() {
            if marks[root] == Mark::Unvisited {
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
                    Mark::Unvisited => path.push(to),
                    Mark::OnPath => {
                        let start = path.iter().rposition(|&earlier| earlier == to).unwrap_or_default();
                        let amounts = path[start..].iter().map(|&on| self.shipped[on][next_load[on]].amount);
                        let min_amount = amounts.min().unwrap_or_default();
                        for &on in &path[start..] {
                            self.reship(
                                on,
                                self.shipped[on][next_load[on]].to as usize,
                                -(min_amount as i64),
                            );
                            self.through[on] -= min_amount;
                        }
                        path.drain(start + 1..).for_each(|left| marks[left] = Mark::Unvisited);
                    }
                }
            }
        }
    }
}
