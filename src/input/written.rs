//! What the model forgets of a text.

use super::outline::readable_records;
use super::record::Record;
use crate::model::{IslandId, Route};

/// The routes of a valid text in their order and direction, with every repeat and every loop.
pub fn routes_as_written(text: &str) -> Vec<Route> {
    let mut routes = Vec::new();
    let Some((tokens, parse, _)) = readable_records(text) else { return routes };
    for (record, range) in parse.complete() {
        if let (Record::Route(_), &[from, to, cost]) = (record, &tokens.values[range]) {
            routes.push(Route { ends: [from, to].map(IslandId::from_number), cost });
        }
    }
    routes
}
