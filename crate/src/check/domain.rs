//! Methods with so few inputs that all can be run, which is then a proof.

use crate::duty::Kind;
use crate::inputs::{Inputs, Path};
use crate::interpreter::{Start, Value};
use crate::java::decl::ClassKind;
use crate::limits::running::MAX_INPUTS_PER_SEARCH;
use crate::logic::{Effort, Term};
use crate::sp::Execution;
use crate::types::{Hierarchy, Ty};

/// For each parameter, a list with all the values that the precondition allows.
pub(crate) struct Domain(Vec<Vec<Value>>);

impl Domain {
    /// None if `facts`, which hold on entry, are not shown to leave few enough values.
    pub(crate) fn of(execution: &mut Execution<'_>, facts: &[Term]) -> Option<Domain> {
        let (mut all, mut room) = (Vec::new(), i128::from(MAX_INPUTS_PER_SEARCH));
        for (index, ty) in execution.program.parameter_types(execution.id).enumerate() {
            let values = if ty == Ty::BOOLEAN {
                vec![Value::Bool(false), Value::Bool(true)]
            } else {
                let (low, high) = interval(execution, facts, index, ty.range()?, room)?;
                (low..=high).map(Value::Int).collect()
            };
            room /= values.len().max(1) as i128;
            all.push(values);
        }
        (room > 0).then_some(Domain(all))
    }

    /// Every state in which the method can be called. None if a run may depend on more than the parameters.
    pub(crate) fn starts(&self, inputs: &Inputs<'_>) -> Option<Vec<Start>> {
        let mut starts = vec![inputs.blank().filter(|_| depends_on_parameters_alone(inputs))?];
        for (index, values) in self.0.iter().enumerate() {
            let with = |start: &Start, value| {
                let mut start = start.clone();
                start.args[index] = value;
                start
            };
            starts = starts.iter().flat_map(|start| values.iter().map(|&value| with(start, value))).collect();
        }
        Some(starts)
    }

    /// Whether runs prove a duty of this kind. A clause at a loop has to be inductive as well, a measure has to
    /// serve the callers' proofs, and a run does not see all that a frame speaks of.
    pub(crate) fn settles(kind: Kind) -> bool {
        use Kind::{Assignable, Decreases, LoopInvariant, LoopWrites, MeasuredBy, Pure};
        !matches!(kind, Assignable | Decreases | LoopInvariant | LoopWrites | MeasuredBy | Pure)
    }
}

/// Proved bounds of a parameter, if there are at most `room` values between them.
fn interval(
    execution: &mut Execution<'_>,
    facts: &[Term],
    index: usize,
    (min, max): (i128, i128),
    room: i128,
) -> Option<(i128, i128)> {
    let parameter = execution.context.param(&mut execution.terms, execution.id, index);
    let mut reasoner = execution.reasoner();
    let parameter = reasoner.terms.big(parameter);
    // The least `bound` in `from..=to` with `sign * parameter <= bound`. That holds for `to`.
    let mut least = |sign: i128, mut from: i128, mut to: i128| {
        while from < to {
            let middle = (from + to).div_euclid(2);
            let bound = reasoner.terms.number(sign * middle, Ty::BIG);
            let (left, right) = if sign > 0 { (parameter, bound) } else { (bound, parameter) };
            let goal = reasoner.terms.le(left, right);
            if reasoner.follows(facts, goal, Effort::Quick) { to = middle } else { from = middle + 1 }
        }
        to
    };
    let high = least(1, min, max);
    let low = -least(-1, -high, (room - high).min(-min));
    (high - low < room).then_some((low, high))
}

/// No field is an input, no constant holds an object that may have changed, and `this` is of the method's own class.
fn depends_on_parameters_alone(inputs: &Inputs<'_>) -> bool {
    let (program, method) = (inputs.program, inputs.program.method(inputs.id));
    let (class, declared) = (Ty::class(method.class), program.class(method.class));
    let is_below = |&other: &_| other != method.class && program.is_subtype(Ty::class(other), class);
    let has_one_class = declared.kind != ClassKind::Enum
        && !declared.is_abstract
        && !declared.is_inner
        && !declared.is_local
        && !program.classes().iter().any(is_below);
    let outlives_runs = |&id: &_| {
        let field = program.field(id);
        field.is_static || program.class(field.class).kind == ClassKind::Enum
    };
    (method.is_static || has_one_class)
        && inputs.all.iter().all(|input| matches!(input.path, Path::Parameter(_)))
        && !inputs.reach.fields.iter().any(outlives_runs)
}
