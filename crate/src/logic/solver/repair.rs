//! Confirming a model with the evaluator, and repairing one that is nearly right.
//!
//! The solver knows little of `startsWith` or of rounding. Here one input at a time is changed to a
//! likely value, and the change is kept when more facts hold.

use crate::limits::solver::{
    MAX_CHANGES_PER_MODEL_REPAIR, MAX_CHANGES_PER_QUANTIFIED_REPAIR, MAX_LITERALS_PER_STRING_REPAIR,
};
use crate::logic::eval::{Model, Value};
use crate::logic::{Has, Op, Term, Terms};
use crate::types::{Constant, Ty};

/// A model in which every fact is well defined and true.
pub fn confirm(terms: &Terms<'_>, mut model: Model, facts: &[Term]) -> Option<Model> {
    let is_quantified = facts.iter().any(|&fact| terms.has(fact, Has::QUANTIFIER));
    let mut tries =
        0..if is_quantified { MAX_CHANGES_PER_QUANTIFIED_REPAIR } else { MAX_CHANGES_PER_MODEL_REPAIR };
    let mut failing = failures(terms, &mut model, facts);
    while let Some(&first) = failing.first() {
        let inputs = terms.subterms(&[first], |_| true).into_iter().filter(|&term| is_input(terms, term));
        let changes = inputs.flat_map(|input| {
            likely_values(terms, terms.ty(input), facts).into_iter().map(move |value| (input, value))
        });
        (model, failing) = changes.zip(&mut tries).find_map(|((input, value), _)| {
            let mut changed = model.clone();
            changed.assign(terms, input, Value::Constant(value)).ok()?;
            let still = failures(terms, &mut changed, facts);
            (still.len() < failing.len()).then_some((changed, still))
        })?;
    }
    Some(model)
}

fn failures(terms: &Terms<'_>, model: &mut Model, facts: &[Term]) -> Vec<Term> {
    facts.iter().copied().filter(|&fact| model.complete(terms, fact) != Ok(Value::boolean(true))).collect()
}

fn is_input(terms: &Terms<'_>, term: Term) -> bool {
    use Op::{Elem, Field, Hidden, Local, Param, Static, Var};
    matches!(
        terms.op(term),
        Param(_) | Op::Result | Op::Thrown | Local(_) | Hidden(_) | Var(_) | Field(..) | Static(..) | Elem(_)
    )
}

/// Simple values of a type, and those near the constants of the formula.
fn likely_values(terms: &Terms<'_>, ty: Ty, facts: &[Term]) -> Vec<Constant> {
    let subterms = terms.subterms(facts, |_| true);
    let constants = subterms.iter().filter_map(|&term| terms.as_constant(term));
    let numbers = constants.clone().filter_map(|constant| match constant {
        Constant::Int(value) => Some(*value as f64),
        Constant::Real(bits) => Some(f64::from_bits(*bits)),
        _ => None,
    });
    let near = numbers.flat_map(|value| [value, value + 1.0, value - 1.0, value / 2.0, value * 2.0]);
    let numbers =
        [0.0, 1.0, -1.0, 2.0, 3.0, 10.0, -10.0].into_iter().chain(near).chain([1e6, -1e6, f64::NAN]);
    let texts = constants.filter_map(|constant| match constant {
        Constant::Text(text) => Some(text.to_vec()),
        Constant::Int(unit @ 32..127) => Some(vec![*unit as u16]),
        _ => None,
    });
    match ty {
        Ty::BOOLEAN => vec![Constant::Bool(false), Constant::Bool(true)],
        Ty::CHAR => b"aA0 .".iter().map(|&unit| Constant::Int(unit.into())).collect(),
        Ty::FLOAT => numbers.map(|value| Constant::real(f64::from(value as f32))).collect(),
        Ty::DOUBLE => numbers.map(Constant::real).collect(),
        _ if ty.is_integral() => numbers.map(|value| Constant::Int(ty.wrap(value as i64 as i128))).collect(),
        _ if ty == terms.world.types().string() => likely_texts(texts.collect()),
        _ => Vec::new(),
    }
}

fn likely_texts(mut pieces: Vec<Vec<u16>>) -> Vec<Constant> {
    pieces.truncate(MAX_LITERALS_PER_STRING_REPAIR);
    pieces.extend(["", "a", "A", "0", " ", "abc"].map(|piece| piece.encode_utf16().collect()));
    let pairs = pieces.iter().flat_map(|left| pieces.iter().map(move |right| [&left[..], right].concat()));
    pieces.iter().cloned().chain(pairs).map(|text| Constant::Text(text.into())).collect()
}
