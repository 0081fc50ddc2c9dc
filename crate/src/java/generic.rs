//! Types before erasure. They serve to choose overloads, to type results, and to make inputs.

use std::sync::Arc;

use super::program::Program;
use crate::limits::reading::{MAX_TYPE_ARGUMENT_LEVELS, MAX_TYPE_VARIABLE_BOUND_LEVELS};
use crate::types::{ClassId, FieldId, MethodId, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VariableId(pub u32);

/// A type parameter of a class or method.
pub struct Variable {
    pub name: Box<str>,
    pub erased: Ty,
    pub bounds: Vec<Type>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    pub erased: Ty,
    /// What erasure removes from the type, or from the innermost elements of an array type.
    pub form: Form,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// Nothing: a primitive type, a class without type parameters, or a raw type.
    Plain,
    /// One argument for each of `ClassInfo::variables`.
    Applied(Arc<[Type]>),
    Variable(VariableId),
    /// `? extends T`, or `?`. Only a type argument has this form, and likewise the next.
    Extends(Arc<Type>),
    /// `? super T`.
    Super(Arc<Type>),
    /// Some subtype of the erased type; which one is not known.
    Vague,
    /// A lambda or method reference that has not been converted to its target type yet.
    Function,
}

#[derive(Default)]
pub struct Signature {
    pub variables: Vec<VariableId>,
    pub params: Vec<Type>,
    pub returns: Type,
    pub is_varargs: bool,
    pub is_abstract: bool,
}

/// What some type variables stand for.
pub type Bindings = Vec<(VariableId, Type)>;

impl Default for Type {
    fn default() -> Type {
        Ty::UNKNOWN.into()
    }
}

impl From<Ty> for Type {
    fn from(erased: Ty) -> Type {
        Type { erased, form: Form::Plain }
    }
}

impl From<ClassId> for Type {
    fn from(class: ClassId) -> Type {
        Ty::class(class).into()
    }
}

impl Type {
    pub fn vague(erased: Ty) -> Type {
        Type { erased, form: Form::Vague }
    }

    pub fn applied(class: ClassId, arguments: Vec<Type>) -> Type {
        let form = if arguments.is_empty() { Form::Plain } else { Form::Applied(arguments.into()) };
        Type { erased: Ty::class(class), form }
    }

    /// Whether javac may know a narrower type than this one.
    pub fn is_vague(&self) -> bool {
        self.erased == Ty::UNKNOWN || self.form == Form::Vague
    }

    pub(crate) fn is_variable(&self) -> bool {
        matches!(self.form, Form::Variable(_))
    }

    pub fn with_dims(mut self, more: u8) -> Type {
        self.erased.dims = self.erased.dims.saturating_add(more);
        self
    }

    pub fn element(&self) -> Option<Type> {
        Some(Type { erased: self.erased.element()?, form: self.form.clone() })
    }

    pub fn arguments(&self) -> &[Type] {
        match &self.form {
            Form::Applied(arguments) => arguments,
            _ => &[],
        }
    }

    /// The type of a value that is read from a place of this type.
    pub fn upper(self) -> Type {
        match self.form {
            Form::Extends(bound) => Type { erased: self.erased, form: bound.form.clone() },
            Form::Super(_) => self.erased.into(),
            _ => self,
        }
    }

    pub fn mentions(&self, variable: VariableId) -> bool {
        match &self.form {
            Form::Variable(own) => *own == variable,
            Form::Applied(arguments) => arguments.iter().any(|argument| argument.mentions(variable)),
            Form::Extends(bound) | Form::Super(bound) => bound.mentions(variable),
            Form::Plain | Form::Vague | Form::Function => false,
        }
    }

    pub fn substitute(&self, bindings: &[(VariableId, Type)]) -> Type {
        if bindings.is_empty() {
            self.clone()
        } else {
            self.substitute_within(bindings, MAX_TYPE_ARGUMENT_LEVELS)
        }
    }

    fn substitute_within(&self, bindings: &[(VariableId, Type)], room: u32) -> Type {
        let inner = |ty: &Type| ty.substitute_within(bindings, room - 1);
        match &self.form {
            Form::Plain | Form::Vague | Form::Function => self.clone(),
            Form::Variable(variable) => match bindings.iter().find(|(bound, _)| bound == variable) {
                Some((_, value)) => value.substitute_within(&[], room).with_dims(self.erased.dims),
                None => self.clone(),
            },
            _ if room == 0 => Type::vague(self.erased),
            Form::Applied(arguments) => {
                Type { erased: self.erased, form: Form::Applied(arguments.iter().map(inner).collect()) }
            }
            Form::Extends(bound) => {
                let bound = inner(bound).upper();
                Type { erased: bound.erased, form: Form::Extends(Arc::new(bound)) }
            }
            Form::Super(bound) => Type { erased: self.erased, form: Form::Super(Arc::new(inner(bound))) },
        }
    }
}

impl Program {
    pub(super) fn variable_type(&self, variable: VariableId) -> Type {
        Type { erased: self.variables[variable.0].erased, form: Form::Variable(variable) }
    }

    /// The type of `this` in a class.
    pub(crate) fn own_type(&self, class: ClassId) -> Type {
        let variables = &self.info(class).variables;
        Type::applied(class, variables.iter().map(|&variable| self.variable_type(variable)).collect())
    }

    pub(crate) fn full_parameter_type(&self, method: MethodId, index: usize) -> Type {
        self.generic_signature(method).params[index].clone()
    }

    /// The type of a field in an object of type `owner`.
    pub(crate) fn full_field_type(&self, owner: &Type, field: FieldId) -> Type {
        self.fields[field.0].1.substitute(&self.bindings(owner, self.field(field).class)).upper()
    }

    /// The type argument with this index, or `Object` for a raw type.
    pub(crate) fn argument_type(&self, ty: &Type, index: usize) -> Type {
        ty.arguments().get(index).map_or(self.known.object.into(), |argument| argument.clone().upper())
    }

    /// The class types whose members a value of this type has: itself, or a type variable's bounds.
    pub(super) fn class_bounds(&self, ty: &Type) -> Vec<Type> {
        let mut ty = ty;
        for _ in 0..MAX_TYPE_VARIABLE_BOUND_LEVELS {
            let Form::Variable(variable) = ty.form else { return vec![ty.clone()] };
            match &self.variables[variable.0].bounds[..] {
                [] => return vec![self.known.object.into()],
                [only] => ty = only,
                several => return several.to_vec(),
            }
        }
        vec![Type::vague(ty.erased)]
    }

    /// What the type variables of `owner` stand for in a value of type `receiver`.
    pub(super) fn bindings(&self, receiver: &Type, owner: ClassId) -> Bindings {
        if self.info(owner).variables.is_empty() {
            return Vec::new();
        }
        self.own_bindings(&self.as_supertype(receiver, owner).unwrap_or(Type::vague(Ty::class(owner))))
    }

    fn own_bindings(&self, ty: &Type) -> Bindings {
        let Some(class) = ty.erased.as_class() else { return Vec::new() };
        let value = |index: usize, variable: VariableId| {
            let bound = self.variables[variable.0].erased;
            match (&ty.form, ty.arguments().get(index)) {
                (Form::Plain, _) => bound.into(),
                (_, Some(argument)) if !self.falls_short(argument, bound) => argument.clone(),
                _ => Type::vague(bound),
            }
        };
        let variables = self.info(class).variables.iter().enumerate();
        variables.map(|(index, &variable)| (variable, value(index, variable))).collect()
    }

    /// Whether the argument is a wildcard or the like that says less than its parameter's bound.
    fn falls_short(&self, argument: &Type, bound: Ty) -> bool {
        matches!(argument.form, Form::Extends(_) | Form::Super(_) | Form::Vague)
            && self.subtype(argument.erased, bound) != Some(true)
    }

    /// The supertype of `ty` whose class is `target`, with its arguments.
    pub(super) fn as_supertype(&self, ty: &Type, target: ClassId) -> Option<Type> {
        let leads_there = |ty: &Type| ty.erased.as_class().is_some_and(|class| self.inherits(class, target));
        let mut current = self.class_bounds(ty).into_iter().find(leads_there)?;
        loop {
            let class = current.erased.as_class()?;
            if class == target {
                return Some(current);
            }
            let info = self.info(class);
            if current.form == Form::Plain && !info.variables.is_empty() {
                return Some(target.into());
            }
            current =
                info.supertypes.iter().find(|ty| leads_there(ty))?.substitute(&self.own_bindings(&current));
        }
    }
}
