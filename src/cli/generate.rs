//! `sealift generate`.

use crate::arguments::Generate;
use crate::exit::{Failure, Status};
use crate::output::{print, print_stderr};
use sealift::internal::generate_case;

pub fn run(Generate { inputs, islands }: &Generate) -> Result<Status, Failure> {
    let seed = inputs.seed_or_new();
    if inputs.seed.is_none() {
        print_stderr(&format!("note: the seed is {seed}"));
    }
    print(&generate_case(inputs.format(), seed, *islands as usize).text())?;
    Ok(Status::Fine)
}
