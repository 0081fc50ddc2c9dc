//! Expressions: the dispatch, operators and assignments.

use super::Checker;
use crate::java::ast::{BinaryOp, Expr, ExprKind, Spelling, UnaryOp};
use crate::java::check::operators::{self, is_logical};
use crate::java::check::typed::{Effects, Qualifier, Typed, integer, without_erasure};
use crate::java::check::{assignments, conditionals, literals};
use crate::java::generic::Type;
use crate::limits::reading::MAX_TYPE_CHANGES_PER_CHAIN;
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written, TypeRef};
use crate::types::{Constant, Ty};

impl<'a> Checker<'a, '_> {
    /// `target` is the type that the context wants, where that can change the meaning. It is unknown for
    /// an argument.
    pub fn expr(&mut self, written: &syntax::Expr<'a>, target: Option<&Type>) -> Typed {
        let span = written.span;
        match &written.kind {
            Written::Literal(text) => literals::literal(&mut self.typer, text, false, span),
            Written::Name(name) => self.names().variable(name, span),
            Written::This(class) => self.names().this(class.as_deref(), span),
            Written::Super(_) => {
                self.typer.error("`super` needs a `.` and a name after it.".to_owned(), span)
            }
            Written::Select(object, name) => self.select(object, name, span),
            Written::Index(array, index) => self.index(array, index, span),
            Written::Unary(op, operand) => self.unary(*op, operand, span),
            Written::Chain(first, links) => self.chain(first, links, span),
            Written::Conditional(arms, otherwise) => self.conditional(arms, otherwise, target, span),
            Written::Assign(target, None, value) => self.assignment(target, value, span),
            Written::Assign(target, Some(op), value) => self.compound_assignment(target, *op, value, span),
            Written::Step { target, op, is_postfix } => self.step(target, *op, *is_postfix, span),
            Written::Cast(types, value) => self.written_cast(types, value, span),
            Written::InstanceOf(value, pattern) => self.instance_of(value, pattern, span),
            Written::Call(call) => self.call(call, span),
            Written::New(new) => self.new_object(new, span),
            Written::NewArray(ty, lengths) => self.new_array(ty, lengths, span),
            Written::ArrayOf(ty, values) => self.array_of(ty.as_deref(), values, target, span),
            Written::ClassLiteral(ty) => literals::class_literal(&mut self.typer, ty, span),
            Written::Switch(switch) => self.switch_expression(switch, target, span),
            Written::Lambda(params, body) => self.lambda(params, body, span),
            Written::Reference(head, name) => self.method_reference(head.as_deref(), name, span),
            Written::Spec(spec) => self.spec_expr(spec, span),
            Written::Unreadable(why) => self.unreadable(why, span),
        }
    }

    fn unreadable(&self, why: &str, span: Span) -> Typed {
        Typed { may_be_constant: true, ..self.typer.unknown(why.to_owned(), Vec::new(), Effects::Any, span) }
    }

    /// An expression that must have a value.
    pub fn value(&mut self, written: &syntax::Expr<'a>) -> Typed {
        self.value_for(written, None)
    }

    pub fn value_for(&mut self, written: &syntax::Expr<'a>, target: Option<&Type>) -> Typed {
        let value = self.expr(written, target);
        if value.erased() == Ty::VOID { self.void_value(written.span) } else { value }
    }

    fn void_value(&mut self, span: Span) -> Typed {
        self.typer.error("This method is `void`, so its call has no value.".to_owned(), span)
    }

    /// An expression in an assignment context (JLS 5.2).
    pub fn assigned(&mut self, written: &syntax::Expr<'a>, target: &Type) -> Expr {
        let value = self.value_for(written, Some(target));
        self.typer.assign(value, target)
    }

    pub fn condition(&mut self, written: &syntax::Expr<'a>) -> Expr {
        self.assigned(written, &Ty::BOOLEAN.into())
    }

    pub fn qualifier(&mut self, written: &syntax::Expr<'a>) -> Qualifier {
        match &written.kind {
            Written::Name(name) => self.names().first_name(name, written.span),
            Written::Select(object, name) => {
                let object = self.qualifier(object);
                self.names().next_name(object, name, written.span)
            }
            Written::Super(class) => self.names().super_object(class.as_deref(), written.span),
            _ => Qualifier::Value(self.value(written)),
        }
    }

    /// `object.name` as a variable.
    fn select(&mut self, object: &syntax::Expr<'a>, name: &'a str, span: Span) -> Typed {
        let object = self.qualifier(object);
        self.names().select_from(object, name, span)
    }

    fn index(&mut self, array: &syntax::Expr<'a>, index: &syntax::Expr<'a>, span: Span) -> Typed {
        let array = self.value(array);
        let index = self.assigned(index, &Ty::INT.into());
        operators::element(&mut self.typer, array, index, span)
    }

    fn unary(&mut self, op: Option<UnaryOp>, written: &syntax::Expr<'a>, span: Span) -> Typed {
        match (op, &written.kind) {
            (Some(UnaryOp::Neg), Written::Literal(text))
                if text.starts_with(|c: char| c.is_ascii_digit()) =>
            {
                literals::negative_literal(&mut self.typer, text, span)
            }
            _ => {
                let operand = self.value(written);
                operators::apply_unary(&mut self.typer, op, operand, span)
            }
        }
    }

    fn chain(
        &mut self,
        first: &syntax::Expr<'a>,
        links: &[(BinaryOp, syntax::Expr<'a>)],
        span: Span,
    ) -> Typed {
        let test = links.first().and_then(|(op, second)| self.class_test(first, *op, second));
        let done = usize::from(test.is_some());
        let mut left = test.unwrap_or_else(|| self.value(first));
        let (scope, mut breaks) = (self.locals.mark(), 0);
        for (index, (op, written)) in links.iter().enumerate().skip(done) {
            self.locals.leave(scope);
            if is_logical(*op) {
                self.locals.enter_bindings(&left.expr, *op != BinaryOp::Or);
            }
            let right = self.value(written);
            let was_chain = matches!(left.expr.kind, ExprKind::Chain { .. });
            left = operators::binary(&mut self.typer, left, *op, right, index > 0);
            breaks += usize::from(was_chain && matches!(left.expr.kind, ExprKind::Unknown(_)));
            if breaks > MAX_TYPE_CHANGES_PER_CHAIN {
                left = conditionals::refuse_type_changes(&mut self.typer, span);
            }
        }
        self.locals.leave(scope);
        left.expr.span = span;
        operators::as_interned(&self.typer, left)
    }

    fn conditional(
        &mut self,
        written: &[(syntax::Expr<'a>, syntax::Expr<'a>)],
        otherwise: &syntax::Expr<'a>,
        target: Option<&Type>,
        span: Span,
    ) -> Typed {
        let scope = self.locals.mark();
        let mut arms = Vec::with_capacity(written.len());
        for (condition, value) in written {
            let condition = self.value(condition);
            let may_be_constant = condition.may_be_constant;
            let condition = self.typer.assign(condition, &Ty::BOOLEAN.into());
            let arm = self.locals.mark();
            self.locals.enter_bindings(&condition, true);
            let value = self.value(value);
            self.locals.leave(arm);
            self.locals.enter_bindings(&condition, false);
            arms.push((condition, may_be_constant, value));
        }
        let otherwise = self.value(otherwise);
        self.locals.leave(scope);
        conditionals::join_arms(&mut self.typer, arms, otherwise, target, span)
    }

    fn written_cast(&mut self, types: &[TypeRef], written: &syntax::Expr<'a>, span: Span) -> Typed {
        let mut value = self.value(written);
        let exact = integer(&value.expr);
        for ty in types {
            let target = self.typer.resolve(ty);
            value = self.typer.cast(value, target);
        }
        self.typer.note_if_wrapped((&value.expr, span), exact);
        if types.len() > 1 {
            value.ty = Type::vague(value.erased());
        }
        value.expr.span = span;
        value
    }

    /// A variable that is written. Its type is the one that generics give it, with no cast around it.
    fn place(&mut self, written: &syntax::Expr<'a>) -> Typed {
        let mut place = self.value(written);
        place.expr = without_erasure(place.expr);
        let is_named = matches!(written.kind, Written::Name(_) | Written::Select(..) | Written::Index(..));
        let message = match (&place.expr.kind, &written.kind) {
            (ExprKind::Unknown(_), Written::Name(name) | Written::Select(_, name)) => {
                self.typer.unresolved.writes.insert(name);
                return place;
            }
            (ExprKind::Constant(..) | ExprKind::Length(_), _) if is_named => {
                "This is final, so it cannot be changed."
            }
            (&ExprKind::Field { field, .. }, _)
                if is_named && assignments::is_read_only(&self.typer, field) =>
            {
                "This field is final, so only a constructor or an initialiser can set it."
            }
            _ if is_named => return place,
            _ => "Only a variable, a field or an array element can be changed.",
        };
        self.typer.error(message.to_owned(), written.span)
    }

    fn assignment(&mut self, target: &syntax::Expr<'a>, value: &syntax::Expr<'a>, span: Span) -> Typed {
        let target = self.place(target);
        let value = self.value_for(value, Some(&target.ty));
        assignments::store(&mut self.typer, target, value, span)
    }

    fn compound_assignment(
        &mut self,
        target: &syntax::Expr<'a>,
        op: BinaryOp,
        value: &syntax::Expr<'a>,
        span: Span,
    ) -> Typed {
        let (target, value) = (self.place(target), self.value(value));
        assignments::update(&mut self.typer, target, op, value, false, span)
    }

    fn step(&mut self, target: &syntax::Expr<'a>, op: BinaryOp, is_postfix: bool, span: Span) -> Typed {
        let target = self.place(target);
        if target.erased() == self.types().string() {
            self.typer.findings.mismatch("`++` and `--` apply only to numbers.".to_owned(), span);
        }
        let one = Typed::new(ExprKind::Constant(Constant::Int(1), Spelling::Plain), Ty::INT.into(), span);
        assignments::update(&mut self.typer, target, op, one, is_postfix, span)
    }
}
