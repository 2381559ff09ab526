//! Lays out the flow network as a textbook would: from S on the left to T on the right, with few crossings.
//!
//! Each source and island stands in a cell of a small grid. Simulated annealing moves them about, to lower a cost
//! that counts crossings, arcs that run backwards, and arcs that run through a node.

use crate::explain::Side;
use crate::random::Random;
use crate::view::geometry::{Point, point, segments_cross};
use serde::{Deserialize, Serialize};

/// An island covers two columns and two rows, so that neighbours can stand half a step apart.
const ROWS: usize = 9;
/// The usual sizes on screen, in pixels. The cost is measured in them.
const COLUMN_WIDTH: f32 = 74.0;
const ROW_HEIGHT: f32 = 40.0;
const HALF_ISLAND: f32 = 30.0;
const GAP_AT_EACH_END: f32 = 120.0;
const CLEARANCE: f32 = 24.0;
const ROOM_FOR_THE_CUT: f32 = 50.0;
/// A shorter arc has no room for its label.
const MIN_ARC_LENGTH: f32 = 75.0;

const CROSSING_COST: f32 = 5.0;
const THROUGH_A_NODE_COST: f32 = 7.0;
const BACKWARDS_COST: f32 = 3.0;
const WRONG_SIDE_OF_THE_CUT_COST: f32 = 1.5;
const COST_PER_PIXEL_OF_LENGTH: f32 = 0.004;
const COST_PER_PIXEL_OF_RISE: f32 = 0.005;
const COST_PER_PIXEL_TOO_SHORT: f32 = 0.04;
const COST_PER_PIXEL_OFF_CENTRE: f32 = 0.001;

const RUNS: u64 = 3;
const MOVES_PER_PLACE: usize = 220;
const START_TEMPERATURE: f32 = 4.0;
const END_TEMPERATURE: f32 = 0.03;

/// Places are numbered sources first, then islands, then T.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct NetworkGraph {
    pub sources: usize,
    /// Each island's side of the cut.
    pub islands: Vec<Side>,
    /// The two places of an arc, and from 0 to 1 how much it matters that the arc is easy to follow.
    pub arcs: Vec<([usize; 2], f32)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// It is 0 for a source.
    pub column: usize,
    pub row: usize,
}

/// Returns a cell for each source and island. The grid must have room: 3 columns hold 10 islands.
pub fn arrange_network(graph: &NetworkGraph, columns: usize) -> Vec<Cell> {
    let grid = Grid { graph, columns };
    let runs = (0..RUNS).map(|run| grid.anneal(&mut Random::new(run, 0)));
    let mut cells = runs.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, cells)| cells).unwrap_or_default();
    // A layout costs the same upside down, and readers look for the first source at the top.
    if graph.sources > 1 && cells[0].row > cells[graph.sources - 1].row {
        cells.iter_mut().enumerate().for_each(|(place, cell)| cell.row = grid.rows_for(place) - 1 - cell.row);
    }
    cells
}

struct Grid<'a> {
    graph: &'a NetworkGraph,
    columns: usize,
}

impl Grid<'_> {
    /// Up to five sources stand two rows apart, like islands. More stand in every row, and may need more rows.
    fn source_step(&self) -> usize {
        if 2 * self.graph.sources <= ROWS + 1 { 2 } else { 1 }
    }

    fn rows_for(&self, place: usize) -> usize {
        if place < self.graph.sources { ROWS.max(self.graph.sources) } else { ROWS }
    }

    fn anneal(&self, random: &mut Random) -> (f32, Vec<Cell>) {
        let rows_of_islands = ROWS.div_ceil(2);
        let sources = (0..self.graph.sources).map(|rank| Cell { column: 0, row: rank * self.source_step() });
        let islands = (0..self.graph.islands.len())
            .map(|rank| Cell { column: 2 * (rank / rows_of_islands), row: 2 * (rank % rows_of_islands) });
        let mut cells: Vec<Cell> = sources.chain(islands).collect();
        let (mut cost, moves) = (self.cost(&cells), MOVES_PER_PLACE * cells.len());
        for done in 0..moves {
            let Some(moved) = self.moved(&cells, random) else { continue };
            let cooling = (END_TEMPERATURE / START_TEMPERATURE).powf(done as f32 / moves as f32);
            let new_cost = self.cost(&moved);
            if random.fraction() < ((cost - new_cost) / (START_TEMPERATURE * cooling)).exp() {
                (cells, cost) = (moved, new_cost);
            }
        }
        (cost, cells)
    }

    /// Moves a random place to a random cell, or swaps it with the one place that is in the way.
    fn moved(&self, cells: &[Cell], random: &mut Random) -> Option<Vec<Cell>> {
        let (place, sources) = (random.index(cells.len()), self.graph.sources);
        let (peers, columns, step) = if place < sources {
            (0..sources, 1, self.source_step())
        } else {
            (sources..cells.len(), self.columns, 2)
        };
        let target = Cell { column: random.index(columns), row: random.index(self.rows_for(place)) };
        let is_in_the_way = |&other: &usize| {
            other != place
                && cells[other].column.abs_diff(target.column) < 2
                && cells[other].row.abs_diff(target.row) < step
        };
        let mut moved = cells.to_vec();
        match peers.filter(is_in_the_way).collect::<Vec<_>>()[..] {
            [] => moved[place] = target,
            [other] => moved.swap(place, other),
            _ => return None,
        }
        Some(moved)
    }

    /// For each place, the node that its arcs enter and the node that they leave.
    fn nodes(&self, cells: &[Cell]) -> Vec<[Point; 2]> {
        let of_cell = |(place, cell): (usize, &Cell)| {
            let y = ROW_HEIGHT * (cell.row as f32 - (self.rows_for(place) - 1) as f32 / 2.0);
            match place < self.graph.sources {
                true => [point(-GAP_AT_EACH_END, y); 2],
                false => [-HALF_ISLAND, HALF_ISLAND].map(|x| point(COLUMN_WIDTH * cell.column as f32 + x, y)),
            }
        };
        let sink = point(COLUMN_WIDTH * (self.columns - 1) as f32 + GAP_AT_EACH_END, 0.0);
        cells.iter().enumerate().map(of_cell).chain([[sink; 2]]).collect()
    }

    fn cost(&self, cells: &[Cell]) -> f32 {
        let (nodes, arcs) = (self.nodes(cells), &self.graph.arcs);
        let islands = &nodes[self.graph.sources..cells.len()];
        let lines: Vec<[Point; 2]> =
            arcs.iter().map(|&([from, to], _)| [nodes[from][1], nodes[to][0]]).collect();
        let mut cost: f32 = nodes.iter().map(|[at, _]| COST_PER_PIXEL_OFF_CENTRE * at.y.abs()).sum();
        for (index, (&(ends, weight), &[from, to])) in arcs.iter().zip(&lines).enumerate() {
            let is_passed =
                |at: &&Point| ![from, to].contains(at) && at.distance_to_segment(from, to) < CLEARANCE;
            let crosses = |&other: &usize| {
                let other_ends = arcs[other].0;
                ends[0] != other_ends[0]
                    && ends[1] != other_ends[1]
                    && segments_cross([from, to], lines[other])
            };
            let crossed: f32 = (0..index).filter(crosses).map(|other| arcs[other].1).sum();
            cost += weight
                * (CROSSING_COST * crossed
                    + THROUGH_A_NODE_COST * islands.iter().flatten().filter(is_passed).count() as f32
                    + if to.x <= from.x { BACKWARDS_COST } else { 0.0 }
                    + COST_PER_PIXEL_OF_LENGTH * from.distance(to)
                    + COST_PER_PIXEL_OF_RISE * (to.y - from.y).abs()
                    + COST_PER_PIXEL_TOO_SHORT * (MIN_ARC_LENGTH - from.distance(to)).max(0.0));
        }
        cost + WRONG_SIDE_OF_THE_CUT_COST * self.pairs_out_of_order(islands) as f32
    }

    /// How many nodes of T's side are not well to the right of a node of S's side, counted by pairs.
    fn pairs_out_of_order(&self, islands: &[[Point; 2]]) -> usize {
        let halves = islands.iter().zip(&self.graph.islands).flat_map(|([entry, exit], &side)| {
            [(entry.x, side != Side::Base), (exit.x, side == Side::Supply)]
        });
        let is_out_of_order =
            |x: f32| move |&(other_x, is_inside): &(f32, bool)| !is_inside && other_x < x + ROOM_FOR_THE_CUT;
        halves
            .clone()
            .filter(|half| half.1)
            .map(|(x, _)| halves.clone().filter(is_out_of_order(x)).count())
            .sum()
    }
}
