//! Turns the arguments of `sealift check` into tests: each input with the answer files that belong to it.

use crate::exit::Failure;
use crate::read::read_text;
use sealift::internal::{FileRole, file_role, folder_role, pair_files};
use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

pub struct Test {
    pub input: PathBuf,
    pub answers: Vec<PathBuf>,
}

/// Returns the tests in the order of the arguments. A folder that cannot be used gives a failure in their place.
pub fn find_tests(arguments: &[PathBuf]) -> Vec<Result<Test, (PathBuf, Failure)>> {
    let paths: Vec<PathBuf> = arguments.iter().flat_map(|argument| expand_wildcards(argument)).collect();
    let answers = answers_of_files(paths.iter().filter(|path| path.is_file()));
    // `tests/*` names the answers too, and those are not checked as inputs.
    let paired: BTreeSet<PathBuf> = answers.values().flatten().flat_map(|path| path.canonicalize()).collect();
    let mut tests = Vec::new();
    for path in paths {
        if path.is_dir() && path.as_os_str() != "-" {
            match tests_in_folder(&path) {
                Ok(found) => tests.extend(found.into_iter().map(Ok)),
                Err(error) => tests.push(Err((path, Failure::Io("check this folder".into(), error)))),
            }
        } else if !path.canonicalize().is_ok_and(|path| paired.contains(&path)) {
            tests.push(Ok(Test { answers: answers.get(&path).cloned().unwrap_or_default(), input: path }));
        }
    }
    tests
}

/// Windows shells pass `*.in` on as it is. An argument that names a file, or matches none, stays unchanged.
fn expand_wildcards(argument: &Path) -> Vec<PathBuf> {
    let pattern = argument.to_str().filter(|text| text.contains(['*', '?']) && !argument.exists());
    let options = glob::MatchOptions { case_sensitive: !cfg!(windows), ..Default::default() };
    // As on Windows, brackets are ordinary characters.
    let matches = pattern.and_then(|pattern| glob::glob_with(&pattern.replace('[', "[[]"), options).ok());
    let paths: Vec<PathBuf> = matches.into_iter().flatten().flatten().collect();
    if paths.is_empty() { vec![argument.to_owned()] } else { paths }
}

fn tests_in_folder(folder: &Path) -> io::Result<Vec<Test>> {
    let own = files_under(folder, usize::MAX)?;
    let names: Vec<String> = own.iter().map(|path| name_within(folder, path)).collect();
    let mut found = pair_files(&names, 0);
    // A compiled program such as `mine` has a name that a test could have too.
    found.retain(|test| !test.answers.is_empty() || !is_stray_binary(&own[test.input]));
    if found.is_empty() {
        return Err(io::Error::other("no file in it is named like an input, such as 1.in"));
    }
    // The answers to a folder such as `input/` may be outside it, in `output/`.
    let unanswered = found.iter().filter(|test| test.answers.is_empty()).map(|test| &own[test.input]);
    let mut outside = answers_of_files(unanswered.filter(|path| input_folder_of(path).is_some()));
    let tests = found.iter().map(|test| {
        let input = own[test.input].clone();
        let inside = || test.answers.iter().map(|&answer| own[answer].clone()).collect();
        Test { answers: outside.remove(&input).unwrap_or_else(inside), input }
    });
    Ok(tests.collect())
}

fn is_stray_binary(file: &Path) -> bool {
    file_role(&last_name(file)) == FileRole::Unmarked
        && matches!(read_text(Some(file)), Err(Failure::Binary(..)))
}

/// Finds the answers of files that were named one by one, in their own folders and in folders such as `../output/`.
fn answers_of_files<'a>(files: impl Iterator<Item = &'a PathBuf>) -> BTreeMap<PathBuf, Vec<PathBuf>> {
    let mut by_folder: BTreeMap<&Path, BTreeSet<&PathBuf>> = BTreeMap::new();
    for file in files.filter(|file| file_role(&last_name(file)) != FileRole::Answer) {
        by_folder.entry(file.parent().unwrap_or(file)).or_default().insert(file);
    }
    let mut answers = BTreeMap::new();
    for (folder, inputs) in by_folder {
        let mut paths: Vec<PathBuf> = inputs.iter().map(|&input| input.clone()).collect();
        // A folder that cannot be listed has no answers to offer, and the caller says that nothing was compared.
        let neighbours = files_under(folder, 1).unwrap_or_default();
        paths.extend(neighbours.into_iter().filter(|path| !inputs.contains(path)));
        let root = input_folder_of(&paths[0]).and_then(Path::parent).map(Path::to_owned);
        paths.extend(root.iter().flat_map(|root| files_in_answer_folders(root)));
        let names: Vec<String> =
            paths.iter().map(|path| name_within(root.as_deref().unwrap_or(folder), path)).collect();
        for test in pair_files(&names, inputs.len()).into_iter().filter(|test| test.input < inputs.len()) {
            answers.insert(
                paths[test.input].clone(),
                test.answers.iter().map(|&answer| paths[answer].clone()).collect(),
            );
        }
    }
    answers
}

/// The folder named like `input` that holds `file`, either directly or in a subfolder.
fn input_folder_of(file: &Path) -> Option<&Path> {
    file.ancestors().skip(1).take(2).find(|folder| folder_role(&last_name(folder)) == FileRole::Input)
}

fn files_in_answer_folders(root: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(or_current(root)).into_iter().flatten().flatten();
    let folders = entries.map(|entry| root.join(entry.file_name()));
    folders
        .filter(|folder| folder.is_dir() && folder_role(&last_name(folder)) == FileRole::Answer)
        .flat_map(|folder| files_under(&folder, 2).unwrap_or_default())
        .collect()
}

/// Lists the files up to `max_depth` levels below `folder`. It skips hidden folders, and links that lead nowhere.
fn files_under(folder: &Path, max_depth: usize) -> io::Result<Vec<PathBuf>> {
    let walk = WalkDir::new(or_current(folder)).max_depth(max_depth).follow_links(true).sort_by_file_name();
    let mut files = Vec::new();
    for entry in
        walk.into_iter().filter_entry(|entry| entry.depth() == 0 || !last_name(entry.path()).starts_with('.'))
    {
        match entry {
            Ok(entry) if entry.file_type().is_file() => {
                files
                    .push(folder.join(entry.path().strip_prefix(or_current(folder)).unwrap_or(entry.path())));
            }
            Err(error) if !error.path().is_some_and(Path::is_symlink) => return Err(error.into()),
            _ => {}
        }
    }
    Ok(files)
}

/// The parent of `1.in` is the empty path, which cannot be listed.
fn or_current(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() { Path::new(".") } else { folder }
}

fn last_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// The path of `file` below `folder`, with `/` between its parts on every system.
fn name_within(folder: &Path, file: &Path) -> String {
    let parts = file.strip_prefix(folder).unwrap_or(file).iter().map(|part| part.to_string_lossy());
    parts.collect::<Vec<_>>().join("/")
}
