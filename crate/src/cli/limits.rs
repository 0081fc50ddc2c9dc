//! Limits on what the command line shows. They are rows of `docs/limits.md`, like those of the core.

/// How many diagnostics of one file are printed. The JSON report has them all.
pub(crate) const MAX_SHOWN_DIAGNOSTICS_PER_FILE: usize = 20;

/// How long a source line may be for a diagnostic to quote it.
pub(crate) const MAX_QUOTED_LINE_BYTES: usize = 2000;

/// How many of the commonest reasons `--format stats` lists.
pub(crate) const MAX_LISTED_REASONS: usize = 10;
