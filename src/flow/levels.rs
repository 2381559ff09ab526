//! The first half of a phase: a breadth-first search that gives each node its distance from the supply.

use super::network::{Network, Node};
use super::residual::{Arc, Residual};
use crate::bits::{self, BitRows};

/// The level of a node that the search did not reach, or that has nothing more to give in this phase.
pub const UNREACHED: u32 = u32::MAX;

/// How far a phase looks.
#[derive(Clone, Copy)]
pub enum Reach {
    /// The textbook's phase: every path in it is a shortest one. Probes and traces use it.
    NearestExits,
    /// Goes on until the exits found could take all the cargo left. Exits at many depths then fill in
    /// one phase rather than one depth at a time, at the price of some longer relays.
    EnoughExits,
}

/// Sources and out halves have odd levels, and in halves even ones: every arc crosses between the two.
#[derive(Clone)]
pub struct Levels {
    pub sources: Vec<u32>,
    pub ins: Vec<u32>,
    pub outs: Vec<u32>,
    /// The labelled exits that can still deliver, nearest first.
    pub exits: Vec<u32>,
    /// Row `level / 2` holds the out halves at an odd level.
    outs_by_level: BitRows,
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

    /// Takes a node out of this phase.
    #[inline]
    pub fn retire(&mut self, node: Node) {
        match node {
            Node::Source(source) => self.sources[source as usize] = UNREACHED,
            Node::In(island) => self.ins[island as usize] = UNREACHED,
            Node::Out(island) => {
                let level = std::mem::replace(&mut self.outs[island as usize], UNREACHED);
                self.outs_by_level.set(level as usize / 2, island as usize, false);
            }
            Node::Supply | Node::Base => {}
        }
    }

    /// Labels nodes as far as `reach` asks, and says whether the base can be reached. If not, the labelled
    /// nodes are the supply's side of a minimum cut. O(m²/64 + links + shipments).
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
        let mut sources: Vec<u32> = (0..self.sources.len() as u32)
            .filter(|&source| residual.room(Arc::Supply { source }) > 0)
            .collect();
        sources.iter().for_each(|&source| self.sources[source as usize] = 1);
        let [mut outs, mut ins, mut seen_ins] = [(); 3].map(|()| bits::empty_row(islands));
        for level in (1..).step_by(2) {
            self.outs_by_level.push_row(&outs);
            for exit in bits::ones(&outs).filter(|&out| residual.network.islands[out].is_exit) {
                let room = residual.room(Arc::Deliver { exit: exit as u32 });
                self.exits.extend((room > 0).then_some(exit as u32));
                room_wanted = room_wanted.saturating_sub(room);
            }
            if room_wanted == 0 {
                break;
            }
            gather_ins(residual, &sources, &outs, &mut ins);
            let mut any = 0;
            for (fresh, seen) in ins.iter_mut().zip(&mut seen_ins) {
                *fresh &= !*seen;
                *seen |= *fresh;
                any |= *fresh;
            }
            if any == 0 {
                break;
            }
            sources.clear();
            outs.fill(0);
            bits::ones(&ins)
                .for_each(|island| self.leave_in(residual, island, level + 1, &mut sources, &mut outs));
        }
        !self.exits.is_empty()
    }

    /// Labels an in half and what it leads to.
    #[inline]
    fn leave_in(
        &mut self,
        residual: &Residual,
        island: usize,
        level: u32,
        sources: &mut Vec<u32>,
        outs: &mut [u64],
    ) {
        self.ins[island] = level;
        let mut reach_out = |out: usize| {
            if self.outs[out] == UNREACHED {
                self.outs[out] = level + 1;
                bits::set(outs, out, true);
            }
        };
        if residual.room(Arc::Store { island: island as u32 }) > 0 {
            reach_out(island);
        }
        residual.suppliers[island].iter().for_each(|&supplier| reach_out(supplier as usize));
        for &link in residual.network.links_to(island) {
            let source = residual.network.links[link as usize].source;
            if self.sources[source as usize] == UNREACHED && residual.room(Arc::Unload { link }) > 0 {
                self.sources[source as usize] = level + 1;
                sources.push(source);
            }
        }
    }
}

/// Adds to `ins` every in half that one level's `sources` and `outs` lead to.
fn gather_ins(residual: &Residual, sources: &[u32], outs: &[u64], ins: &mut [u64]) {
    let network = residual.network;
    for link in sources.iter().flat_map(|&source| network.links_from(source as usize)) {
        if residual.room(Arc::Load { link: link as u32 }) > 0 {
            bits::set(ins, network.links[link].island as usize, true);
        }
    }
    bits::ones(outs).for_each(|out| {
        ins.iter_mut().zip(residual.receivers.row(out)).for_each(|(word, receivers)| *word |= receivers);
        if residual.room(Arc::Unstore { island: out as u32 }) > 0 {
            bits::set(ins, out, true);
        }
    });
}
