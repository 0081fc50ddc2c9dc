//! From values as the user typed them to a state that can be run.
//!
//! ```text
//! value  = literal | bare words | constant | "null" | name of another input | list
//!        | "new" type "[" length "]" | "new" type list | "new" type "(" members ")"
//! list   = "{" values "}" | "[" values "]" | "List.of(" values ")"
//! member = field "=" value | method "(" values ")" "=" value
//! ```

use super::number::{self, expected};
use super::realise::Builder;
use super::syntax::{between, is_closed, listed, split, straightened};
use super::{Input, InputValue, Inputs, Path};
use crate::interpreter::{Abrupt, Contents, Data, ObjectId, Start, Value};
use crate::java::decl::{ClassKind, FieldRole};
use crate::java::nullity::Declaration;
use crate::java::{Program, Type};
use crate::limits::explaining::{MAX_TYPED_ARRAY_ELEMENTS, MAX_TYPED_VALUE_LEVELS};
use crate::limits::running::MAX_STEPS_PER_TRIAL;
use crate::prose::code;
use crate::types::{Constant, FieldId, Hierarchy, Ty};

pub(crate) struct Invalid {
    /// None if no one input is at fault.
    pub input: Option<String>,
    pub sentence: String,
}

enum Trouble {
    /// It names an input that has not been read yet.
    Early(String),
    Wrong(String),
}

impl From<Abrupt> for Trouble {
    fn from(abrupt: Abrupt) -> Trouble {
        let why = if let Abrupt::Stop(stop) = abrupt {
            stop.why
        } else {
            "code that is run for that throws".to_owned()
        };
        Trouble::Wrong(format!("The values cannot be set up, since {why}."))
    }
}

type Reading<T> = Result<T, Trouble>;

/// Where a value goes.
#[derive(Clone, Copy)]
struct Slot<'n> {
    /// How later values can name it.
    name: &'n str,
    ty: &'n Type,
    depth: u32,
}

struct Reader<'a, 'c> {
    program: &'c Program,
    inputs: &'a Inputs<'c>,
    builder: Builder<'a, 'c>,
    named: Vec<(String, Value, Ty)>,
}

impl Inputs<'_> {
    pub(crate) fn read(&self, values: &[InputValue]) -> Result<Start, Invalid> {
        let general = |abrupt: Abrupt| {
            let (Trouble::Wrong(sentence) | Trouble::Early(sentence)) = abrupt.into();
            Invalid { input: None, sentence }
        };
        let builder = Builder::new(self, MAX_STEPS_PER_TRIAL).map_err(general)?;
        let this =
            (self.has_this() && !self.is_in_enum()).then(|| ("this".to_owned(), builder.this, Ty::NULL));
        let mut reader = Reader { program: self.program, inputs: self, builder, named: Vec::from_iter(this) };
        let mut pending: Vec<&Input> = self.all.iter().collect();
        while !pending.is_empty() {
            let (mut later, mut first_wait) = (Vec::new(), None);
            for &input in &pending {
                let text = values
                    .iter()
                    .find(|value| value.name == input.name)
                    .map_or("", |value| value.value.trim());
                let invalid = |sentence| Invalid { input: Some(input.name.clone()), sentence };
                match reader.input(input, &straightened(text), &later) {
                    Ok(()) => {}
                    Err(Trouble::Wrong(sentence)) => return Err(invalid(sentence)),
                    Err(Trouble::Early(other)) => {
                        first_wait.get_or_insert(invalid(format!(
                            "{} has no value of its own to share.",
                            code(&other)
                        )));
                        later.push(input);
                    }
                }
            }
            match first_wait {
                Some(invalid) if later.len() == pending.len() => return Err(invalid),
                _ => pending = later,
            }
        }
        reader.builder.complete().map_err(general)?;
        Ok(reader.builder.start())
    }
}

impl Path {
    fn goes_through(&self, other: &Path) -> bool {
        matches!(self, Path::Field(Some(object), _) if **object == *other || object.goes_through(other))
    }
}

impl Reader<'_, '_> {
    /// Reads one input. `waiting` are those before it that had to wait for a later one.
    fn input(&mut self, input: &Input, text: &str, waiting: &[&Input]) -> Reading<()> {
        if let Some(owner) = waiting.iter().find(|other| input.path.goes_through(&other.path)) {
            return Err(Trouble::Early(owner.name.clone()));
        }
        // A field of null, or of an object of another class, needs no value.
        let Some(present) = self.inputs.value_at(&self.builder.start(), &input.path) else { return Ok(()) };
        let shared = Some(present)
            .filter(|&value| value != Value::Unknown && matches!(input.path, Path::Field(Some(_), _)));
        let value = match (shared, &input.path) {
            (Some(value), _) if text.is_empty() => value,
            (None, _) if text.is_empty() && input.is_required => {
                return wrong(format!("Give a value for {}.", code(&input.name)));
            }
            (None, &Path::Field(None, field)) if text.is_empty() => {
                match self.builder.machine.static_value(field)? {
                    Value::Unknown => self
                        .builder
                        .plain(input.ty.erased, self.inputs.may_be_null(Declaration::Field(field)))?,
                    first => first,
                }
            }
            (None, _) if text.is_empty() => return Ok(()),
            _ => {
                let known = self.named.len();
                self.value(text, Slot { name: &input.name, ty: &input.ty, depth: 0 })
                    .inspect_err(|_| self.named.truncate(known))?
            }
        };
        if shared.is_some_and(|shared| shared != value) {
            let name = code(&input.name);
            return wrong(format!(
                "{name} already has another value, since its object is shared. Leave it empty."
            ));
        }
        self.named.push((input.name.clone(), value, input.ty.erased));
        Ok(self.builder.set(&input.path, value)?)
    }

    fn value(&mut self, text: &str, slot: Slot<'_>) -> Reading<Value> {
        let (text, ty) = (text.trim(), slot.ty.erased);
        if slot.depth > MAX_TYPED_VALUE_LEVELS {
            return wrong(format!("Values may nest {MAX_TYPED_VALUE_LEVELS} deep at most."));
        }
        let value = match self.written_value(text, slot) {
            Err(Trouble::Wrong(_)) if self.is_bare_text(text, ty) => {
                let units: Vec<u16> = between(text, '\'', '\'').unwrap_or(text).encode_utf16().collect();
                let is_letter = units.len() == 1 && self.program.known.unboxed(ty).unwrap_or(ty) == Ty::CHAR;
                self.builder.constant(
                    &if is_letter { Constant::Int(units[0].into()) } else { Constant::Text(units.into()) },
                    ty,
                )
            }
            read => read?,
        };
        let class = value.object().map(|object| self.builder.machine.world[object].class);
        self.named.extend(class.map(|class| (slot.name.to_owned(), value, class)));
        Ok(value)
    }

    /// Whether a text that is no other value stands for itself, as `hello` does for a string.
    fn is_bare_text(&self, text: &str, ty: Ty) -> bool {
        match self.program.known.unboxed(ty).unwrap_or(ty) {
            Ty::CHAR => text.encode_utf16().count() == 1 && text != "'",
            _ if ty == self.program.string() => !text.contains('"') && !text.starts_with("new String("),
            _ => {
                self.program.is_subtype(self.program.string(), ty)
                    && text.chars().all(char::is_alphabetic)
                    && text != "new"
            }
        }
    }

    fn written_value(&mut self, text: &str, slot: Slot<'_>) -> Reading<Value> {
        let ty = slot.ty.erased;
        let value = if let Some(created) = text.strip_prefix("new ") {
            self.creation(created.trim(), slot)?
        } else if let Some(elements) = listed(text) {
            self.sequence(elements, slot)?
        } else if text == "null" {
            if ty.is_reference() || ty == Ty::UNKNOWN { Value::Null } else { return self.misfit(ty) }
        } else if let Some(read) = number::literal_of(self.program, text).filter(|_| is_closed(text)) {
            let (value, own) = read.map_err(Trouble::Wrong)?;
            self.constant(value, own, ty)?
        } else {
            self.name(text, ty)?
        };
        let fits = |class| {
            ty == Ty::UNKNOWN || ty.is_reference() && self.program.is_instance(class, ty) != Some(false)
        };
        if value.object().is_some_and(|object| !fits(self.builder.machine.world[object].class)) {
            return self.misfit(ty);
        }
        Ok(value)
    }

    fn misfit<T>(&self, ty: Ty) -> Reading<T> {
        wrong(expected(self.program, ty))
    }

    /// A constant of type `own` where a `wanted` is due.
    fn constant(&mut self, value: Constant, own: Ty, wanted: Ty) -> Reading<Value> {
        let known = self.program.known;
        if own.is_reference() || wanted == Ty::UNKNOWN {
            return Ok(self.builder.constant(&value, own));
        }
        let held = if wanted.is_reference() { known.unboxed(wanted).unwrap_or(own) } else { wanted };
        let value = number::at_type(self.program, value, held).map_err(Trouble::Wrong)?;
        Ok(self
            .builder
            .constant(&value, known.box_of(held).filter(|_| wanted.is_reference()).map_or(held, Ty::class)))
    }

    /// Another input, an enum constant, or a constant such as `Integer.MAX_VALUE`.
    fn name(&mut self, text: &str, wanted: Ty) -> Reading<Value> {
        if let Some(&(_, value, ty)) = self.named.iter().find(|(name, ..)| name == text) {
            return match value.constant() {
                Some(constant) if !ty.is_reference() => self.constant(constant, ty, wanted),
                _ if wanted.is_reference() => Ok(value),
                _ => self.misfit(wanted),
            };
        }
        let is_part_of = |input: &Input| {
            let rest = text
                .strip_prefix(&input.name)
                .filter(|_| self.named.iter().all(|(name, ..)| *name != input.name));
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
        };
        // A word that is meant as a string may happen to be the name of an input.
        if self.inputs.all.iter().any(is_part_of) && !self.is_bare_text(text, wanted) {
            return Err(Trouble::Early(text.to_owned()));
        }
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let Some(id) = self.static_field(unsigned, wanted) else { return self.misfit(wanted) };
        let field = self.program.field(id);
        match (field.role, field.constant.clone()) {
            (FieldRole::EnumConstant(_), _) if unsigned == text => {
                Ok(self.builder.machine.static_value(id)?)
            }
            (_, Some((value, _))) if unsigned == text => self.constant(value, field.ty, wanted),
            (_, Some((value @ (Constant::Int(_) | Constant::Real(_)), _))) => {
                let (value, ty) = number::negated(value, field.ty);
                self.constant(value, ty, wanted)
            }
            _ => self.misfit(wanted),
        }
    }

    fn static_field(&self, text: &str, wanted: Ty) -> Option<FieldId> {
        let Some((class, name)) = text.rsplit_once('.') else {
            let owners = [wanted, Ty::class(self.program.method(self.inputs.id).class)];
            return owners.into_iter().find_map(|owner| self.program.lookup_field(owner, text));
        };
        self.program.lookup_field(self.type_named(class, wanted)?, name)
    }

    fn type_named(&self, name: &str, wanted: Ty) -> Option<Ty> {
        const PRIMITIVES: [Ty; 8] =
            [Ty::BOOLEAN, Ty::BYTE, Ty::SHORT, Ty::CHAR, Ty::INT, Ty::LONG, Ty::FLOAT, Ty::DOUBLE];
        let (known, element) = (self.program.known, name.trim_end_matches("[]"));
        let dims = u8::try_from((name.len() - element.len()) / 2).ok()?;
        let boxes = PRIMITIVES.into_iter().filter_map(|primitive| known.box_of(primitive));
        let classes = self.program.classes().iter().copied().chain(boxes).chain([known.object, known.string]);
        let types = [wanted]
            .into_iter()
            .chain(self.inputs.types.iter().copied())
            .chain(PRIMITIVES)
            .chain(classes.map(Ty::class));
        let is_called_so = |&ty: &Ty| {
            let full = self.program.display_type(ty);
            full == element || full.rsplit('.').next() == Some(element)
        };
        let types = types.chain(self.program.util_class(element).map(Ty::class));
        types.map(|ty| Ty { dims: 0, ..ty }).find(is_called_so).map(|ty| Ty { dims, ..ty })
    }

    /// What follows `new`.
    fn creation(&mut self, text: &str, slot: Slot<'_>) -> Reading<Value> {
        let wanted = slot.ty.erased;
        let brackets = text
            .char_indices()
            .find(|&(at, c)| c == '(' || c == '{' || c == '[' && !text[at..].starts_with("[]"));
        let (name, rest) = text.split_at(brackets.map_or(text.len(), |(at, _)| at));
        let name = name.split('<').next().unwrap_or(name).trim();
        let Some(ty) = self.type_named(name, wanted) else {
            return wrong(format!(
                "No class {} is known here. {}",
                code(name),
                expected(self.program, wanted)
            ));
        };
        // A collection of another class has the items that its declared type says.
        let is_container = self.builder.machine.container_for(ty).is_some();
        let own =
            if ty == wanted || is_container { Type { erased: ty, ..slot.ty.clone() } } else { ty.into() };
        let slot = Slot { ty: &own, ..slot };
        let copied =
            between(rest, '(', ')').filter(|_| is_container).and_then(|inside| listed(inside.trim()));
        if let Some(elements) = between(rest, '{', '}').or(copied) {
            return self.sequence(elements, slot);
        }
        if let Some((length, more)) = rest.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            let ty = self
                .type_named(&format!("{name}[]{more}"), wanted)
                .map_or_else(|| self.misfit(wanted), Ok)?;
            return self.blank_array(length, ty, slot.depth);
        }
        let is_enum = ty.as_class().is_some_and(|class| self.program.class(class).kind == ClassKind::Enum);
        let Some(members) = between(rest, '(', ')').filter(|_| ty.as_class().is_some() && !is_enum) else {
            return self.misfit(wanted);
        };
        let is_text = matches!(self.builder.machine.container_for(ty), Some((_, Contents::Text(_))))
            && members.starts_with('"');
        if self.inputs.context.is_value_type(ty) || is_text {
            let ty = if is_text { self.program.string() } else { ty };
            let value =
                self.written_value(members.trim(), Slot { name: "", ty: &ty.into(), depth: slot.depth + 1 })?;
            return match self.builder.machine.world.text(value).cloned().filter(|_| is_text) {
                Some(text) => self.filled(slot, |_| Ok(Contents::Text(text))),
                None if value == Value::Null => self.misfit(ty),
                None => Ok(self.builder.copy(value)),
            };
        }
        let object = self.builder.object(ty)?;
        self.named.push((slot.name.to_owned(), Value::Object(object), ty));
        split(members, ',').into_iter().try_for_each(|member| self.member(object, member, slot))?;
        Ok(Value::Object(object))
    }

    /// `new int[5]`.
    fn blank_array(&mut self, length: &str, ty: Ty, depth: u32) -> Reading<Value> {
        let length = self.value(length, Slot { name: "", ty: &Ty::INT.into(), depth: depth + 1 })?.int();
        let Some(length) = length.filter(|length| (0..=MAX_TYPED_ARRAY_ELEMENTS).contains(length)) else {
            return wrong(format!("An array may have 0 to {MAX_TYPED_ARRAY_ELEMENTS} elements here."));
        };
        Ok(self.builder.array(ty, vec![Value::zero(ty.element().unwrap_or(Ty::NULL)); length as usize]))
    }

    /// The elements of an array, a collection or a map.
    fn sequence(&mut self, elements: &str, slot: Slot<'_>) -> Reading<Value> {
        let (program, mut texts) = (self.program, split(elements, ','));
        let parts = |this: &mut Self, texts: &[&str], types: &[Type]| -> Reading<Vec<Value>> {
            let part = |(index, (text, ty)): (usize, (&&str, &Type))| {
                this.value(text, Slot { name: &format!("{}[{index}]", slot.name), ty, depth: slot.depth + 1 })
            };
            texts.iter().zip(types.iter().cycle()).enumerate().map(part).collect()
        };
        if let Some(element) = slot.ty.element() {
            let array = self.builder.array(slot.ty.erased, Vec::new());
            self.named.push((slot.name.to_owned(), array, slot.ty.erased));
            let elements = Data::Elements(parts(self, &texts, &[element])?);
            array
                .object()
                .into_iter()
                .zip([elements])
                .for_each(|(array, data)| self.builder.machine.world[array].data = data);
            return Ok(array);
        }
        let types = [0, 1].map(|index| program.argument_type(slot.ty, index));
        match self.builder.machine.container_for(slot.ty.erased) {
            Some((_, Contents::Items(_))) => {
                self.filled(slot, |this| parts(this, &texts, &types[..1]).map(Contents::Items))
            }
            Some((_, Contents::Entries(_))) => {
                let separator = if texts.iter().all(|text| split(text, ':').len() == 2) { ':' } else { '=' };
                texts = texts.into_iter().flat_map(|text| split(text, separator)).collect();
                if texts.len() % 2 == 1 {
                    return self.misfit(slot.ty.erased);
                }
                let entries = |all: Vec<Value>| {
                    Contents::Entries(all.chunks(2).map(|pair| (pair[0], pair[1])).collect())
                };
                self.filled(slot, |this| parts(this, &texts, &types).map(entries))
            }
            _ => self.misfit(slot.ty.erased),
        }
    }

    fn filled(
        &mut self,
        slot: Slot<'_>,
        contents: impl FnOnce(&mut Self) -> Reading<Contents>,
    ) -> Reading<Value> {
        let object = self.builder.object(slot.ty.erased)?;
        self.named.push((slot.name.to_owned(), Value::Object(object), slot.ty.erased));
        let contents = contents(self)?;
        self.builder.machine.fill(object, contents)?;
        Ok(Value::Object(object))
    }

    /// `x = 1` or `get("a") = 1`, of the object in `slot`.
    fn member(&mut self, object: ObjectId, text: &str, slot: Slot<'_>) -> Reading<()> {
        let (program, class) = (self.program, self.program.display_type(slot.ty.erased));
        let [key, value] = split(text, '=')[..] else {
            return wrong(format!("Name each field that you set, as in `new {class}(x = 1)`."));
        };
        let (name, depth) = (format!("{}.{key}", slot.name), slot.depth + 1);
        let unknown = || Trouble::Wrong(format!("The method reads no {} of `{class}`.", code(key)));
        let Some((method, args)) = key.strip_suffix(')').and_then(|call| call.split_once('(')) else {
            let id = program.lookup_field(slot.ty.erased, key).ok_or_else(unknown)?;
            let value =
                self.value(value, Slot { name: &name, ty: &program.full_field_type(slot.ty, id), depth })?;
            self.builder.machine.world[object].set(id, value);
            return Ok(());
        };
        let args = split(args, ',');
        let is_it = |&&id: &&_| program.method(id).name == method && program.method(id).arity == args.len();
        let method = *self.inputs.observers.iter().find(is_it).ok_or_else(unknown)?;
        let mut operands = vec![Value::Object(object)];
        for (arg, ty) in args.iter().zip(program.parameter_types(method)) {
            operands.push(self.value(arg, Slot { name: "", ty: &ty.into(), depth })?);
        }
        let value =
            self.value(value, Slot { name: &name, ty: &program.method(method).returns.into(), depth })?;
        // An object that is known by its answers has no contents besides.
        self.builder.machine.world[object].data = Data::None;
        self.builder.machine.world.answers.push((method, operands, value));
        Ok(())
    }
}

fn wrong<T>(sentence: String) -> Reading<T> {
    Err(Trouble::Wrong(sentence))
}
