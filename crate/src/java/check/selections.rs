//! `object.name` and `Class.name` as variables (JLS 15.11).

use super::names::{Qualifier, is_constant_style};
use super::{Checker, Effects, Typed};
use crate::java::ast::ExprKind;
use crate::java::decl::Origin;
use crate::source::Span;
use crate::syntax;
use crate::types::{ClassId, Ty};

impl<'a> Checker<'a, '_> {
    /// `object.name` as a variable.
    pub(super) fn select(&mut self, object: &syntax::Expr<'a>, name: &'a str, span: Span) -> Typed {
        let object = self.qualifier(object);
        self.select_from(object, name, span)
    }

    pub(super) fn select_from(&mut self, object: Qualifier, name: &'a str, span: Span) -> Typed {
        match object {
            Qualifier::Value(object) | Qualifier::Super(object) => self.select_from_value(object, name, span),
            Qualifier::Class(class) => self.select_from_class(class, name, span),
            Qualifier::Package(names) => {
                let why = format!("`{names}` is not in the given sources");
                // The names before the dot may be a variable, which may be null.
                Typed { may_be_constant: true, ..self.unknown(why, Vec::new(), Effects::Any, span) }
            }
        }
    }

    fn select_from_class(&mut self, class: ClassId, name: &'a str, span: Span) -> Typed {
        let field = self.find_field(class, name).or_else(|| self.assumed_member(class, name, span));
        field.inspect(|&field| self.assume_static(field));
        match field {
            Some(field) if self.program.field(field).is_static => self.static_field(field, span),
            Some(_) => self.error(format!("`{name}` belongs to an object, not to its class."), span),
            None if self.knows_all_fields(class) => self.no_such_field(Ty::class(class), name, span),
            None => self.missing_variable(&format!("{}.{name}", self.program.class(class).name), span),
        }
    }

    fn knows_all_fields(&self, class: ClassId) -> bool {
        let is_open = |&owner: &ClassId| self.program.may_have_unlisted_methods(owner);
        self.program.class(class).origin == Origin::Source
            && !self.has_unread_members(class)
            && !self.program.info(class).ancestors.iter().any(is_open)
    }

    fn no_such_field(&mut self, owner: Ty, name: &str, span: Span) -> Typed {
        let hint = if name == "length" && owner == self.string() { " Its length is `length()`." } else { "" };
        self.error(format!("{} has no field `{name}`.{hint}", self.show(owner)), span)
    }

    fn select_from_value(&mut self, object: Typed, name: &'a str, span: Span) -> Typed {
        self.suggest_owner_of_field(&object.expr, name);
        let ty = object.erased();
        if ty.dims > 0 && name == "length" {
            return Typed::new(ExprKind::Length(Box::new(object.expr)), Ty::INT.into(), span);
        }
        let bounds = if ty.dims == 0 { self.program.class_bounds(&object.ty) } else { Vec::new() };
        let mut classes = bounds.iter().filter_map(|bound| bound.erased.as_class());
        let field = classes.clone().find_map(|class| self.find_field(class, name));
        if let Some(field) = field.or_else(|| self.assumed_member(ty.as_class()?, name, span)) {
            return self.field_of(object, field, span);
        }
        let is_certain =
            ty == self.string() && name == "length" || classes.all(|class| self.knows_all_fields(class));
        if is_certain && !object.ty.is_vague() && !self.has_doubtful_types {
            return self.no_such_field(ty, name, span);
        }
        let why = format!("the field `{name}` is not in the given sources");
        // A constant may be static, and then a null before the dot does not throw.
        if is_constant_style(name) {
            return self.unknown(why, vec![object.expr], Effects::Any, span);
        }
        if let Some(field) = ty.as_class().and_then(|owner| self.lent_field(owner, name, span)) {
            let kind = ExprKind::Field { object: Some(Box::new(object.expr)), field };
            return Typed::new(kind, self.field_type(field).clone(), span);
        }
        self.unknown_member(why, object, Vec::new(), Effects::None, span)
    }
}
