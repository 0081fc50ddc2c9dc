//! Conditions that compare one integer with constants, as sets of its values.

use crate::limits::tidying::MAX_VALUE_SET_LEVELS;
use crate::logic::{Comparison, Op, Term, Terms};
use crate::types::Ty;

/// A set of integers, as the sorted points at which membership flips. Integers below the first point are not
/// in it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Values(Vec<i128>);

/// Stands for minus infinity. The constants that are looked at are all greater.
const BOTTOM: i128 = i128::MIN;

impl Values {
    fn from(least: i128) -> Values {
        Values(vec![least])
    }

    /// The values from `least` to `most`.
    pub fn between(least: i128, most: i128) -> Values {
        Values([least].into_iter().chain(most.checked_add(1)).collect())
    }

    pub fn complement(mut self) -> Values {
        if self.0.first() == Some(&BOTTOM) {
            self.0.remove(0);
        } else {
            self.0.insert(0, BOTTOM);
        }
        self
    }

    /// The values that are in at least `quorum` of the sets: all for an intersection, 1 for a union.
    pub fn combine(sets: &[Values], quorum: usize) -> Values {
        let flips =
            sets.iter().flat_map(|set| set.0.iter().enumerate().map(|(index, &at)| (at, index % 2 == 0)));
        let mut flips: Vec<(i128, bool)> = flips.collect();
        flips.sort_unstable();
        let (mut inside, mut points) = (0, Vec::new());
        for here in flips.chunk_by(|a, b| a.0 == b.0) {
            let entering = here.iter().filter(|flip| flip.1).count();
            inside = inside + entering - (here.len() - entering);
            if (inside >= quorum) != (points.len() % 2 == 1) {
                points.push(here[0].0);
            }
        }
        Values(points)
    }

    /// Its intervals, each as its least and greatest value.
    pub fn runs(&self) -> Vec<(i128, i128)> {
        self.0.chunks(2).map(|run| (run[0], run.get(1).map_or(i128::MAX, |end| end - 1))).collect()
    }
}

/// A condition that holds just when `subject` is one of `values`.
pub(super) struct Membership {
    pub subject: Term,
    pub values: Values,
    /// The constants that it compares with, in order: one for each comparison.
    pub constants: Vec<Term>,
}

pub(super) fn membership(terms: &Terms<'_>, condition: Term) -> Option<Membership> {
    read(terms, condition, MAX_VALUE_SET_LEVELS)
}

fn read(terms: &Terms<'_>, condition: Term, levels_left: u32) -> Option<Membership> {
    let (op, args, levels_left) = (terms.op(condition), terms.args(condition), levels_left.checked_sub(1)?);
    match op {
        Op::Not => read(terms, args[0], levels_left)
            .map(|inner| Membership { values: inner.values.complement(), ..inner }),
        Op::And | Op::Or => {
            let (mut subject, mut sets, mut constants) = (None, Vec::new(), Vec::new());
            for &arg in args {
                let part = read(terms, arg, levels_left)
                    .filter(|part| *subject.get_or_insert(part.subject) == part.subject)?;
                sets.push(part.values);
                constants.extend(part.constants);
            }
            let values = Values::combine(&sets, if op == Op::And { sets.len() } else { 1 });
            Some(Membership { subject: subject?, values, constants })
        }
        Op::Eq if terms.ty(args[0]) == Ty::BOOLEAN => {
            let [left, right] = [read(terms, args[0], levels_left)?, read(terms, args[1], levels_left)?];
            let both = [left.values, right.values];
            let arms = [both.clone(), both.map(Values::complement)];
            let values = Values::combine(&arms.map(|arm| Values::combine(&arm, 2)), 1);
            let constants = [left.constants, right.constants].concat();
            (left.subject == right.subject).then_some(Membership { subject: left.subject, values, constants })
        }
        Op::Ite => {
            let [test, then, otherwise] = [
                read(terms, args[0], levels_left)?,
                read(terms, args[1], levels_left)?,
                read(terms, args[2], levels_left)?,
            ];
            let arms = [[test.values.clone(), then.values], [test.values.complement(), otherwise.values]];
            let values = Values::combine(&arms.map(|arm| Values::combine(&arm, 2)), 1);
            let (subject, constants) =
                (test.subject, [test.constants, then.constants, otherwise.constants].concat());
            (subject == then.subject && subject == otherwise.subject).then_some(Membership {
                subject,
                values,
                constants,
            })
        }
        Op::Eq | Op::Compare(_) => {
            let is_mirrored = terms.as_int(args[1]).is_none();
            let (subject, constant) = if is_mirrored { (args[1], args[0]) } else { (args[0], args[1]) };
            let value = terms.as_int(constant).filter(|value| value.unsigned_abs() < 1 << 100)?;
            let values = match op {
                Op::Compare(comparison) => match if is_mirrored { comparison.mirrored() } else { comparison }
                {
                    Comparison::Lt => Values::from(value).complement(),
                    Comparison::Le => Values::from(value + 1).complement(),
                    Comparison::Gt => Values::from(value + 1),
                    Comparison::Ge => Values::from(value),
                },
                _ => Values::between(value, value),
            };
            Some(Membership { subject, values, constants: vec![constant] })
        }
        _ => None,
    }
}

/// Which of less, equal and greater a test of two integers allows, as three bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Order {
    pub left: Term,
    pub right: Term,
    pub allowed: u8,
}

impl Order {
    pub const LESS: u8 = 0b100;
    pub const EQUAL: u8 = 0b010;
    pub const GREATER: u8 = 0b001;
    const ANY: u8 = 0b111;

    pub fn of(terms: &Terms<'_>, condition: Term) -> Option<Order> {
        let (atom, holds) = terms.literal(condition);
        let allowed = match terms.op(atom) {
            Op::Compare(Comparison::Lt) => Order::LESS,
            Op::Compare(Comparison::Le) => Order::LESS | Order::EQUAL,
            Op::Compare(Comparison::Gt) => Order::GREATER,
            Op::Compare(Comparison::Ge) => Order::GREATER | Order::EQUAL,
            Op::Eq => Order::EQUAL,
            _ => return None,
        };
        let (left, right) = (terms.arg(atom, 0), terms.arg(atom, 1));
        let allowed = if holds { allowed } else { allowed ^ Order::ANY };
        terms.ty(left).is_integral().then_some(Order { left, right, allowed })
    }

    /// The same test with `left` on the left, if that is one of its sides.
    pub fn seen_from(self, left: Term) -> Option<Order> {
        let mirrored =
            Order { left: self.right, right: self.left, allowed: self.allowed.reverse_bits() >> 5 };
        [self, mirrored].into_iter().find(|order| order.left == left)
    }

    pub fn term(self, terms: &mut Terms<'_>) -> Term {
        let comparison = match self.allowed {
            0b000 => return Term::FALSE,
            0b010 => return terms.eq(self.left, self.right),
            0b101 => return terms.ne(self.left, self.right),
            0b100 => Comparison::Lt,
            0b110 => Comparison::Le,
            0b001 => Comparison::Gt,
            0b011 => Comparison::Ge,
            _ => return Term::TRUE,
        };
        terms.compare(comparison, self.left, self.right)
    }
}

/// A normal form that is equal for conditions such as `9 < x` and `x >= 10`, so that no solver is needed to
/// compare them.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Values(Term, Values),
    Order(Order),
}

impl Key {
    pub fn of(terms: &Terms<'_>, condition: Term) -> Option<Key> {
        if let Some(Membership { subject, values, .. }) = membership(terms, condition) {
            let (least, most) = terms.bounds(subject);
            return Some(Key::Values(subject, Values::combine(&[values, Values::between(least, most)], 2)));
        }
        let order = Order::of(terms, condition)?;
        order.seen_from(order.left.min(order.right)).map(Key::Order)
    }
}
