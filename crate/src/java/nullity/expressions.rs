//! Expressions, in Java's order of evaluation.

use super::graph::Value;
use super::state::{Place, State};
use super::walker::Walker;
use super::{Declaration, can_hold_null};
use crate::java::ast::{Call, Conversion, Expr, ExprKind, LocalId, SpecExpr, UnaryOp, Unknown};
use crate::java::decl::Origin;
use crate::types::{Constant, MethodId};

impl Expr {
    pub(super) fn is_null(&self) -> bool {
        matches!(self.kind, ExprKind::Constant(Constant::Null, _))
    }
}

impl Walker<'_> {
    pub fn evaluate(&mut self, expr: &Expr) {
        self.value(expr);
    }

    fn evaluate_all(&mut self, exprs: &[Expr]) {
        exprs.iter().for_each(|expr| self.evaluate(expr));
    }

    /// Evaluates something that must not be null.
    pub fn use_object(&mut self, object: &Expr) {
        self.evaluate(object);
        self.dereference(object, self.changes.len());
    }

    pub fn value(&mut self, expr: &Expr) -> Value {
        let value = match &expr.kind {
            ExprKind::Constant(Constant::Null, _) => Value::NULL,
            ExprKind::Local(local) => self.read(Place::Local(*local)),
            ExprKind::Field { object, field } => {
                match object {
                    Some(ignored) if self.program.field(*field).is_static => self.evaluate(ignored),
                    Some(object) => self.use_object(object),
                    None => {}
                }
                self.place(expr)
                    .map_or(self.graph.value(Declaration::Field(*field)), |place| self.read(place))
            }
            ExprKind::Index { array, index } => {
                self.use_after(array, std::slice::from_ref(index));
                Value::NULL
            }
            ExprKind::Chain { .. } | ExprKind::Matches { .. } | ExprKind::Unary(UnaryOp::Not, _) => {
                let when_false = self.assume(expr);
                self.merge(when_false);
                Value::NonNull
            }
            ExprKind::Conditional { arms, otherwise } => self.conditional(arms, otherwise),
            ExprKind::Assign { target, value } => self.assign(target, value),
            ExprKind::Convert(conversion, operand) => self.convert(*conversion, operand),
            ExprKind::Call(call) => self.call(call),
            ExprKind::Switch(switch) => self.switch(switch),
            ExprKind::Unknown(unknown) => self.unknown(unknown),
            ExprKind::Spec(spec) => self.specification(spec),
            _ => {
                self.never_null(expr);
                Value::NonNull
            }
        };
        if can_hold_null(expr.ty) { value } else { Value::NonNull }
    }

    fn never_null(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Length(object) | ExprKind::Function { bound: Some(object) } => self.use_object(object),
            ExprKind::Unary(_, operand) => self.evaluate(operand),
            ExprKind::NewArray { lengths: operands } | ExprKind::ArrayOf(operands) => {
                self.evaluate_all(operands)
            }
            ExprKind::Update { target, link, .. } => {
                self.evaluate(target);
                let since = self.changes.len();
                self.evaluate(&link.right);
                self.convert_left(link);
                self.dereference(target, since);
            }
            ExprKind::New { constructor, outer, args, .. } => {
                outer.iter().for_each(|outer| self.use_object(outer));
                self.pass(*constructor, args);
                self.summary.calls.push((*constructor, self.state.effects.clone()));
                self.run(*constructor);
            }
            _ => {}
        }
    }

    /// The local or field that holds an expression's value just after it is evaluated, if it is one that is
    /// tracked.
    pub fn place(&self, mut expr: &Expr) -> Option<Place> {
        while let ExprKind::Convert(Conversion::Checked(_) | Conversion::Erasure(_), inner) = &expr.kind {
            expr = inner;
        }
        match &expr.kind {
            _ if !can_hold_null(expr.ty) => None,
            ExprKind::Local(local) => Some(Place::Local(*local)),
            ExprKind::Assign { target, .. } => {
                self.place(target).filter(|place| !matches!(place, Place::Field(Some(_), _)))
            }
            ExprKind::Field { object, field } => match object.as_ref().map(|object| &object.kind) {
                _ if self.program.field(*field).is_static => Some(Place::Field(None, *field)),
                None | Some(ExprKind::This) => Some(Place::Field(None, *field)),
                Some(ExprKind::Local(local)) => Some(Place::Field(Some(*local), *field)),
                Some(_) => None,
            },
            _ => None,
        }
    }

    /// Java checks `object` for null only after the other operands are evaluated.
    fn use_after(&mut self, object: &Expr, others: &[Expr]) {
        self.evaluate(object);
        let since = self.changes.len();
        self.evaluate_all(others);
        self.dereference(object, since);
    }

    fn conditional(&mut self, arms: &[(Expr, Expr)], otherwise: &Expr) -> Value {
        let (mut after, mut result) = (State::unreachable(), Value::NonNull);
        for (condition, expr) in arms {
            let when_false = self.assume(condition);
            let value = self.value(expr);
            result = self.graph.join(result, value);
            after.join(std::mem::replace(&mut self.state, when_false), self.graph);
        }
        let value = self.value(otherwise);
        self.merge(after);
        self.graph.join(result, value)
    }

    pub fn write_if_reference(&mut self, place: Place, source: &Expr, value: Value) {
        if can_hold_null(source.ty) {
            self.write(place, value);
        }
    }

    fn assign(&mut self, target: &Expr, source: &Expr) -> Value {
        match &target.kind {
            ExprKind::Field { object: Some(object), .. } => self.evaluate(object),
            ExprKind::Index { array, index } => {
                self.evaluate(array);
                self.evaluate(index);
            }
            ExprKind::Unknown(_) => self.evaluate(target),
            _ => {}
        }
        let since = self.changes.len();
        let value = self.value(source);
        match (self.place(target), &target.kind) {
            // The local may have been given another object in the meantime.
            (Some(Place::Field(Some(_), field)), _) if self.assigned_a_local(since) => {
                self.write_field(field, value)
            }
            (Some(place), _) => self.write(place, value),
            (None, ExprKind::Field { field, .. }) => self.write_field(*field, value),
            (None, ExprKind::Unknown(_)) => self.run_other_code(),
            (None, _) => {}
        }
        value
    }

    fn convert(&mut self, conversion: Conversion, operand: &Expr) -> Value {
        let value = self.value(operand);
        match conversion {
            Conversion::Checked(_) | Conversion::Erasure(_) => return value,
            Conversion::Unbox(_) => self.dereference(operand, self.changes.len()),
            Conversion::Text => self.turn_into_text(operand.ty),
            Conversion::Numeric(_) | Conversion::Box(_) => {}
        }
        Value::NonNull
    }

    fn call(&mut self, call: &Call) -> Value {
        let callee = self.program.method(call.method);
        if self.objects_method(call) == Some("requireNonNull")
            && let [checked, message @ ..] = &call.args[..]
        {
            self.use_after(checked, message);
            return Value::NonNull;
        }
        call.receiver.iter().for_each(|receiver| self.evaluate(receiver));
        let since = self.changes.len();
        self.pass(call.method, &call.args);
        let receiver = call.receiver.as_ref().filter(|_| !callee.is_static);
        receiver.iter().for_each(|receiver| self.dereference(receiver, since));
        if callee.origin != Origin::Jdk && receiver.is_none_or(|this| matches!(this.kind, ExprKind::This)) {
            self.summary.calls.push((call.method, self.state.effects.clone()));
            if !call.is_virtual || self.program.overriders(call.method).is_empty() {
                self.state.note_call(call.method);
            }
        }
        self.run(call.method);
        if let Some(value) = self.call_back(call) {
            return value;
        }
        // A method that is in the JDK table without a contract may return null. Those of `Object` never do.
        let is_declared_only =
            callee.origin == Origin::Jdk && callee.contract.cases.is_empty() && callee.marks.purity.is_none();
        if is_declared_only && !["clone", "toString"].contains(&callee.name.as_str()) {
            return Value::NULL;
        }
        // `super.clone()` is not dispatched, so no override can run in its place.
        let is_as_marked = callee.origin == Origin::Jdk && !call.is_virtual;
        if is_as_marked && callee.marks.nullable != Some(true) {
            return Value::NonNull;
        }
        self.graph.value(Declaration::Result(call.method))
    }

    /// The name of the method, if it is one of `java.util.Objects`.
    pub fn objects_method(&self, call: &Call) -> Option<&str> {
        let method = self.program.method(call.method);
        (method.origin == Origin::Jdk && self.program.class(method.class).name == "Objects")
            .then_some(&method.name)
    }

    fn pass(&mut self, callee: MethodId, args: &[Expr]) {
        for (index, arg) in args.iter().enumerate() {
            let value = self.value(arg);
            if index < self.program.method(callee).arity {
                self.graph.flow(value, self.graph.node(Declaration::Local(callee, LocalId(index as u32))));
            }
        }
    }

    fn run(&mut self, callee: MethodId) {
        if self.program.method(callee).marks.purity.is_none() || !self.program.overriders(callee).is_empty() {
            self.run_other_code();
        }
    }

    fn unknown(&mut self, unknown: &Unknown) -> Value {
        match &unknown.operands[..] {
            [receiver, args @ ..] if unknown.has_receiver => self.use_after(receiver, args),
            operands => self.evaluate_all(operands),
        }
        if unknown.has_effects {
            self.run_other_code();
        }
        if unknown.is_new { Value::NonNull } else { Value::NULL }
    }

    fn specification(&mut self, spec: &SpecExpr) -> Value {
        match spec {
            SpecExpr::Result => {
                self.method.map_or(Value::NULL, |method| self.graph.value(Declaration::Result(method)))
            }
            SpecExpr::Old(expr) => self.value(expr),
            SpecExpr::Quantified { range: first, body, .. } | SpecExpr::Let { value: first, body, .. } => {
                self.evaluate(first);
                self.value(body)
            }
            SpecExpr::Fresh(_) | SpecExpr::Count | SpecExpr::HasClass(..) | SpecExpr::Storable { .. } => {
                Value::NonNull
            }
        }
    }
}
