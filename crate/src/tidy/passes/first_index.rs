//! The part of `extremes` for conditions on the index at which a loop leaves: the first or last that passes a test.
//!
//! Execution writes that index as a `\min` or a `\max`, after an `\exists` which says that there is one. A person
//! would write one `\exists` or one `\forall`.

use super::extremes::description;
use super::positive::positive;
use super::settle::settled;
use crate::limits::tidying::MAX_IMPLIED_OPERAND_LEVELS as LEVELS;
use crate::logic::{Binder, Effort, Has, Op, Parts, Term, Terms};
use crate::tidy::Part;
use crate::tidy::prover::Prover;
use crate::tidy::walk::rebuilt;
use crate::types::Ty;

pub(super) fn describe(
    prover: &mut Prover<'_, '_>,
    context: &[Term],
    clauses: &[Term],
    part: Part,
) -> Vec<Term> {
    let firsts: Vec<_> =
        clauses.iter().map(|&clause| (first_index_in(prover.terms, clause), clause)).collect();
    let mut facts = context.to_vec();
    for run in firsts.chunk_by(|a, b| a.0.is_some() && a.0 == b.0) {
        let own: Vec<Term> = run.iter().map(|clause| clause.1).collect();
        // An index that several promises speak of is better named once.
        let is_alone =
            |first: &Term| clauses.iter().filter(|&&it| prover.terms.mentions(it, &[*first])).count() == 1;
        let Some(first) = run[0].0.filter(|first| part == Part::Requires || is_alone(first)) else {
            let is_choice = run[0].0.is_none() && part == Part::Requires;
            facts.extend(if is_choice {
                vec![in_each_part(prover, facts.clone(), own[0], LEVELS)]
            } else {
                own
            });
            continue;
        };
        let all = prover.terms.and(&own);
        let is_guarded = facts.len() > context.len()
            && facts.split_last().is_some_and(|(&last, before)| finds(prover, before, last, first));
        let new = without_first(prover, facts.clone(), (all, first), LEVELS);
        // That some index is the first says that there is one.
        let implies_guard = is_guarded && before_the_first(prover.terms, all, first).is_none();
        facts.truncate(facts.len() - usize::from(implies_guard && is_there(prover, &facts, first)));
        facts.extend(if new == all { own } else { vec![new] });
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

/// Describes the parts of a condition that each speak of another first index, such as the arms of a `?:`.
fn in_each_part(prover: &mut Prover<'_, '_>, mut facts: Vec<Term>, condition: Term, levels: u32) -> Term {
    let op = prover.terms.op(condition);
    if let Some(first) = first_index_in(prover.terms, condition) {
        return without_first(prover, facts, (condition, first), LEVELS);
    }
    if levels == 0
        || !matches!(op, Op::And | Op::Or | Op::Ite)
        || !prover.terms.has(condition, Has::QUANTIFIER)
    {
        return condition;
    }
    let (mut args, outside) = (prover.terms.args(condition).to_vec(), facts.len());
    for (at, arg) in args.iter_mut().enumerate() {
        let old = *arg;
        *arg = in_each_part(prover, facts.clone(), old, levels - 1);
        let guard = match (op, at) {
            (Op::And, _) | (Op::Ite, 0) => old,
            (Op::Or, _) => prover.terms.not(old),
            _ => {
                facts.truncate(outside);
                prover.terms.not(prover.terms.arg(condition, 0))
            }
        };
        facts.push(guard);
    }
    rebuilt(prover, condition, &args)
}

/// Whether a condition says that some index passes the test of `first`.
fn finds(prover: &mut Prover<'_, '_>, facts: &[Term], condition: Term, first: Term) -> bool {
    if !prover.terms.has(condition, Has::QUANTIFIER) {
        return false;
    }
    let (index, parts) = prover.terms.open(first);
    let some = prover.terms.over(Binder::Exists, index, parts.from, parts.to, parts.filter);
    let condition = positive(prover.terms, condition);
    [some, settled(prover, facts, some)].into_iter().any(|form| positive(prover.terms, form) == condition)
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
    if is_always_evaluated(prover.terms, condition, first) || is_there(prover, &facts, first) {
        return before_the_first(prover.terms, condition, first)
            .unwrap_or_else(|| at_the_first(prover, facts, (condition, first), Binder::Exists));
    }
    if levels == 0 || !matches!(op, Op::And | Op::Or) {
        return condition;
    }
    let (ty, mut operands) = (prover.terms.ty(condition), Vec::new());
    for (at, &operand) in args.iter().enumerate() {
        let passed = if op == Op::And { operand } else { prover.terms.not(operand) };
        let later = prover.terms.make(op, ty, &args[at + 1..]);
        let is_about_first = |&it: &Term| prover.terms.mentions(it, &[first]);
        if args[at + 1..].iter().all(is_about_first)
            && at + 1 < args.len()
            && finds(prover, &facts, passed, first)
            && before_the_first(prover.terms, later, first).is_none()
        {
            let binder = if op == Op::And { Binder::Exists } else { Binder::Forall };
            operands.push(at_the_first(prover, facts, (later, first), binder));
            break;
        }
        operands.push(without_first(prover, facts.clone(), (operand, first), levels - 1));
        facts.push(passed);
    }
    prover.terms.make(op, ty, &operands)
}

/// Whether the index exists wherever `facts` hold. In a range that goes past the `int`s, it may not be one.
fn is_there(prover: &mut Prover<'_, '_>, facts: &[Term], first: Term) -> bool {
    let terms = &mut *prover.terms;
    let [least, past] = [i32::MIN.into(), i128::from(i32::MAX) + 1].map(|end| terms.number(end, Ty::BIG));
    let fit = [terms.le(least, terms.arg(first, 0)), terms.le(terms.arg(first, 1), past)];
    let fit = terms.and(&fit);
    prover.is_defined(facts, first) && prover.proves(facts, fit, Effort::Full)
}

/// Whether evaluating `whole` evaluates `part`, which is then well defined wherever `whole` is.
fn is_always_evaluated(terms: &Terms<'_>, mut whole: Term, part: Term) -> bool {
    while matches!(terms.op(whole), Op::And | Op::Or | Op::Ite) {
        whole = terms.arg(whole, 0);
    }
    let is_strict = |term: Term| !matches!(terms.op(term), Op::And | Op::Or | Op::Ite | Op::Quantified(..));
    terms.subterms(&[whole], is_strict).into_iter().any(|term| terms.args(term).contains(&part))
}

/// With `Exists`: some index is the first one, and meets the condition. With `Forall`: if one is the first, it does.
fn at_the_first(
    prover: &mut Prover<'_, '_>,
    mut facts: Vec<Term>,
    (condition, first): (Term, Term),
    binder: Binder,
) -> Term {
    let Op::Quantified(extreme, _) = prover.terms.op(first) else { return condition };
    let (index, parts) = prover.terms.open(first);
    let [_, is_first] = description(prover.terms, index, extreme, first);
    let meets = prover.terms.substitute(condition, &[(first, index)]);
    // What holds of an index that decides the quantifier.
    let decides = if binder == Binder::Exists { meets } else { prover.terms.not(meets) };
    facts.push(prover.terms.within(parts.from, index, parts.to));
    let (before, after) = if prover.terms.has(decides, Has::POST) {
        (parts.filter, decides)
    } else if prover.disproves(&facts, decides, Effort::Full) {
        (Term::FALSE, Term::TRUE)
    } else if let Some(ways) = ways_out(prover, facts.clone(), parts.filter, decides) {
        (ways, Term::TRUE)
    } else if prover.is_defined(&facts, decides) {
        facts.push(decides);
        let both = [decides, settled(prover, &facts, parts.filter)];
        (prover.terms.and(&both), Term::TRUE)
    } else {
        (parts.filter, decides)
    };
    let terms = &mut *prover.terms;
    if binder == Binder::Exists {
        let body = terms.and(&[before, is_first, after]);
        return terms.over(binder, index, parts.from, parts.to, body);
    }
    let body = terms.and(&[before, after]);
    let body = terms.not(body);
    terms.quantify(binder, index, Parts { filter: is_first, body, ..parts })
}

/// `test && condition`, if the condition only tells by which of the alternatives of `test` the loop leaves.
fn ways_out(prover: &mut Prover<'_, '_>, mut facts: Vec<Term>, test: Term, condition: Term) -> Option<Term> {
    let ways = (prover.terms.op(test) == Op::Or).then(|| prover.terms.args(test).to_vec())?;
    let mut values = Vec::new();
    for &way in &ways {
        let there = [&facts[..], &[way]].concat();
        let holds = prover.proves(&there, condition, Effort::Full);
        values.push((holds || prover.disproves(&there, condition, Effort::Full)).then_some(holds)?);
        facts.push(prover.terms.not(way));
    }
    let terms = &mut *prover.terms;
    let ways = ways.into_iter().zip(values).rev();
    Some(ways.fold(Term::FALSE, |later, (way, holds)| terms.ite(way, terms.boolean(holds), later)))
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
