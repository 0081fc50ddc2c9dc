//! Local variables and their scopes, those of pattern variables included (JLS 6.3).

use rustc_hash::FxHashMap;

use super::typed::Typed;
use crate::java::ast::{BinaryOp, Expr, ExprKind, Link, LocalId, Pattern, Spelling, UnaryOp};
use crate::java::decl::{Local, Marks};
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::Name;
use crate::types::{ClassId, Constant, FieldId};

#[derive(Default)]
pub struct Locals<'a> {
    pub declared: Vec<Local>,
    details: Vec<Details<'a>>,
    visible: FxHashMap<&'a str, LocalId>,
    /// The locals in scope, oldest first, each with the one that it hides.
    entered: Vec<(LocalId, Option<LocalId>)>,
    /// The `ghost` locals, which only JML can name.
    pub ghosts: FxHashMap<&'a str, LocalId>,
    /// The variables of patterns whose record class is missing. Their values are treated as unknown.
    pub unread: FxHashMap<&'a str, Type>,
    /// Whether any local is declared by a pattern.
    pub has_patterns: bool,
    /// Whether any local can be in scope without a value.
    pub has_unassigned: bool,
}

#[derive(Clone)]
struct Details<'a> {
    name: &'a str,
    ty: Type,
    value: Value,
}

/// What is known of a variable's value wherever it is read.
#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Variable,
    Constant(Constant, Spelling),
    /// It is final, and its initialiser names something missing.
    PerhapsConstant,
}

impl Value {
    pub fn of(init: &Typed) -> Value {
        match &init.expr.kind {
            _ if !init.may_be_constant => Value::Variable,
            ExprKind::Constant(value, spelling) => Value::Constant(value.clone(), spelling.clone()),
            _ => Value::PerhapsConstant,
        }
    }

    /// A read of the variable, where `variable` is the expression for it.
    pub fn read(&self, variable: ExprKind, ty: Type, span: Span) -> Typed {
        match self {
            Value::Variable => Typed::new(variable, ty, span),
            Value::Constant(value, spelling) => {
                Typed::new(ExprKind::Constant(value.clone(), spelling.clone()), ty, span)
            }
            Value::PerhapsConstant => Typed { may_be_constant: true, ..Typed::new(variable, ty, span) },
        }
    }
}

/// A local as a class inside its scope sees it.
pub struct Capture {
    pub local: Local,
    pub ty: Type,
    pub value: Value,
    /// The field that stands for it, once it is used.
    pub field: Option<FieldId>,
}

/// The locals that each local or anonymous class can see, by name.
pub type Captures<'a> = FxHashMap<ClassId, FxHashMap<&'a str, Capture>>;

/// A point to which the scope can return.
#[derive(Clone, Copy)]
pub struct Mark(usize);

impl<'a> Locals<'a> {
    /// Adds a local without bringing it into scope.
    pub fn add(&mut self, name: &'a str, local: Local, ty: Type) -> LocalId {
        self.declared.push(local);
        self.details.push(Details { name, ty, value: Value::Variable });
        LocalId(self.declared.len() as u32 - 1)
    }

    pub fn enter(&mut self, local: LocalId) {
        let hidden = self.visible.insert(self.details[local.0 as usize].name, local);
        self.entered.push((local, hidden));
    }

    pub fn mark(&self) -> Mark {
        Mark(self.entered.len())
    }

    pub fn since(&self, mark: Mark) -> Vec<LocalId> {
        self.entered[mark.0..].iter().map(|&(local, _)| local).collect()
    }

    pub fn leave(&mut self, mark: Mark) {
        for (local, hidden) in self.entered.drain(mark.0..).rev() {
            let name = self.details[local.0 as usize].name;
            match hidden {
                Some(hidden) => self.visible.insert(name, hidden),
                None => self.visible.remove(name),
            };
        }
    }

    pub fn leave_all(&mut self) {
        self.leave(Mark(0));
    }

    /// Forgets the locals added after the first `count`, which are out of scope.
    pub fn truncate(&mut self, count: usize) {
        self.declared.truncate(count);
        self.details.truncate(count);
        self.ghosts.retain(|_, local| (local.0 as usize) < count);
    }

    pub fn find(&self, name: &str) -> Option<LocalId> {
        self.visible.get(name).copied()
    }

    pub fn in_scope(&self) -> Vec<LocalId> {
        let mut locals = self.since(Mark(0));
        locals.retain(|local| !self.details[local.0 as usize].name.is_empty());
        locals
    }

    pub fn read(&self, local: LocalId, span: Span) -> Typed {
        let details = &self.details[local.0 as usize];
        details.value.read(ExprKind::Local(local), details.ty.clone(), span)
    }

    pub fn set_value(&mut self, local: LocalId, value: Value) {
        self.details[local.0 as usize].value = value;
    }

    /// Adds a variable that is never given null, such as that of a pattern or a `catch`.
    pub fn add_bare(&mut self, name: Name<'a>, ty: Type) -> LocalId {
        let local =
            Local { name: name.text.to_owned(), ty: ty.erased, marks: Marks::default(), span: name.span };
        self.add(name.text, local, ty)
    }

    pub fn add_ghost(&mut self, name: Name<'a>, ty: Type) -> LocalId {
        let local = self.add_bare(name, ty);
        self.ghosts.insert(name.text, local);
        local
    }

    /// Brings into scope the variables that have matched when the condition has this value.
    pub fn enter_bindings(&mut self, condition: &Expr, when: bool) {
        self.bindings(condition, when).into_iter().for_each(|local| self.enter(local));
    }

    fn bindings(&self, condition: &Expr, when: bool) -> Vec<LocalId> {
        let mut found = Vec::new();
        if self.has_patterns {
            add_bindings(condition, when, &mut found);
        }
        found
    }

    /// The locals that a class declared at this point can see.
    pub fn captured(&self) -> FxHashMap<&'a str, Capture> {
        let capture = |local: LocalId| {
            let Details { name, ty, value } = self.details[local.0 as usize].clone();
            (name, Capture { local: self.declared[local.0 as usize].clone(), ty, value, field: None })
        };
        self.in_scope().into_iter().map(capture).collect()
    }
}

fn add_bindings(condition: &Expr, when: bool, found: &mut Vec<LocalId>) {
    match &condition.kind {
        ExprKind::Matches { pattern, .. } if when => add_variables(pattern, found),
        ExprKind::Unary(UnaryOp::Not, operand) => add_bindings(operand, !when, found),
        ExprKind::Chain { first, links } => {
            // Only `&&` that is true, or `||` that is false, says something about both of its sides.
            let op = if when { BinaryOp::And } else { BinaryOp::Or };
            let start = links.iter().rposition(|link| link.op != op).map_or(0, |other| other + 1);
            if start == 0 {
                add_bindings(first, when, found);
            }
            links[start..].iter().for_each(|Link { right, .. }| add_bindings(right, when, found));
        }
        _ => {}
    }
}

pub fn add_variables(pattern: &Pattern, found: &mut Vec<LocalId>) {
    match pattern {
        Pattern::Type { binding, .. } => found.extend(binding),
        Pattern::Record { components, .. } => {
            components.iter().for_each(|(_, part)| add_variables(part, found))
        }
    }
}
