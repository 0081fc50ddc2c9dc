//! Cases in specification normal form, clause by clause: raw, and in the caller's names.

use super::model::{CaseBehavior, RawSpecification, ShownCase, ShownClause};
use super::{Narrator, printer};
use crate::limits::explaining::{
    MAX_SHOWN_CASES, MAX_SHOWN_CLAUSES_OVER_ALL_PATHS, MAX_SHOWN_CLAUSES_PER_CASE, MIN_SHOWN_CLAUSES_PER_CASE,
};
use crate::logic::{Binder, Epoch, Op, Term};
use crate::print::Position;
use crate::prose::{bracketed, count};
use crate::source::Span;
use crate::sp::Exit;
use crate::sp::raw::RawCase;
use crate::sp::trace::Node;
use crate::spec::tree::Behavior;
use crate::spec::{Case, Frame, PathId, Place, Rest, Spec};
use crate::types::Ty;

/// How many clauses are shown of each half of a case. The more paths there are, the fewer.
pub fn room(paths: usize) -> usize {
    (MAX_SHOWN_CLAUSES_OVER_ALL_PATHS / paths.max(1))
        .clamp(MIN_SHOWN_CLAUSES_PER_CASE, MAX_SHOWN_CLAUSES_PER_CASE)
}

impl Narrator<'_, '_> {
    pub(super) fn raw_specification(&mut self, all: &[RawCase]) -> RawSpecification {
        let cases = (0..)
            .zip(all)
            .take(MAX_SHOWN_CASES)
            .map(|(path, case)| self.raw_case(PathId(path), case))
            .collect();
        let paths = match all.len() {
            1 => "one path gives one case".to_owned(),
            number => format!("{number} paths give one case each"),
        };
        let sentence = if all.len() > MAX_SHOWN_CASES {
            format!("The {paths}, locals and all; the first {MAX_SHOWN_CASES} are shown.")
        } else if all.is_empty() {
            "No path gets through the method, so there is no case.".to_owned()
        } else {
            format!(
                "The {paths}: the tests passed become `requires`, and the assignments `ensures`, locals and all."
            )
        };
        RawSpecification { sentence, cases }
    }

    fn raw_case(&mut self, path: PathId, case: &RawCase) -> ShownCase {
        let end = self.execution.paths[path.0 as usize].state.node;
        let leaf = self.execution.trace.nodes[end.0 as usize].clone();
        let (mut facts, written) = (case.facts.clone(), case.written.iter().take(self.room));
        facts.extend(written.filter_map(|&place| self.final_value(&leaf, place)));
        let (execution, origins) = (&*self.execution, &self.origins);
        let pre = self.abridged(&case.pre, |&test| {
            self.clause(format!("requires {}", self.passive(test)), origins.of_test(execution, test, &[path]))
        });
        let mut rest = self.abridged(&case.versions, |&version| {
            let value = self.passive(execution.terms.arg(version, 0));
            let text = format!("ensures {} == {}", self.passive(version), operand(value));
            self.clause(text, origins.of_version(execution, version, path))
        });
        rest.extend(
            self.abridged(&facts, |&fact| self.clause(format!("ensures {}", self.passive(fact)), Vec::new())),
        );
        let (behavior, end) = match case.exit {
            Exit::Return(value) => (
                CaseBehavior::Normal,
                value.map(|value| format!("ensures \\result == {}", operand(self.passive(value)))),
            ),
            Exit::Throw(thrown) => {
                (CaseBehavior::Exceptional, Some(format!("signals_only {}", self.class_thrown(thrown))))
            }
            Exit::Diverge => (CaseBehavior::Either, Some("diverges true".to_owned())),
        };

        rest.extend(end.map(|text| self.clause(text, vec![leaf.span])));
        ShownCase { behavior, paths: vec![path.0], pre, rest }
    }

    /// Says what a place holds at the end of a path. An element at any index stands for all of them.
    fn final_value(&mut self, leaf: &Node, place: Place) -> Option<Term> {
        let value = self.execution.read(&leaf.state, place);
        let terms = &mut self.execution.terms;
        let now = place.read(terms, Epoch::POST)?;
        let mut fact = terms.holds(now, terms.plain(value));
        if let Place::Elem { array, index } = place
            && matches!(terms.op(index), Op::Var(_))
        {
            let (zero, length) = (terms.int(0), terms.length(array));
            fact = terms.over(Binder::Forall, index, zero, length, fact);
        }
        self.names.meet(self.execution, &[fact], leaf);
        Some(fact)
    }

    pub(super) fn shown_cases(&self, spec: &Spec) -> Vec<ShownCase> {
        spec.cases.iter().take(MAX_SHOWN_CASES).map(|case| self.shown_case(&spec.given, case)).collect()
    }

    pub(super) fn shown_case(&self, given: &[Term], case: &Case) -> ShownCase {
        let behavior = match Behavior::of(&case.rest) {
            Behavior::Normal => CaseBehavior::Normal,
            Behavior::Exceptional => CaseBehavior::Exceptional,
            Behavior::Either => CaseBehavior::Either,
        };
        ShownCase {
            behavior,
            paths: case.paths.iter().map(|path| path.0).collect(),
            pre: self.abridged(&[given, &case.pre].concat(), |&clause| self.requires(clause, &case.paths)),
            rest: self.rest(&case.rest, &case.paths),
        }
    }

    /// A term in the caller's names, as a precondition has it.
    pub(super) fn in_pre(&self, term: Term) -> String {
        printer(self.execution).brief(term, Position::Pre)
    }

    pub(super) fn in_post(&self, term: Term, frame: &Frame) -> String {
        printer(self.execution).brief(term, Position::Post(frame))
    }

    pub(super) fn requires(&self, clause: Term, paths: &[PathId]) -> ShownClause {
        self.clause(
            format!("requires {}", self.in_pre(clause)),
            self.origins.of_test(self.execution, clause, paths),
        )
    }

    pub(super) fn rest(&self, rest: &Rest, paths: &[PathId]) -> Vec<ShownClause> {
        let (execution, origins) = (&*self.execution, &self.origins);
        let promise = |keyword: &str, clause: Term| {
            let text = format!("{keyword} {}", self.in_post(clause, &rest.frame));
            self.clause(text, origins.of_promise(execution, clause, paths))
        };
        let places = if let Frame::Only(places) = &rest.frame { &places[..] } else { &[] };
        let mut clauses =
            vec![self.clause(self.assignable(&rest.frame), origins.of_writes(execution, places, paths))];
        let never = if Behavior::of(rest) == Behavior::Either { &[Term::FALSE][..] } else { &[] };
        clauses.extend(
            self.abridged(rest.ensures.as_deref().unwrap_or(never), |&clause| promise("ensures", clause)),
        );
        let classes: Vec<String> = rest
            .signals
            .iter()
            .map(|signal| execution.program.display_type(Ty::class(signal.class)))
            .collect();
        if !classes.is_empty() {
            let text = format!("signals_only {}", classes.join(", "));
            clauses.push(self.clause(text, origins.of_exception(execution, paths)));
        }
        for (signal, class) in rest.signals.iter().zip(classes) {
            clauses
                .extend(self.abridged(&signal.facts, |&fact| promise(&format!("signals ({class})"), fact)));
        }
        clauses.extend(rest.diverges.then(|| self.clause("diverges true".to_owned(), Vec::new())));
        clauses
    }

    pub(super) fn assignable(&self, frame: &Frame) -> String {
        let Frame::Only(all) = frame else { return "assignable \\everything".to_owned() };
        // A term that is cut short has shared parts, and could take very long to print in full.
        let is_short =
            |place: &&Place| !place.terms().into_iter().any(|term| self.in_pre(term).ends_with('…'));
        let places: Vec<Place> = all.iter().take(self.room).take_while(is_short).copied().collect();
        let more = if places.len() < all.len() { ", …" } else { "" };
        if places.is_empty() && !more.is_empty() {
            return "assignable …".to_owned();
        }
        let lines =
            printer(self.execution).frame("assignable", &Frame::Only(places), Position::Pre, usize::MAX);
        format!("{}{more}", lines.concat().trim_end_matches(';'))
    }

    /// A clause for each term. Of very many, the last are shown, after a line that counts the others.
    fn abridged(&self, terms: &[Term], show: impl Fn(&Term) -> ShownClause) -> Vec<ShownClause> {
        let hidden = terms.len().saturating_sub(self.room);
        let text = format!("… {}", count(hidden, "more clause"));
        let others = (hidden > 0).then_some(ShownClause { text, ranges: Vec::new() });
        others.into_iter().chain(terms[hidden..].iter().map(show)).collect()
    }

    fn clause(&self, text: String, spans: Vec<Span>) -> ShownClause {
        ShownClause { text, ranges: spans.into_iter().map(|span| self.lines.range(span)).collect() }
    }
}

/// An expression as the right side of `==`.
fn operand(text: String) -> String {
    bracketed(&text, &["?", "==", "!=", "&&", "||", "&", "|", "^", "<", "<=", ">", ">=", "==>", "instanceof"])
}
