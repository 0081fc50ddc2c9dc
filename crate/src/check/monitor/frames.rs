//! Frames in a real run. A location that is not understood may be any, so it refutes nothing.

use super::Monitor;
use crate::check::words::place_name;
use crate::duty::{Duty, Kind};
use crate::interpreter::{Abrupt, Flow, Frame, Machine, ObjectId, Place, Value};
use crate::java::ast::{ExprKind, FrameClause, Location};
use crate::java::decl::Origin;
use crate::prose::long_code;
use crate::types::{FieldId, Ty};

#[derive(PartialEq)]
enum Allowed {
    Everything,
    One(Place),
    /// All that an object holds.
    Whole(ObjectId),
    /// Both ends are included.
    Range(ObjectId, i128, i128),
}

pub(super) struct Bound {
    duty: Duty,
    allowed: Vec<Allowed>,
    /// How many objects there were when it came into force. Later ones may be written.
    objects: usize,
}

impl Bound {
    /// Reads a frame with the variables of the innermost call.
    pub fn new<'p>(machine: &mut Machine<'p, '_>, duty: Duty, frame: Option<&'p FrameClause>) -> Bound {
        let mut bound = Bound { duty, allowed: Vec::new(), objects: machine.world.count() };
        frame.iter().flat_map(|frame| &frame.locations).for_each(|location| bound.add(machine, location));
        bound
    }

    /// A location through null, or out of bounds, is empty.
    fn add<'p>(&mut self, machine: &mut Machine<'p, '_>, location: &'p Location) {
        match self.read(machine, location) {
            Ok(allowed) => self.allowed.extend(allowed),
            Err(Abrupt::Throw(_)) => {}
            Err(_) => self.allowed.push(Allowed::Everything),
        }
    }

    fn read<'p>(&mut self, machine: &mut Machine<'p, '_>, location: &'p Location) -> Flow<Option<Allowed>> {
        let program = machine.program;
        Ok(match location {
            Location::Everything => Some(Allowed::Everything),
            Location::One(variable) => match (machine.place_of(variable)?, &variable.kind) {
                (Some(place), &ExprKind::Field { field, .. }) if program.is_model(field) => {
                    self.add_group(machine, place, field);
                    None
                }
                (Some(Place::Field(object, field)), _) if program.field(field).origin == Origin::Jdk => {
                    Some(Allowed::Whole(object))
                }
                (place, _) => place.map(Allowed::One),
            },
            Location::Fields(whole) | Location::Elements { array: whole, range: None } => {
                let object = machine.evaluate(whole)?.object();
                let class = object.and_then(|object| machine.world[object].class.as_class());
                for (object, group) in object.into_iter().flat_map(|it| {
                    class
                        .into_iter()
                        .flat_map(|class| program.model_fields(class))
                        .map(move |group| (it, group))
                }) {
                    self.add_group(machine, Place::Field(object, group), group);
                }
                object.map(Allowed::Whole)
            }
            Location::Elements { array, range: Some((from, to)) } => {
                let [array, from, to] = [array, from, to].map(|part| machine.evaluate(part));
                array?
                    .object()
                    .zip(from?.int().zip(to?.int()))
                    .map(|(array, (from, to))| Allowed::Range(array, from, to))
            }
        })
    }

    fn add_group(&mut self, machine: &mut Machine<'_, '_>, place: Place, group: FieldId) {
        if self.allowed.contains(&Allowed::One(place)) {
            return;
        }
        self.allowed.push(Allowed::One(place));
        let program = machine.program;
        let class = place
            .object()
            .map_or(Ty::class(program.field(group).class), |object| machine.world[object].class);
        for (holder, member) in program.group_members(class, group) {
            let this = place.object().map_or(Value::Null, Value::Object);
            machine.within(&mut Frame::new(holder, this, &[]), |machine| self.add(machine, member));
        }
    }

    fn allows(&self, place: Place) -> bool {
        let covers = |allowed: &Allowed| match (allowed, place) {
            (&Allowed::Range(array, from, to), Place::Element(own, index)) => {
                array == own && (from..=to).contains(&(index as i128))
            }
            (&Allowed::Whole(object), _) => place.object() == Some(object),
            (&Allowed::One(own), _) => own == place,
            _ => *allowed == Allowed::Everything,
        };
        place.object().is_some_and(|object| object.0 as usize >= self.objects)
            || self.allowed.iter().any(covers)
    }
}

impl<'c> Monitor<'_, 'c> {
    /// Puts in force the frames of the cases that apply.
    pub(super) fn set_bounds(&mut self, machine: &mut Machine<'c, '_>) {
        for applied in self.cases.iter_mut().filter(|applied| applied.applies == Some(true)) {
            for &(duty, frame) in &applied.case.frames {
                self.bounds.push(
                    machine.within(&mut applied.frame, |machine| Bound::new(machine, duty, Some(frame))),
                );
            }
        }
        self.bounds.extend(self.duties.purity().map(|duty| Bound::new(machine, duty, None)));
        if let Some(this) = self.entry.this.object().filter(|_| !self.setting.inputs.has_this()) {
            self.bounds.iter_mut().for_each(|bound| bound.allowed.push(Allowed::Whole(this)));
        }
    }

    pub(super) fn write(&mut self, machine: &Machine<'c, '_>, place: Place) {
        // An array is shown whole, so one of its elements is enough.
        let is_known = |known: &Place| {
            *known == place || matches!(place, Place::Element(..)) && known.object() == place.object()
        };
        if place.object().is_none_or(|object| self.entry.world.has(object))
            && !self.writes.iter().any(is_known)
        {
            self.writes.push(place);
        }
        let is_new = |bound: &&Bound| {
            self.breaches.iter().all(|known| known.duty != bound.duty) && !bound.allows(place)
        };
        for duty in self.bounds.iter().filter(is_new).map(|bound| bound.duty).collect::<Vec<_>>() {
            let name = place_name(self.setting.inputs, &self.entry, place);
            let claim = match duty.kind {
                Kind::Pure if machine.program.method(self.duties.id).marks.purity.is_none() => {
                    "the method does not keep the inherited `pure`"
                }
                Kind::Pure => "the method is not `pure`",
                Kind::LoopWrites => "the loop writes outside this frame",
                _ if duty.site != duty.clause => "the method writes outside the inherited frame",
                _ => "the method writes outside this frame",
            };
            let detail = name.map_or(
                format!(
                    "it writes an object of class {}",
                    long_code(
                        &place
                            .object()
                            .map(|it| machine.program.display_type(machine.world[it].class))
                            .unwrap_or_default()
                    )
                ),
                |name| format!("it writes {}", long_code(&name)),
            );
            self.breach(duty, duty.site, claim, Some(detail));
        }
    }
}
