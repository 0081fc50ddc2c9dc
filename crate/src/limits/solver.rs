//! Limits on terms, their evaluation and the solver.

// The budget

/// How many steps the solver may take in one stage of one method. Past it, full queries are answered as quick
/// ones.
pub(crate) const MAX_STEPS_PER_STAGE: u64 = 128_000;

/// The budget of one question that has its own, such as whether the user's clause holds. Past it the answer
/// is unknown.
pub(crate) const MAX_STEPS_PER_USER_QUESTION: u64 = 1_024_000;

/// Into how many questions a user's clause is split, if one question does not decide it. Past it the clause is undecided.
pub(crate) const MAX_PIECES_PER_GOAL: u32 = 32;

/// How many times its budget a stage may spend in all, the excess on quick queries. Past it nothing more is
/// proved.
///
/// Quick queries go on for longer since, without them, dead paths multiply, which costs more.
pub(crate) const TOTAL_STEPS_PER_BUDGET_STEP: u64 = 6;

/// The search of one full query may take one in this many of the steps left in the budget. Past that, SAT is
/// tried.
pub(crate) const STEPS_LEFT_PER_SEARCH_STEP: u64 = 8;

/// How many steps the search of one full query may take, however small its share of the budget.
pub(crate) const MIN_STEPS_PER_FULL_SEARCH: u64 = 8_000;

/// How many steps SAT may take for each step that the search before it was allowed. Past them the query gives
/// up.
pub(crate) const SAT_STEPS_PER_SEARCH_STEP: u64 = 2;

/// One tidy pass may take one in this many of the steps left, those for quick queries included. Past that,
/// the remaining clauses stay as they are.
pub(crate) const STEPS_LEFT_PER_PASS_STEP: u64 = 4;

/// How many steps one tidy pass may take, however large its share. Past it the remaining clauses stay as they
/// are.
pub(crate) const MAX_STEPS_PER_TIDY_PASS: u64 = 64_000;

// Simplifying terms

/// How many subterms are read to write an integer as a sum of multiples. A larger term is left as it is.
pub(crate) const MAX_TERMS_PER_LINEAR_SUM: usize = 64;

/// How many conditionals in a chain of constants, such as `c ? 1 : d ? 2 : 3`, are compared with a constant
/// one by one. A longer chain is compared as a whole.
pub(crate) const MAX_ARMS_COMPARED_WITH_CONSTANT: usize = 8;

/// How many unbounded subterms a sum or product may have for a cast to `int` or `long` to move onto its
/// operands. With more, the cast stays outside.
pub(crate) const MAX_TERMS_PER_NARROWED_SUM: usize = 31;

/// The largest constant that is moved across a comparison of unbounded integers, as from `1 <= n + 1` to `0
/// <= n`. A larger one stays where it was written.
pub(crate) const MAX_FOLDED_OFFSET_VALUE: i128 = 999;

/// How many arms a conditional that may give a new object can have, and still be treated arm by arm. With
/// more, it is treated as one reference.
pub(crate) const MAX_ARMS_WITH_NEW_OBJECT: usize = 8;

/// How long a string literal made by joining two others may be. Longer ones stay a concatenation.
pub(crate) const MAX_CHARS_PER_JOINED_LITERAL: usize = 120;

/// How long the literal in `s + "a"` may be for a further literal to be joined to it. After a longer one, the
/// next stays apart.
pub(crate) const MAX_CHARS_PER_EXTENDED_LITERAL: usize = 59;

// Evaluating terms

/// How many subterms one evaluation may visit. Past it the value is unknown.
pub(crate) const MAX_TERMS_PER_EVALUATION: u32 = 100_000;

/// How many indices are tried of a quantifier whose range is too long to evaluate in full. If they do not
/// decide it, the value is unknown.
pub(crate) const MAX_INDICES_TRIED_OF_HUGE_RANGE: i128 = 32;

/// How deep quantifiers and calls may nest in an evaluation. Past it the value is unknown.
pub(crate) const MAX_EVALUATION_LEVELS: u32 = 64;

/// How deep in a function's contract the evaluator looks for an equation that gives the result. A deeper one
/// is not used.
pub(crate) const MAX_LEVELS_TO_RESULT_EQUATION: u32 = 12;

/// How many missing variables, fields and elements of a model are given a value to evaluate one term. Past it
/// the value is unknown.
pub(crate) const MAX_CELLS_FILLED_PER_TERM: usize = 256;

/// How long a string the evaluator builds by concatenation. A longer one is unknown.
pub(crate) const MAX_CHARS_PER_EVALUATED_STRING: usize = 65_536;

// Drawing consequences in the graph

/// How many visits to nodes one new fact may cause. Its further consequences are not drawn.
pub(crate) const MAX_VISITS_PER_PROPAGATION: u32 = 1500;

/// How often one fact may shrink a wide range and have that passed on to other nodes. Past it the range
/// shrinks without effect, since `x < y` and `y < x` could shrink each other billions of times.
pub(crate) const MAX_NARROWINGS_PER_WIDE_RANGE: u8 = 6;

/// From what distance between its bounds a range counts as wide. Every change to a narrower range is passed
/// on.
pub(crate) const MIN_VALUES_PER_WIDE_RANGE: i128 = 64;

/// How many equal nodes are visited again when a node changes and, outside a full search, how many of its
/// latest users and bounds. The others miss the change. It also caps the conditions that a quick search may
/// split on.
pub(crate) const MAX_NODES_REVISITED_PER_CHANGE: usize = 96;

/// How many nodes the search for a chain such as `a < b`, `b < c` may reach. A chain through others is
/// missed.
pub(crate) const MAX_NODES_PER_CHAIN_SEARCH: usize = 24;

/// Up to how many nodes of a fact are removed when a quick query retracts it. More are kept for later
/// queries, so that queries about ever longer parts of one deep term take linear time in all.
pub(crate) const MAX_NODES_DROPPED_WITH_FACT: usize = 48;

/// How many axioms about calls, boxes and enums one fact may bring in. The others are not used.
pub(crate) const MAX_AXIOMS_PER_FACT: usize = 200;

/// How many calls deep the definitions of functions are unfolded, since a recursive one would never end. Of a
/// deeper call only the type is known.
pub(crate) const MAX_UNFOLDING_LEVELS: u32 = 3;

/// Up to how many constants an enum may have for the solver to know that a value is one of them.
pub(crate) const MAX_CONSTANTS_PER_LISTED_ENUM: usize = 64;

// Splitting cases

/// How many steps a quick query may spend on case splits. Past it the query proves nothing.
pub(crate) const MAX_STEPS_PER_QUICK_SEARCH: u64 = 150;

/// How many case splits a quick query makes. Past it the query proves nothing.
pub(crate) const MAX_SPLITS_PER_QUICK_SEARCH: u32 = 4;

/// How deep the case splits of a quick query nest. Past it the query proves nothing.
pub(crate) const MAX_QUICK_SPLIT_LEVELS: u32 = 2;

/// How deep the case splits of a full query nest. Past it the query goes on to SAT.
pub(crate) const MAX_FULL_SPLIT_LEVELS: u32 = 250;

/// How many nodes before the last case split the search for the next one starts, since the arguments of the
/// last lie there. Earlier nodes are looked at last.
pub(crate) const MAX_NODES_BEFORE_LAST_SPLIT: u32 = 24;

/// How many nested case splits are made before guessing and linear arithmetic, which are expensive, are tried
/// again.
pub(crate) const MAX_SPLITS_BETWEEN_GUESSES: u32 = 4;

/// How many of the remainders taken of a number suggest values to guess for it. The others suggest none.
pub(crate) const MAX_DIVISORS_PER_GUESS: usize = 3;

/// With how many of the latest facts a query is compared word for word, once the solver has no steps left. A
/// contradiction with an earlier one is missed.
pub(crate) const MAX_FACTS_COMPARED_LITERALLY: usize = 256;

// Quantifiers

/// How often the reads in new instances of quantifiers may give further instances. Later ones are not made.
pub(crate) const MAX_INSTANTIATION_ROUNDS: usize = 3;

/// How many array reads and calls suggest indices for a quantifier. The others suggest none.
pub(crate) const MAX_READS_MATCHED_PER_QUANTIFIER: usize = 96;

/// About how many instances and axioms of quantifiers one query may add. Further ones are not made.
pub(crate) const MAX_LEMMAS_PER_QUERY: usize = 96;

/// How many new instances one quantifier gets in a round. The others wait for the next round.
pub(crate) const MAX_INSTANCES_PER_ROUND: usize = 10;

// Linear arithmetic

/// How many variables the linear form of one node may have. A node with more becomes a variable itself.
pub(crate) const MAX_VARIABLES_PER_LINEAR_FORM: usize = 12;

/// How many inequalities Fourier-Motzkin elimination keeps at a time. Further ones are dropped, so it proves
/// less.
pub(crate) const MAX_INEQUALITIES_PER_ELIMINATION: usize = 200;

/// How many steps one run of Fourier-Motzkin elimination may take. Past it the run proves nothing.
pub(crate) const MAX_STEPS_PER_ELIMINATION: u64 = 4_000;

// SAT

/// How many steps a query must have for each node of its graph for SAT to be tried. With fewer it gives up.
pub(crate) const MIN_SAT_STEPS_PER_NODE: u64 = 300;

/// How many nodes a graph may have for SAT to be tried. With more the query gives up.
pub(crate) const MAX_NODES_PER_SAT_QUERY: usize = 300;

/// How large a product or quotient may be, as the product of its operands' widths, to be in the first SAT
/// attempt. Larger ones are added only if that attempt finds a solution.
pub(crate) const MAX_BIT_PAIRS_PER_EARLY_PRODUCT: usize = 150;

/// How many bits a constant operand counts as, in the size of a product or quotient.
pub(crate) const BITS_PER_CONSTANT_FACTOR: usize = 4;

/// How wide a number in the SAT circuit may be. Of a wider one only the range is known.
pub(crate) const MAX_BITS_PER_SAT_WORD: usize = 160;

/// How many conflicts the SAT solver may meet before its steps are counted again, however few steps are left.
pub(crate) const MIN_CONFLICTS_PER_SAT_RUN: u64 = 5;

/// After how many conflicts at most the SAT solver is stopped to count its steps. It goes on if some are
/// left.
pub(crate) const MAX_CONFLICTS_PER_SAT_RUN: u64 = 100;

// Finding models

/// How many indices each quantifier may range over in the first attempt at a model. If that fails, a second
/// is made.
pub(crate) const MAX_INDICES_IN_FIRST_MODEL: i128 = 2;

/// How many indices each quantifier may range over in the second attempt at a model. If that fails, a third
/// is made.
pub(crate) const MAX_INDICES_IN_SECOND_MODEL: i128 = 4;

/// How many indices each quantifier may range over in the third attempt at a model. If that fails, a last one
/// is made with no bound.
pub(crate) const MAX_INDICES_IN_THIRD_MODEL: i128 = 9;

/// How many steps one search for a model may take. Past it SAT is tried.
pub(crate) const MAX_STEPS_PER_MODEL_SEARCH: u64 = 30_000;

/// How many other guesses are made when the evaluator rejects a model. After them SAT is tried.
pub(crate) const MAX_EXTRA_GUESSES_PER_MODEL: u32 = 4;

/// How long the arrays and strings are in the models that are tried first. Longer ones are tried if those
/// fail.
pub(crate) const MAX_ELEMENTS_IN_SMALL_MODEL: i128 = 12;

/// How far from zero the integers are in the models that are tried first. Larger ones are tried if those
/// fail.
pub(crate) const MAX_VALUE_IN_SMALL_MODEL: i128 = 127;

/// How long a string in a model may be. A longer one is cut, and the evaluator then rejects the model if that
/// matters.
pub(crate) const MAX_CHARS_PER_MODEL_STRING: i128 = 65_536;

/// How many changes of one input are tried on a model that the evaluator rejects. After them the model is
/// dropped.
pub(crate) const MAX_CHANGES_PER_MODEL_REPAIR: usize = 300;

/// How many changes are tried on a rejected model if a fact has a quantifier, which is slow to evaluate.
/// After them the model is dropped.
pub(crate) const MAX_CHANGES_PER_QUANTIFIED_REPAIR: usize = 10;

/// How many of a formula's literals are tried, alone and in pairs, as the value of a string. The others are
/// not tried.
pub(crate) const MAX_LITERALS_PER_STRING_REPAIR: usize = 4;

// What counts as a step. The unit is one visit to a node of the graph.

/// How many steps it costs to add a node to the graph.
pub(crate) const STEPS_PER_NEW_NODE: u64 = 2;

/// How many nodes the search for a chain of bounds reaches for one step.
pub(crate) const CHAIN_NODES_PER_STEP: u64 = 2;

/// How many steps it costs to add an inequality in linear arithmetic.
pub(crate) const STEPS_PER_INEQUALITY: u64 = 2;

/// How many nodes, operands or inequalities count as one step, in a loop that does a little work on each.
pub(crate) const ITEMS_READ_PER_STEP: u64 = 8;

/// How many items count as one step, in a loop that only looks for those that match.
pub(crate) const ITEMS_SCANNED_PER_STEP: u64 = 16;

/// About how many steps one instance of a quantifier adds to a search. A query makes no more instances than
/// its steps pay for.
pub(crate) const STEPS_PER_LEMMA: u64 = 200;

/// How many steps it costs to add a gate to the SAT circuit.
pub(crate) const STEPS_PER_GATE: u64 = 4;

/// How many of the SAT solver's propagations count as one step.
pub(crate) const SAT_PROPAGATIONS_PER_STEP: u64 = 3;

// SMT-LIB scripts

/// How wide a bit-vector may be that holds an unbounded integer exactly. One that needs more is cut, and the
/// script says so.
pub(crate) const MAX_BITS_PER_EXACT_SMT_INTEGER: u32 = 4096;

/// The width to which an unbounded integer is cut if no usable bound of it is known. The script says so where
/// it has one.
pub(crate) const MAX_BITS_PER_CUT_SMT_INTEGER: u32 = 256;

/// How many characters of a string literal a script states. The later ones are unknown to it.
pub(crate) const MAX_CHARS_PER_SMT_LITERAL: usize = 40;

/// How long an expression in a script may be. A longer one gets a name even if it is used once.
pub(crate) const MAX_CHARS_PER_INLINE_SMT_TERM: usize = 100;
