//! The duties of a class's initialisation. It has no input, so one run decides them.

use std::collections::BTreeSet;

use super::{Judgement, Ruling};
use crate::check::monitor::{Ending, Run, Setting};
use crate::check::words::{refutation, text};
use crate::duty::{Duties, Duty, Kind, forbids_null};
use crate::inputs::{Inputs, Reach};
use crate::interpreter::{Abrupt, Frame, Machine, Start, Value, initialiser};
use crate::java::Program;
use crate::java::ast::{Expr, ExprKind};
use crate::java::calls::{nodes, targets};
use crate::java::nullity::Declaration;
use crate::java::walk::{Node, descendants};
use crate::limits::running::MAX_STEPS_PER_SEARCH;
use crate::obligations::Verdict;
use crate::options::Arithmetic;
use crate::source::{Problem, Severity};
use crate::sp::Context;
use crate::types::{ClassId, Ty};

const THROWS: &str = "it throws, or the initialisation does";

pub(super) fn add(judgement: &mut Judgement, context: &Context<'_>, class: ClassId, arithmetic: Arithmetic) {
    let (program, id) = (context.program, initialiser(context.program, class));
    let is_own = |holder| program.method(holder).class == class;
    let invariants = program
        .invariants(Ty::class(class), true)
        .filter(|one| is_own(one.holder) && !program.is_free(one.clause.span));
    let is_due = |&id: &_| program.field(id).is_static && forbids_null(program, Declaration::Field(id));
    let (invariants, fields): (Vec<_>, Vec<_>) =
        (invariants.collect(), program.class(class).fields.iter().copied().filter(is_due).collect());
    let mut duties = duties_in_code(context, class);
    if invariants.is_empty() && fields.is_empty() && duties.is_empty() {
        return;
    }
    let inputs = Inputs::within(context, id, Reach::default());
    let run = Setting { inputs: &inputs, method: id, arithmetic }.initialise(class, MAX_STEPS_PER_SEARCH);
    let mut rule = |duty: Duty, (verdict, message): (Verdict, String)| {
        judgement.rulings.push(Ruling {
            class,
            method: None,
            duty,
            at: duty.site,
            text: text(context, duty),
            verdict,
            is_conditional: false,
            message,
            counterexample: (verdict == Verdict::Refuted).then(Vec::new),
        });
    };
    let held = |message: &str| match doubt(context, class, &run) {
        Some(why) => undecided(why),
        None => (Verdict::Proved, message.to_owned()),
    };
    // The static invariants are due only at the end, and not at the calls on the way.
    duties.extend(run.breaches.iter().map(|breach| breach.duty).filter(|duty| duty.kind != Kind::Invariant));
    for duty in duties {
        let finding = match run.breaches.iter().find(|breach| breach.duty == duty) {
            Some(breach) => (Verdict::Refuted, refutation(&inputs, (&Start::default(), &run), breach, &[])),
            None if run.unjudged.contains(&duty) => undecided("it cannot be evaluated"),
            None => held("It holds while the class is initialised."),
        };
        rule(duty, finding);
    }
    let is_ready = matches!(run.ending, Ending::Returned(_));
    let mut machine = Machine::new(program, run.world.clone(), MAX_STEPS_PER_SEARCH);
    for invariant in invariants {
        let frame = &mut Frame::new(invariant.holder, Value::Null, &[]);
        let finding = match is_ready.then(|| machine.evaluate_in(frame, &invariant.clause.expr)) {
            None | Some(Ok(Value::Bool(true))) => held("It holds once the class is initialised."),
            Some(Ok(_)) => {
                (Verdict::Refuted, "this invariant does not hold once the class is initialised".to_owned())
            }
            Some(Err(Abrupt::Stop(stop))) => undecided(&stop.why),
            Some(Err(_)) => undecided(THROWS),
        };
        rule(Duty::at(Kind::Invariant, invariant.clause.span), finding);
    }
    // OpenJML lets a static field start as null, so that is no verdict.
    for field in fields {
        if is_ready && matches!(machine.static_value(field), Ok(Value::Null)) {
            let (severity, span) = (Severity::Note, program.field(field).span);
            let message =
                "This field starts as null. Since it is not `nullable`, each method assumes that it is set.";
            judgement.for_checking.push(Problem { severity, message: message.to_owned(), span });
        }
    }
}

/// The JML in the static blocks, and the preconditions of what those and the initialisers of static fields call.
fn duties_in_code(context: &Context<'_>, class: ClassId) -> BTreeSet<Duty> {
    let (program, id) = (context.program, initialiser(context.program, class));
    let of_call = |node| match node {
        Node::Expr(Expr { kind: ExprKind::Call(_) | ExprKind::New { .. }, span, .. }) => {
            Duties { program, id: targets(program, node).next()? }.of_call(*span)
        }
        _ => None,
    };
    let mut all: BTreeSet<Duty> = in_static_fields(program, class).filter_map(of_call).collect();
    if program.method(id).name == "<clinit>" {
        all.extend(nodes(program.method(id)).filter_map(of_call).chain(Duties { program, id }.stated()));
    }
    all
}

/// Every expression in the initialisers of the class's static fields.
pub(super) fn in_static_fields(program: &Program, class: ClassId) -> impl Iterator<Item = Node<'_>> {
    let values = program.class(class).fields.iter().filter_map(|&field| program.field(field).init.as_ref());
    descendants(values.map(Node::Expr))
}

/// Why the run does not prove what held in it.
fn doubt<'r>(context: &Context<'_>, class: ClassId, run: &'r Run) -> Option<&'r str> {
    match &run.ending {
        Ending::Stopped(stop) => Some(&stop.why),
        Ending::Threw(_) | Ending::Excluded(_) => Some(THROWS),
        Ending::Returned(_) if !run.is_admitted => Some("an `assume` cannot be evaluated"),
        Ending::Returned(_) => context.active_initialisers.contains(&class).then_some(
            "it holds if this class is initialised first, but other classes may have a part in that",
        ),
    }
}

fn undecided(why: &str) -> (Verdict, String) {
    (Verdict::Undecided, format!("Neither proved nor refuted: {why}."))
}
