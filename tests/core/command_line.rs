//! The binary, run as a user would run it.

use crate::{LUOGU_SAMPLE, SAMPLE, with_line};
use std::io::Write;
use std::process::{Command, Stdio};

/// The exit status, standard output and standard error.
fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sealift"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // It may exit without reading.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), stdout, stderr)
}

#[test]
fn prints_the_one_integer() {
    assert_eq!(run(&[], SAMPLE), (0, "9\n".into(), String::new()));
    assert_eq!(run(&["-"], "1 0 0 5 5 0\n1\n0\n").1, "-1\n");
    let file = format!("{}/luogu.txt", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&file, LUOGU_SAMPLE).unwrap();
    assert_eq!(run(&[&file], "").1, "4\n");
}

#[test]
fn warnings_and_errors_go_to_standard_error() {
    let (status, stdout, stderr) = run(&[], "2 2 1 10 10 1\n5 5\n3\n1 1\n2 1 2\n1 2 4\n");
    assert!(status == 0 && stdout == "0\n" && stderr.starts_with("warning: line 6, column 1: "), "{stderr}");
    let (status, stdout, stderr) = run(&[], with_line(SAMPLE, 12, "3 4 -7"));
    assert!(status == 1 && stdout.is_empty() && stderr.starts_with("error: line 12, column 5: "), "{stderr}");
}

#[test]
fn probes_one_threshold() {
    let (status, stdout, _) = run(&["--probe", "7"], SAMPLE);
    assert!(status == 0 && stdout.starts_with("infeasible: V = 7 delivers 4 of 7\n"), "{stdout}");
    assert!(stdout.contains("I4 -> base: 4\n") && stdout.contains("cut of capacity 4: supply"), "{stdout}");
    assert!(run(&["--probe=inf"], SAMPLE).1.starts_with("feasible"));
}

#[test]
fn shows_the_working() {
    let (status, stdout, _) = run(&["--steps"], "1 3 1 5 5 0\n5\n1 1\n0\n0\n1 2\n1 2 12\n");
    let rows: Vec<String> =
        stdout.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(status, 0);
    assert_eq!(rows[2..6], ["K 1 2 3", "1 0 12 -", "2 12 0 -", "3 - - 0"]);
    assert_eq!(rows[9..12], ["index V flow feasible", "0 0 0 no", "1 12 5 yes"]);
    assert_eq!(rows[15..], ["low high V flow feasible", "0 2 12 5 yes", "0 1 0 0 no"]);
}

#[test]
fn prints_json() {
    let json =
        |arguments: &[&str]| serde_json::from_str::<serde_json::Value>(&run(arguments, SAMPLE).1).unwrap();
    let solution = json(&["--json"]);
    assert!(solution["answer"] == 9 && solution["plan"]["v"] == 9 && solution["plan"]["cut"].is_null());
    assert_eq!(solution["plan"]["shipments"][0]["from"], "S1");
    assert_eq!(json(&["--json", "--probe", "7.5"])["cut"]["capacity"], 4);
}

#[test]
fn explains_its_usage() {
    assert!(run(&["--help"], "").1.contains("--probe V"));
    assert_eq!(run(&["--version"], "").1, format!("sealift {}\n", env!("CARGO_PKG_VERSION")));
    for arguments in
        [&["--probe", "-1"][..], &["--probe", "x"], &["--probe"], &["--fast"], &["a", "b"], &["no-such-file"]]
    {
        let (status, stdout, stderr) = run(arguments, SAMPLE);
        assert!(status == 2 && stdout.is_empty() && stderr.starts_with("error: "), "{arguments:?}");
    }
}

#[test]
fn reads_any_encoding_and_line_end() {
    let text = format!("样例输入 1\r\n{}样例输出 1\r\n9\r\n", SAMPLE.replace('\n', "\r\n"));
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    let legacy = |page: &'static encoding_rs::Encoding, text: &str| page.encode(text).0.into_owned();
    let copies: [Vec<u8>; 10] = [
        format!("\u{feff}{text}").replace("\r\n", "\r").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        format!("\u{feff}{text}").chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        legacy(encoding_rs::GBK, &text.replace(' ', "\u{3000}").replace('5', "５")),
        legacy(encoding_rs::BIG5, &text.replace("样例输", "範例輸")),
        legacy(encoding_rs::SHIFT_JIS, &text.replace("样例输入", "入力例").replace("样例输出", "出力例")),
        legacy(encoding_rs::WINDOWS_1252, &format!("Entrée\n{}9", SAMPLE.replace(' ', "\u{a0}"))),
    ];
    for (index, bytes) in copies.iter().enumerate() {
        let (status, stdout, stderr) = run(&[], bytes);
        assert!(status == 0 && stdout == "9\n" && stderr.starts_with("note: "), "copy {index}: {stderr}");
    }
}

#[test]
fn a_binary_file_is_named_as_such() {
    let mut rng = fastrand::Rng::with_seed(1);
    let noise: Vec<u8> = (0..3000).map(|_| rng.u8(..)).collect();
    let as_integers =
        SAMPLE.split_whitespace().flat_map(|word| word.parse::<u32>().unwrap().to_le_bytes()).collect();
    for (bytes, kind) in [
        ([b"PK\x03\x04\n", SAMPLE.as_bytes()].concat(), "zip"),
        (b"%PDF-1.4\n1 0 obj".to_vec(), "PDF"),
        (noise, "unknown"),
        (as_integers, "unknown"),
        (vec![0; 100], "unknown"),
    ] {
        let (status, stdout, stderr) = run(&[], bytes);
        assert!(status == 1 && stdout.is_empty(), "{kind}");
        assert!(
            stderr.starts_with("error: standard input is a binary file") && stderr.contains(kind),
            "{stderr}"
        );
    }
    let program = env!("CARGO_BIN_EXE_sealift");
    assert!(run(&[program], "").2.contains(&format!("{program} is a binary file")));
    let coloured = SAMPLE.replace('\n', "\u{1b}[0m\n");
    assert_eq!(run(&[], coloured + "\u{1a}" + &"\0".repeat(20)).1, "9\n");
}
