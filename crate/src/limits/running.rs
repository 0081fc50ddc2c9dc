//! Limits on concrete runs, and on the search for an input that breaks a clause.

/// How many fields, elements and characters one run may allocate. Past it the run stops.
pub(crate) const MAX_CELLS_PER_RUN: usize = 1_000_000;

/// How deep the calls in progress, their statements and their expressions may nest. Past it the run stops. So a run
/// fits the 2 MB stack of a new thread, even in a debug build.
pub(crate) const MAX_NESTED_LEVELS_PER_RUN: u32 = 600;

/// As how many of those levels a call of the JDK counts, since it takes more of the stack.
pub(crate) const LEVELS_PER_JDK_CALL: u32 = 8;

/// Over how many values a quantifier is evaluated in a run. Of a wider range only samples are tried, and the run
/// stops unless one of them decides it.
pub(crate) const MAX_VALUES_PER_QUANTIFIER: i128 = 20_000;

/// How far from zero, and from each end of such a range, the samples go.
pub(crate) const SAMPLES_PER_END_OF_WIDE_RANGE: i128 = 12;

/// How many elements or characters the JDK's methods may move or compare for one step of a run.
pub(crate) const CELLS_SCANNED_PER_STEP: usize = 16;

/// How many statements and expressions of a class's initialiser are run to see whether it throws. Past it, the
/// initialiser is assumed not to.
pub(crate) const MAX_STEPS_PER_INITIALISER_RUN: u64 = 10_000;

/// How many statements and expressions "Try it" runs. Past it the run stops.
pub(crate) const MAX_STEPS_PER_TRIAL: u64 = 3_000_000;

/// How many steps of a run one can step through. The page says that the rest is left out.
pub(crate) const MAX_SHOWN_RUN_STEPS: usize = 500;

/// How many of the calls in progress a step shows: the outermost, and then the innermost ones.
pub(crate) const MAX_SHOWN_CALLS_PER_STEP: usize = 12;

/// How many statements and expressions one run of a search takes, those of its JML included. Past it the run counts
/// for nothing.
pub(crate) const MAX_STEPS_PER_SEARCH_RUN: u64 = 30_000;

/// How many steps all the runs of the search take for one method, and as many again for shrinking.
pub(crate) const MAX_STEPS_PER_SEARCH: u64 = 400_000;

/// How many inputs the search makes for one method, those that fail the precondition included. If the
/// precondition leaves no more than these, all are run.
pub(crate) const MAX_INPUTS_PER_SEARCH: u32 = 1_500;

/// After how many finished runs the search ends.
pub(crate) const MAX_RUNS_PER_SEARCH: u32 = 300;

/// How many smaller inputs are tried for one counter-example.
pub(crate) const MAX_TRIES_PER_SHRINKING: u32 = 400;

/// How many elements the arrays, collections and strings that the search makes have, unless the code names a larger
/// number.
pub(crate) const MAX_GENERATED_ELEMENTS: usize = 5;

/// How deep the objects that the search makes refer to one another. Deeper references are null or go back.
pub(crate) const MAX_GENERATED_LEVELS: u32 = 4;

/// How many methods the search calls on an object that it makes with a constructor.
pub(crate) const MAX_CALLS_PER_GENERATED_OBJECT: usize = 4;

/// On how many inputs an override is compared with the method that it overrides.
pub(crate) const MAX_RUNS_PER_OVERRIDE: u32 = 24;
