//! Limits on reading Java and JML.
