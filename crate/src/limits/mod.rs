//! Every number that limits the work done, and so may change the output.
//!
//! A name says what is counted and, where it matters, over what: `MAX_STEPS_PER_METHOD`. The first paragraph
//! of each comment is the limit's row in `docs/limits.md`, which a test holds against these files.

pub(crate) mod execution;
pub(crate) mod explaining;
pub(crate) mod loops;
pub(crate) mod printing;
pub(crate) mod reading;
pub(crate) mod running;
pub(crate) mod solver;
pub(crate) mod tidying;
