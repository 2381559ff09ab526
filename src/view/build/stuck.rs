//! Where the cargo that does not arrive piles up.
//!
//! A maximum flow leaves that cargo at its sources, which hides what is in its way. So the map sends it on, within
//! every limit, as far as the line: to the shortest closed crossing if it can get there, and otherwise to the
//! nearest thing that is full.

use crate::explain::Side;
use crate::model::{PlaceId, Places, SourceId};
use crate::solver::bits;
use crate::solver::flow::Flow;
use crate::solver::search::{ProbeState, Solver};
use crate::view::frame::{Cargo, Cut, Pile};
use std::cmp::Reverse;

#[derive(Default)]
pub struct Stuck {
    pub moves: Vec<Cargo>,
    /// The largest first.
    pub piles: Vec<Pile>,
}

/// `flow` is the probe's flow, with no cycles.
pub fn push_to_the_line(solver: &Solver, probe: &ProbeState, flow: &Flow, cut: &Cut) -> Stuck {
    let (network, places) = (&solver.network, Places::of(solver.problem()));
    let island = |row: usize| PlaceId::from(solver.distances.islands()[row]);
    let tree = Tree::towards_the_line(solver, probe, flow, cut);
    let (mut stuck, mut waiting) = (Stuck::default(), vec![0; network.islands.len()]);
    for (source, (cargo, sent)) in network.cargo.iter().zip(&flow.sent).enumerate() {
        let (place, mut left) = (places.source(SourceId::new(source)), cargo - sent);
        let mut links: Vec<usize> = network.links_from(source).collect();
        links.sort_by_cached_key(|&link| tree.rank[network.links[link].island as usize]);
        for link in links {
            let (row, amount) =
                (network.links[link].island as usize, left.min(network.loading_limit - flow.loaded[link]));
            stuck.moves.push(Cargo { ends: [place, island(row)], amount });
            waiting[row] += amount;
            left -= amount;
        }
        stuck.piles.push(Pile { place, amount: left });
    }
    for &row in tree.order.iter().rev() {
        if let Some(next) = tree.next[row] {
            let amount = waiting[row].min(tree.room(row, next));
            stuck.moves.push(Cargo { ends: [island(row), island(next)], amount });
            waiting[row] -= amount;
            waiting[next] += amount;
        }
    }
    stuck.piles.extend(waiting.iter().enumerate().map(|(row, &amount)| Pile { place: island(row), amount }));
    stuck.moves.retain(|cargo| cargo.amount > 0);
    stuck.piles.retain(|pile| pile.amount > 0);
    stuck.piles.sort_by_cached_key(|pile| Reverse(pile.amount));
    stuck
}

/// A breadth-first search tree over the supply's side, grown backwards from the line. Islands go by their rows.
struct Tree<'a> {
    solver: &'a Solver,
    probe: &'a ProbeState,
    flow: &'a Flow,
    /// The next island on the way to the line.
    next: Vec<Option<usize>>,
    /// The islands in the order in which they were reached, and each island's position in that order.
    order: Vec<usize>,
    rank: Vec<usize>,
    /// A bit for each island that cargo can leave and that is not in the tree yet.
    unvisited: Vec<u64>,
}

impl<'a> Tree<'a> {
    fn towards_the_line(solver: &'a Solver, probe: &'a ProbeState, flow: &'a Flow, cut: &Cut) -> Self {
        let islands = solver.distances.islands();
        let [mut inside, mut unvisited] = [(); 2].map(|()| bits::empty_row(islands.len()));
        for (row, &island) in islands.iter().enumerate() {
            bits::set(&mut inside, row, cut.sides[island.into()] != Side::Base);
            bits::set(&mut unvisited, row, cut.sides[island.into()] == Side::Supply);
        }
        let (next, rank) = (vec![None; islands.len()], vec![usize::MAX; islands.len()]);
        let mut tree = Self { solver, probe, flow, next, order: Vec::new(), rank, unvisited };

        let shortest = cut.closed.iter().filter(|pair| pair.k == cut.closed[0].k);
        tree.grow(shortest.map(|pair| solver.distances.row_of(pair.ends[0].as_island())));
        let ships_across =
            |row: usize| probe.open.row(row).iter().zip(&inside).any(|(open, inside)| open & !inside != 0);
        let is_at_a_limit =
            |&row: &usize| probe.is_split(row) || solver.network.islands[row].is_exit || ships_across(row);
        tree.grow(bits::ones(&inside).filter(is_at_a_limit));
        tree
    }

    /// How much more `from` can send to `to`.
    fn room(&self, from: usize, to: usize) -> u64 {
        let limits = self.solver.network.islands[from];
        (limits.storage - self.flow.through[from]).min(limits.shipment_limit - self.flow.shipment(from, to))
    }

    fn visit(&mut self, row: usize, next: Option<usize>) {
        if self.rank[row] == usize::MAX {
            (self.rank[row], self.next[row]) = (self.order.len(), next);
            self.order.push(row);
            bits::set(&mut self.unvisited, row, false);
        }
    }

    fn grow(&mut self, roots: impl Iterator<Item = usize>) {
        let mut done = self.order.len();
        roots.for_each(|root| self.visit(root, None));
        while let Some(&row) = self.order.get(done) {
            done += 1;
            let within_v = self.probe.open.row(row).iter().zip(&self.unvisited);
            let senders: Vec<u64> = within_v.map(|(open, unvisited)| open & unvisited).collect();
            for sender in bits::ones(&senders) {
                if self.room(sender, row) > 0 {
                    self.visit(sender, Some(row));
                }
            }
        }
    }
}
