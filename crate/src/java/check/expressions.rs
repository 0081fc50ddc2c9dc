//! The dispatch over expressions, and those that need few rules.

use super::{Checker, Effects, Typed};
use crate::java::ast::{Expr, ExprKind, Spelling, UnaryOp};
use crate::java::generic::Type;
use crate::java::literal;
use crate::source::Span;
use crate::syntax::{self, ExprKind as Written, TypeRef};
use crate::types::{Constant, Ty};

impl<'a> Checker<'a, '_> {
    /// `target` is the type that the context wants, where that can change the meaning. It is unknown for
    /// an argument.
    pub(super) fn expr(&mut self, written: &syntax::Expr<'a>, target: Option<&Type>) -> Typed {
        let span = written.span;
        match &written.kind {
            Written::Literal(text) => self.literal(text, false, span),
            Written::Name(name) => self.variable(name, span),
            Written::This(class) => self.this(class.as_deref(), span),
            Written::Super(_) => self.error("`super` needs a `.` and a name after it.".to_owned(), span),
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
            Written::ClassLiteral(ty) => self.class_literal(ty, span),
            Written::Switch(switch) => self.switch_expression(switch, target, span),
            Written::Lambda(params, body) => self.lambda(params, body, span),
            Written::Reference(head, name) => self.method_reference(head.as_deref(), name, span),
            Written::Spec(spec) => self.spec_expr(spec, span),
            Written::Unreadable(why) => self.unreadable(why, span),
        }
    }

    fn unreadable(&self, why: &str, span: Span) -> Typed {
        Typed { may_be_constant: true, ..self.unknown(why.to_owned(), Vec::new(), Effects::Any, span) }
    }

    /// An expression that must have a value.
    pub(super) fn value(&mut self, written: &syntax::Expr<'a>) -> Typed {
        self.value_for(written, None)
    }

    pub(super) fn value_for(&mut self, written: &syntax::Expr<'a>, target: Option<&Type>) -> Typed {
        let value = self.expr(written, target);
        if value.erased() == Ty::VOID { self.void_value(written.span) } else { value }
    }

    fn void_value(&mut self, span: Span) -> Typed {
        self.error("This method is `void`, so its call has no value.".to_owned(), span)
    }

    /// An expression in an assignment context (JLS 5.2).
    pub(super) fn assigned(&mut self, written: &syntax::Expr<'a>, target: &Type) -> Expr {
        let value = self.value_for(written, Some(target));
        self.assign(value, target)
    }

    pub(super) fn condition(&mut self, written: &syntax::Expr<'a>) -> Expr {
        self.assigned(written, &Ty::BOOLEAN.into())
    }

    fn literal(&mut self, text: &str, is_negated: bool, span: Span) -> Typed {
        let read = match text.starts_with('"') {
            true => literal::string(text).map(|units| (Constant::Text(units.into()), self.string())),
            false => literal::value(text, is_negated),
        };
        match read {
            Ok((value, ty)) => Typed::new(ExprKind::Constant(value, spelling_of(text)), ty.into(), span),
            Err(message) => self.error(message, span),
        }
    }

    fn unary(&mut self, op: Option<UnaryOp>, written: &syntax::Expr<'a>, span: Span) -> Typed {
        match (op, &written.kind) {
            (Some(UnaryOp::Neg), Written::Literal(text))
                if text.starts_with(|c: char| c.is_ascii_digit()) =>
            {
                self.negative_literal(text, span)
            }
            _ => {
                let operand = self.value(written);
                self.apply_unary(op, operand, span)
            }
        }
    }

    /// `-1` and `-0x80` are each one constant.
    fn negative_literal(&mut self, text: &str, span: Span) -> Typed {
        let mut number = self.literal(text, true, span);
        if let ExprKind::Constant(value, spelling) = &mut number.expr.kind {
            let was_negative = matches!(*value, Constant::Int(n) if n < 0);
            *value = UnaryOp::Neg.fold(value, number.ty.erased).unwrap_or(Constant::Null);
            *spelling = match spelling {
                Spelling::Literal(text) if !was_negative => Spelling::Literal(format!("-{text}").into()),
                _ => Spelling::Plain,
            };
        }
        number
    }

    fn index(&mut self, array: &syntax::Expr<'a>, index: &syntax::Expr<'a>, span: Span) -> Typed {
        let array = self.value(array);
        let index = self.assigned(index, &Ty::INT.into());
        self.element(array, index, span)
    }

    fn element(&mut self, array: Typed, index: Expr, span: Span) -> Typed {
        let is_assumed_array = self.suggest_array(&array.expr);
        if let Some(element) = array.ty.element().or(is_assumed_array.then(Type::default)) {
            let ty = array.expr.ty.element().unwrap_or(element.erased);
            let kind = ExprKind::Index { array: Box::new(array.expr), index: Box::new(index) };
            return Typed::of(Expr { kind, ty, span }, element);
        }
        if !array.ty.is_vague() {
            let hint = if array.erased() == self.string() { " Use `charAt`." } else { "" };
            self.mismatch(
                format!("This is a {}, not an array.{hint}", self.show(array.erased())),
                array.expr.span,
            );
        }
        let why = self.why_unknown(&array.expr);
        self.unknown(why, vec![array.expr, index], Effects::Any, span)
    }

    fn class_literal(&mut self, written: &TypeRef, span: Span) -> Typed {
        let ty = self.resolve(written).erased;
        let argument = match self.program.known.box_of(ty) {
            Some(boxed) => boxed.into(),
            None if ty.is_reference() => ty.into(),
            None => Type::vague(self.object()),
        };
        Typed::new(ExprKind::ClassLiteral(ty), Type::applied(self.program.known.class, vec![argument]), span)
    }
}

fn spelling_of(text: &str) -> Spelling {
    let is_decimal =
        text.bytes().all(|byte| byte.is_ascii_digit()) && (text == "0" || !text.starts_with('0'));
    // A string is printed from its value: its text may hold what would end a comment.
    let is_plain = is_decimal || text.starts_with(['"', 't', 'f', 'n']);
    if is_plain { Spelling::Plain } else { Spelling::Literal(text.into()) }
}
