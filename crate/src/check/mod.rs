//! Checking the user's JML against the symbolic execution of a method.
//!
//! The clauses at a loop are checked while the loop is analysed (`loop_clauses`), since execution goes on
//! from them. The method's contract is checked afterwards, against the finished paths (`contract`).

mod compare;
mod contract;
mod demand;
mod loop_clauses;
pub(crate) mod messages;
mod verify;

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

    /// A formula that is valid if the method keeps the contract `tree`.
    pub fn verification_condition(&mut self, tree: &Tree) -> Term {
        self.checker().verification_condition(tree)
    }
}

/// Proves `goal` from `facts`, or finds a state that meets the facts and not the goal.
fn judge(reasoner: &mut Reasoner<'_, '_>, facts: &[Term], goal: Term) -> Finding {
    let denial = reasoner.terms.not(reasoner.terms.plain(goal));
    match reasoner.solver.solve(reasoner.terms, &[facts, &[denial]].concat()) {
        Verdict::Unsat => Finding::Proved,
        Verdict::Sat(model) => Finding::Refuted(Box::new(model)),
        Verdict::Unknown => Finding::Undecided,
    }
}
