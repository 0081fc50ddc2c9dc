//! The table in docs/limits.md lists the constants of `src/limits/`, and the core has no limits elsewhere.
//!
//! `UPDATE=1 cargo test --test limits` rewrites the table.

#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

/// The files of `src/limits/`, in the order of the stages.
const STAGES: [&str; 8] =
    ["reading", "execution", "loops", "running", "solver", "tidying", "printing", "explaining"];
const HEADER: &str =
    "| Stage | Limit | Value | What it counts, and what happens past it |\n|---|---|---:|---|\n";

fn in_crate(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Each constant's name, its value, and the first paragraph of its comment.
fn constants(source: &str) -> Vec<(&str, &str, String)> {
    let (mut found, mut comment) = (Vec::new(), Vec::new());
    for line in source.lines() {
        if let Some(text) = line.strip_prefix("///") {
            comment.push(text.trim());
        } else if let Some(declaration) = line.strip_prefix("pub(crate) const ") {
            let name = declaration.split_once(':').unwrap().0;
            let value = declaration.split_once(" = ").unwrap().1.trim_end_matches(';');
            let paragraph: Vec<&str> = comment.drain(..).take_while(|line| !line.is_empty()).collect();
            found.push((name, value, paragraph.join(" ")));
        }
    }
    found
}

#[test]
fn the_table_has_a_row_for_each_limit() {
    assert_eq!(fs::read_dir(in_crate("src/limits")).unwrap().count(), STAGES.len() + 1, "a stage is missing");
    let (mut table, mut names) = (HEADER.to_owned(), Vec::new());
    let files = STAGES.map(|stage| (stage, format!("src/limits/{stage}.rs")));
    for (stage, file) in files.into_iter().chain([("command line", "src/cli/limits.rs".to_owned())]) {
        let source = fs::read_to_string(in_crate(&file)).unwrap();
        for (name, value, meaning) in constants(&source) {
            assert!(!meaning.is_empty(), "{name} has no comment");
            assert!(!names.contains(&name.to_owned()), "two limits are called {name}");
            names.push(name.to_owned());
            let (value, meaning) = (value.replace('_', ","), meaning.replace('|', "\\|"));
            table += &format!("| {stage} | `{name}` | {value} | {meaning} |\n");
        }
    }
    let path = in_crate("../docs/limits.md");
    let page = fs::read_to_string(&path).unwrap();
    let expected = format!("{}{table}", page.split_once(HEADER).unwrap().0);
    if std::env::var_os("UPDATE").is_some() {
        fs::write(path, expected).unwrap();
    } else {
        assert!(page == expected, "docs/limits.md is out of date: run UPDATE=1 cargo test --test limits");
    }
}

/// Whether the line cuts a sequence off at a number other than 0 or 1.
fn has_bare_limit(line: &str) -> bool {
    let mut arguments = [".take(", ".truncate("].into_iter().flat_map(|call| line.split(call).skip(1));
    arguments.any(|rest| rest.split(')').next().unwrap().replace('_', "").parse::<u64>().is_ok_and(|n| n > 1))
}

#[test]
fn no_sequence_is_cut_off_at_a_bare_number() {
    assert!(has_bare_limit("a.take(MAX).take(1_000)") && !has_bare_limit("a.take(MAX).truncate(1)"));
    let mut bare = Vec::new();
    for path in WalkDir::new(in_crate("src")).into_iter().map(|entry| entry.unwrap().into_path()) {
        let name = path.strip_prefix(in_crate("src")).unwrap().to_string_lossy();
        if name.ends_with(".rs") && !name.contains("test") {
            let source = fs::read_to_string(&path).unwrap();
            let lines = source.lines().take_while(|line| *line != "mod tests {").zip(1..);
            bare.extend(lines.filter(|(line, _)| has_bare_limit(line)).map(|(_, at)| format!("{name}:{at}")));
        }
    }
    assert!(bare.is_empty(), "give these numbers a name in src/limits/: {bare:#?}");
}
