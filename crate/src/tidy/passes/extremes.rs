//! Describes a least or greatest value by what it satisfies, which provers can check and `\min` they cannot.
//!
//! `x == (\min int k; R; k)` says that `x` is in `R` and nothing before it is.
//! `x == (\max int k; R; a[k])` says that no `a[k]` exceeds `x` and some `a[k]` is `x`.

use super::settle::settled;
use crate::limits::tidying::MAX_IMPLIED_OPERAND_LEVELS;
use crate::logic::{Binder, Comparison, Has, Op, Parts, Term, Terms};
use crate::tidy::Part;
use crate::tidy::prover::Prover;

pub(super) fn describe(
    prover: &mut Prover<'_, '_>,
    context: &[Term],
    clauses: &[Term],
    part: Part,
) -> Vec<Term> {
    let mut clauses = clauses.to_vec();
    let mut at = 0;
    while at < clauses.len() && part == Part::Outcome {
        let Some((target, binder, extreme)) = equation(prover.terms, clauses[at]) else {
            clauses[at] = with_default(prover.terms, clauses[at]).unwrap_or(clauses[at]);
            at += 1;
            continue;
        };
        // Once described, the target is a shorter way to say its `\min`. So it comes before any mention.
        let first = clauses[..at].iter().position(|&clause| prover.terms.mentions(clause, &[extreme]));
        let equation = clauses.remove(at);
        let first =
            first.filter(|&first| prover.is_defined(&[context, &clauses[..first]].concat(), equation));
        let place = first.unwrap_or(at);
        for clause in &mut clauses[place..] {
            *clause = prover.terms.substitute(*clause, &[(extreme, target)]);
        }
        clauses.splice(place..place, description(prover.terms, target, binder, extreme));
        at += 2;
    }
    let firsts: Vec<_> =
        clauses.iter().map(|&clause| (first_index_in(prover.terms, clause), clause)).collect();
    let mut facts = context.to_vec();
    for run in firsts.chunk_by(|a, b| a.0.is_some() && a.0 == b.0) {
        let own: Vec<Term> = run.iter().map(|clause| clause.1).collect();
        // An index that several promises speak of is better named once.
        let is_alone =
            |first: &Term| clauses.iter().filter(|&&it| prover.terms.mentions(it, &[*first])).count() == 1;
        match run[0].0.filter(|first| part == Part::Requires || is_alone(first)) {
            Some(first) => {
                let all = prover.terms.and(&own);
                let new = without_first(prover, facts.clone(), (all, first), MAX_IMPLIED_OPERAND_LEVELS);
                facts.extend(if new == all { own } else { vec![new] });
            }
            None => facts.extend(own),
        }
    }
    facts.split_off(context.len())
}

/// The first or last index that passes a test, if the clause speaks of just one.
fn first_index_in(terms: &Terms<'_>, clause: Term) -> Option<Term> {
    let mut found = terms.subterms(&[clause], |sub| terms.has(sub, Has::QUANTIFIER));
    found.retain(|&sub| {
        matches!(terms.op(sub), Op::Quantified(Binder::Min | Binder::Max, height) if terms.op(terms.arg(sub, 3)) == Op::Bound(height))
    });
    // One that depends on the index of a quantifier around it has no meaning outside that.
    let is_closed = |first: Term| {
        let Op::Quantified(_, height) = terms.op(first) else { return false };
        terms
            .subterms(&[first], |_| true)
            .into_iter()
            .all(|sub| !matches!(terms.op(sub), Op::Bound(outer) if outer > height))
    };
    found.first().copied().filter(|&first| found.len() == 1 && is_closed(first))
}

/// A condition on the first or last index that passes a test, said with `\forall` and `\exists`.
fn without_first(
    prover: &mut Prover<'_, '_>,
    mut facts: Vec<Term>,
    (condition, first): (Term, Term),
    levels: u32,
) -> Term {
    let (op, args) = (prover.terms.op(condition), prover.terms.args(condition).to_vec());
    if !prover.terms.mentions(condition, &[first]) {
        return condition;
    }
    if is_always_evaluated(prover.terms, condition, first) || prover.is_defined(&facts, first) {
        return before_the_first(prover.terms, condition, first)
            .unwrap_or_else(|| at_the_first(prover, facts, condition, first));
    }
    if levels == 0 || !matches!(op, Op::And | Op::Or) {
        return condition;
    }
    let mut operands = Vec::new();
    for operand in args {
        operands.push(without_first(prover, facts.clone(), (operand, first), levels - 1));
        facts.push(if op == Op::And { operand } else { prover.terms.not(operand) });
    }
    prover.terms.make(op, prover.terms.ty(condition), &operands)
}

/// Whether evaluating `whole` evaluates `part`, which is then well defined wherever `whole` is.
fn is_always_evaluated(terms: &Terms<'_>, whole: Term, part: Term) -> bool {
    let is_strict = |term: Term| !matches!(terms.op(term), Op::And | Op::Or | Op::Ite | Op::Quantified(..));
    terms.subterms(&[whole], is_strict).into_iter().any(|term| terms.args(term).contains(&part))
}

/// Some index is the first one, and meets the condition.
fn at_the_first(prover: &mut Prover<'_, '_>, mut facts: Vec<Term>, condition: Term, first: Term) -> Term {
    let Op::Quantified(binder, _) = prover.terms.op(first) else { return condition };
    let (index, parts) = prover.terms.open(first);
    let [_, is_first] = description(prover.terms, index, binder, first);
    let meets = prover.terms.substitute(condition, &[(first, index)]);
    facts.push(prover.terms.within(parts.from, index, parts.to));
    // The condition often tells which of several tests fails there.
    let body = if !prover.terms.has(meets, Has::POST) && prover.is_defined(&facts, meets) {
        facts.push(meets);
        [meets, settled(prover, &facts, parts.filter), is_first]
    } else {
        [parts.filter, is_first, meets]
    };
    let body = prover.terms.and(&body);
    prover.terms.over(Binder::Exists, index, parts.from, parts.to, body)
}

/// A quantifier over the indices before the first one is over those up to which none passes the test.
fn before_the_first(terms: &mut Terms<'_>, condition: Term, first: Term) -> Option<Term> {
    let (Op::Quantified(binder, _), Op::Quantified(Binder::Min, _)) = (terms.op(condition), terms.op(first))
    else {
        return None;
    };
    let ((index, parts), (inner, search)) = (terms.open(condition), terms.open(first));
    let is_only_the_end = [parts.filter, parts.body].iter().all(|&part| !terms.mentions(part, &[first]));
    if parts.from != search.from || parts.to != terms.big(first) || !is_only_the_end {
        return None;
    }
    let (missed, last) = (terms.not(search.filter), terms.big(index));
    let to = terms.offset(last, 1);
    let filter = [terms.over(Binder::Forall, inner, search.from, to, missed), parts.filter];
    let filter = terms.and(&filter);
    Some(terms.quantify(binder, index, Parts { to: search.to, filter, ..parts }))
}

/// `target == (c ? (\max ...) : d)`, or the same with the arms swapped, with the `\max` described.
fn with_default(terms: &mut Terms<'_>, clause: Term) -> Option<Term> {
    let (Op::Eq, &[target, choice]) = (terms.op(clause), terms.args(clause)) else { return None };
    let (Op::Ite, &[test, then, otherwise]) = (terms.op(choice), terms.args(choice)) else { return None };
    let (test, value, default) = if terms.has(otherwise, Has::QUANTIFIER) {
        (terms.not(test), otherwise, then)
    } else {
        (test, then, otherwise)
    };
    let (is_value, is_default) = (terms.eq(target, value), terms.eq(target, default));
    let (_, binder, extreme) = equation(terms, is_value)?;
    if terms.has(default, Has::QUANTIFIER) || terms.mentions(test, &[extreme]) {
        return None;
    }
    let (described, fails) = (description(terms, target, binder, extreme), terms.not(test));
    let (index, parts) = terms.open(extreme);
    // That the target passes the test shows that some index does.
    if parts.body == index && test == terms.over(Binder::Exists, index, parts.from, parts.to, parts.filter) {
        let either = [terms.and(&described), terms.and(&[is_default, fails])];
        return Some(terms.or(&either));
    }
    let described = terms.and(&described);
    Some(terms.ite(test, described, is_default))
}

/// The parts of `target == (\min ...)` or `target == (\max ...)`, over integers.
fn equation(terms: &Terms<'_>, clause: Term) -> Option<(Term, Binder, Term)> {
    let (Op::Eq, &[target, extreme]) = (terms.op(clause), terms.args(clause)) else { return None };
    let Op::Quantified(binder @ (Binder::Min | Binder::Max), _) = terms.op(extreme) else { return None };
    let is_simple = terms.args(target).is_empty() || terms.op(target).epoch().is_some();
    (is_simple && terms.ty(extreme).is_integral()).then_some((target, binder, extreme))
}

fn description(terms: &mut Terms<'_>, target: Term, binder: Binder, extreme: Term) -> [Term; 2] {
    let (index, parts) = terms.open(extreme);
    if parts.body != index {
        let comparison = if binder == Binder::Max { Comparison::Le } else { Comparison::Ge };
        let [bounded, attained] =
            [terms.compare(comparison, parts.body, target), terms.eq(parts.body, target)];
        return [
            terms.quantify(Binder::Forall, index, Parts { body: bounded, ..parts }),
            terms.quantify(Binder::Exists, index, Parts { body: attained, ..parts }),
        ];
    }
    let found =
        [terms.within(parts.from, target, parts.to), terms.substitute(parts.filter, &[(index, target)])];
    let (missed, exact) = (terms.not(parts.filter), terms.big(target));
    let (from, to) =
        if binder == Binder::Min { (parts.from, exact) } else { (terms.offset(exact, 1), parts.to) };
    [terms.and(&found), terms.over(Binder::Forall, index, from, to, missed)]
}
