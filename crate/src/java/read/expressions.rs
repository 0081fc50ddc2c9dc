//! Expressions.

use super::tree::{Children, Kind, Node};
use super::{Read, Reader, misreadings};
use crate::java::ast::BinaryOp;
use crate::syntax::{
    Call, Expr, ExprKind, New, Stmt, StmtKind, TypeKind, TypeRef, Variable, binary_operator, unary_operator,
};
use crate::types::Ty;

impl<'a> Reader<'a, '_> {
    pub(super) fn expr(&mut self, outer: Node) -> Read<Expr<'a>> {
        let mut node = outer;
        while node.kind() == Kind::Parenthesized {
            node = self.expect(node.parts().next(), node)?;
        }
        let kind = match node.kind() {
            Kind::Identifier => self.reject_keyword(node).map(|()| ExprKind::Name(self.text(node)))?,
            Kind::Literal => ExprKind::Literal(self.text(node)),
            Kind::This => ExprKind::This(None),
            Kind::Super => ExprKind::Super(None),
            _ => self.nested(node, |reader| reader.compound_expr(node))?,
        };
        Ok(Expr { kind, span: outer.span() })
    }

    fn compound_expr(&mut self, node: Node) -> Read<ExprKind<'a>> {
        match node.kind() {
            Kind::Binary => self.chain(node),
            Kind::Call => self.call(node),
            Kind::FieldAccess => self.select(node),
            Kind::Assignment | Kind::ArrayAccess => self.pair(node),
            Kind::Unary | Kind::Update => self.unary(node),
            Kind::Ternary => self.conditional(node),
            Kind::Cast => self.cast(node),
            Kind::InstanceOf => self.instance_of(node),
            Kind::New => self.new_object(node),
            Kind::NewArray => self.new_array(node),
            Kind::ArrayInitializer => self.exprs(node.parts()).map(|values| ExprKind::ArrayOf(None, values)),
            Kind::ClassLiteral => self.class_literal(node),
            Kind::Switch => self.switch(node).map(ExprKind::Switch),
            Kind::Lambda => self.lambda(node),
            Kind::Reference => self.reference(node),
            _ => Err(self.unreadable(node)),
        }
    }

    pub(super) fn boxed(&mut self, node: Node) -> Read<Box<Expr<'a>>> {
        self.expr(node).map(Box::new)
    }

    pub(super) fn exprs(&mut self, nodes: Children) -> Read<Vec<Expr<'a>>> {
        let mut exprs = Vec::new();
        for node in nodes {
            exprs.push(self.expr(node)?);
        }
        Ok(exprs)
    }

    /// The expression in the parentheses of `if`, `while` and the like.
    pub(super) fn condition(&mut self, parenthesized: Node) -> Read<Expr<'a>> {
        self.expr(self.expect(parenthesized.parts().next(), parenthesized)?)
    }

    fn chain(&mut self, mut node: Node) -> Read<ExprKind<'a>> {
        let mut spine = Vec::new();
        while node.kind() == Kind::Binary {
            spine.push(node);
            node = self.expect(node.children().next(), node)?;
        }
        let first = self.boxed(node)?;
        let mut links = Vec::with_capacity(spine.len());
        for link in spine.into_iter().rev() {
            let mut children = link.children().skip(1);
            let (op, _) = self.expect(children.next().and_then(|op| binary_operator(self.text(op))), link)?;
            links.push((op, self.expr(self.expect(children.next(), link)?)?));
        }
        Ok(ExprKind::Chain(first, links))
    }

    fn conditional(&mut self, mut node: Node) -> Read<ExprKind<'a>> {
        let mut arms = Vec::new();
        while node.kind() == Kind::Ternary {
            let mut parts = node.parts();
            let condition = self.expr(self.expect(parts.next(), node)?)?;
            arms.push((condition, self.expr(self.expect(parts.next(), node)?)?));
            node = self.expect(parts.next(), node)?;
        }
        Ok(ExprKind::Conditional(arms, self.boxed(node)?))
    }

    /// `a[b]`, `a = b` or `a op= b`.
    fn pair(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let mut children = node.children();
        let left = self.boxed(self.expect(children.next(), node)?)?;
        let symbol = self.text(self.expect(children.next(), node)?);
        let right = self.boxed(self.expect(children.next(), node)?)?;
        Ok(match symbol.strip_suffix('=') {
            Some(op) => ExprKind::Assign(left, binary_operator(op).map(|(op, _)| op), right),
            None => ExprKind::Index(left, right),
        })
    }

    fn unary(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let (token, operand) =
            (self.expect(node.child(Kind::Token), node)?, self.expect(node.parts().next(), node)?);
        let target = self.boxed(operand)?;
        let op = match self.text(token) {
            "++" => BinaryOp::Add,
            "--" => BinaryOp::Sub,
            symbol => return Ok(ExprKind::Unary(self.expect(unary_operator(symbol), node)?, target)),
        };
        Ok(if token.span().start < operand.span().start {
            ExprKind::Step { target, op, is_postfix: false }
        } else {
            misreadings::postfix(*target, op, token.span())
        })
    }

    fn cast(&mut self, node: Node) -> Read<ExprKind<'a>> {
        Ok(ExprKind::Cast(self.types(node.parts())?, self.boxed(self.expect(node.parts().last(), node)?)?))
    }

    fn class_literal(&mut self, node: Node) -> Read<ExprKind<'a>> {
        Ok(ExprKind::ClassLiteral(Box::new(self.ty(self.expect(node.type_child(), node)?)?)))
    }

    /// What stands before the last dot of a field access or a call.
    fn receiver(&mut self, node: Node) -> Read<Expr<'a>> {
        let mut parts = node.parts();
        let object = self.expr(self.expect(parts.next(), node)?)?;
        match parts.next().filter(|part| part.kind() == Kind::Super) {
            Some(keyword) => {
                let class = Box::new(self.expect(object.as_type(), node)?);
                Ok(Expr { kind: ExprKind::Super(Some(class)), span: object.span.to(keyword.span()) })
            }
            None => Ok(object),
        }
    }

    fn select(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let (object, member) = (self.receiver(node)?, self.expect(node.parts().last(), node)?);
        Ok(match (member.kind(), self.text(member)) {
            (Kind::This, _) => ExprKind::This(Some(Box::new(self.expect(object.as_type(), node)?))),
            (_, "super") => ExprKind::Super(Some(Box::new(self.expect(object.as_type(), node)?))),
            (_, "class") => ExprKind::ClassLiteral(Box::new(self.expect(object.as_type(), node)?)),
            (_, name) => ExprKind::Select(Box::new(object), name),
        })
    }

    fn call(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let receiver = node.child(Kind::Token).map(|_dot| self.receiver(node)).transpose()?;
        let name =
            self.name(self.expect(node.parts().filter(|part| part.kind() == Kind::Identifier).last(), node)?);
        let type_arguments = self.types(node.parts_of(Kind::TypeArguments))?;
        let args = self.exprs(node.parts_of(Kind::Arguments))?;
        Ok(ExprKind::Call(Box::new(Call { receiver, type_arguments, name, args })))
    }

    fn new_object(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let outer = node.children().next().filter(|first| first.kind() != Kind::Token);
        let outer = outer.map(|outer| self.expr(outer)).transpose()?;
        let ty = self.ty(self.expect(node.type_child(), node)?)?;
        let args = self.exprs(node.parts_of(Kind::Arguments))?;
        let body = node.child(Kind::ClassBody).map(|body| self.anonymous_class(&ty, body)).transpose()?;
        Ok(ExprKind::New(Box::new(New { outer, ty, args, body })))
    }

    fn new_array(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let element = self.ty(self.expect(node.type_child(), node)?)?;
        let mut ty = Box::new(self.with_dims_of(element, node));
        if let Some(values) = node.child(Kind::ArrayInitializer) {
            return Ok(ExprKind::ArrayOf(Some(ty), self.exprs(values.parts())?));
        }
        let mut lengths = Vec::new();
        for length in node.children().filter(|child| child.kind() == Kind::Length) {
            ty.dims = ty.dims.saturating_add(1);
            lengths.push(self.expr(self.expect(length.parts().last(), length)?)?);
        }
        Ok(ExprKind::NewArray(ty, lengths))
    }

    fn lambda(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let (head, body) = (self.expect(node.parts().next(), node)?, self.expect(node.parts().last(), node)?);
        let params = if head.kind() == Kind::Parameters {
            self.parameters(node)?
        } else {
            let names = head.descendants().filter(|name| name.kind() == Kind::Identifier);
            names
                .map(|name| Variable::new(self.name(name), TypeRef::builtin(Ty::UNKNOWN, name.span())))
                .collect()
        };
        let body = match body.kind() {
            Kind::Block => self.stmt(body)?,
            _ => Stmt { kind: StmtKind::Expr(self.expr(body)?), span: body.span() },
        };
        Ok(ExprKind::Lambda(params, Box::new(body)))
    }

    fn reference(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let (head, name) =
            (self.expect(node.parts().next(), node)?, self.expect(node.children().last(), node)?);
        let head = match head.kind() {
            kind if kind.is_type() => {
                let ty = self.ty(head)?;
                self.type_as_names(&ty, node)?
            }
            _ => Some(self.expr(head)?),
        };
        Ok(ExprKind::Reference(head.map(Box::new), self.text(name)))
    }

    /// Before `::` the grammar cannot tell `a.b` the type from `a.b` the field.
    fn type_as_names(&self, ty: &TypeRef<'a>, node: Node) -> Read<Option<Expr<'a>>> {
        let (TypeKind::Named(path, _), 0) = (&ty.kind, ty.dims) else { return Ok(None) };
        self.check_room(path.len(), node)?;
        let mut names = path.iter().copied();
        let first = names.next().map(|name| Expr { kind: ExprKind::Name(name), span: ty.span });
        let select = |object, name| Expr { kind: ExprKind::Select(Box::new(object), name), span: ty.span };
        Ok(first.map(|first| names.fold(first, select)))
    }
}
