//! The types of JML's quantifiers.

use super::typed::{Effects, Typed};
use super::typer::Typer;
use super::types::{is_numeric, promote};
use crate::java::ast::{Expr, LocalId, Quantifier, SpecExpr};
use crate::source::Span;
use crate::types::{Constant, Ty};

/// Several variables become nested quantifiers, of which the innermost has the range.
#[inline(never)]
pub fn quantify(
    typer: &mut Typer,
    mut quantifier: Quantifier,
    locals: &[LocalId],
    mut range: Option<Expr>,
    body: Typed,
    span: Span,
) -> Typed {
    let number = typer.types().primitive(body.erased()).filter(|&ty| is_numeric(ty)).map(Ty::promoted);
    let (declared, mut value, held) = match (quantifier, number) {
        (Quantifier::Forall | Quantifier::Exists, _) => {
            (Ty::BOOLEAN, typer.assign(body, &Ty::BOOLEAN.into()), Ty::BOOLEAN)
        }
        (Quantifier::NumOf, _) => {
            (Ty::INT, typer.assign(body, &Ty::BOOLEAN.into()), typer.arithmetic_type(Ty::INT))
        }
        (Quantifier::Sum | Quantifier::Product, Some(ty)) => {
            let held = typer.arithmetic_type(promote(ty, body.held_type()));
            (ty, typer.types().to_primitive(body, held), held)
        }
        // An inner range may be empty, and then has no greatest value.
        (Quantifier::Min | Quantifier::Max, Some(ty)) if locals.len() == 1 => {
            let held = promote(ty, body.held_type());
            (ty, typer.types().to_primitive(body, held), held)
        }
        _ => {
            return typer.unknown(
                "this quantifier is not modelled".to_owned(),
                Vec::new(),
                Effects::None,
                span,
            );
        }
    };
    for &variable in locals.iter().rev() {
        let range =
            range.take().unwrap_or_else(|| Typed::of_constant(Constant::Bool(true), Ty::BOOLEAN, span).expr);
        value =
            Typed::spec(SpecExpr::Quantified { quantifier, variable, range, body: value }, held.into(), span)
                .expr;
        quantifier = if quantifier == Quantifier::NumOf { Quantifier::Sum } else { quantifier };
    }
    Typed::of(value, declared.into())
}
