//! Statements.

use super::tree::{Children, Kind, Node};
use super::{Read, Reader};
use crate::annotation::Annotations;
use crate::source::Span;
use crate::syntax::{Catch, Construct, Loop, LoopKind, Name, Place, Stmt, StmtKind, Try, TypeRef, Variable};

/// The JML before a statement. Most have none.
type Jml<'a> = Option<Box<Annotations<'a>>>;

pub(super) fn take_statements<'a>(jml: &mut Jml<'a>) -> Vec<Stmt<'a>> {
    jml.as_mut().map(|jml| std::mem::take(&mut jml.statements)).unwrap_or_default()
}

impl<'a> Reader<'a, '_> {
    /// The statements among `nodes`, which end where `scope` does.
    pub(super) fn stmts(&mut self, nodes: Children, scope: Span) -> Read<Vec<Stmt<'a>>> {
        let mut statements = Vec::new();
        for node in nodes.filter(|node| node.kind() != Kind::SwitchLabel) {
            let mut jml = self.statement_annotations(node);
            let mut before = take_statements(&mut jml);
            // Nothing runs before `this(...)` or `super(...)`, so the JML there follows the call.
            if node.kind() != Kind::Construct {
                statements.append(&mut before);
            }
            if node.kind() == Kind::Class {
                let place = Place::InCode(self.code, node.span().to(scope));
                statements.push(Stmt {
                    kind: StmtKind::Class(self.class(node, place, &jml.unwrap_or_default())?),
                    span: node.span(),
                });
            } else if node.kind() != Kind::Token {
                statements.push(self.nested(node, |reader| reader.annotated_stmt(node, jml))?);
            }
            statements.append(&mut before);
        }
        Ok(statements)
    }

    /// A statement inside another. Its braces do not count as one more level.
    pub(super) fn stmt(&mut self, node: Node) -> Read<Stmt<'a>> {
        let mut jml = self.statement_annotations(node);
        let mut before = take_statements(&mut jml);
        let statement = match node.kind() {
            Kind::Block => self.annotated_stmt(node, jml),
            _ => self.nested(node, |reader| reader.annotated_stmt(node, jml)),
        }?;
        if before.is_empty() {
            return Ok(statement);
        }
        before.push(statement);
        Ok(Stmt { kind: StmtKind::Block(before), span: node.span() })
    }

    fn annotated_stmt(&mut self, node: Node, jml: Jml<'a>) -> Read<Stmt<'a>> {
        let kind = match node.kind() {
            Kind::Block => self.stmts(node.children(), node.span()).map(StmtKind::Block),
            Kind::Variables => self.locals(node, &jml.unwrap_or_default()),
            Kind::If => self.if_chain(node),
            Kind::While | Kind::Do | Kind::For | Kind::ForEach => self.repetition(node, jml),
            Kind::Labelled => self.labelled(node, jml),
            Kind::Switch => self.switch(node).map(StmtKind::Switch),
            Kind::Try => self.try_statement(node),
            Kind::Synchronized => self.synchronized(node),
            Kind::Construct => self.construct(node),
            _ => self.simple_stmt(node),
        };
        Ok(Stmt { kind: kind?, span: node.span() })
    }

    fn simple_stmt(&mut self, node: Node) -> Read<StmtKind<'a>> {
        let first = node.parts().next();
        match node.kind() {
            Kind::Token => return Ok(StmtKind::Block(Vec::new())),
            Kind::Break => return Ok(StmtKind::Break(first.map(|label| self.text(label)))),
            Kind::Continue => return Ok(StmtKind::Continue(first.map(|label| self.text(label)))),
            Kind::Return if first.is_none() => return Ok(StmtKind::Return(None)),
            _ => {}
        }
        let value = self.expr(self.expect(first, node)?)?;
        Ok(match node.kind() {
            Kind::ExpressionStatement => StmtKind::Expr(value),
            Kind::Return => StmtKind::Return(Some(value)),
            Kind::Yield => StmtKind::Yield(value),
            Kind::Throw => StmtKind::Throw(value),
            Kind::Assert => StmtKind::Assert(value, node.parts().nth(1).map(|e| self.boxed(e)).transpose()?),
            _ => return Err(self.unreadable(node)),
        })
    }

    fn locals(&mut self, node: Node, jml: &Annotations) -> Read<StmtKind<'a>> {
        let mut variables = Vec::new();
        for declarator in node.children().filter(|child| child.kind() == Kind::Declarator) {
            variables.push(self.initialized_variable(node, declarator, jml)?);
        }
        Ok(StmtKind::Declare(variables))
    }

    fn initialized_variable(
        &mut self,
        node: Node,
        declarator: Node,
        jml: &Annotations,
    ) -> Read<Variable<'a>> {
        let init = self.initializer(declarator).map(|value| self.expr(value)).transpose()?;
        Ok(Variable { init, ..self.variable(node, declarator, jml)? })
    }

    fn if_chain(&mut self, mut node: Node) -> Read<StmtKind<'a>> {
        let mut arms = Vec::new();
        loop {
            let mut children = node.children().skip(1);
            let condition = self.condition(self.expect(children.next(), node)?)?;
            arms.push((condition, self.stmt(self.expect(children.next(), node)?)?));
            match children.nth(1) {
                Some(next) if next.kind() == Kind::If && !self.is_annotated(next) => node = next,
                Some(otherwise) => return Ok(StmtKind::If(arms, Some(Box::new(self.stmt(otherwise)?)))),
                None => return Ok(StmtKind::If(arms, None)),
            }
        }
    }

    fn labelled(&mut self, mut node: Node, jml: Jml<'a>) -> Read<StmtKind<'a>> {
        let mut labels = Vec::new();
        while node.kind() == Kind::Labelled {
            labels.extend(node.child(Kind::Identifier).map(|label| self.text(label)));
            node = self.expect(node.children().last(), node)?;
        }
        Ok(StmtKind::Labelled(labels, Box::new(self.annotated_stmt(node, jml)?)))
    }

    fn repetition(&mut self, node: Node, jml: Jml<'a>) -> Read<StmtKind<'a>> {
        let is_do = node.kind() == Kind::Do;
        let body = self.expect(if is_do { node.children().nth(1) } else { node.children().last() }, node)?;
        let header = node.children().take_while(|child| child.span().start < body.span().start).last();
        let header = node.span().to(header.unwrap_or(node).span());
        let kind = self.loop_header(node)?;
        let body = self.stmt(body)?;
        let clauses = jml.map(|jml| jml.loop_clauses).unwrap_or_default();
        Ok(StmtKind::Loop(Box::new(Loop { kind: *kind, body, clauses, header })))
    }

    fn loop_header(&mut self, node: Node) -> Read<Box<LoopKind<'a>>> {
        let test = || self.expect(node.child(Kind::Parenthesized), node);
        Ok(Box::new(match node.kind() {
            Kind::Do => LoopKind::Do(self.condition(test()?)?),
            Kind::While => {
                LoopKind::While { init: vec![], test: Some(self.condition(test()?)?), update: vec![] }
            }
            Kind::For => self.for_header(node)?,
            _ => self.each_header(node)?,
        }))
    }

    fn for_header(&mut self, node: Node) -> Read<LoopKind<'a>> {
        let (mut init, mut test, mut update) = (Vec::new(), None, Vec::new());
        let mut section = 0;
        for child in node.children() {
            let span = child.span();
            match (child.kind(), section) {
                (Kind::Token, _) if self.text(child) == ")" => break,
                (Kind::Token, _) => section += u8::from(self.text(child) == ";"),
                (Kind::Variables, _) => {
                    init.push(self.stmt(child)?);
                    section += 1;
                }
                (_, 0) => init.push(Stmt { kind: StmtKind::Expr(self.expr(child)?), span }),
                (_, 1) => test = Some(self.expr(child)?),
                _ => update.push(Stmt { kind: StmtKind::Expr(self.expr(child)?), span }),
            }
        }
        Ok(LoopKind::While { init, test, update })
    }

    fn each_header(&mut self, node: Node) -> Read<LoopKind<'a>> {
        let source = node.children().skip_while(|&child| self.text(child) != ":").nth(1);
        let source = self.expect(source, node)?;
        let jml = self.modifier_annotations(node.span().start + 1, source.span().start);
        let mut variable = self.variable(node, node, &jml)?;
        variable.modifiers.marks.anchor = Some(variable.ty.span.start);
        Ok(LoopKind::Each(Box::new(variable), self.expr(source)?))
    }

    fn try_statement(&mut self, node: Node) -> Read<StmtKind<'a>> {
        let mut resources = Vec::new();
        for resource in node.parts_of(Kind::Resources) {
            self.add_resource(resource, &mut resources)?;
        }
        let body = self.stmt(self.expect(node.child(Kind::Block), node)?)?;
        let mut catches = Vec::new();
        for clause in node.children().filter(|child| child.kind() == Kind::Catch) {
            catches.push(self.catch(clause)?);
        }
        let finally = node.parts_of(Kind::Finally).next().map(|block| self.stmt(block)).transpose()?;
        Ok(StmtKind::Try(Box::new(Try { resources, body, catches, finally })))
    }

    fn add_resource(&mut self, node: Node, resources: &mut Vec<Variable<'a>>) -> Read<()> {
        let span = node.span();
        resources.push(if node.type_child().is_some() {
            let jml = self.modifier_annotations(span.start, span.end.saturating_sub(1));
            let mut variable = self.initialized_variable(node, node, &jml)?;
            // OpenJML cannot parse a resource that begins with a mark.
            variable.modifiers.marks.anchor.take_if(|anchor| *anchor == span.start);
            variable
        } else {
            let init = Some(self.expr(self.expect(node.parts().next(), node)?)?);
            Variable {
                init,
                ..Variable::new(Name { text: "", span }, TypeRef::named(Name { text: "var", span }))
            }
        });
        Ok(())
    }

    fn catch(&mut self, clause: Node) -> Read<Catch<'a>> {
        let parameter = self.expect(clause.parts().next(), clause)?;
        let close = clause.children().find(|&child| self.text(child) == ")").unwrap_or(parameter);
        Ok(Catch {
            types: self.types(parameter.parts_of(Kind::CatchType))?,
            name: self.name(self.expect(parameter.child(Kind::Identifier), clause)?),
            body: self.stmt(self.expect(clause.child(Kind::Block), clause)?)?,
            header: clause.span().to(close.span()),
        })
    }

    fn synchronized(&mut self, node: Node) -> Read<StmtKind<'a>> {
        let lock = self.condition(self.expect(node.child(Kind::Parenthesized), node)?)?;
        Ok(StmtKind::Synchronized(lock, Box::new(self.stmt(self.expect(node.child(Kind::Block), node)?)?)))
    }

    fn construct(&mut self, node: Node) -> Read<StmtKind<'a>> {
        let is_qualified = node.children().any(|child| self.text(child) == ".");
        let outer = node.parts().next().filter(|_| is_qualified).map(|outer| self.expr(outer)).transpose()?;
        let args = self.exprs(node.parts_of(Kind::Arguments))?;
        Ok(StmtKind::Construct(Box::new(Construct {
            is_super: node.child(Kind::Super).is_some(),
            outer,
            args,
        })))
    }
}
