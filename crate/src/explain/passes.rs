//! The tidy passes, each as a before and after with its reasons.

use super::Narrator;
use super::model::{RawSpecification, ShownClause, TidyChange, TidyPass};
use crate::limits::explaining::{
    MAX_EXPLAINED_CLAUSE_CHARS, MAX_PASS_SENTENCE_CHARS, MAX_SHOWN_CASES, MAX_SHOWN_CHANGES_PER_PASS,
    MAX_WORDED_CHANGES_PER_PASS,
};
use crate::logic::{Op, Term};
use crate::prose::{self, agreeing, capitalized, code, count, list, long_code};
use crate::sp::raw::RawCase;
use crate::sp::trace::Variable;
use crate::spec::{Case, Frame, PathId, Spec};
use crate::tidy::{Change, Part, PassRecord, Reason};

impl Narrator<'_, '_> {
    /// The step from the raw cases to those in the caller's names. It is the last step of SP, and is shown as
    /// if it were a pass.
    pub(super) fn client_names(
        &self,
        (cases, raw): (&[RawCase], &RawSpecification),
        spec: &Spec,
        is_pure: bool,
    ) -> TidyPass {
        let (after, all) = (self.shown_cases(spec), all_paths(self.execution.paths.len()));
        let mut changes = Vec::from_iter(self.versions_replaced(cases));
        let old = |clause: &ShownClause| clause.text.contains("\\old(");
        let with_old = spec.cases.iter().zip(&after).filter(|(_, shown)| shown.rest.iter().any(old));
        let with_old: Vec<PathId> = with_old.flat_map(|(case, _)| case.paths.iter().copied()).collect();
        if !with_old.is_empty() {
            let reason = "The entry value of a location that the method may write is spelled with `\\old`.";
            changes.push(change(&with_old, reason.to_owned()));
        }
        for case in spec.cases.iter().take(MAX_SHOWN_CASES) {
            changes.extend(self.frame_inferred(case).into_iter().chain(paths_joined(case)));
        }
        if is_pure {
            changes.push(change(
                &all,
                "No path writes anything that existed before, so the method is `pure`.".to_owned(),
            ));
        }
        let dropped: Vec<PathId> = all
            .iter()
            .copied()
            .filter(|path| spec.cases.iter().all(|case| !case.paths.contains(path)))
            .collect();
        if !dropped.is_empty() {
            changes.push(change(
                &dropped,
                format!("No run takes {}, so no case is needed.", prose::paths(&dropped)),
            ));
        }
        if changes.is_empty() {
            changes.push(change(&all, "No path writes anything, so each frame is `\\nothing`.".to_owned()));
        }
        TidyPass {
            name: "client-names".to_owned(),
            title: "Client-visible names".to_owned(),
            sentence: "A caller cannot see locals or versions, so each gives way to its value, and each case gets its frame."
                .to_owned(),
            optional: false,
            skipped: false,
            changes: combined(changes),
            before: raw.cases.clone(),
            after,
        }
    }

    fn versions_replaced(&self, raw: &[RawCase]) -> Option<TidyChange> {
        let execution = &*self.execution;
        let is_local = |&version: &Term| matches!(execution.terms.op(version), Op::Version(id) if matches!(execution.trace.versions[id as usize].0, Variable::Local(_)));
        let users = (0..).zip(raw).filter(|(_, case)| case.versions.iter().any(is_local));
        let paths: Vec<PathId> = users.map(|(path, _)| PathId(path)).collect();
        let first = raw.iter().flat_map(|case| &case.versions).copied().find(is_local)?;
        let (name, value) = (code(&self.passive(first)), code(&self.value(first)));
        let reason = format!(
            "Each version of a local is replaced by its value, as {name} by {value}, and its equation goes."
        );
        Some(change(&paths, reason))
    }

    fn frame_inferred(&self, case: &Case) -> Option<TidyChange> {
        let clause = self.assignable(&case.rest.frame);
        let reason = match case.rest.frame {
            _ if clause.ends_with("\\nothing") => return None,
            Frame::Everything => {
                format!("Unknown code may write anything, so the frame is {}.", code(&clause))
            }
            Frame::Only(_) => format!("The writes on the way give the frame {}.", long_code(&clause)),
        };
        Some(change(&case.paths, reason))
    }

    pub(super) fn pass(&self, record: &PassRecord) -> TidyPass {
        let changes = record.changes.iter().map(|one| change(&one.paths, self.reason(one, &record.before)));
        let changes = combined(changes.take(MAX_WORDED_CHANGES_PER_PASS).collect());
        let shown = |spec| if changes.is_empty() { Vec::new() } else { self.shown_cases(spec) };
        let sentence = match &changes[..] {
            _ if record.skipped => "This pass is switched off, so the cases stay as they are.".to_owned(),
            [] => format!("{} finds nothing to change here.", record.pass.title),
            [only] if only.reason.chars().count() <= MAX_PASS_SENTENCE_CHARS => only.reason.clone(),
            [_] => format!("{}.", summary(&record.changes[0])),
            _ => format!("{}: {}.", summary(&record.changes[0]), count(changes.len(), "change")),
        };
        TidyPass {
            name: record.pass.name.to_owned(),
            title: record.pass.title.to_owned(),
            sentence,
            optional: true,
            skipped: record.skipped,
            before: shown(&record.before),
            after: shown(&record.after),
            changes,
        }
    }

    fn reason(&self, change: &Change, spec: &Spec) -> String {
        let case = spec.cases.iter().find(|case| case.paths.iter().any(|path| change.paths.contains(path)));
        let frame = case.map_or(&Frame::Everything, |case| &case.rest.frame);
        let show = |terms: &[Term], part: Part| {
            let text = |&term: &Term| {
                if part == Part::Outcome { self.in_post(term, frame) } else { self.in_pre(term) }
            };
            list(terms.iter().map(|term| long_code(&prose::clipped(&text(term), MAX_EXPLAINED_CLAUSE_CHARS))))
        };
        let [before, after, because] =
            [&change.before, &change.after, &change.because].map(|terms| show(terms, change.part));
        let (paths, number) = (prose::paths(&change.paths), change.before.len());
        let (says, follows) = (agreeing(number, "says", "say"), agreeing(number, "follows", "follow"));
        let (goes, becomes) = (agreeing(number, "it goes", "they go"), agreeing(number, "becomes", "become"));
        let grounds = if because.is_empty() { "its precondition".to_owned() } else { because };
        let result = if after.is_empty() { "`true`".to_owned() } else { after };
        let sentence = match change.reason {
            Reason::Settled | Reason::Implied if change.because.is_empty() && change.after.is_empty() => {
                format!("{before} always {} here, so {goes}", agreeing(number, "holds", "hold"))
            }
            Reason::Settled | Reason::Implied if change.because.is_empty() => {
                format!("{before} {} to {result}", agreeing(number, "simplifies", "simplify"))
            }
            Reason::Tautology => "a clause that is just `true` says nothing, so it goes".to_owned(),
            Reason::Contradiction => format!("the case of {paths} goes, since {grounds} cannot hold"),
            Reason::Duplicate if number == 0 => "a location is listed twice, and once is enough".to_owned(),
            Reason::Duplicate => format!("{before} is said twice, and once is enough"),
            Reason::Dead => format!("no input meets {grounds}, so the case of {paths} goes"),
            Reason::Settled => format!("given {grounds}, {before} {becomes} {result}"),
            Reason::Offset => format!("nothing overflows here, so {before} {says} the same as {result}"),
            Reason::Unchanged => format!("{before} {says} no more than the frame does, so {goes}"),
            Reason::Covered => "a part of the frame is empty or lies within another, so it goes".to_owned(),
            Reason::Common => format!("what every alternative says is said once: {result}"),
            Reason::Extreme => format!("a least or greatest value is a bound that is reached: {result}"),
            Reason::Folded => {
                format!(
                    "{paths} differ only in a boolean result, so one case says {}",
                    show(&change.after, Part::Outcome)
                )
            }
            Reason::Joined => {
                format!("{paths} have the same outcome, so they share one case, which requires {result}")
            }
            Reason::Absorbed => {
                format!("one outcome is right for {paths}, so they share one case, which requires {result}")
            }
            Reason::Merged => format!("{paths} promise mostly the same, so they share one case"),
            Reason::Positive => format!("{before} {says} the same as {result}, which is easier to read"),
            Reason::Implied if change.after.is_empty() => {
                format!("{before} {follows} from {grounds}, so {goes}")
            }
            Reason::Implied => format!("given {grounds}, {before} {becomes} {result}"),
            Reason::Range if change.part == Part::Frame => summary(change).to_owned(),
            Reason::Range => {
                format!("{before} {becomes} {result}, the usual way to write the bounds of a value")
            }
            Reason::Grouped if change.part == Part::Outcome => {
                format!("{before} belong together, and become {result}")
            }
            Reason::Grouped => format!("{before} {becomes} {result}, so that cases can share whole clauses"),
            Reason::Named => {
                format!("{before} is used several times, so the contract will name it with `old`")
            }
        };
        format!("{}.", capitalized(&sentence))
    }
}

/// What a pass does, in general.
fn summary(change: &Change) -> &'static str {
    match change.reason {
        Reason::Tautology => "A clause that is just `true` says nothing, so it goes",
        Reason::Contradiction | Reason::Dead => "A case that no input meets says nothing, so it goes",
        Reason::Duplicate => "What is said twice is said once",
        Reason::Settled => "A condition that the other clauses decide is replaced by its value",
        Reason::Offset => "A constant moves across a comparison, where no overflow makes a difference",
        Reason::Unchanged | Reason::Covered => "What the frame already says is not said again",
        Reason::Common => "What every alternative of an `||` says is said once",
        Reason::Extreme => "A least or greatest value is described as a bound that is reached",
        Reason::Folded => "Cases that differ only in a boolean result become one, whose result is the test",
        Reason::Joined | Reason::Absorbed => "Cases with one outcome become one case, for the inputs of both",
        Reason::Merged => "Cases that promise mostly the same become one, and what differs is an implication",
        Reason::Positive => "Each negation moves inwards, so that the clause says what does hold",
        Reason::Implied => "A clause that follows from the others adds nothing, so it goes",
        Reason::Range if change.part == Part::Frame => "Elements in a row become one range of the frame",
        Reason::Range => "Comparisons of one value are written as a range",
        Reason::Grouped => "Conditions are regrouped, so that cases can share whole clauses",
        Reason::Named => "A long term that is repeated will get a name, with `old`",
    }
}

fn paths_joined(case: &Case) -> Option<TidyChange> {
    let paths = prose::paths(&case.paths);
    (case.paths.len() > 1).then(|| {
        change(
            &case.paths,
            format!("A caller cannot tell {paths} apart by the inputs, so they become one case."),
        )
    })
}

fn all_paths(count: usize) -> Vec<PathId> {
    (0..count as u32).map(PathId).collect()
}

fn change(paths: &[PathId], reason: String) -> TidyChange {
    TidyChange { paths: paths.iter().map(|path| path.0).collect(), reason }
}

/// The same change to several cases is listed once.
fn combined(changes: Vec<TidyChange>) -> Vec<TidyChange> {
    let mut told: Vec<TidyChange> = Vec::new();
    for change in changes {
        match told.iter_mut().find(|other| other.reason == change.reason) {
            Some(other) => other.paths.extend(change.paths),
            None => told.push(change),
        }
    }
    if told.len() > MAX_SHOWN_CHANGES_PER_PASS {
        let more = told.split_off(MAX_SHOWN_CHANGES_PER_PASS - 1);
        let paths = more.into_iter().flat_map(|change| change.paths).collect();
        told.push(TidyChange { paths, reason: "There are more changes of the same kind.".to_owned() });
    }
    for change in &mut told {
        change.paths.sort_unstable();
        change.paths.dedup();
    }
    told
}
