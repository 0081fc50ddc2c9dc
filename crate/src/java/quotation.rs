//! A condition from the user's `requires`, as text that means the same in a case of ours.
//!
//! The `old` and `forall` variables of the user's case are not in scope in ours, so the text binds those that
//! it uses: `(\let int e = edge(w); e < 10)`.

use super::decl::Visibility;
use super::program::Program;
use crate::annotation::{spaced_words, words};
use crate::source::Span;

/// What surrounds one `requires` clause.
#[derive(Clone, Default)]
pub(super) struct Premise {
    /// The visibility of its case. None for a lightweight case, which has the method's.
    pub visibility: Option<Visibility>,
    /// What comes before it in its case and the blocks around that, in order.
    pub before: Vec<Earlier>,
}

#[derive(Clone, Copy)]
pub(super) enum Earlier {
    Old { ty: Span, name: Span, value: Span },
    Forall { ty: Span, name: Span },
    Requires(Span),
}

impl Program {
    fn premise(&self, condition: Span) -> Option<&Premise> {
        let end = Span { end: u32::MAX, ..condition };
        let (clause, premise) = self.jml.premises.range(..=end).next_back()?;
        (clause.file == condition.file && clause.contains(condition)).then_some(premise)
    }

    /// The visibility that the user gave the case in which this condition stands.
    pub(crate) fn visibility_around(&self, condition: Span) -> Option<Visibility> {
        self.premise(condition)?.visibility
    }

    /// Whether a `forall` variable is in scope at this condition.
    pub(crate) fn is_under_forall(&self, condition: Span) -> bool {
        let is_forall = |earlier: &Earlier| matches!(earlier, Earlier::Forall { .. });
        self.premise(condition).is_some_and(|premise| premise.before.iter().any(is_forall))
    }

    /// The condition on one line. `source` is the text of its file.
    pub(crate) fn quotation(&self, source: &str, condition: Span) -> String {
        let text = |span: Span| one_line(span.of(source));
        let before = self.premise(condition).map_or(&[][..], |premise| &premise.before);
        // One value of a `forall` variable must meet all the clauses that follow its declaration.
        let forall = before.iter().position(|earlier| matches!(earlier, Earlier::Forall { .. }));
        let mut quote = text(condition);
        for (index, &earlier) in before.iter().enumerate().rev() {
            let uses = |name: Span| words(&quote).contains(&name.of(source));
            quote = match earlier {
                Earlier::Old { ty, name, value } if uses(name) => {
                    format!("(\\let {} {}; {quote})", text(ty), text(name.to(value)))
                }
                // The method may be called if the case applies for some value of the variable.
                Earlier::Forall { ty, name } if uses(name) => {
                    format!("(\\exists {} {}; {quote})", text(ty), text(name))
                }
                Earlier::Requires(other) if forall.is_some_and(|forall| forall < index) => {
                    format!("({}) && ({quote})", text(other))
                }
                _ => continue,
            };
        }
        quote
    }
}

/// JML without its line breaks and comments, fit to stand inside a block comment.
fn one_line(jml: &str) -> String {
    let spaced =
        spaced_words(jml).into_iter().flat_map(|(is_apart, word)| [if is_apart { " " } else { "" }, word]);
    spaced.collect::<String>().trim_start().replace("*/", "*\\057")
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_users_text_loses_its_margins_and_comments() {
        let typed = "f(\"//\", '\"') // why\n  @   && g(\"*/\")\n //@ && h";
        assert_eq!(super::one_line(typed), "f(\"//\", '\"') && g(\"*\\057\") && h");
    }
}
