//! The walk over one body: its state, and the reading and writing of places.

use super::construction::{Construction, Summary};
use super::graph::{Graph, Node, Value};
use super::state::{Place, State};
use super::{Declaration, can_hold_null};
use crate::java::Program;
use crate::java::ast::{Expr, Label, LocalId, Stmt};
use crate::java::decl::{Body, FieldRole, Method, Origin};
use crate::types::{ClassId, FieldId, MethodId};

/// The name of the method that holds a class's static blocks.
const STATIC_BLOCKS: &str = "<clinit>";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Jump {
    Break(Label),
    Continue(Label),
    Return,
}

/// Something that makes what was known before it out of date.
#[derive(Clone, Copy)]
pub enum Change {
    Local(LocalId, Value),
    Heap,
}

/// Whose fields are being given their first values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Building {
    Nothing,
    Object(ClassId),
    Class(ClassId),
}

impl Building {
    pub fn includes(self, program: &Program, field: FieldId) -> bool {
        let field = program.field(field);
        let owner =
            if field.is_static { Building::Class(field.class) } else { Building::Object(field.class) };
        self == owner && field.role == FieldRole::Plain && field.constant.is_none() && can_hold_null(field.ty)
    }
}

pub struct Walker<'a> {
    pub program: &'a Program,
    pub graph: &'a mut Graph,
    pub construction: &'a mut Construction,
    /// None in the static initialisers of a class without static blocks.
    pub method: Option<MethodId>,
    pub building: Building,
    pub state: State,
    /// The jumps whose targets are still to come, each with its state and the value that it yields.
    pub jumps: Vec<(Jump, State, Value)>,
    /// Every change so far. A `catch` or `finally` needs them, since it can be entered after any of them.
    pub changes: Vec<Change>,
    pub summary: Summary,
}

pub fn walk_method(program: &Program, graph: &mut Graph, construction: &mut Construction, id: MethodId) {
    let method = program.method(id);
    let building =
        if builds_object(program, method) { Building::Object(method.class) } else { Building::Nothing };
    let mut walker = Walker::new(program, graph, construction, Some(id), building);
    walker.contract(&method.contract);
    match &method.body {
        Body::Statements(_) if method.name == STATIC_BLOCKS => return,
        Body::Statements(statements) => walker.block(statements),
        Body::Absent | Body::Broken(_) | Body::Refused(_) => {}
    }
    walker.finish();
}

/// A fragment without a constructor says nothing of how its objects are made.
fn builds_object(program: &Program, method: &Method) -> bool {
    let is_fragment = program.class(method.class).origin == Origin::Assumed;
    method.is_constructor && (method.origin == Origin::Source || !is_fragment)
}

/// Static initialisers and static blocks run in the order of the text.
pub fn walk_class_initialisation(
    program: &Program,
    graph: &mut Graph,
    construction: &mut Construction,
    class: ClassId,
) {
    let method =
        program.class(class).methods.iter().copied().find(|&id| program.method(id).name == STATIC_BLOCKS);
    let mut blocks: &[Stmt] = match method.map(|id| &program.method(id).body) {
        Some(Body::Statements(statements)) => statements,
        _ => &[],
    };
    let mut walker = Walker::new(program, graph, construction, method, Building::Class(class));
    for &id in &program.class(class).fields {
        let field = program.field(id);
        let Some(init) = field.init.as_ref().filter(|_| field.is_static) else { continue };
        let (earlier, later) =
            blocks.split_at(blocks.partition_point(|block| block.span.start < field.span.start));
        walker.block(earlier);
        blocks = later;
        let value = walker.value(init);
        walker.write(Place::Field(None, id), value);
    }
    walker.block(blocks);
    walker.finish();
}

impl<'a> Walker<'a> {
    fn new(
        program: &'a Program,
        graph: &'a mut Graph,
        construction: &'a mut Construction,
        method: Option<MethodId>,
        building: Building,
    ) -> Walker<'a> {
        let (state, jumps, changes, summary) = Default::default();
        Walker { program, graph, construction, method, building, state, jumps, changes, summary }
    }

    fn finish(mut self) {
        self.land(Jump::Return, 0);
        self.summary.exit = self.state.is_reachable().then_some(self.state.effects);
        self.construction.add(self.method, self.building, self.summary);
    }

    /// The node of the declaration behind a place.
    pub fn node(&mut self, place: Place) -> Node {
        match (place, self.method) {
            (Place::Field(_, field), _) => self.graph.node(Declaration::Field(field)),
            (Place::Local(local), Some(method))
                if (local.0 as usize) < self.program.method(method).locals.len() =>
            {
                self.graph.node(Declaration::Local(method, local))
            }
            // A local of a static initialiser, such as a pattern's, is declared nowhere.
            (Place::Local(_), _) => self.graph.anything(),
        }
    }

    pub fn read(&mut self, place: Place) -> Value {
        if let Some(value) = self.state.get(place) {
            return value;
        }
        let declared = Value::Like(self.node(place));
        match place {
            Place::Field(None, field) if !self.state.effects.written.contains(&field) => {
                self.summary.reads.insert(field);
                if !self.building.includes(self.program, field) {
                    return declared;
                }
                let early = self.graph.meeting();
                self.summary.early_reads.push((field, early, self.state.effects.clone()));
                self.graph.join(declared, Value::Like(early))
            }
            _ => declared,
        }
    }

    pub fn write(&mut self, place: Place, value: Value) {
        match place {
            Place::Local(local) => {
                let node = self.node(place);
                self.graph.flow(value, node);
                self.state.forget(|known| matches!(known, Place::Field(Some(base), _) if base == local));
                self.changes.push(Change::Local(local, value));
            }
            Place::Field(base, field) => {
                self.write_field(field, value);
                if base.is_none() {
                    self.state.note_write(field);
                }
            }
        }
        self.state.set(place, value);
    }

    /// Writes the field of some object, which may be any of the tracked ones.
    pub fn write_field(&mut self, field: FieldId, value: Value) {
        self.graph.flow(value, self.graph.node(Declaration::Field(field)));
        if value != Value::NonNull {
            self.state.forget(|known| matches!(known, Place::Field(_, other) if other == field));
            self.changes.push(Change::Heap);
        }
    }

    /// Code runs that may write any field that is not final.
    pub fn run_other_code(&mut self) {
        forget_heap(self.program, &mut self.state);
        self.changes.push(Change::Heap);
    }

    /// Weakens `state` until it holds after any of the changes from number `first` on.
    pub fn weaken(&mut self, state: &mut State, first: usize) {
        for &change in &self.changes[first..] {
            let Change::Local(local, value) = change else {
                forget_heap(self.program, state);
                continue;
            };
            state.forget(|known| matches!(known, Place::Field(Some(base), _) if base == local));
            if let Some(old) = state.get(Place::Local(local)) {
                state.set(Place::Local(local), self.graph.join(old, value));
            }
        }
    }

    /// Control goes on only if `object` was not null. It was evaluated before the change numbered `since`.
    pub fn dereference(&mut self, object: &Expr, since: usize) {
        let Some(place) = self.place(object) else { return };
        let outdates = |change: &Change| match (*change, place) {
            (Change::Local(changed, _), Place::Local(local)) => changed == local,
            (Change::Local(changed, _), Place::Field(base, _)) => base == Some(changed),
            (Change::Heap, Place::Field(_, field)) => !self.program.field(field).is_final,
            (Change::Heap, Place::Local(_)) => false,
        };
        if !self.changes[since..].iter().any(outdates) {
            self.state.set(place, Value::NonNull);
        }
    }

    /// Returns the current state and marks this point unreachable, as after a jump or a throw.
    pub fn leave(&mut self) -> State {
        std::mem::replace(&mut self.state, State::unreachable())
    }

    pub fn merge(&mut self, other: State) {
        self.state.join(other, self.graph);
    }

    pub fn jump(&mut self, jump: Jump, value: Value) {
        let state = self.leave();
        self.jumps.push((jump, state, value));
    }

    /// Merges in the jumps of one kind, from the one numbered `first`, and gives what they yield.
    pub fn land(&mut self, kind: Jump, first: usize) -> Value {
        let mut yielded = Value::NonNull;
        for (_, state, value) in self.jumps.extract_if(first.., |(jump, ..)| *jump == kind) {
            self.state.join(state, self.graph);
            yielded = self.graph.join(yielded, value);
        }
        yielded
    }
}

fn forget_heap(program: &Program, state: &mut State) {
    state.forget(|known| matches!(known, Place::Field(_, field) if !program.field(field).is_final));
}
