//! The verdicts on the files in `tests/verdicts/`.
//!
//! A line that ends in `// => refuted ensures "n = 17"; note` expects those two things on that line: an obligation with
//! its verdict and kind, or a diagnostic with its severity. The text in quotes must be in the message. Every obligation
//! that no line expects must be proved without assumptions, and there may be no other diagnostic.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::path::Path;

use farspec::options::Arithmetic;
use farspec::{Options, SourceFile, Status};
use serde::Serialize;

struct Finding {
    line: u32,
    /// As `refuted ensures` or `warning`.
    what: String,
    message: String,
}

fn word(value: impl Serialize) -> String {
    serde_json::to_value(value).unwrap().as_str().unwrap().to_owned()
}

fn expected(text: &str) -> Vec<Finding> {
    let marks = (1..).zip(text.lines()).filter_map(|(line, text)| Some((line, text.split_once("// => ")?.1)));
    let finding = |line, mark: &str| {
        let (what, quoted) = mark.split_once(" \"").unwrap_or((mark, ""));
        Finding { line, what: what.to_owned(), message: quoted.trim_end_matches('"').to_owned() }
    };
    marks.flat_map(|(line, all)| all.split("; ").map(move |mark| finding(line, mark))).collect()
}

fn options(text: &str) -> Options {
    let is_safe = text.starts_with("// With safe arithmetic.");
    Options { arithmetic: if is_safe { Arithmetic::Safe } else { Arithmetic::Java }, ..Options::default() }
}

fn mismatches(file: &SourceFile) -> Vec<String> {
    let checked = farspec::check(std::slice::from_ref(file), &options(&file.text)).files.remove(0);
    let obligations = checked.obligations.iter().map(|one| Finding {
        line: one.line,
        what: format!("{} {}", word(one.verdict), word(one.kind)),
        message: one.message.clone(),
    });
    let diagnostics = checked.diagnostics.iter().map(|one| Finding {
        line: one.line,
        what: word(one.severity),
        message: one.message.clone(),
    });
    let (mut found, mut wrong): (Vec<_>, _) = (obligations.chain(diagnostics).collect(), Vec::new());
    let mut say = |how, Finding { line, what, message }| {
        wrong.push(format!("{}:{line}: {how} {what}: {message}", file.path));
    };
    for mark in expected(&file.text) {
        let fits = |one: &Finding| {
            (one.line, &one.what) == (mark.line, &mark.what) && one.message.contains(&mark.message)
        };
        match found.iter().position(fits) {
            Some(index) => _ = found.remove(index),
            None => say("missing", mark),
        }
    }
    let is_plain = |one: &Finding| {
        one.what.starts_with("proved")
            && !["It assumes", "only because"].iter().any(|it| one.message.contains(it))
    };
    found.into_iter().filter(|one| !is_plain(one)).for_each(|one| say("unexpected", one));
    wrong
}

fn files() -> Vec<SourceFile> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/verdicts");
    let read = |entry: std::io::Result<fs::DirEntry>| {
        let entry = entry.unwrap();
        SourceFile {
            path: entry.file_name().into_string().unwrap(),
            text: fs::read_to_string(entry.path()).unwrap(),
        }
    };
    fs::read_dir(folder).unwrap().map(read).collect()
}

#[test]
fn each_line_gets_the_verdicts_that_it_expects() {
    let files = files();
    assert!(files.iter().all(|file| !expected(&file.text).is_empty()));
    let wrong: Vec<String> = files.iter().flat_map(mismatches).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_wrong_expectation_is_noticed() {
    let text = "//@ ensures \\result == 1; // => proved ensures\nint f() { return 2; }";
    assert_eq!(
        mismatches(&SourceFile { path: "A".into(), text: text.into() }),
        [
            "A:1: missing proved ensures: ",
            "A:1: unexpected refuted ensures: This clause does not hold: the method returns `2`."
        ]
    );
}

#[test]
fn an_endless_recursion_does_not_overflow_the_stack_of_a_new_thread() {
    let bodies = [
        "f();",
        "n += f();",
        "a[f()] = 1;",
        "new A().f();",
        "new A(0);",
        "switch (n) { default: f(); }",
        "try { f(); } finally { n++; }",
        "for (int x : a) f();",
        "n = (\"\" + this).length();",
        "n = -(n + (n > 0 ? 1 : (int) (long) f()));",
    ];
    for body in bodies {
        let source = format!(
            "class A {{ int n; int[] a = {{ 1 }}; A() {{}} A(int k) {{ new A(k); }}
               public String toString() {{ return \"\" + f(); }}
               //@ ensures \\result == 1;
               int f() {{ {body} return 0; }} }}"
        );
        let run = move || farspec::infer(&[SourceFile::new("A.java", source)], &Options::default());
        let report = std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
        assert!(report.files[0].methods.iter().all(|method| method.status < Status::Refused), "{body}");
    }
}
