//! Concrete values for a method's inputs: reading them, spelling them, and observing a path on them.

mod number;
mod observe;
mod outcome;
pub(crate) mod read;
mod spell;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

pub use self::observe::Observer;
use crate::java::decl::{FieldRole, Origin};
use crate::limits::explaining::{MAX_INPUT_FIELDS, MAX_INPUT_NAME_DOTS};
use crate::logic::eval::{Model, Value};
use crate::logic::{Epoch, Has, Op, Term};
use crate::print::{Position, Printer};
use crate::sp::condition::ConditionId;
use crate::sp::heap::{Change, HeapId};
use crate::sp::stated::Formulas;
use crate::sp::{Execution, Exit};
use crate::types::{MethodId, Ty};

/// A value as Java spells it: `-3`, `Integer.MIN_VALUE`, `'x'`, `null`, `"text"`, `{1, 2}`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct InputValue {
    pub name: String,
    pub value: String,
}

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
    pub fn of(execution: &mut Execution<'_>) -> Inputs {
        let (mut roots, id) = (formulas(execution), execution.id);
        let terms = &mut execution.terms;
        // A function may be defined by another, as `isEmpty()` is by `size()`.
        for call in terms.subterms(&roots, |term| terms.has(term, Has::CALL)) {
            let is_open = !terms.has(call, Has::BOUND) && terms.has(call, Has::HEAP);
            roots.extend(
                is_open.then(|| terms.meaning(call)).flatten().into_iter().flat_map(<[Term; 2]>::from),
            );
        }
        let parts = terms.subterms(&roots, |_| true);
        let mut found: Vec<Term> =
            (0..execution.method.arity).map(|index| execution.context.param(terms, id, index)).collect();
        let (mut observers, mut types) = (Vec::new(), Vec::new());
        for part in parts {
            types.push(execution.terms.ty(part));
            match execution.terms.op(part) {
                Op::InstanceOf(ty) | Op::HasClass(ty) => types.push(ty),
                Op::Call(method, _) if execution.terms.has(part, Has::HEAP) => observers.push(method),
                Op::Field(..) | Op::Static(..) => {
                    found.extend(on_entry(execution, part, MAX_INPUT_NAME_DOTS))
                }
                _ => {}
            }
        }
        types.sort_unstable();
        types.dedup();
        let mut seen = FxHashSet::default();
        let named =
            found.into_iter().map(|term| Input { name: printer(execution).brief(term, Position::Pre), term });
        let all = named
            .filter(|input| seen.insert(input.name.clone()))
            .take(execution.method.arity + MAX_INPUT_FIELDS);
        Inputs { all: all.collect(), observers, types }
    }

    fn observer(
        &self,
        execution: &Execution<'_>,
        name: &str,
        arity: usize,
    ) -> impl Iterator<Item = MethodId> {
        let is_it = move |&id: &MethodId| {
            let method = execution.program.method(id);
            method.name == name && method.arity == arity && !method.is_static
        };
        self.observers.iter().copied().filter(is_it)
    }
}

/// Every formula that the paths or the user's contract rest on.
fn formulas(execution: &mut Execution<'_>) -> Vec<Term> {
    let mut roots = execution.given.clone();
    let mut seen = FxHashSet::default();
    for path in &execution.paths {
        let conjuncts = execution.conditions.since(ConditionId::TRUE, path.state.condition);
        roots.extend(conjuncts.iter().map(|conjunct| conjunct.term).filter(|&term| seen.insert(term)));
        if let Exit::Return(Some(value)) | Exit::Throw(value) = path.exit {
            roots.push(value);
        }
    }
    let ends: Vec<HeapId> = execution.paths.iter().map(|path| path.state.heap).collect();
    for id in execution.heap.history_of_all(HeapId::ENTRY, &ends) {
        match execution.heap.entry(id).map(|entry| &entry.change) {
            Some(&Change::Write { place, value }) => roots.extend(place.terms().into_iter().chain([value])),
            Some(&Change::Fill { place, when, value, .. }) => {
                roots.extend(place.terms().into_iter().chain([when, value]))
            }
            Some(&Change::Join { condition, .. }) => roots.push(condition),
            _ => {}
        }
    }
    let mut stated = Formulas::new(execution.context, &mut execution.terms, execution.id, execution.this);
    for case in &execution.method.contract.cases {
        roots.extend(stated.pre(case));
        roots.extend(stated.rest(case).terms());
    }
    roots.into_iter().map(|root| execution.terms.plain(root)).collect()
}

/// The same read on entry, if it goes from a parameter, `this` or a class through fields alone.
fn on_entry(execution: &mut Execution<'_>, term: Term, dots: u32) -> Option<Term> {
    let (field, object) = match execution.terms.op(term) {
        Op::Param(_) | Op::This | Op::Outer { .. } => return (!execution.is_secret(term)).then_some(term),
        Op::Cast { trusted } => {
            let object = on_entry(execution, execution.terms.arg(term, 0), dots.checked_sub(1)?)?;
            return Some(execution.terms.cast(object, execution.terms.ty(term), trusted));
        }
        Op::Field(field, Epoch::PRE | Epoch::POST) => {
            (field, Some(on_entry(execution, execution.terms.arg(term, 0), dots.checked_sub(1)?)?))
        }
        Op::Static(field, Epoch::PRE | Epoch::POST) => (field, None),
        _ => return None,
    };
    let declared = execution.program.field(field);
    let is_own_state = declared.origin != Origin::Jdk || matches!(declared.role, FieldRole::Model(Some(_)));
    is_own_state.then(|| execution.terms.field(field, object, Epoch::PRE))
}

/// The object that `this` is, which the model gets if it has none.
fn this_in(execution: &Execution<'_>, model: &mut Model) -> Value {
    model.get(Op::This, &[]).cloned().unwrap_or_else(|| {
        let this = model.new_object(Ty::class(execution.method.class));
        model.set(Op::This, &[], this.clone());
        this
    })
}

/// Prints the terms of an execution.
pub(crate) fn printer<'a>(execution: &'a Execution<'_>) -> Printer<'a> {
    Printer::new(execution.program, execution.id, &execution.terms, execution.source())
}
