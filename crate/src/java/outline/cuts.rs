//! What must go for a source file to be only its declarations: bodies and initialisers.

use std::ops::Range;

use super::{Code, Member, Shape, Trust, outline};

/// Bytes to take out, and what to put in their place.
pub struct Cut {
    pub bytes: Range<usize>,
    pub replacement: &'static str,
}

/// The cuts for a prepared text, in order and disjoint.
pub fn cuts(text: &str) -> Vec<Cut> {
    let code = Code::new(text);
    let mut cuts = Vec::new();
    // Cutting from the end of the token before takes the space along.
    let mut cut = |tokens: Range<usize>, replacement| {
        let start = tokens.start.checked_sub(1).map_or(0, |before| code.end(before));
        cuts.push(Cut { bytes: start..code.end(tokens.end - 1), replacement });
    };
    let mut resume = 0;
    for Member { shape, tokens, .. } in outline(&code, Trust::Valid).members {
        match shape {
            _ if tokens.start < resume => {}
            Shape::Body { body, .. } if code.after_modifiers(tokens.start) == body => cut(tokens, ""),
            Shape::Body { body, .. } => cut(body..tokens.end, ";"),
            Shape::Declaration => initialisers(&code, tokens).into_iter().for_each(|each| cut(each, "")),
            Shape::Constant => {
                let extras = code.after_modifiers(tokens.start) + 1;
                resume = code.skip(tokens.end - 1);
                if extras < resume {
                    cut(extras..resume, "");
                }
            }
            _ => {}
        }
    }
    cuts
}

/// The `= value` of each variable of a declaration.
fn initialisers(code: &Code, tokens: Range<usize>) -> Vec<Range<usize>> {
    let mut found = Vec::new();
    let mut from = tokens.start;
    loop {
        let equals = code.find(from, |i| i >= tokens.end || code.at(i) == "=");
        if equals >= tokens.end {
            return found;
        }
        from = equals;
        while from < tokens.end && !matches!(code.at(from), "," | ";") {
            from = code.after_type_arguments(from).max(code.skip(from));
        }
        found.push(equals..from.min(tokens.end));
    }
}
