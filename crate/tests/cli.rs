//! The command line: formats, options, folders and exit codes.
#![cfg(not(target_arch = "wasm32"))]

mod command;

use std::fs;
use std::io::Write;

use command::{Folder, each, farspec};

const ONE: &str = "class One {\n    private int n = 1;\n    public int get() { return n; }\n}\n";
const TWO: &str =
    "class Two {\n    int twice(One one) { return one.get(); }\n    int zero() { return 0; }\n}\n";
const CMP: &str = "int cmp(int a, int b) { if (a < b) return -1; if (a > b) return 1; return 0; }";
const BROKEN: &str = "class Bad {\n    int f() { return 1 }\n    int g() { return 2; }\n}\n";

fn tree() -> Folder {
    Folder::with(&[
        ("src/z/Two.java", TWO.as_bytes()),
        ("src/One.java", ONE.as_bytes()),
        ("src/notes.txt", b"no"),
    ])
}

fn read(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.0.path().join(name)).unwrap()
}

#[test]
fn the_default_format_is_the_annotated_source() {
    let run = farspec("", ONE);
    let expected = "\
class One {
    private /*@ spec_public @*/ int n = 1;
    /*@ public normal_behavior
      @   ensures \\result == n;
      @*/
    public /*@ pure @*/ int get() { return n; }
}
";
    assert_eq!((run.code, run.text(), &*run.stderr), (0, expected, ""));
    assert_eq!(farspec("-", ONE).text(), expected);
}

#[test]
fn a_run_on_its_own_output_changes_nothing() {
    for source in [ONE, CMP, "int size(String s) { return s == null ? 0 : s.length(); }"] {
        let first = farspec("", source);
        assert_eq!(farspec("", &first.stdout).text(), first.text());
    }
}

#[test]
fn the_contract_format_has_no_code() {
    let expected = "// One.get(): exact\n/*@ public normal_behavior\n  @   ensures \\result == n;\n  @*/\n/*@ pure @*/\n";
    assert_eq!(farspec("--format contract", ONE).text(), expected);
}

#[test]
fn the_jml_format_has_no_bodies_or_initialisers() {
    let annotated = farspec("", ONE).text().replace(" = 1", "").replace(" { return n; }", ";");
    assert_eq!(farspec("--format jml", ONE).text(), annotated);
}

#[test]
fn the_json_format_is_the_report() {
    let report = farspec("--format json", ONE).json();
    let file = &report["files"][0];
    assert_eq!(report["version"], 1);
    assert_eq!(file["path"], "<stdin>");
    assert_eq!(file["annotated"], farspec("", ONE).text());
    assert_eq!(each(&file["methods"], "status"), ["exact"]);
    assert_eq!(file["methods"][0]["line"], 3);
}

#[test]
fn the_smt_format_asks_a_solver_about_each_file() {
    assert!(farspec("--format smt", CMP).text().contains("(check-sat)"));
    let run = tree().run("--format smt src", b"");
    assert_eq!(run.text().matches("; ==> src/").count(), 2);
}

#[test]
fn the_stats_format_has_a_column_for_each_path() {
    let folder = Folder::with(&[("a/One.java", ONE.as_bytes()), ("b/Bad.java", BROKEN.as_bytes())]);
    let run = folder.run("--format stats a b", b"");
    for row in [
        "|  | a | b | total |",
        "| methods | 1 | 2 | 3 |",
        "| exact | 1 (100.0%) | 1 (50.0%) | 2 (66.7%) |",
        "| error | 0 (0.0%) | 1 (50.0%) | 1 (33.3%) |",
        "| ensures | 1 | 1 | 2 |",
        "| under 20 lines | 1 (100.0%) | 1 (100.0%) | 2 (100.0%) |",
        "| lines, after FAR | 3 | 3 | 6 |",
        "## Time per stage",
    ] {
        assert!(run.text().contains(row), "{row} in\n{}", run.text());
    }
}

#[test]
fn each_option_reaches_the_engine() {
    let contract =
        |args: &str, source| farspec(&format!("--format contract {args}"), source).text().to_owned();
    assert!(contract("--preset paper", CMP).matches("{|").count() > contract("", CMP).matches("{|").count());
    assert_ne!(contract("--preset paper --far off", CMP), contract("--preset paper", CMP));
    let sum = "int sum(int a, int b) { return a + b; }";
    assert!(contract("", sum).contains("\\java_math"));
    assert!(!contract("--arithmetic safe", sum).contains("\\java_math"));
}

#[test]
fn method_picks_by_name_or_by_class_and_name() {
    for name in ["zero", "Two.zero"] {
        let report = farspec(&format!("--format json --method {name}"), TWO).json();
        assert_eq!(each(&report["files"][0]["methods"], "name"), ["zero"]);
    }
}

#[test]
fn a_folder_is_one_program_in_sorted_order_and_each_file_counts_once() {
    let report = tree().run("--format json src src/One.java", b"").json();
    assert_eq!(each(&report["files"], "path"), ["src/One.java", "src/z/Two.java"]);
    assert_eq!(each(&report["files"][1]["methods"], "status"), ["exact", "exact"]);
}

#[test]
fn the_number_of_threads_does_not_change_the_output() {
    assert_eq!(tree().run("--jobs 1 src", b"").text(), tree().run("--jobs 3 src", b"").text());
}

#[test]
fn out_mirrors_the_tree_in_each_format() {
    let folder = tree();
    for (format, ending) in [("java", "java"), ("jml", "jml"), ("contract", "txt"), ("json", "json")] {
        let run = folder.run(&format!("src --out out --format {format}"), b"");
        assert_eq!((run.code, run.text()), (0, ""));
        assert!(read(&folder, &format!("out/z/Two.{ending}")).contains("result == 0"));
    }
    assert_eq!(read(&folder, "out/One.java"), farspec("", ONE).text());
}

#[test]
fn an_input_is_never_written_over() {
    let folder = tree();
    for args in ["src --out src", "src/One.java --out new/../src"] {
        let run = folder.run(args, b"");
        assert!(run.code == 2 && run.stderr.contains("never written over"), "{}", run.stderr);
    }
    fs::hard_link(folder.0.path().join("src/One.java"), folder.0.path().join("new/One.java")).unwrap();
    assert_eq!(folder.run("src --out new", b"").code, 0);
    assert_eq!(read(&folder, "src/One.java"), ONE);
}

#[test]
fn an_error_exits_with_1_shows_its_line_and_leaves_the_rest_reported() {
    let folder = Folder::with(&[("Bad.java", BROKEN.as_bytes()), ("One.java", ONE.as_bytes())]);
    let run = folder.run("--format json Bad.java One.java", b"");
    assert_eq!(run.code, 1);
    assert!(
        run.stderr.contains("Bad.java:2:22") && run.stderr.contains("int f() { return 1 }"),
        "{}",
        run.stderr
    );
    assert_eq!(each(&run.json()["files"][0]["methods"], "status"), ["error", "exact"]);
    assert_eq!(each(&run.json()["files"][1]["methods"], "status"), ["exact"]);
}

#[test]
fn a_wrong_call_exits_with_2_and_names_the_fault() {
    let folder =
        Folder::with(&[("a/One.java", ONE.as_bytes()), ("b/One.java", b"class B {}"), ("c/x.txt", b"")]);
    for (args, fault) in [
        ("--bogus", "--bogus"),
        ("--format xml a", "xml"),
        ("--jobs 0 a", "--jobs"),
        ("--skip nonsense a", "nonsense"),
        ("Missing.java", "Missing.java"),
        ("c", "no .java file"),
        ("--method absent a", "`absent`"),
        ("a b --out out", "both be written"),
        ("a --out c/x.txt", "c/x.txt"),
    ] {
        let run = folder.run(args, b"");
        assert_eq!((run.code, run.text()), (2, ""), "{args}");
        assert!(run.stderr.contains(fault), "{args}: {}", run.stderr);
    }
}

#[test]
fn a_huge_file_is_refused_and_the_others_are_still_written() {
    let folder = tree();
    fs::File::create(folder.0.path().join("src/Huge.java")).unwrap().set_len(50 << 20).unwrap();
    let run = folder.run("src --out out", b"");
    assert!(run.code == 1 && run.stderr.contains("limit of 2 MB"), "{}", run.stderr);
    assert!(read(&folder, "out/One.java").contains("ensures"));
    assert!(!folder.0.path().join("out/Huge.java").exists());
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let folder = Folder::with(&[]);
    let mut child = folder.command("").spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(ONE.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

const WRONG: &str = "class A {\n    //@ ensures \\result > x;\n    int next(int x) { return x + 1; }\n}\n";

#[test]
fn check_lists_the_obligations_and_fails_on_a_refuted_one() {
    let run = farspec("--check", WRONG);
    let expected = "\
<stdin>:2: refuted: A.next: ensures \\result > x
    This clause does not hold for `x = Integer.MAX_VALUE`: the method returns `Integer.MIN_VALUE`.
0 proved, 1 refuted, 0 undecided
";
    assert_eq!((run.code, run.text(), run.stderr.as_str()), (1, expected, ""));
    assert_eq!(farspec("--check", WRONG.replace('>', "!=")).code, 0);
    assert_eq!(farspec("--check", WRONG.replace("\\result > x", "(* unclear *)")).code, 0);
    assert_eq!(farspec("--check", BROKEN).code, 1);
    assert_eq!(farspec("--check --format smt", WRONG).code, 2);
}

#[test]
fn check_does_not_pass_a_method_that_is_not_there() {
    let run = farspec("--check --method nxet", WRONG);
    assert_eq!((run.code, run.text()), (2, ""));
    assert!(run.stderr.contains("No method with a body is named `nxet`."), "{}", run.stderr);
    assert_eq!(farspec("--check --method next", WRONG).code, 1);
    assert_eq!(farspec("--check --method plain", "int plain() { return 1; }").code, 0);
}

#[test]
fn a_second_run_adds_nothing_to_a_refuted_contract_with_several_cases() {
    let sign = "int f(int x) { return x > 0 ? 1 : x < 0 ? -1 : 0; }";
    let gcd = "int f(int x, int y) { while (y != 0) { int r = x % y; x = y; y = r; } return x; }";
    let cases = "requires x > 0; ensures \\result > 0; also requires x < 0; ensures \\result == 1;";
    let throws = "normal_behavior requires x > 0; assignable \\nothing; \
                  also normal_behavior requires x == 0; assignable \\nothing;";
    for source in [
        format!("//@ {cases}\n{sign}\n"),
        format!("/*@ {cases} pure @*/\n{sign}\n"),
        format!("/*@ {cases} @*/\n{gcd}\n"),
        format!("/*@ {throws} @*/\nint f(int x) {{ return 6 / x; }}\n"),
    ] {
        let once = farspec("", &source);
        assert!(once.stderr.contains("warning") && once.text().contains("  @   requires"), "{}", once.text());
        assert_eq!(farspec("", once.text()).text(), once.text());
    }
}

#[test]
fn check_has_a_report_of_its_own() {
    let obligation = serde_json::json!({
        "class": "A", "method": "next", "kind": "ensures", "text": "ensures \\result > x", "line": 2,
        "verdict": "refuted",
        "message": "This clause does not hold for `x = Integer.MAX_VALUE`: the method returns `Integer.MIN_VALUE`.",
        "counterexample": [{ "name": "x", "value": "Integer.MAX_VALUE" }],
    });
    let file = serde_json::json!({ "path": "<stdin>", "diagnostics": [], "obligations": [obligation] });
    assert_eq!(
        farspec("--check --format json", WRONG).json(),
        serde_json::json!({ "version": 1, "files": [file] })
    );
    let safe = farspec("--check --format json --arithmetic safe", WRONG).json();
    assert_eq!(each(&safe["files"][0]["obligations"], "kind"), ["ensures", "overflow"]);
    assert_eq!(each(&safe["files"][0]["obligations"], "verdict"), ["proved", "refuted"]);
}
