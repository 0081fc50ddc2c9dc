//! Names for repeated subterms, so that the text grows in step with the code.
//!
//! A term of the pre-state is declared with `old`. One that mentions the post-state or a quantifier's
//! index is bound by `\let`. Either is evaluated before the guards around its uses are. So where it is
//! not known to be well defined, it is declared as `defined ? term : 0`, which always is.

use rustc_hash::{FxHashMap, FxHashSet};

use super::passes::settled;
use super::prover::Prover;
use crate::limits::tidying::{
    MAX_WORDS_PER_CLAUSE_WITHOUT_LET, MIN_WORDS_PER_BULKY_TERM, MIN_WORDS_PER_LET_FORMULA,
    MIN_WORDS_PER_NAMED_CALL, MIN_WORDS_PER_NAMED_FORMULA, MIN_WORDS_SAVED_ACROSS_CASES,
    MIN_WORDS_SAVED_BY_BULKY_TERM, MIN_WORDS_SAVED_BY_LET, MIN_WORDS_SAVED_BY_NAMED_CALL,
    MIN_WORDS_SAVED_WITHIN_CASE,
};
use crate::logic::{Has, Memo, Op, Parts, Term, Terms};
use crate::spec::tree::Behavior;
use crate::spec::{Case, Spec};
use crate::types::Ty;

/// When a repeated term gets a name: from what size, and from how many words saved.
#[derive(Clone, Copy)]
pub(super) struct Threshold {
    size: u32,
    saving: u32,
}

/// For a formula that one case repeats, such as `h * 31 + 7`.
const WITHIN_A_CASE: Threshold =
    Threshold { size: MIN_WORDS_PER_NAMED_FORMULA, saving: MIN_WORDS_SAVED_WITHIN_CASE };
/// For a formula that several cases repeat.
const ACROSS_CASES: Threshold =
    Threshold { size: MIN_WORDS_PER_NAMED_FORMULA, saving: MIN_WORDS_SAVED_ACROSS_CASES };
/// For `\let`, which is harder to read than `old`.
const IN_A_LONG_CLAUSE: Threshold =
    Threshold { size: MIN_WORDS_PER_LET_FORMULA, saving: MIN_WORDS_SAVED_BY_LET };
/// For a call, which is longer in print than its size suggests.
const CALLS: Threshold = Threshold { size: MIN_WORDS_PER_NAMED_CALL, saving: MIN_WORDS_SAVED_BY_NAMED_CALL };
/// For conditions and references, and for all that must be named whether or not the pass is on.
const BULKY: Threshold = Threshold { size: MIN_WORDS_PER_BULKY_TERM, saving: MIN_WORDS_SAVED_BY_BULKY_TERM };

/// The terms that `old` is to name, each after those inside it.
pub(super) fn choose(prover: &mut Prover<'_, '_>, spec: &Spec, is_eager: bool) -> Vec<Term> {
    let mut chosen = FxHashSet::default();
    let mut all = Vec::new();
    for behavior in Behavior::ALL {
        let cases = spec.cases.iter().filter(|case| Behavior::of(&case.rest) == behavior);
        let mut roots = spec.given.clone();
        for clauses in cases.map(Case::terms) {
            if is_eager {
                add_repeated(prover, &clauses, WITHIN_A_CASE, Has::POST, &mut chosen);
            }
            roots.extend(clauses);
        }
        add_repeated(prover, &roots, if is_eager { ACROSS_CASES } else { BULKY }, Has::POST, &mut chosen);
        all.extend(roots);
    }
    in_order(prover.terms, &all, &chosen)
}

fn in_order(terms: &Terms<'_>, roots: &[Term], chosen: &FxHashSet<Term>) -> Vec<Term> {
    if chosen.is_empty() {
        return Vec::new();
    }
    terms.subterms(roots, |_| true).into_iter().filter(|term| chosen.contains(term)).collect()
}

/// Adds to `chosen` the subterms that are worth a name, and in which nothing of `barred` occurs.
fn add_repeated(
    prover: &mut Prover<'_, '_>,
    roots: &[Term],
    threshold: Threshold,
    barred: Has,
    chosen: &mut FxHashSet<Term>,
) {
    let big: Vec<Term> = roots.iter().copied().filter(|&root| prover.size(root) > threshold.size).collect();
    if prover.total_size(&big) <= 2 * threshold.size {
        return;
    }
    let terms = &*prover.terms;
    let order = terms.subterms(&big, |_| true);
    let mut uses: FxHashMap<Term, u32> = FxHashMap::default();
    order.iter().flat_map(|&term| terms.args(term)).for_each(|&arg| *uses.entry(arg).or_insert(0) += 1);
    // For each subterm: its size with names for what is named, and the heights of its free indices.
    let mut shapes: FxHashMap<Term, (u32, u64)> = FxHashMap::default();
    // A name is evaluated early, so it needs a guard that says just where its value is defined.
    let mut unguardable = FxHashSet::default();
    for term in order {
        if terms.is_defined_unforeseeably(term)
            || terms.args(term).iter().any(|arg| unguardable.contains(arg))
        {
            unguardable.insert(term);
        }
        let op = terms.op(term);
        let own = u32::from(!matches!(op, Op::This | Op::Not | Op::Convert | Op::Length | Op::Cast { .. }));
        let inner = terms.args(term).iter().map(|arg| shapes[arg]);
        let (size, free) = inner.fold((own, 0), |all, arg| (all.0.saturating_add(arg.0), all.1 | arg.1));
        let free = match op {
            Op::Bound(height) => 1 << height.min(63),
            Op::Quantified(_, height) if height < 63 => free & !(1 << height),
            _ => free,
        };
        let ty = terms.ty(term);
        let is_formula = (ty.range().is_some() || ty.is_floating()) && op.epoch().is_none();
        let Threshold { size: least, saving } = match op {
            Op::Call(..) | Op::Concat if threshold.size < BULKY.size && ty != Ty::BOOLEAN => CALLS,
            _ if is_formula => threshold,
            _ => BULKY,
        };
        let repeats = uses.get(&term).map_or(0, |uses| uses - 1);
        let is_worth_it = size >= least && repeats.saturating_mul(size - 1) >= saving;
        if is_worth_it
            && free == 0
            && !terms.has(term, barred)
            && ty != Ty::UNKNOWN
            && !unguardable.contains(&term)
        {
            chosen.insert(term);
        }
        shapes.insert(term, (if chosen.contains(&term) { 1 } else { size }, free));
    }
}

/// A term that has been given a name.
#[derive(Clone, Copy)]
pub(super) struct Named {
    pub name: Term,
    pub original: Term,
    /// The original, with names for what is named inside it.
    pub value: Term,
}

/// Replaces the chosen terms by their names.
#[derive(Default)]
pub(super) struct Names {
    /// Each after those that its value uses.
    pub all: Vec<Named>,
    numbers: FxHashMap<Term, usize>,
    memo: Memo,
}

impl Names {
    pub fn new(terms: &mut Terms<'_>, chosen: &[Term]) -> Names {
        let mut names = Names::default();
        for &original in chosen {
            let value = names.apply(terms, original);
            let is_nullable = !terms.is_non_null(original) || terms.has(original, Has::PARTIAL);
            let name = terms.hidden(terms.ty(original), is_nullable);
            names.memo.insert(original, name);
            names.numbers.insert(name, names.all.len());
            names.all.push(Named { name, original, value });
        }
        names
    }

    pub fn apply(&mut self, terms: &mut Terms<'_>, term: Term) -> Term {
        if self.all.is_empty() { term } else { terms.rewrite(term, &mut self.memo, &mut |_, _, _| None) }
    }

    /// The names that stand in these terms, as indices into `all`.
    pub fn used(&self, terms: &Terms<'_>, roots: &[Term]) -> Vec<usize> {
        let inside = terms.subterms(roots, |sub| terms.has(sub, Has::HIDDEN));
        inside.iter().filter_map(|sub| self.numbers.get(sub).copied()).collect()
    }
}

/// A term that equals `value` where that is well defined, and is well defined wherever `facts` hold.
pub(super) fn total(prover: &mut Prover<'_, '_>, facts: &[Term], value: Term) -> Term {
    let defined = prover.terms.defined(value);
    let defined = settled(prover, facts, defined);
    let otherwise = prover.terms.default_value(prover.terms.ty(value));
    prover.terms.ite(defined, value, otherwise)
}

/// The clause with `\let` for the large terms that it still repeats. `facts` hold where it stands.
pub(super) fn with_lets(prover: &mut Prover<'_, '_>, facts: &[Term], clause: Term) -> Term {
    if prover.size(clause) <= MAX_WORDS_PER_CLAUSE_WITHOUT_LET {
        return clause;
    }
    let mut chosen = FxHashSet::default();
    add_repeated(prover, &[clause], IN_A_LONG_CLAUSE, Has::empty(), &mut chosen);
    let mut names = Names::new(prover.terms, &in_order(prover.terms, &[clause], &chosen));
    let mut args = Vec::new();
    for &Named { name, original, value } in &names.all {
        let value = if prover.is_defined(facts, original) { value } else { total(prover, facts, value) };
        args.extend([name, value]);
    }
    args.push(names.apply(prover.terms, clause));
    args.iter_mut().for_each(|arg| *arg = with_lets_in_quantifiers(prover, *arg));
    if let [body] = args[..] { body } else { prover.terms.make(Op::Let, prover.terms.ty(clause), &args) }
}

fn with_lets_in_quantifiers(prover: &mut Prover<'_, '_>, term: Term) -> Term {
    let mut outermost = Vec::new();
    prover.terms.subterms(&[term], |sub| {
        let Op::Quantified(binder, _) = prover.terms.op(sub) else {
            return prover.terms.has(sub, Has::QUANTIFIER);
        };
        outermost.push((binder, sub));
        false
    });
    let mut pairs = Vec::new();
    for (binder, quantified) in outermost {
        let (index, parts) = prover.terms.open(quantified);
        let range = [prover.terms.within(parts.from, index, parts.to), parts.filter];
        let (filter, body) =
            (with_lets(prover, &range[..1], parts.filter), with_lets(prover, &range, parts.body));
        if (filter, body) != (parts.filter, parts.body) {
            pairs.push((quantified, prover.terms.quantify(binder, index, Parts { filter, body, ..parts })));
        }
    }
    if pairs.is_empty() { term } else { prover.terms.substitute(term, &pairs) }
}
