//! Valid Java that tree-sitter's grammar lacks. What has no bearing on a contract is blanked. The rest is
//! reported as a limit of farspec, never as the user's mistake.

use std::ops::Range;

use super::Repairs;
use crate::java::outline::Code;
use crate::java::outline::lexer::{Kind, is_currency};

pub fn patch(code: &Code, repairs: &mut Repairs) {
    let mut i = 0;
    while i < code.count() {
        i = match code.at(i) {
            "@" => annotations_before_ellipsis(code, i, repairs),
            "case" | "instanceof" => pattern_modifiers(code, i + 1, repairs),
            ")" if assigns(code, i + 1) => {
                target_parentheses(code, i, repairs);
                i + 1
            }
            number if code.kind(i) == Kind::Number => {
                plain_number(number).inspect(|plain| repairs.replace(code.bytes(i..i + 1), plain));
                i + 1
            }
            _ => i + 1,
        };
    }
}

/// Whether an assignment operator starts at `i`.
fn assigns(code: &Code, i: usize) -> bool {
    let rest = &code.text[code.start(i)..];
    let after_operator = ["<<", ">>>", ">>"].iter().find_map(|shift| rest.strip_prefix(shift));
    let rest = after_operator.or(rest.strip_prefix(['+', '-', '*', '/', '%', '&', '|', '^'])).unwrap_or(rest);
    rest.starts_with('=') && !rest.starts_with("==")
}

/// `(x) = 1`. After a name the parentheses are those of a call, and the mistake is the user's.
fn target_parentheses(code: &Code, mut close: usize, repairs: &mut Repairs) {
    while code.at(close) == ")"
        && let Some(open) = code.partner(close).filter(|&open| !code.is_name(open.wrapping_sub(1)))
    {
        repairs.blank(code.bytes(open..open + 1));
        repairs.blank(code.bytes(close..close + 1));
        close -= 1;
    }
}

/// Another spelling for `1__000`, `0_7` and `09.5`.
fn plain_number(number: &str) -> Option<String> {
    let is_padded =
        number.starts_with('0') && number[1..].starts_with(|c: char| c.is_ascii_digit() || c == '_');
    if !is_padded && !number.contains("__") {
        return None;
    }
    let mut plain = number.replace('_', "");
    if is_padded && plain.contains(['.', 'e', 'E', 'f', 'F', 'd', 'D']) {
        let digits = plain.find(|c: char| !c.is_ascii_digit())?;
        plain.drain(..plain.find(|c| c != '0')?.min(digits - 1));
    }
    (plain != number).then_some(plain)
}

/// `String @NonNull ... names`. Gives the token after the annotations.
fn annotations_before_ellipsis(code: &Code, first: usize, repairs: &mut Repairs) -> usize {
    let mut end = first;
    while let Some(next) = code.after_annotation(end) {
        end = next;
    }
    if code.text[code.start(end)..].starts_with("...") {
        repairs.blank(code.bytes(first..end));
    }
    end.max(first + 1)
}

/// `case final T x` and `R(final T x)`. Gives the token after the pattern.
fn pattern_modifiers(code: &Code, first: usize, repairs: &mut Repairs) -> usize {
    let head = code.after_modifiers(first);
    let Some(after_type) = code.after_type(head) else { return head };
    let end = if code.at(after_type) == "(" { code.skip(after_type) } else { after_type };
    let mut i = first;
    while i < end {
        let after = code.after_modifiers(i);
        if after > i {
            repairs.blank(code.bytes(i..after));
        }
        i = after + 1;
    }
    end
}

/// The first token of a member that is valid but cannot be patched, with what to call it.
pub fn unsupported(code: &Code, tokens: Range<usize>) -> Option<(usize, &'static str)> {
    let mut pattern_end = 0;
    for i in tokens {
        if code.kind(i) == Kind::Word && code.at(i).contains(is_currency) {
            return Some((i, "A currency sign in a name"));
        }
        if code.before(i) == "case"
            && code.after_type(i).is_some_and(|name| code.at(name) == "_" && code.at(name + 1) == ",")
        {
            return Some((i, "A `case` with several patterns"));
        }
        let starts_pattern = matches!(code.before(i), "case" | "instanceof")
            || (i < pattern_end && matches!(code.before(i), "(" | ","));
        let components = starts_pattern.then(|| code.after_type(i)).flatten();
        if let Some(components) = components.filter(|&next| code.at(next) == "(") {
            if code.at(i + 1) == "." {
                return Some((i, "A record pattern with a qualified name"));
            }
            pattern_end = pattern_end.max(code.skip(components));
        }
    }
    None
}
