//! Types, modifiers and variables.

use super::tree::{Kind, Node};
use super::{Read, Reader, mistake};
use crate::annotation::{self, Annotations};
use crate::java::decl::Visibility;
use crate::syntax::{Modifiers, Path, TypeKind, TypeParameter, TypeRef, Variable, builtin_type};
use crate::types::Ty;

impl<'a> Reader<'a, '_> {
    pub(super) fn ty(&mut self, node: Node) -> Read<TypeRef<'a>> {
        let kind = match node.kind() {
            Kind::BuiltinType => TypeKind::Builtin(builtin_type(self.text(node)).unwrap_or(Ty::UNKNOWN)),
            Kind::ArrayType | Kind::AnnotatedType => {
                let element = self.ty(self.expect(node.type_child(), node)?)?;
                return Ok(TypeRef { span: node.span(), ..self.with_dims_of(element, node) });
            }
            Kind::Wildcard => {
                match node.type_child().map(|bound| self.ty(bound).map(Box::new)).transpose()? {
                    Some(bound) if node.child(Kind::Super).is_some() => TypeKind::Super(bound),
                    bound => TypeKind::Extends(bound),
                }
            }
            _ => {
                self.reject_keyword(node)?;
                let arguments = node.child(Kind::TypeArguments);
                let arguments = arguments.map(|list| self.nested(list, |reader| reader.types(list.parts())));
                TypeKind::Named(self.path(node), arguments.transpose()?)
            }
        };
        Ok(TypeRef { kind, dims: 0, span: node.span() })
    }

    pub(super) fn types<'t>(&mut self, nodes: impl Iterator<Item = Node<'t>>) -> Read<Vec<TypeRef<'a>>> {
        let mut types = Vec::new();
        for node in nodes.filter(|node| node.kind().is_type() || node.kind() == Kind::Wildcard) {
            types.push(self.ty(node)?);
        }
        Ok(types)
    }

    /// The names of `a.b.C`, which the grammar nests to the left.
    pub(super) fn path(&self, mut node: Node) -> Path<'a> {
        let mut path = Path::new();
        while let Some(first) = node.parts().next() {
            if node.kind() != Kind::GenericType {
                path.extend(node.parts().last().map(|last| self.text(last)));
            }
            node = first;
        }
        path.push(self.text(node));
        path.reverse();
        path
    }

    /// Adds the `[]` that stand directly in `node`.
    pub(super) fn with_dims_of(&self, mut ty: TypeRef<'a>, node: Node) -> TypeRef<'a> {
        let brackets = node.child(Kind::Dimensions).into_iter().flat_map(Node::children);
        let count = brackets.filter(|&token| self.text(token) == "[").count();
        ty.dims = ty.dims.saturating_add(u8::try_from(count).unwrap_or(u8::MAX));
        ty
    }

    pub(super) fn type_parameters(&mut self, declaration: Node) -> Read<Vec<TypeParameter<'a>>> {
        let mut parameters = Vec::new();
        for parameter in declaration.parts_of(Kind::TypeParameters) {
            let name = self.text(self.expect(parameter.child(Kind::TypeName), parameter)?);
            parameters.push(TypeParameter { name, bounds: self.types(parameter.parts_of(Kind::TypeBound))? });
        }
        Ok(parameters)
    }

    /// The Java modifiers and annotations of a declaration, over the modifiers in its JML comments.
    pub(super) fn modifiers(&self, declaration: Node, jml: &Annotations) -> Modifiers {
        let mut modifiers = Modifiers { marks: jml.marks, traits: jml.traits, ..Modifiers::default() };
        let after = declaration.children().find(|child| child.kind() != Kind::Modifiers);
        modifiers.marks.anchor = after.map(|node| node.span().start);
        for child in declaration.children() {
            match child.kind() {
                Kind::Modifiers => child.children().for_each(|word| self.add_modifier(word, &mut modifiers)),
                Kind::Annotation => self.add_modifier(child, &mut modifiers),
                Kind::ArrayType | Kind::ScopedType => self.add_type_annotations(child, &mut modifiers),
                _ => {}
            }
        }
        modifiers
    }

    /// Reads `String @Nullable []` and `java.util.@Nullable List`.
    fn add_type_annotations(&self, ty: Node, modifiers: &mut Modifiers) {
        let annotations = ty.parts().chain(ty.parts_of(Kind::Dimensions));
        annotations
            .filter(|node| node.kind() == Kind::Annotation)
            .for_each(|node| self.add_modifier(node, modifiers));
    }

    fn add_modifier(&self, node: Node, modifiers: &mut Modifiers) {
        if node.kind() == Kind::Annotation {
            match node.parts().next().and_then(|name| self.path(name).pop()).unwrap_or_default() {
                "Override" => modifiers.says_override = true,
                "AllNames" => modifiers.lists_all_names = true,
                name => annotation::mark_by_annotation(name, modifiers),
            }
            return;
        }
        match self.text(node) {
            "public" => modifiers.visibility = Some(Visibility::Public),
            "protected" => modifiers.visibility = Some(Visibility::Protected),
            "private" => modifiers.visibility = Some(Visibility::Private),
            "static" => modifiers.is_static = true,
            "final" => modifiers.is_final = true,
            "abstract" => modifiers.is_abstract = true,
            "default" => modifiers.is_default = true,
            "volatile" => modifiers.is_volatile = true,
            _ => {}
        }
    }

    /// The variable that `declarator` names in `declaration`, without its initialiser. They are one
    /// node where the grammar has no declarator.
    pub(super) fn variable(
        &mut self,
        declaration: Node,
        declarator: Node,
        jml: &Annotations,
    ) -> Read<Variable<'a>> {
        let ty = self.ty(self.expect(declaration.type_child(), declaration)?)?;
        let name = self.expect(declarator.child(Kind::Identifier), declarator)?;
        self.reject_keyword(name)?;
        if matches!(ty.kind, TypeKind::Builtin(Ty::VOID)) {
            return Err(mistake("A variable cannot be `void`.".to_owned(), ty.span));
        }
        let (name, mut modifiers) = (self.name(name), self.modifiers(declaration, jml));
        if let Some(brackets) = declarator.child(Kind::Dimensions).map(Node::span) {
            let marks = self.modifier_annotations(brackets.start, brackets.end.saturating_sub(1)).marks;
            modifiers.marks.nullable = marks.nullable.or(modifiers.marks.nullable);
        }
        Ok(Variable { modifiers, ..Variable::new(name, self.with_dims_of(ty, declarator)) })
    }

    /// What follows `=`.
    pub(super) fn initializer<'t>(&self, declarator: Node<'t>) -> Option<Node<'t>> {
        declarator
            .children()
            .skip_while(|&child| child.kind() != Kind::Token || self.text(child) != "=")
            .nth(1)
    }

    pub(super) fn parameters(&mut self, declaration: Node) -> Read<Vec<Variable<'a>>> {
        let mut parameters = Vec::new();
        for node in declaration.parts_of(Kind::Parameters) {
            if matches!(node.kind(), Kind::Parameter | Kind::SpreadParameter) {
                let jml = self.modifier_annotations(node.span().start, node.span().end.saturating_sub(1));
                let mut parameter =
                    self.variable(node, node.child(Kind::Declarator).unwrap_or(node), &jml)?;
                parameter.is_varargs = node.kind() == Kind::SpreadParameter;
                parameter.ty.dims = parameter.ty.dims.saturating_add(parameter.is_varargs.into());
                parameters.push(parameter);
            }
        }
        Ok(parameters)
    }
}
