//! The case files: Java with its expected JML in place.
//!
//! JML that begins with `/*@@` or `//@@` is the user's. All other JML is taken out, and inference must put
//! it back, byte for byte. `UPDATE=1 cargo test --test cases` rewrites the files instead.

#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use farspec::options::{Arithmetic, Preset};
use farspec::report::{FileReport, MethodReport, Status};
use farspec::{Hooks, Options, SourceFile};
use rayon::prelude::*;

fn java_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            files.extend(java_files(&path));
        } else if path.extension().is_some_and(|extension| extension == "java") {
            files.push(path);
        }
    }
    files.sort();
    files
}

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests").join(name)
}

/// The text without the JML that farspec writes.
fn without_inferred(text: &str) -> String {
    let mut kept = String::new();
    let mut in_contract = false;
    for line in text.split_inclusive('\n') {
        let code = line.trim();
        let opens_contract = code.starts_with("/*@ ") && !code.contains("@*/");
        if in_contract || opens_contract || code.starts_with("//@ ") {
            in_contract = (in_contract || opens_contract) && !code.ends_with("@*/");
            continue;
        }
        let mut rest = line;
        while let Some((before, mark)) = rest.split_once("/*@ ") {
            kept.push_str(before);
            let after = mark.split_once("@*/").unwrap().1;
            let stands_alone = before.is_empty() || before.ends_with([' ', '(', '\t']);
            rest = after.strip_prefix(' ').filter(|_| stands_alone).unwrap_or(after);
        }
        kept.push_str(rest);
    }
    kept
}

fn infer(text: &str, options: &Options) -> FileReport {
    farspec::infer(&[SourceFile::new("Case.java", text)], options).files.remove(0)
}

fn input(name: &str) -> String {
    without_inferred(&fs::read_to_string(folder(name)).unwrap())
}

fn first_difference(expected: &str, actual: &str) -> String {
    let mut lines = expected.lines().chain([""]).zip(actual.lines().chain([""])).zip(1..);
    lines
        .find(|((a, b), _)| a != b)
        .map_or_else(String::new, |((a, b), line)| format!("line {line}\n  - {a}\n  + {b}"))
}

/// The status that a `// status:` line asks of each method that has one.
fn stated_statuses<'r>(text: &str, report: &'r FileReport) -> Vec<(String, &'r MethodReport)> {
    let stated = text
        .lines()
        .zip(1..)
        .filter_map(|(line, number)| Some((line.trim().strip_prefix("// status: ")?, number)));
    stated
        .map(|(status, number)| {
            (status.to_owned(), report.methods.iter().find(|method| method.line > number).unwrap())
        })
        .collect()
}

fn faults_of(path: &Path) -> Vec<String> {
    let expected = fs::read_to_string(path).unwrap();
    let text = without_inferred(&expected);
    let report = infer(&text, &Options::default());
    let mut faults = Vec::new();
    if report.annotated != expected && std::env::var_os("UPDATE").is_some() {
        fs::write(path, &report.annotated).unwrap();
    } else if report.annotated != expected {
        faults.push(first_difference(&expected, &report.annotated));
    }
    for (status, method) in stated_statuses(&text, &report) {
        if format!("{:?}", method.status).to_lowercase() != status {
            faults
                .push(format!("{} is {:?}, not {status}: {:?}", method.name, method.status, method.reasons));
        }
    }
    for method in &report.methods {
        if matches!(method.status, Status::Error | Status::Refused)
            || (method.status == Status::Exact) != method.reasons.is_empty()
        {
            faults.push(format!(
                "{} is {:?}, with the reasons {:?}",
                method.name, method.status, method.reasons
            ));
        }
    }
    let again = infer(&report.annotated, &Options::default());
    if again.annotated != report.annotated {
        faults
            .push(format!("a second run changes {}", first_difference(&report.annotated, &again.annotated)));
    }
    if again.diagnostics.len() != report.diagnostics.len() {
        faults.push(format!("a second run reports {:?}", again.diagnostics));
    }
    faults.into_iter().map(|fault| format!("{}: {fault}", path.display())).collect()
}

#[test]
fn each_case_gets_its_contracts_and_a_second_run_changes_nothing() {
    let files = [java_files(&folder("cases")), java_files(&folder("loops"))].concat();
    assert!(files.len() > 100);
    let faults: Vec<String> = files.par_iter().flat_map(|path| faults_of(path)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn most_course_loops_are_exact_and_nearly_all_are_informative() {
    let reports = java_files(&folder("loops"))
        .into_iter()
        .map(|path| infer(&without_inferred(&fs::read_to_string(path).unwrap()), &Options::default()));
    let statuses: Vec<Status> =
        reports.flat_map(|report| report.methods).map(|method| method.status).collect();
    let percent =
        |best: Status| 100 * statuses.iter().filter(|&&status| status <= best).count() / statuses.len();
    assert!(statuses.len() >= 60);
    assert!(percent(Status::Exact) >= 70, "{}% are exact", percent(Status::Exact));
    assert!(percent(Status::Partial) >= 90, "{}% are informative", percent(Status::Partial));
}

#[test]
fn contracts_stay_within_their_lines() {
    let limits = [
        ("HexDigit", 18),
        ("LeapYear", 5),
        ("SameResult", 5),
        ("FortyIfsOneLocal", 100),
        ("FortyIfsOwnFields", 100),
        ("FortyRounds", 100),
    ];
    for (name, most) in limits {
        for method in infer(&input(&format!("cases/concise/{name}.java")), &Options::default()).methods {
            assert_eq!(method.status, Status::Exact, "{name}");
            assert!(method.contract.lines().count() <= most, "{name}:\n{}", method.contract);
        }
    }
}

#[test]
fn the_paper_preset_shares_the_negated_test_of_cmp() {
    let options = Options { preset: Preset::Paper, ..Options::default() };
    let contract = infer(&input("cases/basics/Cmp.java"), &options).methods.remove(0).contract;
    let clauses: Vec<&str> = contract.lines().map(|line| line.trim_start_matches([' ', '@'])).collect();
    let expected = [
        "/*@ public normal_behavior",
        "{|",
        "requires a < b;",
        "ensures \\result == -1;",
        "also",
        "requires !(a < b);",
        "{|",
        "requires a > b;",
        "ensures \\result == 1;",
        "also",
        "requires !(a > b);",
        "ensures \\result == 0;",
        "|}",
        "|}",
        "*/",
    ];
    assert_eq!(clauses, expected);
}

#[test]
fn safe_arithmetic_requires_what_java_arithmetic_wraps() {
    let options = Options { arithmetic: Arithmetic::Safe, ..Options::default() };
    let report =
        infer("int add(int a, int b) { return a + b; }\nint twice(int a) { return add(a, a); }", &options);
    for (method, sum) in report.methods.iter().zip(["a + b", "a + a"]) {
        assert!(
            method
                .contract
                .contains(&format!("requires Integer.MIN_VALUE <= {sum} && {sum} <= Integer.MAX_VALUE;")),
            "{}",
            method.contract
        );
        assert!(method.contract.contains(&format!("ensures \\result == {sum};")), "{}", method.contract);
        assert_eq!(method.modifiers, ["pure"]);
    }
}

#[test]
fn an_unknown_call_gives_one_case_and_is_named() {
    let report = infer(
        "int poll(java.io.Reader in) throws java.io.IOException { if (in.ready()) return 1; return 0; }",
        &Options::default(),
    );
    let method = &report.methods[0];
    assert_eq!(method.status, Status::Partial);
    assert!(
        method.contract.contains("ensures \\result == 1 || \\result == 0;")
            && !method.contract.contains("also"),
        "{}",
        method.contract
    );
    assert!(method.reasons[0].message.contains("`in.ready()`"), "{:?}", method.reasons);
}

/// Z3's answers to a script, or None where there is no Z3.
fn z3(script: String) -> Option<Vec<String>> {
    let mut child =
        Command::new("z3").arg("-in").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
    let mut input = child.stdin.take().unwrap();
    let writer = std::thread::spawn(move || input.write_all(script.as_bytes()));
    let output = child.wait_with_output().unwrap();
    writer.join().unwrap().unwrap();
    Some(String::from_utf8(output.stdout).unwrap().lines().map(str::to_owned).collect())
}

#[test]
fn z3_refutes_the_verification_condition_of_each_exact_method_without_loops() {
    let has_loop = |text: &String| ["for (", "while (", "do {"].iter().any(|word| text.contains(word));
    let texts = java_files(&folder("cases"))
        .into_iter()
        .map(|path| without_inferred(&fs::read_to_string(path).unwrap()));
    let scripts: Vec<String> = texts
        .filter(|text| !has_loop(text))
        .collect::<Vec<_>>()
        .par_iter()
        .flat_map(|text| {
            let run = farspec::run(
                &[SourceFile::new("Case.java", text)],
                &Options::default(),
                &Hooks { smt: true, ..Hooks::default() },
            );
            let is_exact =
                |script: &&str| script.lines().next().is_some_and(|title| title.ends_with(": exact"));
            run.smt[0].split_inclusive("(reset)\n").filter(is_exact).map(str::to_owned).collect::<Vec<_>>()
        })
        .collect();
    let limited = scripts.iter().map(|script| format!("(set-option :rlimit 30000000)\n{script}")).collect();
    let Some(answers) = z3(limited) else { return eprintln!("skipped: z3 is not on the PATH") };
    assert_eq!(answers.len(), scripts.len(), "{answers:?}");
    let titles = scripts.iter().map(|script| script.lines().next().unwrap());
    let open: Vec<String> = titles
        .zip(answers)
        .filter(|(_, answer)| answer != "unsat")
        .map(|(title, answer)| format!("{title}: {answer}"))
        .collect();
    assert!(scripts.len() > 300 && open.is_empty(), "of {}:\n{}", scripts.len(), open.join("\n"));
}
