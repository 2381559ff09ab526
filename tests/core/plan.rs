//! The plan is the proof's flow and then some, so that the sum across the cut comes to the demand.

use crate::instance::Instance;
use crate::literal::{Literal, is_inside, max_flow};
use crate::solved;
use fastrand::Rng;
use sealift::{NetworkNode as Node, Place, Probe, Shipment};

fn arc_of(shipment: &Shipment) -> (Node, Node) {
    match (shipment.from, shipment.to) {
        (Place::Source(source), Place::Island(to)) => (Node::Source(source), Node::In(to)),
        (Place::Island(from), Place::Island(to)) => (Node::Out(from), Node::In(to)),
        (Place::Island(from), Place::Base) => (Node::Out(from), Node::Base),
        other => panic!("a shipment {other:?}"),
    }
}

/// Whether the new pairs carry exactly what was short across the cut, and nothing goes back across it.
fn adds_up(plan: &Probe, proof: &Probe) -> bool {
    let cut = proof.cut.as_ref().unwrap();
    let mut added = 0;
    for shipment in &plan.shipments {
        let (from, to) = arc_of(shipment);
        match (is_inside(cut, from), is_inside(cut, to)) {
            (false, true) => return false,
            (true, false) if shipment.distance == Some(plan.v as u64) => added += shipment.amount,
            _ => {}
        }
    }
    added == proof.demand - proof.flow
}

/// Whether any plan adds up: one in which the old arcs of the cut are full and no arc back across it is used.
///
/// This is the usual reduction for lower bounds. An arc that must be full is replaced by one from its tail to the
/// base and one from the supply to its head, and then all arcs out of the supply must fill.
fn could_add_up(literal: &Literal, plan: &Probe, proof: &Probe) -> bool {
    let cut = proof.cut.as_ref().unwrap();
    let old_arcs = literal.cut_arcs(proof);
    let mut arcs = literal.arcs(plan.v);
    arcs.retain(|arc, _| !old_arcs.contains_key(arc) && (is_inside(cut, arc.0) || !is_inside(cut, arc.1)));
    let mut required = plan.demand;
    for (&(from, to), &capacity) in &old_arcs {
        if from != Node::Supply {
            *arcs.entry((from, Node::Base)).or_default() += capacity;
        }
        if to != Node::Base {
            *arcs.entry((Node::Supply, to)).or_default() += capacity;
        }
        required += capacity * u64::from(from != Node::Supply && to != Node::Base);
    }
    max_flow(arcs) == required
}

#[test]
fn the_plan_adds_up_whenever_any_plan_can() {
    let (mut with_cut, mut with_ties, mut impossible) = (0, 0, 0);
    for seed in 0..20_000 {
        let mut rng = Rng::with_seed(seed);
        let mut instance = Instance::random(&mut rng, 9);
        // So few different costs make ties common.
        instance.routes.iter_mut().for_each(|route| route.2 = rng.u64(1..4));
        let solution = solved(&instance.text());
        let (Some(plan), Some(proof)) = (&solution.plan, &solution.proof) else { continue };
        let Some(cut) = &proof.cut else {
            assert_eq!(plan.shipments, proof.shipments, "seed {seed}");
            continue;
        };
        let literal = Literal::new(&instance);
        literal.check_probe(plan);
        let old_arcs = literal.cut_arcs(proof);
        let crossing =
            literal.arcs(plan.v).into_keys().filter(|arc| is_inside(cut, arc.0) && !is_inside(cut, arc.1));
        let new_pairs = crossing.filter(|arc| !old_arcs.contains_key(arc)).count();
        with_cut += 1;
        with_ties += usize::from(new_pairs > 1);
        if !adds_up(plan, proof) {
            assert!(new_pairs > 1 && !could_add_up(&literal, plan, proof), "seed {seed}");
            impossible += 1;
        }
        let decisive = solution.decisive.unwrap();
        let pair = (Node::Out(decisive.from), Node::In(decisive.to));
        assert!(is_inside(cut, pair.0) && !is_inside(cut, pair.1), "seed {seed}");
        assert!(plan.shipments.iter().any(|shipment| arc_of(shipment) == pair), "seed {seed}");
    }
    println!("{with_cut} inputs have a cut, {with_ties} have ties, and in {impossible} no plan adds up");
    assert!(with_ties > 2000 && impossible * 100 < with_cut, "{with_cut} {with_ties} {impossible}");
}

/// Every shipment carries at most 1. At V = 1, island 2 fills its shipment to exit 3. At V = 5, island 1 can
/// reach only exit 3, so island 2 must give that exit up and use exits 4 and 5.
#[test]
fn a_plan_may_have_to_recross_the_cut() {
    let text =
        "2 5 0 4\n1 2\n9 9 1 9 9\n1 1 1 1 1\n1 1 0\n1 2 0\n0 1\n0 1\n0 1\n2 3 1\n1 3 5\n2 4 5\n2 5 5\n";
    let solution = solved(text);
    let (plan, proof) = (solution.plan.unwrap(), solution.proof.unwrap());
    let instance = Instance::read(text);
    let literal = Literal::new(&instance);
    literal.check_probe(&plan);
    assert_eq!((solution.answer, proof.flow, plan.flow), (Some(5), 1, 3));
    assert!(!could_add_up(&literal, &plan, &proof));
}
