//! Tests that an edit rewrites only the affected numbers, and that an outline names each line's record.

use crate::instance::Instance;
use crate::{LUOGU_SAMPLE, SAMPLE, solved, with_line};
use fastrand::Rng;
use sealift::internal::{Edit, Record, edit, outline};

/// Makes a random change to `instance`, and returns the edit that should do the same to its text.
fn change(instance: &mut Instance, rng: &mut Rng) -> Edit {
    let (a, b, value) =
        (rng.usize(..instance.lists.len()), rng.usize(..instance.lists.len()), rng.u64(0..50));
    let (island, source, is_added) = (a as u64 + 1, rng.usize(..instance.cargo.len()), rng.bool());
    let set_member = |list: &mut Vec<usize>, member: usize| match list.contains(&member) {
        false if is_added => list.push(member),
        _ => list.retain(|&other| is_added || other != member),
    };
    match rng.u8(0..9) {
        0 => {
            instance.cargo[source] = value;
            Edit::Cargo { source: source as u64 + 1, amount: value }
        }
        1 if !instance.special.is_empty() => {
            instance.special[0] = value;
            Edit::Cargo { source: instance.cargo.len() as u64 + 1, amount: value }
        }
        1 | 2 => {
            (instance.w[a], instance.shared.0) = (value, value);
            Edit::Storage { island, w: value }
        }
        3 => {
            (instance.d[a], instance.shared.1) = (value, value);
            Edit::ShipmentLimit { island, d: value }
        }
        4 => {
            let mut cost = is_added.then_some(value);
            instance.routes.retain_mut(|route| {
                ![(a, b), (b, a)].contains(&(route.0, route.1))
                    || cost.take().map(|new| route.2 = new).is_some()
            });
            instance.routes.extend(cost.map(|cost| (a, b, cost)));
            Edit::Route { ends: [island, b as u64 + 1], cost: is_added.then_some(value) }
        }
        5 => {
            set_member(&mut instance.lists[a], source);
            Edit::Link { source: source as u64 + 1, island, is_listed: is_added }
        }
        6 => {
            set_member(&mut instance.exits, a);
            Edit::Exit { island, is_exit: is_added }
        }
        7 => {
            instance.lists.push(vec![]);
            [&mut instance.w, &mut instance.d]
                .into_iter()
                .for_each(|values| values.push(values[values.len() - 1]));
            Edit::AddIsland
        }
        _ => {
            _ = (instance.lists.remove(a), instance.w.remove(a), instance.d.remove(a));
            let renumbered = |other: usize| other - usize::from(other > a);
            instance.exits =
                instance.exits.iter().filter(|&&exit| exit != a).map(|&exit| renumbered(exit)).collect();
            let kept = instance.routes.iter().filter(|route| route.0 != a && route.1 != a);
            instance.routes = kept.map(|&(u, v, cost)| (renumbered(u), renumbered(v), cost)).collect();
            Edit::RemoveIsland(island)
        }
    }
}

#[test]
fn an_edit_gives_the_text_of_the_changed_problem() {
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let mut instance = Instance::random(&mut rng, 5);
        let before = instance.text();
        let change = change(&mut instance, &mut rng);
        assert_eq!(edit(&before, change).unwrap(), instance.text(), "{change:?} on {before:?}");
    }
}

#[test]
fn comments_headings_and_spelling_survive() {
    let text =
        "Input\n1 2 1 1e1 5 0 # header\n5\n1 1 // west\n0 # east\n1 2\n1 2 7 # the only route\nOutput\n7\n";
    assert_eq!(
        edit(text, Edit::Route { ends: [2, 1], cost: Some(3) }).unwrap(),
        text.replace("1 2 7 #", "1 2 3 #")
    );
    assert_eq!(
        edit(text, Edit::AddIsland).unwrap(),
        text.replace("1 2 1 1e1", "1 3 1 10").replace("# east\n", "# east\n0\n")
    );
    assert_eq!(
        solved(&edit(&SAMPLE.replace('\n', " "), Edit::Route { ends: [4, 5], cost: Some(1) }).unwrap())
            .answer,
        Some(8)
    );
}

/// The expected output is on the last island's line, so inserting a line after it would change the meaning.
#[test]
fn a_text_that_would_be_misread_after_an_edit_is_written_afresh() {
    assert_eq!(edit("00\n0\n0\n0 0\n", Edit::AddIsland).unwrap(), "0 1 0 0\n1\n1\n0 0\n");
}

#[test]
fn editing_a_short_input_completes_it() {
    let edited =
        edit("2 2 1 10 10 1\n5 5\n3\n1 1\n2 1 2\n1 2 4\n", Edit::Route { ends: [1, 2], cost: Some(6) })
            .unwrap();
    let solution = solved(&edited);
    assert_eq!((solution.candidate_count, solution.warnings), (2, vec![]), "{edited:?}");
}

#[test]
fn an_edit_of_something_absent_changes_nothing() {
    for change in [
        Edit::RemoveIsland(0),
        Edit::RemoveIsland(9),
        Edit::Cargo { source: 9, amount: 1 },
        Edit::Link { source: 0, island: 1, is_listed: true },
    ] {
        assert_eq!(edit(LUOGU_SAMPLE, change).unwrap(), LUOGU_SAMPLE);
    }
}

#[test]
fn the_outline_names_each_line_up_to_the_mistake() {
    let lines = |text: &str| outline(text).iter().map(|entry| (entry.line, entry.record)).collect::<Vec<_>>();
    let whole = lines(&format!("Sample Input\r\n\r\n{SAMPLE}"));
    assert_eq!(
        (whole.len(), whole[0], whole[10], whole[8]),
        (14, (3, Record::Header), (13, Record::Route(1)), (11, Record::Exits))
    );
    assert_eq!(lines(&with_line(SAMPLE, 11, "2 3")).last(), Some(&(11, Record::Route(1))));
    assert_eq!(lines("no numbers"), []);
}
