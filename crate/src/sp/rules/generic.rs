//! The casts that javac inserts for generics: where a generic value is used, and in bridge methods.

use crate::java::pollution::is_certainly_cast;
use crate::logic::Term;
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::trace::Fork;
use crate::types::{Hierarchy, MethodId, Ty};

impl Executor<'_> {
    /// The inserted cast of a generic value to `to`.
    pub(super) fn inserted_cast(
        &mut self,
        state: State,
        value: Term,
        (to, is_suspect): (Ty, bool),
        span: Span,
    ) -> Values {
        if !is_suspect && !self.may_be_polluted(value, to) {
            return vec![(state, self.view_as(value, to, true))];
        }
        if is_certainly_cast(self.env.program, self.env.method, span, to) {
            return Vec::from_iter(self.checked_cast(state, value, to, span));
        }
        let (fits, exception) = (self.fits(value, to, span), self.env.program.known.class_cast_exception);
        let (passed, failed) = self.fork(state, fits, span, Fork::Check(exception));
        let mut values = Vec::from_iter(passed.map(|state| (state, self.view_as(value, to, false))));
        if let Some(mut state) = failed {
            self.blame(ReasonKind::Unmodelled, span, |env| {
                format!("{} may not have its generic type, and javac may or may not cast it", env.quote(span))
            });
            self.escape(&mut state, value);
            // Without a cast the value goes on, and is not of the type `to`.
            values.push((self.unknown_effects(state, None, span), self.terms.hidden(Ty::UNKNOWN, true)));
        }
        values
    }

    /// A call that reaches an override with narrower parameters goes through a bridge method, which casts the
    /// arguments. Gives the state in which they all pass.
    pub(in crate::sp) fn bridge(
        &mut self,
        mut state: State,
        target: MethodId,
        args: &mut [Term],
        span: Span,
    ) -> Option<State> {
        for (arg, ty) in args.iter_mut().zip(self.env.program.parameter_types(target)) {
            if ty.is_reference() && self.may_be_polluted(*arg, ty) {
                (state, *arg) = self.checked_cast(state, *arg, ty, span)?;
            }
        }
        Some(state)
    }

    /// Whether the bridge to some override in the sources may reject an argument, before the override runs.
    pub(in crate::sp) fn may_fail_in_bridge(&self, method: MethodId, args: &[Term]) -> bool {
        let program = self.env.program;
        program.overriders(method).iter().any(|&target| {
            let mut casts = args.iter().zip(program.parameter_types(target));
            casts.any(|(&arg, ty)| ty.is_reference() && self.may_be_polluted(arg, ty))
        })
    }

    fn may_be_polluted(&self, value: Term, ty: Ty) -> bool {
        let (program, value) = (self.env.program, self.terms.plain(value));
        let cannot_fit = |&arm: &Term| arm != Term::NULL && !program.may_overlap(self.terms.ty(arm), ty);
        self.terms.ty(value) != Ty::UNKNOWN
            && !program.is_subtype(self.terms.ty(value), ty)
            && (self.env.context.pollution.may_pollute(self.env.id)
                || self.terms.arms(value).iter().any(cannot_fit))
    }
}
