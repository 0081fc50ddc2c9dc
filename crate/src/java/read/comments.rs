//! Which JML comments belong to which declaration or statement.

use super::Reader;
use super::tree::{Kind, Node};
use crate::annotation::{self, Annotations};
use crate::source::{Problem, Severity, Span};

impl<'a> Reader<'a, '_> {
    /// Reads the comments, not read before, that stand just before a token that starts in `from..=to`.
    fn annotations(&mut self, from: u32, to: u32) -> Option<Box<Annotations<'a>>> {
        let comments = &self.tree.comments;
        let first = comments.partition_point(|comment| comment.before < from);
        let mut spans = Vec::new();
        for index in (first..comments.len()).take_while(|&index| comments[index].before <= to) {
            if !std::mem::replace(&mut self.is_taken[index], true) {
                spans.push(comments[index].span);
            }
        }
        (!spans.is_empty()).then(|| Box::new(annotation::read(self.text, &spans, &mut self.file.problems)))
    }

    /// The JML before a declaration and among its modifiers, up to its name.
    pub(super) fn declaration_annotations(&mut self, node: Node) -> Box<Annotations<'a>> {
        let jml = self.annotations(node.span().start, end_of_prefix(node)).unwrap_or_default();
        self.warn_of_stray_loop_clauses(&jml);
        jml
    }

    /// The JML at a place where only modifiers have a meaning.
    pub(super) fn modifier_annotations(&mut self, from: u32, to: u32) -> Box<Annotations<'a>> {
        let jml = self.annotations(from, to).unwrap_or_default();
        self.warn_of_stray_contract(&jml);
        self.warn_of_stray_loop_clauses(&jml);
        jml
    }

    pub(super) fn statement_annotations(&mut self, node: Node) -> Option<Box<Annotations<'a>>> {
        if self.tree.comments.is_empty() {
            return None;
        }
        let mut unlabelled = node;
        while let Some(inner) = unlabelled.children().last().filter(|_| unlabelled.kind() == Kind::Labelled) {
            unlabelled = inner;
        }
        let jml = self.annotations(node.span().start, end_of_prefix(unlabelled))?;
        self.warn_of_stray_contract(&jml);
        if !matches!(unlabelled.kind(), Kind::While | Kind::Do | Kind::For | Kind::ForEach) {
            self.warn_of_stray_loop_clauses(&jml);
        }
        Some(jml)
    }

    pub(super) fn warn_of_stray_contract(&mut self, jml: &Annotations) {
        if let Some(span) = jml.contract.span.filter(|_| !jml.contract.is_broken) {
            self.warn(
                "This contract is ignored: it must stand directly before a method or constructor.",
                span,
            );
        }
    }

    fn warn_of_stray_loop_clauses(&mut self, jml: &Annotations) {
        if let Some(clause) = jml.loop_clauses.first() {
            self.warn("This clause is ignored: it must stand directly before a loop.", clause.span);
        }
    }

    fn warn(&mut self, message: &str, span: Span) {
        self.file.problems.push(Problem { severity: Severity::Warning, message: message.to_owned(), span });
    }
}

/// Where the name of a declaration starts. For any other node, where the node starts.
fn end_of_prefix(node: Node) -> u32 {
    let name = match node.kind() {
        Kind::Method | Kind::Constructor | Kind::Class => node.child(Kind::Identifier),
        Kind::Variables => node.child(Kind::Declarator),
        _ => None,
    };
    name.unwrap_or(node).span().start
}
