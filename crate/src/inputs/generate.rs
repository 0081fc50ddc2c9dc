//! Random inputs: small ones, those at the limits of their types or near the code's constants, and aliases.

use super::realise::Builder;
use super::{Dice, Inputs, Path, slots};
use crate::interpreter::{Contents, Data, Flow, Place, Start, Value};
use crate::java::Type;
use crate::java::ast::LocalId;
use crate::java::decl::{Body, ClassKind, Origin};
use crate::java::nullity::Declaration;
use crate::limits::running::{
    MAX_CALLS_PER_GENERATED_OBJECT, MAX_GENERATED_ELEMENTS, MAX_GENERATED_LEVELS, MAX_STEPS_PER_SEARCH_RUN,
};
use crate::types::{ClassId, Constant, Hierarchy, MethodId, Ty};

const LETTERS: &[u8] = b"aabbcAZ01 ";
const REALS: [f64; 8] = [-0.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 0.1, 1e-9, 1e18, f64::MAX];

/// Where the numbers of one input mostly come from. Inputs with many numbers seldom meet a precondition unless they
/// are all tame.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Temper {
    Tiny,
    Small,
    Wild,
}

/// Makes primitive values and strings.
pub(super) struct Scalars<'a> {
    pub dice: &'a mut Dice,
    pub constants: &'a [Constant],
    pub temper: Temper,
    /// The integers so far.
    pub earlier: Vec<i128>,
}

impl Scalars<'_> {
    /// A value of a primitive type.
    pub fn primitive(&mut self, ty: Ty) -> Constant {
        match ty.range().or((ty == Ty::BIG).then_some((i64::MIN.into(), i64::MAX.into()))) {
            Some(_) if ty == Ty::CHAR && !self.dice.one_in(3) => Constant::Int(self.letter().into()),
            Some(range) => Constant::Int(self.integer(range)),
            None if ty == Ty::BOOLEAN => Constant::Bool(self.dice.one_in(2)),
            None => {
                let real = match self.dice.pick(self.constants) {
                    Some(&Constant::Real(bits)) if self.dice.one_in(3) => f64::from_bits(bits),
                    _ if self.temper == Temper::Wild && self.dice.one_in(3) => {
                        REALS[self.dice.below(REALS.len())]
                    }
                    _ => {
                        self.integer((i32::MIN.into(), i32::MAX.into())) as f64
                            / if self.dice.one_in(3) { 2.0 } else { 1.0 }
                    }
                };
                Constant::real(if ty == Ty::FLOAT { f64::from(real as f32) } else { real })
            }
        }
    }

    fn integer(&mut self, (min, max): (i128, i128)) -> i128 {
        let (nudge, roll) = (self.dice.between(-1, 1), self.dice.below(12));
        let number = match (self.temper, roll, self.dice.pick(self.constants), self.dice.pick(&self.earlier))
        {
            (_, 0 | 1, _, Some(&earlier)) => earlier + nudge * roll as i128,
            (Temper::Tiny, ..) => self.dice.between(-1, 4).max(if roll < 8 { 0 } else { -1 }),
            (_, 2..=4, Some(&Constant::Int(constant)), _) => constant + nudge,
            (_, 5, Some(&Constant::Int(constant)), _) => self.dice.between(constant.min(0), constant.max(0)),
            (Temper::Wild, 6 | 7, ..) => max - nudge.abs(),
            (Temper::Wild, 8, ..) => min + nudge.abs(),
            (Temper::Wild, 9, ..) => {
                self.dice.between(min, max) >> self.dice.below((max.ilog2() + 1) as usize)
            }
            _ => self.dice.between(-6, 20),
        };
        self.earlier.push(number.clamp(min, max));
        number.clamp(min, max)
    }

    fn letter(&mut self) -> u16 {
        LETTERS[self.dice.below(if self.temper == Temper::Tiny { 4 } else { LETTERS.len() })].into()
    }

    pub fn text(&mut self) -> Constant {
        match self.dice.pick(self.constants) {
            Some(text @ Constant::Text(_)) if self.dice.one_in(2) => text.clone(),
            _ => {
                Constant::Text((0..self.dice.below(MAX_GENERATED_ELEMENTS)).map(|_| self.letter()).collect())
            }
        }
    }

    fn length(&mut self) -> usize {
        let named = self
            .dice
            .pick(self.constants)
            .and_then(|it| if let Constant::Int(number) = it { Some(*number) } else { None });
        let length =
            match named.filter(|number| (0..=(MAX_GENERATED_ELEMENTS as i128).pow(3)).contains(number)) {
                Some(number) if self.dice.one_in(4) => number as usize + self.dice.below(2),
                _ => self.dice.below(MAX_GENERATED_ELEMENTS + 1),
            };
        self.earlier.push(length as i128);
        length
    }
}

pub(crate) struct Generator<'a, 'c> {
    builder: Builder<'a, 'c>,
    scalars: Scalars<'a>,
    /// The objects so far, with the types at which they were made.
    made: Vec<(Value, Type)>,
}

impl<'a, 'c> Generator<'a, 'c> {
    /// A random state, and the steps that making it took. It need not meet the precondition or the invariants.
    pub(crate) fn start(inputs: &'a Inputs<'c>, dice: &'a mut Dice) -> Flow<(Start, u64)> {
        let temper = [Temper::Tiny, Temper::Tiny, Temper::Small, Temper::Wild][dice.below(4)];
        let scalars = Scalars { dice, constants: &inputs.reach.constants, temper, earlier: Vec::new() };
        let mut generator =
            Generator { builder: Builder::new(inputs, MAX_STEPS_PER_SEARCH_RUN)?, scalars, made: Vec::new() };
        let (class, mut is_built) = (inputs.program.method(inputs.id).class, false);
        if inputs.has_this() && !inputs.is_in_enum() {
            let built = generator.constructed(class, 0);
            (generator.builder.this, is_built) = (built.unwrap_or(generator.builder.this), built.is_some());
            generator.made.push((generator.builder.this, inputs.type_of(&Path::This)));
        }
        for input in &inputs.all {
            let is_nullable = match input.path {
                Path::Parameter(index) => {
                    inputs.may_be_null(Declaration::Local(inputs.id, LocalId(index as u32)))
                }
                Path::Field(Some(_), _) if is_built => continue,
                // A static invariant may hold of hardly any values but those that the class starts with.
                Path::Field(None, field)
                    if inputs.program.field(field).origin != Origin::Assumed
                        && generator.scalars.dice.one_in(3) =>
                {
                    generator.builder.machine.initialise(inputs.program.field(field).class)?;
                    continue;
                }
                Path::Field(_, field) => inputs.may_be_null(Declaration::Field(field)),
                Path::This | Path::Outer(_) => false,
            };
            let value = generator.value(&input.ty, is_nullable, 0)?;
            generator.builder.set(&input.path, value)?;
        }
        generator.fill_null_elements()?;
        Ok((generator.builder.start(), MAX_STEPS_PER_SEARCH_RUN - generator.builder.machine.steps_left))
    }

    /// A constructor leaves the elements of a new array null. JML's default, as OpenJML reads it, rules that out.
    fn fill_null_elements(&mut self) -> Flow<()> {
        let inputs = self.builder.inputs;
        if !inputs.context.is_checking {
            return Ok(());
        }
        for slot in slots(inputs, &self.builder.start()) {
            let (Some(Place::Field(_, field) | Place::Static(field)), Some(array)) =
                (slot.place(), slot.value.object())
            else {
                continue;
            };
            let element = self.builder.machine.world[array].class.element();
            let Some(element) = element.filter(|_| !inputs.may_be_null(Declaration::Field(field))) else {
                continue;
            };
            for index in 0..self.builder.machine.world.elements(slot.value).map_or(0, <[Value]>::len) {
                if self.builder.machine.world.read(Place::Element(array, index)) == Value::Null {
                    let value = self.value(&element.into(), false, MAX_GENERATED_LEVELS)?;
                    self.builder.machine.world.write(Place::Element(array, index), value);
                }
            }
        }
        Ok(())
    }

    fn value(&mut self, ty: &Type, is_nullable: bool, depth: u32) -> Flow<Value> {
        let (program, erased) = (self.builder.inputs.program, ty.erased);
        let is_deep = depth >= MAX_GENERATED_LEVELS;
        if !erased.is_reference() {
            return Ok(if erased == Ty::UNKNOWN {
                Value::Unknown
            } else {
                Value::of(&self.scalars.primitive(erased))
            });
        }
        if is_nullable && (is_deep || self.scalars.dice.one_in(4)) {
            return Ok(Value::Null);
        }
        let fits = |(_, own): &&(Value, Type)| {
            own == ty
                || ty.arguments().is_empty() && !ty.is_variable() && program.is_subtype(own.erased, erased)
        };
        let aliases: Vec<Value> = self.made.iter().filter(fits).map(|&(value, _)| value).collect();
        if let Some(&alias) =
            self.scalars.dice.pick(&aliases).filter(|_| is_deep || self.scalars.dice.one_in(5))
        {
            return Ok(alias);
        }
        if depth > 2 * MAX_GENERATED_LEVELS {
            return self.builder.machine.stop("its inputs nest too deeply");
        }
        let class = self.class_for(ty);
        if let Some(value) = self.scalar(class)? {
            return Ok(value);
        }
        if let Some(element) = ty.element() {
            let elements = self.sequence(&element, is_nullable, depth)?;
            let array = self.builder.array(erased, elements);
            self.made.push((array, ty.clone()));
            return Ok(array);
        }
        self.object(if class == erased { ty.clone() } else { class.into() }, depth)
    }

    /// The class of a new object for this type.
    fn class_for(&mut self, ty: &Type) -> Ty {
        let (program, dice) = (self.builder.inputs.program, &mut *self.scalars.dice);
        let fits = |class: &Ty| program.is_subtype(*class, ty.erased);
        let values: Vec<Ty> =
            [program.known.integer, program.known.string].map(Ty::class).into_iter().filter(fits).collect();
        // All the values of one type variable must be of one class, and so must those that are compared.
        if let Some(&first) = values.first().filter(|_| ty.is_variable() || !ty.arguments().is_empty()) {
            return first;
        }
        let can_be_made = |class: &&ClassId| {
            let declared = program.class(**class);
            !declared.is_abstract
                && !declared.is_local
                && !declared.is_inner
                && declared.origin == Origin::Source
        };
        let own = program.classes().iter().filter(can_be_made).map(|&class| Ty::class(class));
        let is_open = ty.arguments().is_empty() && !ty.is_variable();
        let classes: Vec<Ty> = own.filter(|class| is_open && fits(class)).chain(values).collect();
        dice.pick(&classes).copied().unwrap_or(ty.erased)
    }

    /// A string, a box or the constant of an enum, if the class is of those.
    fn scalar(&mut self, class: Ty) -> Flow<Option<Value>> {
        let program = self.builder.inputs.program;
        let constants = class.as_class().map(|class| program.enum_constants(class)).unwrap_or_default();
        if let Some(&constant) = self.scalars.dice.pick(&constants) {
            return self.builder.machine.static_value(constant).map(Some);
        }
        let constant = match program.known.unboxed(class) {
            Some(held) => self.scalars.primitive(held),
            None if class == program.string() => self.scalars.text(),
            None => return Ok(None),
        };
        let value = self.builder.constant(&constant, class);
        Ok(Some(if class == program.string() && self.scalars.dice.one_in(6) {
            self.builder.copy(value)
        } else {
            value
        }))
    }

    /// The elements of an array or a collection. Numbers are often sorted, and rows often of one length.
    fn sequence(&mut self, element: &Type, is_nullable: bool, depth: u32) -> Flow<Vec<Value>> {
        let length =
            self.scalars.length() >> (depth / 2 + u32::from(element.erased.is_reference() && depth > 0));
        let mut elements =
            (0..length).map(|_| self.value(element, is_nullable, depth + 1)).collect::<Flow<Vec<_>>>()?;
        let world = &mut self.builder.machine.world;
        if self.scalars.dice.one_in(2) {
            let number = |value: &Value| world.content(*value).and_then(|content| Value::of(&content).int());
            elements.sort_by_cached_key(number);
            let width = elements.iter().filter_map(|&row| world.elements(row)).map(<[Value]>::len).min();
            for (row, width) in elements.iter().filter_map(|row| row.object().zip(width)) {
                if let Data::Elements(cells) = &mut world[row].data {
                    cells.truncate(width);
                }
            }
        }
        Ok(elements)
    }

    fn object(&mut self, ty: Type, depth: u32) -> Flow<Value> {
        let program = self.builder.inputs.program;
        let plain = ty.erased.as_class().filter(|_| ty.arguments().is_empty());
        if let Some(built) = plain.and_then(|class| self.constructed(class, depth)) {
            self.made.push((built, ty));
            return Ok(built);
        }
        let object = self.builder.object(ty.erased)?;
        self.made.push((Value::Object(object), ty.clone()));
        for field in self.builder.fields_of(ty.erased) {
            let is_nullable = self.builder.inputs.may_be_null(Declaration::Field(field));
            let value = self.value(&program.full_field_type(&ty, field), is_nullable, depth + 1)?;
            self.builder.machine.world[object].set(field, value);
        }
        let contents = match self.builder.machine.container_for(ty.erased) {
            Some((_, Contents::Items(_))) => {
                Contents::Items(self.sequence(&program.argument_type(&ty, 0), false, depth)?)
            }
            Some((_, Contents::Entries(_))) => {
                let keys = self.sequence(&program.argument_type(&ty, 0), false, depth)?.into_iter();
                let entry = |key| Ok((key, self.value(&program.argument_type(&ty, 1), false, depth + 1)?));
                Contents::Entries(keys.map(entry).collect::<Flow<_>>()?)
            }
            Some((_, Contents::Text(empty))) => {
                Contents::Text(if let Constant::Text(text) = self.scalars.text() { text } else { empty })
            }
            None => return Ok(Value::Object(object)),
        };
        self.builder.machine.fill(object, contents).map(|()| Value::Object(object))
    }

    /// Now and then, an object that a constructor makes and a few methods change. Random fields seldom meet an
    /// invariant that ties them together.
    fn constructed(&mut self, class: ClassId, depth: u32) -> Option<Value> {
        let (program, declared) = (self.builder.inputs.program, self.builder.inputs.program.class(class));
        let is_plain = declared.kind != ClassKind::Enum
            && !declared.is_abstract
            && !declared.is_inner
            && !declared.is_local;
        let has_invariants = program.invariants(Ty::class(class), false).next().is_some();
        if !is_plain || !has_invariants || depth > 1 || self.scalars.dice.one_in(2) {
            return None;
        }
        let can_run = |&id: &MethodId| {
            !program.method(id).is_static && matches!(program.method(id).body, Body::Statements(_))
        };
        let (constructors, mut methods): (Vec<_>, Vec<_>) = declared
            .methods
            .iter()
            .copied()
            .filter(can_run)
            .partition(|&id| program.method(id).is_constructor);
        methods.retain(|&id| program.method(id).marks.purity.is_none());
        self.builder.machine.initialise(class).ok()?;
        let object = Value::Object(self.builder.machine.blank_object(class).ok()?);
        let constructor = *self.scalars.dice.pick(&constructors)?;
        self.call(constructor, object, depth).ok()?;
        for _ in 0..self.scalars.dice.below(MAX_CALLS_PER_GENERATED_OBJECT + 1) {
            let method = self.scalars.dice.pick(&methods).copied();
            method.into_iter().for_each(|method| _ = self.call(method, object, depth));
        }
        Some(object)
    }

    fn call(&mut self, method: MethodId, object: Value, depth: u32) -> Flow<Value> {
        let program = self.builder.inputs.program;
        let arg = |index| self.value(&program.full_parameter_type(method, index), false, depth + 2);
        let args = (0..program.method(method).arity).map(arg).collect::<Flow<Vec<_>>>()?;
        self.builder.machine.invoke(method, object, &args, false)
    }
}
