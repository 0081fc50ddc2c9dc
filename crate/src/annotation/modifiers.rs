//! JML's modifiers, and the Java annotations that mean the same.

use crate::syntax::{CodeMath, Marks, Modifiers, Purity, Visibility};

/// Records a JML modifier. Returns whether the word is one.
pub fn mark(word: &str, modifiers: &mut Modifiers) -> bool {
    let Modifiers { marks, traits, .. } = modifiers;
    match word {
        "nullable" | "nullable_by_default" => marks.nullable = Some(true),
        "non_null" | "non_null_by_default" => marks.nullable = Some(false),
        "spec_public" => marks.spec_visibility = Some(Visibility::Public),
        "spec_protected" => marks.spec_visibility = Some(Visibility::Protected),
        "pure" => marks.purity = marks.purity.max(Some(Purity::Pure)),
        "spec_pure" | "strictly_pure" => marks.purity = marks.purity.max(Some(Purity::Function)),
        "no_state" | "heap_free" => marks.purity = Some(Purity::Stateless),
        "code_java_math" => (marks.math_mode, traits.code_math) = (true, Some(CodeMath::Java)),
        "code_safe_math" => (marks.math_mode, traits.code_math) = (true, Some(CodeMath::Safe)),
        "code_bigint_math" => (marks.math_mode, traits.code_math) = (true, Some(CodeMath::Unbounded)),
        "spec_java_math" => marks.spec_wraps = Some(true),
        "spec_safe_math" | "spec_bigint_math" => marks.spec_wraps = Some(false),
        "code" => modifiers.is_code = true,
        "helper" => traits.is_helper = true,
        "skipesc" | "skip_esc" => traits.is_skipped = true,
        "function" | "immutable" | "inline" | "instance" | "monitored" | "uninitialized" | "peer" | "rep"
        | "readonly" | "query" | "secret" | "extract" | "skiprac" | "skip_rac" | "non_null_elements"
        | "final" | "abstract" | "two_state" => {}
        _ => return false,
    }
    true
}

/// Records what a Java annotation says, whichever library its simple name comes from.
pub fn mark_by_annotation(name: &str, modifiers: &mut Modifiers) {
    let word = match name {
        "Nullable" | "CheckForNull" | "NullableDecl" | "NullableByDefault" => "nullable",
        "NonNull" | "Nonnull" | "NotNull" | "NonNullByDefault" => "non_null",
        "SpecPublic" => "spec_public",
        "SpecProtected" => "spec_protected",
        "Pure" => "pure",
        "SpecPure" | "StrictlyPure" => "spec_pure",
        "NoState" => "no_state",
        "SpecJavaMath" => "spec_java_math",
        "CodeJavaMath" => "code_java_math",
        "CodeSafeMath" => "code_safe_math",
        "CodeBigintMath" => "code_bigint_math",
        "Helper" => "helper",
        "SkipEsc" => "skipesc",
        _ => return,
    };
    mark(word, modifiers);
}

/// The marks of two comments on one declaration.
pub fn merged(old: Marks, new: Marks) -> Marks {
    Marks {
        nullable: new.nullable.or(old.nullable),
        spec_visibility: new.spec_visibility.or(old.spec_visibility),
        purity: new.purity.max(old.purity),
        math_mode: new.math_mode || old.math_mode,
        spec_wraps: new.spec_wraps.or(old.spec_wraps),
        anchor: None,
    }
}
