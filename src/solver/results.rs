//! What `solve`, `probe` and `trace` return. Sources and islands count from 1 here.

use crate::input::Diagnostic;
use crate::model::Format;
use serde::{Serialize, Serializer};
use std::fmt;

/// The answer, how it was found, and its proof.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Solution {
    /// The least V at which all cargo arrives. `None`, written as -1, if there is none.
    #[serde(serialize_with = "none_as_minus_one")]
    #[cfg_attr(feature = "typescript", ts(as = "i64"))]
    pub answer: Option<u64>,
    /// The format that the text was read in.
    pub format: Format,
    /// The number of candidates, which are 0 and every distinct distance between two islands.
    pub candidate_count: usize,
    /// The binary search, in order.
    pub steps: Vec<Step>,
    /// The probe at the answer, which shows that it is enough. Its flow is the proof's flow, augmented.
    pub plan: Option<Probe>,
    /// The probe at the candidate below the answer, or at the last if there is no answer.
    pub proof: Option<Probe>,
    /// The shipment that sets the answer. `None` where the answer is 0 or there is none.
    pub decisive: Option<Decisive>,
    /// The expected output, if the text included one after the input.
    pub expected: Option<i64>,
    /// Warnings about the input text.
    pub warnings: Vec<Diagnostic>,
}

impl Solution {
    /// The answer as the judge wants it printed.
    pub fn judge_answer(&self) -> i64 {
        or_minus_one(self.answer)
    }
}

pub fn or_minus_one(answer: Option<u64>) -> i64 {
    answer.map_or(-1, |v| v as i64)
}

fn none_as_minus_one<S: Serializer>(answer: &Option<u64>, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_i64(or_minus_one(*answer))
}

/// A shipment of the plan whose K is the answer and which crosses the proof's cut. Where the proof has no
/// cut, it is the hop that frees a stranded source.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Decisive {
    /// The island that sends.
    pub from: u32,
    /// The island that receives.
    pub to: u32,
    /// The islands along a shortest path, both ends included.
    pub way: Vec<u32>,
}

/// One probe of the binary search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Step {
    /// The first index not yet known to fail, before this probe.
    pub low: usize,
    /// The first index known to pass, or the count of candidates.
    pub high: usize,
    /// The candidate at `(low + high) / 2`.
    pub v: u64,
    /// The maximum flow at `v`.
    pub flow: u64,
    /// Whether all cargo arrives at `v`.
    pub feasible: bool,
}

/// The result of testing one threshold.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Probe {
    /// The threshold, as it was given.
    #[serde(serialize_with = "whole_without_point")]
    #[cfg_attr(feature = "typescript", ts(as = "f64"))]
    pub v: f64,
    /// Whether `flow` equals `demand` and nothing is stranded.
    pub feasible: bool,
    /// The maximum flow.
    pub flow: u64,
    /// All standard cargo.
    pub demand: u64,
    /// A flow of that size, with no cycle and no empty shipment.
    pub shipments: Vec<Shipment>,
    /// A minimum cut, where `flow` is below `demand`.
    pub cut: Option<Cut>,
    /// The special sources whose cargo cannot reach an exit, ascending.
    pub stranded: Vec<u32>,
    /// Warnings about the input text.
    pub warnings: Vec<Diagnostic>,
}

fn whole_without_point<S: Serializer>(v: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    let is_exact_integer = v.fract() == 0.0 && *v <= crate::model::limits::CARGO as f64;
    if is_exact_integer { serializer.serialize_u64(*v as u64) } else { serializer.serialize_f64(*v) }
}

/// Cargo sent from one place to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Shipment {
    /// A source or an island.
    pub from: Place,
    /// An island or the base.
    pub to: Place,
    /// The amount of cargo, which is never 0.
    pub amount: u64,
    /// K, between two islands only.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub distance: Option<u64>,
}

/// Where cargo can be. Written as `S1`, `I2` or `base`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "string"))]
pub enum Place {
    /// A source, by number.
    Source(u32),
    /// An island, by number.
    Island(u32),
    /// The base.
    Base,
}

/// The nodes on the supply's side of a cut.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Cut {
    /// Sources, ascending.
    pub sources: Vec<u32>,
    /// Islands whose in half is on that side, ascending.
    pub islands_in: Vec<u32>,
    /// Islands whose out half is on that side, ascending.
    pub islands_out: Vec<u32>,
    /// The total capacity of the arcs that leave that side.
    pub capacity: u64,
}

/// The augmenting paths of one probe, from an empty flow.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Trace {
    /// The paths, in the order in which they were found.
    pub steps: Vec<TraceStep>,
    /// False if the trace was cut short at [`TRACE_NODE_LIMIT`](crate::TRACE_NODE_LIMIT).
    pub complete: bool,
}

/// One augmenting path.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct TraceStep {
    /// The phase, counted from 1. All paths of a phase are equally long, and longer than those of the phase
    /// before.
    pub phase: u32,
    /// The path's nodes, from the supply to the base.
    pub path: Vec<NetworkNode>,
    /// What the path carries.
    pub amount: u64,
}

/// A node of the flow network. Written as `supply`, `S1`, `I2.in`, `I2.out` or `base`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "string"))]
pub enum NetworkNode {
    /// Where all cargo starts.
    Supply,
    /// A source, by number.
    Source(u32),
    /// The half of an island that receives.
    In(u32),
    /// The half of an island that sends.
    Out(u32),
    /// The base.
    Base,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Source(number) => write!(f, "S{number}"),
            Self::Island(number) => write!(f, "I{number}"),
            Self::Base => f.write_str("base"),
        }
    }
}

impl fmt::Display for NetworkNode {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Supply => f.write_str("supply"),
            Self::Source(number) => Place::Source(*number).fmt(f),
            Self::In(number) => write!(f, "I{number}.in"),
            Self::Out(number) => write!(f, "I{number}.out"),
            Self::Base => Place::Base.fmt(f),
        }
    }
}

impl Serialize for Place {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Serialize for NetworkNode {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
