//! The wording of errors about the structure of an input, in the problem's own terms.

use super::diagnostic::{Note, Phrase, Span, Words, quote, say};
use super::number::{Flaw, all_digits};
use super::parse::Parse;
use super::records::{Field, Header, Record};
use super::tokens::Tokens;
use crate::model::{Format, limits};
use std::ops::Range;

/// A thing that can be counted: singular, plural, and Chinese with its measure word.
#[derive(Clone, Copy)]
pub struct Counted(&'static str, &'static str, &'static str);

pub const SOURCES: Counted = Counted("source", "sources", "个货源");
pub const ISLANDS: Counted = Counted("island", "islands", "座岛");
pub const ROUTES: Counted = Counted("route", "routes", "条航线");
const EXITS: Counted = Counted("exit", "exits", "个出口");
const NUMBERS: Counted = Counted("number", "numbers", "个数");

impl Counted {
    pub fn times(self, count: u64) -> Phrase {
        say("{0} {1}", "{0} {2}", &[&count, &if count == 1 { self.0 } else { self.1 }, &self.2])
    }
}

impl Words for Record {
    fn en(&self) -> String {
        name(*self).en
    }
    fn zh(&self) -> String {
        name(*self).zh
    }
}

fn name(record: Record) -> Phrase {
    match record {
        Record::Header => say("the header", "首行", &[]),
        Record::Cargo => say("the cargo amounts", "货物量", &[]),
        Record::Special => say("the special amounts", "特殊货物量", &[]),
        Record::Storage => say("the values of w", "各岛的 w 值", &[]),
        Record::Limits => say("the values of d", "各岛的 d 值", &[]),
        Record::Island(index) => say("island {0}'s sources", "{0} 号岛的货源", &[&(index + 1)]),
        Record::Exits => say("the exits", "出口列表", &[]),
        Record::Route(index) => say("route {0}", "第 {0} 条航线", &[&(index + 1)]),
    }
}

pub fn format_name(format: Format) -> Phrase {
    match format {
        Format::Standard => say("the standard format", "标准格式", &[]),
        Format::Luogu => say("the Luogu format", "洛谷格式", &[]),
    }
}

fn ordinal(place: usize) -> String {
    const SPELLED: [&str; 10] = [
        "a first",
        "a second",
        "a third",
        "a fourth",
        "a fifth",
        "a sixth",
        "a seventh",
        "an eighth",
        "a ninth",
        "a tenth",
    ];
    SPELLED.get(place - 1).map_or_else(|| format!("number {place}"), |&word| word.to_owned())
}

pub fn empty() -> Note {
    let phrase = say(
        "There are no numbers here. An input starts with the header “n m e w d x”, or “n m x e” in the Luogu format.",
        "这里没有数据。输入的首行应为“n m e w d x”，洛谷格式则为“n m x e”。",
        &[],
    );
    Note::new("empty", Span::default(), phrase)
}

pub fn text_too_long() -> Note {
    let megabytes = limits::TEXT_BYTES >> 20;
    let phrase =
        say("The text is longer than the limit of {0} MB.", "文本超过了 {0} MB 的上限。", &[&megabytes]);
    Note::new("limit", Span::default(), phrase)
}

pub fn past_limit(span: Span, count: u64, limit: u64, counted: Counted) -> Note {
    let phrase = say(
        "The header asks for {0}, but the limit is {1}.",
        "首行给出 {0}，但上限是 {1}。",
        &[&counted.times(count), &counted.times(limit)],
    );
    Note::new("limit", span, phrase)
}

/// `30 000` is read as two numbers, which then shifts all that follows. No error further on would explain that.
pub fn spaced_digits(tokens: &Tokens) -> Option<Note> {
    let spans = tokens.spans.windows(2).find(|pair| {
        // A flawed run of commas spans the numbers after it, and then there is no gap.
        let gap = Span { start: pair[0].end.min(pair[1].start), end: pair[1].start };
        let [first, gap, group] = [pair[0], gap, pair[1]].map(|span| span.of(tokens.text));
        let is_one_space =
            gap.chars().count() == 1 && gap.chars().all(|c| c.is_whitespace() && !c.is_control());
        group.len() == 3
            && group.starts_with('0')
            && all_digits(group)
            && is_one_space
            && first.len() <= 3
            && !first.starts_with('0')
    })?;
    let span = spans[0].to(spans[1]);
    let phrase = say(
        "{0} looks like one number with a space between its thousands. Remove the space.",
        "{0}像是一个用空格分隔千位的数。请删去空格。",
        &[&quote(span.of(tokens.text))],
    );
    Some(Note::new("grouped-digits", span, phrase))
}

pub fn header_length(tokens: &Tokens) -> Note {
    let phrase = say(
        "The header has {0}. It needs 6 (n m e w d x), or 4 in the Luogu format (n m x e).",
        "首行有 {0}，应为 6 个（n m e w d x），洛谷格式则为 4 个（n m x e）。",
        &[&NUMBERS.times(tokens.row(0).len() as u64)],
    );
    Note::new("header", tokens.span_of(tokens.row(0)), phrase)
}

pub fn both_formats_fit(tokens: &Tokens) -> Note {
    let phrase = say(
        "These numbers fit both formats. Put the header on a line of its own: 6 numbers for the standard format, 4 for Luogu.",
        "这些数同时符合两种格式。请把首行单独成行：标准格式 6 个数，洛谷格式 4 个数。",
        &[],
    );
    Note::new("ambiguous-format", tokens.span_of(tokens.row(0)), phrase)
}

fn field_name(field: Field, record: Record) -> Phrase {
    match field {
        Field::Cost => say("the cost of {0}", "{0}的费用", &[&record]),
        Field::Island => say("an island in {0}", "{0}中的岛编号", &[&record]),
        Field::Count => say("the count of {0}", "{0}的个数", &[&record]),
        Field::ExitFlag => say("the exit flag after {0}", "{0}之后的出口标记", &[&record]),
        Field::HeaderNumber => say("a number of the header", "首行的一个数", &[]),
        Field::Amount | Field::Capacity | Field::Source => say("one of {0}", "{0}之一", &[&record]),
    }
}

pub fn flawed(tokens: &Tokens, token: usize, field: Field, record: Record) -> Note {
    let word = tokens.spans[token].of(tokens.text);
    let has_lookalike = word.chars().all(|c| c.is_ascii_digit() || "OolI".contains(c));
    let (code, en, zh) = match tokens.flaw(token) {
        Some(Flaw::TooLarge) => return too_large(tokens, token, field, record),
        Some(Flaw::Negative) => ("negative", "No number may be negative.", "不能有负数。"),
        Some(Flaw::Fraction) => ("fraction", "Every number must be whole.", "所有数都必须是整数。"),
        Some(Flaw::UnclearComma) => (
            "unclear-comma",
            "Some of its commas seem to group digits and others to part numbers. Remove those that group.",
            "其中的逗号有的像千位分隔符，有的像数之间的分隔符。请删去千位分隔符。",
        ),
        _ if has_lookalike => ("not-a-number", "Was a letter typed for a digit?", "是不是把数字打成了字母？"),
        _ => (
            "not-a-number",
            "Write a number, or put # before a comment.",
            "请写成数字；如果是注释，请在前面加 #。",
        ),
    };
    let phrase = say(
        "Expected {0}, but found {1}. {2}",
        "这里应是{0}，却读到{1}。{3}",
        &[&field_name(field, record), &quote(word), &en, &zh],
    );
    Note::new(code, tokens.spans[token], phrase)
}

fn too_large(tokens: &Tokens, token: usize, field: Field, record: Record) -> Note {
    let limit = match field {
        Field::Cost => "10^12",
        Field::Amount => "2^53 - 1",
        _ => "2^64 - 1",
    };
    let phrase = say(
        "{0} is too large for {1}. The limit is {2}.",
        "{0}作为{1}太大了，上限是 {2}。",
        &[&tokens.quote(token..token + 1), &field_name(field, record), &limit],
    );
    Note::new("limit", tokens.spans[token], phrase)
}

pub fn bad_value(tokens: &Tokens, header: &Header, token: usize, field: Field, record: Record) -> Note {
    if tokens.flaw(token).is_some() {
        return flawed(tokens, token, field, record);
    }
    let (value, most) = (tokens.values[token], *header.allowed(field).end());
    let is_special = value > most && value - most <= header.special_sources as u64;
    let phrase = match field {
        Field::Island if value == 0 => say(
            "Islands count from 1, but there is a 0 in {0}.",
            "岛从 1 开始编号，但{0}中出现了 0。",
            &[&record],
        ),
        Field::Source if value == 0 => say(
            "Sources count from 1, but there is a 0 in {0}.",
            "货源从 1 开始编号，但{0}中出现了 0。",
            &[&record],
        ),
        Field::Island => say(
            "There is no island {0} for {1}: the header says {2}.",
            "{1}用到了 {0} 号岛，但首行只给出 {2}。",
            &[&value, &record, &ISLANDS.times(most)],
        ),
        Field::Source if is_special && header.format == Format::Standard => say(
            "There is no source {0} for {1}: the header says {2}, and special cargo is not listed in this format.",
            "{1}中有 {0} 号货源，但首行只给出 {2}；此格式不列出特殊货源。",
            &[&value, &record, &SOURCES.times(most)],
        ),
        Field::Source => say(
            "There is no source {0} for {1}: the header says {2}.",
            "{1}中有 {0} 号货源，但首行只给出 {2}。",
            &[&value, &record, &SOURCES.times(most)],
        ),
        Field::ExitFlag => say(
            "After {1} comes 1 for an exit or 0 for none, not {0}.",
            "{1}之后应是 1（出口）或 0（非出口），而不是 {0}。",
            &[&value, &record],
        ),
        _ => return too_large(tokens, token, field, record),
    };
    Note::new("out-of-range", tokens.spans[token], phrase)
}

pub fn wrong_count(tokens: &Tokens, header: &Header, record: Record, row: Range<usize>) -> Note {
    if let Some(token) = row.clone().find(|&token| tokens.flaw(token) == Some(Flaw::NotANumber)) {
        let phrase = say(
            "Expected only numbers in {0}, but found {1}. Remove it, or put # before a comment.",
            "{0}中只应有数字，却读到{1}。请删去；如果是注释，请在前面加 #。",
            &[&record, &tokens.quote(token..token + 1)],
        );
        return Note::new("not-a-number", tokens.spans[token], phrase);
    }
    let (first, found) = (tokens.values[row.start], row.len() as u64);
    let follow =
        |count: u64| say(if count == 1 { "{0} follows" } else { "{0} follow" }, "后面有 {0} 个", &[&count]);
    let phrase = match record {
        Record::Island(index) if header.format == Format::Luogu => say(
            "Island {0} lists {1} and then needs its exit flag: {2} after the count, but {3}.",
            "{0} 号岛列出 {1}，再加出口标记，共需 {2}，但{3}。",
            &[
                &(index + 1),
                &SOURCES.times(first),
                &NUMBERS.times(first.saturating_add(1)),
                &follow(found - 1),
            ],
        ),
        Record::Island(index) => say(
            "Island {0} lists {1}, but {2}. Correct the count or the list.",
            "{0} 号岛列出 {1}，但{2}。请修改个数或列表。",
            &[&(index + 1), &SOURCES.times(first), &follow(found - 1)],
        ),
        Record::Exits => say(
            "This line lists {0}, but {1}. Its first number is the count of exits.",
            "这一行列出 {0}，但{1}。第一个数应是出口的个数。",
            &[&EXITS.times(first), &follow(found - 1)],
        ),
        Record::Route(index) => say(
            "Route {0} needs 3 numbers (two islands and a cost), but this line has {1}.",
            "第 {0} 条航线需要 3 个数（两座岛和费用），但这一行有 {1} 个。",
            &[&(index + 1), &found],
        ),
        _ => say(
            "The header calls for {0} as {1}, but this line has {2}. Correct the line or the header.",
            "按首行，{1}应有 {0}，但这一行有 {2} 个。请修改这一行或首行。",
            &[&NUMBERS.times(header.length(record, first)), &record, &found],
        ),
    };
    let span = tokens.span_of(row.clone());
    let grouped =
        row.map(|token| tokens.spans[token].of(tokens.text)).find(|word| word.contains([',', '，']));
    let phrase = match grouped {
        Some(word) => say("{0} {1} counts as one number.", "{0}{1}算作一个数。", &[&phrase, &quote(word)]),
        None => phrase,
    };
    Note::new("wrong-count", span, phrase)
}

fn island_lines(header: &Header) -> Phrase {
    say(
        "The header says {0}, and each needs one line, even with no sources.",
        "首行给出 {0}，每座岛各占一行，没有货源也不例外。",
        &[&ISLANDS.times(header.islands as u64)],
    )
}

pub fn missing_row(tokens: &Tokens, header: &Header, record: Record, row: Range<usize>) -> Note {
    let hint = match record {
        Record::Island(_) | Record::Exits => island_lines(header),
        _ => say("Add it, or correct the header.", "请补上，或修改首行。", &[]),
    };
    let phrase = say(
        "A line is missing here or above: expected {0}, but {1} looks like what comes next. {2}",
        "这里或上面少了一行：应是{0}，但{1}像是后面的内容。{2}",
        &[&record, &tokens.quote(row.clone()), &hint],
    );
    Note::new("missing-line", tokens.span_of(row), phrase)
}

pub fn extra_row(tokens: &Tokens, header: &Header, record: Record, row: Range<usize>) -> Note {
    let hint = match record {
        Record::Island(_) | Record::Exits | Record::Route(0) => island_lines(header),
        _ => say("Remove it, or correct the header.", "请删去，或修改首行。", &[]),
    };
    let phrase = say(
        "There is a line too many here or above: expected {0}, but found {1}. {2}",
        "这里或上面多了一行：应是{0}，却读到{1}。{2}",
        &[&record, &tokens.quote(row.clone()), &hint],
    );
    Note::new("extra-line", tokens.span_of(row), phrase)
}

pub fn blank_row(span: Span) -> Note {
    let phrase = say(
        "An island's line is missing, and this one is blank. Write 0 for an island with no sources.",
        "少了一座岛的那一行，而这一行是空的。没有货源的岛请写 0。",
        &[],
    );
    Note::new("missing-line", span, phrase)
}

/// A list of two exits has three numbers, as a route has, so a line too many or too few above can hide.
fn or_islands_miscounted(tokens: &Tokens, parse: &Parse, suspect: Record, phrase: Phrase) -> Phrase {
    let looks_like_both = |range: &Range<usize>| range.len() == 3 && tokens.values[range.start] == 2;
    match parse.complete().find(|(record, _)| *record == suspect && parse.header.format == Format::Standard) {
        Some((_, range)) if looks_like_both(&range) => say(
            "{0} But count the islands' lines first: {1} was read as {2}, and could be either exits or a route.",
            "{0}不过请先数一数各岛的行数：{1}被读作{2}，而它既像出口列表，也像航线。",
            &[&phrase, &tokens.quote(range), &suspect],
        ),
        _ => phrase,
    }
}

pub fn skipped_row(text: &str, span: Span) -> Note {
    let phrase = say(
        "{0} is not a line of numbers, and without it the input is a line short.",
        "{0}不是一行数字，而去掉它输入就少了一行。",
        &[&quote(span.of(text))],
    );
    Note::new("not-a-number", span, phrase)
}

fn last_row(tokens: &Tokens) -> Range<usize> {
    tokens.row(tokens.row_count() - 1)
}

fn routes_given(header: &Header, complete: usize) -> Phrase {
    say(
        "The header says {0}, but the input ends after {1} of them.",
        "首行给出 {0}，但输入结束时只有 {1} 条是完整的。",
        &[&ROUTES.times(header.routes as u64), &complete],
    )
}

pub fn ends_early(tokens: &Tokens, parse: &Parse, record: Record) -> Note {
    let phrase = match record {
        Record::Route(complete) => say(
            "{0} The rest could change the answer: paste it, or correct the header.",
            "{0}缺少的航线可能改变答案：请补全，或修改首行。",
            &[&routes_given(&parse.header, complete)],
        ),
        _ if parse.end() < tokens.len() => say(
            "The input ends in the middle of {0}. Paste the rest.",
            "输入在{0}中途结束了，请补全。",
            &[&record],
        ),
        _ => say("The input ends before {0}. Paste the rest.", "输入在{0}之前就结束了，请补全。", &[&record]),
    };
    let is_one_short =
        record == Record::Route(parse.header.routes.saturating_sub(1)) && parse.end() == tokens.len();
    let phrase =
        if is_one_short { or_islands_miscounted(tokens, parse, Record::Exits, phrase) } else { phrase };
    Note::new("ends-early", tokens.span_of(last_row(tokens)), phrase)
}

/// The warning for an input that ends among its routes and is answered all the same.
pub fn routes_dropped(tokens: &Tokens, parse: &Parse, complete: usize) -> Note {
    let (record, range) = parse.complete().last().unwrap_or((Record::Header, 0..1));
    let mut reading = say("{0} was read as {1}", "{0}被读作{1}", &[&tokens.quote(range.clone()), &record]);
    if parse.end() < tokens.len() {
        reading = say(
            "{0}, and {1} as the start of a route, which was dropped",
            "{0}，{1}被读作一条未写完的航线并已舍去",
            &[&reading, &tokens.quote(parse.end()..tokens.len())],
        );
    }
    let phrase = say(
        "{0} {1}. All cargo arrives without any route, so the answer is 0 whatever is missing.",
        "{0}{1}。不用任何航线货物就能全部送达，所以无论缺了什么，答案都是 0。",
        &[&routes_given(&parse.header, complete), &reading],
    );
    Note::new("routes-missing", tokens.span_of(range.start..tokens.len()), phrase)
}

pub fn leftover(tokens: &Tokens, parse: &Parse) -> Note {
    let (start, routes) = (parse.end(), parse.header.routes);
    let rest_of_row = start..tokens.row(tokens.row_of(start)).end;
    let phrase = if rest_of_row.len() == 3 {
        say(
            "The header says {0}; this is {1}. Remove it, or raise e in the header.",
            "首行给出 {0}，而这是第 {2} 条。请删去，或增大首行的 e。",
            &[&ROUTES.times(routes as u64), &ordinal(routes + 1), &(routes + 1)],
        )
    } else {
        say(
            "The input is complete before {0}, which leaves {1} over. Remove the extra, or check the counts in the header.",
            "输入在{0}之前已经完整，多出了 {1}。请删去多余部分，或检查首行的各个数量。",
            &[&tokens.quote(rest_of_row.clone()), &NUMBERS.times((tokens.len() - start) as u64)],
        )
    };
    let phrase = if tokens.len() - start == 3 {
        or_islands_miscounted(tokens, parse, Record::Route(0), phrase)
    } else {
        phrase
    };
    Note::new("leftover", tokens.span_of(rest_of_row), phrase)
}
