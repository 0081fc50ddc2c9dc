//! What a proof rests on that is not proved itself.

use rustc_hash::{FxHashMap, FxHashSet};

use super::method::Decided;
use crate::check::proof::Attempted;
use crate::check::words::assumed;
use crate::duty::{Duty, Kind};
use crate::java::decl::Body;
use crate::java::{CodeMath, JmlStatement};
use crate::obligations::Verdict;
use crate::sp::Context;
use crate::types::MethodId;

/// The assumptions of a proof in words, and those of the proofs that it rests on.
pub(super) fn assumptions(
    context: &Context<'_>,
    decided: &FxHashMap<MethodId, Decided>,
    id: MethodId,
    duty: Duty,
) -> Vec<String> {
    let (mut all, mut seen, mut pending) = (Vec::<String>::new(), FxHashSet::default(), vec![(id, duty)]);
    while let Some((method, duty)) = pending.pop() {
        if !seen.insert((method, duty)) {
            continue;
        }
        let (declared, own) = (context.program.method(method), decided.get(&method));
        let why =
            match (own.and_then(|own| own.verdict(duty)), own.and_then(|own| own.proofs.duties.get(&duty))) {
                (Some(Verdict::Proved), Some(Attempted::Proved { reliances, assumptions, .. })) => {
                    pending.extend(reliances.iter().rev().map(|one| (one.method, one.duty)));
                    all.extend(assumptions.iter().cloned());
                    continue;
                }
                (Some(Verdict::Refuted), _) => ", which is refuted",
                (Some(_), _) => ", which is undecided",
                _ if matches!(declared.body, Body::Absent) && !context.program.is_free(duty.clause) => {
                    all.push(format!(
                        "the contract of `{}`, though there is no body to check it against",
                        declared.name
                    ));
                    continue;
                }
                // A duty that was noted only in a trial run of a loop is never due.
                _ if !is_unchecked(context, method, duty) && own.is_some() => continue,
                _ => "",
            };
        all.push(assumed(context, duty, (method != id).then_some(&declared.name), why));
    }
    let mut said = FxHashSet::default();
    all.retain(|sentence| said.insert(sentence.clone()));
    all
}

/// Whether the user has asked that the duty be assumed.
fn is_unchecked(context: &Context<'_>, method: MethodId, duty: Duty) -> bool {
    let (program, traits) = (context.program, context.program.traits(method));
    let is_assume = matches!(program.jml_statement(method, duty.site), Some(JmlStatement::Assume(_)));
    let is_unbounded = duty.kind == Kind::Overflow && traits.code_math == Some(CodeMath::Unbounded);
    is_assume || is_unbounded || traits.is_skipped || program.is_free(duty.clause)
}
