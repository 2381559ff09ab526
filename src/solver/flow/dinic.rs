//! Dinic's maximum flow algorithm. Each phase labels the nodes with levels and then finds a blocking flow.

use super::levels::{Levels, Reach, UNREACHED};
use super::network::Node;
use super::pace::Pace;
use super::push_relabel::push_relabel;
use super::residual::{Arc, Residual};
use crate::solver::bits::WORD;
use std::num::NonZero;

/// Watches the algorithm's phases and paths, and can stop it early.
pub trait Observer {
    /// Called with the levels at the start of a phase. Returns whether to continue.
    fn phase(&mut self, levels: &Levels) -> bool;

    /// Called with each augmenting path, from the supply to the base. Returns whether to continue.
    fn path(&mut self, path: &mut dyn Iterator<Item = Node>, amount: u64) -> bool;
}

/// Raises the flow to a maximum, unless the observer stops it. If the maximum is below the demand, the nodes
/// that have a level in the result are the supply's side of a minimum cut.
///
/// With `Reach::EnoughExits`, it hands over to push-relabel if the phases deliver too little. It starts with
/// push-relabel if that suited a neighbouring threshold.
///
/// There are fewer phases than nodes, and each takes O(m²/64 + links) plus the length of its paths.
pub fn maximise(residual: &mut Residual, reach: Reach, mut observer: Option<&mut dyn Observer>) -> Levels {
    let mut levels = Levels::new(residual.network);
    if reach == Reach::EnoughExits && residual.suits_push_relabel {
        // Dinic's algorithm then has only the cut to mark.
        push_relabel(residual);
    }
    let (mut continues, mut pace) = (true, Pace::default());
    while continues && residual.flow.total < residual.network.demand && levels.label(residual, reach) {
        if reach == Reach::EnoughExits && pace.is_too_slow(residual) {
            push_relabel(residual);
            continue;
        }
        let mut current_arcs = CurrentArcs::new(&levels);
        continues = observer.as_mut().is_none_or(|observer| observer.phase(&levels))
            && blocking_flow(residual, &mut levels, &mut current_arcs, &mut observer);
    }
    levels
}

/// One node of the depth-first search. `arc` leads from it to the node below it on the stack. `wanted` is how
/// much flow the path from here to the base can take, and `found` is how much has reached this node so far.
#[derive(Clone, Copy)]
struct StackFrame {
    node: Node,
    arc: Arc,
    wanted: u64,
    found: u64,
}

/// Finds a blocking flow by an iterative depth-first search, backwards from the base. Returns false if the
/// observer stopped it.
///
/// Every labelled node was reached from the supply, so a backward search meets no dead end until arcs become
/// full. A node collects all the flow that it can before passing it on. Paths that share their end, as when
/// many sources feed one chain of islands, therefore walk and update that end only once.
#[inline(never)]
fn blocking_flow(
    residual: &mut Residual,
    levels: &mut Levels,
    current_arcs: &mut CurrentArcs,
    observer: &mut Option<&mut dyn Observer>,
) -> bool {
    let (mut stack, mut continues, mut has_paths) = (Vec::<StackFrame>::new(), true, true);
    loop {
        let (node, wanted) =
            stack.last().map_or((Node::Base, u64::MAX), |top| (top.node, top.wanted - top.found));
        let next = if wanted > 0 && continues && has_paths {
            current_arcs.next_arc(residual, levels, node)
        } else {
            None
        };
        if let Some((arc, room)) = next {
            let (node, wanted) = (residual.tail(arc), wanted.min(room));
            let found = if node == Node::Supply { wanted } else { 0 };
            stack.push(StackFrame { node, arc, wanted, found });
            if found > 0
                && let Some(observer) = observer
            {
                continues =
                    observer.path(&mut stack.iter().rev().map(|frame| frame.node).chain([Node::Base]), found);
            }
            continue;
        }
        let Some(StackFrame { node, arc, found, .. }) = stack.pop() else { return continues };
        if wanted > 0 {
            has_paths &= levels.mark_dead_end(node);
        }
        if found > 0 {
            residual.push(arc, found);
            if let Some(parent) = stack.last_mut() {
                parent.found += found;
            }
        }
    }
}

/// Each node's current arc: how far the search has got through its incoming arcs. An arc that was skipped
/// stays unusable for the rest of the phase, so it is never examined again.
struct CurrentArcs {
    exit: u32,
    source_link: Vec<u32>,
    in_link: Vec<u32>,
    in_word: Vec<u32>,
    /// This holds a receiver's row rather than an index into the shipments, because that list changes during
    /// the phase.
    out_receiver: Vec<u32>,
}

impl CurrentArcs {
    fn new(levels: &Levels) -> Self {
        let [in_link, in_word, out_receiver] = [(); 3].map(|()| vec![0; levels.ins.len()]);
        Self { exit: 0, source_link: vec![0; levels.sources.len()], in_link, in_word, out_receiver }
    }

    /// Finds an arc into `node` from the previous level that is not full, and returns it with its residual
    /// capacity.
    #[inline(always)]
    fn next_arc(&mut self, residual: &Residual, levels: &Levels, node: Node) -> Option<(Arc, u64)> {
        let network = residual.network;
        match node {
            Node::Supply => None,
            Node::Base => advance(&mut self.exit, levels.exits.len(), |index| {
                let exit =
                    Some(levels.exits[index]).filter(|&exit| levels.outs[exit as usize] != UNREACHED)?;
                with_room(residual, Arc::Deliver { exit })
            }),
            Node::Source(source) if levels.of(node) == 1 => with_room(residual, Arc::Supply { source }),
            Node::Source(source) => {
                let before = levels.of(node) - 1;
                let links = network.links_from(source as usize);
                advance(&mut self.source_link[source as usize], links.len(), |index| {
                    usable(residual, levels, before, Arc::Unload { link: (links.start + index) as u32 })
                })
            }
            Node::Out(island) => {
                let before = levels.of(node) - 1;
                if let Some(found) = usable(residual, levels, before, Arc::Store { island }) {
                    return Some(found);
                }
                let (loads, cursor) = (
                    residual.flow.shipped[island as usize].as_slice(),
                    &mut self.out_receiver[island as usize],
                );
                let ahead = &loads[loads.partition_point(|load| load.to < *cursor)..];
                let load = ahead.iter().find(|load| levels.ins[load.to as usize] == before)?;
                *cursor = load.to;
                Some((Arc::Unship { from: island, to: load.to }, load.amount))
            }
            Node::In(island) => {
                let before = levels.of(node) - 1;
                let (row, links) = (island as usize, network.links_to(island as usize));
                advance(&mut self.in_link[row], links.len(), |index| {
                    usable(residual, levels, before, Arc::Load { link: links[index] })
                })
                .or_else(|| usable(residual, levels, before, Arc::Unstore { island }))
                .or_else(|| {
                    let (senders, outs) = (residual.senders.row(row), levels.outs_at(before));
                    advance(&mut self.in_word[row], senders.len(), |rank| {
                        let is_reversed = network.tries_last_sender_first;
                        let word = if is_reversed { senders.len() - 1 - rank } else { rank };
                        let found = NonZero::new(senders[word] & outs[word])?;
                        let bit = if is_reversed { found.ilog2() } else { found.trailing_zeros() } as usize;
                        with_room(residual, Arc::Ship { from: (word * WORD + bit) as u32, to: island })
                    })
                })
            }
        }
    }
}

#[inline(always)]
fn with_room(residual: &Residual, arc: Arc) -> Option<(Arc, u64)> {
    let room = residual.room(arc);
    (room > 0).then_some((arc, room))
}

#[inline(always)]
fn usable(residual: &Residual, levels: &Levels, before: u32, arc: Arc) -> Option<(Arc, u64)> {
    if levels.of(residual.tail(arc)) == before { with_room(residual, arc) } else { None }
}

/// Moves `cursor` forward to the first index below `end` for which `find` returns something, and returns
/// that.
#[inline(always)]
fn advance<T>(cursor: &mut u32, end: usize, mut find: impl FnMut(usize) -> Option<T>) -> Option<T> {
    let mut index = *cursor as usize;
    let mut found = None;
    while index < end && found.is_none() {
        found = find(index);
        index += usize::from(found.is_none());
    }
    *cursor = index as u32;
    found
}
