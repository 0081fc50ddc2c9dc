//! Limits on the analysis of loops.

/// Up to how many iterations a loop is unrolled even where it has a closed form.
pub(crate) const MAX_ALWAYS_UNROLLED_ITERATIONS: i128 = 8;

/// Up to how many iterations a loop without a closed form is unrolled. A longer one gets Hoare's rule.
pub(crate) const MAX_UNROLLED_ITERATIONS: i128 = 64;

/// How many statements and expressions the unrolling of one loop may execute. Past it the loop gets Hoare's
/// rule.
pub(crate) const MAX_EXECUTION_STEPS_PER_UNROLLING: u32 = 4_000;

/// How many ways out an unrolled loop may have. With more it gets Hoare's rule.
pub(crate) const MAX_UNROLLED_EXITS: usize = 24;

/// How often an iteration is run to learn what a loop writes. If the last still writes something new, the
/// loop is taken to write everything.
pub(crate) const MAX_LOOP_FRAME_ROUNDS: usize = 5;

/// After how many executed statements and expressions the further loops of a method are no longer analysed.
/// They are taken to write everything.
pub(crate) const MAX_EXECUTION_STEPS_FOR_LOOP_ANALYSIS: u32 = 100_000;

/// How deep loops may nest inside a loop that is analysed; each level multiplies the work. With more, the
/// outer loop is taken to write everything.
pub(crate) const MAX_INNER_LOOP_LEVELS: usize = 4;

/// For how many of a loop's integer variables invariants are guessed. The others get none.
pub(crate) const MAX_GUESSED_VARIABLES: usize = 5;

/// From how many of a loop's comparisons invariants are guessed. The others are not used.
pub(crate) const MAX_GUESSED_COMPARISONS: usize = 8;

/// From how many of a loop's comparisons a `decreases` clause is guessed. The others are not used.
pub(crate) const MAX_MEASURE_COMPARISONS: usize = 3;

/// How deep the conditionals and operators in the update of a variable may nest. A deeper update has no
/// closed form.
pub(crate) const MAX_UPDATE_LEVELS: u32 = 6;

/// How many nested conditions are taken apart to tell when a flag changes. Below that the value is compared
/// as a whole.
pub(crate) const MAX_FLAG_CHOICE_LEVELS: u32 = 4;

/// By how much an index or a side of a comparison may change in each iteration. One that changes faster gives
/// no closed form.
pub(crate) const MAX_CHANGE_UNITS_PER_ITERATION: i128 = 1_048_576;

/// How many array elements one iteration may write. With more, the arrays have no closed form.
pub(crate) const MAX_WRITTEN_ELEMENTS_PER_ITERATION: usize = 4;

/// How large a precondition may be that rules out overflow in a loop, under safe arithmetic. A loop that needs a larger
/// one keeps `\java_math`.
pub(crate) const MAX_SUBTERMS_PER_LOOP_PRECONDITION: usize = 64;

/// For how many values past the bound that the solver proves such a precondition is evaluated, to raise the bound.
pub(crate) const MAX_VALUES_TRIED_PAST_PROVED_BOUND: i128 = 64;
