//! Imports point one way, in the app and in the crate: a layer uses only those before it.

use regex::Regex;
use std::fs::read_to_string;
use std::path::Path;
use walkdir::WalkDir;

const APP: &str = "model ui picture figures views player forms shell labs sharing pages hosts";
const CRATE: &str = "error limits work random trace algebra codes text bounds channel problem steps link check codec";

/// The first name of each path that starts at the crate's root, or climbs to it with `super`.
fn roots_named(source: &str, depth: usize) -> Vec<String> {
    let climb = "super::".repeat(depth);
    let start = Regex::new(&format!(r"(?:\bcrate::|(?:^|[^:\w]){climb})(\w+|\{{[^;]*)")).unwrap();
    let first_name = Regex::new(r"(?:^|[{,]\s*)(\w+)").unwrap();
    let nested = Regex::new(r"::\{[^{}]*\}").unwrap();
    let names = |paths: &str| -> Vec<String> {
        let flat = nested.replace_all(paths, "");
        first_name.captures_iter(&flat).map(|name| name[1].to_owned()).collect()
    };
    start.captures_iter(source).flat_map(|found| names(&found[1])).collect()
}

/// Each use of a later layer, as "file uses layer".
fn backward_imports(root: &Path, layers: &str, outside: &[&str]) -> Vec<String> {
    let rank = |name: &str| layers.split(' ').position(|layer| layer == name);
    let mut faults = Vec::new();
    for file in WalkDir::new(root).into_iter().map(Result::unwrap) {
        let path = file.path().strip_prefix(root).unwrap();
        let module = path.with_extension("");
        let names: Vec<_> =
            module.iter().filter_map(|name| name.to_str()).filter(|name| *name != "mod").collect();
        if path.extension().is_none_or(|end| end != "rs")
            || outside.contains(&names[0])
            || names.contains(&"tests")
        {
            continue;
        }
        let own = rank(names[0]).unwrap_or_else(|| panic!("{} is in no layer", path.display()));
        let source = read_to_string(file.path()).unwrap();
        // A file's own tests may use anything.
        let source = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let later =
            roots_named(source, names.len()).into_iter().filter(|name| rank(name) > Some(own));
        faults.extend(later.map(|name| format!("{} uses {name}", path.display())));
    }
    faults
}

#[test]
fn the_apps_layers_point_one_way() {
    assert_eq!(backward_imports(Path::new("src"), APP, &["main"]), [""; 0]);
}

#[test]
fn the_crates_layers_point_one_way() {
    assert_eq!(backward_imports(Path::new("../src"), CRATE, &["lib", "main", "cli"]), [""; 0]);
}

#[test]
fn every_way_to_name_a_layer_is_seen() {
    let source = "use crate::{labs::{a, b}, ui::c}; use super::super::shell; use super::own; crate::hosts::f();";
    assert_eq!(roots_named(source, 2), ["labs", "ui", "shell", "hosts"]);
}
