//! Writes what a correct program computes at each stage of one input.

use super::prose::{indented, wrapped};
use sealift::internal::Working;
use sealift::{Solution, Solver};

/// Up to this many candidates, the flow is shown at every one, since another search may probe other candidates.
const MAX_TABULATED_CANDIDATES: usize = 30;

pub fn working(solver: &Solver, solution: &Solution) -> String {
    [distances(solver), candidates(solver), probes(solution)].join("\n\n")
}

fn distances(solver: &Solver) -> String {
    let working = Working(solver);
    let count = working.island_count();
    let width = working.candidates().last().unwrap_or(0).max(count as u64).to_string().len();
    let label_width = count.to_string().len();
    let line = |label: String, cells: &mut dyn Iterator<Item = String>| {
        cells.fold(format!("\n    {label:>label_width$}"), |line, cell| line + &format!("  {cell:>width$}"))
    };
    let mut text = "The distances K, with - where no path joins two islands:\n".to_owned();
    text += &line("K".to_owned(), &mut (1..=count).map(|island| island.to_string()));
    for from in 0..count {
        let row = working.distances_from(from);
        let cell = |k: &Option<u64>| k.map_or_else(|| "-".to_owned(), |k| k.to_string());
        text += &line((from + 1).to_string(), &mut row.iter().map(cell));
    }
    text
}

fn candidates(solver: &Solver) -> String {
    let working = Working(solver);
    let count = working.candidates().len();
    if count > MAX_TABULATED_CANDIDATES {
        let list = working.candidates().map(|v| v.to_string()).collect::<Vec<_>>().join(" ");
        return format!("The {count} candidates:\n\n{}", indented(&wrapped(&list)));
    }
    let probes: Vec<_> = working.candidates().map(|v| solver.probe(v.into())).collect();
    let rows = probes.iter().zip(working.candidates()).enumerate().map(|(index, (probe, v))| {
        let stranded = if probe.stranded.is_empty() { "" } else { ", special cargo is stranded" };
        [index.to_string(), v.to_string(), probe.flow.to_string(), yes_or_no(probe.feasible) + stranded]
    });
    let heading =
        format!("The candidates, and the maximum flow at each. The demand is {}:", probes[0].demand);
    format!("{heading}\n\n{}", table(["index", "V", "flow", "feasible"], rows))
}

fn probes(solution: &Solution) -> String {
    let rows = solution.steps.iter().map(|step| {
        let [low, high] = [step.low, step.high].map(|index| index.to_string());
        [low, high, step.v.to_string(), step.flow.to_string(), yes_or_no(step.feasible)]
    });
    let heading = format!("The probes of the binary search, which ends at {}:", solution.judge_answer());
    format!("{heading}\n\n{}", table(["low", "high", "V", "flow", "feasible"], rows))
}

fn yes_or_no(holds: bool) -> String {
    if holds { "yes" } else { "no" }.to_owned()
}

/// Every column is aligned to the right, except for the last, which holds words.
fn table<const COLUMNS: usize>(
    heads: [&str; COLUMNS],
    rows: impl Iterator<Item = [String; COLUMNS]>,
) -> String {
    let rows: Vec<_> = [heads.map(str::to_owned)].into_iter().chain(rows).collect();
    let width =
        |column: usize| rows.iter().map(|row| row[column].len()).max().filter(|_| column + 1 < COLUMNS);
    let line = |row: &[String; COLUMNS]| {
        let cells =
            row.iter().enumerate().map(|(column, cell)| format!("{cell:>0$}", width(column).unwrap_or(0)));
        cells.collect::<Vec<_>>().join("  ")
    };
    indented(&rows.iter().map(line).collect::<Vec<_>>().join("\n"))
}
