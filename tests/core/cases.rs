//! The cases in `tests/cases`: one for each rule of the problem, and inputs as people paste them.

use crate::instance::Instance;
use crate::literal::Literal;
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Case {
    name: String,
    text: String,
    answer: Option<i64>,
    error_line: Option<u32>,
    warns: Option<bool>,
    /// Phrases separated by `|`. The error or a warning must contain one of them.
    mentions: Option<String>,
    #[serde(default)]
    clean: bool,
}

fn check_all(json: &str) {
    let cases: Vec<Case> = serde_json::from_str(json).unwrap();
    assert!(!cases.is_empty());
    for Case { name, text, answer, error_line, warns, mentions, clean } in cases {
        let is_apt = |note: &sealift::Diagnostic| {
            mentions.iter().flat_map(|words| words.split('|')).any(|word| note.message.contains(word))
        };
        match sealift::solve(&text) {
            Err(error) => {
                assert_eq!(Some(error.0.line), error_line, "{name}: {error}");
                assert!(mentions.is_none() || is_apt(&error.0), "{name}: {error}");
            }
            Ok(solution) => {
                assert_eq!(Some(solution.judge_answer()), answer, "{name}");
                assert!(mentions.is_none() || solution.warnings.iter().any(is_apt), "{name}");
                assert!(
                    warns.is_none_or(|warns| warns != solution.warnings.is_empty()),
                    "{name}: {:?}",
                    solution.warnings
                );
            }
        }
        if clean {
            Literal::new(&Instance::read(&text)).check_solver(&sealift::Solver::new(&text).unwrap());
        }
    }
}

#[test]
fn every_rule_holds() {
    check_all(include_str!("../cases/rules.json"));
}

#[test]
fn pasted_inputs_are_read_or_refused() {
    check_all(include_str!("../cases/pasted.json"));
}

#[test]
fn inputs_from_real_use_are_read_or_refused() {
    check_all(include_str!("../cases/found.json"));
}
