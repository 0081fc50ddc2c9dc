//! Checking the user's contract against the paths, clause by clause.

use super::demand::Demand;
use super::{ContractChecker, judge};
use crate::annotation::words;
use crate::java::decl::{Behavior, ContractCase};
use crate::logic::{Effort, Epoch, Has, Term};
use crate::source::Span;
use crate::sp::check::{Checked, Claimed, Finding};
use crate::sp::condition::ConditionId;
use crate::sp::stated::promises;
use crate::sp::{Exit, Path, State};
use crate::spec::{Frame, PathId};
use crate::types::Ty;

impl ContractChecker<'_, '_> {
    pub(super) fn check_contract(&mut self) -> Vec<Checked> {
        let mut checked = Vec::new();
        for case in self.reasoner.env.method.contract.cases.iter().filter(|case| promises(case)) {
            self.check_case(case, &mut checked);
        }
        if self.reasoner.env.method.marks.purity.is_some() {
            let demand = |this: &mut Self, state: &State, _| this.stays_within(state, &[]);
            checked.push(self.check_paths(
                Claimed::Frame,
                self.reasoner.env.method.name_span,
                Term::TRUE,
                demand,
            ));
        }
        checked
    }

    fn check_case(&mut self, case: &ContractCase, checked: &mut Vec<Checked>) {
        let mut formulas = self.reasoner.env.formulas(self.reasoner.terms);
        let pre = formulas.pre(case);
        let ensures: Vec<_> =
            case.ensures.iter().map(|clause| (clause.span, formulas.at(Epoch::POST, &clause.expr))).collect();
        let signals: Vec<_> = case
            .signals
            .iter()
            .map(|one| (one.clause.span, one.class, formulas.at(Epoch::POST, &one.clause.expr)))
            .collect();
        let frames: Vec<_> =
            case.frames.iter().map(|clause| (clause, formulas.frame(clause, Epoch::PRE))).collect();
        let (pre, whole) = (
            self.reasoner.terms.and(&pre),
            self.reasoner.env.method.contract.span.unwrap_or(self.reasoner.env.method.name_span),
        );
        let never = || Demand::Goal(Term::FALSE, Term::FALSE);
        match case.behavior {
            Behavior::Normal => checked.push(self.check_paths(Claimed::Returns, whole, pre, |_, _, exit| {
                if matches!(exit, Exit::Throw(_)) { never() } else { Demand::Nothing }
            })),
            Behavior::Exceptional => {
                checked.push(self.check_paths(Claimed::Throws, whole, pre, |_, _, exit| {
                    if matches!(exit, Exit::Return(_)) { never() } else { Demand::Nothing }
                }))
            }
            Behavior::Lightweight | Behavior::Any => {}
        }
        for (clause, frame) in frames {
            // `Location::Everything` also stands for a location that could not be read.
            let allows_all = words(self.reasoner.env.context.text(clause.span)).contains(&"\\everything");
            checked.push(self.check_paths(Claimed::Frame, clause.span, pre, |this, state, _| match &frame {
                Frame::Everything if allows_all => Demand::Nothing,
                // Its places cannot be listed, so no write is known to be inside it, or outside.
                Frame::Everything => match this.stays_within(state, &[]) {
                    Demand::Goal(writes_nothing, _) => Demand::Goal(writes_nothing, Term::TRUE),
                    other => other,
                },
                Frame::Only(places) => this.stays_within(state, places),
            }));
        }
        for (span, clause) in ensures {
            checked.push(self.check_paths(Claimed::Ensures, span, pre, |this, state, exit| match exit {
                Exit::Return(value) => this.holds_after(state, clause, value),
                _ => Demand::Nothing,
            }));
        }
        for (span, class, clause) in signals {
            checked.push(self.check_paths(Claimed::Signals, span, pre, |this, state, exit| {
                let Exit::Throw(exception) = exit else { return Demand::Nothing };
                let applies = this.reasoner.terms.instance_of(exception, Ty::class(class));
                let clause = this.reasoner.terms.implies(applies, clause);
                this.holds_after(state, clause, None)
            }));
        }
        if let Some((classes, span)) = &case.signals_only {
            checked.push(self.check_paths(Claimed::SignalsOnly, *span, pre, |this, _, exit| {
                this.throws_only(exit, classes)
            }));
        }
    }

    fn check_paths(
        &mut self,
        claimed: Claimed,
        span: Span,
        pre: Term,
        mut demand: impl FnMut(&mut Self, &State, Exit) -> Demand,
    ) -> Checked {
        let mut checked = Checked { claimed, span, finding: Finding::Proved, path: None };
        for (index, &Path { ref state, exit }) in self.paths.all.iter().enumerate() {
            let (sufficient, necessary) = match demand(self, state, exit) {
                Demand::Nothing => continue,
                Demand::Goal(sufficient, necessary) => (sufficient, necessary),
                Demand::Unknown => (Term::FALSE, Term::TRUE),
            };
            let mut facts = [self.reasoner.conditions.terms(state.condition), &[pre]].concat();
            if self.reasoner.follows(&facts, sufficient, Effort::Full) {
                continue;
            }
            // A counter-example must be an input, so it cannot rest on what unknown code does.
            let decisions = self.reasoner.conditions.decisions(ConditionId::TRUE, state.condition);
            let is_hidden = |this: &Self, term: Term| {
                this.reasoner.terms.has(this.reasoner.terms.plain(term), Has::HIDDEN)
            };
            let is_open = decisions.iter().chain([&pre, &necessary]).any(|&term| is_hidden(self, term));
            facts.retain(|&fact| !is_hidden(self, fact));
            match if is_open { Finding::Undecided } else { judge(&mut self.reasoner, &facts, necessary) } {
                Finding::Proved if sufficient == necessary => {}
                finding @ Finding::Refuted(_) => {
                    return Checked { finding, path: Some(PathId(index as u32)), ..checked };
                }
                _ => checked.finding = Finding::Undecided,
            }
        }
        checked
    }
}
