//! Describing a fresh object, through the location in which a caller finds it.

use super::describe::{Describer, Holding};
use crate::java::decl::{FieldRole, Origin};
use crate::limits::execution::{
    MAX_DESCRIBED_NEW_OBJECTS, MAX_DISTINCT_NEW_OBJECTS, MAX_LISTED_ARRAY_ELEMENTS,
};
use crate::logic::{Effort, Epoch, Op, Term};
use crate::spec::Place;
use crate::types::{Hierarchy, Ty};

impl Describer<'_, '_> {
    /// The location as a reference of the object's own class, if a contract can name that.
    fn typed(&mut self, object: Term, target: Term) -> Option<Term> {
        let ty = self.reasoner.terms.ty(object);
        self.reasoner.env.can_name(ty).then(|| self.reasoner.terms.cast(target, ty, false))
    }

    /// Makes the location the name of the object, and its fields the names of what they hold.
    pub fn name_object(&mut self, object: Term, target: Term) {
        if self.objects.len() >= MAX_DESCRIBED_NEW_OBJECTS {
            return;
        }
        let name = self.typed(object, target);
        self.view.name(object, name.unwrap_or(target));
        self.objects.push((object, target));
        for holding in name.map_or_else(Vec::new, |name| self.parts_of(object, name)) {
            self.find_names(holding);
        }
    }

    /// What a caller can say of the fresh object in `target`. None if it is described elsewhere.
    pub fn object(&mut self, target: Term, object: Term) -> Option<Term> {
        if !matches!(self.reasoner.terms.op(object), Op::Fresh { .. }) {
            return None;
        }
        if self.view.is_named(object) {
            return self.objects.contains(&(object, target)).then(|| self.description(object, target));
        }
        // The location holds the object on some runs only, so only this clause may use it as the object's
        // name, or its fields as the names of what they hold.
        let (before, values_before) = (self.objects.len(), self.values.len());
        self.is_complete &= !self.objects.iter().any(|&(known, other)| known == object && other != target);
        self.name_object(object, target);
        let description = self.view.is_named(object).then(|| self.description(object, target));
        let objects = self.objects[before..].iter().map(|&(inner, _)| inner);
        for inner in objects.chain(self.values.drain(values_before..)) {
            self.view.unname(inner);
        }
        description
    }

    fn description(&mut self, object: Term, target: Term) -> Term {
        let ty = self.reasoner.terms.ty(object);
        let mut clauses = vec![self.reasoner.terms.make(Op::IsFresh, Ty::BOOLEAN, &[target])];
        let Some(name) = self.typed(object, target) else {
            self.blame_opaque(ty);
            return clauses[0];
        };
        if name != target {
            clauses.push(self.reasoner.terms.instance_of(target, ty));
        }
        let parts = self.parts_of(object, name);
        let is_listed = parts.len() > 1;
        clauses.extend(parts.into_iter().flat_map(|holding| self.clauses(holding)));
        if ty.dims > 0 && !is_listed {
            let (zero, length) = (self.reasoner.terms.int(0), self.reasoner.terms.length(name));
            clauses.push(self.elements(object, name, zero, length));
        }
        let program = self.reasoner.env.program;
        if let Some(class) = ty.as_class().filter(|&class| class != program.known.object) {
            let shows_state = |&field: &_| matches!(program.field(field).role, FieldRole::Model(Some(_)));
            let declared = program.class(class);
            // The object's class is some subclass of this one, and may have more fields.
            let is_of_subclass = declared.is_abstract && declared.origin != Origin::Jdk;
            if is_of_subclass {
                self.blame_opaque(ty);
            } else if declared.origin == Origin::Missing
                || (declared.origin == Origin::Jdk && !declared.fields.iter().any(shows_state))
            {
                match self.emptiness(object, target, name) {
                    Some(clause) => clauses.push(clause),
                    None => self.blame_opaque(ty),
                }
            }
        }
        self.reasoner.terms.and(&clauses)
    }

    /// `size() == 0`, if the new collection is empty. That describes it completely.
    fn emptiness(&mut self, object: Term, target: Term, name: Term) -> Option<Term> {
        let (program, reasoner) = (self.reasoner.env.program, &mut self.reasoner);
        let class = reasoner.terms.exact_class(object)?;
        let sizes = ["java.util.Collection", "java.util.Map"]
            .into_iter()
            .filter_map(|owner| program.jdk_method(owner, "size", &[]));
        let (size, owner) = sizes
            .map(|size| (size, Ty::class(program.method(size).class)))
            .find(|&(_, owner)| program.is_subtype(class, owner))?;
        let size_of = |ty: Ty| ty.as_class().and_then(|class| program.dispatch(class, size)).unwrap_or(size);
        let (actual, zero) =
            (reasoner.call_function(&self.view.state, size_of(class), &[object]), reasoner.terms.int(0));
        let is_empty = reasoner.terms.eq(actual, zero);
        let receiver = if program.is_subtype(reasoner.terms.ty(target), owner) { target } else { name };
        let stated = reasoner.terms.call(size_of(reasoner.terms.ty(receiver)), &[receiver], Epoch::POST);
        reasoner.proves(&self.view.state, is_empty, Effort::Quick).then(|| reasoner.terms.eq(stated, zero))
    }

    /// The fields of an object. Of an array, its length, then its elements if they are few and differ.
    fn parts_of(&mut self, object: Term, name: Term) -> Vec<Holding> {
        let reasoner = &mut self.reasoner;
        if reasoner.terms.ty(object).dims == 0 {
            return self.fields_of(object, name);
        }
        let (state, length) = (&self.view.state, reasoner.terms.length(object));
        let mut parts =
            vec![Holding { target: reasoner.terms.length(name), value: length, guard: Term::TRUE }];
        let any = reasoner.terms.var(Ty::INT);
        let any = reasoner.read(state, Place::Elem { array: object, index: any });
        let differ = reasoner.terms.op(reasoner.terms.plain(any)) == Op::Ite;
        for index in 0..reasoner
            .terms
            .as_int(length)
            .filter(|&count| differ && count <= MAX_LISTED_ARRAY_ELEMENTS)
            .unwrap_or(0)
        {
            let index = reasoner.terms.int(index);
            let value = reasoner.read(state, Place::Elem { array: object, index });
            let target = reasoner.terms.elem(name, index, Epoch::POST);
            parts.push(Holding { target, value: reasoner.terms.plain(value), guard: Term::TRUE });
        }
        parts
    }

    pub fn fields_of(&mut self, object: Term, name: Term) -> Vec<Holding> {
        let (reasoner, state) = (&mut self.reasoner, &self.view.state);
        let program = reasoner.env.program;
        let Some(class) = reasoner.terms.ty(object).as_class() else { return Vec::new() };
        let models = program.class(class).fields.iter().copied();
        let models = models.filter(|&field| {
            program.field(field).origin == Origin::Jdk
                && matches!(program.field(field).role, FieldRole::Model(Some(_)))
        });
        let stored = program.instance_fields(class).into_iter();
        let stored = stored.filter(|&field| {
            program.field(field).origin != Origin::Jdk && program.field(field).constant.is_none()
        });
        let holding = |field| {
            let value = reasoner.read(state, Place::Field(Some(object), field));
            let target = reasoner.terms.field(field, Some(name), Epoch::POST);
            Holding { target, value: reasoner.terms.plain(value), guard: Term::TRUE }
        };
        models.chain(stored).map(holding).collect()
    }

    /// Clauses that say that two new objects of the same class are not one object.
    pub fn distinctness(&mut self) -> Vec<Term> {
        let reasoner = &mut self.reasoner;
        let named: Vec<_> = self
            .objects
            .iter()
            .filter(|(object, _)| self.view.is_named(*object))
            .take(MAX_DISTINCT_NEW_OBJECTS)
            .collect();
        let mut clauses = Vec::new();
        for (index, &&(object, name)) in named.iter().enumerate() {
            for &&(other, other_name) in &named[..index] {
                let ty = reasoner.terms.ty(object);
                if ty == reasoner.terms.ty(other)
                    && reasoner
                        .env
                        .program
                        .may_overlap(reasoner.terms.ty(name), reasoner.terms.ty(other_name))
                {
                    clauses.push(reasoner.terms.ne(other_name, name));
                }
            }
        }
        clauses
    }
}
