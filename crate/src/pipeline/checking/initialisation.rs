//! The duties of a class's initialisation. It has no input, so one run decides them.

use super::{Judgement, Ruling};
use crate::check::words::text;
use crate::duty::{Duty, Kind, forbids_null};
use crate::interpreter::{Abrupt, Frame, Machine, Value, World};
use crate::java::nullity::Declaration;
use crate::limits::running::MAX_STEPS_PER_SEARCH;
use crate::obligations::Verdict;
use crate::source::{Problem, Severity};
use crate::sp::Context;
use crate::types::{ClassId, Ty};

pub(super) fn add(judgement: &mut Judgement, context: &Context<'_>, class: ClassId) {
    let program = context.program;
    let is_own = |holder| program.method(holder).class == class;
    let invariants = program
        .invariants(Ty::class(class), true)
        .filter(|one| is_own(one.holder) && !program.is_free(one.clause.span));
    let is_due = |&id: &_| program.field(id).is_static && forbids_null(program, Declaration::Field(id));
    let (invariants, fields): (Vec<_>, Vec<_>) =
        (invariants.collect(), program.class(class).fields.iter().copied().filter(is_due).collect());
    if invariants.is_empty() && fields.is_empty() {
        return;
    }
    let mut machine = Machine::new(program, World::default(), MAX_STEPS_PER_SEARCH);
    let ready = machine.initialise(class);
    // OpenJML lets a static field start as null, so that is no verdict.
    for field in fields {
        if ready.is_ok() && matches!(machine.static_value(field), Ok(Value::Null)) {
            let (severity, span) = (Severity::Note, program.field(field).span);
            let message =
                "This field starts as null. Since it is not `nullable`, each method assumes that it is set.";
            judgement.on_defaults.push(Problem { severity, message: message.to_owned(), span });
        }
    }
    let mut results = Vec::new();
    for invariant in invariants {
        let frame = &mut Frame::new(invariant.holder, Value::Null, &[]);
        let value = ready.clone().and_then(|()| machine.evaluate_in(frame, &invariant.clause.expr));
        results.push((Duty::at(Kind::Invariant, invariant.clause.span), value));
    }
    let ruling = |(duty, value): (Duty, _)| {
        let (verdict, message) = match value {
            Ok(Value::Bool(true)) => (Verdict::Proved, "It holds once the class is initialised.".to_owned()),
            Ok(_) => {
                (Verdict::Refuted, "this invariant does not hold once the class is initialised".to_owned())
            }
            Err(Abrupt::Stop(stop)) => {
                (Verdict::Undecided, format!("Neither proved nor refuted: {}.", stop.why))
            }
            Err(_) => (
                Verdict::Undecided,
                "Neither proved nor refuted: it throws, or the initialisation does.".to_owned(),
            ),
        };
        let counterexample = (verdict == Verdict::Refuted).then(Vec::new);
        Ruling {
            class,
            method: None,
            duty,
            at: duty.site,
            text: text(context, duty),
            verdict,
            is_conditional: false,
            message,
            counterexample,
        }
    };
    judgement.rulings.extend(results.into_iter().map(ruling));
}
