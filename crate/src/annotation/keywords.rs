//! The words that start a part of a JML comment.

use super::modifiers;
use super::parser::is_among;
use crate::syntax::{Behavior, Modifiers};

/// Method clauses that are skipped, with a note.
const UNUSED_CLAUSES: &str = "accessible reads callable captures duration when working_space returns
    breaks continues behaviors behaviours determines separates";

/// JML in a class or a body that is skipped, with a note.
const UNUSED: &str = "readable writable monitors_for import debug show reachable hence_by havoc split use
    comment inline_loop nowarn merge_point merge_proc merge_params loop_determines loop_separates";

/// JML words that need no `;` and have no bearing on a contract.
pub const IGNORED_MARKERS: &str = "refining begin end initializer static_initializer loop_contract";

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
    MeasuredBy,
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
    /// `invariant`, `constraint`, `initially` or `axiom`.
    ClassClause,
    /// `in` or `maps`.
    DataGroups,
    /// `set`, `assert` and the like.
    Statement,
    Unused,
}

/// A keyword without the ending `_free` or `_redundantly`.
pub fn stem(word: &str) -> &str {
    word.strip_suffix("_redundantly").or_else(|| word.strip_suffix("_free")).unwrap_or(word)
}

pub fn keyword(word: &str) -> Option<Keyword> {
    Some(match stem(word) {
        "requires" | "pre" | "recommends" => Keyword::Requires,
        "ensures" | "post" => Keyword::Ensures,
        "assignable" | "assigns" | "modifies" | "modifiable" | "modifying" | "assigning" | "writes" => {
            Keyword::Assignable
        }
        "old" => Keyword::Old,
        "forall" => Keyword::Forall,
        "signals" | "exsures" => Keyword::Signals,
        "signals_only" => Keyword::SignalsOnly,
        "diverges" => Keyword::Diverges,
        "measured_by" => Keyword::MeasuredBy,
        "loop_invariant" | "maintaining" | "maintains" => Keyword::Invariant,
        "decreases" | "decreasing" | "loop_decreases" | "loop_variant" => Keyword::Decreases,
        "loop_writes" | "loop_modifies" | "loop_assigns" | "loop_assignable" => Keyword::LoopWrites,
        "behavior" | "behaviour" | "return_behavior" | "return_behaviour" | "break_behavior"
        | "break_behaviour" | "continue_behavior" | "continue_behaviour" => Keyword::Behavior(Behavior::Any),
        "normal_behavior" | "normal_behaviour" | "model_behavior" | "model_behaviour" => {
            Keyword::Behavior(Behavior::Normal)
        }
        "exceptional_behavior" | "exceptional_behaviour" => Keyword::Behavior(Behavior::Exceptional),
        "also" => Keyword::Also,
        "{|" => Keyword::Block,
        "implies_that" | "for_example" => Keyword::Redundant,
        "ghost" | "model" => Keyword::Declaration,
        "represents" => Keyword::Represents,
        "invariant" | "constraint" | "initially" | "axiom" => Keyword::ClassClause,
        "in" | "maps" => Keyword::DataGroups,
        "set" | "assert" | "check" | "assume" | "unreachable" | "halt" => Keyword::Statement,
        word if is_among(word, UNUSED_CLAUSES) => Keyword::UnusedClause,
        word if is_among(word, UNUSED) => Keyword::Unused,
        _ => return None,
    })
}

/// The common keyword that a word is probably a slip for.
pub fn meant_keyword(word: &str) -> Option<&'static str> {
    let common =
        "requires ensures assignable signals signals_only decreases loop_invariant maintaining invariant
        assert assume also behavior normal_behavior exceptional_behavior";
    let starts_alike = |known: &&str| {
        word.get(..4).is_some_and(|start| known[..4].eq_ignore_ascii_case(start))
            && word.len().abs_diff(known.len()) <= known.len() / 2
    };
    let mut common = common.split_whitespace();
    common.clone().find(|known| differ_in_one_place(word, known)).or_else(|| common.find(starts_alike))
}

/// Whether changing at most two neighbouring letters makes one word of the other.
fn differ_in_one_place(a: &str, b: &str) -> bool {
    let same = |(a, b): &(u8, u8)| a == b;
    let start = a.bytes().zip(b.bytes()).take_while(same).count();
    let end = a.bytes().rev().zip(b.bytes().rev()).take_while(same).count();
    a.len().abs_diff(b.len()) <= 1 && a.len().max(b.len()) <= start + end + 2
}

/// Whether the word is a keyword or a modifier.
pub fn is_known_word(word: &str) -> bool {
    keyword(word).is_some() || is_modifier(word) || is_among(word, IGNORED_MARKERS)
}

pub fn is_modifier(word: &str) -> bool {
    matches!(word, "public" | "protected" | "private" | "static") || is_jml_modifier(word)
}

pub fn is_jml_modifier(word: &str) -> bool {
    modifiers::mark(word, &mut Modifiers::default())
}

/// Whether a comment that starts with this word is surely meant as JML.
pub fn starts_specification(word: &str) -> bool {
    use Keyword::*;
    is_among(word, "public pure invariant assert nullable spec_public")
        || keyword(word).is_some_and(|keyword| {
            !matches!(keyword, Unused | UnusedClause | ClassClause | DataGroups | Statement)
        })
}

impl Keyword {
    pub fn is_method_clause(self) -> bool {
        use Keyword::*;
        matches!(
            self,
            Requires
                | Ensures
                | Assignable
                | Old
                | Forall
                | Signals
                | SignalsOnly
                | Diverges
                | MeasuredBy
                | UnusedClause
        )
    }
}
