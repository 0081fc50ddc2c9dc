//! Expressions, evaluated from left to right. Each gives the states in which it ends normally.

use crate::java::ast::{Conversion, Expr, ExprKind, LocalId, Unknown};
use crate::java::pollution::is_generic_array;
use crate::logic::{Op, Term};
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::trace::Variable;
use crate::types::{ClassId, Ty};

impl<'c> Executor<'c> {
    pub(in crate::sp) fn eval(&mut self, expr: &'c Expr, mut state: State) -> Values {
        if !self.step() {
            return Vec::new();
        }
        let (span, ty) = (expr.span, expr.ty);
        let value = match &expr.kind {
            ExprKind::Constant(value, spelling) => {
                if let Some(operation) = self.env.program.overflow_in_constant(span) {
                    self.keep_books(|books| books.operation(&mut state, Term::FALSE, operation));
                }
                self.terms.constant_spelled(value.clone(), spelling.clone(), ty)
            }
            ExprKind::Local(local) => self.local(&state, *local),
            ExprKind::This => self.env.this,
            ExprKind::Outer(outer) => self.outer(self.env.this, self.env.method.class, *outer),
            ExprKind::ClassLiteral(class) if self.env.can_name(*class) => {
                self.terms.leaf(Op::ClassLiteral(*class), ty, false)
            }
            // These stand only in the body of a model method.
            ExprKind::Spec(_) => self.reasoner().in_body(&state, expr, None),
            ExprKind::Field { field, .. } if self.env.program.is_model(*field) => {
                self.reasoner().in_body(&state, expr, None)
            }
            ExprKind::ClassLiteral(_) => self.opaque(ty, span),
            ExprKind::Function { bound: None } => self.function(&mut state, ty, span),
            _ => {
                let values = self.compound(expr, state);
                return if self.mode.merge { self.join_values(values, span) } else { values };
            }
        };
        vec![(state, value)]
    }

    fn compound(&mut self, expr: &'c Expr, state: State) -> Values {
        let (span, ty) = (expr.span, expr.ty);
        match &expr.kind {
            ExprKind::Field { .. } | ExprKind::Index { .. } => self.load(expr, state),
            ExprKind::Length(array) => self.then(array, state, |this, state, array| {
                let state = this.check_not_null(state, array, span);
                state.map(|state| (state, this.terms.length(array)))
            }),
            ExprKind::Unary(op, operand) => {
                self.then(operand, state, |this, state, value| Some(this.unary(*op, state, value, span)))
            }
            ExprKind::Chain { first, links } => self.chain(first, links, state),
            ExprKind::Conditional { arms, otherwise } => self.conditional(arms, otherwise, state),
            ExprKind::Assign { target, value } => self.assignment(target, value, state, span),
            ExprKind::Update { target, link, back, yields_old } => {
                self.update(target, (link, back), *yields_old, state, span)
            }
            ExprKind::Convert(Conversion::Erasure(to), operand)
                if is_generic_array(self.env.program, operand) =>
            {
                self.then(operand, state, |this, state, value| {
                    this.inserted_cast(state, value, (*to, true), span)
                })
            }
            ExprKind::Convert(conversion, operand) => self.then(operand, state, |this, state, value| {
                this.convert(*conversion, state, value, operand.ty, span)
            }),
            ExprKind::Matches { value, pattern } => {
                self.then(value, state, |this, state, value| this.matches(pattern, state, value, span))
            }
            ExprKind::Call(call) => self.call_expression(call, state, ty, span),
            ExprKind::New { class, constructor, outer, args } => {
                self.new_object((*class, *constructor), outer.as_deref(), args, state, span)
            }
            ExprKind::NewArray { lengths } => self.new_array(lengths, state, ty, span),
            ExprKind::ArrayOf(elements) => self.array_of(elements, state, ty, span),
            ExprKind::Switch(switch) => self.switch(switch, state, span),
            ExprKind::Function { bound: Some(bound) } => self.then(bound, state, |this, state, object| {
                let mut state = this.check_not_null(state, object, span)?;
                let function = this.function(&mut state, ty, span);
                Some((state, function))
            }),
            ExprKind::Unknown(unknown) => self.unknown(unknown, state, ty, span),
            _ => self.eval(expr, state),
        }
    }

    /// Evaluates an operand, then goes on from each of its values.
    pub(in crate::sp) fn then<Next: IntoIterator<Item = (State, Term)>>(
        &mut self,
        operand: &'c Expr,
        state: State,
        mut next: impl FnMut(&mut Self, State, Term) -> Next,
    ) -> Values {
        let mut values = Vec::new();
        for (state, value) in self.eval(operand, state) {
            values.extend(next(self, state, value));
        }
        values
    }

    /// Evaluates operands in order.
    pub(in crate::sp) fn eval_all(
        &mut self,
        operands: impl IntoIterator<Item = &'c Expr>,
        state: State,
    ) -> Vec<(State, Vec<Term>)> {
        let mut done = vec![(state, Vec::new())];
        for operand in operands {
            for (state, mut earlier) in std::mem::take(&mut done) {
                let mut values = self.eval(operand, state).into_iter().peekable();
                while let Some((state, value)) = values.next() {
                    let mut all =
                        if values.peek().is_some() { earlier.clone() } else { std::mem::take(&mut earlier) };
                    all.push(value);
                    done.push((state, all));
                }
            }
        }
        done
    }

    pub(in crate::sp) fn local(&mut self, state: &State, local: LocalId) -> Term {
        state.get(local).unwrap_or_else(|| self.unknown_local(local))
    }

    /// Any value that the local could hold.
    pub(crate) fn unknown_local(&mut self, local: LocalId) -> Term {
        let ty = self.env.method.locals[local.0 as usize].ty;
        let unknown = self.terms.hidden(ty, self.env.context.nullity.local(self.env.id, local));
        self.trace.unknowns.insert(unknown, Variable::Local(local));
        unknown
    }

    /// The enclosing instance of `object`, which JML can name only for `this`.
    pub(in crate::sp) fn outer(&mut self, object: Term, inner: ClassId, outer: ClassId) -> Term {
        let ty = Ty::class(outer);
        let is_enclosing = matches!(self.terms.op(object), Op::Outer { outer, .. } if outer == inner);
        let is_own = object == self.env.this && inner == self.env.method.class;
        if (is_own || is_enclosing) && !self.env.method.is_constructor && self.env.can_name(ty) {
            self.terms.make(Op::Outer { inner: self.env.method.class, outer }, ty, &[self.env.this])
        } else {
            self.terms.hidden(ty, false)
        }
    }

    /// A lambda may capture any object in scope, so they all escape.
    fn function(&mut self, state: &mut State, ty: Ty, span: Span) -> Term {
        self.escape_all(state);
        self.opaque(ty, span)
    }

    fn opaque(&mut self, ty: Ty, span: Span) -> Term {
        self.blame(ReasonKind::Opaque, span, |env| {
            format!("a contract cannot name the value of {}", env.quote(span))
        });
        let ty = if ty == Ty::UNKNOWN { Ty::class(self.env.program.known.object) } else { ty };
        self.terms.hidden(ty, false)
    }

    fn unknown(&mut self, unknown: &'c Unknown, state: State, ty: Ty, span: Span) -> Values {
        let mut values = Vec::new();
        for (state, operands) in self.eval_all(&unknown.operands, state) {
            let passed = match operands.first().filter(|_| unknown.has_receiver) {
                Some(&receiver) => self.check_not_null(state, receiver, span),
                None => Some(state),
            };
            let Some(mut state) = passed else { continue };
            let is_call = unknown.has_effects && self.env.context.text(span).ends_with(')');
            self.blame(if is_call { ReasonKind::UnknownCall } else { ReasonKind::Unmodelled }, span, |_| {
                unknown.why.clone()
            });
            for operand in operands.into_iter().chain([self.env.this]) {
                self.escape(&mut state, operand);
            }
            if unknown.has_effects {
                state = self.unknown_effects(state, None, span);
            }
            let is_new = unknown.is_new && ty.as_class().is_some();
            let value = if is_new { self.fresh(ty, true, None) } else { self.terms.hidden(ty, true) };
            if is_new {
                self.begin_object(&mut state, value, false);
                self.escape(&mut state, value);
            }
            values.push((state, value));
        }
        values
    }
}
