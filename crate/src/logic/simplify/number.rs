//! Rewrites of arithmetic, comparisons and conversions. Operations on floats are only computed on constants.

use crate::limits::solver::{
    MAX_ARMS_COMPARED_WITH_CONSTANT, MAX_FOLDED_OFFSET_VALUE, MAX_TERMS_PER_NARROWED_SUM,
};
use crate::logic::{Comparison, Op, Operator, Term, Terms, fold};
use crate::types::{Spelling, Ty};

impl Terms<'_> {
    /// Splits an integer term into `base + amount`.
    pub fn split_offset(&self, term: Term) -> (Term, i128) {
        let sign = match self.op(term) {
            Op::Binary(Operator::Add) => 1,
            Op::Binary(Operator::Sub) => -1,
            _ => return (term, 0),
        };
        match self.as_int(self.arg(term, 1)) {
            Some(amount) => (self.arg(term, 0), sign * amount),
            None => (term, 0),
        }
    }

    pub(super) fn simplify_binary(
        &mut self,
        operator: Operator,
        ty: Ty,
        left: Term,
        right: Term,
    ) -> Option<Term> {
        use Operator::{Add, And, Div, Mul, Or, Rem, Shl, Shr, Sub, Ushr, Xor};
        if let (Some(a), Some(b)) = (self.as_constant(left), self.as_constant(right)) {
            return fold::binary(operator, ty, a, b).map(|value| self.constant(value, ty));
        }
        if !ty.is_integral() {
            return None;
        }
        match (operator, self.as_int(left), self.as_int(right)) {
            (Add | Sub | Or | Xor | Shl | Shr | Ushr, _, Some(0)) | (Mul | Div, _, Some(1)) => Some(left),
            (And, _, Some(-1)) => Some(left),
            (Add | Or | Xor, Some(0), _) | (Mul, Some(1), _) | (And, Some(-1), _) => Some(right),
            (Mul | And, Some(0), _) | (Mul | And, _, Some(0)) | (Rem, _, Some(1)) => Some(self.number(0, ty)),
            (Sub, Some(0), _) => Some(self.neg(right)),
            (Add | Sub, _, Some(amount)) => self.fold_offsets(left, operator, (right, amount)),
            (Sub | Xor, ..) if left == right => Some(self.number(0, ty)),
            (And | Or, ..) if left == right => Some(left),
            _ => self.cancel(operator, left, right),
        }
    }

    /// `(x + 1) + 2` is `x + 3`. A constant with a name or a spelling of its own stays, unless it cancels.
    fn fold_offsets(
        &mut self,
        left: Term,
        operator: Operator,
        (right, amount): (Term, i128),
    ) -> Option<Term> {
        let is_plain =
            |term| self.ty(term) != Ty::CHAR && matches!(self.spelled(term), Some((_, Spelling::Plain)));
        let (base, earlier) = self.split_offset(left);
        let total = earlier.checked_add(if operator == Operator::Add { amount } else { -amount })?;
        let adds_negative =
            operator == Operator::Add && amount < 0 && self.ty(left).promoted().wrap(-amount) > 0;
        let folds = if earlier == 0 { adds_negative } else { is_plain(self.arg(left, 1)) };
        (total == 0 || (folds && is_plain(right))).then(|| self.offset(base, total))
    }

    /// Cancels `b` in `(a + b) - b` and in similar forms, which is right under wrap-around too.
    fn cancel(&mut self, operator: Operator, left: Term, right: Term) -> Option<Term> {
        use Operator::{Add, Sub, Xor};
        let parts = |term| match self.op(term) {
            Op::Binary(inner) => Some((inner, self.arg(term, 0), self.arg(term, 1))),
            _ => None,
        };
        match (operator, parts(left), parts(right)) {
            (Sub, Some((Add, a, b)), _) | (Xor, Some((Xor, a, b)), _) | (Add, Some((Sub, a, b)), _)
                if b == right =>
            {
                Some(a)
            }
            (Sub, Some((Add, a, b)), _) | (Xor, Some((Xor, a, b)), _) if a == right => Some(b),
            (Sub, _, Some((Sub, a, b))) | (Xor, _, Some((Xor, a, b))) if a == left => Some(b),
            (Add, _, Some((Sub, a, b))) | (Xor, _, Some((Xor, a, b))) if b == left => Some(a),
            _ => None,
        }
    }

    pub(super) fn simplify_unary(&mut self, op: Op, ty: Ty, term: Term) -> Option<Term> {
        match (op, self.as_int(term), self.as_constant(term)) {
            (Op::Complement, Some(value), _) => Some(self.number(!value, ty)),
            (Op::Neg, _, Some(value)) => fold::negate(ty, value).map(|value| self.constant(value, ty)),
            _ => (self.op(term) == op).then(|| self.arg(term, 0)),
        }
    }

    pub(super) fn simplify_convert(&mut self, term: Term, to: Ty) -> Option<Term> {
        let from = self.ty(term);
        let keeps_value = |from: Ty, to: Ty| match (from.range(), to.range()) {
            (Some(inner), Some(outer)) => outer.0 <= inner.0 && inner.1 <= outer.1,
            _ => from.is_integral() && to == Ty::BIG,
        };
        if from == to || (keeps_value(from, to) && from.promoted() == to.promoted()) {
            return Some(term);
        }
        if let Some((value, spelling)) = self.spelled(term) {
            let converted = fold::convert(value, to)?;
            let spelling =
                if converted == *value && to.is_integral() { spelling.clone() } else { Spelling::Plain };
            return Some(self.constant_spelled(converted, spelling, to));
        }
        if self.op(term) == Op::Convert && to.is_integral() {
            let inner = self.arg(term, 0);
            return keeps_value(self.ty(inner), from).then(|| self.convert(inner, to));
        }
        // Narrowing commutes with the ring operations, so they may as well be done at the narrow type.
        let is_ring =
            matches!(self.op(term), Op::Binary(Operator::Add | Operator::Sub | Operator::Mul) | Op::Neg);
        let is_shallow =
            || self.subterms(&[term], |sub| self.ty(sub) == Ty::BIG).len() <= MAX_TERMS_PER_NARROWED_SUM;
        if from == Ty::BIG && is_ring && matches!(to, Ty::INT | Ty::LONG) && is_shallow() {
            let args = self.args(term).to_vec();
            let narrowed: Vec<Term> = args.into_iter().map(|arg| self.convert(arg, to)).collect();
            return Some(self.make(self.op(term), to, &narrowed));
        }
        None
    }

    /// `==`, `Same` and the comparisons, on numbers.
    pub(super) fn simplify_relation(&mut self, op: Op, left: Term, right: Term) -> Option<Term> {
        if let (Some(a), Some(b)) = (self.as_constant(left), self.as_constant(right)) {
            return Some(self.boolean(match op {
                Op::Compare(comparison) => fold::compare(comparison, a, b),
                Op::Same => a == b,
                _ => fold::equal(a, b),
            }));
        }
        if !self.ty(left).is_integral() {
            return (op == Op::Same && left == right).then_some(Term::TRUE);
        }
        let holds_for = |difference: i128| match op {
            Op::Compare(Comparison::Lt) => difference < 0,
            Op::Compare(Comparison::Le) => difference <= 0,
            Op::Compare(Comparison::Gt) => difference > 0,
            Op::Compare(Comparison::Ge) => difference >= 0,
            _ => difference == 0,
        };
        let ((left_base, a), (right_base, b)) = (self.split_offset(left), self.split_offset(right));
        let ty = self.ty(left).promoted();
        if left_base == right_base && (a == b || ty == Ty::BIG || op == Op::Eq) {
            return Some(self.boolean(holds_for(ty.wrap(a.saturating_sub(b)))));
        }
        let ((left_min, left_max), (right_min, right_max)) = (self.bounds(left), self.bounds(right));
        let (least, most) = (left_min.saturating_sub(right_max), left_max.saturating_sub(right_min));
        if holds_for(least) == holds_for(most) && (op != Op::Eq || least > 0 || most < 0) {
            return Some(self.boolean(holds_for(least)));
        }
        if ty == Ty::BIG {
            if let Op::Compare(comparison) = op
                && let Some(shorter) = self.absorb_offsets(comparison, left, right)
            {
                return Some(shorter);
            }
            let narrow = |to| Some([self.narrowed(left, to)?, self.narrowed(right, to)?]);
            let to = [Ty::INT, Ty::LONG].into_iter().find(|&to| narrow(to).is_some());
            if let Some(to) = to {
                let args = [self.convert(left, to), self.convert(right, to)];
                return Some(self.make(op, Ty::BOOLEAN, &args));
            }
        }
        self.compare_each_arm(op, left, right)
    }

    /// On unbounded integers, `n + 1 <= m` is `n < m`, and `1 <= n + 1` is `0 <= n`.
    fn absorb_offsets(&mut self, comparison: Comparison, left: Term, right: Term) -> Option<Term> {
        use Comparison::{Ge, Gt, Le, Lt};
        let ((left_base, a), (right_base, b)) = (self.split_offset(left), self.split_offset(right));
        let small = |term| {
            self.as_int(term).filter(|value| {
                value.abs() <= MAX_FOLDED_OFFSET_VALUE
                    && matches!(self.spelled(term), Some((_, Spelling::Plain)))
            })
        };
        let (comparison, left, right) = match (comparison, a.checked_sub(b)?, small(left), small(right)) {
            _ if a == 0 && b == 0 => return None,
            (_, _, Some(value), _) if b.abs() <= MAX_FOLDED_OFFSET_VALUE => {
                (comparison, self.number(value - b, Ty::BIG), right_base)
            }
            (_, _, _, Some(value)) if a.abs() <= MAX_FOLDED_OFFSET_VALUE => {
                (comparison, left_base, self.number(value - a, Ty::BIG))
            }
            (_, 0, ..) => (comparison, left_base, right_base),
            (Le, 1, ..) => (Lt, left_base, right_base),
            (Gt, 1, ..) => (Ge, left_base, right_base),
            (Lt, -1, ..) => (Le, left_base, right_base),
            (Ge, -1, ..) => (Gt, left_base, right_base),
            _ => return None,
        };
        Some(self.compare(comparison, left, right))
    }

    /// The bounds that an integer has by its form alone.
    pub fn bounds(&self, term: Term) -> (i128, i128) {
        if let Some(value) = self.as_int(term) {
            return (value, value);
        }
        let own = self.ty(term).range().unwrap_or((i128::MIN, i128::MAX));
        match self.op(term) {
            Op::Length => (0, own.1),
            Op::Convert if self.ty(self.arg(term, 0)).range().is_some() => {
                let inner = self.bounds(self.arg(term, 0));
                if own.0 <= inner.0 && inner.1 <= own.1 { inner } else { own }
            }
            _ => own,
        }
    }

    /// The term itself, if it is an unbounded integer that is plainly a value of `ty`.
    fn narrowed(&self, term: Term, ty: Ty) -> Option<Term> {
        let ((min, max), (least, most)) = (ty.range()?, self.bounds(term));
        (min <= least && most <= max).then_some(term)
    }

    /// `(c ? 1 : 2) == 1` is `c`.
    fn compare_each_arm(&mut self, op: Op, left: Term, right: Term) -> Option<Term> {
        self.as_int(right)?;
        let mut rest = left;
        for _ in 0..MAX_ARMS_COMPARED_WITH_CONSTANT {
            if self.op(rest) != Op::Ite || self.as_int(self.arg(rest, 1)).is_none() {
                break;
            }
            rest = self.arg(rest, 2);
        }
        self.as_int(rest)?;
        let [then, otherwise] = [1, 2].map(|arm| self.make(op, Ty::BOOLEAN, &[self.arg(left, arm), right]));
        Some(self.ite(self.arg(left, 0), then, otherwise))
    }
}
