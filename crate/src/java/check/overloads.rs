//! Which of several methods a call means (JLS 15.12.2). Each test may answer that it cannot tell, and a
//! method is chosen only if no such answer could change the choice.

use super::typed::Typed;
use super::types::{Types, is_primitive, widens};
use crate::java::generic::{Bindings, Form, Type, VariableId};
use crate::types::{Hierarchy, MethodId, Ty};

/// A method as a member of the receiver's type.
pub struct Candidate {
    pub id: MethodId,
    pub bindings: Bindings,
    pub params: Vec<Type>,
    /// The type variables that a call infers.
    pub inferred: Vec<VariableId>,
}

/// A way to call a candidate.
#[derive(Clone, Copy)]
pub struct Application<'c> {
    pub candidate: &'c Candidate,
    /// Whether the last arguments are gathered into an array.
    pub spreads: bool,
}

impl Application<'_> {
    pub fn param(self, index: usize) -> Type {
        match self.candidate.params.split_last() {
            Some((last, fixed)) if self.spreads && index >= fixed.len() => last.element().unwrap_or_default(),
            _ => self.candidate.params.get(index).cloned().unwrap_or_default(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    No,
    Perhaps,
    Yes,
}

impl From<Option<bool>> for Fit {
    fn from(answer: Option<bool>) -> Fit {
        answer.map_or(Fit::Perhaps, |fits| if fits { Fit::Yes } else { Fit::No })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Strict,
    /// With boxing and unboxing.
    Loose,
    Varargs,
}

pub fn applicable_by_arity(
    types: Types,
    methods: &[MethodId],
    receiver: &Type,
    arity: usize,
) -> Vec<Candidate> {
    let takes = |&&id: &&MethodId| {
        let signature = types.program.generic_signature(id);
        signature.params.len() == arity || signature.is_varargs && signature.params.len() <= arity + 1
    };
    methods.iter().filter(takes).map(|&id| candidate(types, id, receiver)).collect()
}

fn candidate(types: Types, id: MethodId, receiver: &Type) -> Candidate {
    let (method, signature) = (types.program.method(id), types.program.generic_signature(id));
    let bindings = if method.is_static { Vec::new() } else { types.program.bindings(receiver, method.class) };
    let params = signature.params.iter().map(|param| param.substitute(&bindings)).collect();
    Candidate { id, bindings, params, inferred: signature.variables.clone() }
}

/// The one application that javac would choose, or else all that it might. If there may be further
/// candidates, only an exact match is chosen, since no other could be preferred to it.
pub fn choose<'c>(
    types: Types,
    candidates: &'c [Candidate],
    args: &[Typed],
    are_all_known: bool,
) -> Result<Application<'c>, Vec<Application<'c>>> {
    let fitting = |phase: Phase| {
        let applications = candidates
            .iter()
            .map(move |candidate| Application { candidate, spreads: phase == Phase::Varargs });
        applications.map(move |way| (way, fit(types, way, args, phase))).filter(|(_, fit)| *fit != Fit::No)
    };
    let possible: Vec<Application> =
        fitting(Phase::Loose).chain(fitting(Phase::Varargs)).map(|(way, _)| way).collect();
    let chosen = match possible[..] {
        [only] => Some(only),
        _ => {
            let phases = [Phase::Strict, Phase::Loose, Phase::Varargs].into_iter();
            let first = phases.map(|phase| fitting(phase).collect::<Vec<_>>()).find(|ways| !ways.is_empty());
            first.and_then(|ways| most_specific(types, &ways, args.len()))
        }
    };
    let is_exact = |way: &Application| {
        let same = |(param, arg): (&Type, &Typed)| param.erased == arg.erased() && !arg.ty.is_vague();
        !way.spreads && way.candidate.params.iter().zip(args).all(same)
    };
    chosen.filter(|way| are_all_known || is_exact(way)).ok_or(possible)
}

fn most_specific<'c>(types: Types, ways: &[(Application<'c>, Fit)], arity: usize) -> Option<Application<'c>> {
    let beats = |a: Application, b: Application| {
        let count =
            if a.spreads { arity.max(a.candidate.params.len()).max(b.candidate.params.len()) } else { arity };
        (0..count).all(|index| match (a.param(index).erased, b.param(index).erased) {
            (x, y) if is_primitive(x) => widens(x, y),
            (x, y) => types.program.is_subtype(x, y),
        })
    };
    let is_best = |a: Application| {
        let mut others = ways.iter().filter(|(b, _)| b.candidate.id != a.candidate.id);
        others.all(|&(b, _)| beats(a, b) && !beats(b, a))
    };
    ways.iter().find(|&&(way, fit)| fit == Fit::Yes && is_best(way)).map(|&(way, _)| way)
}

fn fit(types: Types, way: Application, args: &[Typed], phase: Phase) -> Fit {
    let signature = types.program.generic_signature(way.candidate.id);
    if if way.spreads { !signature.is_varargs } else { signature.params.len() != args.len() } {
        return Fit::No;
    }
    let fits = args.iter().enumerate().map(|(index, arg)| {
        argument_fit(types, &arg.ty, &way.param(index), &way.candidate.inferred, phase != Phase::Strict)
    });
    fits.min().unwrap_or(Fit::Yes)
}

fn argument_fit(types: Types, arg: &Type, param: &Type, inferred: &[VariableId], may_box: bool) -> Fit {
    let (from, to) = (arg.erased, param.erased);
    if arg.form == Form::Function {
        let is_open = |class| types.program.is_interface(class) || types.program.is_missing(class);
        let may_fit = to
            .as_class()
            .is_some_and(|class| is_open(class) || !matches!(param.form, Form::Plain | Form::Applied(_)));
        return if may_fit { Fit::Perhaps } else { Fit::No };
    }
    match (is_primitive(from), is_primitive(to)) {
        _ if from == Ty::UNKNOWN || to == Ty::UNKNOWN => Fit::Perhaps,
        (true, true) => Some(widens(from, to)).into(),
        (false, false) => reference_fit(types, arg, param, inferred),
        _ if !may_box => Fit::No,
        (true, false) => reference_fit(types, &types.boxed_type(arg), param, inferred),
        (false, true) => match types.primitive(from) {
            Some(unboxed) => Some(widens(unboxed, to)).into(),
            None if arg.is_vague() => Fit::Perhaps,
            None => Fit::No,
        },
    }
}

fn reference_fit(types: Types, arg: &Type, param: &Type, inferred: &[VariableId]) -> Fit {
    if let Form::Super(bound) = &param.form {
        return reference_fit(types, arg, bound, inferred);
    }
    let bounds = if arg.erased.dims == 0 { types.program.class_bounds(arg) } else { vec![arg.clone()] };
    let by_erasure =
        bounds.iter().map(|bound| Fit::from(types.program.subtype(bound.erased, param.erased))).max();
    match by_erasure.unwrap_or(Fit::Perhaps) {
        Fit::Yes if arg.erased == Ty::NULL || generics_agree(types, arg, param, inferred) => Fit::Yes,
        Fit::No if !(arg.is_vague() && types.program.may_overlap(arg.erased, param.erased)) => Fit::No,
        _ => Fit::Perhaps,
    }
}

/// Whether an argument that fits by erasure certainly fits.
fn generics_agree(types: Types, arg: &Type, param: &Type, inferred: &[VariableId]) -> bool {
    match &param.form {
        Form::Plain => true,
        Form::Variable(variable) if inferred.contains(variable) => {
            types.program.variables[variable.0].bounds.iter().all(|bound| bound.form == Form::Plain)
                && types.program.variables[variable.0].bounds.len() <= 1
        }
        Form::Variable(_) => arg.form == param.form,
        Form::Applied(wanted) => {
            let element = Type { erased: Ty::of(arg.erased.base), form: arg.form.clone() };
            let given = Ty::of(param.erased.base)
                .as_class()
                .and_then(|class| types.program.as_supertype(&element, class));
            given.is_some_and(|given| match &given.form {
                Form::Plain => true,
                Form::Applied(given) => given
                    .iter()
                    .zip(&wanted[..])
                    .all(|(given, wanted)| contains(types, wanted, given, inferred)),
                _ => wanted
                    .iter()
                    .all(|wanted| contains(types, wanted, &Type::vague(types.object()), inferred)),
            })
        }
        _ => false,
    }
}

/// Whether a type argument certainly contains another (JLS 4.5.1).
fn contains(types: Types, wanted: &Type, given: &Type, inferred: &[VariableId]) -> bool {
    let is_inferred = |ty: &Type| matches!(&ty.form, Form::Variable(variable) if inferred.contains(variable));
    let fits = |sub: &Type, sup: &Type| reference_fit(types, sub, sup, inferred) == Fit::Yes;
    match &wanted.form {
        Form::Extends(bound) => fits(&given.clone().upper(), bound),
        Form::Super(bound) => {
            is_inferred(bound)
                || bound.form == given.form && types.program.is_subtype(bound.erased, given.erased)
        }
        _ if is_inferred(wanted) => fits(&given.clone().upper(), wanted),
        _ => wanted == given && !given.is_vague(),
    }
}
