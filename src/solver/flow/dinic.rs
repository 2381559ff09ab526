//! Dinic's maximum flow: label the levels, fill every shortest path, repeat.

use super::levels::{Levels, Reach, UNREACHED};
use super::network::Node;
use super::residual::{Arc, Residual};
use crate::solver::bits::{self, WORD};

/// Hears what the algorithm does, and may stop it.
pub trait Observer {
    /// Sees the levels that start a phase. Returns whether to go on.
    fn phase(&mut self, levels: &Levels) -> bool;

    /// Sees an augmenting path, from the supply to the base. Returns whether to go on.
    fn path(&mut self, path: &mut dyn Iterator<Item = Node>, amount: u64) -> bool;
}

/// Raises the flow to a maximum, unless the observer stops it. Where that falls short of the demand,
/// the levels returned mark a minimum cut.
///
/// There are fewer phases than nodes, and each takes O(m²/64 + links) plus the length of its paths.
pub fn maximise(residual: &mut Residual, reach: Reach, mut observer: Option<&mut dyn Observer>) -> Levels {
    let mut levels = Levels::new(residual.network);
    let mut goes_on = true;
    while goes_on && residual.flow.total < residual.network.demand && levels.label(residual, reach) {
        let mut cursors = Cursors::new(&levels);
        goes_on = observer.as_mut().is_none_or(|observer| observer.phase(&levels))
            && fill_shortest_paths(residual, &mut levels, &mut cursors, &mut observer);
    }
    levels
}

/// A node on the path being built, and the arc by which it feeds the node before it on the stack.
#[derive(Clone, Copy)]
struct Demand {
    node: Node,
    arc: Arc,
    wanted: u64,
    found: u64,
}

/// The second half of a phase: a depth-first search, on a stack of its own, backwards from the base.
///
/// Every labelled node was reached from the supply, so going backwards meets no dead end until arcs
/// fill. A node gathers all that it can before it passes anything on, so paths that share their end
/// (many sources feed one relay) walk and update it once.
fn fill_shortest_paths(
    residual: &mut Residual,
    levels: &mut Levels,
    cursors: &mut Cursors,
    observer: &mut Option<&mut dyn Observer>,
) -> bool {
    let (mut stack, mut goes_on, mut has_paths) = (Vec::<Demand>::new(), true, true);
    loop {
        let (node, wanted) =
            stack.last().map_or((Node::Base, u64::MAX), |top| (top.node, top.wanted - top.found));
        let next =
            if wanted > 0 && goes_on && has_paths { cursors.next_arc(residual, levels, node) } else { None };
        if let Some((arc, room)) = next {
            let (node, wanted) = (residual.tail(arc), wanted.min(room));
            let found = if node == Node::Supply { wanted } else { 0 };
            stack.push(Demand { node, arc, wanted, found });
            if found > 0
                && let Some(observer) = observer
            {
                goes_on = observer
                    .path(&mut stack.iter().rev().map(|demand| demand.node).chain([Node::Base]), found);
            }
            continue;
        }
        let Some(Demand { node, arc, found, .. }) = stack.pop() else { return goes_on };
        if wanted > 0 {
            has_paths &= levels.retire(node);
        }
        if found > 0 {
            residual.push(arc, found);
            if let Some(fed) = stack.last_mut() {
                fed.found += found;
            }
        }
    }
}

/// How far each node's search for an incoming arc has got. What is passed over stays useless all phase.
struct Cursors {
    exit: u32,
    source_link: Vec<u32>,
    in_link: Vec<u32>,
    in_word: Vec<u32>,
    /// A receiver, not a place in the list, since the list changes during the phase.
    out_receiver: Vec<u32>,
}

impl Cursors {
    fn new(levels: &Levels) -> Self {
        let [in_link, in_word, out_receiver] = [(); 3].map(|()| vec![0; levels.ins.len()]);
        Self { exit: 0, source_link: vec![0; levels.sources.len()], in_link, in_word, out_receiver }
    }

    /// An arc into `node` from the level before it, and its room, which is positive.
    #[inline(always)]
    fn next_arc(&mut self, residual: &Residual, levels: &Levels, node: Node) -> Option<(Arc, u64)> {
        let network = residual.network;
        match node {
            Node::Supply => None,
            Node::Base => advance(&mut self.exit, levels.exits.len(), |place| {
                let exit =
                    Some(levels.exits[place]).filter(|&exit| levels.outs[exit as usize] != UNREACHED)?;
                with_room(residual, Arc::Deliver { exit })
            }),
            Node::Source(source) if levels.of(node) == 1 => with_room(residual, Arc::Supply { source }),
            Node::Source(source) => {
                let before = levels.of(node) - 1;
                let links = network.links_from(source as usize);
                advance(&mut self.source_link[source as usize], links.len(), |place| {
                    usable(residual, levels, before, Arc::Unload { link: (links.start + place) as u32 })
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
                advance(&mut self.in_link[row], links.len(), |place| {
                    usable(residual, levels, before, Arc::Load { link: links[place] })
                })
                .or_else(|| usable(residual, levels, before, Arc::Unstore { island }))
                .or_else(|| {
                    let (senders, outs) = (residual.senders.row(row), levels.outs_at(before));
                    advance(&mut self.in_word[row], senders.len(), |word| {
                        let bit = bits::ones_in(senders[word] & outs[word]).next()?;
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

/// Moves `cursor` to the first place below `end` where `look` finds something.
#[inline(always)]
fn advance<T>(cursor: &mut u32, end: usize, mut look: impl FnMut(usize) -> Option<T>) -> Option<T> {
    let mut place = *cursor as usize;
    let mut found = None;
    while place < end && found.is_none() {
        found = look(place);
        place += usize::from(found.is_none());
    }
    *cursor = place as u32;
    found
}
