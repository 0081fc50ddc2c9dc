//! Creation: `new C(...)`, arrays, and the initialisation of classes.

use std::iter::successors;

use crate::java::ast::Expr;
use crate::java::initialisers::superclasses;
use crate::logic::{Binder, Comparison, Term};
use crate::report::ReasonKind;
use crate::source::Span;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::state::Values;
use crate::sp::trace::Event;
use crate::spec::Place;
use crate::types::{ClassId, MethodId, Ty};

impl<'c> Executor<'c> {
    /// The state after a use of `class`, which may be its first (JLS 12.4). Whether a class has been
    /// initialised is not in the pre-state.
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

    fn allocate(&mut self, state: &mut State, ty: Ty, length: Option<Term>, span: Span) -> Term {
        // An anonymous class has initialisers that its superclass's constructor does not run.
        let is_anonymous = ty.as_class().is_some_and(|class| self.env.program.class(class).name.is_empty());
        let object = self.fresh(ty, true, length);
        self.begin_object(state, object, !is_anonymous);
        self.note(state, span, Event::Allocate(object));
        object
    }

    /// A fresh object with default values in its fields, on which the constructor is called.
    pub(super) fn new_object(
        &mut self,
        (class, constructor): (ClassId, MethodId),
        outer: Option<&'c Expr>,
        args: &'c [Expr],
        state: State,
        span: Span,
    ) -> Values {
        let states = match outer {
            Some(outer) => self.then(outer, state, |this, state, object| {
                Some((this.check_not_null(state, object, outer.span)?, object))
            }),
            None => vec![(state, Term::NULL)],
        };
        let declared = self.env.program.class(class);
        let mut values = Vec::new();
        for (state, _) in states {
            let state = self.initialise(state, class, span);
            for (mut state, args) in self.eval_all(args, state) {
                if declared.is_local || declared.is_inner {
                    // It holds its enclosing instance, and the locals that it captures.
                    self.escape_all(&mut state);
                }
                let object = self.allocate(&mut state, Ty::class(class), None, span);
                let built = self.written_call(state, constructor, Some(object), &args, false, span);
                values.extend(built.into_iter().map(|(state, _)| (state, object)));
            }
        }
        values
    }

    pub(super) fn new_array(&mut self, lengths: &'c [Expr], state: State, ty: Ty, span: Span) -> Values {
        let mut values = Vec::new();
        for (state, lengths) in self.eval_all(lengths, state) {
            let zero = self.terms.int(0);
            let each: Vec<Term> =
                lengths.iter().map(|&length| self.terms.compare(Comparison::Ge, length, zero)).collect();
            let passes = self.terms.and(&each);
            let Some(mut state) =
                self.check(state, passes, self.env.program.known.negative_array_size_exception, span)
            else {
                continue;
            };
            let array = self.allocate(&mut state, ty, lengths.first().copied(), span);
            if let Some(&width) = lengths.get(1) {
                self.rows(&mut state, array, width, span);
            }
            values.push((state, array));
        }
        values
    }

    /// The rows of `new T[n][m]` are as many objects as `n` says, so no term can name them. They are
    /// unknown arrays of the right length.
    fn rows(&mut self, state: &mut State, array: Term, width: Term, span: Span) {
        self.blame(ReasonKind::Unmodelled, span, |env| {
            format!("the rows of {} are known only by their length", env.quote(span))
        });
        self.forget_place(state, Place::Elements(array));
        let index = self.terms.var(Ty::INT);
        let row = self.reasoner().read(state, Place::Elem { array, index });
        let length = self.terms.length(row);
        let shape = [self.terms.not_null(row), self.terms.eq(length, width)];
        let (shape, zero, count) = (self.terms.and(&shape), self.terms.int(0), self.terms.length(array));
        let fact = self.terms.over(Binder::Forall, index, zero, count, shape);
        self.assume(state, fact);
    }

    pub(super) fn array_of(&mut self, elements: &'c [Expr], state: State, ty: Ty, span: Span) -> Values {
        let mut values = Vec::new();
        for (mut state, elements) in self.eval_all(elements, state) {
            let length = self.terms.int(elements.len() as i128);
            let array = self.allocate(&mut state, ty, Some(length), span);
            for (index, element) in elements.into_iter().enumerate() {
                let index = self.terms.int(index as i128);
                self.write(&mut state, Place::Elem { array, index }, element);
            }
            values.push((state, array));
        }
        values
    }
}
