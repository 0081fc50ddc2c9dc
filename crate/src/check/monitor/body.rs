//! The duties that fall due while the body runs.

use super::entry::{Applied, truth, unmet_part};
use super::frames::Bound;
use super::{Monitor, UNMET_ASSUMPTION};
use crate::duty::{BindingCase, Duties, Duty, Kind};
use crate::interpreter::{Event, Flow, Frame, Machine, Value, Watcher};
use crate::java::ast::{Expr, Loop, LoopKind};
use crate::java::decl::Origin;
use crate::java::{CodeMath, JmlStatement};
use crate::prose::{code, count};
use crate::source::Span;
use crate::types::MethodId;

/// A loop that is running.
pub(super) struct LoopState {
    /// The value of its `decreases` at the start of this iteration.
    measure: Option<i128>,
    /// How many frames were in force before it.
    bounds: usize,
}

impl<'c> Watcher<'c> for Monitor<'_, 'c> {
    fn see(&mut self, machine: &mut Machine<'c, '_>, event: Event<'c, '_>) -> Flow<()> {
        self.recorder.as_mut().map(|recorder| recorder.see(machine, event)).transpose()?;
        let is_own = machine.frames.len() == 1;
        match event {
            Event::Write(place) => self.write(machine, place),
            Event::Claim { statement: JmlStatement::Assume(condition), .. } => {
                match truth(machine.evaluate(condition)) {
                    Some(true) => {}
                    Some(false) => return machine.stop(UNMET_ASSUMPTION),
                    None => self.is_admitted = false,
                }
            }
            Event::Overflow(span) => return self.overflow(machine, span),
            Event::Failure { span, exception } => {
                let is_callees = |id| {
                    machine.program.method(id).origin != Origin::Jdk
                        && Duties { id, ..self.duties }.is_specified()
                };
                if is_own || self.callee.is_some_and(|callee| !is_callees(callee)) {
                    self.failures.push((exception, span));
                }
            }
            _ if is_own && self.is_admitted => self.own_event(machine, event),
            _ => {}
        }
        Ok(())
    }
}

impl<'c> Monitor<'_, 'c> {
    fn own_event(&mut self, machine: &mut Machine<'c, '_>, event: Event<'c, '_>) {
        match event {
            Event::Step(_) => self.callee = None,
            Event::Claim { span, statement: JmlStatement::Assert(condition) } => {
                self.judge_here(machine, Duty::at(Kind::Assert, span), condition, ("this assertion", ""));
            }
            Event::Claim { span, .. } => self.breach(
                Duty::at(Kind::Unreachable, span),
                span,
                "this point is reached",
                Some(String::new()),
            ),
            Event::LoopHead { code, count } => self.loop_head(machine, code, count),
            Event::LoopBody(code) => {
                if let (Some(measure @ ..0), [clause]) =
                    (self.loops.last().and_then(|state| state.measure), &code.spec.decreases[..])
                {
                    let detail = format!("it is {measure}, and {}", self.there(machine, &[&clause.expr]));
                    let detail = detail.trim_end_matches(", and ").to_owned();
                    self.breach(
                        Duty::at(Kind::Decreases, clause.span),
                        clause.span,
                        "this measure is negative in an iteration",
                        Some(detail),
                    );
                }
            }
            Event::LoopEnd => {
                self.loops.pop().into_iter().for_each(|state| self.bounds.truncate(state.bounds))
            }
            Event::Call { site, method, receiver, args } => {
                self.call(machine, site.span, method, (receiver, args))
            }
            Event::Assign { span, target, value: Value::Null } => {
                self.null_stored(self.duties.of_assignment(span, target), Some(target.span))
            }
            Event::Declare { span, local, value: Value::Null } => {
                self.null_stored(self.duties.of_local(span, local), None)
            }
            Event::Return { span, value: Value::Null } => {
                let claim = "null is returned, though the result is not `nullable`";
                self.duties
                    .of_return(span)
                    .into_iter()
                    .for_each(|duty| self.breach(duty, span, claim, Some(String::new())));
            }
            _ => {}
        }
    }

    /// Without a `target`, the variable goes by its declared name.
    fn null_stored(&mut self, duty: Option<Duty>, target: Option<Span>) {
        let Some(duty) = duty else { return };
        let name = code(&self.text(target.unwrap_or(duty.clause)));
        let claim = format!("null is stored in {name}, which is not `nullable`");
        self.breach(duty, duty.site, claim, Some(String::new()));
    }

    /// Where overflow is not allowed, what follows one says nothing about the other duties.
    fn overflow(&mut self, machine: &Machine<'c, '_>, span: Span) -> Flow<()> {
        let Some(frame) = machine.frames.last() else { return Ok(()) };
        let math = Duties { id: frame.method, ..self.duties }.code_math(self.setting.arithmetic);
        if math == CodeMath::Java {
            return Ok(());
        }
        let claim = format!("{} overflows", code(&self.text(span)));
        if math == CodeMath::Safe && machine.frames.len() == 1 {
            self.breach(Duty::at(Kind::Overflow, span), span, &claim, Some(String::new()));
        }
        machine.stop(claim)
    }

    fn loop_head(&mut self, machine: &mut Machine<'c, '_>, code: &'c Loop, iterations: u32) {
        if iterations == 0 {
            self.loops.push(LoopState { measure: None, bounds: self.bounds.len() });
        }
        // The variable of a for-each loop gets its value only after this point.
        if let (LoopKind::EachElement { local, .. } | LoopKind::EachItem { local, .. }, Some(frame)) =
            (&code.kind, machine.frames.last_mut())
        {
            frame.set(*local, Value::Unknown);
        }
        for clause in &code.spec.invariants {
            let when = if iterations == 0 {
                " when the loop is reached".to_owned()
            } else {
                format!(" after {}", count(iterations as usize, "iteration"))
            };
            self.judge_here(
                machine,
                Duty::at(Kind::LoopInvariant, clause.span),
                &clause.expr,
                ("this invariant", &when),
            );
        }
        let Some(LoopState { measure: before, bounds }) = self.loops.pop() else { return };
        let mut measure = None;
        if let [clause] = &code.spec.decreases[..] {
            let duty = Duty::at(Kind::Decreases, clause.span);
            measure = machine.evaluate(&clause.expr).ok().and_then(Value::int);
            if let Some((before, after)) = before.zip(measure) {
                if after >= before {
                    let detail = format!("it goes from {before} to {after}");
                    self.breach(
                        duty,
                        clause.span,
                        "an iteration does not make this measure smaller",
                        Some(detail),
                    );
                }
                self.judge(machine, duty, Ok(Value::Bool(true)), ("", ""), None);
            }
        }
        self.bounds.truncate(bounds);
        let frame = code.spec.writes.as_ref();
        self.bounds.extend(
            frame.map(|frame| Bound::new(machine, Duty::at(Kind::LoopWrites, frame.span), Some(frame))),
        );
        self.loops.push(LoopState { measure, bounds });
    }

    fn call(
        &mut self,
        machine: &mut Machine<'c, '_>,
        site: Span,
        method: MethodId,
        (receiver, args): (Value, &[Value]),
    ) {
        let (callee, declared) = (Duties { id: method, ..self.duties }, machine.program.method(method));
        self.callee = Some(method);
        if declared.origin == Origin::Jdk {
            return;
        }
        for (index, duty) in (0..args.len())
            .filter(|&index| args[index] == Value::Null)
            .filter_map(|index| Some((index, callee.of_argument(site, index)?)))
        {
            let claim = format!(
                "null is passed for {} of `{}`, which is not `nullable`",
                code(&declared.locals[index].name),
                declared.name
            );
            self.breach(duty, site, claim, Some(String::new()));
        }
        for (subject, invariant) in callee.invariants_on_entry() {
            let duty = Duty { site, kind: Kind::Invariant, clause: invariant.clause.span };
            let when = format!(" when `{}` is called", declared.name);
            self.judge_condition(machine, duty, (subject, invariant), (method, receiver, args), &when);
        }
        let apply = |case: BindingCase<'c>| {
            let frame = Frame::new(case.owner, receiver, args);
            Applied::new(machine, case, frame, false)
        };
        let mut cases: Vec<Applied<'c>> = callee.cases().into_iter().map(apply).collect();
        if let Some(duty) = callee.of_call(site) {
            self.judge_precondition(machine, duty, &mut cases, &declared.name);
        }
        if method == self.duties.id {
            self.judge_measures(machine, site, &cases);
        }
    }

    fn judge_precondition(
        &mut self,
        machine: &mut Machine<'c, '_>,
        duty: Duty,
        cases: &mut [Applied<'c>],
        name: &str,
    ) {
        if cases.iter().any(|case| case.applies == Some(true)) {
            return self.judge(machine, duty, Ok(Value::Bool(true)), ("", ""), None);
        }
        if cases.iter().any(|case| case.applies.is_none()) {
            return self.pass_over(duty);
        }
        let (is_alone, Some(Applied { unmet: Some(clause), frame, .. })) =
            (cases.len() == 1, cases.first_mut())
        else {
            return;
        };
        let part = code(&self.text(unmet_part(machine, frame, clause)));
        let conditions: [&Expr; 1] = [&clause.expr];
        let there = machine.within(frame, |machine| self.there(machine, &conditions));
        let claim = if is_alone {
            format!("`{name}` requires {part}, which does not hold at this call")
        } else {
            format!("no case of `{name}` allows this call")
        };
        self.breach(duty, duty.site, claim, Some(there));
    }

    fn judge_measures(&mut self, machine: &Machine<'c, '_>, site: Span, inner: &[Applied<'c>]) {
        let own =
            self.cases.iter().filter_map(|applied| Some((applied.case.measure?.0, applied.measure.clone()?)));
        for (duty, before) in own.collect::<Vec<_>>() {
            let show = |parts: &[i128]| parts.iter().map(i128::to_string).collect::<Vec<_>>().join(", ");
            let call = code(&self.text(site));
            if before.iter().any(|&part| part < 0) {
                let detail = format!("it is {}, and {call} is still called", show(&before));
                self.breach(duty, duty.site, "this measure is negative", Some(detail));
            }
            if let Some(after) =
                inner.iter().filter_map(|case| case.measure.as_ref()).find(|&after| *after >= before)
            {
                let detail = format!("it goes from {} to {} at {call}", show(&before), show(after));
                self.breach(
                    duty,
                    duty.site,
                    "a recursive call does not make this measure smaller",
                    Some(detail),
                );
            }
            self.judge(machine, duty, Ok(Value::Bool(true)), ("", ""), None);
        }
    }
}
