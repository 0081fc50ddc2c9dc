//! Whether our contract is added to the user's, and which of the two the report gives.

use super::derive::{Analysis, Derivation};
use crate::annotation::words;
use crate::java::ast::{Expr, ExprKind, Location};
use crate::java::decl::{Behavior, ContractCase, Method, Origin};
use crate::java::{Program, Spot};
use crate::source::Span;
use crate::sp::Execution;
use crate::sp::check::Finding;
use crate::sp::stated::promises;
use crate::spec::{Frame, Rest};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    /// Ours goes into the source and the report.
    Added,
    /// The user's is proved and says as much as ours, so it stands for it in the report.
    Stated,
    /// The source stays as it is, but the user's contract does not deserve our status, so the report has ours.
    ReportOnly,
}

impl Derivation<'_> {
    pub fn placement(&mut self) -> Placement {
        let or_added = if self.can_be_added() { Placement::Added } else { Placement::ReportOnly };
        let (execution, is_refuted) = (&self.analysis.execution, self.analysis.is_refuted());
        let (program, id) = (execution.program, execution.id);
        let (method, contract) = (execution.method, &execution.method.contract);
        let Some(span) = contract.span.filter(|_| contract.cases.iter().any(promises)) else {
            return or_added;
        };
        let (theirs, ours) = (words(execution.context.text(span)), words(&self.printed.comment));
        let has_ours = has_cases(&theirs, &ours);
        // The user's cases are not checked to end, and the only measures that are proved are our own.
        let measures = |words: &[&str]| words.iter().filter(|&&word| word == "measured_by").count();
        let is_proved = measures(&theirs) == if has_ours { measures(&ours) } else { 0 }
            && !self.spec.cases.iter().any(|case| case.rest.diverges)
            && self.analysis.checked.iter().all(|checked| matches!(checked.finding, Finding::Proved));
        let is_enough = if self.is_exact { is_proved } else { !is_refuted };
        // Safe arithmetic proves nothing of the inputs that it leaves out, and the user's cases may allow them.
        let unchanged =
            if is_proved && !execution.is_narrowed { Placement::Stated } else { Placement::ReportOnly };

        // Our cases leave out their frames if the method is to be marked `pure`.
        let lacks_pure = self.style.pure && method.marks.purity.is_none();
        if !lacks_pure && has_ours {
            return unchanged;
        }
        let Analysis { execution, closed, .. } = &mut self.analysis;
        let is_stronger = execution.is_stronger(closed);
        if is_stronger == Some(false) && is_enough && (!self.is_exact || self.states_effects()) {
            return unchanged;
        }
        // A contract with behaviours and frames may be ours from an earlier run. So that a second run changes
        // nothing, ours is added to it only where there is certainly a need.
        let is_first = matches!(program.spot(id), Spot::First { .. });
        let is_full = (if is_first { contract.cases.first() } else { contract.cases.last() })
            .is_some_and(|case| looks_inferred(program, method, case));
        let is_needed = if is_stronger == Some(true) {
            self.is_exact
        } else {
            is_refuted && self.is_refuted_where_ours_would_be(span, is_first)
        };
        match (is_full && !is_needed, self.is_exact) {
            (false, _) => or_added,
            (true, false) => unchanged,
            (true, true) => Placement::ReportOnly,
        }
    }

    /// Whether a clause is refuted in the comment that an earlier run would have added: the first or the last of
    /// the contract. A refuted clause in another comment is no reason to add ours again.
    fn is_refuted_where_ours_would_be(&self, contract: Span, is_first: bool) -> bool {
        let Analysis { execution, checked, .. } = &self.analysis;
        let text = execution.context.text(contract);
        let (start, end) = if is_first {
            (0, text.find("*/").map_or(text.len(), |at| at + "*/".len()))
        } else {
            (text.rfind("/*@").unwrap_or(0), text.len())
        };
        let comment =
            Span { start: contract.start + start as u32, end: contract.start + end as u32, ..contract };
        let by_solver =
            checked.iter().filter(|one| matches!(one.finding, Finding::Refuted(_))).map(|one| &one.span);
        comment == contract
            || by_solver.chain(&execution.context.refuted).any(|&clause| comment.contains(clause))
    }

    /// Whether JML accepts our cases at the method. It rejects a frame beside `pure`, and `diverges` also where
    /// the method inherits that mark, as every `equals` does.
    fn can_be_added(&self) -> bool {
        let Execution { program, method, id, .. } = self.analysis.execution;
        let is_pure = method.marks.purity.is_some();
        let inherits_pure = method.overrides.iter().map(|&id| program.method(id)).any(|above| {
            above.marks.purity.is_some() || above.origin == Origin::Jdk && above.name == "equals"
        });
        let is_rejected = |rest: &Rest| {
            rest.diverges && (is_pure || inherits_pure)
                || is_pure && !self.style.pure && !rest.frame.is_nothing()
        };
        program.spot(id) != Spot::Nowhere
            && !self.printed.mentions.unnameable
            && !self.spec.cases.iter().any(|case| is_rejected(&case.rest))
    }

    /// What `is_stronger` leaves out: that the user's cases end, that their frames name only places that ours
    /// do, and that ours say nothing of the state after an exception.
    fn states_effects(&mut self) -> bool {
        let execution = &mut self.analysis.execution;
        let ours = || self.analysis.closed.spec.cases.iter().chain(&self.spec.cases).map(|case| &case.rest);
        let is_written =
            |place| ours().any(|rest| matches!(&rest.frame, Frame::Only(all) if all.contains(place)));
        let env = execution.env();
        let mut formulas = env.formulas(&mut execution.terms);
        formulas.this = env.named_this(formulas.terms);
        let mut read = |case| {
            formulas.pre(case);
            formulas.rest(case)
        };
        let stated: Vec<Rest> = env.method.contract.cases.iter().map(&mut read).collect();
        let is_narrow = stated.iter().all(|rest| {
            !rest.diverges && matches!(&rest.frame, Frame::Only(places) if places.iter().all(is_written))
        });
        is_narrow && ours().flat_map(|rest| &rest.signals).all(|signal| signal.facts.is_empty())
    }
}

/// Whether a case has a behaviour and a frame, as ours do. Ours never name a model field of the user's.
fn looks_inferred(program: &Program, method: &Method, case: &ContractCase) -> bool {
    let is_model = |location: &Location| match *location {
        Location::One(Expr { kind: ExprKind::Field { field, .. }, .. }) => program.is_model(field),
        _ => false,
    };
    case.behavior != Behavior::Lightweight
        && (!case.frames.is_empty() || method.marks.purity.is_some())
        && !case.frames.iter().flat_map(|frame| &frame.locations).any(is_model)
}

/// Whether the user's tokens have ours as whole cases: from the start or an `also` outside every block, to the end
/// or the next `also`.
fn has_cases(theirs: &[&str], ours: &[&str]) -> bool {
    let ours = ours.strip_prefix(&["also"]).unwrap_or(ours);
    let ours = ours.strip_suffix(&["also"]).unwrap_or(ours);
    let mut depth = 0;
    (0..theirs.len()).any(|at| {
        depth += i32::from(theirs[at] == "{|") - i32::from(theirs[at] == "|}");
        let after = theirs[at..].strip_prefix(ours).filter(|_| at == 0 || theirs[at - 1] == "also");
        depth == 0 && after.is_some_and(|after| after.first().is_none_or(|&next| next == "also"))
    })
}
