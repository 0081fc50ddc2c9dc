//! Switches and patterns.

use super::statements::take_statements;
use super::tree::{Kind, Node};
use super::{Read, Reader};
use crate::syntax::{Arm, ExprKind, Pattern, Switch, TypeRef};
use crate::types::Ty;

impl<'a> Reader<'a, '_> {
    pub(super) fn switch(&mut self, node: Node) -> Read<Box<Switch<'a>>> {
        let selector = self.condition(self.expect(node.child(Kind::Parenthesized), node)?)?;
        let block = self.expect(node.children().last(), node)?;
        let mut arms: Vec<Arm> = Vec::new();
        for group in block.children() {
            // A JML statement before a label or the closing brace is the last statement of the arm above it.
            if let Some(arm) = arms.last_mut().filter(|arm| !arm.is_arrow) {
                arm.body.extend(take_statements(&mut self.statement_annotations(group)));
            }
            if group.kind() == Kind::Token {
                continue;
            }
            // Labels with nothing between them share one arm.
            if arms.last().is_none_or(|arm| !arm.body.is_empty() || !arm.patterns.is_empty()) {
                arms.push(Arm {
                    is_arrow: group.kind() == Kind::SwitchRule,
                    span: group.span(),
                    ..Arm::default()
                });
            }
            let Some(arm) = arms.last_mut() else { continue };
            for label in group.children().filter(|child| child.kind() == Kind::SwitchLabel) {
                self.add_label(label, arm)?;
            }
            arm.body = self.stmts(group.children(), block.span())?;
        }
        Ok(Box::new(Switch { selector, arms }))
    }

    fn add_label(&mut self, label: Node, arm: &mut Arm<'a>) -> Read<()> {
        arm.span = arm.span.to(label.span());
        arm.is_default |= label.parts().next().is_none();
        for part in label.parts() {
            let inner = || self.expect(part.parts().next(), part);
            match part.kind() {
                Kind::Pattern => arm.patterns.push(self.pattern(inner()?)?),
                Kind::Guard => arm.guard = Some(self.expr(inner()?)?),
                // The grammar takes the last word of `case null, default` for a name.
                Kind::Identifier if self.text(part) == "default" => arm.is_default = true,
                _ => arm.values.push(self.expr(part)?),
            }
        }
        Ok(())
    }

    pub(super) fn instance_of(&mut self, node: Node) -> Read<ExprKind<'a>> {
        let value = self.boxed(self.expect(node.parts().next(), node)?)?;
        let pattern = match node.child(Kind::RecordPattern) {
            Some(record) => self.pattern(record)?,
            None => {
                let ty = self.ty(self.expect(node.type_child(), node)?)?;
                Pattern::Type(ty, node.parts().nth(2).map(|name| self.name(name)))
            }
        };
        Ok(ExprKind::InstanceOf(value, Box::new(pattern)))
    }

    fn pattern(&mut self, node: Node) -> Read<Pattern<'a>> {
        let (first, second) = (self.expect(node.parts().next(), node)?, node.parts().nth(1));
        let Some(second) = second else {
            return Ok(Pattern::Type(TypeRef::builtin(Ty::UNKNOWN, node.span()), None));
        };
        let ty = self.ty(first)?;
        if node.kind() != Kind::RecordPattern {
            return Ok(Pattern::Type(ty, Some(self.name(second))));
        }
        let mut components = Vec::new();
        for component in second.parts() {
            components.push(self.nested(component, |reader| reader.pattern(component))?);
        }
        Ok(Pattern::Record(ty, components))
    }
}
