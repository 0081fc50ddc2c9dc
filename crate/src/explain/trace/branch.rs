//! The words for the arms of a fork, live and dead.

use super::{is_loop_header, rule, words};
use crate::explain::Narrator;
use crate::explain::model::{AppliedRule, StepKind, TraceNode};
use crate::java::ast::{Loop, LoopKind};
use crate::java::walk::loops;
use crate::limits::explaining::MAX_EXPLAINED_CLAUSE_CHARS;
use crate::logic::{Binder, Op, Term};
use crate::prose::{bracketed, clipped, code, list, long_code};
use crate::sp::trace::{Event, Fork, Node};
use crate::types::{ClassId, Ty};

impl Narrator<'_, '_> {
    pub(super) fn branch(&self, node: &Node, condition: Term, fork: Fork, holds: bool) -> TraceNode {
        let (shown, source) = (code(&self.passive(condition)), code(&self.source(node.span)));
        let is_header =
            matches!(fork, Fork::Loop | Fork::Outcome) && is_loop_header(self.execution, node.span);
        let is_only_arm = self.has_dead_sibling(node) && fork != Fork::Switch;
        let sentence = match (fork, holds) {
            _ if is_only_arm => format!("Every run that gets here has {shown}, so the path does not fork."),
            (Fork::If | Fork::Conditional, true) => {
                format!("The path forks at {source}. Where the test holds, {shown} joins the path condition.")
            }
            (Fork::If | Fork::Conditional, false) => {
                format!("Where the test {source} fails, {shown} joins the path condition.")
            }
            (Fork::ShortCircuit, true) => format!("Where {shown}, the right side of {source} is evaluated."),
            (Fork::ShortCircuit, false) => format!("Where {shown}, the right side of {source} is skipped."),
            (Fork::Switch, _) if !is_label(&self.source(node.span)) => {
                format!("Where {shown}, no label matches, so the `switch` does nothing.")
            }
            (Fork::Switch, true) => format!("The `switch` jumps to {source} where {shown}."),
            (Fork::Switch, false) => format!("Where {shown}, the `switch` passes over {source}."),
            (Fork::Check(class), true) => {
                format!("The JVM checks that {}. The path goes on where {shown}.", self.check_for(class))
            }
            (Fork::Check(class), false) => {
                format!("Where {shown}, the check that {} fails.", self.check_for(class))
            }
            (Fork::Catch, true) => format!("Where {shown}, the exception is one that {source} takes."),
            (Fork::Catch, false) => format!("Where {shown}, the exception goes past {source}."),
            (Fork::Case, true) => format!("One case of the contract for {source} applies where {shown}."),
            (Fork::Case, false) => format!("Where {shown}, the contract for {source} promises nothing."),
            (Fork::Outcome, _) => self.outcome_sentence(node, &shown, holds, is_header),
            (Fork::Loop, true) if self.takes_next_item(node) => {
                format!("Where {shown}, there is another item, so the body runs.")
            }
            (Fork::Loop, false) if self.takes_next_item(node) => {
                format!("Where {shown}, no item is left, so the loop is over.")
            }
            (Fork::Loop, _) if is_header && self.asks_for_early_exit(condition, holds) => {
                let how = if holds {
                    "some iteration leaves the loop early"
                } else {
                    "no iteration leaves the loop early"
                };
                format!(
                    "On this path {how}: {}.",
                    long_code(&clipped(&self.passive(condition), MAX_EXPLAINED_CLAUSE_CHARS))
                )
            }
            (Fork::Loop, _) if is_header => {
                format!(
                    "How the loop runs depends on the state that reaches it, so SP forks. On this path, {shown}."
                )
            }
            (Fork::Loop, true) => format!("Where the loop's test holds, {shown} is known and the body runs."),
            (Fork::Loop, false) => {
                format!("Where the loop's test fails, {shown} is known and the loop is over.")
            }
            (Fork::Assert, _) if self.source(node.span).starts_with("assert") => {
                let state = if holds {
                    "enabled, so the `assert` takes effect"
                } else {
                    "disabled, so it is skipped"
                };
                format!("Where {shown} holds, assertions are {state}.")
            }
            (Fork::Assert, true) => format!("Where {shown}, the assertion holds and the path goes on."),
            (Fork::Assert, false) => format!("Where {shown}, the assertion does not hold."),
            (Fork::Overflow, _) => {
                format!(
                    "Safe arithmetic requires that {source} does not overflow, and leaves other inputs out."
                )
            }
        };
        let label = self.arm_label(node, condition, fork, holds);
        words(StepKind::Branch, label, sentence, self.fork_rule(node, condition, fork, holds))
    }

    /// Whether the fork is the test of a for-each loop, which has only its header to point at.
    fn takes_next_item(&self, node: &Node) -> bool {
        let is_for_each =
            |code: &Loop| matches!(code.kind, LoopKind::EachElement { .. } | LoopKind::EachItem { .. });
        let begins_iteration = |parent: &Node| {
            matches!(parent.event, Event::LoopIteration(_) | Event::Branch { fork: Fork::Outcome, .. })
        };
        self.parent(node).is_some_and(begins_iteration)
            && loops(self.execution.method).any(|code| code.header == node.span && is_for_each(code))
    }

    /// Whether the fork is on an `\exists`, which at a loop's header ranges over its iterations.
    fn asks_for_early_exit(&self, condition: Term, holds: bool) -> bool {
        let terms = &self.execution.terms;
        let question =
            if !holds && terms.op(condition) == Op::Not { terms.arg(condition, 0) } else { condition };
        matches!(terms.op(question), Op::Quantified(Binder::Exists, _)) && holds == (question == condition)
    }

    fn outcome_sentence(&self, node: &Node, shown: &str, holds: bool, is_loop: bool) -> String {
        let source = code(&self.source(node.span));
        match (is_loop, holds, self.path_ending_at(node)) {
            (_, _, Some(number)) => {
                format!("{source} was not shown to end, so path {number} stands for runs that never do.")
            }
            (true, true, _) => {
                format!("The loop may not complete normally, so SP forks. Where {shown} holds, it does.")
            }
            (false, true, _) => {
                format!("It is not known how {source} ends, so SP forks. Where {shown} holds, it goes on.")
            }
            (_, false, _) => format!("Where {shown} holds, {source} ends with an exception."),
        }
    }

    pub(super) fn dead_branch(&mut self, node: &Node, condition: Term, fork: Fork, holds: bool) -> TraceNode {
        let execution = &mut *self.execution;
        let facts = [execution.conditions.terms(node.state.condition), &[condition]].concat();
        let mut clash = execution.solver.core(&mut execution.terms, &facts);
        clash.retain(|&fact| fact != condition);
        let (written, plain) = (self.passive(condition), self.value(condition));
        let (sentence, note) = if clash.is_empty() {
            let values = self.versions_in(condition);
            let since =
                if values.is_empty() { "whatever the input".to_owned() } else { format!("since {values}") };
            let test =
                if written == "false" { self.arm_label(node, condition, fork, holds) } else { written };
            (
                format!("No input takes this arm: {} cannot hold, so SP drops it.", code(&test)),
                format!("{} is false, {since}.", long_code(&test)),
            )
        } else {
            let others =
                |mention: fn(&str) -> String| list(clash.iter().map(|&fact| mention(&self.value(fact))));
            let is_among = |clauses: &[Term], fact: &Term| {
                clauses.iter().any(|&clause| self.execution.terms.conjuncts(clause).contains(fact))
            };
            let is_given = clash.iter().all(|fact| is_among(&self.execution.given, fact));
            let whence = match clash.iter().filter(|fact| is_among(&self.execution.presumed, fact)).count() {
                _ if !is_given => "the path condition already has",
                0 => "your `requires` says",
                invariants if invariants == clash.len() => "your class invariant says",
                _ => "your class invariant and `requires` say",
            };
            (
                format!(
                    "No input takes this arm: {} contradicts {}, so SP drops it.",
                    code(&plain),
                    others(code)
                ),
                format!("The arm needs {}, but {whence} {}.", long_code(&plain), others(long_code)),
            )
        };
        let filled = format!("P ∧ ({}) = false", self.passive(condition));
        let rule = rule("Dead branch", "sp(S, false) = false", filled);
        let label = self.arm_label(node, condition, fork, holds);
        TraceNode { note: Some(note), ..words(StepKind::Dead, label, sentence, rule) }
    }

    /// The values of the versions that a term is written in, as `c₁ = 3`.
    fn versions_in(&self, term: Term) -> String {
        let (terms, mut versions) = (&self.execution.terms, Vec::new());
        terms.subterms(&[term], |part| {
            let is_version = matches!(terms.op(part), Op::Version(_));
            versions.extend(is_version.then_some(part));
            !is_version
        });
        list(
            versions
                .iter()
                .map(|&version| code(&format!("{} = {}", self.passive(version), self.value(version)))),
        )
    }

    /// A dead arm is recorded just before its live one.
    fn has_dead_sibling(&self, node: &Node) -> bool {
        let before = (node.state.node.0 as usize).checked_sub(1).map(|at| &self.execution.trace.nodes[at]);
        before.is_some_and(|other| matches!(other.event, Event::Dead { .. }) && other.span == node.span)
    }

    /// The test as the programmer wrote it, where there is one.
    fn arm_label(&self, node: &Node, condition: Term, fork: Fork, holds: bool) -> String {
        let source = self.source(node.span);
        let is_test = match fork {
            Fork::Loop => !is_loop_header(self.execution, node.span),
            _ => matches!(fork, Fork::If | Fork::Conditional),
        };
        match fork {
            _ if is_test && holds => source,
            _ if is_test => negated(&source),
            Fork::Switch if !is_label(&source) => "no label".to_owned(),
            Fork::Switch if holds => source.trim_end_matches([':', '-', '>', ' ']).to_owned(),
            Fork::Overflow => "no overflow".to_owned(),
            Fork::Loop if self.asks_for_early_exit(condition, holds) => {
                if holds { "leaves early" } else { "runs to its end" }.to_owned()
            }
            Fork::Check(class)
                if class == self.execution.program.known.array_index_out_of_bounds_exception =>
            {
                format!("{source} {}", if holds { "in bounds" } else { "out of bounds" })
            }
            _ => self.passive(condition),
        }
    }

    /// What the JVM makes sure of, when it throws this class otherwise.
    fn check_for(&self, class: ClassId) -> String {
        let program = self.execution.program;
        let what = match program.class(class).name.as_str() {
            "NullPointerException" => "the reference is not null",
            "ArrayIndexOutOfBoundsException" => "the index is within the array",
            "ArithmeticException" => "the divisor is not zero",
            "ClassCastException" => "the object fits the cast",
            "NegativeArraySizeException" => "the length is not negative",
            "ArrayStoreException" => "the array can hold the value",
            _ => return format!("no {} is due", code(&program.display_type(Ty::class(class)))),
        };
        what.to_owned()
    }

    fn fork_rule(&self, node: &Node, condition: Term, fork: Fork, holds: bool) -> AppliedRule {
        let (name, general) = match fork {
            Fork::If => ("If", "sp(if (B) S₁ else S₂, P) = sp(S₁, P ∧ B) ∨ sp(S₂, P ∧ ¬B)"),
            Fork::Conditional => ("Conditional", "sp(B ? E₁ : E₂, P) = sp(E₁, P ∧ B) ∨ sp(E₂, P ∧ ¬B)"),
            Fork::ShortCircuit => ("Short circuit", "A && B = A ? B : false, and A || B = A ? true : B"),
            Fork::Switch => ("Switch", "sp(switch (E) { case Cᵢ: Sᵢ }, P) = ⋁ᵢ sp(Sᵢ; Sᵢ₊₁; …, P ∧ E = Cᵢ)"),
            Fork::Check(_) => ("Run-time check", "sp(check B, P) = (P ∧ B) ∨ sp(throw X, P ∧ ¬B)"),
            Fork::Catch => ("Catch", "a handler for T takes P ∧ e instanceof T, and passes on the rest"),
            Fork::Case => ("Call", "sp(m(E), P) = ⋁ᵢ (P ∧ preᵢ(m) ∧ postᵢ(m))"),
            Fork::Outcome => ("Unknown outcome", "sp(S, P) = (P ∧ completes) ∨ (P ∧ ¬completes)"),
            Fork::Loop => ("Loop test", "sp(while (B) S, P) = sp(S; while (B) S, P ∧ B) ∨ (P ∧ ¬B)"),
            Fork::Assert => ("Assert", "sp(assert B, P) = (P ∧ B) ∨ sp(throw AssertionError, P ∧ ¬B)"),
            Fork::Overflow => ("Safe arithmetic", "sp(E, P) = P ∧ E does not overflow"),
        };
        let (source, shown) = (self.source(node.span), self.passive(condition));
        let (taken, arm) =
            (format!("P ∧ {}", bracketed(&shown, &["?", "||", "==>"])), if holds { "₁" } else { "₂" });
        let (whole, this) = match fork {
            Fork::If => (format!("if ({source}) S₁ else S₂"), format!("sp(S{arm}, {taken})")),
            Fork::Conditional => (format!("{source} ? E₁ : E₂"), format!("sp(E{arm}, {taken})")),
            Fork::Switch => ("switch (…) { … }".to_owned(), format!("({taken})")),
            Fork::Overflow => return rule(name, general, format!("sp({source}, P) = {taken}")),
            _ => (source, format!("({taken})")),
        };
        let arms = if holds { format!("{this} ∨ …") } else { format!("… ∨ {this}") };
        rule(name, general, format!("sp({whole}, P) = {arms}"))
    }
}

fn is_label(source: &str) -> bool {
    source.starts_with("case") || source.starts_with("default")
}

fn negated(test: &str) -> String {
    let is_name =
        |text: &str| text.trim_end_matches("()").chars().all(|c| c.is_alphanumeric() || "_.".contains(c));
    match test.strip_prefix('!') {
        Some(name) if is_name(name) => name.to_owned(),
        _ if is_name(test) => format!("!{test}"),
        _ => format!("!({test})"),
    }
}
