//! Finds where a body ends when its braces do not balance. Two clues are used: no member can be declared
//! among statements, and people indent a `}` like the line that opened it.

use std::cmp::Ordering;
use std::ops::Range;

use super::lexer::Kind;
use super::shapes::{is_access, is_control};
use super::{Code, Reader, Trust};

/// What is wrong with the braces of a body, and the token to blame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Imbalance {
    /// This `{` is never closed.
    Unclosed(usize),
    /// This `}` was never opened.
    Unopened(usize),
    /// The body's own `{` is missing after this token.
    Headless(usize),
}

/// How many more `{` than `}` there are.
pub fn excess(code: &Code) -> isize {
    excess_in(code, 0..code.count())
}

fn excess_in(code: &Code, tokens: Range<usize>) -> isize {
    tokens.map(|i| isize::from(code.at(i) == "{") - isize::from(code.at(i) == "}")).sum()
}

/// How a run of statements ended.
enum Ending {
    /// With this `}`.
    Closed(usize),
    /// Before this token, which starts a member or is the end of the text.
    Interrupted(usize),
}

impl Reader<'_> {
    /// The token after the body that starts at `body`, for the member that starts at `start`.
    pub(super) fn broken_body(&mut self, start: usize, body: usize) -> (usize, Option<Imbalance>) {
        let code = self.code;
        let is_headless = code.at(body) != "{";
        let end = match self.statements_from(start, body + usize::from(!is_headless)) {
            Ending::Closed(close) if self.closes_the_type(start, close) => own_end(code, start, body..close),
            Ending::Closed(close) => self.later_close(start, close).unwrap_or(close) + 1,
            Ending::Interrupted(next) => own_end(code, start, body..next),
        };
        let excess = excess_in(code, body..end);
        self.excess -= excess;
        (end, if is_headless { Some(Imbalance::Headless(body - 1)) } else { imbalance(code, start..end) })
    }

    /// The token after a field whose initialiser has unbalanced braces, judged by the indentation.
    pub(super) fn broken_field_end(&mut self, start: usize, equals: usize) -> Option<usize> {
        let code = self.code;
        if self.trust == Trust::Valid || self.excess == 0 || !code.starts_line(start) {
            return None;
        }
        let is_next = |&i: &usize| match code.indent(i).cmp(&code.indent(start)) {
            Ordering::Less => true,
            Ordering::Equal => code.starts_line(i) && (code.at(i) == "@" || code.kind(i) == Kind::Word),
            Ordering::Greater => false,
        };
        let end = (equals..code.count()).find(is_next)?;
        let excess = excess_in(code, equals..end);
        (excess.signum() == self.excess.signum() && code.before(end) == ";").then(|| {
            self.excess -= excess;
            end
        })
    }

    fn closes_the_type(&self, start: usize, close: usize) -> bool {
        let code = self.code;
        let is_outdented = code.starts_line(close) && code.indent(close) < code.indent(start);
        self.excess > 0 && !self.open.is_empty() && is_outdented
    }

    /// The intended end of a body that an extra `}`, at `close`, closed too early.
    fn later_close(&self, start: usize, close: usize) -> Option<usize> {
        let code = self.code;
        let is_sound = code.indent(close) == code.indent(start) && code.starts_new_member(close + 1);
        if self.excess >= 0 || is_sound {
            return None;
        }
        let Ending::Closed(later) = self.statements_from(start, close + 1) else { return None };
        let lines_up =
            code.indent(later) == code.indent(start) && code.starts_line(start) && !self.open.is_empty();
        let goes_on = code.starts_statement(close + 1) || code.indent(close) > code.indent(start);
        (lines_up || (goes_on && code.indent(later) >= code.indent(start))).then_some(later)
    }

    /// Reads statements from `first`, inside the body of the member at `start`.
    fn statements_from(&self, start: usize, first: usize) -> Ending {
        let code = self.code;
        // Unless a `}` is missing, a more deeply indented member belongs to a class that lacks its `{`.
        let may_interrupt = |i| self.excess > 0 || code.indent(i) <= code.indent(start);
        // For each open brace, whether members may be declared directly inside it.
        let mut open: Vec<bool> = Vec::new();
        let mut in_type_header = false;
        for i in first..code.count() {
            match code.at(i) {
                "{" => {
                    let arguments = code.partner(i - 1).filter(|_| code.before(i) == ")");
                    let is_anonymous = arguments.is_some_and(|paren| !is_control(code.before(paren)));
                    open.push(std::mem::take(&mut in_type_header) || is_anonymous);
                }
                "}" if open.pop().is_none() => return Ending::Closed(i),
                "}" => {}
                _ if code.declares_type(i) => in_type_header = true,
                word if open.last() != Some(&true) && may_interrupt(i) => {
                    let starts_statement = matches!(code.before(i), ";" | "{" | "}");
                    if (is_access(word) && code.starts_line(i)) || (starts_statement && code.starts_method(i))
                    {
                        return Ending::Interrupted(i);
                    }
                }
                _ => {}
            }
        }
        Ending::Interrupted(code.count())
    }
}

/// Where an unclosed body ends within `tokens`: at a `}` that lines up with its header, if there is one.
fn own_end(code: &Code, start: usize, tokens: Range<usize>) -> usize {
    let lines_up =
        |&i: &usize| code.at(i) == "}" && code.starts_line(i) && code.indent(i) == code.indent(start);
    let is_indented = code.indent(tokens.start + 1) > code.indent(start);
    tokens.clone().find(lines_up).filter(|_| is_indented).map_or(tokens.end, |close| close + 1)
}

/// What is wrong with the braces of a member, if anything.
pub fn imbalance(code: &Code, member: Range<usize>) -> Option<Imbalance> {
    let excess = excess_in(code, member.clone());
    (excess != 0).then(|| blame(code, member, excess > 0))
}

/// Blames the first pair of braces that does not line up, else a brace that is left over.
fn blame(code: &Code, member: Range<usize>, lacks_closer: bool) -> Imbalance {
    let mut open: Vec<usize> = Vec::new();
    for i in member.clone() {
        if code.at(i) == "{" {
            open.push(i);
        } else if code.at(i) == "}" {
            let Some(opener) = open.pop() else { return Imbalance::Unopened(i) };
            // A condition may span lines, so the line that counts is that of its `(`.
            let head =
                if open.is_empty() { member.start } else { code.partner(opener - 1).unwrap_or(opener) };
            if code.starts_line(i) && lacks_closer && code.indent(i) < code.indent(head) {
                return Imbalance::Unclosed(opener);
            }
            if code.starts_line(i) && !lacks_closer && code.indent(i) > code.indent(head) {
                return Imbalance::Unopened(i);
            }
        }
    }
    Imbalance::Unclosed(open.pop().unwrap_or(member.start))
}
