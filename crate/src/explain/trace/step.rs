//! The words for each kind of step: its label, its sentence and its rule.

use super::{rule, words};
use crate::explain::Narrator;
use crate::explain::model::{StepKind, StoreEntry, TraceNode};
use crate::explain::names::callee_name;
use crate::limits::explaining::MAX_EXCEPTION_LABEL_CHARS;
use crate::logic::{Op, Term};
use crate::prose::{agreeing, bracketed, capitalized, code, count, list, long_code};
use crate::sp::condition::ConditionId;
use crate::sp::trace::{Event, Fork, Knowledge, Node, Variable};
use crate::types::{MethodId, Ty};

impl Narrator<'_, '_> {
    /// `store` is the store after the step.
    pub(super) fn step(&mut self, node: &Node, store: &[StoreEntry]) -> TraceNode {
        match node.event {
            Event::Entry => self.entry(store),
            Event::Assign(variable, version) => self.assignment(node, variable, version, store),
            Event::Allocate(object) => self.allocation(node, object),
            Event::Branch { condition, fork, holds } => self.branch(node, condition, fork, holds),
            Event::Dead { condition, fork, holds } => self.dead_branch(node, condition, fork, holds),
            Event::Join(ref versions) => self.join(node, versions),
            Event::Call { method, by, result } => self.call(node, method, by, result, store),
            Event::Throw(exception) => self.throw(node, exception),
            Event::Catch(exception) => self.catch(node, exception),
            Event::Return(value) => self.return_with(node, value),
            Event::LoopEntry(ref invariants) => self.loop_entry(node, invariants),
            Event::LoopIteration(ref invariants) => self.loop_iteration(node, invariants, store),
            Event::LoopRepeat => self.loop_repeat(node),
            Event::LoopExit(ref invariants) => self.loop_exit(node, invariants, store),
        }
    }

    fn entry(&self, store: &[StoreEntry]) -> TraceNode {
        let stated = || self.execution.given.iter().filter(|&&clause| clause != Term::TRUE);
        let given: Vec<String> = stated().map(|&clause| self.passive(clause)).collect();
        let invariants = stated().filter(|clause| self.execution.presumed.contains(clause)).count();
        let whence = match invariants {
            0 => "your precondition",
            _ if invariants == given.len() => "your class invariant",
            _ => "your class invariant and precondition",
        };
        let given = if given.is_empty() { "true".to_owned() } else { given.join(" ∧ ") };
        let start = match given.as_str() {
            "true" => "SP starts from `true`, since nothing is required".to_owned(),
            _ => format!("SP starts from {whence} {}", code(&given)),
        };
        let sentence = match store.iter().find(|entry| entry.name != entry.value) {
            Some(entry) => {
                format!(
                    "{start}; {} stands for the value of {} on entry.",
                    code(&entry.value),
                    code(&entry.name)
                )
            }
            None => format!("{start}."),
        };
        let rule = rule("Entry", "P = the method's precondition", format!("P = {given}"));
        words(StepKind::Entry, self.execution.program.signature(self.execution.id), sentence, rule)
    }

    /// `c₁ = a₀`.
    pub(super) fn definition(&self, version: Term) -> String {
        let value = self.passive(self.execution.terms.arg(version, 0));
        format!("{} = {}", self.passive(version), bracketed(&value, &["?", "==", "!=", "&&", "||"]))
    }

    fn assignment(
        &mut self,
        node: &Node,
        variable: Variable,
        version: Term,
        store: &[StoreEntry],
    ) -> TraceNode {
        let (name, definition) = (self.names.variable(self.execution, variable), self.definition(version));
        let (written, value) = (self.passive(self.execution.terms.arg(version, 0)), self.value(version));
        let source = match self.source(node.span) {
            // A for-each loop assigns its variable in its header.
            _ if super::is_loop_header(self.execution, node.span) => format!("{name} = {written}"),
            source => without_type(&source, &name),
        };
        let filled = format!("sp({source}, P) = P ∧ {definition}");
        let which = if written == value { String::new() } else { format!(", which is {}", code(&value)) };
        let (kind, rule, sentence) = match variable {
            Variable::Local(_) => (
                StepKind::Assign,
                rule("Assignment", "sp(V = E, P) = P ∧ V′ = E", filled),
                format!(
                    "The assignment makes a new version of {}: {}{which}.",
                    code(&name),
                    code(&definition)
                ),
            ),
            Variable::Place(_) => (
                StepKind::Write,
                rule("Write", "sp(L = E, P) = P ∧ L′ = E, and L joins the frame", filled),
                format!("The write makes a new version of {}: {}{which}.", code(&name), code(&definition)),
            ),
        };
        let aliases = store.iter().filter(|entry| entry.changed && entry.name != name);
        let aliases = list(aliases.map(|entry| code(&entry.name)));
        let is_aliased = matches!(variable, Variable::Place(_)) && !aliases.is_empty();
        let note = is_aliased.then(|| {
            format!("{} may be the same location as {aliases}, so the store allows for both.", code(&name))
        });
        TraceNode { passive: vec![definition], note, ..words(kind, source, sentence, rule) }
    }

    fn allocation(&self, node: &Node, object: Term) -> TraceNode {
        let (source, name) = (self.source(node.span), self.passive(object));
        let what = match self.execution.terms.args(object) {
            &[length] => format!("an array of length {}", code(&self.value(length))),
            _ => "an object".to_owned(),
        };
        let sentence =
            format!("This makes {what}, here called {}, that differs from all existing ones.", code(&name));
        let filled = format!("sp({source}, P) = P ∧ fresh({name})");
        words(StepKind::Allocate, source, sentence, rule("Allocation", "sp(new T, P) = P ∧ fresh(o)", filled))
    }

    fn join(&self, node: &Node, versions: &[Term]) -> TraceNode {
        let passive: Vec<String> = versions.iter().map(|&version| self.definition(version)).collect();
        let why = match (node.state.region, self.execution.mode.merge) {
            (_, true) => "since the method has too many to follow one by one",
            (Some(_), _) => "since a caller cannot tell them apart",
            (None, _) => "to go on as one",
        };
        let merged = match list(versions.iter().map(|&version| code(&self.passive(version)))) {
            names if names.is_empty() => names,
            names => format!("; {names} {} on the way taken", agreeing(versions.len(), "depends", "depend")),
        };
        let sentence = format!("Here {} merge, {why}{merged}.", count(node.parents.len(), "path"));
        let filled = [&["P₁ ∨ P₂ = P".to_owned()], &passive[..]].concat().join(" ∧ ");
        let rule = rule("Join", "(P ∧ B ∧ V = X) ∨ (P ∧ ¬B ∧ V = Y) = P ∧ V′ = (B ? X : Y)", filled);
        TraceNode { passive, ..words(StepKind::Join, "join".to_owned(), sentence, rule) }
    }

    fn call(
        &self,
        node: &Node,
        method: Option<MethodId>,
        by: Knowledge,
        result: Option<Term>,
        store: &[StoreEntry],
    ) -> TraceNode {
        let (source, callee) = (self.source(node.span), callee_name(self.execution, method, node.span));
        let callee = code(if callee == "unknown" { &source } else { &callee });
        let known = match by {
            Knowledge::Inferred => format!("the contract inferred for {callee}"),
            Knowledge::Stated => format!("your contract for {callee}"),
            Knowledge::Library => format!("what is known of the JDK's {callee}"),
            Knowledge::Recursion => format!("what is assumed, by induction, of {callee} itself"),
            Knowledge::Nothing => return self.unknown_call(node, source, &callee),
        };
        let mut effects: Vec<String> =
            result.iter().map(|&value| format!("result = {}", self.value(value))).collect();
        let writes = store.iter().filter(|entry| entry.changed);
        effects.extend(writes.map(|entry| format!("{} = {}", entry.name, entry.value)));
        let gives = match (result, effects.first()) {
            (Some(value), _) => format!(", which gives {}", code(&self.value(value))),
            (None, Some(effect)) => format!(", which gives {}", code(effect)),
            (None, None) => String::new(),
        };
        effects.extend(self.added_conjuncts(node).into_iter().map(|fact| self.passive(fact)));
        let filled = [&[format!("sp({source}, P) = P")], &effects[..]].concat().join(" ∧ ");
        let rule = rule("Call", "sp(m(E), P) = P ∧ post(m), with E for the parameters of m", filled);
        let note = self.cause_at(node).or_else(|| {
            let facts = list(effects.iter().map(|effect| long_code(effect)));
            (!effects.is_empty()).then(|| format!("After the call, {facts}."))
        });
        let is_constructor =
            method.is_some_and(|method| self.execution.program.method(method).is_constructor);
        let subject = if is_constructor { "The call of the constructor" } else { "The call" };
        let sentence = format!("{subject} is replaced by {known}{gives}.");
        TraceNode { note, ..words(StepKind::Call, source, sentence, rule) }
    }

    fn unknown_call(&self, node: &Node, source: String, callee: &str) -> TraceNode {
        let sentence = format!(
            "Nothing can be assumed of {callee}, so SP forgets every field and element that it can reach."
        );
        let filled = format!("sp({source}, P) = P, in a heap of which nothing is known");
        let rule =
            rule("Unknown call", "sp(m(E), P) = P, with any heap, any result or any exception", filled);
        let marks = "Locals and final fields keep their values. A read of the changed heap is marked `′`.";
        let note = self.cause_at(node).map_or(marks.to_owned(), |cause| format!("{cause} {marks}"));
        TraceNode { note: Some(note), ..words(StepKind::Call, source, sentence, rule) }
    }

    /// Why the contract says less on account of this step.
    pub(super) fn cause_at(&self, node: &Node) -> Option<String> {
        let cause = self.execution.causes.iter().find(|cause| cause.span == node.span)?;
        Some(format!("{}.", capitalized(&cause.message)))
    }

    /// What the path condition has beyond that of the step before.
    pub(super) fn added_conjuncts(&self, node: &Node) -> Vec<Term> {
        let before = self.parent(node).map_or(ConditionId::TRUE, |parent| parent.state.condition);
        self.execution.conditions.since(before, node.state.condition).iter().map(|part| part.term).collect()
    }

    pub(super) fn parent(&self, node: &Node) -> Option<&Node> {
        node.parents.first().map(|parent| &self.execution.trace.nodes[parent.0 as usize])
    }

    fn throw(&self, node: &Node, exception: Term) -> TraceNode {
        let class = self.class_thrown(exception);
        let is_unknown = matches!(self.execution.terms.op(exception), Op::Hidden(_));
        let what = if is_unknown { "an exception of unknown class".to_owned() } else { code(&class) };
        let who = match self.parent(node).map(|parent| &parent.event) {
            _ if self.source(node.span).starts_with("throw") => "The method",
            Some(Event::Call { .. } | Event::Branch { fork: Fork::Outcome, .. }) => "The call",
            _ => "The JVM",
        };
        let then = match self.path_ending_at(node) {
            Some(number) => format!("nothing catches it, so path {number} ends here"),
            None => "the rest of the block is skipped".to_owned(),
        };
        let filled = format!("sp(throw {}, P) = P ∧ thrown({class})", self.passive(exception));
        let rule = rule("Throw", "sp(throw E, P) = P ∧ thrown(E), up to a catch that takes E", filled);
        let label = format!(
            "throw {}",
            class
                .strip_suffix("Exception")
                .filter(|_| class.len() > MAX_EXCEPTION_LABEL_CHARS)
                .unwrap_or(&class)
        );
        let sentence = if self.source(node.span).starts_with("assert") {
            format!("The JVM throws {what} here, provided that assertions are enabled.")
        } else {
            format!("{who} throws {what}, and {then}.")
        };
        words(StepKind::Throw, label, sentence, rule)
    }

    fn catch(&self, node: &Node, exception: Term) -> TraceNode {
        let (source, class) = (self.source(node.span), self.class_thrown(exception));
        let sentence =
            "The handler takes the exception, so the path goes on with what was written so far.".to_owned();
        let filled = format!("sp({source} S, P ∧ thrown({class})) = sp(S, P)");
        let rule = rule("Catch", "sp(catch (T e) S, P ∧ thrown(T)) = sp(S, P)", filled);
        words(StepKind::Catch, source, sentence, rule)
    }

    fn return_with(&self, node: &Node, value: Option<Term>) -> TraceNode {
        let is_written = self.source(node.span).starts_with("return");
        let source = if is_written { self.source(node.span) } else { "end".to_owned() };
        let number = self.path_ending_at(node);
        let Some(value) = value.filter(|_| self.execution.method.returns != Ty::VOID) else {
            let how = if is_written { "returns" } else { "reaches the end of the body" };
            let sentence = match number {
                Some(number) => {
                    format!("Path {number} {how}, so its store is what the caller sees afterwards.")
                }
                None => "The path is about to return, but first the `try` around it cleans up.".to_owned(),
            };
            let rule = rule("Return", "sp(return, P) = P, and the path ends", "sp(return, P) = P".to_owned());
            return words(StepKind::Return, source, sentence, rule);
        };
        let (written, plain) = (self.passive(value), self.value(value));
        let which = if written == plain { String::new() } else { format!(", which is {}", code(&plain)) };
        let sentence = match number {
            Some(number) => format!("Path {number} ends by returning {}{which}.", code(&written)),
            None => format!(
                "The path is about to return {}, but first the `try` around it cleans up.",
                code(&written)
            ),
        };
        let passive = format!("\\result = {written}");
        let filled = format!("sp({source}, P) = P ∧ {passive}");
        let rule = rule("Return", "sp(return E, P) = P ∧ \\result = E, and the path ends", filled);
        TraceNode { passive: vec![passive], ..words(StepKind::Return, source, sentence, rule) }
    }

    /// The number of the path whose last step this is, from 1.
    pub(super) fn path_ending_at(&self, node: &Node) -> Option<usize> {
        self.execution.paths.iter().position(|path| path.state.node == node.state.node).map(|index| index + 1)
    }
}

/// `c = a` for `int c = a`.
fn without_type(source: &str, name: &str) -> String {
    let declared = source.split_once('=').filter(|(left, _)| left.trim_end().ends_with(&format!(" {name}")));
    declared.map_or(source.to_owned(), |(_, value)| format!("{name} ={value}"))
}
