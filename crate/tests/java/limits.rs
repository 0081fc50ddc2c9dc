//! Long chains work, deep nesting is refused, and neither needs much stack.

use farspec::java::decl::Body;
use farspec::java::{self, Program};

/// What a thread gets by default.
const STACK: usize = 2 << 20;

fn outcome(body: &Body) -> &'static str {
    match body {
        Body::Statements(_) => "read",
        Body::Refused(_) => "refused",
        Body::Broken(_) => "broken",
        Body::Absent => "absent",
    }
}

fn on_small_stack<T: Send>(source: &str, look: impl FnOnce(&Program) -> T + Send) -> T {
    let thread = std::thread::Builder::new().stack_size(STACK);
    std::thread::scope(|scope| {
        thread.spawn_scoped(scope, || look(&java::load(&[source]))).unwrap().join().unwrap()
    })
}

/// What becomes of a method with this body. The method after it must be read in any case.
fn read(body: &str) -> &'static str {
    let source =
        format!("class A {{ A a; int f(int x, boolean b, Gone g) {{ {body} }} int last() {{ return 1; }} }}");
    on_small_stack(&source, |program| {
        let named =
            |name| program.methods().iter().map(|&id| program.method(id)).find(|method| method.name == name);
        assert_eq!(outcome(&named("last").unwrap().body), "read");
        outcome(&named("f").unwrap().body)
    })
}

fn nested(before: &str, middle: &str, after: &str, depth: usize) -> String {
    format!("{}{middle}{}", before.repeat(depth), after.repeat(depth))
}

#[test]
fn long_chains_are_not_nesting() {
    for body in [
        format!("return x{};", " + x".repeat(5000)),
        format!("return x{};", " + g.y + x".repeat(2500)),
        format!("return (\"a\"{}).length();", " + Gone.NAME + \"b\"".repeat(2500)),
        format!("return b{} ? 1 : 0;", " && x > 0 || b".repeat(2500)),
        format!("{} return 0;", "if (x == 1) return 1; else ".repeat(2000)),
        format!("return {} 0;", "x == 1 ? 1 : ".repeat(2000)),
        format!(
            "switch (x) {{ {} }} return 0;",
            (0..2000).map(|n| format!("case {n}: x++;")).collect::<String>()
        ),
        format!("{} x++; return 0;", (0..2000).map(|n| format!("l{n}: ")).collect::<String>()),
    ] {
        assert_eq!(read(&body), "read", "{}", &body[..40]);
    }
}

fn nestings(depth: usize) -> Vec<String> {
    let value = |before, after| format!("return {};", nested(before, "x", after, depth));
    let statement = |before, after| format!("int blank; {} return 0;", nested(before, "x++;", after, depth));
    vec![
        value("(", ")"),
        value("x + (", ")"),
        value("~", ""),
        value("(int) ", ""),
        value("x = ", ""),
        value("f(", ", b, g)"),
        value("b ? ", " : 0"),
        format!("return this{}.last();", ".a".repeat(depth - 1)),
        format!("return \"\"{}.length();", ".trim()".repeat(depth - 1)),
        statement("{", "}"),
        statement("if (b) {", "}"),
        statement("while (b) ", ""),
        statement("try {", "} finally {}"),
        statement("switch (x) { default: ", "}"),
        format!("{} y; return 0;", nested("Gone<", "A", ">", depth)),
    ]
}

#[test]
fn nesting_up_to_the_limit_is_read() {
    nestings(195).iter().for_each(|body| assert_eq!(read(body), "read", "{}", &body[..40]));
}

#[test]
fn nesting_past_the_limit_is_refused() {
    for depth in [210, 3000] {
        nestings(depth).iter().for_each(|body| assert_eq!(read(body), "refused", "{}", &body[..40]));
    }
}

#[test]
fn a_chain_that_keeps_changing_type_is_refused() {
    assert_eq!(read(&format!("return {} 0;", "b ? null : b ? 1 : ".repeat(1000))), "refused");
    assert_eq!(read(&format!("return b{} ? 1 : 0;", " == g == b".repeat(1000))), "refused");
}

#[test]
fn jml_has_the_same_limits() {
    let is_broken = |clause: String| {
        on_small_stack(&format!("//@ {clause}\nvoid f(int x, boolean b) {{}}"), |program| {
            program.method(*program.methods().last().unwrap()).contract.is_broken
        })
    };
    assert!(!is_broken(format!("requires x{} > 0;", " + x".repeat(5000))));
    assert!(!is_broken(format!("requires {} b;", "b ? b : ".repeat(2000))));
    for (depth, is_past) in [(90, false), (3000, true)] {
        for (before, after) in
            [("(", ")"), ("!", ""), ("b ==> ", ""), ("\\old(", ")"), ("(\\forall int k; ; ", ")")]
        {
            assert_eq!(
                is_broken(format!("requires {};", nested(before, "b", after, depth))),
                is_past,
                "{before}"
            );
        }
        assert_eq!(is_broken(nested("{| ", "requires b;", " |}", depth)), is_past);
    }
}

#[test]
fn long_lines_of_constants_and_of_superclasses_do_not_recurse() {
    let constants: String = (0..3000).map(|n| format!("static final int C{n} = C{} + 1;", n + 1)).collect();
    let classes: String = (0..3000).map(|n| format!("class K{n} extends K{} {{}}", n + 1)).collect();
    let source = format!("class A {{ {constants} static final int C3000 = 0; }} {classes} class K3000 {{}}");
    let first = on_small_stack(&source, |program| {
        assert_eq!(program.problems(), []);
        program.field(program.fields()[0]).constant.clone()
    });
    assert_eq!(first.unwrap().0, farspec::types::Constant::Int(3000));
}
