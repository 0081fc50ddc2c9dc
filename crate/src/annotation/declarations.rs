//! The `ghost` and `model` declarations: variables, fields and methods.

use super::Annotations;
use super::modifiers::merged;
use super::parser::{Parse, Parser};
use super::tokens::Token;
use crate::syntax::{Body, JmlStmt, Method, Modifiers, Purity, Stmt, StmtKind, Variable};

impl<'a> Parser<'a, '_> {
    pub fn declaration(&mut self, before: Modifiers, found: &mut Annotations<'a>) {
        let keyword = self.advance();
        let modifiers = self.more_modifiers(before);
        let start = self.place();
        if let Some(mut variables) = self.variables().ok().filter(|_| self.eat(";")) {
            variables.iter_mut().for_each(|variable| variable.modifiers = modifiers);
            self.declared = variables.iter().map(|variable| variable.name).collect();
            if keyword.text == "ghost" {
                let kind = StmtKind::Jml(Box::new(JmlStmt::Ghosts(variables)));
                found.statements.push(Stmt { kind, span: self.since(keyword.span) });
            } else {
                variables.iter_mut().for_each(|variable| variable.init = None);
                found.model_fields.append(&mut variables);
            }
            return;
        }
        self.go_to(start);
        // The cases and modifiers so far are those of this declaration.
        let (contract, marks) = (std::mem::take(&mut found.contract), std::mem::take(&mut found.marks));
        let mut modifiers = Modifiers { marks: merged(marks, modifiers.marks), ..modifiers };
        modifiers.marks.purity = modifiers.marks.purity.or(Some(Purity::Pure));
        modifiers.traits = modifiers.traits.or(std::mem::take(&mut found.traits));
        modifiers.traits.is_model = true;
        match self.model_method(modifiers) {
            Ok(method) => found.model_methods.push(Method { contract, ..method }),
            Err(_) => {
                self.go_to(start);
                self.skip_clause();
                found.has_unread_declaration = true;
                // OpenJML runs the `calls++` of `ghost int x = calls++`.
                if keyword.text == "ghost" && may_assign(&self.tokens[start.at..self.at]) {
                    let kind = StmtKind::Jml(Box::new(JmlStmt::GhostsWithEffects));
                    found.statements.push(Stmt { kind, span: self.since(keyword.span) });
                }
                self.note(
                    "farspec cannot read this declaration, so it is left out.".to_owned(),
                    keyword.span,
                );
            }
        }
    }

    fn model_method(&mut self, modifiers: Modifiers) -> Parse<Method<'a>> {
        let (returns, name) = (self.ty()?, self.name()?);
        self.expect("(")?;
        let params = if self.sees(")") { Vec::new() } else { self.list(Self::parameter)? };
        self.expect(")")?;
        let body = if self.eat(";") { Body::Absent } else { self.model_body()? };
        Ok(Method {
            span: self.since(returns.span),
            name,
            modifiers,
            type_parameters: Vec::new(),
            returns: Some(returns),
            params,
            is_compact: false,
            throws: Vec::new(),
            body,
            contract: Default::default(),
        })
    }

    fn parameter(&mut self) -> Parse<Variable<'a>> {
        let (modifiers, mut ty, name) = (self.more_modifiers(Modifiers::default()), self.ty()?, self.name()?);
        ty.dims = ty.dims.saturating_add(self.dims());
        Ok(Variable { modifiers, ..Variable::new(name, ty) })
    }

    fn model_body(&mut self) -> Parse<Body<'a>> {
        let (start, brace) = (self.place(), self.peek());
        match self.block() {
            Ok(statements) => Ok(Body::Statements(statements)),
            Err(problem) if brace.text != "{" => Err(problem),
            Err(_) => {
                self.go_to(start);
                self.skip_brackets();
                self.note(
                    "farspec cannot read this body, so only the contract is used.".to_owned(),
                    brace.span,
                );
                Ok(Body::Absent)
            }
        }
    }
}

/// Whether an initialiser among the tokens of a declaration may hold an assignment.
fn may_assign(declaration: &[Token<'_>]) -> bool {
    let mut initialisers = declaration.iter().skip_while(|token| token.text != "=").skip(1);
    initialisers.any(|token| matches!(token.text, "++" | "--" | "="))
}
