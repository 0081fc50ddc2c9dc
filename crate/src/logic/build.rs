//! One function for each form of term. Each works out the type, and simplifies.

use super::{Comparison, Epoch, Op, Operator, Term, Terms};
use crate::types::{Base, Constant, FieldId, MethodId, Spelling, Ty};

impl Terms<'_> {
    pub fn constant(&mut self, value: Constant, ty: Ty) -> Term {
        self.constant_spelled(value, Spelling::Plain, ty)
    }

    pub fn boolean(&self, value: bool) -> Term {
        if value { Term::TRUE } else { Term::FALSE }
    }

    /// An integer of type `ty`, wrapped into its range.
    pub fn number(&mut self, value: i128, ty: Ty) -> Term {
        self.constant(Constant::Int(ty.wrap(value)), ty)
    }

    pub fn int(&mut self, value: i128) -> Term {
        self.number(value, Ty::INT)
    }

    /// The value that a field or an element has before it is assigned.
    pub fn default_value(&mut self, ty: Ty) -> Term {
        match ty {
            Ty::BOOLEAN => Term::FALSE,
            _ if ty.is_integral() => self.number(0, ty),
            _ if ty.is_floating() => self.constant(Constant::real(0.0), ty),
            _ => Term::NULL,
        }
    }

    /// A term without arguments, such as a parameter. A leaf keeps the nullity of its first use.
    pub fn leaf(&mut self, op: Op, ty: Ty, nullable: bool) -> Term {
        if !nullable && ty.is_reference() {
            self.non_null_leaves.insert(op);
        }
        self.intern(op, ty, &[])
    }

    /// A new arbitrary value.
    pub fn hidden(&mut self, ty: Ty, nullable: bool) -> Term {
        let id = self.tick();
        self.leaf(Op::Hidden(id), ty, nullable)
    }

    /// A new free variable.
    pub fn var(&mut self, ty: Ty) -> Term {
        self.vars += 1;
        self.intern(Op::Var(self.vars), ty, &[])
    }

    pub fn not(&mut self, term: Term) -> Term {
        self.make(Op::Not, Ty::BOOLEAN, &[term])
    }

    pub fn and(&mut self, terms: &[Term]) -> Term {
        self.make(Op::And, Ty::BOOLEAN, terms)
    }

    pub fn or(&mut self, terms: &[Term]) -> Term {
        self.make(Op::Or, Ty::BOOLEAN, terms)
    }

    /// `!premise || conclusion`.
    pub fn implies(&mut self, premise: Term, conclusion: Term) -> Term {
        let otherwise = self.not(premise);
        self.or(&[otherwise, conclusion])
    }

    pub fn ite(&mut self, condition: Term, then: Term, otherwise: Term) -> Term {
        let ty = match (self.ty(then), self.ty(otherwise)) {
            (a, b) if a == b => a,
            (Ty::NULL, other) | (other, Ty::NULL) => other,
            (a, b) if a.is_reference() && b.is_reference() => self.world.types().common_supertype(a, b),
            (a, b) if a.promoted() == b.promoted() => a.promoted(),
            _ => Ty::UNKNOWN,
        };
        self.make(Op::Ite, ty, &[condition, then, otherwise])
    }

    /// `ite`, where the arms may be updates of one integer `x`. That is written `x + (c ? 1 : 0)`, which
    /// names `x` once, so that a run of conditional updates does not double in size with each.
    pub fn ite_of_updates(&mut self, condition: Term, then: Term, otherwise: Term) -> Term {
        use Operator::{Add, Mul, Or, Sub, Xor};
        let update = |term: Term| match (self.op(term), self.args(term)) {
            (Op::Binary(operator @ (Add | Sub | Mul | Or | Xor)), &[base, by]) => Some((operator, base, by)),
            _ => None,
        };
        let ty = self.ty(then).promoted();
        // An added constant has been folded into the one that `x` ends with.
        let ((base, a), (other_base, b)) = (self.split_offset(then), self.split_offset(otherwise));
        let found = match (update(then), update(otherwise)) {
            _ if !ty.is_integral() => None,
            (Some((operator, x, by)), _) if x == otherwise => Some((operator, x, Some(by), None)),
            (_, Some((operator, x, by))) if x == then => Some((operator, x, None, Some(by))),
            (Some((one, x, a)), Some((other, y, b))) if one == other && x == y => {
                Some((one, x, Some(a), Some(b)))
            }
            _ if base == other_base && a != b => {
                Some((Add, base, Some(self.number(a, ty)), Some(self.number(b, ty))))
            }
            _ => None,
        };
        let Some((operator, x, a, b)) = found.filter(|found| !self.args(found.1).is_empty()) else {
            return self.ite(condition, then, otherwise);
        };
        let neutral = self.number((operator == Mul).into(), ty);
        let by = self.ite(condition, a.unwrap_or(neutral), b.unwrap_or(neutral));
        self.binary(operator, x, by)
    }

    pub fn eq(&mut self, left: Term, right: Term) -> Term {
        self.make(Op::Eq, Ty::BOOLEAN, &[left, right])
    }

    pub fn ne(&mut self, left: Term, right: Term) -> Term {
        let equal = self.eq(left, right);
        self.not(equal)
    }

    pub fn is_null(&mut self, term: Term) -> Term {
        self.eq(term, Term::NULL)
    }

    pub fn not_null(&mut self, term: Term) -> Term {
        self.ne(term, Term::NULL)
    }

    /// Says that `target` holds `value`, with the strongest equality that is true on a JVM.
    pub fn holds(&mut self, target: Term, value: Term) -> Term {
        if !self.is_by_value(value) {
            let op = if self.ty(value).is_floating() { Op::Same } else { Op::Eq };
            return self.make(op, Ty::BOOLEAN, &[target, value]);
        }
        let value = self.uncast(value);
        if self.op(value) != Op::Ite {
            return self.make(Op::Equals, Ty::BOOLEAN, &[target, value]);
        }
        let then = self.holds(target, self.arg(value, 1));
        let otherwise = self.holds(target, self.arg(value, 2));
        self.ite(self.arg(value, 0), then, otherwise)
    }

    pub fn compare(&mut self, comparison: Comparison, left: Term, right: Term) -> Term {
        self.make(Op::Compare(comparison), Ty::BOOLEAN, &[left, right])
    }

    pub fn lt(&mut self, left: Term, right: Term) -> Term {
        self.compare(Comparison::Lt, left, right)
    }

    pub fn le(&mut self, left: Term, right: Term) -> Term {
        self.compare(Comparison::Le, left, right)
    }

    /// `from <= index && index < to`, for integers of any types.
    pub fn within(&mut self, from: Term, index: Term, to: Term) -> Term {
        let [from, index, to] = [from, index, to].map(|term| self.big(term));
        let bounds = [self.le(from, index), self.lt(index, to)];
        self.and(&bounds)
    }

    pub fn in_bounds(&mut self, array: Term, index: Term) -> Term {
        let (zero, length) = (self.int(0), self.length(array));
        let bounds = [self.le(zero, index), self.lt(index, length)];
        self.and(&bounds)
    }

    pub fn binary(&mut self, operator: Operator, left: Term, right: Term) -> Term {
        self.make(Op::Binary(operator), self.ty(left).promoted(), &[left, right])
    }

    pub fn add(&mut self, left: Term, right: Term) -> Term {
        self.binary(Operator::Add, left, right)
    }

    pub fn sub(&mut self, left: Term, right: Term) -> Term {
        self.binary(Operator::Sub, left, right)
    }

    /// `term + amount`, written as a subtraction where `amount` is negative.
    pub fn offset(&mut self, term: Term, amount: i128) -> Term {
        let ty = self.ty(term).promoted();
        let amount = ty.wrap(amount);
        let subtract = amount < 0 && ty.wrap(-amount) > 0;
        let size = self.number(if subtract { -amount } else { amount }, ty);
        self.binary(if subtract { Operator::Sub } else { Operator::Add }, term, size)
    }

    pub fn neg(&mut self, term: Term) -> Term {
        self.make(Op::Neg, self.ty(term).promoted(), &[term])
    }

    pub fn convert(&mut self, term: Term, ty: Ty) -> Term {
        self.make(Op::Convert, ty, &[term])
    }

    /// An integer as an unbounded one.
    pub fn big(&mut self, term: Term) -> Term {
        self.convert(term, Ty::BIG)
    }

    /// Whether an unbounded integer is in the range of `ty`.
    pub fn fits(&mut self, exact: Term, ty: Ty) -> Term {
        let Some((min, max)) = ty.range() else { return Term::TRUE };
        let (min, max) = (self.number(min, Ty::BIG), self.number(max, Ty::BIG));
        let bounds = [self.le(min, exact), self.le(exact, max)];
        self.and(&bounds)
    }

    /// The condition under which `op(args)` at type `ty` neither overflows nor loses bits by narrowing.
    pub fn no_overflow(&mut self, op: Op, ty: Ty, args: &[Term]) -> Term {
        let Some((min, _)) = ty.range() else { return Term::TRUE };
        let exact = match op {
            Op::Binary(operator @ (Operator::Add | Operator::Sub | Operator::Mul)) => {
                let (left, right) = (self.big(args[0]), self.big(args[1]));
                self.binary(operator, left, right)
            }
            Op::Convert if self.ty(args[0]).is_integral() => self.big(args[0]),
            Op::Neg => {
                let min = self.number(min, ty);
                return self.ne(args[0], min);
            }
            Op::Binary(Operator::Div) => {
                let (min, minus_one) = (self.number(min, ty), self.number(-1, ty));
                let either = [self.ne(args[0], min), self.ne(args[1], minus_one)];
                return self.or(&either);
            }
            _ => return Term::TRUE,
        };
        self.fits(exact, ty)
    }

    /// Whether a `float` or `double` without its fraction is in the range of `ty`.
    pub(crate) fn truncates_into(&mut self, value: Term, ty: Ty) -> Term {
        let Some((min, max)) = ty.range() else { return Term::TRUE };
        // No `double` lies just below the least `long`.
        let below = if ty == Ty::LONG { min } else { min - 1 };
        let [low, high] = [below, max + 1].map(|bound| {
            let spelling = Spelling::Literal(format!("{bound}.0").into());
            self.constant_spelled(Constant::real(bound as f64), spelling, Ty::DOUBLE)
        });
        let value = self.convert(value, Ty::DOUBLE);
        let bounds =
            [if ty == Ty::LONG { self.le(low, value) } else { self.lt(low, value) }, self.lt(value, high)];
        self.and(&bounds)
    }

    /// A read of an instance field, or of a static one where there is no object.
    pub fn field(&mut self, field: FieldId, object: Option<Term>, epoch: Epoch) -> Term {
        let facts = self.world.field(field);
        let epoch = if facts.is_final && epoch != Epoch::POST { Epoch::PRE } else { epoch };
        match object {
            Some(object) => self.make(Op::Field(field, epoch), facts.ty, &[object]),
            None => self.make(Op::Static(field, epoch), facts.ty, &[]),
        }
    }

    pub fn elem(&mut self, array: Term, index: Term, epoch: Epoch) -> Term {
        let ty = self.ty(array).element().unwrap_or(Ty::of(Base::Unknown));
        self.make(Op::Elem(epoch), ty, &[array, index])
    }

    pub fn length(&mut self, array: Term) -> Term {
        self.make(Op::Length, Ty::INT, &[array])
    }

    pub fn call(&mut self, method: MethodId, args: &[Term], epoch: Epoch) -> Term {
        let facts = self.world.function(method);
        self.make(Op::Call(method, if facts.stateless { Epoch::PRE } else { epoch }), facts.returns, args)
    }

    pub fn cast(&mut self, object: Term, ty: Ty, trusted: bool) -> Term {
        self.make(Op::Cast { trusted }, ty, &[object])
    }

    pub fn instance_of(&mut self, object: Term, ty: Ty) -> Term {
        self.make(Op::InstanceOf(ty), Ty::BOOLEAN, &[object])
    }

    /// Whether a cast of `object` to `ty` succeeds.
    pub fn castable(&mut self, object: Term, ty: Ty) -> Term {
        let either = [self.is_null(object), self.instance_of(object, ty)];
        self.or(&either)
    }

    pub fn concat(&mut self, left: Term, right: Term) -> Term {
        self.make(Op::Concat, self.world.types().string(), &[left, right])
    }

    /// `String.valueOf(value)`, where the value has the static type `ty`.
    pub fn text_of(&mut self, value: Term, ty: Ty) -> Term {
        self.make(Op::TextOf(ty), self.world.types().string(), &[value])
    }
}
