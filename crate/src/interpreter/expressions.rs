//! Expressions, evaluated from left to right.

use super::{Abrupt, Data, Event, Flow, Frame, Machine, Object, ObjectId, Value};
use crate::java::ast::{Expr, ExprKind, Pattern, Unknown};
use crate::java::decl::{Class, Origin};
use crate::source::Span;
use crate::types::{ClassId, Hierarchy, Ty};

impl<'p> Machine<'p, '_> {
    pub(super) fn eval(&mut self, expr: &'p Expr) -> Flow<Value> {
        self.nested(expr.span, |this| match &expr.kind {
            ExprKind::Constant(constant, _) => {
                if let Some(operation) = this.program.overflow_in_constant(expr.span) {
                    this.tell(Event::Overflow(operation))?;
                }
                Ok(this.world.literal(this.program, constant))
            }
            ExprKind::Local(_) | ExprKind::Field { .. } | ExprKind::Index { .. } => this.load(expr),
            ExprKind::Chain { first, links } => this.chain(first, links),
            ExprKind::Call(call) => this.call(expr, call),
            ExprKind::Conditional { arms, otherwise } => this.conditional(arms, otherwise),
            ExprKind::Convert(conversion, operand) => {
                this.eval(operand).and_then(|value| this.convert(*conversion, (value, operand.ty), expr.span))
            }
            _ => this.other_expression(expr),
        })
    }

    /// These are kept apart so that the frames of a deep recursion stay small.
    #[inline(never)]
    fn other_expression(&mut self, expr: &'p Expr) -> Flow<Value> {
        match &expr.kind {
            ExprKind::This => Ok(self.frame().this),
            ExprKind::Outer(class) => self.outer(*class),
            ExprKind::Length(array) => {
                let array = Value::Object(self.object(array, expr.span)?);
                self.known(self.world.elements(array).map(|all| Value::Int(all.len() as i128)))
            }
            ExprKind::Unary(op, operand) => self.unary(*op, operand, expr),
            ExprKind::Assign { target, value } => self.assign(target, value, expr.span),
            ExprKind::Update { target, link, back, yields_old } => {
                let (old, new) = self.update(target, (link, back), expr.span)?;
                Ok(if *yields_old { old } else { new })
            }
            ExprKind::Matches { value, pattern } => {
                self.eval(value).and_then(|value| self.matches(pattern, value)).map(Value::Bool)
            }
            ExprKind::New { class, constructor, outer, args } => {
                self.creation(expr, (*class, *constructor), outer.as_deref(), args)
            }
            ExprKind::NewArray { lengths } => self.new_array(expr, lengths),
            ExprKind::ArrayOf(elements) => self.eval_all(elements).and_then(|all| self.array(expr.ty, all)),
            ExprKind::ClassLiteral(ty) => Ok(self.world.class_literal(self.program, *ty)),
            ExprKind::Switch(switch) => self.switch(switch),
            ExprKind::Function { bound } => self.function(bound.as_deref(), expr),
            ExprKind::Unknown(unknown) => self.unknown(unknown),
            ExprKind::Spec(special) => self.special(special, expr.ty),
            _ => self.eval(expr),
        }
    }

    pub(super) fn eval_all(&mut self, operands: &'p [Expr]) -> Flow<Vec<Value>> {
        operands.iter().map(|operand| self.eval(operand)).collect()
    }

    /// The value, or a stop if there is none.
    pub(super) fn known<T>(&self, value: Option<T>) -> Flow<T> {
        value.map_or_else(|| self.stop("a value there cannot be worked out"), Ok)
    }

    pub(super) fn truth(&mut self, condition: &'p Expr) -> Flow<bool> {
        match self.eval(condition)? {
            Value::Bool(truth) => Ok(truth),
            _ => self.known(None),
        }
    }

    pub(super) fn integer(&mut self, number: &'p Expr) -> Flow<i128> {
        self.eval(number).and_then(|value| self.known(value.int()))
    }

    /// The object that an operand refers to. If it is null, the operation at `span` throws.
    pub(super) fn object(&mut self, operand: &'p Expr, span: Span) -> Flow<ObjectId> {
        self.eval(operand).and_then(|value| self.dereference(value, span))
    }

    pub(super) fn dereference(&mut self, value: Value, span: Span) -> Flow<ObjectId> {
        match value {
            Value::Null => self.fail(self.program.known.null_pointer_exception, span),
            _ => self.known(value.object()),
        }
    }

    /// `value instanceof ty`.
    pub(crate) fn is_instance(&self, value: Value, ty: Ty) -> Flow<bool> {
        let Some(class) = value.object().map(|object| self.world[object].class) else { return Ok(false) };
        let may_be_hidden = || {
            let is_open = |class: &Class| class.origin == Origin::Jdk && !class.is_final;
            self.has_hidden_class(value) && ty.as_class().is_some_and(|id| is_open(self.program.class(id)))
        };
        self.program.is_instance(class, ty).filter(|&is| is || !may_be_hidden()).map_or_else(
            || {
                self.stop(format!(
                    "the supertypes of `{}` are not all known",
                    self.program.display_type(class)
                ))
            },
            Ok,
        )
    }

    fn conditional(&mut self, arms: &'p [(Expr, Expr)], otherwise: &'p Expr) -> Flow<Value> {
        for (condition, value) in arms {
            if self.truth(condition)? {
                return self.eval(value);
            }
        }
        self.eval(otherwise)
    }

    fn outer(&mut self, class: ClassId) -> Flow<Value> {
        let Frame { method, mut this, .. } = *self.frame();
        for _ in self.program.enclosing(self.program.method(method).class).take_while(|&own| own != class) {
            this = this.object().map_or(Value::Null, |inner| self.world[inner].outer);
        }
        if this == Value::Null { self.stop("the enclosing object is not known") } else { Ok(this) }
    }

    pub(super) fn matches(&mut self, pattern: &'p Pattern, value: Value) -> Flow<bool> {
        match pattern {
            Pattern::Type { ty, binding, total } => {
                let passes =
                    *total && (value == Value::Null || !ty.is_reference()) || self.is_instance(value, *ty)?;
                binding.filter(|_| passes).into_iter().for_each(|local| self.frame().set(local, value));
                Ok(passes)
            }
            Pattern::Record { class, components } => {
                if !self.is_instance(value, Ty::class(*class))? {
                    return Ok(false);
                }
                for (accessor, part) in components {
                    let component = match self.invoke(*accessor, value, &[], true) {
                        Err(Abrupt::Throw(_)) => self.stop("an accessor throws inside a pattern"),
                        other => other,
                    };
                    if !self.matches(part, component?)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
        }
    }

    pub(super) fn array(&mut self, ty: Ty, elements: Vec<Value>) -> Flow<Value> {
        self.reserve(elements.len())?;
        self.allocate(Object::new(ty, Data::Elements(elements))).map(Value::Object)
    }

    fn new_array(&mut self, expr: &Expr, lengths: &'p [Expr]) -> Flow<Value> {
        let lengths: Vec<i128> = lengths.iter().map(|length| self.integer(length)).collect::<Flow<_>>()?;
        if lengths.iter().any(|&length| length < 0) {
            return self.fail(self.program.known.negative_array_size_exception, expr.span);
        }
        self.blank_array(expr.ty, &lengths)
    }

    pub(super) fn blank_array(&mut self, ty: Ty, lengths: &[i128]) -> Flow<Value> {
        let Some((&length, inner)) = lengths.split_first() else { return Ok(Value::zero(ty)) };
        self.reserve(length as usize)?;
        let element = self.known(ty.element())?;
        let elements = (0..length).map(|_| self.blank_array(element, inner)).collect::<Flow<_>>()?;
        self.allocate(Object::new(ty, Data::Elements(elements))).map(Value::Object)
    }

    /// The typed tree has no bodies for lambdas, so this object stops the run when it is called.
    fn function(&mut self, bound: Option<&'p Expr>, expr: &Expr) -> Flow<Value> {
        bound.map(|bound| self.object(bound, expr.span)).transpose()?;
        self.allocate(Object::new(expr.ty, Data::None)).map(Value::Object)
    }

    fn unknown(&mut self, unknown: &'p Unknown) -> Flow<Value> {
        match unknown.invariant_subject() {
            Some(subject) => self.invariant_for(subject),
            None => self.stop(&unknown.why),
        }
    }
}
