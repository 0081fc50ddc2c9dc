//! A contract that is not exact has a limit on its length. Past it the short, exact cases are kept, and the
//! others become one case that promises only what they all promise.

use rustc_hash::FxHashMap;

use super::{Closed, Closer};
use crate::limits::execution::{
    CLAUSES_PER_CASE, MAX_INEXACT_CONTRACT_SUBTERMS, MAX_KEPT_CASES_WHEN_SHORTENED,
    MAX_KEPT_SUBTERMS_WHEN_SHORTENED, SUBTERMS_PER_CLAUSE,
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

impl Closer<'_, '_> {
    pub(super) fn shorten(&mut self, closed: &mut Closed) {
        if closed.is_exact()
            || weight(self.reasoner.terms, &closed.spec.cases) <= MAX_INEXACT_CONTRACT_SUBTERMS
        {
            return;
        }
        let why =
            "the whole contract would be too long to read, so some of its cases are joined into a weaker one";
        causes::blame(
            self.causes,
            self.reasoner.solver,
            ReasonKind::Limit,
            self.reasoner.env.method.name_span,
            || why.to_owned(),
        );
        let cases = std::mem::take(&mut closed.spec.cases);
        let mut order: Vec<usize> = (0..cases.len()).collect();
        order.sort_by_cached_key(|&index| weight(self.reasoner.terms, &cases[index..=index]));
        let mut is_kept = vec![false; cases.len()];
        let mut kept: Vec<Case> = Vec::new();
        // Only exact cases are kept: the others lose little by being joined.
        for index in
            order.into_iter().filter(|&index| closed.exact[index]).take(MAX_KEPT_CASES_WHEN_SHORTENED)
        {
            kept.push(cases[index].clone());
            is_kept[index] = weight(self.reasoner.terms, &kept) <= MAX_KEPT_SUBTERMS_WHEN_SHORTENED;
            kept.truncate(kept.len() - usize::from(!is_kept[index]));
        }
        let others: Vec<&Case> =
            cases.iter().zip(&is_kept).filter(|(_, kept)| !**kept).map(|(case, _)| case).collect();
        let pre: Vec<Term> = kept
            .iter()
            .map(|case| {
                let applies = self.reasoner.terms.and(&case.pre);
                self.reasoner.terms.not(applies)
            })
            .collect();
        let joined = self.join_cases(&others, pre);
        let mut flags = is_kept.iter().cycle().copied();
        closed.spec.cases =
            cases.iter().filter(|_| flags.next() == Some(true)).cloned().chain([joined]).collect();
        closed.exact.retain(|_| flags.next() == Some(true));
        closed.bases.retain(|_| flags.next() == Some(true));
        closed.exact.push(false);
        closed.bases.push(None);
    }

    /// What all the cases promise, for the inputs that meet `pre`.
    fn join_cases(&mut self, cases: &[&Case], mut pre: Vec<Term>) -> Case {
        // Safe arithmetic leaves inputs out, so those that no kept case takes are not all covered.
        if self.paths.is_narrowed {
            let each: Vec<Term> = cases.iter().map(|case| self.reasoner.terms.and(&case.pre)).collect();
            pre = vec![self.reasoner.terms.or(&each)];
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
        let mut room = MAX_KEPT_SUBTERMS_WHEN_SHORTENED;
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
