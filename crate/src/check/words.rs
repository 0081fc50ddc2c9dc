//! What a duty is and what a run did, in words. The command line and the page show the same ones.

use super::monitor::{Breach, Ending, Run};
use crate::duty::{BindingCase, Duties, Duty, Kind};
use crate::inputs::{InputValue, Inputs, Path, spelled};
use crate::interpreter::{Place, Start};
use crate::java::ast::{ExprKind, LocalId, StmtKind};
use crate::java::decl::Method;
use crate::java::walk::{Node, descendants, loop_clauses, loops};
use crate::limits::explaining::{MAX_ITEMS_PER_SENTENCE_LIST, MAX_SHOWN_WRITES};
use crate::logic::Term;
use crate::prose::{code, list, long_code, one_line};
use crate::source::Span;
use crate::sp::check::{Fault, LoopFault};
use crate::sp::{Context, Execution, State};
use crate::spec;
use crate::types::Ty;

/// The clause as it was written or, where there is none, the duty in words.
pub(crate) fn text(context: &Context<'_>, duty: Duty) -> String {
    let [site, clause] = [duty.site, duty.clause].map(|span| one_line(context.text(span)));
    match duty.kind {
        Kind::Pure => "pure".to_owned(),
        Kind::Exception => "no operation fails".to_owned(),
        Kind::Precondition => format!("the precondition of {site}"),
        Kind::Overflow => format!("{site} does not overflow"),
        Kind::Null if site.starts_with("return") => "the result is not null".to_owned(),
        Kind::Null => format!("{clause} is not null"),
        Kind::Invariant if site.ends_with(')') => format!("{clause}, before {site}"),
        _ => clause,
    }
}

/// What it means that a duty of this kind is proved.
pub(crate) fn proved(duties: Duties<'_>, duty: Duty) -> &'static str {
    let is_at_end = duty.site == duties.program.method(duties.id).name_span;
    match duty.kind {
        Kind::Ensures => "It holds at the end of every path that returns, for all allowed inputs.",
        Kind::Signals => "It holds on every path that throws this exception.",
        Kind::Assignable => "No path writes anything outside this frame.",
        Kind::Pure => "No path writes anything that a caller can see.",
        Kind::SignalsOnly => "No path throws any other exception.",
        Kind::NormalBehavior => "No allowed input makes the method throw.",
        Kind::ExceptionalBehavior => "No allowed input makes the method return.",
        Kind::Exception if duties.cases().iter().any(BindingCase::speaks_of_exceptions) => {
            "No operation in the code fails, except under a case that says which exceptions it allows."
        }
        Kind::Exception => {
            "No null reference, array index, division, cast or `assert` in the code makes it throw."
        }
        Kind::Invariant | Kind::Constraint | Kind::Initially if is_at_end => {
            "It holds at the end, for all allowed inputs."
        }
        Kind::Precondition | Kind::Invariant | Kind::Constraint | Kind::Initially => {
            "It holds each time that this call is made."
        }
        Kind::Assert => "It holds each time that it is reached.",
        Kind::Unreachable => "No allowed input gets here.",
        Kind::Null => "No allowed input makes it null.",
        Kind::Overflow => "The result fits its type, for all allowed inputs.",
        Kind::LoopInvariant => "It holds when the loop is reached, and each iteration keeps it.",
        Kind::Decreases => "It is never negative, and each iteration makes it smaller.",
        Kind::LoopWrites => "No iteration writes a field or an element outside this frame.",
        Kind::MeasuredBy => {
            "It is not negative where the method calls itself, and each such call makes it smaller."
        }
    }
}

/// What is wrong, for which input, and what shows it.
pub(crate) fn refutation(
    inputs: &Inputs<'_>,
    (start, run): (&Start, &Run),
    breach: &Breach,
    values: &[InputValue],
) -> String {
    let when = if values.is_empty() { String::new() } else { format!(" for {}", equations(values)) };
    let detail =
        breach.detail.clone().unwrap_or_else(|| format!("the method {}", outcome(inputs, start, run)));
    let comma = if breach.claim.contains(", ") && !when.is_empty() { "," } else { "" };
    format!("{}{comma}{when}{}{detail}", breach.claim, if detail.is_empty() { "" } else { ": " })
}

/// As ``returns `3`, leaving `n = 1` ``.
pub(crate) fn outcome(inputs: &Inputs<'_>, start: &Start, run: &Run) -> String {
    let ending = match (&run.ending, result(inputs, start, run)) {
        (_, Some(result)) => format!("returns {}", long_code(&result)),
        (&Ending::Threw(exception), _) => {
            format!("throws {}", long_code(&inputs.program.display_type(run.world[exception].class)))
        }
        _ => "returns".to_owned(),
    };
    match writes(inputs, start, run) {
        _ if ending == "returns" && run.writes.is_empty() && run.output.is_empty() => {
            format!("{ending}, and changes nothing")
        }
        writes if writes.is_empty() => ending,
        writes => format!("{ending}, leaving {}", list(writes.iter().map(equation))),
    }
}

pub(crate) fn result(inputs: &Inputs<'_>, start: &Start, run: &Run) -> Option<String> {
    let returns = inputs.program.method(inputs.id).returns;
    let (Ending::Returned(value), false) = (&run.ending, returns == Ty::VOID) else { return None };
    Some(inputs.speller(start).0.later(&run.world).value(*value, returns, "\\result"))
}

/// The fields, arrays and collections that were written and that a caller can see, each with its new value.
pub(crate) fn writes(inputs: &Inputs<'_>, start: &Start, run: &Run) -> Vec<InputValue> {
    let (names, mut all) = (inputs.speller(start).0, Vec::new());
    for &place in run.writes.iter().take(MAX_SHOWN_WRITES) {
        let (name, mut speller) = match place {
            Place::Element(array, _) => {
                (place_name(inputs, start, Place::Contents(array)), names.later(&run.world))
            }
            _ => (place_name(inputs, start, place), names.later(&run.world)),
        };
        let Some(name) = name else { continue };
        let value = match place {
            Place::Field(_, field) | Place::Static(field) => {
                speller.value(run.world.read(place), inputs.program.field(field).ty, &name)
            }
            Place::Element(object, _) | Place::Contents(object) => speller.contents(object, &name),
        };
        all.push(InputValue { name, value });
    }
    all
}

/// How the method could name a place on entry.
pub(crate) fn place_name(inputs: &Inputs<'_>, start: &Start, place: Place) -> Option<String> {
    let (program, speller) = (inputs.program, inputs.speller(start).0);
    let constant = |object| {
        let mut statics = start.world.statics.iter().filter(|(_, value)| value.object() == Some(object));
        statics.by_ref().map(|(&field, _)| field).min().map(|field| program.field(field).name.clone())
    };
    let owner = |object| speller.name_of(object).map(str::to_owned).or_else(|| constant(object));
    match place {
        Place::Static(field) => Some(program.field(field).name.clone()),
        Place::Field(object, field) if start.this.object() == Some(object) => {
            let name = &program.field(field).name;
            let is_hidden = inputs
                .all
                .iter()
                .any(|input| matches!(input.path, Path::Parameter(_)) && input.name == *name);
            Some(if is_hidden { format!("this.{name}") } else { name.clone() })
        }
        Place::Field(object, field) => Some(format!("{}.{}", owner(object)?, program.field(field).name)),
        Place::Element(array, index) => Some(format!("{}[{index}]", owner(array)?)),
        Place::Contents(object) => owner(object),
    }
}

fn equation(one: &InputValue) -> String {
    long_code(&format!("{} = {}", one.name, one.value))
}

pub(crate) fn equations(values: &[InputValue]) -> String {
    let all: Vec<String> = values.iter().map(equation).collect();
    // `list` shortens long lists, but a counter-example needs all its values.
    if all.len() >= MAX_ITEMS_PER_SENTENCE_LIST { all.join(", ") } else { list(all) }
}

/// Why Hoare's rule fails for a clause at a loop, with the solver's state.
pub(crate) fn loop_fault(execution: &mut Execution<'_>, fault: &LoopFault) -> String {
    let mut model = fault.model.clone();
    let mut variables_in = |state: &State| {
        let names =
            execution.context.text(fault.span).split(|c: char| !c.is_alphanumeric() && c != '_' && c != '$');
        let mut values: Vec<InputValue> = Vec::new();
        for name in names {
            if values.iter().all(|known| known.name != name)
                && let Some((term, ty)) = variable(execution, name, fault.span, state)
                && let Some(value) =
                    model.complete(&execution.terms, term).ok().as_ref().and_then(|value| value.as_constant())
            {
                values.push(InputValue { name: name.to_owned(), value: spelled(value, ty) });
            }
        }
        values
    };
    let before = variables_in(&fault.state);
    let mut after = fault.next.as_ref().map(variables_in).unwrap_or_default();
    after.retain(|value| !before.contains(value));
    let (before, after) = (equations(&before), equations(&after));
    let what = match (fault.fault, &fault.next) {
        (Fault::OnEntry, _) => "what is known before the loop does not imply this invariant",
        (Fault::NotKept, _) if rests_on_summaries(execution.method, fault.span) => {
            "this invariant is not inductive, by what is known of the calls and inner loops"
        }
        (Fault::NotKept, _) => "this invariant is not inductive",
        (Fault::NotDecreasing, None) => "the invariants do not keep this measure from being negative",
        (Fault::NotDecreasing, Some(_)) => "the invariants do not show that this measure gets smaller",
    };
    let example = match &fault.next {
        _ if before.is_empty() => {
            return format!("{what}, though the state that shows it may be unreachable");
        }
        None => format!("it fails for {before}"),
        Some(_) if after.is_empty() => format!("an iteration from {before} breaks it"),
        Some(_) => format!("an iteration leads from {before} to {after}"),
    };
    format!("{what}: {example}, though that state may be unreachable")
}

/// Whether an iteration of the clause's loop, or the clause, has a part that may be known only in outline.
fn rests_on_summaries(method: &Method, clause: Span) -> bool {
    let Some(code) = loops(method).find(|code| loop_clauses(code).any(|span| span == clause)) else {
        return false;
    };
    let own = code.spec.invariants.iter().filter(|own| own.span == clause).map(|own| Node::Expr(&own.expr));
    descendants(own.chain([Node::Stmt(&code.body)])).any(|node| match node {
        Node::Expr(expr) => matches!(expr.kind, ExprKind::Call(_) | ExprKind::New { .. }),
        Node::Stmt(stmt) => matches!(stmt.kind, StmtKind::Loop(_)),
        Node::Switch(_) => false,
    })
}

/// The local at the clause's loop, or else the field, that has this name: its value and its type.
fn variable(execution: &mut Execution<'_>, name: &str, clause: Span, state: &State) -> Option<(Term, Ty)> {
    let method = execution.method;
    let code = loops(method).find(|code| loop_clauses(code).any(|span| span == clause))?;
    let declared = |local: LocalId| &method.locals[local.0 as usize];
    if let Some(&local) = code.in_scope.iter().find(|&&local| declared(local).name == name) {
        return Some((state.get(local)?, declared(local).ty));
    }
    let id = execution.program.lookup_field(Ty::class(method.class), name)?;
    let field = execution.program.field(id);
    Some((
        execution.read(state, spec::Place::Field((!field.is_static).then_some(execution.this), id)),
        field.ty,
    ))
}

/// A duty as an assumption of some proof. `owner` names its method, if that is another.
pub(crate) fn assumed(context: &Context<'_>, duty: Duty, owner: Option<&str>, why: &str) -> String {
    let what = match duty.kind {
        Kind::Overflow => format!("that {} does not overflow", code(&one_line(context.text(duty.site)))),
        Kind::Null => format!("that {}", text(context, duty)),
        Kind::Precondition => format!("the precondition of {}", code(&one_line(context.text(duty.site)))),
        _ => code(&text(context, duty)),
    };
    format!("{what}{}{why}", owner.map(|name| format!(" in `{name}`")).unwrap_or_default())
}
