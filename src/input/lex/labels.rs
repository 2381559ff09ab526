//! Recognises the heading words that online judges put around a sample, such as "Input" and "样例".

use super::ascii::trim_start;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Input,
    Output,
    /// "Expected" or "答案" marks the correct output, in a log that also shows the user's output.
    Answer,
    /// "Your" or "我的" marks an output as that of the user's own program.
    Own,
    /// "Explanation" or "说明" marks the end of the sample.
    Remarks,
    /// "Sample" or "样例" may be followed by the sample's number.
    Title,
    /// A word such as "Copy" or "the" is ignored. A number after it is data.
    Filler,
}

const LABELS: [(Label, &[&str]); 7] = [
    (
        Label::Own,
        &[
            "your",
            "my",
            "participant",
            "contestant",
            "actual",
            "received",
            "got",
            "你的",
            "我的",
            "选手",
            "程序",
            "实际",
        ],
    ),
    (Label::Answer, &["expected", "answer", "jury", "judge", "correct", "答案", "期望", "预期", "正确"]),
    (Label::Remarks, &["explanation", "notes", "note", "hints", "hint", "解释", "说明", "提示"]),
    (Label::Input, &["inputs", "input", "stdin", "输入", "輸入", "入力"]),
    (Label::Output, &["outputs", "output", "stdout", "输出", "輸出", "出力"]),
    (
        Label::Title,
        &[
            "samples", "sample", "examples", "example", "testcase", "test", "case", "样例", "樣例", "示例",
            "范例", "範例", "用例", "测试", "例",
        ],
    ),
    (
        Label::Filler,
        &[
            "copy",
            "copied",
            "clipboard",
            "download",
            "run",
            "standard",
            "data",
            "for",
            "the",
            "to",
            "plaintext",
            "text",
            "txt",
            "复制",
            "複製",
            "已复制",
            "代码",
            "下载",
            "运行",
            "展开",
            "标准",
            "数据",
        ],
    ),
];

/// Returns the meaning of a word that consists only of labels, such as `样例输入` or `inputCopy`.
pub fn label(word: &str) -> Option<Label> {
    const MAX_BYTES: usize = 60;
    if word.len() > MAX_BYTES {
        return None;
    }
    let (mut rest, mut meaning) = (word, None);
    loop {
        rest = trim_start(rest, b"*_-/.!=~");
        if rest.is_empty() {
            return meaning;
        }
        // This runs for every word of prose, so it first compares one byte, which rules out most spellings.
        let first = rest.as_bytes()[0].to_ascii_lowercase();
        let leads = |spelling: &&&str| {
            spelling.as_bytes()[0] == first
                && rest.get(..spelling.len()).is_some_and(|start| start.eq_ignore_ascii_case(spelling))
        };
        let (found, spelling) =
            LABELS.iter().find_map(|&(label, spellings)| Some((label, spellings.iter().find(leads)?)))?;
        meaning = Some(meaning.map_or(found, |earlier: Label| earlier.then(found)));
        rest = &rest[spelling.len()..];
        rest = rest.strip_prefix("'s").unwrap_or(rest);
    }
}

impl Label {
    pub fn is_output(self) -> bool {
        matches!(self, Label::Output | Label::Answer)
    }

    /// Combines two consecutive labels. The first specific one decides, so "Output for the sample input"
    /// means an output.
    pub fn then(self, later: Label) -> Label {
        match (self, later) {
            (Label::Input | Label::Output | Label::Answer | Label::Own | Label::Remarks, _)
            | (_, Label::Filler) => self,
            _ => later,
        }
    }
}
