//! Strongest postconditions, by symbolic execution in passive form.
//!
//! The `executor` runs a body by the `rules`, and ends in an `Execution`: a list of paths. `close` turns
//! those into the cases of a contract. Both ask their questions about states through `reason`.
//!
//! A rule takes the states that reach a statement and gives those that leave it normally. A state
//! that leaves in another way (`return`, `throw`, `break`) waits in `Executor::jumps` for whatever
//! catches it.

pub(crate) mod branch;
mod call;
mod causes;
pub mod check;
pub mod close;
pub mod condition;
mod context;
mod env;
mod exceptions;
mod execution;
pub(crate) mod executor;
pub mod heap;
mod join;
pub mod loops;
mod memory;
pub(crate) mod proof;
pub mod raw;
pub(crate) mod reason;
pub(crate) mod rules;
pub(crate) mod state;
pub mod stated;
pub mod summary;
pub(crate) mod termination;
pub mod trace;

pub use self::call::Hypothesis;
pub use self::causes::Cause;
pub use self::context::{Context, Rank};
pub(crate) use self::context::{Judged, Unproved};
pub(crate) use self::env::Env;
/// The public name of a finished execution. The type that runs the code, `executor::Executor`, is private.
pub use self::execution::Execution as Executor;
pub(crate) use self::execution::{Execution, Paths};
pub(crate) use self::reason::Reasoner;
pub use self::state::{Exit, Path, State};

/// The most statements and expressions that are executed for one method.
pub const STEP_BUDGET: u32 = crate::limits::execution::MAX_EXECUTION_STEPS_PER_METHOD;

/// How to execute a method.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mode {
    /// Whether to number versions of variables and keep a trace.
    pub record: bool,
    /// Whether states merge at every join, as they do in a method with too many paths.
    pub merge: bool,
    /// What is assumed of the method's calls to itself.
    pub recursion: Option<Hypothesis>,
}
