//! The Java and JML front end.
#![cfg(not(target_arch = "wasm32"))]

mod dump;
mod fuzz;
mod limits;
mod listings;
mod program;
mod well_typed;
