//! What a run of a method may read, found from the text of the code and the JML that it can get to.

use rustc_hash::FxHashSet;

use crate::duty::Duties;
use crate::java::Program;
use crate::java::ast::{Conversion, Expr, ExprKind};
use crate::java::calls::targets;
use crate::java::decl::{ClassKind, FieldRole, Origin};
use crate::java::walk::{Node, descendants};
use crate::types::{ClassId, Constant, FieldId, Hierarchy, MethodId, Ty};

#[derive(Default)]
pub(crate) struct Reach {
    /// The stored fields of the sources, in the order of their declarations.
    pub fields: Vec<FieldId>,
    /// The classes whose invariants matter.
    pub classes: Vec<ClassId>,
    /// The numbers and strings in the text, those of the method itself first.
    pub constants: Vec<Constant>,
}

struct Finder<'p> {
    program: &'p Program,
    reach: Reach,
    seen: FxHashSet<MethodId>,
    pending: Vec<Vec<Node<'p>>>,
    with_writes: bool,
    has_callbacks: bool,
}

impl Reach {
    /// `with_writes` adds the fields that are only written.
    pub(crate) fn of(program: &Program, methods: &[MethodId], with_writes: bool) -> Reach {
        let (reach, seen, pending) = Default::default();
        let mut finder = Finder { program, reach, seen, pending, with_writes, has_callbacks: false };
        for &id in methods {
            program.parameter_types(id).for_each(|ty| finder.class(ty));
            finder.method(id);
        }
        while let Some(nodes) = finder.pending.pop() {
            finder.nodes(&nodes);
        }
        finder.reach.fields.sort_unstable();
        finder.reach
    }

    pub(crate) fn has(&self, field: FieldId) -> bool {
        self.fields.binary_search(&field).is_ok()
    }
}

impl<'p> Finder<'p> {
    fn method(&mut self, id: MethodId) {
        let program = self.program;
        if program.method(id).origin == Origin::Jdk {
            self.callbacks();
        } else if self.seen.insert(id) {
            self.class(Ty::class(program.method(id).class));
            self.pending.push(Duties { program, id }.code_and_jml().collect());
        }
    }

    /// The JDK may call any override of its methods, such as `equals`, and the accessors of records.
    fn callbacks(&mut self) {
        if std::mem::replace(&mut self.has_callbacks, true) {
            return;
        }
        let program = self.program;
        for &id in program.methods() {
            let method = program.method(id);
            let is_accessor = method.arity == 0 && program.class(method.class).kind == ClassKind::Record;
            if is_accessor
                || method.overrides.iter().any(|&above| program.method(above).origin == Origin::Jdk)
            {
                self.method(id);
            }
        }
    }

    fn class(&mut self, ty: Ty) {
        let program = self.program;
        let Some(class) = (Ty { dims: 0, ..ty }).as_class() else { return };
        if program.class(class).origin != Origin::Jdk && !self.reach.classes.contains(&class) {
            self.reach.classes.push(class);
            self.pending.push(descendants(program.class_expressions(class).map(Node::Expr)).collect());
            let has_clauses = |&&below: &&ClassId| program.class_expressions(below).next().is_some();
            let is_below = |below: &&ClassId| program.is_subtype(Ty::class(**below), Ty::class(class));
            program
                .classes()
                .iter()
                .filter(has_clauses)
                .filter(is_below)
                .for_each(|&below| self.class(Ty::class(below)));
        }
    }

    fn nodes(&mut self, nodes: &[Node<'p>]) {
        let expressions =
            || nodes.iter().filter_map(|node| if let Node::Expr(expr) = node { Some(*expr) } else { None });
        let target = |expr: &'p Expr| {
            if let ExprKind::Assign { target, .. } = &expr.kind { Some(target.span) } else { None }
        };
        let only_written: FxHashSet<_> = expressions().filter_map(target).collect();
        for expr in expressions() {
            targets(self.program, Node::Expr(expr)).for_each(|method| self.method(method));
            match &expr.kind {
                ExprKind::Field { field, .. } if self.with_writes || !only_written.contains(&expr.span) => {
                    self.field(*field)
                }
                ExprKind::Constant(
                    constant @ (Constant::Int(_) | Constant::Real(_) | Constant::Text(_)),
                    _,
                ) => {
                    self.reach.constants.push(constant.clone());
                }
                ExprKind::Convert(Conversion::Text, value) if value.ty.is_reference() => self.callbacks(),
                ExprKind::Matches { .. } => self.callbacks(),
                _ => {}
            }
        }
    }

    fn field(&mut self, id: FieldId) {
        let (program, field) = (self.program, self.program.field(id));
        let is_stored = field.origin != Origin::Jdk
            && field.constant.is_none()
            && !program.is_model(id)
            && !matches!(field.role, FieldRole::EnumConstant(_));
        if is_stored && !self.reach.fields.contains(&id) {
            self.reach.fields.push(id);
            self.class(Ty::class(field.class));
            self.class(field.ty);
        }
        if program.is_model(id) {
            let represents = |&&class: &&ClassId| program.stated_value(Ty::class(class), id).is_some();
            program.classes().iter().filter(represents).for_each(|&class| self.class(Ty::class(class)));
        }
    }
}
