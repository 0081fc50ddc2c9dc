//! Seeded random states over `Mock`.

use super::Random;
use super::mock::{self, COLOR, INTS, LEAF, Mock, NODE, OBJECT, OTHER, SHAPE, STRING};
use crate::logic::eval::{Failure, Model, Value};
use crate::logic::{Term, Terms};
use crate::types::{Hierarchy, Ty};

/// A state whose cells get random values as terms ask for them, in any epoch. Objects are often aliases.
pub struct RandomState {
    pub model: Model,
    random: Random,
    objects: Vec<(Ty, Value)>,
}

impl RandomState {
    pub fn new(seed: u64) -> RandomState {
        RandomState { model: Model::default(), random: Random(seed), objects: Vec::new() }
    }

    pub fn eval(&mut self, terms: &Terms<'_>, term: Term) -> Result<Value, Failure> {
        let mut model = std::mem::take(&mut self.model);
        let value =
            model.complete_with(terms, term, &mut |model, ty, nullable| self.value(model, ty, nullable));
        self.model = model;
        value
    }

    fn value(&mut self, model: &mut Model, ty: Ty, nullable: bool) -> Value {
        let random = &mut self.random;
        match ty {
            Ty::BOOLEAN => Value::boolean(random.one_in(2)),
            _ if ty.is_integral() => Value::int(random.integer(ty)),
            _ if ty.is_floating() => Value::real(random.real()),
            _ if nullable && random.one_in(4) => Value::NULL,
            _ => self.object(model, ty),
        }
    }

    fn object(&mut self, model: &mut Model, ty: Ty) -> Value {
        let known: Vec<_> = self.objects.iter().filter(|object| Mock.is_subtype(object.0, ty)).collect();
        if !known.is_empty() && self.random.one_in(2) {
            return self.random.pick(&known).1.clone();
        }
        let mut classes = vec![OBJECT, NODE, LEAF, SHAPE, OTHER, INTS, STRING, COLOR];
        classes.retain(|&class| Mock.is_subtype(class, ty));
        let class = if classes.is_empty() { ty } else { self.random.pick(&classes) };
        let object = match class {
            COLOR => Value::Enum(self.random.pick(&mock::COLORS)),
            STRING if self.random.one_in(2) => Value::Constant(self.random.text()),
            STRING => model.new_copy(class, Value::Constant(self.random.text())),
            INTS => {
                let elements: Vec<Value> =
                    (0..self.random.below(5)).map(|_| self.value(model, Ty::INT, false)).collect();
                model.new_array(class, &elements)
            }
            _ => model.new_object(class),
        };
        self.objects.push((class, object.clone()));
        object
    }
}
