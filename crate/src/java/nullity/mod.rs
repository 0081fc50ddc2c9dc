//! Which references may be null.
//!
//! As in JML, a reference is non-null unless it is declared nullable or the code shows that it is. The
//! executor takes every other parameter, field and result for non-null, so no way for a null to reach one
//! may be missed. Each body is walked once to draw a graph of where values flow; what null can reach in
//! that graph is nullable.

mod anchors;
mod callbacks;
mod conditions;
mod construction;
mod expressions;
mod graph;
mod leaks;
mod state;
mod statements;
mod unseen;
mod walker;

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::Program;
use super::ast::LocalId;
use super::decl::{Body, FieldRole, Marks, Origin};
use crate::source::FileId;
use crate::types::{FieldId, MethodId, Ty};
use construction::Construction;
use graph::{Graph, Numbering, Value};

/// Something that can be marked `nullable`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declaration {
    Field(FieldId),
    /// A parameter or a local variable.
    Local(MethodId, LocalId),
    Result(MethodId),
}

/// A declaration that needs `nullable` printed at `anchor`. An array may need several, and
/// several declarations may share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub declaration: Declaration,
    pub file: FileId,
    pub anchor: u32,
}

pub struct Nullity {
    numbering: Numbering,
    nullable: Vec<bool>,
    marks: Vec<Mark>,
}

impl Nullity {
    pub fn field(&self, field: FieldId) -> bool {
        self.is_nullable(Declaration::Field(field))
    }

    /// Whether a parameter or a local may be null.
    pub fn local(&self, method: MethodId, local: LocalId) -> bool {
        self.is_nullable(Declaration::Local(method, local))
    }

    pub fn result(&self, method: MethodId) -> bool {
        self.is_nullable(Declaration::Result(method))
    }

    /// The nullable declarations of the sources that do not say so yet.
    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    pub(crate) fn set(&mut self, declaration: Declaration, is_nullable: bool) {
        self.nullable[self.numbering.node(declaration).index()] = is_nullable;
    }

    fn is_nullable(&self, declaration: Declaration) -> bool {
        self.nullable[self.numbering.node(declaration).index()]
    }
}

/// A declaration, with the marks that the user gave it.
struct Declared {
    declaration: Declaration,
    ty: Ty,
    origin: Origin,
    marks: Marks,
    file: FileId,
}

impl Declared {
    /// Where `nullable` would go, if the declaration has neither `nullable` nor `non_null`.
    fn mark(&self) -> Option<Mark> {
        let is_open = self.origin != Origin::Jdk && self.marks.nullable.is_none() && self.ty.is_reference();
        let anchor = self.marks.anchor.filter(|_| is_open)?;
        Some(Mark { declaration: self.declaration, file: self.file, anchor })
    }
}

/// `texts` are the files as the user gave them: only they show what a broken body assigns.
pub fn infer(program: &Program, texts: &[&str]) -> Nullity {
    let mut graph = Graph::new(Numbering::new(program));
    let declarations = declarations(program);
    declare(&mut graph, &declarations);
    link_overrides(&mut graph, program);
    link_captures(&mut graph, program);
    let mut construction = Construction::default();
    for &method in program.methods() {
        walker::walk_method(program, &mut graph, &mut construction, method);
    }
    for &class in program.classes() {
        walker::walk_class_initialisation(program, &mut graph, &mut construction, class);
    }
    construction.settle(program, &mut graph);
    for field in leaks::fields_left_unset(program) {
        graph.flow(Value::NULL, graph.node(Declaration::Field(field)));
    }
    unseen::assume_the_worst(program, &mut graph, texts);
    answer(graph, &declarations, texts)
}

fn can_hold_null(ty: Ty) -> bool {
    ty.is_reference() || ty == Ty::UNKNOWN
}

fn declarations(program: &Program) -> Vec<Declared> {
    let mut all = Vec::new();
    for id in (0..program.fields.len()).map(FieldId) {
        let field = program.field(id);
        let (ty, origin, marks, file) = (field.ty, field.origin, field.marks, field.span.file);
        all.push(Declared { declaration: Declaration::Field(id), ty, origin, marks, file });
    }
    for id in (0..program.methods.len()).map(MethodId) {
        let method = program.method(id);
        let (origin, file) = (method.origin, method.span.file);
        let declared = |declaration, ty, marks| Declared { declaration, ty, origin, marks, file };
        all.push(declared(Declaration::Result(id), method.returns, method.marks));
        for (index, local) in (0..).zip(&method.locals) {
            all.push(declared(Declaration::Local(id, LocalId(index)), local.ty, local.marks));
        }
    }
    all
}

/// Applies the user's own marks, and ties together the declarations that one printed mark would cover.
fn declare(graph: &mut Graph, declarations: &[Declared]) {
    let mut first_at_anchor = FxHashMap::default();
    for declared in declarations {
        let node = graph.node(declared.declaration);
        match declared.marks.nullable {
            _ if !can_hold_null(declared.ty) => graph.forbid_null(node),
            Some(true) => graph.declare_nullable(node),
            Some(false) if declared.origin != Origin::Jdk => graph.forbid_null(node),
            _ => {}
        }
        match declared.mark().map(|mark| first_at_anchor.entry((mark.file, mark.anchor))) {
            Some(Entry::Occupied(first)) => graph.tie(*first.get(), node),
            Some(Entry::Vacant(place)) => drop(place.insert(node)),
            None => {}
        }
    }
}

/// A call of a method may run an override: arguments flow down to it, and its result flows back.
fn link_overrides(graph: &mut Graph, program: &Program) {
    for &method in program.methods() {
        for &parent in &program.method(method).overrides {
            graph.flow(graph.value(Declaration::Result(method)), graph.node(Declaration::Result(parent)));
            let arity = program.method(method).arity.min(program.method(parent).arity);
            for index in (0..arity as u32).map(LocalId) {
                let argument = if takes_null(program, parent) {
                    Value::NULL
                } else {
                    graph.value(Declaration::Local(parent, index))
                };
                graph.flow(argument, graph.node(Declaration::Local(method, index)));
            }
        }
    }
}

/// `Object.equals` has no contract in the JDK table, but every override must accept null.
fn takes_null(program: &Program, method: MethodId) -> bool {
    let method = program.method(method);
    method.class == program.known.object && method.name == "equals"
}

/// A captured local is one variable, seen from inside a class and from outside it.
fn link_captures(graph: &mut Graph, program: &Program) {
    let is_captured = |id: &&FieldId| program.field(**id).role == FieldRole::Captured;
    let mut captured = program.fields().iter().filter(is_captured).peekable();
    if captured.peek().is_none() {
        return;
    }
    let mut locals = FxHashMap::default();
    for &method in program.methods() {
        for (index, local) in (0..).zip(&program.method(method).locals) {
            locals.insert((local.span, &local.name), graph.node(Declaration::Local(method, LocalId(index))));
        }
    }
    for &id in captured {
        let (field, node) = (program.field(id), graph.node(Declaration::Field(id)));
        match locals.get(&(field.span, &field.name)) {
            Some(&local) => graph.tie(local, node),
            None => graph.flow(Value::NULL, node),
        }
    }
}

/// Whether the body of a method alone decides if it can return null.
fn shows_its_result(program: &Program, method: MethodId) -> bool {
    let method = program.method(method);
    matches!(method.body, Body::Statements(_)) || method.origin != Origin::Source
}

fn answer(graph: Graph, declarations: &[Declared], texts: &[&str]) -> Nullity {
    let (numbering, mut nullable) = graph.solve();
    let mut marks = Vec::new();
    for declared in declarations {
        let is_nullable = &mut nullable[numbering.node(declared.declaration).index()];
        // The JDK's nodes only carry values between callers and overrides.
        if declared.origin == Origin::Jdk {
            *is_nullable &= declared.marks.nullable == Some(true);
        }
        if let Some(mark) = declared.mark().filter(|_| *is_nullable) {
            let text = texts.get(mark.file.0 as usize).copied().unwrap_or_default();
            marks.extend(
                anchors::anchors(text, mark.anchor, declared.ty)
                    .into_iter()
                    .map(|anchor| Mark { anchor, ..mark }),
            );
        }
    }
    Nullity { numbering, nullable, marks }
}
