//! What the page is told: the narration, "Try it" and "Check my contract".
#![cfg(not(target_arch = "wasm32"))]

mod checks;
mod corpus;
mod narration;
mod transcript;
mod trials;
#[path = "../../src/cli/walk.rs"]
mod walk;

use farspec::explain::Session;
use farspec::{Options, SourceFile};

fn session(source: &str) -> Session {
    session_with(source, Options::default())
}

fn session_with(source: &str, options: Options) -> Session {
    Session::new(SourceFile::new("A.java", source), options)
}

/// The index of the last method, which is the one that each test is about.
fn last(session: &Session) -> usize {
    session.report().files[0].methods.len() - 1
}
