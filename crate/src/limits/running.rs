//! Limits on concrete runs, and on the search for an input that breaks a clause.

/// How many fields, elements and characters one run may allocate. Past it the run stops.
pub(crate) const MAX_CELLS_PER_RUN: usize = 1_000_000;

/// How deep the statements and expressions of all the calls in progress may nest. Past it the run stops.
pub(crate) const MAX_NESTED_LEVELS_PER_RUN: u32 = 600;

/// Over how many values a quantifier is evaluated in a run. Of a wider range only samples are tried, and the run
/// stops unless one of them decides it.
pub(crate) const MAX_VALUES_PER_QUANTIFIER: i128 = 20_000;

/// How far from zero, and from each end of such a range, the samples go.
pub(crate) const SAMPLES_PER_END_OF_WIDE_RANGE: i128 = 12;

/// How many elements or characters the JDK's methods may move or compare for one step of a run.
pub(crate) const CELLS_SCANNED_PER_STEP: usize = 16;
