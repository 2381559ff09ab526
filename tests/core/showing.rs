//! An input as programs, terminals and judges show it.

use crate::{SAMPLE, refused, solved, with_line};

/// The last number decides the answer, so that nothing may stick to it or be lost from it.
const LAST_COUNTS: &str = "1 3 2 5 5 0\n5\n1 1\n0\n0\n1 3\n1 2 4\n2 3 125\n";

fn each_line(form: &str) -> String {
    LAST_COUNTS.lines().map(|line| form.replace("LINE", line)).collect()
}

#[track_caller]
fn assert_reads(text: &str, expected: Option<i64>) {
    let solution = solved(text);
    assert_eq!((solution.answer, solution.expected), (Some(125), expected), "{text}");
    let has_lost_its_lines = |code| matches!(code, "line-breaks" | "format-inferred");
    assert!(!solution.warnings.iter().any(|warning| has_lost_its_lines(warning.code)), "{text}");
}

#[test]
fn colour_codes_take_no_room() {
    for escape in ["\u{1b}", "\\x1b", "\\033", "\\e", "\\u001b", "\\u{1b}", "^[", "␛", "ESC", "←", ""] {
        assert_reads(&each_line(&format!("{escape}[1;32mLINE{escape}[0m\n")), None);
    }
    assert_reads(&LAST_COUNTS.replace("125", "1\u{1b}[01;31m\u{1b}[K2\u{1b}[m\u{1b}[K5\u{1b}(B"), None);
    assert_reads(&format!("\u{1b}]0;pc 1 2 3 4\u{7}^[[200~{LAST_COUNTS}^[[201~"), None);
}

#[test]
fn control_characters_may_be_spelt_out() {
    for end in [
        "^M\n",
        "^M$\n",
        " $\n",
        "^J",
        "␍␊",
        "↵\n",
        "¶\n",
        "<CR><LF>",
        "\\r\\n",
        "\\\\n",
        "\\x0a",
        "\\012",
        "\\u000a",
        "%0D%0A",
        "_x000D_\n",
        "`r`n",
    ] {
        assert_reads(&each_line(&format!("LINE{end}")), None);
    }
    for gap in ["^I", "\\t", "·", "␣", "␉", "%20", "\\xa0", "M-BM- "] {
        assert_reads(&LAST_COUNTS.replace(' ', gap), None);
    }
    for mark in ["M-oM-;M-?", "\\ufeff", "\\xef\\xbb\\xbf", "ï»¿"] {
        assert_reads(&format!("{mark}{LAST_COUNTS}^D"), None);
    }
}

#[test]
fn a_string_literal_is_read_without_its_program() {
    let escaped = each_line("LINE\\n");
    for program in [
        "const char* in = \"TEXT\";",
        "char in1[100] = \"TEXT\";",
        "let input = \"TEXT\".trim();",
        "s = 'TEXT'",
        "run(b'TEXT')",
        "echo -e \"TEXT\" | ./a.out",
        "u@pc:~$ printf 'TEXT' | ./sol2",
        "./a.out <<< $'TEXT'",
    ] {
        assert_reads(&program.replace("TEXT", &escaped), None);
        assert_reads(&program.replace("TEXT", escaped.trim_end_matches("\\n")), None);
    }
    for program in [
        "data = \"\"\"TEXT\"\"\"",
        "data = '''\\\nTEXT'''",
        "auto in = R\"(TEXT)\";",
        "let text = r#\"TEXT\"#;",
        "const text = `TEXT`;",
        "var text = @\"TEXT\";",
        "local text = [[\nTEXT]]",
        "./a.out <<EOF\nTEXT\nEOF",
    ] {
        assert_reads(&program.replace("TEXT", LAST_COUNTS.trim_end()), None);
    }
    for form in [
        "\"LINE\\n\"\n",
        "\"LINE\\n\" +\n",
        "  + \"LINE\\n\"\n",
        "LINE\\n\\\n",
        "text.append(\"LINE\\n\");\n",
        "s += 'LINE\\n'\n",
        "out.println(\"LINE\");\n",
        "cout << \"LINE\" << endl;\n",
        "\"LINE\" & vbCrLf & _\n",
    ] {
        assert_reads(&each_line(form), None);
    }
    assert_reads(&format!("{{\"input\": \"{escaped}\", \"output\": \"125\\n\"}}"), Some(125));
    assert_reads(&format!("assert_eq!(solve(\"{escaped}\"), 125);"), Some(125));
    assert_reads(&format!(">>> s = '''{}'''", LAST_COUNTS.replace('\n', "\n... ")), None);
    assert_reads(&format!("{LAST_COUNTS}Why does it print \"7\" and not \"8\"?"), None);
}

#[test]
fn a_prompt_may_stick_to_a_line() {
    let unended = LAST_COUNTS.trim_end();
    for prompt in [
        "u@pc:~/p3652$ ",
        "root@3f2a:/tmp# ",
        "[u@pc p3652]$ ",
        "(base) u@pc p3652 % ",
        "PS C:\\new\\p3652> ",
        "C:\\Users\\u>",
        "bash-5.1$ ",
        "\u{1b}[01;32mu@pc\u{1b}[00m:\u{1b}[01;34m~\u{1b}[00m$ ",
        "➜  ",
        "$ ",
    ] {
        assert_reads(&format!("{prompt}./gen 5 10 3 1\n{unended}{prompt}"), None);
        assert_reads(&format!("{prompt}{unended}{prompt}./a.out < 1.in\n125\n{prompt}"), Some(125));
    }
    assert_reads(&format!("{unended}%\nu@pc ~ % "), None);
    assert_reads(&format!("{}u@pc:~$", unended.replace("125", "1.25e2")), None);
    assert_eq!(refused(&with_line(SAMPLE, 10, "1 3 5%")).code, "not-a-number");
}

#[test]
fn of_a_logs_two_outputs_the_judges_is_the_expected_one() {
    for outputs in [
        "Participant's output\n10\nJury's answer\n125\nChecker comment\nwrong answer 1st numbers differ - expected: '125', found: '10'",
        "Jury’s answer\n125\nParticipant’s output\n10",
        "Expected\n125\nOutput\n10",
        "Output 10\nAnswer 125",
        "Expected: 125, got: 10",
        "Program output:\n10\nAnswer:\n125",
        "Judge's output\n125\nTeam's answer\n10",
        "Actual output:\n10\nCorrect output:\n125",
        "选手输出\n10\n标准答案\n125",
    ] {
        assert_reads(
            &format!("Test: #3, time: 15 ms., verdict: WRONG_ANSWER\nInput\n{LAST_COUNTS}{outputs}"),
            Some(125),
        );
    }
}

#[test]
fn a_comment_ends_at_any_line_break() {
    for form in ["<div>LINE # 1 2</div>", "LINE // 7<br>", "LINE # <b>7</b> <!-- \\n", "LINE # 7&#10;"] {
        assert_reads(&each_line(form), None);
    }
}

#[test]
fn a_word_among_the_records_does_not_end_the_input() {
    for word in ["Note", "Output", "Answer:", "Input", "说明", "Hint\n\nYour"] {
        for (index, line) in SAMPLE.lines().enumerate().skip(1) {
            let text = with_line(SAMPLE, index + 1, &format!("{word}\n{line}")) + "Output\n9";
            let solution = solved(&text);
            assert_eq!((solution.answer, solution.expected), (Some(9), Some(9)), "{text}");
            assert_eq!(
                (solution.warnings[0].code, solution.warnings[0].line as usize),
                ("skipped-text", index + 1)
            );
        }
    }
    // An output does not stand in for a number that is missing.
    assert_eq!(refused(&format!("{}Output\n9", with_line(SAMPLE, 14, "1 5"))).line, 14);
    assert_eq!(refused("1 1 0 5 5 0\n5\n1 1\nOutput\n0").code, "ends-early");
}

#[test]
fn a_text_that_was_cut_off_is_refused() {
    let cut = LAST_COUNTS.trim_end().trim_end_matches('5');
    for mark in [
        "...",
        "…",
        "……",
        "。。。",
        " ...",
        " . . .",
        " [...]",
        "<...>",
        "&hellip;",
        "...(truncated)",
        "... (20 more lines)",
    ] {
        for (gap, line) in [("", 8), ("\n", 9)] {
            let error = refused(&format!("{cut}{gap}{mark}\nOutput\n125"));
            assert_eq!((error.code, error.line), ("cut-off", line), "{mark}");
        }
    }
    assert_eq!(refused(&with_line(SAMPLE, 11, "...")).code, "cut-off");
    // Even an input whose missing routes could not matter.
    assert_eq!(refused("1 2 3 5 5 0\n5\n1 1\n0\n1 1\n1 2 4\n2...").code, "cut-off");
    assert_reads(&format!("Loading...\n1, 2, ..., n\n{LAST_COUNTS}Thanks...\nOutput\n125\n..."), Some(125));
}
