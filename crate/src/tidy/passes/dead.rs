//! Drops a case that the solver shows no input can take.

use super::contradictions::drop_refuted;
use crate::logic::Effort;
use crate::spec::Spec;
use crate::tidy::prover::Prover;
use crate::tidy::record::{Log, Reason};

pub(super) fn prune(prover: &mut Prover<'_, '_>, spec: &mut Spec, log: &mut Log) {
    drop_refuted(prover, spec, log, Reason::Dead, |prover, pre| prover.refutes(pre, Effort::Full));
}
