//! Classes and their members. If one member cannot be read, the others still are.

use super::tree::{Kind, Node};
use super::{Failure, Read, Reader};
use crate::annotation::Annotations;
use crate::java::decl::{ClassKind, Visibility};
use crate::source::Span;
use crate::syntax::{
    Body, Class, ClassClause, ClassClauseKind, Code, Expr, ExprKind, Field, FieldKind, InitializerBlock,
    JmlStmt, Method, Modifiers, Name, New, Place, Stmt, StmtKind, TypeRef, Variable,
};

impl<'a> Reader<'a, '_> {
    /// Reads a class declaration and returns its index.
    pub(super) fn class(&mut self, node: Node, place: Place, jml: &Annotations) -> Read<usize> {
        let name = self.text(self.expect(node.child(Kind::Identifier), node)?);
        let kind = match node.child(Kind::Token).map(|keyword| self.text(keyword)) {
            Some("interface" | "@interface") => ClassKind::Interface,
            Some("enum") => ClassKind::Enum,
            Some("record") => ClassKind::Record,
            _ => ClassKind::Class,
        };
        let mut class = Box::new(Class::new(name, kind, place, node.span()));
        self.class_header(node, jml, &mut class)?;
        self.class_body(class, self.expect(node.child(Kind::ClassBody), node)?)
    }

    fn class_header(&mut self, node: Node, jml: &Annotations, class: &mut Class<'a>) -> Read<()> {
        class.modifiers = self.modifiers(node, jml);
        class.type_parameters = self.type_parameters(node)?;
        class.superclass = self.types(node.parts_of(Kind::Superclass))?.pop();
        class.interfaces = self.types(node.parts_of(Kind::Interfaces).flat_map(Node::parts))?;
        class.components = self.parameters(node)?;
        class.has_unread_members = node.child(Kind::Error).is_some();
        Ok(())
    }

    pub(super) fn anonymous_class(&mut self, base: &TypeRef<'a>, body: Node) -> Read<usize> {
        let place = Place::InCode(self.code, Span::default());
        let mut class = Box::new(Class::new("", ClassKind::Class, place, body.span()));
        class.superclass = Some(base.clone());
        self.class_body(class, body)
    }

    pub(super) fn class_body(&mut self, class: Box<Class<'a>>, body: Node) -> Read<usize> {
        self.nested(body, |reader| {
            let (index, around) = (reader.file.classes.len(), reader.code);
            reader.file.classes.push(*class);
            reader.members(index, body);
            reader.code = around;
            Ok(index)
        })
    }

    pub(super) fn members(&mut self, class: usize, body: Node) {
        for node in body.children() {
            if let Err(failure) = self.member(class, node) {
                self.report(&failure);
                self.file.classes[class].has_unread_members = true;
            }
        }
    }

    fn member(&mut self, class: usize, node: Node) -> Read<()> {
        if node.kind() == Kind::EnumMembers {
            self.members(class, node);
            return Ok(());
        }
        let mut jml = self.declaration_annotations(node);
        self.add_model_members(class, &mut jml);
        if !matches!(node.kind(), Kind::Method | Kind::Constructor) {
            self.warn_of_stray_contract(&jml);
        }
        match node.kind() {
            Kind::Method | Kind::Constructor => self.method(class, node, jml),
            Kind::Class => self.class(node, Place::Member(class), &jml).map(drop),
            Kind::Variables => self.fields(class, node, &jml),
            Kind::EnumConstant => self.enum_constant(class, node),
            Kind::Block | Kind::StaticInitializer => {
                self.initializer_block(class, node);
                Ok(())
            }
            Kind::Token => Ok(()),
            _ => Err(self.unreadable(node)),
        }
    }

    /// Adds the clauses, fields and methods that stand in JML comments.
    fn add_model_members(&mut self, class: usize, jml: &mut Annotations<'a>) {
        let mut strays = Vec::new();
        let class = &mut self.file.classes[class];
        // An `in` belongs to the declaration before it, whose variables share their anchor.
        let anchor = |field: &Field| field.variable.modifiers.marks.anchor;
        let last = class.fields.last().map(anchor);
        for clause in &mut jml.class_clauses {
            if let ClassClauseKind::In(fields, _) = &mut clause.kind
                && fields.is_empty()
            {
                let declared = class.fields.iter().filter(|field| Some(anchor(field)) == last);
                fields.extend(declared.map(|field| field.variable.name));
            }
        }
        class.clauses.append(&mut jml.class_clauses);
        for Stmt { kind, span } in jml.statements.drain(..) {
            match kind {
                StmtKind::Jml(statement) if matches!(*statement, JmlStmt::Ghosts(_)) => {
                    if let JmlStmt::Ghosts(variables) = *statement {
                        variables.into_iter().for_each(|variable| add_ghost_field(class, variable));
                    }
                }
                StmtKind::Jml(statement) if matches!(*statement, JmlStmt::GhostsWithEffects) => {}
                kind => strays.push(Stmt { kind, span }),
            }
        }
        class
            .fields
            .extend(jml.model_fields.drain(..).map(|variable| Field { variable, kind: FieldKind::Model }));
        class.methods.append(&mut jml.model_methods);
        class.has_unread_members |= jml.has_unread_declaration;
        self.warn_of_stray_statements(&strays);
    }

    fn fields(&mut self, class: usize, node: Node, jml: &Annotations) -> Read<()> {
        let in_interface = self.file.classes[class].kind == ClassKind::Interface;
        for declarator in node.children().filter(|child| child.kind() == Kind::Declarator) {
            let mut variable = self.variable(node, declarator, jml)?;
            self.code = Code { class, method: None, is_static: variable.modifiers.is_static || in_interface };
            variable.init = self.initializer(declarator).map(|value| {
                let read = self.intact(value).and_then(|()| self.expr(value));
                read.unwrap_or_else(|failure| self.unreadable_expr(&failure, value.span()))
            });
            self.file.classes[class].fields.push(Field { variable, kind: FieldKind::Plain });
        }
        Ok(())
    }

    fn unreadable_expr(&mut self, failure: &Failure, span: Span) -> Expr<'a> {
        self.report(failure);
        Expr { kind: ExprKind::Unreadable("this initialiser could not be read".to_owned()), span }
    }

    fn enum_constant(&mut self, class: usize, node: Node) -> Read<()> {
        self.code = Code { class, method: None, is_static: true };
        let name = self.name(self.expect(node.child(Kind::Identifier), node)?);
        let ty = TypeRef::named(Name { text: self.file.classes[class].name, ..name });
        let span = node.span();
        let args = self.exprs(node.parts_of(Kind::Arguments));
        let body = node.child(Kind::ClassBody).map(|body| self.anonymous_class(&ty, body)).transpose()?;
        let init = match args {
            Ok(args) => {
                Expr { kind: ExprKind::New(Box::new(New { outer: None, ty: ty.clone(), args, body })), span }
            }
            Err(failure) => self.unreadable_expr(&failure, span),
        };
        let visibility = Some(Visibility::Public);
        let modifiers = Modifiers { visibility, is_static: true, is_final: true, ..Modifiers::default() };
        let variable = Variable { modifiers, init: Some(init), ..Variable::new(name, ty) };
        self.file.classes[class].fields.push(Field { variable, kind: FieldKind::EnumConstant });
        Ok(())
    }

    fn initializer_block(&mut self, class: usize, node: Node) {
        let is_static = node.kind() == Kind::StaticInitializer;
        self.code = Code { class, method: None, is_static };
        let block = if is_static { node.child(Kind::Block).unwrap_or(node) } else { node };
        let block = self.intact(node).and_then(|()| self.stmt(block)).unwrap_or_else(|failure| {
            self.report(&failure);
            Stmt {
                kind: StmtKind::Unreadable("this initialiser could not be read".to_owned()),
                span: node.span(),
            }
        });
        self.file.classes[class].blocks.push(InitializerBlock { is_static, block });
    }

    fn method(&mut self, class: usize, node: Node, jml: Box<Annotations<'a>>) -> Read<()> {
        let index = self.file.classes[class].methods.len();
        self.method_header(class, node, jml)?;
        let is_static = self.file.classes[class].methods[index].modifiers.is_static;
        self.code = Code { class, method: Some(index), is_static };
        self.file.classes[class].methods[index].body = self.body(node);
        Ok(())
    }

    fn method_header(&mut self, class: usize, node: Node, mut jml: Box<Annotations<'a>>) -> Read<()> {
        let returns = node.type_child().map(|ty| self.ty(ty)).transpose()?;
        let method = Method {
            name: self.name(self.expect(node.child(Kind::Identifier), node)?),
            modifiers: self.modifiers(node, &jml),
            type_parameters: self.type_parameters(node)?,
            returns: returns.map(|ty| self.with_dims_of(ty, node)),
            params: self.parameters(node)?,
            is_compact: node.kind() == Kind::Constructor && node.child(Kind::Parameters).is_none(),
            throws: self.types(node.parts_of(Kind::Throws))?,
            body: Body::Absent,
            contract: std::mem::take(&mut jml.contract),
            span: node.span(),
        };
        self.file.classes[class].methods.push(method);
        Ok(())
    }

    fn body(&mut self, method: Node) -> Body<'a> {
        let Some(block) = method.child(Kind::Block) else { return Body::Absent };
        self.modifier_annotations(block.span().start, block.span().start);
        match self.intact(method).and_then(|()| self.stmts(block.children(), block.span())) {
            Ok(statements) => {
                self.warn_of_unread_comments(block.span());
                Body::Statements(statements)
            }
            Err(failure) => {
                self.report(&failure);
                if failure.is_refusal {
                    Body::Refused(failure.problem)
                } else {
                    Body::Broken(failure.problem)
                }
            }
        }
    }
}

/// Its initialiser is no Java code, so it becomes a clause.
fn add_ghost_field<'a>(class: &mut Class<'a>, mut variable: Variable<'a>) {
    class.clauses.extend(variable.init.take().map(|value| ClassClause {
        span: variable.name.span.to(value.span),
        kind: ClassClauseKind::GhostValue(variable.name, value),
        modifiers: variable.modifiers,
        is_free: false,
        names: Vec::new(),
    }));
    class.fields.push(Field { variable, kind: FieldKind::Ghost });
}
