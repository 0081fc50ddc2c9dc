//! From a state to the values that one would type for it, or that a sentence shows of it.

use super::{InputValue, Inputs, number};
use crate::interpreter::{Contents, Data, Machine, ObjectId, Place, Start, Value, World};
use crate::java::Program;
use crate::limits::explaining::{MAX_SHOWN_PARTS_PER_VALUE, MAX_SHOWN_VALUE_LEVELS, MAX_TYPED_VALUE_LEVELS};
use crate::types::{FieldId, Hierarchy, Ty};

/// Spells values so that an object that is met again is called by the name under which it was first met.
pub(crate) struct Speller<'a> {
    program: &'a Program,
    world: &'a World,
    named: Vec<(ObjectId, String)>,
    /// The places that are inputs of their own, and so are not spelled inside their object.
    listed: Vec<Place>,
    /// If present, only the fields that this method may read are spelled.
    inputs: Option<&'a Inputs<'a>>,
    /// Whether it is for reading: long values are then cut short, and strings and boxes have no identity.
    is_brief: bool,
}

impl Inputs<'_> {
    /// The inputs that have a value in a state, as `read` takes them. A field of null has none.
    pub(crate) fn spelled(&self, start: &Start) -> Vec<InputValue> {
        self.speller(start).1
    }

    /// A speller that has met all the inputs, and their values.
    pub(crate) fn speller<'a>(&'a self, start: &'a Start) -> (Speller<'a>, Vec<InputValue>) {
        let this = start.this.object().filter(|_| self.has_this() && !self.is_in_enum());
        let mut speller = Speller {
            named: Vec::from_iter(this.map(|this| (this, "this".to_owned()))),
            listed: self.all.iter().filter_map(|input| self.place_at(start, &input.path)).collect(),
            inputs: Some(self),
            is_brief: false,
            ..Speller::brief(self.program, &start.world)
        };
        let mut values = Vec::new();
        for input in &self.all {
            if let Some(value) = self.value_at(start, &input.path).filter(|&value| value != Value::Unknown) {
                values.push(InputValue {
                    name: input.name.clone(),
                    value: speller.value(value, input.ty.erased, &input.name),
                });
            }
        }
        (speller, values)
    }
}

impl<'a> Speller<'a> {
    /// A speller for sentences, which has met nothing yet.
    pub(crate) fn brief(program: &'a Program, world: &'a World) -> Speller<'a> {
        Speller { program, world, named: Vec::new(), listed: Vec::new(), inputs: None, is_brief: true }
    }

    /// A speller for sentences about a later state, in which the objects go by the same names.
    pub(crate) fn later(&self, world: &'a World) -> Speller<'a> {
        let is_named =
            |(object, _): &&(ObjectId, String)| world.has(*object) && world[*object].class.dims == 0;
        Speller {
            named: self.named.iter().filter(is_named).cloned().collect(),
            ..Speller::brief(self.program, world)
        }
    }

    /// The same speller, which calls this object `this`.
    pub(crate) fn with_this(mut self, this: Value) -> Speller<'a> {
        self.named.extend(this.object().map(|this| (this, "this".to_owned())));
        self
    }

    /// The same speller, which from now on spells every field of an object.
    pub(crate) fn with_all_fields(self) -> Speller<'a> {
        Speller { inputs: None, ..self }
    }

    /// The name under which an object was first met.
    pub(crate) fn name_of(&self, object: ObjectId) -> Option<&str> {
        self.named.iter().find(|(known, _)| *known == object).map(|(_, name)| name.as_str())
    }

    /// A value that stands at `name`, where the type is `ty`.
    pub(crate) fn value(&mut self, value: Value, ty: Ty, name: &str) -> String {
        self.nested(value, ty, name, 0)
    }

    /// An object with what it holds, even if it has a name.
    pub(crate) fn contents(&mut self, object: ObjectId, name: &str) -> String {
        self.object(object, self.world[object].class, name, 0)
    }

    fn nested(&mut self, value: Value, ty: Ty, name: &str, depth: u32) -> String {
        let (program, world) = (self.program, self.world);
        let Value::Object(id) = value else {
            return value.constant().map_or("?".to_owned(), |constant| number::spelled(&constant, ty));
        };
        let (class, content) = (world[id].class, world.content(value));
        let literal =
            content.map(|content| number::spelled(&content, program.known.unboxed(class).unwrap_or(class)));
        // Where the type is wider than a box's class, a literal has to show that class.
        let is_plain =
            class == ty || !matches!(program.known.unboxed(class), Some(Ty::BYTE | Ty::SHORT | Ty::LONG));
        match (&world[id].data, &literal) {
            (_, Some(literal)) if self.is_brief || is_plain && world.is_interned(id) => {
                return literal.clone();
            }
            (&Data::Constant(field), _) if program.field(field).ty == ty => {
                return program.field(field).name.clone();
            }
            (&Data::Constant(field), _) => {
                return format!(
                    "{}.{}",
                    program.display_type(program.field(field).ty),
                    program.field(field).name
                );
            }
            (&Data::Class(class), _) => return format!("{}.class", program.display_type(class)),
            _ => {}
        }
        if let Some(first) = self.name_of(id) {
            return first.to_owned();
        }
        self.named.push((id, name.to_owned()));
        match literal {
            Some(literal) if is_plain && class != program.string() => literal,
            Some(literal) => format!("new {}({literal})", program.display_type(class)),
            None if depth > if self.is_brief { MAX_SHOWN_VALUE_LEVELS } else { MAX_TYPED_VALUE_LEVELS } => {
                "…".to_owned()
            }
            None => self.object(id, ty, name, depth),
        }
    }

    fn object(&mut self, id: ObjectId, ty: Ty, name: &str, depth: u32) -> String {
        let (program, object) = (self.program, &self.world[id]);
        let class = program.display_type(object.class);
        let usual =
            Machine::new(program, World::default(), 0).container_for(ty).map(|(class, _)| Ty::class(class));
        let is_usual = object.class == ty || usual == Some(object.class) || self.is_brief;
        let any = Ty::class(program.known.object);
        let contents = if let Data::Native(native) = &object.data { native.contents() } else { None };
        let parts = match (&object.data, contents) {
            (Data::Elements(elements), _) => {
                self.parts(elements, object.class.element().unwrap_or(any), name, depth)
            }
            (_, Some(Contents::Items(items))) => self.parts(&items, any, name, depth),
            (_, Some(Contents::Entries(entries))) => {
                let parts = self.parts(
                    &entries.into_iter().flat_map(<[Value; 2]>::from).collect::<Vec<_>>(),
                    any,
                    name,
                    depth,
                );
                parts.chunks(2).map(|pair| pair.join(" = ")).collect()
            }
            (_, Some(Contents::Text(text))) => {
                return format!("new {class}({})", crate::print::escaped(&text, '"'));
            }
            _ => return format!("new {class}({})", self.members(id, name, depth).join(", ")),
        };
        format!("{}{{{}}}", if is_usual { String::new() } else { format!("new {class}") }, parts.join(", "))
    }

    fn parts(&mut self, values: &[Value], ty: Ty, name: &str, depth: u32) -> Vec<String> {
        let shown = if self.is_brief { values.len().min(MAX_SHOWN_PARTS_PER_VALUE) } else { values.len() };
        let part =
            |(index, &value): (usize, &Value)| self.nested(value, ty, &format!("{name}[{index}]"), depth + 1);
        let mut parts: Vec<String> = values[..shown].iter().enumerate().map(part).collect();
        parts.extend((shown < values.len()).then(|| "…".to_owned()));
        parts
    }

    fn members(&mut self, id: ObjectId, name: &str, depth: u32) -> Vec<String> {
        let (program, world, mut members) = (self.program, self.world, Vec::new());
        let mut fields = world[id].fields.clone();
        fields.sort_unstable_by_key(|&(field, _)| field);
        for (field, value) in fields {
            if !self.listed.contains(&Place::Field(id, field))
                && self.inputs.is_none_or(|inputs| inputs.reach.has(field))
            {
                let (key, ty) = (member_name(program, world[id].class, field), program.field(field).ty);
                members
                    .push(format!("{key} = {}", self.nested(value, ty, &format!("{name}.{key}"), depth + 1)));
            }
        }
        for (method, operands, result) in
            world.answers.iter().filter(|(_, operands, _)| operands[0] == Value::Object(id))
        {
            let args = operands[1..].iter().zip(program.parameter_types(*method));
            let args: Vec<String> = args.map(|(&arg, ty)| self.nested(arg, ty, "", depth + 1)).collect();
            let (key, ty) = (
                format!("{}({})", program.method(*method).name, args.join(", ")),
                program.method(*method).returns,
            );
            members
                .push(format!("{key} = {}", self.nested(*result, ty, &format!("{name}.{key}"), depth + 1)));
        }
        members
    }
}

/// The name of a field in an object of this class. A hidden one is `super.x`, or else has its class before it.
fn member_name(program: &Program, class: Ty, field: FieldId) -> String {
    let declared = program.field(field);
    let is_found_in = |ty| program.lookup_field(ty, &declared.name).is_none_or(|found| found == field);
    match class.as_class().and_then(|class| program.class(class).superclass) {
        _ if is_found_in(class) => declared.name.clone(),
        Some(above) if is_found_in(Ty::class(above)) => format!("super.{}", declared.name),
        _ => format!("{}.{}", program.class(declared.class).name, declared.name),
    }
}
