//! Default nulls: a field is null until a constructor or a static initialiser sets it.
//!
//! A constructor may set fields in the methods that it calls, so this is decided after all bodies are walked.
//! A *builder* here is a constructor, or the static initialisation of a class.

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Declaration;
use super::graph::{Graph, Node, Value};
use super::state::Effects;
use super::walker::Building;
use crate::java::Program;
use crate::java::decl::Origin;
use crate::types::{FieldId, MethodId};

/// What one body does with `this` and with static fields.
#[derive(Default)]
pub struct Summary {
    /// The fields that it may read before it has written them.
    pub reads: BTreeSet<FieldId>,
    /// Its reads of fields that it is there to initialise, each with the node of the value read.
    pub early_reads: Vec<(FieldId, Node, Rc<Effects>)>,
    /// Its calls of constructors, of static methods and on `this`, each with what was done before it.
    pub calls: Vec<(MethodId, Rc<Effects>)>,
    /// What it has certainly done whenever it returns. None if it never returns.
    pub exit: Option<Rc<Effects>>,
}

#[derive(Default)]
pub struct Construction {
    summaries: Vec<Summary>,
    of_method: FxHashMap<MethodId, usize>,
    builders: Vec<(Building, usize)>,
}

impl Construction {
    pub fn add(&mut self, method: Option<MethodId>, building: Building, summary: Summary) {
        let index = self.summaries.len();
        self.summaries.push(summary);
        self.of_method.extend(method.map(|method| (method, index)));
        if building != Building::Nothing {
            self.builders.push((building, index));
        }
    }

    pub fn settle(&self, program: &Program, graph: &mut Graph) {
        for &(building, index) in &self.builders {
            let (Building::Object(class) | Building::Class(class)) = building else { continue };
            let is_built = |&id: &FieldId| {
                let field = program.field(id);
                building.includes(program, id) && !(field.is_static && field.origin == Origin::Assumed)
            };
            let fields: BTreeSet<_> = program.class(class).fields.iter().copied().filter(is_built).collect();
            if !fields.is_empty() {
                let builder = &self.summaries[index];
                self.read_too_early(graph, builder, &fields);
                for field in self.seen_unset(program, building, builder, &fields) {
                    graph.flow(Value::NULL, graph.node(Declaration::Field(field)));
                }
            }
        }
    }

    /// A builder that reads a field before setting it gets null. That alone does not make the field nullable.
    fn read_too_early(&self, graph: &mut Graph, builder: &Summary, fields: &BTreeSet<FieldId>) {
        for (field, node, effects) in &builder.early_reads {
            if fields.contains(field) && !self.written(effects).contains(field) {
                graph.flow(Value::NULL, *node);
            }
        }
    }

    /// The fields that may still be unset when a method that the builder calls reads them, or when the
    /// builder ends.
    fn seen_unset(
        &self,
        program: &Program,
        building: Building,
        builder: &Summary,
        fields: &BTreeSet<FieldId>,
    ) -> BTreeSet<FieldId> {
        let is_builder_too =
            |id| program.method(id).is_constructor && building == Building::Object(program.method(id).class);
        let mut seen_unset = BTreeSet::new();
        let mut visited = BTreeSet::new();
        for (callee, effects) in builder.calls.iter().filter(|(callee, _)| !is_builder_too(*callee)) {
            let read: BTreeSet<_> = &self.read_by(program, *callee, &mut visited) & fields;
            if !read.is_empty() {
                seen_unset.extend(&read - &self.written(effects));
            }
        }
        seen_unset.extend(builder.exit.iter().flat_map(|effects| fields - &self.written(effects)));
        seen_unset
    }

    fn summary(&self, method: MethodId) -> Option<&Summary> {
        self.of_method.get(&method).map(|&index| &self.summaries[index])
    }

    /// The fields that are certainly written so far, directly or by the methods called.
    fn written(&self, effects: &Effects) -> BTreeSet<FieldId> {
        let (mut written, mut visited) = (BTreeSet::new(), BTreeSet::new());
        let mut pending = vec![effects];
        while let Some(effects) = pending.pop() {
            written.extend(&effects.written);
            let callees = effects.called.iter().filter(|&&callee| visited.insert(callee));
            pending.extend(callees.filter_map(|&callee| self.summary(callee)?.exit.as_deref()));
        }
        written
    }

    /// The fields that a call may read before anything within it has written them. Methods in `visited` are
    /// skipped, since an earlier call covered their reads.
    fn read_by(
        &self,
        program: &Program,
        callee: MethodId,
        visited: &mut BTreeSet<MethodId>,
    ) -> BTreeSet<FieldId> {
        let mut read = BTreeSet::new();
        let mut pending = vec![(callee, BTreeSet::new())];
        while let Some((method, written)) = pending.pop() {
            pending.extend(program.overriders(method).iter().map(|&other| (other, written.clone())));
            let Some(summary) = self.summary(method).filter(|_| visited.insert(method)) else { continue };
            read.extend(&summary.reads - &written);
            pending.extend(summary.calls.iter().map(|(next, effects)| (*next, &written | &effects.written)));
        }
        read
    }
}
