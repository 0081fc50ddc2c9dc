//! Limits on symbolic execution, and on closing its paths into cases.

/// How many statements and expressions are executed for one method. Past it the method is refused.
pub(crate) const MAX_EXECUTION_STEPS_PER_METHOD: u32 = 2_000_000;

/// How many terms one method may create. Past it the method is refused.
pub(crate) const MAX_TERMS_PER_METHOD: usize = 2_000_000;

/// How many hidden values, new objects and heap states one method may number, those of its callees included.
/// Past it the method is refused.
pub(crate) const MAX_NUMBERED_VALUES_PER_METHOD: u32 = 268_435_456;

/// How often paths may pass a fork that another path has passed. Past it the method is run again, with states
/// merged at every join.
pub(crate) const MAX_REPEATED_FORKS: u32 = 10;

/// How many states may leave one join as separate paths. More are merged into one.
pub(crate) const MAX_UNMERGED_STATES_PER_JOIN: usize = 48;

/// How many solver steps each stage gets once the contract cannot be exact. More steps seldom make such a
/// contract say more.
pub(crate) const MAX_SOLVER_STEPS_PER_INEXACT_STAGE: u64 = 15_000;

/// How many solver steps each stage gets where only loops keep the contract from being exact. It is more,
/// since their invariants must still be proved.
pub(crate) const MAX_SOLVER_STEPS_PER_STAGE_AFTER_LOOP: u64 = 120_000;

/// How many of the latest reasons a new one is compared with. A repeat of an older one is kept, and the
/// report drops it if its words are the same.
pub(crate) const MAX_RECENT_REASONS_COMPARED: usize = 64;

/// How much code a reason quotes. A longer call is named by its method, and other code is cut short.
pub(crate) const MAX_REASON_QUOTE_CHARS: usize = 48;

/// For how many new objects a path remembers that unknown code cannot reach them. Further ones count as
/// escaped.
pub(crate) const MAX_TRACKED_NEW_OBJECTS: usize = 32;

/// How many superclasses of an exception are searched for one that the contract can name. Past it the
/// contract says `Throwable`.
pub(crate) const MAX_EXCEPTION_SUPERCLASS_LEVELS: usize = 64;

/// How many later cases of a user's contract a call assumes besides the first that applies. What further ones
/// promise is not used.
pub(crate) const MAX_OVERLAPPING_STATED_CASES: usize = 4;

/// How many undecided conditions of one conditional value get the solver's full effort. Later ones get a
/// quick query.
pub(crate) const MAX_FULLY_TESTED_CHOICES: usize = 4;

/// From which size an index or a bound is not examined for overflow. It is then stated with `\java_math`.
pub(crate) const MIN_SUBTERMS_OF_UNSPLIT_SUM: usize = 16;

/// How many `&&`, `||` and `!` of a fact about hidden values are searched for parts that a caller can state.
/// The rest is dropped.
pub(crate) const MAX_WEAKENED_CONNECTIVES: u32 = 64;

/// How many paths of one case are described one by one. A case with more has no postcondition.
pub(crate) const MAX_DESCRIBED_PATHS_PER_CASE: usize = 24;

/// How many paths one `signals` clause describes, in a case that can also end in other ways. With more there
/// is no clause.
pub(crate) const MAX_PATHS_PER_SIGNALS_CLAUSE: usize = 4;

/// How many conditional values with hidden parts are taken apart for the postcondition of one path. Of
/// further ones nothing is said.
pub(crate) const MAX_DESCRIBED_CHOICES_PER_PATH: u32 = 200;

/// How many later writes are tested for hitting a written place. For others the clause keeps its conditional
/// value.
pub(crate) const MAX_LATER_WRITES_PER_PLACE: usize = 16;

/// How many new objects one path describes. Of further ones the contract says only that they are not null.
pub(crate) const MAX_DESCRIBED_NEW_OBJECTS: usize = 12;

/// How many elements of a new array are stated one by one. A longer array gets one `\forall`.
pub(crate) const MAX_LISTED_ARRAY_ELEMENTS: i128 = 16;

/// Of how many new objects a contract says that they differ from each other.
pub(crate) const MAX_DISTINCT_NEW_OBJECTS: usize = 4;

/// How long a contract that is not exact may be; a line holds about eight subterms. Past it the longer cases
/// are joined into a weaker one.
pub(crate) const MAX_INEXACT_CONTRACT_SUBTERMS: usize = 480;

/// How much longer an exact contract may be, for each statement and expression of its method.
pub(crate) const EXACT_CONTRACT_SUBTERMS_PER_NODE: usize = 8;

/// With how many different states one class of exception may be described. With more, its cases become one.
pub(crate) const MAX_STATES_PER_EXCEPTION_CLASS: usize = 3;

/// How large the preconditions of an exception's own cases may be, if an inexact case may throw it too. With larger
/// ones, that case takes their inputs.
pub(crate) const MAX_SUBTERMS_PER_PARTIAL_THROW: usize = 12;

/// How long the cases that a shortened contract keeps may be together, and how long the postcondition of
/// its joined case.
pub(crate) const MAX_KEPT_SUBTERMS_WHEN_SHORTENED: usize = 160;

/// How many exact cases a shortened contract may keep, the shortest first.
pub(crate) const MAX_KEPT_CASES_WHEN_SHORTENED: usize = 12;

/// What a clause adds to the length of a contract, besides its own subterms.
pub(crate) const SUBTERMS_PER_CLAUSE: usize = 5;

/// What a case adds to the length of a contract besides its promises: its heading, its frame and `also`.
pub(crate) const CLAUSES_PER_CASE: usize = 3;

/// How many changes to the heap a caller replays for one path of a callee. Past it the caller assumes the
/// case's clauses instead.
pub(crate) const MAX_REPLAYED_HEAP_CHANGES: usize = 256;

/// How long the contract of a pure method may be and still be written out in its callers' contracts. A longer
/// one is called by name.
pub(crate) const MAX_INLINED_FUNCTION_SUBTERMS: usize = 90;

/// How many guesses at a measure are tried for one recursive method. If none of them decreases, the contract
/// says that the method may not end.
pub(crate) const MAX_RECURSION_MEASURES: usize = 12;

/// How many calls of pure methods in one goal get their definition read in the state of the call. Of the others less
/// is known.
pub(crate) const MAX_UNFOLDED_CALLS_PER_GOAL: usize = 12;
