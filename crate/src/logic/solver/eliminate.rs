//! Fourier-Motzkin elimination, with each constraint tightened to the integers.
//!
//! It may leave a constraint out, where numbers grow too large, and then it merely proves less.

use smallvec::{SmallVec, smallvec};

use super::graph::Why;
use super::range::Range;
use crate::limits::solver::{
    ITEMS_READ_PER_STEP, ITEMS_SCANNED_PER_STEP, MAX_INEQUALITIES_PER_ELIMINATION, MAX_STEPS_PER_ELIMINATION,
    STEPS_PER_INEQUALITY,
};

/// `constant + Σ factor × variable`, with the variables in order and no factor zero.
#[derive(Clone, Debug)]
pub struct Form {
    pub parts: SmallVec<[(u32, i128); 4]>,
    pub constant: i128,
}

impl Form {
    pub fn constant(constant: i128) -> Form {
        Form { parts: SmallVec::new(), constant }
    }

    pub fn variable(variable: u32) -> Form {
        Form { parts: smallvec![(variable, 1)], constant: 0 }
    }

    /// `self + times × other`.
    pub fn plus(&self, times: i128, other: &Form) -> Option<Form> {
        let add = |base: i128, factor: i128| {
            base.checked_add(factor.checked_mul(times)?).filter(|&sum| Range::is_finite(sum))
        };
        let mut parts = self.parts.clone();
        for &(variable, factor) in &other.parts {
            match parts.binary_search_by_key(&variable, |part| part.0) {
                Ok(at) => parts[at].1 = add(parts[at].1, factor)?,
                Err(at) => parts.insert(at, (variable, add(0, factor)?)),
            }
        }
        parts.retain(|part| part.1 != 0);
        Some(Form { parts, constant: add(self.constant, other.constant)? })
    }

    fn factor(&self, variable: u32) -> i128 {
        self.parts.iter().find(|part| part.0 == variable).map_or(0, |part| part.1)
    }

    /// Divides by the factors' greatest common divisor, rounding the constant up. True if that is exact.
    fn reduce(&mut self) -> bool {
        let divisor = self.parts.iter().fold(0, |divisor, part| gcd(divisor, part.1.abs()));
        if divisor <= 1 {
            return true;
        }
        self.parts.iter_mut().for_each(|part| part.1 /= divisor);
        let is_exact = self.constant % divisor == 0;
        self.constant = -(-self.constant).div_euclid(divisor);
        is_exact
    }
}

fn gcd(a: i128, b: i128) -> i128 {
    let (mut a, mut b) = (a, b);
    while b != 0 && a != 1 {
        (a, b) = (b, a % b);
    }
    a
}

struct Variable {
    range: Range,
    why: Why,
    /// Carries are eliminated last, since their constraints are useful only when rounded to integers.
    is_carry: bool,
}

type Constraint = (Form, Why);

#[derive(Default)]
pub struct System {
    variables: Vec<Variable>,
    /// Each form is zero.
    equations: Vec<Constraint>,
    /// Each form is at most zero.
    inequalities: Vec<Constraint>,
    conflict: Option<Why>,
    pub steps: u64,
}

impl System {
    pub fn variable(&mut self, range: Range, why: Why, is_carry: bool) -> u32 {
        self.variables.push(Variable { range, why, is_carry });
        self.variables.len() as u32 - 1
    }

    /// A new variable for the product of two.
    pub fn product(&mut self, x: u32, y: u32) -> u32 {
        let (x, y) = (&self.variables[x as usize], &self.variables[y as usize]);
        self.variable(x.range.times(y.range), x.why | y.why, x.is_carry || y.is_carry)
    }

    pub fn equate(&mut self, form: Form, why: Why) {
        self.equations.push((form, why));
    }

    pub fn confine(&mut self, form: &Form, range: Range, why: Why) {
        for (sign, bound) in [(1, -range.hi), (-1, range.lo)] {
            if let Some(form) =
                Range::is_finite(bound).then(|| Form::constant(bound).plus(sign, form)).flatten()
            {
                self.require(form, why);
            }
        }
    }

    /// Adds `form <= 0`, unless it says nothing new.
    fn require(&mut self, mut form: Form, why: Why) {
        self.steps += STEPS_PER_INEQUALITY + self.inequalities.len() as u64 / ITEMS_SCANNED_PER_STEP;
        form.reduce();
        let (mut range, mut because) = (Range::point(form.constant), why);
        for &(variable, factor) in &form.parts {
            let variable = &self.variables[variable as usize];
            range = range.plus(variable.range.times(Range::point(factor)));
            because |= variable.why;
        }
        if range.lo > 0 {
            self.conflict = self.conflict.or(Some(because));
        } else if range.hi <= 0 {
            // The ranges of the variables imply it already.
        } else if let [(variable, factor)] = form.parts[..] {
            let variable = &mut self.variables[variable as usize];
            let allowed = Range::at_most(-form.constant).unscaled(factor);
            (variable.range, variable.why) = (variable.range.meet(allowed), because);
        } else if let Some(known) = self.inequalities.iter_mut().find(|known| known.0.parts == form.parts) {
            if form.constant > known.0.constant {
                *known = (form, why);
            }
        } else if self.inequalities.len() < MAX_INEQUALITIES_PER_ELIMINATION {
            self.inequalities.push((form, why));
        }
    }

    /// If there is no solution: the splits that this depends on.
    pub fn refute(&mut self) -> Option<Why> {
        while self.conflict.is_none() {
            match self.equations.pop() {
                Some((form, why)) => self.substitute(form, why),
                None => {
                    let variable = self.cheapest()?;
                    self.eliminate(variable);
                }
            }
        }
        self.conflict
    }

    /// Solves an equation for a variable, and puts the solution in its place everywhere.
    fn substitute(&mut self, mut equation: Form, why: Why) {
        if !equation.reduce() {
            self.conflict = Some(why);
            return;
        }
        let units = equation.parts.iter().filter(|part| part.1.abs() == 1);
        let Some(&(variable, sign)) = units.max_by_key(|part| !self.variables[part.0 as usize].is_carry)
        else {
            return self.confine(&equation, Range::point(0), why);
        };
        let without = |(form, own): Constraint| match form.factor(variable) {
            0 => Some((form, own)),
            factor => Some((form.plus(-factor * sign, &equation)?, own | why)),
        };
        self.equations = std::mem::take(&mut self.equations).into_iter().filter_map(without).collect();
        for (form, why) in self.take_constraints(variable).into_iter().filter_map(without) {
            self.require(form, why);
        }
    }

    /// Removes and gives all that bounds a variable, its range included.
    fn take_constraints(&mut self, variable: u32) -> Vec<Constraint> {
        self.steps += 1 + self.inequalities.len() as u64 / ITEMS_READ_PER_STEP;
        let mut taken: Vec<_> = self.inequalities.extract_if(.., |it| it.0.factor(variable) != 0).collect();
        let Variable { range, why, .. } = self.variables[variable as usize];
        for (sign, constant) in [(1, -range.hi), (-1, range.lo)] {
            if Range::is_finite(constant) {
                taken.push((Form { parts: smallvec![(variable, sign)], constant }, why));
            }
        }
        taken
    }

    /// The variable to eliminate next: if possible no carry and one with factors of 1, where elimination is
    /// exact; then the one that makes the fewest constraints.
    fn cheapest(&mut self) -> Option<u32> {
        let mut counts = vec![(0u32, 0u32, false); self.variables.len()];
        self.steps += (counts.len() + self.inequalities.len()) as u64 / ITEMS_READ_PER_STEP;
        for &(variable, factor) in self.inequalities.iter().flat_map(|it| &it.0.parts) {
            let (above, below, is_scaled) = &mut counts[variable as usize];
            *if factor > 0 { above } else { below } += 1;
            *is_scaled |= factor.abs() > 1;
        }
        let used = (0..).zip(counts).filter(|(_, (above, below, _))| above + below > 0);
        let cost = |&(variable, (above, below, is_scaled)): &(u32, (u32, u32, bool))| {
            (self.variables[variable as usize].is_carry, is_scaled, above * below)
        };
        used.min_by_key(cost).map(|(variable, _)| variable)
    }

    fn eliminate(&mut self, variable: u32) {
        let taken = self.take_constraints(variable);
        for (upper, why) in taken.iter().filter(|it| it.0.factor(variable) > 0) {
            if self.steps > MAX_STEPS_PER_ELIMINATION {
                return self.inequalities.clear();
            }
            for (lower, other) in taken.iter().filter(|it| it.0.factor(variable) < 0) {
                let (up, down) = (upper.factor(variable), -lower.factor(variable));
                let common = gcd(up, down);
                let sum =
                    Form::constant(0).plus(down / common, upper).and_then(|it| it.plus(up / common, lower));
                if let Some(sum) = sum {
                    self.require(sum, why | other);
                }
            }
        }
    }
}
