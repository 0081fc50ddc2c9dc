//! An override inherits the contract of the method above it. Where the two bodies act differently, the contracts that
//! are inferred for them cannot both hold, and a verifier will say so.

use crate::check::monitor::{Ending, Run, Setting};
use crate::check::words::{equations, outcome};
use crate::inputs::{Dice, Generator, Inputs, Reach};
use crate::interpreter::{Place, Start, Value};
use crate::java::Program;
use crate::java::decl::{Body, Origin};
use crate::limits::running::{MAX_RUNS_PER_OVERRIDE, MAX_STEPS_PER_SEARCH_RUN};
use crate::options::Arithmetic;
use crate::source::{Problem, Severity};
use crate::sp::Context;
use crate::types::MethodId;

/// The methods with a body in the sources that this one overrides.
pub(super) fn overridden(program: &Program, id: MethodId) -> impl Iterator<Item = MethodId> {
    let has_body = |id| {
        program.method(id).origin == Origin::Source && matches!(program.method(id).body, Body::Statements(_))
    };
    program.method(id).overrides.iter().copied().filter(move |&above| has_body(id) && has_body(above))
}

/// A warning, if a run of the override breaks an inherited contract. All methods must have been inferred.
pub(super) fn conflict(context: &Context<'_>, id: MethodId) -> Option<Problem> {
    let program = context.program;
    overridden(program, id).find_map(|above| {
        let summary = context.finished(above).filter(|summary| summary.is_exact || summary.writes_nothing())?;
        let inputs = Inputs::within(context, id, Reach::of(program, &[id, above], true));
        let mut dice = Dice::default();
        (0..if inputs.all.is_empty() { 1 } else { MAX_RUNS_PER_OVERRIDE }).find_map(|_| {
            let (start, _) = Generator::start(&inputs, &mut dice).ok()?;
            let run = |method| Setting { inputs: &inputs, method, arithmetic: Arithmetic::Java }.run(&start, MAX_STEPS_PER_SEARCH_RUN, None);
            let has_ended = |run: &Run| run.is_admitted && matches!(run.ending, Ending::Returned(_) | Ending::Threw(_));
            let (theirs, own) = (Some(run(above)).filter(has_ended)?, Some(run(id)).filter(has_ended)?);
            let changes = |&place: &Place| !matches!(place, Place::Contents(_)) && own.world.read(place) != start.world.read(place);
            let is_broken = if summary.is_exact { differ(&start, &own, &theirs) } else { own.writes.iter().any(changes) };
            let values = is_broken.then(|| inputs.spelled(&start))?;
            let name = format!("`{}.{}`", program.display_name(program.method(above).class), program.method(above).name);
            let message = format!(
                "this override inherits the contract that is inferred for {name}, and cannot keep it: {}it {}, where that method {}",
                if values.is_empty() { String::new() } else { format!("for {} ", equations(&values)) },
                outcome(&inputs, &start, &own),
                outcome(&inputs, &start, &theirs),
            );
            Some(Problem { severity: Severity::Warning, message, span: program.method(id).name_span })
        })
    })
}

/// Whether two runs from one state certainly end differently. New objects are not compared.
fn differ(start: &Start, one: &Run, other: &Run) -> bool {
    let are_different = |a: Value, b: Value| match (one.world.content(a), other.world.content(b)) {
        _ if a == Value::Unknown || b == Value::Unknown => false,
        (None, None) => {
            a != b && [a, b].iter().any(|value| value.object().is_some_and(|object| start.world.has(object)))
        }
        (a, b) => a != b,
    };
    let end_differently = match (&one.ending, &other.ending) {
        (&Ending::Returned(a), &Ending::Returned(b)) => are_different(a, b),
        (&Ending::Threw(a), &Ending::Threw(b)) => one.world[a].class != other.world[b].class,
        _ => true,
    };
    end_differently
        || one
            .writes
            .iter()
            .chain(&other.writes)
            .any(|&place| are_different(one.world.read(place), other.world.read(place)))
}
