//! Which statements and tests gave rise to a clause.

use rustc_hash::FxHashMap;

use crate::limits::explaining::MAX_SOURCE_RANGES_PER_CLAUSE;
use crate::logic::{Epoch, Has, Op, Store, Term};
use crate::source::Span;
use crate::sp::Execution;
use crate::sp::trace::{Event, Variable};
use crate::spec::{PathId, Place};
use crate::types::FieldId;

/// What a clause and a step of the trace can have in common.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Topic {
    /// A comparison of two values, whichever way round and whether negated or not; or a lone boolean, twice.
    Test(Term, Term),
    Version(Term),
    Field(FieldId),
    Elements,
    Result,
    Exception,
}

pub struct Origins {
    /// The steps about each topic, as indices into the recorded nodes.
    steps: FxHashMap<Topic, Vec<usize>>,
    /// For each recorded node, the paths that go through it, in order.
    paths: Vec<Vec<PathId>>,
}

impl Origins {
    pub fn of(execution: &Execution<'_>) -> Origins {
        let nodes = &execution.trace.nodes;
        let mut paths = vec![Vec::new(); nodes.len()];
        for (index, path) in execution.paths.iter().enumerate() {
            let (id, mut pending) = (PathId(index as u32), vec![path.state.node]);
            while let Some(at) = pending.pop().map(|node| node.0 as usize) {
                if paths.get(at).is_some_and(|through: &Vec<PathId>| through.last() != Some(&id)) {
                    paths[at].push(id);
                    pending.extend(&nodes[at].parents);
                }
            }
        }
        let mut steps = FxHashMap::<_, Vec<_>>::default();
        for (at, node) in nodes.iter().enumerate().filter(|&(at, _)| !paths[at].is_empty()) {
            for topic in topics_of_step(&execution.terms, &node.event) {
                steps.entry(topic).or_default().push(at);
            }
        }
        Origins { steps, paths }
    }

    /// Whether some finished path goes through the recorded node with this index.
    pub fn is_on_a_path(&self, node: usize) -> bool {
        !self.paths[node].is_empty()
    }

    /// The tests on these paths that a precondition comes from.
    pub fn of_test(&self, execution: &Execution<'_>, clause: Term, paths: &[PathId]) -> Vec<Span> {
        self.spans(execution, tests(&execution.terms, clause), paths)
    }

    /// The returns and writes on these paths that a postcondition speaks of.
    pub fn of_promise(&self, execution: &Execution<'_>, clause: Term, paths: &[PathId]) -> Vec<Span> {
        let terms = &execution.terms;
        let topic = |term| match terms.op(term) {
            Op::Result => Some(Topic::Result),
            Op::Field(field, Epoch::POST) | Op::Static(field, Epoch::POST) => Some(Topic::Field(field)),
            Op::Elem(Epoch::POST) => Some(Topic::Elements),
            _ => None,
        };
        let parts = terms.subterms(&[clause], |term| terms.has(term, Has::POST));
        self.spans(execution, parts.into_iter().filter_map(topic).collect(), paths)
    }

    pub fn of_writes(&self, execution: &Execution<'_>, places: &[Place], paths: &[PathId]) -> Vec<Span> {
        self.spans(execution, places.iter().map(|&place| topic_of_place(place)).collect(), paths)
    }

    pub fn of_version(&self, execution: &Execution<'_>, version: Term, path: PathId) -> Vec<Span> {
        self.spans(execution, vec![Topic::Version(version)], &[path])
    }

    pub fn of_exception(&self, execution: &Execution<'_>, paths: &[PathId]) -> Vec<Span> {
        self.spans(execution, vec![Topic::Exception], paths)
    }

    fn spans(&self, execution: &Execution<'_>, topics: Vec<Topic>, paths: &[PathId]) -> Vec<Span> {
        let is_on_them = |&&at: &&usize| paths.iter().any(|path| self.paths[at].binary_search(path).is_ok());
        let steps = topics.iter().filter_map(|topic| self.steps.get(topic));
        let steps = steps
            .take(MAX_SOURCE_RANGES_PER_CLAUSE)
            .flat_map(|steps| steps.iter().filter(is_on_them).take(MAX_SOURCE_RANGES_PER_CLAUSE));
        let mut spans: Vec<Span> = steps.map(|&at| execution.trace.nodes[at].span).collect();
        spans.sort_unstable();
        spans.dedup();
        spans.truncate(MAX_SOURCE_RANGES_PER_CLAUSE);
        spans
    }
}

fn topics_of_step(terms: &Store, event: &Event) -> Vec<Topic> {
    match *event {
        Event::Branch { condition, .. } => tests(terms, condition),
        Event::Assign(Variable::Local(_), version) => vec![Topic::Version(version)],
        Event::Assign(Variable::Place(place), version) => {
            vec![Topic::Version(version), topic_of_place(place)]
        }
        Event::Return(Some(_)) => vec![Topic::Result],
        Event::Throw(_) => vec![Topic::Exception],
        _ => Vec::new(),
    }
}

fn topic_of_place(place: Place) -> Topic {
    if let Place::Field(_, field) = place { Topic::Field(field) } else { Topic::Elements }
}

/// The simple tests that a condition is made of.
fn tests(terms: &Store, condition: Term) -> Vec<Topic> {
    let mut tests = Vec::new();
    terms.subterms(&[terms.plain(condition)], |term| {
        match (terms.op(term), terms.args(term)) {
            (Op::Not | Op::And | Op::Or, _) => return true,
            (Op::Compare(_) | Op::Eq, &[a, b]) => tests.push(Topic::Test(a.min(b), a.max(b))),
            _ => tests.push(Topic::Test(term, term)),
        }
        false
    });
    tests
}
