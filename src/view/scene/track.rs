//! The line that a shipment sails: along its routes, and round each island on the way, at which it does not stop.

use super::arrows::{MAX_HEAD_SHARE, SHAFT_END, head};
use super::shapes::{Ink, Path, Scene, Style};
use crate::view::geometry::{Curve, Point, least, most, point};

/// How many pieces each bend is drawn in.
const PIECES: usize = 8;
const NEAREST_STEPS: usize = 32;
/// A swerve begins this many times its own radius before its island.
const APPROACH: f32 = 1.9;
/// And runs straight for this share of its radius on either side of the island.
const ABREAST: f32 = 0.5;
/// On a straight way, this tips the choice of side.
const NORTH: Point = point(0.0, -0.05);
/// Of a short track, no more than this share is lost in each end's island.
const MAX_TRIMMED: f32 = 0.38;
/// The head's length and half its breadth, in widths of the line.
const HEAD: (f32, f32) = (2.9, 1.55);
/// The paper-coloured casing and the glow, beyond the line's width.
const CASING: f32 = 3.5;
const GLOW: f32 = 13.0;
const GLOW_OPACITY: f32 = 0.16;

pub struct Track {
    pub points: Vec<Point>,
}

impl Track {
    /// From the edge of the first disc to that of the last, keeping `clearance` from those between.
    pub fn past(discs: &[(Point, f32)], clearance: f32) -> Self {
        let (first, last) = (discs[0], discs[discs.len() - 1]);
        let mut points = vec![first.0];
        let mut last_side: Option<Point> = None;
        for three in discs.windows(3) {
            let [(before, _), (centre, radius), (after, _)] = [three[0], three[1], three[2]];
            let (inward, onward, swerve) =
                ((centre - before).unit(), (after - centre).unit(), radius + clearance);
            let (forward, approach) = ((inward + onward).unit(), APPROACH * swerve);
            // Two islands close together are passed in one swerve. Otherwise it cuts the corner, as a ship would.
            let wanted = match last_side {
                Some(side) if before.distance(centre) < 2.0 * approach => {
                    points.pop();
                    side
                }
                _ => {
                    points.push(centre - inward * least(approach, before.distance(centre) / 2.0));
                    onward - inward + NORTH
                }
            };
            let side = forward.left() * forward.left().dot(wanted).signum();
            let (apex, along) = (centre + side * swerve, forward * (ABREAST * swerve));
            points.extend([
                apex - along,
                apex + along,
                centre + onward * least(approach, centre.distance(after) / 2.0),
            ]);
            last_side = Some(side);
        }
        points.push(last.0);
        let mut track = Self { points: smoothed(&points) };
        track.trim(first);
        track.points.reverse();
        track.trim(last);
        track.points.reverse();
        track
    }

    /// Takes off the start as far as it lies within a disc.
    fn trim(&mut self, (_, radius): (Point, f32)) {
        let length = self.length();
        self.points.reverse();
        *self = self.first(1.0 - least(radius, MAX_TRIMMED * length) / most(length, 1e-3));
        self.points.reverse();
    }

    pub fn length(&self) -> f32 {
        self.points.windows(2).map(|piece| piece[0].distance(piece[1])).sum()
    }

    /// Its first `share`.
    pub fn first(&self, share: f32) -> Self {
        let (mut left, mut points) = (share * self.length(), vec![self.points[0]]);
        for piece in self.points.windows(2) {
            let length = piece[0].distance(piece[1]);
            points.push(piece[0].towards(piece[1], least(left / most(length, 1e-6), 1.0)));
            left -= length;
            if left <= 0.0 {
                break;
            }
        }
        Self { points }
    }

    pub fn end(&self) -> Point {
        self.points[self.points.len() - 1]
    }

    /// Its point that is about nearest to `spot`.
    pub fn nearest(&self, spot: Point) -> Point {
        let along = (0..=NEAREST_STEPS).map(|step| self.at(step as f32 / NEAREST_STEPS as f32));
        along.min_by_key(|at| at.distance(spot) as u32).unwrap_or(spot)
    }

    pub fn at(&self, share: f32) -> Point {
        self.first(share).end()
    }

    /// A glowing line in a casing, with a head. Nothing else on the map looks like it.
    pub fn draw(&self, scene: &mut Scene, ink: Ink, width: f32, opacity: f32) {
        let length = self.length();
        let head_length = least(HEAD.0 * width, MAX_HEAD_SHARE * length);
        let shaft = self.first(1.0 - SHAFT_END * head_length / most(length, 1e-3));
        let (mut line, mut tip) = (Path::default(), Path::default());
        line.polyline(&shaft.points);
        head(&mut tip, self.end(), (self.end() - shaft.end()).unit(), head_length, HEAD.1 * width);
        scene.draw(
            Path::default().polyline(&self.points),
            Style::stroke(ink, width + GLOW).faded(GLOW_OPACITY * opacity),
        );
        scene.draw(&mut line.clone(), Style::stroke(Ink::Paper, width + CASING).faded(opacity));
        scene.draw(&mut tip.clone(), Style::stroke(Ink::Paper, CASING).faded(opacity));
        scene.draw(&mut line, Style::stroke(ink, width).faded(opacity));
        scene.draw(&mut tip, Style::fill(ink).faded(opacity));
    }
}

/// Rounds each corner off from the middle of one side to the middle of the next.
fn smoothed(corners: &[Point]) -> Vec<Point> {
    let mut points = vec![corners[0]];
    for three in corners.windows(3) {
        let bend = Curve {
            from: three[0].towards(three[1], 0.5),
            control: three[1],
            to: three[1].towards(three[2], 0.5),
        };
        points.extend((0..=PIECES).map(|piece| bend.at(piece as f32 / PIECES as f32)));
    }
    points.push(corners[corners.len() - 1]);
    points
}
