//! Class initialisation (JLS 12.4). Whether a class has been initialised is not in the pre-state.

use std::iter::successors;

use crate::java::initialisers::superclasses;
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::types::ClassId;

impl Executor<'_> {
    /// The state after a use of `class`, which may be its first.
    pub(in crate::sp) fn initialise(&mut self, state: State, class: ClassId, span: Span) -> State {
        let (program, active) = (self.env.program, &self.env.context.active_initialisers);
        // The method's own class is initialised before it runs. So is the class around an inner or local one.
        let made_by = |&class: &ClassId| {
            let declared = program.class(class);
            declared.outer.filter(|_| declared.is_inner || declared.is_local)
        };
        let ready =
            || successors(Some(self.env.method.class), made_by).flat_map(|own| superclasses(program, own));
        let may_run = |class: &ClassId| active.contains(class) && !ready().any(|own| own == *class);
        let Some(class) = superclasses(program, class).find(may_run) else { return state };
        self.blame(ReasonKind::Unmodelled, span, |env| {
            let (code, class) = (env.quote(span), program.display_name(class));
            format!("{code} may initialise the class `{class}`, which may change other classes or throw")
        });
        self.unknown_effects(state, None, span)
    }
}
