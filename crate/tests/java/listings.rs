//! Each file in `listings/` holds programs, with `// ----` between them. A `//=` line shows the typed body
//! of the method above it, `//+` its contract and `//!` a diagnostic. `UPDATE_EXPECTED=1` rewrites them.

use std::fs;
use std::path::{Path, PathBuf};

use farspec::java;
use farspec::java::decl::{Body, Origin};

use crate::dump::Dump;
use crate::walk::java_files;

const SEPARATOR: &str = "// ----\n";

fn paths() -> Vec<PathBuf> {
    java_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/java/listings"))
}

fn programs_in(listing: &str) -> Vec<String> {
    let is_expectation =
        |line: &&str| ["//=", "//+", "//!"].iter().any(|mark| line.trim_start().starts_with(mark));
    let source = |part: &str| part.split_inclusive('\n').filter(|line| !is_expectation(line)).collect();
    listing.split(SEPARATOR).map(source).collect()
}

/// Every program of every listing.
pub fn programs() -> Vec<String> {
    paths().iter().flat_map(|path| programs_in(&fs::read_to_string(path).unwrap())).collect()
}

/// The lines to show, each with a byte offset. It goes below the source line that holds that offset.
fn findings(source: &str) -> Vec<(u32, String)> {
    let program = java::load(&[source]);
    let mut lines = Vec::new();
    for &id in program.methods() {
        let method = program.method(id);
        let dump = Dump { program: &program, method };
        if method.contract.span.is_some() {
            lines.push((method.span.end, format!("//+ {}", dump.contract())));
        }
        let name =
            if method.origin == Origin::Implicit { program.signature(id) + ": " } else { String::new() };
        match &method.body {
            Body::Statements(statements) if !statements.is_empty() => {
                lines.push((method.span.end, format!("//= {name}{}", dump.body())));
            }
            Body::Broken(_) => lines.push((method.span.end, "//= broken".to_owned())),
            Body::Refused(_) => lines.push((method.span.end, "//= refused".to_owned())),
            _ => {}
        }
    }
    for problem in program.problems() {
        let place = problem.span.of(source).lines().next().unwrap_or_default();
        lines.push((
            problem.span.start,
            format!("//! {:?} at `{place}`: {}", problem.severity, problem.message),
        ));
    }
    lines
}

fn annotated(source: &str) -> String {
    let (findings, mut text, mut start) = (findings(source), String::new(), 0);
    for line in source.split_inclusive('\n') {
        let bytes = start..start + line.len() as u32;
        let indent = &line[..line.len() - line.trim_start().len()];
        text += line;
        for (_, finding) in findings.iter().filter(|(at, _)| bytes.contains(at)) {
            text += &format!("{indent}{finding}\n");
        }
        start = bytes.end;
    }
    text
}

#[test]
fn listings_show_what_is_read() {
    for path in paths() {
        let expected = fs::read_to_string(&path).unwrap();
        let actual: Vec<String> = programs_in(&expected).iter().map(|source| annotated(source)).collect();
        let actual = actual.join(SEPARATOR);
        if std::env::var_os("UPDATE_EXPECTED").is_some() {
            fs::write(&path, actual).unwrap();
            continue;
        }
        for (number, (actual, expected)) in (1..).zip(actual.lines().zip(expected.lines())) {
            assert_eq!(actual, expected, "{}:{number}", path.display());
        }
        assert_eq!(actual.lines().count(), expected.lines().count(), "{}", path.display());
    }
}
