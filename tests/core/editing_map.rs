//! The map while it is edited: what it shows of the text, what can be hit, and where places stand.

use crate::SAMPLE;
use crate::canvas::{PHONE, TOUR, WIDE, at_rest, empty_canvas, frame, map_data, sea_chart, texts};
use crate::editing::change;
use crate::instance::Instance;
use fastrand::Rng;
use sealift::Solver;
use sealift::internal::{
    CanvasShape, Edit, EditMarks, FrameRequest, Item, MapState, PlaceId, Placement, Point, Rect, edit, point,
};
use std::collections::BTreeMap;

const BLANK_SEAS: [&str; 2] = ["0 0 0 10 10 0\n0\n", "0 0 0 0\n"];

/// Loads `text` as the page does after an edit, and shows its result.
fn load(state: &mut MapState, text: &str, placement: Option<&Placement>) {
    let solver = Solver::new(text).unwrap_or_else(|error| panic!("{error}\nin {text:?}"));
    state.load(map_data(&solver, CanvasShape::Wide), placement);
    let v = solver.solve().answer.unwrap_or(u64::MAX >> 12);
    state.show(frame(&solver, v, FrameRequest { is_result: true, ..FrameRequest::default() }), None);
}

fn editing(text: &str, size: Point) -> MapState {
    let mut state = empty_canvas(&Solver::new(text).unwrap(), size);
    state.editing = Some(EditMarks::default());
    load(&mut state, text, None);
    state
}

/// Every item that a map of `instance` must show, with its number.
fn items_of(instance: &Instance) -> BTreeMap<Item, Option<u64>> {
    let number = |index: usize| index as u32 + 1;
    let mut items = BTreeMap::from([(Item::Base, None)]);
    for (index, &amount) in instance.cargo.iter().chain(&instance.special).enumerate() {
        items.insert(Item::Source { source: number(index) }, Some(amount));
    }
    for (index, sources) in instance.lists.iter().enumerate() {
        let island = number(index);
        items.insert(Item::Island { island }, None);
        items.extend(sources.iter().map(|&source| (Item::Link { source: number(source), island }, None)));
        if instance.luogu {
            items.insert(Item::Storage { island }, Some(instance.w[index]));
            items.insert(Item::ShipmentLimit { island }, Some(instance.d[index]));
        }
    }
    items.extend(instance.exits.iter().map(|&exit| (Item::Exit { island: number(exit) }, None)));
    for &(u, v, cost) in instance.routes.iter().filter(|route| route.0 != route.1) {
        let length = items.entry(Item::Route { ends: [number(u.min(v)), number(u.max(v))] }).or_default();
        *length =
            Some(length.map_or(cost, |other| if instance.luogu { other + cost } else { other.min(cost) }));
    }
    items
}

fn shown_items(state: &MapState) -> BTreeMap<Item, Option<u64>> {
    let items = state.edit_items();
    items.all().map(|shown| (shown.item, shown.value.as_ref().map(|value| value.parse().unwrap()))).collect()
}

fn without_comments(text: &str) -> String {
    text.lines()
        .map(|line| line.split('#').next().unwrap().trim())
        .filter(|line| !line.is_empty())
        .fold(String::new(), |clean, line| clean + line + "\n")
}

/// A third of the sequences start from a blank sea. Comments are typed between the edits.
#[test]
fn any_sequence_of_edits_leaves_a_valid_text_that_says_what_the_map_shows() {
    for seed in 0..24 {
        let mut rng = Rng::with_seed(seed);
        let mut instance = match seed % 6 {
            blank @ (0 | 1) => Instance::read(BLANK_SEAS[blank as usize]),
            _ => Instance::random(&mut rng, 4),
        };
        let (mut text, mut comments) = (instance.text(), Vec::new());
        let mut state = editing(&text, WIDE);
        for step in 0..20 {
            if rng.u8(0..3) == 0 {
                let (end, _) = rng.choice(text.match_indices('\n').collect::<Vec<_>>()).unwrap();
                comments.push(format!("# note {}", char::from(b'a' + step)));
                text.insert_str(end, &format!(" {}", comments.last().unwrap()));
            }
            let change = change(&mut instance, &mut rng);
            let context = format!("seed {seed}: {change:?} on {text:?}");
            text = edit(&text, change).expect(&context);
            assert_eq!(without_comments(&text), instance.text(), "{context}");
            assert!(comments.iter().all(|comment| text.contains(comment)), "{context}");

            load(&mut state, &text, None);
            let expected = items_of(&instance);
            assert_eq!(shown_items(&state), expected, "{context}");
            let scene = at_rest(&state);
            let mut written = texts(&scene);
            for (item, value) in expected {
                // Where there are many sources, one that is crowded shows its amount once it is selected.
                if matches!(item, Item::Source { .. })
                    && state.edit_items().find(item).unwrap().label.is_empty()
                {
                    state.editing = Some(EditMarks { selected: Some(item), ..EditMarks::default() });
                    assert_eq!(state.edit_items().find(item).unwrap().label.parse().ok(), value, "{context}");
                    state.editing = Some(EditMarks::default());
                    continue;
                }
                let label = match (item, value) {
                    (Item::Island { island }, _) => island.to_string(),
                    (Item::Storage { .. }, Some(w)) => format!("w {w}"),
                    (Item::ShipmentLimit { .. }, Some(d)) => format!("d {d}"),
                    (_, Some(number @ ..1000)) => number.to_string(),
                    _ => continue,
                };
                let found = written.iter().position(|&text| text == label);
                written.swap_remove(found.unwrap_or_else(|| panic!("{item:?} is not written; {context}")));
            }
        }
    }
}

#[test]
fn every_item_of_a_small_map_can_be_hit() {
    for (text, size) in
        [(TOUR, WIDE), (TOUR, PHONE), (crate::LUOGU_SAMPLE, WIDE), (crate::LUOGU_SAMPLE, PHONE)]
    {
        let state = editing(text, size);
        let items = state.edit_items();
        for shown in items.all() {
            let spots = match shown.line {
                Some([from, to]) if shown.value.is_none() => {
                    (1..20).map(|step| from.towards(to, step as f32 / 20.0)).collect()
                }
                _ => vec![shown.at],
            };
            let is_hit = |&at: &Point| items.pick(at, 7.0).is_some_and(|hit| hit.item == shown.item);
            assert!(spots.iter().any(is_hit), "{:?} at {size:?}", shown.item);
        }
    }
}

#[test]
fn a_zoom_brings_out_the_numbers_of_a_large_map() {
    let instance = sea_chart(&mut Rng::with_seed(2), 200);
    let mut state = editing(&instance.text(), WIDE);
    assert_eq!(shown_items(&state), items_of(&instance));
    let (island, source) = (Item::Island { island: 1 }, Item::Source { source: 1 });
    state.pan(WIDE * 0.5 - state.edit_items().find(island).unwrap().at);
    state.zoom(8.0, WIDE * 0.5);
    state.editing = Some(EditMarks { selected: Some(island), ..EditMarks::default() });
    let items = state.edit_items();
    let own_routes = items.lines.iter().filter(|line| matches!(line.item, Item::Route { ends: [1, _] }));
    for shown in own_routes.chain([&items.find(source).unwrap()]) {
        assert_eq!(Some(&shown.label), shown.value.as_ref(), "{:?}", shown.item);
    }
}

#[test]
fn a_route_that_is_not_there_yet_is_offered_a_length_in_proportion() {
    let mut state = editing("0 3 1 9 9 0\n0\n0\n0\n0\n1 2 10\n", WIDE);
    let islands = vec![point(0.0, 0.0), point(100.0, 0.0), point(100.0, 150.0)];
    let placement = Placement { islands, ..state.placement() };
    load(&mut state, "0 3 1 9 9 0\n0\n0\n0\n0\n1 2 10\n", Some(&placement));
    let offered = state.edit_items().find(Item::Route { ends: [2, 3] }).unwrap();
    assert_eq!((offered.exists, offered.value.as_deref()), (false, Some("15")));
    assert!(state.edit_items().find(Item::Route { ends: [2, 4] }).is_none());
}

#[test]
fn placed_places_stay_and_typed_ones_go_beside_their_neighbours() {
    let mut state = editing(SAMPLE, WIDE);
    state.drag(PlaceId::new(0), point(200.0, 60.0));
    state.zoom(1.3, point(100.0, 100.0));
    let (before, spot) = (state.placement(), state.edit_items().places[0].at);
    let changes = [
        Edit::AddIsland,
        Edit::Route { ends: [6, 4], cost: Some(3) },
        Edit::AddSource { amount: 1, is_special: false, island: Some(2) },
    ];
    let text = changes.into_iter().fold(SAMPLE.to_owned(), |text, change| edit(&text, change).unwrap());
    load(&mut state, &text, Some(&before));
    let mut after = state.placement();
    let added = [after.islands.pop().unwrap(), after.sources.pop().unwrap()];
    assert_eq!((&after, state.edit_items().places[0].at), (&before, spot));
    for (at, neighbour) in added.into_iter().zip([before.islands[3], before.islands[1]]) {
        assert!(at.distance(neighbour) < 2.0 * before.spacing, "{at:?}");
        assert!(
            before
                .islands
                .iter()
                .chain(&before.sources)
                .all(|other| other.distance(at) > 0.7 * before.spacing)
        );
    }
}

#[test]
fn a_place_in_the_margin_stays_in_view_on_a_canvas_of_another_shape() {
    let mut state = editing(TOUR, point(1800.0, 400.0));
    state.drag(PlaceId::new(0), point(1770.0, 200.0));
    let before = state.placement().islands;
    state.resize(PHONE);
    let canvas = Rect::from_corners(Point::default(), PHONE);
    assert!(state.edit_items().places.iter().all(|place| canvas.contains(place.at)));
    assert_eq!(state.placement().islands, before);
}

#[test]
fn a_damaged_placement_is_ignored() {
    let mut state = editing(TOUR, WIDE);
    let good = state.placement();
    for base in [point(f32::NAN, 0.0), point(0.0, 1e30)] {
        load(&mut state, TOUR, Some(&Placement { base, ..good.clone() }));
        assert!(!state.has_moved_places() && state.placement() == good);
    }
}
