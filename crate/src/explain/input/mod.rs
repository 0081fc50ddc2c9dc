//! Concrete values for a method's inputs: reading them, spelling them, finding some, and trying them.

mod example;
mod number;
mod observe;
mod outcome;
mod read;
mod spell;
mod trial;

use rustc_hash::FxHashSet;

pub use self::example::examples;
pub use self::observe::Observer;
pub use self::trial::trial;
use super::model::MethodInput;
use super::printer;
use crate::java::decl::{FieldRole, Origin};
use crate::logic::eval::{Model, Value};
use crate::logic::{Epoch, Has, Op, Term};
use crate::print::Context;
use crate::sp::condition::ConditionId;
use crate::sp::heap::{Change, HeapId};
use crate::sp::stated::Formulas;
use crate::sp::{Executor, Exit};
use crate::types::{MethodId, Ty};

/// The most fields that are asked for. Others have their default values.
const MOST_FIELDS: usize = 32;
/// The most dots in the name of an input.
const LONGEST_CHAIN: u32 = 4;

pub struct Input {
    pub name: String,
    /// A parameter, or a read of a field on entry.
    pub term: Term,
}

/// What the outcome of a method depends on.
pub struct Inputs {
    /// The parameters, then the fields. An object comes before its fields.
    pub all: Vec<Input>,
    /// The pure methods whose results are part of an object's state, such as `size()`.
    observers: Vec<MethodId>,
    /// The types that the method speaks of, which a value may name.
    types: Vec<Ty>,
}

impl Inputs {
    pub fn of(executor: &mut Executor<'_>) -> Inputs {
        let (mut roots, id) = (formulas(executor), executor.id);
        let terms = &mut executor.terms;
        // A function may be defined by another, as `isEmpty()` is by `size()`.
        for call in terms.subterms(&roots, |term| terms.has(term, Has::CALL)) {
            let is_open = !terms.has(call, Has::BOUND) && terms.has(call, Has::HEAP);
            roots.extend(
                is_open.then(|| terms.meaning(call)).flatten().into_iter().flat_map(<[Term; 2]>::from),
            );
        }
        let parts = terms.subterms(&roots, |_| true);
        let mut found: Vec<Term> =
            (0..executor.method.arity).map(|index| executor.context.param(terms, id, index)).collect();
        let (mut observers, mut types) = (Vec::new(), Vec::new());
        for part in parts {
            types.push(executor.terms.ty(part));
            match executor.terms.op(part) {
                Op::InstanceOf(ty) | Op::HasClass(ty) => types.push(ty),
                Op::Call(method, _) if executor.terms.has(part, Has::HEAP) => observers.push(method),
                Op::Field(..) | Op::Static(..) => found.extend(on_entry(executor, part, LONGEST_CHAIN)),
                _ => {}
            }
        }
        types.sort_unstable();
        types.dedup();
        let mut seen = FxHashSet::default();
        let named =
            found.into_iter().map(|term| Input { name: printer(executor).brief(term, Context::Pre), term });
        let all =
            named.filter(|input| seen.insert(input.name.clone())).take(executor.method.arity + MOST_FIELDS);
        Inputs { all: all.collect(), observers, types }
    }

    pub fn listed(&self, executor: &Executor<'_>) -> Vec<MethodInput> {
        let listed = |input: &Input| MethodInput {
            name: input.name.clone(),
            type_name: executor.program.display_type(executor.terms.ty(input.term)),
        };
        self.all.iter().map(listed).collect()
    }

    fn observer(&self, executor: &Executor<'_>, name: &str, arity: usize) -> impl Iterator<Item = MethodId> {
        let is_it = move |&id: &MethodId| {
            let method = executor.program.method(id);
            method.name == name && method.arity == arity && !method.is_static
        };
        self.observers.iter().copied().filter(is_it)
    }
}

/// Every formula that the paths or the user's contract rest on.
fn formulas(executor: &mut Executor<'_>) -> Vec<Term> {
    let mut roots = executor.given.clone();
    let mut seen = FxHashSet::default();
    for path in &executor.paths {
        let conjuncts = executor.conditions.since(ConditionId::TRUE, path.state.condition);
        roots.extend(conjuncts.iter().map(|conjunct| conjunct.term).filter(|&term| seen.insert(term)));
        if let Exit::Return(Some(value)) | Exit::Throw(value) = path.exit {
            roots.push(value);
        }
    }
    let ends: Vec<HeapId> = executor.paths.iter().map(|path| path.state.heap).collect();
    for id in executor.heap.history_of_all(HeapId::ENTRY, &ends) {
        match executor.heap.entry(id).map(|entry| &entry.change) {
            Some(&Change::Write { place, value }) => roots.extend(place.terms().into_iter().chain([value])),
            Some(&Change::Fill { place, when, value, .. }) => {
                roots.extend(place.terms().into_iter().chain([when, value]))
            }
            Some(&Change::Join { condition, .. }) => roots.push(condition),
            _ => {}
        }
    }
    let mut stated = Formulas::new(executor.context, &mut executor.terms, executor.id, executor.this);
    for case in &executor.method.contract.cases {
        roots.extend(stated.pre(case));
        roots.extend(stated.rest(case).terms());
    }
    roots.into_iter().map(|root| executor.terms.plain(root)).collect()
}

/// The same read on entry, if it goes from a parameter, `this` or a class through fields alone.
fn on_entry(executor: &mut Executor<'_>, term: Term, dots: u32) -> Option<Term> {
    let (field, object) = match executor.terms.op(term) {
        Op::Param(_) | Op::This | Op::Outer { .. } => return (!executor.is_secret(term)).then_some(term),
        Op::Cast { trusted } => {
            let object = on_entry(executor, executor.terms.arg(term, 0), dots.checked_sub(1)?)?;
            return Some(executor.terms.cast(object, executor.terms.ty(term), trusted));
        }
        Op::Field(field, Epoch::PRE | Epoch::POST) => {
            (field, Some(on_entry(executor, executor.terms.arg(term, 0), dots.checked_sub(1)?)?))
        }
        Op::Static(field, Epoch::PRE | Epoch::POST) => (field, None),
        _ => return None,
    };
    let declared = executor.program.field(field);
    let is_own_state = declared.origin != Origin::Jdk || matches!(declared.role, FieldRole::Model(Some(_)));
    is_own_state.then(|| executor.terms.field(field, object, Epoch::PRE))
}

/// The object that `this` is, which the model gets if it has none.
fn this_in(executor: &Executor<'_>, model: &mut Model) -> Value {
    model.get(Op::This, &[]).cloned().unwrap_or_else(|| {
        let this = model.new_object(Ty::class(executor.method.class));
        model.set(Op::This, &[], this.clone());
        this
    })
}
