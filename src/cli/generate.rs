//! `sealift generate`.

use crate::arguments::Generate;
use crate::ending::{Failure, Status};
use crate::output::{print, tell};
use sealift::internal::sample;

pub fn run(Generate { inputs, islands }: &Generate) -> Result<Status, Failure> {
    let seed = inputs.seed_or_new();
    if inputs.seed.is_none() {
        tell(&format!("note: the seed is {seed}"));
    }
    print(&sample(inputs.format(), seed, *islands as usize).text())?;
    Ok(Status::Fine)
}
