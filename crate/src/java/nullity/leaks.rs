//! Objects that get out half built: a constructor publishes `this`, and may then throw before it has set a
//! field. The object stays reachable with that field null, so the field is nullable.
//!
//! The analysis goes by the statements of a body, in order. Within one statement it ignores the order.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::java::Program;
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, LocalId, Stmt, StmtKind};
use crate::java::calls::{nodes, targets};
use crate::java::decl::{Body, Method, Origin};
use crate::java::walk::{Node, descendants};
use crate::limits::reading::MAX_FOLLOWED_CALL_LEVELS;
use crate::types::{FieldId, Hierarchy, MethodId};

/// What some code may do with the object that is being built.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Leak {
    None,
    /// It stores the object where others can reach it.
    Publishes,
    /// It publishes the object, and may throw afterwards.
    PublishesAndThrows,
}

/// How a method is given the object: as the parameter with this index, or else as `this`.
type Operand = Option<usize>;

pub fn fields_left_unset(program: &Program) -> BTreeSet<FieldId> {
    let mut leaks = Leaks { program, known: FxHashMap::default(), may_throw: FxHashMap::default(), depth: 0 };
    let mut unset = BTreeSet::new();
    for &id in program.methods().iter().filter(|&&id| program.method(id).is_constructor) {
        let method = program.method(id);
        let (Leak::PublishesAndThrows, done) = leaks.follow(method, None) else { continue };
        let mut fields: BTreeSet<FieldId> = program.class(method.class).fields.iter().copied().collect();
        for stmt in done {
            remove_set(program, method, stmt, &mut fields);
        }
        unset.extend(fields.into_iter().filter(|&field| !program.field(field).is_static));
    }
    unset
}

/// Takes out the fields of `this` that a statement of a constructor certainly sets.
fn remove_set(program: &Program, constructor: &Method, stmt: &Stmt, fields: &mut BTreeSet<FieldId>) {
    let StmtKind::Expr(expr) = &stmt.kind else { return };
    match &expr.kind {
        ExprKind::Assign { target, .. } => {
            if let ExprKind::Field { object: Some(object), field } = &target.kind
                && matches!(object.kind, ExprKind::This)
            {
                fields.remove(field);
            }
        }
        // After `this(...)`, the other constructor answers for what is unset.
        ExprKind::Call(call) => {
            let callee = program.method(call.method);
            if callee.is_constructor && callee.class == constructor.class {
                fields.clear();
            }
        }
        _ => {}
    }
}

struct Leaks<'p> {
    program: &'p Program,
    known: FxHashMap<(MethodId, Operand), Leak>,
    may_throw: FxHashMap<MethodId, bool>,
    depth: usize,
}

/// What may be the object, or hold it, in one body.
struct Holders {
    this: bool,
    locals: FxHashSet<LocalId>,
}

impl<'p> Leaks<'p> {
    /// What a method does with an operand, and the statements that are complete before it may throw.
    fn follow(&mut self, method: &'p Method, operand: Operand) -> (Leak, &'p [Stmt]) {
        let Body::Statements(body) = &method.body else { return (Leak::None, &[]) };
        let holders = self.holders(method, operand);
        let mut is_out = false;
        for (index, stmt) in body.iter().enumerate() {
            let parts = || descendants([Node::Stmt(stmt)]);
            let leak = parts().map(|node| self.leak_at(node, &holders)).max().unwrap_or(Leak::None);
            // A statement of one step that fails, fails before it has stored anything.
            let is_one_step = matches!(&stmt.kind, StmtKind::Expr(expr) if self.is_one_step(expr, &holders));
            let is_exposed = is_out || leak == Leak::Publishes && !is_one_step;
            if leak == Leak::PublishesAndThrows || is_exposed && parts().any(|node| self.may_throw_at(node)) {
                return (Leak::PublishesAndThrows, &body[..index]);
            }
            is_out |= leak == Leak::Publishes;
        }
        (if is_out { Leak::Publishes } else { Leak::None }, body)
    }

    /// Whether only the outermost operation of an expression may publish the object.
    fn is_one_step(&mut self, expr: &'p Expr, holders: &Holders) -> bool {
        descendants([Node::Expr(expr)]).skip(1).all(|node| self.leak_at(node, holders) == Leak::None)
    }

    fn holders(&self, method: &Method, operand: Operand) -> Holders {
        let locals = operand.map(|index| LocalId(index as u32)).into_iter().collect();
        let mut holders = Holders { this: operand.is_none(), locals };
        loop {
            let before = (holders.this, holders.locals.len());
            for node in nodes(method) {
                let (target, value) = match node {
                    Node::Stmt(Stmt { kind: StmtKind::Declare(local, Some(value)), .. }) => {
                        (Some(*local), value)
                    }
                    Node::Expr(Expr { kind: ExprKind::Assign { target, value }, .. }) => match &target.kind {
                        ExprKind::Local(local) => (Some(*local), &**value),
                        // A new object that stores the operand holds it.
                        ExprKind::Field { object: Some(object), .. }
                            if method.is_constructor && matches!(object.kind, ExprKind::This) =>
                        {
                            (None, &**value)
                        }
                        _ => continue,
                    },
                    _ => continue,
                };
                match target {
                    _ if !self.holds(value, &holders) => {}
                    Some(local) => _ = holders.locals.insert(local),
                    None => holders.this = true,
                }
            }
            if before == (holders.this, holders.locals.len()) {
                return holders;
            }
        }
    }

    /// Whether the value of an expression may be the object, or a new object that holds it.
    fn holds(&self, expr: &Expr, holders: &Holders) -> bool {
        let program = self.program;
        if !expr.ty.is_reference() || expr.ty == program.string() || program.known.unboxed(expr.ty).is_some()
        {
            return false;
        }
        let any = |values: &[Expr]| values.iter().any(|value| self.holds(value, holders));
        match &expr.kind {
            ExprKind::This | ExprKind::Function { .. } => holders.this,
            ExprKind::Local(local) => holders.locals.contains(local),
            ExprKind::Convert(_, value) | ExprKind::Assign { value, .. } => self.holds(value, holders),
            ExprKind::Conditional { arms, otherwise } => {
                arms.iter().any(|(_, value)| self.holds(value, holders)) || self.holds(otherwise, holders)
            }
            ExprKind::New { class, args, .. } => any(args) || holders.this && program.class(*class).is_inner,
            ExprKind::ArrayOf(elements) => any(elements),
            ExprKind::Call(call) => {
                let may_return_itself =
                    |object: &Expr| program.is_subtype(object.ty, expr.ty) && self.holds(object, holders);
                any(&call.args) || call.receiver.as_ref().is_some_and(may_return_itself)
            }
            _ => false,
        }
    }

    fn leak_at(&mut self, node: Node<'p>, holders: &Holders) -> Leak {
        let publishes = |is_so: bool| if is_so { Leak::Publishes } else { Leak::None };
        let (receiver, args) = match node {
            Node::Stmt(Stmt { kind: StmtKind::Throw(exception), .. }) if self.holds(exception, holders) => {
                return Leak::PublishesAndThrows;
            }
            Node::Expr(expr) => match &expr.kind {
                ExprKind::Assign { target, value } => {
                    let is_inside = match &target.kind {
                        ExprKind::Local(_) => true,
                        ExprKind::Field { object: Some(object), .. } => {
                            matches!(object.kind, ExprKind::This) && holders.this
                        }
                        _ => false,
                    };
                    return publishes(!is_inside && self.holds(value, holders));
                }
                ExprKind::Call(call) => {
                    let is_delegation = self.program.method(call.method).is_constructor && holders.this;
                    (
                        is_delegation || call.receiver.as_ref().is_some_and(|it| self.holds(it, holders)),
                        &call.args,
                    )
                }
                ExprKind::New { args, .. } => (false, args),
                _ => return Leak::None,
            },
            _ => return Leak::None,
        };
        let held = (0..args.len()).filter(|&index| self.holds(&args[index], holders)).map(Some);
        let operands: Vec<Operand> = held.chain(receiver.then_some(None)).collect();
        let calls =
            targets(self.program, node).flat_map(|id| operands.iter().map(move |&operand| (id, operand)));
        calls.map(|(id, operand)| self.call(id, operand)).max().unwrap_or(Leak::None)
    }

    fn call(&mut self, id: MethodId, operand: Operand) -> Leak {
        let method = self.program.method(id);
        if method.origin == Origin::Jdk {
            // A collection keeps what it is given.
            let may_keep = operand.is_some() && method.marks.purity.is_none() && !method.is_constructor;
            return if may_keep { Leak::Publishes } else { Leak::None };
        }
        if let Some(&leak) = self.known.get(&(id, operand)) {
            return leak;
        }
        if self.depth >= MAX_FOLLOWED_CALL_LEVELS {
            return Leak::PublishesAndThrows;
        }
        // A recursive call does nothing that the outer one does not.
        self.known.insert((id, operand), Leak::None);
        self.depth += 1;
        let (leak, _) = self.follow(method, operand);
        self.depth -= 1;
        self.known.insert((id, operand), leak);
        leak
    }

    /// Whether one operation may throw, its operands aside.
    fn may_throw_at(&mut self, node: Node<'p>) -> bool {
        let divides = |op| matches!(op, BinaryOp::Div | BinaryOp::Rem);
        let is_safe =
            |conversion: &Conversion| matches!(conversion, Conversion::Numeric(_) | Conversion::Box(_));
        let is_this = |object: &Expr| matches!(object.kind, ExprKind::This);
        let expr = match node {
            Node::Expr(expr) => expr,
            Node::Switch(switch) => return switch.selector.ty.is_reference(),
            Node::Stmt(stmt) => {
                use StmtKind::{Block, Break, Declare, Expr, If, Return, Switch};
                return !matches!(
                    stmt.kind,
                    Block(_) | Break(_) | Declare(..) | Expr(_) | If { .. } | Return(_) | Switch(_)
                );
            }
        };
        match &expr.kind {
            ExprKind::Field { object, .. } => !object.as_deref().is_none_or(is_this),
            ExprKind::Convert(conversion, _) => !is_safe(conversion),
            ExprKind::Chain { links, .. } => {
                links.iter().any(|link| divides(link.op) || !link.convert.iter().all(is_safe))
            }
            ExprKind::Update { link, .. } => divides(link.op) || !link.convert.iter().all(is_safe),
            ExprKind::NewArray { lengths } => {
                !lengths.iter().all(|it| matches!(it.kind, ExprKind::Constant(..)))
            }
            ExprKind::Call(call) if !call.receiver.as_ref().is_none_or(is_this) => true,
            ExprKind::Call(_) | ExprKind::New { .. } => {
                targets(self.program, node).any(|id| self.may_throw(id))
            }
            ExprKind::Length(_) | ExprKind::Index { .. } | ExprKind::Unknown(_) => true,
            _ => false,
        }
    }

    fn may_throw(&mut self, id: MethodId) -> bool {
        let method = self.program.method(id);
        if !matches!(method.body, Body::Statements(_)) {
            return !(method.is_constructor && method.arity == 0 && method.origin == Origin::Jdk);
        }
        if let Some(&known) = self.may_throw.get(&id) {
            return known;
        }
        self.may_throw.insert(id, true);
        self.depth += 1;
        let may_throw =
            self.depth > MAX_FOLLOWED_CALL_LEVELS || nodes(method).any(|node| self.may_throw_at(node));
        self.depth -= 1;
        self.may_throw.insert(id, may_throw);
        may_throw
    }
}
