//! The printer, from a few lines of Java to the clauses that it prints for the method `m`.

use crate::options::Options;
use crate::source::SourceFile;

/// The lines of the contract, without their margin.
fn lines(members: &str) -> Vec<String> {
    let file = SourceFile::new("A.java", format!("import java.util.*; class A {{ {members} }}"));
    let report = crate::infer(&[file], &Options::default());
    let method = report.files[0].methods.iter().find(|method| method.name == "m").expect("a method m");
    method.contract.lines().map(|line| line[3..].to_owned()).collect()
}

#[track_caller]
fn says(members: &str, clause: &str) {
    let lines = lines(members);
    assert!(lines.iter().any(|line| line.trim() == clause), "no `{clause}` in\n{}", lines.join("\n"));
}

/// Checks what is printed for `return expression;` as the value of `\result`.
#[track_caller]
fn returns(ty: &str, expression: &str, printed: &str) {
    let method =
        format!("{ty} m(int a, int b, long n, char c, boolean p, boolean q) {{ return {expression}; }}");
    says(&format!("static final int MAX = 9; {method}"), &format!("ensures \\result == {printed};"));
}

#[test]
fn parentheses_are_those_that_java_or_a_reader_needs() {
    returns("int", "((a) % (7)) / (2)", "a % 7 / 2");
    returns("int", "c - (c % 5 - 1)", "c - (c % 5 - 1)");
    returns("int", "a & b | c ^ a << 2", "((a & b) | (c ^ (a << 2)))");
    returns("boolean", "p && q || a < b", "((p && q) || a < b)");
    returns("boolean", "a < b == p", "((a < b) == p)");
}

#[test]
fn only_what_may_overflow_is_java_math() {
    returns("int", "a * 31 + b / 2", "\\java_math(a * 31 + b / 2)");
    returns("int", "c + 1", "c + 1");
    returns("byte", "(byte) a", "\\java_math((byte) a)");
    says("int m(int a) { return a > 0 ? a - 1 : 0; }", "ensures \\result == a - 1;");
}

#[test]
fn a_widening_is_shown_where_it_matters() {
    returns("long", "a * b", "\\java_math(a * b)");
    returns("long", "(long) a * b", "(long) a * b");
    returns("long", "a * 1000L", "a * 1000L");
    returns("long", "a * b + n", "\\java_math(a * b + n)");
    returns("long", "(long) MAX << a", "((long) MAX << a)");
    returns("long", "Math.max((long) c, n)", "Math.max((long) c, n)");
    says(
        "double m(int a, int b) { return (double) a / b; }",
        "ensures Double.compare(\\result, (double) a / b) == 0;",
    );
    says("double m(int a) { return a / 2; }", "ensures Double.compare(\\result, (double) (a / 2)) == 0;");
}

#[test]
fn constants_keep_their_spelling() {
    returns("int", "0x7fff_ffff", "0x7fff_ffff");
    returns("int", "MAX", "MAX");
    returns("long", "1L << 63", "Long.MIN_VALUE");
    returns("char", "(char) 10", "'\\n'");
    returns("double", "1e-9", "1e-9");
    says("double m() { return -0.0; }", "ensures Double.compare(\\result, -0.0) == 0;");
    says("float m() { return 0f / 0f; }", "ensures Float.compare(\\result, Float.NaN) == 0;");
}

#[test]
fn a_string_cannot_end_the_comment_or_the_line() {
    returns("String", r#""é*/\"\\u\n""#, r#""\u00E9*\057\"\\u\n""#);
}

#[test]
fn members_are_qualified_only_where_they_are_hidden() {
    says("int f; void m(int g) { f = g; }", "ensures f == g;");
    says("int f; void m(int f) { this.f = f; }", "ensures this.f == f;");
    says("static int n; void m(int n) { A.n = n; }", "ensures A.n == n;");
    says("int f; class In { int m(int f) { return A.this.f ^ f; } }", "ensures \\result == (A.this.f ^ f);");
    let hidden =
        "static class B { int x; } static class C extends B { int x; int m() { return x ^ super.x; } }";
    says(hidden, "ensures \\result == (x ^ super.x);");
    says(
        &hidden.replace("m()", "m(C c)").replace("super", "((B) c)"),
        "ensures \\result == (x ^ ((B) c).x);",
    );
}

#[test]
fn a_bound_name_hides_nothing() {
    let method =
        "int k; boolean m(int[] a, int j) { for (int x : a) if (x == j) return true; return false; }";
    says(method, "ensures \\result == (\\exists int m; 0 <= m && m < a.length; a[m] == j);");
}

#[test]
fn old_is_around_what_the_frame_may_change() {
    says("int f, g; int m() { f = 1; return g; }", "ensures \\result == g;");
    says("int f; int m() { int was = f; f = 1; return was; }", "ensures \\result == \\old(f);");
    let unlink = "int f; A next; void m() { next = next.next; next.f = 1; }";
    says(unlink, "ensures next == \\old(next.next);");
    says(unlink, "ensures \\old(next.next).f == 1;");
}

#[test]
fn an_old_read_at_a_new_place_takes_the_place_first() {
    let method = "int m(int[] a) {
        for (int i = 0; i < a.length; i++) if (a[i] > 0) { a[i] = 0; return i; }
        return -1; }";
    says(
        method,
        "ensures 0 <= \\result && \\result < a.length && (\\let int t1 = \\result; \\old(a[t1])) > 0;",
    );
    says(method, "ensures a[\\result] == 0;");
}

#[test]
fn values_are_compared_by_value() {
    says("Integer m(int x) { return x; }", "ensures \\result.intValue() == x;");
    says(
        "Object m(long x) { return x; }",
        "ensures \\result instanceof Long && ((Long) \\result).longValue() == x;",
    );
    says(
        "String m(String s, char c) { return s + (int) c; }",
        "ensures \\result.equals(s.concat(String.valueOf((int) c)));",
    );
}

#[test]
fn aliases_of_different_generic_types_can_be_compared() {
    let method = "static class Box<T> { int n; } void m(Box<String> p, Box<Long> q) { p.n = 1; q.n = 2; }";
    says(method, "ensures (Object) p != q ==> p.n == 1;");
}

#[test]
fn a_case_with_nothing_to_say_is_still_jml() {
    says("void m() {}", "assignable \\nothing;");
    says("void m() { while (true) {} }", "signals_only \\nothing;");
}

#[test]
fn a_long_list_of_exceptions_is_wrapped() {
    let thrown =
        "java.io.IOException, InterruptedException, CloneNotSupportedException, ClassNotFoundException";
    let lines = lines(&format!("void m(Gate gate) throws {thrown} {{ gate.open(); }}"));
    assert!(lines.iter().all(|line| line.len() <= super::WIDTH), "{lines:?}");
    assert!(thrown.split(", ").all(|class| lines.concat().contains(class)), "{lines:?}");
}

#[test]
fn a_sum_of_two_thousand_terms_is_wrapped() {
    let sum = (2..2002).map(|by| format!("a / {by}")).collect::<Vec<_>>().join(" + ");
    let lines = lines(&format!("int m(int a) {{ return {sum}; }}"));
    assert!(lines.iter().all(|line| line.len() <= super::WIDTH));
    let text: Vec<&str> = lines[1..lines.len() - 1].iter().map(|line| line.trim()).collect();
    assert_eq!(text.join(" "), format!("ensures \\result == \\java_math({sum});"));
}
