//! How far each thing on the map has come at one instant. The scene draws this, and knows no beats.

use super::script::{Beat, Instant};
use super::voyage::Voyage;
use crate::model::{ByPlace, PlaceId, Places};
use crate::view::frame::{Cargo, Frame, FrameReason, Pair};
use crate::view::geometry::{eased, part};

/// Where cargo is stuck, what arrives has landed by this share of the sailing, and what is stuck sets out at
/// the second, so that it finds its way already full.
const ARRIVED_BY: f32 = 0.7;
const STUCK_FROM: f32 = 0.45;
/// The share of a beat that a fade takes.
const FADE: f32 = 0.3;

/// Every share runs from 0, not there yet, to 1, as at rest.
pub struct AnimationFrame<'a> {
    /// The frame whose cargo is on the map.
    pub frame: &'a Frame,
    /// The V up to which pairs and routes are open.
    pub v: u64,
    /// What has reached an island or the base, or left a source.
    pub handled: ByPlace<u64>,
    /// The opacity of the frame's cargo.
    pub cargo: f32,
    /// How far the stuck cargo has sailed.
    pub stuck: f32,
    /// What the verdict adds: the marks on what is full, the cut, and the words for what is stuck.
    pub verdict: f32,
    pub changing: Option<Changing<'a>>,
    pub reason: Option<&'a FrameReason>,
    /// How much of the decisive shipment's way is traced.
    pub decisive: f32,
    /// What the result adds: the marks on what was full at the candidate below, and the lens.
    pub settled: f32,
    pub introduction: Introduction,
    /// The telling, and how much of its voyage has passed.
    underway: Option<(&'a StepAnimation, f32)>,
}

/// Pairs that are opening or closing.
#[derive(Clone, Copy)]
pub struct Changing<'a> {
    pub pairs: &'a [Pair],
    /// How much of each is open.
    pub open: f32,
    pub opacity: f32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Introduction {
    Task(f32),
    Limits(f32),
    /// How much of the example is traced.
    Measure(f32),
    Candidates(f32),
    Over,
}

/// What is worked out once for all the instants of a step.
pub struct StepAnimation {
    before: Frame,
    places: Places,
    voyage: Voyage,
    stuck: Voyage,
    /// For each shipment, how much of it the frame before lacks. That is all of it, except in the ending.
    added: Vec<u64>,
}

impl<'a> AnimationFrame<'a> {
    pub fn at_rest(frame: &'a Frame) -> Self {
        Self {
            frame,
            v: frame.v,
            handled: frame.handled.clone(),
            cargo: 1.0,
            stuck: 1.0,
            verdict: 1.0,
            changing: None,
            reason: frame.reason.as_ref(),
            decisive: 1.0,
            settled: 1.0,
            introduction: Introduction::Measure(1.0),
            underway: None,
        }
    }

    /// How far the shipment at `index` of the frame has come.
    pub fn sailed(&self, index: usize) -> f32 {
        match self.underway {
            Some((telling, _)) if telling.added[index] == 0 => 1.0,
            _ => self.sailed_from(self.frame.shipments[index].ends[0]),
        }
    }

    pub fn sailed_from(&self, sender: PlaceId) -> f32 {
        self.underway.map_or(1.0, |(telling, share)| telling.voyage.sailed(sender, share))
    }

    /// Whether the shipment at `index` is there already, and only gains cargo.
    pub fn is_old(&self, index: usize) -> bool {
        self.underway.is_none_or(|(telling, _)| telling.added[index] < self.frame.shipments[index].amount)
    }

    /// How far the stuck cargo that leaves `sender` has come.
    pub fn stuck_sailed(&self, sender: PlaceId) -> f32 {
        self.underway.map_or(1.0, |(telling, _)| telling.stuck.sailed(sender, self.stuck))
    }

    /// Whether all the stuck cargo that is bound for `place` has got there.
    pub fn has_piled_up(&self, place: PlaceId) -> bool {
        self.underway
            .is_none_or(|(telling, _)| self.stuck > 0.0 && telling.stuck.has_reached(place, self.stuck))
    }
}

impl StepAnimation {
    pub fn new(places: Places, before: Frame, frame: &Frame) -> Self {
        let mut earlier = places.filled(Vec::new());
        if frame.reason.is_some() {
            before.shipments.iter().for_each(|cargo| earlier[cargo.ends[0]].push(*cargo));
        }
        let added = |cargo: &Cargo| {
            let same = earlier[cargo.ends[0]].iter().find(|old| old.ends == cargo.ends);
            cargo.amount.saturating_sub(same.map_or(0, |old| old.amount))
        };
        Self {
            added: frame.shipments.iter().map(added).collect(),
            voyage: Voyage::new(places, &frame.shipments),
            stuck: Voyage::new(places, &frame.stuck.moves),
            places,
            before,
        }
    }

    /// `frame` is the one that this was made for.
    pub fn at<'a>(&'a self, frame: &'a Frame, Instant { beat, progress, .. }: Instant) -> AnimationFrame<'a> {
        let (before, at_rest) = (&self.before, AnimationFrame::at_rest);
        let (fade_in, fade_out) = (part(progress, 0.0, FADE), 1.0 - part(progress, FADE, 1.0));
        let introducing = |introduction| AnimationFrame { introduction, ..at_rest(frame) };
        let is_opening = frame.v > before.v;
        let changing = |done: f32, opacity: f32| {
            Some(Changing {
                pairs: &frame.changed_pairs,
                open: if is_opening { done } else { 1.0 - done },
                opacity,
            })
        };
        match beat {
            Beat::Task => introducing(Introduction::Task(progress)),
            Beat::Limits => introducing(Introduction::Limits(progress)),
            Beat::Measure => introducing(Introduction::Measure(part(progress, 0.15, 0.7))),
            Beat::Candidates => introducing(Introduction::Candidates(progress)),
            Beat::Pick => AnimationFrame {
                cargo: fade_out,
                verdict: fade_out,
                introduction: Introduction::Over,
                ..at_rest(before)
            },
            Beat::Pairs => AnimationFrame {
                v: if progress < 0.5 { before.v } else { frame.v },
                changing: changing(eased(progress), 1.0),
                ..self.underway(frame, 0.0)
            },
            Beat::Sail => {
                let arrived_by = if frame.stuck.piles.is_empty() { 1.0 } else { ARRIVED_BY };
                let stuck_from = if frame.shipments.is_empty() { 0.0 } else { STUCK_FROM };
                AnimationFrame {
                    changing: changing(1.0, 1.0 - fade_in),
                    stuck: part(progress, stuck_from, 1.0),
                    ..self.underway(frame, part(progress, 0.0, arrived_by))
                }
            }
            Beat::Verdict => AnimationFrame { verdict: fade_in, ..at_rest(frame) },
            Beat::Failure => AnimationFrame { cargo: fade_in, verdict: fade_in, ..at_rest(before) },
            Beat::Opening => AnimationFrame {
                reason: frame.reason.as_ref(),
                decisive: part(progress, 0.0, 0.7),
                settled: 0.0,
                ..at_rest(before)
            },
            Beat::Through => AnimationFrame { settled: 0.0, ..self.underway(frame, progress) },
            Beat::Answer => AnimationFrame { settled: progress, ..at_rest(frame) },
        }
    }

    /// With `share` of the voyage passed, and no verdict.
    fn underway<'a>(&'a self, frame: &'a Frame, share: f32) -> AnimationFrame<'a> {
        let (mut awaited, mut landed) = (self.places.filled(0), self.places.filled(0));
        for (&Cargo { ends: [from, to], .. }, &added) in frame.shipments.iter().zip(&self.added) {
            let sailed = self.voyage.sailed(from, share);
            awaited[to] += added;
            landed[to] += if sailed >= 1.0 { added } else { 0 };
            if !self.places.is_island(from) {
                awaited[from] += added;
                landed[from] += if sailed > 0.0 { added } else { 0 };
            }
        }
        let handled = frame.handled.places().map(|place| {
            let start = if frame.reason.is_some() { self.before.handled[place] } else { 0 };
            // In the ending, cargo may take another way as well as get further, so the gain is spread over what lands.
            let to_come = (awaited[place] - landed[place]) as f64 / awaited[place].max(1) as f64;
            frame.handled[place]
                - (frame.handled[place].saturating_sub(start) as f64 * to_come).round() as u64
        });
        AnimationFrame {
            handled: handled.collect(),
            stuck: 0.0,
            verdict: 0.0,
            underway: Some((self, share)),
            ..AnimationFrame::at_rest(frame)
        }
    }
}
