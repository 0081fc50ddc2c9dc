//! The contract of a pure method, as the logic reads it.

use super::Formulas;
use crate::duty::{Duties, Duty, Promise, Subject};
use crate::java::ast::LocalId;
use crate::java::decl::{Body, Origin};
use crate::logic::{Definition, Epoch, Has, Memo, Op, Rewriter, Store, Term, Terms};
use crate::sp::Context;
use crate::sp::summary::{Function, Outcome};
use crate::spec::{Rest, Spec};
use crate::types::{MethodId, Ty};

/// Copies clauses into a definition, where the receiver is the first parameter.
struct Definer<'a, 'c> {
    terms: Terms<'c>,
    store: &'a Store,
    formals: Vec<Term>,
    receivers: usize,
    memo: Memo,
    defined: Vec<Term>,
    facts: Vec<Term>,
}

impl<'a, 'c> Definer<'a, 'c> {
    fn new(context: &'c Context<'c>, id: MethodId, store: &'a Store) -> Self {
        let (method, mut terms) = (context.program.method(id), Terms::new(context));
        let receivers = usize::from(!method.is_static);
        let types = (!method.is_static)
            .then_some(Ty::class(method.class))
            .into_iter()
            .chain(context.program.parameter_types(id));
        let (mut formals, mut defined) = (Vec::new(), Vec::new());
        for (index, ty) in types.enumerate() {
            let formal = terms.leaf(Op::Param(index as u32), ty, true);
            let is_nullable = index
                .checked_sub(receivers)
                .is_some_and(|param| context.nullity.local(id, LocalId(param as u32)));
            defined.extend((ty.is_reference() && !is_nullable).then(|| terms.not_null(formal)));
            formals.push(formal);
        }
        Definer { terms, store, formals, receivers, memo: Memo::default(), defined, facts: Vec::new() }
    }

    fn all(&mut self, clauses: &[Term]) -> Term {
        let Definer { terms, store, formals, receivers, memo, .. } = self;
        let copy = |&clause: &Term| {
            terms.import(store, clause, memo, &mut |terms, term, args| match store.op(term) {
                Op::This => Some(formals[0]),
                Op::Param(index) => Some(formals[index as usize + *receivers]),
                op => terms.read_at(op, args, Epoch::PRE),
            })
        };
        let clauses: Vec<Term> = clauses.iter().map(copy).collect();
        self.terms.and(&clauses)
    }

    /// Adds what a case ensures, and gives its precondition.
    fn case(&mut self, pre: &[Term], ensures: &[Term]) -> Term {
        let (pre, post) = (self.all(pre), self.all(ensures));
        let fact = self.terms.implies(pre, post);
        self.facts.extend(Some(fact).filter(|&fact| !self.terms.has(fact, Has::HIDDEN)));
        pre
    }

    fn finish(mut self) -> Definition {
        let (defined, fact) = (self.terms.and(&self.defined), self.terms.and(&self.facts));
        Definition { store: self.terms.into_store(), defined, may_return_elsewhere: false, fact }
    }
}

/// From the stated contract. It is not used for a method with a body, since the body may break it.
pub(in crate::sp) fn stated(context: &Context<'_>, id: MethodId) -> Option<Definition> {
    let method = context.program.method(id);
    let binds_all = context.program.has_heritable_contract(id) || !context.program.is_overridden(id);
    let is_usable = method.origin == Origin::Jdk || matches!(method.body, Body::Absent) && binds_all;
    let summary = context.stated(id).filter(|_| is_usable)?;
    let mut definer = Definer::new(context, id, &summary.store);
    let mut returns = Vec::new();
    for case in &summary.cases {
        if let Outcome::Promise(Rest { ensures: Some(ensures), signals, .. }) = &case.outcome
            && (signals.is_empty() || method.origin != Origin::Jdk)
        {
            returns.push(definer.case(&case.pre, ensures));
        }
    }
    // The table lists only the inputs of which something is known. A proof also assumes that a clause is well
    // defined, so it must not take that to rule out the other inputs.
    if context.is_checking && method.origin == Origin::Jdk {
        for case in summary
            .cases
            .iter()
            .filter(|case| matches!(case.outcome, Outcome::Promise(Rest { ensures: None, .. })))
        {
            let throws = definer.all(&case.pre);
            definer.defined.push(definer.terms.not(throws));
        }
    } else {
        definer.defined.push(definer.terms.or(&returns));
    }
    Some(Definition { may_return_elsewhere: summary.may_return_or_throw(), ..definer.finish() })
}

/// From an exact contract that was inferred. None if it mentions something that has no meaning in a caller.
pub(in crate::sp) fn inferred(
    context: &Context<'_>,
    id: MethodId,
    store: &Store,
    spec: &Spec,
) -> Option<Definition> {
    let mut definer = Definer::new(context, id, store);
    let given = definer.all(&spec.given);
    definer.defined.push(given);
    for case in &spec.cases {
        match &case.rest.ensures {
            Some(ensures) => drop(definer.case(&case.pre, ensures)),
            None => {
                let throws = definer.all(&case.pre);
                definer.defined.push(definer.terms.not(throws));
            }
        }
    }
    let definition = definer.finish();
    let is_local =
        |term| matches!(definition.store.op(term), Op::Quoted(_) | Op::Outer { .. } | Op::Hidden(_));
    let parts = definition.store.subterms(&[definition.defined, definition.fact], |_| true);
    (!parts.into_iter().any(is_local)).then_some(definition)
}

/// From the clauses of the user's that `is_usable` accepts, and from the exact contract if there is one. The clauses
/// were checked only where the invariants hold, so they speak only of such states.
pub(crate) fn checked(
    context: &Context<'_>,
    id: MethodId,
    is_usable: impl Fn(Duty) -> bool,
) -> Option<Definition> {
    let (duties, method) = (Duties { program: context.program, id }, context.program.method(id));
    duties
        .purity()
        .filter(|&duty| is_usable(duty) && method.returns != Ty::VOID && !duties.is_unreadable())?;
    let mut terms = Terms::new(context);
    let this = terms.leaf(Op::This, Ty::class(method.class), false);
    let mut invariants = Vec::new();
    for (subject, invariant) in duties.invariants_on_entry() {
        let object = match subject {
            Subject::This | Subject::Class => this,
            Subject::Parameter(index) => context.param(&mut terms, id, index),
            Subject::Field(field) => terms.field(field, Some(this), Epoch::PRE),
        };
        let holds = Formulas::new(context, &mut terms, invariant.holder, object)
            .at(Epoch::PRE, &invariant.clause.expr);
        let exists = terms.not_null(object);
        invariants.push(terms.implies(exists, holds));
    }
    let mut cases = Vec::new();
    let is_open = context.program.is_overridden(id);
    for one in duties.cases().into_iter().filter(|one| one.is_heritable || !is_open) {
        let mut formulas = Formulas::new(context, &mut terms, one.owner, this);
        let pre = formulas.pre(one.case);
        let usable = one.promises.iter().filter(|&&(duty, _)| is_usable(duty));
        let ensures = usable.filter_map(|(_, promise)| match promise {
            Promise::Ensures(clause) => Some(formulas.at(Epoch::POST, &clause.expr)),
            _ => None,
        });
        cases.push((pre, ensures.collect::<Vec<_>>()));
    }
    if cases.iter().all(|(_, ensures)| ensures.is_empty()) {
        return None;
    }
    let mut definer = Definer::new(context, id, &terms);
    for (pre, ensures) in &cases {
        for &clause in ensures {
            definer.case(&[&invariants[..], pre].concat(), &[clause]);
        }
    }
    match context.as_function(id) {
        Some(Function { definition: exact, .. }) => {
            let mut memo = Memo::default();
            let [defined, fact] = [exact.defined, exact.fact]
                .map(|term| definer.terms.import(&exact.store, term, &mut memo, &mut |_, _, _| None));
            definer.defined.push(defined);
            definer.facts.push(fact);
        }
        None => {
            let each: Vec<Term> = cases.iter().map(|(pre, _)| definer.all(pre)).collect();
            definer.defined.push(definer.terms.or(&each));
        }
    }
    Some(definer.finish())
}
