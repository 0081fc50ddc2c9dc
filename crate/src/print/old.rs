//! Where `\old` goes: around the reads of the pre-state that the frame may change, and no others.

use super::form::{Form, Level, Mode, Piece, form};
use super::printer::{Clause, Position};
use crate::java::decl::{FieldRole, Purity};
use crate::logic::{Epoch, Has, Op, Term};
use crate::spec::{Frame, Place};
use crate::types::{FieldId, Hierarchy, Ty};

impl Clause<'_, '_> {
    /// Collects the subterms that are, or have in them, something that may have changed since entry.
    pub fn find_stale(&mut self, roots: &[Term]) {
        let (frame, reassigned) = match self.position {
            Position::Post(frame) if !frame.is_nothing() => (frame, &[][..]),
            Position::Invariant { frame, reassigned } => (frame, reassigned),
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
            Op::Call(method, _) if self.program.method(method).marks.purity == Some(Purity::Stateless) => {
                false
            }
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
        let (Position::Post(frame) | Position::Invariant { frame, .. }) = self.position else { return None };
        self.may_change(term, frame).then(|| self.old_of_new(term, old, mode))
    }

    /// A read of the pre-state whose object or index is a value of the post-state. Inside `\old` that value
    /// would be read in the pre-state too, so a `\let` outside names it first.
    fn old_of_new(&mut self, read: Term, old: Form, mode: Mode) -> Form {
        let mut form = old;
        for &arg in self.terms.args(read).iter().rev() {
            // A nested read of the pre-state stays inside the same `\old`, so only its object or index is
            // named.
            if self.stale.contains(&arg) && self.terms.op(arg).epoch() == Some(Epoch::PRE) {
                form = self.old_of_new(arg, form, mode);
            } else if self.is_new(arg) {
                let name = self.printer.name_for(arg, arg);
                self.pinned.insert(arg, name.clone());
                form = self.binding(name, arg, form.at(Level::Any), mode);
            }
        }
        form
    }

    /// Whether the term has something of the post-state in it that `carry_locals` has not named.
    fn is_new(&self, term: Term) -> bool {
        let is_unnamed = |sub: Term| self.terms.has(sub, Has::POST) && !self.carried.contains(&sub);
        let is_source =
            |sub: &Term| self.terms.args(*sub).is_empty() || self.terms.op(*sub).epoch() == Some(Epoch::POST);
        self.terms.subterms(&[term], is_unnamed).iter().any(is_source)
    }

    /// An invariant with `\old(a[i])` in it, for a local `i`, as `(\forall int i1; i1 == i; ...)`.
    ///
    /// At a loop, OpenJML allows neither a local nor a `\let` variable inside `\old`, but does allow a
    /// quantified variable.
    pub fn carry_locals(&mut self, invariant: Term, mut body: Piece) -> Piece {
        let terms = self.terms;
        let Position::Invariant { frame, .. } = self.position else { return body };
        let all = terms.subterms(&[invariant], |_| terms.ty(invariant) == Ty::BOOLEAN);
        let old_reads: Vec<Term> = all.into_iter().filter(|&read| self.may_change(read, frame)).collect();
        for local in terms.subterms(&old_reads, |sub| terms.has(sub, Has::POST)) {
            if matches!(terms.op(local), Op::Local(_) | Op::Count) && terms.ty(local).is_integral() {
                let (name, ty) =
                    (self.printer.name_for(local, local), self.printer.type_name(terms.ty(local)));
                let value = Piece::Term(local, Mode::default(), Level::Any);
                let head = format!("(\\forall {ty} {name}; {name} == ");
                body = form![Primary; head, value, ";", Piece::Gap, body, ")"].at(Level::Any);
                self.pinned.insert(local, name);
                self.carried.push(local);
            }
        }
        body
    }
}
