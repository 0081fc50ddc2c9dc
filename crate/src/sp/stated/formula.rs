//! The user's JML expressions as terms. They have no effects, so nothing forks.

use rustc_hash::FxHashMap;

use crate::java::ast::{
    BinaryOp, Call, Conversion, Expr, ExprKind, LocalId, Pattern, Quantifier, SpecExpr, UnaryOp,
};
use crate::java::decl::{FieldRole, Origin};
use crate::java::pollution::is_generic_array;
use crate::logic::{Binder, Comparison, Epoch, Op, Parts, Term, Terms};
use crate::sp::Context;
use crate::sp::rules::operation;
use crate::types::{FieldId, Hierarchy, MethodId, Ty};

/// Turns the expressions of one method's JML into terms. What is not modelled becomes a hidden value.
pub struct Formulas<'a, 'c> {
    pub context: &'c Context<'c>,
    pub terms: &'a mut Terms<'c>,
    pub method: MethodId,
    pub this: Term,
    /// The state that reads refer to.
    pub epoch: Epoch,
    /// Whether locals mean their current values, as they do in a loop invariant.
    pub in_body: bool,
    /// The variables of `old`, `\let`, quantifiers and patterns.
    pub bound: FxHashMap<LocalId, Term>,
}

impl<'a, 'c> Formulas<'a, 'c> {
    pub fn new(context: &'c Context<'c>, terms: &'a mut Terms<'c>, method: MethodId, this: Term) -> Self {
        Formulas {
            context,
            terms,
            method,
            this,
            epoch: Epoch::PRE,
            in_body: false,
            bound: FxHashMap::default(),
        }
    }

    pub fn at(&mut self, epoch: Epoch, expr: &Expr) -> Term {
        let outer = std::mem::replace(&mut self.epoch, epoch);
        let term = self.term(expr);
        self.epoch = outer;
        term
    }

    /// An expression of a loop's JML, in which locals and fields have their current values.
    pub(crate) fn at_loop(mut self, expr: &Expr) -> Term {
        self.in_body = true;
        self.at(Epoch::POST, expr)
    }

    fn unknown(&mut self, ty: Ty) -> Term {
        self.terms.hidden(ty, true)
    }

    fn is_library(&self) -> bool {
        self.context.program.method(self.method).origin == Origin::Jdk
    }

    fn term(&mut self, expr: &Expr) -> Term {
        let ty = expr.ty;
        match &expr.kind {
            ExprKind::Constant(value, spelling) => {
                self.terms.constant_spelled(value.clone(), spelling.clone(), ty)
            }
            ExprKind::Local(local) => self.local(*local, ty),
            ExprKind::This => self.this,
            ExprKind::Outer(outer) => {
                let inner = self.context.program.method(self.method).class;
                self.terms.make(Op::Outer { inner, outer: *outer }, ty, &[self.this])
            }
            ExprKind::Field { object, field } => self.field(object.as_deref(), *field),
            ExprKind::Length(array) => self.apply(Op::Length, ty, &[array]),
            ExprKind::Index { array, index } => self.apply(Op::Elem(self.epoch), ty, &[array, index]),
            ExprKind::Unary(UnaryOp::Not, operand) => self.apply(Op::Not, ty, &[operand]),
            ExprKind::Unary(UnaryOp::Neg, operand) => self.apply(Op::Neg, ty, &[operand]),
            ExprKind::Unary(UnaryOp::Complement, operand) => self.apply(Op::Complement, ty, &[operand]),
            ExprKind::Chain { first, links } => {
                let start = (self.term(first), first.ty);
                let (value, _) = links.iter().fold(start, |(left, left_ty), link| {
                    let left = link
                        .convert
                        .iter()
                        .fold(left, |value, &conversion| self.convert(conversion, value, left_ty));
                    let right = self.term(&link.right);
                    (self.operate(link.op, left, right), link.ty)
                });
                value
            }
            ExprKind::Conditional { arms, otherwise } => {
                let arms: Vec<_> =
                    arms.iter().map(|(condition, value)| (self.term(condition), self.term(value))).collect();
                let last = self.term(otherwise);
                arms.into_iter()
                    .rev()
                    .fold(last, |rest, (condition, value)| self.terms.ite(condition, value, rest))
            }
            ExprKind::Convert(conversion, operand) => {
                let is_test = matches!(conversion, Conversion::Checked(_));
                let value = if is_test { self.tested(operand) } else { self.term(operand) };
                self.convert(*conversion, value, operand.ty)
            }
            ExprKind::Matches { value, pattern } => self.matches(value, pattern),
            ExprKind::Call(call) => self.call(call, ty),
            ExprKind::ClassLiteral(class) => self.terms.leaf(Op::ClassLiteral(*class), ty, false),
            ExprKind::Spec(special) => self.special(special, ty),
            ExprKind::Unknown(unknown) => match unknown.invariant_subject() {
                Some(subject) => self.invariant_for(subject),
                None => self.unknown(ty),
            },
            _ => self.unknown(ty),
        }
    }

    fn apply(&mut self, op: Op, ty: Ty, operands: &[&Expr]) -> Term {
        let args: Vec<Term> = operands.iter().map(|operand| self.term(operand)).collect();
        self.terms.make(op, ty, &args)
    }

    fn local(&mut self, local: LocalId, ty: Ty) -> Term {
        let is_param = (local.0 as usize) < self.context.program.method(self.method).arity;
        match self.bound.get(&local) {
            Some(&value) => value,
            None if self.in_body && (self.epoch == Epoch::POST || !is_param) => {
                self.terms.leaf(Op::Local(local.0), ty, true)
            }
            None if is_param => self.context.param(self.terms, self.method, local.0 as usize),
            None => self.unknown(ty),
        }
    }

    fn field(&mut self, object: Option<&Expr>, id: FieldId) -> Term {
        let field = self.context.program.field(id);
        let object = object.filter(|_| !field.is_static).map(|object| self.term(object));
        match field.role {
            FieldRole::EnumConstant(_) => self.terms.leaf(Op::Unique(id), field.ty, false),
            FieldRole::Model(_) if field.origin != Origin::Jdk => self.model_field(object, id),
            FieldRole::Model(_) if self.context.is_value_type(field.ty) => {
                let text = self.terms.field(id, object, self.epoch);
                self.terms.text_of(text, field.ty)
            }
            _ => self.terms.field(id, object, self.epoch),
        }
    }

    /// A ghost or model field of the user's. They are followed only when JML is checked.
    fn model_field(&mut self, object: Option<Term>, id: FieldId) -> Term {
        let (program, field) = (self.context.program, self.context.program.field(id));
        if !self.context.is_checking {
            return self.unknown(field.ty);
        }
        let owner = object.map_or(Ty::class(field.class), |object| self.narrowest_type(object));
        match program.representation(owner, id).filter(|_| program.is_model(id)) {
            Some((holder, value)) => self.of_object(holder, object.unwrap_or(self.this), value),
            // A write to one of the fields that represent it makes the executor forget it.
            None if program.is_ghost(id) || program.represented_by(id).1 => {
                self.terms.field(id, object, self.epoch)
            }
            None => self.unknown(field.ty),
        }
    }

    pub(crate) fn narrowest_type(&self, object: Term) -> Ty {
        let (view, own) = (self.terms.ty(object), self.terms.ty(self.terms.uncast(object)));
        if own != Ty::NULL && self.context.program.is_subtype(own, view) { own } else { view }
    }

    /// An expression in the JML of a class, about one of its objects.
    pub(crate) fn of_object(&mut self, holder: MethodId, object: Term, expr: &Expr) -> Term {
        Formulas::new(self.context, self.terms, holder, object).at(self.epoch, expr)
    }

    /// `\invariant_for(subject)`. Inside an invariant it is unknown, since it might unfold without end.
    fn invariant_for(&mut self, subject: &Expr) -> Term {
        let program = self.context.program;
        if !self.context.is_checking || program.is_holder(self.method) {
            return self.unknown(Ty::BOOLEAN);
        }
        let object = self.term(subject);
        let mut all = vec![self.terms.not_null(object)];
        for invariant in program.invariants(subject.ty, false) {
            all.push(self.of_object(invariant.holder, object, &invariant.clause.expr));
        }
        self.terms.and(&all)
    }

    fn operate(&mut self, op: BinaryOp, left: Term, right: Term) -> Term {
        // In the JDK table, `==` on a computed string compares values.
        let by_value = [left, right].iter().any(|&side| self.terms.is_by_value(side))
            && ![left, right].contains(&Term::NULL);
        if op == BinaryOp::Eq && by_value && self.is_library() {
            return self.terms.make(Op::Equals, Ty::BOOLEAN, &[left, right]);
        }
        operation(self.terms, op, left, right)
    }

    fn convert(&mut self, conversion: Conversion, value: Term, from: Ty) -> Term {
        match conversion {
            Conversion::Numeric(to) => self.terms.convert(value, to),
            Conversion::Box(class) => self.terms.make(Op::Boxed, Ty::class(class), &[value]),
            Conversion::Unbox(to) => self.terms.make(Op::Unboxed, to, &[value]),
            Conversion::Checked(to) => self.terms.cast(value, to, false),
            Conversion::Erasure(to) => self.terms.cast(value, to, true),
            Conversion::Text if !from.is_reference() || self.context.is_value_type(from) => {
                self.terms.text_of(value, from)
            }
            Conversion::Text => self.terms.hidden(self.terms.world.types().string(), false),
        }
    }

    fn matches(&mut self, value: &Expr, pattern: &Pattern) -> Term {
        let Pattern::Type { ty, binding, .. } = pattern else { return self.unknown(Ty::BOOLEAN) };
        let value = self.tested(value);
        let cast = self.terms.cast(value, *ty, false);
        self.bound.extend(binding.map(|local| (local, cast)));
        self.terms.instance_of(value, *ty)
    }

    /// The operand of `instanceof` or of a cast. Where a generic value may not have its declared type, that
    /// type does not decide the test.
    fn tested(&mut self, operand: &Expr) -> Term {
        match &operand.kind {
            ExprKind::Convert(Conversion::Erasure(_), inner)
                if self.context.pollution.may_pollute(self.method)
                    || is_generic_array(self.context.program, inner) =>
            {
                self.term(inner)
            }
            _ => self.term(operand),
        }
    }

    fn call(&mut self, call: &Call, ty: Ty) -> Term {
        let program = self.context.program;
        let receiver = call.receiver.as_ref().filter(|_| !program.method(call.method).is_static);
        let args: Vec<Term> = receiver.into_iter().chain(&call.args).map(|arg| self.term(arg)).collect();
        let callee = program.method(call.method);
        let is_function =
            callee.origin != Origin::Jdk || callee.marks.purity.is_some() || callee.name == "equals";
        match crate::sp::call::primitive(program, self.terms, call.method, &args) {
            Some(term) => term,
            None if is_function && (call.is_virtual || receiver.is_none()) => {
                self.terms.call(call.method, &args, self.epoch)
            }
            None => self.unknown(ty),
        }
    }

    fn special(&mut self, special: &SpecExpr, ty: Ty) -> Term {
        match special {
            SpecExpr::Result => self.context.result(self.terms, self.method),
            SpecExpr::Count => self.terms.leaf(Op::Count, ty, false),
            SpecExpr::Old(inner) => self.at(Epoch::PRE, inner),
            SpecExpr::Fresh(object) => self.apply(Op::IsFresh, ty, &[object]),
            SpecExpr::HasClass(object, class) => self.apply(Op::HasClass(*class), ty, &[object]),
            SpecExpr::Storable { array, value } => self.apply(Op::Storable, ty, &[array, value]),
            SpecExpr::Let { variable, value, body } => {
                let value = self.term(value);
                self.bound.insert(*variable, value);
                self.term(body)
            }
            SpecExpr::Quantified { quantifier, variable, range, body } => {
                self.quantified(*quantifier, *variable, range, body, ty).unwrap_or_else(|| self.unknown(ty))
            }
        }
    }

    fn quantified(
        &mut self,
        quantifier: Quantifier,
        variable: LocalId,
        range: &Expr,
        body: &Expr,
        ty: Ty,
    ) -> Option<Term> {
        if self.context.program.method(self.method).locals[variable.0 as usize].ty != Ty::INT {
            return None;
        }
        let index = self.terms.var(Ty::INT);
        self.bound.insert(variable, index);
        let before = self.terms.now();
        let (range, mut body) = (self.term(range), self.term(body));
        // One hidden value cannot stand for something that varies with the index.
        if self.terms.now() != before {
            return None;
        }
        let binder = match quantifier {
            Quantifier::Forall => Binder::Forall,
            Quantifier::Exists => Binder::Exists,
            Quantifier::Sum => Binder::Sum,
            Quantifier::Product => Binder::Product,
            Quantifier::NumOf => Binder::Count,
            Quantifier::Min => Binder::Min,
            Quantifier::Max => Binder::Max,
        };
        let mut conditions = self.terms.conjuncts(range);
        if conditions.is_empty() {
            body = self.range_in_body(binder, body, &mut conditions);
        }
        let (from, to) =
            (self.take_bound(&mut conditions, index, true), self.take_bound(&mut conditions, index, false));
        let from = from.unwrap_or_else(|| self.terms.number(i32::MIN.into(), Ty::BIG));
        let to = to.unwrap_or_else(|| self.terms.number(1 << 31, Ty::BIG));
        let filter = self.terms.and(&conditions);
        if matches!(binder, Binder::Sum | Binder::Product) {
            body = self.terms.convert(body, ty);
        }
        let term = self.terms.quantify(binder, index, Parts { from, to, filter, body });
        Some(if ty.is_integral() { self.terms.convert(term, ty) } else { term })
    }

    /// The range of `(\forall int k; R ==> P)` or `(\exists int k; R && P)` is in its body.
    fn range_in_body(&mut self, binder: Binder, body: Term, conditions: &mut Vec<Term>) -> Term {
        let parts = self.terms.args(body).to_vec();
        match (binder, self.terms.op(body)) {
            (Binder::Forall, Op::Or) => {
                let premise = self.terms.not(parts[0]);
                *conditions = self.terms.conjuncts(premise);
                self.terms.or(&parts[1..])
            }
            (Binder::Exists, Op::And) => {
                *conditions = parts[..parts.len() - 1].to_vec();
                parts[parts.len() - 1]
            }
            _ => body,
        }
    }

    /// Takes out the first condition that bounds the index from below, or from above.
    fn take_bound(&mut self, conditions: &mut Vec<Term>, index: Term, lower: bool) -> Option<Term> {
        let views = [index, self.terms.big(index)];
        let (position, comparison, bound) =
            conditions.iter().enumerate().find_map(|(position, &condition)| {
                let Op::Compare(comparison) = self.terms.op(condition) else { return None };
                let (left, right) = (self.terms.arg(condition, 0), self.terms.arg(condition, 1));
                let (comparison, own, bound) = if views.contains(&left) {
                    (comparison, left, right)
                } else {
                    (comparison.mirrored(), right, left)
                };
                let fits =
                    views.contains(&own) && lower == matches!(comparison, Comparison::Gt | Comparison::Ge);
                (fits && !self.terms.mentions(bound, &[index])).then_some((position, comparison, bound))
            })?;
        conditions.remove(position);
        let bound = self.terms.big(bound);
        Some(self.terms.offset(bound, matches!(comparison, Comparison::Gt | Comparison::Le).into()))
    }
}
