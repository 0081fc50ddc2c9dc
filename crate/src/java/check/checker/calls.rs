//! Calls, lambdas and method references.

use super::Checker;
use crate::java::check::calls::{self, Site};
use crate::java::check::typed::{Effects, Qualifier, Typed};
use crate::java::check::unseen;
use crate::java::generic::Type;
use crate::source::Span;
use crate::syntax::{self, StmtKind as WrittenStmt, Variable};

impl<'a> Checker<'a, '_> {
    pub fn call(&mut self, call: &syntax::Call<'a>, span: Span) -> Typed {
        let qualifier = call.receiver.as_ref().map(|receiver| self.qualifier(receiver));
        let args = self.arguments(&call.args);
        let scope = self.typer.at.scope(self.typer.program);
        let type_arguments =
            call.type_arguments.iter().map(|ty| self.typer.program.resolve_argument(scope, ty)).collect();
        calls::call_on(&mut self.typer, qualifier, Site { name: call.name, type_arguments, args, span })
    }

    pub fn arguments(&mut self, written: &[syntax::Expr<'a>]) -> Vec<Typed> {
        let mut args = Vec::with_capacity(written.len());
        for arg in written {
            args.push(self.value_for(arg, Some(&Type::default())));
        }
        args
    }

    /// The body is checked only for what it writes and calls, and for the classes in it. Its parameters
    /// may lack types, so nothing in it counts as an error.
    pub fn lambda(&mut self, params: &[Variable<'a>], body: &syntax::Stmt<'a>, span: Span) -> Typed {
        let (scope, locals, errors) =
            (self.locals.mark(), self.locals.declared.len(), self.typer.findings.errors.len());
        let jumps = std::mem::take(&mut self.jumps);
        let returns = std::mem::take(&mut self.returns);
        let was_unseen = std::mem::replace(&mut self.typer.at.is_unseen, true);
        for param in params {
            let ty = if param.ty.is_var() { Type::default() } else { self.typer.resolve(&param.ty) };
            self.declare(param, ty);
        }
        match &body.kind {
            WrittenStmt::Expr(value) => drop(self.expr(value, None)),
            _ => drop(self.stmt(body)),
        }
        (self.jumps, self.returns, self.typer.at.is_unseen) = (jumps, returns, was_unseen);
        self.locals.leave(scope);
        self.locals.truncate(locals);
        self.typer.findings.errors.truncate(errors);
        unseen::function(&mut self.typer, None, span)
    }

    pub fn method_reference(&mut self, head: Option<&syntax::Expr<'a>>, name: &'a str, span: Span) -> Typed {
        let (owner, bound) = match head.map(|head| self.qualifier(head)) {
            Some(Qualifier::Class(class)) => (Some(class), None),
            Some(Qualifier::Super(object)) => (object.erased().as_class(), None),
            Some(Qualifier::Value(object)) => {
                let class = object.erased().as_class().filter(|_| !object.ty.is_vague());
                (class, Some(self.typer.as_reference(object).expr))
            }
            Some(Qualifier::Package(names)) => {
                let why = format!("`{names}` is not in the given sources");
                let object = self.types().object().into();
                (None, Some(self.typer.unknown_of(object, why, Vec::new(), Effects::Any, span).expr))
            }
            None => return unseen::function(&mut self.typer, None, span),
        };
        match owner {
            Some(class) if name == "new" => {
                self.typer.program.unseen.calls.extend(self.program().info(class).constructors.clone())
            }
            Some(class) => {
                self.typer.program.unseen.calls.extend(self.typer.members().methods_named(class, name))
            }
            None => drop(self.typer.unresolved.calls.insert(name)),
        }
        unseen::function(&mut self.typer, bound, span)
    }
}
