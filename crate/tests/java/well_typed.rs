//! The promise of the typed tree: whoever executes it needs no typing rules, since every part already has
//! the type that its place demands.

use farspec::java::Program;
use farspec::java::ast::*;
use farspec::java::decl::{Body, Method};
use farspec::source::Span;
use farspec::types::{MethodId, Ty};

/// The places in a method's body whose types do not fit.
pub fn misfits(program: &Program, method: &Method) -> Vec<Span> {
    let mut check = Check { program, method, misfits: Vec::new() };
    if let Body::Statements(statements) = &method.body {
        statements.iter().for_each(|stmt| check.stmt(stmt));
    }
    check.misfits
}

struct Check<'p> {
    program: &'p Program,
    method: &'p Method,
    misfits: Vec<Span>,
}

/// Upcasts leave no node, so any reference may stand for another.
fn fits(given: Ty, wanted: Ty) -> bool {
    given == wanted || wanted == Ty::UNKNOWN || given.is_reference() && wanted.is_reference()
}

fn is_number(ty: Ty) -> bool {
    ty.is_integral() || ty.is_floating()
}

impl Check<'_> {
    fn require(&mut self, holds: bool, span: Span) {
        self.misfits.extend((!holds).then_some(span));
    }

    fn typed(&mut self, value: &Expr, wanted: Ty) {
        self.require(fits(value.ty, wanted), value.span);
        self.expr(value);
    }

    fn reference(&mut self, value: &Expr) {
        self.typed(value, Ty::NULL);
    }

    fn local(&self, local: LocalId) -> Ty {
        self.method.locals[local.0 as usize].ty
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match &stmt.kind {
            StmtKind::Block(statements) => statements.iter().for_each(|stmt| self.stmt(stmt)),
            StmtKind::Declare(local, Some(init)) => self.typed(init, self.local(*local)),
            StmtKind::Expr(value) | StmtKind::Yield(_, value) => self.expr(value),
            StmtKind::Return(Some(value)) => self.typed(value, self.method.returns),
            StmtKind::Throw(value) => self.reference(value),
            StmtKind::Assert { condition, .. } => self.typed(condition, Ty::BOOLEAN),
            StmtKind::If { arms, otherwise } => {
                arms.iter().for_each(|(test, _)| self.typed(test, Ty::BOOLEAN));
                arms.iter()
                    .map(|(_, branch)| branch)
                    .chain(otherwise.as_deref())
                    .for_each(|branch| self.stmt(branch));
            }
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Loop(repetition) => self.repetition(repetition),
            StmtKind::Labelled(_, inner) | StmtKind::Synchronized(_, inner) => self.stmt(inner),
            StmtKind::Try(attempt) => {
                let handlers = attempt.catches.iter().map(|catch| &catch.body);
                handlers.chain([&attempt.body]).chain(&attempt.finally).for_each(|block| self.stmt(block));
            }
            _ => {}
        }
    }

    fn switch(&mut self, switch: &Switch) {
        self.expr(&switch.selector);
        for arm in &switch.arms {
            for test in &arm.tests {
                if let ArmTest::Equals(label) = test {
                    self.typed(label, switch.selector.ty);
                }
            }
            arm.guard.iter().for_each(|guard| self.typed(guard, Ty::BOOLEAN));
            arm.body.iter().for_each(|stmt| self.stmt(stmt));
        }
    }

    fn repetition(&mut self, repetition: &Loop) {
        match &repetition.kind {
            LoopKind::While { init, test, update } => {
                init.iter().chain(update).for_each(|stmt| self.stmt(stmt));
                test.iter().for_each(|test| self.typed(test, Ty::BOOLEAN));
            }
            LoopKind::Do { test } => self.typed(test, Ty::BOOLEAN),
            LoopKind::EachElement { local, array: source, convert }
            | LoopKind::EachItem { local, iterable: source, convert } => {
                self.reference(source);
                let item = self.converted(source.ty.element().unwrap_or(Ty::NULL), convert, source.span);
                self.require(fits(item, self.local(*local)), source.span);
            }
        }
        self.stmt(&repetition.body);
    }

    fn converted(&mut self, from: Ty, steps: &[Conversion], span: Span) -> Ty {
        steps.iter().fold(from, |from, &step| {
            let (may_convert, to) = match step {
                Conversion::Numeric(to) => (is_number(from) && is_number(to) && from != to, to),
                Conversion::Box(class) => (self.program.known.box_of(from) == Some(class), Ty::class(class)),
                Conversion::Unbox(to) => (from.is_reference(), to),
                Conversion::Checked(to) | Conversion::Erasure(to) => {
                    (from.is_reference() && to.is_reference(), to)
                }
                Conversion::Text => {
                    (from != Ty::UNKNOWN && from != Ty::VOID, Ty::class(self.program.known.string))
                }
            };
            self.require(may_convert, span);
            to
        })
    }

    fn link(&mut self, left: Ty, link: &Link) -> Ty {
        let left = self.converted(left, &link.convert, link.span);
        let is_shift = matches!(link.op, BinaryOp::Shl | BinaryOp::Shr | BinaryOp::Ushr);
        self.require(left != Ty::UNKNOWN && left == left.promoted(), link.span);
        self.require(link.ty == Ty::BOOLEAN || fits(left, link.ty), link.span);
        self.typed(
            &link.right,
            if is_shift && link.right.ty == Ty::LONG {
                Ty::LONG
            } else if is_shift {
                Ty::INT
            } else {
                left
            },
        );
        link.ty
    }

    fn arguments(&mut self, method: MethodId, args: &[Expr], span: Span) {
        self.require(self.program.method(method).arity == args.len(), span);
        args.iter().zip(self.program.parameter_types(method)).for_each(|(arg, param)| self.typed(arg, param));
    }

    fn expr(&mut self, value: &Expr) {
        let (ty, span) = (value.ty, value.span);
        match &value.kind {
            ExprKind::Local(local) => self.require(ty == self.local(*local), span),
            ExprKind::Field { object, field } => {
                let field = self.program.field(*field);
                self.require(ty == field.ty && (field.is_static || object.is_some()), span);
                object.iter().for_each(|object| self.reference(object));
            }
            ExprKind::Length(array) => self.require(array.ty.dims > 0, span),
            ExprKind::Index { array, index } => {
                self.require(array.ty.element() == Some(ty), span);
                self.expr(array);
                self.typed(index, Ty::INT);
            }
            ExprKind::Unary(_, operand) => self.typed(operand, ty.promoted()),
            ExprKind::Chain { first, links } => {
                self.expr(first);
                let result = links.iter().fold(first.ty, |left, link| self.link(left, link));
                self.require(result == ty, span);
            }
            ExprKind::Conditional { arms, otherwise } => {
                arms.iter().for_each(|(test, _)| self.typed(test, Ty::BOOLEAN));
                arms.iter()
                    .map(|(_, value)| value)
                    .chain([&**otherwise])
                    .for_each(|value| self.typed(value, ty));
            }
            ExprKind::Assign { target, value } => {
                self.expr(target);
                self.typed(value, target.ty);
            }
            ExprKind::Update { target, link, back, .. } => {
                self.expr(target);
                let result = self.link(target.ty, link);
                let stored = self.converted(result, back, span);
                self.require(fits(stored, target.ty), span);
            }
            ExprKind::Convert(step, inner) => {
                self.expr(inner);
                let result = self.converted(inner.ty, &[*step], span);
                self.require(result == ty, span);
            }
            ExprKind::Matches { value, .. } => self.reference(value),
            ExprKind::Call(call) => {
                self.require(call.receiver.is_some() || self.program.method(call.method).is_static, span);
                call.receiver.iter().for_each(|receiver| self.reference(receiver));
                self.arguments(call.method, &call.args, span);
            }
            ExprKind::New { constructor, args, .. } => self.arguments(*constructor, args, span),
            ExprKind::NewArray { lengths } => lengths.iter().for_each(|length| self.typed(length, Ty::INT)),
            ExprKind::ArrayOf(values) => {
                values.iter().for_each(|value| self.typed(value, ty.element().unwrap_or(Ty::VOID)))
            }
            ExprKind::Switch(switch) => self.switch(switch),
            ExprKind::Unknown(unknown) => {
                self.require(!unknown.has_receiver || unknown.operands[0].ty.is_reference(), span);
                unknown.operands.iter().for_each(|operand| self.expr(operand));
            }
            _ => {}
        }
    }
}
