//! The evaluator. It recurses into quantifiers and calls, but not on the depth of a term.

use rustc_hash::FxHashMap;

use super::Failure::{self, Undefined, Unknown};
use super::{Cell, Model, Value, native};
use crate::limits::solver::{
    MAX_EVALUATION_LEVELS, MAX_INDICES_TRIED_OF_HUGE_RANGE, MAX_TERMS_PER_EVALUATION,
};
use crate::logic::{Binder, Epoch, Has, Op, Operator, Store, Term, World, fold};
use crate::types::{Constant, Ty};

pub type Outcome = Result<Value, Failure>;
type Values = FxHashMap<Term, Value>;

/// A cell that the model lacks.
pub struct Gap {
    pub cell: Cell,
    pub ty: Ty,
    pub nullable: bool,
}

/// A call whose definition is being evaluated.
pub struct Activation<'a> {
    pub args: &'a [Value],
    pub result: Option<Value>,
    pub epoch: Epoch,
}

/// The arena that terms come from, and what their variables stand for.
pub struct Frame<'a> {
    pub store: &'a Store,
    pub call: Option<Activation<'a>>,
    /// The index of each quantifier that is being run, by its height.
    indices: Vec<(u32, i128)>,
    /// The values that depend on no index.
    closed: Values,
}

impl<'a> Frame<'a> {
    pub fn new(store: &'a Store, call: Option<Activation<'a>>) -> Self {
        Frame { store, call, indices: Vec::new(), closed: Values::default() }
    }

    fn known<'v>(&'v self, open: &'v Values, term: Term) -> Option<&'v Value> {
        if self.store.has(term, Has::BOUND) { open.get(&term) } else { self.closed.get(&term) }
    }
}

pub struct Machine<'a> {
    pub world: &'a dyn World,
    pub model: &'a Model,
    pub steps: u32,
    pub gap: Option<Gap>,
    nesting: u32,
}

impl<'a> Machine<'a> {
    pub fn new(world: &'a dyn World, model: &'a Model) -> Self {
        Machine { world, model, steps: MAX_TERMS_PER_EVALUATION, gap: None, nesting: 0 }
    }

    pub fn run(&mut self, store: &Store, term: Term) -> Outcome {
        self.value(&mut Frame::new(store, None), term)
    }

    pub fn truth(&mut self, frame: &mut Frame<'_>, term: Term) -> Result<bool, Failure> {
        self.value(frame, term)?.as_bool().ok_or(Unknown)
    }

    pub fn value(&mut self, frame: &mut Frame<'_>, term: Term) -> Outcome {
        if self.nesting == MAX_EVALUATION_LEVELS {
            return Err(Unknown);
        }
        self.nesting += 1;
        let outcome = self.walk(frame, term);
        self.nesting -= 1;
        outcome
    }

    fn walk(&mut self, frame: &mut Frame<'_>, root: Term) -> Outcome {
        let store = frame.store;
        let mut open = Values::default();
        let mut stack: Vec<(Term, Vec<Value>)> = vec![(root, Vec::new())];
        loop {
            self.steps = self.steps.checked_sub(1).ok_or(Unknown)?;
            let (term, operands) = stack.last_mut().ok_or(Unknown)?;
            let term = *term;
            if let Some(next) = next_operand(store, term, operands) {
                match frame.known(&open, next) {
                    Some(value) => operands.push(value.clone()),
                    None => stack.push((next, Vec::new())),
                }
                continue;
            }
            let value = self.apply(frame, term, operands)?;
            stack.pop();
            if stack.is_empty() {
                return Ok(value);
            }
            if store.has(term, Has::BOUND) { &mut open } else { &mut frame.closed }.insert(term, value);
        }
    }

    fn apply(&mut self, frame: &mut Frame<'_>, term: Term, args: &[Value]) -> Outcome {
        let (op, ty) = (frame.store.op(term), frame.store.ty(term));
        let content = |at: usize| self.model.content(&args[at]);
        match op {
            Op::Const(_) => frame.store.as_constant(term).cloned().map(Value::Constant).ok_or(Unknown),
            Op::Unique(constant) => Ok(Value::Enum(constant)),
            Op::ClassLiteral(class) => Ok(Value::Class(class)),
            Op::Bound(height) => {
                let index = frame.indices.iter().rfind(|index| index.0 == height);
                index.map(|index| Value::int(index.1)).ok_or(Unknown)
            }
            Op::And | Op::Or | Op::Ite | Op::Version(_) | Op::JavaMath | Op::Cast { trusted: true } => {
                args.last().cloned().ok_or(Unknown)
            }
            Op::Eq => Ok(Value::boolean(match args {
                [Value::Constant(a), Value::Constant(b)] => fold::equal(a, b),
                _ => args[0] == args[1],
            })),
            Op::Same | Op::Equals => Ok(Value::boolean(content(0) == content(1))),
            Op::Binary(Operator::Div | Operator::Rem) if args[1].as_int() == Some(0) => Err(Undefined),
            Op::Field(..) | Op::Length | Op::Elem(_) | Op::Unboxed | Op::HasClass(_) | Op::Storable
                if args[0] == Value::NULL =>
            {
                Err(Undefined)
            }
            Op::Cast { .. } => self.fits(&args[0], ty)?.then(|| args[0].clone()).ok_or(Undefined),
            Op::InstanceOf(class) => {
                Ok(Value::boolean(args[0] != Value::NULL && self.fits(&args[0], class)?))
            }
            Op::HasClass(class) => Ok(Value::boolean(self.class_of(&args[0])? == class)),
            Op::Storable => {
                let element = self.class_of(&args[0])?.element().ok_or(Unknown)?;
                Ok(Value::boolean(!element.is_reference() || self.fits(&args[1], element)?))
            }
            Op::IsFresh => Ok(Value::boolean(self.model.object(&args[0]).is_some_and(|it| it.is_fresh))),
            Op::Boxed => Ok(Value::Boxed(ty, args[0].as_constant().ok_or(Unknown)?.clone())),
            Op::Unboxed => match content(0) {
                Value::Boxed(_, primitive) => Ok(Value::Constant(primitive.clone())),
                _ => self.read(frame, term, op, args),
            },
            Op::Elem(_) => {
                let length = self.cell(Op::Length, &args[..1], Ty::INT, false)?.as_int().ok_or(Unknown)?;
                let is_inside = (0..length).contains(&args[1].as_int().ok_or(Unknown)?);
                if is_inside { self.read(frame, term, op, args) } else { Err(Undefined) }
            }
            Op::Call(..) => self.call(frame, term, args),
            Op::Quantified(binder, height) => {
                frame.indices.push((height, 0));
                let outcome = self.quantified(frame, term, binder, args);
                frame.indices.pop();
                outcome
            }
            Op::Field(..) | Op::Length | Op::Outer { .. } => self.read(frame, term, op, args),
            Op::Fresh { .. } => self.read(frame, term, op, &[]),
            _ if args.is_empty() => self.read(frame, term, op, args),
            _ => self.compute(op, ty, args).ok_or(Unknown),
        }
    }

    pub fn compute(&self, op: Op, ty: Ty, args: &[Value]) -> Option<Value> {
        let constants: Option<Vec<Constant>> =
            args.iter().map(|arg| self.model.content(arg).as_constant().cloned()).collect();
        native::compute(self.world, op, ty, &constants?).map(Value::Constant)
    }

    fn read(&mut self, frame: &Frame<'_>, term: Term, op: Op, args: &[Value]) -> Outcome {
        let op = match (&frame.call, op) {
            (None, Op::Quoted(_)) => return self.model.get(op, args).cloned().ok_or(Unknown),
            (None, _) => op,
            (Some(call), Op::Param(index)) => return call.args.get(index as usize).cloned().ok_or(Unknown),
            (Some(call), Op::Result) => return call.result.clone().ok_or(Unknown),
            (Some(_), _) if args.is_empty() && op.epoch().is_none() => return Err(Unknown),
            (Some(call), _) => self.read_in(op, call.epoch),
        };
        self.cell(op, args, frame.store.ty(term), !frame.store.is_non_null(term))
    }

    pub fn cell(&mut self, op: Op, args: &[Value], ty: Ty, nullable: bool) -> Outcome {
        self.model.get(op, args).cloned().ok_or_else(|| {
            self.gap = Some(Gap { cell: (op, args.to_vec()), ty, nullable });
            Unknown
        })
    }

    fn class_of(&self, object: &Value) -> Result<Ty, Failure> {
        self.model.class_of(self.world, object).ok_or(Unknown)
    }

    /// Whether a reference may be cast to `ty`.
    fn fits(&self, object: &Value, ty: Ty) -> Result<bool, Failure> {
        Ok(*object == Value::NULL
            || self.world.types().is_instance(self.class_of(object)?, ty).ok_or(Unknown)?)
    }

    fn quantified(&mut self, frame: &mut Frame<'_>, term: Term, binder: Binder, bounds: &[Value]) -> Outcome {
        let store = frame.store;
        let (from, to) = bounds[0].as_int().zip(bounds[1].as_int()).ok_or(Unknown)?;
        let mut total = match binder {
            Binder::Forall | Binder::Product => Some(1),
            Binder::Exists | Binder::Sum | Binder::Count => Some(0),
            Binder::Min | Binder::Max => None,
        };
        let (from, to) = (from.max(i32::MIN.into()), to.min(1 << 31));
        for index in from..to {
            if index - from == MAX_INDICES_TRIED_OF_HUGE_RANGE && to - from > i128::from(self.steps / 2) {
                return Err(Unknown);
            }
            frame.indices.last_mut().ok_or(Unknown)?.1 = index;
            if self.truth(frame, store.arg(term, 2))? {
                let value = self.value(frame, store.arg(term, 3))?;
                let value = value.as_int().or(value.as_bool().map(i128::from)).ok_or(Unknown)?;
                let next = total.map_or(Some(value), |total| combine(binder, store.ty(term), total, value));
                total = Some(next.ok_or(Unknown)?);
            }
            // The answer may be settled early, but every index must be well defined.
            let is_settled = matches!((binder, total), (Binder::Forall, Some(0)) | (Binder::Exists, Some(1)));
            if is_settled && !store.has(term, Has::PARTIAL) {
                break;
            }
        }
        let total = total.ok_or(Undefined)?;
        Ok(if store.ty(term) == Ty::BOOLEAN { Value::boolean(total == 1) } else { Value::int(total) })
    }
}

fn combine(binder: Binder, ty: Ty, total: i128, value: i128) -> Option<i128> {
    match binder {
        Binder::Forall | Binder::Min => Some(total.min(value)),
        Binder::Exists | Binder::Max => Some(total.max(value)),
        Binder::Sum | Binder::Count => fold::integer(Operator::Add, ty, total, value),
        Binder::Product => fold::integer(Operator::Mul, ty, total, value),
    }
}

/// The operand to evaluate after those that are `done`, if one is still needed.
fn next_operand(store: &Store, term: Term, done: &[Value]) -> Option<Term> {
    let last = done.last().and_then(Value::as_bool);
    let at = match (store.op(term), done.len(), last) {
        (Op::And, _, Some(false)) | (Op::Or, _, Some(true)) | (Op::Ite | Op::Quantified(..), 2, _) => {
            return None;
        }
        (Op::Ite, 1, Some(false)) => 2,
        (_, count, _) => count,
    };
    store.args(term).get(at).copied()
}
