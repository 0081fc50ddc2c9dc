//! Instances of quantified formulas, at the indices that the query reads. The graph cannot look inside a
//! quantifier, so it is given these lemmas.

use rustc_hash::FxHashMap;

use super::aggregates::{self, aggregate};
use super::axioms::Axioms;
use super::lower::operands;
use crate::limits::solver::{
    MAX_INSTANCES_PER_ROUND, MAX_INSTANTIATION_ROUNDS, MAX_LEMMAS_PER_QUERY,
    MAX_READS_MATCHED_PER_QUANTIFIER, MAX_UNFOLDING_LEVELS,
};
use crate::logic::{Binder, Has, Linear, Op, Parts, Term, Terms};
use crate::types::Ty;

bitflags::bitflags! {
    /// Whether a formula occurs positively in the facts, negatively, or both.
    #[derive(Clone, Copy, PartialEq, Eq)]
    struct Polarity: u8 {
        const TRUE = 1;
        const FALSE = 2;
    }
}

/// What has been worked out about quantifiers, for the next query that meets them.
#[derive(Default)]
pub struct Known {
    witnesses: FxHashMap<Term, Term>,
    instances: FxHashMap<(Term, Term), Term>,
    triggers: FxHashMap<Term, Vec<Trigger>>,
    axioms: FxHashMap<Term, (Vec<Term>, Vec<Term>)>,
}

/// About `limit` formulas that hold, with new variables for witnesses, and that relate the quantifiers
/// in `facts` to their instances.
pub fn lemmas(
    terms: &mut Terms<'_>,
    axioms: &mut Axioms,
    known: &mut Known,
    facts: &[Term],
    limit: usize,
) -> Vec<Term> {
    let mut all = Instances::new(terms, axioms, known, limit.min(MAX_LEMMAS_PER_QUERY));
    all.scan(facts);
    for _ in 0..MAX_INSTANTIATION_ROUNDS {
        for at in 0..all.universals.len() {
            all.instantiate(at);
        }
        all.scan(&[]);
    }
    all.lemmas
}

/// Formulas that limit each quantifier to `size` indices, and expand it over them. They need not hold, so
/// they serve only for finding models.
pub fn unrolled(
    terms: &mut Terms<'_>,
    axioms: &mut Axioms,
    known: &mut Known,
    facts: &[Term],
    size: i128,
) -> Vec<Term> {
    let mut all =
        Instances { size: Some(size), ..Instances::new(terms, axioms, known, MAX_LEMMAS_PER_QUERY) };
    all.scan(facts);
    all.lemmas
}

/// A quantifier that says something of every index: a true `\forall`, or a false `\exists`.
struct Universal {
    term: Term,
    polarity: Polarity,
    used: Vec<Term>,
}

/// A read whose argument at `position` is `offset + sign × index`.
struct Trigger {
    read: Term,
    position: usize,
    sign: i128,
    offset: Term,
}

struct Instances<'a, 'w> {
    terms: &'a mut Terms<'w>,
    axioms: &'a mut Axioms,
    known: &'a mut Known,
    limit: usize,
    size: Option<i128>,
    /// With the number of definitions that were unfolded to reach each.
    pending: Vec<(Term, Polarity, u32)>,
    seen: FxHashMap<Term, Polarity>,
    reads: Vec<Term>,
    witnesses: Vec<Term>,
    universals: Vec<Universal>,
    aggregates: Vec<Term>,
    /// The parts of the facts that have quantifiers.
    given: Vec<Term>,
    /// The other aggregates that unfolding made, which are not unfolded again.
    rests: Vec<Term>,
    lemmas: Vec<Term>,
}

impl<'a, 'w> Instances<'a, 'w> {
    fn new(terms: &'a mut Terms<'w>, axioms: &'a mut Axioms, known: &'a mut Known, limit: usize) -> Self {
        Instances {
            terms,
            axioms,
            known,
            limit,
            size: None,
            pending: Vec::new(),
            seen: FxHashMap::default(),
            reads: Vec::new(),
            witnesses: Vec::new(),
            universals: Vec::new(),
            aggregates: Vec::new(),
            given: Vec::new(),
            rests: Vec::new(),
            lemmas: Vec::new(),
        }
    }

    /// The last fact, which is the goal, is looked at first.
    fn scan(&mut self, facts: &[Term]) {
        self.given.extend(self.terms.subterms(facts, |sub| self.terms.has(sub, Has::QUANTIFIER)));
        self.pending.extend(facts.iter().map(|&fact| (fact, Polarity::TRUE, 0)));
        while let Some((term, polarity, depth)) = self.pending.pop() {
            let seen = self.seen.entry(term).or_insert(Polarity::empty());
            let (is_first, new) = (seen.is_empty(), polarity - *seen);
            *seen |= new;
            if new.is_empty() {
                continue;
            }
            let op = self.terms.op(term);
            for (at, &arg) in operands(self.terms, term).iter().enumerate() {
                let polarity = match op {
                    Op::And | Op::Or => new,
                    Op::Ite if at > 0 => new,
                    Op::Not if !new.is_all() => !new,
                    _ => Polarity::all(),
                };
                self.pending.push((arg, polarity, depth));
            }
            if is_first && matches!(op, Op::Elem(_) | Op::Call(..)) {
                self.reads.push(term);
                let axiom =
                    (depth < MAX_UNFOLDING_LEVELS).then(|| self.axioms.of(self.terms, term)).flatten();
                self.pending.extend(axiom.map(|axiom| (axiom, Polarity::TRUE, depth + 1)));
            }
            match op {
                _ if self.lemmas.len() >= self.limit => {}
                Op::Quantified(binder, _) if is_first && self.size.is_some() => self.unroll(term, binder),
                Op::Quantified(binder @ (Binder::Forall | Binder::Exists), _) if self.size.is_none() => {
                    new.iter().for_each(|polarity| self.quantifier(term, binder, polarity));
                }
                _ if is_first => self.aggregate(term),
                _ => {}
            }
        }
    }

    fn assume(&mut self, lemma: Term) {
        self.lemmas.push(lemma);
        self.pending.push((lemma, Polarity::TRUE, 0));
    }

    fn aggregate(&mut self, term: Term) {
        let Some(binder) = aggregate(self.terms, term).filter(|_| !self.rests.contains(&term)) else {
            return;
        };
        let known =
            self.known.axioms.entry(term).or_insert_with(|| aggregates::axioms(self.terms, term, binder));
        let (axioms, rests) = known.clone();
        axioms.into_iter().for_each(|axiom| self.assume(axiom));
        self.rests.extend(rests.into_iter().filter(|rest| !self.given.contains(rest)));
        for other in self.aggregates.clone() {
            if let Some(lemma) = aggregates::extensionality(self.terms, term, other) {
                self.assume(lemma);
            }
        }
        self.aggregates.push(term);
    }

    fn quantifier(&mut self, term: Term, binder: Binder, polarity: Polarity) {
        if (binder == Binder::Forall) == (polarity == Polarity::TRUE) {
            self.known.triggers.entry(term).or_insert_with(|| triggers(self.terms, term));
            self.universals.push(Universal { term, polarity, used: Vec::new() });
        } else {
            let witness = *self.known.witnesses.entry(term).or_insert_with(|| self.terms.var(Ty::INT));
            self.witnesses.push(witness);
            self.relate(term, polarity, witness);
        }
    }

    fn instance(&mut self, term: Term, index: Term) -> Term {
        *self.known.instances.entry((term, index)).or_insert_with(|| instance(self.terms, term, index))
    }

    fn relate(&mut self, term: Term, polarity: Polarity, index: Term) {
        let instance = self.instance(term, index);
        let (premise, conclusion) =
            if polarity == Polarity::TRUE { (term, instance) } else { (instance, term) };
        self.lemmas.push(self.terms.implies(premise, conclusion));
        self.pending.push((instance, polarity, 0));
    }

    fn instantiate(&mut self, at: usize) {
        let Universal { term, polarity, .. } = self.universals[at];
        if self.lemmas.len() >= self.limit {
            return;
        }
        let mut fresh = 0;
        for index in self.indices(at) {
            if fresh < MAX_INSTANCES_PER_ROUND
                && self.lemmas.len() < self.limit
                && !self.universals[at].used.contains(&index)
            {
                fresh += 1;
                self.universals[at].used.push(index);
                self.relate(term, polarity, index);
            }
        }
    }

    /// The indices at which a read in the quantifier matches a read in the query. If there are none: the
    /// witnesses, and both ends of the range.
    fn indices(&mut self, at: usize) -> Vec<Term> {
        let (terms, universal) = (&mut *self.terms, &self.universals[at]);
        let mut indices = Vec::new();
        for &read in self.reads.iter().take(MAX_READS_MATCHED_PER_QUANTIFIER) {
            for &Trigger { read: pattern, position, sign, offset } in &self.known.triggers[&universal.term] {
                let is_alike = terms.op(read) == terms.op(pattern) && terms.ty(read) == terms.ty(pattern);
                let given = terms.args(read).get(position).copied();
                if let Some(given) = given.filter(|&given| is_alike && terms.ty(given).promoted() == Ty::INT)
                {
                    let index = if sign == 1 { terms.sub(given, offset) } else { terms.sub(offset, given) };
                    indices.push(if index == given { given } else { terms.collect_like(index) });
                }
            }
        }
        if indices.is_empty() {
            let ends = [terms.arg(universal.term, 0), terms.offset(terms.arg(universal.term, 1), -1)];
            indices.extend(self.witnesses.iter().copied().chain(ends.map(|end| terms.convert(end, Ty::INT))));
        }
        indices
    }

    fn unroll(&mut self, term: Term, binder: Binder) {
        let (from, to, ty) = (self.terms.arg(term, 0), self.terms.arg(term, 1), self.terms.ty(term));
        let size = self.size.unwrap_or(0);
        let mut total = match binder {
            Binder::Forall | Binder::Exists => self.terms.boolean(binder == Binder::Forall),
            Binder::Sum | Binder::Product | Binder::Count if ty.is_integral() => {
                aggregates::neutral(self.terms, binder, ty)
            }
            _ => return self.aggregate(term),
        };
        for step in 0..size {
            let index = self.terms.offset(from, step);
            total = if ty == Ty::BOOLEAN {
                let both = [total, self.instance(term, index)];
                if binder == Binder::Forall { self.terms.and(&both) } else { self.terms.or(&both) }
            } else {
                let longer = aggregates::extend(self.terms, term, binder, total, index);
                let is_inside = self.terms.lt(index, to);
                self.terms.ite(is_inside, longer, total)
            };
        }
        let end = self.terms.offset(from, size);
        for lemma in [self.terms.le(to, end), self.terms.eq(term, total)] {
            self.assume(lemma);
        }
    }
}

/// What a `\forall` or an `\exists` says of one index.
fn instance(terms: &mut Terms<'_>, term: Term, index: Term) -> Term {
    let at = terms.convert(index, Ty::INT);
    let Parts { from, to, filter, body } = terms.open_at(term, at);
    let applies = [terms.within(from, index, to), filter];
    let applies = terms.and(&applies);
    match terms.op(term) {
        Op::Quantified(Binder::Forall, _) => terms.implies(applies, body),
        _ => terms.and(&[applies, body]),
    }
}

fn triggers(terms: &mut Terms<'_>, term: Term) -> Vec<Trigger> {
    let (index, parts) = terms.open(term);
    let mut triggers = Vec::new();
    for read in terms.subterms(&[parts.filter, parts.body], |sub| sub > index) {
        let is_read = matches!(terms.op(read), Op::Elem(_) | Op::Call(..));
        for position in (0..terms.args(read).len()).filter(|_| is_read) {
            let arg = terms.arg(read, position);
            if terms.ty(arg) != Ty::INT || terms.has(arg, Has::BOUND) {
                continue;
            }
            let mut linear = Linear::of(terms, arg);
            let (sign, offset) = (linear.take(index), linear.term(terms));
            if sign.abs() == 1 && !terms.mentions(offset, &[index]) {
                triggers.push(Trigger { read, position, sign, offset });
            }
        }
    }
    triggers
}
