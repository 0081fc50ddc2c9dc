//! Conversions: numeric ones, boxing, casts, and conversion to a string.

use crate::java::ast::Conversion;
use crate::logic::{Op, Term};
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::trace::Fork;
use crate::types::{Hierarchy, Ty};

impl Executor<'_> {
    fn target_of(&self, conversion: Conversion) -> Ty {
        match conversion {
            Conversion::Numeric(ty)
            | Conversion::Unbox(ty)
            | Conversion::Checked(ty)
            | Conversion::Erasure(ty) => ty,
            Conversion::Box(class) => Ty::class(class),
            Conversion::Text => self.env.program.string(),
        }
    }

    pub(in crate::sp) fn convert_all(
        &mut self,
        conversions: &[Conversion],
        state: State,
        value: Term,
        mut from: Ty,
        span: Span,
    ) -> Values {
        let mut values = vec![(state, value)];
        for &conversion in conversions {
            values = values
                .into_iter()
                .flat_map(|(state, value)| self.convert(conversion, state, value, from, span))
                .collect();
            from = self.target_of(conversion);
        }
        values
    }

    /// Converts a value whose static type is `from`.
    pub(in crate::sp) fn convert(
        &mut self,
        conversion: Conversion,
        mut state: State,
        value: Term,
        from: Ty,
        span: Span,
    ) -> Values {
        let to = self.target_of(conversion);
        let converted = match conversion {
            Conversion::Text => return self.text_conversion(state, value, from, span),
            Conversion::Erasure(_) => return self.inserted_cast(state, value, (to, false), span),
            Conversion::Checked(_) => return Vec::from_iter(self.checked_cast(state, value, to, span)),
            _ if self.terms.ty(value) == Ty::UNKNOWN => {
                state = self.unknown_effects(state, None, span);
                self.terms.hidden(to, true)
            }
            Conversion::Numeric(_) => {
                self.handle_overflow(&mut state, Op::Convert, to, &[value], span);
                self.terms.convert(value, to)
            }
            Conversion::Box(_) => self.terms.make(Op::Boxed, to, &[value]),
            Conversion::Unbox(_) => {
                let unboxed = self.terms.make(Op::Unboxed, to, &[value]);
                return Vec::from_iter(self.check_not_null(state, value, span).map(|state| (state, unboxed)));
            }
        };
        vec![(state, converted)]
    }

    /// A cast that the JVM checks.
    pub(super) fn checked_cast(
        &mut self,
        state: State,
        value: Term,
        to: Ty,
        span: Span,
    ) -> Option<(State, Term)> {
        let (passes, cast) = (self.fits(value, to, span), self.view_as(value, to, false));
        Some((self.check(state, passes, self.env.program.known.class_cast_exception, span)?, cast))
    }

    /// Whether a cast of the value succeeds.
    pub(super) fn fits(&mut self, value: Term, to: Ty, span: Span) -> Term {
        let is_null =
            if self.terms.ty(value).is_reference() { self.terms.is_null(value) } else { Term::FALSE };
        let either = [is_null, self.instance_of(value, to, span)];
        self.terms.or(&either)
    }

    /// `value instanceof ty`, which a caller can evaluate only if it can name the type.
    pub(in crate::sp) fn instance_of(&mut self, value: Term, ty: Ty, span: Span) -> Term {
        let value = self.terms.plain(value);
        if self.terms.ty(value) == Ty::UNKNOWN {
            return self.terms.hidden(Ty::BOOLEAN, false);
        }
        let test = self.terms.instance_of(value, ty);
        if self.terms.op(test) != Op::InstanceOf(ty) || self.terms.is_secret(test) || self.env.can_name(ty) {
            return test;
        }
        self.blame(ReasonKind::Opaque, span, |env| {
            format!("a contract cannot name the type `{}`", env.program.display_type(ty))
        });
        let both = [self.terms.not_null(value), self.terms.hidden(Ty::BOOLEAN, false)];
        self.terms.and(&both)
    }

    /// A value at another type, to which it is known to belong.
    pub(in crate::sp) fn view_as(&mut self, value: Term, ty: Ty, trusted: bool) -> Term {
        let value = self.terms.plain(value);
        if self.terms.ty(value) == Ty::UNKNOWN && ty != Ty::UNKNOWN {
            return self.terms.hidden(ty, true);
        }
        if !ty.is_reference() {
            return value;
        }
        let cast = self.terms.cast(value, ty, trusted);
        if cast == value || self.terms.is_secret(cast) || self.env.can_name(ty) {
            return cast;
        }
        self.terms.hidden(ty, !self.terms.is_non_null(value))
    }

    /// The text that `+` joins. It is "null" also where `toString` returns null.
    pub(super) fn text_conversion(&mut self, state: State, value: Term, from: Ty, span: Span) -> Values {
        self.text(state, value, from, span, false)
    }

    /// `String.valueOf(value)`, which is null where `toString` returns null.
    pub(in crate::sp) fn string_value_of(&mut self, state: State, value: Term, span: Span) -> Values {
        self.text(state, value, Ty::class(self.env.program.known.object), span, true)
    }

    /// For any object but a string or a box, this calls `toString`.
    fn text(&mut self, state: State, value: Term, from: Ty, span: Span, keeps_null: bool) -> Values {
        let string = self.env.program.string();
        let inner = self.terms.uncast(self.terms.plain(value));
        if !from.is_reference() && from != Ty::UNKNOWN {
            return vec![(state, self.terms.text_of(value, from))];
        }
        for view in [value, inner] {
            let ty = self.terms.ty(view);
            if ty == Ty::NULL || self.env.context.is_value_type(ty) {
                let is_there = self.terms.not_null(view);
                let is_text = ty == string && self.reasoner().settled(&state, is_there) == Some(true);
                return vec![(state, if is_text { view } else { self.terms.text_of(view, ty) })];
            }
        }
        let ty = self.terms.ty(value);
        let Some(to_string) =
            self.env.program.jdk_method("java.lang.Object", "toString", &[]).filter(|_| ty != Ty::UNKNOWN)
        else {
            self.blame(ReasonKind::UnknownCall, span, |env| {
                format!("{} may call `toString()`", env.quote(span))
            });
            return vec![(self.unknown_effects(state, None, span), self.terms.hidden(string, keeps_null))];
        };
        let is_null = self.terms.is_null(value);
        let (null, object) = self.fork(state, is_null, span, Fork::Case);
        let mut values = Vec::from_iter(null.map(|state| (state, self.terms.text_of(Term::NULL, string))));
        if let Some(state) = object {
            let method = ty
                .as_class()
                .and_then(|class| self.env.program.dispatch(class, to_string))
                .unwrap_or(to_string);
            values.extend(self.invoke(state, method, Some(value), &[], true, span));
        }
        for (_, text) in values.iter_mut().filter(|_| !keeps_null) {
            *text = self.terms.text_of(*text, string);
        }
        self.merge(values, span).into_iter().collect()
    }
}
