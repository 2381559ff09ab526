//! The shape that docs/architecture.md promises, read from the paths that the source names.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A module's path from the crate's root.
type Module = Vec<String>;

/// The source of each module, less its comments.
fn read_modules(folder: &Path, module: &[String], found: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let is_own_file = ["mod", "lib"].contains(&name.as_str());
        let child = if is_own_file { module.to_vec() } else { [module, &[name]].concat() };
        if path.is_dir() {
            read_modules(&path, &child, found);
        } else {
            let source = fs::read_to_string(&path).unwrap();
            let code: Vec<&str> = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
            found.insert(child, code.join("\n").replace("pub(in crate::", ""));
        }
    }
}

/// What follows each `start` in `code`, with one level of braces spread out: `a::{b, c}` is `a::b` and `a::c`.
fn paths_after(code: &str, start: &str) -> Vec<String> {
    let is_in_path = |c: char| c.is_alphanumeric() || c == '_' || c == ':';
    let mut paths = Vec::new();
    for (at, _) in code.match_indices(start).filter(|&(at, _)| !code[..at].ends_with(is_in_path)) {
        let rest = &code[at + start.len()..];
        let (head, tail) = rest.split_at(rest.find(|c| !is_in_path(c)).unwrap());
        match tail.strip_prefix('{') {
            Some(group) => {
                let members = group[..group.find('}').unwrap()].split(',').map(str::trim);
                paths.extend(members.filter(|name| !name.is_empty()).map(|name| format!("{head}{name}")));
            }
            None => paths.push(head.to_owned()),
        }
    }
    paths
}

/// Each module with each other that it names.
fn imports() -> BTreeSet<(Module, Module)> {
    let mut modules = BTreeMap::new();
    read_modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut modules);
    let mut imports = BTreeSet::new();
    // The binary is a crate of its own, which sees only the public interface.
    for (module, code) in modules.iter().filter(|(module, _)| module.first().is_some_and(|top| top != "cli"))
    {
        for (start, origin) in [("crate::", &module[..0]), ("super::", &module[..module.len() - 1])] {
            for path in paths_after(code, start) {
                let mut target = origin.to_vec();
                for name in path.split("::") {
                    if name == "super" { _ = target.pop() } else { target.push(name.to_owned()) }
                }
                while !modules.contains_key(&target) {
                    target.pop();
                }
                imports.insert((module.clone(), target));
            }
        }
    }
    imports
}

#[test]
fn no_modules_import_each_other_in_a_ring() {
    let mut between_siblings = BTreeSet::new();
    for (from, to) in imports().into_iter().filter(|(from, to)| from != to) {
        let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
        assert!(shared < to.len(), "{from:?} takes something from its parent {to:?}, which is made of it");
        if shared < from.len() {
            between_siblings.insert((from[..=shared].join("::"), to[..=shared].join("::")));
        }
    }
    assert!(between_siblings.contains(&("solver::flow::dinic".into(), "solver::flow::levels".into())));
    // Taking away, again and again, those that import nothing leaves only what leads into a ring.
    loop {
        let importers: BTreeSet<String> = between_siblings.iter().map(|(from, _)| from.clone()).collect();
        let count = between_siblings.len();
        between_siblings.retain(|(_, to)| importers.contains(to));
        if between_siblings.len() == count {
            break;
        }
    }
    assert!(between_siblings.is_empty(), "{between_siblings:#?}");
}

#[test]
fn each_part_keeps_out_of_what_it_must_not_know() {
    for (from, to) in imports().into_iter().filter(|(from, _)| !from.is_empty()) {
        let is_solving = ["input", "solver"].contains(&from[0].as_str());
        assert!(!is_solving || !["explain", "view"].contains(&to[0].as_str()), "{from:?} uses {to:?}");
    }
}
