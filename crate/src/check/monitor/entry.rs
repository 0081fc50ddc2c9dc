//! Whether the JML allows an input, and what has to be evaluated before the body runs.

use std::iter::successors;

use super::Monitor;
use crate::duty::BindingCase;
use crate::inputs::{Path, slots};
use crate::interpreter::{Abrupt, Flow, Frame, Machine, ObjectId, Place, Value};
use crate::java::ast::{BinaryOp, Clause, ExprKind, LocalId};
use crate::java::nullity::Declaration;
use crate::prose::code;
use crate::source::Span;
use crate::types::{Hierarchy, Ty};

/// A case at one call.
pub(super) struct Applied<'p> {
    pub case: BindingCase<'p>,
    /// None if its precondition cannot be evaluated.
    pub applies: Option<bool>,
    /// The first `requires` that does not hold.
    pub unmet: Option<&'p Clause>,
    /// The parameters, and the `old` variables.
    pub frame: Frame,
    pub measure: Option<Vec<i128>>,
}

/// A condition that is not well defined does not hold.
pub(super) fn truth(value: Flow<Value>) -> Option<bool> {
    match value {
        Ok(value) => Some(value == Value::Bool(true)),
        Err(Abrupt::Throw(_)) => Some(false),
        Err(_) => None,
    }
}

impl<'p> Applied<'p> {
    /// Callers need not meet a `requires_free`, so it counts only `with_free`.
    pub fn new(
        machine: &mut Machine<'p, '_>,
        case: BindingCase<'p>,
        mut frame: Frame,
        with_free: bool,
    ) -> Applied<'p> {
        for (local, value) in &case.case.olds {
            let value = machine.evaluate_in(&mut frame, value).unwrap_or(Value::Unknown);
            frame.set(*local, value);
        }
        let (mut applies, mut unmet, program) = (Some(true), None, machine.program);
        for clause in case.case.requires.iter().filter(|clause| with_free || !program.is_free(clause.span)) {
            match truth(machine.evaluate_in(&mut frame, &clause.expr)) {
                Some(true) => {}
                Some(false) => {
                    (applies, unmet) = (Some(false), Some(clause));
                    break;
                }
                None => applies = None,
            }
        }
        let parts = case.measure.filter(|_| applies == Some(true)).map(|(_, parts)| parts);
        let measure = parts.and_then(|parts| {
            parts.iter().map(|part| machine.evaluate_in(&mut frame, part).ok()?.int()).collect()
        });
        Applied { case, applies, unmet, frame, measure }
    }
}

impl<'c> Monitor<'_, 'c> {
    /// Fails with a sentence if the JML rules the input out.
    pub(super) fn admit(&mut self, machine: &mut Machine<'c, '_>) -> Result<(), String> {
        self.has_no_forbidden_null()?;
        let are_invariants_met = self.meets_invariants(machine)?;
        for case in self.duties.cases() {
            let frame = self.frame(case.owner);
            self.cases.push(Applied::new(machine, case, frame, true));
        }
        let is_any = |applies| self.cases.iter().any(|case| case.applies == applies);
        self.is_admitted = are_invariants_met
            && !self.duties.is_unreadable()
            && (self.cases.is_empty() || is_any(Some(true)));
        if let Some(first) = self.cases.first().filter(|_| !is_any(Some(true)) && !is_any(None)) {
            let unmet = first.unmet.map(|clause| unmet_part(machine, &mut first.frame.clone(), clause));
            let whose = if first.case.owner == self.duties.id { "Your" } else { "The inherited" };
            return Err(format!(
                "{whose} `requires` rules these values out, since {} does not hold.",
                code(&self.text(unmet.unwrap_or_default()))
            ));
        }
        self.set_bounds(machine);
        Ok(())
    }

    fn has_no_forbidden_null(&self) -> Result<(), String> {
        let (inputs, start) = (self.setting.inputs, &*self.entry);
        let parameters = inputs.all.iter().filter_map(|input| match input.path {
            Path::Parameter(index) => {
                Some((&input.name, start.args[index], Declaration::Local(inputs.id, LocalId(index as u32))))
            }
            _ => None,
        });
        let fields = slots(inputs, start).into_iter().filter_map(|slot| match slot.place()? {
            Place::Field(_, field) | Place::Static(field) => {
                Some((&inputs.program.field(field).name, slot.value, Declaration::Field(field)))
            }
            _ => None,
        });
        match parameters
            .chain(fields)
            .find(|&(_, value, declaration)| value == Value::Null && !inputs.may_be_null(declaration))
        {
            Some((name, ..)) => {
                Err(format!("JML's default rules `null` out for {}, since it is not `nullable`.", code(name)))
            }
            None => Ok(()),
        }
    }

    /// Every object must meet its invariants, and so must every class. Tells whether all could be evaluated.
    fn meets_invariants(&self, machine: &mut Machine<'c, '_>) -> Result<bool, String> {
        let (inputs, program) = (self.setting.inputs, self.duties.program);
        if !program.has_class_clauses() {
            return Ok(true);
        }
        let is_helper = program.traits(self.duties.id).is_helper;
        let mut objects: Vec<_> =
            slots(inputs, &self.entry).into_iter().filter_map(|slot| slot.value.object()).collect();
        let outer = |&inner: &ObjectId| self.entry.world[inner].outer.object();
        objects.extend(successors(self.entry.this.object(), outer).skip(1));
        objects.sort_unstable();
        objects.dedup();
        let objects =
            objects.into_iter().map(|object| (Value::Object(object), self.entry.world[object].class));
        let classes = inputs.reach.classes.iter().map(|&class| (Value::Null, Ty::class(class)));
        let mut are_all_known = true;
        for (object, ty) in objects
            .chain(classes)
            .filter(|&(object, _)| !is_helper || ![self.entry.this, Value::Null].contains(&object))
        {
            let matters = |holder| {
                inputs.reach.classes.iter().any(|&class| {
                    program.is_subtype(Ty::class(class), Ty::class(program.method(holder).class))
                })
            };
            for invariant in
                program.invariants(ty, object == Value::Null).filter(|invariant| matters(invariant.holder))
            {
                match truth(
                    machine
                        .evaluate_in(&mut Frame::new(invariant.holder, object, &[]), &invariant.clause.expr),
                ) {
                    Some(false) => {
                        return Err(format!(
                            "Your {} rules these values out.",
                            code(&self.text(invariant.clause.span))
                        ));
                    }
                    known => are_all_known &= known.is_some(),
                }
            }
        }
        Ok(are_all_known)
    }
}

/// An operand of the `&&` in a clause that is false, or else the whole condition.
pub(super) fn unmet_part<'p>(machine: &mut Machine<'p, '_>, frame: &mut Frame, clause: &'p Clause) -> Span {
    let ExprKind::Chain { first, links } = &clause.expr.kind else { return clause.expr.span };
    let (head, tail) =
        links.split_at(links.iter().rposition(|link| link.op != BinaryOp::And).map_or(0, |last| last + 1));
    let mut values = tail.iter().map(|link| (link.right.span, machine.evaluate_in(frame, &link.right)));
    match values.find(|(_, value)| !matches!(value, Ok(Value::Bool(true)))) {
        Some((span, Ok(_))) => span,
        Some(_) => clause.expr.span,
        None => head.last().map_or(first.span, |last| last.span),
    }
}
