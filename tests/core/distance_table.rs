//! `distances_from`, and the table of the Distances view, against the literal solver's Floyd–Warshall.

use crate::SAMPLE;
use crate::solving::for_random_instances;
use sealift::internal::{self, PlaceId};
use sealift::{DistancesError, IslandError, Solver};

/// Islands in a row, one apart. Counted from 0, the island at each position is 7 times that position, modulo `count`.
fn shuffled_row(count: usize) -> Solver {
    let island = |position: usize| position * 7 % count + 1;
    let routes: String = (1..count).map(|at| format!("{} {} 1\n", island(at - 1), island(at))).collect();
    let lists = "0\n".repeat(count - 1);
    Solver::new(&format!("1 {count} {} 5 5 0\n5\n1 1\n{lists}1 2\n{routes}", count - 1)).unwrap()
}

#[test]
fn rows_cells_counts_and_paths_match_the_literal_distances() {
    for_random_instances(200, 30, |literal, solver, rng| {
        let count = literal.k.len();
        for (island, row) in (1..).zip(&literal.k) {
            assert_eq!(&solver.distances_from(island).unwrap(), row);
        }
        let table = internal::distance_table(solver, None);
        assert_eq!(table.islands.len(), count);
        for (from, row) in table.islands.iter().zip(&table.rows) {
            let expected: Vec<_> =
                table.islands.iter().map(|to| literal.k[from.index()][to.index()]).collect();
            assert_eq!(row, &expected);
        }
        let candidates = literal.candidates();
        let v = candidates[rng.usize(..candidates.len())];
        let pairs = (0..count).flat_map(|from| &literal.k[from][..from]);
        assert_eq!(internal::open_pair_count(solver, v), pairs.flatten().filter(|&&k| k <= v).count());

        let [from, to] = [(); 2].map(|()| rng.usize(..count.max(1)));
        if let Some(path) = internal::path_between(solver, [from, to].map(PlaceId::new)) {
            assert_eq!((!path.islands.is_empty()).then(|| path.costs.iter().sum()), literal.k[from][to]);
        } else {
            assert_eq!(count, 0);
        }
        assert!(internal::path_between(solver, [0, count].map(PlaceId::new)).is_none());
    });
}

#[test]
fn an_island_that_does_not_exist_is_an_error() {
    for island in [0, 6, u32::MAX] {
        let expected = DistancesError::Island(IslandError { islands: 5 });
        assert_eq!(sealift::distances_from(SAMPLE, island), Err(expected));
    }
    assert!(matches!(sealift::distances_from("1 2 x", 1), Err(DistancesError::Input(_))));
}

#[test]
fn a_heat_map_puts_near_islands_side_by_side() {
    let table = internal::distance_table(&shuffled_row(40), None);
    assert!(table.is_ordered_by_distance);
    assert!((1..40).all(|row| table.rows[row][row - 1] == Some(1)));
    assert!(internal::distance_table(&shuffled_row(24), None).islands.is_sorted());
}

#[test]
fn a_sample_has_distinct_islands_and_the_wanted_pair() {
    let wanted = [1, 2].map(PlaceId::new);
    let mut islands = internal::distance_table(&shuffled_row(300), Some(wanted)).islands;
    islands.sort_unstable();
    islands.dedup();
    assert_eq!(islands.len(), 100);
    assert!(wanted.iter().all(|island| islands.contains(island)));
}
