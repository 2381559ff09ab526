//! Orders things by a number. It sorts by radix, since each further kind of library sort costs kilobytes of wasm.

/// The places of `keys`, from the smallest key to the largest, and equal keys as they came. Keys are not negative.
pub fn ascending(keys: &mut dyn Iterator<Item = f32>) -> Vec<usize> {
    // The bits of a float that is not negative sort as the float does.
    let keys: Vec<[u8; 4]> = keys.map(f32::to_le_bytes).collect();
    let mut places: Vec<usize> = (0..keys.len()).collect();
    let mut sorted = places.clone();
    #[expect(clippy::needless_range_loop, reason = "it indexes each key, not the list of keys")]
    for byte in 0..4 {
        let digit = |place: usize| usize::from(keys[place][byte]);
        let (mut starts, mut total) = ([0; 256], 0);
        places.iter().for_each(|&place| starts[digit(place)] += 1);
        starts.iter_mut().for_each(|count| total += std::mem::replace(count, total));
        for &place in &places {
            sorted[starts[digit(place)]] = place;
            starts[digit(place)] += 1;
        }
        std::mem::swap(&mut places, &mut sorted);
    }
    places
}

pub fn descending(keys: &mut dyn Iterator<Item = f32>) -> Vec<usize> {
    let mut places = ascending(keys);
    places.reverse();
    places
}
