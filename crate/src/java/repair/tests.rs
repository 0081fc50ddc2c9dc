use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::java::outline::cuts;
use crate::java::syntax_errors::{Checker, PieceKind};

/// The text as the parser finally gets it.
fn repaired(text: &str) -> Prepared<'_> {
    let mut prepared = prepare(FileId(0), text);
    prepared.recover();
    prepared
}

fn words(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

const SOUND: &str = "\
import java.util.List;

class Shop {
    enum Size {
        SMALL(1),
        LARGE(2);
        Size(int n) {
        }
    }

    static final int[] PRICES = {1, 2};

    int first(int a) {
        if (a > 0) {
            return Math.abs(a);
        }
        return 0;
    }

    Runnable second() throws Exception {
        return new Runnable() {
            public void run() {
                first(1);
            }
        };
    }

    int third(List<String> names) {
        for (String name : names) {
            first(name.length());
        }
        return 3;
    }
}
";

#[test]
fn sound_text_is_not_touched() {
    let prepared = repaired(SOUND);
    assert!(matches!(prepared.text, Cow::Borrowed(_)));
    assert_eq!(prepared.problems, []);
}

#[test]
fn any_one_lost_bracket_or_semicolon_costs_at_most_one_method() {
    let mut checker = Checker::default();
    for (at, symbol) in SOUND.match_indices(['{', '}', ';', ')']) {
        let broken = [&SOUND[..at], &SOUND[at + 1..]].concat();
        let prepared = repaired(&broken);
        let kept = ["Math.abs(a)", "first(1)", "name.length()"].map(|code| prepared.text.contains(code));
        assert!(kept.iter().filter(|&&is_kept| is_kept).count() >= 2, "{broken}");
        assert!(checker.accepts(PieceKind::File, &prepared.text), "{broken}");
        assert!(
            prepared.problems.iter().any(|each| each.message.contains(&format!("`{symbol}`"))),
            "{broken}"
        );
    }
}

#[test]
fn a_missing_brace_is_found_when_the_first_line_lost_its_indentation() {
    let prepared = repaired("int f() {\n        return 1;\n\n    int g() {\n        return 2;\n    }\n");
    assert_eq!(words(&prepared.text), "int f() { } int g() { return 2; }");
}

#[test]
fn escapes_become_the_characters_that_they_stand_for() {
    let text = r#"void f() { int \u0061b = 1; ab+\u002b; g('\u005c\u005c', "\uuu00e9\\u0041"); // \u000a ab--;
        /* \u002a\u002f h(); }"#;
    let prepared = repaired(text);
    let meant = r#"void f() { int ab = 1; ab++ ; g('\\' , "\u00e9\\u0041" ); // ab--; /* */ h(); }"#;
    assert_eq!(words(&prepared.text), meant);
    assert_eq!(prepared.text.find("h()"), text.find("h()"));
}

#[test]
fn odd_spaces_stay_in_literals_and_leave_jml() {
    let text = "//@ requires\u{a0}s != \"\u{a0}\";\nString\u{a0}f\u{200b}oo(String s) { return \"\u{a0}\"; }";
    let meant = "//@ requires  s != \"\u{a0}\";\nString  foo   (String s) { return \"\u{a0}\"; }";
    assert_eq!(repaired(text).text, meant);
}

#[test]
fn fences_in_comments_and_text_blocks_are_left_alone() {
    let text = "/*\n```java\nx\n```\n*/\nString f() { return \"\"\"\n```\ny\n```\n\"\"\"; }";
    assert_eq!(repaired(text).text, text);
}

#[test]
fn a_sum_with_a_term_on_each_line_has_no_line_numbers() {
    assert_eq!(repaired("int f() { return\n1 +\n2 +\n3 +\n4; }").problems, []);
}

#[test]
fn numbers_that_the_grammar_lacks_are_respelled() {
    let prepared = repaired("double f() { return 1__000 + 0_7 + 09.5 + 00e1 + 010; }");
    assert_eq!(words(&prepared.text), "double f() { return 1000 + 07 + 9.5 + 0e1 + 010; }");
}

#[test]
fn classes_nested_past_the_limit_are_refused_once() {
    let text = "class A {".repeat(5000) + &"}".repeat(5000);
    let prepared = repaired(&text);
    assert!(matches!(&prepared.damage[..], [Damage { is_refusal: true, .. }]));
    assert_eq!(prepared.text.matches('{').count(), prepared.text.matches('}').count());
}

const PIECES: &[&str] = &[
    "{",
    "}",
    "(",
    ")",
    "[",
    "]",
    ";",
    ",",
    "=",
    "<",
    ">",
    ".",
    "...",
    "@",
    "\n",
    "\n    ",
    "\r",
    " ",
    "class ",
    "enum ",
    "record ",
    "int ",
    "f",
    "A ",
    "public ",
    "case ",
    "final ",
    "import ",
    "return ",
    "throws ",
    "\"",
    "'",
    "\"\"\"",
    "/*",
    "*/",
    "//",
    "\\",
    "\\u",
    "\\u005c",
    "\\u000a",
    "\\ud83d",
    "```",
    "1",
    "0_",
    "“",
    "é",
    "\u{a0}",
    "\u{feff}",
    "int f() {",
    "class A {",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn any_text_keeps_its_offsets(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..24)) {
        let text = pieces.concat();
        let prepared = repaired(&text);
        prop_assert!(prepared.text.len() >= text.len());
        for span in prepared.problems.iter().map(|problem| problem.span) {
            prop_assert!(span.start <= span.end && span.end as usize <= text.len());
        }
        let cuts = cuts(&prepared.text);
        prop_assert!(cuts.windows(2).all(|pair| pair[0].bytes.end <= pair[1].bytes.start));
    }
}
