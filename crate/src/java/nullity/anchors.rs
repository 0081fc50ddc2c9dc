//! Where the `nullable` of a declaration is printed.
//!
//! Before an array type, JML applies the mark to the innermost elements. For a plain `String[]` it also lets
//! the array be null, but an `int[]` or a `String[][]` needs a mark before each `[`.

use crate::java::outline::Code;
use crate::limits::reading::MAX_MARKED_TYPE_CHARS;
use crate::types::Ty;

/// The offsets of the marks for a declaration whose type starts at `anchor` in `text`.
pub fn anchors(text: &str, anchor: u32, ty: Ty) -> Vec<u32> {
    let has_reference_elements = Ty::of(ty.base).is_reference();
    if ty.dims <= u8::from(has_reference_elements) {
        return vec![anchor];
    }
    let mut anchors = brackets(text.get(anchor as usize..).unwrap_or_default());
    if has_reference_elements || anchors.is_empty() {
        anchors.insert(0, 0);
    }
    anchors.into_iter().map(|offset| anchor + offset as u32).collect()
}

/// The offsets of the `[` of the type that `text` starts with, after any type parameters.
fn brackets(text: &str) -> Vec<usize> {
    let end = text.char_indices().nth(MAX_MARKED_TYPE_CHARS).map_or(text.len(), |(at, _)| at);
    let code = Code::new(&text[..end]);
    let element = code.after_modifiers(code.after_type_arguments(0));
    let first = code.after_type_arguments(code.after_qualified_name(element));
    (first..code.after_dimensions(first)).step_by(2).map(|bracket| code.start(bracket)).collect()
}
