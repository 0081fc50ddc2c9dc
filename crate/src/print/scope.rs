//! The names of types at one method, where its own declarations may hide them.

use super::printer::Printer;
use crate::types::{Base, ClassId, Ty};

impl Printer<'_> {
    /// The name of a type where only a type can stand, as in a cast.
    pub(super) fn type_name(&mut self, ty: Ty) -> String {
        let name = self.name_of_type(ty);
        self.mention_type(ty, name)
    }

    /// The name of a class before the dot of a static member, where a variable would hide it.
    pub(super) fn class_qualifier(&mut self, class: ClassId) -> String {
        let name = self.name_of_qualifier(class);
        self.mention_type(Ty::class(class), name)
    }

    pub(super) fn name_of_type(&self, ty: Ty) -> Option<String> {
        self.program.type_name_avoiding(ty, self.method.class, &|name| self.declares_type(name))
    }

    pub(super) fn name_of_qualifier(&self, class: ClassId) -> Option<String> {
        let is_hidden = |name: &str| {
            self.declares_type(name)
                || self.declares_variable(name)
                || self.program.has_variable(self.method.class, name)
        };
        self.program.type_name_avoiding(Ty::class(class), self.method.class, &is_hidden)
    }

    /// Whether a parameter has this name or, at a loop, a local.
    pub(super) fn declares_variable(&self, name: &str) -> bool {
        let in_scope = if self.is_in_body { self.method.locals.len() } else { self.method.arity };
        self.method.locals.iter().take(in_scope).any(|local| local.name == name)
    }

    fn declares_type(&self, name: &str) -> bool {
        self.program.declares_type(self.id, name, self.is_in_body)
    }

    fn mention_type(&mut self, ty: Ty, name: Option<String>) -> String {
        if let Base::Class(class) = ty.base {
            self.mentions.classes.insert(class);
        }
        self.mentions.unnameable |= name.is_none();
        name.unwrap_or_else(|| self.program.display_type(ty))
    }
}
