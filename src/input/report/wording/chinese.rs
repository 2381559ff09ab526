//! Every fault in Simplified Chinese.

use crate::input::record::{Field, Record};
use crate::input::report::fault::{Counted, Fault, Hint, RoutesGiven, WordError};
use crate::input::report::issue::Issue;
use crate::input::report::quote::Quote;
use crate::model::{Format, limits};
use std::fmt::{self, Display, Formatter};

pub fn word(issue: &Issue) -> String {
    let mut message = Say(issue.fault).to_string();
    if let Some(fix) = &issue.fix
        && !fix.old.0.is_empty()
    {
        message = format!("{message}把{}改为{}，各行就都符合了。", fix.old, Quote(&fix.new));
    }
    for &hint in &issue.hints {
        message = format!("{message}{}", Say(hint));
    }
    message
}

/// Shows a fact in Chinese.
struct Say<T>(T);

impl Display for Say<Fault<'_>> {
    #[rustfmt::skip] // One sentence a line.
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        use Counted::*;
        use Fault::*;
        match self.0 {
            Empty => write!(f, "这里没有数据。输入的首行应为“n m e w d x”，洛谷格式则为“n m x e”。"),
            HeaderLength(found) => write!(f, "首行有 {}，应为 6 个（n m e w d x），洛谷格式则为 4 个（n m x e）。", Say((found, Numbers))),
            HeaderLost(first) => write!(f, "似乎缺少首行：{first}像是货物量，其后各行像是输入的其余部分。请在上面补上“n m e w d x”，洛谷格式则为“n m x e”。"),
            BothFormatsFit => write!(f, "这些数同时符合两种格式。请把首行单独成行：标准格式 6 个数，洛谷格式 4 个数。"),

            TextTooLong => write!(f, "文本超过了 {} MB 的上限。", limits::TEXT_BYTES >> 20),
            TooManyNumbers(limit) => write!(f, "到这里，文本已超过 {limit} 个数的上限，任何输入都用不了这么多。"),
            NotAnInput => write!(f, "这不是一份输入：文本很长，其中的数据却太少。如果里面有一份输入，请只粘贴那一部分。"),
            PastLimit { counted, count, limit } => write!(f, "首行给出 {}，但上限是 {}。", Say((count, counted)), Say((limit, counted))),
            TooLarge { word, limit, field, record } => write!(f, "{word}作为{}太大了，上限是 {limit}。", Say((field, record))),
            TooMuchCargo => write!(f, "加上这个数后，货物总量超过了 2^53 - 1 的上限。"),

            BadWord { word, why, field, record } => write!(f, "这里应是{}，却读到{word}。{}", Say((field, record)), advice(why)),
            WordAmongNumbers { word, record } => write!(f, "{}中只应有数字，却读到{word}。请删去；如果是注释，请在前面加 #。", Say(record)),
            SpaceGroups(words) => write!(f, "{words}像是一个用空格分隔千位的数。请删去空格。"),
            IslandZero(record) => write!(f, "岛从 1 开始编号，但{}中出现了 0。", Say(record)),
            SourceZero(record) => write!(f, "货源从 1 开始编号，但{}中出现了 0。", Say(record)),
            NoSuchIsland { island, record, islands } => write!(f, "{}用到了 {island} 号岛，但首行只给出 {}。", Say(record), Say((islands, Islands))),
            NoSuchSource { source, record, sources, is_special } => {
                let special = if is_special { "；此格式不列出特殊货源" } else { "" };
                write!(f, "{}中有 {source} 号货源，但首行只给出 {}{special}。", Say(record), Say((sources, Sources)))
            }
            BadExitFlag { flag, record } => write!(f, "{}之后应是 1（出口）或 0（非出口），而不是 {flag}。", Say(record)),

            SourceCount { island, listed, follow, format: Format::Luogu } => write!(f, "{island} 号岛列出 {}，再加出口标记，共需 {}，但后面有 {follow} 个。", Say((listed, Sources)), Say((listed.saturating_add(1), Numbers))),
            SourceCount { island, listed, follow, .. } => write!(f, "{island} 号岛列出 {}，但后面有 {follow} 个。请修改个数或列表。", Say((listed, Sources))),
            ExitCount { listed, follow } => write!(f, "这一行列出 {}，但后面有 {follow} 个。第一个数应是出口的个数。", Say((listed, Exits))),
            RouteLength { route, found } => write!(f, "第 {route} 条航线需要 3 个数（两座岛和费用），但这一行有 {found} 个。"),
            LineLength { record, needed, found } => write!(f, "按首行，{}应有 {}，但这一行有 {found} 个。请修改这一行或首行。", Say(record), Say((needed, Numbers))),
            MissingLine { record, found, islands } => {
                write!(f, "这里或上面少了一行：应是{}，但{found}像是后面的内容。", Say(record))?;
                island_lines_or(f, islands, "请补上，或修改首行。")
            }
            ExtraLine { record, found, islands } => {
                write!(f, "这里或上面多了一行：应是{}，却读到{found}。", Say(record))?;
                island_lines_or(f, islands, "请找出多余的那一行，或修改首行。")
            }
            DoubledLine(line) => write!(f, "{line}与上一行重复，而输入正好多了一行。请删去重复的一行；如果两行都需要，请修改首行。"),
            BlankLine => write!(f, "少了一座岛的那一行，而这一行是空的。没有货源的岛请写 0。"),
            ProseForLine(prose) => write!(f, "{prose}不是一行数字，而去掉它输入就少了一行。"),

            CutOff(mark) => write!(f, "文本在{mark}处被截断，可能缺少一些数或数位。评测网站只显示长数据的开头，请获取完整的文件。"),
            EndsBefore(record) => write!(f, "输入在{}之前就结束了，请补全。", Say(record)),
            EndsWithin(record) => write!(f, "输入在{}中途结束了，请补全。", Say(record)),
            EndsAmongRoutes(given) => write!(f, "{}缺少的航线可能改变答案：请补全，或修改首行。", Say(given)),
            ExtraRoute { routes } => write!(f, "首行给出 {}，而这是第 {} 条。如果每条都需要，请增大首行的 e；否则请找出多余的那条，它不一定是最后一条。", Say((routes, Routes)), routes + 1),
            Leftover { from, count } => write!(f, "输入在{from}之前已经完整，多出了 {}。请检查首行的各个数量，并看看上面是否多了一行。", Say((count, Numbers))),

            RoutesMissing { given, last, read_as, unfinished } => {
                write!(f, "{}{last}被读作{}", Say(given), Say(read_as))?;
                if let Some(unfinished) = unfinished {
                    write!(f, "，{unfinished}被读作一条未写完的航线并已舍去")?;
                }
                write!(f, "。不用任何航线货物就能全部送达，所以如果缺的只是航线，答案就是 0。如果漏掉的是别的行，请补上，答案可能不同。")
            }
            RepeatedSource { island, source } => write!(f, "{island} 号岛重复列出了 {source} 号货源，只算一次。"),
            RepeatedExit(exit) => write!(f, "出口 {exit} 重复列出，只算一次。"),
            RepeatedRoute { ends: [a, b], total } => {
                let limit = if total > limits::COST { "上限是 10^12。" } else { "" };
                write!(f, "{a} 号岛与 {b} 号岛之间的航线重复出现。洛谷格式中费用会累加，到这里共 {total}。{limit}")
            }

            OnlyFormatThatFits(format) => write!(f, "首行没有单独成行。文本按{}读取，因为只有它符合。", name(format)),
            FormatByFirstLine(format) => write!(f, "这些数同时符合两种格式，按这一行的长度选用了{}。", name(format)),
            LineBreaks { numbers, read_as } => write!(f, "各行与各项数据并不一一对应：{numbers}被读作{}。请检查是否漏了数或漏了行。", Say(read_as)),
            CommasGroup(word) => write!(f, "{word}被读作一个数。如果它是几个数，请在逗号后加空格。"),
            PointMayGroup { word, value } => write!(f, "{word}被读作 {value}。如果这个点是千位分隔符，请删去。"),
            SkippedProse(prose) => write!(f, "已跳过{prose}：它不像是数据。"),
            SkippedHeadingNumber => write!(f, "这个数被当作标题的一部分。"),
            SkippedLineNumbers => write!(f, "每行开头是行号，已跳过。"),
            SkippedCopy => write!(f, "输入从这里起重复了一遍，已跳过。"),
            SkippedPrefix(prefix) => write!(f, "样例之前的内容（{prefix}等）已跳过。"),
            SeveralTests(count) => write!(f, "文本中有 {count} 组测试数据，第二组从这里开始。答案是第一组的。"),
            AfterSample(from) => write!(f, "只读取第一组输入，从{from}起的数已跳过。"),

            ExpectedImpossible(output) => write!(f, "{output}被读作期望输出，但任何输入的答案都不可能是它。它是不是程序里的“无穷大”，或者溢出了？"),
            ExpectedOutput { expected } => write!(f, "{expected} 被读作期望输出。"),
            ExpectedAgrees { expected } => write!(f, "输入附带了期望输出 {expected}，与答案一致。"),
            ExpectedDiffers { expected, answer } => write!(f, "{expected} 被读作期望输出，但答案是 {answer}。"),
        }
    }
}

impl Display for Say<Hint<'_>> {
    #[rustfmt::skip] // One sentence a line.
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self.0 {
            Hint::CountsAsOneNumber(word) => write!(f, "{word}算作一个数。"),
            Hint::ExitsOrRoute { line, read_as } => write!(f, "不过请先数一数各岛的行数：{line}被读作{}，而它既像出口列表，也像航线。", Say(read_as)),
            Hint::NeitherFormatFits { read_in } => write!(f, "（首行没有单独成行，两种格式都不符合；以上按{}读取。）", name(read_in)),
            Hint::AlsoFits { numbers, read_as, format } => write!(f, "以上是按每行一项数据来读的。若不分行依次读取，这些数会构成{}的另一道题，其中{numbers}是{}。如果本意如此，请调整换行。", name(format), Say(read_as)),
            Hint::OtherLinesCouldGo => write!(f, "不过请先核对：多出的也可能是另一行。"),
            Hint::MoreSkipped(count) => write!(f, "另有 {count} 处也已跳过。"),
            Hint::MoreLeftOut => write!(f, "同类警告不再列出。"),
        }
    }
}

fn advice(why: WordError) -> &'static str {
    match why {
        WordError::NotANumber => "请写成数字；如果是注释，请在前面加 #。",
        WordError::Lookalike => "是不是把数字打成了字母？",
        WordError::Negative => "不能有负数。",
        WordError::Fraction => "所有数都必须是整数。",
        WordError::UnclearComma => "其中的逗号有的像千位分隔符，有的像数之间的分隔符。请删去千位分隔符。",
    }
}

fn island_lines_or(f: &mut Formatter, islands: Option<u64>, advice: &str) -> fmt::Result {
    let Some(islands) = islands else { return f.write_str(advice) };
    write!(f, "首行给出 {}，每座岛各占一行，没有货源也不例外。", Say((islands, Counted::Islands)))
}

fn name(format: Format) -> &'static str {
    match format {
        Format::Standard => "标准格式",
        Format::Luogu => "洛谷格式",
    }
}

impl Display for Say<Record> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(match self.0 {
            Record::Header => "首行",
            Record::Cargo => "货物量",
            Record::Special => "特殊货物量",
            Record::Storage => "各岛的 w 值",
            Record::Limits => "各岛的 d 值",
            Record::Island(index) => return write!(f, "{} 号岛的货源", index + 1),
            Record::Exits => "出口列表",
            Record::Route(index) => return write!(f, "第 {} 条航线", index + 1),
        })
    }
}

impl Display for Say<(Field, Record)> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (field, record) = self.0;
        let part = match field {
            Field::HeaderNumber => "的一个数",
            Field::Cost => "的费用",
            Field::Island => "中的岛编号",
            Field::Count => "的个数",
            Field::ExitFlag => "之后的出口标记",
            Field::Amount | Field::Capacity | Field::Source => "之一",
        };
        write!(f, "{}{part}", Say(record))
    }
}

impl Display for Say<(u64, Counted)> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (count, counted) = self.0;
        let noun = match counted {
            Counted::Sources => "个货源",
            Counted::Islands => "座岛",
            Counted::Routes => "条航线",
            Counted::Exits => "个出口",
            Counted::Numbers => "个数",
        };
        write!(f, "{count} {noun}")
    }
}

impl Display for Say<RoutesGiven> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let RoutesGiven { promised, complete } = self.0;
        write!(f, "首行给出 {}，但输入结束时只有 {complete} 条是完整的。", Say((promised, Counted::Routes)))
    }
}
