//! The first half of a phase: a breadth-first search that gives each node its distance from the supply.
//!
//! Whether an arc is full is nearly random, so the loops over arcs avoid branches, which would be
//! mispredicted.

use super::network::{Network, Node};
use super::residual::{Arc, Residual};
use crate::solver::bits::{self, BitRows};
use std::hint::select_unpredictable;

/// The level of a node that the search did not reach, or that turned out to be a dead end in this phase.
pub const UNREACHED: u32 = u32::MAX;

/// Where a phase's breadth-first search stops.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// Stop at the nearest exits, as textbook Dinic does, so that every path is a shortest one. `probe` and
    /// `trace` use this.
    NearestExits,
    /// Continue until the exits found have room for all remaining cargo. Exits at different depths then fill
    /// in one phase instead of one phase each, although some paths are longer than necessary.
    /// If a probe still takes many phases, push-relabel finishes it.
    EnoughExits,
}

/// Each node's distance from the supply in the residual network. Each island has an in half and an out half.
/// Sources and out halves have odd levels and in halves have even ones, because every arc joins the two
/// groups.
#[derive(Clone)]
pub struct Levels {
    pub sources: Vec<u32>,
    pub ins: Vec<u32>,
    pub outs: Vec<u32>,
    /// The labelled exits that can still deliver, nearest first.
    pub exits: Vec<u32>,
    /// Row `level / 2` holds the out halves at an odd level.
    outs_by_level: BitRows,
    /// Entry `level / 2 - 1` counts the in halves at an even level that are not dead ends.
    ins_left: Vec<u32>,
}

impl Levels {
    pub fn new(network: &Network) -> Self {
        let islands = network.islands.len();
        Self {
            sources: vec![UNREACHED; network.cargo.len()],
            ins: vec![UNREACHED; islands],
            outs: vec![UNREACHED; islands],
            exits: Vec::new(),
            outs_by_level: BitRows::new(0, islands),
            ins_left: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn of(&self, node: Node) -> u32 {
        match node {
            Node::Supply => 0,
            Node::Source(source) => self.sources[source as usize],
            Node::In(island) => self.ins[island as usize],
            Node::Out(island) => self.outs[island as usize],
            Node::Base => {
                self.exits.first().map_or(UNREACHED, |&exit| self.outs[exit as usize].saturating_add(1))
            }
        }
    }

    /// The labelled sources, then in halves, then out halves, each with its level.
    pub fn reached(&self) -> impl Iterator<Item = (Node, u32)> {
        let kinds = [
            (&self.sources, Node::Source as fn(u32) -> Node),
            (&self.ins, Node::In),
            (&self.outs, Node::Out),
        ];
        let all = kinds.into_iter().flat_map(|(levels, node)| (0..).map(node).zip(levels.iter().copied()));
        all.filter(|&(_, level)| level != UNREACHED)
    }

    #[inline]
    pub fn outs_at(&self, level: u32) -> &[u64] {
        self.outs_by_level.row(level as usize / 2)
    }

    /// Marks a node as a dead end for this phase. Returns false if its level is now empty, so that no path is
    /// left.
    #[inline]
    pub fn mark_dead_end(&mut self, node: Node) -> bool {
        match node {
            Node::Source(source) => self.sources[source as usize] = UNREACHED,
            Node::In(island) => {
                let level = std::mem::replace(&mut self.ins[island as usize], UNREACHED);
                let left = &mut self.ins_left[level as usize / 2 - 1];
                *left -= 1;
                return *left > 0;
            }
            Node::Out(island) => {
                let level = std::mem::replace(&mut self.outs[island as usize], UNREACHED);
                self.outs_by_level.set(level as usize / 2, island as usize, false);
            }
            Node::Supply | Node::Base => {}
        }
        true
    }

    /// Labels nodes as far as `reach` asks, and says whether the base can be reached. If not, the labelled
    /// nodes are the supply's side of a minimum cut. O(m²/64 + links + shipments).
    #[inline(never)]
    pub fn label(&mut self, residual: &Residual, reach: Reach) -> bool {
        let mut room_wanted = match reach {
            Reach::NearestExits => 1,
            Reach::EnoughExits => residual.network.demand - residual.flow.total,
        };
        let islands = self.ins.len();
        [&mut self.sources, &mut self.ins, &mut self.outs]
            .into_iter()
            .for_each(|levels| levels.fill(UNREACHED));
        self.exits.clear();
        self.outs_by_level.clear();
        self.ins_left.clear();
        let mut sources = SourceQueue::new(self.sources.len());
        for source in 0..self.sources.len() as u32 {
            self.label_source(source, residual.room(Arc::Supply { source }) > 0, 1, &mut sources);
        }
        let [mut outs, mut ins, mut seen_outs, mut seen_ins] = [(); 4].map(|()| bits::empty_row(islands));
        for level in (1..).step_by(2) {
            self.outs_by_level.push_row(&outs);
            for out in bits::ones(&outs) {
                self.outs[out] = level;
                if residual.network.islands[out].is_exit {
                    let room = residual.room(Arc::Deliver { exit: out as u32 });
                    self.exits.extend((room > 0).then_some(out as u32));
                    room_wanted = room_wanted.saturating_sub(room);
                }
            }
            if room_wanted == 0 {
                break;
            }
            gather_ins(residual, sources.take(), &outs, &mut ins);
            match keep_unseen(&mut ins, &mut seen_ins) {
                0 => break,
                count => self.ins_left.push(count),
            }
            for island in bits::ones(&ins) {
                self.ins[island] = level + 1;
                gather_outs(residual, island, &mut outs);
                for &link in residual.network.links_to(island) {
                    let source = residual.network.links[link as usize].source;
                    self.label_source(
                        source,
                        residual.room(Arc::Unload { link }) > 0,
                        level + 2,
                        &mut sources,
                    );
                }
            }
            keep_unseen(&mut outs, &mut seen_outs);
        }
        !self.exits.is_empty()
    }

    /// Labels and queues a source, if it `is_reached` and has no level yet.
    #[inline(always)]
    fn label_source(&mut self, source: u32, is_reached: bool, level: u32, queue: &mut SourceQueue) {
        let known = &mut self.sources[source as usize];
        let is_new = (*known == UNREACHED) & is_reached;
        *known = select_unpredictable(is_new, level, *known);
        queue.add_if(source, is_new);
    }
}

/// The sources of one level. It has one spare slot, so that `add_if` can always write and needs no branch.
struct SourceQueue {
    sources: Vec<u32>,
    count: usize,
}

impl SourceQueue {
    fn new(capacity: usize) -> Self {
        Self { sources: vec![0; capacity + 1], count: 0 }
    }

    #[inline]
    fn add_if(&mut self, source: u32, is_added: bool) {
        self.sources[self.count] = source;
        self.count += usize::from(is_added);
    }

    #[inline]
    fn take(&mut self) -> &[u32] {
        &self.sources[..std::mem::take(&mut self.count)]
    }
}

/// Removes from `found` the nodes that are already in `seen`, adds the rest to `seen`, and returns their
/// number.
#[inline]
fn keep_unseen(found: &mut [u64], seen: &mut [u64]) -> u32 {
    for (found, seen) in found.iter_mut().zip(seen) {
        *found &= !*seen;
        *seen |= *found;
    }
    bits::count(found) as u32
}

/// Adds to `ins` every in half that one level's `sources` and `outs` lead to.
fn gather_ins(residual: &Residual, sources: &[u32], outs: &[u64], ins: &mut [u64]) {
    let network = residual.network;
    for link in sources.iter().flat_map(|&source| network.links_from(source as usize)) {
        bits::add_if(
            ins,
            network.links[link].island as usize,
            residual.room(Arc::Load { link: link as u32 }) > 0,
        );
    }
    bits::ones(outs).for_each(|out| {
        ins.iter_mut().zip(residual.receivers.row(out)).for_each(|(word, receivers)| *word |= receivers);
        bits::add_if(ins, out, residual.room(Arc::Unstore { island: out as u32 }) > 0);
    });
}

/// Adds to `outs` every out half that an in half leads to.
#[inline]
fn gather_outs(residual: &Residual, island: usize, outs: &mut [u64]) {
    bits::add_if(outs, island, residual.room(Arc::Store { island: island as u32 }) > 0);
    residual.suppliers[island].iter().for_each(|&supplier| bits::set(outs, supplier as usize, true));
}
