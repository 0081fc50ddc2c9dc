//! The few JDK methods that are operations of the logic, or that no contract in the table can state.

use super::Site;
use crate::java::Program;
use crate::java::ast::Conversion;
use crate::java::decl::Origin;
use crate::logic::{Op, Term, Terms};
use crate::report::ReasonKind;
use crate::sp::State;
use crate::sp::executor::Executor;
use crate::sp::reason::unbounded;
use crate::sp::state::Values;
use crate::sp::trace::{Event, Fork, Knowledge};
use crate::spec::Place;
use crate::types::{Hierarchy, MethodId, Ty};

/// A call that is a term of its own, given operands that are not null.
pub(in crate::sp) fn primitive(
    program: &Program,
    terms: &mut Terms<'_>,
    id: MethodId,
    operands: &[Term],
) -> Option<Term> {
    let method = program.method(id);
    let class = Ty::class(method.class);
    let first = program.parameter_types(id).next();
    let is_primitive = first.is_some_and(|ty| !ty.is_reference());
    let unboxed = program.known.unboxed(class);
    Some(match (method.name.as_str(), operands) {
        ("concat", &[left, right]) if class == program.string() => terms.concat(left, right),
        ("valueOf", &[value]) if class == program.string() && is_primitive => terms.text_of(value, first?),
        ("toString", &[value]) if method.is_static && is_primitive && unboxed == first => {
            terms.text_of(value, first?)
        }
        ("valueOf", &[value]) if is_primitive && unboxed == first => terms.make(Op::Boxed, class, &[value]),
        (name, &[object])
            if name.ends_with("Value") && unboxed == Some(method.returns) && !method.is_static =>
        {
            terms.make(Op::Unboxed, method.returns, &[object])
        }
        _ => return None,
    })
}

impl Executor<'_> {
    pub(super) fn builtin(&mut self, state: &State, site: Site<'_>) -> Option<Values> {
        let method = self.env.program.method(site.method);
        if method.origin != Origin::Jdk {
            return None;
        }
        let object = Ty::class(self.env.program.known.object);
        let state = state.clone();
        if let Some(value) = primitive(self.env.program, &mut self.terms, site.method, &site.operands()) {
            let state =
                site.args.iter().try_fold(state, |state, &arg| self.check_not_null(state, arg, site.span));
            return Some(Vec::from_iter(state.map(|state| (state, value))));
        }
        let takes_object = self.env.program.parameter_types(site.method).eq([object]);
        let class = self.env.program.class(method.class);
        match (class.name.as_str(), method.name.as_str(), site.args) {
            _ if site.method == self.env.program.known.array_clone => self.clone_array(state, site),
            ("System", "arraycopy", &[source, from, target, to, count]) => {
                self.arraycopy(state, site, [source, from, target, to, count])
            }
            ("String", "valueOf", &[value]) | ("Objects", "toString", &[value]) if takes_object => {
                Some(self.string_value_of(state, value, site.span))
            }
            ("StringBuilder" | "StringBuffer" | "PrintStream", "append" | "print" | "println", &[value])
                if takes_object =>
            {
                self.write_object(state, site, value)
            }
            _ => None,
        }
    }

    /// Does what the method of the same name does with the object's text, but runs no override of that method.
    fn write_object(&mut self, state: State, site: Site<'_>, value: Term) -> Option<Values> {
        let program = self.env.program;
        let (method, object) = (program.method(site.method), Ty::class(program.known.object));
        let class = program.class(method.class);
        let on_text = program.jdk_method(
            &format!("{}.{}", class.package, class.name),
            &method.name,
            &[program.string()],
        )?;
        // Where `toString` returns null, `print` throws. The others write "null".
        let texts = if method.name == "print" {
            let texts = self.string_value_of(state, value, site.span).into_iter();
            texts
                .filter_map(|(state, text)| Some((self.check_not_null(state, text, site.span)?, text)))
                .collect()
        } else {
            self.convert(Conversion::Text, state, value, object, site.span)
        };
        let write = |(state, text)| self.invoke(state, on_text, site.receiver, &[text], false, site.span);
        Some(texts.into_iter().flat_map(write).collect())
    }

    fn clone_array(&mut self, mut state: State, site: Site<'_>) -> Option<Values> {
        let array = site.receiver?;
        let (before, length) = (state.clone(), self.terms.length(array));
        let copy = self.fresh(self.terms.ty(array), false, Some(length));
        self.begin_object(&mut state, copy, true);
        self.fill(&mut state, Place::Elements(copy), |this, index| {
            this.reasoner().read(&before, Place::Elem { array, index })
        });
        self.note(&mut state, site.span, Event::Allocate(copy));
        Some(vec![(state, copy)])
    }

    /// Copies as if through a temporary array, so the two ranges may overlap.
    fn arraycopy(
        &mut self,
        state: State,
        site: Site<'_>,
        [source, from, target, to, count]: [Term; 5],
    ) -> Option<Values> {
        let elements = [source, target].map(|array| self.terms.ty(array).element());
        let [Some(given), Some(wanted)] = elements else { return None };
        if given != wanted && !(given.is_reference() && wanted.is_reference()) {
            return None;
        }
        let zero = self.terms.int(0);
        let mut bounds: Vec<Term> = [from, to, count].map(|number| self.terms.le(zero, number)).into();
        let known = self.conditions.terms(state.condition).to_vec();
        let [big_from, big_to, big_count] =
            [from, to, count].map(|number| unbounded(&mut self.terms, &mut self.solver, &known, number));
        let ends = [big_from, big_to].map(|start| {
            let end = self.terms.add(start, big_count);
            self.terms.collect_like(end)
        });
        for (end, array) in ends.into_iter().zip([source, target]) {
            let length = self.terms.length(array);
            let length = self.terms.big(length);
            bounds.push(self.terms.le(end, length));
        }
        let passes = self.terms.and(&bounds);
        let state = [source, target]
            .into_iter()
            .try_fold(state, |state, array| self.check_not_null(state, array, site.span));
        let out_of_bounds = self.env.program.known.array_index_out_of_bounds_exception;
        let Some(mut state) = state.and_then(|state| self.check(state, passes, out_of_bounds, site.span))
        else {
            return Some(Vec::new());
        };
        let place = Place::Slice { array: target, from: big_to, to: ends[1] };
        let always_fits = self
            .terms
            .exact_class(target)
            .is_some_and(|exact| self.env.program.is_subtype(self.terms.ty(source), exact));
        if given.is_reference() && source != target && !always_fits {
            let why = "`System.arraycopy` may meet an element that the target cannot hold";
            self.blame(ReasonKind::PartialCallee, site.span, |_| why.to_owned());
            let mut refused;
            (state, refused) = self.either(state, site.span, Fork::Outcome);
            self.forget_place(&mut refused, place);
            self.throw_new(refused, self.env.program.known.array_store_exception, site.span);
        }
        let before = state.clone();
        self.fill(&mut state, place, |this, index| {
            let distance = this.terms.sub(index, to);
            let index = this.terms.add(from, distance);
            let index = this.terms.collect_like(index);
            this.reasoner().read(&before, Place::Elem { array: source, index })
        });
        self.note(
            &mut state,
            site.span,
            Event::Call { method: Some(site.method), by: Knowledge::Library, result: None },
        );
        Some(vec![(state, Term::NULL)])
    }
}
