//! Closed forms of arrays: fill, copy, map, update in place and reversal.
//!
//! If no iteration reads or writes an element that an earlier one wrote, each finds what it needs as it
//! was before the loop. An element then holds what the one iteration that writes it gives it.

use super::{Index, Plan, Position, with_forms};
use crate::limits::loops::MAX_WRITTEN_ELEMENTS_PER_ITERATION;
use crate::logic::{Effort, Op, Operator, Term};
use crate::loops::LoopAnalysis;
use crate::loops::patterns::is_fixed;
use crate::loops::probe::Probe;
use crate::sp::State;
use crate::sp::heap::{Change, Key, same_object};
use crate::sp::reason::ElementRead;
use crate::sp::reason::{unbounded, well_defined};
use crate::sp::trace::Variable;
use crate::spec::Place;
use crate::types::Ty;

/// An element that each iteration writes.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub array: Term,
    element: Term,
    /// How far `element` moves in each iteration. It is not zero.
    rate: i128,
    value: Term,
}

impl LoopAnalysis<'_, '_> {
    /// Adds the arrays to the plan. None if its trial was wrong to take them as unchanged.
    pub(super) fn follow_arrays(
        &mut self,
        plan: &mut Plan,
        probe: &Probe,
        (head, next): (&State, &State),
        reads: &[ElementRead],
        known: &[Term],
    ) -> Option<()> {
        let sites = self.sites(plan, probe, head, next)?;
        let index = plan.index;
        let earlier = self.sp.terms.hidden(Ty::INT, false);
        let mut before: Vec<Term> =
            known.iter().map(|&fact| index.at(&mut self.sp.terms, fact, earlier)).collect();
        let is_not_before = index.precedes(&mut self.sp.terms, index.any.at, earlier);
        before.push(self.sp.terms.not(is_not_before));
        let writes = sites.iter().map(|site| ElementRead::Element {
            array: site.array,
            index: site.element,
            condition: next.condition,
        });
        let mut apart = Vec::new();
        for access in reads.iter().cloned().chain(writes) {
            for site in &sites {
                let written = index.at(&mut self.sp.terms, site.element, earlier);
                let hit = self.hits(&access, site.array, written, &before)?;
                if hit != Term::FALSE
                    && (hit == Term::TRUE || !is_fixed(&self.sp.terms, hit, probe.since, &[]))
                {
                    return None;
                }
                apart.push(self.sp.terms.not(hit));
            }
        }
        plan.apart = self.sp.terms.and(&apart);
        plan.sites = Some(sites);
        let on_entry = self.sp.conditions.terms(head.condition).to_vec();
        well_defined(&mut self.sp.terms, &mut self.sp.solver, &on_entry, vec![plan.apart]).first().map(|_| ())
    }

    /// What must hold of the arrays for an access to meet the element `written` of `array`.
    fn hits(&mut self, access: &ElementRead, array: Term, written: Term, before: &[Term]) -> Option<Term> {
        let (other, index, condition) = match *access {
            ElementRead::Element { array, index, condition } => (array, index, condition),
            ElementRead::Any { ref spared } => return spared.contains(&array).then_some(Term::FALSE),
        };
        let same = same_object(&mut self.sp.terms, other, array);
        if same == Term::FALSE
            || Key::of(&self.sp.terms, Place::Elements(other))
                != Key::of(&self.sp.terms, Place::Elements(array))
        {
            return Some(Term::FALSE);
        }
        let meets = [same, self.sp.terms.eq(index, written)];
        let facts = [self.sp.conditions.terms(condition), before, &meets].concat();
        Some(if self.sp.solver.refutes(&mut self.sp.terms, &facts, Effort::Full) {
            Term::FALSE
        } else {
            same
        })
    }

    fn sites(&mut self, plan: &Plan, probe: &Probe, head: &State, next: &State) -> Option<Vec<Site>> {
        let mut places = Vec::new();
        for change in self.sp.heap.changes(head.heap, next.heap) {
            let (&Change::Write { place, .. } | &Change::Fill { place, .. }) = change else { continue };
            let Some(object) = place.object().filter(|_| !matches!(place, Place::Field(..))) else {
                continue;
            };
            let is_ours =
                |arm: &Term| probe.shape.arrays.iter().any(|&array| self.sp.terms.uncast(array) == *arm);
            if self.sp.terms.arms(object).iter().any(is_ours) && !places.contains(&place) {
                places.push(place);
            }
        }
        // A single element that is followed as a variable could be one of these.
        let is_element = |variable: &_| matches!(variable, Variable::Place(Place::Elem { .. }));
        if places.len() > MAX_WRITTEN_ELEMENTS_PER_ITERATION
            || (!places.is_empty() && probe.shape.variables.iter().any(is_element))
        {
            return None;
        }
        let site = |place| {
            let Place::Elem { array, index: element } = place else { return None };
            let rate = self.finder().rate(plan.index, element).filter(|&rate| rate != 0)?;
            let value = self.sp.heap.read(&mut self.sp.terms, next.heap, place);
            let value = self.sp.terms.plain(value);
            let value = with_forms(&mut self.sp.terms, plan.index, &plan.scalars, value);
            let is_there = [self.sp.terms.not_null(array), self.sp.terms.in_bounds(array, element)];
            let is_there = self.sp.terms.and(&is_there);
            let is_closed = is_fixed(&self.sp.terms, array, probe.since, &[])
                && [element, value]
                    .iter()
                    .all(|&term| is_fixed(&self.sp.terms, term, probe.since, &[plan.index.any.at]));
            (is_closed && self.sp.reasoner().proves(next, is_there, Effort::Full)).then_some(Site {
                array,
                element,
                rate,
                value,
            })
        };
        places.into_iter().map(site).collect()
    }

    /// Writes the elements of the iterations before `position`. Each was within bounds, so none wrapped.
    pub(super) fn fill_site(&mut self, state: &mut State, index: Index, site: Site, position: Position) {
        let known = self.sp.conditions.terms(state.condition).to_vec();
        let start = index.at(&mut self.sp.terms, site.element, index.first);
        if well_defined(&mut self.sp.terms, &mut self.sp.solver, &known, vec![site.array, start]).len() < 2 {
            return self.sp.forget_place(state, Place::Elements(site.array));
        }
        let (start, first) = (unbounded(&mut self.sp.terms, &mut self.sp.solver, &known, start), index.start);
        let (slope, rate) = (
            self.sp.terms.number(site.rate * index.direction, Ty::BIG),
            self.sp.terms.number(site.rate, Ty::BIG),
        );
        let moved = self.sp.terms.sub(position.loose, first);
        let moved = self.sp.terms.binary(Operator::Mul, slope, moved);
        let end = self.sp.terms.add(start, moved);
        let last = self.sp.terms.sub(end, rate);
        let (from, highest) = if site.rate > 0 { (start, last) } else { (last, start) };
        let to = self.sp.terms.offset(highest, 1);
        let [from, to] = [from, to].map(|bound| self.sp.terms.collect_like(bound));

        let element = self.sp.terms.var(Ty::INT);
        let offset = self.sp.terms.big(element);
        let offset = self.sp.terms.sub(offset, start);
        let steps = self.sp.terms.binary(
            if site.rate.abs() == 1 { Operator::Mul } else { Operator::Div },
            offset,
            slope,
        );
        let writer = self.sp.terms.add(first, steps);
        let writer = self.sp.terms.collect_like(writer);
        let writer = self.sp.terms.convert(writer, Ty::INT);
        let value = index.at(&mut self.sp.terms, site.value, writer);
        let value = self.tidy_indices(value);
        let (stride, zero) =
            (self.sp.terms.number(site.rate.abs(), Ty::BIG), self.sp.terms.number(0, Ty::BIG));
        let remainder = self.sp.terms.binary(Operator::Rem, offset, stride);
        let when = [self.sp.terms.within(from, element, to), self.sp.terms.eq(remainder, zero)];
        let when = self.sp.terms.and(&when);
        self.sp.escape(state, value);
        self.sp.change(
            state,
            Change::Fill { place: Place::Slice { array: site.array, from, to }, index: element, when, value },
        );
    }

    /// `a[n - 1 - (n - 1 - k)]` is `a[k]`.
    fn tidy_indices(&mut self, term: Term) -> Term {
        self.sp.terms.rewrite(term, &mut Default::default(), &mut |terms, read, args| {
            let Op::Elem(epoch) = terms.op(read) else { return None };
            let index = terms.collect_like(args[1]);
            Some(terms.elem(args[0], index, epoch))
        })
    }
}
