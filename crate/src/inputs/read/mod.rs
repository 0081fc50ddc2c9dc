//! From values as the user typed them to a state that can be run.
//!
//! ```text
//! value  = literal | bare words | constant | "null" | name of another input | list
//!        | "new" type "[" length "]" | "new" type list | "new" type "(" members ")"
//! list   = "{" values "}" | "[" values "]" | "List.of(" values ")"
//! member = field "=" value | method "(" values ")" "=" value
//! ```

mod objects;

use super::number::{self, expected};
use super::realise::Builder;
use super::syntax::{between, is_closed, listed, straightened};
use super::{Input, InputValue, Inputs, Path};
use crate::interpreter::{Abrupt, Start, Value};
use crate::java::decl::FieldRole;
use crate::java::nullity::Declaration;
use crate::java::{Program, Type};
use crate::limits::explaining::MAX_TYPED_VALUE_LEVELS;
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
            _ if ty == self.program.string() => {
                !(text.contains('"') || text.starts_with("new ") && text.contains(['(', '[']))
            }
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
}

fn wrong<T>(sentence: String) -> Reading<T> {
    Err(Trouble::Wrong(sentence))
}
