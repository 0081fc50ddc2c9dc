//! Where `\old` goes: around the reads of the pre-state that the frame may change, and no others.

use super::form::{Form, Level, Mode, Piece, form};
use super::printer::{Clause, Context};
use crate::java::decl::FieldRole;
use crate::logic::{Epoch, Has, Op, Term};
use crate::spec::{Frame, Place};
use crate::types::{FieldId, Hierarchy};

impl Clause<'_, '_> {
    /// Collects the subterms that are, or have in them, something that may have changed since entry.
    pub fn find_stale(&mut self, roots: &[Term]) {
        let (frame, reassigned) = match self.context {
            Context::Post(frame) if !frame.is_nothing() => (frame, &[][..]),
            Context::Invariant { frame, reassigned } => (frame, reassigned),
            _ => return,
        };
        for term in self.terms.subterms(roots, |_| true) {
            let is_reassigned =
                matches!(self.terms.op(term), Op::Param(index) if reassigned.contains(&index));
            let holds_stale = self.terms.args(term).iter().any(|arg| self.stale.contains(arg));
            if is_reassigned || holds_stale || self.may_change(term, frame) {
                self.stale.insert(term);
            }
        }
    }

    /// Whether the term itself reads, in the pre-state, something that `frame` may change.
    fn may_change(&self, term: Term, frame: &Frame) -> bool {
        let any = |test: &dyn Fn(Place) -> bool| match frame {
            Frame::Everything => true,
            Frame::Only(places) => places.iter().any(|&place| test(place)),
        };
        let is_model = |field: FieldId| matches!(self.program.field(field).role, FieldRole::Model(_));
        match self.terms.op(term) {
            Op::Field(field, Epoch::PRE) | Op::Static(field, Epoch::PRE) => {
                // A model field is represented by other state, which may be anywhere.
                let writes_it = |place| is_model(field) || matches!(place, Place::Field(_, f) if f == field);
                !self.program.field(field).is_final && any(&writes_it)
            }
            Op::Elem(Epoch::PRE) => any(&|place| match place {
                Place::Field(_, field) => is_model(field),
                _ => place.object().is_some_and(|array| {
                    self.program.may_overlap(self.terms.ty(array), self.terms.ty(self.terms.arg(term, 0)))
                }),
            }),
            Op::Call(_, Epoch::PRE) | Op::Quoted(_) => self.terms.has(term, Has::HEAP) && any(&|_| true),
            _ => false,
        }
    }

    /// The term inside `\old`, if it is the outermost read that needs one.
    pub fn old_form(&mut self, term: Term, mode: Mode) -> Option<Form> {
        if mode.old || !self.stale.contains(&term) {
            return None;
        }
        let op = self.terms.op(term);
        let is_read =
            op.epoch() == Some(Epoch::PRE) || matches!(op, Op::Param(_) | Op::Quoted(_) | Op::Length);
        if !is_read {
            return None;
        }
        let inside = Mode { old: true, ..mode.strict() };
        let old = form![Primary; "\\old(", Piece::Term(term, inside, Level::Any), ")"];
        if !self.terms.has(term, Has::POST) {
            return Some(old);
        }
        let (Context::Post(frame) | Context::Invariant { frame, .. }) = self.context else { return None };
        self.may_change(term, frame).then(|| self.old_of_new(term, old, mode))
    }

    /// An old read at a new place. `\old` would reach the place too, so `\let` takes its value first.
    fn old_of_new(&mut self, read: Term, old: Form, mode: Mode) -> Form {
        let mut form = old;
        for &arg in self.terms.args(read).iter().rev() {
            if self.terms.has(arg, Has::POST) && self.terms.op(arg) != Op::Result {
                let name = self.printer.name_for(arg, arg);
                self.pinned.insert(arg, name.clone());
                form = self.binding(name, arg, form.at(Level::Any), mode);
            }
        }
        form
    }
}
