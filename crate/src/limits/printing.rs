//! Limits on the layout of JML text.
