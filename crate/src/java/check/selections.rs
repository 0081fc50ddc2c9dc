//! `object.name` and `Class.name` as variables (JLS 15.11).

use super::members::is_constant_style;
use super::names::Names;
use super::typed::{Effects, Qualifier, Typed};
use crate::java::ast::ExprKind;
use crate::source::Span;
use crate::types::{ClassId, Ty};

impl<'a> Names<'_, 'a, '_> {
    pub fn select_from(&mut self, object: Qualifier, name: &'a str, span: Span) -> Typed {
        match object {
            Qualifier::Value(object) | Qualifier::Super(object) => self.select_from_value(object, name, span),
            Qualifier::Class(class) => self.select_from_class(class, name, span),
            Qualifier::Package(names) => {
                let why = format!("`{names}` is not in the given sources");
                // The names before the dot may be a variable, which may be null.
                Typed { may_be_constant: true, ..self.typer.unknown(why, Vec::new(), Effects::Any, span) }
            }
        }
    }

    fn select_from_class(&mut self, class: ClassId, name: &'a str, span: Span) -> Typed {
        let field = self
            .typer
            .members()
            .find_field(class, name)
            .or_else(|| self.typer.assumptions().assumed_member(class, name, span));
        field.inspect(|&field| self.typer.assumptions().assume_static(field));
        match field {
            Some(field) if self.typer.program.field(field).is_static => self.static_field(field, span),
            Some(_) => self.typer.error(format!("`{name}` belongs to an object, not to its class."), span),
            None if self.typer.members().knows_all_fields(class) => {
                self.no_such_field(Ty::class(class), name, span)
            }
            None => self.missing_variable(&format!("{}.{name}", self.typer.program.class(class).name), span),
        }
    }

    fn no_such_field(&mut self, owner: Ty, name: &str, span: Span) -> Typed {
        let hint = if name == "length" && owner == self.types().string() {
            " Its length is `length()`."
        } else {
            ""
        };
        self.typer.error(format!("{} has no field `{name}`.{hint}", self.types().show(owner)), span)
    }

    fn select_from_value(&mut self, object: Typed, name: &'a str, span: Span) -> Typed {
        self.typer.assumptions().suggest_owner_of_field(&object.expr, name);
        let ty = object.erased();
        if ty.dims > 0 && name == "length" {
            return Typed::new(ExprKind::Length(Box::new(object.expr)), Ty::INT.into(), span);
        }
        let bounds = if ty.dims == 0 { self.typer.program.class_bounds(&object.ty) } else { Vec::new() };
        let mut classes = bounds.iter().filter_map(|bound| bound.erased.as_class());
        let field = classes.clone().find_map(|class| self.typer.members().find_field(class, name));
        if let Some(field) =
            field.or_else(|| self.typer.assumptions().assumed_member(ty.as_class()?, name, span))
        {
            return self.field_of(object, field, span);
        }
        let is_certain = ty == self.types().string() && name == "length"
            || classes.all(|class| self.typer.members().knows_all_fields(class));
        if is_certain && !object.ty.is_vague() && !self.typer.findings.has_doubtful_types {
            return self.no_such_field(ty, name, span);
        }
        let why = format!("the field `{name}` is not in the given sources");
        // A constant may be static, and then a null before the dot does not throw.
        if is_constant_style(name) {
            return self.typer.unknown(why, vec![object.expr], Effects::Any, span);
        }
        if let Some(field) =
            ty.as_class().and_then(|owner| self.typer.assumptions().field_of_missing_class(owner, name, span))
        {
            self.typer.findings.has_doubtful_types = true;
            let kind = ExprKind::Field { object: Some(Box::new(object.expr)), field };
            return Typed::new(kind, self.types().field_type(field).clone(), span);
        }
        self.typer.unknown_member(why, object, Vec::new(), Effects::None, span)
    }
}
