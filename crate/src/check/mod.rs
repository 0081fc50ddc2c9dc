//! Checking the user's JML.
//!
//! | Part | Its job |
//! |---|---|
//! | `proof` | proves the goals that an execution has noted |
//! | `grounds` | finds what a proof rests on |
//! | `cases` | splits a goal that is too hard for one query |
//! | `loop_clauses` | proves the clauses at a loop while the loop is analysed, since execution goes on from them |
//! | `monitor` | runs a method in the interpreter, and holds the JML against what happens |
//! | `search` | looks for a run that breaks a duty, and shrinks its input |
//! | `domain` | lists all the inputs of a method that has few, so that the runs are a proof |
//! | `words` | says what a duty is, and what a run did |
//! | `contract`, `compare`, `verify` | hold a contract against the paths of inference, to tell whether callers may use it and whether ours says more |

mod cases;
mod compare;
mod contract;
mod demand;
mod domain;
pub(crate) mod grounds;
mod loop_clauses;
pub(crate) mod monitor;
pub(crate) mod proof;
pub(crate) mod search;
mod verify;
pub(crate) mod words;

pub(crate) use self::compare::Gain;
pub(crate) use self::domain::Domain;
pub(crate) use self::loop_clauses::{Arbitrary, LoopChecker};
use crate::logic::{Term, Verdict};
use crate::sp::check::{Checked, Finding};
use crate::sp::close::Closed;
use crate::sp::{Execution, Paths, Reasoner};
use crate::spec::tree::Tree;

/// Holds contracts against the finished paths of a method.
struct ContractChecker<'a, 'c> {
    reasoner: Reasoner<'a, 'c>,
    paths: Paths<'a>,
}

impl<'c> Execution<'c> {
    fn checker(&mut self) -> ContractChecker<'_, 'c> {
        let (reasoner, paths, _) = self.split();
        ContractChecker { reasoner, paths }
    }

    /// A verdict on each thing that the user's contract promises.
    pub fn check_contract(&mut self) -> Vec<Checked> {
        self.checker().check_contract()
    }

    /// Whether the inferred contract rules out something that the user's allows, if that can be decided.
    pub fn is_stronger(&mut self, closed: &Closed) -> Option<bool> {
        self.checker().is_stronger(closed)
    }

    /// What the inferred contract rules out that the user's allows. `Some(None)` if it is shown to be nothing.
    pub(crate) fn gain(&mut self, closed: &Closed) -> Option<Option<(Gain, usize)>> {
        self.checker().gain(closed)
    }

    /// A formula that is valid if the method keeps the contract `tree`.
    pub fn verification_condition(&mut self, tree: &Tree) -> Term {
        self.checker().verification_condition(tree)
    }
}

/// Proves `goal` from `facts`, or finds a state that meets the facts and not the goal.
fn judge(reasoner: &mut Reasoner<'_, '_>, facts: &[Term], goal: Term) -> Finding {
    let denial = reasoner.terms.not(reasoner.terms.plain(goal));
    let mut all = [facts, &[denial]].concat();
    if reasoner.env.context.is_checking {
        all.splice(facts.len()..facts.len(), reasoner.unfolded_calls(&all.clone()));
    }
    match reasoner.solver.solve(reasoner.terms, &all) {
        Verdict::Unsat => Finding::Proved,
        Verdict::Sat(model) => Finding::Refuted(Box::new(model)),
        Verdict::Unknown if cases::follows(reasoner, &all[..all.len() - 1], reasoner.terms.plain(goal)) => {
            Finding::Proved
        }
        Verdict::Unknown => Finding::Undecided,
    }
}
