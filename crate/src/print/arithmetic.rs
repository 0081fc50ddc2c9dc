//! Arithmetic, and Java's implicit conversions.

use super::form::{Form, Level, Mode, Piece};
use super::printer::Clause;
use crate::logic::{Binder, Has, Op, Operator, Term};
use crate::types::{Spelling, Ty};

impl Clause<'_, '_> {
    pub fn binary(&mut self, operator: Operator, args: &[Term], mode: Mode) -> Form {
        let (sign, level) = match operator {
            Operator::Add => ("+", Level::Sum),
            Operator::Sub => ("-", Level::Sum),
            Operator::Mul => ("*", Level::Product),
            Operator::Div => ("/", Level::Product),
            Operator::Rem => ("%", Level::Product),
            Operator::Shl => ("<<", Level::Shift),
            Operator::Shr => (">>", Level::Shift),
            Operator::Ushr => (">>>", Level::Shift),
            Operator::And => ("&", Level::BitAnd),
            Operator::Or => ("|", Level::BitOr),
            Operator::Xor => ("^", Level::BitXor),
        };
        // Few readers know the precedence of the bit operators, so their operands keep parentheses.
        let continues = level != Level::Shift && self.terms.op(args[0]) == Op::Binary(operator);
        let (left_level, right_level) = match level {
            Level::Sum => (Level::Sum, Level::Product),
            Level::Product => (Level::Product, Level::Unary),
            _ => (if continues { level } else { Level::Unary }, Level::Unary),
        };
        // One operand of the operation's own type is enough to have the other promoted.
        let (left_mode, right_mode) = if level != Level::Shift
            && self.is_widened(args[0])
            && (!self.is_widened(args[1]) || self.is_spelled_long(args[1]))
        {
            (mode.loose(), mode.strict())
        } else {
            (mode.strict(), mode.loose())
        };
        let [left, right] = self.promoted(args[0], args[1]);
        Form::chain(
            level,
            sign,
            [Piece::Term(left, left_mode, left_level), Piece::Term(right, right_mode, right_level)],
        )
    }

    fn is_widened(&self, term: Term) -> bool {
        matches!(self.terms.op(term), Op::Convert | Op::Const(_))
    }

    /// Whether the term is a constant that reads as a `long` in any place.
    fn is_spelled_long(&self, term: Term) -> bool {
        let is_spelled = self.terms.spelled(term).is_some_and(|(_, spelling)| *spelling != Spelling::Plain);
        is_spelled && self.constant_type(term) == Ty::LONG
    }

    /// Two operands, without a conversion to `float` or `double` that Java would apply anyway because of the
    /// other.
    pub fn promoted(&self, left: Term, right: Term) -> [Term; 2] {
        let source = |term: Term| {
            let is_conversion = self.terms.op(term) == Op::Convert && self.terms.ty(term).is_floating();
            let source = *self.terms.args(term).first().filter(|_| is_conversion)?;
            let is_computed =
                matches!(self.terms.op(source), Op::Binary(_) | Op::Neg | Op::Ite | Op::Quantified(..))
                    || self.is_widened_by_count(source);
            (!is_computed && !matches!(self.terms.ty(source), Ty::DOUBLE | Ty::BIG)).then_some(source)
        };
        match (source(left), source(right)) {
            (_, Some(right)) => [left, right],
            (Some(left), None) => [left, right],
            (None, None) => [left, right],
        }
    }

    /// Whether a conversion keeps the value, at a place where its type makes no difference.
    pub fn is_silent_conversion(&self, term: Term, mode: Mode) -> bool {
        let (from, to) = (self.terms.ty(self.terms.arg(term, 0)), self.terms.ty(term));
        // Outside `\java_math` a narrowing has been shown to lose nothing.
        let is_exact =
            (from == Ty::BIG && to.is_integral() && !mode.java) || (to == Ty::LONG && from.range().is_some());
        to == Ty::BIG || (mode.loose && is_exact)
    }

    /// Whether `\java_math` would change what the term computes.
    pub fn is_unbounded_arithmetic(&self, term: Term) -> bool {
        let computes = matches!(
            self.terms.op(term),
            Op::Binary(_) | Op::Neg | Op::Quantified(Binder::Sum | Binder::Product, _)
        );
        computes && self.terms.ty(term) == Ty::BIG
    }

    /// Whether OpenJML types a term of one of Java's integer types as `\bigint`, which it does if a `\num_of`
    /// is among its operands.
    pub fn is_widened_by_count(&self, term: Term) -> bool {
        let is_count = |term| matches!(self.terms.op(term), Op::Quantified(Binder::Count, _));
        let passes_on = |term| {
            let computes = matches!(self.terms.op(term), Op::Binary(_) | Op::Neg | Op::Ite | Op::Convert);
            let ty = self.terms.ty(term);
            is_count(term) || computes && (ty.is_integral() || ty == Ty::BIG)
        };
        self.terms.ty(term).range().is_some()
            && self.terms.has(term, Has::QUANTIFIER)
            && self.terms.subterms(&[term], passes_on).into_iter().any(is_count)
    }

    /// The type that Java gives the term as printed, if that is plain to see.
    pub fn static_type(&self, mut term: Term) -> Option<Ty> {
        while matches!(self.terms.op(term), Op::JavaMath | Op::Version(_)) {
            term = self.terms.arg(term, 0);
        }
        let ty = self.terms.ty(term);
        match self.terms.op(term) {
            Op::Const(_) if ty.promoted() == Ty::INT => Some(self.constant_type(term)),
            Op::Ite if ty.promoted() == Ty::INT => {
                let arm =
                    |index| Some(self.terms.arg(term, index)).filter(|&arm| self.terms.op(arm) != Op::Ite);
                let then = self.static_type(arm(1)?)?;
                (self.static_type(arm(2)?)? == then).then_some(then)
            }
            _ => Some(ty),
        }
    }

    /// The term with exactly this static type, for a place where the type decides which overload is called.
    pub fn exactly(&mut self, term: Term, ty: Ty, mode: Mode) -> Piece {
        if self.static_type(term) == Some(ty) {
            Piece::Term(term, mode.strict(), Level::Any)
        } else {
            self.cast(term, ty, mode.loose()).at(Level::Any)
        }
    }
}
