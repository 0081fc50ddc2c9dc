//! Limits on terms, their evaluation and the solver.
