//! The classes whose initialisation a caller can notice.
//!
//! A class is initialised at its first use, which may be in any method. That does not matter as long as the
//! initialiser only builds the class's own static state. It does if the sources show that it may change the
//! state of another class, depend on that state, or throw.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Program;
use super::ast::{BinaryOp, Conversion, Expr, ExprKind, LoopKind, StmtKind};
use super::calls::{nodes, targets};
use super::decl::{Body, FieldRole, Method, Origin};
use super::walk::{Node, descendants};
use crate::types::{ClassId, FieldId, Hierarchy, MethodId, Ty};

/// What some code does by itself, without its callees.
#[derive(Default)]
struct Deeds {
    /// The classes whose static fields it assigns.
    assigns: Vec<ClassId>,
    /// The classes whose static variables it reads.
    reads: Vec<ClassId>,
    /// Whether it is a method that cannot return.
    always_throws: bool,
    /// The classes from whose static fields it takes an object that can change.
    takes_from: Vec<ClassId>,
    /// Whether it may change an object that it has not just created.
    changes_objects: bool,
    /// The classes that it may initialise.
    uses: Vec<ClassId>,
    calls: Vec<MethodId>,
    /// Whether it may run a hook or a lambda, which no call in it names.
    calls_back: bool,
    /// The classes of the objects that it creates.
    creates: Vec<ClassId>,
    creates_lambda: bool,
}

/// The deeds of each method that has been read so far.
struct Known<'p> {
    program: &'p Program,
    deeds: FxHashMap<MethodId, Deeds>,
}

impl Known<'_> {
    /// The given methods and all that they may call, which are known afterwards.
    fn reach(&mut self, mut pending: Vec<MethodId>) -> FxHashSet<MethodId> {
        let (program, mut reached) = (self.program, FxHashSet::default());
        while let Some(id) = pending.pop() {
            if reached.insert(id) {
                let method = program.method(id);
                let deeds = || Deeds {
                    always_throws: always_throws(method),
                    ..Deeds::of(program, nodes(method), method.is_constructor)
                };
                pending.extend(&self.deeds.entry(id).or_insert_with(deeds).calls);
            }
        }
        reached
    }

    /// The classes whose static fields may be assigned by the hooks and lambdas of what some code creates.
    fn assigned_by_callbacks(&mut self, own: &Deeds, reached: &FxHashSet<MethodId>) -> Vec<ClassId> {
        let (program, all) = (self.program, || reached.iter().map(|id| &self.deeds[id]).chain([own]));
        if !all().any(|deeds| deeds.calls_back) {
            return Vec::new();
        }
        let created = all().flat_map(|deeds| &deeds.creates);
        let mut callbacks: Vec<MethodId> = created.flat_map(|&class| program.hooks(class)).copied().collect();
        let mut assigned = Vec::new();
        if all().any(|deeds| deeds.creates_lambda) {
            callbacks.extend(&program.unseen().calls);
            let fields = program.unseen().writes.iter().map(|&field| program.field(field));
            assigned.extend(fields.filter(|field| field.is_static).map(|field| field.class));
        }
        assigned.extend(self.reach(callbacks).iter().flat_map(|id| &self.deeds[id].assigns));
        assigned
    }
}

pub(crate) fn with_effects(program: &Program) -> FxHashSet<ClassId> {
    let (mut active, mut used_by) = (FxHashSet::default(), FxHashMap::<_, Vec<_>>::default());
    let mut known = Known { program, deeds: FxHashMap::default() };
    for &class in program.classes() {
        let own = Deeds::of(program, code(program, class), false);
        let reached = known.reach(own.calls.clone());
        let assigned_by_callbacks = known.assigned_by_callbacks(&own, &reached);
        let all: Vec<&Deeds> = reached.iter().map(|id| &known.deeds[id]).chain([&own]).collect();
        let has_other = |classes: &[ClassId]| classes.iter().any(|&other| other != class);
        let changes_others = all.iter().any(|deeds| has_other(&deeds.assigns))
            || has_other(&assigned_by_callbacks)
            || all.iter().any(|deeds| has_other(&deeds.takes_from))
                && all.iter().any(|deeds| deeds.changes_objects);
        let is_throw = |node| matches!(node, Node::Stmt(stmt) if matches!(stmt.kind, StmtKind::Throw(_)));
        let may_throw = code(program, class).any(is_throw) || all.iter().any(|deeds| deeds.always_throws);
        if changes_others || may_throw || all.iter().any(|deeds| has_other(&deeds.reads)) {
            active.insert(class);
        }
        for used in all.iter().flat_map(|deeds| &deeds.uses).flat_map(|&used| superclasses(program, used)) {
            used_by.entry(used).or_default().push(class);
        }
    }
    let mut pending: Vec<ClassId> = active.iter().copied().collect();
    while let Some(class) = pending.pop() {
        pending.extend(used_by.get(&class).into_iter().flatten().filter(|&&user| active.insert(user)));
    }
    active
}

fn always_throws(method: &Method) -> bool {
    let Body::Statements(body) = &method.body else { return false };
    let is_return = |node| matches!(node, Node::Stmt(stmt) if matches!(stmt.kind, StmtKind::Return(_)));
    body.last().is_some_and(|last| matches!(last.kind, StmtKind::Throw(_))) && !nodes(method).any(is_return)
}

/// A class and those that are initialised before it: its superclasses, and its interfaces that have a default
/// method (JLS 12.4.2).
pub(crate) fn superclasses(program: &Program, class: ClassId) -> impl Iterator<Item = ClassId> {
    let has_default = move |interface| {
        let mut methods = program.class(interface).methods.iter().map(|&id| program.method(id));
        methods.any(|method| !method.is_static && !matches!(method.body, Body::Absent))
    };
    program.info(class).ancestors.iter().copied().filter(move |&ancestor| {
        ancestor == class
            || !program.is_interface(ancestor)
            || !program.is_interface(class) && has_default(ancestor)
    })
}

/// The initialisers of a class's static fields, and its static blocks.
fn code(program: &Program, class: ClassId) -> impl Iterator<Item = Node<'_>> {
    let class = program.class(class);
    let fields = class.fields.iter().filter_map(|&field| program.field(field).init.as_ref());
    let blocks =
        class.methods.iter().map(|&id| program.method(id)).filter(|method| method.name == "<clinit>");
    descendants(fields.map(Node::Expr)).chain(blocks.flat_map(nodes))
}

impl Deeds {
    fn of<'p>(program: &Program, code: impl Iterator<Item = Node<'p>>, is_constructor: bool) -> Deeds {
        let mut deeds = Deeds::default();
        for node in code {
            deeds.calls.extend(targets(program, node));
            deeds.calls_back |= may_call_back(program, node);
            match node {
                Node::Expr(expr) => deeds.add(program, expr, is_constructor),
                Node::Stmt(stmt) => deeds.changes_objects |= matches!(stmt.kind, StmtKind::Unknown { .. }),
                Node::Switch(_) => {}
            }
        }
        deeds
    }

    fn add(&mut self, program: &Program, expr: &Expr, is_constructor: bool) {
        match &expr.kind {
            ExprKind::Assign { target, .. } | ExprKind::Update { target, .. } => match &target.kind {
                ExprKind::Local(_) => {}
                ExprKind::Field { field, .. } if program.field(*field).is_static => {
                    self.assigns.push(program.field(*field).class);
                }
                ExprKind::Field { object: Some(object), .. }
                    if is_constructor && matches!(object.kind, ExprKind::This) => {}
                _ => self.changes_objects = true,
            },
            ExprKind::Field { field, .. } if program.field(*field).is_static => {
                let class = program.field(*field).class;
                self.uses.push(class);
                let declared = program.field(*field);
                self.reads.extend((!declared.is_final && declared.origin != Origin::Jdk).then_some(class));
                self.takes_from.extend(holds_changing_object(program, *field).then_some(class));
            }
            ExprKind::Call(call) => {
                let callee = program.method(call.method);
                self.uses.extend(callee.is_static.then_some(callee.class));
                let has_no_body = nodes(callee).next().is_none() && !callee.is_constructor;
                self.changes_objects |= has_no_body && callee.marks.purity.is_none();
            }
            ExprKind::New { class, .. } => {
                self.uses.push(*class);
                self.creates.push(*class);
            }
            ExprKind::Function { .. } => self.creates_lambda = true,
            ExprKind::Unknown(unknown) => self.changes_objects |= unknown.has_effects,
            _ => {}
        }
    }
}

/// Whether the operation gives an object to the JDK or to unknown code, or may call a lambda.
fn may_call_back(program: &Program, node: Node<'_>) -> bool {
    let is_object = |value: &Expr| value.ty.is_reference() && !is_value(program, value.ty);
    let is_jdk = |id| program.method(id).origin == Origin::Jdk;
    match node {
        Node::Expr(expr) => match &expr.kind {
            ExprKind::Convert(Conversion::Text, value) => is_object(value),
            ExprKind::Chain { first, links } => {
                is_object(first) && links.iter().any(|link| link.op == BinaryOp::Concat)
            }
            ExprKind::Call(call) if is_jdk(call.method) => {
                let receiver = call.receiver.iter().filter(|_| !program.method(call.method).is_constructor);
                receiver.chain(&call.args).any(is_object)
            }
            ExprKind::Call(call) => program.has_unseen_overriders(call.method),
            ExprKind::New { constructor, args, .. } => is_jdk(*constructor) && args.iter().any(is_object),
            ExprKind::Unknown(unknown) => unknown.has_effects,
            _ => false,
        },
        Node::Stmt(stmt) => {
            matches!(&stmt.kind, StmtKind::Loop(code) if matches!(code.kind, LoopKind::EachItem { .. }))
        }
        Node::Switch(_) => false,
    }
}

fn is_value(program: &Program, ty: Ty) -> bool {
    ty == program.string() || program.known.unboxed(ty).is_some()
}

/// Strings and boxes never change. Nor, as a rule, do enum constants and the JDK's constants; the streams of
/// `System` are the exception.
fn holds_changing_object(program: &Program, id: FieldId) -> bool {
    let field = program.field(id);
    let has_state =
        |class| program.instance_fields(class).into_iter().any(|own| !program.field(own).is_final);
    match field.role {
        FieldRole::EnumConstant(_) => has_state(field.class),
        _ if field.origin == Origin::Jdk => field.class == program.known.system,
        _ => field.ty.is_reference() && !is_value(program, field.ty),
    }
}
