//! Code that has no syntax tree: lambdas, broken bodies, and methods without a body.

use std::collections::BTreeSet;

use super::graph::{Graph, Value};
use super::{Declaration, shows_its_result};
use crate::java::Program;
use crate::java::ast::LocalId;
use crate::java::decl::{Body, FieldRole, Origin};
use crate::java::outline::Code;
use crate::source::Span;
use crate::types::{FieldId, MethodId};

pub fn assume_the_worst(program: &Program, graph: &mut Graph, texts: &[&str]) {
    let lost = Lost::in_bodies(program, texts);
    let mut nullable = Vec::new();
    for &id in program.fields() {
        let field = program.field(id);
        let is_written = lost.assigned.contains(&*field.name) && !field.is_final;
        if is_written || program.unseen().maybe_null_writes.contains(&id) || is_built_unseen(program, id) {
            nullable.push(Declaration::Field(id));
        }
    }
    for &id in program.methods() {
        let method = program.method(id);
        if program.unseen().calls.contains(&id) || lost.called.contains(&*method.name) {
            nullable.extend((0..method.arity as u32).map(|index| Declaration::Local(id, LocalId(index))));
        }
        if may_return_anything(program, id) {
            nullable.push(Declaration::Result(id));
        }
    }
    nullable.into_iter().for_each(|declaration| graph.flow(Value::NULL, graph.node(declaration)));
}

/// Where the user wrote a contract for a method without a body, JML's default is part of it.
fn may_return_anything(program: &Program, id: MethodId) -> bool {
    let method = program.method(id);
    let is_specified = matches!(method.body, Body::Absent) && !method.contract.cases.is_empty();
    program.has_unseen_overriders(id) || !(shows_its_result(program, id) || is_specified)
}

/// The initialisers of an anonymous class are in no constructor.
fn is_built_unseen(program: &Program, id: FieldId) -> bool {
    let field = program.field(id);
    let class = program.class(field.class);
    let has_constructor =
        !program.info(field.class).constructors.is_empty() || class.origin == Origin::Assumed;
    let is_certainly_set =
        field.constant.is_some() || (field.is_final && program.unseen().writes.contains(&id));
    !field.is_static && field.role == FieldRole::Plain && !has_constructor && !is_certainly_set
}

/// The names that stand in the bodies that could not be read.
#[derive(Default)]
struct Lost<'a> {
    assigned: BTreeSet<&'a str>,
    /// Only from refused bodies. A broken one cannot run, and its mistake should not make its callees'
    /// parameters nullable.
    called: BTreeSet<&'a str>,
}

impl<'a> Lost<'a> {
    fn in_bodies(program: &Program, texts: &[&'a str]) -> Lost<'a> {
        let mut lost = Lost::default();
        for method in program.methods().iter().map(|&id| program.method(id)) {
            let (Body::Broken(_) | Body::Refused(_)) = method.body else { continue };
            let text = texts.get(method.span.file.0 as usize).copied().unwrap_or_default();
            let code =
                Code::new(Span { end: method.span.end.min(text.len() as u32), ..method.span }.of(text));
            let body = code.find(0, |i| code.at(i) == "{");
            for i in (body..code.count()).filter(|&i| code.is_name(i)) {
                match (code.at(i + 1), code.at(i + 2)) {
                    ("=", next) if next != "=" => lost.assigned.insert(code.at(i)),
                    ("(", _) if matches!(method.body, Body::Refused(_)) => lost.called.insert(code.at(i)),
                    _ => false,
                };
            }
        }
        lost
    }
}
