//! Contracts that are stated and not inferred: the user's, and those of the JDK table.

pub(crate) mod definition;
mod formula;

use std::collections::BTreeSet;

pub use self::formula::Formulas;
use super::heap::Heap;
use super::summary::{Coverage, Outcome, Summary, SummaryCase};
use super::{Context, Env};
use crate::java::Program;
use crate::java::ast::{BinaryOp, Expr, ExprKind, FrameClause, Location, Pattern};
use crate::java::decl::{Behavior, ContractCase, FieldRole, Method, Origin};
use crate::java::walk::{Node, descendants};
use crate::limits::execution::MAX_OVERLAPPING_STATED_CASES;
use crate::logic::{Effort, Epoch, Has, Memo, Op, Rewriter, Solver, Term, Terms};
use crate::spec::{Frame, Place, Rest, Signal};
use crate::types::{FieldId, Hierarchy, MethodId, Ty};

/// Whether a case says anything besides `requires`.
pub fn promises(case: &ContractCase) -> bool {
    let is_silent = case.ensures.is_empty()
        && case.frames.is_empty()
        && case.signals.is_empty()
        && case.signals_only.is_none();
    !(is_silent && matches!(case.behavior, Behavior::Lightweight))
}

impl Formulas<'_, '_> {
    fn declared(&self) -> &Method {
        self.context.program.method(self.method)
    }

    /// The `requires` of a case, one term for each. It binds the `old` names, so it comes first.
    pub fn pre(&mut self, case: &ContractCase) -> Vec<Term> {
        self.bind_olds(case);
        case.requires.iter().map(|clause| self.at(Epoch::PRE, &clause.expr)).collect()
    }

    pub(crate) fn bind_olds(&mut self, case: &ContractCase) {
        for (local, value) in &case.olds {
            let value = self.at(Epoch::PRE, value);
            self.bound.insert(*local, value);
        }
    }

    /// That a condition is well defined and true.
    pub(crate) fn holds(&mut self, epoch: Epoch, condition: &Expr) -> Term {
        let condition = self.at(epoch, condition);
        let both = [self.terms.defined(condition), condition];
        self.terms.and(&both)
    }

    /// A condition as a term or, if it is not modelled, as it was typed. `quoted` has the conditions that were
    /// quoted before, so that one which is typed twice is one term.
    fn or_quoted(&mut self, condition: &Expr, quoted: &mut Vec<(String, Term)>) -> Term {
        let term = self.at(Epoch::PRE, condition);
        if !self.terms.has(term, Has::SECRET) {
            return term;
        }
        let text = self.context.program.quotation(self.context.file(condition.span.file), condition.span);
        if let Some(&(_, earlier)) = quoted.iter().find(|(earlier, _)| *earlier == text) {
            return earlier;
        }
        let term = self.terms.leaf(Op::Quoted(condition.span), Ty::BOOLEAN, false);
        quoted.push((text, term));
        term
    }

    pub fn rest(&mut self, case: &ContractCase) -> Rest {
        let program = self.context.program;
        let ensures = (case.behavior != Behavior::Exceptional)
            .then(|| case.ensures.iter().map(|clause| self.at(Epoch::POST, &clause.expr)).collect());
        let classes = match &case.signals_only {
            _ if case.behavior == Behavior::Normal => Vec::new(),
            Some((classes, _)) => classes.clone(),
            None => self.declared().throws.iter().copied().chain([program.known.runtime_exception]).collect(),
        };
        let mut signals = Vec::new();
        for class in classes {
            let applies = case
                .signals
                .iter()
                .filter(|clause| program.is_subtype(Ty::class(class), Ty::class(clause.class)));
            signals.push(Signal {
                class,
                facts: applies.map(|signal| self.at(Epoch::POST, &signal.clause.expr)).collect(),
            });
        }
        // Frames intersect, so any one of them is a bound.
        let frame = match case.frames.first() {
            Some(clause) => self.frame(clause, Epoch::PRE),
            None if self.declared().marks.purity.is_some() => Frame::Only(Vec::new()),
            None => Frame::Everything,
        };
        Rest { frame, ensures, signals, diverges: case.diverges }
    }

    pub fn frame(&mut self, clause: &FrameClause, epoch: Epoch) -> Frame {
        let mut places = Vec::new();
        let mut is_whole = true;
        for location in &clause.locations {
            is_whole &= self.add_places(location, epoch, &mut places);
        }
        let is_known =
            places.iter().flat_map(|place| place.terms()).all(|term| !self.terms.has(term, Has::HIDDEN));
        if is_whole && is_known { Frame::Only(places) } else { Frame::Everything }
    }

    /// Adds places that are certainly part of a location, and tells whether they are all of it.
    pub(crate) fn add_places(&mut self, location: &Location, epoch: Epoch, places: &mut Vec<Place>) -> bool {
        let program = self.context.program;
        match (self.places(location, epoch), location) {
            (Some(all), _) => places.extend(all),
            (None, Location::One(Expr { kind: ExprKind::Field { object, field }, .. }))
                if self.context.is_checking =>
            {
                let object = object
                    .as_deref()
                    .filter(|_| !program.field(*field).is_static)
                    .map(|it| self.at(epoch, it));
                return self.add_group(object, *field, epoch, places);
            }
            (None, Location::Fields(object)) => {
                let fields = object.ty.as_class().map(|class| {
                    program.instance_fields(class).into_iter().chain(program.ghost_fields(class))
                });
                let object = Some(self.at(epoch, object));
                places.extend(fields.into_iter().flatten().map(|field| Place::Field(object, field)));
                return false;
            }
            (None, _) => return false,
        }
        true
    }

    /// A model field of the user's stands for itself, and for the members of its data group.
    fn add_group(
        &mut self,
        object: Option<Term>,
        group: FieldId,
        epoch: Epoch,
        places: &mut Vec<Place>,
    ) -> bool {
        let program = self.context.program;
        // A group may hold the same group of other objects, without end.
        if let Some(earlier) =
            places.iter().find(|place| matches!(place, Place::Field(_, own) if *own == group))
        {
            let is_same = earlier.object() == object;
            if is_same || program.is_holder(self.method) {
                return is_same;
            }
        }
        places.push(Place::Field(object, group));
        let owner =
            object.map_or(Ty::class(program.field(group).class), |object| self.narrowest_type(object));
        let mut is_whole = true;
        for (holder, member) in program.group_members(owner, group) {
            let class = Ty::class(program.method(holder).class);
            let this = object.map_or(self.this, |object| self.terms.cast(object, class, true));
            is_whole &=
                Formulas::new(self.context, self.terms, holder, this).add_places(member, epoch, places);
        }
        is_whole
    }

    /// None where a location may stand for more than can be listed.
    fn places(&mut self, location: &Location, epoch: Epoch) -> Option<Vec<Place>> {
        let program = self.context.program;
        let mut term = |expr: &Expr| self.at(epoch, expr);
        Some(match location {
            Location::One(Expr { kind: ExprKind::Local(_), .. }) => Vec::new(),
            Location::One(Expr { kind: ExprKind::Index { array, index }, .. }) => {
                vec![Place::Elem { array: term(array), index: term(index) }]
            }
            Location::One(Expr { kind: ExprKind::Field { object, field }, .. }) => {
                let declared = program.field(*field);
                // A model field of the user's stands for the fields that it is made of.
                if program.is_model(*field) {
                    return None;
                }
                vec![Place::Field(object.as_deref().filter(|_| !declared.is_static).map(term), *field)]
            }
            Location::Fields(object) => {
                let class = object.ty.as_class().filter(|_| program.is_leaf(object.ty))?;
                let models = program
                    .class(class)
                    .fields
                    .iter()
                    .filter(|&&field| matches!(program.field(field).role, FieldRole::Model(_)));
                let above = std::iter::successors(program.class(class).superclass, |&class| {
                    program.class(class).superclass
                });
                let ghosts = above
                    .flat_map(|class| &program.class(class).fields)
                    .filter(|&&field| program.is_ghost(field));
                let object = term(object);
                models
                    .chain(ghosts)
                    .copied()
                    .chain(program.instance_fields(class))
                    .map(|field| Place::Field(Some(object), field))
                    .collect()
            }
            Location::Elements { array, range: None } => vec![Place::Elements(term(array))],
            Location::Elements { array, range: Some((from, last)) } => {
                let [array, from, last] = [array, from, last].map(term);
                let [from, last] = [from, last].map(|bound| self.terms.big(bound));
                vec![Place::Slice { array, from, to: self.terms.offset(last, 1) }]
            }
            Location::One(_) | Location::Everything => return None,
        })
    }
}

/// The operands of `a && b && ...`, or else the whole. Operands that may share a variable stay together.
fn conjuncts<'e>(program: &Program, condition: &'e Expr) -> Vec<&'e Expr> {
    let binds = |node| match node {
        Node::Expr(Expr { kind: ExprKind::Matches { pattern, .. }, .. }) => {
            !matches!(**pattern, Pattern::Type { binding: None, .. })
        }
        _ => false,
    };
    match &condition.kind {
        _ if program.is_under_forall(condition.span) || descendants([Node::Expr(condition)]).any(binds) => {
            vec![condition]
        }
        ExprKind::Chain { first, links } if links.iter().all(|link| link.op == BinaryOp::And) => {
            std::iter::once(&**first).chain(links.iter().map(|link| &link.right)).collect()
        }
        _ => vec![condition],
    }
}

/// The stated contract of a method, if it promises anything.
pub(super) fn summary(context: &Context<'_>, id: MethodId) -> Option<Summary> {
    let method = context.program.method(id);
    let stated =
        || method.contract.cases.iter().filter(|case| promises(case) || method.marks.purity.is_some());
    if method.contract.is_broken || (stated().next().is_none() && method.marks.purity.is_none()) {
        return None;
    }
    let mut terms = Terms::new(context);
    let this = terms.leaf(Op::This, Ty::class(method.class), false);
    let mut formulas = Formulas::new(context, &mut terms, id, this);
    let mut cases: Vec<(Vec<Term>, Rest)> =
        stated().map(|case| (formulas.pre(case), formulas.rest(case))).collect();
    if cases.is_empty() {
        // In the JDK table, a purity mark alone says that the method returns.
        let behavior = if method.origin == Origin::Jdk { Behavior::Normal } else { Behavior::Lightweight };
        cases.push((Vec::new(), formulas.rest(&ContractCase { behavior, ..ContractCase::default() })));
    }
    if method.origin != Origin::Jdk {
        conjoin_later_cases(&mut terms, &mut cases);
    }
    Some(Summary {
        clock: terms.now(),
        store: terms.into_store(),
        heap: Heap::default(),
        this,
        given: Vec::new(),
        cases: cases
            .into_iter()
            .map(|(pre, rest)| SummaryCase { pre, outcome: Outcome::Promise(rest) })
            .collect(),
        coverage: Coverage::Overlapping,
        is_exact: false,
        relies_on: BTreeSet::new(),
        function: None,
        is_refuted: false,
    })
}

pub(super) fn covers_all(context: &Context<'_>, summary: &Summary) -> bool {
    let (mut terms, mut memo) = (Terms::new(context), Memo::default());
    let mut denials = Vec::new();
    for case in &summary.cases {
        let pre: Vec<Term> = case
            .pre
            .iter()
            .map(|&clause| terms.import(&summary.store, clause, &mut memo, &mut |_, _, _| None))
            .collect();
        let pre = terms.and(&pre);
        denials.push(terms.not(pre));
    }
    denials.contains(&Term::FALSE) || Solver::default().refutes(&mut terms, &denials, Effort::Full)
}

/// A call uses only the first case that applies. Later cases may apply too, so their postconditions are added
/// to it, each under its own precondition.
fn conjoin_later_cases(terms: &mut Terms<'_>, cases: &mut [(Vec<Term>, Rest)]) {
    for first in 0..cases.len() {
        for later in (first + 1..cases.len()).take(MAX_OVERLAPPING_STATED_CASES) {
            let (pre, rest) = cases[later].clone();
            let (pre, post) =
                (terms.and(&pre), rest.ensures.map_or(Term::FALSE, |ensures| terms.and(&ensures)));
            if let Some(ensures) = &mut cases[first].1.ensures {
                ensures.push(terms.implies(pre, post));
            }
        }
    }
}

/// Quotations for the first clauses of `given`, as far as each is a whole `requires` of the user's that can stand in
/// our cases word for word.
pub(crate) fn as_typed<'c>(env: Env<'c>, terms: &mut Terms<'c>, given: &[Term]) -> Vec<Term> {
    let Some(case) = env.method.contract.cases.first().filter(|case| case.olds.is_empty()) else {
        return Vec::new();
    };
    let own = env.formulas(terms).pre(case);
    let is_visible = |span| env.program.visibility_around(span).is_none_or(|it| it >= env.method.visibility);
    let clauses = own.into_iter().zip(&case.requires).filter(|&(term, _)| term != Term::TRUE).zip(given);
    let same = clauses.take_while(|&((term, clause), &given)| term == given && is_visible(clause.expr.span));
    same.map(|((_, clause), _)| terms.leaf(Op::Quoted(clause.expr.span), Ty::BOOLEAN, false)).collect()
}

/// What the user requires: that the precondition of some case holds.
pub(super) fn starting_precondition<'c>(
    env: Env<'c>,
    terms: &mut Terms<'c>,
    solver: &mut Solver,
) -> Vec<Term> {
    let mut formulas = env.formulas(terms);
    let (mut cases, mut quoted) = (Vec::new(), Vec::new());
    for case in &env.method.contract.cases {
        let mut pre = Vec::new();
        for (term, clause) in formulas.pre(case).into_iter().zip(&case.requires) {
            if formulas.terms.has(term, Has::SECRET) {
                let parts = conjuncts(env.program, &clause.expr).into_iter();
                pre.extend(parts.map(|part| formulas.or_quoted(part, &mut quoted)));
            } else {
                pre.push(term);
            }
        }
        cases.push(pre);
    }
    let Some(first) = cases.first() else { return vec![Term::TRUE] };
    let shared =
        (0..first.len()).take_while(|&at| cases.iter().all(|pre| pre.get(at) == first.get(at))).count();
    let mut given = first[..shared].to_vec();
    let rests: Vec<Term> = cases.iter().map(|pre| terms.and(&pre[shared..])).collect();
    let some = terms.or(&rests);
    if !solver.proves(terms, &given, some, Effort::Full) {
        given.push(some);
    }
    if given.is_empty() { vec![Term::TRUE] } else { given }
}
