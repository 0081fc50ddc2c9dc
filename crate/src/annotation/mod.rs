//! The user's JML, read from comments into the same untyped syntax as Java. Knows nothing of execution.

mod cases;
mod class_clauses;
mod clauses;
mod declarations;
mod expressions;
mod keys;
mod keywords;
mod modifiers;
mod parser;
mod primaries;
mod statements;
mod tokens;

pub use keys::key_length;
pub use keywords::is_jml_modifier;
pub use modifiers::mark_by_annotation;
pub use tokens::{spaced_words, words};

use crate::source::{Problem, Severity, Span};
use crate::syntax::{ClassClause, Clause, Contract, Marks, Method, Modifiers, Stmt, Traits, Variable};

/// All that the JML comments at one place say.
#[derive(Default)]
pub struct Annotations<'a> {
    pub marks: Marks,
    pub traits: Traits,
    pub contract: Contract<'a>,
    pub loop_clauses: Vec<Clause<'a>>,
    /// `assert`, `set` and the like, and the declarations of `ghost` variables.
    pub statements: Vec<Stmt<'a>>,
    pub class_clauses: Vec<ClassClause<'a>>,
    pub model_fields: Vec<Variable<'a>>,
    pub model_methods: Vec<Method<'a>>,
    /// Whether it declares something that we skip, such as a model class.
    pub has_unread_declaration: bool,
    /// Whether any of the comments is JML.
    pub is_jml: bool,
}

impl Annotations<'_> {
    fn add_modifiers(&mut self, modifiers: Modifiers) {
        self.marks = modifiers::merged(self.marks, modifiers.marks);
        self.traits = modifiers.traits.or(self.traits);
    }
}

/// Reads neighbouring comments of `text` as one piece of JML. Each starts with `@`, perhaps after spaces
/// or keys.
pub fn read<'a>(text: &'a str, comments: &[Span], problems: &mut Vec<Problem>) -> Annotations<'a> {
    let mut jml: Vec<Span> = Vec::new();
    for &comment in comments {
        let inside = comment.of(text).get(2..).unwrap_or_default();
        let is_mid_clause = jml
            .last()
            .is_some_and(|last| !last.of(text).trim_end_matches([' ', '\r', '@', '*', '/']).ends_with(';'));
        let (keys, inside) = inside.split_at(key_length(inside));
        if !inside.starts_with('@') {
            problems.extend(hint_at_space(inside, comment));
        } else if !keys::are_met(keys) {
            let message = format!("This comment is for other tools, as `{keys}` says, so it is not read.");
            problems.push(Problem { severity: Severity::Note, message, span: comment });
        } else if !is_other_markup(inside, is_mid_clause) {
            jml.push(comment);
        }
    }
    let tokens = tokens::tokenize(text, &jml);
    Annotations { is_jml: !jml.is_empty(), ..parser::Parser::new(tokens, &jml, problems).annotations() }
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
