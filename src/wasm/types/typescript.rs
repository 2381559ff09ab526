//! Writes the types and constants that the TypeScript shares with the core. Only the build uses this.

use super::edit::EditRequest;
use super::outline::{OUTLINE_FIELDS, RECORD_KINDS};
use super::test_file::TestFile;
use crate::explain::Reason;
use crate::explain::{Bottleneck, CurvePoint, DistanceTable, Neighbours, PlaceFacts, ProblemSummary};
use crate::input::NamedNumber;
use crate::model::limits;
use crate::solver::progress::SolveStage;
use crate::solver::results::{Solution, Trace};
use crate::stress::{Mistake, Stage};
use crate::view::frame::FrameRequest;
use crate::view::layout::CanvasShape;
use crate::view::scene::{Disc, EditMarks, INK_NAMES, MapWords, Mark, Motion, Placement, ShownItem};
use crate::view::timeline::{Chapter, Instant};
use std::collections::BTreeMap;
use ts_rs::{Config, TS, TypeVisitor};

/// Collects the declaration of each type that it visits, and of every type that those refer to.
struct Declarations {
    config: Config,
    found: BTreeMap<String, String>,
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let is_named = T::output_path().is_some();
        if is_named && self.found.insert(T::ident(&self.config), T::decl(&self.config)).is_none() {
            T::visit_dependencies(self);
        }
    }
}

/// The text of a TypeScript module.
pub fn declarations() -> String {
    // Within the limits, every 64-bit value is exact as a JavaScript number.
    let mut types = Declarations { config: Config::new().with_large_int("number"), found: BTreeMap::new() };
    types.visit::<Solution>();
    types.visit::<Trace>();
    types.visit::<SolveStage>();
    types.visit::<ProblemSummary>();
    types.visit::<Bottleneck>();
    types.visit::<Mark>();
    types.visit::<CurvePoint>();
    types.visit::<DistanceTable>();
    types.visit::<PlaceFacts>();
    types.visit::<Neighbours>();
    types.visit::<FrameRequest>();
    types.visit::<EditRequest>();
    types.visit::<MapWords>();
    types.visit::<CanvasShape>();
    types.visit::<Motion>();
    types.visit::<NamedNumber>();
    types.visit::<Reason>();
    types.visit::<Chapter>();
    types.visit::<Instant>();
    types.visit::<Disc>();
    types.visit::<EditMarks>();
    types.visit::<Placement>();
    types.visit::<ShownItem>();
    types.visit::<TestFile>();
    let accepted: Vec<_> =
        Mistake::ALL.into_iter().filter(|m| m.is_accepted_on_luogu()).map(Mistake::name).collect();
    let constants = [
        format!("const MISTAKES = {:?} as const;", Mistake::ALL.map(Mistake::name)),
        "type MistakeName = (typeof MISTAKES)[number];".to_owned(),
        format!("const STAGES = {:?} as const;", Stage::ALL.map(Stage::name)),
        "type StageName = (typeof STAGES)[number];".to_owned(),
        format!("const MISTAKES_LUOGU_ACCEPTS = {accepted:?};"),
        format!("const INK_NAMES = {INK_NAMES:?} as const;"),
        "type Ink = (typeof INK_NAMES)[number];".to_owned(),
        format!("const OUTLINE_FIELDS = {OUTLINE_FIELDS:?} as const;"),
        format!("const RECORD_KINDS = {RECORD_KINDS:?} as const;"),
        format!(
            "const LIMITS = {{ islands: {}, cost: {}, cargo: {}, textBytes: {} }} as const;",
            limits::ISLANDS,
            limits::COST,
            limits::CARGO,
            limits::TEXT_BYTES
        ),
    ];
    types.found.into_values().chain(constants).map(|item| format!("export {item}\n\n")).collect()
}
