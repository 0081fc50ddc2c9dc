//! How a path ends for given inputs, and what it leaves behind.

use super::Observer;
use super::printer;
use crate::java::decl::FieldRole;
use crate::limits::explaining::MAX_SHOWN_WRITES;
use crate::logic::{Epoch, Op, Term};
use crate::print::Position;
use crate::prose::long_code;
use crate::sp::heap::{Change, HeapId};
use crate::sp::{Exit, Path, State};
use crate::spec::Place;

impl Observer<'_, '_> {
    /// As ``returns `-1` ``. None if the inputs do not settle it.
    pub fn ending(&mut self, path: &Path) -> Option<String> {
        match path.exit {
            Exit::Return(None) => Some("returns".to_owned()),
            Exit::Return(Some(value)) => Some(format!(
                "returns {}",
                long_code(&self.show_as(&path.state, value, self.execution.method.returns)?)
            )),
            Exit::Throw(exception) => {
                let exception = self.chosen(exception)?;
                let (terms, program) = (&self.execution.terms, self.execution.program);
                let is_known = !matches!(terms.op(exception), Op::Hidden(_));
                is_known.then(|| format!("throws {}", long_code(&program.display_type(terms.ty(exception)))))
            }
            Exit::Diverge => Some("never ends".to_owned()),
        }
    }

    /// The fields and arrays that were written and that a caller can see, each with its new value.
    pub fn writes(&mut self, state: &State) -> Option<Vec<String>> {
        let execution = &*self.execution;
        let is_visible =
            |object| object == execution.this || !matches!(execution.terms.op(object), Op::Fresh { .. });
        let mut written: Vec<Place> = Vec::new();
        for change in execution.heap.changes(HeapId::ENTRY, state.heap) {
            let place = match *change {
                Change::Write { place: place @ Place::Field(..), .. } => place,
                Change::Write { place, .. } | Change::Fill { place, .. } => Place::Elements(place.object()?),
                Change::Forget { .. } => return None,
                Change::Allocate { .. } | Change::Join { .. } => continue,
            };
            let is_listed = written.len() < MAX_SHOWN_WRITES && !written.contains(&place);
            written.extend((is_listed && place.object().is_none_or(is_visible)).then_some(place));
        }
        let mut all: Vec<String> = Vec::new();
        for place in written {
            let with_value = self.with_value(state, place)?;
            all.extend((!all.contains(&with_value)).then_some(with_value));
        }
        Some(all)
    }

    /// A place with its value, or with a note that its value is not known.
    fn with_value(&mut self, state: &State, place: Place) -> Option<String> {
        let execution = &mut *self.execution;
        let (name, owner, value) = match place {
            Place::Field(object, id) => {
                let (field, value) = (execution.program.field(id), execution.read(state, place));
                let (read, is_ghost) =
                    (execution.terms.field(id, object, Epoch::PRE), execution.program.is_ghost(id));
                let name = if object == Some(execution.this) { field.name.clone() } else { self.name(read)? };
                // A model field stands for the state of its whole object.
                let owner = object.filter(|_| matches!(field.role, FieldRole::Model(_)) && !is_ghost);
                (name, owner.and_then(|object| self.name(object)), self.show_as(state, value, field.ty))
            }
            _ => (self.name(place.object()?)?, None, self.show(state, place.object()?)),
        };
        Some(match value {
            Some(value) => long_code(&format!("{name} = {value}")),
            None => format!("{} in an unknown state", long_code(&owner.unwrap_or(name))),
        })
    }

    fn name(&self, term: Term) -> Option<String> {
        (!self.execution.is_secret(term)).then(|| printer(self.execution).brief(term, Position::Pre))
    }
}
