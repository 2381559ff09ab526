//! Pairs input files with their answer files by name. docs/input.md lists the conventions.

use super::names::{FileName, FileRole, folder_id, folder_role, runs_of};
use super::packages::{Content, content_of, is_manifest};
use std::collections::{BTreeMap, BTreeSet};

/// One test, as indices into the list of paths.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TestFiles {
    pub input: usize,
    /// A test may have several, such as `1.ans` and `1.out`. The one most likely to be the judge's is first.
    pub answers: Vec<usize>,
}

/// How closely an answer's path must match its input's. Each answer goes to the closest match.
#[derive(Clone, Copy)]
enum Match {
    /// `1.in` and `1.out`, in the same folder.
    Stem,
    /// `Input1.txt` and `output1.txt`, in the same folder.
    Id,
    /// `in/1.txt` and `out/1.txt`.
    ParallelFolder,
    /// `a.zip/easy/1.in` and `b.zip/easy/1.out`, where only this many of the innermost folders agree.
    InnerFolders(usize),
}

const MATCHES: [Match; 6] = [
    Match::Stem,
    Match::Id,
    Match::ParallelFolder,
    Match::InnerFolders(2),
    Match::InnerFolders(1),
    Match::InnerFolders(0),
];

struct File {
    index: usize,
    folders: Vec<String>,
    name: FileName,
    content: Content,
    is_known_input: bool,
    answers: Vec<usize>,
}

/// Finds the tests among `paths`, whose folders are separated by `/`. The first `known_inputs` paths are taken as
/// inputs whatever their names. Real tests come first, and are sorted by name with 2 before 10.
pub fn pair_files(paths: &[String], known_inputs: usize) -> Vec<TestFiles> {
    let mut files = classify(paths, known_inputs);
    apply_folder_roles(&mut files);
    let (mut answers, mut inputs): (Vec<File>, Vec<File>) =
        files.into_iter().partition(|file| file.name.role == FileRole::Answer && !file.is_known_input);
    answers.sort_by_cached_key(|answer| !answer.name.is_judges_answer);
    for closeness in MATCHES {
        attach_answers(&mut inputs, &mut answers, closeness);
    }
    inputs.sort_by_cached_key(|input| {
        let has_number = input.name.stem.contains(|c: char| c.is_ascii_digit());
        // A file such as `notes.txt` may be a test, but it should not be the one that opens first.
        let is_doubtful = input.name.role != FileRole::Input && !has_number && input.answers.is_empty();
        (is_doubtful, input.content == Content::Example, natural_order(&paths[input.index]))
    });
    inputs.into_iter().map(|input| TestFiles { input: input.index, answers: input.answers }).collect()
}

/// Returns the files that may be inputs or answers.
fn classify(paths: &[String], known_inputs: usize) -> Vec<File> {
    let split = paths.iter().map(|path| {
        let mut parts = path.split('/');
        let name = parts.next_back().unwrap_or_default();
        (parts.map(str::to_lowercase).collect::<Vec<_>>(), name)
    });
    let packages: BTreeSet<Vec<String>> =
        split.clone().filter(|(_, name)| is_manifest(name)).map(|(folders, _)| folders).collect();
    let files = split.enumerate().map(|(index, (folders, name))| {
        let name = FileName::new(name);
        let package_depth = (0..=folders.len()).find(|&depth| packages.contains(&folders[..depth]));
        let content = content_of(&folders, package_depth, &name);
        File { index, folders, name, content, is_known_input: index < known_inputs, answers: Vec::new() }
    });
    let may_be_test = |file: &File| file.name.role != FileRole::Other && file.content != Content::NotATest;
    files.filter(|file| file.is_known_input || may_be_test(file)).collect()
}

/// Marks `out/1.txt` as an answer. A folder's name may mislead, as `time-out/` does, so it counts only if one of
/// its files matches an input elsewhere and has no answer beside it.
fn apply_folder_roles(files: &mut [File]) {
    let is_candidate = |file: &File| {
        let nearest =
            file.folders.iter().rev().map(|name| folder_role(name)).find(|&role| role != FileRole::Unmarked);
        file.name.role == FileRole::Unmarked && !file.is_known_input && nearest == Some(FileRole::Answer)
    };
    let (candidates, others): (Vec<&File>, Vec<&File>) = files.iter().partition(|file| is_candidate(file));
    let (answers, inputs): (Vec<&File>, Vec<&File>) =
        others.into_iter().partition(|file| file.name.role == FileRole::Answer);
    let input_ids: BTreeSet<_> = inputs.iter().map(|file| &file.name.id).collect();
    let answered: BTreeSet<_> = answers.iter().map(|file| (&file.folders, &file.name.id)).collect();
    let answer_folders: BTreeSet<Vec<String>> = candidates
        .iter()
        .filter(|file| {
            input_ids.contains(&file.name.id) && !answered.contains(&(&file.folders, &file.name.id))
        })
        .map(|file| file.folders.clone())
        .collect();
    for file in files.iter_mut().filter(|file| answer_folders.contains(&file.folders) && is_candidate(file)) {
        file.name.role = FileRole::Answer;
    }
}

/// Moves each of `answers` that matches exactly one input to that input. An ambiguous answer is left alone, because
/// comparing with the wrong file is worse than not comparing.
fn attach_answers(inputs: &mut [File], answers: &mut Vec<File>, closeness: Match) {
    let is_loose = matches!(closeness, Match::InnerFolders(_));
    let input_folders: BTreeSet<Vec<String>> = inputs.iter().map(|input| input.folders.clone()).collect();
    let mut groups: BTreeMap<Vec<String>, (Vec<&mut File>, Vec<&File>)> = BTreeMap::new();
    for input in inputs.iter_mut().filter(|input| !is_loose || input.answers.is_empty()) {
        groups.entry(key(input, closeness)).or_default().0.push(input);
    }
    // An answer in a folder of inputs belongs to that folder, even if its own input is missing.
    for answer in answers.iter().filter(|answer| !is_loose || !input_folders.contains(&answer.folders)) {
        groups.entry(key(answer, closeness)).or_default().1.push(answer);
    }
    let mut attached = BTreeSet::new();
    for (mut candidates, found) in groups.into_values() {
        // Of `a.in` and the program `a`, the answer `a.out` goes to the first.
        let priority = |input: &File| {
            (input.answers.is_empty(), input.is_known_input, input.name.role == FileRole::Input)
        };
        let best = candidates.iter().map(|input| priority(input)).max();
        candidates.retain(|input| Some(priority(input)) == best);
        let is_one_folder = found.iter().all(|answer| answer.folders == found[0].folders);
        if let [input] = &mut candidates[..]
            && (is_one_folder || !is_loose)
        {
            input.answers.extend(found.iter().map(|answer| answer.index));
            attached.extend(found.iter().map(|answer| answer.index));
        }
    }
    answers.retain(|answer| !attached.contains(&answer.index));
}

/// An input and an answer match if their keys are equal.
fn key(File { folders, name, .. }: &File, closeness: Match) -> Vec<String> {
    let mut key: Vec<String> = match closeness {
        Match::Stem | Match::Id => folders.clone(),
        Match::ParallelFolder => folders.iter().flat_map(|folder| folder_id(folder)).collect(),
        Match::InnerFolders(count) => folders[folders.len().saturating_sub(count)..].to_vec(),
    };
    key.push(if let Match::Stem = closeness { name.stem.clone() } else { name.id.join(" ") });
    key
}

/// A sort key that ignores letter case and compares numbers by value.
fn natural_order(path: &str) -> Vec<String> {
    const MAX_DIGITS: usize = 20;
    let pad = |run: String| {
        if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>MAX_DIGITS$}") } else { run }
    };
    runs_of(&path.to_lowercase()).into_iter().map(pad).collect()
}
