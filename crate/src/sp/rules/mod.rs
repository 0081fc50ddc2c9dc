//! The rules of SP, one file for each family.

mod assign;
mod choice;
mod convert;
mod exception;
mod expression;
mod object;
mod operator;
mod statement;
mod switch;

pub(super) use operator::operation;
