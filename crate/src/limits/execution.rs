//! Limits on symbolic execution, and on closing its paths into cases.
