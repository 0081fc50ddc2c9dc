//! A contract that rests on JML which is not proved lists that JML.

#![cfg(not(target_arch = "wasm32"))]

use farspec::report::MethodReport;
use farspec::{Arithmetic, Options, SourceFile};

fn method(source: &str, name: &str, options: &Options) -> MethodReport {
    let report = farspec::infer(&[SourceFile::new("Case.java", source)], options);
    report.files[0].methods.iter().find(|method| method.name == name).unwrap().clone()
}

/// Each assumption of a method, with its line.
fn assumptions(source: &str, name: &str) -> Vec<(u32, String)> {
    let listed = method(source, name, &Options::default()).assumptions;
    listed.into_iter().map(|assumption| (assumption.line, assumption.message)).collect()
}

#[test]
fn an_undecided_postcondition_is_an_assumption_of_every_caller_above_it() {
    let source = "//@ requires n >= 0; ensures \\result != 4;
        static int fib(int n) { int a = 0, b = 1; for (int i = 0; i < n; i++) { b += a; a = b - a; } return a; }
        static boolean near() { return fib(47) != 4; }
        static boolean far() { return near(); }";
    let message = "`ensures \\result != 4;` of `fib` is used, though it was neither proved nor refuted";
    assert_eq!(assumptions(source, "fib"), []);
    assert_eq!(assumptions(source, "near"), [(3, message.to_owned())]);
    assert_eq!(assumptions(source, "far"), [(4, message.to_owned())]);
}

#[test]
fn an_undecided_frame_is_an_assumption() {
    let source = "//@ assignable \\nothing;
        static void callee(Runnable task) { task.run(); }
        static void caller(Runnable task) { callee(task); }";
    let message = "`assignable \\nothing;` of `callee` is used, though it was neither proved nor refuted";
    assert_eq!(assumptions(source, "caller"), [(3, message.to_owned())]);
}

#[test]
fn an_undecided_pure_is_an_assumption_of_the_cases_that_leave_out_their_frame() {
    let source = "static /*@ pure @*/ int open(Runnable task) { task.run(); return 1; }
        static /*@ pure @*/ int proved() { return 1; }";
    let message = "the mark `pure` is used as the frame, though it was neither proved nor refuted";
    assert_eq!(assumptions(source, "open"), [(1, message.to_owned())]);
    assert_eq!(assumptions(source, "proved"), []);
}

#[test]
fn the_contract_of_a_method_without_a_body_is_an_assumption() {
    let source = "class Case { interface Shape { /*@ ensures \\result > 0; @*/ int area(); }
        static int twice(Shape shape) { return 2 * shape.area(); } }";
    let message = "the contract of `area` is used, though there is no body to check it against";
    assert_eq!(assumptions(source, "twice"), [(2, message.to_owned())]);
}

#[test]
fn a_proved_postcondition_is_no_assumption() {
    let source = "//@ ensures \\result >= 0;
        static int roll() { return Math.random() < 0.5 ? 1 : 2; }
        static int caller() { return roll(); }";
    assert_eq!(assumptions(source, "caller"), []);
}

#[test]
fn a_method_that_always_overflows_allows_no_input_under_safe_arithmetic() {
    let options = Options { arithmetic: Arithmetic::Safe, ..Options::default() };
    let always = method("int y; void f() { int r = Integer.MAX_VALUE; y = ++r; }", "f", &options);
    assert!(always.contract.contains("requires false;"), "{}", always.contract);
    assert!(!always.modifiers.contains(&"pure".to_owned()));
}
