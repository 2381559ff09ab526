//! Every kind of error and warning, with the data for its message. Islands, sources and routes count from 1
//! here.

use super::quote::Quote;
use crate::input::record::{Field, Record};
use crate::model::{Format, limits};

#[derive(Clone, Copy)]
pub enum Fault<'t> {
    // Errors in the text as a whole, or in its header.
    Empty,
    HeaderLength(u64),
    HeaderLost(Quote<'t>),
    BothFormatsFit,

    // Limits that were passed.
    TextTooLong,
    TooManyNumbers(u64),
    NotAnInput,
    PastLimit { counted: Counted, count: u64, limit: u64 },
    TooLarge { word: Quote<'t>, limit: &'static str, field: Field, record: Record },
    TooMuchCargo,

    // Errors in one word.
    BadWord { word: Quote<'t>, why: WordError, field: Field, record: Record },
    WordAmongNumbers { word: Quote<'t>, record: Record },
    SpaceGroups(Quote<'t>),
    IslandZero(Record),
    SourceZero(Record),
    NoSuchIsland { island: u64, record: Record, islands: u64 },
    NoSuchSource { source: u64, record: Record, sources: u64, is_special: bool },
    BadExitFlag { flag: u64, record: Record },

    // Errors in one line. `islands` holds the header's island count if an island's line may be the cause.
    SourceCount { island: usize, listed: u64, follow: u64, format: Format },
    ExitCount { listed: u64, follow: u64 },
    RouteLength { route: usize, found: u64 },
    LineLength { record: Record, needed: u64, found: u64 },
    MissingLine { record: Record, found: Quote<'t>, islands: Option<u64> },
    ExtraLine { record: Record, found: Quote<'t>, islands: Option<u64> },
    DoubledLine(Quote<'t>),
    BlankLine,
    ProseForLine(Quote<'t>),

    // Errors at the end of the text.
    CutOff(Quote<'t>),
    EndsBefore(Record),
    EndsWithin(Record),
    EndsAmongRoutes(RoutesGiven),
    ExtraRoute { routes: u64 },
    Leftover { from: Quote<'t>, count: u64 },

    // Warnings about the problem. A repeated route is an error where its total passes the limit.
    RoutesMissing { given: RoutesGiven, last: Quote<'t>, read_as: Record, unfinished: Option<Quote<'t>> },
    RepeatedSource { island: u64, source: u64 },
    RepeatedExit(u64),
    RepeatedRoute { ends: [usize; 2], total: u64 },

    // Warnings about how the text was read.
    OnlyFormatThatFits(Format),
    FormatByFirstLine(Format),
    LineBreaks { numbers: Quote<'t>, read_as: Record },
    CommasGroup(Quote<'t>),
    PointMayGroup { word: Quote<'t>, value: u64 },
    SkippedProse(Quote<'t>),
    SkippedHeadingNumber,
    SkippedLineNumbers,
    SkippedCopy,
    SkippedPrefix(Quote<'t>),
    AfterSample(Quote<'t>),
    SeveralTests(usize),

    // Warnings about an expected output that was pasted with the input.
    ExpectedOutput { expected: i64 },
    ExpectedAgrees { expected: i64 },
    ExpectedDiffers { expected: i64, answer: i64 },
    ExpectedImpossible(Quote<'t>),
}

/// An extra sentence that is added to a fault's message.
#[derive(Clone, Copy)]
pub enum Hint<'t> {
    CountsAsOneNumber(Quote<'t>),
    ExitsOrRoute {
        line: Quote<'t>,
        read_as: Record,
    },
    NeitherFormatFits {
        read_in: Format,
    },
    /// How the numbers would be read if the suspected typo is not one.
    AlsoFits {
        numbers: Quote<'t>,
        read_as: Record,
        format: Format,
    },
    OtherLinesCouldGo,
    MoreLeftOut,
    MoreSkipped(u64),
}

#[derive(Clone, Copy)]
pub enum WordError {
    NotANumber,
    /// A letter was typed for a digit, as in `3O`.
    Lookalike,
    Negative,
    Fraction,
    UnclearComma,
}

#[derive(Clone, Copy)]
pub enum Counted {
    Sources,
    Islands,
    Routes,
    Exits,
    Numbers,
}

#[derive(Clone, Copy)]
pub struct RoutesGiven {
    pub promised: u64,
    pub complete: usize,
}

impl Fault<'_> {
    /// The public code of this kind of fault. docs/errors.md lists them.
    pub fn code(&self) -> &'static str {
        use Fault::*;
        match *self {
            Empty => "empty",
            HeaderLength(_) | HeaderLost(_) => "header",
            BothFormatsFit => "ambiguous-format",
            TextTooLong
            | TooManyNumbers(_)
            | NotAnInput
            | PastLimit { .. }
            | TooLarge { .. }
            | TooMuchCargo => "limit",
            RepeatedRoute { total, .. } if total > limits::COST => "limit",
            BadWord { why: WordError::Negative, .. } => "negative",
            BadWord { why: WordError::Fraction, .. } => "fraction",
            BadWord { why: WordError::UnclearComma, .. } => "unclear-comma",
            BadWord { .. } | WordAmongNumbers { .. } | ProseForLine(_) => "not-a-number",
            IslandZero(_)
            | SourceZero(_)
            | NoSuchIsland { .. }
            | NoSuchSource { .. }
            | BadExitFlag { .. } => "out-of-range",
            SourceCount { .. } | ExitCount { .. } | RouteLength { .. } | LineLength { .. } => "wrong-count",
            MissingLine { .. } | BlankLine => "missing-line",
            ExtraLine { .. } | DoubledLine(_) => "extra-line",
            CutOff(_) => "cut-off",
            EndsBefore(_) | EndsWithin(_) | EndsAmongRoutes(_) => "ends-early",
            ExtraRoute { .. } | Leftover { .. } => "leftover",
            RoutesMissing { .. } => "routes-missing",
            RepeatedSource { .. } => "repeated-source",
            RepeatedExit(_) => "repeated-exit",
            RepeatedRoute { .. } => "repeated-route",
            OnlyFormatThatFits(_) | FormatByFirstLine(_) => "format-inferred",
            LineBreaks { .. } => "line-breaks",
            SpaceGroups(_) | CommasGroup(_) | PointMayGroup { .. } => "grouped-digits",
            SkippedProse(_) | SkippedHeadingNumber | SkippedLineNumbers | SkippedCopy | SkippedPrefix(_) => {
                "skipped-text"
            }
            AfterSample(_) | SeveralTests(_) => "after-sample",
            ExpectedOutput { .. } => "expected-output",
            ExpectedAgrees { .. } => "expected-agrees",
            ExpectedDiffers { .. } | ExpectedImpossible(_) => "expected-differs",
        }
    }
}
