//! Drops a clause that follows from the others, and likewise an operand of `&&` or `||` that makes no
//! difference. A guard stays if what comes after it needs it to be well defined.

use crate::limits::tidying::{MAX_CLAUSES_IMPLIED_BY_EACH_OTHER, MAX_IMPLIED_OPERAND_LEVELS};
use crate::logic::{Effort, Has, Op, Term};
use crate::tidy::Part;
use crate::tidy::prover::Prover;
use crate::types::Ty;

pub(super) fn drop(prover: &mut Prover<'_, '_>, context: &[Term], clauses: &[Term], part: Part) -> Vec<Term> {
    let mut known = Known { part, before: context.to_vec(), after: Vec::new(), has_cut_inside: false };
    let mut pruned = known.prune(prover, Op::And, clauses, MAX_IMPLIED_OPERAND_LEVELS);
    if !known.has_cut_inside || are_defined(prover, context, &pruned) {
        return pruned;
    }
    // A guard inside a clause was dropped because a later clause implies it. That clause must then come
    // first.
    pruned.sort_by_key(|&clause| prover.terms.has(clause, Has::PARTIAL));
    if are_defined(prover, context, &pruned) { pruned } else { known.prune(prover, Op::And, clauses, 0) }
}

fn are_defined(prover: &mut Prover<'_, '_>, context: &[Term], clauses: &[Term]) -> bool {
    (0..clauses.len()).all(|at| prover.is_defined(&[context, &clauses[..at]].concat(), clauses[at]))
}

/// What may be assumed while an operand is simplified: where these facts fail, its value does not matter.
struct Known {
    part: Part,
    /// From the operands that are evaluated before it.
    before: Vec<Term>,
    /// From those that are evaluated after it.
    after: Vec<Term>,
    /// Whether an operand was shortened. It may have been the guard of a later one.
    has_cut_inside: bool,
}

impl Known {
    /// The operands of `&&` or `||`, without those that make no difference.
    fn prune(
        &mut self,
        prover: &mut Prover<'_, '_>,
        op: Op,
        operands: &[Term],
        levels_left: u32,
    ) -> Vec<Term> {
        let (before, after) = (self.before.len(), self.after.len());
        let is_compared = operands.len() <= MAX_CLAUSES_IMPLIED_BY_EACH_OTHER;
        let mut kept = Vec::new();
        for (index, &operand) in operands.iter().enumerate() {
            let later = &operands[index + 1..];
            self.after.truncate(after);
            if is_compared {
                self.after.extend(later.iter().map(|&other| known_after(prover, op, other)));
            }
            if self.is_needless(prover, op, operand, later) {
                continue;
            }
            let shorter = self.prune_inside(prover, operand, levels_left);
            self.has_cut_inside |= shorter != operand;
            kept.push(shorter);
            self.before.extend(is_compared.then(|| known_after(prover, op, shorter)));
        }
        self.before.truncate(before);
        self.after.truncate(after);
        kept
    }

    fn is_needless(&self, prover: &mut Prover<'_, '_>, op: Op, operand: Term, later: &[Term]) -> bool {
        if prover.is_spent() || (op == Op::And && is_definition(prover, operand)) {
            return false;
        }
        let goal = known_after(prover, op, operand);
        // A bound that rules an overflow out lets the arithmetic after it be printed without `\java_math`.
        let guards_arithmetic = is_limit_test(prover, operand)
            && later
                .iter()
                .any(|&other| prover.are_related(operand, other) && has_operation(prover, other, |_| true));
        let mut facts = [&self.before[..], if guards_arithmetic { &[] } else { &self.after }].concat();
        // A reader misses a test of the code, unless it is plain to see why it is not needed.
        let is_test = self.part == Part::Requires && prover.is_simple_test(operand);
        let on_variables =
            |operands: &[Term]| operands.iter().all(|&it| prover.terms.as_constant(it).is_none());
        facts.retain(|&fact| !is_test || !has_operation(prover, fact, on_variables));
        if !prover.proves(&facts, goal, Effort::Full) {
            return false;
        }
        let rest = prover.terms.make(op, prover.terms.ty(operand), later);
        prover.is_defined(&self.before, rest) || prover.proves(&self.before, goal, Effort::Full)
    }

    fn prune_inside(&mut self, prover: &mut Prover<'_, '_>, term: Term, levels_left: u32) -> Term {
        let (op, args) = (prover.terms.op(term), prover.terms.args(term).to_vec());
        match op {
            Op::And | Op::Or if levels_left > 0 && !prover.is_spent() => {
                let kept = self.prune(prover, op, &args, levels_left - 1);
                prover.terms.make(op, prover.terms.ty(term), &kept)
            }
            Op::Eq if levels_left > 0 && matches!(prover.terms.op(args[1]), Op::And | Op::Or) => {
                let value = self.prune_inside(prover, args[1], levels_left - 1);
                prover.terms.eq(args[0], value)
            }
            _ => term,
        }
    }
}

/// Whether a term has an arithmetic operation with such operands.
fn has_operation(prover: &Prover<'_, '_>, term: Term, is_wanted: impl Fn(&[Term]) -> bool) -> bool {
    let terms = &*prover.terms;
    let mut parts = terms.subterms(&[term], |_| true).into_iter();
    parts.any(|part| matches!(terms.op(part), Op::Binary(_)) && is_wanted(terms.args(part)))
}

/// Whether a test compares with the least or the greatest `int` or `long`.
fn is_limit_test(prover: &Prover<'_, '_>, test: Term) -> bool {
    let (terms, (atom, _)) = (&*prover.terms, prover.terms.literal(test));
    let is_limit = |value| {
        [Ty::INT, Ty::LONG].iter().filter_map(|ty| ty.range()).any(|(min, max)| [min, max].contains(&value))
    };
    matches!(terms.op(atom), Op::Compare(_))
        && terms.args(atom).iter().filter_map(|&side| terms.as_int(side)).any(is_limit)
}

/// What is known of an operand once evaluation has gone past it.
fn known_after(prover: &mut Prover<'_, '_>, op: Op, operand: Term) -> Term {
    if op == Op::And { operand } else { prover.terms.not(operand) }
}

/// Whether the clause gives the result or a location its value. That is what a reader looks for.
fn is_definition(prover: &Prover<'_, '_>, clause: Term) -> bool {
    let terms = &*prover.terms;
    let (Op::Eq | Op::Same | Op::Equals, &[target, value]) = (terms.op(clause), terms.args(clause)) else {
        return false;
    };
    let is_location = terms.args(target).is_empty() || terms.op(target).epoch().is_some();
    is_location && terms.has(target, Has::POST) && !terms.has(value, Has::POST)
}
