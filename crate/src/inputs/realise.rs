//! From a model of the solver's to a state that can be run, and the parts from which every such state is built.

use super::{Inputs, Path};
use crate::duty::forbids_null;
use crate::interpreter::{Contents, Data, Flow, Machine, Object, ObjectId, Start, Value, World};
use crate::java::Type;
use crate::java::ast::LocalId;
use crate::java::decl::Body;
use crate::java::nullity::Declaration;
use crate::limits::explaining::{MAX_TYPED_ARRAY_ELEMENTS, MAX_TYPED_VALUE_LEVELS};
use crate::limits::running::MAX_STEPS_PER_SEARCH_RUN;
use crate::logic::eval::{Model, Value as Modelled};
use crate::logic::{Epoch, Op};
use crate::types::{Constant, FieldId, Hierarchy, Ty};

/// A state that is being put together.
pub(super) struct Builder<'a, 'c> {
    pub inputs: &'a Inputs<'c>,
    pub machine: Machine<'c, 'a>,
    pub this: Value,
    pub args: Vec<Value>,
    /// The static inputs so far. A class that is initialised later must not get at them, so they are written last.
    statics: Vec<(FieldId, Value)>,
}

impl Inputs<'_> {
    /// A state in which no input has a value yet.
    pub(crate) fn blank(&self) -> Option<Start> {
        Builder::new(self, MAX_STEPS_PER_SEARCH_RUN).ok().map(|builder| builder.start())
    }
}

impl<'a, 'c> Builder<'a, 'c> {
    /// The classes are initialised and `this` is made, with nothing in its fields. For a constructor it is the object
    /// on which that will run.
    pub fn new(inputs: &'a Inputs<'c>, steps: u64) -> Flow<Self> {
        let (program, method) = (inputs.program, inputs.program.method(inputs.id));
        let mut machine = Machine::new(program, World::default(), steps);
        machine.initialise(method.class)?;
        let (mut this, mut inner) = (Value::Null, None);
        for class in inputs.instances() {
            let object = match program.enum_constants(class).first() {
                _ if class == method.class && method.is_constructor => {
                    Value::Object(machine.blank_object(class)?)
                }
                Some(&first) => machine.static_value(first)?,
                None => Value::Object(machine.world.add(Object::new(Ty::class(class), Data::None))),
            };
            match std::mem::replace(&mut inner, object.object()) {
                Some(inner) => machine.world[inner].outer = object,
                None => this = object,
            }
        }
        Ok(Builder { inputs, machine, this, args: vec![Value::Unknown; method.arity], statics: Vec::new() })
    }

    pub fn start(&self) -> Start {
        let mut world = self.machine.world.clone();
        world.statics.extend(self.statics.iter().copied());
        Start { world, this: self.this, args: self.args.clone() }
    }

    /// Gives an input its value, unless its path leads nowhere.
    pub fn set(&mut self, path: &Path, value: Value) -> Flow<()> {
        match *path {
            Path::Parameter(index) => self.args[index] = value,
            Path::This => self.this = value,
            Path::Field(None, field) => {
                self.machine.initialise(self.inputs.program.field(field).class)?;
                self.statics.push((field, value));
                return Ok(());
            }
            _ => {}
        }
        if let Some(place) = self.inputs.place_at(&self.start(), path) {
            self.machine.world.write(place, value);
        }
        Ok(())
    }

    /// An object with nothing in its fields, or an empty collection.
    pub fn object(&mut self, ty: Ty) -> Flow<ObjectId> {
        let container = self.machine.container_for(ty);
        ty.as_class().map(|class| self.machine.initialise(class)).transpose()?;
        let class = container.as_ref().map_or(ty, |&(class, _)| Ty::class(class));
        let object = self.machine.world.add(Object::new(class, Data::None));
        container.map(|(_, empty)| self.machine.fill(object, empty)).transpose()?;
        Ok(object)
    }

    pub fn array(&mut self, ty: Ty, elements: Vec<Value>) -> Value {
        Value::Object(self.machine.world.add(Object::new(ty, Data::Elements(elements))))
    }

    /// A constant whose own type is `ty`, or the box of one.
    pub fn constant(&mut self, constant: &Constant, ty: Ty) -> Value {
        let value = self.machine.world.literal(self.inputs.program, constant);
        match ty.as_class().filter(|_| self.inputs.program.known.unboxed(ty).is_some()) {
            Some(class) if value != Value::Null => self.machine.world.boxed(class, value),
            _ => value,
        }
    }

    /// A string or a box that equals the given one and is another object.
    pub fn copy(&mut self, value: Value) -> Value {
        let copy = value.object().map(|object| self.machine.world[object].clone());
        copy.map_or(value, |copy| Value::Object(self.machine.world.add(copy)))
    }

    /// The simplest value of a type: zero, null, or else an empty object.
    pub fn plain(&mut self, ty: Ty, is_nullable: bool) -> Flow<Value> {
        let program = self.inputs.program;
        let constants = ty.as_class().map(|class| program.enum_constants(class)).unwrap_or_default();
        Ok(match (program.known.unboxed(ty), constants.first()) {
            _ if !ty.is_reference() || is_nullable => Value::zero(ty),
            _ if ty.dims > 0 => self.array(ty, Vec::new()),
            _ if ty == program.string() => self.constant(&Constant::Text([].into()), ty),
            (Some(held), _) => self.constant(&Value::zero(held).constant().unwrap_or(Constant::Null), ty),
            (_, Some(&first)) => self.machine.static_value(first)?,
            _ => Value::Object(self.object(ty)?),
        })
    }

    /// The fields of an object of this class that a run may read.
    pub fn fields_of(&self, class: Ty) -> Vec<FieldId> {
        let program = self.inputs.program;
        let is_own = |&id: &FieldId| {
            !program.field(id).is_static && program.is_subtype(class, Ty::class(program.field(id).class))
        };
        self.inputs.reach.fields.iter().copied().filter(is_own).collect()
    }

    /// Gives each field that has no value yet its simplest one. The objects that this makes stay empty.
    pub fn complete(&mut self) -> Flow<()> {
        for object in (0..self.machine.world.count() as u32).map(ObjectId) {
            for field in self.fields_of(self.machine.world[object].class) {
                if self.machine.world[object].get(field) == Value::Unknown {
                    let value = self.plain(
                        self.inputs.program.field(field).ty,
                        self.inputs.may_be_null(Declaration::Field(field)),
                    )?;
                    self.machine.world[object].set(field, value);
                }
            }
        }
        Ok(())
    }
}

impl Inputs<'_> {
    /// Whether null is allowed on entry. Inference finds more references nullable than JML's default allows.
    pub(crate) fn may_be_null(&self, declaration: Declaration) -> bool {
        let nullity = &self.context.nullity;
        let is_inferred = match declaration {
            Declaration::Field(field) => nullity.field(field),
            Declaration::Local(method, local) => nullity.local(method, local),
            Declaration::Result(method) => nullity.result(method),
        };
        is_inferred && !(self.context.is_checking && forbids_null(self.program, declaration))
    }

    /// The state of a model, with the simplest values wherever that has none. None if it is too large to build.
    pub(crate) fn realise(&self, model: &Model) -> Option<Start> {
        let builder = Builder::new(self, MAX_STEPS_PER_SEARCH_RUN).ok()?;
        let mut realiser = Realiser { builder, model, made: Vec::new() };
        let this = model.get(Op::This, &[]);
        realiser
            .made
            .extend(this.filter(|_| !self.is_in_enum()).map(|this| (this.clone(), realiser.builder.this)));
        for input in &self.all {
            let class = self.program.method(self.id).class;
            let (given, declaration) = match &input.path {
                &Path::Parameter(index) => (
                    model.get(Op::Param(index as u32), &[]),
                    Declaration::Local(self.id, LocalId(index as u32)),
                ),
                Path::Field(None, field) => {
                    (model.get(Op::Static(*field, Epoch::PRE), &[]), Declaration::Field(*field))
                }
                Path::Field(Some(owner), field) => {
                    let owner = match **owner {
                        Path::This => this,
                        Path::Outer(outer) => this.and_then(|this| {
                            model.get(Op::Outer { inner: class, outer }, std::slice::from_ref(this))
                        }),
                        _ => continue,
                    };
                    (owner.and_then(|owner| realiser.field(owner, *field)), Declaration::Field(*field))
                }
                _ if this.is_some() => (this, Declaration::Result(self.id)),
                _ => continue,
            };
            let value = realiser.or_plain(given, (&input.ty, self.may_be_null(declaration)), 0).ok()?;
            realiser.builder.set(&input.path, value).ok()?;
        }
        realiser.builder.complete().ok()?;
        Some(realiser.builder.start())
    }
}

struct Realiser<'a, 'c> {
    builder: Builder<'a, 'c>,
    model: &'a Model,
    /// What each object of the model has become.
    made: Vec<(Modelled, Value)>,
}

impl<'a> Realiser<'a, '_> {
    fn field(&self, object: &Modelled, field: FieldId) -> Option<&'a Modelled> {
        self.model.get(Op::Field(field, Epoch::PRE), std::slice::from_ref(object))
    }

    fn or_plain(
        &mut self,
        given: Option<&Modelled>,
        (ty, is_nullable): (&Type, bool),
        depth: u32,
    ) -> Flow<Value> {
        // JML's default, as OpenJML reads it, also rules out null in an array or a collection.
        let is_ruled_out = |value: &&Modelled| {
            !is_nullable
                && self.builder.inputs.context.is_checking
                && value.as_constant() == Some(&Constant::Null)
        };
        match given.filter(|value| !is_ruled_out(value)) {
            Some(value) if depth <= MAX_TYPED_VALUE_LEVELS => self.value(value, ty, depth + 1),
            _ if ty.erased == Ty::CHAR => Ok(Value::Int(b'a'.into())),
            _ => self.builder.plain(ty.erased, is_nullable),
        }
    }

    fn value(&mut self, value: &Modelled, ty: &Type, depth: u32) -> Flow<Value> {
        let (program, model) = (self.builder.inputs.program, self.model);
        let object = match (value, self.made.iter().find(|(own, _)| own == value)) {
            (_, Some(&(_, made))) => return Ok(made),
            (Modelled::Constant(constant), _) => return Ok(self.builder.constant(constant, Ty::NULL)),
            (Modelled::Boxed(class, constant), _) => return Ok(self.builder.constant(constant, *class)),
            (Modelled::Enum(field), _) => return self.builder.machine.static_value(*field),
            (Modelled::Class(_), _) => return self.builder.machine.stop("a class literal is no input"),
            (Modelled::Object(id), _) => &model.objects[id.0 as usize],
        };
        let class = if program.is_subtype(object.class, ty.erased) { object.class } else { ty.erased };
        let made = match &object.copy_of {
            Some(content) => self.value(content, ty, depth).map(|original| self.builder.copy(original))?,
            None if class.dims > 0 => self.builder.array(class, Vec::new()),
            None => self.builder.plain(class, false)?,
        };
        self.made.push((value.clone(), made));
        let Some(id) = made.object().filter(|_| self.builder.machine.world.content(made).is_none()) else {
            return Ok(made);
        };
        // The array's own class may be narrower than the type at which it is met.
        if let Some(element) = ty.element().filter(|_| ty.erased == class).or(class.element().map(Type::from))
        {
            let length = model.get(Op::Length, std::slice::from_ref(value)).and_then(Modelled::as_int);
            let at = |index| model.get(Op::Elem(Epoch::PRE), &[value.clone(), Modelled::int(index)]);
            self.builder.machine.world[id].data =
                Data::Elements(self.sequence(length, &at, &element, depth)?);
            return Ok(made);
        }
        for field in self.builder.fields_of(class) {
            if let Some(given) = self.field(value, field) {
                let part = self.or_plain(Some(given), (&program.full_field_type(ty, field), true), depth)?;
                self.builder.machine.world[id].set(field, part);
            }
        }
        self.observations((value, id), ty, depth).map(|()| made)
    }

    /// An element that the model lacks does not matter, and repeats the one before it.
    fn sequence(
        &mut self,
        length: Option<i128>,
        at: &dyn Fn(i128) -> Option<&'a Modelled>,
        ty: &Type,
        depth: u32,
    ) -> Flow<Vec<Value>> {
        let Some(length) = Some(length.unwrap_or(0)).filter(|&length| length <= MAX_TYPED_ARRAY_ELEMENTS)
        else {
            return self.builder.machine.stop("an array is too long");
        };
        let mut last = (0..length).find_map(at);
        let element = |index| {
            last = at(index).or(last);
            self.or_plain(last, (ty, false), depth)
        };
        (0..length).map(element).collect()
    }

    /// What the model says that pure methods give for the object. A collection gets contents to match, as far as they
    /// are known, and an object without code gets them as its answers.
    fn observations(&mut self, (value, id): (&Modelled, ObjectId), ty: &Type, depth: u32) -> Flow<()> {
        let (program, model) = (self.builder.inputs.program, self.model);
        let calls =
            model.cells().iter().filter_map(|((op, args), result)| match (*op, args.split_first()?) {
                (Op::Call(method, Epoch::PRE), (own, args)) if own == value => Some((method, args, result)),
                _ => None,
            });
        let named = |name: &'static str| {
            calls.clone().filter(move |&(method, ..)| program.method(method).name == name)
        };
        let (first, second) = (program.argument_type(ty, 0), program.argument_type(ty, 1));
        let is_there = |(_, args, result): (_, &'a [Modelled], &Modelled)| {
            args.first().filter(|_| result.as_bool() == Some(true))
        };
        let contents = match self.builder.machine.container_for(self.builder.machine.world[id].class) {
            Some((_, Contents::Items(_))) => {
                let contained: Vec<&Modelled> = named("contains").filter_map(is_there).collect();
                let size =
                    named("size").find_map(|(.., size)| size.as_int()).or(Some(contained.len() as i128));
                let got = |index| {
                    named("get").find(|(_, args, _)| args[0].as_int() == Some(index)).map(|(.., item)| item)
                };
                Contents::Items(self.sequence(
                    size,
                    &|index| got(index).or(contained.get(index as usize).copied()),
                    &first,
                    depth,
                )?)
            }
            Some((_, Contents::Entries(_))) => {
                let got = named("get")
                    .filter(|(.., value)| **value != Modelled::NULL)
                    .map(|(_, key, value)| (&key[0], Some(value)));
                let mut entries = Vec::new();
                for (key, value) in
                    named("containsKey").filter_map(is_there).map(|key| (key, None)).chain(got)
                {
                    entries.push((
                        self.value(key, &first, depth)?,
                        self.or_plain(value, (&second, false), depth)?,
                    ));
                }
                Contents::Entries(entries)
            }
            Some((_, text)) => text,
            None => {
                let has_no_code =
                    |&(method, ..): &(_, _, _)| matches!(program.method(method).body, Body::Absent);
                for (method, args, result) in
                    calls.clone().filter(has_no_code).filter(|_| depth <= MAX_TYPED_VALUE_LEVELS)
                {
                    let mut operands = vec![Value::Object(id)];
                    for (arg, ty) in args.iter().zip(program.parameter_types(method)) {
                        operands.push(self.value(arg, &ty.into(), depth + 1)?);
                    }
                    let result = self.value(result, &program.method(method).returns.into(), depth + 1)?;
                    self.builder.machine.world.answers.push((method, operands, result));
                }
                return Ok(());
            }
        };
        self.builder.machine.fill(id, contents)
    }
}
