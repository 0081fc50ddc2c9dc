//! Which JML comments belong to which declaration or statement.

use super::Reader;
use super::tree::{Kind, Node};
use crate::annotation::{self, Annotations};
use crate::source::{Problem, Severity, Span};
use crate::syntax::{Clause, ClauseKind, Stmt};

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
        let jml =
            (!spans.is_empty()).then(|| annotation::read(self.text, &spans, &mut self.file.problems))?;
        self.file.has_jml |= jml.is_jml;
        Some(Box::new(jml))
    }

    /// Whether a comment that may be JML stands just before the node.
    pub(super) fn is_annotated(&self, node: Node) -> bool {
        self.tree.comments.binary_search_by_key(&node.span().start, |comment| comment.before).is_ok()
    }

    /// The JML before a declaration and among its modifiers, up to its name.
    pub(super) fn declaration_annotations(&mut self, node: Node) -> Box<Annotations<'a>> {
        let mut jml = self.annotations(node.span().start, end_of_prefix(node)).unwrap_or_default();
        if matches!(node.kind(), Kind::Method | Kind::Constructor) {
            adopt_measures(&mut jml);
        }
        self.warn_of_stray_loop_clauses(&jml);
        jml
    }

    /// The JML at a place where only modifiers have a meaning.
    pub(super) fn modifier_annotations(&mut self, from: u32, to: u32) -> Box<Annotations<'a>> {
        let jml = self.annotations(from, to).unwrap_or_default();
        self.warn_of_stray_contract(&jml);
        self.warn_of_stray_loop_clauses(&jml);
        self.warn_of_stray_statements(&jml.statements);
        self.warn_of_stray_members(&jml);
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
        let mut jml = self.annotations(node.span().start, end_of_prefix(unlabelled))?;
        if matches!(unlabelled.kind(), Kind::While | Kind::Do | Kind::For | Kind::ForEach) {
            adopt_frames(&mut jml);
        } else {
            self.warn_of_stray_loop_clauses(&jml);
        }
        self.warn_of_stray_contract(&jml);
        self.warn_of_stray_members(&jml);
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

    pub(super) fn warn_of_stray_statements(&mut self, statements: &[Stmt]) {
        if let Some(statement) = statements.first() {
            self.warn("This statement is ignored: it must stand before a statement of a body, or at the end of a block.", statement.span);
        }
    }

    pub(super) fn warn_of_stray_members(&mut self, jml: &Annotations) {
        if let Some(clause) = jml.class_clauses.first() {
            let message = "This clause is ignored: it must stand among the members of a class. At a loop, write \
                           `loop_invariant`.";
            self.warn(message, clause.span);
        }
    }

    /// Warns of the JML that stands where none is looked for, such as inside an expression.
    pub(super) fn warn_of_unread_comments(&mut self, body: Span) {
        let inside = self.tree.comments.partition_point(|comment| comment.span.start < body.start);
        for index in
            (inside..self.tree.comments.len()).take_while(|&at| self.tree.comments[at].before < body.end)
        {
            if !self.is_taken[index] {
                let before = self.tree.comments[index].before;
                self.modifier_annotations(before, before);
            }
        }
    }

    fn warn(&mut self, message: &str, span: Span) {
        self.file.problems.push(Problem { severity: Severity::Warning, message: message.to_owned(), span });
    }
}

/// Before a method, `decreases` is another word for `measured_by`. It belongs to the case that it stands in.
fn adopt_measures(jml: &mut Annotations) {
    let cases = &mut jml.contract.cases;
    let is_measure = |clause: &mut Clause| matches!(clause.kind, ClauseKind::Decreases(_));
    if cases.is_empty() {
        return;
    }
    for measure in jml.loop_clauses.extract_if(.., is_measure) {
        let own = cases.iter().rposition(|case| case.keyword.start < measure.span.start);
        cases[own.unwrap_or(0)].clauses.push(measure);
    }
}

/// Before a loop, KeY writes `assignable` for `loop_writes`.
fn adopt_frames(jml: &mut Annotations) {
    let is_frame = |clause: &Clause| matches!(clause.kind, ClauseKind::Frame(_));
    if jml.contract.cases.iter().all(|case| case.nested.is_empty() && case.clauses.iter().all(is_frame)) {
        let cases = std::mem::take(&mut jml.contract).cases;
        jml.loop_clauses.extend(cases.into_iter().flat_map(|case| case.clauses));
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
