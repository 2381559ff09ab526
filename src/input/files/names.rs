//! Works out from a file's name whether it is an input or an answer, and which test it belongs to.

/// What a name says about a file, or about the files in a folder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileRole {
    /// Such as `1.in` or `input1.txt`.
    Input,
    /// Such as `1.ans` or `output1.txt`.
    Answer,
    /// Such as `01` or `big.txt`. It is an input, unless its folder holds answers.
    Unmarked,
    /// Such as `check.cpp`.
    Other,
}

const INPUT_EXTENSIONS: [&str; 5] = ["in", "inp", "input", "stdin", "i"];
/// These name the judge's answer.
const ANSWER_EXTENSIONS: [&str; 9] = ["ans", "answer", "an", "a", "ok", "sol", "std", "exp", "expected"];
/// These usually name the judge's answer too, but may name what a contestant's program printed.
const OUTPUT_EXTENSIONS: [&str; 6] = ["out", "output", "stdout", "ou", "o", "res"];
const NEUTRAL_EXTENSIONS: [&str; 5] = ["txt", "dat", "data", "tst", ""];

/// These count even inside a longer word, as in `sampleinput1` or `样例输入1`. A word comes before its own parts.
const INPUT_WORDS: [&str; 7] = ["inputs", "input", "stdin", "标准输入", "输入", "輸入", "入力"];
#[rustfmt::skip]
const ANSWER_WORDS: [&str; 17] = [
    "outputs", "output", "stdout", "answers", "answer", "expected",
    "标准输出", "期望输出", "预期输出", "正确输出", "标准答案", "参考答案", "正确答案", "输出", "輸出", "出力", "答案",
];

pub struct FileName {
    pub role: FileRole,
    /// The name without its extension, in its own letter case. It is `cargo.1` for `cargo.in1`.
    pub stem: String,
    /// The words and numbers that identify the test. `Input_1.txt` and `1.ans` both give `["1"]`.
    pub id: Vec<String>,
    /// Whether the extension is one like `.ans`, which is preferred to `.out` if a test has both.
    pub is_judges_answer: bool,
}

impl FileName {
    pub fn new(name: &str) -> Self {
        let (base, extension, number) = split_extension(name);
        let extension = extension.to_ascii_lowercase();
        let has = |extensions: &[&str]| extensions.contains(&extension.as_str());
        let stem = if number.is_empty() { base.to_owned() } else { format!("{base}.{number}") };
        let mut words = words_of(&stem);
        // Older USACO archives have `I.1` and `O.1`.
        if let ([letter, _], "") = (&mut words[..], extension.as_str()) {
            match &name.to_ascii_lowercase().as_bytes()[..name.len().min(2)] {
                b"i." => *letter = "in".to_owned(),
                b"o." => *letter = "out".to_owned(),
                _ => {}
            }
        }
        let role = if has(&INPUT_EXTENSIONS) {
            FileRole::Input
        } else if has(&ANSWER_EXTENSIONS) || has(&OUTPUT_EXTENSIONS) {
            FileRole::Answer
        } else if has(&NEUTRAL_EXTENSIONS) {
            words.iter().rev().find_map(|word| role_of_word(word)).unwrap_or(FileRole::Unmarked)
        } else {
            FileRole::Other
        };
        Self { role, stem, id: without_role_words(words), is_judges_answer: has(&ANSWER_EXTENSIONS) }
    }
}

/// Classifies a file by its name, without its folders.
pub fn file_role(name: &str) -> FileRole {
    FileName::new(name).role
}

/// Classifies a folder or a zip by its name. One that names both roles, such as `in-and-out`, is unmarked.
pub fn folder_role(name: &str) -> FileRole {
    let roles: Vec<FileRole> = words_of(name).iter().filter_map(|word| role_of_word(word)).collect();
    match roles[..] {
        [first, ..] if roles.iter().all(|&role| role == first) => first,
        _ => FileRole::Unmarked,
    }
}

/// The words of a folder's name that do not give its role. `tests_in` and `tests_out` both give `["tests"]`.
pub fn folder_id(name: &str) -> Vec<String> {
    without_role_words(words_of(name))
}

/// Splits a text into runs of letters, runs of digits and runs of other characters.
pub fn runs_of(text: &str) -> Vec<String> {
    let characters: Vec<char> = text.chars().collect();
    let class = |c: &char| (c.is_alphabetic(), c.is_numeric());
    characters.chunk_by(|a, b| class(a) == class(b)).map(String::from_iter).collect()
}

/// Splits `cargo.in12` into `cargo`, `in` and `12`. A suffix that starts with a digit, as in `cargo.in.1a`, is
/// part of the name and not an extension.
fn split_extension(name: &str) -> (&str, &str, &str) {
    match name.rsplit_once('.') {
        Some((base, suffix)) if suffix.starts_with(|c: char| c.is_ascii_alphabetic()) => {
            let digits = suffix.find(|c: char| c.is_ascii_digit()).unwrap_or(suffix.len());
            (base, &suffix[..digits], &suffix[digits..])
        }
        _ => (name, "", ""),
    }
}

/// The words and numbers of a name in lower case, with each longer role word reduced to `in` or `out`.
fn words_of(name: &str) -> Vec<String> {
    let mut name = name.to_lowercase();
    for (words, short) in [(&INPUT_WORDS[..], " in "), (&ANSWER_WORDS[..], " out ")] {
        for word in words {
            name = name.replace(word, short);
        }
    }
    runs_of(&name).into_iter().filter(|run| run.starts_with(char::is_alphanumeric)).collect()
}

fn role_of_word(word: &str) -> Option<FileRole> {
    match word {
        "in" | "inp" => Some(FileRole::Input),
        "out" | "ans" => Some(FileRole::Answer),
        _ => None,
    }
}

fn without_role_words(words: Vec<String>) -> Vec<String> {
    words.into_iter().filter(|word| role_of_word(word).is_none()).collect()
}
