//! Where cases are too many or too long to read, several become one that promises only what they all promise.

use rustc_hash::FxHashMap;

use super::{Closed, Closer};
use crate::java::calls::nodes;
use crate::limits::execution::{
    CLAUSES_PER_CASE, EXACT_CONTRACT_SUBTERMS_PER_NODE, MAX_INEXACT_CONTRACT_SUBTERMS,
    MAX_KEPT_CASES_WHEN_SHORTENED, MAX_KEPT_SUBTERMS_WHEN_SHORTENED, SUBTERMS_PER_CLAUSE,
};
use crate::logic::{Has, Term, Terms};
use crate::report::ReasonKind;
use crate::sp::causes;
use crate::sp::reason::{well_defined, without_repeats};
use crate::spec::{Case, Frame, Place, Rest, Signal};

/// About how long some cases are in print, in subterms. A shared subterm counts once, since `old` can name
/// it. One that mentions a quantifier's index usually cannot be named, so it counts each time.
pub(super) fn weight(terms: &Terms<'_>, cases: &[Case]) -> usize {
    let mut clauses: Vec<Term> = cases.iter().flat_map(Case::terms).collect();
    let promised = cases.iter().map(|case| case.rest.terms().len() + CLAUSES_PER_CASE).sum::<usize>();
    clauses.sort_unstable();
    clauses.dedup();
    let (mut repeated, mut named) = (FxHashMap::default(), 0usize);
    for term in terms.subterms(&clauses, |_| true) {
        let args = terms.args(term);
        let size = args
            .iter()
            .filter_map(|arg| repeated.get(arg))
            .fold(args.len(), |sum, &size| usize::min(sum + size, MAX_INEXACT_CONTRACT_SUBTERMS + 1));
        if terms.has(term, Has::BOUND) {
            repeated.insert(term, size);
        } else {
            named += size;
        }
    }
    named
        + clauses.iter().filter_map(|clause| repeated.get(clause)).sum::<usize>()
        + SUBTERMS_PER_CLAUSE * promised
}

impl Closed {
    /// About how long it is in print.
    pub(crate) fn length(&self, terms: &Terms<'_>) -> usize {
        weight(terms, &self.spec.cases)
    }

    /// Puts one case that is not exact, last, in the place of those that are not kept.
    fn replace(&mut self, is_kept: &[bool], joined: Case) {
        let mut flags = is_kept.iter().cycle().copied();
        self.spec.cases.retain(|_| flags.next() == Some(true));
        self.exact.retain(|_| flags.next() == Some(true));
        self.bases.retain(|_| flags.next() == Some(true));
        self.spec.cases.push(joined);
        self.exact.push(false);
        self.bases.push(None);
    }
}

impl Closer<'_, '_> {
    pub(super) fn blame_length(&mut self, why: &str) {
        let span = self.reasoner.env.method.name_span;
        causes::blame(self.causes, self.reasoner.solver, ReasonKind::Limit, span, || why.to_owned());
    }

    /// Makes one case of those that are not kept, under the shorter of two preconditions.
    pub(super) fn join_others(&mut self, closed: &mut Closed, is_kept: &[bool], room: usize) {
        let those = |wanted: bool| -> Vec<&Case> {
            closed
                .spec
                .cases
                .iter()
                .zip(is_kept)
                .filter(|(_, kept)| **kept == wanted)
                .map(|it| it.0)
                .collect()
        };
        let (kept, others) = (those(true), those(false));
        let length = |cases: &[&Case]| cases.iter().map(|case| case.pre.len()).sum::<usize>();
        let pre = if length(&kept) < length(&others) { self.none_of(&kept) } else { self.one_of(&others) };
        let joined = self.join_cases(&others, pre, room);
        closed.replace(is_kept, joined);
    }

    fn none_of(&mut self, cases: &[&Case]) -> Vec<Term> {
        let terms = &mut *self.reasoner.terms;
        cases
            .iter()
            .map(|case| {
                let applies = terms.and(&case.pre);
                terms.not(applies)
            })
            .collect()
    }

    fn one_of(&mut self, cases: &[&Case]) -> Vec<Term> {
        let each: Vec<Term> = cases.iter().map(|case| self.reasoner.terms.and(&case.pre)).collect();
        vec![self.reasoner.terms.or(&each)]
    }

    /// Past the limit on its length, a contract keeps only its short, exact cases. The limit of an exact one is in
    /// step with its method.
    pub(super) fn shorten(&mut self, closed: &mut Closed) {
        let length = weight(self.reasoner.terms, &closed.spec.cases);
        if length <= MAX_INEXACT_CONTRACT_SUBTERMS {
            return;
        }
        let for_code = EXACT_CONTRACT_SUBTERMS_PER_NODE * nodes(self.reasoner.env.method).count();
        let has_no_other_cause = self.causes.iter().all(|cause| cause.kind == ReasonKind::Limit);
        let more = if closed.is_exact() || has_no_other_cause { for_code } else { 0 };
        if length <= MAX_INEXACT_CONTRACT_SUBTERMS + more {
            return;
        }
        let room = MAX_KEPT_SUBTERMS_WHEN_SHORTENED + more;
        self.blame_length(
            "the whole contract would be too long to read, so some of its cases are joined into a weaker one",
        );
        let cases = &closed.spec.cases;
        let mut order: Vec<usize> = (0..cases.len()).collect();
        order.sort_by_cached_key(|&index| weight(self.reasoner.terms, &cases[index..=index]));
        let mut is_kept = vec![false; cases.len()];
        let mut kept: Vec<Case> = Vec::new();
        // Only exact cases are kept: the others lose little by being joined.
        for index in
            order.into_iter().filter(|&index| closed.exact[index]).take(MAX_KEPT_CASES_WHEN_SHORTENED)
        {
            kept.push(cases[index].clone());
            is_kept[index] = weight(self.reasoner.terms, &kept) <= room;
            kept.truncate(kept.len() - usize::from(!is_kept[index]));
        }
        let others: Vec<&Case> =
            cases.iter().zip(&is_kept).filter(|(_, kept)| !**kept).map(|(case, _)| case).collect();
        let pre = self.none_of(&kept.iter().collect::<Vec<_>>());
        let joined = self.join_cases(&others, pre, room);
        closed.replace(&is_kept, joined);
    }

    /// What all the cases promise, for the inputs that meet `pre`, in at most `room` subterms.
    fn join_cases(&mut self, cases: &[&Case], mut pre: Vec<Term>, mut room: usize) -> Case {
        // Safe arithmetic leaves inputs out, so those that no kept case takes are not all covered.
        if self.paths.is_narrowed {
            pre = self.one_of(cases);
        }
        let context = [self.paths.given, &pre].concat();
        let rests = || cases.iter().map(|case| &case.rest);
        let mut places: Option<Vec<Place>> = Some(Vec::new());
        for rest in rests() {
            let Frame::Only(own) = &rest.frame else {
                places = None;
                break;
            };
            let whole = own.iter().map(|&place| {
                if let Place::Field(..) = place {
                    place
                } else {
                    place.object().map_or(place, Place::Elements)
                }
            });
            places.iter_mut().for_each(|places| places.extend(whole.clone()));
        }
        let places = places
            .map(without_repeats)
            .and_then(|places| places.into_iter().map(|place| self.defined_place(&context, place)).collect());
        let ensures = rests().filter_map(|rest| rest.ensures.clone()).reduce(|mut common, own| {
            common.retain(|clause| own.contains(clause));
            common
        });
        let fits = |clause: &Term| {
            room.checked_sub(SUBTERMS_PER_CLAUSE + self.reasoner.terms.subterms(&[*clause], |_| true).len())
                .map(|left| room = left)
                .is_some()
        };
        let ensures = ensures.map(|clauses| clauses.into_iter().filter(fits).collect());
        let classes = self
            .reasoner
            .env
            .without_subclasses(rests().flat_map(|rest| &rest.signals).map(|signal| signal.class).collect());
        let rest = Rest {
            frame: places.map_or(Frame::Everything, Frame::Only),
            ensures: ensures
                .map(|clauses| well_defined(self.reasoner.terms, self.reasoner.solver, &context, clauses)),
            signals: classes.into_iter().map(|class| Signal { class, facts: Vec::new() }).collect(),
            diverges: rests().any(|rest| rest.diverges),
        };
        Case { paths: cases.iter().flat_map(|case| case.paths.iter().copied()).collect(), pre, rest }
    }
}
