//! The words at the top of the map. They name its V, and say how much must cross the line and how much can.

use super::context::MapContext;
use super::cut_line::CutLine;
use super::labels::Labels;
use super::numbers::{amount, bold_width, grouped, text_width};
use super::polyline::Polyline;
use super::shapes::{Font, Ink, Path, Scene, Style};
use super::words::with_number;
use crate::view::geometry::{Rect, point};

/// The map keeps this much room above its places.
pub const HEIGHT: f32 = 42.0;
const FIRST_LINE: (f32, Font) = (15.0, Font::bold(13.5));
const SECOND_LINE: (f32, Font) = (31.0, Font::regular(12.0));
const GAP_TO_THE_LINE: f32 = 13.0;
const MARGIN: f32 = 4.0;

struct Block {
    lines: [String; 2],
    inks: [Ink; 2],
    opacities: [f32; 2],
}

impl Block {
    fn widths(&self) -> [f32; 2] {
        [bold_width(&self.lines[0], FIRST_LINE.1.size), text_width(&self.lines[1], SECOND_LINE.1.size)]
    }

    fn width(&self) -> f32 {
        self.widths()[0].max(self.widths()[1])
    }

    /// `direction` is 1 for text that starts at `x`, and -1 for text that ends there.
    fn write(&self, scene: &mut Scene, x: f32, direction: f32) {
        for (rank, (y, font)) in [FIRST_LINE, SECOND_LINE]
            .into_iter()
            .enumerate()
            .filter(|(rank, _)| !self.lines[*rank].is_empty())
        {
            scene.write(
                point(x, y),
                &self.lines[rank],
                font.haloed().anchored(direction),
                self.inks[rank],
                self.opacities[rank],
            );
        }
    }
}

pub struct Heading {
    supply_side: Option<Block>,
    base_side: Block,
    /// Between the two blocks.
    x: f32,
    /// The boxes of the blocks that a winding line runs through. They get a plain background.
    struck: Vec<Rect>,
}

impl Heading {
    /// There is none before the first probe.
    pub fn new(map: &MapContext, line: Option<&CutLine>, labels: &mut Labels) -> Option<Self> {
        if map.frame.is_before_search
            || map.frame.handled.is_empty()
            || (map.showing.is_in_play && !map.frame.has_flow)
        {
            return None;
        }
        let (cut, base_side) = (map.frame.cut.as_ref().filter(|_| map.showing.line > 0.0), base_side(map));
        let supply_side = cut.map(|cut| Block {
            lines: [map.words.units(cut.to_cross), map.words.must_cross.clone()],
            inks: [Ink::Fail; 2],
            opacities: [map.showing.line; 2],
        });
        let left = supply_side.as_ref().map_or(-GAP_TO_THE_LINE, |block| block.width() + GAP_TO_THE_LINE);
        let right = base_side.width() + GAP_TO_THE_LINE;
        let top = Polyline::straight(point(0.0, HEIGHT / 2.0), point(map.size.x, HEIGHT / 2.0));
        let wanted =
            line.filter(|_| cut.is_some()).and_then(|line| line.crossing(map.camera, &top)).unwrap_or(0.0);
        // Where one block has no room on its own side, both go on the other, so that the line strikes neither.
        let x = match (wanted - left >= MARGIN, wanted + right <= map.size.x - MARGIN) {
            (true, true) => wanted,
            (true, false) => wanted - right - GAP_TO_THE_LINE,
            (false, _) if cut.is_some() => wanted + left + GAP_TO_THE_LINE,
            (false, _) => 0.0,
        };
        let area = |x: f32| Rect::from_corners(point(x - left, 0.0), point(x + right, HEIGHT - 3.0));
        let choices =
            [x, 0.0, map.size.x].map(|x| x.min(map.size.x - MARGIN / 2.0 - right).max(MARGIN / 2.0 + left));
        // A layout leaves room for the heading, but a reader may put a place there. The heading then goes to a corner.
        let covers_a_place =
            |x: f32| map.at.places().any(|place| area(x).touches_disc(map.at[place], map.radius[place]));
        let is_free = |&x: &f32| !(map.has_moved_places && covers_a_place(x));
        let x = choices.into_iter().find(is_free).unwrap_or(choices[0]);
        let heading = Self {
            supply_side: supply_side.filter(|_| x + right <= map.size.x),
            base_side,
            x,
            struck: Vec::new(),
        };
        let mut heading = if heading.supply_side.is_some() { heading } else { Self { x: 0.0, ..heading } };
        labels.avoid_box(area(heading.x));
        let boxes = [(-left, -GAP_TO_THE_LINE), (GAP_TO_THE_LINE, right)].map(|(start, end)| {
            Rect::from_corners(point(heading.x + start, 7.0), point(heading.x + end, HEIGHT - 4.0))
        });
        let is_struck = |area: &Rect| {
            let samples =
                (0..24).map(|index| area.at(point((index % 8) as f32 / 7.0, (index / 8) as f32 / 2.0)));
            let inside =
                samples.filter(|&at| line.is_some_and(|line| line.is_on_supply_side(map.camera, at)));
            cut.is_some() && (1..24).contains(&inside.count())
        };
        heading.struck =
            boxes.into_iter().skip(usize::from(heading.supply_side.is_none())).filter(is_struck).collect();
        Some(heading)
    }

    pub fn draw(&self, scene: &mut Scene) {
        for area in &self.struck {
            scene
                .draw(Path::default().rounded_box(area.grown(3.0), 5.0), Style::fill(Ink::Paper).faded(0.92));
        }
        self.supply_side.iter().for_each(|block| block.write(scene, self.x - GAP_TO_THE_LINE, -1.0));
        self.base_side.write(scene, self.x + GAP_TO_THE_LINE, 1.0);
    }
}

/// "V = 9", or "Any V" if the answer is -1.
pub fn threshold(map: &MapContext) -> String {
    let frame = map.frame;
    let v = match frame.given_v {
        _ if map.showing.v != frame.v => grouped(map.showing.v),
        // Every distance is below 10^16, so any larger V opens all pairs.
        given if given >= 1e16 => "∞".to_owned(),
        given if given.fract() == 0.0 => grouped(frame.v),
        given => format!("{given:.6}").trim_end_matches('0').to_owned(),
    };
    if frame.is_impossible { map.words.any_v.clone() } else { format!("V = {v}") }
}

fn base_side(map: &MapContext) -> Block {
    let (frame, words) = (map.frame, map.words);
    let (verdict, ink) = match &frame.cut {
        _ if map.showing.v != frame.v || map.showing.is_draining() => (String::new(), Ink::Text),
        None => (words.all_arrive.clone(), Ink::Pass),
        Some(cut) if cut.is_crossed => (words.all_can.clone(), Ink::Pass),
        Some(cut) if cut.across == 0 => (words.none_can.clone(), Ink::Fail),
        Some(cut) => (with_number(&words.some_can, &amount(cut.across)), Ink::Fail),
    };
    Block { lines: [threshold(map), verdict], inks: [Ink::Text, ink], opacities: [1.0, map.showing.verdict] }
}
