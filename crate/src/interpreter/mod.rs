//! A concrete interpreter of the typed tree, and of JML on real states.
//!
//! What it does is what a JVM does. At code that it lacks, and wherever JVMs may differ, it stops with a reason
//! and never guesses. It counts steps and memory, so every run ends.
//!
//! It gives no verdicts. A [`Watcher`] is told what happens, and can evaluate JML in between.

mod calls;
mod classes;
mod expressions;
mod jml;
mod library;
mod operators;
mod quantifiers;
mod statements;
mod variables;
mod watcher;
mod world;

use std::rc::Rc;

pub(crate) use self::classes::initialiser;
pub(crate) use self::library::Contents;
pub(crate) use self::watcher::{Event, Watcher};
pub(crate) use self::world::{Data, Object, ObjectId, Place, Value, World};
use crate::java::Program;
use crate::java::ast::{Label, LocalId};
use crate::limits::running::{MAX_CELLS_PER_RUN, MAX_NESTED_LEVELS_PER_RUN};
use crate::source::Span;
use crate::types::{ClassId, MethodId};

/// Why a run was given up. The words complete "The run stopped, since ...".
#[derive(Clone, Debug)]
pub(crate) struct Stop {
    pub why: String,
    pub span: Span,
}

/// How a statement or an expression ends, if not normally.
#[derive(Clone, Debug)]
pub(crate) enum Abrupt {
    /// `break`, or `yield` with its value.
    Break(Label, Value),
    Continue(Label),
    Return(Value),
    Throw(ObjectId),
    Stop(Box<Stop>),
}

pub(crate) type Flow<T> = Result<T, Abrupt>;

/// A state in which a method is called. `this` is null for a static method, and a blank object for a constructor.
#[derive(Clone, Default)]
pub(crate) struct Start {
    pub world: World,
    pub this: Value,
    pub args: Vec<Value>,
}

/// The variables of one call, or of one piece of JML.
#[derive(Clone)]
pub(crate) struct Frame {
    pub method: MethodId,
    pub this: Value,
    locals: Vec<Value>,
    /// `\result`.
    pub result: Value,
    /// `\count`.
    count: Value,
    /// The state that `\old` speaks of.
    pub entry: Option<Rc<Start>>,
}

impl Frame {
    pub(crate) fn new(method: MethodId, this: Value, args: &[Value]) -> Frame {
        Frame {
            method,
            this,
            locals: args.to_vec(),
            result: Value::Unknown,
            count: Value::Unknown,
            entry: None,
        }
    }

    pub(crate) fn get(&self, local: LocalId) -> Value {
        self.locals.get(local.0 as usize).copied().unwrap_or(Value::Unknown)
    }

    pub(crate) fn set(&mut self, local: LocalId, value: Value) {
        let index = local.0 as usize;
        self.locals.resize(self.locals.len().max(index + 1), Value::Unknown);
        self.locals[index] = value;
    }
}

pub(crate) struct Machine<'p, 'w> {
    pub program: &'p Program,
    pub world: World,
    /// The calls in progress, the outermost first.
    pub frames: Vec<Frame>,
    /// What was printed to `System.out`.
    pub output: Vec<u16>,
    /// How many more statements and expressions may run.
    pub steps_left: u64,
    /// Is absent while it is being told of an event, so that the JML which it evaluates is not watched.
    pub watcher: Option<&'w mut dyn Watcher<'p>>,
    /// The code that runs now.
    at: Span,
    cells: usize,
    depth: u32,
    /// While JML is evaluated: how many objects existed before, none of which it may change.
    frozen: Option<usize>,
    /// Whether a `set` may have written any ghost variable.
    has_lost_ghosts: bool,
    /// The oldest array or collection that was changed since the JDK last called back into the sources.
    oldest_changed: ObjectId,
}

impl<'p, 'w> Machine<'p, 'w> {
    pub(crate) fn new(program: &'p Program, world: World, steps: u64) -> Self {
        Machine {
            program,
            world,
            frames: Vec::new(),
            output: Vec::new(),
            steps_left: steps,
            watcher: None,
            at: Span::default(),
            cells: 0,
            depth: 0,
            frozen: None,
            has_lost_ghosts: false,
            oldest_changed: ObjectId(u32::MAX),
        }
    }

    /// Runs the body of a method, whatever overrides it. It ends in a result, a `Throw` or a `Stop`.
    pub(crate) fn run(&mut self, mut frame: Frame) -> Flow<Value> {
        self.at = self.program.method(frame.method).name_span;
        frame.result = Value::Unknown;
        self.body(frame)
    }

    /// Takes over the state in which another machine has ended.
    pub(crate) fn continue_from(&mut self, other: Machine<'p, '_>) {
        (self.world, self.output, self.steps_left) = (other.world, other.output, other.steps_left);
        self.has_lost_ghosts = other.has_lost_ghosts;
    }

    /// Gives the run up.
    pub(crate) fn stop<T>(&self, why: impl Into<String>) -> Flow<T> {
        Err(Abrupt::Stop(Box::new(Stop { why: why.into(), span: self.at })))
    }

    /// Throws a new exception of the class, as the JVM or the JDK does.
    fn throw<T>(&mut self, class: ClassId) -> Flow<T> {
        let exception = self.allocate(Object::exception(class))?;
        Err(Abrupt::Throw(exception))
    }

    /// Throws because an operation of the code failed, such as a division by zero.
    fn fail<T>(&mut self, class: ClassId, span: Span) -> Flow<T> {
        let exception = self.allocate(Object::exception(class))?;
        self.tell(Event::Failure { span, exception })?;
        Err(Abrupt::Throw(exception))
    }

    fn spend(&mut self, steps: usize) -> Flow<()> {
        self.steps_left = self.steps_left.saturating_sub(steps as u64);
        if self.steps_left == 0 { self.stop("it takes too many steps, and may never end") } else { Ok(()) }
    }

    /// Counts memory, before it is taken.
    fn reserve(&mut self, cells: usize) -> Flow<()> {
        self.cells = self.cells.saturating_add(cells);
        if self.cells > MAX_CELLS_PER_RUN {
            return self.stop("it takes too much memory");
        }
        self.spend(cells)
    }

    fn allocate(&mut self, object: Object) -> Flow<ObjectId> {
        self.reserve(1 + object.fields.len())?;
        Ok(self.world.add(object))
    }

    /// Takes one step, one level further in.
    fn nested<T>(&mut self, span: Span, run: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        self.nested_by(1, span, run)
    }

    fn nested_by<T>(&mut self, levels: u32, span: Span, run: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        self.at = span;
        self.spend(1)?;
        if self.depth >= MAX_NESTED_LEVELS_PER_RUN {
            return self.stop("its calls nest deeper than farspec follows them");
        }
        self.depth += levels;
        let result = run(self);
        self.depth -= levels;
        result
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("code runs only inside a frame")
    }

    /// Runs something with the variables of `frame`, and leaves in it what they become.
    pub(crate) fn within<T>(&mut self, frame: &mut Frame, run: impl FnOnce(&mut Self) -> T) -> T {
        let blank = Frame::new(frame.method, Value::Null, &[]);
        self.frames.push(std::mem::replace(frame, blank));
        let result = run(self);
        *frame = self.frames.pop().expect("the frame was pushed above");
        result
    }
}
