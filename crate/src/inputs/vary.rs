//! Inputs near a given one: random neighbours for the search, and smaller ones for shrinking.

use super::generate::{Scalars, Temper};
use super::{Dice, Inputs, Path};
use crate::interpreter::{Contents, Data, Machine, ObjectId, Place, Start, Value};
use crate::limits::running::MAX_STEPS_PER_SEARCH_RUN;
use crate::types::{Constant, Ty};

/// Numbers up to this are tried one by one, since a fault may show for one of them and not for its neighbour.
const SMALL: i128 = 24;

/// A part of an input that holds one value.
#[derive(Clone, Copy)]
pub(crate) struct Slot {
    at: At,
    pub value: Value,
    ty: Ty,
}

#[derive(Clone, Copy)]
enum At {
    This,
    Argument(usize),
    Place(Place),
    /// An item of a collection, or a key or a value of a map.
    Item(ObjectId, usize),
}

impl Slot {
    pub(crate) fn place(self) -> Option<Place> {
        if let At::Place(place) = self.at { Some(place) } else { None }
    }
}

/// All that a run can get to from the inputs, the nearest first.
pub(crate) fn slots(inputs: &Inputs<'_>, start: &Start) -> Vec<Slot> {
    let (program, world) = (inputs.program, &start.world);
    let mut all =
        Vec::from_iter(inputs.has_this().then_some(Slot { at: At::This, value: start.this, ty: Ty::NULL }));
    for input in &inputs.all {
        let at = match &input.path {
            &Path::Parameter(index) => At::Argument(index),
            Path::Field(owner, _) if owner.as_deref() == Some(&Path::This) => continue,
            path => inputs.place_at(start, path).map_or(At::This, At::Place),
        };
        all.extend(inputs.value_at(start, &input.path).map(|value| Slot { at, value, ty: input.ty.erased }));
    }
    let (mut is_seen, mut next) = (vec![false; world.count()], 0);
    while let Some(&Slot { value, .. }) = all.get(next) {
        next += 1;
        let Some(id) = value.object().filter(|id| !std::mem::replace(&mut is_seen[id.0 as usize], true))
        else {
            continue;
        };
        let (object, parts) = (&world[id], parts(start, id));
        let fields = object
            .fields
            .iter()
            .filter(|&&(field, _)| inputs.reach.has(field) && !matches!(object.data, Data::Constant(_)));
        all.extend(fields.map(|&(field, value)| Slot {
            at: At::Place(Place::Field(id, field)),
            value,
            ty: program.field(field).ty,
        }));
        all.extend(parts.into_iter().flatten().enumerate().map(
            |(index, value)| match object.class.element() {
                Some(ty) => Slot { at: At::Place(Place::Element(id, index)), value, ty },
                None => Slot { at: At::Item(id, index), value, ty: Ty::NULL },
            },
        ));
    }
    all
}

/// The elements of an array, the items of a collection, or each key and value of a map.
fn parts(start: &Start, object: ObjectId) -> Option<Vec<Value>> {
    match &start.world[object].data {
        Data::Elements(elements) => Some(elements.clone()),
        Data::Native(native) => match native.contents()? {
            Contents::Items(items) => Some(items),
            Contents::Entries(entries) => Some(entries.into_iter().flat_map(<[Value; 2]>::from).collect()),
            Contents::Text(_) => None,
        },
        _ => None,
    }
}

fn is_map(start: &Start, object: ObjectId) -> bool {
    matches!(&start.world[object].data, Data::Native(native) if matches!(native.contents(), Some(Contents::Entries(_))))
}

fn with_parts(inputs: &Inputs<'_>, start: &Start, object: ObjectId, parts: Vec<Value>) -> Option<Start> {
    let mut machine = Machine::new(inputs.program, start.world.clone(), MAX_STEPS_PER_SEARCH_RUN);
    if start.world[object].class.dims > 0 {
        machine.world[object].data = Data::Elements(parts);
    } else {
        machine.container_for(start.world[object].class)?;
        let entries = || Contents::Entries(parts.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect());
        machine.fill(object, if is_map(start, object) { entries() } else { Contents::Items(parts) }).ok()?;
    }
    Some(Start { world: machine.world, this: start.this, args: start.args.clone() })
}

/// The same state with another number, string or box in one slot.
fn with_content(inputs: &Inputs<'_>, start: &Start, slot: Slot, content: &Constant) -> Option<Start> {
    let mut changed = start.clone();
    let mut value = changed.world.literal(inputs.program, content);
    if let Some((Data::Boxed(_), old)) = start.world.data(slot.value).zip(slot.value.object()) {
        value = changed.world.boxed(start.world[old].class.as_class()?, value);
    }
    match slot.at {
        At::This => return None,
        At::Argument(index) => changed.args[index] = value,
        At::Place(place) => changed.world.write(place, value),
        At::Item(object, index) => {
            let mut parts = parts(start, object)?;
            parts[index] = value;
            return with_parts(inputs, &changed, object, parts);
        }
    }
    Some(changed)
}

/// The same state without some elements of the array or collection in a slot.
fn without(inputs: &Inputs<'_>, start: &Start, slot: Slot, from: usize, count: usize) -> Option<Start> {
    let object = slot.value.object()?;
    let (mut parts, width) = (parts(start, object)?, 1 + usize::from(is_map(start, object)));
    parts.get(from * width..(from + count) * width).filter(|_| count > 0)?;
    parts.drain(from * width..(from + count) * width);
    with_parts(inputs, start, object, parts)
}

/// The primitive type that a slot holds, in a box or not.
fn held_type(inputs: &Inputs<'_>, start: &Start, slot: Slot) -> Option<Ty> {
    let boxed =
        slot.value.object().and_then(|object| inputs.program.known.unboxed(start.world[object].class));
    boxed.or(Some(slot.ty).filter(|ty| !ty.is_reference() && *ty != Ty::UNKNOWN))
}

/// A state that differs from this one in one slot.
pub(crate) fn varied(inputs: &Inputs<'_>, start: &Start, dice: &mut Dice) -> Option<Start> {
    let all = slots(inputs, start);
    let slot = *dice.pick(&all)?;
    let temper = [Temper::Tiny, Temper::Small, Temper::Wild][dice.below(3)];
    let earlier = all.iter().filter_map(|slot| slot.value.int()).collect();
    let mut scalars = Scalars { dice, constants: &inputs.reach.constants, temper, earlier };
    match (held_type(inputs, start, slot), start.world.content(slot.value)) {
        (Some(ty), _) => with_content(inputs, start, slot, &scalars.primitive(ty)),
        (_, Some(Constant::Text(_))) => with_content(inputs, start, slot, &scalars.text()),
        _ => without(inputs, start, slot, scalars.dice.below(parts(start, slot.value.object()?)?.len()), 1),
    }
}

/// The states in which one slot holds something simpler, the simplest first.
pub(crate) fn smaller<'a>(
    inputs: &'a Inputs<'_>,
    start: &'a Start,
    slot: Slot,
) -> impl Iterator<Item = Start> + 'a {
    let contents: Vec<Constant> = match start.world.content(slot.value) {
        Some(Constant::Int(letter)) if held_type(inputs, start, slot) == Some(Ty::CHAR) => [b'a', b'b']
            .map(i128::from)
            .into_iter()
            .take_while(|&plain| plain != letter)
            .map(Constant::Int)
            .collect(),
        Some(Constant::Int(number)) => {
            // The limits of a type have names, and are as plain as any small number.
            let is_limit = held_type(inputs, start, slot)
                .and_then(Ty::range)
                .is_some_and(|(min, max)| [min, max].contains(&number));
            let small = (0..number.abs().min(SMALL)).map(|size| size * number.signum());
            let nearer = (1..=number.abs().max(1).ilog2())
                .map(|shift| number - number / (1 << shift))
                .filter(|_| !is_limit);
            small
                .chain((number < 0 && !is_limit).then_some(-number))
                .chain(nearer)
                .map(Constant::Int)
                .collect()
        }
        Some(Constant::Bool(true)) => vec![Constant::Bool(false)],
        Some(Constant::Real(bits)) => [0.0, 1.0, -1.0]
            .map(Constant::real)
            .into_iter()
            .take_while(|it| *it != Constant::Real(bits))
            .collect(),
        Some(Constant::Text(text)) => {
            (0..text.len()).map(|at| Constant::Text([&text[..at], &text[at + 1..]].concat().into())).collect()
        }
        _ => Vec::new(),
    };
    let length = slot.value.object().and_then(|object| parts(start, object)).map_or(0, |parts| parts.len());
    let halves = [(length / 2, length - length / 2), (0, length / 2)].into_iter().filter(move |_| length > 2);
    let cuts = halves.chain((0..length).rev().map(|at| (at, 1)));
    let changed = contents.into_iter().filter_map(move |content| with_content(inputs, start, slot, &content));
    changed.chain(cuts.filter_map(move |(from, count)| without(inputs, start, slot, from, count)))
}
