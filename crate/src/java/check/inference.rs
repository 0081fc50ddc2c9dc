//! What a generic method's type variables stand for in a call. This covers only a small part of JLS 18: a
//! variable that the arguments do not determine is left vague.

use super::overloads::Application;
use super::typed::Typed;
use super::types::Types;
use crate::java::generic::{Bindings, Form, Type, VariableId};
use crate::types::Ty;

/// What the arguments say about one type variable.
#[derive(Default)]
struct Bounds {
    exact: Option<Type>,
    /// The least type that holds all the values given for it.
    lower: Option<Type>,
    /// Whether an argument that we cannot type also bears on it.
    is_unsure: bool,
}

struct Inference<'v> {
    variables: &'v [VariableId],
    bounds: Vec<Bounds>,
}

impl Inference<'_> {
    fn bounds_of(&mut self, ty: &Type) -> Option<&mut Bounds> {
        let index = self.variables.iter().position(|&variable| ty.form == Form::Variable(variable))?;
        self.bounds.get_mut(index)
    }

    fn doubt(&mut self, param: &Type) {
        let mentioned =
            self.variables.iter().zip(&mut self.bounds).filter(|(variable, _)| param.mentions(**variable));
        mentioned.for_each(|(_, bounds)| bounds.is_unsure = true);
    }
}

pub fn infer(types: Types, way: Application, args: &[Typed]) -> Bindings {
    let variables = &way.candidate.inferred[..];
    if variables.is_empty() {
        return Vec::new();
    }
    let mut inference =
        Inference { variables, bounds: variables.iter().map(|_| Bounds::default()).collect() };
    for (index, arg) in args.iter().enumerate() {
        match (&arg.ty.form, arg.erased()) {
            (_, Ty::NULL) => {}
            (Form::Function, _) | (_, Ty::UNKNOWN) => inference.doubt(&way.param(index)),
            _ => constrain(types, &mut inference, &types.boxed_type(&arg.ty), &way.param(index)),
        }
    }
    let solve = |(&variable, bounds): (&VariableId, Bounds)| {
        let erased = types.program.variables[variable.0].erased;
        let found = bounds.exact.or(bounds.lower.filter(|_| !bounds.is_unsure));
        let is_within =
            |ty: &Type| ty.erased.is_reference() && types.program.subtype(ty.erased, erased) != Some(false);
        (variable, found.filter(is_within).unwrap_or(Type::vague(erased)))
    };
    variables.iter().zip(inference.bounds).map(solve).collect()
}

/// Records that `arg` is a subtype of `param`.
fn constrain(types: Types, inference: &mut Inference, arg: &Type, param: &Type) {
    let Some(dims) = arg.erased.dims.checked_sub(param.erased.dims) else {
        return inference.doubt(param);
    };
    let arg = Type { erased: Ty { dims, ..arg.erased }, form: arg.form.clone() };
    if let Some(bounds) = inference.bounds_of(param) {
        bounds.lower =
            Some(bounds.lower.take().map_or(arg.clone(), |lower| types.least_upper_bound(lower, arg)));
    } else if let (Form::Applied(wanted), Some(class)) = (&param.form, Ty::of(param.erased.base).as_class()) {
        match types.program.as_supertype(&arg, class).filter(|given| given.arguments().len() == wanted.len())
        {
            Some(given) => given
                .arguments()
                .iter()
                .zip(&wanted[..])
                .for_each(|(given, wanted)| equate(types, inference, given, wanted)),
            None => inference.doubt(param),
        }
    }
}

/// Records that the type argument `wanted` contains `given`.
fn equate(types: Types, inference: &mut Inference, given: &Type, wanted: &Type) {
    let given = given.clone().upper();
    match (&wanted.form, inference.bounds_of(wanted)) {
        (Form::Super(_), _) => {}
        (Form::Extends(bound), _) => constrain(types, inference, &given, bound),
        (_, Some(bounds)) if wanted.erased.dims == 0 && !given.is_vague() => bounds.exact = Some(given),
        _ => constrain(types, inference, &given, wanted),
    }
}
