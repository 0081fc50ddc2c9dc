//! Fields, calls and frames, qualified and cast just enough to mean the right member.

use super::form::{Form, Level, Mode, Piece, form};
use super::printer::Clause;
use crate::java::decl::{FieldRole, Visibility};
use crate::logic::{Epoch, Op, Operator, Term};
use crate::spec::Place;
use crate::types::{ClassId, FieldId, Hierarchy, MethodId, Ty};

impl Clause<'_, '_> {
    /// The innermost class around the method that has a field of this name, if no variable hides it.
    fn class_with_field(&self, name: &str) -> Option<ClassId> {
        let method = self.printer.method;
        if self.printer.declares_variable(name) {
            return None;
        }
        for class in self.program.enclosing(method.class) {
            if self.program.lookup_field(Ty::class(class), name).is_some() {
                return Some(class);
            }
            if self.program.sees_local(class, name) {
                return None;
            }
        }
        None
    }

    /// Whether the field's bare name means that field here.
    pub fn is_in_scope(&self, field: FieldId) -> bool {
        let name = &self.program.field(field).name;
        match self.class_with_field(name) {
            Some(class) => self.has_field(Ty::class(class), field),
            None => {
                !self.printer.declares_variable(name)
                    && self.program.imports_field(self.printer.method.class, field)
            }
        }
    }

    /// Whether `e.name` is this field where `e` has this type. A private field is not inherited.
    fn has_field(&self, ty: Ty, id: FieldId) -> bool {
        let field = self.program.field(id);
        ty == Ty::class(field.class)
            || field.visibility != Visibility::Private
                && self.program.lookup_field(ty, &field.name) == Some(id)
    }

    /// Whether a field of `this` is printed as `super.name`. OpenJML accepts that in a frame, but not a cast
    /// of `this`.
    fn is_through_super(&self, object: Term, id: FieldId) -> bool {
        let above = self.program.class(self.printer.method.class).superclass;
        self.terms.op(object) == Op::This && above.is_some_and(|class| self.has_field(Ty::class(class), id))
    }

    /// The class `C`, if the term is `this` or `C.this`.
    fn instance_class(&self, term: Term) -> Option<ClassId> {
        let mut root = term;
        while matches!(self.terms.op(root), Op::Outer { .. }) {
            root = self.terms.arg(root, 0);
        }
        match self.terms.op(term) {
            _ if self.terms.op(root) != Op::This => None,
            Op::Outer { outer, .. } => {
                self.program.enclosing(self.printer.method.class).find(|&class| class == outer)
            }
            _ => Some(self.printer.method.class),
        }
    }

    pub fn outer(&mut self, object: Term, outer: ClassId, mode: Mode) -> Form {
        let name = self.printer.type_name(Ty::class(outer));
        let is_around = self.program.enclosing(self.printer.method.class).any(|class| class == outer);
        if is_around && self.instance_class(object).is_some() {
            return form![Primary; name, ".this"];
        }
        self.printer.mentions.unnameable = true;
        form![Primary; self.primary(object, mode), ".", name, ".this"]
    }

    pub fn field(&mut self, id: FieldId, object: Option<Term>, epoch: Epoch, mode: Mode) -> Form {
        let field = self.program.field(id);
        let suffix = if field.is_final { String::new() } else { self.suffix(epoch) };
        if let (FieldRole::Model(Some(getter)), Some(object)) = (field.role, object) {
            return self.call(getter, &[object], epoch, mode);
        }
        self.printer.mentions.fields.insert(id);
        let owner = Ty::class(field.class);
        let own_class = object.and_then(|object| self.instance_class(object));
        let is_bare = match object {
            None => self.is_in_scope(id),
            Some(_) if field.role == FieldRole::Captured => {
                self.printer.mentions.unnameable |= own_class.is_none();
                true
            }
            Some(_) => {
                own_class.is_some() && self.is_in_scope(id) && own_class == self.class_with_field(&field.name)
            }
        };
        let qualifier = match object {
            _ if is_bare => return form![Primary; field.name.clone(), suffix],
            None => self.printer.class_qualifier(field.class).into(),
            Some(object) if self.has_field(self.terms.ty(self.terms.uncast(object)), id) => {
                self.primary(self.terms.uncast(object), mode)
            }
            Some(object) if self.has_field(self.terms.ty(object), id) => self.primary(object, mode),
            Some(object) if self.is_through_super(object, id) => "super".into(),
            Some(object) => self.cast(object, owner, mode.strict()).at(Level::Primary),
        };
        form![Primary; qualifier, ".", field.name.clone(), suffix]
    }

    pub fn call(&mut self, id: MethodId, args: &[Term], epoch: Epoch, mode: Mode) -> Form {
        self.printer.mentions.methods.insert(id);
        let method = self.program.method(id);
        let (receiver, args) = match args.split_first() {
            Some((&receiver, rest)) if !method.is_static => (Some(receiver), rest),
            _ => (None, args),
        };
        let qualifier = self.qualifier(id, receiver, mode);
        let searched =
            receiver.and_then(|receiver| self.terms.ty(receiver).as_class()).unwrap_or(method.class);
        let is_contested = self.may_mean_another_overload(id, searched, args);
        let mut arguments = Vec::new();
        for (&arg, ty) in args.iter().zip(self.program.parameter_types(id)) {
            let needs_type = is_contested || matches!(ty, Ty::BYTE | Ty::SHORT | Ty::CHAR);
            let plain = Piece::Term(arg, mode.strict(), Level::Any);
            arguments.push(if needs_type { self.exactly(arg, ty, mode) } else { plain });
        }
        let name = Piece::from(method.name.clone());
        let mut call = match qualifier {
            Some(piece) => self.qualified_call((receiver, piece), name, arguments),
            None => Form::call(vec![name], arguments),
        };
        if epoch != Epoch::PRE {
            call.pieces.push(self.suffix(epoch).into());
        }
        call
    }

    /// `qualifier.name(a, b)`. The line may break before the dot if the receiver is a call itself.
    pub fn qualified_call(
        &self,
        (receiver, qualifier): (Option<Term>, Piece),
        name: Piece,
        arguments: Vec<Piece>,
    ) -> Form {
        let is_call = |term| matches!(self.terms.op(self.terms.uncast(term)), Op::Call(..) | Op::Concat);
        if receiver.is_some_and(is_call) {
            Form::link(qualifier, name, arguments)
        } else {
            Form::call(vec![qualifier, ".".into(), name], arguments)
        }
    }

    /// What stands before the dot of a call, if anything must.
    fn qualifier(&mut self, id: MethodId, receiver: Option<Term>, mode: Mode) -> Option<Piece> {
        let (method, here) = (self.program.method(id), self.printer.method.class);
        let owner = Ty::class(method.class);
        let Some(receiver) = receiver else {
            return (method.class != here).then(|| self.printer.class_qualifier(method.class).into());
        };
        let has_it = |object: Term, id: MethodId| {
            let (ty, declared) = (self.terms.ty(object), self.program.method(id));
            let inherits = declared.visibility != Visibility::Private && ty != Ty::NULL;
            ty == Ty::class(declared.class)
                || inherits && self.program.is_subtype(ty, Ty::class(declared.class))
        };
        // A method that this one overrides leads to it by dispatch, and needs no cast to its class.
        let is_alike =
            |&&other: &&MethodId| method.arity == 0 && self.program.method(other).returns == method.returns;
        let mut ids = method.overrides.iter().filter(is_alike).copied().chain([id]);
        let bare = self.terms.uncast(receiver);
        let receiver = match ids.any(|id| has_it(bare, id)) {
            true => bare,
            false if has_it(receiver, id) => receiver,
            false => return Some(self.cast(receiver, owner, mode.strict()).at(Level::Primary)),
        };
        (self.terms.op(receiver) != Op::This).then(|| self.primary(receiver, mode))
    }

    /// Whether Java might choose another overload for these arguments, as they would be printed.
    fn may_mean_another_overload(&self, id: MethodId, class: ClassId, args: &[Term]) -> bool {
        let (program, method) = (self.program, self.program.method(id));
        let given: Vec<Option<Ty>> = args.iter().map(|&arg| self.static_type(arg)).collect();
        if given.iter().copied().eq(program.parameter_types(id).map(Some)) {
            return false;
        }
        let takes = |(ty, arg): (Ty, &Option<Ty>)| match *arg {
            Some(arg) if arg.is_reference() => program.is_subtype(arg, ty),
            _ => !ty.is_reference() && (ty == Ty::BOOLEAN) == (*arg == Some(Ty::BOOLEAN)),
        };
        let is_rival = |&other: &MethodId| {
            program.method(other).name == method.name
                && program.method(other).arity == method.arity
                && !program.parameter_types(other).eq(program.parameter_types(id))
                && program.parameter_types(other).zip(&given).all(takes)
        };
        let mut classes = vec![class];
        let mut next = 0;
        while let Some(class) = classes.get(next).map(|&class| program.class(class)) {
            for &above in class.superclass.iter().chain(&class.interfaces) {
                if !classes.contains(&above) {
                    classes.push(above);
                }
            }
            next += 1;
        }
        classes.iter().any(|&class| program.class(class).methods.iter().any(is_rival))
    }

    pub fn boxed(&mut self, value: Term, class: Ty, mode: Mode) -> Form {
        let ty = self.program.known.unboxed(class).unwrap_or(self.terms.ty(value));
        let class = class.as_class().unwrap_or(self.program.known.object);
        let head = vec![self.printer.class_qualifier(class).into(), ".valueOf".into()];
        Form::call(head, [self.exactly(value, ty, mode)])
    }

    pub fn unboxed(&mut self, object: Term, ty: Ty, mode: Mode) -> Form {
        let known = self.program.known;
        let (object, ty) = match (known.unboxed(self.terms.ty(object)), known.box_of(ty)) {
            (None, Some(class)) => {
                let name = self.printer.type_name(Ty::class(class));
                (form![Unary; "(", name, ") ", self.tested(object, mode)].at(Level::Primary), ty)
            }
            (held, _) => (self.primary(object, mode), held.unwrap_or(ty)),
        };
        form![Primary; object, ".", self.program.display_type(ty), "Value()"]
    }

    pub fn concat(&mut self, left: Term, right: Term, mode: Mode) -> Form {
        let string = Ty::class(self.program.known.string);
        let left = match self.terms.ty(left) {
            ty if ty == string => self.primary(left, mode),
            _ => self.cast(left, string, mode.strict()).at(Level::Primary),
        };
        Form::link(left, "concat".into(), [self.exactly(right, string, mode)])
    }

    pub fn text_of(&mut self, value: Term, ty: Ty, mode: Mode) -> Form {
        let string = self.printer.class_qualifier(self.program.known.string);
        let value = match ty {
            Ty::CHAR | Ty::INT | Ty::BYTE | Ty::SHORT => self.exactly(
                value,
                if self.static_type(value) == Some(ty) || ty == Ty::CHAR { ty } else { Ty::INT },
                mode,
            ),
            _ => Piece::Term(value, mode.strict(), Level::Any),
        };
        Form::call(vec![string.into(), ".valueOf".into()], [value])
    }

    /// A location as `assignable` lists it.
    pub fn place(&mut self, place: Place) -> Form {
        let mode = Mode::default();
        let index = |term| Piece::Term(term, mode.loose(), Level::Shift);
        match place {
            Place::Field(Some(object), field) if self.stands_for_whole_object(field) => {
                form![Primary; self.primary(object, mode), ".*"]
            }
            Place::Field(object, field) => self.field(field, object, Epoch::PRE, mode),
            Place::Elem { array, index: at } => {
                form![Primary; self.primary(array, mode), "[", Piece::Term(at, mode.loose(), Level::Any), "]"]
            }
            Place::Slice { array, from, to } if !self.is_whole_array(array, from, to) => {
                form![Primary; self.primary(array, mode), "[", index(from), " .. ", self.last_index(to), "]"]
            }
            Place::Slice { array, .. } | Place::Elements(array) => {
                form![Primary; self.primary(array, mode), "[*]"]
            }
        }
    }

    fn stands_for_whole_object(&self, id: FieldId) -> bool {
        let field = self.program.field(id);
        !self.program.is_ghost(id)
            && matches!(field.role, FieldRole::Model(getter) if getter.is_some() || field.name == "state")
    }

    fn is_whole_array(&self, array: Term, from: Term, to: Term) -> bool {
        let to = if self.terms.op(to) == Op::Convert { self.terms.arg(to, 0) } else { to };
        self.terms.as_int(from) == Some(0)
            && self.terms.op(to) == Op::Length
            && self.terms.arg(to, 0) == array
    }

    /// `to - 1`, since JML's ranges include their end.
    fn last_index(&mut self, to: Term) -> Piece {
        let mode = Mode::default().loose();
        if let Some(last) = self.less_one(to) {
            return Piece::Term(last, mode, Level::Shift);
        }
        if let Some(value) = self.terms.as_int(to) {
            return self.integer(value.saturating_sub(1), Ty::BIG, mode).at(Level::Any);
        }
        let (base, amount) = match (self.terms.op(to), self.terms.ty(to), self.terms.args(to)) {
            (Op::Binary(operator @ (Operator::Add | Operator::Sub)), Ty::BIG, &[base, amount]) => {
                let sign = if operator == Operator::Add { 1 } else { -1 };
                self.terms.as_int(amount).map_or((to, 0), |amount| (base, amount.saturating_mul(sign)))
            }
            _ => (to, 0),
        };
        let (sign, size) =
            if amount > 1 { (" + ", amount - 1) } else { (" - ", 1i128.saturating_sub(amount)) };
        let size = self.integer(size, Ty::BIG, mode).at(Level::Product);
        form![Sum; Piece::Term(base, mode, Level::Sum), sign, size].at(Level::Any)
    }
}
