//! Gives each duty in the user's JML its verdict.
//!
//! It has a context of its own, in which JML's defaults hold strictly. First the methods that may be called get their
//! summaries. Then each method is proved; what stays open is searched for a counter-example; and what rested on a
//! refuted duty is proved again without it.

mod assumptions;
mod initialisation;
mod lambdas;
mod method;
mod presumptions;
mod report;

use rustc_hash::{FxHashMap, FxHashSet};

use self::method::Decided;
pub(crate) use self::report::check_report;
use super::analysis::Analysis;
use super::schedule::Schedule;
use crate::duty::{Duties, Duty, Kind};
use crate::java::Program;
use crate::java::ast::{Expr, ExprKind};
use crate::java::calls::targets;
use crate::java::decl::{Body, Origin};
use crate::java::walk::{Node, descendants};
use crate::obligations::{InputValue, Verdict};
use crate::options::{Arithmetic, Options};
use crate::source::{Problem, Severity, Span};
use crate::sp::Context;
use crate::sp::executor::Purpose;
use crate::types::{ClassId, MethodId};

/// A duty with its verdict.
#[derive(Clone)]
pub(crate) struct Ruling {
    pub class: ClassId,
    /// None for the initialisation of the class.
    pub method: Option<MethodId>,
    pub duty: Duty,
    /// Where it is shown.
    pub at: Span,
    pub text: String,
    pub verdict: Verdict,
    /// Whether it is proved only under an assumption, or only because no input is allowed.
    pub is_conditional: bool,
    /// For a refuted duty it starts in lower case and has no full stop, as a diagnostic does.
    pub message: String,
    pub counterexample: Option<Vec<InputValue>>,
}

#[derive(Default)]
pub(crate) struct Judgement {
    /// Method by method, in source order.
    pub rulings: Vec<Ruling>,
    /// What there is to say besides, such as that no input meets a precondition.
    pub problems: Vec<Problem>,
    /// Why a clause at a loop is not used, though no run breaks it.
    pub notes: Vec<Problem>,
    /// Notes that do not hold of inference, such as those on JML's default for null.
    pub for_checking: Vec<Problem>,
}

impl Judgement {
    pub(crate) fn of(
        program: &Program,
        texts: &[&str],
        schedule: &Schedule,
        arithmetic: Arithmetic,
    ) -> Judgement {
        let order: Vec<MethodId> = schedule.levels.iter().flatten().flatten().copied().collect();
        let mut bound: Vec<MethodId> =
            order.iter().copied().filter(|&id| is_bound(program, id, arithmetic)).collect();
        let options = Options::default();
        let context = Context::new(program, texts, &options, schedule.ranks()).into_checking();
        let called = called_from(program, &bound);
        for &id in order.iter().filter(|id| called.contains(id)) {
            super::without_panic(|| {
                Analysis::of(&context, id, false, Purpose::Summary).as_ref().map(Analysis::publish)
            });
        }
        // JML may call a pure method from anywhere, so those come first.
        bound.sort_by_key(|&id| (Duties { program, id }).purity().is_none());
        let mut decided: FxHashMap<MethodId, Decided> = FxHashMap::default();
        for &id in &bound {
            let one = super::without_panic(|| Decided::of(&context, id, arithmetic, &decided));
            let why = "farspec failed on this method, which is a bug in farspec";
            let one = one.unwrap_or_else(|| Decided::unchecked(&context, id, why));
            decided.insert(id, one.with_duties_for_subclasses(Duties { program, id }));
            method::publish(&context, id, &decided);
        }
        let mut judgement = Judgement::default();
        for &class in program.classes() {
            initialisation::add(&mut judgement, &context, class, arithmetic);
            judgement.for_checking.extend(lambdas::notes(&context, class));
        }
        bound.iter().for_each(|&id| report::add(&mut judgement, &context, id, &decided));
        judgement.rulings.sort_by_key(|one| {
            (
                one.method.map_or(program.class(one.class).span, |id| program.method(id).name_span),
                one.at,
                one.duty,
            )
        });
        judgement
    }

    /// Tells inference which clauses it may not use, and which invariants are in doubt.
    pub(crate) fn inform(&self, context: &mut Context<'_>) {
        for ruling in &self.rulings {
            let Duty { kind, clause, .. } = ruling.duty;
            if kind == Kind::Invariant && ruling.verdict != Verdict::Proved {
                context.unproved_invariants.insert(clause);
            } else if ruling.verdict == Verdict::Refuted
                && !matches!(kind, Kind::Precondition | Kind::Null | Kind::Exception)
            {
                context.refuted.insert(clause);
            }
        }
    }

    /// What inference reports of all this. An overflow is left out where the inferred contract says so anyway.
    pub(crate) fn warnings(&self, program: &Program, is_reported: impl Fn(MethodId) -> bool) -> Vec<Problem> {
        let is_shown = |ruling: &&Ruling| {
            let is_plain =
                |id| ruling.duty.kind == Kind::Overflow && !(Duties { program, id }).is_specified();
            ruling.verdict == Verdict::Refuted
                && ruling.method.is_none_or(|id| is_reported(id) && !is_plain(id))
        };
        let warning = |one: &Ruling| Problem {
            severity: Severity::Warning,
            message: one.message.clone(),
            span: one.at,
        };
        self.rulings
            .iter()
            .filter(is_shown)
            .map(warning)
            .chain(self.problems.iter().chain(&self.notes).cloned())
            .collect()
    }
}

/// Whether any JML may put a duty on the method.
fn is_bound(program: &Program, id: MethodId, arithmetic: Arithmetic) -> bool {
    let (duties, method) = (Duties { program, id }, program.method(id));
    let touches_jml = |node| match node {
        Node::Expr(Expr { kind: ExprKind::Field { field, .. }, .. }) => {
            program.has_jml(program.field(*field).span.file)
        }
        _ => targets(program, node).any(|callee| program.has_jml(program.method(callee).span.file)),
    };
    !matches!(method.body, Body::Absent)
        && (method.origin == Origin::Source
            || method.is_constructor
            || program.traits(id).is_model
            || duties.owners().count() > 1)
        && (arithmetic == Arithmetic::Safe
            || duties.owners().any(|owner| program.has_jml(program.method(owner).span.file))
            || !duties.conditions_at_end().is_empty()
            || duties.code_and_jml().any(touches_jml))
}

/// The methods that the code or the JML of these may call, directly or not.
fn called_from(program: &Program, methods: &[MethodId]) -> FxHashSet<MethodId> {
    let (mut called, mut pending) = (FxHashSet::default(), methods.to_vec());
    let in_classes =
        program.classes().iter().flat_map(|&class| program.class_expressions(class)).map(Node::Expr);
    let mut found: Vec<MethodId> = descendants(in_classes).flat_map(|node| targets(program, node)).collect();
    // A conversion to a string calls `toString` without naming it.
    found.extend(program.methods().iter().filter(|&&id| program.method(id).name == "toString"));
    loop {
        pending.extend(found.drain(..).filter(|&id| called.insert(id)));
        let Some(id) = pending.pop() else { return called };
        found.extend((Duties { program, id }).code_and_jml().flat_map(|node| targets(program, node)));
    }
}
