//! The values of fields, elements and pure methods in a state.

use std::rc::Rc;

use super::Reasoner;
use crate::java::decl::{FieldRole, Origin};
use crate::logic::{Epoch, Has, Memo, Op, Rewriter, Term};
use crate::sp::State;
use crate::sp::condition::ConditionId;
use crate::sp::heap::Change;
use crate::sp::trace::Variable;
use crate::spec::Place;
use crate::types::{MethodId, Ty};

/// A read that may meet what an earlier iteration of a loop wrote.
#[derive(Clone)]
pub(crate) enum ElementRead {
    /// `condition` holds where it is made.
    Element { array: Term, index: Term, condition: ConditionId },
    /// A pure method, which may read any element that it can reach.
    Any { spared: Rc<[Term]> },
}

impl Reasoner<'_, '_> {
    /// The value of a field or an element.
    pub(crate) fn read(&mut self, state: &State, place: Place) -> Term {
        let (heap, place) = (state.heap, place.map(|term| self.terms.plain(term)));
        if let (Some(reads), Place::Elem { array, index }) = (&mut self.element_reads, place) {
            reads.push(ElementRead::Element { array, index, condition: state.condition });
        }
        let Place::Field(object, field) = place else { return self.heap.read(self.terms, heap, place) };
        let declared = self.env.program.field(field);
        if let FieldRole::EnumConstant(_) = declared.role
            && self.env.can_name(declared.ty)
        {
            return self.terms.leaf(Op::Unique(field), declared.ty, false);
        }
        if !self.env.can_read(self.terms, object, field) {
            return self.terms.hidden(declared.ty, self.env.context.nullity.field(field));
        }
        let value = self.heap.read(self.terms, heap, place);
        if object.is_some()
            && self.terms.is_non_null(value)
            && self.terms.has(value, Has::HEAP) | declared.is_final
        {
            self.relies_on.insert(field);
        }
        value
    }

    /// A pure method as a function of the state. It may read anything that its arguments lead to, so after a
    /// write it may give another value, unless it cannot reach the written object.
    pub(crate) fn call_function(&mut self, state: &State, method: MethodId, args: &[Term]) -> Term {
        let is_passed = |object: Term| {
            args.iter().any(|&arg| self.terms.has(arg, Has::FRESH) && self.terms.arms(arg).contains(&object))
        };
        // The size of a new JDK collection changes only by a write to that collection.
        let is_own_size = match args {
            &[receiver] => {
                self.terms
                    .world
                    .function(method)
                    .library
                    .is_some_and(|(_, name)| ["size", "isEmpty"].contains(&name))
                    && self
                        .terms
                        .exact_class(receiver)
                        .and_then(Ty::as_class)
                        .is_some_and(|class| self.env.program.class(class).origin == Origin::Jdk)
                    && matches!(self.terms.op(self.terms.uncast(receiver)), Op::Fresh { .. })
            }
            _ => false,
        };
        // The written object may be a choice between several, and none of them may matter to the call.
        let is_apart = |object: Term| {
            self.terms.arms(object).into_iter().all(|arm| {
                let is_other = is_own_size && !self.terms.has(arm, Has::HIDDEN);
                !is_passed(arm) && (is_other || state.private_objects().any(|own| own == arm))
            })
        };
        let is_stateless = self.terms.world.function(method).stateless;
        let mut at = self.heap.entry(state.heap);
        while let Some(entry) = at.filter(|_| !is_stateless) {
            match entry.change {
                Change::Allocate { object, .. } if !is_passed(object) => {}
                Change::Write { place, .. } | Change::Fill { place, .. }
                    if place.object().map_or(is_own_size, is_apart) => {}
                _ => break,
            }
            at = self.heap.entry(entry.parent);
        }
        let epoch = at.map_or(Epoch::PRE, |entry| entry.epoch);
        let private: Vec<Term> = state.private_objects().filter(|&object| !is_passed(object)).collect();
        if let Some(reads) = self.element_reads.as_mut().filter(|_| !is_stateless) {
            reads.push(ElementRead::Any { spared: private.into() });
        }
        self.name_call(method, args, epoch)
    }

    /// What the read `op(args)` gives in a state, whatever epoch `op` has.
    pub(crate) fn read_in(&mut self, state: &State, op: Op, args: &[Term]) -> Option<Term> {
        let value = match op {
            Op::Field(field, _) => self.read(state, Place::Field(Some(args[0]), field)),
            Op::Static(field, _) => self.read(state, Place::Field(None, field)),
            Op::Elem(_) => self.read(state, Place::Elem { array: args[0], index: args[1] }),
            Op::Call(method, _) => self.call_function(state, method, args),
            _ => return None,
        };
        Some(self.terms.plain(value))
    }

    pub(crate) fn is_fresh(&mut self, object: Term) -> Term {
        let object = self.terms.uncast(object);
        match self.terms.op(object) {
            Op::Fresh { .. } => Term::TRUE,
            Op::Ite if self.terms.chooses_fresh(object) => {
                let [then, otherwise] = [1, 2].map(|arm| self.is_fresh(self.terms.arg(object, arm)));
                self.terms.ite(self.terms.arg(object, 0), then, otherwise)
            }
            _ if !self.terms.is_secret(object) && !self.terms.is_by_value(object) => Term::FALSE,
            _ => self.terms.hidden(Ty::BOOLEAN, false),
        }
    }

    /// A clause about the post-state, as it reads in `state`. `memo` gives `\result` and the like.
    pub(crate) fn instantiate(&mut self, state: &State, clause: Term, memo: &mut Memo) -> Term {
        self.rewrite(clause, memo, &mut |this, term, args| match this.terms.op(term) {
            Op::IsFresh => Some(this.is_fresh(args[0])),
            Op::Local(local) => state.locals[local as usize].map(|value| this.terms.plain(value)),
            op if op.epoch() == Some(Epoch::POST) => this.read_in(state, op, args),
            _ => None,
        })
    }

    /// The value of a local, a field or an element. Nothing is known of a local that is not assigned.
    pub(crate) fn value_of(&mut self, state: &State, variable: Variable) -> Term {
        let value = match variable {
            Variable::Local(local) => state
                .get(local)
                .unwrap_or_else(|| self.terms.hidden(self.env.method.locals[local.0 as usize].ty, true)),
            Variable::Place(place) => self.read(state, place),
        };
        self.terms.plain(value)
    }
}
