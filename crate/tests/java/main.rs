//! The Java and JML front end.
#![cfg(not(target_arch = "wasm32"))]

mod dump;
mod fuzz;
mod limits;
mod listings;
mod program;
#[path = "../../src/testing/seeds.rs"]
mod seeds;
#[path = "../../src/cli/walk.rs"]
mod walk;
mod well_typed;
