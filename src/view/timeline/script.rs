//! The beats of each step of the search, and how long they last.

use crate::view::geometry::{between, eased, least, most};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Beat {
    /// This cargo must reach that base.
    Task,
    /// What an island and a shipment can take.
    Limits,
    /// One pair's shortest way is measured.
    Measure,
    /// The distances drop onto the strip.
    Candidates,
    /// The middle candidate is picked, and the last probe's cargo goes home.
    Pick,
    /// Pairs open or close.
    Pairs,
    /// Cargo goes hop by hop.
    Sail,
    Verdict,
    /// The candidate below the answer, once more.
    Failure,
    /// The decisive pair opens.
    Opening,
    /// The rest of the cargo gets through.
    Through,
    Answer,
}

const INTRODUCTION: [(Beat, f32); 4] =
    [(Beat::Task, 2.3), (Beat::Limits, 2.3), (Beat::Measure, 3.0), (Beat::Candidates, 3.4)];
const ENDING: [(Beat, f32); 4] =
    [(Beat::Failure, 2.0), (Beat::Opening, 2.0), (Beat::Through, 2.0), (Beat::Answer, 0.5)];
/// As shares of a probe's time. Stills cannot follow each other as fast, so there are only two.
const PROBE: [(Beat, f32); 4] =
    [(Beat::Pick, 0.12), (Beat::Pairs, 0.16), (Beat::Sail, 0.44), (Beat::Verdict, 0.28)];
const STILL_PROBE: [(Beat, f32); 2] = [(Beat::Pairs, 0.45), (Beat::Verdict, 0.55)];

/// Seconds. Each probe takes `QUICKENING` of the time of the one before, down to the shortest.
const FIRST_PROBE: f32 = 4.4;
const SHORTEST_PROBE: f32 = 1.0;
const QUICKENING: f32 = 0.8;
/// All probes together take no longer, which keeps a contest's whole story under 45 seconds.
const MAX_PROBING: f32 = 24.5;
/// The view starts to close in after this share of the probes, and takes so many of them to get there.
const CLOSES_IN_AFTER: f32 = 0.4;
const PROBES_TO_CLOSE_IN: f32 = 2.0;
/// The share of a beat in which the view moves in or out.
const GLIDE: f32 = 0.35;

/// One step of the search, as the story tells it.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Chapter {
    /// 0 before the first probe, and one past the last probe for the result.
    pub step: usize,
    pub probes: usize,
    /// Whether the answer has a decisive shipment to end on.
    pub has_decisive: bool,
    /// For reduced motion: each beat is shown as it ends.
    pub is_still: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Instant {
    pub beat: Beat,
    /// Through the beat, from 0 to 1.
    pub progress: f32,
    pub beat_seconds: f32,
    /// From 0, the whole map, to 1, the frame's close-up.
    pub closeness: f32,
}

impl Chapter {
    pub fn beats(self) -> Vec<(Beat, f32)> {
        if self.step == 0 {
            INTRODUCTION.to_vec()
        } else if self.step <= self.probes {
            let shares: &[_] = if self.is_still { &STILL_PROBE } else { &PROBE };
            shares.iter().map(|&(beat, share)| (beat, share * self.probe_seconds())).collect()
        } else if self.has_decisive {
            ENDING.to_vec()
        } else {
            ENDING[ENDING.len() - 1..].to_vec()
        }
    }

    pub fn seconds(self) -> f32 {
        self.beats().iter().map(|&(_, seconds)| seconds).sum()
    }

    /// Any time past the end is the end.
    pub fn at(self, seconds: f32) -> Instant {
        let (mut beats, mut left) = (self.beats(), seconds);
        while beats.len() > 1 && left >= beats[0].1 {
            left -= beats.remove(0).1;
        }
        let (beat, beat_seconds) = beats[0];
        let progress = if self.is_still { 1.0 } else { between(left / beat_seconds, 0.0, 1.0) };
        let through = if self.is_still { 1.0 } else { least(seconds / self.seconds(), 1.0) };
        Instant { beat, progress, beat_seconds, closeness: eased(self.closeness(beat, progress, through)) }
    }

    fn probe_seconds(self) -> f32 {
        let unhurried =
            |probe: usize| most((0..probe).fold(FIRST_PROBE, |time, _| time * QUICKENING), SHORTEST_PROBE);
        unhurried(self.step - 1) * least(MAX_PROBING / (0..self.probes).map(unhurried).sum::<f32>(), 1.0)
    }

    /// `through` is the share of the chapter that has passed.
    fn closeness(self, beat: Beat, progress: f32, through: f32) -> f32 {
        let after = |probes_done: f32| {
            (probes_done - (CLOSES_IN_AFTER * self.probes as f32).ceil()) / PROBES_TO_CLOSE_IN
        };
        match beat {
            Beat::Task | Beat::Limits | Beat::Answer => 0.0,
            Beat::Measure => progress / GLIDE,
            Beat::Candidates => 1.0 - progress / GLIDE,
            Beat::Pick | Beat::Pairs | Beat::Sail | Beat::Verdict => after((self.step - 1) as f32 + through),
            Beat::Failure => most(after(self.probes as f32), progress / GLIDE),
            Beat::Opening => 1.0,
            Beat::Through => (1.0 - progress) / (2.0 * GLIDE),
        }
    }
}
