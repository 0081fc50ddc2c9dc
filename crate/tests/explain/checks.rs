//! "Check my contract", on the page and in warnings.

use crate::{last, session, transcript};

/// Each verdict on a line, then how the contracts compare.
fn verdicts(source: &str) -> String {
    let session = session(source);
    let check = session.explain(last(&session)).check.unwrap();
    let lines = check
        .clauses
        .iter()
        .map(|clause| format!("{:?} [{}] {}", clause.verdict, clause.text, clause.sentence));
    lines.chain([check.sentence.clone()]).collect::<Vec<_>>().join("\n")
}

fn warnings(source: &str) -> String {
    let session = session(source);
    let lines =
        session.report().files[0].diagnostics.iter().map(|one| format!("{}: {}", one.line, one.message));
    lines.collect::<Vec<_>>().join("\n")
}

const ABS: &str = "//@ ensures \\result >= 0;\nint abs(int x) { if (x < 0) return -x; return x; }";

#[test]
fn a_counterexample_takes_its_path() {
    let session = session(ABS);
    let clause = session.explain(0).check.unwrap().clauses.remove(0);
    assert_eq!(transcript::values(&clause.counterexample), "x = Integer.MIN_VALUE");
    assert_eq!((clause.path, session.try_input(0, &clause.counterexample).paths), (Some(0), vec![0]));
    assert_eq!(
        warnings(ABS),
        "1: this clause does not hold for `x = Integer.MIN_VALUE`: the method returns `Integer.MIN_VALUE`"
    );
}

#[test]
fn aliasing_refutes_a_clause() {
    let source =
        "class Jar { int n;\n//@ ensures a.n == 0;\nstatic void f(Jar a, Jar b) { a.n = 0; b.n = 1; } }";
    insta::assert_snapshot!(warnings(source), @"2: this clause does not hold for `a = new Jar(n = 0)` and `b = a`: the method returns, leaving `a.n = 1`");
}

#[test]
fn each_kind_of_clause_gets_a_verdict() {
    insta::assert_snapshot!(verdicts("class A { int n, m;
        /*@ normal_behavior
          @   assignable n;
          @   ensures n == \\old(n)
          @        + 1;
          @*/
        void f(int d) { n++; m = 6 / d; } }"), @r"
    Refuted [normal_behavior] `normal_behavior` does not hold for `d = 0` and `n = 0`: the method throws `ArithmeticException`, leaving `n = 1`.
    Refuted [assignable n] The method writes outside this frame for `d = 1` and `n = 0`: it writes `m`.
    Refuted [ensures n == \old(n) + 1] This clause does not hold for `d = 1` and `n = Integer.MAX_VALUE`: the method returns, leaving `n = Integer.MIN_VALUE` and `m = 6`.
    Your contract does not hold, so callers rely on the inferred one.
    ");
    insta::assert_snapshot!(verdicts("//@ ensures \\result > 0;\n/*@ pure @*/ int f() { return 5; }"), @r"
    Proved [ensures \result > 0] It holds at the end of every path that returns, for all allowed inputs.
    Proved [pure] No path writes anything that a caller can see.
    The inferred contract is stronger. Unlike yours, it says that `\result == 5` holds at the end.
    ");
    insta::assert_snapshot!(verdicts("//@ ensures \\result > 0;\nint f(Thing t) { return t.size(); }"), @r"
    Undecided [ensures \result > 0] Neither proved nor refuted: `Thing.size` is not in the given sources. No run tested it, since `Thing.size` is not in the given sources.
    The inferred contract says no more than yours of results, exceptions and which fields change.
    ");
}

#[test]
fn a_wrong_clause_at_a_loop_shows_the_state_that_breaks_it() {
    let with = |clause: &str| {
        format!(
            "//@ requires 0 <= n && n < 99;\nint f(int n) {{ int r = 0;\n//@ {clause};\nfor (int i = 0; i < n; i++) r += 2;\nreturn r; }}"
        )
    };
    let clauses = [
        "loop_invariant r == i",
        "loop_invariant r > 0",
        "decreases i",
        "decreases -1 - i",
        "loop_invariant r == 2 * i",
    ];
    insta::assert_snapshot!(clauses.map(|clause| warnings(&with(clause))).join("\n").trim(), @r"
    3: this invariant does not hold after 1 iteration for `n = 1`: there `r = 2` and `i = 1`
    3: this invariant does not hold when the loop is reached for `n = 0`: there `r = 0`
    3: an iteration does not make this measure smaller for `n = 1`: it goes from 0 to 1
    3: this measure is negative in an iteration for `n = 1`: it is -1, and there `i = 0`
    ");
    insta::assert_snapshot!(verdicts(&with("loop_invariant r == 2 * i; decreases n - i")), @r"
    Proved [loop_invariant r == 2 * i] It holds when the loop is reached, and each iteration keeps it.
    Proved [decreases n - i] It is never negative, and each iteration makes it smaller.
    You have written no postcondition to compare with the inferred contract.
    ");
}

#[test]
fn there_is_nothing_to_check_without_a_promise() {
    assert_eq!(session("//@ requires x > 0;\nint f(int x) { return x; }").explain(0).check, None);
}
