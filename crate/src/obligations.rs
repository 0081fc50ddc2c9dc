//! The result of checking the user's JML: each duty that it puts on the code, with a verdict.

use serde::{Deserialize, Serialize};

use crate::source::diagnostic::Diagnostic;

/// The version of the format of a [`CheckReport`].
pub const CHECK_REPORT_VERSION: u32 = 1;

/// The verdicts on all the given files.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CheckReport {
    /// The version of this format, `CHECK_REPORT_VERSION`.
    pub version: u32,
    /// One for each input, in the same order.
    pub files: Vec<FileCheck>,
}

/// The verdicts on one file.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct FileCheck {
    /// The path as it was given.
    pub path: String,
    /// The errors, warnings and notes about this file. A refuted obligation is not repeated here.
    pub diagnostics: Vec<Diagnostic>,
    /// Method by method, in source order.
    pub obligations: Vec<Obligation>,
}

/// One thing that the JML demands of one method.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Obligation {
    /// The class, as `Outer.Inner`; empty for a bare method.
    pub class: String,
    /// The name of the method whose body has the duty. `<clinit>` is the initialisation of the class.
    pub method: String,
    /// What kind of duty it is.
    pub kind: ObligationKind,
    /// The clause as it was written or, where there is none, the duty in words.
    pub text: String,
    /// The line of the clause, statement or call, from 1. For a clause of the class or an inherited one, it is the
    /// line of the method's name.
    pub line: u32,
    /// Whether the duty is met.
    pub verdict: Verdict,
    /// Why, in whole sentences.
    pub message: String,
    /// For a refuted obligation, the input of a run that broke it.
    pub counterexample: Option<Vec<InputValue>>,
}

/// What is known of an obligation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// It holds for all inputs. The message names any assumption that is not itself proved.
    Proved,
    /// A run from a state that meets the precondition and the invariants broke it.
    Refuted,
    /// Neither could be shown.
    #[default]
    Undecided,
}

/// What an obligation is about. Most are named after their JML keyword.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ObligationKind {
    /// The method throws nothing.
    NormalBehavior,
    /// The method does not return.
    ExceptionalBehavior,
    /// The method writes only within a frame.
    Assignable,
    /// A condition holds when the method returns.
    #[default]
    Ensures,
    /// A condition holds when the method throws.
    Signals,
    /// The method throws only what is listed.
    SignalsOnly,
    /// The method writes nothing.
    Pure,
    /// No null reference, bad index, zero divisor, failed cast or Java `assert` ends the method.
    Exception,
    /// A callee's `requires` holds at a call.
    Precondition,
    /// A class invariant holds at the end of the method, or at a call.
    Invariant,
    /// A history constraint holds at the end of the method.
    Constraint,
    /// A condition holds at the end of a constructor.
    Initially,
    /// A condition holds at a point in the body.
    Assert,
    /// A point in the body is never reached.
    Unreachable,
    /// Null is not passed, stored or returned where it is not allowed.
    Null,
    /// An integer operation gives the exact result.
    Overflow,
    /// A condition holds each time that a loop is about to test its condition.
    LoopInvariant,
    /// Each iteration makes a number smaller.
    Decreases,
    /// A loop writes only within a frame.
    LoopWrites,
    /// Each recursive call has a smaller measure.
    MeasuredBy,
}

/// A value as Java spells it: `-3`, `Integer.MIN_VALUE`, `'x'`, `null`, `"text"`, `{1, 2}`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct InputValue {
    /// A parameter or a field.
    pub name: String,
    /// Its value.
    pub value: String,
}
