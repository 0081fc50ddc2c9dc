//! Input with no method to work on: nothing at all, loose statements, or another language.

use std::ops::Range;

use crate::java::outline::lexer::Kind;
use crate::java::outline::{Code, Member, Shape};
use crate::java::syntax_errors::{Checker, PieceKind};
use crate::limits::reading::MIN_PROSE_WORDS;

pub const LOOSE_STATEMENTS: &str =
    "These statements have no method around them. Put them inside one, such as `void run() { ... }`.";

pub const PROSE: &str = "This text is not Java. Take it out, or put it in a comment.";

/// How lines start in languages that people paste by mistake.
const SIGNS: [(&str, &str); 14] = [
    ("def ", "Python"),
    ("elif ", "Python"),
    ("#include", "C or C++"),
    ("using namespace ", "C++"),
    ("using System", "C#"),
    ("function ", "JavaScript"),
    ("export function ", "JavaScript"),
    ("fn ", "Rust"),
    ("pub fn ", "Rust"),
    ("func ", "Go or Swift"),
    ("fun ", "Kotlin"),
    ("<?xml", "XML"),
    ("<!DOCTYPE", "HTML"),
    ("<html", "HTML"),
];

/// Whether there is a type or a method with a body.
pub fn has_declarations(members: &[Member]) -> bool {
    members
        .iter()
        .any(|member| matches!(member.shape, Shape::Type { .. } | Shape::Body { parameters: Some(_), .. }))
}

/// Whether the tokens start with more plain words in a row than any declaration does.
pub fn is_prose(code: &Code, tokens: Range<usize>) -> bool {
    let is_word = |i| {
        if i == tokens.start { code.is_name(i) } else { code.kind(i) == Kind::Word && !code.starts_line(i) }
    };
    tokens.len() >= MIN_PROSE_WORDS && tokens.clone().take(MIN_PROSE_WORDS).all(is_word)
}

/// If the whole text has nothing to infer a contract for, the place to report and the reason.
pub fn useless(code: &Code, members: &[Member], checker: &mut Checker) -> Option<(Range<usize>, String)> {
    if code.text.trim().is_empty() {
        return Some((0..0, "The input is empty. Give a Java method or class.".to_owned()));
    }
    if let Some(found) = other_language(code, members) {
        return Some(found);
    }
    if has_declarations(members) {
        return None;
    }
    let first = members.iter().find(|member| member.shape != Shape::Directive)?.tokens.start;
    let rest = code.bytes(first..code.count());
    let is_java = matches!(code.before(code.count()), ";" | "}")
        && members.iter().any(|member| {
            checker.accepts(PieceKind::Statements, &code.text[code.bytes(member.tokens.clone())])
        });
    let message = if code.text[rest].contains('\0') {
        "This is not Java: it looks like binary data."
    } else if is_java || members.iter().any(|member| is_plain_statement(code, member)) {
        LOOSE_STATEMENTS
    } else {
        "This is not Java: no class or method was found."
    };
    Some((code.bytes(first..first + 1), message.to_owned()))
}

/// A statement that is recognisable though it may have a mistake of its own.
fn is_plain_statement(code: &Code, member: &Member) -> bool {
    let first = member.tokens.start;
    member.shape == Shape::Statement
        && matches!(code.at(first), "if" | "for" | "while" | "switch")
        && code.at(first + 1) == "("
}

/// Names another language only if the lines typical of it are not outnumbered by Java's. A single `function`
/// among methods is just a mistake.
fn other_language(code: &Code, members: &[Member]) -> Option<(Range<usize>, String)> {
    let language = |i: usize| {
        let rest = &code.text[code.start(i)..];
        SIGNS.iter().find(|(sign, _)| code.starts_line(i) && rest.starts_with(sign)).map(|(_, name)| *name)
    };
    let (at, name) = (0..code.count()).find_map(|i| Some((i, language(i)?)))?;
    let is_java_method = |member: &Member| {
        let first = member.tokens.start;
        first < at && code.starts_method(first) && language(first).is_none()
    };
    let message = format!("This is not Java: it looks like {name}.");
    (!members.iter().any(is_java_method)).then(|| (code.bytes(at..at + 1), message))
}
