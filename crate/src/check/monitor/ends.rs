//! The duties that fall due when the method ends.

use super::{Ending, Monitor};
use crate::duty::{Duty, Promise, Subject};
use crate::interpreter::{Frame, Machine, ObjectId, Place, Start, Value};
use crate::java::{ClassCondition, ConditionKind};
use crate::prose::{code, long_code};
use crate::types::{ClassId, MethodId, Ty};

impl<'c> Monitor<'_, 'c> {
    pub(super) fn judge_end(&mut self, machine: &mut Machine<'c, '_>, ending: &Ending) {
        let outcome = match *ending {
            Ending::Returned(value) => Ok(value),
            Ending::Threw(exception) => Err(exception),
            Ending::Excluded(_) | Ending::Stopped(_) => return,
        };
        let mut cases = std::mem::take(&mut self.cases);
        for applied in cases.iter().filter(|applied| applied.applies.is_none()) {
            let duties = applied.case.duties().chain(self.duties.no_failure());
            duties.for_each(|duty| self.pass_over(duty));
        }
        for applied in cases.iter_mut().filter(|applied| applied.applies == Some(true)) {
            applied.frame.result = outcome.unwrap_or(Value::Unknown);
            for &(duty, promise) in &applied.case.promises {
                self.judge_promise(machine, (duty, promise), &mut applied.frame, outcome);
            }
        }
        let (entry, is_made) = (self.entry.clone(), outcome.is_ok() || self.setting.inputs.has_this());
        for (subject, condition) in self.duties.conditions_at_end() {
            if is_made || matches!(subject, Subject::Class | Subject::Parameter(_)) {
                let when = if outcome.is_ok() { " at the end" } else { " when the method throws" };
                self.judge_condition(
                    machine,
                    self.duties.to_keep(condition),
                    (subject, condition),
                    (self.duties.id, entry.this, &entry.args),
                    when,
                );
            }
        }
        for (duty, field) in self.duties.fields_to_set().into_iter().filter(|_| outcome.is_ok()) {
            if entry.this.object().is_some_and(|this| machine.world[this].get(field) == Value::Null) {
                let claim = format!(
                    "{} is left null, though it is not `nullable`",
                    code(&machine.program.field(field).name)
                );
                self.breach(duty, duty.site, claim, Some(String::new()));
            }
        }
        let is_excused =
            cases.iter().any(|applied| applied.applies != Some(false) && applied.case.speaks_of_exceptions());
        let failure = self.failures.iter().find(|&&(exception, _)| outcome == Err(exception) && !is_excused);
        if let Some((duty, &(exception, span))) = self.duties.no_failure().zip(failure) {
            let class = long_code(&machine.program.display_type(machine.world[exception].class));
            let is_inside = machine.program.method(self.duties.id).span.file == span.file
                && machine.program.method(self.duties.id).span.contains(span);
            let claim = format!("{} throws {class}", code(&self.text(span)));
            self.breach(duty, if is_inside { span } else { duty.site }, claim, Some(String::new()));
        }
    }

    fn judge_promise(
        &mut self,
        machine: &mut Machine<'c, '_>,
        (duty, promise): (Duty, Promise<'c>),
        frame: &mut Frame,
        outcome: Result<Value, ObjectId>,
    ) {
        let what = if duty.site == duty.clause {
            "this clause".to_owned()
        } else {
            format!("the inherited {}", code(&self.text(duty.clause)))
        };
        let is_of = |machine: &Machine<'_, '_>, exception, class: ClassId| {
            machine.is_instance(Value::Object(exception), Ty::class(class)).ok()
        };
        let value = match (promise, outcome) {
            (Promise::Returns, Err(_)) | (Promise::Throws, Ok(_)) => Ok(Value::Bool(false)),
            (Promise::Ensures(clause), Ok(_)) => machine.evaluate_in(frame, &clause.expr),
            (Promise::Signals(signals), Err(exception)) => match is_of(machine, exception, signals.class) {
                Some(true) => {
                    signals
                        .exception
                        .into_iter()
                        .for_each(|local| frame.set(local, Value::Object(exception)));
                    machine.evaluate_in(frame, &signals.clause.expr)
                }
                Some(false) => return,
                None => return self.pass_over(duty),
            },
            (Promise::SignalsOnly(listed), Err(exception)) => {
                let allowed = listed.iter().copied().chain([machine.program.known.error]);
                let answers: Vec<_> = allowed.map(|class| is_of(machine, exception, class)).collect();
                if !answers.contains(&Some(true)) && answers.contains(&None) {
                    return self.pass_over(duty);
                }
                Ok(Value::Bool(answers.contains(&Some(true))))
            }
            (Promise::Returns | Promise::Throws | Promise::SignalsOnly(_), _) => Ok(Value::Bool(true)),
            _ => return,
        };
        let is_keyword = duty.site == duty.clause && matches!(promise, Promise::Returns | Promise::Throws);
        self.judge(
            machine,
            duty,
            value,
            (&if is_keyword { code(&self.text(duty.clause)) } else { what }, ""),
            None,
        );
    }

    /// An invariant, a constraint or an `initially`, for one of the objects of a call.
    pub(super) fn judge_condition(
        &mut self,
        machine: &mut Machine<'c, '_>,
        duty: Duty,
        (subject, condition): (Subject, &'c ClassCondition),
        (method, this, args): (MethodId, Value, &[Value]),
        when: &str,
    ) {
        let object = match (subject, this.object()) {
            (Subject::Parameter(index), _) => args[index],
            (Subject::Field(field), Some(this)) => machine.world.read(Place::Field(this, field)),
            _ => this,
        };
        if object.object().is_none() && subject != Subject::Class {
            return;
        }
        // The `\old` of a constraint has no parameters to restore.
        let mut frame = Frame::new(condition.holder, object, &[]);
        let earlier = || Start { args: Vec::new(), ..(*self.entry).clone() };
        frame.entry = (condition.kind == ConditionKind::Constraint).then(|| earlier().into());
        let clause = code(&self.text(condition.clause.span));
        let what = match subject {
            Subject::This | Subject::Class => clause,
            Subject::Parameter(index) => {
                format!("the {clause} of {}", code(&machine.program.method(method).locals[index].name))
            }
            Subject::Field(field) => format!("the {clause} of {}", code(&machine.program.field(field).name)),
        };
        machine.within(&mut frame, |machine| {
            self.judge_here(machine, duty, &condition.clause.expr, (&what, when))
        });
    }
}
