//! Orders things by a number through one shared sort, since each further kind of sort costs kilobytes of wasm.

/// The places of `keys`, from the smallest key to the largest. Keys are not negative.
pub fn ascending(keys: &mut dyn Iterator<Item = f32>) -> Vec<usize> {
    // The bits of a float that is not negative sort as the float does.
    let mut packed: Vec<u64> =
        (0..).zip(keys).map(|(place, key)| u64::from(key.to_bits()) << 32 | place).collect();
    packed.sort_unstable();
    packed.into_iter().map(|entry| entry as u32 as usize).collect()
}

pub fn descending(keys: &mut dyn Iterator<Item = f32>) -> Vec<usize> {
    let mut places = ascending(keys);
    places.reverse();
    places
}
