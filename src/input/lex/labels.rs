//! The words that judges' pages put around a sample, and what each means.

use super::ascii::trim_start;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Input,
    Output,
    /// "Expected", "答案": the judge's output, where a log shows two.
    Answer,
    /// "Your", "我的": makes an output the reader's own.
    Own,
    /// "Explanation", "说明": the sample is over.
    Remarks,
    /// "Sample", "样例": may be followed by its number.
    Title,
    /// "Copy", "the": means nothing and takes no number.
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

/// What a word made wholly of labels stands for, as `样例输入` or `inputCopy`.
pub fn label(word: &str) -> Option<Label> {
    const LONGEST: usize = 60;
    if word.len() > LONGEST {
        return None;
    }
    let (mut rest, mut meaning) = (word, None);
    loop {
        rest = trim_start(rest, b"*_-/.!=~");
        if rest.is_empty() {
            return meaning;
        }
        // Every word of a long prose comes here, and its first letter rules out nearly every spelling.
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

    /// The meaning of two labels in a row. "Output for the sample input" is an output.
    pub fn then(self, later: Label) -> Label {
        match (self, later) {
            (Label::Input | Label::Output | Label::Answer | Label::Own | Label::Remarks, _)
            | (_, Label::Filler) => self,
            _ => later,
        }
    }
}
