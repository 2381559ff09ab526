//! Dinic's maximum flow: label the levels, fill every shortest path, repeat.

use super::levels::Levels;
use super::network::Node;
use super::residual::{Arc, Residual};
use crate::bits::{self, WORD};

/// Hears what the algorithm does. The unit type hears nothing, and compiles to nothing.
pub trait Observer {
    /// Sees the levels that start a phase. Returns whether to go on.
    fn phase(&mut self, _levels: &Levels) -> bool {
        true
    }

    /// Sees an augmenting path, from the supply to the base. Returns whether to go on.
    fn path(&mut self, _residual: &Residual, _arcs: &mut dyn Iterator<Item = Arc>, _amount: u64) -> bool {
        true
    }
}

impl Observer for () {}

/// Raises the flow to a maximum, unless the observer stops it. Where that falls short of the demand,
/// the levels returned mark a minimum cut.
///
/// There are fewer phases than nodes, and each takes O(m²/64 + links) plus the length of its paths.
pub fn maximise(residual: &mut Residual, observer: &mut impl Observer) -> Levels {
    let mut levels = Levels::new(residual.network);
    let mut cursors = Cursors::default();
    while residual.flow.total < residual.network.demand && levels.label(residual) && observer.phase(&levels) {
        cursors.reset(&levels);
        if !fill_shortest_paths(residual, &mut levels, &mut cursors, observer) {
            break;
        }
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
    observer: &mut impl Observer,
) -> bool {
    let (mut stack, mut goes_on) = (Vec::<Demand>::new(), true);
    loop {
        let (node, wanted) =
            stack.last().map_or((Node::Base, u64::MAX), |top| (top.node, top.wanted - top.found));
        let next = if wanted > 0 && goes_on { cursors.next_arc(residual, levels, node) } else { None };
        if let Some((arc, room)) = next {
            let (node, wanted) = (residual.tail(arc), wanted.min(room));
            let found = if node == Node::Supply { wanted } else { 0 };
            stack.push(Demand { node, arc, wanted, found });
            if found > 0 {
                goes_on = observer.path(residual, &mut stack.iter().rev().map(|demand| demand.arc), found);
            }
            continue;
        }
        let Some(Demand { node, arc, found, .. }) = stack.pop() else { return goes_on };
        if wanted > 0 {
            levels.retire(node);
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
#[derive(Default)]
struct Cursors {
    exit: usize,
    source_link: Vec<u32>,
    in_link: Vec<u32>,
    in_word: Vec<u32>,
    /// A receiver, not a place in the list, since the list changes during the phase.
    out_receiver: Vec<u32>,
}

impl Cursors {
    fn reset(&mut self, levels: &Levels) {
        let restart = |cursors: &mut Vec<u32>, length| {
            cursors.clear();
            cursors.resize(length, 0);
        };
        self.exit = 0;
        restart(&mut self.source_link, levels.sources.len());
        for cursors in [&mut self.in_link, &mut self.in_word, &mut self.out_receiver] {
            restart(cursors, levels.ins.len());
        }
    }

    /// An arc into `node` from the level before it, and its room, which is positive.
    #[inline]
    fn next_arc(&mut self, residual: &Residual, levels: &Levels, node: Node) -> Option<(Arc, u64)> {
        let (network, before) = (residual.network, levels.of(node).checked_sub(1)?);
        let with_room = |arc: Arc| Some((arc, residual.room(arc))).filter(|&(_, room)| room > 0);
        let usable = |arc: Arc| if levels.of(residual.tail(arc)) == before { with_room(arc) } else { None };
        match node {
            Node::Supply => None,
            Node::Base => loop {
                let found = usable(Arc::Deliver { exit: *network.exits.get(self.exit)? });
                if found.is_some() {
                    return found;
                }
                self.exit += 1;
            },
            Node::Source(source) if before == 0 => with_room(Arc::Supply { source }),
            Node::Source(source) => {
                let links = network.links_from(source as usize);
                advance(&mut self.source_link[source as usize], links.len(), |place| {
                    usable(Arc::Unload { link: (links.start + place) as u32 })
                })
            }
            Node::Out(island) => usable(Arc::Store { island }).or_else(|| {
                let (loads, cursor) =
                    (&residual.flow.shipped[island as usize], &mut self.out_receiver[island as usize]);
                let ahead = &loads[loads.partition_point(|load| load.to < *cursor)..];
                let load = ahead.iter().find(|load| levels.ins[load.to as usize] == before)?;
                *cursor = load.to;
                Some((Arc::Unship { from: island, to: load.to }, load.amount))
            }),
            Node::In(island) => {
                let (row, links) = (island as usize, network.links_to(island as usize));
                advance(&mut self.in_link[row], links.len(), |place| usable(Arc::Load { link: links[place] }))
                    .or_else(|| usable(Arc::Unstore { island }))
                    .or_else(|| {
                        let (senders, outs) = (residual.senders.row(row), levels.outs_at(before));
                        advance(&mut self.in_word[row], senders.len(), |word| {
                            bits::ones_in(senders[word] & outs[word]).find_map(|bit| {
                                with_room(Arc::Ship { from: (word * WORD + bit) as u32, to: island })
                            })
                        })
                    })
            }
        }
    }
}

/// Moves `cursor` to the first place below `end` where `look` finds something.
#[inline]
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
