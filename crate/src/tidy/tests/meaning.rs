//! What a specification allows from one state, found by evaluating its clauses as JML would.

use crate::logic::eval::{Failure, Value};
use crate::logic::testing::{RandomState, mock};
use crate::logic::{Epoch, Op, Parts, Term, Terms};
use crate::spec::tree::{Block, Body, Head, Tree};
use crate::spec::{Frame, Rest, Spec};
use crate::types::{ClassId, Ty};

/// What one case that applies allows.
#[derive(Debug, PartialEq)]
pub struct Allowed {
    /// That of a case that may return. For an exception, `thrown` tells what may be written.
    frame: Option<Frame>,
    /// For some final values of the static field, whether each class may be thrown so.
    thrown: Vec<(ClassId, bool)>,
    /// For some results and some final values of the static field, whether it may return so.
    returns: Vec<bool>,
}

#[derive(Debug, PartialEq)]
pub enum Verdict {
    IllDefined,
    Cases(Vec<Allowed>),
}

/// A pre-state, filled in at random as it is read.
pub struct State {
    values: RandomState,
    /// The results to try. The first specification that is judged adds the one that it wants.
    results: Vec<i128>,
    is_first: bool,
}

impl State {
    pub fn new(seed: u64) -> State {
        State { values: RandomState::new(seed), results: vec![0, 1, 2], is_first: true }
    }

    /// None if some clause is too hard to evaluate.
    pub fn judge(&mut self, terms: &mut Terms<'_>, spec: &Spec) -> Option<Verdict> {
        let mut cases = Vec::new();
        let outcome = spec.cases.iter().try_for_each(|case| {
            if self.all_hold(terms, &[&spec.given[..], &case.pre].concat())? {
                cases.push(self.allowed(terms, &case.rest)?);
            }
            Ok(())
        });
        let verdict = verdict(outcome, cases);
        assert!(!std::mem::take(&mut self.is_first) || verdict != Some(Verdict::IllDefined), "a bad test");
        verdict
    }

    pub fn judge_tree(&mut self, terms: &mut Terms<'_>, tree: &Tree) -> Option<Verdict> {
        let mut cases = Vec::new();
        verdict(tree.behaviors.iter().try_for_each(|(_, block)| self.enter(terms, block, &mut cases)), cases)
    }

    fn enter(
        &mut self,
        terms: &mut Terms<'_>,
        block: &Block,
        cases: &mut Vec<Allowed>,
    ) -> Result<(), Failure> {
        for &head in &block.head {
            match head {
                Head::Requires(clause) => {
                    let clause = as_printed(terms, clause, false);
                    if !self.all_hold(terms, &[clause])? {
                        return Ok(());
                    }
                }
                Head::Old { name, value } => {
                    let value = as_printed(terms, value, false);
                    let value = self.values.eval(terms, value)?;
                    self.values.model.set(terms.op(name), &[], value);
                }
            }
        }
        match &block.body {
            Body::Blocks(blocks) => blocks.iter().try_for_each(|inner| self.enter(terms, inner, cases)),
            Body::Case(rest) => {
                let rest = rest.map(|term| as_printed(terms, term, false));
                self.allowed(terms, &rest).map(|allowed| cases.push(allowed))
            }
        }
    }

    fn allowed(&mut self, terms: &mut Terms<'_>, rest: &Rest) -> Result<Allowed, Failure> {
        let ensures = rest.ensures.as_deref().unwrap_or(&[Term::FALSE]);
        let is_result = |&term: &Term| terms.op(term) == Op::Result;
        let all = terms.subterms(ensures, |_| true);
        let is_boolean = all.iter().copied().find(is_result).is_some_and(|it| terms.ty(it) == Ty::BOOLEAN);
        for &term in all.iter().filter(|_| self.is_first).collect::<Vec<_>>() {
            if terms.op(term) == Op::Eq && is_result(&terms.arg(term, 0)) {
                let wanted =
                    self.values.eval(terms, terms.arg(term, 1)).ok().and_then(|value| value.as_int());
                self.results.extend(wanted);
            }
        }
        let old = terms.field(mock::TOTAL, None, Epoch::PRE);
        let old = self.values.eval(terms, old)?;
        let mut returns = Vec::new();
        for result in self.results.clone() {
            let result = if is_boolean { Value::boolean(result == 1) } else { Value::int(result) };
            self.values.model.set(Op::Result, &[], result);
            for total in [old.clone(), Value::int(self.results[self.results.len() - 1])] {
                let is_in_frame = total == old || !rest.frame.is_nothing();
                self.values.model.set(Op::Static(mock::TOTAL, Epoch::POST), &[], total);
                returns.push(is_in_frame && self.all_hold(terms, ensures)?);
            }
        }
        let mut thrown = Vec::new();
        for signal in &rest.signals {
            for total in [old.clone(), Value::int(0), Value::int(1)] {
                let is_in_frame = total == old || !rest.frame.is_nothing();
                self.values.model.set(Op::Static(mock::TOTAL, Epoch::POST), &[], total);
                thrown.push((signal.class, is_in_frame && self.all_hold(terms, &signal.facts)?));
            }
        }
        Ok(Allowed { frame: rest.ensures.as_ref().map(|_| rest.frame.clone()), thrown, returns })
    }

    fn all_hold(&mut self, terms: &Terms<'_>, clauses: &[Term]) -> Result<bool, Failure> {
        for &clause in clauses {
            if self.values.eval(terms, clause)? != Value::boolean(true) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn verdict(outcome: Result<(), Failure>, cases: Vec<Allowed>) -> Option<Verdict> {
    match outcome {
        Ok(()) => Some(Verdict::Cases(cases)),
        Err(Failure::Undefined) => Some(Verdict::IllDefined),
        Err(Failure::Unknown) => None,
    }
}

/// The term as JML reads it: an overflow outside `\java_math` is an error, and `\let` is strict.
fn as_printed(terms: &mut Terms<'_>, term: Term, is_java: bool) -> Term {
    let (op, ty, args) = (terms.op(term), terms.ty(term), terms.args(term).to_vec());
    if let Op::Quantified(binder, _) = op {
        let (index, old) = terms.open(term);
        let [from, to, filter, body] =
            [old.from, old.to, old.filter, old.body].map(|part| as_printed(terms, part, is_java));
        return terms.quantify(binder, index, Parts { from, to, filter, body });
    }
    let args: Vec<Term> =
        args.iter().map(|&arg| as_printed(terms, arg, is_java || op == Op::JavaMath)).collect();
    match (op, args.split_last()) {
        (_, None) => term,
        (Op::Let, Some((&body, bindings))) => bindings.rchunks(2).fold(body, |body, binding| {
            let (defined, body) =
                (terms.defined(binding[1]), terms.substitute(body, &[(binding[0], binding[1])]));
            only_if(terms, defined, body)
        }),
        _ => {
            let fits = if is_java { Term::TRUE } else { terms.no_overflow(op, ty, &args) };
            let value = terms.remake(op, ty, &args);
            only_if(terms, fits, value)
        }
    }
}

/// `value`, and ill defined unless `condition` holds.
fn only_if(terms: &mut Terms<'_>, condition: Term, value: Term) -> Term {
    let ty = terms.ty(value);
    let nowhere = terms.make(Op::Field(mock::VALUE, Epoch::PRE), ty, &[Term::NULL]);
    terms.ite(condition, value, nowhere)
}
