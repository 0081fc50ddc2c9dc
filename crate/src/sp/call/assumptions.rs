//! What a caller's contract assumes because its callees' contracts are not proved.

use super::Site;
use crate::sp::Env;

/// The assumptions of the callee's inferred contract. If the call also `uses_stated`, the contract that the
/// user wrote, each clause of it that is not proved is one more.
pub(super) fn inherited(env: Env<'_>, site: Site<'_>, uses_stated: bool) -> Vec<String> {
    let callee = env.program.method(site.method);
    let unproved = env.context.unproved(site.method, env.id);
    let mut messages = unproved.map_or_else(Vec::new, |unproved| unproved.assumptions.clone());
    let describe = |span, why| {
        let what = match span {
            _ if span == callee.name_span => "the mark `pure`".to_owned(),
            _ if Some(span) == callee.contract.span => "the contract".to_owned(),
            _ => env.quote(span),
        };
        format!("{what} of `{}` is used, though {why}", callee.name)
    };
    match unproved {
        _ if !uses_stated => {}
        Some(unproved) => messages
            .extend(unproved.clauses.iter().map(|&span| describe(span, "it was neither proved nor refuted"))),
        None => messages.push(describe(
            callee.contract.span.unwrap_or(callee.name_span),
            "there is no body to check it against",
        )),
    }
    messages
}
