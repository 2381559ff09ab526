//! The residual network of a flow. An arc's *room* is its residual capacity: how much more it can carry.

use super::network::{Network, Node};
use super::state::Flow;
use crate::solver::bits::{self, BitRows};
use smallvec::SmallVec;

/// An arc of the residual network. Each kind whose name starts with `Un` is the reverse of the kind before it.
/// Delivered cargo is never taken back, so `Deliver` has no reverse.
#[derive(Clone, Copy, Debug)]
pub enum Arc {
    Supply { source: u32 },
    Unsupply { source: u32 },
    Load { link: u32 },
    Unload { link: u32 },
    Store { island: u32 },
    Unstore { island: u32 },
    Ship { from: u32, to: u32 },
    Unship { from: u32, to: u32 },
    Deliver { exit: u32 },
}

pub struct Residual<'a> {
    pub network: &'a Network,
    pub flow: Flow,
    /// For each sender, the receivers that are within V and whose shipment is not full.
    pub receivers: BitRows,
    /// The transpose of `receivers`: for each receiver, the senders that can ship more to it.
    pub senders: BitRows,
    /// For each receiver, the senders that ship to it.
    pub suppliers: Vec<SmallVec<[u32; 8]>>,
    /// Whether push-relabel finished quickly on this network, or on the similar one of a neighbouring threshold.
    pub suits_push_relabel: bool,
}

impl<'a> Residual<'a> {
    /// `flow` must ship only between `open` pairs, as any flow for a smaller V does.
    pub fn new(network: &'a Network, open: &BitRows, flow: Flow) -> Self {
        let (mut receivers, mut senders) = (open.clone(), open.clone());
        let mut suppliers = Vec::new();
        suppliers.resize_with(network.islands.len(), SmallVec::<[u32; 8]>::new);
        for (from, loads) in flow.shipped.iter().enumerate() {
            let limit = network.islands[from].shipment_limit;
            if limit == 0 {
                receivers.row_mut(from).fill(0);
                bits::ones(open.row(from)).for_each(|to| senders.set(to, from, false));
            }
            for load in loads {
                suppliers[load.to as usize].push(from as u32);
                if load.amount == limit {
                    receivers.set(from, load.to as usize, false);
                    senders.set(load.to as usize, from, false);
                }
            }
        }
        Self { network, flow, receivers, senders, suppliers, suits_push_relabel: false }
    }

    /// Closes a pair that carries nothing.
    pub fn close(&mut self, from: usize, to: usize) {
        self.receivers.set(from, to, false);
        self.senders.set(to, from, false);
    }

    /// Closes every pair whose sender is not in `outs` and whose receiver is in `ins`. They must carry nothing.
    pub fn close_entering(&mut self, outs: &[u64], ins: &[u64]) {
        for row in 0..self.network.islands.len() {
            if !bits::contains(outs, row) {
                self.receivers.row_mut(row).iter_mut().zip(ins).for_each(|(word, ins)| *word &= !ins);
            }
            if bits::contains(ins, row) {
                self.senders.row_mut(row).iter_mut().zip(outs).for_each(|(word, outs)| *word &= outs);
            }
        }
    }

    #[inline(always)]
    pub fn room(&self, arc: Arc) -> u64 {
        let (network, flow) = (self.network, &self.flow);
        let island = |row: u32| &network.islands[row as usize];
        match arc {
            Arc::Supply { source } => network.cargo[source as usize] - flow.sent[source as usize],
            Arc::Unsupply { source } => flow.sent[source as usize],
            Arc::Load { link } => network.loading_limit - flow.loaded[link as usize],
            Arc::Unload { link } => flow.loaded[link as usize],
            Arc::Store { island: row } => island(row).storage - flow.through[row as usize],
            Arc::Unstore { island: row } => flow.through[row as usize],
            Arc::Ship { from, to } => island(from).shipment_limit - flow.shipment(from as usize, to as usize),
            Arc::Unship { from, to } => flow.shipment(from as usize, to as usize),
            Arc::Deliver { exit } => island(exit).shipment_limit - flow.delivered[exit as usize],
        }
    }

    /// Sends `amount`, which is positive and at most `room(arc)`.
    #[inline]
    pub fn push(&mut self, arc: Arc, amount: u64) {
        let flow = &mut self.flow;
        match arc {
            Arc::Supply { source } => flow.sent[source as usize] += amount,
            Arc::Unsupply { source } => flow.sent[source as usize] -= amount,
            Arc::Load { link } => flow.loaded[link as usize] += amount,
            Arc::Unload { link } => flow.loaded[link as usize] -= amount,
            Arc::Store { island } => flow.through[island as usize] += amount,
            Arc::Unstore { island } => flow.through[island as usize] -= amount,
            Arc::Ship { from, to } => self.reship(from, to, amount as i64),
            Arc::Unship { from, to } => self.reship(from, to, -(amount as i64)),
            Arc::Deliver { exit } => {
                flow.delivered[exit as usize] += amount;
                flow.total += amount;
            }
        }
    }

    fn reship(&mut self, from: u32, to: u32, change: i64) {
        let amount = self.flow.reship(from as usize, to as usize, change);
        let has_room = amount < self.network.islands[from as usize].shipment_limit;
        self.receivers.set(from as usize, to as usize, has_room);
        self.senders.set(to as usize, from as usize, has_room);
        let suppliers = &mut self.suppliers[to as usize];
        if amount as i64 == change {
            suppliers.push(from);
        } else if amount == 0 {
            suppliers.retain(|supplier| *supplier != from);
        }
    }

    /// The node that `arc` leaves.
    #[inline(always)]
    pub fn tail(&self, arc: Arc) -> Node {
        match arc {
            Arc::Supply { .. } => Node::Supply,
            Arc::Unsupply { source } => Node::Source(source),
            Arc::Load { link } => Node::Source(self.network.links[link as usize].source),
            Arc::Unload { link } => Node::In(self.network.links[link as usize].island),
            Arc::Store { island } | Arc::Unship { to: island, .. } => Node::In(island),
            Arc::Unstore { island } | Arc::Ship { from: island, .. } | Arc::Deliver { exit: island } => {
                Node::Out(island)
            }
        }
    }
}
