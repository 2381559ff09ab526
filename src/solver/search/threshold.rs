//! The V of a probe.

use std::fmt;

/// A threshold V: any number from 0 up, infinity included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Threshold(f64);

/// A threshold was negative or NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThresholdError;

impl fmt::Display for ThresholdError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("V must be 0 or more")
    }
}

impl std::error::Error for ThresholdError {}

impl Threshold {
    /// Checks `v`.
    ///
    /// # Errors
    /// If it is negative or NaN.
    pub fn new(v: f64) -> Result<Self, ThresholdError> {
        if v >= 0.0 { Ok(Self(v)) } else { Err(ThresholdError) }
    }

    pub(crate) fn as_given(self) -> f64 {
        self.0
    }

    /// Distances are integers, so only the integer part of V matters.
    pub(crate) fn floor(self) -> u64 {
        self.0 as u64
    }
}

impl From<u64> for Threshold {
    fn from(v: u64) -> Self {
        Self(v as f64)
    }
}
