//! Each source has a `¿` before the type of every declaration that should be marked `nullable`, and no other.
#![cfg(not(target_arch = "wasm32"))]

use farspec::java::{load, nullity};

#[track_caller]
fn marks(expected: &str) {
    let mut text = expected.replace('¿', "");
    let program = load(&[&text]);
    let mut anchors: Vec<u32> =
        nullity::infer(&program, &[&text]).marks().iter().map(|mark| mark.anchor).collect();
    anchors.sort_unstable();
    anchors.dedup();
    anchors.into_iter().rev().for_each(|anchor| text.insert(anchor as usize, '¿'));
    assert!(text == expected, "expected\n{expected}\nbut got\n{text}");
}

#[test]
fn references_are_non_null_by_default() {
    marks("class A { String s; A(String t) { s = t; } String get() { String r = s; return r; } }");
}

#[test]
fn a_comparison_shows_that_null_is_expected() {
    marks("int f(¿String s, String t) { return null == s ? t.length() : 0; }");
    marks("int f(¿String s) { switch (s) { case null: return 0; default: return 1; } }");
    marks("//@ requires s == null || t != null;\nvoid f(¿String s, ¿String t) { }");
    marks("//@ requires s != null && t != null;\nvoid f(String s, String t) { }");
    marks("boolean f(Object o) { return o instanceof String; }");
}

#[test]
fn a_comparison_reaches_back_through_locals() {
    marks(
        "class Node { ¿Node next; Node(Node n) { next = n; }
           static int size(¿Node head) { int k = 0; for (¿Node n = head; n != null; n = n.next) k++; return k; } }",
    );
}

#[test]
fn a_comparison_that_the_body_explains_does_not_reach_back() {
    marks("int f(String s, boolean b) { ¿String t = null; if (b) t = s; return t == null ? 0 : 1; }");
}

#[test]
fn a_callee_that_tests_its_parameter_says_nothing_of_the_caller() {
    marks("boolean g(¿String s) { return s == null; } boolean f(String t) { return g(t); }");
}

#[test]
fn null_flows_through_arguments_fields_and_results() {
    marks(
        "class A { ¿String s = \"\"; void set(¿String t) { s = t; } void clear() { set(null); }
           ¿String get() { return s; } }",
    );
}

#[test]
fn elements_and_unknown_calls_may_be_null() {
    marks("¿String f(String[] a) { return a[0]; }");
    marks("void f(String[] a, int[] b) { for (¿String s : a) { } for (Integer i : b) { } }");
    marks("¿String f(Gate g) { return g.name(); }");
    marks("import java.util.*; class A { ¿String f(Map<String, String> m) { return m.get(\"k\"); } }");
    marks("String f(String s) { return s.trim(); }");
}

#[test]
fn a_guard_keeps_null_out() {
    marks("String f(¿String s) { return s == null ? \"\" : s; }");
    marks("String f(¿String s) { if (s == null) throw new IllegalArgumentException(); return s; }");
    marks("String f(¿String s) { if (s == null) s = \"\"; return s; }");
    marks("String f(¿String s, int n) { if (!(n > 0 && s != null)) return \"\"; return s; }");
    marks("String f(Object[] a) { ¿Object o = a[0]; return o instanceof String ? (String) o : \"\"; }");
    marks("String f(String[] a) { ¿String s = a[0]; s.length(); return s; }");
    marks("String f(String[] a) { return java.util.Objects.requireNonNull(a[0]); }");
    marks("class A { ¿String s; String get() { if (s == null) s = \"x\"; return s; } }");
}

#[test]
fn a_guard_that_may_be_out_of_date_does_not() {
    marks("¿String f(¿String s, int n) { return s != null || n > 0 ? s : \"\"; }");
    marks("¿String f(¿String s) { assert s != null; return s; }");
    marks("class A { ¿String s; ¿String f(Runnable r) { if (s == null) return \"\"; r.run(); return s; } }");
    marks("class A { ¿String s; ¿String f(A o) { if (s == null) return \"\"; o.s = null; return s; } }");
    marks("class A { ¿String s; ¿String f(A o, A p) { if (o.s == null) return \"\"; o = p; return o.s; } }");
    marks("String g(¿String t) { return \"\"; } void f(String[] a) { ¿String s = a[0]; s.concat(g(s)); }");
    marks("¿String f(¿String s) { s.equals(s = null); return s; }");
}

#[test]
fn a_null_comes_round_a_loop() {
    marks(
        "¿String f(int n) { ¿String a = \"\"; ¿String b = \"\"; while (n-- > 0) { b = a; a = null; } return b; }",
    );
    marks("String f(int n) { ¿String s = null; do { s = \"\"; } while (n-- > 0); return s; }");
    marks("String f(String[] a) { ¿String s; while (true) { s = a[0]; if (s != null) break; } return s; }");
    marks(
        "¿String f(int n) { ¿String s = \"\"; while (n-- > 0) { s = null; if (n > 2) continue; s = \"\"; } return s; }",
    );
}

#[test]
fn a_handler_sees_every_state_of_its_body() {
    marks(
        "¿String f(int n) { ¿String s = \"\"; try { s = null; n = 1 / n; s = \"\"; } catch (Exception e) { } return s; }",
    );
    marks("¿String f() { ¿String s = \"\"; out: { try { break out; } finally { s = null; } } return s; }");
    marks("String f(int n) { ¿String s = null; try { s = \"\"; } finally { n++; } return s; }");
}

#[test]
fn a_switch_falls_through_and_may_match_nothing() {
    marks("¿String f(int n) { ¿String s = null; switch (n) { case 1: s = \"\"; } return s; }");
    marks("String f(int n) { ¿String s = null; switch (n) { case 1: n++; default: s = \"\"; } return s; }");
    marks("¿String f(int n) { return switch (n) { case 1 -> null; default -> \"\"; }; }");
}

#[test]
fn a_field_that_some_constructor_leaves_unset_is_nullable() {
    marks("class A { ¿String s; }");
    marks("class A { ¿String s; A(boolean b) { if (b) return; s = \"\"; } }");
    marks(
        "class A { String s; A() { this(\"\"); } A(String t) { if (t.isEmpty()) throw new Error(); s = t; } }",
    );
    marks(
        "class A { String s; A() { init(); } private void init() { set(\"\"); } void set(String t) { s = t; } }",
    );
    marks("class A { static ¿String a; static String b = \"\"; static String c; static { c = b; } }");
}

#[test]
fn a_field_read_before_it_is_set_gives_null() {
    marks("class A { ¿String a; String b; A() { a = b; b = \"\"; } }");
    marks("class A { ¿String a; ¿String b; A() { a = get(); b = \"\"; } ¿String get() { return b; } }");
    marks(
        "class A { A() { show(); } void show() { } }
         class B extends A { ¿String s = \"\"; void show() { s.length(); } }",
    );
}

#[test]
fn a_fragment_says_nothing_of_construction() {
    marks("String name; int size() { return name.length(); }");
}

#[test]
fn arguments_reach_overrides_and_their_results_come_back() {
    marks(
        "class A { ¿String f(¿String s) { return \"\"; } String g() { return \"\"; } void h() { f(null); } }
         class B extends A { ¿String f(¿String s) { return s; } String g() { return \"b\"; } }",
    );
    marks("class A { public boolean equals(¿Object o) { return this == o; } }");
}

#[test]
fn a_method_without_a_body_may_return_null_unless_it_is_specified() {
    marks("interface I { ¿String f(); /*@ ensures true; @*/ String g(); }");
}

#[test]
fn what_unseen_code_writes_is_nullable() {
    marks("class A { ¿String s = \"\"; Runnable f() { return () -> s = null; } }");
    marks("class A { ¿String s = \"\"; String t = \"\"; void f() { s = t +* 1; } }");
}

#[test]
fn a_captured_local_is_the_same_variable_inside() {
    marks(
        "class A { void f(String s, ¿String t) { if (t == null) s.length();
           class L { String g() { return s; } ¿String h() { return t; } } } }",
    );
}

#[test]
fn the_variables_of_one_declaration_share_a_mark() {
    marks("class A { ¿String a = null, b = \"\"; ¿String get() { return b; } }");
}

#[test]
fn an_array_is_marked_where_openjml_reads_it() {
    marks(
        "class A { ¿String[] a; int¿[] b; ¿java.util.List<int[]>¿[]¿[] c; ¿int d[]; <T> long¿[]¿[] f() { return null; } }",
    );
}

#[test]
fn a_record_component_is_field_parameter_and_result() {
    marks("record R(¿String a, String b) { static ¿String f() { return new R(null, \"\").a(); } }");
}

#[test]
fn the_users_marks_are_taken_at_their_word() {
    marks("¿String f(/*@ nullable @*/ String s) { return s; }");
    marks("/*@ non_null @*/ String g(String[] a) { return a[0]; } String f(String[] a) { return g(a); }");
    marks("String f(@NonNull String s) { if (s == null) { } return s; }");
}
