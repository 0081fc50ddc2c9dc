//! The case files: Java with its expected JML in place.
//!
//! JML that begins with `/*@@` or `//@@` is the user's. All other JML is taken out, and inference must put
//! it back, byte for byte. `UPDATE=1 cargo test --test cases` rewrites the files instead.

#![cfg(not(target_arch = "wasm32"))]

#[path = "../src/cli/walk.rs"]
mod walk;
#[path = "../src/testing/z3.rs"]
mod z3;

use std::fs;
use std::path::{Path, PathBuf};

use farspec::java::ast::StmtKind;
use farspec::java::decl::Body;
use farspec::java::walk::{Node, descendants};
use farspec::options::{Arithmetic, Preset};
use farspec::report::Diagnostic;
use farspec::report::{FileReport, MethodReport, Range, Status};
use farspec::source::LineIndex;
use farspec::{Hooks, Options, Severity, SourceFile};
use rayon::prelude::*;
use walk::java_files;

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
    // The second run checks the inferred JML, and may refute only what an override or a call was warned of.
    let warns = |words: &str| report.diagnostics.iter().any(|one| one.message.contains(words));
    let is_new = |one: &&Diagnostic| {
        let is_foreseen =
            ["inherit", "this call"].iter().any(|words| one.message.contains(words) && warns(words));
        let is_harmless = one.severity == Severity::Note || one.message.starts_with("no input meets");
        !is_foreseen && !is_harmless && !warns(&one.message)
    };
    faults.extend(again.diagnostics.iter().filter(is_new).map(|one| format!("a second run reports {one:?}")));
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

fn under_safe_arithmetic(text: &str) -> FileReport {
    infer(text, &Options { arithmetic: Arithmetic::Safe, ..Options::default() })
}

#[test]
fn safe_arithmetic_bounds_the_input_of_a_loop() {
    let loops = [
        ("int s = 0; for (int i = 1; i <= n; i++) s += i;", "n <= 65535", r"\result == n * (n + 1) / 2;"),
        ("int s = 1; for (int i = 2; i <= n; i++) s *= i;", "n <= 12", r"\result == (\product"),
    ];
    for (body, bound, result) in loops {
        let report = under_safe_arithmetic(&format!("int m(int n) {{ {body} return s; }}"));
        let text = &report.annotated;
        assert!(text.contains(bound) && text.contains(result) && !text.contains("java_math"), "{text}");
        assert!(report.diagnostics.is_empty(), "{:?}", report.diagnostics);
    }
}

#[test]
fn a_precondition_that_may_ask_too_much_is_noted_in_the_loop_and_in_its_caller() {
    let report = under_safe_arithmetic(
        "static int sum(int[] a) { int s = 0; for (int x : a) { if (x == 0) break; s += x; } return s; }
         static int caller(int[] a) { return sum(a); }",
    );
    let notes: Vec<&str> = report.diagnostics.iter().map(|note| note.message.as_str()).collect();
    let expected = ["loop", "call"].map(|place| {
        format!("the precondition is sufficient against overflow in this {place}, and may not be necessary")
    });
    assert_eq!(notes, expected);
}

#[test]
fn under_safe_arithmetic_only_loops_and_unknown_code_leave_java_math() {
    let wrapping = |path: &PathBuf| {
        let text = without_inferred(&fs::read_to_string(path).unwrap());
        if !looping_methods(&text).is_empty() {
            return Vec::new();
        }
        let mut methods = under_safe_arithmetic(&text).methods;
        methods.retain(|it| {
            it.contract.contains(r"\java_math") && !it.contract.contains(r"assignable \everything")
        });
        methods.iter().map(|it| format!("{}.{}:\n{}", it.class, it.name, it.contract)).collect()
    };
    let found: Vec<String> = java_files(&folder("cases")).par_iter().flat_map(wrapping).collect();
    assert!(found.is_empty(), "{}", found.join("\n"));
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

/// Where the methods are that have a loop in their body.
fn looping_methods(text: &str) -> Vec<Range> {
    let (program, lines) = (farspec::java::load(&[text]), LineIndex::new(text));
    let is_loop = |node: Node<'_>| matches!(node, Node::Stmt(stmt) if matches!(stmt.kind, StmtKind::Loop(_)));
    let has_loop = |body: &Body| match body {
        Body::Statements(body) => descendants(body.iter().map(Node::Stmt)).any(is_loop),
        _ => false,
    };
    let methods = program.methods().iter().map(|&id| program.method(id));
    methods.filter(|method| has_loop(&method.body)).map(|method| lines.range(method.span)).collect()
}

/// The verification conditions of a file's exact methods, but for those with a loop.
fn conditions_without_loops(path: &Path) -> Vec<String> {
    let text = without_inferred(&fs::read_to_string(path).unwrap());
    let hooks = Hooks { smt: true, ..Hooks::default() };
    let run = farspec::run(&[SourceFile::new("Case.java", &text)], &Options::default(), &hooks);
    let (methods, looping) = (&run.report.files[0].methods, looping_methods(&text));
    let scripts: Vec<&str> = run.smt[0].split_inclusive("(reset)\n").collect();
    assert_eq!(scripts.len(), methods.len(), "{}", path.display());
    (methods.iter().zip(scripts))
        .filter(|(method, _)| method.status == Status::Exact && !looping.contains(&method.range))
        .map(|(_, script)| script.to_owned())
        .collect()
}

#[test]
fn z3_refutes_the_verification_condition_of_each_exact_method_without_loops() {
    let files = java_files(&folder("cases"));
    let scripts: Vec<String> = files.par_iter().flat_map(|path| conditions_without_loops(path)).collect();
    let titles = scripts.iter().map(|script| script.lines().next().unwrap());
    let open: Vec<String> = titles
        .zip(z3::answers(&scripts, 60_000_000))
        .filter(|(_, answer)| answer != "unsat")
        .map(|(title, answer)| format!("{title}: {answer}"))
        .collect();
    assert!(scripts.len() > 300 && open.is_empty(), "of {}:\n{}", scripts.len(), open.join("\n"));
}

#[test]
fn the_users_text_is_reported_as_exact_only_if_it_is_proved_and_as_strong() {
    let reported = |jml: &str| {
        let source = format!("class A {{ /*@ {jml} @*/ static void f(int[] a, int x) {{ a[0] = x; }} }}");
        let method = infer(&source, &Options::default()).methods.remove(0);
        assert_eq!(method.status, Status::Exact);
        method.contract
    };
    let is_reported = |jml: &str| reported(jml).contains(jml);
    let case = |clauses: &str| format!("normal_behavior requires a.length > 0; {clauses}");
    let right = case("assignable a[0]; ensures a[0] == x;");
    assert!(is_reported(&right));
    assert!(!is_reported(&case("assignable a[*]; ensures a[0] == x;")));
    assert!(!is_reported(&case("assignable a[0]; ensures a[0] >= x;")));
    assert!(!is_reported(&case("assignable a[0]; ensures a[0] == x; ensures (* undecided *);")));
    assert!(!is_reported(&format!("{} also {right}", case("ensures a[0] == 1;"))));
}

#[test]
fn the_users_text_is_not_reported_if_it_is_undecided_or_ill_defined() {
    let is_reported = |clauses: &str, method: &str| {
        let source = format!("class A {{ /*@ {clauses} @*/ static {method} }}");
        infer(&source, &Options::default()).methods[0].contract.contains(clauses)
    };
    let open = r"behavior assignable \everything; ensures \result == 7; signals_only RuntimeException;";
    assert!(!is_reported(open, "int f(Runnable r, int n) { r.run(); return Other.g(n); }"));

    let zeros = |bound: &str| {
        format!(
            r"normal_behavior assignable \nothing; ensures \fresh(\result) && \result.length == 2
              && (\forall int k; 0 <= k && k {bound} 2; \result[k] == 0);"
        )
        .replace("\n             ", "")
    };
    assert!(is_reported(&zeros("<"), "int[] f() { return new int[2]; }"));
    assert!(!is_reported(&zeros("<="), "int[] f() { return new int[2]; }"));
}

#[test]
fn the_users_frame_is_not_proved_by_being_too_wide_to_list() {
    let is_reported = |body: &str| {
        let clauses = "behavior assignable this.*; ensures true;";
        let source = format!("class A {{ static int n; /*@ {clauses} @*/ void f() {{ {body} }} }}");
        let source = format!("{source} class B extends A {{}}");
        infer(&source, &Options::default()).methods[0].contract.contains(clauses)
    };
    assert!(!is_reported("n = (int) System.nanoTime();"));
}

#[test]
fn the_users_measure_is_reported_only_if_it_is_ours() {
    let reported = |measure: &str| {
        let jml = format!("/*@ normal_behavior measured_by {measure}; @*/ /*@ pure @*/");
        let source = format!("class A {{ {jml} static void f(int n) {{ if (n > 0) f(n - 1); }} }}");
        infer(&source, &Options::default()).methods.remove(0).contract
    };
    assert!(reported("n").contains("measured_by n;"));
    assert!(reported("-n").contains("measured_by n;"));
}

#[test]
fn the_users_text_is_not_reported_for_a_method_that_may_not_end() {
    let source = "class A { int x; /*@ behavior assignable x; @*/ void f(int n) { x = g(n); }
        static int g(int n) { return n == 1 ? 0 : g(n - 2); } }";
    assert!(infer(source, &Options::default()).methods[0].contract.contains("diverges true;"));
}

#[test]
fn under_safe_arithmetic_the_users_text_is_not_reported_if_it_allows_an_overflow() {
    let reported = |jml: &str| {
        let source = format!("class A {{ /*@ {jml} @*/ static int f(int x) {{ return x + 1; }} }}");
        under_safe_arithmetic(&source).methods.remove(0).contract
    };
    let promise = r"assignable \nothing; ensures \result == x + 1;";
    assert!(reported(&format!("normal_behavior {promise}")).contains("requires x < Integer.MAX_VALUE;"));
    let guarded = format!("normal_behavior requires x < 9; {promise}");
    assert!(reported(&guarded).contains(&guarded));
}

#[test]
fn a_precondition_in_another_dialect_is_quoted_without_its_keyword() {
    for (typed, quoted) in [("requires s[1..2] == s;", "s[1..2] == s"), ("requires<heap> x > 0;", "x > 0")] {
        let source = format!("class A {{ /*@ {typed} @*/ int f(int[] s, int x) {{ return x; }} }}");
        let contract = infer(&source, &Options::default()).methods.remove(0).contract;
        assert!(contract.contains(&format!("@   requires {quoted};\n")), "{contract}");
    }
}

#[test]
fn a_bound_that_only_a_few_trials_support_is_not_required() {
    let text = "long m(int n) { long s = 0; for (int i = 0; i < n; i++) s += 2 * i + 1; return s; }";
    let contract = &under_safe_arithmetic(text).methods[0].contract;
    assert!(!contract.contains("n <= 64"), "{contract}");
}
