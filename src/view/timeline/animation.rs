//! How far each thing on the map has come at one instant. The scene draws this, and knows nothing of beats.

use super::script::{Beat, Instant};
use crate::explain::{Pair, Side};
use crate::model::{ByPlace, PlaceId};
use crate::view::frame::{Cargo, Frame, Leg, LegKind, Span};
use crate::view::geometry::{eased, ramp};
use std::collections::BTreeMap;

/// In a probe that fails, the cargo that arrives moves first. The rest sets out later and finds its way full.
const ARRIVING: Span = Span { start: 0.0, end: 0.7 };
const QUEUEING: Span = Span { start: 0.45, end: 1.0 };
/// In the ending, the queue first crosses the line and then goes on to the base.
const CROSSING: Span = Span { start: 0.0, end: 0.45 };
const GOING_ON: Span = Span { start: 0.35, end: 1.0 };
/// The share of a beat that a fade takes.
const FADE: f32 = 0.2;

/// Every share runs from 0, not there yet, to 1, as at rest.
pub struct AnimationFrame<'a> {
    /// The frame whose cargo is on the map.
    pub frame: &'a Frame,
    /// The V that the map is about. While the decisive pair opens, it is larger than the frame's own.
    pub v: u64,
    /// What has reached an island or the base, or left a source.
    pub handled: ByPlace<u64>,
    /// How far the stuck cargo has come.
    pub stuck: f32,
    /// The opacity of the cut's line.
    pub line: f32,
    /// The opacity of the marks on what is full, and of the words on how the probe went.
    pub verdict: f32,
    /// How much of the shortest closed crossing has opened. It is 0 at rest.
    pub opening: f32,
    pub changing: Option<Changing<'a>>,
    pub introduction: Introduction,
    /// Whether this is an instant of Play, running or paused, rather than a frame at rest.
    pub is_in_play: bool,
    motion: Motion<'a>,
}

/// Pairs that are opening or closing.
#[derive(Clone, Copy)]
pub struct Changing<'a> {
    pub pairs: &'a [Pair],
    /// How much of each is open.
    pub open: f32,
    pub opacity: f32,
}

/// Each holds how much of its beat has passed.
#[derive(Clone, Copy, PartialEq)]
pub enum Introduction {
    Task(f32),
    Special(f32),
    Limits(f32),
    Measure(f32),
    Candidates(f32),
}

/// Each holds how much of the movement has passed.
#[derive(Clone, Copy)]
enum Motion<'a> {
    /// All cargo goes from the sources to the base.
    Sailing(f32),
    /// The cargo that was stuck in the frame before goes on from the line.
    Draining(&'a StepAnimation, f32),
}

/// What is worked out once for all the instants of a step.
pub struct StepAnimation {
    before: Frame,
    /// The amounts on the legs of `before`, by whether they are special and by their ends.
    amounts_before: BTreeMap<(bool, [PlaceId; 2]), u64>,
}

impl<'a> AnimationFrame<'a> {
    pub fn at_rest(frame: &'a Frame) -> Self {
        Self {
            frame,
            v: frame.v,
            handled: frame.handled.clone(),
            stuck: 1.0,
            line: 1.0,
            verdict: if frame.is_final { 1.0 } else { 0.0 },
            opening: 0.0,
            changing: None,
            introduction: Introduction::Measure(1.0),
            is_in_play: false,
            motion: Motion::Sailing(1.0),
        }
    }

    /// How far the cargo on `leg` has come.
    pub fn progress(&self, leg: &Leg) -> f32 {
        match self.motion {
            Motion::Draining(_, time) if leg.kind == LegKind::Decisive => CROSSING.progress(time),
            _ => self.progress_from(leg.ends[0], leg.span),
        }
    }

    /// How far the shipments from `sender` have come.
    pub fn progress_of_sender(&self, sender: PlaceId) -> f32 {
        self.progress_from(sender, self.frame.voyage.span(sender))
    }

    fn progress_from(&self, sender: PlaceId, span: Span) -> f32 {
        match self.motion {
            Motion::Sailing(time) => span.progress(time),
            Motion::Draining(..) if self.frame.side(sender) == Side::Supply => 1.0,
            Motion::Draining(_, time) => span.progress(GOING_ON.progress(time)),
        }
    }

    /// How much was on `leg` before the cargo that is now moving along it.
    pub fn amount_before(&self, leg: &Leg) -> u64 {
        let Motion::Draining(step, _) = self.motion else { return 0 };
        step.amounts_before.get(&(leg.is_special, leg.ends)).map_or(0, |&amount| amount.min(leg.amount))
    }

    /// Whether the decisive shipments start at the line, where their cargo has been waiting.
    pub fn is_draining(&self) -> bool {
        matches!(self.motion, Motion::Draining(..))
    }

    /// Counts only the cargo that has landed.
    fn moving(frame: &'a Frame, motion: Motion<'a>) -> Self {
        let mut moving = Self { motion, is_in_play: true, ..Self::at_rest(frame) };
        let mut landed: ByPlace<u64> = frame.handled.iter().map(|_| 0).collect();
        let mut receives: ByPlace<bool> = frame.handled.iter().map(|_| false).collect();
        frame.shipments.iter().for_each(|cargo| receives[cargo.ends[1]] = true);
        for &Cargo { ends: [from, to], amount } in &frame.shipments {
            let progress = moving.progress_of_sender(from);
            landed[to] += if progress >= 1.0 { amount } else { 0 };
            // A source receives nothing, so it counts what has left it.
            landed[from] += if !receives[from] && progress > 0.0 { amount } else { 0 };
        }
        if let Motion::Draining(step, _) = motion {
            let kept = |place: PlaceId| step.before.handled[place].min(frame.handled[place]);
            landed = landed.places().map(|place| landed[place].max(kept(place))).collect();
        }
        moving.handled = landed;
        moving
    }
}

impl StepAnimation {
    /// `before` is the frame of the step before. For the ending, it is the probe just below the answer.
    pub fn new(before: Frame) -> Self {
        let amounts_before = before.legs.iter().map(|leg| ((leg.is_special, leg.ends), leg.amount)).collect();
        Self { before, amounts_before }
    }

    pub fn at<'a>(&'a self, frame: &'a Frame, Instant { beat, progress, .. }: Instant) -> AnimationFrame<'a> {
        let still = |frame| AnimationFrame { is_in_play: true, ..AnimationFrame::at_rest(frame) };
        let introducing = |introduction| AnimationFrame { introduction, ..still(frame) };
        let sailing = |time: f32| AnimationFrame {
            stuck: 0.0,
            line: 0.0,
            verdict: 0.0,
            ..AnimationFrame::moving(frame, Motion::Sailing(time))
        };
        let changing = |done: f32, opacity: f32| {
            let open = if frame.v > self.before.v { done } else { 1.0 - done };
            Some(Changing { pairs: &frame.changed_pairs, open, opacity })
        };
        let fade_in = ramp(progress, 0.0, FADE);
        match beat {
            Beat::Task => introducing(Introduction::Task(progress)),
            Beat::Special => introducing(Introduction::Special(progress)),
            Beat::Limits => introducing(Introduction::Limits(progress)),
            Beat::Measure => introducing(Introduction::Measure(progress)),
            Beat::Candidates => introducing(Introduction::Candidates(progress)),
            Beat::Pick => sailing(0.0),
            Beat::Pairs => AnimationFrame { changing: changing(eased(progress), 1.0), ..sailing(0.0) },
            Beat::Sail if frame.cut.is_some() => {
                let stuck = if frame.shipments.is_empty() { progress } else { QUEUEING.progress(progress) };
                let (line, changing) = (ramp(stuck, 0.0, 2.0 * FADE), changing(1.0, 1.0 - fade_in));
                AnimationFrame { stuck, line, changing, ..sailing(ARRIVING.progress(progress)) }
            }
            Beat::Sail => AnimationFrame { changing: changing(1.0, 1.0 - fade_in), ..sailing(progress) },
            Beat::Verdict => AnimationFrame { verdict: fade_in, ..still(frame) },
            Beat::Failure => still(&self.before),
            Beat::Opening => AnimationFrame {
                v: frame.v,
                opening: eased(ramp(progress, 0.0, 0.6)).max(0.01),
                ..still(&self.before)
            },
            Beat::Through => AnimationFrame::moving(frame, Motion::Draining(self, progress)),
            Beat::Answer => still(frame),
        }
    }
}
