//! The beats of each step of the search, and how long they last.

use crate::view::geometry::eased;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Beat {
    /// This cargo must reach that base.
    Task,
    /// Special cargo needs no room, but it does need a way to an exit.
    Special,
    /// What an island and a shipment can take.
    Limits,
    /// One pair's shortest path is measured.
    Measure,
    /// The distances drop onto the strip.
    Candidates,
    /// The middle candidate is picked.
    Pick,
    /// Pairs open or close.
    Pairs,
    /// Cargo moves hop by hop, and what cannot cross queues at the line.
    Sail,
    Verdict,
    /// The candidate below the answer is shown once more.
    Failure,
    /// V rises to the answer, and the decisive pair opens.
    Opening,
    /// The queue drains through that pair.
    Through,
    Answer,
}

// Each beat with its length in seconds.
const INTRODUCTION: [(Beat, f32); 5] = [
    (Beat::Task, 2.3),
    (Beat::Special, 3.0),
    (Beat::Limits, 2.3),
    (Beat::Measure, 3.0),
    (Beat::Candidates, 3.4),
];
const ENDING: [(Beat, f32); 4] =
    [(Beat::Failure, 3.0), (Beat::Opening, 2.2), (Beat::Through, 2.2), (Beat::Answer, 0.5)];
/// The first probes are explained in whole sentences. Later ones add only a few words, but the verdict always
/// stands long enough to be read.
const EXPLAINED_PROBES: usize = 2;
const EXPLAINED_PROBE: [(Beat, f32); 4] =
    [(Beat::Pick, 0.6), (Beat::Pairs, 0.7), (Beat::Sail, 1.9), (Beat::Verdict, 2.6)];
const BRIEF_PROBE: [(Beat, f32); 4] =
    [(Beat::Pick, 0.25), (Beat::Pairs, 0.35), (Beat::Sail, 1.4), (Beat::Verdict, 1.5)];
/// In a long search, all that comes before the verdicts of the brief probes is squeezed into this many seconds.
const MAX_BRIEF_MOTION: f32 = 8.0;
/// The share of a beat in which the view moves in or out.
const GLIDE: f32 = 0.35;

/// One step of the search, as Play shows it.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Chapter {
    /// 0 is the introduction, 1 to `probes` are the probes, and the next is the result.
    pub step: usize,
    pub probes: usize,
    /// Whether the answer has a decisive shipment to end on.
    pub has_decisive: bool,
    /// Whether there is special cargo that must find a way to an exit.
    pub has_special: bool,
    /// For reduced motion: each beat is a still picture of its end.
    pub is_still: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Instant {
    pub beat: Beat,
    /// How much of the beat has passed, from 0 to 1.
    pub progress: f32,
    pub beat_seconds: f32,
    /// Whether the caption must be short, because this probe goes by quickly.
    pub is_brief: bool,
    /// From 0, the whole map, to 1, a close-up of the distance that is being measured.
    pub closeness: f32,
}

impl Chapter {
    pub fn beats(self) -> Vec<(Beat, f32)> {
        if self.step == 0 {
            INTRODUCTION.into_iter().filter(|&(beat, _)| beat != Beat::Special || self.has_special).collect()
        } else if self.step <= self.probes {
            self.probe_beats()
        } else if self.has_decisive {
            ENDING.to_vec()
        } else {
            ENDING[ENDING.len() - 1..].to_vec()
        }
    }

    pub fn seconds(self) -> f32 {
        self.beats().iter().map(|&(_, seconds)| seconds).sum()
    }

    /// Any time past the end gives the end.
    pub fn at(self, seconds: f32) -> Instant {
        let (mut beats, mut left) = (self.beats(), seconds);
        while beats.len() > 1 && left >= beats[0].1 {
            left -= beats.remove(0).1;
        }
        let (beat, beat_seconds) = beats[0];
        let progress = if self.is_still { 1.0 } else { (left / beat_seconds).clamp(0.0, 1.0) };
        let closeness = match beat {
            Beat::Measure => progress / GLIDE,
            Beat::Candidates => 1.0 - progress / GLIDE,
            _ => 0.0,
        };
        Instant { beat, progress, beat_seconds, is_brief: self.is_brief(), closeness: eased(closeness) }
    }

    fn is_brief(self) -> bool {
        (EXPLAINED_PROBES + 1..=self.probes).contains(&self.step)
    }

    fn probe_beats(self) -> Vec<(Beat, f32)> {
        let [motion @ .., verdict] = if self.is_brief() { BRIEF_PROBE } else { EXPLAINED_PROBE };
        let motion_seconds: f32 = motion.iter().map(|&(_, seconds)| seconds).sum();
        let scale = match self.is_brief() {
            true => (MAX_BRIEF_MOTION / (motion_seconds * (self.probes - EXPLAINED_PROBES) as f32)).min(1.0),
            false => 1.0,
        };
        if self.is_still {
            return vec![(Beat::Pairs, scale * motion_seconds), verdict];
        }
        motion.into_iter().map(|(beat, seconds)| (beat, scale * seconds)).chain([verdict]).collect()
    }
}
