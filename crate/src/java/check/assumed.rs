//! The fields that bare methods use without declaring them.
//!
//! A fragment is first checked on trial. There such a field has no type yet, and each use suggests one.
//! The strongest suggestion wins, and a field with none is an `int`.

use std::collections::BTreeMap;

use super::conversions::{is_numeric, widens};
use super::{Checker, Shared, Typed, bodies};
use crate::java::ast::{BinaryOp, Expr, ExprKind};
use crate::java::decl::{Field, Origin};
use crate::java::declare::Declared;
use crate::java::generic::{Form, Type};
use crate::java::program::Program;
use crate::source::{Problem, Severity, Span};
use crate::types::{ClassId, FieldId, Ty};

/// One field may take its type from another, so there are several trials.
const TRIALS: usize = 3;

/// The methods that show their receiver to be a string.
const STRING_METHODS: [&str; 10] = [
    "length",
    "charAt",
    "substring",
    "startsWith",
    "endsWith",
    "trim",
    "toUpperCase",
    "toLowerCase",
    "equalsIgnoreCase",
    "toCharArray",
];

/// What the uses so far say about each field that has no type yet.
pub type Evidence = BTreeMap<FieldId, Suggestion>;

#[derive(Default)]
pub struct Suggestion {
    best: Option<(Strength, Type)>,
    /// It is an array of at least so many dimensions.
    dims: u8,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Strength {
    /// It is some reference.
    Reference,
    /// It meets a constant of this type.
    Constant,
    /// It meets a value of this type in an operator.
    Operand,
    /// It is converted to this type.
    Target,
    /// It is given a value of this type.
    Content,
}

/// Gives a type to each field that the file's fragment, if it is one, uses undeclared.
pub fn settle<'a>(program: &mut Program, shared: &mut Shared<'a>, file: &[Declared<'a>]) {
    let Some(class) =
        file.first().map(|class| class.id).filter(|&id| program.class(id).origin == Origin::Assumed)
    else {
        return;
    };
    let before = (program.unseen.clone(), shared.untyped_functions, shared.unresolved_calls.clone());
    let problems = std::mem::take(&mut program.problems);
    for trial in 1..=TRIALS {
        file.iter().for_each(|class| bodies::check_class(program, shared, class));
        let has_news = shared.evidence.values().any(|suggestion| suggestion.best.is_some());
        let is_last = trial == TRIALS || !has_news;
        for (field, suggestion) in std::mem::take(&mut shared.evidence) {
            if is_last || suggestion.best.is_some() {
                decide(program, field, &suggestion);
            } else {
                shared.evidence.insert(field, suggestion);
            }
        }

        if shared.evidence.is_empty() {
            break;
        }
    }
    // A note on a missing import is given only once, so those of the trials stay.
    program.problems.retain(|problem| problem.severity == Severity::Note);
    program.problems.extend(problems);
    (program.unseen, shared.untyped_functions, shared.unresolved_calls) = before;
    let assumed =
        program.class(class).fields.iter().filter(|&&id| program.field(id).origin == Origin::Assumed);
    let notes: Vec<Problem> = assumed.map(|&id| note(program, id)).collect();
    program.problems.extend(notes);
}

fn decide(program: &mut Program, id: FieldId, suggestion: &Suggestion) {
    let suggested = suggestion.best.clone().map(|(_, ty)| ty).filter(|ty| ty.erased.dims >= suggestion.dims);
    let ty = suggested.unwrap_or_else(|| Type::from(Ty::INT).with_dims(suggestion.dims));
    let (field, generic) = &mut program.fields[id.0];
    (field.ty, *generic) = (ty.erased, ty);
}

fn note(program: &Program, id: FieldId) -> Problem {
    let (field, ty) = &program.fields[id.0];
    let place = if field.is_static { "a static field" } else { "a field of `this`" };
    let kind = match ty.is_vague() && ty.erased == Ty::class(program.known.object) {
        true => "some class".to_owned(),
        false => format!("type `{}`", program.display_type(field.ty)),
    };
    let message = format!("`{}` is not declared, so it is read as {place}, of {kind}.", field.name);
    Problem { severity: Severity::Note, message, span: field.span }
}

impl<'a> Checker<'a, '_> {
    /// The class around this code, if it was made up for bare members.
    pub(super) fn fragment(&self) -> Option<ClassId> {
        Some(self.first_in_file).filter(|&class| self.program.class(class).origin == Origin::Assumed)
    }

    pub(super) fn assume_field(&mut self, name: &'a str, span: Span) -> Option<Typed> {
        let class = self.fragment()?;
        let field = self.assumed_member(class, name, span)?;
        Some(self.implicit_field(class, field, span))
    }

    /// A new field of this name, if the class is the one made up for a fragment.
    pub(super) fn assumed_member(&mut self, class: ClassId, name: &str, span: Span) -> Option<FieldId> {
        self.fragment().filter(|&fragment| fragment == class && self.may_assume)?;
        let field = self.program.plain_field(class, name, Ty::UNKNOWN, span);
        let id = self.program.add_field(Field { origin: Origin::Assumed, ..field }, Type::default());
        self.shared.evidence.insert(id, Suggestion::default());
        Some(id)
    }

    /// Whether the name is, or would become, an assumed field.
    pub(super) fn would_assume(&mut self, name: &'a str, span: Span) -> bool {
        let could = std::mem::replace(&mut self.may_assume, false);
        let is_unknown = self.fragment().is_some() && self.variable(name, span).constant().is_none();
        self.may_assume = could;
        is_unknown
    }

    pub(super) fn assume_static(&mut self, id: FieldId) {
        if self.program.field(id).origin == Origin::Assumed {
            self.program.fields[id.0].0.is_static = true;
        }
    }

    pub(super) fn note_use(&mut self, id: FieldId) {
        self.has_doubtful_types |= self.program.field(id).origin == Origin::Assumed;
    }

    /// The field without a type that the expression reads, and through how many indices.
    fn undecided(&mut self, mut value: &Expr) -> Option<(&mut Suggestion, u8)> {
        let mut dims = 0u8;
        while let (ExprKind::Index { array, .. }, Ty::UNKNOWN) = (&value.kind, value.ty) {
            (value, dims) = (array, dims.saturating_add(1));
        }
        let (ExprKind::Field { field, .. }, Ty::UNKNOWN) = (&value.kind, value.ty) else { return None };
        Some((self.shared.evidence.get_mut(field)?, dims))
    }

    fn suggest(&mut self, value: &Expr, strength: Strength, ty: &Type) {
        let object = self.object();
        let Some((suggestion, dims)) = self.undecided(value) else { return };
        let (strength, ty) = match ty.erased {
            Ty::UNKNOWN | Ty::BIG | Ty::VOID => return,
            erased if erased == Ty::NULL || erased == object => (Strength::Reference, Type::vague(object)),
            erased if matches!(ty.form, Form::Variable(_)) => (strength, Type::vague(erased)),
            _ => (strength, ty.clone()),
        };
        let ty = ty.with_dims(dims);
        let is_better = |(old_strength, old): &(Strength, Type)| {
            let is_wider =
                ty.erased.dims == old.erased.dims && widens(Ty::of(old.erased.base), Ty::of(ty.erased.base));
            strength > *old_strength || strength == *old_strength && is_wider && strength != Strength::Target
        };
        if suggestion.best.as_ref().is_none_or(is_better) {
            suggestion.best = Some((strength, ty));
        }
    }

    pub(super) fn suggest_target(&mut self, value: &Expr, target: &Type) {
        self.suggest(value, Strength::Target, target);
    }

    pub(super) fn suggest_content(&mut self, place: &Expr, value: &Typed) {
        let is_weak = value.constant().is_some() && value.erased() == Ty::INT;
        self.suggest(place, if is_weak { Strength::Constant } else { Strength::Content }, &value.ty);
    }

    pub(super) fn suggest_same(&mut self, value: &Expr, other: &Typed) {
        self.suggest(
            value,
            if other.constant().is_some() { Strength::Constant } else { Strength::Operand },
            &other.ty,
        );
    }

    pub(super) fn suggest_operands(&mut self, left: &Typed, op: BinaryOp, right: &Typed) {
        for (operand, other) in [(left, right), (right, left)] {
            let says_nothing =
                op == BinaryOp::Add && !is_numeric(other.erased()) || super::operators::is_shift(op);
            if operand.erased() == Ty::UNKNOWN && !says_nothing {
                self.suggest_same(&operand.expr, other);
            }
        }
    }

    /// Returns whether the value is of a field without a type, which is then taken for an array.
    pub(super) fn suggest_array(&mut self, value: &Expr) -> bool {
        let Some((suggestion, dims)) = self.undecided(value) else { return false };
        suggestion.dims = suggestion.dims.max(dims.saturating_add(1));
        true
    }

    pub(super) fn suggest_owner_of_field(&mut self, value: &Expr, name: &str) {
        if name == "length" {
            self.suggest_array(value);
        } else {
            self.suggest(value, Strength::Operand, &self.object().into());
        }
    }

    pub(super) fn suggest_owner_of_method(&mut self, value: &Expr, name: &str) {
        let builder = || self.program.top_level("java.lang", "StringBuilder").filter(|_| name == "append");
        match builder() {
            Some(builder) => self.suggest(value, Strength::Target, &builder.into()),
            None if STRING_METHODS.contains(&name) => {
                self.suggest(value, Strength::Operand, &self.string().into())
            }
            None => self.suggest(value, Strength::Reference, &self.object().into()),
        }
    }

    /// A loop over numbers runs over an array. One over objects may run over anything.
    pub(super) fn suggest_source_of_items(&mut self, value: &Expr, item: Option<&Type>) {
        match item.filter(|item| !item.erased.is_reference() || item.erased.dims > 0) {
            Some(item) => self.suggest(value, Strength::Operand, &item.clone().with_dims(1)),
            None => self.suggest(value, Strength::Reference, &self.object().into()),
        }
    }
}
