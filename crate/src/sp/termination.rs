//! For which inputs a recursive method ends.
//!
//! A *measure* is an integer term over the inputs. If every inner call has a smaller one than the call that
//! makes it, the recursion ends: a term over Java's integers has only finitely many values. Where that does
//! not hold for all inputs, it may hold for a *domain* that the inner calls never leave, such as `n >= 0`.

use super::condition::ConditionId;
use super::{Execution, Exit, Paths, Reasoner, State};
use crate::limits::execution::MAX_RECURSION_MEASURES;
use crate::logic::{Comparison, Effort, Epoch, Has, Memo, Op, Operator, Rewriter, Store, Term, Terms};
use crate::types::{Hierarchy, Ty};

/// A call of the method by itself, with its operands evaluated.
pub(crate) struct SelfCall {
    pub state: State,
    pub receiver: Option<Term>,
    pub args: Vec<Term>,
}

/// The inputs on which the recursion ends. It outlives the execution that it was found in.
pub(crate) struct Domain {
    store: Store,
    condition: Term,
    /// A measure that is also never negative at an inner call, as `measured_by` needs.
    measure: Option<Term>,
}

impl Domain {
    pub(crate) fn is_everything(&self) -> bool {
        self.condition == Term::TRUE
    }

    /// The condition on the inputs, in another arena.
    pub(crate) fn import(&self, terms: &mut Terms<'_>) -> Term {
        self.copy(terms, self.condition)
    }

    pub(crate) fn measure(&self, terms: &mut Terms<'_>) -> Option<Term> {
        Some(self.copy(terms, self.measure?))
    }

    fn copy(&self, terms: &mut Terms<'_>, term: Term) -> Term {
        terms.import(&self.store, term, &mut Memo::default(), &mut |_, _, _| None)
    }
}

impl Execution<'_> {
    /// The largest domain that is found. Its condition is `false` if there is none.
    pub(crate) fn domain(&mut self) -> Domain {
        // The reasons of this execution do not lower the budget: the next one may be exact.
        self.solver.end_ration();
        let (reasoner, paths, _) = self.split();
        let (condition, measure) = Termination { reasoner, paths }.search().unwrap_or((Term::FALSE, None));
        Domain { store: (*self.terms).clone(), condition, measure }
    }

    /// Whether an input that meets `pre` may get to an inner call.
    pub(crate) fn may_recurse(&mut self, pre: &[Term]) -> bool {
        self.self_calls.iter().any(|call| {
            let facts = [pre, self.conditions.terms(call.state.condition)].concat();
            !self.solver.refutes(&mut self.terms, &facts, Effort::Quick)
        })
    }
}

struct Termination<'a, 'c> {
    reasoner: Reasoner<'a, 'c>,
    paths: Paths<'a>,
}

impl Termination<'_, '_> {
    fn search(&mut self) -> Option<(Term, Option<Term>)> {
        // Outside its precondition nothing is known of a call, so the inner calls must stay within that too.
        let given = self.reasoner.terms.and(self.paths.given);
        if !self.is_kept(given) {
            return None;
        }
        let measures = self.measures();
        for domain in self.domains(&measures) {
            let defined = self.reasoner.terms.defined(domain);
            if !self.reasoner.follows(self.paths.given, defined, Effort::Full)
                || !self.is_kept(domain)
                || self.may_stall(domain)
            {
                continue;
            }
            let mut falls = false;
            for &measure in &measures {
                if self.falls(domain, measure) {
                    falls = true;
                    if let Some(bounded) = self.never_negative(domain, measure) {
                        return Some((domain, Some(bounded)));
                    }
                }
            }
            if falls {
                return Some((domain, None));
            }
        }
        None
    }

    /// Guesses: each integer parameter, the length of each string, and the gap in each comparison on the way
    /// to an inner call.
    fn measures(&mut self) -> Vec<Term> {
        let (env, terms) = (self.reasoner.env, &mut *self.reasoner.terms);
        let mut sizes = Vec::new();
        let length = env.program.jdk_method("java.lang.String", "length", &[]);
        for index in 0..env.method.arity {
            let param = env.context.param(terms, env.id, index);
            match terms.ty(param) {
                ty if ty.is_integral() => sizes.push(param),
                ty if ty == env.program.string() => {
                    sizes.extend(length.map(|length| terms.call(length, &[param], Epoch::PRE)));
                }
                _ => {}
            }
        }
        let sizes: Vec<Term> = sizes.into_iter().map(|size| terms.big(size)).collect();
        let conditions = self.paths.self_calls.iter().map(|call| call.state.condition);
        let tests = conditions.flat_map(|end| self.reasoner.conditions.decisions(ConditionId::TRUE, end));
        let tests: Vec<Term> = tests.map(|test| terms.plain(test)).collect();
        let mut measures = sizes.clone();
        for test in terms.subterms(&tests, |term| terms.ty(term) == Ty::BOOLEAN) {
            if let (Op::Eq | Op::Compare(_), &[left, right]) = (terms.op(test), terms.args(test))
                && terms.ty(left).is_integral()
                && !terms.has(test, Has::BOUND)
                && !terms.is_secret(test)
            {
                let [left, right] = [left, right].map(|side| terms.big(side));
                measures.extend([terms.sub(left, right), terms.sub(right, left)]);
            }
        }
        for size in sizes {
            let (zero, negated) = (terms.number(0, Ty::BIG), terms.neg(size));
            let is_negative = terms.lt(size, zero);
            measures.push(terms.ite(is_negative, negated, size));
        }
        let mut distinct = Vec::new();
        for measure in measures.into_iter().map(|measure| terms.collect_like(measure)) {
            distinct.extend((!distinct.contains(&measure)).then_some(measure));
        }
        distinct.truncate(MAX_RECURSION_MEASURES);
        distinct
    }

    /// All inputs; those on which one measure is not negative; those on which no parameter is.
    fn domains(&mut self, measures: &[Term]) -> Vec<Term> {
        let (env, terms) = (self.reasoner.env, &mut *self.reasoner.terms);
        let is_natural = |terms: &mut Terms<'_>, number: Term| match (terms.op(number), terms.args(number)) {
            (Op::Binary(Operator::Sub), &[high, low]) => terms.le(low, high),
            _ => {
                let zero = terms.number(0, terms.ty(number));
                terms.compare(Comparison::Ge, number, zero)
            }
        };
        let mut domains = vec![Term::TRUE];
        domains.extend(measures.iter().map(|&measure| is_natural(terms, measure)));
        let mut signs = Vec::new();
        for index in 0..env.method.arity {
            let param = env.context.param(terms, env.id, index);
            if terms.ty(param).is_integral() {
                let param = terms.big(param);
                signs.push(is_natural(terms, param));
            }
        }
        let all = terms.and(&signs);
        domains.extend((!domains.contains(&all)).then_some(all));
        // A domain in which no inner call is made would only repeat the base case.
        domains.retain(|&domain| domain == Term::TRUE || !self.at_each_call(domain, |_, _| Term::FALSE));
        domains
    }

    /// Whether inputs that meet the condition pass only such inputs on.
    fn is_kept(&mut self, condition: Term) -> bool {
        self.at_each_call(condition, |reasoner, call| at_call(reasoner, call, condition))
    }

    /// Whether an input in the domain may run on in a loop or in another method. Then so may an inner call.
    fn may_stall(&mut self, domain: Term) -> bool {
        self.paths.all.iter().filter(|path| matches!(path.exit, Exit::Diverge)).any(|path| {
            let facts = [self.reasoner.conditions.terms(path.state.condition), &[domain]].concat();
            !self.reasoner.follows(&facts, Term::FALSE, Effort::Full)
        })
    }

    fn falls(&mut self, domain: Term, measure: Term) -> bool {
        self.at_each_call(domain, |reasoner, call| {
            let inner = at_call(reasoner, call, measure);
            reasoner.terms.lt(inner, measure)
        })
    }

    /// The measure, or one more than it, if that is never negative at an inner call.
    fn never_negative(&mut self, domain: Term, measure: Term) -> Option<Term> {
        let raised = self.reasoner.terms.offset(measure, 1);
        [measure, raised].into_iter().find(|&measure| {
            self.at_each_call(domain, |reasoner, call| {
                let (zero, inner) = (reasoner.terms.number(0, Ty::BIG), at_call(reasoner, call, measure));
                reasoner.terms.le(zero, inner)
            })
        })
    }

    /// Whether a goal holds at every inner call that an input in the domain leads to.
    fn at_each_call(
        &mut self,
        domain: Term,
        goal: impl Fn(&mut Reasoner<'_, '_>, &SelfCall) -> Term,
    ) -> bool {
        self.paths.self_calls.iter().all(|call| {
            let goal = goal(&mut self.reasoner, call);
            let facts = [self.reasoner.conditions.terms(call.state.condition), &[domain]].concat();
            self.reasoner.follows(&facts, goal, Effort::Full)
        })
    }
}

/// A term about the method's inputs, about those of an inner call.
fn at_call(reasoner: &mut Reasoner<'_, '_>, call: &SelfCall, term: Term) -> Term {
    reasoner.rewrite(term, &mut Memo::default(), &mut |this, part, args| match this.terms.op(part) {
        Op::Param(index) => Some(this.terms.plain(call.args[index as usize])),
        Op::This => call.receiver,
        Op::Quoted(_) | Op::Outer { .. } => Some(this.terms.hidden(this.terms.ty(part), true)),
        op if op.epoch() == Some(Epoch::PRE) => this.read_in(&call.state, op, args),
        _ => None,
    })
}
