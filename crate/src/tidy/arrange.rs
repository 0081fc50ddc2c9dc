//! From tidy SNF to the tree that is printed: behaviours, FAR's blocks, `old` and `\java_math`.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::names::{self, Named, Names};
use super::overflow::Overflow;
use super::passes::NAMES;
use super::prover::Prover;
use super::similarity::ClauseRelation;
use crate::far::{Disjunct, Factored, far};
use crate::limits::tidying::MAX_CLAUSES_AGAINST_OVERFLOW;
use crate::logic::{Solver, Term, Terms};
use crate::options::Options;
use crate::spec::tree::{Behavior, Block, Body, Head, Tree};
use crate::spec::{Frame, Rest, Spec};

/// What FAR did with the cases of one behaviour.
#[derive(Clone, Debug)]
pub struct FarRun {
    pub behavior: Behavior,
    /// For each vertex that is a case, its index in `Spec::cases`.
    pub cases: Vec<usize>,
    pub factored: Factored<Term>,
}

/// Arranges a specification for printing. With `record`, FAR's runs come with it.
pub fn arrange(
    terms: &mut Terms<'_>,
    solver: &mut Solver,
    spec: &Spec,
    options: &Options,
    record: bool,
) -> (Tree, Vec<FarRun>) {
    arrange_in(terms, solver, (&Setting::default(), spec), options, record)
}

/// What the user's JML adds to a specification.
#[derive(Default)]
pub(crate) struct Setting {
    /// What holds without being printed, such as class invariants.
    pub known: Vec<Term>,
    /// How many of the first clauses of `Spec::given` will be printed as they were typed. They are left untouched.
    pub typed: usize,
}

pub(crate) fn arrange_in(
    terms: &mut Terms<'_>,
    solver: &mut Solver,
    (setting, spec): (&Setting, &Spec),
    options: &Options,
    record: bool,
) -> (Tree, Vec<FarRun>) {
    let mut prover = Prover::new(terms, solver);
    let chosen = names::choose(&mut prover, spec, NAMES.is_on(options));
    let mut names = Names::new(prover.terms, &chosen);
    let (typed, given) = spec.given.split_at(setting.typed);
    let known = [&setting.known[..], typed].concat();
    let (mut tree, mut runs) = (Tree::default(), Vec::new());
    for behavior in Behavior::ALL {
        let is_of_kind = |&case: &usize| Behavior::of(&spec.cases[case].rest) == behavior;
        let cases: Vec<usize> = (0..spec.cases.len()).filter(is_of_kind).collect();
        if cases.is_empty() {
            continue;
        }
        let pres = cases.iter().map(|&case| spec.cases[case].pre.clone()).collect();
        let (disjuncts, factored) = prover.with_share(|prover| {
            let mut relation = ClauseRelation::new(prover, &spec.given, options.far_relation());
            far(pres, &mut relation, options.far_mode(), record)
        });
        let mut block = to_block(spec, &cases, given, &disjuncts);
        let mut scope = Scope {
            names: &mut names,
            declared: Vec::new(),
            facts: known.clone(),
            guarded: Default::default(),
        };
        if !chosen.is_empty() {
            prover.with_share(|prover| scope.declare_in(prover, &mut block));
        }
        let mut overflow = scope.meanings(&mut prover);
        prover.with_share(|prover| finish(prover, &mut overflow, &mut known.clone(), &mut block));
        block.head.splice(..0, typed.iter().map(|&clause| Head::Requires(clause)));
        tree.behaviors.push((behavior, block));
        runs.extend(record.then_some(FarRun { behavior, cases, factored }));
    }
    (tree, runs)
}

/// A term outside any contract, such as a loop invariant, made ready to print where `context` holds.
pub fn printable(terms: &mut Terms<'_>, solver: &mut Solver, context: &[Term], term: Term) -> Term {
    Prover::new(terms, solver).with_share(|prover| finished(prover, &mut Overflow::default(), context, term))
}

/// FAR's result as a block that begins with the clauses `above`. `cases` are the indices in `spec` of the
/// cases that FAR was given. A lone disjunct needs no brackets, so its clauses join those above it.
fn to_block(spec: &Spec, cases: &[usize], above: &[Term], disjuncts: &[Disjunct<Term>]) -> Block {
    let head = |pre: &[Term]| above.iter().chain(pre).map(|&clause| Head::Requires(clause)).collect();
    match disjuncts {
        [Disjunct::Case { pre, rest }] => {
            let case = cases[*rest];
            Block { head: head(pre), body: Body::Case(spec.cases[case].rest.clone()), cases: vec![case] }
        }
        [Disjunct::Nested { pre, spec: inner }] => to_block(spec, cases, &[above, pre].concat(), inner),
        _ => {
            let blocks: Vec<Block> = disjuncts.chunks(1).map(|one| to_block(spec, cases, &[], one)).collect();
            let mut cases: Vec<usize> = blocks.iter().flat_map(|block| block.cases.iter().copied()).collect();
            cases.sort_unstable();
            Block { head: head(&[]), body: Body::Blocks(blocks), cases }
        }
    }
}

/// What is declared and known at a place in the tree, while `old` clauses are put in.
struct Scope<'n> {
    names: &'n mut Names,
    declared: Vec<usize>,
    facts: Vec<Term>,
    /// The names that somewhere had to be declared with a guard.
    guarded: FxHashSet<usize>,
}

impl Scope<'_> {
    /// Declares each name just before the first clause that needs it, or above the cases that share it.
    fn declare_in(&mut self, prover: &mut Prover<'_, '_>, block: &mut Block) {
        let (declared, facts) = (self.declared.len(), self.facts.len());
        for head in std::mem::take(&mut block.head) {
            let Head::Requires(clause) = head else { continue };
            let needed = self.missing(prover, &[clause]);
            self.declare(prover, needed, &mut block.head);
            block.head.push(Head::Requires(self.names.apply(prover.terms, clause)));
            self.facts.push(clause);
        }
        match &mut block.body {
            Body::Case(rest) => {
                let needed = self.missing(prover, &rest.terms());
                self.declare(prover, needed, &mut block.head);
                *rest = rest.map(|term| self.names.apply(prover.terms, term));
            }
            Body::Blocks(blocks) => {
                let shared = self.shared_by(prover, blocks);
                self.declare(prover, shared, &mut block.head);
                blocks.iter_mut().for_each(|inner| self.declare_in(prover, inner));
            }
        }
        self.declared.truncate(declared);
        self.facts.truncate(facts);
    }

    /// The names that these terms need, directly or not, and that are not yet declared; in order.
    fn missing(&mut self, prover: &mut Prover<'_, '_>, terms: &[Term]) -> Vec<usize> {
        let mut pending: Vec<Term> = terms.iter().map(|&term| self.names.apply(prover.terms, term)).collect();
        let mut needed = BTreeSet::new();
        while !pending.is_empty() {
            let used = self.names.used(prover.terms, &pending).into_iter();
            let new = used.filter(|&number| !self.declared.contains(&number) && needed.insert(number));
            pending = new.map(|number| self.names.all[number].value).collect();
        }
        needed.into_iter().collect()
    }

    /// The names that several of the blocks need, and that are well defined above them all.
    fn shared_by(&mut self, prover: &mut Prover<'_, '_>, blocks: &[Block]) -> Vec<usize> {
        let mut all: Vec<usize> =
            blocks.iter().flat_map(|block| self.missing(prover, &block.terms())).collect();
        all.sort_unstable();
        let mut shared: Vec<usize> = Vec::new();
        for number in all.chunk_by(|a, b| a == b).filter(|uses| uses.len() > 1).map(|uses| uses[0]) {
            let Named { original, value, .. } = self.names.all[number];
            let is_there =
                |inner: &usize| self.declared.contains(inner) || shared.binary_search(inner).is_ok();
            let is_ready = self.names.used(prover.terms, &[value]).iter().all(is_there);
            if is_ready && prover.is_defined(&self.facts, original) {
                shared.push(number);
            }
        }
        shared
    }

    fn declare(&mut self, prover: &mut Prover<'_, '_>, numbers: Vec<usize>, head: &mut Vec<Head>) {
        for number in numbers {
            let Named { name, original, mut value } = self.names.all[number];
            if !prover.is_defined(&self.facts, original) {
                value = names::total(prover, &self.facts, value);
                self.guarded.insert(number);
            }
            head.push(Head::Old { name, value });
            self.declared.push(number);
        }
    }

    /// Tells the overflow check what each name stands for. A name that was declared with a guard may have
    /// another value, so it is left out.
    fn meanings(&self, prover: &mut Prover<'_, '_>) -> Overflow {
        let mut overflow = Overflow::default();
        for (_, named) in
            self.names.all.iter().enumerate().filter(|(number, _)| !self.guarded.contains(number))
        {
            overflow.define(prover, named.name, named.value);
        }
        overflow
    }
}

/// Puts `\let` and `\java_math` into every clause of a block. `facts` hold above the block.
fn finish(prover: &mut Prover<'_, '_>, overflow: &mut Overflow, facts: &mut Vec<Term>, block: &mut Block) {
    let outside = facts.len();
    for head in &mut block.head {
        match head {
            Head::Old { value, .. } => *value = finished(prover, overflow, facts, *value),
            Head::Requires(clause) => {
                let plain = std::mem::replace(clause, finished(prover, overflow, facts, *clause));
                overflow.assume(prover, facts, plain);
            }
        }
    }
    match &mut block.body {
        Body::Case(rest) => finish_rest(prover, overflow, facts, rest),
        Body::Blocks(blocks) => blocks.iter_mut().for_each(|inner| finish(prover, overflow, facts, inner)),
    }
    facts.truncate(outside);
}

fn finish_rest(prover: &mut Prover<'_, '_>, overflow: &mut Overflow, facts: &mut Vec<Term>, rest: &mut Rest) {
    if let Frame::Only(places) = &mut rest.frame {
        places
            .iter_mut()
            .for_each(|place| *place = place.map(|term| finished(prover, overflow, facts, term)));
    }
    let outside = facts.len();
    for clauses in rest.promises_mut() {
        for clause in clauses {
            let plain = std::mem::replace(clause, finished(prover, overflow, facts, *clause));
            overflow.assume(prover, facts, plain);
            facts.drain(outside..facts.len().saturating_sub(MAX_CLAUSES_AGAINST_OVERFLOW).max(outside));
        }
        facts.truncate(outside);
    }
}

fn finished(prover: &mut Prover<'_, '_>, overflow: &mut Overflow, facts: &[Term], term: Term) -> Term {
    let term = names::with_lets(prover, facts, term);
    overflow.mark(prover, facts, term)
}
