//! What the trace calls versions, unknown values, new objects and states of the heap.
//!
//! Each is numbered where the reader first meets it, so the numbers count up as the trace is read.

use rustc_hash::{FxHashMap, FxHashSet};

use super::printer;
use crate::java::ast::{ExprKind, LocalId};
use crate::java::decl::Body;
use crate::java::walk::{self, descendants};
use crate::logic::{Binder, Epoch, Has, Op, Store, Term};
use crate::print::{Labels, Position};
use crate::prose::{one_line, subscripted};
use crate::source::Span;
use crate::sp::Execution;
use crate::sp::condition::ConditionId;
use crate::sp::heap::{Change, HeapId};
use crate::sp::trace::{Event, Fork, Node, Variable};
use crate::spec::Place;
use crate::types::{MethodId, Ty};

#[derive(Default)]
pub struct Names {
    terms: FxHashMap<Term, String>,
    /// The states of the heap of which nothing is known, in the order in which they are read.
    epochs: Vec<Epoch>,
    /// The last number that each name was given.
    numbers: FxHashMap<String, u32>,
    /// Short names for the indices at which loops are left, in the order in which they were given.
    abbreviations: Vec<(Term, String)>,
    seen: FxHashSet<Term>,
    /// The calls of unknown code so far: the state that each left, where it is, and its name.
    calls: Vec<(Epoch, Span, String)>,
    /// Whether the heap changes at all. If not, there is no need to say when it is read.
    is_heap_written: bool,
}

impl Labels for Names {
    fn term(&self, term: Term) -> Option<String> {
        self.terms.get(&term).cloned()
    }

    fn epoch(&self, epoch: Epoch) -> String {
        match self.epochs.iter().position(|&known| known == epoch) {
            Some(index @ 0..3) => "′".repeat(index + 1),
            Some(index) => subscripted("′", index as u32 + 1),
            None if epoch == Epoch::PRE && self.is_heap_written => "₀".to_owned(),
            None => String::new(),
        }
    }
}

/// The names, and the abbreviations too.
pub struct Abbreviated<'n>(pub &'n Names);

impl Labels for Abbreviated<'_> {
    fn term(&self, term: Term) -> Option<String> {
        self.0.abbreviation(term).map(str::to_owned).or_else(|| self.0.term(term))
    }

    fn epoch(&self, epoch: Epoch) -> String {
        self.0.epoch(epoch)
    }
}

impl Names {
    fn abbreviation(&self, term: Term) -> Option<&str> {
        self.abbreviations.iter().find(|(known, _)| *known == term).map(|(_, name)| name.as_str())
    }

    /// Gives each search for a first or last index in `roots` a short name. Returns the searches.
    pub fn abbreviate(&mut self, terms: &Store, roots: &[Term]) -> Vec<Term> {
        let mut searches = Vec::new();
        terms.subterms(roots, |term| {
            let Op::Quantified(binder, _) = terms.op(term) else { return terms.has(term, Has::QUANTIFIER) };
            if matches!(binder, Binder::Min | Binder::Max)
                && matches!(terms.op(terms.arg(term, 3)), Op::Bound(_))
            {
                searches.push(term);
                if self.abbreviation(term).is_none() {
                    let stem = if binder == Binder::Min { "first" } else { "last" };
                    let name = subscripted(stem, self.next_number(stem));
                    self.abbreviations.push((term, name));
                }
            }
            false
        });
        searches
    }

    /// Names all that the steps mention. `order` lists them as they are shown.
    pub fn of(execution: &mut Execution<'_>, order: &[usize]) -> Names {
        let ends: Vec<HeapId> = order.iter().map(|&at| execution.trace.nodes[at].state.heap).collect();
        let history = execution.heap.history_of_all(HeapId::ENTRY, &ends);
        let is_heap_written = (history.iter().filter_map(|&id| execution.heap.entry(id)))
            .any(|entry| !matches!(entry.change, Change::Allocate { .. } | Change::Join { .. }));
        let mut names = Names { is_heap_written, ..Names::default() };
        names.name_parameters(execution);
        for &at in order {
            let node = execution.trace.nodes[at].clone();
            if let Event::Call { method, result: None, .. } = node.event {
                let epoch = execution.heap.entry(node.state.heap).map_or(Epoch::PRE, |entry| entry.epoch);
                names.calls.push((epoch, node.span, callee_name(execution, method, node.span)));
            }
            let mentioned = mentioned(execution, &node);
            names.meet(execution, &mentioned, &node);
        }
        names
    }

    /// A parameter's entry value is its version 0. A reference that is never assigned needs no number.
    fn name_parameters(&mut self, execution: &mut Execution<'_>) {
        let assigned = assigned_locals(execution);
        for (index, local) in execution.method.locals.iter().enumerate().take(execution.method.arity) {
            if !local.ty.is_reference() || assigned.contains(&LocalId(index as u32)) {
                let param = execution.context.param(&mut execution.terms, execution.id, index);
                self.terms.insert(param, subscripted(&local.name, 0));
            }
        }
        self.terms.insert(execution.this, "this".to_owned());
    }

    /// Names what is new in these terms, which belong to `node`.
    pub fn meet(&mut self, execution: &mut Execution<'_>, roots: &[Term], node: &Node) {
        let terms = &execution.terms;
        let is_new = |term| terms.has(term, Has::VERSION | Has::SECRET) && self.seen.insert(term);
        for term in terms.subterms(roots, is_new) {
            let op = execution.terms.op(term);
            let name = match op {
                _ if self.terms.contains_key(&term) => continue,
                Op::Version(id) => {
                    let variable = execution.trace.versions[id as usize].0;
                    let stem = self.variable(execution, variable);
                    subscripted(&stem, self.next_number(&stem))
                }
                Op::Hidden(id) => {
                    let stem = match execution.trace.unknowns.get(&term) {
                        Some(&variable) => self.variable(execution, variable),
                        None => self.stem_of_unknown(execution, term, Epoch(id), node),
                    };
                    subscripted(&stem, self.next_number(&stem))
                }
                Op::Fresh { .. } => {
                    let ty = execution.terms.ty(term);
                    let class =
                        if ty.dims > 0 { "array".to_owned() } else { execution.program.display_type(ty) };
                    format!("{class}#{}", self.next_number(&class))
                }
                Op::Var(_) => free_index(execution),
                _ => {
                    let is_new = |epoch: &Epoch| ![Epoch::PRE, Epoch::POST].contains(epoch);
                    let epoch = op.epoch().filter(is_new).filter(|epoch| !self.epochs.contains(epoch));
                    self.epochs.extend(epoch);
                    continue;
                }
            };
            self.terms.insert(term, name);
        }
    }

    fn next_number(&mut self, stem: &str) -> u32 {
        *self.numbers.entry(stem.to_owned()).and_modify(|number| *number += 1).or_insert(1)
    }

    /// A variable without a version, as `c`, `balance` or `a[i₀]`.
    pub fn variable(&self, execution: &mut Execution<'_>, variable: Variable) -> String {
        match variable {
            Variable::Local(local) => execution.method.locals[local.0 as usize].name.clone(),
            Variable::Place(place) => {
                let read = place.read(&mut execution.terms, Epoch::POST).or(place.object());
                read.map(|read| printer(execution).brief(read, Position::Trace(self))).unwrap_or_default()
            }
        }
    }

    /// An unknown value is named after the step that brings it in. It was made at the time `made`.
    fn stem_of_unknown(&self, execution: &Execution<'_>, term: Term, made: Epoch, node: &Node) -> String {
        let is_the = |other: Term| execution.terms.uncast(execution.terms.plain(other)) == term;
        let call = (self.calls.iter())
            .filter(|(epoch, span, _)| *epoch < made && node.span.contains(*span))
            .max_by_key(|call| call.0);
        let stem = match (&node.event, call) {
            (&Event::Call { method, result: Some(result), .. }, _) if is_the(result) => {
                return callee_name(execution, method, node.span);
            }
            (Event::Branch { fork: Fork::Outcome, .. }, _) => "completes",
            (&Event::Branch { fork: Fork::Assert, condition, .. }, None) if is_the(condition) => "enabled",
            (&Event::Throw(exception), _) if is_the(exception) => "exception",
            (Event::Branch { fork: Fork::Loop, .. }, _)
                if super::trace::is_loop_header(execution, node.span) =>
            {
                if execution.terms.ty(term) == Ty::BOOLEAN { "hasNext" } else { "count" }
            }
            (Event::LoopEntry(_) | Event::LoopIteration(_) | Event::LoopExit(_), _)
                if execution.terms.ty(term) == Ty::INT =>
            {
                "count"
            }
            (_, Some((_, _, name))) => name,
            _ => "unknown",
        };
        stem.to_owned()
    }
}

/// A call without its arguments, as `open()`.
pub fn callee_name(execution: &Execution<'_>, method: Option<MethodId>, span: Span) -> String {
    if let Some(method) = method {
        return format!("{}()", execution.program.method(method).name);
    }
    // The callee did not resolve, so its name is the word before the last pair of brackets.
    let (text, mut depth) = (one_line(execution.context.text(span)), 0);
    let opening = text.rfind(|c| {
        depth += i32::from(c == ')') - i32::from(c == '(');
        depth == 0
    });
    let before = text[..opening.filter(|_| text.ends_with(')')).unwrap_or(0)].trim_end();
    match before.rsplit(|c: char| !c.is_alphanumeric() && c != '_').next() {
        Some("" | "for") | None => "unknown".to_owned(),
        Some(name) => format!("{name}()"),
    }
}

/// A name for any index of an array, which no variable of the method has.
fn free_index(execution: &Execution<'_>) -> String {
    let is_free = |name: &&str| execution.method.locals.iter().all(|local| local.name != *name);
    ["k", "j", "m"].into_iter().find(is_free).unwrap_or("κ").to_owned()
}

fn assigned_locals(execution: &Execution<'_>) -> Vec<LocalId> {
    let Body::Statements(body) = &execution.method.body else { return Vec::new() };
    let target = |node| match node {
        walk::Node::Expr(expr) => match &expr.kind {
            ExprKind::Assign { target, .. } | ExprKind::Update { target, .. } => Some(&target.kind),
            _ => None,
        },
        _ => None,
    };
    let targets = descendants(body.iter().map(walk::Node::Stmt)).filter_map(target);
    targets.filter_map(|kind| if let ExprKind::Local(local) = kind { Some(*local) } else { None }).collect()
}

/// The terms that a step may show, the older first.
fn mentioned(execution: &Execution<'_>, node: &Node) -> Vec<Term> {
    let before = node.parents.first().map(|parent| &execution.trace.nodes[parent.0 as usize].state);
    let shared = before.map_or(ConditionId::TRUE, |state| {
        execution.conditions.common(state.condition, node.state.condition)
    });
    let mut terms = Vec::new();
    if let Event::Assign(Variable::Place(place), _) = node.event {
        terms.extend(Place::terms(place));
    }
    terms.extend(node.state.locals.iter().flatten());
    match &node.event {
        Event::Assign(_, term) | Event::Allocate(term) | Event::Throw(term) | Event::Catch(term) => {
            terms.push(*term);
        }
        Event::Branch { condition, .. } | Event::Dead { condition, .. } => terms.push(*condition),
        Event::Call { result: value, .. } | Event::Return(value) => terms.extend(value),
        Event::Join(versions) => terms.extend(versions),
        Event::Entry | Event::LoopRepeat => {}
        Event::LoopEntry(_) | Event::LoopIteration(_) | Event::LoopExit(_) => {}
    }
    terms.extend(execution.conditions.since(shared, node.state.condition).iter().map(|part| part.term));
    terms
}
