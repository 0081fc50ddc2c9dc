//! Limits on the tidy passes and on FAR.

/// Up to how many vertices FAR builds its graph. With more, a queue finds the same merges, and the page is
/// shown no edges for those rounds.
pub(crate) const MAX_VERTICES_PER_FAR_GRAPH: usize = 32;

/// How deep FAR nests blocks. A parent with this many levels below it is not merged again.
pub(crate) const MAX_NESTED_BLOCK_LEVELS: u32 = 24;

// The relation `~`. Here and below, the size of a term is counted in words: its operators and operands.

/// How many earlier preconditions about the same variables are candidates for being equivalent to a new one.
/// The others count as different.
pub(crate) const MAX_CLAUSES_SCANNED_FOR_EQUIVALENCE: usize = 24;

/// With how many of those candidates the solver compares a precondition. The others count as different.
pub(crate) const MAX_EQUIVALENCE_QUERIES_PER_CLAUSE: usize = 6;

// Questions to the solver

/// How many words of a pass's question count as one solver step, for the work of preparing it.
pub(crate) const QUESTION_WORDS_PER_STEP: u64 = 8;

/// The most steps that the words of one question count as. A larger one costs no more, since its repeated
/// subterms are handled only once.
pub(crate) const MAX_STEPS_TO_PREPARE_QUESTION: u64 = 400;

/// How many words a pass's question with a quantifier may have to get a full query. A larger one gets a quick
/// query.
pub(crate) const MAX_WORDS_PER_QUANTIFIED_QUERY: u32 = 64;

/// For how many changes the page is told just the few clauses that justify each. Later changes list all
/// related clauses; no contract depends on it.
pub(crate) const MAX_CHANGES_WITH_MINIMAL_GROUNDS: u32 = 48;

/// How many of the postconditions before a clause are used to show that it does not overflow. If it takes an
/// earlier one, the clause gets `\java_math`.
pub(crate) const MAX_CLAUSES_AGAINST_OVERFLOW: usize = 8;

// Rewriting a part of a clause under the conditions that guard it

/// Down to what depth in a clause a part is rewritten under the guards around it. Deeper parts use only what
/// holds of the whole clause.
pub(crate) const MAX_GUARDED_LEVELS: u32 = 40;

/// Up to what size every part of a clause is rewritten under the guards around it. In a larger clause only
/// small parts are, so that a large repeated part stays one term and can be named.
pub(crate) const MAX_WORDS_PER_FULLY_GUARDED_CLAUSE: u32 = 120;

/// In a large clause, up to what size a condition is rewritten under the guards around it. A larger one uses
/// only what holds of the whole clause.
pub(crate) const MAX_WORDS_PER_GUARDED_CONDITION: u32 = 600;

/// In a large clause, up to what size a number or a reference is rewritten under the guards around it. A
/// larger one uses only what holds of the whole clause.
pub(crate) const MAX_WORDS_PER_GUARDED_VALUE: u32 = 12;

// The passes

/// In how many of the latest facts `settle` looks for a condition word for word. Earlier facts are left to
/// the solver.
pub(crate) const MAX_FACTS_SEARCHED_BY_SETTLE: usize = 64;

/// How many postconditions a case may have for `settle` to simplify each by those before it. In a longer list,
/// only the precondition and the clause just before are used.
pub(crate) const MAX_CLAUSES_SETTLED_BY_EACH_OTHER: usize = 12;

/// How large a formula `settle` puts into normal form, and the printer tries on unbounded integers. A larger one
/// stays as it is.
pub(crate) const MAX_WORDS_PER_POLYNOMIAL: u32 = 48;

/// How many words the normal form of a formula in a precondition must save. Otherwise it stays as the code has it.
pub(crate) const MIN_WORDS_SAVED_BY_REWRITTEN_TEST: u32 = 4;

/// How many products a formula may have when multiplied out. One with more stays as it is.
pub(crate) const MAX_MONOMIALS_PER_POLYNOMIAL: usize = 24;

/// How many factors each of those products may have.
pub(crate) const MAX_FACTORS_PER_MONOMIAL: usize = 6;

/// Over how many listed values `settle` writes a quantifier out. One over more stays as it is.
pub(crate) const MAX_INDICES_PER_EXPANDED_QUANTIFIER: usize = 8;

/// From how many elements in a row a frame has a range. Fewer are listed.
pub(crate) const MIN_ELEMENTS_PER_FRAME_RANGE: usize = 3;

/// How large a clause `offsets` rewrites. A larger one stays as it is.
pub(crate) const MAX_WORDS_PER_OFFSETS_CLAUSE: u32 = 48;

/// How deep `common` factors groups of alternatives within groups. Deeper ones stay as they are.
pub(crate) const MAX_COMMON_FACTOR_LEVELS: u32 = 6;

/// Up to how many alternatives `common` also looks for what only some of them share. With more, it takes out
/// only what all share.
pub(crate) const MAX_ALTERNATIVES_FACTORED_IN_GROUPS: usize = 32;

/// How many paths are written as one nested condition when cases are combined. More give a disjunction of
/// such conditions, which bounds the nesting.
pub(crate) const MAX_PATHS_PER_DECISION_TREE: usize = 40;

/// How many preconditions the joined cases may have in all for `join` to look for a plain conjunction that
/// covers them. With more, it keeps their union.
pub(crate) const MAX_TESTS_PER_JOINED_CONJUNCTION: usize = 16;

/// How many other cases there may be for `join` to try "none of the others applies" as a precondition. With
/// more, it does not try.
pub(crate) const MAX_CASES_NEGATED_BY_JOIN: usize = 8;

/// Up to how many cases `join` looks for a special case that a general one covers. With more, it joins only
/// equal outcomes.
pub(crate) const MAX_CASES_COMPARED_IN_PAIRS: usize = 8;

/// As how many words the `also` and the keywords of a case count, in the choice between cases and one merged case.
pub(crate) const WORDS_PER_CASE: u32 = 8;

/// How many postconditions normal cases must share for `merge` to make them one, unless they are a pair that differs
/// in one. Cases that share fewer read better apart.
pub(crate) const MIN_CLAUSES_SHARED_BY_MERGED_CASES: usize = 4;

/// How many cases `merge` makes into one. A larger group stays apart.
pub(crate) const MAX_CASES_PER_MERGE: usize = 32;

/// How many postconditions a case may have to take part in `merge`. A case with more stays apart.
pub(crate) const MAX_CLAUSES_PER_MERGED_CASE: usize = 64;

/// How deep `positive` moves a negation into a term. Deeper parts stay as they are.
pub(crate) const MAX_NEGATION_LEVELS: u32 = 64;

/// How deep in `&&` and `||` the pass `implied` looks for operands to drop. Deeper ones stay.
pub(crate) const MAX_IMPLIED_OPERAND_LEVELS: u32 = 5;

/// How long a list of clauses or operands may be for `implied` to test each against the others. In a longer
/// one, each is tested only against what holds outside the list.
pub(crate) const MAX_CLAUSES_IMPLIED_BY_EACH_OTHER: usize = 24;

/// How deep `&&`, `||`, `?:` and `!` may nest in a condition that is read as a set of values of one integer.
/// A deeper one is not rewritten as ranges.
pub(crate) const MAX_VALUE_SET_LEVELS: u32 = 8;

/// How many consecutive numbers are written as one `==` each. More become a range, unless one is a named
/// constant.
pub(crate) const MAX_VALUES_LISTED_SINGLY: usize = 2;

/// How large a postcondition may be for `groups` to pack it with its neighbours. A larger one keeps its own
/// clause.
pub(crate) const MAX_WORDS_PER_PACKED_CLAUSE: u32 = 8;

/// From how many short postconditions in a row `groups` packs them into one clause. Fewer keep a clause each.
pub(crate) const MIN_CLAUSES_PER_PACKED_RUN: usize = 5;

/// Up to what size, about a line, conditions are put together in one clause. Past it a new clause begins.
pub(crate) const MAX_WORDS_PER_GROUPED_CLAUSE: u32 = 16;

// Long contracts

/// Up to how many cases of one behaviour are also tidied with their shared clauses apart. More are each tidied whole.
pub(crate) const MAX_CASES_TIDIED_UNDER_PARENTS: usize = 32;

/// Up to how many cases under one parent are tidied both whole and nested. More are only tidied nested.
pub(crate) const MAX_CASES_TIDIED_BOTH_WAYS: usize = 6;

/// As how many words the brackets of a block count, in the choice between nested and flat preconditions.
pub(crate) const WORDS_PER_BLOCK: u32 = 6;

// Names for repeated terms

/// Up to what size a clause gets no `\let`. In a larger one, repeated terms are named.
pub(crate) const MAX_WORDS_PER_CLAUSE_WITHOUT_LET: u32 = 48;

/// From what size the pass `names` declares repeated arithmetic with `old`. Smaller terms are written out.
pub(crate) const MIN_WORDS_PER_NAMED_FORMULA: u32 = 5;

/// How many words a name must save for arithmetic that one case repeats. Otherwise it is written out.
pub(crate) const MIN_WORDS_SAVED_WITHIN_CASE: u32 = 4;

/// How many words a name must save for arithmetic that several cases repeat. Otherwise it is written out.
pub(crate) const MIN_WORDS_SAVED_ACROSS_CASES: u32 = 20;

/// From what size arithmetic that a large clause repeats is bound by `\let`. Smaller terms are written out.
pub(crate) const MIN_WORDS_PER_LET_FORMULA: u32 = 7;

/// How many words a `\let` for arithmetic must save. Otherwise the term is written out.
pub(crate) const MIN_WORDS_SAVED_BY_LET: u32 = 6;

/// From what size a repeated call or concatenation gets a name. Smaller ones are written out.
pub(crate) const MIN_WORDS_PER_NAMED_CALL: u32 = 3;

/// How many words a name for a call or a concatenation must save. Otherwise it is written out.
pub(crate) const MIN_WORDS_SAVED_BY_NAMED_CALL: u32 = 14;

/// From what size any repeated term gets a name, even with the pass `names` off. Smaller conditions and
/// references are written out.
pub(crate) const MIN_WORDS_PER_BULKY_TERM: u32 = 12;

/// How many words a name for such a bulky term must save. Otherwise it is written out.
pub(crate) const MIN_WORDS_SAVED_BY_BULKY_TERM: u32 = 24;
