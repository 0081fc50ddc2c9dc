//! Variables that hold an index of an earlier iteration, such as that of the least element so far.

use super::accumulate::Update;
use super::{Form, FormFinder, Index};
use crate::logic::{Binder, Comparison, Effort, Parts, Term};
use crate::loops::patterns::as_order;
use crate::loops::probe::Scalar;
use crate::sp::loops::Source;
use crate::sp::reason::well_defined;
use crate::types::Ty;

impl FormFinder<'_, '_> {
    /// `if (a[i] < a[best]) best = i`, where `best` begins at the first index or the one before.
    pub(super) fn best_index(&mut self, update: Update<'_>, when: Term) -> Option<Form> {
        let Update { index, scalar: Scalar { initial, head, .. }, known, .. } = update;
        let order = as_order(self.terms, when)?;
        let is_least = !self.terms.mentions(order.low, &[head]);
        let (key, best_key) = if is_least { (order.low, order.high) } else { (order.high, order.low) };
        if index.at(self.terms, key, head) != best_key {
            return None;
        }
        let before = self.index_before(index, &known[..update.on_entry]);
        let whole = [Some(index), before].into_iter().flatten().find(|whole| whole.first == initial)?;
        // Until the first iteration is done, the first index is not in the range.
        let range = whole.done(self.terms, index.any.edge);
        let (as_good, worse) =
            if is_least { (Comparison::Le, Comparison::Lt) } else { (Comparison::Ge, Comparison::Gt) };
        let holds_up = self.terms.compare(as_good, best_key, key);
        let is_best = index.over(self.terms, Binder::Forall, range, Term::TRUE, holds_up);
        let variable = self.terms.var(Ty::INT);
        let filter = self.terms.substitute(is_best, &[(head, variable)]);
        let binder = if order.is_strict == (index.direction > 0) { Binder::Min } else { Binder::Max };
        let found = self.terms.quantify(
            binder,
            variable,
            Parts { from: range.0, to: range.1, filter, body: variable },
        );
        let some = if whole.first == index.first { self.terms.lt(range.0, range.1) } else { Term::TRUE };
        let value = self.terms.ite(some, found, initial);

        let (edge, wins) = (self.terms.big(head), self.terms.compare(worse, best_key, key));
        let after = self.terms.offset(edge, index.direction);
        let beaten = if order.is_strict {
            whole.done(self.terms, edge)
        } else {
            Index { start: after, ..index }.done(self.terms, index.any.edge)
        };
        let is_inside = [self.terms.eq(head, initial), self.terms.within(range.0, head, range.1)];
        let invariants = vec![
            self.terms.or(&is_inside),
            is_best,
            index.over(self.terms, Binder::Forall, beaten, Term::TRUE, wins),
        ];
        let first_key = index.at(self.terms, key, initial);
        let keys = self.terms.le(first_key, key);
        let form = self.form(update, (Term::TRUE, keys), value, Source::Extreme)?;
        // With no iteration done the keys may not exist, and the variable is as it was.
        let is_first = self.terms.eq(index.any.at, index.first);
        let is_safe =
            well_defined(self.terms, self.solver, &known[..update.on_entry], vec![first_key]).len() == 1;
        Some(if is_safe {
            Form { invariants, ..form }
        } else {
            let invariants = invariants
                .into_iter()
                .enumerate()
                .map(|(at, term)| if at == 0 { term } else { self.terms.or(&[is_first, term]) })
                .collect();
            Form { invariants, value: self.terms.ite(is_first, initial, value), ..form }
        })
    }

    /// The numbering that begins one index earlier, unless that would wrap.
    pub(super) fn index_before(&mut self, index: Index, known: &[Term]) -> Option<Index> {
        let first = self.terms.offset(index.first, -index.direction);
        let start = self.terms.offset(index.start, -index.direction);
        let fits = self.terms.fits(start, Ty::INT);
        self.solver.proves(self.terms, known, fits, Effort::Quick).then_some(Index { first, start, ..index })
    }
}
