//! What a run tells whoever watches it.

use super::{Flow, Machine, ObjectId, Place, Value};
use crate::java::JmlStatement;
use crate::java::ast::{Expr, LocalId, Loop};
use crate::source::Span;
use crate::types::MethodId;

#[derive(Clone, Copy)]
pub(crate) enum Event<'p, 'a> {
    /// A simple statement or a test is about to run.
    Step(Span),
    /// An `assert`, `assume` or `unreachable` is reached. The machine itself does nothing about it.
    Claim {
        span: Span,
        statement: &'p JmlStatement,
    },
    /// A loop is at the point where its invariants hold, after this many iterations.
    LoopHead {
        code: &'p Loop,
        count: u32,
    },
    /// The body of a loop is about to run.
    LoopBody(&'p Loop),
    /// A loop is left, in whatever way.
    LoopEnd,
    /// A call or a `new` has its operands, and is about to be made. `receiver` is null if there is none.
    Call {
        site: &'p Expr,
        method: MethodId,
        receiver: Value,
        args: &'a [Value],
    },
    /// An assignment in the code has stored a value.
    Assign {
        span: Span,
        target: &'p Expr,
        value: Value,
    },
    /// A declaration has given a local its first value.
    Declare {
        span: Span,
        local: LocalId,
        value: Value,
    },
    /// A place is about to be written, by the code or by the JDK.
    Write(Place),
    Return {
        span: Span,
        value: Value,
    },
    /// An integer operation does not give the exact result.
    Overflow(Span),
    /// An operation of the code throws, as a null reference or a failed `assert` makes it.
    Failure {
        span: Span,
        exception: ObjectId,
    },
}

pub(crate) trait Watcher<'p> {
    /// It may give the run up, with `Machine::stop`.
    fn see(&mut self, machine: &mut Machine<'p, '_>, event: Event<'p, '_>) -> Flow<()>;
}

impl<'p> Machine<'p, '_> {
    pub(super) fn tell(&mut self, event: Event<'p, '_>) -> Flow<()> {
        let Some(watcher) = self.watcher.take() else { return Ok(()) };
        let at = self.at;
        let result = watcher.see(self, event);
        (self.watcher, self.at) = (Some(watcher), at);
        result
    }

    /// Runs something of which the watcher is not told.
    pub(super) fn unwatched<T>(&mut self, run: impl FnOnce(&mut Self) -> T) -> T {
        let watcher = self.watcher.take();
        let result = run(self);
        self.watcher = watcher;
        result
    }
}
