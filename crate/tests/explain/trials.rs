//! "Try it": values in, a sentence out.

use farspec::Options;
use farspec::explain::Session;
use farspec::explain::model::{InputValue, MethodRun, RunStep};
use farspec::options::Arithmetic;

use crate::{last, session, session_with};

/// Each row is the values, in the order of the inputs and separated by `;`, and then what they give.
#[track_caller]
fn tries_in(session: &Session, rows: &[(&str, &str)]) {
    let inputs = session.explain(last(session)).inputs;
    let result = |values: &str| {
        let typed = inputs.iter().zip(values.split(';'));
        let typed: Vec<InputValue> = typed
            .map(|(input, value)| InputValue { name: input.name.clone(), value: value.to_owned() })
            .collect();
        let trial = session.try_input(last(session), &typed);
        format!("{:?}: {}", trial.status, trial.sentence)
    };
    let wrong = rows
        .iter()
        .map(|&(values, expected)| (values, expected, result(values)))
        .filter(|row| row.1 != row.2);
    let wrong: Vec<String> = wrong.map(|(values, _, found)| format!("{values} gives {found}")).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[track_caller]
fn tries(source: &str, rows: &[(&str, &str)]) {
    tries_in(&session(source), rows);
}

#[test]
fn integers_in_any_spelling() {
    tries(
        "class A { static final int MAX = 9; int f(int x) { return x + 1; } }",
        &[
            (" 1_000 ", "Taken: Returns `1001`."),
            ("0xFF", "Taken: Returns `256`."),
            ("-0b11", "Taken: Returns `-2`."),
            ("010", "Taken: Returns `9`."),
            ("'a'", "Taken: Returns `98`."),
            ("-MAX", "Taken: Returns `-8`."),
            ("-2147483648", "Taken: Returns `-2147483647`."),
            ("Integer.MAX_VALUE", "Taken: Returns `Integer.MIN_VALUE`."),
            ("2147483648", "Invalid: A value of type `int` lies between -2147483648 and 2147483647."),
            ("1.5", "Invalid: For `int`, write a whole number, as `7` or `-3`."),
            ("seventy", "Invalid: For `int`, write a whole number, as `7` or `-3`."),
            ("null", "Invalid: For `int`, write a whole number, as `7` or `-3`."),
            ("\"1\"", "Invalid: For `int`, write a whole number, as `7` or `-3`."),
            ("1x", "Invalid: `1x` is not a number."),
            ("", "Invalid: Give a value for `x`."),
        ],
    );
    tries("long f(long x) { return x; }", &[("3000000000", "Taken: Returns `3000000000L`.")]);
}

#[test]
fn floats_characters_and_strings() {
    tries(
        "boolean f(double x) { return x == x && 1 / x > 0; }",
        &[
            ("2", "Taken: Returns `true`."),
            ("-0.0", "Taken: Returns `false`."),
            ("Double.NaN", "Taken: Returns `false`."),
        ],
    );
    tries(
        "char f(String s, int i) { return s.charAt(i); }",
        &[
            (r#""a,\"b"; 2"#, "Taken: Returns `'\"'`."),
            (r#""ab"; 2"#, "Taken: Throws `StringIndexOutOfBoundsException`."),
            (r#""ab; 0"#, "Invalid: For `String`, write a text in double quotes, as `\"abc\"`."),
            ("null; 0", "Excluded: JML's default rules `null` out for `s`, since it is not `nullable`."),
        ],
    );
    tries(
        "boolean f(String a, String b) { return a == b; }",
        &[(r#""x"; "x""#, "Taken: Returns `true`."), (r#""x"; new String("x")"#, "Taken: Returns `false`.")],
    );
}

#[test]
fn enums_and_boxes() {
    tries(
        "class A { enum Day { MON, SUN } Day f(Day d) { return d == Day.SUN ? Day.MON : d; } }",
        &[
            ("Day.SUN", "Taken: Returns `MON`."),
            ("MON", "Taken: Returns `MON`."),
            ("FRI", "Invalid: For `Day`, write one of its constants, as `MON`."),
        ],
    );
    tries(
        "int f(Object o) { return o instanceof Integer n ? n : -1; }",
        &[("1000", "Taken: Returns `1000`."), ("\"text\"", "Taken: Returns `-1`.")],
    );
}

#[test]
fn two_references_may_be_one_object() {
    tries(
        "class Jar { int coins; static void f(Jar from, Jar to) { to.coins += from.coins; from.coins = 0; } }",
        &[
            ("new Jar(); new Jar(); 1; 2", "Taken: Returns, leaving `to.coins = 3` and `from.coins = 0`."),
            ("new Jar(); from; 1;", "Taken: Returns, leaving `from.coins = 0`."),
            ("to; new Jar(); 1; 1", "Taken: Returns, leaving `from.coins = 0`."),
            (
                "new Jar(); from; 1; 2",
                "Invalid: `from.coins` already has another value, since its object is shared. Leave it empty.",
            ),
            ("to; from; 1; 1", "Invalid: `to` has no value of its own to share."),
            (
                "7; from; 1; 1",
                "Invalid: Write `new Jar()`, or the name of another input that is the same object.",
            ),
        ],
    );
    tries(
        "class N { N next; int f(N n) { return n == null ? 0 : n == this ? 1 : n.next == null ? 2 : 3; } }",
        &[
            ("null", "Taken: Returns `0`."),
            ("this; null", "Taken: Returns `1`."),
            ("new N(); n", "Taken: Returns `3`."),
        ],
    );
}

#[test]
fn arrays_lists_and_loops() {
    tries(
        "int f(int[] a, int x) { for (int i = 0; i < a.length; i++) if (a[i] == x) return i; return -1; }",
        &[
            ("{4, 7, 7,}; 7", "Taken: Returns `1`."),
            ("{}; 7", "Taken: Returns `-1`."),
            ("new int[] {1}; 1", "Taken: Returns `0`."),
            ("new int[500]; 1", "Taken: Returns `-1`."),
            ("new int[-1]; 1", "Invalid: An array may have 0 to 10000 elements here."),
            ("{1, 2; 1", "Invalid: For `int[]`, write its elements in braces, as `{1, 2}` or `{}`."),
        ],
    );
    tries(
        "int[] f(int[] a) { int[] b = new int[a.length]; for (int i = 0; i < a.length; i++) b[i] = 2 * a[i]; return b; }",
        &[("{1, 2, 3}", "Taken: Returns `{2, 4, 6}`.")],
    );
    tries(
        "int f(java.util.List<Integer> l) { return l.isEmpty() ? 0 : l.get(l.size() - 1); }",
        &[("{}", "Taken: Returns `0`."), ("{5, 6}", "Taken: Returns `6`.")],
    );
    tries(
        "int f(Object[] a) { return a.length; }",
        &[(
            "new String[] {new Object()}",
            "Invalid: For `String`, write a text in double quotes, as `\"abc\"`.",
        )],
    );
    tries(
        "class P { int x; static int f(P[] ps) { return ps[0].x + ps[1].x; } }",
        &[
            ("{new P(x = 4), ps[0]}", "Taken: Returns `8`."),
            ("{new P(y = 4)}", "Invalid: The method reads no `y` of `P`."),
        ],
    );
}

#[test]
fn new_objects_are_shown_with_their_fields() {
    tries(
        "class P { int x; char c; P(int x) { this.x = x; c = 'p'; } static P f(int x) { return new P(x + 1); } }",
        &[("2", "Taken: Returns `new P(x = 3, c = 'p')`.")],
    );
}

#[test]
fn what_the_contract_leaves_out_is_said() {
    tries(
        "//@ requires 0 <= h && h < 24;\nint f(int h) { return h; }",
        &[("24", "Excluded: Your `requires` rules these values out, since `h < 24` does not hold.")],
    );
    let safe = Options { arithmetic: Arithmetic::Safe, ..Options::default() };
    tries_in(
        &session_with("int f(int x) { return x + 1; }", safe.clone()),
        &[("Integer.MAX_VALUE", "Excluded: These values overflow, so safe arithmetic leaves them out.")],
    );
    // The precondition is only sufficient, and these values do not overflow.
    let early = "int f(int n) { int s = 0; for (int i = 0; i < n; i++) { s += i; if (s > 9) break; } Log.say(); return s; }";
    tries_in(
        &session_with(early, safe),
        &[(
            "100000",
            "Undetermined: The run stopped on line 1, since `Log.say` is not in the given sources.",
        )],
    );
}

#[test]
fn unknown_code_leaves_the_outcome_open() {
    let session = session("int f(Gate g, int n) { if (n < 0) return 0; return g.open() ? 1 : 2; }");
    let typed = |n: &str| {
        [("g", "new Gate()"), ("n", n)]
            .map(|(name, value)| InputValue { name: name.into(), value: value.into() })
    };
    assert_eq!(session.try_input(0, &typed("-1")).sentence, "Returns `0`.");
    let open = session.try_input(0, &typed("1"));
    assert_eq!(
        (format!("{:?}", open.status), open.case, open.paths),
        ("Undetermined".into(), Some(1), vec![1, 2, 3])
    );
}

#[test]
fn loops_and_recursion_are_run() {
    tries(
        "int gcd(int a, int b) { while (b != 0) { int t = a % b; a = b; b = t; } return a; }",
        &[("12; 18", "Taken: Returns `6`.")],
    );
    tries(
        "int f(int n) { while (n != 1) n = n % 2 == 0 ? n / 2 : 3 * n + 1; return n; }",
        &[
            ("27", "Taken: Returns `1`."),
            (
                "0",
                "Undetermined: The run stopped on line 1, since it takes too many steps, and may never end.",
            ),
        ],
    );
    tries(
        "int f(int n) { return n == 0 ? 0 : 1 + f(n - 1); }",
        &[
            ("50", "Taken: Returns `50`."),
            (
                "-1",
                "Undetermined: The run stopped on line 1, since its calls nest deeper than farspec follows them.",
            ),
        ],
    );
}

#[test]
fn values_may_be_typed_loosely() {
    tries(
        "String f(int[] a, java.util.List<Integer> l, String s) { return s + a[1] + l.get(1); }",
        &[
            ("[1, 2]; List.of(3, 4); hello", "Taken: Returns `\"hello24\"`."),
            ("{1, 2}; [3, 4]; “a b”", "Taken: Returns `\"a b24\"`."),
        ],
    );
}

fn run(source: &str, name: &str, value: &str) -> MethodRun {
    let session = session(source);
    session.run_input(last(&session), &[InputValue { name: name.into(), value: value.into() }])
}

#[test]
fn a_run_has_its_output_its_lines_and_the_clauses_that_it_breaks() {
    let source =
        "//@ ensures \\result > 9;\nint f(int x) {\nif (x < 0)\nx = 0;\nSystem.out.println(x);\nreturn x; }";
    let run = run(source, "x", "4");
    assert_eq!((run.output.as_str(), run.lines), ("4\n", vec![3, 5, 6]));
    assert_eq!(
        run.broken,
        ["Line 1, `ensures \\result > 9`: this clause does not hold: the method returns `4`."]
    );
}

#[test]
fn the_steps_show_each_call_and_what_it_returns() {
    let source = "static int f(int n) {\nif (n == 1) return 1;\nreturn n * f(n - 1); }";
    let line = |step: &RunStep| {
        let calls = step.frames.iter().map(|frame| match frame.variables.first() {
            Some(n) => format!("{}{}", n.value, if n.is_changed { "*" } else { "" }),
            None => frame.name.clone(),
        });
        format!("[{}] {}", calls.collect::<Vec<_>>().join(", "), step.sentence)
    };
    insta::assert_snapshot!(run(source, "n", "2").steps.iter().map(line).collect::<Vec<_>>().join("\n"), @r"
    [2] Next: `n == 1`.
    [2] Next: `return n * f(n - 1)`.
    [2, 1*] Next: `n == 1`.
    [2, 1] Next: `return 1`.
    [2, 1] `f` returns `1`.
    [2] Returns `2`.
    ");
    let deep = run(source, "n", "20").steps.iter().map(line).find(|line| line.contains("`return 1`"));
    assert_eq!(deep.unwrap(), "[20, … 8 more calls, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1] Next: `return 1`.");
}

#[test]
fn a_step_shows_only_the_locals_in_scope() {
    let source = "static int f(int n) { for (int i = 0; i < 2; i++) { int t = i; n += t; }
        switch (n) { case 1: int z = 1; n = z; } return n; }";
    let line = |step: &RunStep| {
        let names: Vec<&str> = step.frames[0].variables.iter().map(|one| one.name.as_str()).collect();
        format!("{} {}", step.sentence, names.join(" "))
    };
    insta::assert_snapshot!(run(source, "n", "0").steps.iter().map(line).collect::<Vec<_>>().join("\n"), @r"
    Next: `int i = 0`. n
    Next: `i < 2`. n i
    Next: `int t = i`. n i
    Next: `n += t`. n i t
    Next: `i++`. n i
    Next: `i < 2`. n i
    Next: `int t = i`. n i
    Next: `n += t`. n i t
    Next: `i++`. n i
    Next: `i < 2`. n i
    Next: `n`. n
    Next: `int z = 1`. n
    Next: `n = z`. n z
    Next: `return n`. n
    Returns `1`. n
    ");
}

#[test]
fn nonsense_is_refused_in_a_sentence() {
    let session =
        session("class N { Object o; int f(N n, Object[][] a) { return n == null ? a.length : 0; } }");
    let deep = "new N(o = ".repeat(50) + &")".repeat(50);
    let texts = [
        "{", "}", "'", "\"", "new", "new ", "new N(", "new N(=)", "new [", "new int[", "new N[]]", "-", "-n",
        ".", "é[", "''", "{{{1}}}x", &deep,
    ];
    for text in texts {
        for name in ["n", "a"] {
            let value = |input: &str| InputValue {
                name: input.into(),
                value: if input == name { text } else { "null" }.into(),
            };
            let trial = session.try_input(0, &[value("n"), value("a")]);
            assert_eq!(trial.input.as_deref(), Some(name), "{text}: {trial:?}");
            assert!(trial.sentence.ends_with('.'), "{text}: {trial:?}");
        }
    }
}
