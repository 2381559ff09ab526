//! The map view: where each place is on the canvas, how large, and the order of the layers.

use super::camera::Camera;
use super::glyphs::Glyph;
use super::labels::Labels;
use super::shapes::Scene;
use super::{Motion, Stage, backdrop, bundles, cargo, places, waters};
use crate::geometry::{Point, Rect, between, most};
use crate::layout;
use crate::picture::{Atlas, Frame, Role, Side};

/// The opacity of what is not being pointed at.
const DIMMED: f32 = 0.28;
/// From this radius on, islands have room for their numbers and routes for their costs.
const DETAILED_RADIUS: f32 = 10.0;

pub struct Map<'a> {
    pub stage: &'a Stage,
    pub atlas: &'a Atlas,
    pub frame: &'a Frame,
    pub motion: Motion,
    pub camera: Camera,
    /// By place, on the canvas.
    pub at: Vec<Point>,
    pub island_radius: f32,
    /// 0 while the sources are too small to show.
    pub source_radius: f32,
    /// The canvas, with a margin for what reaches in from outside.
    pub window: Rect,
    is_lit: Vec<bool>,
}

fn island_radius(atlas: &Atlas, camera: Camera) -> f32 {
    let spacing = atlas.spacing * camera.scale.x;
    if atlas.is_small { between(0.225 * spacing, 7.0, 24.0) } else { between(0.25 * spacing, 1.3, 21.0) }
}

/// No place is larger.
pub fn base_radius(atlas: &Atlas, camera: Camera) -> f32 {
    most(1.25 * island_radius(atlas, camera), 20.0)
}

impl<'a> Map<'a> {
    pub fn new(stage: &'a Stage, motion: Motion) -> Self {
        let (atlas, frame, camera) = (&stage.atlas, &stage.frame, stage.camera());
        let spacing = atlas.spacing * camera.scale.x;
        let island_radius = island_radius(atlas, camera);
        // Sources lie in a ring whose area they share.
        let crowding = most(atlas.sources.len() as f32 / (atlas.islands() + 1) as f32 / 3.0, 1.0).sqrt();
        let source_radius = match between(0.075 * spacing / crowding, 0.0, 19.0) {
            _ if atlas.is_small => (0.55 + 0.4 * layout::source_room(atlas.sources.len())) * island_radius,
            ..2.5 => 0.0,
            radius => radius,
        };
        let mut is_lit = vec![frame.lit.is_empty(); atlas.places.len()];
        frame.lit.iter().for_each(|&place| is_lit[place] = true);
        let window = Rect { centre: stage.size * 0.5, half: stage.size * 0.5 }.grown(2.0 * island_radius);
        let at = atlas.places.iter().map(|&place| camera.to_screen(place)).collect();
        Self { stage, atlas, frame, motion, camera, at, island_radius, source_radius, window, is_lit }
    }

    pub fn draw(&self, scene: &mut Scene) {
        let mut labels = Labels::default();
        self.visible()
            .filter(|&place| self.radius(place) > 6.0)
            .for_each(|place| labels.avoid_disc(self.at[place], self.reach(place)));
        labels.avoid_buttons(scene);
        backdrop::compass_rose(scene, &self.at);
        waters::shallows(self, scene);
        waters::cut(self, scene);
        let routes = waters::routes(self, scene);
        waters::links(self, scene);
        waters::pointed_at(self, scene);
        let shipments = cargo::visible(self);
        let legs = if shipments.len() <= cargo::MOST_ARROWS * if self.is_detailed() { 3 } else { 1 } {
            let legs = cargo::arrows(self, scene, &mut labels, &shipments);
            places::draw(self, scene);
            legs
        } else {
            bundles::threads(self, scene, &shipments);
            // Bundles may cover mere dots, but not islands with numbers on them.
            if self.is_detailed() {
                bundles::draw(self, scene, &mut labels, &shipments);
                places::draw(self, scene);
            } else {
                places::draw(self, scene);
                bundles::draw(self, scene, &mut labels, &shipments);
            }
            cargo::arrows(self, scene, &mut labels, &cargo::of_focus(self))
        };
        // The labels that matter most choose their spots first.
        cargo::label(scene, &mut labels, legs);
        places::label_troubles(self, scene, &mut labels);
        waters::label_costs(self, scene, &mut labels, &routes);
        places::label_details(self, scene, &mut labels);
        waters::label_newly_open(self, scene, &mut labels);
        labels.draw(scene);
    }

    pub fn is_detailed(&self) -> bool {
        self.atlas.is_small || self.island_radius >= DETAILED_RADIUS
    }

    pub fn glyph(&self, place: usize) -> Glyph {
        match self.atlas.role(place) {
            Role::Island(island) if self.atlas.is_exit[island] => Glyph::Exit,
            Role::Island(_) => Glyph::Island,
            Role::Source(source) if self.atlas.sources[source].is_special => Glyph::Special,
            Role::Source(_) => Glyph::Source,
            Role::Base => Glyph::Base,
        }
    }

    pub fn radius(&self, place: usize) -> f32 {
        match self.atlas.role(place) {
            Role::Island(_) => self.island_radius,
            Role::Source(_) => self.source_radius,
            Role::Base => base_radius(self.atlas, self.camera),
        }
    }

    /// How far a place reaches with its gauge: where arrows stop and labels start.
    pub fn reach(&self, place: usize) -> f32 {
        let radius = self.radius(place);
        if place < self.atlas.islands() { 1.2 * radius + 3.0 } else { 1.06 * radius + 2.0 }
    }

    pub fn visible(&self) -> impl Iterator<Item = usize> {
        (0..self.at.len()).filter(|&place| self.radius(place) > 0.0 && self.window.contains(self.at[place]))
    }

    pub fn shows_line(&self, [from, to]: [usize; 2]) -> bool {
        Rect::around(&[self.at[from], self.at[to]]).overlaps(self.window)
    }

    pub fn strength(&self, place: usize) -> f32 {
        if self.is_lit[place] { 1.0 } else { DIMMED }
    }

    /// A line stays strong if it touches the place pointed at, or is part of the way pointed at.
    pub fn line_strength(&self, ends: [usize; 2]) -> f32 {
        let is_lit = match self.frame.focus {
            Some(focus) if self.frame.course.is_empty() => ends.contains(&focus),
            _ => ends.iter().all(|&end| self.is_lit[end]),
        };
        if is_lit { 1.0 } else { DIMMED }
    }

    /// Where a place lies in the cut, if the cut is being shown. A large map always shows it.
    pub fn side(&self, place: usize) -> Side {
        let is_shown = self.frame.explains || !self.atlas.is_small;
        self.frame.sides.get(place).copied().filter(|_| is_shown).unwrap_or(Side::Base)
    }

    pub fn handled(&self, place: usize) -> u64 {
        self.frame.handled.get(place).copied().unwrap_or(0)
    }
}
