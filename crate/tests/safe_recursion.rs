//! Under safe arithmetic an inner call may overflow where the outer call does not.

#![cfg(not(target_arch = "wasm32"))]

use farspec::{Arithmetic, Options, SourceFile, infer};

fn contract(method: &str) -> String {
    let file = SourceFile::new("Case.java", method);
    let report = infer(&[file], &Options { arithmetic: Arithmetic::Safe, ..Options::default() });
    report.files[0].methods[0].contract.clone()
}

#[test]
fn a_recursion_that_only_an_overflow_would_stop_may_not_end() {
    for method in [
        "static int odd(int n) { return n == 1 ? 0 : odd(n - 2); }",
        "static int power(int b, int e) { return e == 0 ? 1 : b * power(b, e - 1); }",
        "static int last(int lo, int hi) { return lo >= hi ? lo : last((lo + hi) / 2 + 1, hi); }",
    ] {
        let contract = contract(method);
        assert!(contract.contains("diverges true;"), "{contract}");
    }
}

#[test]
fn an_inner_call_may_throw_after_an_overflow() {
    let contract = contract(
        "static int twice(int n, int a) {
            if (n <= 0) return 0;
            if (a > 0 && a + a < 0) throw new IllegalStateException();
            return twice(n - 1, a * 2);
        }",
    );
    assert!(contract.contains("signals_only RuntimeException;"), "{contract}");
}

#[test]
fn a_recursion_that_ends_on_all_inputs_keeps_its_equation() {
    let contract = contract("static int fact(int n) { return n <= 1 ? 1 : n * fact(n - 1); }");
    assert!(contract.contains(r"ensures \result == n * fact(n - 1);"), "{contract}");
}
