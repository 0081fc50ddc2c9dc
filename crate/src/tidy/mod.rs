//! Named passes from SNF to SNF, and the way from tidy SNF to the tree that is printed.
//!
//! Every pass keeps the meaning of the specification exactly, and keeps each clause well defined.

mod arrange;
mod intervals;
mod names;
mod overflow;
mod passes;
mod prover;
mod record;
mod similarity;
#[cfg(test)]
mod tests;
mod walk;
mod wording;

pub use arrange::{FarRun, arrange, printable};
pub use passes::{PASSES, Pass};
pub use record::{Change, Part, PassRecord, Reason};

pub(crate) use self::arrange::{Setting, arrange_in};
use crate::logic::{Solver, Term, Terms};
use crate::options::Options;
use crate::spec::Spec;
use prover::Prover;
use record::Log;

/// Runs the passes of the preset. With `record`, each of them has a record, those switched off too.
pub fn run(
    terms: &mut Terms<'_>,
    solver: &mut Solver,
    mut spec: Spec,
    options: &Options,
    record: bool,
) -> (Spec, Vec<PassRecord>) {
    let mut prover = Prover::new(terms, solver);
    let mut records = Vec::new();
    for pass in PASSES.iter().filter(|pass| pass.is_in(options.preset)) {
        let skipped = !pass.is_on(options);
        let before = record.then(|| spec.clone());
        let mut log = Log::new(record);
        if !skipped {
            prover.with_share(|prover| pass.apply(prover, &mut spec, &mut log));
        }
        let changes = log.changes;
        records.extend(before.map(|before| PassRecord {
            pass,
            skipped,
            before,
            after: spec.clone(),
            changes,
        }));
    }
    (spec, records)
}

/// Tidies a list of loop invariants that are stated where `context` holds.
pub fn clauses(terms: &mut Terms<'_>, solver: &mut Solver, context: &[Term], clauses: &[Term]) -> Vec<Term> {
    let mut prover = Prover::new(terms, solver);
    let tidy = |clauses: Vec<Term>, pass: &Pass| {
        prover.with_share(|prover| pass.apply_to_invariants(prover, context, clauses))
    };
    PASSES.iter().fold(clauses.to_vec(), tidy)
}
