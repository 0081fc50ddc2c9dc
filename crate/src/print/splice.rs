//! Puts JML into the source. It only ever inserts, so no character of the input is lost.

use crate::annotation::is_jml_modifier;
use crate::source::{LineIndex, Span, is_invisible};

/// The JML modifiers that are added, in the order in which they are printed.
const MODIFIERS: [&str; 4] = ["spec_public", "pure", "nullable", "code_java_math"];

#[derive(Clone, Debug)]
pub enum Insertion {
    /// A comment of several lines, not indented. It goes after the user's cases and before the method.
    Contract { method: Span, after_user_contract: Option<Span>, comment: String },
    /// Words such as `pure`. Those at one anchor share a comment.
    Modifiers { anchor: u32, words: Vec<&'static str> },
    /// Clauses such as `decreases n;`, each of which gets a `//@` line.
    LoopSpec { anchor: u32, lines: Vec<String> },
}

/// What goes in at one offset: whole lines, then modifiers.
#[derive(Default)]
struct Piece {
    lines: Vec<String>,
    words: Vec<&'static str>,
}

/// `text` with the insertions made. They may come in any order.
pub fn splice(text: &str, insertions: Vec<Insertion>) -> String {
    let mut pieces: Vec<(usize, Piece)> = insertions.into_iter().map(|each| place(text, each)).collect();
    pieces.retain(|(at, _)| text.is_char_boundary(*at));
    pieces.sort_by_key(|(at, _)| *at);
    pieces.dedup_by(|(at, later), (earlier_at, earlier)| {
        if at == earlier_at {
            earlier.lines.append(&mut later.lines);
            earlier.words.append(&mut later.words);
        }
        at == earlier_at
    });
    let index = LineIndex::new(text);
    let mut out = String::with_capacity(text.len() * 2);
    let mut copied = 0;
    for (at, piece) in pieces {
        out.push_str(&text[copied..at]);
        copied = at;
        write_lines(&mut out, &index, at as u32, &piece.lines);
        write_modifiers(&mut out, piece.words, &text[at..]);
    }
    out + &text[copied..]
}

fn place(text: &str, insertion: Insertion) -> (usize, Piece) {
    match insertion {
        Insertion::Contract { method, after_user_contract, comment } => {
            let lines = comment.lines().map(str::to_owned).collect();
            (contract_offset(text, method, after_user_contract), Piece { lines, ..Piece::default() })
        }
        Insertion::Modifiers { anchor, words } => (anchor as usize, Piece { words, ..Piece::default() }),
        Insertion::LoopSpec { anchor, lines } => {
            let lines = lines.iter().flat_map(|clause| clause.lines()).map(|line| format!("//@ {line}"));
            (anchor as usize, Piece { lines: lines.collect(), ..Piece::default() })
        }
    }
}

/// Where a contract goes: next to the user's cases, and before all modifiers, including those in JML
/// comments.
fn contract_offset(text: &str, method: Span, user_contract: Option<Span>) -> usize {
    let floor = user_contract.map_or(0, |span| span.end as usize);
    let mut at = method.start as usize;
    if floor > at {
        return text.get(floor..).map_or(at, |rest| text.len() - rest.trim_start().len());
    }
    while let Some(start) = text.get(floor..at).and_then(final_modifier_comment) {
        at = floor + start;
    }
    at
}

/// Where the comment at the end of `text` starts, if it holds JML modifiers and nothing else.
fn final_modifier_comment(text: &str) -> Option<usize> {
    let text = text.trim_end();
    let (text, opener) = text.strip_suffix("*/").map_or((text, "//"), |inside| (inside, "/*"));
    let is_gap = |c: char| c == '@' || c.is_whitespace();
    let before = text.trim_end_matches(|c: char| is_gap(c) || c == '_' || c.is_ascii_lowercase());
    let content = text[before.len()..].strip_prefix('@')?;
    let before = before.strip_suffix(opener)?;
    let only_modifiers = content.split(is_gap).all(|word| word.is_empty() || is_jml_modifier(word));
    let is_commented_out = before.rsplit(['\n', '\r']).next().is_some_and(|line| line.contains("//"));
    (only_modifiers && !is_commented_out).then_some(before.len())
}

/// Writes whole lines before what stands at `at`, which ends up at the start of a line of its own.
fn write_lines(out: &mut String, index: &LineIndex, at: u32, lines: &[String]) {
    if lines.is_empty() {
        return;
    }
    let indentation = index.indentation(at);
    let mut line_break = index.line_end(at).to_owned();
    let visible = indentation.chars().filter(|&c| !is_invisible(c));
    line_break.extend(visible.map(|c| if c == '\t' { c } else { ' ' }));
    if index.line_start(at) + (indentation.len() as u32) < at {
        line_break.push_str(if indentation.contains('\t') { "\t" } else { "    " });
        out.push_str(&line_break);
    }
    for line in lines {
        out.push_str(line);
        out.push_str(&line_break);
    }
}

fn write_modifiers(out: &mut String, mut words: Vec<&'static str>, following: &str) {
    if words.is_empty() {
        return;
    }
    words.sort_by_key(|word| (MODIFIERS.iter().position(|known| known == word), *word));
    words.dedup();
    let space = if following.starts_with('[') { "" } else { " " };
    out.push_str(&format!("/*@ {} @*/{space}", words.join(" ")));
}

#[cfg(test)]
mod tests {
    use super::*;

    fn span_of(text: &str, part: &str) -> Span {
        let start = text.find(part).unwrap() as u32;
        Span { start, end: start + part.len() as u32, ..Span::default() }
    }

    fn contract(text: &str, method: &str, user: Option<&str>) -> Insertion {
        Insertion::Contract {
            method: span_of(text, method),
            after_user_contract: user.map(|user| span_of(text, user)),
            comment: "/*@ C\n  @*/".to_owned(),
        }
    }

    fn with_contract(text: &str, method: &str, user: Option<&str>) -> String {
        splice(text, vec![contract(text, method, user)])
    }

    #[test]
    fn a_contract_keeps_tabs_and_line_ends() {
        let out = with_contract("\t/** Doc. */\r\n\t@Override\r\n\tint f() {}", "@Override", None);
        assert_eq!(out, "\t/** Doc. */\r\n\t/*@ C\r\n\t  @*/\r\n\t@Override\r\n\tint f() {}");
    }

    #[test]
    fn a_method_in_the_middle_of_a_line_gets_a_line_of_its_own() {
        let out = with_contract("class A { int f() {} }", "int f", None);
        assert_eq!(out, "class A { \n    /*@ C\n      @*/\n    int f() {} }");
    }

    #[test]
    fn a_byte_order_mark_stays_first() {
        assert_eq!(with_contract("\u{feff}int f() {}", "int f", None), "\u{feff}/*@ C\n  @*/\nint f() {}");
    }

    #[test]
    fn a_contract_goes_between_the_users_cases_and_their_modifiers() {
        let user = "//@ requires x;";
        let out = with_contract("//@ requires x;\n//@ helper\n/*@ pure @*/ int f() {}", "int f", Some(user));
        assert_eq!(out, "//@ requires x;\n/*@ C\n  @*/\n//@ helper\n/*@ pure @*/ int f() {}");
        let out = with_contract("@A\n//@ requires x;\nint f() {}", "@A", Some(user));
        assert_eq!(out, "@A\n//@ requires x;\n/*@ C\n  @*/\nint f() {}");
    }

    #[test]
    fn a_contract_never_goes_inside_a_comment() {
        let out = with_contract("// was /*@ pure @*/\nint f() {}", "int f", None);
        assert_eq!(out, "// was /*@ pure @*/\n/*@ C\n  @*/\nint f() {}");
    }

    #[test]
    fn modifiers_at_one_anchor_merge_after_the_contract() {
        let text = "String f() {}";
        let insertions = vec![
            Insertion::Modifiers { anchor: 0, words: vec!["nullable", "pure"] },
            contract(text, text, None),
            Insertion::Modifiers { anchor: 0, words: vec!["pure", "spec_public"] },
        ];
        assert_eq!(splice(text, insertions), "/*@ C\n  @*/\n/*@ spec_public pure nullable @*/ String f() {}");
    }

    #[test]
    fn a_loop_that_is_an_unbraced_body_stays_outside_the_comment() {
        let text = "  if (c) while (n > 0) n--;\n";
        let lines = vec!["decreases n;".to_owned()];
        let out = splice(text, vec![Insertion::LoopSpec { anchor: span_of(text, "while").start, lines }]);
        assert_eq!(out, "  if (c) \n      //@ decreases n;\n      while (n > 0) n--;\n");
    }
}
