//! Limits on reading Java and JML.

/// How large a source file may be. A larger one is reported and not read.
pub(crate) const MAX_SOURCE_FILE_BYTES: usize = 2_097_152;

/// How deep statements, expressions, classes and JML may nest. Deeper code is refused, and deeper JML is an
/// error.
pub(crate) const MAX_NESTING_LEVELS: usize = 200;

/// How much of the start of a file is looked at to recognise UTF-16 that has no byte-order mark. The rest is
/// taken to have the same encoding.
#[cfg(not(target_arch = "wasm32"))]
pub(crate) const MAX_ENCODING_SAMPLE_BYTES: usize = 4096;

/// How often a file is parsed again after correcting places where the grammar took `(a) - b` for a cast. Any
/// that are left stay casts.
///
/// Correcting one such place can reveal another.
pub(crate) const MAX_REPARSE_ROUNDS: usize = 4;

/// How many places near a syntax error are tried for a missing semicolon, at one parse each. If none fits,
/// the parser's own message is shown.
pub(crate) const MAX_MISSING_SEMICOLON_TRIES: usize = 6;

/// How many tokens before or after a syntax error a missing semicolon is looked for. Places further away are
/// not tried.
pub(crate) const MAX_MISSING_SEMICOLON_DISTANCE_TOKENS: usize = 2;

/// How much code a message about a syntax error quotes. The rest is left out.
pub(crate) const MAX_QUOTED_CODE_CHARS: usize = 24;

/// How often the supertypes of all classes are looked up, since one may be a member class that is itself
/// inherited. A name that is still not found is read as a missing class.
pub(crate) const MAX_SUPERTYPE_LOOKUP_ROUNDS: usize = 3;

/// How many classes and interfaces a class may descend from, itself included. One with more is read as
/// extending a missing class.
pub(crate) const MAX_ANCESTORS_PER_CLASS: usize = 200;

/// How many type parameters, each bounded by the next, are followed to find what the first erases to. Past it
/// the bound of the last one is used.
pub(crate) const MAX_ERASURE_BOUND_LEVELS: usize = 200;

/// How deep type arguments may nest after a substitution, which can double a type's size. Deeper ones are
/// treated as not known.
pub(crate) const MAX_TYPE_ARGUMENT_LEVELS: u32 = 5;

/// How many bounds are followed from a type variable to a class, as in `<A extends B, B extends C>`. Past it
/// the variable stands for some subtype of its erasure.
///
/// This also ends a cycle such as `<A extends B, B extends A>`.
pub(crate) const MAX_TYPE_VARIABLE_BOUND_LEVELS: u32 = 5;

/// How often the type may change along one chain of operators or of `?:`. Past it the method is refused.
///
/// Each change makes the typed tree one level deeper.
pub(crate) const MAX_TYPE_CHANGES_PER_CHAIN: usize = 8;

/// How often methods given without a class are checked to find the types of the fields that they use
/// undeclared. A field for which no use has suggested a type by then is an `int`.
///
/// One field may take its type from another, or be reached through it, so one round is not enough.
pub(crate) const MAX_FRAGMENT_TRIAL_ROUNDS: usize = 6;

/// For how many locals and fields at once the search for nulls remembers what the code has just tested or
/// assigned. Past it the oldest is forgotten, so more may be marked `nullable`.
///
/// Forgetting is always safe, and the bound keeps the time linear in the size of a body.
pub(crate) const MAX_NULLITY_TRACKED_PLACES: usize = 64;

/// How many methods the search for nulls remembers as certainly called on the way to one point. The fields
/// that later ones set may be marked `nullable`.
pub(crate) const MAX_NULLITY_TRACKED_CALLS: usize = 64;

/// How much of a declaration's type is searched for the `[` before which `nullable` is printed. Brackets
/// further on get no mark.
pub(crate) const MAX_MARKED_TYPE_CHARS: usize = 1024;

/// How many plain words in a row make a line prose, which is skipped. No declaration begins with so many.
pub(crate) const MIN_PROSE_WORDS: usize = 3;

/// How deep calls are followed to see whether a constructor publishes its object and then throws. A deeper
/// call is taken to do so.
pub(crate) const MAX_FOLLOWED_CALL_LEVELS: usize = 32;
