//! The uses of the JDK in the given sources that its facts do not allow for.

use std::collections::BTreeSet;

use crate::java::ast::{Expr, ExprKind};
use crate::java::decl::{Body, FieldRole, Origin};
use crate::java::outline::Code;
use crate::java::program::Program;
use crate::java::walk::{Node, clauses, descendants};
use crate::types::{ClassId, FieldId, MethodId};

const REDIRECTIONS: &[&str] = &["setIn", "setOut", "setErr"];
const RANGE_VIEWS: &[&str] = &["subMap", "headMap", "tailMap", "subSet", "headSet", "tailSet"];
const SORTED_CLASSES: &[&str] = &["TreeMap", "TreeSet", "ConcurrentSkipListMap", "ConcurrentSkipListSet"];

/// A read or a write of an instance field that a JDK class declares.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct FieldUse {
    pub field: FieldId,
    /// The declared type of the object.
    pub class: ClassId,
    pub is_write: bool,
}

#[derive(Default)]
pub(super) struct Usage {
    pub fields: BTreeSet<FieldUse>,
    /// Whether `System.in`, `System.out` or `System.err` is replaced.
    pub redirects: bool,
    /// Whether one of them is replaced by a literal `null`.
    pub redirects_to_null: bool,
    /// Whether a range of a sorted collection is taken. Even its `size()` compares elements.
    pub takes_ranges: bool,
    /// Whether a sorted collection may be given a comparator.
    pub sorts_by_comparator: bool,
    /// Whether a `LinkedHashMap` may be made whose `get` moves the entry.
    pub orders_by_access: bool,
}

impl Usage {
    pub fn find(program: &Program, texts: &[&str]) -> Usage {
        let mut usage = Usage::default();
        let methods = || program.methods().iter().map(|&id| program.method(id));
        let bodies = methods().flat_map(|method| match &method.body {
            Body::Statements(body) => &body[..],
            _ => &[],
        });
        let initialisers = program.fields().iter().filter_map(|&id| program.field(id).init.as_ref());
        let contracts = methods().flat_map(|method| clauses(&method.contract));
        for node in descendants(bodies.map(Node::Stmt).chain(initialisers.map(Node::Expr)).chain(contracts)) {
            if let Node::Expr(expr) = node {
                usage.add_expression(program, expr);
            }
        }
        for &field in program.unseen().writes.iter().filter(|&&field| is_jdk_state(program, field)) {
            usage.fields.insert(FieldUse { field, class: program.field(field).class, is_write: true });
        }
        program.unseen().calls.iter().for_each(|&callee| usage.add_call(program, callee));
        texts.iter().for_each(|text| usage.add_words(text));
        usage
    }

    fn add_expression(&mut self, program: &Program, expr: &Expr) {
        match &expr.kind {
            ExprKind::Assign { target, .. } | ExprKind::Update { target, .. } => {
                self.add_field(program, target, true)
            }
            ExprKind::Call(call) => self.add_call(program, call.method),
            ExprKind::New { constructor, .. } => self.add_call(program, *constructor),
            _ => self.add_field(program, expr, false),
        }
    }

    fn add_field(&mut self, program: &Program, expr: &Expr, is_write: bool) {
        if let ExprKind::Field { object: Some(object), field } = &expr.kind
            && is_jdk_state(program, *field)
        {
            let class = object.ty.as_class().unwrap_or(program.field(*field).class);
            self.fields.insert(FieldUse { field: *field, class, is_write });
        }
    }

    fn add_call(&mut self, program: &Program, callee: MethodId) {
        let callee = program.method(callee);
        // The third argument is `accessOrder`.
        self.orders_by_access |=
            callee.origin == Origin::Jdk && callee.name == "LinkedHashMap" && callee.arity == 3;
    }

    /// These are found in the text, since the table does not declare them all, and a lambda has no tree.
    fn add_words(&mut self, text: &str) {
        if ![REDIRECTIONS, RANGE_VIEWS, SORTED_CLASSES].concat().iter().any(|word| text.contains(word)) {
            return;
        }
        let code = Code::new(text);
        for i in 1..code.count() {
            let (before, word) = (code.at(i - 1), code.at(i));
            let is_of_system = i >= 2 && code.at(i - 2) == "System" || i >= 3 && code.at(i - 3) == "System";
            let is_imported = before != "." && text.contains("static java.lang.System");
            if REDIRECTIONS.contains(&word) && (is_of_system || is_imported) {
                self.redirects = true;
                self.redirects_to_null |= code.at(i + 2) == "null";
            }
            self.takes_ranges |= RANGE_VIEWS.contains(&word);
            self.sorts_by_comparator |=
                SORTED_CLASSES.contains(&word) && (before == "extends" || is_given_arguments(&code, i + 1));
        }
    }
}

fn is_jdk_state(program: &Program, id: FieldId) -> bool {
    let field = program.field(id);
    field.origin == Origin::Jdk && !field.is_static && field.role == FieldRole::Plain
}

/// Whether the tokens from `start`, which follow the name of a class, are `<...>(x` or `<...>::`.
fn is_given_arguments(code: &Code<'_>, start: usize) -> bool {
    let mut depth = 0;
    for i in start..code.count() {
        match code.at(i) {
            "<" => depth += 1,
            ">" if depth > 0 => depth -= 1,
            ";" | "{" => return false,
            _ if depth > 0 => {}
            next => return next.starts_with(':') || next == "(" && code.at(i + 1) != ")",
        }
    }
    false
}
