//! The words for the loop rule: entry, one arbitrary iteration, and exit.

use rustc_hash::FxHashSet;

use super::{rule, words};
use crate::explain::Narrator;
use crate::explain::model::{AppliedRule, ShownInvariant, StepKind, StoreEntry, TraceNode};
use crate::java::ast::{Stmt, StmtKind};
use crate::java::walk::{self, descendants};
use crate::java::walk::{loop_clauses, loops};
use crate::limits::explaining::{MAX_MENTIONED_LOOP_VALUES, MIN_UNMENTIONED_LOOP_VALUE_CHARS};
use crate::logic::{Effort, Has};
use crate::print::Labels;
use crate::prose::{bracketed, code, count, list, long_code};
use crate::sp::Execution;
use crate::sp::loops::{Invariant, Source};
use crate::sp::trace::{Event, Node};
use crate::types::Ty;

const LOOP_RULE: &str = "sp(while (B) S, P) = I ∧ ¬B, if P ⇒ I and sp(S, I ∧ B) ⇒ I";

impl Narrator<'_, '_> {
    pub(super) fn loop_entry(&mut self, node: &Node, invariants: &[Invariant]) -> TraceNode {
        let step = self.loop_step(node, StepKind::LoopEntry, "loop entry", String::new(), invariants);
        let number = formulas(&step).count();
        let is_assumed = invariants.iter().any(|invariant| matches!(invariant.source, Source::Assumed(_)));
        let sentence = match (number, is_assumed) {
            (0, _) => "The loop is reached. No invariant was found for it, so `I` is just `true`.".to_owned(),
            (_, true) => {
                format!("The loop is reached, with {} that must hold here.", count(number, "invariant"))
            }
            (1, false) => {
                "The loop is reached, and its invariant holds before the first iteration.".to_owned()
            }
            (_, false) => {
                format!("The loop is reached, and its {number} invariants hold before the first iteration.")
            }
        };

        let stated =
            loops(self.execution.method).filter(|code| code.header == node.span).flat_map(loop_clauses);
        let wrong = stated.filter(|&span| self.execution.faults.iter().any(|fault| fault.span == span));
        let wrong = list(wrong.map(|span| long_code(&self.source(span))));
        let note = (!wrong.is_empty()).then(|| format!("Refuted, and so not used: {wrong}."));
        let filled = format!("P ⇒ {}", conjunction(&step));
        TraceNode { sentence, note, rule: loop_rule("entry", filled), ..step }
    }

    pub(super) fn loop_iteration(
        &mut self,
        node: &Node,
        invariants: &[Invariant],
        store: &[StoreEntry],
    ) -> TraceNode {
        let written = list(store.iter().filter(|entry| entry.changed).map(|entry| code(&entry.name)));
        let sentence = match written.as_str() {
            "" => {
                "One arbitrary iteration stands for all: it starts from any state that meets the invariants."
                    .to_owned()
            }
            _ => format!(
                "One arbitrary iteration stands for all: of {written} it knows only what the invariants say."
            ),
        };
        let step = self.loop_step(node, StepKind::LoopIteration, "any iteration", sentence, invariants);
        let forgotten = (!written.is_empty())
            .then(|| format!("The loop writes {written}, so the values from before the loop are forgotten."));
        let note = forgotten.into_iter().chain(self.count_explained(node)).reduce(|a, b| format!("{a} {b}"));
        let filled = format!("sp(S, {} ∧ B) ⇒ I", conjunction(&step));
        TraceNode { note, rule: loop_rule("one iteration", filled), ..step }
    }

    pub(super) fn loop_repeat(&mut self, node: &Node) -> TraceNode {
        let begun = self.execution.trace.nodes[..node.state.node.0 as usize].iter().rev();
        let invariants = (begun.filter(|other| other.span == node.span))
            .find_map(
                |other| if let Event::LoopIteration(all) = &other.event { Some(all.clone()) } else { None },
            )
            .unwrap_or_default();
        let sentence = if !invariants.iter().any(|invariant| self.is_condition(invariant)) {
            "The iteration is back at the test, in a state that the arbitrary iteration already covers."
        } else if invariants.iter().any(|invariant| matches!(invariant.source, Source::Assumed(_))) {
            "The iteration is back at the test, where the invariants are taken to hold again."
        } else {
            "The iteration is back at the test and the invariants hold again, so by induction they always do."
        };
        let step = self.loop_step(
            node,
            StepKind::LoopIteration,
            "invariants kept",
            sentence.to_owned(),
            &invariants,
        );
        let filled = format!("sp(S, I ∧ B) ⇒ {}", conjunction(&step));
        TraceNode { rule: loop_rule("one iteration", filled), ..step }
    }

    pub(super) fn loop_exit(
        &mut self,
        node: &Node,
        invariants: &[Invariant],
        store: &[StoreEntry],
    ) -> TraceNode {
        let changed = store
            .iter()
            .filter(|entry| entry.changed && entry.value.chars().count() < MIN_UNMENTIONED_LOOP_VALUE_CHARS);
        let values: Vec<String> =
            changed.map(|entry| code(&format!("{} = {}", entry.name, entry.value))).collect();
        let sentence = match &values[..] {
            _ if node.state.region.is_some() => {
                "After the loop, all that is known of what it wrote is the invariants and the way it was left.".to_owned()
            }
            [] => "The invariants give the state in which the loop is left.".to_owned(),
            _ => format!("The invariants give the state in which the loop is left: {}.", list(values.into_iter().take(MAX_MENTIONED_LOOP_VALUES))),
        };
        let step = self.loop_step(node, StepKind::LoopExit, "loop exit", sentence, invariants);
        let way_out = if self.can_jump_out(node) { "(¬B, or S jumps out)" } else { "¬B" };
        let filled = format!("sp({} S, P) = {} ∧ {way_out}", self.source(node.span), conjunction(&step));
        let versions = self.execution.trace.defined_at(node).into_iter();
        let passive = versions.map(|version| self.definition(version)).collect();
        TraceNode { note: self.cause_at(node), passive, rule: loop_rule("exit", filled), ..step }
    }

    /// Where a loop is left at the first or last index that passes a test, that index gets a short name.
    /// Gives the definitions.
    pub(super) fn searches(&mut self, exit: &Node) -> Vec<String> {
        let roots = [self.added_conjuncts(exit), self.execution.trace.defined_at(exit)].concat();
        let searches = self.names.abbreviate(&self.execution.terms, &roots);
        if !searches.is_empty() {
            self.printed.get_mut().clear();
        }
        searches
            .into_iter()
            .map(|search| format!("{} = {}", self.passive(search), self.in_full(search)))
            .collect()
    }

    /// Whether the loop of this step has a `break`, a `return` or a `throw` in it.
    fn can_jump_out(&self, node: &Node) -> bool {
        let bodies =
            loops(self.execution.method).filter(|code| code.header == node.span).map(|code| &code.body);
        descendants(bodies.map(walk::Node::Stmt)).any(|part| {
            matches!(
                part,
                walk::Node::Stmt(Stmt {
                    kind: StmtKind::Break(_) | StmtKind::Return(_) | StmtKind::Throw(_),
                    ..
                })
            )
        })
    }

    /// Says what the name of the number of iterations means, if this step brings it in.
    fn count_explained(&self, node: &Node) -> Option<String> {
        let terms = &self.execution.terms;
        let unknowns = terms.subterms(&self.added_conjuncts(node), |term| terms.has(term, Has::HIDDEN));
        let names = unknowns.into_iter().filter(|&term| !self.execution.trace.unknowns.contains_key(&term));
        let name = names.filter_map(|term| self.names.term(term)).find(|name| name.starts_with("count"))?;
        Some(format!("{} is the number of iterations so far.", code(&name)))
    }

    /// Whether it is an invariant, and not a `decreases` clause.
    fn is_condition(&self, invariant: &Invariant) -> bool {
        self.execution.terms.ty(invariant.term) == Ty::BOOLEAN
    }

    /// A guess that follows from another one is not worth reading.
    fn without_weaker_guesses(&mut self, all: &[Invariant]) -> Vec<Invariant> {
        let (Execution { terms, solver, .. }, mut kept) = (&mut *self.execution, all.to_vec());
        for guess in all.iter().filter(|invariant| invariant.source == Source::Candidate) {
            let mut others =
                kept.iter().filter(|other| other.source == Source::Candidate && other.term != guess.term);
            if others.any(|other| solver.proves(terms, &[other.term], guess.term, Effort::Quick)) {
                kept.retain(|other| other.term != guess.term || other.source != Source::Candidate);
            }
        }
        kept
    }

    fn loop_step(
        &mut self,
        node: &Node,
        kind: StepKind,
        label: &str,
        sentence: String,
        all: &[Invariant],
    ) -> TraceNode {
        let mut invariants: Vec<ShownInvariant> =
            self.without_weaker_guesses(all).into_iter().map(|one| self.invariant(node, one)).collect();
        invariants.sort_by_key(|shown| {
            (!shown.text.starts_with("loop_invariant"), !shown.origin.starts_with("given"))
        });
        // What the user gave may have been inferred as well.
        let mut seen = FxHashSet::default();
        invariants.retain(|shown| seen.insert(shown.text.replace(['₀', ' '], "")));
        TraceNode { invariants, ..words(kind, label.to_owned(), sentence, AppliedRule::default()) }
    }

    fn invariant(&mut self, node: &Node, Invariant { term, source }: Invariant) -> ShownInvariant {
        let keyword =
            if self.execution.terms.ty(term) == Ty::BOOLEAN { "loop_invariant" } else { "decreases" };
        let formula = if let Source::Proved(span) | Source::Assumed(span) = source {
            let clause = self.source(span);
            clause.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '_').trim().to_owned()
        } else {
            self.names.meet(self.execution, &[term], node);
            self.passive(term)
        };
        ShownInvariant { text: format!("{keyword} {formula}"), origin: self.origin(source) }
    }

    fn origin(&mut self, source: Source) -> String {
        let mut of =
            |variable, what: &str| format!("{} {what}", code(&self.names.variable(self.execution, variable)));
        let why = match source {
            Source::Proved(span) => {
                return format!("given on line {}, and proved", self.lines.line(span.start));
            }
            Source::Assumed(span) => {
                return format!(
                    "given on line {}, and neither proved nor refuted",
                    self.lines.line(span.start)
                );
            }
            Source::Counter(variable) => of(variable, "follows the number of iterations in fixed steps"),
            Source::Total(variable) => of(variable, "accumulates one value in each iteration"),
            Source::Extreme(variable) => of(variable, "keeps the least or greatest value so far"),
            Source::Match(variable) => of(variable, "remembers a match among the iterations so far"),
            Source::Range => "the index stays between its first value and its limit".to_owned(),
            Source::Elements => "each iteration writes its own element, and leaves the others".to_owned(),
            Source::NoExit => "no earlier iteration left the loop".to_owned(),
            Source::Flag => "the flag changes only in an iteration that ends the loop".to_owned(),
            Source::Candidate => "a guess that was proved to hold on entry and to be kept".to_owned(),
            Source::Measure => {
                "each iteration makes it smaller and it stays above a bound, so the loop ends".to_owned()
            }
        };
        format!("inferred: {why}")
    }
}

fn formulas(step: &TraceNode) -> impl Iterator<Item = &str> {
    step.invariants.iter().filter_map(|shown| shown.text.strip_prefix("loop_invariant "))
}

/// The invariants of a step as one formula, `I`.
fn conjunction(step: &TraceNode) -> String {
    let formulas: Vec<String> =
        formulas(step).map(|formula| bracketed(formula, &["?", "||", "==>", "<==>"])).collect();
    if formulas.is_empty() { "true".to_owned() } else { formulas.join(" ∧ ") }
}

fn loop_rule(part: &str, filled: String) -> AppliedRule {
    rule(&format!("Loop: {part}"), LOOP_RULE, filled)
}
