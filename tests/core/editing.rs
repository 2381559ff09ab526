//! Tests that an edit rewrites only the affected numbers, and that an outline names each line's record.

use crate::instance::Instance;
use crate::{LUOGU_SAMPLE, SAMPLE, solved, with_line};
use fastrand::Rng;
use sealift::internal::{Edit, Record, edit, header_limits, outline};

/// Makes a random change to `instance`, and returns the edit that should do the same to its text.
pub fn change(instance: &mut Instance, rng: &mut Rng) -> Edit {
    let (islands, sources) = (instance.lists.len(), instance.cargo.len() + instance.special.len());
    let listable = if instance.luogu { sources } else { instance.cargo.len() };
    let [a, b, source] = [islands, islands, sources].map(|count| rng.usize(..count.max(1)));
    let (island, value, is_added) = (a as u64 + 1, rng.u64(0..50), rng.u8(0..3) > 0);
    let set_member = |list: &mut Vec<usize>, member: usize| match list.contains(&member) {
        false if is_added => list.push(member),
        _ => list.retain(|&other| is_added || other != member),
    };
    let one_or_all = (islands > 0 && rng.bool()).then_some(island);
    let set_limit = |limits: &mut Vec<u64>, is_luogu: bool| match one_or_all {
        Some(_) if is_luogu => limits[a] = value,
        _ => limits.fill(value),
    };
    let special_index = source.checked_sub(instance.cargo.len());
    match rng.u8(0..15) {
        0 if sources > 0 => {
            *special_index
                .map_or_else(|| &mut instance.cargo[source], |index| &mut instance.special[index]) = value;
            Edit::Cargo { source: source as u64 + 1, amount: value }
        }
        1 => {
            set_limit(&mut instance.w, instance.luogu);
            instance.shared.0 = value;
            Edit::Storage { island: one_or_all, w: value }
        }
        2 => {
            set_limit(&mut instance.d, instance.luogu);
            instance.shared.1 = value;
            Edit::ShipmentLimit { island: one_or_all, d: value }
        }
        3..=5 if islands > 0 => {
            let mut cost = is_added.then_some(value);
            instance.routes.retain_mut(|route| {
                ![(a, b), (b, a)].contains(&(route.0, route.1))
                    || cost.take().map(|new| route.2 = new).is_some()
            });
            instance.routes.extend(cost.map(|cost| (a, b, cost)));
            Edit::Route { ends: [island, b as u64 + 1], cost: is_added.then_some(value) }
        }
        6 if islands > 0 && source < listable => {
            set_member(&mut instance.lists[a], source);
            Edit::Link { source: source as u64 + 1, island, is_listed: is_added }
        }
        7 if islands > 0 => {
            set_member(&mut instance.exits, a);
            Edit::Exit { island, is_exit: is_added }
        }
        8 if islands > 0 => {
            _ = (instance.lists.remove(a), instance.w.remove(a), instance.d.remove(a));
            remove_and_renumber(&mut instance.exits, a);
            let renumbered = |other: usize| other - usize::from(other > a);
            let kept = instance.routes.iter().filter(|route| route.0 != a && route.1 != a);
            instance.routes = kept.map(|&(u, v, cost)| (renumbered(u), renumbered(v), cost)).collect();
            Edit::RemoveIsland(island)
        }
        9 if sources > 0 => {
            _ = special_index
                .map_or_else(|| instance.cargo.remove(source), |index| instance.special.remove(index));
            instance.lists.iter_mut().for_each(|list| remove_and_renumber(list, source));
            Edit::RemoveSource(source as u64 + 1)
        }
        10 | 11 => {
            let is_special = rng.bool();
            let added = if is_special { sources } else { instance.cargo.len() };
            if is_special { &mut instance.special } else { &mut instance.cargo }.push(value);
            instance.lists.iter_mut().flatten().for_each(|other| *other += usize::from(*other >= added));
            if one_or_all.is_some() && (instance.luogu || !is_special) {
                instance.lists[a].push(added);
            }
            Edit::AddSource { amount: value, is_special, island: one_or_all }
        }
        _ => {
            instance.lists.push(vec![]);
            let (w, d) = if instance.luogu { (10, 10) } else { instance.shared };
            instance.w.push(instance.w.last().copied().unwrap_or(w));
            instance.d.push(instance.d.last().copied().unwrap_or(d));
            Edit::AddIsland
        }
    }
}

fn remove_and_renumber(list: &mut Vec<usize>, removed: usize) {
    list.retain(|&member| member != removed);
    list.iter_mut().for_each(|member| *member -= usize::from(*member > removed));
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
        text.replace("1 2 1 1e1", "1 3 1 1e1").replace("# east\n", "# east\n0\n")
    );
    assert_eq!(
        solved(&edit(&SAMPLE.replace('\n', " "), Edit::Route { ends: [4, 5], cost: Some(1) }).unwrap())
            .answer,
        Some(8)
    );
}

/// With only the 10 replaced, the numbers would fit both formats.
#[test]
fn a_text_that_would_be_misread_after_an_edit_is_written_afresh_with_its_comments() {
    let edited = edit("0 1 0 0 1 10 0 0 // one line\n", Edit::ShipmentLimit { island: None, d: 0 });
    assert_eq!(edited.unwrap(), "// one line\n0 1 0 0\n1\n0\n0 0\n");
}

#[test]
fn a_comment_outlives_its_record() {
    let text = "1 2 1 9 5 0\n5\n1 1\n0\n1 2\n1 2 7 # the only route\n";
    assert_eq!(
        edit(text, Edit::Route { ends: [1, 2], cost: None }).unwrap(),
        "1 2 0 9 5 0\n5\n1 1\n0\n1 2\n# the only route\n"
    );
}

#[test]
fn an_edit_past_a_limit_is_refused() {
    let too_much = Edit::AddSource { amount: sealift::limits::CARGO, is_special: false, island: None };
    let crowded = format!("0 5000 0 1 1 0\n{}0\n", "0\n".repeat(5000));
    assert!(edit(SAMPLE, too_much).is_err() && edit(&crowded, Edit::AddIsland).is_err());
    assert!(edit(&crowded, Edit::RemoveIsland(1)).is_ok());
}

#[test]
fn the_header_gives_its_limits_before_there_is_an_island() {
    assert_eq!([header_limits("0 0 0 7 3 0\n0\n"), header_limits(LUOGU_SAMPLE)], [Some([7, 3]), None]);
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
        Edit::RemoveSource(4),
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
