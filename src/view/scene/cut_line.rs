//! The cut as a line, with the supply's side tinted. The map and the flow network both draw it.
//!
//! The line is found on the fitted canvas, so that it keeps its shape while the reader pans and zooms.

use super::camera::Camera;
use super::contour::outlines;
use super::field::{Constraint, Field};
use super::labels::Labels;
use super::polyline::Polyline;
use super::shapes::{Ink, Mark, Path, Scene, Style};
use crate::view::geometry::{Point, Rect, point};

const WIDTH: f32 = 2.6;
/// A darker band runs along the supply's side of the line. It tells the sides apart without colour.
const BAND_WIDTH: f32 = 9.0;
const BAND: Style = Style::stroke(Ink::Fail, BAND_WIDTH).faded(0.13);
/// With more loops and full things than this, a heavy line would hide them, so it is thin and has no band.
const MAX_UNCROWDED: usize = 7;
const CROWDED: Style = Style::stroke(Ink::Fail, 1.2).faded(0.6);
/// The field's grid reaches this far beyond the canvas.
pub const OVERSCAN: f32 = 60.0;

pub struct CutLine {
    field: Field,
    /// The camera that the field and the outline are for.
    fitted: Camera,
    outline: Vec<Vec<Point>>,
    is_crowded: bool,
}

impl CutLine {
    /// Bends the vertical line at `x` until `constraints` hold. `full_count` things stand on the line.
    pub fn new(area: Rect, x: f32, constraints: &[Constraint], fitted: Camera, full_count: usize) -> Self {
        let field = Field::new(area.grown(OVERSCAN), x, constraints);
        let outline = outlines(&field);
        Self { is_crowded: outline.len() + full_count > MAX_UNCROWDED, outline, field, fitted }
    }

    pub fn is_on_supply_side(&self, camera: Camera, at: Point) -> bool {
        self.field.at(self.fitted.to_screen(camera.to_world(at))) > 0.0
    }

    /// How far along `path` it first leaves the supply's side.
    pub fn crossing(&self, camera: Camera, path: &Polyline) -> Option<f32> {
        const STEPS: usize = 16;
        let step = path.length() / STEPS as f32;
        let is_inside = |distance: f32| self.is_on_supply_side(camera, path.at(distance));
        let first = (0..STEPS)
            .find(|&index| is_inside(step * index as f32) && !is_inside(step * (index + 1) as f32))?;
        let (mut inside, mut outside) = (step * first as f32, step * (first + 1) as f32);
        for _ in 0..8 {
            let middle = (inside + outside) / 2.0;
            *(if is_inside(middle) { &mut inside } else { &mut outside }) = middle;
        }
        Some(inside)
    }

    /// The outline on the canvas, moved `inset` into the supply's side.
    fn path(&self, camera: Camera, inset: f32) -> Path {
        let mut path = Path::default();
        for polygon in &self.outline {
            let corners = polygon.iter().map(|&at| camera.to_screen(self.fitted.to_world(at)));
            path.polygon(&inset_polygon(&corners.collect::<Vec<_>>(), inset));
        }
        path
    }

    pub fn tint(&self, camera: Camera, scene: &mut Scene, opacity: f32) {
        scene.draw(&mut self.path(camera, 0.0), Style::fill(Ink::SupplySide).faded(opacity));
        if !self.is_crowded {
            scene.draw(&mut self.path(camera, BAND_WIDTH / 2.0), BAND.faded(opacity));
        }
    }

    /// Keeps labels off the line where it is straight, as it is in the result.
    pub fn keep_clear(&self, camera: Camera, size: Point, labels: &mut Labels) {
        let crossing_at = |y: f32| {
            self.crossing(camera, &Polyline::straight(point(0.0, y), point(size.x, y))).map(|x| point(x, y))
        };
        if let [Some(top), Some(bottom)] = [0.0, size.y].map(crossing_at) {
            labels.avoid_line(&Polyline::straight(top, bottom), WIDTH);
        }
    }

    pub fn draw(&self, camera: Camera, scene: &mut Scene, opacity: f32) {
        let style = if self.is_crowded { CROWDED } else { Style::stroke(Ink::Fail, WIDTH) };
        scene.draw(&mut self.path(camera, 0.0), style.faded(opacity));
        scene.mark_if(opacity > 0.0, Mark::Cut);
    }
}

/// Moves each corner to the right of the way that the polygon runs, which is into the area that it encloses.
fn inset_polygon(corners: &[Point], inset: f32) -> Vec<Point> {
    let corner = |index: usize| corners[index % corners.len()];
    let moved = |index: usize| {
        let (before, at, after) = (corner(index + corners.len() - 1), corner(index), corner(index + 1));
        at - ((at - before).unit() + (after - at).unit()).unit().left() * inset
    };
    (0..corners.len()).map(moved).collect()
}
