//! Where the cargo that does not arrive piles up.
//!
//! A maximum flow leaves it at its sources, which hides what is in its way. So it is sent on, within every
//! limit, towards the nearest thing that is full, or failing that the nearest route that is too long.

use crate::model::SourceId;
use crate::model::{PlaceId, Places};
use crate::order;
use crate::solver::bits;
use crate::solver::flow::{Flow, UNREACHED};
use crate::solver::search::{ProbeState, Solver};
use crate::view::frame::{Cargo, Pile, Stuck};

/// `flow` is the outcome's, with no cycle.
pub fn stuck(solver: &Solver, outcome: &ProbeState, flow: &Flow) -> Stuck {
    let (network, places) = (&solver.network, Places::of(solver.problem()));
    let island = |row: usize| PlaceId::from(solver.distances.islands()[row]);
    let tree = Tree::towards_the_cut(solver, outcome);
    let (mut stuck, mut waiting) = (Stuck::default(), vec![0; network.islands.len()]);
    let mut send = |from: PlaceId, to: usize, amount: u64, waiting: &mut [u64]| {
        if amount > 0 {
            stuck.moves.push(Cargo { ends: [from, island(to)], amount, nearness: 0.0 });
            waiting[to] += amount;
        }
    };
    let mut piles = Vec::new();
    for (source, (cargo, sent)) in network.cargo.iter().zip(&flow.sent).enumerate() {
        let (place, mut left) = (places.source(SourceId::new(source)), cargo - sent);
        for link in network.links_from(source) {
            let amount = left.min(network.loading_limit - flow.loaded[link]);
            send(place, network.links[link].island as usize, amount, &mut waiting);
            left -= amount;
        }
        piles.push(Pile { place, amount: left });
    }
    for &row in tree.nearest_first.iter().rev() {
        if let Some(next) = tree.next[row] {
            let limits = network.islands[row];
            let room =
                (limits.storage - flow.through[row]).min(limits.shipment_limit - flow.shipment(row, next));
            let amount = waiting[row].min(room);
            waiting[row] -= amount;
            send(island(row), next, amount, &mut waiting);
        }
    }
    piles.extend(waiting.iter().enumerate().map(|(row, &amount)| Pile { place: island(row), amount }));
    piles.retain(|pile| pile.amount > 0);
    Stuck { piles, ..stuck }
}

/// For islands on the supply's side, by row, the next island on the way to where cargo is stopped.
struct Tree {
    next: Vec<Option<usize>>,
    nearest_first: Vec<usize>,
    /// The islands that cargo can leave and that are not in the tree yet.
    loose: Vec<u64>,
}

impl Tree {
    fn towards_the_cut(solver: &Solver, outcome: &ProbeState) -> Self {
        let (levels, count) = (&outcome.levels, solver.network.islands.len());
        let [mut inside, mut can_send] = [(); 2].map(|()| bits::empty_row(count));
        for row in 0..count {
            bits::set(&mut inside, row, levels.ins[row] != UNREACHED);
            bits::set(&mut can_send, row, levels.outs[row] != UNREACHED);
        }
        let reaches_across =
            |row: usize| outcome.open.row(row).iter().zip(&inside).any(|(open, inside)| open & !inside != 0);
        let is_gate = |&row: &usize| {
            outcome.is_split(row) || solver.network.islands[row].is_exit || reaches_across(row)
        };
        let gates: Vec<usize> = bits::ones(&inside).filter(is_gate).collect();
        let mut tree = Self { next: vec![None; count], nearest_first: Vec::new(), loose: can_send };
        tree.grow(outcome, &gates);

        let mut too_long = Vec::new();
        for route in &solver.problem().routes {
            let [a, b] = route.ends.map(|end| solver.distances.row_of(end));
            for (from, to) in [(a, b), (b, a)] {
                if bits::contains(&tree.loose, from) && !bits::contains(&inside, to) {
                    too_long.push((from, route.cost));
                }
            }
        }
        for rank in order::ascending(&mut too_long.iter().map(|&(_, cost)| cost as f32)) {
            if bits::contains(&tree.loose, too_long[rank].0) {
                tree.grow(outcome, &[too_long[rank].0]);
            }
        }
        tree
    }

    /// A breadth-first search from `roots`, against the direction of the cargo.
    fn grow(&mut self, outcome: &ProbeState, roots: &[usize]) {
        let mut visited = self.nearest_first.len();
        roots.iter().for_each(|&root| bits::set(&mut self.loose, root, false));
        self.nearest_first.extend(roots);
        while let Some(&row) = self.nearest_first.get(visited) {
            visited += 1;
            for (word, (open, loose)) in outcome.open.row(row).iter().zip(&mut self.loose).enumerate() {
                for sender in bits::ones_in(open & *loose).map(|bit| word * bits::WORD + bit) {
                    self.next[sender] = Some(row);
                    self.nearest_first.push(sender);
                }
                *loose &= !open;
            }
        }
    }
}
