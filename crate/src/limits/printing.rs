//! Limits on the layout of JML text.

/// How wide a line of a contract may be. A longer clause is wrapped.
pub(crate) const MAX_LINE_COLUMNS: usize = 100;

/// How much room a clause gets, however deeply it is nested. Its lines may then be wider than other lines.
pub(crate) const MIN_CLAUSE_COLUMNS: usize = 50;

/// How wide a subexpression may be and still always stay on one line. A wider one may be broken at its
/// operators.
pub(crate) const MAX_UNBROKEN_GROUP_COLUMNS: usize = 40;

/// How much text a line may hold and still not be ended, even if the next operand does not fit. After more
/// than this, the line may break.
pub(crate) const MAX_UNBROKEN_LINE_START_COLUMNS: usize = 8;

/// How far the later lines of a wrapped clause are indented. Deeper subexpressions are indented no further.
pub(crate) const MAX_CONTINUATION_INDENT_COLUMNS: usize = 24;

/// How much of a term an explanation shows. A longer one ends in `…`.
pub(crate) const MAX_SHOWN_TERM_BYTES: usize = 400;

/// How much of a line is set aside for `//@` and the indentation, when a loop's clause is wrapped.
pub(crate) const MARGIN_CHARS_PER_LOOP_CLAUSE: usize = 12;
