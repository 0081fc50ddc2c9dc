//! The user's JML, read from comments into the same untyped syntax as Java. Knows nothing of execution.

mod cases;
mod clauses;
mod expressions;
mod keywords;
mod modifiers;
mod parser;
mod primaries;
mod statements;
mod tokens;

pub use keywords::is_jml_modifier;
pub use modifiers::mark_by_annotation;
pub use tokens::{spaced_words, words};

use crate::source::{Problem, Severity, Span};
use crate::syntax::{Clause, Contract, Invariant, Marks, Stmt, Variable};

/// All that the JML comments at one place say.
#[derive(Default)]
pub struct Annotations<'a> {
    pub marks: Marks,
    pub contract: Contract<'a>,
    pub loop_clauses: Vec<Clause<'a>>,
    /// The `ghost` and `model` variables.
    pub variables: Vec<Variable<'a>>,
    /// The `ghost` variables among `variables`, by name.
    pub ghosts: Vec<&'a str>,
    /// The `set` statements.
    pub sets: Vec<Stmt<'a>>,
    pub invariants: Vec<Invariant<'a>>,
    /// The names in the `in` and `maps` clauses of the field that stands before these comments.
    pub groups: Vec<&'a str>,
    /// `represents f = m();` as `(f, m)`.
    pub represents: Vec<(&'a str, &'a str)>,
    /// Whether it declares a model method or class, which we skip.
    pub declares_model_code: bool,
}

/// Reads neighbouring comments of `text` as one piece of JML. Each starts with `@`, perhaps after spaces.
pub fn read<'a>(text: &'a str, comments: &[Span], problems: &mut Vec<Problem>) -> Annotations<'a> {
    let mut jml: Vec<Span> = Vec::new();
    for &comment in comments {
        let inside = comment.of(text).get(2..).unwrap_or_default();
        let is_mid_clause = jml
            .last()
            .is_some_and(|last| !last.of(text).trim_end_matches([' ', '\r', '@', '*', '/']).ends_with(';'));
        if !inside.starts_with('@') {
            problems.extend(hint_at_space(inside, comment));
        } else if !is_other_markup(inside, is_mid_clause) {
            jml.push(comment);
        }
    }
    let tokens = tokens::tokenize(text, &jml);
    parser::Parser::new(tokens, &jml, problems).annotations()
}

fn first_word(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default()
}

/// `//@Override`, `//@author Ada` and `//@formatter:off` were never meant as JML.
fn is_other_markup(inside: &str, is_mid_clause: bool) -> bool {
    let word = first_word(inside.trim_start_matches('@'));
    let is_capital = word.starts_with(char::is_uppercase);
    let is_clause = inside.contains(';')
        && (!is_capital || is_mid_clause || keywords::is_known_word(&word.to_lowercase()));
    !word.is_empty() && !is_clause && (is_capital || !is_mid_clause) && !keywords::is_known_word(word)
}

fn hint_at_space(inside: &str, comment: Span) -> Option<Problem> {
    let word = first_word(inside.trim_start_matches([' ', '@']));
    let message =
        format!("This is an ordinary comment, so its `{word}` is ignored. JML has no space before the `@`.");
    keywords::starts_specification(word).then_some(Problem {
        severity: Severity::Note,
        message,
        span: comment,
    })
}
