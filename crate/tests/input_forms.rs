//! Input as people bring it: the same contracts as from a clean file, or a message with cause and place.
#![cfg(not(target_arch = "wasm32"))]

mod command;

use command::{each, farspec};
use farspec::source::encoding::{Encoding, encode};
use serde_json::Value;

const CLEAN: &str = "\
class Maß {
    // Größe in €
    private int größe;

    //@ requires n >= 0;
    public void setze(int n) {
        größe = n; // no more
    }

    String name(java.util.List<String> all, String s) {
        return s == null ? \"é\" : s;
    }
}
";

fn file(source: impl AsRef<[u8]>) -> Value {
    farspec("--format json", source).json()["files"][0].take()
}

/// The exit code is 0, the contracts are those of `CLEAN`, and the output is what `form` makes of its output.
#[track_caller]
fn reads_the_same(form: impl Fn(&str) -> Vec<u8>) {
    let clean = file(CLEAN);
    assert_eq!(each(&clean["methods"], "status"), ["exact", "exact"]);
    assert_eq!(each(&file(form(CLEAN))["methods"], "contract"), each(&clean["methods"], "contract"));
    let run = farspec("", form(CLEAN));
    assert_eq!(run.code, 0, "{}", run.stderr);
    let expected = form(clean["annotated"].as_str().unwrap());
    assert!(run.stdout == expected, "{}", String::from_utf8_lossy(&run.stdout));
    assert_eq!(farspec("", &run.stdout).stdout, run.stdout);
}

#[test]
fn encodings() {
    for encoding in [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be] {
        reads_the_same(|text| encode(text, encoding));
        reads_the_same(|text| encode(&format!("\u{feff}{text}"), encoding));
    }
    reads_the_same(|text| encode(text, Encoding::Windows1252));
}

#[test]
fn a_guessed_code_page_is_not_kept_quiet() {
    let run = farspec("", encode(CLEAN, Encoding::Windows1252));
    assert!(run.stderr.contains("Windows-1252") && run.stderr.contains(":1:9"), "{}", run.stderr);
}

#[test]
fn line_ends_and_tabs() {
    reads_the_same(|text| text.replace('\n', "\r\n").into());
    reads_the_same(|text| text.replace('\n', "\r").into());
    reads_the_same(|text| text.trim_end().into());
    reads_the_same(|text| text.replace("\n    ", "\n\t").into());
}

#[test]
fn spaces_from_slides() {
    reads_the_same(|text| {
        text.replace("int n", "int\u{a0}n").replace("        größe", "\u{a0}\u{a0}größe").into()
    });
    reads_the_same(|text| text.replace("//@ requires n", "//@\u{a0}requires\u{a0}n").into());
    reads_the_same(|text| text.replace("return s", "return \u{200b}s").into());
}

#[test]
fn markdown_fences() {
    reads_the_same(|text| format!("```java\n{text}```\n").into());
    reads_the_same(|text| format!("```\n{text}```").into());
    reads_the_same(|text| {
        format!("Here's the class:\n\n~~~java\n{text}~~~\nIt prints {{\n```\n1\n```\n").into()
    });
}

#[test]
fn missing_imports() {
    let body = "class A { int size(List<String> all) { return all.size(); } }";
    let imported = file(format!("import java.util.List; {body}"));
    assert_eq!(each(&file(body)["methods"], "contract"), each(&imported["methods"], "contract"));
}

/// There is one error, at `line:column`, and its message has `cause`. Gives the statuses.
#[track_caller]
fn error(source: impl AsRef<[u8]>, place: &str, cause: &str) -> Vec<String> {
    message("error", source, place, cause)
}

#[track_caller]
fn message(severity: &str, source: impl AsRef<[u8]>, place: &str, cause: &str) -> Vec<String> {
    let run = farspec("--format json", source);
    let file = &run.json()["files"][0];
    let errors: Vec<_> =
        file["diagnostics"].as_array().unwrap().iter().filter(|it| it["severity"] == severity).collect();
    let [error] = errors[..] else { panic!("{errors:#?}") };
    assert!(error["message"].as_str().unwrap().contains(cause), "{error}");
    assert_eq!(
        (run.code, format!("{}:{}", error["line"], error["column"])),
        (i32::from(severity == "error"), place.to_owned())
    );
    each(&file["methods"], "status")
}

/// A class with `body` on line 4, between two sound methods.
fn among_others(body: &str) -> String {
    format!(
        "class A {{\n  int first() {{ return 1; }}\n  int f(int x) {{\n    {body}\n  }}\n  int last() {{ return 2; }}\n}}\n"
    )
}

#[test]
fn a_mistake_is_named_and_costs_one_method() {
    for (body, place, cause) in [
        ("return “a}”.length();", "4:12", "curly quote"),
        ("return ‘a’;", "4:12", "curly quote"),
        ("return x − 1;", "4:14", "typographic minus"),
        ("return x – 1;", "4:14", "typographic minus"),
        ("return x ≤ 1 ? 1 : 0;", "4:14", "`<=`"),
        ("return \"a.length();", "4:12", "string is never closed"),
        ("int y = x\n    return y;", "4:13", "semicolon"),
        ("return x", "4:12", "semicolon"),
        ("if (x > 0) {\n      return 1;\n    return 0;", "4:16", "closing brace"),
        ("if (x > 0)\n      return 1;\n    }\n    return 0;", "6:5", "opening brace"),
        ("return (x + 1;", "4:12", "closing parenthesis"),
    ] {
        assert_eq!(error(among_others(body), place, cause), ["exact", "error", "exact"], "{body}");
    }
}

#[test]
fn a_mistake_outside_the_bodies_costs_no_other_method() {
    assert_eq!(error("class A {\n  int f() { return 1; }\n", "1:9", "closing brace"), ["exact"]);
    assert_eq!(error("class A {\n  int n\n  int f() { return n; }\n}", "2:7", "semicolon"), ["exact"]);
    assert_eq!(error("int f(x) { return x; }\nint g() { return 1; }", "1:7", "")[1..], ["exact"]);
    assert_eq!(error("Try this method:\nint f() { return 1; }", "1:1", "not Java"), ["exact"]);
}

#[test]
fn a_broken_initialiser_is_not_taken_for_a_value() {
    let source = "class A {\n  static final int N = 2 − 1;\n  int f() { return N; }\n}";
    error(source, "2:26", "typographic minus");
    assert!(file(source)["methods"][0]["contract"].as_str().unwrap().contains("\\result == N"));
}

#[test]
fn pasted_line_numbers() {
    for source in
        ["1 int f() {\n2   return 1;\n3 }", "9: int f() {\n10:   return 1;\n11:\n12: }", "1 | void f() { }"]
    {
        assert_eq!(error(source, "1:1", "line numbers"), ["exact"]);
    }
}

#[test]
fn input_without_a_method() {
    error("", "1:1", "empty");
    error(" \n\t\n", "1:1", "empty");
    error("\nint x = 1;\nif (x > 0) x++;\nreturn x;", "2:1", "no method around them");
    error("System.out.println(\"hi\");", "1:1", "no method around them");
    error("class A {\n  int n;\n  n = 1;\n  n++;\n}", "3:3", "no method around them");
    error("Dear all, see the method (below).", "1:1", "not Java");
    error("# doubles\ndef f(x):\n    return 2 * x\n", "2:1", "Python");
    error("#include <stdio.h>\nint main() { return 0; }", "1:1", "C or C++");
    error(b"\xCA\xFE\xBA\xBE\0\0\0\x41", "1:1", "compiled class");
    error(b"\x89PNG\r\n\x1a\n\0\x01\x02\x03\x04\x05\x06\x07\x08", "1:1", "not Java");
}

#[test]
fn files_that_rightly_have_no_method_are_no_error() {
    for source in
        ["/** Docs. */ @Deprecated package a.b;", "module a.b { requires c; }", "// soon", "enum E { A }"]
    {
        assert_eq!(farspec("", source).code, 0, "{source}");
    }
}

#[test]
fn broken_jml_is_placed() {
    let source = "//@ requires x > ;\nint f(int x) { return x; }\nint g() { return 1; }";
    assert_eq!(error(source, "1:18", "")[1], "exact");
}

#[test]
fn a_source_may_declare_a_class_of_the_jdk() {
    let report = file("package java.lang; class Error extends Throwable { Error() { } }");
    assert_eq!(report["methods"][0]["status"], "exact");
}

#[test]
fn valid_java_that_the_grammar_lacks_is_handled() {
    for (source, clause) in [
        ("int f(String @Deprecated ... all) { return all.length; }", "\\result == all.length"),
        (
            "int f(Object o) { return switch (o) { case final String s -> 1; default -> 0; }; }",
            "o instanceof String",
        ),
        (r"int f() { return '\u005c\u005c' + 0; }", "\\result == 92"),
        (r"int f(int \u0061b) { return a\u0062; }", "\\result == ab"),
        ("int f() { // \\u000a if (true) return 1;\n return 2; }", "\\result == 1"),
        ("int f(int x) { ((x)) = 2; (x) <<= 1; return (x) >= 4 ? x : 0; }", "\\result == 4"),
        ("int f() { return 1__0; }", "\\result == 10"),
    ] {
        let run = farspec("--format contract", source);
        assert!(run.code == 0 && run.text().contains(clause), "{source}\n{}{}", run.text(), run.stderr);
    }
}

#[test]
fn what_cannot_be_handled_is_not_called_a_mistake() {
    let source = among_others("return this instanceof B.C(int y) ? y : 0;");
    assert_eq!(message("warning", source, "4:28", "is valid Java"), ["exact", "refused", "exact"]);
}

#[test]
fn nesting_past_the_limit_costs_one_method() {
    let nested = |depth| among_others(&format!("return {}x{};", "(".repeat(depth), ")".repeat(depth)));
    assert_eq!(message("warning", nested(20_000), "4:212", "limit of 200"), ["exact", "refused", "exact"]);
    assert_eq!(each(&file(nested(150))["methods"], "status"), ["exact"; 3]);
}

#[test]
fn a_stream_past_the_limit_is_refused() {
    error(vec![b' '; 3 << 20], "1:1", "limit of 2 MB");
}

#[test]
fn long_chains_are_not_nesting() {
    let sum = format!("return x{};", " + x".repeat(1999));
    let chain: String = (0..500).map(|n| format!("if (x == {n}) return {}; else ", n * 7)).collect();
    for body in [sum, chain + "return -1;"] {
        assert_eq!(each(&file(among_others(&body))["methods"], "status"), ["exact"; 3]);
    }
}
