//! The method that is being analysed, and what its contract is able to name.

use super::Context;
use super::stated::Formulas;
use crate::annotation::words;
use crate::java::Program;
use crate::java::ast::FrameClause;
use crate::java::decl::{FieldRole, Method, Origin};
use crate::limits::execution::MAX_REASON_QUOTE_CHARS;
use crate::logic::{Op, Term, Terms};
use crate::source::Span;
use crate::types::{FieldId, Hierarchy, MethodId, Ty};

/// What stays the same throughout the analysis of one method.
#[derive(Clone, Copy)]
pub(crate) struct Env<'c> {
    pub context: &'c Context<'c>,
    pub program: &'c Program,
    pub id: MethodId,
    pub method: &'c Method,
    /// `this`: in a constructor, a fresh object.
    pub this: Term,
}

impl<'c> Env<'c> {
    /// The text of the method's file.
    pub(crate) fn source(&self) -> &'c str {
        self.context.file(self.method.span.file)
    }

    /// The source of `span` on one short line, for a message.
    pub(crate) fn quote(&self, span: Span) -> String {
        let words: Vec<&str> =
            self.context.text(span).split_whitespace().take(MAX_REASON_QUOTE_CHARS).collect();
        let line = words.join(" ");
        match line.char_indices().nth(MAX_REASON_QUOTE_CHARS) {
            Some((cut, _)) => format!("`{}...`", &line[..cut]),
            None => format!("`{line}`"),
        }
    }

    /// Whether a frame says `\everything`, and does not only have a location that is not understood.
    pub(crate) fn allows_everything(&self, frame: &FrameClause) -> bool {
        words(self.context.text(frame.span)).contains(&"\\everything")
    }

    /// Whether the contract of this method can name the type.
    pub(crate) fn can_name(&self, ty: Ty) -> bool {
        let element = Ty { dims: 0, ..ty };
        !element.is_reference()
            || ty == Ty::class(self.method.class)
            || self.program.type_name(ty, self.method.class).is_some()
    }

    /// Whether the contract of this method could name the field of that object.
    pub(crate) fn can_read(&self, terms: &Terms<'_>, object: Option<Term>, field: FieldId) -> bool {
        let declared = self.program.field(field);
        let is_own = self.program.enclosing(self.method.class).any(|class| class == declared.class);
        let is_self = |object| object == self.this || matches!(terms.op(object), Op::Outer { .. });
        match (declared.role, object) {
            (FieldRole::Model(None), _) => declared.origin != Origin::Jdk,
            (FieldRole::Captured, _) => is_own && object.is_some_and(is_self) && !self.method.is_constructor,
            (_, None) => is_own || self.can_name(Ty::class(declared.class)),
            _ => true,
        }
    }

    /// Whether a contract may call this method, once it is marked `pure`.
    pub(crate) fn can_be_called(&self) -> bool {
        let (method, returns) = (self.method, self.method.returns);
        let has_value = returns == self.program.string()
            || !(returns.is_reference() || [Ty::VOID, Ty::UNKNOWN].contains(&returns));
        // In a contract the call would go to an override, of which this body says nothing.
        let is_overridden = self.program.is_overridden(self.id);
        has_value && !is_overridden && self.can_be_pure() && !self.program.class(method.class).is_local
    }

    /// Whether the method is marked `pure`, or may be.
    pub(crate) fn can_be_pure(&self) -> bool {
        self.method.marks.purity.is_some() || self.program.admits_pure(self.id)
    }

    /// `this` as a contract writes it. In a constructor that is not the same term as `self.this`.
    pub(crate) fn named_this(&self, terms: &mut Terms<'_>) -> Term {
        terms.leaf(Op::This, Ty::class(self.method.class), false)
    }

    /// A reader of the method's own JML.
    pub(crate) fn formulas<'a>(&self, terms: &'a mut Terms<'c>) -> Formulas<'a, 'c> {
        Formulas::new(self.context, terms, self.id, self.this)
    }
}
