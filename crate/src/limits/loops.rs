//! Limits on the analysis of loops.
