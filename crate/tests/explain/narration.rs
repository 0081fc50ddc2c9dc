//! The words for each kind of step. Each snapshot is the transcript of one method.

use farspec::Options;
use farspec::explain::model::{Explanation, StepKind};
use farspec::options::{FarMode, Preset};

use crate::{last, session, session_with, transcript};

const CMP: &str = "int cmp(int a, int b) { int c = a; if (c < b) return -1; if (c > b) return 1; return 0; }";

macro_rules! transcripts {
    ($($name:ident: $source:expr,)*) => {$(
        #[test]
        fn $name() {
            let session = session($source);
            insta::assert_snapshot!(stringify!($name), transcript::of(&session, last(&session)), $source);
        }
    )*};
}

transcripts! {
    assertion_and_finally: "class A { int n; int f(int x) { try { assert x > 0; return x; } finally { n = 1; } } }",
    dead_branches: "//@ requires x > 10;\nint f(int x) { int y = 3; if (x < 5) return 0; if (y > 4) return 1; return 2; }",
    aliased_writes: "class Jar { int coins; static void f(Jar a, Jar b) { a.coins = 0; b.coins = 1; } }",
    checks_and_handlers: "int f(int[] a, int n) { try { return a[0] / n; } catch (ArithmeticException e) { return 0; } }",
    known_call: "class A { int n; private void add(int k) { if (k > 0) n += k; } int f(int x) { add(x); return n; } }",
    unknown_call_and_join: "class A { int n; int f(Gate g) { int r = 0; if (g.open()) r = 1; return r + n; } }",
    switch_and_allocation: "int[] f(char c) { int[] r = new int[1]; switch (c) { case 'a': r[0] = 1; } return r; }",
    loop_left_early: "int f(int[] a, int x) { for (int i = 0; i < a.length; i++) if (a[i] == x) return i; return -1; }",
    loop_by_invariants: "//@ requires n > 0;\nint f(int n) {\n//@ loop_invariant n > 0;\nwhile (n % 2 == 0) n /= 2; return n; }",
}

fn explained(source: &str, options: Options) -> Explanation {
    let session = session_with(source, options);
    session.explain(last(&session))
}

fn paper() -> Options {
    Options { preset: Preset::Paper, ..Options::default() }
}

#[test]
fn the_papers_example() {
    insta::assert_snapshot!("the_papers_example", transcript::of(&session_with(CMP, paper()), 0), CMP);
}

#[test]
fn the_store_has_only_what_is_in_scope() {
    let source = "int f(int p) { int a = 1, b = 2; { int t = 3; a = t; } int u = b; return u; }";
    let trace = explained(source, paper()).trace;
    let names = |step: usize| trace.nodes[step].store.iter().map(|entry| &*entry.name).collect::<Vec<_>>();
    assert_eq!(names(4), ["p", "a", "b", "t"]);
    assert_eq!(names(5), ["p", "a", "b", "u"]);
}

#[test]
fn ranges_count_utf16_units_and_lead_from_a_line_to_its_source() {
    let source = "/* 😀 é */ int f(int x) { if (x > 0) return 1; return 2; }";
    let units: Vec<u16> = source.encode_utf16().collect();
    let contract = explained(source, Options::default()).contract;
    let origin = |clause: &str| {
        let range = contract.lines.iter().find(|line| line.text.contains(clause)).unwrap().ranges[0];
        String::from_utf16_lossy(&units[range.from as usize..range.to as usize])
    };
    assert_eq!(origin("requires x <= 0"), "x > 0");
    assert_eq!(origin("\\result == 2"), "return 2;");
}

#[test]
fn a_class_invariant_is_not_called_a_precondition() {
    let words = |requires: &str| {
        let source = format!(
            "class A {{ int n; //@ invariant n >= 0;\n{requires}\nint f(int k) {{ if (n < 0) return k; return 0; }} }}"
        );
        let nodes = explained(&source, Options::default()).trace.nodes;
        let notes = nodes.iter().filter_map(|node| node.note.as_deref());
        [nodes[0].sentence.as_str()].into_iter().chain(notes).collect::<Vec<_>>().join(" ")
    };
    let alone = words("");
    assert!(alone.starts_with("SP starts from your class invariant `") && !alone.contains("true"), "{alone}");
    assert!(alone.contains("but your class invariant says"), "{alone}");
    assert!(
        words("//@ requires k > 0;").starts_with("SP starts from your class invariant and precondition `")
    );
}

#[test]
fn far_says_why_nothing_merges() {
    let stop = |source: &str, options| explained(source, options).far.stop;
    assert_eq!(
        stop(CMP, Options { far: Some(FarMode::Off), ..paper() }),
        "FAR is switched off, so the cases stay as they are."
    );
    assert_eq!(
        stop("int f(boolean b, int n) { if (b) return 6 / n; return 0; }", paper()),
        "Nothing can merge: C1 and C2 share `b`, but they end differently and so stand under different headers."
    );
}

#[test]
fn a_big_trace_and_a_big_graph_say_what_they_leave_out() {
    let arms: String = (0..150).map(|n| format!("if (x == {n}) return {};", n * n + 1)).collect();
    let explanation = explained(&format!("int f(int x) {{ {arms} return 0; }}"), paper());
    assert_eq!(explanation.trace.nodes.len(), 400);
    assert!(explanation.trace.truncated.unwrap().contains("452 steps"));
    assert_eq!(explanation.trace.paths.last().unwrap().leaf, None);
    assert!(explanation.far.summary.unwrap().contains("151 cases"));
    assert_eq!(explanation.far.vertices.iter().filter(|vertex| vertex.case.is_some()).count(), 24);
}

#[test]
fn past_the_path_budget_a_join_follows_its_arms() {
    let tests: String = (0..14).map(|bit| format!("if ((x >> {bit} & 1) == 1) r++;")).collect();
    let trace = explained(&format!("int f(int x) {{ int r = 0; {tests} return r; }}"), paper()).trace;
    let join = trace.nodes.iter().find(|node| node.kind == StepKind::Join).unwrap();
    assert_eq!(join.parents, [3, 4]);
    assert_eq!(
        join.sentence,
        "Here 2 paths merge, since the method has too many to follow one by one; `r₃` depends on the way taken."
    );
}

#[test]
fn a_contract_that_says_as_much_stands_alone() {
    let contract = explained(
        "//@ normal_behavior assignable \\nothing; ensures \\result == x;\nint f(int x) { return x; }",
        paper(),
    )
    .contract;
    assert_eq!(contract.lines.len(), 1);
    assert!(contract.sentence.starts_with("Your own contract already says as much"));
}

#[test]
fn a_pass_that_is_switched_off_is_listed() {
    let tidy = explained(CMP, Options { skip: vec!["positive".to_owned()], ..Options::default() }).tidy;
    let skipped: Vec<&str> = tidy.iter().filter(|pass| pass.skipped).map(|pass| &*pass.name).collect();
    assert_eq!(skipped, ["positive"]);
}

#[test]
fn a_broken_or_missing_method_has_no_stages() {
    let session = session("int f() { return y +; }");
    assert_eq!(session.explain(0), Explanation::default());
    assert_eq!(session.explain(7), Explanation::default());
}
