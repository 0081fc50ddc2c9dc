//! The words that start a part of a JML comment.

use super::modifiers;
use super::parser::is_among;
use crate::syntax::{Behavior, Marks};

/// Method clauses that are skipped.
const UNUSED_CLAUSES: &str = "accessible reads callable captures duration measured_by when working_space
    recommends returns breaks continues behaviors behaviours";

/// JML in a class or a body that is skipped.
const UNUSED: &str = "initially axiom readable writable monitors_for import
    assert assume check debug show unreachable reachable hence_by havoc halt split use comment inline_loop
    nowarn";

/// JML words that need no `;` and have no bearing on a contract.
pub const IGNORED_MARKERS: &str = "refining begin end initializer static_initializer";

#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    Requires,
    Ensures,
    Assignable,
    Old,
    Forall,
    Signals,
    SignalsOnly,
    Diverges,
    UnusedClause,
    Invariant,
    Decreases,
    LoopWrites,
    Behavior(Behavior),
    Also,
    Block,
    /// `implies_that` and `for_example`: what follows them only repeats the contract.
    Redundant,
    Declaration,
    Represents,
    /// `invariant` or `constraint`.
    ClassInvariant,
    /// `in` or `maps`.
    DataGroups,
    Set,
    Unused,
}

pub fn keyword(word: &str) -> Option<Keyword> {
    Some(match word.strip_suffix("_redundantly").unwrap_or(word) {
        "requires" | "pre" => Keyword::Requires,
        "ensures" | "post" => Keyword::Ensures,
        "assignable" | "assigns" | "modifies" | "modifiable" | "writes" => Keyword::Assignable,
        "old" => Keyword::Old,
        "forall" => Keyword::Forall,
        "signals" | "exsures" => Keyword::Signals,
        "signals_only" => Keyword::SignalsOnly,
        "diverges" => Keyword::Diverges,
        "loop_invariant" | "maintaining" | "maintains" => Keyword::Invariant,
        "decreases" | "decreasing" | "loop_decreases" => Keyword::Decreases,
        "loop_writes" | "loop_modifies" | "loop_assigns" | "loop_assignable" => Keyword::LoopWrites,
        "behavior" | "behaviour" => Keyword::Behavior(Behavior::Any),
        "normal_behavior" | "normal_behaviour" => Keyword::Behavior(Behavior::Normal),
        "exceptional_behavior" | "exceptional_behaviour" => Keyword::Behavior(Behavior::Exceptional),
        "also" => Keyword::Also,
        "{|" => Keyword::Block,
        "implies_that" | "for_example" => Keyword::Redundant,
        "ghost" | "model" => Keyword::Declaration,
        "represents" => Keyword::Represents,
        "invariant" | "constraint" => Keyword::ClassInvariant,
        "in" | "maps" => Keyword::DataGroups,
        "set" => Keyword::Set,
        word if is_among(word, UNUSED_CLAUSES) => Keyword::UnusedClause,
        word if is_among(word, UNUSED) => Keyword::Unused,
        _ => return None,
    })
}

/// Whether the word is a keyword or a modifier.
pub fn is_known_word(word: &str) -> bool {
    keyword(word).is_some() || is_modifier(word) || is_among(word, IGNORED_MARKERS)
}

pub fn is_modifier(word: &str) -> bool {
    matches!(word, "public" | "protected" | "private" | "static") || is_jml_modifier(word)
}

pub fn is_jml_modifier(word: &str) -> bool {
    modifiers::mark(word, &mut Marks::default())
}

/// Whether a comment that starts with this word is surely meant as JML.
pub fn starts_specification(word: &str) -> bool {
    use Keyword::*;
    is_among(word, "public pure invariant assert nullable spec_public")
        || keyword(word).is_some_and(|keyword| {
            !matches!(keyword, Unused | UnusedClause | ClassInvariant | DataGroups | Set)
        })
}

impl Keyword {
    pub fn is_method_clause(self) -> bool {
        use Keyword::*;
        matches!(
            self,
            Requires | Ensures | Assignable | Old | Forall | Signals | SignalsOnly | Diverges | UnusedClause
        )
    }
}
