//! What to remove from a source file to leave only its declarations: bodies and initialisers.

use std::ops::Range;

use super::lexer::tokens;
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
    let mut cut = |tokens: Range<usize>, replacement| {
        cuts.push(Cut {
            bytes: start_with_comments(&code, tokens.start)..code.end(tokens.end - 1),
            replacement,
        });
    };
    let mut keywords = Vec::new();
    let mut resume = 0;
    for Member { shape, tokens, depth } in outline(&code, Trust::Valid).members {
        keywords.truncate(depth);
        match shape {
            _ if tokens.start < resume => {}
            Shape::Type { keyword } => keywords.push(code.at(keyword)),
            Shape::Body { body, .. } if code.after_modifiers(tokens.start) == body => cut(tokens, ""),
            Shape::Body { body, .. } => cut(body..tokens.end, ";"),
            Shape::Declaration => match initialisers(&code, tokens.clone()) {
                // An interface's constant parses only with its value, which a .jml file may not have.
                found if !found.is_empty() && keywords.last() == Some(&"interface") => cut(tokens, ""),
                found => found.into_iter().for_each(|each| cut(each, "")),
            },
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

/// Where to start removing a token. The spaces and comments before it go with it, unless they hold a JML
/// clause.
fn start_with_comments(code: &Code, token: usize) -> usize {
    let start = token.checked_sub(1).map_or(0, |before| code.end(before));
    let lead = &code.text[start..code.start(token)];
    let has_clause = |comment: &str| comment.get(2..3) == Some("@") && comment.contains(';');
    if tokens(lead).any(|each| has_clause(&lead[each.bytes()])) { code.start(token) } else { start }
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
            from = after_generics(code, from).unwrap_or(code.skip(from));
        }
        found.push(equals..from.min(tokens.end));
    }
}

/// Skips `<K, V>`, whose commas do not separate variables.
fn after_generics(code: &Code, i: usize) -> Option<usize> {
    Some(code.after_type_arguments(i)).filter(|&next| next > i)
}
