//! The rewrites that are applied as a term is built.
//!
//! Each keeps the value, and gives a term that is well defined wherever the original is. They leave
//! the programmer's wording alone: putting a formula nicely is the job of `tidy`.

mod boolean;
mod number;
mod reference;

use super::{Op, Term, Terms};
use crate::types::Ty;

impl Terms<'_> {
    /// A simpler term that equals `op(args)`, if there is one.
    pub(super) fn simplify(&mut self, op: Op, ty: Ty, args: &[Term]) -> Option<Term> {
        match op {
            Op::Not => self.simplify_not(args[0]),
            Op::And | Op::Or => Some(self.simplify_junction(op, args)),
            Op::Ite => self.simplify_ite(ty, args[0], args[1], args[2]),
            Op::Eq => match self.ty(args[0]) {
                Ty::BOOLEAN => self.simplify_iff(args[0], args[1]),
                operand if operand.is_reference() => self.simplify_identity(args[0], args[1]),
                _ => self.simplify_relation(op, args[0], args[1]),
            },
            Op::Same | Op::Compare(_) => self.simplify_relation(op, args[0], args[1]),
            Op::Binary(operator) => self.simplify_binary(operator, ty, args[0], args[1]),
            Op::Neg | Op::Complement => self.simplify_unary(op, ty, args[0]),
            Op::Convert => self.simplify_convert(args[0], ty),
            _ => self.simplify_reference(op, ty, args),
        }
    }
}
