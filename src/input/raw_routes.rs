//! Gives the routes as the text lists them. `Problem` merges repeated routes, but the stress tester needs
//! them all to imitate programs that mishandle repeats.

use super::outline::readable_records;
use super::record::Record;
use crate::model::{IslandId, Route};

/// Returns the routes of a valid text in their order and direction, including repeats and loops.
pub fn routes_as_written(text: &str) -> Vec<Route> {
    let Some((tokens, parse, _)) = readable_records(text) else { return Vec::new() };
    let routes = parse.complete().filter_map(|(record, range)| match (record, &tokens.values[range]) {
        (Record::Route(_), &[from, to, cost]) => {
            Some(Route { ends: [from, to].map(IslandId::from_number), cost })
        }
        _ => None,
    });
    routes.collect()
}
