//! Checks the source against what docs/architecture.md says about it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// A module's path from the crate's root.
type Module = Vec<String>;

/// The source of each module, less its comments.
fn read_modules(folder: &Path, module: &[String], found: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let is_own_file = ["mod", "lib", "main"].contains(&name.as_str());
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

fn project_file(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn modules() -> BTreeMap<Module, String> {
    let mut modules = BTreeMap::new();
    read_modules(&project_file("src"), &[], &mut modules);
    modules
}

fn architecture_page() -> String {
    fs::read_to_string(project_file("docs/architecture.md")).unwrap()
}

fn quoted(text: &str) -> Vec<String> {
    text.split('`').skip(1).step_by(2).map(str::to_owned).collect()
}

/// The cells of each row of the table whose first heading is `heading`.
fn table(heading: &str) -> Vec<Vec<String>> {
    let page = architecture_page();
    let rows = page.lines().skip_while(|line| !line.starts_with(&format!("| {heading} |"))).skip(2);
    let cells = |row: &str| row.split('|').skip(1).map(|cell| cell.trim().to_owned()).collect();
    rows.take_while(|row| row.starts_with('|')).map(cells).collect()
}

/// Each module with each other that it names.
fn imports() -> BTreeSet<(Module, Module)> {
    let (modules, mut imports) = (modules(), BTreeSet::new());
    for (module, code) in modules.iter().filter(|(module, _)| !module.is_empty()) {
        // The binary is a crate of its own, whose root is the folder `cli`.
        let root = &module[..usize::from(module[0] == "cli")];
        for (start, origin) in [("crate::", root), ("super::", &module[..module.len() - 1])] {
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
fn no_modules_import_each_other_in_a_cycle() {
    let mut between_siblings = BTreeSet::new();
    for (from, to) in imports().into_iter().filter(|(from, to)| from != to) {
        let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
        assert!(shared < to.len(), "{from:?} takes something from its parent {to:?}, which is made of it");
        if shared < from.len() {
            between_siblings.insert((from[..=shared].join("::"), to[..=shared].join("::")));
        }
    }
    assert!(between_siblings.contains(&("solver::flow::dinic".into(), "solver::flow::levels".into())));
    // Taking away, again and again, those that import nothing leaves only what leads into a cycle.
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
fn each_part_uses_only_what_the_page_allows() {
    let rows = table("Part of `src/`");
    let allowed: BTreeMap<String, &String> =
        rows.iter().map(|row| (quoted(&row[0]).remove(0), &row[2])).collect();
    let part_of = |module: &Module| {
        let mut prefixes = (1..=module.len()).rev().map(|length| module[..length].join("/"));
        prefixes
            .find(|prefix| allowed.contains_key(prefix))
            .unwrap_or_else(|| panic!("the page has no part for {module:?}"))
    };
    let parts: BTreeSet<String> = modules().keys().filter(|module| !module.is_empty()).map(part_of).collect();
    assert_eq!(parts, allowed.keys().cloned().collect());
    for (from, to) in imports().iter().filter(|(_, to)| !to.is_empty()) {
        let (user, used) = (part_of(from), part_of(to));
        let covers = |name: &String| *name == used || name.strip_suffix("/*") == Some(&to[0]);
        let is_allowed =
            user == used || allowed[&user] == "anything" || quoted(allowed[&user]).iter().any(covers);
        assert!(is_allowed, "{from:?} uses {to:?}");
    }
}

#[test]
fn each_layer_of_the_parser_uses_only_those_above_it() {
    let stages: Vec<String> = table("Layer").iter().map(|row| quoted(&row[0]).remove(0)).collect();
    let stage_of = |module: &Module| {
        stages.iter().position(|stage| module.starts_with(&["input".into(), stage.clone()]))
    };
    let between_stages: Vec<_> =
        imports().iter().filter_map(|(from, to)| Some((stage_of(from)?, stage_of(to)?))).collect();
    assert!(between_stages.iter().any(|(from, to)| from > to));
    assert!(between_stages.iter().all(|(from, to)| from >= to), "{between_stages:?}");
}

#[test]
fn only_the_edges_of_the_core_know_a_browser_or_an_operating_system() {
    for (module, code) in modules() {
        let path = module.join("/");
        let mentions = |names: &[&str]| names.iter().any(|name| code.contains(name));
        let may_know_browser = path.starts_with("wasm") || path == "view/paint/canvas";
        assert!(may_know_browser || !mentions(&["wasm_bindgen", "js_sys", "web_sys"]), "{path}");
        let system =
            ["std::fs", "std::io", "std::process", "std::env", "std::thread", "Instant::now", "SystemTime"];
        assert!(path.starts_with("cli") || !mentions(&system), "{path}");
    }
}

#[test]
fn the_page_names_every_folder_of_www_and_only_files_that_exist() {
    let listed: BTreeSet<String> = table("Part of `www/`").iter().flat_map(|row| quoted(&row[0])).collect();
    let entries = fs::read_dir(project_file("www")).unwrap().map(|entry| entry.unwrap());
    let folders =
        entries.filter(|entry| entry.path().is_dir()).map(|entry| entry.file_name().into_string().unwrap());
    assert_eq!(listed, folders.collect());
    let page = architecture_page().replace("```", "");
    let is_path =
        |name: &String| ["src/", "www/", "tests/", "tools/", "docs/"].iter().any(|top| name.starts_with(top));
    for path in quoted(&page).into_iter().filter(is_path) {
        assert!(project_file(&path).exists(), "{path}");
    }
}
