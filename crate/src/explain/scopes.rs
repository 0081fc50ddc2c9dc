//! Which locals a step shows, in the trace and in a run.

use crate::java::ast::StmtKind;
use crate::java::decl::Method;
use crate::java::walk::statements;
use crate::source::Span;
use crate::sp::Context;

/// For each local, the part of the source in which it can be named.
pub(super) struct Scopes(Vec<Span>);

impl Scopes {
    pub fn of(context: &Context<'_>, method: &Method) -> Scopes {
        let mut blocks = Vec::new();
        for stmt in statements(method) {
            match &stmt.kind {
                // `int a, b;` is a block too, but one without braces.
                StmtKind::Block(_) if !context.text(stmt.span).starts_with('{') => {}
                StmtKind::Block(_) | StmtKind::Loop(_) | StmtKind::Switch(_) => blocks.push(stmt.span),
                StmtKind::Try(attempt) => {
                    blocks.push(stmt.span.to(attempt.body.span));
                    blocks.extend(attempt.catches.iter().map(|catch| catch.header.to(catch.body.span)));
                }
                _ => {}
            }
        }
        let scope = |declared: Span| {
            let around =
                blocks.iter().filter(|block| block.contains(declared)).max_by_key(|block| block.start);
            declared.to(around.copied().unwrap_or(method.span))
        };
        Scopes(method.locals.iter().map(|local| scope(local.span)).collect())
    }

    /// Whether the local is in scope where the step at `span` ends.
    pub fn reaches(&self, local: usize, span: Span) -> bool {
        self.0[local].start < span.end && span.end <= self.0[local].end
    }

    /// Whether the local is in scope just before the step at `span` runs.
    pub fn precedes(&self, local: usize, span: Span) -> bool {
        self.0[local].start < span.start && span.start < self.0[local].end
    }
}
