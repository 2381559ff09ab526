//! The problem solved as it is stated, slowly: Floyd–Warshall, every arc stored, one path at a time.
//! It shares no code with the solver, and checks the solver's plans, cuts and traces.

use crate::instance::Instance;
use sealift::{Cut, NetworkNode as Node, Place, Probe, Solver, Trace};
use std::collections::{BTreeMap, BTreeSet, VecDeque};

pub type Arcs = BTreeMap<(Node, Node), u64>;

pub struct Literal<'a> {
    instance: &'a Instance,
    pub k: Vec<Vec<Option<u64>>>,
}

impl<'a> Literal<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let m = instance.lists.len();
        let mut k = vec![vec![None::<u64>; m]; m];
        for &(u, v, cost) in &instance.routes {
            k[u][v] =
                Some(k[u][v].map_or(cost, |old| if instance.luogu { old + cost } else { old.min(cost) }));
            k[v][u] = k[u][v];
        }
        (0..m).for_each(|i| k[i][i] = Some(0));
        for via in 0..m {
            for (i, j) in (0..m).flat_map(|i| (0..m).map(move |j| (i, j))) {
                if let (Some(a), Some(b)) = (k[i][via], k[via][j]) {
                    k[i][j] = Some(k[i][j].map_or(a + b, |old| old.min(a + b)));
                }
            }
        }
        Self { instance, k }
    }

    pub fn candidates(&self) -> Vec<u64> {
        self.k.iter().flatten().flatten().copied().chain([0]).collect::<BTreeSet<_>>().into_iter().collect()
    }

    fn is_open(&self, i: usize, j: usize, v: f64) -> bool {
        i != j && self.k[i][j].is_some_and(|k| k as f64 <= v)
    }

    pub fn arcs(&self, v: f64) -> Arcs {
        let Instance { luogu, cargo, w, d, lists, exits, .. } = self.instance;
        let number = |index: usize| index as u32 + 1;
        let mut arcs: Arcs =
            cargo.iter().enumerate().map(|(s, &c)| ((Node::Supply, Node::Source(number(s))), c)).collect();
        for (i, list) in lists.iter().enumerate() {
            for &s in list.iter().filter(|&&s| s < cargo.len()) {
                arcs.insert(
                    (Node::Source(number(s)), Node::In(number(i))),
                    if *luogu { u64::MAX } else { d[i] },
                );
            }
            arcs.insert((Node::In(number(i)), Node::Out(number(i))), w[i]);
            let receivers = (0..lists.len()).filter(|&j| self.is_open(i, j, v)).map(|j| Node::In(number(j)));
            for to in receivers.chain(exits.contains(&i).then_some(Node::Base)) {
                arcs.insert((Node::Out(number(i)), to), d[i]);
            }
        }
        arcs
    }

    pub fn max_flow(&self, v: f64) -> u64 {
        max_flow(self.arcs(v))
    }

    pub fn stranded(&self, v: f64) -> Vec<u32> {
        let Instance { luogu, cargo, special, lists, exits, .. } = self.instance;
        let mut linked = exits.clone();
        while let Some(next) =
            (0..lists.len()).find(|j| !linked.contains(j) && linked.iter().any(|&i| self.is_open(i, *j, v)))
        {
            linked.push(next);
        }
        let holding =
            (cargo.len()..).zip(special).filter(|&(_, &amount)| *luogu && amount > 0).map(|(s, _)| s);
        holding.filter(|s| !linked.iter().any(|&i| lists[i].contains(s))).map(|s| s as u32 + 1).collect()
    }

    fn demand(&self) -> u64 {
        self.instance.cargo.iter().sum()
    }

    /// The first feasible candidate, by trying them all.
    pub fn answer(&self) -> Option<u64> {
        let is_feasible =
            |&v: &u64| self.max_flow(v as f64) == self.demand() && self.stranded(v as f64).is_empty();
        self.candidates().into_iter().find(is_feasible)
    }

    /// The shipments are a flow with no cycle; the cut has the same size, so that flow is a maximum.
    pub fn check_probe(&self, probe: &Probe) {
        let arcs = self.arcs(probe.v);
        let mut carried = Arcs::new();
        for shipment in &probe.shipments {
            let arc = match (shipment.from, shipment.to) {
                (Place::Source(s), Place::Island(i)) => (Node::Source(s), Node::In(i)),
                (Place::Island(i), Place::Island(j)) => (Node::Out(i), Node::In(j)),
                (Place::Island(i), Place::Base) => (Node::Out(i), Node::Base),
                other => panic!("a shipment {other:?}"),
            };
            let distance = if let (Node::Out(i), Node::In(j)) = arc {
                self.k[i as usize - 1][j as usize - 1]
            } else {
                None
            };
            assert_eq!(shipment.distance, distance);
            assert!(shipment.amount > 0 && carried.insert(arc, shipment.amount).is_none());
            let feeder = match arc.0 {
                Node::Out(i) => (Node::In(i), arc.0),
                source => (Node::Supply, source),
            };
            *carried.entry(feeder).or_default() += shipment.amount;
        }
        let mut balance = BTreeMap::<Node, i64>::new();
        for (arc, &amount) in &carried {
            assert!(amount <= arcs[arc], "{arc:?} is over its capacity");
            *balance.entry(arc.0).or_default() -= amount as i64;
            *balance.entry(arc.1).or_default() += amount as i64;
        }
        assert_eq!(balance.remove(&Node::Base).unwrap_or(0), probe.flow as i64);
        assert!(balance.iter().all(|(&node, &net)| net == 0 || node == Node::Supply), "cargo is lost");
        while !carried.is_empty() {
            let (receivers, before): (BTreeSet<Node>, _) =
                (carried.keys().map(|arc| arc.1).collect(), carried.len());
            carried.retain(|arc, _| receivers.contains(&arc.0));
            assert!(carried.len() < before, "cargo goes round in a circle");
        }
        assert_eq!(probe.cut.is_some(), probe.flow < self.demand());
        if let Some(cut) = &probe.cut {
            assert_eq!((self.cut_arcs(probe).values().sum::<u64>(), cut.capacity), (probe.flow, probe.flow));
        }
        assert_eq!((probe.demand, &probe.stranded), (self.demand(), &self.stranded(probe.v)));
        assert_eq!(probe.feasible, probe.cut.is_none() && probe.stranded.is_empty());
    }

    /// The arcs that leave the supply's side of the probe's cut.
    pub fn cut_arcs(&self, probe: &Probe) -> Arcs {
        let cut = probe.cut.as_ref().unwrap();
        self.arcs(probe.v)
            .into_iter()
            .filter(|(arc, _)| is_inside(cut, arc.0) && !is_inside(cut, arc.1))
            .collect()
    }

    /// Each path is a shortest one with room at its time, and together they make the probe's flow.
    pub fn check_trace(&self, trace: &Trace, probe: &Probe) {
        let mut room = self.arcs(probe.v);
        for step in &trace.steps {
            assert_eq!(step.path.len(), shortest_path(&room).unwrap().len());
            assert_eq!((step.path[0], step.path[step.path.len() - 1]), (Node::Supply, Node::Base));
            assert_eq!(step.path.windows(2).map(|arc| room[&(arc[0], arc[1])]).min(), Some(step.amount));
            augment(&mut room, &step.path, step.amount);
        }
        for pair in trace.steps.windows(2) {
            assert_eq!(pair[1].phase, pair[0].phase + u32::from(pair[1].path.len() > pair[0].path.len()));
        }
        assert!(trace.complete);
        assert_eq!(trace.steps.iter().map(|step| step.amount).sum::<u64>(), probe.flow);
    }

    /// Proves the solver's answer from its plan and cut, and checks every step of its search.
    pub fn check_solver(&self, solver: &Solver) -> Option<u64> {
        let (solution, candidates) = (solver.solve(), self.candidates());
        assert_eq!(solution.candidate_count, candidates.len());
        let (mut low, mut high) = (0, candidates.len());
        for step in &solution.steps {
            let middle = (low + high) / 2;
            let probe = solver.probe(step.v.into());
            self.check_probe(&probe);
            assert_eq!((step.low, step.high, step.v), (low, high, candidates[middle]));
            assert_eq!((step.flow, step.feasible), (probe.flow, probe.feasible));
            if step.feasible { high = middle } else { low = middle + 1 }
        }
        assert_eq!((low, solution.answer), (high, candidates.get(high).copied()));
        let below = high.checked_sub(1).map(|index| candidates[index]);
        for (probe, v, feasible) in [(&solution.plan, solution.answer, true), (&solution.proof, below, false)]
        {
            assert_eq!(probe.as_ref().map(|p| (p.v, p.feasible)), v.map(|v| (v as f64, feasible)));
            probe.iter().for_each(|probe| self.check_probe(probe));
        }
        // Every maximum flow gives the same cut.
        if let Some((proof, v)) = solution.proof.zip(below) {
            assert_eq!(proof.cut, solver.probe(v.into()).cut);
        }
        solution.answer
    }
}

pub fn max_flow(mut room: Arcs) -> u64 {
    let mut total = 0;
    while let Some(path) = shortest_path(&room) {
        let amount = path.windows(2).map(|arc| room[&(arc[0], arc[1])]).min().unwrap();
        augment(&mut room, &path, amount);
        total += amount;
    }
    total
}

pub fn is_inside(cut: &Cut, node: Node) -> bool {
    match node {
        Node::Supply => true,
        Node::Source(s) => cut.sources.contains(&s),
        Node::In(i) => cut.islands_in.contains(&i),
        Node::Out(i) => cut.islands_out.contains(&i),
        Node::Base => false,
    }
}

fn shortest_path(room: &Arcs) -> Option<Vec<Node>> {
    let (mut parent, mut queue) = (BTreeMap::new(), VecDeque::from([Node::Supply]));
    while let Some(node) = queue.pop_front() {
        for (&(_, next), &left) in room.range((node, Node::Supply)..=(node, Node::Base)) {
            if left > 0 && next != Node::Supply && !parent.contains_key(&next) {
                parent.insert(next, node);
                queue.push_back(next);
            }
        }
    }
    parent.get(&Node::Base)?;
    let mut path: Vec<Node> =
        std::iter::successors(Some(Node::Base), |node| parent.get(node).copied()).collect();
    path.reverse();
    Some(path)
}

fn augment(room: &mut Arcs, path: &[Node], amount: u64) {
    for arc in path.windows(2) {
        *room.get_mut(&(arc[0], arc[1])).unwrap() -= amount;
        *room.entry((arc[1], arc[0])).or_default() += amount;
    }
}
