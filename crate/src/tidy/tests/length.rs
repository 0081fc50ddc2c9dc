//! Contracts are short, and grow in step with the code.

use crate::options::{Options, Preset};
use crate::source::SourceFile;

fn contract(members: &str, preset: Preset) -> String {
    let file = SourceFile::new("A.java", format!("class A {{ {members} }}"));
    let mut report = crate::infer(&[file], &Options { preset, ..Options::default() });
    report.files.remove(0).methods.remove(0).contract
}

fn requires(members: &str, preset: Preset) -> Vec<String> {
    let contract = contract(members, preset);
    contract.lines().filter_map(|line| Some(line.split_once("requires ")?.1.replace(';', ""))).collect()
}

const CMP: &str = "int m(int a, int b) { int c = a; if (c < b) return -1; if (c > b) return 1; return 0; }";

#[test]
fn cmp_is_flat_when_concise_and_nested_as_in_the_paper() {
    assert_eq!(requires(CMP, Preset::Concise), ["a < b", "a > b", "a == b"]);
    assert_eq!(requires(CMP, Preset::Paper), ["a < b", "!(a < b)", "a > b", "!(a > b)"]);
}

#[test]
fn a_negated_test_of_floats_stays_negated() {
    let cmp = CMP.replace("int a, int b", "double a, double b").replace("int c", "double c");
    assert_eq!(requires(&cmp, Preset::Concise), ["a < b", "a > b", "!(a < b) && !(a > b)"]);
}

#[test]
fn bounds_read_as_an_expert_writes_them() {
    let last = "int m(int[] a, int n) { return a[n - 1]; }";
    assert_eq!(requires(last, Preset::Concise), ["0 < n && n <= a.length", "n <= 0 || n > a.length"]);
    assert_eq!(
        requires("int m(int[] a) { return a[0]; }", Preset::Concise),
        ["a.length > 0", "a.length == 0"]
    );
    let wraps = "int m(int x) { if (x + 1 < x) return 1; return 0; }";
    assert_eq!(requires(wraps, Preset::Concise), ["\\java_math(x + 1) < x", "\\java_math(x + 1) >= x"]);
}

#[test]
fn a_joined_precondition_drops_the_test_that_makes_no_difference() {
    let max = "int m(int a, int b, int c) { int m = a; if (b > m) m = b; if (c > m) m = c; return m; }";
    assert_eq!(requires(max, Preset::Concise)[0], "c > b && c > a");
}

#[test]
fn cases_that_promise_mostly_the_same_say_it_once() {
    let members =
        "int a, b, c, d, e; void m(int x) { a = 1; b = 2; c = 3; d = 4; if (x > 0) e = x; else e = 0; }";
    let text = contract(members, Preset::Concise);
    assert_eq!(text.matches("a == 1").count(), 1, "{text}");
    assert!(text.contains("ensures e == (x > 0 ? x : 0);"), "{text}");
}

#[test]
fn repeated_rounds_are_linear_wherever_they_stand() {
    let places = [
        "int m(int h) { ROUNDS return h; }",
        "int f; void m(int[] a, int i) { if (i >= 0 && i < a.length) { int h = a[i]; ROUNDS f = h; } }",
        "int f, g; void m(Runnable r) { r.run(); int h = g; ROUNDS f = h; }",
        "void m(int[] a) { for (int i = 0; i < a.length; i++) { int h = a[i]; ROUNDS a[i] = h; } }",
    ];
    for (place, preset) in places.iter().flat_map(|place| [(place, Preset::Concise), (place, Preset::Paper)])
    {
        let text = contract(&place.replace("ROUNDS", &"h = h * 31 + (h >>> 3);".repeat(40)), preset);
        let rounds = text.matches("* 31").count();
        assert!((40..=160).contains(&rounds) && text.lines().count() <= 100, "{text}");
    }
}

#[test]
fn a_long_chain_of_boolean_answers_is_one_clause() {
    let fields: String = (0..120).map(|arm| format!("int f{arm};")).collect();
    let arms: String = (0..120).map(|arm| format!("if (f{arm} > 0) return {};", arm % 2 == 0)).collect();
    let text = contract(&format!("{fields} boolean m() {{ {arms} return false; }}"), Preset::Concise);
    assert_eq!((text.matches("ensures").count(), text.matches("requires").count()), (1, 0));
    assert!(text.len() < 120 * 80, "{text}");
}

#[test]
fn ten_times_the_code_prints_at_most_twelve_times_the_characters() {
    let each = |count: usize, part: &dyn Fn(usize) -> String| (0..count).map(part).collect::<String>();
    let tests = |count| {
        let body = each(count, &|at| format!("if (x > {}) f{at} = y;", 7 * at));
        format!("void m(int x, int y) {{ {body} }} {}", each(count, &|at| format!("int f{at};")))
    };
    let writes =
        |count| format!("void m(int[] d, int y) {{ {} }}", each(count, &|at| format!("d[{at}] = y;")));
    let reads = |count| {
        format!("boolean m(int[] a) {{ return {}true; }}", each(count, &|at| format!("a[{at}] > 0 && ")))
    };
    for (small, large) in [(tests(30), tests(300)), (writes(20), writes(200)), (reads(20), reads(200))] {
        let [short, long] = [&small, &large].map(|members| contract(members, Preset::Concise).len());
        assert!(long <= 12 * short, "{short} and {long} characters for {small}");
    }
}

#[test]
fn an_exception_that_may_come_after_any_write_has_one_case() {
    let writes: String = (0..8).map(|at| format!("d[{at}] = {at};")).collect();
    let text = contract(&format!("void m(int[] d) {{ {writes} }}"), Preset::Concise);
    assert_eq!(text.matches("signals_only").count(), 1, "{text}");
    assert!(text.contains("requires d.length <= 7;") && text.contains("d[7] == 7"), "{text}");
}

#[test]
fn a_polynomial_is_printed_in_normal_form() {
    let text = contract("int m(int from, int to) { return from + (to - from); }", Preset::Concise);
    assert!(text.contains("ensures \\result == to;"), "{text}");
    let odd = "int m(int n) { int s = 0; for (int i = 0; i < n; i++) s += 2 * i + 1; return s; }";
    let text = contract(odd, Preset::Concise);
    assert!(text.contains("ensures \\result == \\java_math(n * n);"), "{text}");
}

#[test]
fn parts_that_cancel_leave_a_comparison() {
    let suffix = "int m(String a, String b, int p) { int i = a.length() - 1, j = b.length() - 1;
        for (; j >= p && i >= p; j--, i--) if (a.charAt(i) != b.charAt(j)) break; return a.length() - i; }";
    let text = contract(suffix, Preset::Concise);
    assert!(text.contains("requires a.length() >= b.length() && p >= b.length() - a.length()"), "{text}");
}
