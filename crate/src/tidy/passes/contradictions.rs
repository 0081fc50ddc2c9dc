//! Drops a case that requires `false`, or both a condition and its negation.

use crate::logic::Term;
use crate::spec::Spec;
use crate::tidy::prover::Prover;
use crate::tidy::record::{Change, Log, Part, Reason};

pub(super) fn drop(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    drop_refuted(prover, spec, log, Reason::Contradiction, |prover, pre| {
        prover.terms.and(pre) == Term::FALSE
    });
}

/// Drops each case whose whole precondition is refuted. One case is left, if only to say `requires`.
pub(super) fn drop_refuted(
    prover: &mut Prover<'_, '_>,
    spec: &mut Spec,
    log: &mut Log,
    reason: Reason,
    is_refuted: fn(&mut Prover<'_, '_>, &[Term]) -> bool,
) {
    let mut left = spec.cases.len();
    spec.cases.retain(|case| {
        let pre = [&spec.given[..], &case.pre].concat();
        if left == 1 || !is_refuted(prover, &pre) {
            return true;
        }
        left -= 1;
        log.note(|| Change {
            before: case.pre.clone(),
            because: prover.grounds(&pre, Term::FALSE),
            ..Change::new(&case.paths, Part::Requires, reason)
        });
        false
    });
}
