//! The printed contract, with each line linked to its cases and to the source.

use super::model::{ContractLine, FinalCase, PrintedContract};
use crate::pipeline::MethodMeasures;
use crate::print::{Line, Printed};
use crate::prose::count;
use crate::report::Range;
use crate::spec::tree::{Body, Tree};

const FLATTENED: &str = " Its blocks are written out flat: it names something less visible than the method, and OpenJML \
                         gives a nested case the method's visibility.";

pub fn inferred(
    (tree, printed): (&Tree, &Printed),
    cases: &[FinalCase],
    sizes: MethodMeasures,
) -> PrintedContract {
    let is_flattened =
        printed.nesting == 0 && tree.behaviors.iter().any(|(_, block)| matches!(block.body, Body::Blocks(_)));
    let mut lines = Vec::new();
    for clause in printed.lines.chunk_by(|_, next| !begins_clause(next)) {
        let text: String = clause.iter().map(|line| essence(&line.text)).collect();
        let ranges = ranges_of(&text, clause[0].cases.iter().map(|&case| &cases[case]));
        lines.extend(clause.iter().map(|line| ContractLine {
            text: line.text.clone(),
            cases: line.cases.iter().map(|&case| case as u32).collect(),
            ranges: ranges.clone(),
        }));
    }
    let MethodMeasures { raw, tidied, factored } = sizes;
    let far = match tidied.lines.cmp(&factored.lines) {
        _ if is_flattened => String::new(),
        std::cmp::Ordering::Equal => String::new(),
        std::cmp::Ordering::Greater => format!(", and FAR {}", factored.lines),
        std::cmp::Ordering::Less => format!(", and FAR {}, with no shared clause said twice", factored.lines),
    };
    let flat = if is_flattened { FLATTENED } else { "" };
    let sentence = format!(
        "The contract has {}. SP gave {}, tidying made that {}{far}.{flat}",
        count(cases.len(), "case"),
        count(raw.lines as usize, "line"),
        tidied.lines
    );
    PrintedContract { sentence, lines, raw, tidied, factored }
}

/// The user's contract, which stands alone since it says as much as ours.
pub fn of_user(comment: &str, MethodMeasures { raw, tidied, factored }: MethodMeasures) -> PrintedContract {
    let line = |text: &str| ContractLine { text: text.to_owned(), ..ContractLine::default() };
    PrintedContract {
        sentence: "Your own contract already says as much as the inferred one, so nothing is added to it."
            .to_owned(),
        lines: comment.lines().map(line).collect(),
        raw,
        tidied,
        factored,
    }
}

/// Whether the line is more than the rest of a long clause.
fn begins_clause(line: &Line) -> bool {
    const KEYWORDS: [&str; 8] =
        ["requires", "old", "measured_by", "assignable", "ensures", "signals", "signals_only", "diverges"];
    let first = line.text.split_whitespace().nth(1).unwrap_or_default();
    line.cases.is_empty() || KEYWORDS.contains(&first) || line.text.ends_with("behavior")
}

/// Where the clauses of these cases that read as `text` come from.
fn ranges_of<'a>(text: &str, cases: impl Iterator<Item = &'a FinalCase>) -> Vec<Range> {
    let clauses = cases.flat_map(|shown| shown.case.pre.iter().chain(&shown.case.rest));
    let same = clauses.filter(|clause| essence(&clause.text) == text);
    let mut ranges: Vec<Range> = same.flat_map(|clause| clause.ranges.iter().copied()).collect();
    ranges.sort_unstable_by_key(|range| (range.from, range.to));
    ranges.dedup();
    ranges
}

/// A clause without what only the printed contract has: margins, layout and `\java_math(...)`.
fn essence(clause: &str) -> String {
    clause
        .trim_start_matches(['/', '*', '@', ' '])
        .replace("\\java_math", "")
        .replace(['(', ')', ' ', ';'], "")
}
