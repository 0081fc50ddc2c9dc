//! Calls: natively, else through the function's definition, else from the model.

use super::Failure::{self, Undefined, Unknown};
use super::Value;
use super::machine::{Activation, Frame, Machine, Outcome};
use crate::limits::solver::MAX_LEVELS_TO_RESULT_EQUATION;
use crate::logic::{Epoch, Has, Op, Store, Term};

impl Machine<'_> {
    pub(super) fn call(&mut self, caller: &Frame<'_>, term: Term, args: &[Value]) -> Outcome {
        let op = caller.store.op(term);
        let op = caller.call.as_ref().map_or(op, |call| self.read_in(op, call.epoch));
        let Op::Call(method, epoch) = op else { return Err(Unknown) };
        let facts = self.world.function(method);
        let definition = self.world.definition(method);
        let frame =
            |result| definition.map(|it| Frame::new(&it.store, Some(Activation { args, result, epoch })));
        let mut inside = definition.zip(frame(None));
        if let Some((definition, frame)) = &mut inside
            && !self.truth(frame, definition.defined)?
        {
            return Err(Undefined);
        }
        if let Some(value) = self.compute(op, facts.returns, args).or_else(|| self.equality(op, args)) {
            return Ok(value);
        }
        if let Some((definition, frame)) = &mut inside
            && let Some(value) = self
                .result_from(frame, definition.fact, MAX_LEVELS_TO_RESULT_EQUATION)
                .map_err(|_| Unknown)?
        {
            return Ok(value);
        }
        // A model may choose the result of a call that reads the heap, but not of one that depends on its
        // arguments alone.
        if facts.stateless {
            return Err(Unknown);
        }
        let value = self.cell(op, args, facts.returns, facts.nullable)?;
        let fits = definition
            .zip(frame(Some(value.clone())))
            .is_none_or(|(definition, mut frame)| self.truth(&mut frame, definition.fact) == Ok(true));
        if fits { Ok(value) } else { Err(Unknown) }
    }

    /// `equals` of a string or a box, whose argument may be any object.
    fn equality(&self, op: Op, args: &[Value]) -> Option<Value> {
        let (Op::Call(method, _), [receiver, other]) = (op, args) else { return None };
        let receiver = self.model.content(receiver);
        let is_by_value = receiver.as_text().is_some() || matches!(receiver, Value::Boxed(..));
        (is_by_value && self.world.function(method).library?.1 == "equals")
            .then(|| Value::boolean(receiver == self.model.content(other)))
    }

    /// A read in a definition, made in the state of the call.
    pub(super) fn read_in(&self, op: Op, epoch: Epoch) -> Op {
        let when =
            |field| if self.world.field(field).is_final && epoch != Epoch::POST { Epoch::PRE } else { epoch };
        match op {
            Op::Field(field, _) => Op::Field(field, when(field)),
            Op::Static(field, _) => Op::Static(field, when(field)),
            Op::Elem(_) => Op::Elem(epoch),
            Op::Call(method, _) if !self.world.function(method).stateless => Op::Call(method, epoch),
            _ => op,
        }
    }

    /// The result that `fact` forces, if it has the form `\result == e`, perhaps under conditions.
    fn result_from(
        &mut self,
        frame: &mut Frame<'_>,
        fact: Term,
        depth: u32,
    ) -> Result<Option<Value>, Failure> {
        let store = frame.store;
        let Some(depth) = depth.checked_sub(1) else { return Ok(None) };
        let is_result = |term| store.op(store.uncast(term)) == Op::Result;
        let is_given = |term| !mentions_result(store, term);
        match (store.op(fact), store.args(fact)) {
            (Op::Result, _) => Ok(Some(Value::boolean(true))),
            (Op::Not, &[inner]) if is_result(inner) => Ok(Some(Value::boolean(false))),
            (Op::Eq | Op::Same | Op::Equals, &[a, b]) if is_result(a) && is_given(b) => {
                self.value(frame, b).map(Some)
            }
            (Op::Eq | Op::Same | Op::Equals, &[a, b]) if is_result(b) && is_given(a) => {
                self.value(frame, a).map(Some)
            }
            (Op::Ite, &[condition, then, otherwise]) if is_given(condition) => {
                let arm = if self.truth(frame, condition)? { then } else { otherwise };
                self.result_from(frame, arm, depth)
            }
            (Op::And, parts) => {
                let mut results = parts.iter().map(|&part| self.result_from(frame, part, depth));
                results.find(|result| *result != Ok(None)).unwrap_or(Ok(None))
            }
            (Op::Or, parts) => {
                let mut open = Vec::new();
                for &part in parts {
                    match self.guard(frame, part)? {
                        true if is_given(part) => return Ok(None),
                        true => open.push(part),
                        false => {}
                    }
                }
                if let [only] = open[..] { self.result_from(frame, only, depth) } else { Ok(None) }
            }
            _ => Ok(None),
        }
    }

    /// Whether the conjuncts before the first that mentions the result hold.
    fn guard(&mut self, frame: &mut Frame<'_>, case: Term) -> Result<bool, Failure> {
        let store = frame.store;
        for part in store.conjuncts(case).into_iter().take_while(|&part| !mentions_result(store, part)) {
            if !self.truth(frame, part)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn mentions_result(store: &Store, term: Term) -> bool {
    store.subterms(&[term], |sub| store.has(sub, Has::POST)).iter().any(|&sub| store.op(sub) == Op::Result)
}
