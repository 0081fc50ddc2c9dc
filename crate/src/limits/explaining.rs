//! Limits on explanations, messages and typed inputs. None of them changes a contract.

/// How much code one mention in a sentence shows. The rest is cut off.
pub(crate) const MAX_CODE_CHARS_PER_MENTION: usize = 44;

/// How many things a sentence lists. A longer list ends in how many more there are.
pub(crate) const MAX_ITEMS_PER_SENTENCE_LIST: usize = 4;

/// How many steps of a trace are shown. The page says that the rest is left out.
pub(crate) const MAX_SHOWN_TRACE_STEPS: usize = 400;

/// How long the label of a step in the trace may be. The rest is cut off.
pub(crate) const MAX_STEP_LABEL_CHARS: usize = 26;

/// How much of its result the caption of a path shows. The rest is cut off.
pub(crate) const MAX_PATH_RESULT_CHARS: usize = 52;

/// How long an exception's name may be in a label. A longer one loses the word `Exception`.
pub(crate) const MAX_EXCEPTION_LABEL_CHARS: usize = 20;

/// How much of a clause or a condition the explanation of a step shows. The rest is cut off.
pub(crate) const MAX_EXPLAINED_CLAUSE_CHARS: usize = 90;

/// From which length a variable's value is left out of the sentence about a loop's exit. The store still
/// shows it.
pub(crate) const MIN_UNMENTIONED_LOOP_VALUE_CHARS: usize = 30;

/// How many values the sentence about a loop's exit names.
pub(crate) const MAX_MENTIONED_LOOP_VALUES: usize = 2;

/// How many fields and elements the store of a step shows: those written last.
pub(crate) const MAX_SHOWN_STORE_PLACES: usize = 12;

/// How many conjuncts of a path condition are shown: the last ones, after a count of the others.
pub(crate) const MAX_SHOWN_CONJUNCTS: usize = 40;

/// How many cases the raw specification and each tidy pass show, and how many get an example input.
pub(crate) const MAX_SHOWN_CASES: usize = 32;

/// How many clauses the preconditions of all shown cases share, and likewise their other clauses.
pub(crate) const MAX_SHOWN_CLAUSES_OVER_ALL_PATHS: usize = 640;

/// How many such clauses each case may show, however many paths there are.
pub(crate) const MIN_SHOWN_CLAUSES_PER_CASE: usize = 4;

/// How many such clauses each case may show, however few paths there are. A line counts the others.
pub(crate) const MAX_SHOWN_CLAUSES_PER_CASE: usize = 48;

/// How many changes of one tidy pass are put into words, before equal ones are combined.
pub(crate) const MAX_WORDED_CHANGES_PER_PASS: usize = 128;

/// How many changes one tidy pass lists, after equal ones are combined.
pub(crate) const MAX_SHOWN_CHANGES_PER_PASS: usize = 24;

/// How long the reason for a pass's only change may be to serve as the pass's sentence. A longer one is
/// summarised.
pub(crate) const MAX_PASS_SENTENCE_CHARS: usize = 150;

/// How many cases FAR's graph shows. The page says that the rest is left out.
pub(crate) const MAX_DRAWN_FAR_CASES: usize = 24;

/// How many places in the source one clause points at.
pub(crate) const MAX_SOURCE_RANGES_PER_CLAUSE: usize = 8;

/// How many sets of everyday values are tried as example inputs. The solver looks for the examples that are
/// still missing.
pub(crate) const MAX_EVERYDAY_SAMPLES: usize = 10;

/// How large the preconditions for which the solver seeks an example may be together. Later cases get no
/// example.
pub(crate) const MAX_EXAMPLE_SEARCH_SUBTERMS: usize = 1200;

/// What a search that finds no example counts as, at least.
pub(crate) const MIN_SUBTERMS_PER_FAILED_EXAMPLE_SEARCH: usize = 400;

/// How many elements an array has in an everyday example.
pub(crate) const ELEMENTS_PER_EXAMPLE_ARRAY: usize = 3;

/// How many fields "Try it" asks for. Others have their default values.
pub(crate) const MAX_INPUT_FIELDS: usize = 32;

/// How many dots the name of an input may have, as in `a.next.next`. Deeper fields are not asked for.
pub(crate) const MAX_INPUT_NAME_DOTS: u32 = 4;

/// How long an array that is typed as `new int[n]` may be. A longer one is rejected.
pub(crate) const MAX_TYPED_ARRAY_ELEMENTS: i128 = 10_000;

/// How deep a typed value may nest. A deeper one is rejected, and a deeper counter-example is cut short.
pub(crate) const MAX_TYPED_VALUE_LEVELS: u32 = 12;

/// How many elements or fields of one object an outcome shows.
pub(crate) const MAX_SHOWN_PARTS_PER_VALUE: usize = 16;

/// How deep an outcome shows objects within objects.
pub(crate) const MAX_SHOWN_VALUE_LEVELS: u32 = 2;

/// How many written fields and arrays an outcome names.
pub(crate) const MAX_SHOWN_WRITES: usize = 8;

/// How many assumptions the message of one proof names. It counts the others.
pub(crate) const MAX_NAMED_ASSUMPTIONS: usize = 8;
