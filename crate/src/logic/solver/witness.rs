//! From a value for each node to a state with real objects, arrays and strings. The state may be wrong, so
//! the evaluator checks it afterwards.

use rustc_hash::FxHashMap;

use super::axioms::{library, sure_type};
use super::encoding::{FIRST_FRESH, Named};
use super::graph::{Graph, Kind, Symbol};
use crate::limits::solver::MAX_CHARS_PER_MODEL_STRING;
use crate::logic::eval::{Model, Value};
use crate::logic::{Op, Term, Terms};
use crate::types::{Constant, Ty};

pub fn model(graph: &Graph, terms: &Terms<'_>, values: &[i128]) -> Model {
    let mut witness =
        Witness { graph, terms, values, model: Model::default(), objects: FxHashMap::default() };
    for &term in &graph.lowered {
        let op = terms.op(term);
        let is_cell = match op {
            Op::Const(_) | Op::Unique(_) | Op::ClassLiteral(_) | Op::Quoted(_) => false,
            Op::Field(..) | Op::Elem(_) | Op::Length | Op::Outer { .. } | Op::Fresh { .. } => true,
            Op::Call(method, _) => !terms.world.function(method).stateless,
            _ => terms.args(term).is_empty(),
        };
        if is_cell {
            let args = if matches!(op, Op::Fresh { .. }) { &[] } else { terms.args(term) };
            let args: Option<Vec<Value>> = args.iter().map(|&arg| witness.value(arg)).collect();
            if let Some((args, value)) =
                args.filter(|args| !args.starts_with(&[Value::NULL])).zip(witness.value(term))
            {
                witness.model.set(op, &args, value);
            }
        }
    }
    witness.model
}

struct Witness<'a, 'w> {
    graph: &'a Graph,
    terms: &'a Terms<'w>,
    values: &'a [i128],
    model: Model,
    objects: FxHashMap<i128, Value>,
}

impl Witness<'_, '_> {
    fn number(&self, term: Term) -> Option<i128> {
        self.values.get(self.graph.node_of(term)?.index()).copied()
    }

    fn constant(&self, term: Term) -> Option<Constant> {
        let (number, ty) = (self.number(term)?, self.terms.ty(term));
        match self.graph.names.decode(number, ty)? {
            Constant::Real(bits) if ty == Ty::FLOAT => {
                Some(Constant::real(f64::from(f64::from_bits(bits) as f32)))
            }
            constant => Some(constant),
        }
    }

    fn value(&mut self, term: Term) -> Option<Value> {
        if let Some(constant) = self.constant(term) {
            return Some(Value::Constant(constant));
        }
        let number = self.number(term).filter(|_| self.terms.ty(term).is_reference())?;
        if !self.objects.contains_key(&number) {
            let object = self.object(number, self.terms.ty(term));
            self.objects.insert(number, object);
        }
        self.objects.get(&number).cloned()
    }

    /// The result of a function of one argument.
    fn result(&self, symbol: Symbol, argument: i128) -> Option<i128> {
        let mut nodes = self.graph.nodes.iter().zip(self.values);
        let applies = nodes.find(|(node, _)| {
            node.kind == Kind::Apply(symbol) && self.values[node.args[0].index()] == argument
        });
        applies.map(|(_, &value)| value)
    }

    /// The terms whose value is this object, or is equal to it.
    fn views(&self, object: i128) -> Vec<Term> {
        let content = |object| self.result(Symbol::Content, object).unwrap_or(object);
        let own = content(object);
        let is_view =
            |&term: &Term| self.terms.ty(term).is_reference() && self.number(term).map(content) == Some(own);
        self.graph.lowered.iter().copied().filter(is_view).collect()
    }

    fn object(&mut self, number: i128, ty: Ty) -> Value {
        let (terms, views) = (self.terms, self.views(number));
        let is_about = |term: &Term| terms.args(*term).first().is_some_and(|first| views.contains(first));
        let about: Vec<Term> = self.graph.lowered.iter().copied().filter(is_about).collect();
        let class = self.class(ty, &views, &about);
        let literal = views.iter().find_map(|&view| match terms.op(view) {
            Op::Unique(constant) => Some(Value::Enum(constant)),
            Op::ClassLiteral(class) => Some(Value::Class(class)),
            _ => None,
        });
        let unboxed = about.iter().find(|&&term| terms.op(term) == Op::Unboxed);
        let content = match unboxed.and_then(|&term| self.constant(term)) {
            _ if class == terms.world.types().string() => Some(self.text(number, &about)),
            primitive => primitive.map(|primitive| Value::Boxed(class, primitive)),
        };
        let value = match (literal, content) {
            (Some(literal), _) => literal,
            (_, Some(content)) if self.is_taken(&content) => self.model.new_copy(class, content),
            (_, Some(content)) => content,
            _ => self.model.plain_value(terms.world, class, false),
        };
        if let Value::Object(id) = value {
            self.model.objects[id.0 as usize].is_fresh = number >= FIRST_FRESH;
        }
        value
    }

    /// Whether another object has this content, and the formula tells them apart.
    fn is_taken(&self, content: &Value) -> bool {
        let is_identity_test = |&term: &Term| {
            let is_object = |&arg: &Term| arg != Term::NULL && self.terms.ty(arg).is_reference();
            self.terms.op(term) == Op::Eq && self.terms.args(term).iter().all(is_object)
        };
        let is_literal = |&term: &Term| {
            content.as_text().is_some() && self.terms.as_constant(term) == content.as_constant()
        };
        (self.objects.values().any(|value| value == content) || self.graph.lowered.iter().any(is_literal))
            && self.graph.lowered.iter().any(is_identity_test)
    }

    /// The most specific of the types that an object is said to have.
    fn class(&self, ty: Ty, views: &[Term], about: &[Term]) -> Ty {
        let tested = about.iter().filter_map(|&term| match self.terms.op(term) {
            Op::InstanceOf(class) | Op::HasClass(class) if self.number(term) == Some(1) => Some(class),
            _ => None,
        });
        let declared = views.iter().filter_map(|&view| sure_type(self.terms, view));
        let types = self.terms.world.types();
        let narrower = |best, class| if types.is_subtype(best, class) { best } else { class };
        declared.chain(tested).reduce(narrower).unwrap_or(ty)
    }

    /// A string with the length and the characters that the solution gives it. The other places are filled
    /// with one letter, which differs from string to string.
    fn text(&self, object: i128, about: &[Term]) -> Value {
        let content = self.result(Symbol::Content, object).unwrap_or(object);
        if let Some(Named::Text(text)) = self.graph.names.name(content) {
            return Value::Constant(Constant::Text(text.clone()));
        }
        let same = |entry: &(&i128, &Value)| self.result(Symbol::Content, *entry.0) == Some(content);
        if let Some((_, value)) = self.objects.iter().filter(same).min_by_key(|entry| entry.0) {
            return self.model.content(value).clone();
        }
        let length =
            self.result(Symbol::TextLength, content).unwrap_or(1).clamp(0, MAX_CHARS_PER_MODEL_STRING);
        let earlier =
            self.objects.values().filter(|value| self.model.content(value).as_text().is_some()).count();
        let mut units = vec![u16::from(b'a') + (earlier % 26) as u16; length as usize];
        for &read in about.iter().filter(|&&term| library(self.terms, term) == Some(("String", "charAt"))) {
            let index =
                self.terms.args(read).last().and_then(|&index| usize::try_from(self.number(index)?).ok());
            if let Some((unit, value)) = index.and_then(|index| units.get_mut(index)).zip(self.number(read)) {
                *unit = value as u16;
            }
        }
        Value::Constant(Constant::Text(units.into()))
    }
}
