//! The rules of SP, one file for each family.

mod assign;
mod choice;
mod convert;
mod exception;
mod expression;
mod generic;
mod ghost;
mod iteration;
mod object;
mod operator;
mod statement;
mod switch;

pub(crate) use self::iteration::{LoopRule, Running};
pub(super) use self::operator::operation;
