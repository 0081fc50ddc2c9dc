//! The execution tree, in the order in which a student reads it.

mod branch;
mod loops;
mod step;
mod store;

use rustc_hash::FxHashMap;

use super::Narrator;
use super::model::{AppliedRule, NodeIndex, StepKind, Trace, TraceNode, TracePath};
use super::scopes::Scopes;
use crate::limits::explaining::{MAX_PATH_RESULT_CHARS, MAX_SHOWN_TRACE_STEPS, MAX_STEP_LABEL_CHARS};
use crate::logic::Term;
use crate::prose::{clipped, count, long_code};
use crate::source::Span;
use crate::sp::trace::{Event, Node};
use crate::sp::{Execution, Exit, Path};
use crate::spec::{PathId, Spec};

/// The recorded nodes that are worth showing: one path to its end, then the next. A join waits for all
/// its arms.
pub fn order(execution: &Execution<'_>) -> Vec<usize> {
    let nodes = &execution.trace.nodes;
    let is_shown = leading_somewhere(execution);
    let mut children = vec![Vec::new(); nodes.len()];
    for (at, node) in nodes.iter().enumerate().filter(|&(at, _)| is_shown[at]) {
        node.parents.iter().for_each(|parent| children[parent.0 as usize].push(at));
    }
    let mut waiting: Vec<usize> = nodes.iter().map(|node| node.parents.len()).collect();
    let (mut order, mut pending) = (Vec::new(), Vec::from_iter((!nodes.is_empty()).then_some(0)));
    while let Some(at) = pending.pop() {
        order.push(at);
        for &child in children[at].iter().rev() {
            waiting[child] -= 1;
            pending.extend((waiting[child] == 0).then_some(child));
        }
    }
    order
}

/// Which nodes lead to the end of a path or of an arbitrary iteration, or are a dead arm of one that does.
/// The others are ways out of an arbitrary iteration, which the loop's exit shows again.
fn leading_somewhere(execution: &Execution<'_>) -> Vec<bool> {
    let nodes = &execution.trace.nodes;
    let mut leads: Vec<bool> =
        nodes.iter().map(|node| matches!(node.event, Event::Entry | Event::LoopRepeat)).collect();
    execution.paths.iter().for_each(|path| leads[path.state.node.0 as usize] = true);
    for (at, node) in nodes.iter().enumerate().rev() {
        if leads[at] {
            node.parents.iter().for_each(|parent| leads[parent.0 as usize] = true);
        }
    }
    for (at, node) in nodes.iter().enumerate() {
        if matches!(node.event, Event::Dead { .. }) {
            leads[at] = node.parents.iter().all(|parent| leads[parent.0 as usize]);
        }
    }
    leads
}

pub fn is_loop_header(execution: &Execution<'_>, span: Span) -> bool {
    crate::java::walk::loops(execution.method).any(|code| code.header == span)
}

/// The words of one step.
fn words(kind: StepKind, label: String, sentence: String, rule: AppliedRule) -> TraceNode {
    TraceNode { kind, label: clipped(&label, MAX_STEP_LABEL_CHARS), sentence, rule, ..TraceNode::default() }
}

fn rule(name: &str, general: &str, filled: String) -> AppliedRule {
    AppliedRule { name: name.to_owned(), general: general.to_owned(), filled }
}

impl Narrator<'_, '_> {
    pub(super) fn trace(&mut self, order: &[usize], spec: &Spec) -> Trace {
        let shown = &order[..order.len().min(MAX_SHOWN_TRACE_STEPS)];
        let indices: FxHashMap<usize, NodeIndex> = shown.iter().copied().zip(0..).collect();
        let (scopes, is_shown) =
            (Scopes::of(self.execution.context, self.execution.method), leading_somewhere(self.execution));
        let mut nodes: Vec<TraceNode> = Vec::new();
        for &at in shown {
            let node = self.execution.trace.nodes[at].clone();
            let parents: Vec<NodeIndex> =
                node.parents.iter().map(|parent| indices[&(parent.0 as usize)]).collect();
            let searches =
                if let Event::LoopExit(_) = node.event { self.searches(&node) } else { Vec::new() };
            let before: Vec<&TraceNode> = parents.iter().map(|&parent| &nodes[parent as usize]).collect();
            let (store, condition) = (self.store(&node, &scopes, &before), self.condition(&node, &before));
            let mut step = self.step(&node, &store);
            step.passive.splice(..0, searches);
            step.note =
                step.note.or_else(|| self.arm_left_out(at, &is_shown)).or_else(|| self.late_end(&node));
            nodes.push(TraceNode { parents, range: self.lines.range(node.span), store, condition, ..step });
        }
        let path = |(index, path): (u32, &Path)| TracePath {
            leaf: indices.get(&(path.state.node.0 as usize)).copied(),
            outcome: self.outcome(path.exit),
            case: spec.cases.iter().position(|case| case.paths.contains(&PathId(index))).map(|at| at as u32),
        };
        let truncated = (order.len() > shown.len()).then(|| {
            let all = count(order.len(), "step");
            format!(
                "The trace has {all}, and the first {MAX_SHOWN_TRACE_STEPS} are shown. The contract covers them all."
            )
        });
        Trace { nodes, paths: (0..).zip(&self.execution.paths).map(path).collect(), truncated }
    }

    /// Why the other arm of a fork is not drawn, if it is not. The two arms are recorded one after the other.
    fn arm_left_out(&self, at: usize, is_shown: &[bool]) -> Option<String> {
        let nodes = &self.execution.trace.nodes;
        let Event::Branch { holds, .. } = nodes[at].event else { return None };
        let other = if holds { at + 1 } else { at - 1 };
        let is_arm = |node: &Node| node.parents == nodes[at].parents && node.span == nodes[at].span;
        let why = if self.origins.is_on_a_path(at) {
            "The other arm is not drawn, since it turns out that no run takes it."
        } else {
            "The other arm is not drawn here: no run on it comes back to the test, so it belongs to the exit."
        };
        (nodes.get(other).is_some_and(is_arm) && !is_shown[other]).then(|| why.to_owned())
    }

    /// Says that a path ends at a step that does not end it, such as the last one of a `finally`.
    fn late_end(&self, node: &Node) -> Option<String> {
        let number = self
            .path_ending_at(node)
            .filter(|_| !matches!(node.event, Event::Return(_) | Event::Throw(_)))?;
        Some(format!(
            "Path {number} has no further step: {}.",
            long_code(&self.outcome(self.execution.paths[number - 1].exit))
        ))
    }

    fn outcome(&self, exit: Exit) -> String {
        match exit {
            Exit::Return(Some(value)) => {
                format!(
                    "returns {}",
                    clipped(&self.in_full(self.execution.terms.plain(value)), MAX_PATH_RESULT_CHARS)
                )
            }
            Exit::Return(None) => "returns".to_owned(),
            Exit::Throw(exception) => format!("throws {}", self.class_thrown(exception)),
            Exit::Diverge => "never ends".to_owned(),
        }
    }

    /// The class of an exception, as far as it is known.
    pub(super) fn class_thrown(&self, exception: Term) -> String {
        let Execution { terms, program, .. } = &*self.execution;
        program.display_type(terms.ty(terms.uncast(terms.plain(exception))))
    }
}
