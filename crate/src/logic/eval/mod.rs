//! The value of a term in a state.

mod call;
mod machine;
mod model;
pub(super) mod native;

use machine::{Gap, Machine};
pub use model::{Cell, Model, Object, ObjectId, Value};

use super::{Term, Terms};
use crate::limits::solver::{MAX_CELLS_FILLED_PER_TERM, MAX_TERMS_PER_EVALUATION};
use crate::types::Ty;

/// Why a term has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// It is not well defined: a null dereference, a bad index, a zero divisor or a failed cast.
    Undefined,
    /// The model lacks a cell, a function cannot be run, or the step limit was reached.
    Unknown,
}

/// Evaluates from left to right, so that `&&`, `||` and `?:` guard their operands.
pub fn eval(terms: &Terms<'_>, model: &Model, term: Term) -> Result<Value, Failure> {
    Machine::new(terms.world, model).run(terms, terms.plain(term))
}

/// Whether a condition holds.
pub fn holds(terms: &Terms<'_>, model: &Model, condition: Term) -> Result<bool, Failure> {
    eval(terms, model, condition)?.as_bool().ok_or(Failure::Unknown)
}

impl Model {
    /// Gives a value to a leaf such as a parameter or `\result`, or to a read such as `a[i]`.
    pub fn assign(&mut self, terms: &Terms<'_>, target: Term, value: Value) -> Result<(), Failure> {
        let target = terms.plain(target);
        let args: Result<Vec<_>, _> = terms.args(target).iter().map(|&arg| eval(terms, self, arg)).collect();
        self.set(terms.op(target), &args?, value);
        Ok(())
    }

    /// Evaluates a term. Each cell that it needs and the model lacks gets zero, null or a new object.
    pub fn complete(&mut self, terms: &Terms<'_>, term: Term) -> Result<Value, Failure> {
        self.complete_with(terms, term, &mut |model, ty, nullable| {
            model.plain_value(terms.world, ty, nullable)
        })
    }

    /// Like `complete`, where `fill` chooses a value from the type and whether it may be null.
    pub fn complete_with(
        &mut self,
        terms: &Terms<'_>,
        term: Term,
        fill: &mut dyn FnMut(&mut Model, Ty, bool) -> Value,
    ) -> Result<Value, Failure> {
        self.complete_by(terms, term, &mut |model, gap| Some(fill(model, gap.ty, gap.nullable)))
    }

    /// Like `complete`, where `fill` gives the value of each missing cell if it knows one.
    pub(crate) fn complete_by(
        &mut self,
        terms: &Terms<'_>,
        term: Term,
        fill: &mut dyn FnMut(&mut Model, &Gap) -> Option<Value>,
    ) -> Result<Value, Failure> {
        let mut steps = MAX_TERMS_PER_EVALUATION;
        for _ in 0..MAX_CELLS_FILLED_PER_TERM {
            let mut machine = Machine::new(terms.world, self);
            machine.steps = steps;
            let result = machine.run(terms, terms.plain(term));
            steps = machine.steps;
            let (Err(Failure::Unknown), Some(gap)) = (&result, machine.gap) else { return result };
            let value = fill(self, &gap).ok_or(Failure::Unknown)?;
            self.set(gap.cell.0, &gap.cell.1, value);
        }
        Err(Failure::Unknown)
    }
}
