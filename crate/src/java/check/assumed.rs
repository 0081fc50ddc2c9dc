//! The fields that bare methods use without declaring them.
//!
//! A fragment (members given without a class) is first checked in trial rounds, whose errors are discarded.
//! There such a field has no type yet, and each use suggests one. The strongest suggestion wins, and a field
//! with none is an `int`.

use std::collections::BTreeMap;

use super::members::Members;
use super::operators::is_shift;
use super::typed::Typed;
use super::types::{Types, is_numeric, widens};
use super::viewpoint::Viewpoint;
use super::{Shared, bodies};
use crate::java::ast::{BinaryOp, Expr, ExprKind};
use crate::java::decl::{Field, Origin};
use crate::java::declare::Declared;
use crate::java::generic::{Form, Type};
use crate::java::program::Program;
use crate::java::scope::UNKNOWN_PACKAGE;
use crate::limits::reading::MAX_FRAGMENT_TRIAL_ROUNDS;
use crate::source::{Problem, Severity, Span};
use crate::types::{ClassId, FieldId, Ty};

/// The name of the missing class of a field that is only known to hold a reference.
const NAMELESS: &str = "?";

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

#[derive(Default)]
pub struct Evidence {
    /// Whether a trial is under way. Only then does a name become a field.
    pub is_open: bool,
    /// What the uses so far say about each field that has no type yet.
    undecided: BTreeMap<FieldId, Suggestion>,
    /// Where a missing class was first taken to have each field.
    missing_owners: BTreeMap<FieldId, (ClassId, Span)>,
}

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
    /// It is combined with a constant of this type, or assigned one.
    Constant,
    /// An operator combines it with a value of this type.
    Operand,
    /// It is converted to this type.
    Target,
    /// It is assigned a value of this type.
    Content,
}

/// Gives a type to each field that the file's fragment, if it is one, uses undeclared.
pub fn infer_field_types<'a>(program: &mut Program, shared: &mut Shared<'a>, file: &[Declared<'a>]) {
    let Some(class) =
        file.first().map(|class| class.id).filter(|&id| program.class(id).origin == Origin::Assumed)
    else {
        return;
    };
    let before = (program.unseen.clone(), shared.unresolved.functions, shared.unresolved.calls.clone());
    let problems = std::mem::take(&mut program.problems);
    shared.evidence.is_open = true;
    for trial in 1..=MAX_FRAGMENT_TRIAL_ROUNDS {
        file.iter().for_each(|class| bodies::check_class(program, shared, class));
        if shared.evidence.undecided.is_empty() {
            break;
        }
        decide_some(program, &mut shared.evidence, trial == MAX_FRAGMENT_TRIAL_ROUNDS);
    }
    // A note on a missing import is given only once, so those of the trials stay.
    program.problems.retain(|problem| problem.severity == Severity::Note);
    program.problems.extend(problems);
    (program.unseen, shared.unresolved.functions, shared.unresolved.calls) = before;
    let missing_owners = std::mem::take(&mut shared.evidence).missing_owners;
    let notes =
        program.class(class).fields.iter().filter_map(|id| note(program, *id, missing_owners.get(id)));
    let notes: Vec<Problem> = notes.collect();
    program.problems.extend(notes);
}

/// Gives a type to each field that has a suggestion. If none has, another round would add nothing, so all get
/// a type.
fn decide_some(program: &mut Program, evidence: &mut Evidence, is_last: bool) {
    let has_suggestions = evidence.undecided.values().any(|suggestion| suggestion.best.is_some());
    for (field, suggestion) in std::mem::take(&mut evidence.undecided) {
        if is_last || !has_suggestions || suggestion.best.is_some() {
            decide(program, field, &suggestion);
        } else {
            evidence.undecided.insert(field, suggestion);
        }
    }
}

fn decide(program: &mut Program, id: FieldId, suggestion: &Suggestion) {
    let suggested = suggestion.best.clone().map(|(_, ty)| ty).filter(|ty| ty.erased.dims >= suggestion.dims);
    let ty = suggested.unwrap_or_else(|| Type::from(Ty::INT).with_dims(suggestion.dims));
    let (field, generic) = &mut program.fields[id.0];
    (field.ty, *generic) = (ty.erased, ty);
}

fn note(program: &Program, id: FieldId, missing_owners: Option<&(ClassId, Span)>) -> Option<Problem> {
    let field = program.field(id);
    let described = |ty: Ty, noun: &str| match program.display_type(ty) {
        name if name.starts_with(NAMELESS) => "some class".to_owned(),
        name => format!("{noun}`{name}`"),
    };
    let (place, span) = match missing_owners {
        Some(&(owner, span)) if span == field.span || field.origin != Origin::Assumed => {
            (format!("a field of {}", described(Ty::class(owner), "")), span)
        }
        _ if field.origin != Origin::Assumed => return None,
        _ if field.is_static => ("a static field".to_owned(), field.span),
        _ => ("a field of `this`".to_owned(), field.span),
    };
    let start = if field.origin == Origin::Assumed { "is not declared, so it is" } else { "is also" };
    let message = format!("`{}` {start} read as {place}, of {}.", field.name, described(field.ty, "type "));
    Some(Problem { severity: Severity::Note, message, span })
}

/// Adds assumed fields to the program, and records what each use suggests about their types.
pub struct Assumptions<'p> {
    pub program: &'p mut Program,
    pub evidence: &'p mut Evidence,
    pub at: Viewpoint,
}

impl Assumptions<'_> {
    fn types(&self) -> Types<'_> {
        Types { program: self.program }
    }

    fn members(&self) -> Members<'_> {
        Members { program: self.program, at: self.at }
    }

    /// A new field of this name, if the class is the one made up for a fragment.
    pub fn assumed_member(&mut self, class: ClassId, name: &str, span: Span) -> Option<FieldId> {
        self.at.fragment.filter(|&fragment| fragment == class && self.evidence.is_open)?;
        let field = self.program.plain_field(class, name, Ty::UNKNOWN, span);
        let id = self.program.add_field(Field { origin: Origin::Assumed, ..field }, Type::default());
        self.evidence.undecided.insert(id, Suggestion::default());
        Some(id)
    }

    /// A field of a missing class, such as the `next` of `node.next`. The class around bare methods may be
    /// that very class, so a name means the same field in both. That allows for `node` and `this` being one
    /// object.
    pub fn field_of_missing_class(&mut self, owner: ClassId, name: &str, span: Span) -> Option<FieldId> {
        let fragment = self.at.fragment.filter(|&fragment| self.program.class(fragment).name.is_empty())?;
        if !self.program.is_missing(owner) || !self.program.classes.own().contains(&owner.0) {
            return None;
        }
        let id =
            self.members().find_field(fragment, name).or_else(|| self.assumed_member(fragment, name, span));
        let id = id.filter(|&id| !self.program.field(id).is_static && !self.program.field(id).is_final)?;
        if self.evidence.is_open {
            self.evidence.missing_owners.entry(id).or_insert((owner, span));
        }
        self.program.classes[owner.0].1.fields.insert(name.into(), id);
        Some(id)
    }

    pub fn assume_static(&mut self, id: FieldId) {
        if self.program.field(id).origin == Origin::Assumed {
            self.program.fields[id.0].0.is_static = true;
        }
    }

    /// The field without a type that the expression reads, and through how many indices.
    fn undecided(&mut self, mut value: &Expr) -> Option<(&mut Suggestion, u8)> {
        let mut dims = 0u8;
        while let (ExprKind::Index { array, .. }, Ty::UNKNOWN) = (&value.kind, value.ty) {
            (value, dims) = (array, dims.saturating_add(1));
        }
        let (ExprKind::Field { field, .. }, Ty::UNKNOWN) = (&value.kind, value.ty) else { return None };
        Some((self.evidence.undecided.get_mut(field)?, dims))
    }

    fn suggest(&mut self, value: &Expr, strength: Strength, ty: &Type) {
        if self.undecided(value).is_none() {
            return;
        }
        let (object, nameless) =
            (self.types().object(), self.program.class_or_missing(UNKNOWN_PACKAGE, NAMELESS));
        let Some((suggestion, dims)) = self.undecided(value) else { return };
        let (strength, ty) = match ty.erased {
            Ty::UNKNOWN | Ty::BIG | Ty::VOID => return,
            erased if erased == Ty::NULL || erased == object => {
                (Strength::Reference, Type::vague(Ty::class(nameless)))
            }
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

    pub fn suggest_target(&mut self, value: &Expr, target: &Type) {
        self.suggest(value, Strength::Target, target);
    }

    pub fn suggest_content(&mut self, place: &Expr, value: &Typed) {
        let is_weak = value.constant().is_some() && value.erased() == Ty::INT;
        self.suggest(place, if is_weak { Strength::Constant } else { Strength::Content }, &value.ty);
    }

    pub fn suggest_same(&mut self, value: &Expr, other: &Typed) {
        self.suggest(
            value,
            if other.constant().is_some() { Strength::Constant } else { Strength::Operand },
            &other.ty,
        );
    }

    pub fn suggest_operands(&mut self, left: &Typed, op: BinaryOp, right: &Typed) {
        for (operand, other) in [(left, right), (right, left)] {
            let says_nothing = op == BinaryOp::Add && !is_numeric(other.erased()) || is_shift(op);
            if operand.erased() == Ty::UNKNOWN && !says_nothing {
                self.suggest_same(&operand.expr, other);
            }
        }
    }

    /// Returns whether the value is of a field without a type, which is then taken for an array.
    pub fn suggest_array(&mut self, value: &Expr) -> bool {
        let Some((suggestion, dims)) = self.undecided(value) else { return false };
        suggestion.dims = suggestion.dims.max(dims.saturating_add(1));
        true
    }

    pub fn suggest_owner_of_field(&mut self, value: &Expr, name: &str) {
        if name == "length" {
            self.suggest_array(value);
        } else {
            self.suggest(value, Strength::Operand, &self.types().object().into());
        }
    }

    pub fn suggest_owner_of_method(&mut self, value: &Expr, name: &str) {
        let builder = || self.program.top_level("java.lang", "StringBuilder").filter(|_| name == "append");
        match builder() {
            Some(builder) => self.suggest(value, Strength::Target, &builder.into()),
            None if STRING_METHODS.contains(&name) => {
                self.suggest(value, Strength::Operand, &self.types().string().into())
            }
            None => self.suggest(value, Strength::Reference, &self.types().object().into()),
        }
    }

    /// A loop over numbers runs over an array. One over objects may run over anything.
    pub fn suggest_source_of_items(&mut self, value: &Expr, item: Option<&Type>) {
        match item.filter(|item| !item.erased.is_reference() || item.erased.dims > 0) {
            Some(item) => self.suggest(value, Strength::Operand, &item.clone().with_dims(1)),
            None => self.suggest(value, Strength::Reference, &self.types().object().into()),
        }
    }
}
