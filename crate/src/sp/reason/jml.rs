//! The user's JML as it reads in given states: at a call, at the end of a path, or inside the body.

use super::Reasoner;
use crate::duty::Subject;
use crate::java::ClassCondition;
use crate::java::ast::{Expr, LocalId};
use crate::limits::execution::MAX_UNFOLDED_CALLS_PER_GOAL;
use crate::logic::{Epoch, Has, Memo, Op, Rewriter, Term};
use crate::sp::State;
use crate::sp::heap::HeapId;
use crate::sp::stated::Formulas;
use crate::spec::Place;
use crate::types::{MethodId, Ty};

/// What the names in a contract stand for, at one call of its method.
#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub this: Option<Term>,
    pub args: &'a [Term],
    /// The result, or the exception.
    pub outcome: Option<Term>,
    pub before: &'a State,
    pub after: &'a State,
    /// Whether it is the call that is being executed, and not one that it makes.
    pub is_own: bool,
}

impl<'a> Scene<'a> {
    /// The scene before anything has happened.
    pub(crate) fn at(state: &'a State, this: Option<Term>, args: &'a [Term]) -> Scene<'a> {
        Scene { this, args, outcome: None, before: state, after: state, is_own: false }
    }
}

impl<'c> Reasoner<'_, 'c> {
    /// The term that `build` makes of the JML of `owner`, read in a scene. `build` gets a name for the outcome.
    pub(crate) fn in_scene(
        &mut self,
        owner: MethodId,
        scene: Scene<'_>,
        build: impl FnOnce(&mut Formulas<'_, 'c>, Term) -> Term,
    ) -> Term {
        // The operands go in last: they are about the caller's states, and must not be read again.
        let mut memo = Memo::default();
        let mut name = |this: &mut Self, value: Term| {
            let value = this.terms.plain(value);
            let ty = this.env.formulas(this.terms).narrowest_type(value);
            let name = this.terms.var(ty);
            memo.insert(name, if ty.is_reference() { this.terms.cast(value, ty, true) } else { value });
            name
        };
        let (this, outcome) = (scene.this.unwrap_or(self.env.this), scene.outcome.unwrap_or(Term::NULL));
        let (this, named_outcome) = (name(self, this), name(self, outcome));
        let bound = (0..).map(LocalId).zip(scene.args.iter().map(|&arg| name(self, arg))).collect();
        let mut formulas = Formulas { bound, ..Formulas::new(self.env.context, self.terms, owner, this) };
        let term = build(&mut formulas, named_outcome);
        self.rewrite(term, &mut memo, &mut |this, term, args| match this.terms.op(term) {
            Op::Result => scene.outcome.map(|result| this.terms.plain(result)),
            Op::IsFresh if scene.is_own => Some(this.is_fresh(args[0])),
            Op::IsFresh => Some(this.terms.hidden(Ty::BOOLEAN, false)),
            op => this.read_in(if op.epoch()? == Epoch::PRE { scene.before } else { scene.after }, op, args),
        })
    }

    /// The object of which a class condition speaks. For a static one, any will do.
    pub(crate) fn subject(&mut self, subject: Subject, scene: Scene<'_>) -> Term {
        match subject {
            Subject::Class => self.env.this,
            Subject::This => scene.this.unwrap_or(self.env.this),
            Subject::Parameter(index) => scene.args[index],
            Subject::Field(field) => self.read(scene.after, Place::Field(scene.this, field)),
        }
    }

    /// That the object is null, or meets a condition of its class.
    pub(crate) fn meets(&mut self, object: Term, condition: &ClassCondition, scene: Scene<'_>) -> Term {
        let scene = Scene { this: Some(object), args: &[], ..scene };
        let holds = self.in_scene(condition.holder, scene, |formulas, _| {
            formulas.holds(Epoch::POST, &condition.clause.expr)
        });
        let exists = self.terms.not_null(self.terms.plain(object));
        self.terms.implies(exists, holds)
    }

    /// An expression of a JML statement. `count` is what `\count` stands for, inside a loop.
    pub(crate) fn in_body(&mut self, state: &State, expr: &Expr, count: Option<Term>) -> Term {
        let mut formulas = Formulas { in_body: true, ..self.env.formulas(self.terms) };
        let term = if expr.ty == Ty::BOOLEAN {
            formulas.holds(Epoch::POST, expr)
        } else {
            formulas.at(Epoch::POST, expr)
        };
        let mut memo =
            Memo::from_iter(count.map(|count| (self.terms.leaf(Op::Count, Ty::INT, false), count)));
        let term = self.instantiate(state, term, &mut memo);
        if self.terms.has(term, Has::POST) { self.terms.hidden(expr.ty, true) } else { term }
    }

    /// What is known of the calls in these terms that are made after a write. A definition reads the heap under the
    /// name of its state, and the solver cannot tell what was written there.
    pub(crate) fn unfolded_calls(&mut self, terms: &[Term]) -> Vec<Term> {
        let (mut lemmas, mut seen) = (Vec::new(), Vec::new());
        let mut pending = terms.to_vec();
        while !pending.is_empty() && seen.len() < MAX_UNFOLDED_CALLS_PER_GOAL {
            let parts =
                self.terms.subterms(&std::mem::take(&mut pending), |term| self.terms.has(term, Has::CALL));
            for call in parts {
                let Op::Call(_, epoch) = self.terms.op(call) else { continue };
                let is_new = !self.terms.has(call, Has::BOUND)
                    && !seen.contains(&call)
                    && seen.len() < MAX_UNFOLDED_CALLS_PER_GOAL;
                let Some(heap) = self.heap.at_epoch(epoch).filter(|_| is_new) else { continue };
                seen.push(call);
                let Some((defined, fact)) = self.terms.meaning(call) else { continue };
                let lemma = self.terms.implies(defined, fact);
                pending.push(self.read_at(heap, epoch, lemma));
            }
            lemmas.extend(&pending);
        }
        lemmas
    }

    fn read_at(&mut self, heap: HeapId, epoch: Epoch, term: Term) -> Term {
        self.rewrite(term, &mut Memo::default(), &mut |this, part, args| {
            let place = match this.terms.op(part) {
                Op::Field(field, own) if own == epoch || this.env.program.field(field).is_final => {
                    Place::Field(Some(args[0]), field)
                }
                Op::Static(field, own) if own == epoch => Place::Field(None, field),
                Op::Elem(own) if own == epoch => Place::Elem { array: args[0], index: args[1] },
                _ => return None,
            };
            let value = this.heap.read(this.terms, heap, place);
            Some(this.terms.plain(value))
        })
    }
}
