//! What the page says about a probe is checked against the probe itself, and against the literal solver.

use crate::canvas::frame;
use crate::instance::Instance;
use crate::literal::Literal;
use crate::solving::for_random_instances;
use sealift::internal::{self, ArcKind, Frame, FrameRequest, NodeKind, PlaceId};
use sealift::{NetworkNode as Node, Solver};
use std::collections::BTreeMap;

#[test]
fn the_parts_of_a_bottleneck_are_the_arcs_of_the_cut() {
    let mut kinds_seen = [false; 5];
    for_random_instances(1500, 9, |literal, solver, rng| {
        let v = rng.choice(literal.candidates()).unwrap();
        let (probe, outcome) = (solver.probe(v.into()), solver.run_afresh(v.into()));
        let bottleneck = internal::bottleneck(solver, &solver.search(&mut |_, _| {}), &outcome);
        assert_eq!(bottleneck.stranded.count, probe.stranded.len());
        let Some(cut) = &probe.cut else { return assert!(bottleneck.parts.is_empty()) };
        let mut expected = BTreeMap::new();
        for (arc, capacity) in literal.cut_arcs(&probe) {
            let kind = match arc {
                (Node::Supply, _) if capacity == 0 => continue,
                (Node::Supply, _) => ArcKind::Cargo,
                (Node::Source(_), _) => ArcKind::Loading,
                (Node::In(_), _) => ArcKind::Storage,
                (_, Node::Base) => ArcKind::Delivery,
                _ => ArcKind::Shipment,
            };
            let (count, total) = expected.entry(kind as usize).or_insert((0, 0));
            (*count, *total, kinds_seen[kind as usize]) = (*count + 1, *total + capacity, true);
        }
        let parts = bottleneck.parts.iter().map(|part| (part.kind as usize, (part.count, part.total)));
        assert_eq!(parts.collect::<BTreeMap<_, _>>(), expected);

        // The shortest closed crossing is the first V at which this same cut lets more through.
        let capacity_at =
            |v: u64| literal.cut_arcs(&sealift::Probe { v: v as f64, ..probe.clone() }).values().sum::<u64>();
        let widening =
            literal.candidates().into_iter().find(|&larger| larger > v && capacity_at(larger) > cut.capacity);
        assert_eq!(bottleneck.closed.shortest.first().map(|pair| pair.k), widening);
        let islands = 1..=literal.k.len() as u32;
        let pairs = islands.clone().flat_map(|from| islands.clone().map(move |to| [from, to]));
        let across =
            pairs.filter(|[from, to]| cut.islands_out.contains(from) && !cut.islands_in.contains(to));
        let mut closed: Vec<u64> = across
            .filter(|&[from, _]| {
                internal::place_facts(solver, &outcome, None, PlaceId::new(from as usize - 1)).shipment_limit
                    != "0"
            })
            .filter_map(|[from, to]| literal.k[from as usize - 1][to as usize - 1].filter(|&k| k > v))
            .collect();
        closed.sort();
        assert_eq!(bottleneck.closed.tied_count, closed.iter().filter(|&&k| k == closed[0]).count());
        closed.truncate(3);
        assert_eq!(bottleneck.closed.shortest.iter().map(|pair| pair.k).collect::<Vec<_>>(), closed);
    });
    assert_eq!(kinds_seen, [true; 5]);
}

#[test]
fn each_cause_of_an_impossible_input_is_told_apart() {
    let cause = |text: &str| {
        let solver = Solver::new(text).unwrap();
        let outcome = solver.run_afresh(internal::summary(&solver).largest_candidate.into());
        let why = internal::bottleneck(&solver, &solver.search(&mut |_, _| {}), &outcome);
        assert!(why.closed.shortest.is_empty());
        let limits: Vec<_> = why.parts.iter().map(|part| part.kind).collect();
        (why.unlisted.first, why.cut_off.first, limits, why.stranded.first)
    };
    assert_eq!(cause("1 1 0 5 5 0\n5\n0\n1 1\n"), (vec![1], vec![], vec![], vec![]));
    assert_eq!(cause("1 2 0 5 5 0\n5\n1 1\n0\n1 2\n"), (vec![], vec![1], vec![], vec![]));
    assert_eq!(cause("1 1 0 4 5 0\n5\n1 1\n1 1\n"), (vec![], vec![], vec![ArcKind::Storage], vec![]));
    assert_eq!(cause("2 1 0 9 4 0\n3 3\n2 1 2\n1 1\n"), (vec![], vec![], vec![ArcKind::Delivery], vec![]));
    assert_eq!(cause("1 2 1 0\n1 1\n1 1\n1 1\n1 1 1\n1 2 0\n"), (vec![], vec![], vec![], vec![2]));
}

#[test]
fn the_curve_is_the_flow_at_its_candidates() {
    let mut sampled = 0;
    for_random_instances(60, 22, |literal, solver, _| {
        let candidates = literal.candidates();
        let curve = internal::curve(solver, &solver.search(&mut |_, _| {}));
        assert_eq!((curve[0].index, curve[curve.len() - 1].index), (0, candidates.len() - 1));
        assert!(curve.len() == candidates.len() || (candidates.len() > 64 && curve.len() <= 64));
        assert!(curve.windows(2).all(|pair| pair[0].index < pair[1].index));
        assert!(literal.answer().is_none_or(|answer| curve.iter().any(|point| point.v == answer)));
        for point in &curve {
            assert_eq!((point.v, point.flow), (candidates[point.index], solver.probe(point.v.into()).flow));
            assert_eq!(internal::candidate_index(solver, point.v), point.index);
        }
        sampled += usize::from(candidates.len() > 64);
    });
    assert!(sampled > 3);
}

/// The arcs of a frame's diagram, as flow and capacity.
fn diagram_arcs(frame: &Frame, instance: &Instance) -> BTreeMap<(Node, Node), (u64, u64)> {
    let diagram = frame.diagram.as_ref().unwrap();
    let name = |index: usize| {
        let number = diagram.nodes[index].place.index() as u32 + 1;
        match diagram.nodes[index].kind {
            NodeKind::Supply => Node::Supply,
            NodeKind::Source => Node::Source(number - instance.lists.len() as u32),
            NodeKind::In => Node::In(number),
            NodeKind::Out => Node::Out(number),
            NodeKind::Base => Node::Base,
        }
    };
    diagram
        .arcs
        .iter()
        .map(|arc| ((name(arc.ends[0]), name(arc.ends[1])), (arc.flow, arc.capacity)))
        .collect()
}

#[test]
fn each_event_shows_the_network_after_the_traces_paths_so_far() {
    for seed in 0..500 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let instance = Instance::random(&mut rng, 7);
        let (literal, solver) = (Literal::new(&instance), Solver::new(&instance.text()).unwrap());
        let v = rng.choice(literal.candidates()).unwrap();
        let mut expected: BTreeMap<_, _> =
            literal.arcs(v as f64).into_iter().map(|(arc, capacity)| (arc, (0, capacity))).collect();
        for (index, step) in solver.trace(v.into()).steps.iter().enumerate() {
            for leg in step.path.windows(2) {
                match expected.get_mut(&(leg[0], leg[1])) {
                    Some((flow, _)) => *flow += step.amount,
                    None => expected.get_mut(&(leg[1], leg[0])).unwrap().0 -= step.amount,
                }
            }
            let event = Some(index + step.phase as usize);
            let frame =
                frame(&solver, v, FrameRequest { event, has_network: true, ..FrameRequest::default() });
            assert_eq!(diagram_arcs(&frame, &instance), expected, "seed {seed}");
            let diagram = frame.diagram.unwrap();
            assert_eq!(diagram.arcs.iter().filter(|arc| arc.on_path.is_some()).count(), step.path.len() - 1);
            assert_eq!(frame.levels.last(), Some(&(step.path.len() as u32 - 1)));
        }
    }
}

#[test]
fn pointing_lights_the_islands_within_v_and_the_path_behind_k() {
    for_random_instances(300, 12, |literal, solver, rng| {
        let (v, islands) = (rng.choice(literal.candidates()).unwrap(), literal.k.len());
        let (outcome, from, to) = (solver.run_afresh(v.into()), rng.usize(..islands), rng.usize(..islands));
        let mut lit =
            frame(solver, v, FrameRequest { focus: Some(PlaceId::new(from)), ..FrameRequest::default() }).lit;
        lit.sort();
        assert_eq!(
            lit,
            (0..islands)
                .filter(|&other| literal.k[from][other].is_some_and(|k| k <= v))
                .map(PlaceId::new)
                .collect::<Vec<_>>()
        );
        assert_eq!(internal::place_facts(solver, &outcome, None, PlaceId::new(from)).within + 1, lit.len());

        let course = frame(
            solver,
            v,
            FrameRequest { pair: Some([from, to].map(PlaceId::new)), ..FrameRequest::default() },
        )
        .course;
        let cost = |leg: &[PlaceId]| {
            internal::neighbours(solver, leg[0])
                .routes
                .iter()
                .find(|r| r[0] == leg[1].index() as u64 + 1)
                .unwrap()[1]
        };
        assert_eq!((!course.is_empty()).then(|| course.windows(2).map(cost).sum()), literal.k[from][to]);
    });
}
