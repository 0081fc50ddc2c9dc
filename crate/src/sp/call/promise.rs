//! A case that is a list of clauses: the call forgets the frame and assumes the postcondition.
//!
//! A clause that gives a location its value, such as `f == \old(f) + 1`, becomes a write of that value,
//! so that the caller's contract can name it.

use super::Hypothesis;
use super::apply::Binding;
use crate::java::decl::{Body, FieldRole, Origin, Purity};
use crate::logic::{Binder, Epoch, Has, Memo, Op, Term};
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::heap::Change;
use crate::sp::state::Jump;
use crate::sp::trace::{Fork, Knowledge};
use crate::spec::{Frame, Place, Rest, Signal};
use crate::types::{Hierarchy, Ty};

impl Executor<'_> {
    /// Gives the state after a normal return, if there can be one. `rest` is already translated.
    pub(super) fn keep_promise(
        &mut self,
        binding: &Binding<'_>,
        mut state: State,
        rest: &Rest,
    ) -> Option<(State, Term)> {
        let span = binding.site.span;
        let ways_out = usize::from(rest.ensures.is_some()) + rest.signals.len() + usize::from(rest.diverges);
        if ways_out > 1 {
            self.blame_callee(binding);
        }
        self.let_operands_escape(binding, &mut state, rest);
        let mut remaining = Some(state);
        let mut take = |this: &mut Self, is_last: bool| {
            let state = remaining.take()?;
            if is_last {
                return Some(state);
            }
            let (others, taken) = this.either(state, span, Fork::Outcome);
            remaining = Some(others);
            Some(taken)
        };
        if rest.diverges {
            let state = take(self, ways_out == 1)?;
            self.jumps.push((state, Jump::Diverge));
        }
        // Unknown code may also throw an `Error`, so one unknown exception stands for all its classes.
        let is_unbounded =
            rest.frame == Frame::Everything && (ways_out > 1 || binding.by == Knowledge::Inferred);
        let groups: Vec<_> = rest.signals.chunks(if is_unbounded { usize::MAX } else { 1 }).collect();
        for (index, signals) in groups.iter().enumerate() {
            let mut state = take(self, rest.ensures.is_none() && index + 1 == groups.len())?;
            self.establish(
                binding,
                &mut state,
                &rest.frame,
                if is_unbounded { &[] } else { &signals[0].facts },
                false,
            );
            self.note_call(binding, &mut state, None);
            if is_unbounded {
                self.throw_unknown(state, signals.iter().map(|signal| signal.class).collect(), span);
            } else if self.throws_new_exception(binding, &signals[0]) {
                self.throw_fresh(state, signals[0].class, false, span);
            } else {
                let exception = self.terms.hidden(Ty::class(signals[0].class), false);
                self.throw(state, exception, span);
            }
        }
        let mut state = take(self, true)?;
        let result = self.establish(binding, &mut state, &rest.frame, rest.ensures.as_ref()?, true);
        self.note_call(binding, &mut state, Some(result));
        Some((state, result))
    }

    /// Whether the exception is certainly a new object, and not one that the caller can reach. An exact
    /// contract names the exception unless it is new.
    fn throws_new_exception(&self, binding: &Binding<'_>, signal: &Signal) -> bool {
        let is_named = signal.facts.iter().any(|&fact| self.terms.has(fact, Has::HIDDEN));
        binding.by == Knowledge::Library || binding.summary.is_exact && !is_named
    }

    /// Lets the operands escape, unless the callee writes nothing and returns nothing that could refer to
    /// them.
    fn let_operands_escape(&mut self, binding: &Binding<'_>, state: &mut State, rest: &Rest) {
        let callee = self.env.program.method(binding.site.method);
        let stated = rest.ensures.as_ref().and_then(|ensures| self.value_of(ensures, binding.result));
        let is_operand =
            stated.is_some_and(|result| binding.site.operands().contains(&self.terms.uncast(result)));
        let gives_object =
            callee.returns.is_reference() && !self.env.context.is_value_type(callee.returns) && !is_operand;
        let only_reads = rest.frame.is_nothing() && !callee.is_constructor;
        if gives_object || !only_reads {
            for &arg in binding.site.args {
                self.escape(state, arg);
            }
        }
        let stays = only_reads || (binding.by == Knowledge::Library && rest.frame != Frame::Everything);
        if let Some(receiver) = binding.site.receiver.filter(|_| gives_object || !stays) {
            self.escape(state, receiver);
        }
    }

    /// Changes the state so that the clauses hold in it, and gives the result.
    fn establish(
        &mut self,
        binding: &Binding<'_>,
        state: &mut State,
        frame: &Frame,
        clauses: &[Term],
        returns: bool,
    ) -> Term {
        let mut clauses: Vec<Term> =
            clauses.iter().flat_map(|&clause| self.terms.conjuncts(clause)).collect();
        // A callee that writes may have stored its new result, so that exists before anything is forgotten.
        let fresh = self.fresh_result(binding, state, &clauses);
        if let Some(object) = fresh.filter(|_| !frame.is_nothing()) {
            self.escape(state, object);
        }
        let mut places = self.constructed_fields(binding);
        match frame {
            Frame::Only(frame) => places.extend(frame),
            Frame::Everything => {
                self.blame_callee(binding);
                self.forget(state, None);
            }
        }
        for clause in &mut clauses {
            *clause =
                fresh.map_or(*clause, |object| self.terms.substitute(*clause, &[(binding.result, object)]));
        }
        if !self.set_places(state, &places, &clauses, fresh) && returns {
            self.blame_callee(binding);
        }
        let result = match fresh {
            Some(object) => object,
            None if returns => self.result_of(binding, state, &clauses),
            None => Term::NULL,
        };
        let mut memo = Memo::from_iter([(binding.result, result)]);
        for clause in clauses {
            let fact = self.reasoner().instantiate(state, clause, &mut memo);
            self.assume(state, fact);
        }
        result
    }

    /// Gives the places the values that the clauses state. Tells whether each got one.
    fn set_places(
        &mut self,
        state: &mut State,
        places: &[Place],
        clauses: &[Term],
        fresh: Option<Term>,
    ) -> bool {
        let filled: Vec<Option<Term>> = clauses.iter().map(|&clause| self.fills(clause)).collect();
        let mut is_complete = fresh.is_none() || filled.contains(&fresh);
        let mut writes = Vec::new();
        // Every unknown place is forgotten before any is written, since two of them may be one.
        for &place in places {
            let target = place.read(&mut self.terms, Epoch::POST);
            match target.and_then(|target| self.known_value_of(clauses, target)) {
                Some(value) => writes.push((place, value)),
                None => {
                    is_complete &= target.is_none() && filled.contains(&place.object());
                    self.forget_place(state, place);
                }
            }
        }
        for (place, value) in writes {
            self.write(state, place, value);
        }
        let ranges =
            places.iter().copied().filter(|place| matches!(place, Place::Slice { .. } | Place::Elements(_)));
        for place in ranges.chain(fresh.map(Place::Elements)) {
            for (&clause, _) in clauses.iter().zip(&filled).filter(|(_, array)| **array == place.object()) {
                self.fill_as_stated(state, clause, place);
            }
        }
        is_complete
    }

    /// A constructor may set the fields of its object, whatever its frame.
    fn constructed_fields(&self, binding: &Binding<'_>) -> Vec<Place> {
        let callee = self.env.program.method(binding.site.method);
        if !callee.is_constructor {
            return Vec::new();
        }
        let is_followed =
            |&field: &_| matches!(self.env.program.field(field).role, FieldRole::Model(Some(_)));
        let models = self.env.program.class(callee.class).fields.iter().copied().filter(is_followed);
        let stored = self
            .env
            .program
            .instance_fields(callee.class)
            .into_iter()
            .filter(|&field| self.env.program.field(field).origin != Origin::Jdk);
        models.chain(stored).map(|field| Place::Field(binding.site.receiver, field)).collect()
    }

    fn fresh_result(&mut self, binding: &Binding<'_>, state: &mut State, clauses: &[Term]) -> Option<Term> {
        let ty = self.terms.ty(binding.result);
        if !ty.is_reference()
            || !clauses.contains(&self.terms.make(Op::IsFresh, Ty::BOOLEAN, &[binding.result]))
        {
            return None;
        }
        let length = (ty.dims > 0).then(|| {
            let target = self.terms.length(binding.result);
            self.known_value_of(clauses, target).unwrap_or_else(|| {
                let unknown = self.terms.hidden(ty, false);
                self.terms.length(unknown)
            })
        });
        let object = self.fresh(ty, false, length);
        self.begin_object(state, object, false);
        Some(object)
    }

    /// `value_of`, where the pre-state alone gives the value.
    fn known_value_of(&mut self, clauses: &[Term], target: Term) -> Option<Term> {
        self.value_of(clauses, target).filter(|&value| !self.terms.has(value, Has::POST | Has::VAR))
    }

    /// The value that some clause says that `target` has.
    fn value_of(&mut self, clauses: &[Term], target: Term) -> Option<Term> {
        let ty = self.terms.ty(target);
        let views = [target, if ty.is_integral() { self.terms.big(target) } else { target }];
        clauses.iter().find_map(|&clause| {
            let (atom, holds) = self.terms.literal(clause);
            if atom == target {
                return Some(self.terms.boolean(holds));
            }
            let (op, &[left, right]) = (self.terms.op(clause), self.terms.args(clause)) else { return None };
            let value =
                if views.contains(&left) { right } else { Some(left).filter(|_| views.contains(&right))? };
            match op {
                _ if self.terms.mentions(value, &[target]) => None,
                Op::Eq if ty.is_integral() => Some(self.terms.convert(value, ty)),
                // Two floats can be `==` and differ in the sign of zero.
                Op::Eq if !ty.is_floating() => Some(self.view_as(value, ty, true)),
                Op::Same => Some(value),
                Op::Equals if self.terms.is_by_value(value) => Some(value),
                // The JDK table says this only of strings that are not null.
                Op::Equals if ty == self.env.program.string() => Some(self.terms.text_of(value, ty)),
                _ => None,
            }
        })
    }

    /// The array `a`, if the clause is `(\forall int k; ...; a[k] == E)`.
    fn fills(&self, clause: Term) -> Option<Term> {
        let Op::Quantified(Binder::Forall, height) = self.terms.op(clause) else { return None };
        let &[from, to, filter, body] = self.terms.args(clause) else { return None };
        let (op @ (Op::Eq | Op::Same), &[element, value]) = (self.terms.op(body), self.terms.args(body))
        else {
            return None;
        };
        let (Op::Elem(Epoch::POST), &[array, index]) = (self.terms.op(element), self.terms.args(element))
        else {
            return None;
        };
        let is_defining = self.terms.op(index) == Op::Bound(height)
            && (op == Op::Same || !self.terms.ty(value).is_floating());
        let is_known =
            [from, to, filter, value].iter().all(|&part| !self.terms.has(part, Has::POST | Has::VAR));
        (is_defining && is_known && self.terms.ty(value).promoted() != Ty::BIG).then_some(array)
    }

    fn fill_as_stated(&mut self, state: &mut State, clause: Term, place: Place) {
        let (index, parts) = self.terms.open(clause);
        let &[_, value] = self.terms.args(parts.body) else { return };
        let both = [self.terms.within(parts.from, index, parts.to), parts.filter];
        let when = self.terms.and(&both);
        self.escape(state, value);
        self.change(state, Change::Fill { place, index, when, value });
    }

    /// The result: the call itself where contracts can name it, else the value in the clauses, else a hidden
    /// value.
    fn result_of(&mut self, binding: &Binding<'_>, state: &State, clauses: &[Term]) -> Term {
        let (site, callee) = (binding.site, self.env.program.method(binding.site.method));
        if callee.returns == Ty::VOID {
            return Term::NULL;
        }
        let is_function = match callee.marks.purity {
            _ if binding.by == Knowledge::Recursion => self.mode.recursion == Some(Hypothesis::Function),
            _ if callee.origin == Origin::Jdk => callee.marks.purity > Some(Purity::Pure),
            purity => {
                purity.is_some() && matches!(callee.body, Body::Absent) && !callee.returns.is_reference()
            }
        };
        let call = is_function.then(|| self.reasoner().call_function(state, site.method, &site.operands()));
        let stated = self
            .value_of(clauses, binding.result)
            .map(|value| self.reasoner().instantiate(state, value, &mut Memo::default()));
        let is_object = callee.returns.is_reference() && !self.env.context.is_value_type(callee.returns);
        let is_computed = stated.is_some_and(|value| self.terms.as_constant(value).is_some());
        let prefers_call =
            |call: &Term| stated.is_none() || !(self.terms.is_secret(*call) || is_object || is_computed);
        let value = call.filter(prefers_call).or(stated);
        let value = value.unwrap_or_else(|| {
            self.terms.hidden(callee.returns, self.env.context.nullity.result(site.method))
        });
        if self.terms.has(value, Has::HIDDEN)
            && !site.operands().iter().any(|&operand| self.terms.has(operand, Has::HIDDEN))
        {
            self.blame_callee(binding);
        }
        value
    }
}
