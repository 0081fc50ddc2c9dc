//! The exceptions of a case, and the state that each leaves behind.

use super::{Closer, Group};
use crate::limits::execution::MAX_PATHS_PER_SIGNALS_CLAUSE;
use crate::logic::{Op, Term};
use crate::sp::Exit;
use crate::sp::reason::Footprint;
use crate::spec::{Frame, Signal};
use crate::types::{ClassId, Hierarchy, Ty};

impl Closer<'_, '_> {
    /// The `signals` clauses of the throwing paths, and whether they fix the exception and the state.
    pub(super) fn signals(
        &mut self,
        group: &Group,
        paths: &[usize],
        footprint: &Footprint,
    ) -> (Vec<Signal>, bool) {
        let exception = |path: usize| {
            if let Exit::Throw(exception) = self.paths.all[path].exit { exception } else { Term::NULL }
        };
        let each: Vec<Vec<ClassId>> = paths
            .iter()
            .map(|&path| {
                self.reasoner.env.classes_of(self.reasoner.terms, self.paths.thrown_classes, exception(path))
            })
            .collect();
        let is_listed = |arm: Term| {
            matches!(self.reasoner.terms.op(arm), Op::Fresh { .. })
                && self.reasoner.terms.ty(arm).as_class().as_slice() == each[0]
        };
        let mut is_fixed = paths.iter().all(|&path| {
            self.reasoner.terms.arms(exception(path)).into_iter().all(is_listed)
                || self.reasoner.env.is_nameable_exception(self.reasoner.terms, exception(path))
        });
        let mut signals = Vec::new();
        for class in self.reasoner.env.without_subclasses(each.concat()) {
            let may_be = |classes: &[ClassId]| {
                classes
                    .iter()
                    .any(|&other| self.reasoner.env.program.may_overlap(Ty::class(other), Ty::class(class)))
            };
            let own: Vec<usize> = paths
                .iter()
                .zip(&each)
                .filter(|(_, classes)| may_be(classes))
                .map(|(&path, _)| path)
                .collect();
            let is_worth_it = own.len() == group.paths.len()
                || own.len() <= MAX_PATHS_PER_SIGNALS_CLAUSE && footprint.frame != Frame::Everything;
            let (facts, fixes_state) =
                if is_worth_it { self.postcondition(group, &own, footprint) } else { (Vec::new(), false) };
            is_fixed &= fixes_state;
            signals.push(Signal { class, facts });
        }
        (signals, is_fixed)
    }
}
