//! Limits on the tidy passes and on FAR.
