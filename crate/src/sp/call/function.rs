//! A pure method that is recursive, or whose contract is long, is named in its callers' contracts and not
//! spelled out. The logic still knows its contract, as the definition of that name.

use super::apply::Binding;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::summary::Outcome;
use crate::sp::trace::Fork;
use crate::sp::{Exit, State};

impl Executor<'_> {
    /// Applies the callee by name. None where that would say less than its cases do, as with constant or
    /// hidden arguments.
    pub(super) fn apply_function(&mut self, binding: &mut Binding<'_>, state: &State) -> Option<Values> {
        let (summary, site) = (binding.summary, binding.site);
        summary.function.as_ref().filter(|function| function.is_named)?;
        let call = self.reasoner().call_function(state, site.method, &site.operands());
        let is_computed =
            !site.args.is_empty() && site.args.iter().all(|&arg| self.terms.as_constant(arg).is_some());
        if self.terms.is_secret(call) || is_computed {
            return None;
        }
        let mut returning = Some(state.clone());
        for case in &summary.cases {
            let (Outcome::Path(path), Some(state)) = (&case.outcome, returning.clone()) else { continue };
            if matches!(path.exit, Exit::Throw(_)) {
                let pre = self.translate_and(binding, &case.pre);
                let throwing;
                (throwing, returning) = self.fork(state, pre, site.span, Fork::Case);
                throwing.and_then(|state| self.replay(binding, state, path));
            }
        }
        let result = |mut state: State| {
            self.note_call(binding, &mut state, Some(call));
            (state, call)
        };
        Some(returning.map(result).into_iter().collect())
    }
}
