//! Tests the description of each number that the editor's tooltip shows.

use crate::{LUOGU_SAMPLE, SAMPLE};
use sealift::internal::{Meaning, Meaning::*, name_number};

/// Points at every offset of `text`, and returns the meaning of each number in order.
fn meanings(text: &str) -> Vec<(Meaning, usize)> {
    let mut named: Vec<_> = (0..text.len() + 2).filter_map(|offset| name_number(text, offset)).collect();
    named.dedup();
    named.iter().map(|number| (number.meaning, number.owner)).collect()
}

#[test]
fn every_number_of_either_format_is_named() {
    let header = |meanings: &[Meaning]| meanings.iter().map(|&meaning| (meaning, 0)).collect::<Vec<_>>();
    let standard = meanings(SAMPLE);
    assert_eq!(standard.len(), SAMPLE.split_whitespace().count());
    assert_eq!(
        standard[..6],
        header(&[SourceCount, IslandCount, RouteCount, SharedStorage, SharedLimit, SpecialCount])
    );
    assert_eq!(
        standard[6..11],
        [(Cargo, 1), (Cargo, 2), (SpecialCargo, 3), (ListLength, 1), (ListedSource, 1)]
    );
    assert_eq!(
        standard[16..22],
        [(ExitCount, 0), (Exit, 0), (Exit, 0), (RouteEnd, 1), (RouteEnd, 1), (RouteCost, 1)]
    );
    let luogu = meanings(LUOGU_SAMPLE);
    assert_eq!(luogu[..4], header(&[SourceCount, IslandCount, SpecialCount, RouteCount]));
    assert_eq!(luogu[5..8], [(Cargo, 2), (SpecialCargo, 3), (Storage, 1)]);
    assert_eq!(luogu[12..16], [(Limit, 3), (ListLength, 1), (ListedSource, 1), (ExitFlag, 1)]);
}

#[test]
fn line_breaks_and_comments_change_no_meaning() {
    assert_eq!(meanings(&SAMPLE.replace('\n', " ")), meanings(SAMPLE));
    let commented = format!("# 🚢 12 货\n{SAMPLE}");
    assert_eq!(meanings(&commented), meanings(SAMPLE));
    assert_eq!(name_number(&commented, 10).map(|number| (number.start, number.end)), Some((10, 11)));
    assert!(meanings("no input").is_empty());
}
