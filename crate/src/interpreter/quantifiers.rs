//! Quantifiers. An integer variable runs over the interval that the linear conditions of the range leave it.

use super::{Flow, Machine, ObjectId, Value};
use crate::fold::{self, Operator};
use crate::java::ast::{BinaryOp, Conversion, Expr, ExprKind, Link, LocalId, Quantifier, SpecExpr};
use crate::java::decl::Origin;
use crate::limits::running::{MAX_VALUES_PER_QUANTIFIER, SAMPLES_PER_END_OF_WIDE_RANGE};
use crate::types::Ty;

/// Stands for infinity. Products with the coefficients of a range do not overflow.
const FAR: i128 = 1 << 80;

/// The first links of a chain.
type Part<'p> = (&'p Expr, &'p [Link]);

/// A coefficient for each variable that has no value yet, and then a constant.
type Linear = Vec<i128>;

impl<'p> Machine<'p, '_> {
    pub(super) fn quantified(
        &mut self,
        quantifier: Quantifier,
        variable: LocalId,
        (range, body): (&'p Expr, &'p Expr),
        ty: Ty,
    ) -> Flow<Value> {
        let (values, is_whole) = self.domain(quantifier, variable, range, body)?;
        let result = self.fold_over(quantifier, (variable, values), (range, body), ty);
        self.frame().set(variable, Value::Unknown);
        let result = result?;
        // One value can make a `\forall` false, or an `\exists` true.
        let is_decided = result == Some(Value::Bool(quantifier == Quantifier::Exists));
        match result {
            Some(value) if is_whole || is_decided => Ok(value),
            None if is_whole => self.stop("`\\min` or `\\max` has an empty range"),
            _ => self.stop("a quantifier ranges over too many values"),
        }
    }

    fn fold_over(
        &mut self,
        quantifier: Quantifier,
        (variable, values): (LocalId, Vec<Value>),
        (range, body): (&'p Expr, &'p Expr),
        ty: Ty,
    ) -> Flow<Option<Value>> {
        let mut total = match quantifier {
            Quantifier::Forall | Quantifier::Exists => Some(Value::Bool(quantifier == Quantifier::Forall)),
            Quantifier::Sum | Quantifier::NumOf => Some(Value::Int(0)),
            Quantifier::Product => Some(Value::Int(1)),
            Quantifier::Min | Quantifier::Max => None,
        };
        if ty.is_floating() {
            return self.stop("the order of a floating-point quantifier is not fixed");
        }
        for value in values {
            self.frame().set(variable, value);
            if !self.truth(range)? {
                continue;
            }
            let next = match (quantifier, total.and_then(Value::int), self.eval(body)?) {
                (Quantifier::Forall | Quantifier::Exists, _, truth) if Some(truth) != total => {
                    return Ok(Some(truth));
                }
                (Quantifier::Forall | Quantifier::Exists, ..) => continue,
                (Quantifier::NumOf, Some(count), Value::Bool(truth)) => Some(count + i128::from(truth)),
                (Quantifier::Sum, Some(sum), Value::Int(more)) => fold::integer(Operator::Add, ty, sum, more),
                (Quantifier::Product, Some(all), Value::Int(more)) => {
                    fold::integer(Operator::Mul, ty, all, more)
                }
                (Quantifier::Min, least, Value::Int(more)) => Some(least.unwrap_or(more).min(more)),
                (Quantifier::Max, most, Value::Int(more)) => Some(most.unwrap_or(more).max(more)),
                _ => None,
            };
            total = Some(Value::Int(self.known(next)?));
        }
        Ok(total)
    }

    /// The values to try, and whether they are all that matter.
    fn domain(
        &mut self,
        quantifier: Quantifier,
        variable: LocalId,
        range: &'p Expr,
        body: &'p Expr,
    ) -> Flow<(Vec<Value>, bool)> {
        let ty = self.type_of(variable);
        if ty == Ty::BOOLEAN {
            return Ok((vec![Value::Bool(false), Value::Bool(true)], true));
        }
        if !ty.is_integral() {
            // The objects that a run did not make, it does not know.
            let is_own =
                ty.as_class().is_some_and(|class| self.program.class(class).origin == Origin::Source);
            let all = (0..self.world.count() as u32).map(|id| Value::Object(ObjectId(id))).filter(|_| is_own);
            let values = all.filter(|&object| matches!(self.is_instance(object, ty), Ok(true)));
            return Ok((values.collect(), false));
        }
        let (low, high) = self.interval(quantifier, variable, range, body);
        if high - low < MAX_VALUES_PER_QUANTIFIER {
            return Ok(((low..=high).map(Value::Int).collect(), true));
        }
        let near = |at: i128| at - SAMPLES_PER_END_OF_WIDE_RANGE..=at + SAMPLES_PER_END_OF_WIDE_RANGE;
        let samples = [0, low, high].into_iter().flat_map(near).filter(|value| (low..=high).contains(value));
        Ok((samples.map(Value::Int).collect(), false))
    }

    fn type_of(&mut self, variable: LocalId) -> Ty {
        let (program, method) = (self.program, self.frame().method);
        program.method(method).locals.get(variable.0 as usize).map_or(Ty::UNKNOWN, |local| local.ty)
    }

    /// Outside this interval, a value adds nothing to the result.
    fn interval(
        &mut self,
        quantifier: Quantifier,
        variable: LocalId,
        range: &'p Expr,
        body: &'p Expr,
    ) -> (i128, i128) {
        let (mut open, mut conditions) = (vec![variable], Vec::new());
        gather(quantifier, (range, body), &mut open, &mut conditions);
        // Each of these is at most zero.
        let limits: Vec<Linear> = conditions.into_iter().flat_map(|part| self.limits(part, &open)).collect();
        let mut intervals: Vec<_> =
            open.iter().map(|&one| self.type_of(one).range().unwrap_or((-FAR, FAR))).collect();
        for limit in (0..=open.len()).flat_map(|_| &limits) {
            for own in (0..open.len()).filter(|&own| limit[own] != 0) {
                let least =
                    |at: usize| limit[at] * if limit[at] > 0 { intervals[at].0 } else { intervals[at].1 };
                let rest: i128 =
                    limit[open.len()] + (0..open.len()).filter(|&at| at != own).map(least).sum::<i128>();
                let (bound, (low, high)) =
                    ((-rest).div_euclid(limit[own].abs()).clamp(-FAR, FAR), &mut intervals[own]);
                if limit[own] > 0 { *high = bound.min(*high) } else { *low = (-bound).max(*low) }
            }
        }
        intervals[0]
    }

    /// What a comparison says, as linear terms that are at most zero.
    fn limits(&mut self, (first, links): Part<'p>, open: &[LocalId]) -> Vec<Linear> {
        let Some((last, before)) = links.split_last().filter(|(last, _)| last.right.ty.is_integral()) else {
            return Vec::new();
        };
        let directions: &[(i128, i128)] = match last.op {
            BinaryOp::Le => &[(1, 0)],
            BinaryOp::Lt => &[(1, 1)],
            BinaryOp::Ge => &[(-1, 0)],
            BinaryOp::Gt => &[(-1, 1)],
            BinaryOp::Eq => &[(1, 0), (-1, 0)],
            _ => return Vec::new(),
        };
        let Some((left, right)) =
            self.linear((first, before), open).zip(self.linear((&last.right, &[]), open))
        else {
            return Vec::new();
        };
        let limit = |&(sign, gap): &(i128, i128)| {
            let mut limit: Linear =
                left.iter().zip(&right).map(|(left, right)| sign * (left - right)).collect();
            limit[open.len()] += gap;
            limit
        };
        directions.iter().map(limit).collect()
    }

    fn linear(&mut self, part: Part<'p>, open: &[LocalId]) -> Option<Linear> {
        let (first, links) = opened(part);
        let mut linear = vec![0; open.len() + 1];
        if let Ok(value) = self.chain(first, links) {
            linear[open.len()] = value.int().filter(|number| number.abs() <= FAR)?;
            return Some(linear);
        }
        let Some((last, before)) = links.split_last() else {
            return match &first.kind {
                ExprKind::Local(local) => {
                    linear[open.iter().position(|own| own == local)?] = 1;
                    Some(linear)
                }
                ExprKind::Convert(Conversion::Numeric(Ty::BIG | Ty::LONG), inner) => {
                    self.linear((inner, &[]), open)
                }
                _ => None,
            };
        };
        let (left, right) = (self.linear((first, before), open)?, self.linear((&last.right, &[]), open)?);
        let factor = |side: &Linear| {
            let (&constant, coefficients) = side.split_last()?;
            (coefficients.iter().all(|&one| one == 0) && constant.abs() < 1 << 32).then_some(constant)
        };
        let linear: Linear = match (last.op, last.ty) {
            (BinaryOp::Add, Ty::BIG) => left.iter().zip(&right).map(|(a, b)| a + b).collect(),
            (BinaryOp::Sub, Ty::BIG) => left.iter().zip(&right).map(|(a, b)| a - b).collect(),
            (BinaryOp::Mul, Ty::BIG) => {
                let (factor, other) =
                    factor(&left).map(|factor| (factor, &right)).or(factor(&right).zip(Some(&left)))?;
                other.iter().map(|one| one * factor).collect()
            }
            _ => return None,
        };
        let is_small =
            linear[..open.len()].iter().all(|one| one.abs() < 1 << 32) && linear[open.len()].abs() <= FAR;
        is_small.then_some(linear)
    }
}

/// The same part, with a lone chain taken apart.
fn opened(mut part: Part<'_>) -> Part<'_> {
    while let (ExprKind::Chain { first, links }, []) = (&part.0.kind, part.1) {
        part = (first, links);
    }
    part
}

fn add_conjuncts<'p>(part: Part<'p>, conditions: &mut Vec<Part<'p>>) {
    let mut rest = opened(part);
    while let Some((last, before)) = rest.1.split_last().filter(|(last, _)| last.op == BinaryOp::And) {
        add_conjuncts((&last.right, &[]), conditions);
        rest = opened((rest.0, before));
    }
    conditions.push(rest);
}

/// Collects the conditions without which a value adds nothing, and the inner variables that they speak of.
fn gather<'p>(
    quantifier: Quantifier,
    (range, body): (&'p Expr, &'p Expr),
    open: &mut Vec<LocalId>,
    conditions: &mut Vec<Part<'p>>,
) {
    add_conjuncts((range, &[]), conditions);
    let mut body = opened((body, &[]));
    while let Some((last, before)) = body
        .1
        .split_last()
        .filter(|(last, _)| quantifier == Quantifier::Forall && last.op == BinaryOp::Implies)
    {
        add_conjuncts((body.0, before), conditions);
        body = opened((&last.right, &[]));
    }
    if let (ExprKind::Spec(special), []) = (&body.0.kind, body.1)
        && let SpecExpr::Quantified { quantifier: inner, variable, range, body } = &**special
        && (*inner == quantifier || (quantifier, *inner) == (Quantifier::Sum, Quantifier::NumOf))
        && !matches!(inner, Quantifier::Min | Quantifier::Max)
    {
        open.push(*variable);
        gather(*inner, (range, body), open, conditions);
    } else if matches!(quantifier, Quantifier::Exists | Quantifier::NumOf) {
        add_conjuncts(body, conditions);
    }
}
