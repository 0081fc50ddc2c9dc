//! A real run of a method, with the user's JML held against what happens.
//!
//! Only the method's own duties are judged, in its outermost call. What cannot be evaluated is not judged.

mod body;
mod ends;
mod entry;
mod frames;

use std::rc::Rc;

use self::body::LoopState;
use self::entry::Applied;
use self::frames::Bound;
use crate::duty::{Duties, Duty};
use crate::inputs::{Inputs, Speller};
use crate::interpreter::{Abrupt, Flow, Frame, Machine, ObjectId, Place, Start, Stop, Value, Watcher, World};
use crate::java::ast::{Expr, ExprKind};
use crate::java::walk::{Node, descendants};
use crate::limits::explaining::MAX_SHOWN_WRITES;
use crate::limits::running::MAX_STEPS_PER_SEARCH_RUN;
use crate::options::Arithmetic;
use crate::prose::{code, list, long_code, one_line};
use crate::source::Span;
use crate::types::{ClassId, MethodId};

pub(crate) const UNMET_ASSUMPTION: &str = "an `assume` does not hold";

/// What is run, and how it is judged.
#[derive(Clone, Copy)]
pub(crate) struct Setting<'a, 'c> {
    pub inputs: &'a Inputs<'c>,
    pub method: MethodId,
    pub arithmetic: Arithmetic,
}

pub(crate) enum Ending {
    /// The JML rules the input out, as this sentence says.
    Excluded(String),
    Returned(Value),
    Threw(ObjectId),
    Stopped(Stop),
}

/// A duty that a run has broken.
#[derive(Clone)]
pub(crate) struct Breach {
    pub duty: Duty,
    /// Where it happened.
    pub at: Span,
    /// What is wrong, as in "this clause does not hold".
    pub claim: String,
    /// What shows it. None if that is how the method ends.
    pub detail: Option<String>,
}

pub(crate) struct Run {
    pub ending: Ending,
    /// Whether the input is known to meet the precondition and the invariants. If not, nothing is judged.
    pub is_admitted: bool,
    pub breaches: Vec<Breach>,
    /// The duties with a condition that was evaluated and held.
    pub held: Vec<Duty>,
    /// The duties that may have been due at a point where they could not be evaluated.
    pub unjudged: Vec<Duty>,
    pub world: World,
    /// The places that a caller can see and that were written, in the order of their first writes.
    pub writes: Vec<Place>,
    pub output: Vec<u16>,
    pub steps: u64,
}

struct Monitor<'a, 'c> {
    setting: Setting<'a, 'c>,
    duties: Duties<'c>,
    entry: Rc<Start>,
    is_admitted: bool,
    cases: Vec<Applied<'c>>,
    /// The frames that are in force: those of the method, then those of the loops around.
    bounds: Vec<Bound>,
    loops: Vec<LoopState>,
    /// The exceptions that failed operations threw and that are this method's fault, with where that was.
    failures: Vec<(ObjectId, Span)>,
    /// The method that the body has called last.
    callee: Option<MethodId>,
    breaches: Vec<Breach>,
    held: Vec<Duty>,
    unjudged: Vec<Duty>,
    writes: Vec<Place>,
    /// Is told of every event too.
    recorder: Option<&'a mut dyn Watcher<'c>>,
}

impl<'a, 'c> Setting<'a, 'c> {
    fn monitor(self, start: &Start, recorder: Option<&'a mut dyn Watcher<'c>>) -> Monitor<'a, 'c> {
        Monitor {
            setting: self,
            duties: Duties { program: self.inputs.program, id: self.method },
            entry: Rc::new(start.clone()),
            is_admitted: false,
            cases: Vec::new(),
            bounds: Vec::new(),
            loops: Vec::new(),
            failures: Vec::new(),
            callee: None,
            breaches: Vec::new(),
            held: Vec::new(),
            unjudged: Vec::new(),
            writes: Vec::new(),
            recorder,
        }
    }

    /// Whether the JML is known to rule this state out.
    pub(crate) fn excludes(self, start: &Start) -> bool {
        let mut machine = Machine::new(self.inputs.program, start.world.clone(), MAX_STEPS_PER_SEARCH_RUN);
        self.monitor(start, None).admit(&mut machine).is_err()
    }

    pub(crate) fn run(self, start: &Start, steps: u64, recorder: Option<&mut dyn Watcher<'c>>) -> Run {
        let mut monitor = Setting::monitor(self, start, recorder.map(|recorder| recorder as _));
        let mut machine = Machine::new(self.inputs.program, start.world.clone(), steps);
        let ending = match monitor.admit(&mut machine) {
            Err(sentence) => Ending::Excluded(sentence),
            Ok(()) => {
                let frame = monitor.frame(self.method);
                monitor.watch(&mut machine, |machine| machine.run(frame))
            }
        };
        if monitor.is_admitted {
            monitor.judge_end(&mut machine, &ending);
        }
        monitor.into_run(machine, ending, steps)
    }

    /// Runs the static initialisers of a class, whose `initialiser` is the method, before any other code.
    pub(crate) fn initialise(self, class: ClassId, steps: u64) -> Run {
        let mut monitor = Monitor { is_admitted: true, ..self.monitor(&Start::default(), None) };
        let mut machine = Machine::new(self.inputs.program, World::default(), steps);
        let ending = monitor.watch(&mut machine, |machine| machine.first_use(class).map(|()| Value::Null));
        monitor.into_run(machine, ending, steps)
    }
}

impl<'c> Monitor<'_, 'c> {
    /// `steps` are those with which the machine started.
    fn into_run(self, machine: Machine<'c, '_>, ending: Ending, steps: u64) -> Run {
        let Monitor { is_admitted, breaches, held, unjudged, writes, .. } = self;
        let (steps, Machine { world, output, .. }) = (steps - machine.steps_left, machine);
        Run { ending, is_admitted, breaches, held, unjudged, world, writes, output, steps }
    }

    fn watch(
        &mut self,
        machine: &mut Machine<'c, '_>,
        run: impl FnOnce(&mut Machine<'c, '_>) -> Flow<Value>,
    ) -> Ending {
        let mut watched =
            Machine::new(machine.program, std::mem::take(&mut machine.world), machine.steps_left);
        watched.watcher = Some(self);
        let ending = run(&mut watched);
        machine.continue_from(watched);
        match ending {
            Err(Abrupt::Throw(exception)) => Ending::Threw(exception),
            Err(Abrupt::Stop(stop)) => Ending::Stopped(*stop),
            result => Ending::Returned(result.unwrap_or(Value::Null)),
        }
    }

    /// The variables on entry, as the JML of `owner` sees them.
    fn frame(&self, owner: MethodId) -> Frame {
        let mut frame = Frame::new(owner, self.entry.this, &self.entry.args);
        frame.entry = Some(self.entry.clone());
        frame
    }

    fn text(&self, span: Span) -> String {
        one_line(self.setting.inputs.context.text(span))
    }

    fn breach(&mut self, duty: Duty, at: Span, claim: impl Into<String>, detail: Option<String>) {
        let is_due = self.is_admitted && !self.duties.program.is_free(duty.clause);
        if is_due && self.breaches.iter().all(|known| known.duty != duty) {
            self.breaches.push(Breach { duty, at, claim: claim.into(), detail });
        }
    }

    /// Judges a duty by the value of its condition. `what` names the condition, and `when` completes the claim.
    fn judge(
        &mut self,
        machine: &Machine<'c, '_>,
        duty: Duty,
        value: Flow<Value>,
        (what, when): (&str, &str),
        detail: Option<String>,
    ) {
        match value {
            Ok(Value::Bool(false)) => {
                self.breach(duty, duty.site, format!("{what} does not hold{when}"), detail)
            }
            Ok(_) if self.held.contains(&duty) => {}
            Ok(_) => self.held.push(duty),
            Err(Abrupt::Throw(exception)) => {
                let class = long_code(&machine.program.display_type(machine.world[exception].class));
                self.breach(
                    duty,
                    duty.site,
                    format!("{what} is not well defined{when}"),
                    Some(format!("evaluating it throws {class}")),
                );
            }
            Err(_) => self.pass_over(duty),
        }
    }

    fn pass_over(&mut self, duty: Duty) {
        self.unjudged.extend((!self.unjudged.contains(&duty)).then_some(duty));
    }

    /// Judges a condition with the variables of the innermost frame, and shows those that it names.
    fn judge_here(
        &mut self,
        machine: &mut Machine<'c, '_>,
        duty: Duty,
        condition: &'c Expr,
        words: (&str, &str),
    ) {
        let value = machine.evaluate(condition);
        let detail = matches!(value, Ok(Value::Bool(false))).then(|| self.there(machine, &[condition]));
        self.judge(machine, duty, value, words, detail);
    }

    /// As ``there `i = 3` and `n = 2` ``, for the variables in some expressions. Empty if there are none.
    fn there(&self, machine: &mut Machine<'c, '_>, expressions: &[&'c Expr]) -> String {
        let is_variable = |expr: &&Expr| match &expr.kind {
            ExprKind::Local(_) => true,
            ExprKind::Field { object, .. } => {
                object.as_ref().is_none_or(|object| matches!(object.kind, ExprKind::This))
            }
            _ => false,
        };
        let parts = descendants(expressions.iter().map(|expr| Node::Expr(expr)));
        let mut variables: Vec<&Expr> = parts
            .filter_map(|node| if let Node::Expr(expr) = node { Some(expr) } else { None })
            .filter(is_variable)
            .collect();
        variables.sort_by_key(|variable| variable.span);
        let mut shown: Vec<String> = Vec::new();
        for variable in variables {
            let (Ok(value), name) = (machine.evaluate(variable), self.text(variable.span)) else { continue };
            let equation = code(&format!(
                "{name} = {}",
                Speller::brief(machine.program, &machine.world).value(value, variable.ty, &name)
            ));
            shown.extend((!shown.contains(&equation) && shown.len() < MAX_SHOWN_WRITES).then_some(equation));
        }
        if shown.is_empty() { String::new() } else { format!("there {}", list(shown)) }
    }
}
