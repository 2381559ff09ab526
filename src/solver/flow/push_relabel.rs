//! The highest-label push-relabel algorithm, which finishes the probes that take Dinic's algorithm many phases.
//!
//! Take a chain of islands with one unit of cargo on each, and an exit at one end. Every unit's path has a
//! different length, so Dinic's algorithm spends a whole phase on each unit. Push-relabel moves them all in one
//! wave from the far end. On ordinary inputs it is the slower of the two, and its plans are less tidy.

use super::network::Node;
use super::residual::{Arc, Residual};
use crate::solver::bits::{self, WORD};

/// The label of a node from which the target cannot be reached.
const CUT_OFF: u32 = u32::MAX - 1;
/// Labels are recomputed after this many discharges per node.
const DISCHARGES_PER_GLOBAL_RELABEL: usize = 2;
/// A run this short takes less time than the phases that Dinic's algorithm needs to find out that it is slow.
const FEW_DISCHARGES_PER_NODE: usize = 4;

/// Raises the flow to a maximum. It takes O(nodes² √arcs) pushes at worst.
pub fn push_relabel(residual: &mut Residual) {
    let mut preflow = Preflow::new(residual);
    for source in 0..preflow.residual.network.cargo.len() as u32 {
        let (arc, node) = (Arc::Supply { source }, preflow.index(Node::Source(source)));
        preflow.excess[node] = preflow.residual.room(arc);
        preflow.residual.push(arc, preflow.excess[node]);
    }
    preflow.drain_to(Node::Base);
    // Cargo that could not reach the base goes back, which turns the preflow into a flow.
    if preflow.residual.flow.total < preflow.residual.network.demand {
        preflow.drain_to(Node::Supply);
    }
    residual.suits_push_relabel = preflow.discharges <= FEW_DISCHARGES_PER_NODE * preflow.labels.len();
}

/// A flow in which nodes may hold more than they pass on. The lists are indexed by `index`.
struct Preflow<'a, 'network> {
    residual: &'a mut Residual<'network>,
    islands: usize,
    excess: Vec<u64>,
    /// A lower bound on the number of arcs from each node to the target.
    labels: Vec<u32>,
    /// How many nodes have each label.
    counts: Vec<u32>,
    /// The nodes that have an excess, by label.
    active: Vec<Vec<Node>>,
    /// No active node has a higher label.
    highest: usize,
    discharges: usize,
    /// Working memory for `discharge`.
    admissible: Vec<(Arc, Node)>,
}

impl<'a, 'network> Preflow<'a, 'network> {
    fn new(residual: &'a mut Residual<'network>) -> Self {
        let islands = residual.network.islands.len();
        let nodes = 2 + 2 * islands + residual.network.cargo.len();
        // Every second node of a path is an in half, which limits its length.
        let active = vec![Vec::new(); 2 * islands + 3];
        let (excess, labels) = (vec![0; nodes], vec![CUT_OFF; nodes]);
        let counts = vec![0; active.len()];
        Self {
            residual,
            islands,
            excess,
            labels,
            counts,
            active,
            highest: 0,
            discharges: 0,
            admissible: Vec::new(),
        }
    }

    #[inline(always)]
    fn index(&self, node: Node) -> usize {
        match node {
            Node::Supply => 0,
            Node::Base => 1,
            Node::In(island) => 2 + island as usize,
            Node::Out(island) => 2 + self.islands + island as usize,
            Node::Source(source) => 2 + 2 * self.islands + source as usize,
        }
    }

    /// Moves every excess that can reach `target` there.
    fn drain_to(&mut self, target: Node) {
        let mut next_global_relabel = 0;
        loop {
            if self.discharges >= next_global_relabel {
                self.relabel_globally(target);
                next_global_relabel = self.discharges + DISCHARGES_PER_GLOBAL_RELABEL * self.labels.len();
            }
            while self.highest > 0 && self.active[self.highest].is_empty() {
                self.highest -= 1;
            }
            // Only the target has label 0, and it is never discharged.
            let Some(node) = self.active[self.highest].pop().filter(|_| self.highest > 0) else { return };
            self.discharge(node);
            self.discharges += 1;
        }
    }

    #[inline(always)]
    fn activate(&mut self, node: Node, label: u32) {
        self.active[label as usize].push(node);
        self.highest = self.highest.max(label as usize);
    }

    /// Pushes the node's excess along arcs that lead one label down. If some is left, it relabels the node.
    #[inline(never)]
    fn discharge(&mut self, node: Node) {
        let index = self.index(node);
        let (label, mut next_label) = (self.labels[index], CUT_OFF);
        let mut admissible = std::mem::take(&mut self.admissible);
        for_each_arc_from(self.residual, node, |arc, head| {
            let label_by_arc = self.labels[self.index(head)] + 1;
            if label_by_arc == label {
                admissible.push((arc, head));
            } else {
                next_label = next_label.min(label_by_arc);
            }
        });
        for &(arc, head) in &admissible {
            let (amount, head_index) = (self.excess[index].min(self.residual.room(arc)), self.index(head));
            self.residual.push(arc, amount);
            if self.excess[head_index] == 0 {
                self.activate(head, label - 1);
            }
            self.excess[head_index] += amount;
            self.excess[index] -= amount;
            if self.excess[index] == 0 {
                break;
            }
        }
        admissible.clear();
        self.admissible = admissible;
        if self.excess[index] > 0 {
            self.relabel(node, next_label);
        }
    }

    #[inline(always)]
    fn relabel(&mut self, node: Node, new_label: u32) {
        let index = self.index(node);
        let old_label = std::mem::replace(&mut self.labels[index], CUT_OFF);
        self.counts[old_label as usize] -= 1;
        if self.counts[old_label as usize] == 0 {
            // The gap heuristic: a path to the target passes through every label, so all nodes above are cut off.
            self.labels
                .iter_mut()
                .for_each(|label| *label = if *label > old_label { CUT_OFF } else { *label });
            self.counts[old_label as usize..].fill(0);
        } else if let Some(count) = self.counts.get_mut(new_label as usize) {
            *count += 1;
            self.labels[index] = new_label;
            self.activate(node, new_label);
        }
    }

    /// Sets every label to the exact distance to `target`, by a breadth-first search against the arcs.
    #[inline(never)]
    fn relabel_globally(&mut self, target: Node) {
        self.labels.fill(CUT_OFF);
        self.counts.fill(0);
        self.active.iter_mut().for_each(Vec::clear);
        let mut unseen_outs = vec![u64::MAX; self.islands.div_ceil(WORD)];
        let mut queue = vec![(target, 0)];
        let mut labels = std::mem::take(&mut self.labels);
        labels[self.index(target)] = 0;
        let mut next = 0;
        while let Some(&(node, label)) = queue.get(next) {
            next += 1;
            self.counts[label as usize] += 1;
            if self.excess[self.index(node)] > 0 {
                self.activate(node, label);
            }
            for_each_tail_of(self.residual, node, &mut unseen_outs, |tail| {
                let known = &mut labels[self.index(tail)];
                if *known == CUT_OFF {
                    *known = label + 1;
                    queue.push((tail, label + 1));
                }
            });
        }
        self.labels = labels;
    }
}

/// Visits every arc with room that leaves `node`, with the node that it leads to.
#[inline(always)]
fn for_each_arc_from(residual: &Residual, node: Node, mut visit: impl FnMut(Arc, Node)) {
    let network = residual.network;
    let has_room = |arc: Arc| residual.room(arc) > 0;
    match node {
        Node::Source(source) => {
            for link in network.links_from(source as usize) {
                let arc = Arc::Load { link: link as u32 };
                if has_room(arc) {
                    visit(arc, Node::In(network.links[link].island));
                }
            }
            if has_room(Arc::Unsupply { source }) {
                visit(Arc::Unsupply { source }, Node::Supply);
            }
        }
        Node::In(island) => {
            if has_room(Arc::Store { island }) {
                visit(Arc::Store { island }, Node::Out(island));
            }
            for &link in network.links_to(island as usize) {
                if has_room(Arc::Unload { link }) {
                    visit(Arc::Unload { link }, Node::Source(network.links[link as usize].source));
                }
            }
            for &from in &residual.suppliers[island as usize] {
                visit(Arc::Unship { from, to: island }, Node::Out(from));
            }
        }
        Node::Out(island) => {
            if network.islands[island as usize].is_exit && has_room(Arc::Deliver { exit: island }) {
                visit(Arc::Deliver { exit: island }, Node::Base);
            }
            for to in bits::ones(residual.receivers.row(island as usize)) {
                visit(Arc::Ship { from: island, to: to as u32 }, Node::In(to as u32));
            }
            if has_room(Arc::Unstore { island }) {
                visit(Arc::Unstore { island }, Node::In(island));
            }
        }
        Node::Supply | Node::Base => {}
    }
}

/// Visits every node from which an arc with room leads to `node`. To save time, a sender is skipped unless it is in
/// `unseen_outs`, and is then removed from there.
#[inline(always)]
fn for_each_tail_of(residual: &Residual, node: Node, unseen_outs: &mut [u64], mut visit: impl FnMut(Node)) {
    let network = residual.network;
    let mut visit_if_room = |arc: Arc| {
        if residual.room(arc) > 0 {
            visit(residual.tail(arc));
        }
    };
    match node {
        Node::Base => {
            let exits = (0..).zip(&network.islands).filter(|(_, island)| island.is_exit);
            exits.for_each(|(exit, _)| visit_if_room(Arc::Deliver { exit }));
        }
        Node::Supply => {
            (0..network.cargo.len() as u32).for_each(|source| visit_if_room(Arc::Unsupply { source }))
        }
        Node::Source(source) => {
            network
                .links_from(source as usize)
                .for_each(|link| visit_if_room(Arc::Unload { link: link as u32 }));
        }
        Node::Out(island) => {
            visit_if_room(Arc::Store { island });
            residual.flow.shipped[island as usize].iter().for_each(|load| visit(Node::In(load.to)));
        }
        Node::In(island) => {
            network.links_to(island as usize).iter().for_each(|&link| visit_if_room(Arc::Load { link }));
            visit_if_room(Arc::Unstore { island });
            for (word, (senders, unseen)) in
                residual.senders.row(island as usize).iter().zip(unseen_outs).enumerate()
            {
                bits::ones_in(senders & *unseen).for_each(|bit| visit(Node::Out((word * WORD + bit) as u32)));
                *unseen &= !senders;
            }
        }
    }
}
