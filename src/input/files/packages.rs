//! Recognises the files of an archive or a problem package that are named like tests but are not.

use super::names::{FileName, FileRole};

/// The root folder of a Polygon, Kattis, DOMjudge or Hydro package has one of these files.
const MANIFESTS: [&str; 3] = ["problem.xml", "problem.yaml", "domjudge-problem.ini"];

/// These folders hold no real tests, wherever they are. Polygon's `checker-tests/01` tests the checker, for example.
#[rustfmt::skip]
const TOOL_FOLDERS: [&str; 13] = [
    "__macosx", "checker-tests", "validator-tests", "submissions",
    "input_validators", "input_format_validators", "output_validators", "output_validator",
    "invalid_input", "invalid_inputs", "invalid_output", "invalid_outputs", "valid_output",
];

/// These folders hold no real tests at the root of a package. Elsewhere, a folder such as `files` may.
#[rustfmt::skip]
const PACKAGE_FOLDERS: [&str; 12] = [
    "files", "scripts", "solutions", "statements", "statement-sections", "stresses",
    "attachments", "generators", "include", "problem_statement", "statement", "additional_file",
];

/// Documents and programs often have no extension, or `.txt`, just as tests do.
#[rustfmt::skip]
const TOOL_NAMES: [&str; 21] = [
    "readme", "license", "licence", "makefile", "cmakelists", "requirements", "config", "statement", "description",
    "check", "checker", "chk", "spj", "validator", "gen", "generator", "build", "run", "doall", "题面", "说明",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Test,
    /// A sample from a Polygon statement. It is usable, but comes after the real tests.
    Example,
    NotATest,
}

pub fn is_manifest(name: &str) -> bool {
    MANIFESTS.contains(&name.to_lowercase().as_str())
}

/// `folders` is the file's path in lower case. `package_depth` says how many of them lead to a package's root.
pub fn content_of(folders: &[String], package_depth: Option<usize>, name: &FileName) -> Content {
    let is_hidden = |name: &str| name.starts_with('.') && !matches!(name, "." | "..");
    let is_unmarked = name.role == FileRole::Unmarked;
    let first_word = name.id.first().map_or("", String::as_str);
    let has_number = name.stem.contains(|c: char| c.is_ascii_digit());
    if is_hidden(&name.stem)
        || name.stem.is_empty()
        || folders.iter().any(|folder| is_hidden(folder) || TOOL_FOLDERS.contains(&folder.as_str()))
        || (is_unmarked && !has_number && TOOL_NAMES.contains(&first_word))
    {
        return Content::NotATest;
    }
    let Some(depth) = package_depth else { return Content::Test };
    match folders.get(depth).map(String::as_str) {
        Some("statements") if first_word == "example" => Content::Example,
        Some(folder) if PACKAGE_FOLDERS.contains(&folder) => Content::NotATest,
        _ if is_unmarked && !has_number => Content::NotATest,
        _ => Content::Test,
    }
}
