//! The initialisation of classes (JLS 12.4).

use super::{Abrupt, Data, Event, Flow, Frame, Machine, Value};
use crate::java::Program;
use crate::java::ast::{Expr, ExprKind, Stmt};
use crate::java::decl::{Body, FieldRole, Origin};
use crate::java::initialisers::superclasses;
use crate::types::{ClassId, FieldId, MethodId, Ty};

enum Initialiser<'p> {
    Field(FieldId, &'p Expr),
    Block(&'p Stmt),
}

/// The method in whose frame a class is initialised: that of the static blocks, or else any.
pub(crate) fn initialiser(program: &Program, class: ClassId) -> MethodId {
    let methods = &program.class(class).methods;
    let blocks = methods.iter().find(|&&id| program.method(id).name == "<clinit>");
    blocks.or(methods.first()).copied().unwrap_or(program.known.array_clone)
}

impl<'p> Machine<'p, '_> {
    /// Initialises a class at its first use. A watcher is not told of it.
    pub(crate) fn initialise(&mut self, class: ClassId) -> Flow<()> {
        let program = self.program;
        match self.world.classes.get(&class) {
            _ if matches!(program.class(class).origin, Origin::Jdk | Origin::Missing) => return Ok(()),
            Some(false) => return Ok(()),
            Some(true) => return self.throw_named("NoClassDefFoundError"),
            None => {}
        }
        let (frozen, at) = (self.frozen.take(), self.at);
        let ending = self.unwatched(|this| this.nested(at, |this| this.first_use(class)));
        (self.frozen, self.at) = (frozen, at);
        let Err(Abrupt::Throw(exception)) = ending else { return ending };
        self.world.classes.insert(class, true);
        if self.is_instance(Value::Object(exception), Ty::class(program.known.error))? {
            return ending;
        }
        self.throw_named("ExceptionInInitializerError")
    }

    /// Throws a new exception of a class of `java.lang` or `java.util`.
    pub(super) fn throw_named<T>(&mut self, name: &str) -> Flow<T> {
        self.jdk_class(name).and_then(|class| self.throw(class))
    }

    /// Runs the static initialisers of a class that has not been used.
    pub(crate) fn first_use(&mut self, class: ClassId) -> Flow<()> {
        self.world.classes.insert(class, false);
        let (program, declared) = (self.program, self.program.class(class));
        let mut code = Vec::new();
        for &id in declared.fields.iter().filter(|&&id| program.field(id).is_static) {
            let field = program.field(id);
            let value = match &field.constant {
                Some((constant, _)) => self.world.literal(program, constant),
                None if program.is_ghost(id) => self.first_ghost_value(id),
                None if field.origin == Origin::Assumed => Value::Unknown,
                None => Value::zero(field.ty),
            };
            self.world.statics.insert(id, value);
            code.extend(field.init.as_ref().map(|init| (init.span, Initialiser::Field(id, init))));
        }
        let above = superclasses(program, class)
            .filter(|&above| above != class && Some(above) != declared.superclass);
        let interfaces = above.filter(|&above| program.class(above).superclass.is_none());
        declared.superclass.into_iter().chain(interfaces).try_for_each(|above| self.initialise(above))?;
        let holder = initialiser(program, class);
        match Some(program.method(holder)).filter(|method| method.name == "<clinit>").map(|it| &it.body) {
            Some(Body::Statements(blocks)) => {
                code.extend(blocks.iter().map(|block| (block.span, Initialiser::Block(block))))
            }
            Some(_) => return self.stop("a static initialiser could not be read"),
            None => {}
        }
        code.sort_by_key(|(span, _)| *span);
        self.within(&mut Frame::new(holder, Value::Null, &[]), |this| {
            code.into_iter().try_for_each(|(_, initialiser)| match initialiser {
                Initialiser::Block(block) => this.statement(block),
                Initialiser::Field(id, init) => {
                    let value = this.first_value(id, init)?;
                    this.world.statics.insert(id, value);
                    Ok(())
                }
            })
        })
    }

    /// The constant of an enum has its name before its constructor runs.
    fn first_value(&mut self, field: FieldId, init: &'p Expr) -> Flow<Value> {
        match (&init.kind, self.program.field(field).role) {
            (ExprKind::New { class, constructor, args, .. }, FieldRole::EnumConstant(_)) => {
                let (args, object) = (self.eval_all(args)?, self.blank_object(*class)?);
                self.tell(Event::Call {
                    site: init,
                    method: *constructor,
                    receiver: Value::Null,
                    args: &args,
                })?;
                self.world[object].data = Data::Constant(field);
                self.invoke(*constructor, Value::Object(object), &args, false).map(|_| Value::Object(object))
            }
            _ => self.eval(init),
        }
    }

    /// The value of a static field, such as the constant of an enum.
    pub(crate) fn static_value(&mut self, field: FieldId) -> Flow<Value> {
        if self.program.field(field).origin == Origin::Jdk {
            return self.jdk_field(field);
        }
        self.initialise(self.program.field(field).class)?;
        self.known(self.world.statics.get(&field).copied())
    }
}
