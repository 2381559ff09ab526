//! A smooth function on the plane that is positive on the supply's side of the cut and negative on the base's side.
//!
//! It starts as the distance from the vertical line that separates the sides best, which is all that the result
//! needs. Any place that is left on the wrong side is then fixed by multilevel B-spline approximation: corrections
//! on a coarse lattice bend the line, and those on ever finer lattices go round single places.

use crate::view::geometry::{Point, Rect, point};

/// The grid that holds the function has cells of this size, in pixels.
pub const CELL: f32 = 4.0;
/// Far from the line the function levels off at this value. A lone place there then gets a ring of its own, and
/// does not drag the whole line towards it.
const PLATEAU: f32 = 36.0;
const LATTICE_CELLS: [f32; 6] = [128.0, 64.0, 32.0, 16.0, 8.0, 4.0];
/// On lattices finer than this, only the constraints that must hold count.
const MIN_CELL_FOR_WISHES: f32 = 32.0;
const PASSES_PER_LATTICE: usize = 3;
/// A constraint that misses by less than this holds.
const TOLERANCE: f32 = 0.3;

/// The function must lie between `min` and `max` at `at`.
#[derive(Clone, Copy)]
pub struct Constraint {
    pub at: Point,
    pub min: f32,
    pub max: f32,
    /// It may be given up to keep the line smooth.
    pub is_wish: bool,
}

pub struct Field {
    pub origin: Point,
    pub columns: usize,
    pub rows: usize,
    /// Row by row.
    pub values: Vec<f32>,
}

impl Field {
    /// Constraints outside `area` are ignored.
    pub fn new(area: Rect, line_x: f32, constraints: &[Constraint]) -> Self {
        let [columns, rows] = [area.half.x, area.half.y].map(|half| (2.0 * half / CELL) as usize + 2);
        let start = |x: f32| PLATEAU * (line_x - x) / PLATEAU.hypot(line_x - x);
        let row: Vec<f32> = (0..columns).map(|column| start(area.min().x + CELL * column as f32)).collect();
        let mut field = Self { origin: area.min(), columns, rows, values: row.repeat(rows) };

        let mut samples: Vec<(Constraint, f32)> = constraints
            .iter()
            .filter(|wanted| area.contains(wanted.at))
            .map(|&wanted| (wanted, start(wanted.at.x)))
            .collect();
        for cell in LATTICE_CELLS {
            samples.retain(|(wanted, _)| !wanted.is_wish || cell >= MIN_CELL_FOR_WISHES);
            if samples.iter().all(|sample| error(sample).abs() < TOLERANCE) {
                break;
            }
            let mut lattice = Lattice::new(&field, cell);
            (0..PASSES_PER_LATTICE).for_each(|_| lattice.fit(&mut samples));
            lattice.add_to(&mut field);
        }
        field
    }

    /// Interpolates between the grid's points. Outside the grid, it continues the nearest edge.
    pub fn at(&self, at: Point) -> f32 {
        let offset = (at - self.origin) * (1.0 / CELL);
        let (x, y) =
            (offset.x.clamp(0.0, self.columns as f32 - 1.001), offset.y.clamp(0.0, self.rows as f32 - 1.001));
        let corner = y as usize * self.columns + x as usize;
        let along_row =
            |corner: usize| self.values[corner] + (self.values[corner + 1] - self.values[corner]) * x.fract();
        along_row(corner) + (along_row(corner + self.columns) - along_row(corner)) * y.fract()
    }
}

/// How much must be added to the value for the constraint to hold.
fn error(&(wanted, value): &(Constraint, f32)) -> f32 {
    value.clamp(wanted.min, wanted.max) - value
}

/// The control points of a bicubic B-spline.
struct Lattice {
    origin: Point,
    cell: f32,
    columns: usize,
    controls: Vec<f32>,
}

/// The first of the four control points that matter at `position`, which is in cells, and their weights.
fn basis(position: f32) -> (usize, [f32; 4]) {
    let (t, u) = (position.fract(), 1.0 - position.fract());
    let inner = |t: f32| (3.0 * t * t * t - 6.0 * t * t + 4.0) / 6.0;
    (position as usize, [u * u * u / 6.0, inner(t), inner(u), t * t * t / 6.0])
}

impl Lattice {
    fn new(field: &Field, cell: f32) -> Self {
        let [columns, rows] =
            [field.columns, field.rows].map(|count| (count as f32 * CELL / cell) as usize + 5);
        Self { origin: field.origin, cell, columns, controls: vec![0.0; columns * rows] }
    }

    /// The sixteen control points that matter at `at`, with their weights.
    fn weights(&self, at: Point) -> [(usize, f32); 16] {
        let offset = (at - self.origin) * (1.0 / self.cell);
        let ((column, across), (row, down)) = (basis(offset.x), basis(offset.y));
        std::array::from_fn(|index| {
            ((row + index / 4) * self.columns + column + index % 4, down[index / 4] * across[index % 4])
        })
    }

    /// Each sample asks its control points for the change that would fix it, and each control point takes the
    /// weighted mean of what it is asked. Samples that hold ask for no change, and so resist.
    fn fit(&mut self, samples: &mut [(Constraint, f32)]) {
        let mut asked = vec![(0.0, 1e-12); self.controls.len()];
        for sample in samples.iter() {
            let weights = self.weights(sample.0.at);
            let share = error(sample) / weights.iter().map(|(_, weight)| weight * weight).sum::<f32>();
            for (index, weight) in weights {
                asked[index] = (asked[index].0 + weight.powi(3) * share, asked[index].1 + weight * weight);
            }
        }
        let change = |index: usize| asked[index].0 / asked[index].1;
        for (wanted, value) in samples {
            *value +=
                self.weights(wanted.at).iter().map(|&(index, weight)| weight * change(index)).sum::<f32>();
        }
        self.controls.iter_mut().enumerate().for_each(|(index, control)| *control += change(index));
    }

    fn add_to(&self, field: &mut Field) {
        let by_column: Vec<_> =
            (0..field.columns).map(|column| basis(column as f32 * CELL / self.cell)).collect();
        for (row, values) in field.values.chunks_mut(field.columns).enumerate() {
            let (first_row, down) = basis(row as f32 * CELL / self.cell);
            let blended: Vec<f32> = (0..self.columns)
                .map(|column| {
                    (0..4)
                        .map(|step| down[step] * self.controls[(first_row + step) * self.columns + column])
                        .sum()
                })
                .collect();
            for (value, (first, across)) in values.iter_mut().zip(&by_column) {
                *value += (0..4).map(|step| across[step] * blended[first + step]).sum::<f32>();
            }
        }
    }
}

impl Constraint {
    /// Like `new`, but it may be given up to keep the line smooth.
    pub fn wish(at: Point, margin: f32) -> Self {
        Self { is_wish: true, ..Self::new(at.x, at.y, margin) }
    }

    /// `margin` is positive for the supply's side, negative for the base's side, and 0 for the line itself.
    pub fn new(x: f32, y: f32, margin: f32) -> Self {
        let min = if margin < 0.0 { f32::NEG_INFINITY } else { margin };
        let max = if margin > 0.0 { f32::INFINITY } else { margin };
        Self { at: point(x, y), min, max, is_wish: false }
    }
}
